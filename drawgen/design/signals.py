"""Numbering block signals, and the blocks that they bound."""

from itertools import pairwise

from drawgen.design.context import Context
from drawgen.design.findings import Subject
from drawgen.design.model import Block, Mast
from drawgen.design.stretch import LETTER, Track
from drawgen.project.names import fold


def number_signals(context: Context) -> list[Mast]:
    """Track by track, each from its entry signal outwards: 1, 3, 5 and then 2, 4, 6."""
    masts = [mast for track in context.stretch.tracks for mast in _number(context, track)]
    taken = {fold(letter + suffix) for letter in LETTER.values() for suffix in ("", "Д", "У")}
    for mast in sorted(masts, key=lambda mast: mast.given.name is not None):
        if fold(mast.name) in taken:
            context.refuse((*mast.path, "name"), f"the name «{mast.name}» is taken; give this signal another")
        taken.add(fold(mast.name))
    return masts


def _number(context: Context, track: Track) -> list[Mast]:
    position = context.stretch.kilometres.position
    listed = enumerate(context.file.signals.of(track.direction) or ())
    outwards = sorted(listed, key=lambda pair: track.run(position(pair[1].at), track.finish))
    masts = []
    for rank, (index, given) in enumerate(outwards):
        number = str(2 * rank + (1 if track.direction == "odd" else 2))
        subject = Subject(f"signal {given.name or number}", ("signals", track.direction, index))
        name = context.findings.settle(subject, "name", number, given.name)
        masts.append(Mast(name, track, position(given.at), rank, given, subject.path))
    return masts


def find_blocks(track: Track, masts: list[Mast]) -> list[Block]:
    """A track's blocks in the order a train meets them."""
    met = [mast for mast in reversed(masts) if mast.track == track]
    bounds = pairwise([track.start, *(mast.at for mast in met), track.finish])
    return [
        Block(f"{mast.name}П" if mast else f"{LETTER[track.direction]}УП", track, entry, exit_, mast)
        for mast, (entry, exit_) in zip([None, *met], bounds, strict=True)
    ]
