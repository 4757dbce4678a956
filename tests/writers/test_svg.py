from dataclasses import replace
from xml.etree import ElementTree

import pytest

from drawgen.geometry.kit import built_in_kit
from drawgen.geometry.paper import Format, Page
from drawgen.geometry.primitives import DASHED, MAIN, Arc, Box, Circle, Line, Stamp, Symbol, Text
from drawgen.geometry.typeface import Face, Font
from drawgen.writers.svg import family, write_svg
from tests.paper import texts
from tests.projects import AWKWARD_TEXT

SVG = "{http://www.w3.org/2000/svg}"
OWNED = {"layer": "NOTES", "owner": "thing"}


def parsed(*primitives, kit=None):
    page = Page(1, "test", "Test", Format("A4", 210, 297), primitives)
    return ElementTree.fromstring(write_svg(page, kit or built_in_kit()))


def only(primitive, kit=None):
    (element,) = parsed(primitive, kit=kit).find(f"{SVG}g")
    return element


def test_every_page_is_true_size_and_has_its_texts_and_owners(drawing):
    for page in drawing.pages:
        root = ElementTree.fromstring(write_svg(page, drawing.kit))
        assert (root.get("width"), root.get("height")) == (
            f"{page.format.width}mm",
            f"{page.format.height}mm",
        )
        assert ["".join(text.itertext()) for text in root.iter(f"{SVG}text")] == texts(page)
        assert {g.get("data-owner") for g in root.iter(f"{SVG}g")} == {p.owner for p in page.primitives}


def test_markup_in_a_text_or_an_owner_stays_as_typed():
    typed = AWKWARD_TEXT + ' &amp; "x"  </text>'
    (group,) = parsed(Text(typed, (0, 0), 5, layer="NOTES", owner=typed + "\n\x01")).iter(f"{SVG}g")
    assert "".join(group.itertext()) == typed
    assert group.get("data-owner") == typed + "\n\ufffd"


def test_a_line_is_turned_right_way_up_and_keeps_its_pen():
    line = only(Line(((0, 0), (100, 20.5)), DASHED, **OWNED))
    assert line.tag == f"{SVG}polyline"
    assert line.attrib == {"points": "0,297 100,276.5", "stroke-width": "0.25", "stroke-dasharray": "3 1"}


def test_only_filled_shapes_are_filled():
    solid = only(Line(((0, 0), (1, 0), (0, 1)), MAIN, closed=True, filled=True, **OWNED))
    assert (solid.tag, solid.get("fill")) == (f"{SVG}polygon", "currentColor")
    assert only(Circle((5, 7), 2, **OWNED)).attrib == {
        "cx": "5",
        "cy": "290",
        "r": "2",
        "stroke-width": "0.25",
    }


@pytest.mark.parametrize(
    ("start", "end", "path"),
    [(0, 90, "M60,200 A10,10 0 0 0 50,190"), (90, 0, "M50,190 A10,10 0 1 0 60,200")],
)
def test_an_arc_runs_anticlockwise(start, end, path):
    assert only(Arc((50, 97), 10, start, end, **OWNED)).get("d") == path


def test_a_stamp_is_placed_and_takes_its_own_owner_and_colour():
    dash = Line(((0, 0), (4, 0)), layer="NOTES", owner="symbol")
    symbol = Symbol("dash", "NOTES", (dash,), {}, Box(0, 0, 4, 0))
    group = parsed(Stamp(symbol, (10, 7), 90, colour=(1, 0, 0.2), **OWNED)).find(f"{SVG}g")
    assert group.attrib == {"data-owner": "thing", "data-layer": "NOTES", "color": "#ff0033"}
    assert group[0].get("points") == "10,290 10,286"


def test_text_is_held_to_its_measured_width_from_its_aligned_start():
    width = built_in_kit().font.width("Перегон", 5) * 0.8
    text = only(Text("Перегон", (30, 97), 5, "right", 90, 0.8, **OWNED))
    assert float(text.get("textLength")) == pytest.approx(width, abs=0.001)
    assert text.get("transform") == f"translate(30,{round(200 + width, 3):g}) rotate(-90)"


def test_each_run_is_set_in_its_own_face_of_the_given_kit():
    whole = built_in_kit().font.faces[0]
    digits = Face(whole.data + b"\0\0\0\0")
    digits.advances, digits.em = dict.fromkeys("0123456789", 0.5), 2
    text = only(Text("H12", (0, 0), 5, **OWNED), replace(built_in_kit(), font=Font([digits, whole])))
    assert [(run.text, run.get("font-family").split(",")[0]) for run in text] == [
        ("H", family(whole)),
        ("12", family(digits)),
    ]
    assert family(whole) != family(digits)
    assert [float(run.get("font-size")) for run in text] == pytest.approx([5 * whole.em, 10], abs=0.001)
