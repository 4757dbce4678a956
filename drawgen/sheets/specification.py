"""Спецификация оборудования, in the columns of ГОСТ 21.110."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from drawgen.design.model import Design
from drawgen.design.totals import cabinet_totals, cable_totals, device_totals, field_totals, wire_totals
from drawgen.schemes.registry import Item
from drawgen.sheets.draft import Draft
from drawgen.sheets.flow import flow
from drawgen.sheets.naming import marked, type_name
from drawgen.sheets.table import blank_table, notes
from drawgen.sheets.wording import Wording


@dataclass(frozen=True)
class _Entry:
    section: str
    name: str
    mark: str
    unit: str
    quantity: int
    note: str = ""


def specification_sheets(design: Design, words: Wording) -> list[Draft]:
    table, rows = blank_table("specification", words), []
    for section, entries in groupby(enumerate(_entries(design, words), 1), key=lambda pair: pair[1].section):
        rows.append(table.heading(section))
        rows += [
            table.row("specification", str(n), e.name, e.mark, "", "", e.unit, str(e.quantity), "", e.note)
            for n, e in entries
        ]
    tables = [table.filled(rows), notes("", [words("unverified_note")], numbered=False)]
    return flow("specification", words("specification.title"), ["A3"], tables)


def _entries(design: Design, words: Wording) -> Iterator[_Entry]:
    def say(key: str, **values: object) -> str:
        return words(f"specification.{key}", **values)

    def entry(section: str, item: Item) -> _Entry:
        name = item.name if item.device else marked(item.name, item, words)
        return _Entry(
            section, name, item.device and marked(item.device, item, words), say("pieces"), item.quantity
        )

    for (kind, type_), count in cabinet_totals(design).items():
        model = say("relay_model") + words("unverified") if kind == "relay" else ""
        yield _Entry(
            say("cabinets"), say(kind, type=type_name(design, type_, words)), model, say("pieces"), count
        )
    yield from (entry(item.group, item) for item in field_totals(design))
    for (paired, cores), metres in cable_totals(design).items():
        name = say("paired_cable" if paired else "cable", cores=cores) + words("unverified")
        yield _Entry(say("cables"), name, "", say("metres"), metres, say("preliminary"))
    for kind, metres in wire_totals(design).items():
        name = say("wire", name=words(f"plan.wire_names.{kind}")) + words("unverified")
        yield _Entry(say("cables"), name, "", say("metres"), metres, say("along"))
    yield from (entry(say("devices"), item) for item in device_totals(design))
