"""Rewrite the font file from the strokes."""

from drawgen.geometry.lettering import FONT_FILE, STROKES
from drawgen.geometry.lettering.strokes import read_letters
from drawgen.geometry.lettering.truetype import make_font

if __name__ == "__main__":
    FONT_FILE.write_bytes(make_font(read_letters(STROKES)))
