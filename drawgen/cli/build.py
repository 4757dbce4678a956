"""drawgen build"""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from drawgen.cli.report import BAD_INPUT, NO, Paths, finding_line, has_error, tally
from drawgen.errors import DrawgenError
from drawgen.pipeline import render
from drawgen.pipeline.discovery import find_projects
from drawgen.pipeline.outputs import replace_files, stale_files


@dataclass(frozen=True)
class Outcome:
    status: int
    text: str


def build(
    paths: Paths,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="Where to write.")] = Path("out"),
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Projects built at once; default: one a core.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on an error finding.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 if DIR is out of date.")
    ] = False,
) -> None:
    """Write x.dxf, x.pdf and x.json for each project x.yaml."""
    status = 0
    by_name: dict[str, Path] = {}
    for path in find_projects(paths):
        # Letter case does not keep two files apart on Windows.
        first = by_name.setdefault(path.stem.casefold(), path)
        if first != path:
            typer.echo(
                f"{path}:1: its drawings would overwrite those of {first}; rename one of the two", err=True
            )
            status = BAD_INPUT
    work = partial(_build_one, out=out, strict=strict, check=check)
    for outcome in _run(work, list(by_name.values()), jobs or os.cpu_count() or 1):
        typer.echo(outcome.text, err=outcome.status == BAD_INPUT)
        status = max(status, outcome.status)
    raise typer.Exit(status)


def _run(work: Callable[[Path], Outcome], projects: Sequence[Path], jobs: int) -> Iterator[Outcome]:
    jobs = min(jobs, len(projects))
    if jobs == 1:
        yield from map(work, projects)
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(work, projects)


def _build_one(path: Path, *, out: Path, strict: bool, check: bool) -> Outcome:
    try:
        built, contents = render(path, out)
        if not check:
            replace_files(contents)
    except DrawgenError as error:
        return Outcome(BAD_INPUT, str(error))
    findings = built.design.findings
    lines, failed = [finding_line(finding) for finding in findings], strict and has_error(findings)
    if check:
        stale = stale_files(contents)
        lines += [f"{file}: out of date; run drawgen build" for file in stale] or [f"{path}: up to date"]
        failed = failed or bool(stale)
    else:
        files = ", ".join(map(str, built.files))
        lines.append(f"{path}: {len(built.result['sheets'])} sheets, {tally(findings)}: {files}")
    return Outcome(NO if failed else 0, "\n".join(lines))
