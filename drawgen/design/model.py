"""A finished design. Every object has an `id`, by which findings and drawings refer to it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from drawgen.design.findings import Finding, Subject
from drawgen.design.stretch import Route, Stretch, Track
from drawgen.project.document import KeyPath
from drawgen.project.model import CrossingInput, SignalInput
from drawgen.project.reader import Project
from drawgen.schemes.model import CabinetKind
from drawgen.schemes.registry import Item, Registry


@dataclass(frozen=True)
class Mast:
    """A block signal before its type is known. `rank` is 0 for the pre-entry signal."""

    name: str
    track: Track
    at: int
    rank: int
    given: SignalInput
    path: KeyPath

    @property
    def id(self) -> str:
        return f"signal {self.name}"

    @property
    def subject(self) -> Subject:
        return Subject(self.id, self.path)


@dataclass(frozen=True)
class Signal(Mast):
    type: str
    transmitter: str
    sends_notice: bool


@dataclass(frozen=True)
class Block:
    """From the signal that protects it (none out of a station) to the next, in the order a train runs."""

    name: str
    track: Track
    entry: int
    exit: int
    signal: Mast | None

    @property
    def id(self) -> str:
        return f"block {self.name}"

    @property
    def length(self) -> int:
        return abs(self.exit - self.entry)


@dataclass(frozen=True)
class Circuit:
    name: str
    track: Track
    feed_at: int
    relay_at: int

    @property
    def id(self) -> str:
        return f"circuit {self.name}"

    @property
    def start(self) -> int:
        return min(self.feed_at, self.relay_at)

    @property
    def end(self) -> int:
        return max(self.feed_at, self.relay_at)

    @property
    def length(self) -> int:
        return self.end - self.start


@dataclass(frozen=True)
class Split:
    """A split point, named after the circuit that starts at it."""

    name: str
    track: Track
    at: int

    @property
    def id(self) -> str:
        return f"split {self.name}"


@dataclass(frozen=True)
class Approach:
    """How trains on one route announce themselves. `start` is None if the notice starts in a station."""

    route: Route
    speed: Fraction
    design_speed: Fraction
    required: int
    start: int | None
    on_stretch: int
    sections: int
    time: Fraction | None
    delay: int

    @property
    def actual(self) -> int | None:
        return None if self.start is None else self.on_stretch


@dataclass(frozen=True)
class Guard:
    """The signal that stops trains on one route. `distance` is from the road's edge."""

    name: str
    route: Route
    at: int
    distance: Fraction
    is_block_signal: bool


@dataclass(frozen=True)
class Road:
    """A crossing before its equipment is chosen."""

    ordinate: str
    at: int
    given: CrossingInput
    path: KeyPath

    @property
    def id(self) -> str:
        return f"crossing {self.ordinate}"

    @property
    def subject(self) -> Subject:
        return Subject(self.id, self.path)


@dataclass(frozen=True)
class Timing:
    """`needed` is the notice that the rules ask for; `notice` differs from it only by an override."""

    setback: Fraction
    length: Fraction
    notice: Fraction
    needed: Fraction


@dataclass(frozen=True)
class Crossing(Road):
    type: str
    timing: Timing
    approaches: tuple[Approach, ...]
    guards: tuple[Guard, ...]
    combined: tuple[Mast, ...]

    def approach(self, track: Track) -> Approach:
        """That of the track's own direction."""
        return next(a for a in self.approaches if a.route == Route(track, track.direction))


@dataclass(frozen=True)
class Cable:
    """`target` names what the cable reaches, where its kind does not say."""

    kind: str
    target: str
    length: int
    cores: int
    spare: int


@dataclass(frozen=True)
class Cabinet:
    name: str
    kind: CabinetKind
    type: str
    items: tuple[Item, ...]

    @property
    def id(self) -> str:
        return f"cabinet {self.name}"


@dataclass(frozen=True)
class Site:
    """The cabinets of one signal, split point or crossing, with their cables and field equipment."""

    owner: Signal | Split | Crossing
    scheme: str
    side: int
    cabinets: tuple[Cabinet, ...]
    cables: tuple[Cable, ...]
    field: tuple[Item, ...]

    @property
    def at(self) -> int:
        return self.owner.at


@dataclass(frozen=True)
class Stop:
    """Where a line circuit enters a cabinet; `owner` is the id of a site's owner or of a station."""

    owner: str
    at: int
    kind: Literal["end", "cut", "tap"]


@dataclass(frozen=True)
class Wire:
    """A two-wire line circuit. Its stops rise by position, and the outer two are its ends."""

    kind: str
    track: Track | None
    stops: tuple[Stop, ...]

    @property
    def id(self) -> str:
        track = f" {self.track.name}" if self.track else ""
        return f"wire {self.kind}{track} {self.stops[0].owner} to {self.stops[-1].owner}"


@dataclass(frozen=True)
class Layout:
    """What a signalling system puts on the stretch."""

    signals: tuple[Signal, ...]
    blocks: tuple[Block, ...]
    circuits: tuple[Circuit, ...]
    crossings: tuple[Crossing, ...]
    sites: tuple[Site, ...]
    circuit_equipment: tuple[Item, ...]
    wires: tuple[Wire, ...]
    frequency: int


@dataclass(frozen=True)
class Design(Layout):
    project: Project
    registry: Registry
    stretch: Stretch
    findings: tuple[Finding, ...]
