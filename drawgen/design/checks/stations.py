"""Checks of the entry signals and of the stretch as a whole."""

from math import floor

from drawgen.design.context import Context
from drawgen.design.findings import Subject
from drawgen.design.model import Layout

MINUTES_A_DAY = 1440


def entry_signals(context: Context, layout: Layout) -> None:
    stretch, source = context.stretch, f"{context.norms.sources.operation} § 10"
    for end, inwards in ((stretch.first, -1), (stretch.last, 1)):
        limits = (
            ("first_turnout", "entry-too-close", "the first turnout", context.norms.block.entry_to_turnout),
            ("air_gap", "entry-behind-air-gap", "the catenary's air gap", 1),
        )
        for key, rule, what, least in limits:
            if (ordinate := getattr(end.station, key)) is None:
                continue
            distance = (stretch.kilometres.position(ordinate) - end.at) * inwards
            if distance < least:
                stands = f"{distance} m before" if distance >= 0 else f"{-distance} m beyond"
                context.findings.add(
                    "error",
                    rule,
                    Subject(end.id, ("stations", end.index, key)),
                    f"entry signal {end.station.entry} stands {stands} {what}; "
                    f"it must be at least {least} m before",
                    measured=distance,
                    allowed=least,
                    source=source,
                )


def capacity(context: Context, layout: Layout) -> None:
    traffic = context.file.traffic
    if traffic is None or traffic.pairs is None:
        return
    if traffic.interval is None:
        context.refuse(("traffic",), "«pairs» cannot be checked without «interval»; add it, in minutes")
        return
    pairs = floor(context.norms.capacity.reserve * MINUTES_A_DAY / traffic.interval)
    if pairs < traffic.pairs:
        context.findings.add(
            "error",
            "capacity",
            Subject("stretch", ("traffic", "pairs")),
            f"the stretch passes {pairs} pairs of trains a day; {traffic.pairs} are asked for",
            measured=pairs,
            allowed=traffic.pairs,
            source=f"{context.norms.sources.course} § 1.2",
        )


CHECKS = (entry_signals, capacity)
