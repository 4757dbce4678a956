"""The command line. Exit 0: done. 1: done, and the answer is no. 2: bad input or usage."""

import gc
import io
import sys
from typing import Annotated

import typer

from drawgen.cli.build import build
from drawgen.cli.check import check
from drawgen.cli.diff import diff
from drawgen.cli.dump import dump
from drawgen.cli.schemes import schemes
from drawgen.cli.starting import export, init, schema, symbols
from drawgen.cli.watch import watch

app = typer.Typer(
    help="Designs the signalling of a railway stretch and draws its standard sheets.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for command in (init, build, check, watch, diff, dump, schemes, symbols, schema):
    app.command()(command)
app.add_typer(export, name="export")


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"drawgen {version('drawgen')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    # Results are UTF-8 whatever the locale: a Windows pipe would otherwise garble the Cyrillic.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # A build makes a great many objects and hardly any garbage, and at exit nothing needs collecting.
    gc.freeze()
    gc.set_threshold(200_000)
    try:
        app(prog_name="drawgen")
    finally:
        gc.freeze()
