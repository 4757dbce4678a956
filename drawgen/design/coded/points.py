"""Signal-point types and code transmitters."""

from collections.abc import Sequence

from drawgen.design.context import Context
from drawgen.design.model import Block, Crossing, Mast, Signal

FAST_TURNOUTS = (18, 22)
_OTHER_TRANSMITTER = {"КПТШ-5": "КПТШ-7", "КПТШ-7": "КПТШ-5"}


def type_signals(context: Context, blocks: Sequence[Block], crossings: Sequence[Crossing]) -> list[Signal]:
    signals = []
    for track in context.stretch.tracks:
        transmitter = context.norms.block.pre_entry_transmitter
        sections_ahead = 0
        for block in reversed(blocks):
            if block.track != track or (mast := block.signal) is None:
                continue
            sections = _notice_sections(block, crossings)
            sends_notice = mast.rank == 1 or sections_ahead == 2
            marks = _pre_entry_mark(context, mast) + (f"п{sections}" if sections else "")
            # The norms have no name for и beside another mark; the cabinet gets its devices all the same.
            ruled = "О" + (marks or ("и" if sends_notice else ""))
            settle, given = context.findings.settle, mast.given
            signals.append(
                Signal(
                    **vars(mast),
                    type=settle(mast.subject, "type", ruled, given.type),
                    transmitter=settle(mast.subject, "transmitter", transmitter, given.transmitter),
                    sends_notice=sends_notice,
                )
            )
            transmitter, sections_ahead = _OTHER_TRANSMITTER[transmitter], sections
    return signals


def _notice_sections(block: Block, crossings: Sequence[Crossing]) -> int:
    """1 or 2 by the longest notice of the crossings in a block; 0 if it holds none."""
    held = (c for c in crossings if 0 < block.track.run(block.entry, c.at) <= block.length)
    return min(2, max((crossing.approach(block.track).sections for crossing in held), default=0))


def _pre_entry_mark(context: Context, mast: Mast) -> str:
    if mast.rank > 0:
        return ""
    return "мз" if context.stretch.ends[mast.track.direction].station.turnout in FAST_TURNOUTS else "м"
