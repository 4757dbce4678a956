"""How several kinds of sheet word the same things."""

import re

from drawgen.design.model import Approach, Cable, Crossing, Design, Site
from drawgen.design.stretch import End
from drawgen.schemes.registry import Item
from drawgen.sheets.wording import Wording


def attributes(design: Design, name: str, at: int, kind: str) -> dict[str, str]:
    """The data that a symbol carries for extraction."""
    return {"NAME": name, "ORDINATE": design.stretch.label(at), "TYPE": kind}


def station_name(end: End, words: Wording) -> str:
    """With «ст.» before it, unless the name itself says what kind of place it is."""
    name = end.station.name
    kinds = "|".join(words.raw("place_kinds"))
    return name if re.match(rf"({kinds})\b", name, re.IGNORECASE) else words("station", name=name)


def marked(text: str, item: Item, words: Wording) -> str:
    """With the mark of unverified data, where the line needs it."""
    return text + words("unverified") if item.basis == "unverified" else text


def device_in_role(items: tuple[Item, ...], role: str) -> str | None:
    return next((item.device for item in items if item.role == role), None)


def cable_label(cable: Cable, words: Wording) -> str:
    to = words(f"cables.short.{cable.kind}", target=cable.target).strip()
    size = words("cables.size", length=cable.length, cores=cable.cores, spare=cable.spare)
    return words("cables.label", to=to, size=size) if to else size


def equipment(crossing: Crossing, words: Wording) -> str:
    return words("equipment.barriers" if crossing.given.attended else "equipment.lights")


def approach_label(approach: Approach, words: Wording) -> str:
    return words(
        "plan.approach_from_station" if approach.actual is None else "plan.approach",
        route=words(f"routes.{approach.route.key}"),
        speed=approach.speed,
        actual=approach.actual,
        required=approach.required,
    )


def scheme_remarks(design: Design, sites: list[Site]) -> list[str]:
    """What the registry has to say of the types in use, such as that a name is not the norms'."""
    remarks = (design.registry.schemes[site.scheme].remark for site in sites)
    return [remark for remark in dict.fromkeys(remarks) if remark]
