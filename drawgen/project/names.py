"""Comparing names that may be typed in either case and with Latin look-alikes."""

from collections.abc import Iterable
from difflib import get_close_matches

_LOOK_ALIKES = str.maketrans("ABCEHKMOPTXY", "АВСЕНКМОРТХУ")


def fold(name: str) -> str:
    """A key under which every spelling of one name is equal."""
    return "".join(name.split()).upper().translate(_LOOK_ALIKES)


def nearest(typed: str, known: Iterable[str]) -> str:
    """The known word that is most like the typed one."""
    by_lower = {word.lower(): word for word in known}
    return by_lower[get_close_matches(typed.lower(), by_lower, n=1, cutoff=0)[0]]
