"""The line circuits of coded block. Their extents follow recalled practice, not a typical album."""

from collections.abc import Iterator, Sequence

from drawgen.design.model import Crossing, Signal, Split, Wire
from drawgen.design.stretch import OPPOSITE, Stretch
from drawgen.design.wires import monitoring_wire, wire


def line_wires(
    stretch: Stretch, signals: Sequence[Signal], splits: Sequence[Split], crossings: Sequence[Crossing]
) -> Iterator[Wire]:
    points: list[Signal | Split] = [*signals, *splits]
    for track in stretch.tracks:
        yield wire(
            "direction", track, stretch.first, stretch.last, cuts=[p for p in points if p.track == track]
        )
    yield monitoring_wire(stretch, [*signals, *crossings])
    for track in stretch.tracks:
        station, departure = stretch.ends[track.direction], stretch.ends[OPPOSITE[track.direction]]
        outwards = [signal for signal in signals if signal.track == track]
        # The station hears of a train two blocks ahead.
        second = outwards[1] if len(outwards) > 1 else departure
        yield wire("station-notice", track, second, station, cuts=outwards[:1])
        yield wire("aspects", track, outwards[0], station)
        for crossing in crossings:
            start = crossing.approach(track).start
            origin = next((signal for signal in outwards if signal.at == start), departure)
            between = [
                s for s in outwards if 0 < track.run(origin.at, s.at) < track.run(origin.at, crossing.at)
            ]
            yield wire("crossing-notice", track, origin, crossing, cuts=between)
