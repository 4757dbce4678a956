"""Writing a set of files so that a failure leaves the earlier set whole."""

import os
import shutil
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from drawgen.errors import OutputError

Contents = Mapping[Path, bytes | None]
"""None is for a file that must no longer exist."""


def replace_files(contents: Contents) -> None:
    """Write every file beside its target, then swap them in; if one swap fails, undo the others."""
    staged = {target: target.with_name(f".{os.urandom(8).hex()}.new") for target in contents}
    backups = {target: new.with_suffix(".old") for target, new in staged.items()}
    try:
        for target, data in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            if data is not None:
                staged[target].write_bytes(data)
            if target.is_file():
                shutil.copy2(target, backups[target])
        with ExitStack() as undo:
            for target, data in contents.items():
                target.unlink() if data is None else staged[target].replace(target)
                undo.callback(_restore, target, backups[target])
            undo.pop_all()
    except OSError as error:
        advice = "close it in other programs, or choose another folder; the earlier files are unchanged"
        raise OutputError(f"{target}: cannot be written ({error.strerror}); {advice}") from None
    finally:
        for leftover in (*staged.values(), *backups.values()):
            with suppress(OSError):
                leftover.unlink()


def _restore(target: Path, backup: Path) -> None:
    if backup.exists():
        backup.replace(target)
    else:
        target.unlink()


def stale_files(contents: Contents) -> list[Path]:
    """Those that are missing, unreadable or different."""
    return [target for target, data in contents.items() if _read(target) != data]


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def create_files(contents: Mapping[Path, bytes]) -> None:
    """For files that a person goes on to edit, which must never be written over."""
    if taken := next((target for target in contents if os.path.lexists(target)), None):
        raise OutputError(f"{taken}: exists already and is left as it is; choose another name")
    replace_files(contents)
