"""A two-line track with its joints, circuit ends and circuit names, for any view along an axis."""

from collections.abc import Sequence
from dataclasses import dataclass

from drawgen.design.model import Circuit, Design
from drawgen.design.stretch import Track
from drawgen.geometry.axis import Axis
from drawgen.geometry.fitting import MEDIUM, SMALL
from drawgen.geometry.font import text_width
from drawgen.geometry.primitives import MAIN, Box
from drawgen.geometry.rows import Span, free_spans
from drawgen.geometry.scene import Callout, Scene, Spot, slide
from drawgen.sheets.naming import attributes, device_in_role
from drawgen.sheets.wording import Wording

HALF_GAUGE = 3.0
_END_OFFSET = 2.2  # from a joint, or from a road's edge, to the symbol of a circuit's end
_END_ROOM = 3.8  # what that symbol needs of the track
_LETTER_OFFSET = 3.2
_ROOM_FOR_MEDIUM = 12.0  # a name is lettered larger if its circuit is this much longer than it, at each end


@dataclass(frozen=True)
class TrackView:
    """The rails are drawn over `rails` and covered by `roads`; a name with no room goes in `callouts`."""

    design: Design
    words: Wording
    scene: Scene
    axis: Axis
    rails: Span
    roads: Sequence[Span]
    callouts: Box

    def draw(self, track: Track, y: float) -> None:
        canvas = self.scene.canvas.on("TRACK", f"track {track.name}")
        for rail in (y - HALF_GAUGE, y + HALF_GAUGE):
            canvas.line((self.rails[0], rail), (self.rails[1], rail), pen=MAIN)
        circuits = [c for c in self.design.circuits if c.track == track]
        self._joints(track, y, circuits)
        for circuit in circuits:
            if self.axis.meets(circuit.start, circuit.end):
                whole = (self.axis.clamped_x(circuit.start), self.axis.clamped_x(circuit.end))
                self._ends(circuit, y, whole)
                self._name(circuit, y, whole)

    def _joints(self, track: Track, y: float, circuits: Sequence[Circuit]) -> None:
        after = {circuit.start: circuit for circuit in circuits}
        before = {circuit.end: circuit for circuit in circuits}
        for at in sorted(after.keys() | before.keys()):
            if self.axis.shows(at):
                name = "/".join(side[at].name for side in (before, after) if at in side)
                canvas = self.scene.canvas.on(owner=f"joint {track.name} {self.design.stretch.label(at)}")
                canvas.stamp("joint", (self.axis.x(at), y), attributes=attributes(self.design, name, at, ""))

    def _ends(self, circuit: Circuit, y: float, whole: Span) -> None:
        """Each end stands on the first clear piece of its circuit. One too short for both shows neither."""
        clear = [(a, b) for a, b in free_spans(whole, self.roads) if b - a >= _END_ROOM]
        shown = [at for at in (circuit.start, circuit.end) if self.axis.shows(at)]
        if not clear or clear[-1][1] - clear[0][0] < _END_ROOM * len(shown):
            return
        for at in shown:
            inwards = 1 if at == circuit.start else -1
            x = (clear[0][0] if inwards > 0 else clear[-1][1]) + inwards * _END_OFFSET
            self._end(circuit, at, (x, y), inwards)

    def _end(self, circuit: Circuit, at: int, point: tuple[float, float], inwards: int) -> None:
        (x, y), canvas = point, self.scene.canvas.on("CIRCUITS", circuit.id)
        end = "feed" if at == circuit.feed_at else "relay"
        letter = self.words(f"ends.{end}")
        bond = device_in_role(self.design.circuit_equipment, f"{end}-bond")
        data = attributes(self.design, f"{circuit.name} {letter}", at, bond or "")
        canvas.stamp("impedance-bond" if bond else "cable-post", point, 0 if inwards > 0 else 180, data)
        self.scene.label(canvas, letter, [Spot(x + inwards * _LETTER_OFFSET, y - SMALL / 2)], rank=1)
        if bond:
            # The bonds' mid-points are linked across the joint, for the traction current.
            canvas.line(point, (self.axis.x(at), y))
            baseline = y - circuit.track.side * (HALF_GAUGE + 2.9) - SMALL / 2
            spot = Spot(x - inwards * 0.5, baseline, "left" if inwards > 0 else "right")
            self.scene.label(canvas, bond, [spot], rank=3)

    def _name(self, circuit: Circuit, y: float, whole: Span) -> None:
        text = self.words("circuit", name=circuit.name, length=circuit.length)
        start, end = max(free_spans(whole, self.roads) or [whole], key=lambda span: span[1] - span[0])
        height = MEDIUM if text_width(text, MEDIUM) + 2 * _ROOM_FOR_MEDIUM < end - start else SMALL
        half = text_width(text, height) / 2
        spots = (Spot(x, y - height / 2) for x in slide(start + half, end - half))
        callout = Callout(((start + end) / 2, y - circuit.track.side * HALF_GAUGE), self.callouts)
        self.scene.label(
            self.scene.canvas.on("CIRCUITS", circuit.id), text, spots, height, callout=callout, rank=2
        )
