"""Arranging things along one line, so that they cannot overlap however many there are."""

from collections.abc import Sequence
from itertools import accumulate
from math import fsum

Span = tuple[float, float]


def spread(wanted: Sequence[Span], left: float, right: float) -> list[float]:
    """How far to shift each span so that none overlap, all keep their order and they move least.

    This is isotonic regression by pooling adjacent violators. The bounds hold if the widths fit in them.
    """
    widths = [end - start for start, end in wanted]
    before = [0.0, *accumulate(widths)]
    pools: list[tuple[float, int]] = []
    for (start, _), taken in zip(wanted, before, strict=False):
        total, count = start - taken, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            earlier_total, earlier_count = pools.pop()
            total, count = total + earlier_total, count + earlier_count
        pools.append((total, count))
    origins = [
        max(left, min(total / count, right - before[-1])) for total, count in pools for _ in range(count)
    ]
    shifts = (
        origin + taken - start for origin, taken, (start, _) in zip(origins, before, wanted, strict=False)
    )
    return [round(shift, 6) for shift in shifts]


def row_width(wanted: Sequence[Span]) -> float:
    return fsum(end - start for start, end in wanted)


def assign_lanes(spans: Sequence[Span]) -> list[int]:
    """For each span in turn, the first lane in which it overlaps none before it; touching is allowed."""
    lanes: list[list[Span]] = []
    assigned = []
    for start, end in spans:
        free = (
            n for n, lane in enumerate(lanes) if all(end <= a + 1e-6 or b <= start + 1e-6 for a, b in lane)
        )
        lane = next(free, len(lanes))
        if lane == len(lanes):
            lanes.append([])
        lanes[lane].append((start, end))
        assigned.append(lane)
    return assigned


def free_spans(whole: Span, taken: Sequence[Span]) -> list[Span]:
    """What is left of a span."""
    start, end = whole
    free = []
    for a, b in [*sorted(taken), (end, end)]:
        if min(a, end) > start:
            free.append((start, min(a, end)))
        start = max(start, b)
    return free
