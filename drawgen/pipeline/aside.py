"""Doing a piece of work on a second core while the first goes on."""

import os
import pickle
import sys
from collections.abc import Callable
from typing import TypeVar

A = TypeVar("A")
B = TypeVar("B")


def both(here: Callable[[], A], aside: Callable[[], B], *, fork: bool) -> tuple[A, B]:
    """A drawing is too large to send to a worker, so the process forks; only Linux does that safely.

    If the other process fails in any way, its work is done here, where an error can be reported.
    """
    if not fork or sys.platform != "linux":
        return here(), aside()
    reading, writing = os.pipe()
    try:
        child = os.fork()
    except OSError:
        os.close(reading)
        os.close(writing)
        return here(), aside()
    if not child:
        try:
            os.close(reading)
            with os.fdopen(writing, "wb") as output:
                pickle.dump(aside(), output)
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            first, sent = here(), pipe.read()
    finally:
        _, failed = os.waitpid(child, 0)
    return first, aside() if failed else pickle.loads(sent)
