"""Coded automatic block (числовая кодовая автоблокировка)."""

from drawgen.design.coded.circuits import cut_circuits
from drawgen.design.coded.crossings import design_crossing
from drawgen.design.coded.equipment import equip
from drawgen.design.coded.points import type_signals
from drawgen.design.coded.wires import line_wires
from drawgen.design.context import Context
from drawgen.design.findings import Subject
from drawgen.design.model import Layout
from drawgen.design.signals import find_blocks, number_signals
from drawgen.schemes.facts import line_facts, usual_frequency


def design_coded(context: Context) -> Layout:
    masts = number_signals(context)
    blocks = [block for track in context.stretch.tracks for block in find_blocks(track, masts)]
    crossings = [design_crossing(context, road, masts) for road in context.roads]
    signals = type_signals(context, blocks, crossings)
    circuits, splits = cut_circuits(context, blocks, crossings)
    ruled = usual_frequency(context.file.traction)
    frequency = context.findings.settle(Subject("stretch", ()), "frequency", ruled, context.file.frequency)
    facts = line_facts(context.file.traction, frequency)
    return Layout(
        signals=tuple(signals),
        blocks=tuple(blocks),
        circuits=tuple(circuits),
        crossings=tuple(crossings),
        sites=equip(context, facts, signals, splits, crossings),
        circuit_equipment=context.registry.items(["coded-circuit"], facts),
        wires=tuple(line_wires(context.stretch, signals, splits, crossings)),
        frequency=frequency,
    )
