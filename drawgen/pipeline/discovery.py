"""Which projects a list of files and folders means."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from drawgen.errors import InputError
from drawgen.project.reader import read_extended

_SUFFIXES = (".yaml", ".yml")
_OF_A_STRETCH = ("stations", "signals", "crossings")


def find_projects(paths: Iterable[Path]) -> list[Path]:
    """Each file once, in the order given. A folder with no project stays in the list, to be reported."""
    found = [project for path in paths for project in (_in_folder(path) if path.is_dir() else []) or [path]]
    return list({path.resolve(): path for path in found}.values())


def _in_folder(folder: Path) -> list[Path]:
    with suppress(OSError):
        files = sorted(
            p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and not p.name.startswith(".")
        )
        return [file for file in files if _is_project(file)]
    return []


def _is_project(path: Path) -> bool:
    """Shared settings and norm profiles say nothing of a stretch. An unreadable file is not passed over."""
    try:
        root = read_extended(path)
    except InputError:
        return True
    return any(root.get(key) for key in _OF_A_STRETCH)
