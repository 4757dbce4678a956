"""A crossing's sheet: its enlarged plan, its approach sections and its data."""

from collections import deque
from dataclasses import replace

from drawgen.design.model import Crossing, Design, Site
from drawgen.geometry.canvas import Canvas
from drawgen.geometry.fitting import MEDIUM
from drawgen.geometry.primitives import MAIN, Box, Primitive
from drawgen.geometry.scene import Scene
from drawgen.sheets.crossing.data import crossing_tables
from drawgen.sheets.crossing.diagram import draw_diagram
from drawgen.sheets.crossing.view import View
from drawgen.sheets.draft import Draft
from drawgen.sheets.flow import flow, pour, side_column
from drawgen.sheets.frame import formats, frame_box
from drawgen.sheets.wording import Wording

_HEADING = 10.0
_DIAGRAM = 80.0
_BETWEEN = 10.0


def crossing_sheets(design: Design, words: Wording) -> list[Draft]:
    return [
        draft
        for site in design.sites
        if isinstance(site.owner, Crossing)
        for draft in _sheets(design, words, site, site.owner)
    ]


def _sheets(design: Design, words: Wording, site: Site, crossing: Crossing) -> list[Draft]:
    """Tables that overflow the column above the title block get a second, on a longer sheet."""
    title = words("crossing.title", at=crossing.ordinate)
    for paper, count in ((formats()["A4x3"], 1), (formats()["A4x4"], 2)):
        side, frame, canvas = side_column(paper), frame_box(paper), Canvas()
        columns = [side.moved(-side.width - _BETWEEN, 0), side][-count:]
        tables = deque(table for table in crossing_tables(design, words, site, crossing) if table.rows)
        for column in columns:
            pour(canvas, column, tables)
        if not tables:
            break
    drawn = _draw(design, words, site, crossing, replace(frame, right=columns[0].left))
    overflow = flow("crossing", title, ["A4"], tables, continues=True) if tables else []
    return [Draft("crossing", title, paper, [*drawn, *canvas.items]), *overflow]


def _draw(design: Design, words: Wording, site: Site, crossing: Crossing, field: Box) -> list[Primitive]:
    scene = Scene(field)
    divide = field.bottom + (_DIAGRAM if crossing.approaches[0].sections else 0)
    view = View(design, words, site, crossing, Box(field.left, divide, field.right, field.top - _HEADING))
    view.draw(scene)
    headings = {field.top: words("crossing.view", scale=view.scale)}
    if divide > field.bottom:
        draw_diagram(scene, design, words, crossing, replace(field, top=divide - _HEADING))
        headings[divide] = words("crossing.diagram")
        scene.canvas.on("BANDS").line((field.left, divide), (field.right, divide))
    for top, text in headings.items():
        scene.canvas.cell(text, Box(field.left, top - _HEADING, field.right, top), (MEDIUM,))
    scene.canvas.on("BANDS").line((field.right, field.bottom), (field.right, field.top), pen=MAIN)
    return scene.settle()
