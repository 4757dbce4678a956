"""A drawing as a vector PDF, one true-size page a sheet."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from math import cos, radians, sin

from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from drawgen.geometry.font import text_span
from drawgen.geometry.kit import kit, using
from drawgen.geometry.paper import Drawing, Page
from drawgen.geometry.primitives import Arc, Circle, Colour, Pen, Shape, Stamp, Text, placed
from drawgen.geometry.typeface import Face

_ROUND = 1


def write_pdf(drawing: Drawing) -> bytes:
    names = {face: _register(face) for face in drawing.kit.font.faces}
    output = BytesIO()
    with _without_source_date():
        pdf = Canvas(
            output,
            invariant=1,
            # Without this an unembedded Helvetica is listed.
            initialFontName=next(iter(names.values())),  # type: ignore[arg-type]
            # Compressed bytes vary with the zlib build.
            pageCompression=0,
            lang=drawing.language,
        )
    pdf.setTitle(drawing.title)
    pdf.setAuthor(drawing.author)
    pdf.setSubject("")
    pdf.setCreator("drawgen")
    pdf.setViewerPreference("PrintScaling", "None")
    pdf.showOutline()
    with using(drawing.kit):
        for page in drawing.pages:
            _PageWriter(pdf, names).write(page)
    pdf.save()
    return output.getvalue()


def _register(face: Face) -> str:
    """reportlab keeps fonts for the whole process, so each goes under a name made from its content."""
    name = face.digest
    if name not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(name, BytesIO(face.data)))
    return name


@contextmanager
def _without_source_date() -> Iterator[None]:
    """reportlab lets SOURCE_DATE_EPOCH override even its invariant date."""
    saved = os.environ.pop("SOURCE_DATE_EPOCH", None)
    try:
        yield
    finally:
        if saved is not None:
            os.environ["SOURCE_DATE_EPOCH"] = saved


class _PageWriter:
    def __init__(self, pdf: Canvas, fonts: dict[Face, str]) -> None:
        self._pdf = pdf
        self._fonts = fonts
        self._colour: Colour | None = None
        self._pen: Pen | None = None

    def write(self, page: Page) -> None:
        pdf = self._pdf
        pdf.setPageSize((page.format.width * mm, page.format.height * mm))
        pdf.bookmarkPage(f"sheet{page.number}")
        pdf.addOutlineEntry(f"{page.number}. {page.title}", f"sheet{page.number}")
        pdf.scale(mm, mm)
        # Grey, not RGB: a press separates RGB black into four inks.
        pdf.setStrokeGray(0)
        pdf.setFillGray(0)
        pdf.setLineCap(_ROUND)
        pdf.setLineJoin(_ROUND)
        for primitive in page.primitives:
            if primitive.colour != self._colour:
                self._colour = primitive.colour
                pdf.setStrokeColorRGB(*self._colour or (0, 0, 0))
                pdf.setFillColorRGB(*self._colour or (0, 0, 0))
            if isinstance(primitive, Text):
                self._text(primitive)
            else:
                for shape in primitive.shapes() if isinstance(primitive, Stamp) else [primitive]:
                    self._shape(shape)
        pdf.showPage()

    def _shape(self, shape: Shape) -> None:
        if shape.pen != self._pen:
            self._pen = shape.pen
            self._pdf.setLineWidth(shape.pen.width)
            self._pdf.setDash(list(shape.pen.dashes))
        path = self._pdf.beginPath()
        if isinstance(shape, Circle):
            path.circle(*shape.centre, shape.radius)
        elif isinstance(shape, Arc):
            (x, y), r = shape.centre, shape.radius
            sweep = (shape.end - shape.start) % 360
            path.arc(x - r, y - r, x + r, y + r, shape.start, sweep)  # type: ignore[arg-type]
        else:
            path.moveTo(*shape.points[0])
            for point in shape.points[1:]:
                path.lineTo(*point)
            if shape.closed:
                path.close()
        self._pdf.drawPath(path, stroke=1, fill=int(not isinstance(shape, Arc) and shape.filled))

    def _text(self, text: Text) -> None:
        c, s = cos(radians(text.angle)), sin(radians(text.angle))
        run = self._pdf.beginText()
        start = placed((text_span(text)[0], 0), text.at, text.angle)
        run.setTextTransform(c * text.squeeze, s * text.squeeze, -s, c, *start)
        for face, part in kit().font.runs(text.text):
            run.setFont(self._fonts[face], text.height * face.em)
            run.textOut(part)
        self._pdf.drawText(run)
