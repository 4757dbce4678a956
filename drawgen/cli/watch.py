"""drawgen watch"""

from contextlib import suppress
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING, Annotated

import typer

from drawgen.cli.report import refusing, tally
from drawgen.errors import InputError, Place

if TYPE_CHECKING:
    from drawgen.preview.snapshot import Snapshot


def watch(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A project file.", readable=False)],
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="On 127.0.0.1; default: 8520, or a free one if that is taken."),
    ] = None,
) -> None:
    """Serve a preview of the sheets that refreshes on each save. Ctrl+C stops it."""
    with refusing():
        if not path.is_file():
            raise InputError.at(Place(str(path)), "there is no such file; name one project's .yaml file")
        with suppress(KeyboardInterrupt):
            _serve(path, port)


def _serve(path: Path, port: int | None) -> None:
    # Imported here, so that the other commands do not pay for the server and the drawing libraries.
    from drawgen.preview.follower import Follower
    from drawgen.preview.server import serving
    from drawgen.preview.snapshot import Board

    board = Board(path)
    with serving(board, port) as address:
        typer.echo(f"Preview at {address} (Ctrl+C stops it)")
        for snapshot in Follower(path, Event()).snapshots():
            board.post(snapshot)
            typer.echo(_outcome(snapshot), err=snapshot.failed)


def _outcome(snapshot: "Snapshot") -> str:
    sheets = snapshot.sheets
    if snapshot.failed or sheets is None:
        return snapshot.crash or "\n".join(map(str, snapshot.faults))
    return f"{snapshot.path}: {len(sheets.drawing.pages)} sheets, {tally(sheets.design.findings)}"
