"""Sheet formats, and a finished set of pages."""

from dataclasses import dataclass

from drawgen.geometry.kit import Kit
from drawgen.geometry.primitives import Primitive


@dataclass(frozen=True)
class Format:
    name: str
    width: int
    height: int


@dataclass(frozen=True)
class Page:
    number: int
    kind: str
    title: str
    format: Format
    primitives: tuple[Primitive, ...]


@dataclass(frozen=True)
class Drawing:
    title: str
    author: str
    language: str
    pages: tuple[Page, ...]
    kit: Kit


@dataclass(frozen=True)
class Listing:
    """A table for a spreadsheet. A column is its caption and its width on paper."""

    title: str
    columns: tuple[tuple[str, float], ...]
    rows: tuple[tuple[str | int, ...], ...]
