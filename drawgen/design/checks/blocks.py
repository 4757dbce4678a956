"""Checks of blocks and block signals."""

from itertools import pairwise

from drawgen.design.context import Context
from drawgen.design.findings import CONVENTION, Subject
from drawgen.design.model import Layout
from drawgen.design.numbers import plain
from drawgen.design.stretch import OPPOSITE


def block_length(context: Context, layout: Layout) -> None:
    least = max(context.norms.block.least_block, context.file.braking_distance or 0)
    for block in layout.blocks:
        if block.signal:
            length, path = block.length, block.signal.path
        else:
            # The first block starts at the exit signal, inside the station.
            departure = context.stretch.ends[OPPOSITE[block.track.direction]]
            if departure.station.exit is None:
                continue
            length = abs(block.exit - context.stretch.kilometres.position(departure.station.exit))
            path = ("stations", departure.index, "exit")
        if length < least:
            context.findings.add(
                "error",
                "block-too-short",
                Subject(block.id, path),
                f"the block is {length} m long; at least {least} m is needed",
                measured=length,
                allowed=least,
                source=f"{context.norms.sources.operation} § 5",
            )


def sighting(context: Context, layout: Layout) -> None:
    norms = context.norms.block
    limits = {
        "straight": norms.sighting_straight,
        "curve": norms.sighting_curve,
        "rough": norms.sighting_rough,
    }
    for signal in layout.signals:
        seen, terrain = signal.given.sighting, signal.given.terrain
        if seen is None or seen >= max(limits[terrain], norms.sighting_curve):
            continue
        # Rough country may go below the curve's figure, but only as an exception.
        excepted = seen >= limits[terrain]
        least = norms.sighting_curve if excepted else limits[terrain]
        context.findings.add(
            "warning" if excepted else "error",
            "sighting",
            signal.subject,
            f"the signal is seen from {seen} m; "
            + (f"under {least} m is allowed only as an exception" if excepted else f"{least} m is needed"),
            measured=seen,
            allowed=least,
            source=f"{context.norms.sources.operation} § 4",
        )


def transmitters_alternate(context: Context, layout: Layout) -> None:
    for ahead, behind in pairwise(layout.signals):
        if ahead.track == behind.track and ahead.transmitter == behind.transmitter:
            context.findings.add(
                "warning",
                "transmitters-alike",
                (ahead if ahead.given.transmitter else behind).subject,
                f"signals {behind.name} and {ahead.name} both have {ahead.transmitter}; "
                "alternate the two types to guard against a shorted joint",
                measured=ahead.transmitter,
                allowed="—",
                source=CONVENTION,
            )


def high_speed(context: Context, layout: Layout) -> None:
    speed, limit = (
        max(context.file.speed.odd, context.file.speed.even),
        context.norms.block.three_aspect_speed,
    )
    if layout.blocks and speed > limit:
        context.findings.add(
            "note",
            "high-speed-braking",
            Subject("stretch", ("speed",)),
            f"over {plain(limit)} km/h with three aspects, show by a braking calculation that a train "
            "stops before a red signal once the cab signal turns from green to yellow",
            measured=plain(speed),
            allowed=plain(limit),
            source=f"{context.norms.sources.operation} § 5",
        )


CHECKS = (block_length, sighting, transmitters_alternate, high_speed)
