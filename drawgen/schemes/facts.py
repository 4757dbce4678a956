"""The facts that registry files test and substitute, in the words that those files use."""

from collections.abc import Sequence

from drawgen.schemes.model import Facts, Scheme


def flag(value: object) -> str:
    return "yes" if value else "no"


def usual_frequency(traction: str) -> int:
    """Alternating traction current is itself 50 Hz, so the circuits under it run on 25."""
    return 25 if traction == "ac" else 50


def line_facts(traction: str, frequency: int) -> Facts:
    return {"traction": traction, "frequency": str(frequency)}


def road_facts(*, barriers: bool, guards: Sequence[str]) -> Facts:
    """Barrier motors need 28 V, two battery sections; lights alone need one."""
    sections = ["1", "2"] if barriers else [""]
    return {
        "barriers": flag(barriers),
        "guarded": flag(barriers),
        "guard": [{"name": name} for name in guards],
        "battery_section": [{"number": number} for number in sections],
    }


def example_facts(scheme: Scheme, traction: str, *, barriers: bool) -> Facts:
    """The facts of a typical installation, for showing a scheme outside any project."""
    guards = ["З1", "З2", "З3", "З4"] if barriers else []
    line = line_facts(traction, usual_frequency(traction))
    return line | road_facts(barriers=barriers, guards=guards) | scheme.example
