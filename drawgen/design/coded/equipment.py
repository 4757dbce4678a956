"""The cabinets, cables and field equipment of each site under coded block."""

from collections.abc import Sequence

from drawgen.design.cables import cable, road_cables, tracks_before
from drawgen.design.context import Context
from drawgen.design.model import Crossing, Signal, Site, Split
from drawgen.design.sites import make_site
from drawgen.design.stretch import LETTER, Track
from drawgen.schemes.facts import flag, road_facts
from drawgen.schemes.model import Facts

SPLIT_SCHEME = "Р"
_NO_PREFIX: Facts = {"prefix": ""}
_CROWDED_WITHIN = 400  # metres; a crossing's cabinets avoid the side that has a signal point this near


def equip(
    context: Context,
    line: Facts,
    signals: Sequence[Signal],
    splits: Sequence[Split],
    crossings: Sequence[Crossing],
) -> tuple[Site, ...]:
    sites = [_signal_site(context, line, signal) for signal in signals]
    sites += [_split_site(context, line, split) for split in splits]
    sites += [_crossing_site(context, line, crossing, _free_side(crossing, sites)) for crossing in crossings]
    return tuple(sites)


def _signal_site(context: Context, line: Facts, signal: Signal) -> Site:
    facts = line | _NO_PREFIX | {"transmitter": signal.transmitter, "notice": flag(signal.sends_notice)}
    cables = [cable("signal"), cable("feed"), cable("relay")]
    installation = context.registry.install(signal.type, facts)
    return make_site(context.stretch, signal, signal.type, signal.track.side, installation, cables)


def _split_site(context: Context, line: Facts, split: Split) -> Site:
    installation = context.registry.install(SPLIT_SCHEME, line | _NO_PREFIX)
    cables = [cable("feed"), cable("relay")]
    return make_site(context.stretch, split, SPLIT_SCHEME, split.track.side, installation, cables)


def _free_side(crossing: Crossing, points: Sequence[Site]) -> int:
    def room(side: int) -> int:
        return min([_CROWDED_WITHIN, *(abs(site.at - crossing.at) for site in points if site.side == side)])

    return max((-1, 1), key=room)


def _crossing_site(context: Context, line: Facts, crossing: Crossing, side: int) -> Site:
    stretch = context.stretch
    cut = [track for track in stretch.tracks if all(mast.track != track for mast in crossing.combined)]
    guards = sorted(guard.name for guard in crossing.guards if not guard.is_block_signal)
    facts = line | road_facts(barriers=crossing.given.attended, guards=guards)
    facts["track"] = [_track_facts(crossing, track) for track in stretch.tracks]
    facts["cut"] = [_track_facts(crossing, track) for track in cut]
    installation = context.registry.install(crossing.type, facts)
    cables = [
        cable(
            kind,
            track.numeral,
            along=crossing.given.width,
            tracks_crossed=tracks_before(stretch, side, track),
        )
        for track in cut
        for kind in ("feed", "relay")
    ]
    cables += road_cables(stretch, crossing, side, [cabinet.kind for cabinet in installation.cabinets])
    return make_site(stretch, crossing, crossing.type, side, installation, cables)


def _track_facts(crossing: Crossing, track: Track) -> Facts:
    delays = {a.route.wrong: a.delay for a in crossing.approaches if a.route.track == track}
    return {
        "prefix": LETTER[track.direction],
        "numeral": track.numeral,
        "delay": flag(delays[False]),
        "wrong_delay": flag(delays[True]),
    }
