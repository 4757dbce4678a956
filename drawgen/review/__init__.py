"""What changed between two projects or drawings: in the designer's terms, and as a redline.

Start at `comparison.compare`. Nothing is imported here, so that other commands start quickly.
"""
