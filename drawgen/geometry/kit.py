"""What a set is drawn with: its font, symbols and forms. An office can replace any of them.

Nearly every line of layout measures text or a symbol, so the kit is not passed down but is in
force for the length of a `using` block.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from typing import Any

import fontpkg_pt_sans_narrow

from drawgen.geometry.lettering import FONT_FILE
from drawgen.geometry.primitives import Symbol
from drawgen.geometry.symbols import read_family
from drawgen.geometry.typeface import Face, Font
from drawgen.resources import SYMBOLS, TEMPLATES, read_data


@dataclass(frozen=True)
class Kit:
    font: Font
    symbols: Mapping[str, Symbol]
    forms: Mapping[str, Any]


_IN_FORCE: ContextVar[Kit | None] = ContextVar("kit", default=None)


@cache
def fallback_face() -> Face:
    return Face((fontpkg_pt_sans_narrow.ROOT / "files" / "PT_Sans-Narrow-Web-Regular.ttf").read_bytes())


@cache
def built_in_kit() -> Kit:
    families = (read_family(read_data(path)) for path in sorted(SYMBOLS.glob("*.yaml")))
    return Kit(
        Font([Face(FONT_FILE.read_bytes()), fallback_face()]),
        {name: shape for family in families for name, shape in family.items()},
        {path.stem: read_data(path) for path in (TEMPLATES / "forms").glob("*.yaml")},
    )


def kit() -> Kit:
    return _IN_FORCE.get() or built_in_kit()


@contextmanager
def using(chosen: Kit) -> Iterator[None]:
    token = _IN_FORCE.set(chosen)
    try:
        yield
    finally:
        _IN_FORCE.reset(token)


def symbol(name: str) -> Symbol:
    return kit().symbols[name]
