"""A design in, primitives out: one module or package for each kind of sheet."""
