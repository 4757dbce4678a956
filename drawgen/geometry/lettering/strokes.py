"""From pen strokes to ink, in stroke widths (d). symbols/lettering/cyrillic.yaml explains the notation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from shapely import LineString, Point, Polygon, union_all
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from drawgen.resources import read_data

_PEN_RADIUS = 0.5
_DOT_RADIUS = 0.8
_SIDES = (1.0, 1.0)
# With the sides of its two neighbours, a space makes the word gap of 6 d.
_SPACE = 4.0
_ARC_STEPS = 24


@dataclass(frozen=True)
class Letter:
    """Ink that stands on y = 0, between x = 0 and the advance."""

    ink: BaseGeometry
    advance: float


def read_letters(folder: Path) -> dict[str, Letter]:
    files = [read_data(path) for path in sorted(folder.glob("*.yaml"))]
    glyphs = {char: strokes for file in files for char, strokes in file["glyphs"].items()}
    parts = {name: strokes for file in files for name, strokes in file.get("parts", {}).items()}
    sides = {char: pair for file in files for chars, pair in file.get("sides", {}).items() for char in chars}
    known = glyphs | parts
    return {char: _spaced(draw(glyphs[char], known), *sides.get(char, _SIDES)) for char in sorted(glyphs)}


def draw(strokes: str, known: Mapping[str, str]) -> BaseGeometry:
    return union_all([_stroke(stroke.split(), known) for stroke in strokes.split(";") if stroke.strip()])


def _spaced(ink: BaseGeometry, left: float, right: float) -> Letter:
    if ink.is_empty:
        return Letter(Polygon(), _SPACE)
    start, _, end, _ = ink.bounds
    return Letter(translate(ink, left - start, _PEN_RADIUS), left + end - start + right)


def _stroke(words: list[str], known: Mapping[str, str]) -> BaseGeometry:
    if words[0].startswith("="):
        shift = _point(words[1]) if words[1:] else 0j
        return translate(draw(known[words[0][1:]], known), shift.real, shift.imag)
    if len(words) == 1:
        centre = _point(words[0])
        return Point(centre.real, centre.imag).buffer(_DOT_RADIUS, quad_segs=_ARC_STEPS)
    closed = words[-1] == "close"
    path = [(round(p.real, 6), round(p.imag, 6)) for p in _path(words[:-1] if closed else words)]
    return LineString(path + path[:1] if closed else path).buffer(_PEN_RADIUS, quad_segs=_ARC_STEPS)


def _point(word: str) -> complex:
    x, y = word.partition("~")[0].split(",")
    return complex(float(x), float(y))


def _cuts(word: str) -> tuple[float, float]:
    """How much a corner's arc takes from the line before it and from the line after it."""
    cuts = (word.partition("~")[2] or "0").split("/")
    return float(cuts[0]), float(cuts[-1])


def _path(words: list[str]) -> Iterator[complex]:
    for last, word, following in zip(words[-1:] + words[:-1], words, words[1:] + words[:1], strict=True):
        corner, (before, after) = _point(word), _cuts(word)
        if not before:
            yield corner
            continue
        back, on = _point(last) - corner, _point(following) - corner
        if before + _cuts(last)[1] > abs(back) + 1e-6 or after > abs(on) + 1e-6:
            raise ValueError(f"no room for the arc at {word} in «{' '.join(words)}»")
        yield from _arc(corner, back / abs(back), on / abs(on), before, after)


def _arc(corner: complex, back: complex, on: complex, before: float, after: float) -> Iterator[complex]:
    """A conic tangent to both lines of a corner, weighted so that equal cuts give a circle."""
    weight = abs(back - on) / 2
    for step in range(_ARC_STEPS + 1):
        t = step / _ARC_STEPS
        first, middle, last = (1 - t) ** 2, 2 * weight * t * (1 - t), t**2
        yield corner + (first * before * back + last * after * on) / (first + middle + last)
