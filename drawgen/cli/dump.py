"""drawgen dump"""

from pathlib import Path
from typing import Annotated

import typer

from drawgen.cli.report import BAD_INPUT
from drawgen.errors import DrawgenError


def dump(file: Annotated[Path, typer.Argument(metavar="FILE.dxf", help="Any DXF.", readable=False)]) -> None:
    """Print a drawing as stable text, for git's textconv."""
    # Imported here, so that other commands do not pay for ezdxf.
    from drawgen.review.dump import dump_lines

    try:
        typer.echo("\n".join(dump_lines(file)))
    except DrawgenError as error:
        typer.echo(error, err=True)
        raise typer.Exit(BAD_INPUT) from None
