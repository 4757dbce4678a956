"""Listings as a workbook, in which all text is text."""

import zipfile
from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from drawgen.geometry.paper import Listing

_MM_A_CHARACTER = 1.6
_FIXED_DATE = datetime(2000, 1, 1)
_A4 = 9


def write_xlsx(heading: Sequence[str], listings: Sequence[Listing]) -> bytes:
    """Each listing is a worksheet with the lines of `heading` above its table."""
    output = BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": _FIXED_DATE})
        cell = {"border": 1, "text_wrap": True, "valign": "top"}
        styles = {
            "heading": book.add_format({"bold": True, "num_format": "@"}),
            "caption": book.add_format(cell | {"bold": True, "align": "center", "valign": "vcenter"}),
            "text": book.add_format(cell | {"num_format": "@"}),
            "number": book.add_format(cell),
        }
        for listing in listings:
            _fill(book.add_worksheet(listing.title), heading, listing, styles)
    return _uncompressed(output)


def _fill(sheet: Any, heading: Sequence[str], listing: Listing, styles: dict[str, Any]) -> None:
    for row, line in enumerate(heading):
        _write_text(sheet, row, 0, line, styles["heading"])
    top = len(heading) + 1
    for column, (caption, width) in enumerate(listing.columns):
        sheet.set_column(column, column, round(width / _MM_A_CHARACTER) + 4)
        _write_text(sheet, top, column, caption, styles["caption"])
    for row, cells in enumerate(listing.rows, top + 1):
        for column, value in enumerate(cells):
            if isinstance(value, int):
                sheet.write_number(row, column, value, styles["number"])
            else:
                _write_text(sheet, row, column, value, styles["text"])
    sheet.autofilter(top, 0, top + len(listing.rows), len(listing.columns) - 1)
    sheet.freeze_panes(top + 1, 0)
    sheet.repeat_rows(top)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if not text:
        sheet.write_blank(row, column, None, style)
    elif text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup; as the runs of a rich string it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _uncompressed(packed: BytesIO) -> bytes:
    """Compressed bytes vary with the zlib build, and an entry's header with the platform."""
    output = BytesIO()
    with zipfile.ZipFile(packed) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name))
    return output.getvalue()
