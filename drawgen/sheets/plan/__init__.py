"""Путевой план перегона: true to scale along the track, schematic across it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import ceil

from drawgen.design.model import Design
from drawgen.errors import InputError
from drawgen.geometry.scene import NoRoomError
from drawgen.sheets.draft import Draft
from drawgen.sheets.plan.cuts import cut_near
from drawgen.sheets.plan.sheet import draw_piece, longest_piece
from drawgen.sheets.wording import Wording


def plan_sheets(design: Design, words: Wording) -> list[Draft]:
    first, last = design.stretch.first.at, design.stretch.last.at
    longest = longest_piece(design, words)
    cuts = [first]
    while (left := last - cuts[-1]) > longest:
        # Pieces of equal length, as far as the objects allow, so that the last sheet is no stub.
        count = ceil(left / longest)
        least, most = last - (count - 1) * longest, cuts[-1] + longest
        target = cuts[-1] + left // count
        cuts.append(cut_near(design, target, least - 1, most + 1) or target)
    drafts = [draft for start, end in pairwise([*cuts, last]) for draft in _sheets(design, words, start, end)]
    return [replace(drafts[0], title=words("plan.title"))] if len(drafts) == 1 else drafts


def _sheets(design: Design, words: Wording, start: int, end: int) -> Iterator[Draft]:
    """One sheet for a piece of the stretch or, if its objects crowd every format, one for each half."""
    try:
        yield draw_piece(design, words, start, end)
    except NoRoomError:
        cut = cut_near(design, (start + end) // 2, start, end)
        if cut is None:
            near = design.stretch.label(start)
            message = f"the objects near {near} stand too close to draw; check their ordinates"
            raise InputError.at(design.project.place("scale"), message) from None
        yield from _sheets(design, words, start, cut)
        yield from _sheets(design, words, cut, end)
