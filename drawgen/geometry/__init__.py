"""Paper, in millimetres with y up: primitives, lettering, symbols and placement."""
