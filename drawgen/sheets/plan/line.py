"""The main band: tracks in the middle and, outwards on each side, signals, cabinets and a power line."""

from dataclasses import replace

from drawgen.design.stretch import End, Track
from drawgen.geometry.fitting import LARGE, MEDIUM, SMALL
from drawgen.geometry.font import text_width
from drawgen.geometry.primitives import Box
from drawgen.geometry.scene import Scene, Spot
from drawgen.geometry.symbols import symbol
from drawgen.sheets.masts import PostRow, all_posts
from drawgen.sheets.naming import attributes, station_name
from drawgen.sheets.plan.cabinets import CabinetRow
from drawgen.sheets.plan.piece import Piece
from drawgen.sheets.plan.power import PowerLine
from drawgen.sheets.track import HALF_GAUGE, TrackView
from drawgen.sheets.wording import Wording

_BETWEEN_TRACKS = 16.0
_JOG = 4.0  # where the lead from a cabinet that was moved aside slants back to its ordinate
_LEAST_STATION_ZONE = 38.0
_SIDES = (1, -1)


def station_zone(end: End, words: Wording) -> float:
    """Room beyond an entry signal: for its head, and for the station's name on two lines."""
    return max(_LEAST_STATION_ZONE, 0.6 * text_width(station_name(end, words), MEDIUM) + 8)


class LineBand:
    def __init__(self, piece: Piece) -> None:
        self._piece = piece
        posts = [post for post in all_posts(piece.design, piece.words) if piece.axis.shows(post.at)]
        self._posts = {side: PostRow(posts, piece.axis, side) for side in _SIDES}
        self._cabinets = {side: CabinetRow(piece, side) for side in _SIDES}
        self._power = {side: PowerLine(piece, side) for side in _SIDES}
        self._sides = {
            side: self._posts[side].height + _JOG + self._cabinets[side].height + self._power[side].height
            for side in _SIDES
        }
        self._tracks = 4 * HALF_GAUGE + _BETWEEN_TRACKS
        self.width = max(row.width for rows in (self._cabinets, self._power) for row in rows.values())
        self.height = self._tracks + sum(self._sides.values())
        self.stretch = 10.0

    def draw(self, scene: Scene, box: Box) -> None:
        piece = self._piece
        # Spare height goes between the tracks and, on each side, to the jog, the supply and the margin.
        spare = (box.height - self.height) / 8
        upper = box.top - self._sides[1] - 3 * spare
        rails = {1: upper, -1: upper - self._tracks - 2 * spare}
        between = Box(box.left, rails[-1] + 2 * HALF_GAUGE, box.right, rails[1] - 2 * HALF_GAUGE)
        half = symbol("road-mouth").anchors["edge"][0]
        roads = [(piece.axis.x(c.at) - half, piece.axis.x(c.at) + half) for c in piece.crossings]
        view = TrackView(piece.design, piece.words, scene, piece.axis, piece.reach, roads, between)
        for track in piece.design.stretch.tracks:
            y = rails[track.side] - track.side * HALF_GAUGE
            view.draw(track, y)
            self._name_track(scene, track, y)
        self._roads(scene, rails, half)
        self._stations(scene, between)
        for side in _SIDES:
            self._side(scene, box, side, rails[side], spare)

    def _side(self, scene: Scene, box: Box, side: int, rail: float, spare: float) -> None:
        piece, posts, cabinets = self._piece, self._posts[side], self._cabinets[side]
        signals_end = rail + side * posts.height
        inner = signals_end + side * (_JOG + spare)
        outer = inner + side * cabinets.height
        posts.draw(scene, piece.design, rail, Box.around((box.left, rail), (box.right, outer)))
        cabinets.draw(scene, rail, signals_end, inner)
        self._power[side].draw(scene, cabinets.feeds(), outer, spare)
        piece.caption(scene.canvas, piece.words("plan.signals"), *sorted((rail + side * 3, signals_end)))
        piece.caption(scene.canvas, piece.words("plan.cabinets"), *sorted((inner, outer)))

    def _name_track(self, scene: Scene, track: Track, y: float) -> None:
        piece = self._piece
        piece.caption(
            scene.canvas, piece.words("track", numeral=track.numeral), y - HALF_GAUGE, y + HALF_GAUGE
        )
        canvas = scene.canvas.on("TRACK", f"track {track.name}")
        for end in piece.ends:
            outwards = 1 if end == piece.design.stretch.last else -1
            x = piece.axis.x(end.at)
            canvas.stamp("running-direction", (x + outwards * 16, y), 0 if track.heading > 0 else 180)
            canvas.text(track.numeral, (x + outwards * 28, y - MEDIUM / 2), MEDIUM, "centre")

    def _roads(self, scene: Scene, rails: dict[int, float], half: float) -> None:
        piece = self._piece
        for crossing in piece.crossings:
            canvas, x = scene.canvas.on("CROSSINGS", crossing.id), piece.axis.x(crossing.at)
            data = attributes(piece.design, crossing.ordinate, crossing.at, crossing.type)
            canvas.stamp("road-mouth", (x, rails[-1]), attributes=data)
            canvas.stamp("road-mouth", (x, rails[1]), 180)
            for edge in (x - half, x + half):
                canvas.line((edge, rails[-1]), (edge, rails[1]))
            y = (rails[1] + rails[-1] - SMALL) / 2
            spots = [Spot(x + half + 1.5, y, "left"), Spot(x - half - 1.5, y, "right")]
            scene.label(canvas, piece.words("plan.crossing", type=crossing.type), spots, rank=4)

    def _stations(self, scene: Scene, between: Box) -> None:
        piece = self._piece
        for end in piece.ends:
            x, zone = piece.axis.x(end.at), station_zone(end, piece.words)
            if end == piece.design.stretch.first:
                box = replace(between, left=max(between.left, x - 1.5 * zone), right=x - 2)
            else:
                box = replace(between, left=x + 2, right=min(between.right, x + 1.5 * zone))
            name = station_name(end, piece.words)
            scene.canvas.on("STATIONS", end.id).cell(name, box, (LARGE, MEDIUM, SMALL))
