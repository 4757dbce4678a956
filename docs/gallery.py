"""Remakes the manual's pictures from the samples: `python docs/gallery.py`. It needs the test extra."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2
from PIL import Image, ImageDraw, ImageFont

import drawgen
from drawgen.geometry.lettering import FONT_FILE

DOCS = Path(__file__).parent
SAMPLES = DOCS.parent / "samples"
PIXELS = 2200
# The picture's name; the sample; the kind of sheet; which of that kind; the share of its width to leave out.
PICTURES = (
    ("plan", "coded-block", "plan", 0, 0.38),
    ("general", "coded-block", "general", 0, 0),
    ("crossing", "coded-block", "crossing", 1, 0),
    ("cabinet", "coded-block", "cabinet", 0, 0),
    ("abtc", "abtc", "plan", 0, 0.38),
    ("situation", "abtc", "situation", 1, 0),
    ("single-track", "single-track", "plan", 0, 0.4),
    ("album", "crossing-lights", "plan", 0, 0.25),
    ("timing", "crossing-barriers", "timing", 0, 0),
)
PROOF = (
    "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ ҐЄІЇЎ",
    "абвгдеёжзийклмнопрстуфхцчшщъыьэюя ґєіїў",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789",
    "abcdefghijklmnopqrstuvwxyz №§±×°% З3 О0 Ч4",
)


def main() -> None:
    with TemporaryDirectory() as folder:
        for name, sample, kind, index, left_out in PICTURES:
            built = drawgen.build(SAMPLES / f"{sample}.yaml", folder)
            number = [sheet["number"] for sheet in built.result["sheets"] if sheet["kind"] == kind][index]
            save(name, built.files[1], number, left_out)
        redline(Path(folder))
    lettering()


def save(name: str, pdf: Path, number: int, left_out: float, colours: int = 8) -> None:
    page = pypdfium2.PdfDocument(pdf.read_bytes())[number - 1]
    width, height = page.get_size()
    scale = min(PIXELS / (width * (1 - left_out)), PIXELS / 2 / height)
    picture = page.render(scale, crop=(width * left_out, 0, 0, 0)).to_pil().convert("RGB")
    picture.quantize(colours).save(DOCS / "images" / f"{name}.png", optimize=True)


def redline(folder: Path) -> None:
    old, new, pdf = SAMPLES / "coded-block.yaml", folder / "north.yaml", folder / "redline.pdf"
    new.write_bytes(old.read_bytes().replace(b"149+900", b"150+050"))
    subprocess.run(
        [sys.executable, "-m", "drawgen", "diff", old, new, "--pdf", pdf], stdout=subprocess.DEVNULL
    )
    save("redline", pdf, 2, 0.3, colours=64)


def lettering() -> None:
    picture = Image.new("L", (1150, 80 * len(PROOF) + 30), "white")
    ImageDraw.Draw(picture).text(
        (20, 10), "\n".join(PROOF), "black", ImageFont.truetype(FONT_FILE, 64), spacing=20
    )
    picture.quantize(8).save(DOCS / "images" / "lettering.png", optimize=True)


if __name__ == "__main__":
    main()
