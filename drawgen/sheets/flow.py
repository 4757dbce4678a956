"""Pouring tables into the columns of as many sheets as they need."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace

from drawgen.geometry.canvas import Canvas
from drawgen.geometry.paper import Format
from drawgen.geometry.primitives import Box
from drawgen.sheets.draft import Draft
from drawgen.sheets.frame import frame_box, title_box
from drawgen.sheets.table import Table

GAP = 4.0
_FOOT = 3.0  # kept free above the frame and the title block


def flow(
    kind: str, title: str, paper: Format, tables: Iterable[Table], *, continues: bool = False
) -> list[Draft]:
    """The first sheet has title block form 3, the later ones form 6."""
    pending = deque(table for table in tables if table.rows)
    width = max(table.width for table in pending)
    drafts: list[Draft] = []
    while pending:
        form, canvas = 6 if continues else 3, Canvas()
        for column in _columns(paper, form, width):
            pour(canvas, column, pending)
        if not canvas.items:
            raise ValueError(f"a row of «{title}» is taller than a sheet")
        drafts.append(Draft(kind, title, paper, canvas.items, form, continues))
        continues = True
    return drafts


def pour(canvas: Canvas, column: Box, pending: deque[Table]) -> None:
    """Draw from the front of a queue until a column is full."""
    top = column.top
    while pending:
        part, rest = pending[0].cut(top - column.bottom)
        if part is None:
            return
        part.draw(canvas, column.left, top)
        top -= part.height + GAP
        pending.popleft()
        if rest:
            pending.appendleft(rest)
            return


def side_column(paper: Format, form: int = 3) -> Box:
    """The field above the title block."""
    title = title_box(paper, form)
    return Box(title.left, title.top + _FOOT, title.right, frame_box(paper).top)


def _columns(paper: Format, form: int, width: float) -> list[Box]:
    frame, side = frame_box(paper), side_column(paper, form)
    if frame.left + width >= side.left:
        return [replace(side, left=frame.left)]
    return [Box(frame.left, frame.bottom + _FOOT, frame.left + width, frame.top), side]
