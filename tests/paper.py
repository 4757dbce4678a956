"""Inspecting drawn pages, apart from the code that lays them out."""

import shapely

from drawgen.geometry.font import text_box
from drawgen.geometry.primitives import Stamp, Text, outline_points


def texts(page, layer=None):
    return [p.text for p in page.primitives if isinstance(p, Text) and layer in (None, p.layer)]


def prose(page):
    return " ".join(texts(page))


def stamps(page, name=None):
    return [p for p in page.primitives if isinstance(p, Stamp) and name in (None, p.symbol.name)]


def pages(drawing, kind):
    return [page for page in drawing.pages if page.kind == kind]


def _polygon(box):
    return shapely.box(box.left, box.bottom, box.right, box.top)


def faults(page):
    """Text that touches text or ink, is too small or leaves the paper; symbols that cover each other."""
    letters = [p for p in page.primitives if isinstance(p, Text)]
    boxes = [_polygon(text_box(text)) for text in letters]
    shapes = [
        shape
        for p in page.primitives
        if not isinstance(p, Text)
        for shape in (p.shapes() if isinstance(p, Stamp) else [p])
    ]
    lines = [shapely.LineString(outline_points(shape)) for shape in shapes]
    paper = shapely.box(0, 0, page.format.width, page.format.height)
    found = [f"«{text.text}» is too small" for text in letters if text.height < 2.5]
    found += [
        f"«{t.text}» leaves the paper" for t, box in zip(letters, boxes, strict=True) if not paper.covers(box)
    ]
    found += [
        f"a line of {s.owner} leaves the paper"
        for s, line in zip(shapes, lines, strict=True)
        if not paper.covers(line)
    ]
    for a, b in shapely.STRtree(boxes).query(boxes, "intersects").T:
        if a < b and boxes[a].intersection(boxes[b]).area > 1e-6:
            found.append(f"«{letters[a].text}» touches «{letters[b].text}»")
    for a, b in shapely.STRtree(lines).query(boxes, "dwithin", 0.25).T:
        if boxes[a].distance(lines[b]) < shapes[b].pen.width / 2:
            found.append(f"«{letters[a].text}» at {letters[a].at} touches a line of {shapes[b].owner}")
    solid = [stamp for stamp in stamps(page) if stamp.layer in ("SIGNALS", "CABINETS")]
    for index, one in enumerate(solid):
        found += [
            f"{one.owner} covers {other.owner}"
            for other in solid[:index]
            if _polygon(one.box).intersection(_polygon(other.box)).area > 1e-6
        ]
    return [f"sheet {page.number} ({page.kind}): {fault}" for fault in found]


def all_faults(drawing, *kinds):
    return [fault for page in drawing.pages if not kinds or page.kind in kinds for fault in faults(page)]
