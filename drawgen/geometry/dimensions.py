"""Dimension lines of ГОСТ 2.307."""

from math import atan2, degrees, dist

from drawgen.geometry.canvas import Canvas
from drawgen.geometry.primitives import Point, placed

ARROW = 3.0
_ARROW_HALF_WIDTH = 0.45
TEXT_RISE = 1.5  # from a dimension line to its text's baseline


def arrow(canvas: Canvas, tip: Point, tail: Point) -> None:
    angle = _angle(tip, tail)
    barbs = (placed((ARROW, side * _ARROW_HALF_WIDTH), tip, angle) for side in (-1, 1))
    canvas.line(tip, *barbs, closed=True, filled=True)


def terminator(canvas: Canvas, end: Point, other: Point) -> None:
    """An arrow, or a slash where the dimension is too short for two arrows."""
    if dist(end, other) >= 2.5 * ARROW:
        arrow(canvas, end, other)
    else:
        canvas.line(*(placed((side * 0.7, side * 0.7), end, _angle(end, other)) for side in (-1, 1)))


def _angle(origin: Point, towards: Point) -> float:
    return degrees(atan2(towards[1] - origin[1], towards[0] - origin[0]))
