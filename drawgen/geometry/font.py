"""The lettering: one TrueType font, measured by the height of its capitals."""

from functools import cache
from pathlib import Path

import fontpkg_pt_sans_narrow
from fontTools.ttLib import TTFont

from drawgen.geometry.primitives import ALIGN_SHARE, Box, Text, placed


class Font:
    def __init__(self, path: Path) -> None:
        self.path = path
        with TTFont(path) as font:
            names, glyphs, metrics = font.getBestCmap(), font["glyf"], font["hmtx"]
            # The OS/2 table's capital height is not always true, so measure a letter.
            self._capital = glyphs[names[ord("H")]].yMax
            self.em: float = font["head"].unitsPerEm / self._capital
            self._advances = {chr(code): metrics[name][0] / self._capital for code, name in names.items()}
        self._names, self._glyphs = names, glyphs
        self._reach: dict[str, tuple[float, float]] = {}

    def lacks(self, text: str) -> list[str]:
        return [char for char in dict.fromkeys(text) if char not in self._advances]

    def width(self, text: str, height: float) -> float:
        return height * sum(self._advances[char] for char in text)

    def reach(self, text: str) -> tuple[float, float]:
        """How far the ink goes below and above the baseline, in capital heights."""
        for char in set(text) - self._reach.keys():
            glyph = self._glyphs[self._names[ord(char)]]
            self._reach[char] = (
                getattr(glyph, "yMin", 0) / self._capital,
                getattr(glyph, "yMax", 0) / self._capital,
            )
        lows, highs = zip((0.0, 1.0), *(self._reach[char] for char in text), strict=True)
        return min(lows), max(highs)


@cache
def font() -> Font:
    return Font(fontpkg_pt_sans_narrow.ROOT / "files" / "PT_Sans-Narrow-Web-Regular.ttf")


def text_width(text: str, height: float) -> float:
    return font().width(text, height)


def text_span(text: Text) -> tuple[float, float]:
    """Where a text starts and ends along its baseline, from its anchor."""
    width = text_width(text.text, text.height) * text.squeeze
    start = -width * ALIGN_SHARE[text.align]
    return start, start + width


def text_box(text: Text) -> Box:
    start, end = text_span(text)
    low, high = font().reach(text.text)
    corners = Box(start, low * text.height, end, high * text.height).corners
    return Box.around(*(placed(corner, text.at, text.angle) for corner in corners))
