"""Naming the cabinets that a typical scheme brings to a site."""

from collections.abc import Iterable

from drawgen.design.cables import power_cables
from drawgen.design.model import Cabinet, Cable, Crossing, Signal, Site, Split
from drawgen.design.stretch import Stretch
from drawgen.schemes.registry import Installation

_PREFIX = {"relay": "РШ", "battery": "БШ"}


def make_site(
    stretch: Stretch,
    owner: Signal | Split | Crossing,
    scheme: str,
    side: int,
    installation: Installation,
    cables: Iterable[Cable],
) -> Site:
    label = owner.ordinate if isinstance(owner, Crossing) else owner.name
    cabinets = []
    for kind, prefix in _PREFIX.items():
        alike = [contents for contents in installation.cabinets if contents.kind == kind]
        for number, contents in enumerate(alike, 1):
            name = f"{prefix}{number if len(alike) > 1 else ''} {label}"
            cabinets.append(Cabinet(name, contents.kind, contents.type, contents.items))
    return Site(
        owner, scheme, side, tuple(cabinets), (*cables, *power_cables(stretch, side)), installation.field
    )
