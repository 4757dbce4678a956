"""The result JSON of a design. docs/interface.md describes every key."""

from collections.abc import Callable
from typing import Any

from drawgen.design.findings import Finding
from drawgen.design.model import Approach, Circuit, Crossing, Design, Guard, Signal
from drawgen.design.numbers import down, plain, up

FORMAT = 1
Entry = dict[str, Any]
Label = Callable[[int], str]


def design_result(design: Design) -> Entry:
    label = design.stretch.label
    return {
        "format": FORMAT,
        "signals": [_signal(signal, label) for signal in design.signals],
        "circuits": [_circuit(circuit, label) for circuit in design.circuits],
        "crossings": [_crossing(crossing, label) for crossing in design.crossings],
        "cabinets": [
            {
                "name": cabinet.name,
                "kind": cabinet.kind,
                "at": label(site.at),
                "type": cabinet.type,
                "serves": site.owner.id,
                "items": [item.as_dict() for item in cabinet.items],
            }
            for site in design.sites
            for cabinet in site.cabinets
        ],
        "situations": [],
        "findings": [_finding(finding) for finding in design.findings],
    }


def _signal(signal: Signal, label: Label) -> Entry:
    return {
        "name": signal.name,
        "direction": signal.track.direction,
        "at": label(signal.at),
        "type": signal.type,
        "transmitter": signal.transmitter,
    }


def _circuit(circuit: Circuit, label: Label) -> Entry:
    return {
        "name": circuit.name,
        "track": circuit.track.name,
        "from": label(circuit.start),
        "to": label(circuit.end),
        "length_m": circuit.length,
        "feed_at": label(circuit.feed_at),
    }


def _crossing(crossing: Crossing, label: Label) -> Entry:
    return {
        "at": crossing.ordinate,
        "type": crossing.type,
        "length_m": plain(crossing.timing.length),
        "notice_s": up(crossing.timing.notice, 3),
        "approaches": [_approach(approach, label) for approach in crossing.approaches],
        "guards": [_guard(guard, label) for guard in crossing.guards],
    }


def _approach(approach: Approach, label: Label) -> Entry:
    return {
        "track": approach.route.track.name,
        "direction": approach.route.direction,
        "speed_kmh": plain(approach.speed),
        "required_m": approach.required,
        "actual_m": approach.actual,
        "starts_at": None if approach.start is None else label(approach.start),
        "sections": approach.sections,
        "actual_s": None if approach.time is None else down(approach.time, 3),
        "delay_s": approach.delay,
    }


def _guard(guard: Guard, label: Label) -> Entry:
    return {
        "name": guard.name,
        "track": guard.route.track.name,
        "direction": guard.route.direction,
        "at": label(guard.at),
        "distance_m": plain(guard.distance),
    }


def _finding(finding: Finding) -> Entry:
    keys = ("rule", "severity", "object", "message", "measured", "allowed", "source")
    return {key: getattr(finding, key) for key in keys}
