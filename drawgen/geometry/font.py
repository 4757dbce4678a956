"""Measuring text in the font that is in force."""

from drawgen.geometry.kit import kit
from drawgen.geometry.primitives import ALIGN_SHARE, Box, Text, placed


def text_width(text: str, height: float) -> float:
    return kit().font.width(text, height)


def text_span(text: Text) -> tuple[float, float]:
    """Where a text starts and ends along its baseline, from its anchor."""
    width = text_width(text.text, text.height) * text.squeeze
    start = -width * ALIGN_SHARE[text.align]
    return start, start + width


def text_box(text: Text) -> Box:
    start, end = text_span(text)
    low, high = kit().font.reach(text.text)
    corners = Box(start, low * text.height, end, high * text.height).corners
    return Box.around(*(placed(corner, text.at, text.angle) for corner in corners))
