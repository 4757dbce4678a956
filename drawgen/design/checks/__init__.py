"""Holding a layout to the norms. docs/checks.md lists every rule."""

from drawgen.design.checks import blocks, crossings, stations
from drawgen.design.context import Context
from drawgen.design.model import Layout


def run_checks(context: Context, layout: Layout) -> None:
    for check in (*blocks.CHECKS, *crossings.CHECKS, *stations.CHECKS):
        check(context, layout)
