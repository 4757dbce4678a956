"""Primitives in, bytes out. Import a writer only to write: their libraries are most of the start-up time."""
