"""Where a long plan may be cut."""

from bisect import bisect_left

from drawgen.design.model import Circuit, Crossing, Design, Fixture, Guard, Lineside, Signal
from drawgen.design.stretch import End
from drawgen.project.ordinates import KILOMETRE, PICKET

_CLEAR = 40  # mm of paper between a cut and the nearest object, where that can be had
_STEPS = 40


def cut_near(design: Design, target: int, after: int, before: int) -> int | None:
    """A position strictly between two others and on no object: clear of them, round, and near a target."""
    kilometres = design.stretch.kilometres
    long: list[Circuit | Fixture] = [*design.circuits, *design.fixtures]
    points: list[Crossing | Signal | Lineside | End | Guard] = [
        *design.crossings,
        *design.signals,
        *design.lineside,
        *design.stretch.ends.values(),
    ]
    points += [guard for crossing in design.crossings for guard in crossing.guards]
    objects = sorted({at for one in long for at in (one.start, one.end)} | {one.at for one in points})
    wanted = _CLEAR * design.project.file.scale // 1000

    def clearance(at: int) -> int:
        index = bisect_left(objects, at)
        return min(abs(at - other) for other in objects[max(0, index - 1) : index + 1])

    def merit(at: int) -> tuple[int, bool, bool, int]:
        metres = kilometres.ordinate(at).metres
        return min(wanted, clearance(at)), metres % KILOMETRE == 0, metres % PICKET == 0, -abs(at - target)

    reach = min(target - after, before - target) // 2
    tried = {target + reach * step // _STEPS for step in range(-_STEPS, _STEPS + 1)}
    tried |= {at - kilometres.ordinate(at).metres % PICKET for at in tried}
    tried |= {at + 1 for at in tried}
    return max(sorted(at for at in tried if after < at < before and clearance(at)), key=merit, default=None)
