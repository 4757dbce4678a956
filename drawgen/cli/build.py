"""drawgen build"""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drawgen.cli.report import BAD_INPUT, NO, Out, Paths, finding_line, has_error, tally
from drawgen.pipeline.discovery import find_projects

if TYPE_CHECKING:
    from drawgen.pipeline.batch import Outcome


def build(
    paths: Paths,
    out: Out = Path("out"),
    jobs: Annotated[int | None, typer.Option(min=1, help="Cores to use; default: all.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on an error finding.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 if DIR is out of date.")
    ] = False,
    a3: Annotated[bool, typer.Option("--a3", help="Keep to sheets no larger than A3.")] = False,
    by_format: Annotated[
        bool, typer.Option("--by-format", help="Also write one PDF a paper format.")
    ] = False,
) -> None:
    """Write x.dxf, x.pdf, x.json and x.xlsx for each project x.yaml, and a folder's line specification."""
    from drawgen.pipeline.batch import Options, build_all, line_name

    lines = {path: found for path in paths if path.is_dir() and len(found := find_projects([path])) > 1}
    names = {path: path.stem for path in find_projects(paths)} | {
        folder: line_name(folder) for folder in lines
    }
    status, by_name = 0, dict[str, Path]()
    for path, name in names.items():
        # Letter case does not keep two files apart on Windows.
        if (first := by_name.setdefault(name.casefold(), path)) != path:
            typer.echo(
                f"{path}:1: its drawings would overwrite those of {first}; rename one of the two", err=True
            )
            status = BAD_INPUT
    projects = [path for path in by_name.values() if path not in lines]
    lines = {folder: members for folder, members in lines.items() if folder in by_name.values()}
    outcomes = build_all(projects, lines, Options(out, check, a3, by_format), jobs or _cores())
    for outcome in _with_progress(outcomes, len(by_name)):
        print("\n".join(_lines(outcome, check=check)), file=sys.stderr if outcome.error else sys.stdout)
        failed = outcome.stale or (strict and has_error(outcome.findings))
        status = max(status, BAD_INPUT if outcome.error else NO if failed else 0)
    raise typer.Exit(status)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _with_progress(outcomes: "Iterator[Outcome]", total: int) -> "Iterable[Outcome]":
    if total == 1 or not sys.stderr.isatty():
        yield from outcomes
        return
    from rich.console import Console
    from rich.progress import Progress

    # No refresh thread: the workers are forked while the bar is up.
    console = Console(stderr=True, soft_wrap=True, markup=False, highlight=False)
    with Progress(
        console=console, transient=True, auto_refresh=False, redirect_stdout=sys.stdout.isatty()
    ) as progress:
        yield from progress.track(outcomes, total=total, description="Building")


def _lines(outcome: "Outcome", *, check: bool) -> Iterator[str]:
    yield from map(finding_line, outcome.findings)
    files = ", ".join(map(str, outcome.files))
    if outcome.error:
        yield outcome.error
    elif check:
        yield from [f"{file}: out of date; run drawgen build" for file in outcome.stale] or [
            f"{outcome.source}: up to date"
        ]
    elif outcome.formats:
        sheets, a4 = (sum(entry[key] for entry in outcome.formats) for key in ("sheets", "a4_equivalent"))
        paper = ", ".join(f"{entry['sheets']} × {entry['format']}" for entry in outcome.formats)
        yield f"{outcome.source}: {sheets} sheets ({paper}; {a4} in A4), {tally(outcome.findings)}: {files}"
    else:
        yield f"{outcome.source}: the line's specification: {files or 'nothing to list'}"
