"""Our own lettering: the pen strokes in symbols/lettering/, made into a TrueType font.

Making the font is too slow for every start, so it is kept beside the strokes, and
`python -m drawgen.geometry.lettering` rewrites it.
"""

from drawgen.resources import SYMBOLS

STROKES = SYMBOLS / "lettering"
FONT_FILE = STROKES / "drawgen-type-a.ttf"
