"""The command line. Exit 0: done. 1: done, and the answer is no. 2: bad input or usage."""

import io
import sys

import typer

from drawgen.cli.build import build
from drawgen.cli.check import check
from drawgen.cli.schemes import schemes

app = typer.Typer(
    help="Designs the signalling of a railway stretch and draws its standard sheets.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for command in (build, check, schemes):
    app.command()(command)


def main() -> None:
    # Results are UTF-8 whatever the locale: a Windows pipe would otherwise garble the Cyrillic.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    app(prog_name="drawgen")
