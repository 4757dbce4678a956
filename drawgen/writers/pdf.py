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

from drawgen.geometry.font import font, text_span
from drawgen.geometry.paper import Drawing, Page
from drawgen.geometry.primitives import Arc, Circle, Pen, Shape, Stamp, Text, placed

_FONT = "drawgen-lettering"
_ROUND = 1


def write_pdf(drawing: Drawing) -> bytes:
    if _FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(_FONT, str(font().path)))
    output = BytesIO()
    with _without_source_date():
        pdf = Canvas(
            output,
            invariant=1,
            # Without this an unembedded Helvetica is listed.
            initialFontName=_FONT,  # type: ignore[arg-type]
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
    for page in drawing.pages:
        _PageWriter(pdf).write(page)
    pdf.save()
    return output.getvalue()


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
    def __init__(self, pdf: Canvas) -> None:
        self._pdf = pdf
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
        run.setFont(_FONT, text.height * font().em)
        start = placed((text_span(text)[0], 0), text.at, text.angle)
        run.setTextTransform(c * text.squeeze, s * text.squeeze, -s, c, *start)
        run.textOut(text.text)
        self._pdf.drawText(run)
