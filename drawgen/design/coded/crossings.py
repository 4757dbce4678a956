"""A crossing under coded block: its approaches, guards and type."""

from collections.abc import Sequence

from drawgen.design.approaches import crossing_timing, find_approach
from drawgen.design.context import Context
from drawgen.design.guards import place_guards
from drawgen.design.model import Crossing, Mast, Road
from drawgen.design.stretch import Track

# By whether the notice takes more than one section: (odd, even).
_TYPES = {(True, True): "П", (True, False): "Пч", (False, True): "Пн", (False, False): "Пчн"}


def design_crossing(context: Context, road: Road, masts: Sequence[Mast]) -> Crossing:
    timing = crossing_timing(context, road)
    approaches = tuple(
        find_approach(context, road, timing, route, _boundaries(route.track, masts))
        for route in context.stretch.routes
    )
    combined = tuple(
        mast for track in context.stretch.tracks if (mast := _combined(context, road, track, masts))
    )
    long = {approach.route.key: approach.sections > 1 for approach in approaches}
    ruled = (_TYPES[long["odd"], long["even"]], "По", "Пс")[len(combined)]
    if ruled == "По" and not (combined[0].track.direction == "even" and long["odd"]):
        context.findings.add(
            "note",
            "type-extended",
            road.subject,
            "the norms name По only for a signal on the even track and two odd sections; it is used here too",
            measured=f"{combined[0].track.direction} track",
            allowed="even track",
            source=context.norms.sources.design,
        )
    return Crossing(
        **vars(road),
        type=context.findings.settle(road.subject, "type", ruled, road.given.type),
        timing=timing,
        approaches=approaches,
        guards=place_guards(context, road, masts),
        combined=combined,
    )


def _boundaries(track: Track, masts: Sequence[Mast]) -> list[int]:
    """Block signals bound the blocks for wrong-track running too (ПТЭ § 12)."""
    return [track.start, track.finish, *(mast.at for mast in masts if mast.track == track)]


def _combined(context: Context, road: Road, track: Track, masts: Sequence[Mast]) -> Mast | None:
    within = context.norms.crossing.combined_within
    beyond = (mast for mast in masts if mast.track == track and 0 <= track.run(road.at, mast.at) <= within)
    return max(beyond, key=lambda mast: mast.rank, default=None)
