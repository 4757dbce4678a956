"""A CSV file or a workbook as grids of text."""

import csv
import re
import zipfile
import zlib
from dataclasses import dataclass
from datetime import date, datetime
from io import BytesIO, StringIO
from pathlib import Path

from drawgen.errors import InputError, Place
from drawgen.project.files import read_bytes, read_text, tidy

MAX_ROWS = 20_000
MAX_UNPACKED = 50_000_000
_DELIMITERS = ";\t,|"
# A filled cell past column ZZ or row 99 999: the reader would allocate the whole rectangle up to it.
_FAR_CELL = re.compile(
    rb"""<(?:\w+:)?c [^>]*\br=["'](?:[A-Z]{3}\d+|[A-Z]+\d{6,}|[A-Z]{2}\d{5})["'][^>]*(?<!/)>"""
)


@dataclass(frozen=True)
class Grid:
    """A sheet's rows, or one way to split a CSV file, each row with its number."""

    name: str
    rows: list[tuple[int, list[str]]]


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm")


def read_grids(path: Path, named_at: Place) -> list[Grid]:
    if is_workbook(path):
        grids = _sheets(read_bytes(path, named_at), Place(str(path)))
    elif path.suffix.lower() in (".csv", ".tsv", ".txt"):
        text = read_text(path, named_at)
        grids = [_split(text, delimiter, str(path)) for delimiter in _DELIMITERS]
    else:
        raise InputError.at(
            named_at, f"«{path.name}» is no table; write a list, or the path of a .csv or .xlsx file"
        )
    if any(len(grid.rows) > MAX_ROWS for grid in grids):
        raise InputError.at(Place(str(path)), f"the table has over {MAX_ROWS} rows; is it the right one?")
    return grids


def _split(text: str, delimiter: str, file: str) -> Grid:
    reader = csv.reader(StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append((line, [_text(cell) for cell in cells]))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError.at(Place(file, line), f"not valid CSV ({error}); check the quotes") from None
    return Grid(delimiter, rows)


def _sheets(data: bytes, start: Place) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _refuse_huge(data, start)
        book = CalamineWorkbook.from_filelike(BytesIO(data))
        sheets = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names
        }
    except (CalamineError, zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError):
        raise InputError.at(
            start, "not a readable workbook; save it again as .xlsx, without a password"
        ) from None
    return [
        Grid(
            name,
            [(number, cells) for number, row in enumerate(rows, 1) if any(cells := list(map(_text, row)))],
        )
        for name, rows in sheets.items()
    ]


def _refuse_huge(data: bytes, start: Place) -> None:
    with zipfile.ZipFile(BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            raise InputError.at(
                start, f"the workbook unpacks to over {MAX_UNPACKED // 10**6} MB; is it the right one?"
            )
        if any(_FAR_CELL.search(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")):
            raise InputError.at(start, "the workbook has a cell far outside its table; clear the unused area")


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.6f}".rstrip("0").rstrip(".")
    if isinstance(cell, date | datetime):
        return f"{cell:%Y-%m-%d}"
    return " ".join(tidy(str(cell)).split())
