"""Letters as the bytes of a TrueType font."""

from collections.abc import Iterator, Mapping
from io import BytesIO
from typing import Any

from fontTools.agl import UV2AGL
from fontTools.fontBuilder import FontBuilder
from fontTools.misc.timeTools import timestampFromString
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import newTable
from shapely import LinearRing, box, get_parts
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from drawgen.geometry.lettering.curves import fit_ring
from drawgen.geometry.lettering.strokes import Letter

# Font units in one stroke width.
D = 100
_EM = 2048
# Together they are the standard's least line pitch, 22 d.
_ASCENT, _DESCENT = 18 * D, 4 * D
_MISSING = Letter(box(1, 0, 8, 14).difference(box(2, 1, 7, 13)), 9)
# Fixed, so that the same strokes give the same bytes.
_DATE = timestampFromString("Thu Jan  1 00:00:00 2026")
_NAMES = {
    "familyName": "Drawgen Type A",
    "styleName": "Regular",
    "uniqueFontIdentifier": "Drawgen Type A 1.000",
    "fullName": "Drawgen Type A",
    "version": "Version 1.000",
    "psName": "DrawgenTypeA-Regular",
    "description": "Upright drawing lettering after GOST 2.304 type A; not checked against its figures.",
}
_INSTALLABLE = 0
_REGULAR = 1 << 6
_CODE_PAGES_1252_AND_1251 = 0b101
_SMOOTH_AT_EVERY_SIZE = {0xFFFF: 0b1010}


def make_font(letters: Mapping[str, Letter]) -> bytes:
    names = {ord(char): UV2AGL.get(ord(char), f"uni{ord(char):04X}") for char in letters}
    named = {".notdef": _MISSING} | {names[ord(char)]: letter for char, letter in letters.items()}
    glyphs = {name: _glyph(letter.ink) for name, letter in named.items()}
    builder = FontBuilder(_EM, isTTF=True)
    builder.updateHead(created=_DATE, modified=_DATE)
    builder.setupGlyphOrder(list(named))
    builder.setupCharacterMap(names)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(
        {name: (round(letter.advance * D), glyphs[name].xMin) for name, letter in named.items()}
    )
    builder.setupHorizontalHeader(ascent=_ASCENT, descent=-_DESCENT)
    builder.setupNameTable(_NAMES)
    _describe(builder)
    output = BytesIO()
    builder.save(output)
    return output.getvalue()


def _describe(builder: FontBuilder) -> None:
    """The tables by which Windows and CAD programs choose a font and show it."""
    builder.setupOS2(
        version=4,
        achVendID="NONE",
        fsType=_INSTALLABLE,
        fsSelection=_REGULAR,
        ulCodePageRange1=_CODE_PAGES_1252_AND_1251,
        sTypoAscender=_ASCENT,
        sTypoDescender=-_DESCENT,
        usWinAscent=_ASCENT,
        usWinDescent=_DESCENT,
        sCapHeight=14 * D,
        sxHeight=10 * D,
        yStrikeoutSize=D,
        yStrikeoutPosition=6 * D,
        usBreakChar=ord(" "),
    )
    builder.setupPost(underlinePosition=-2 * D, underlineThickness=D)
    builder.font["gasp"] = newTable("gasp")
    builder.font["gasp"].gaspRange = _SMOOTH_AT_EVERY_SIZE


def _glyph(ink: BaseGeometry) -> Any:
    pen = TTGlyphPen(None)
    for ring in _rings(ink):
        segments = [[(round(p.real * D), round(p.imag * D)) for p in segment] for segment in fit_ring(ring)]
        pen.moveTo(segments[-1][-1])
        for points in segments:
            (pen.lineTo if len(points) == 1 else pen.qCurveTo)(*points)
        pen.closePath()
    return pen.glyph()


def _rings(ink: BaseGeometry) -> Iterator[LinearRing]:
    """TrueType runs clockwise round ink and anticlockwise round a hole."""
    for part in [] if ink.is_empty else get_parts(ink):
        polygon = orient(part, -1)
        yield polygon.exterior
        yield from polygon.interiors
