"""What goes wrong through no fault of the program: bad input and unwritable output."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Place:
    """A line of an input file."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True, order=True)
class Fault:
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class DrawgenError(Exception):
    """An error whose text is written for the user."""


class InputError(DrawgenError):
    """Every fault found in a project's files, in line order."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(set(faults)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    @classmethod
    def at(cls, place: Place, message: str) -> "InputError":
        return cls([Fault(place, message)])


class OutputError(DrawgenError):
    """A result could not be written; the earlier files are as they were."""
