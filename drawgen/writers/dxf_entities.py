"""The model space's texts, lines and block references as ready text.

They are nearly all of a set's entities, and ezdxf would spend most of a build on them. Everything else, the
tables and objects above all, stays with ezdxf; a test holds these tags to those that it writes itself.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from ezdxf.document import Drawing as Document

from drawgen.geometry.primitives import Point

ATTRIBUTE_HEIGHT = 2.5
_END_OF_ENTITIES = "  0\nENDSEC\n  0\nSECTION\n  2\nOBJECTS\n"


class PlainEntities:
    """`pen` is an entity's layer and, where they are not the layer's, its linetype and lineweight."""

    def __init__(self, doc: Document) -> None:
        self._next_handle = doc.entitydb.handles.next
        self._owner = doc.modelspace().block_record_handle
        self._written: list[str] = []

    def line(self, start: Point, end: Point, pen: Mapping[str, Any]) -> None:
        self._add("LINE", pen, f"100\nAcDbLine\n{_point(0, start)}{_point(1, end)}")

    def text(
        self,
        text: str,
        at: Point,
        *,
        height: float,
        angle: float,
        width: float,
        style: str,
        halign: int,
        to: Point,
        pen: Mapping[str, Any],
    ) -> None:
        """`to` is the alignment point, which a left-aligned text does not have."""
        tags = f"100\nAcDbText\n{_point(0, at)} 40\n{float(height)}\n  1\n{text}\n"
        tags += f" 50\n{float(angle)}\n" if angle else ""
        tags += f" 41\n{width}\n" if width != 1 else ""
        tags += f"  7\n{style}\n"
        tags += f" 72\n{halign}\n{_point(1, to)}" if halign else ""
        self._add("TEXT", pen, tags + "100\nAcDbText\n")

    def polyline(self, points: Sequence[Point], pen: Mapping[str, Any], *, closed: bool) -> None:
        vertices = "".join(f" 10\n{x}\n 20\n{y}\n" for x, y in points)
        self._add("LWPOLYLINE", pen, f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{int(closed)}\n{vertices}")

    def insert(
        self, block: str, at: Point, *, angle: float, layer: str, style: str, hidden: Mapping[str, str]
    ) -> None:
        """`hidden` is its invisible attributes."""
        pen, place = {"layer": layer}, _point(0, at)
        tags = "100\nAcDbBlockReference\n" + " 66\n1\n" * bool(hidden) + f"  2\n{block}\n{place}"
        handle = self._add("INSERT", pen, tags + (f" 50\n{float(angle)}\n" if angle else ""))
        for tag, value in hidden.items():
            text = f"100\nAcDbText\n{place} 40\n{ATTRIBUTE_HEIGHT}\n  1\n{value}\n  7\n{style}\n"
            self._add("ATTRIB", pen, f"{text}100\nAcDbAttribute\n  2\n{tag}\n 70\n1\n", owner=handle)
        if hidden:
            self._add("SEQEND", pen, "", owner=handle)

    def _add(self, kind: str, pen: Mapping[str, Any], tags: str, owner: str = "") -> str:
        handle: str = self._next_handle()
        head = f"  0\n{kind}\n  5\n{handle}\n330\n{owner or self._owner}\n"
        head += f"100\nAcDbEntity\n  8\n{pen['layer']}\n"
        head += f"  6\n{pen['linetype']}\n" if "linetype" in pen else ""
        head += f"370\n{pen['lineweight']}\n" if "lineweight" in pen else ""
        self._written.append(head + tags)
        return handle

    def added_to(self, document: str) -> str:
        before, after = document.split(_END_OF_ENTITIES)
        return "".join((before, *self._written, _END_OF_ENTITIES, after))


@lru_cache(1 << 14)
def _point(number: int, point: Point) -> str:
    return f" 1{number}\n{point[0]}\n 2{number}\n{point[1]}\n 3{number}\n0.0\n"
