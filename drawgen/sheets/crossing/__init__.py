"""A crossing's sheet: its enlarged plan, its approach sections and its data."""

from collections import deque
from dataclasses import replace

from drawgen.design.model import Crossing, Design, Site
from drawgen.geometry.fitting import MEDIUM
from drawgen.geometry.primitives import MAIN, Box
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


def crossing_sheets(design: Design, words: Wording) -> list[Draft]:
    return [
        draft
        for site in design.sites
        if isinstance(site.owner, Crossing)
        for draft in _sheets(design, words, site, site.owner)
    ]


def _sheets(design: Design, words: Wording, site: Site, crossing: Crossing) -> list[Draft]:
    paper = formats()["A4x3"]
    column = side_column(paper)
    field = replace(frame_box(paper), right=column.left)
    scene, divide = Scene(field), field.bottom + _DIAGRAM
    view = View(design, words, site, crossing, Box(field.left, divide, field.right, field.top - _HEADING))
    view.draw(scene)
    draw_diagram(scene, design, words, crossing, replace(field, top=divide - _HEADING))
    canvas = scene.canvas.on("NOTES")
    for top, text in (
        (field.top, words("crossing.view", scale=view.scale)),
        (divide, words("crossing.diagram")),
    ):
        canvas.cell(text, Box(field.left, top - _HEADING, field.right, top), (MEDIUM,))
    canvas.on("BANDS").line((field.left, divide), (field.right, divide))
    canvas.on("BANDS").line((field.right, field.bottom), (field.right, field.top), pen=MAIN)
    primitives = scene.settle()
    tables = deque(crossing_tables(design, words, site, crossing))
    pour(canvas, column, tables)
    title = words("crossing.title", at=crossing.ordinate)
    overflow = flow("crossing", title, ["A4"], tables, continues=True) if tables else []
    return [Draft("crossing", title, paper, primitives), *overflow]
