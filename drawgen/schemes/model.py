"""The format of a registry file."""

from typing import Annotated, Any, Literal

from pydantic import Field

from drawgen.project.validation import Record
from drawgen.project.values import whole

Basis = Literal["source", "unverified", "office"]
CabinetKind = Literal["relay", "battery"]
Facts = dict[str, Any]
"""What is known of an installation: text by name, or a list of further facts for `each` to repeat over."""


class Line(Record):
    designation: str = ""
    name: str
    device: str = ""
    quantity: Annotated[int, whole(1, 999)] = 1
    basis: Basis
    source: str = ""
    role: str = ""
    when: dict[str, str] = Field({})


class Group(Record):
    title: str = ""
    when: dict[str, str] = Field({})
    each: str | None = None
    lines: tuple[Line, ...] = ()
    includes: tuple[str, ...] = ()


class CabinetScheme(Record):
    kind: CabinetKind = "relay"
    type: str | None = None
    groups: tuple[str, ...]


class Scheme(Record):
    name: str
    aliases: tuple[str, ...] = ()
    kind: Literal["signal", "split", "crossing"]
    system: Literal["coded", "abtc", "none"] = "coded"
    title: str
    basis: Basis = "source"
    remark: str = ""
    facts: Facts = Field({})
    example: Facts = Field({})
    cabinets: tuple[CabinetScheme, ...]
    field: tuple[str, ...] = ()


class DeviceFamily(Record):
    name: str
    types: tuple[str, ...]


class RegistryFile(Record):
    groups: dict[str, Group] = Field({})
    schemes: tuple[Scheme, ...] = ()
    devices: tuple[DeviceFamily, ...] = ()
