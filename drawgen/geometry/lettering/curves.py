"""The edge of ink, which has many short sides, as a few lines and quadratic curves."""

from cmath import phase
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import radians

from shapely import LinearRing, LineString

# Lengths are in stroke widths.
_TOLERANCE = 0.012
_NOISE = 1e-4
_STRAIGHT = 0.6
_CORNER = radians(15)
_SAMPLES = [step / 16 for step in range(17)]

# The end of a line, or the control point and the end of a curve.
Segment = tuple[complex] | tuple[complex, complex]


@dataclass(frozen=True)
class _Vertex:
    at: complex
    arriving: complex
    leaving: complex
    # A corner, an extreme or the end of a straight side: no curve may run through it.
    fixed: bool


def fit_ring(ring: LinearRing) -> list[Segment]:
    """A closed contour: it starts where its last segment ends."""
    points = [complex(x, y) for x, y in ring.simplify(_NOISE).coords[:-1]]
    first = min(range(len(points)), key=lambda i: (round(points[i].imag, 6), points[i].real))
    points = points[first:] + points[:first]
    vertices = list(map(_vertex, points[-1:] + points[:-1], points, points[1:] + points[:1]))
    knots = [0, *(i for i, vertex in enumerate(vertices) if i and vertex.fixed), len(vertices)]
    vertices.append(vertices[0])
    return [segment for start, end in pairwise(knots) for segment in _fit(vertices[start : end + 1])]


def _vertex(last: complex, at: complex, following: complex) -> _Vertex:
    before, after = at - last, following - at
    if abs(phase(after / before)) > _CORNER:
        return _Vertex(at, before, after, True)
    longer = max(before, after, key=abs)
    if abs(longer) > _STRAIGHT:
        return _Vertex(at, longer, longer, True)
    if before.real * after.real <= 0:
        return _Vertex(at, 1j, 1j, True)
    if before.imag * after.imag <= 0:
        return _Vertex(at, 1, 1, True)
    return _Vertex(at, before + after, before + after, False)


def _fit(run: Sequence[_Vertex]) -> Iterator[Segment]:
    start, end = run[0].at, run[-1].at
    edge = _line([vertex.at for vertex in run])
    control = _crossing(run[0], run[-1])
    if edge.hausdorff_distance(_line([start, end])) < _TOLERANCE / 2:
        yield (end,)
    elif control is not None and edge.hausdorff_distance(_curve(start, control, end)) < _TOLERANCE:
        yield control, end
    else:
        middle = len(run) // 2
        yield from _fit(run[: middle + 1])
        yield from _fit(run[middle:])


def _crossing(start: _Vertex, end: _Vertex) -> complex | None:
    """Where the tangents at the two ends of a run meet."""
    turn = (start.leaving / end.arriving).imag
    return start.at + start.leaving * ((end.at - start.at) / end.arriving).imag / turn if turn else None


def _curve(start: complex, control: complex, end: complex) -> LineString:
    return _line([(1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end for t in _SAMPLES])


def _line(points: Sequence[complex]) -> LineString:
    return LineString([(point.real, point.imag) for point in points])
