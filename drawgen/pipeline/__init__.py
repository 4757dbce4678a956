"""The one way through: file, project, design, sheets, bytes."""

import json
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from drawgen.design.designer import make_design
from drawgen.design.model import Design
from drawgen.design.result import design_result
from drawgen.pipeline.outputs import replace_files
from drawgen.project.reader import Project, read_project
from drawgen.schemes.registry import built_in_registry


@dataclass(frozen=True)
class Built:
    """What `build` made: the design, its result JSON with `sheets`, and the files."""

    design: Design
    result: dict[str, Any]
    files: tuple[Path, ...]


def load(path: str | PathLike[str]) -> Project:
    """Read and validate a project file. Raises InputError with every fault found."""
    return read_project(Path(path), built_in_registry().name_for)


def design(project: Project) -> Design:
    """Work out the design and check it. Raises InputError for input that cannot be designed."""
    return make_design(project, built_in_registry())


def build(path: str | PathLike[str], out_dir: str | PathLike[str] = "out") -> Built:
    """Write `x.dxf`, `x.pdf` and `x.json` for the project `x.yaml`: all three, or none."""
    built, contents = render(Path(path), Path(out_dir))
    replace_files(contents)
    return built


def render(path: Path, out_dir: Path) -> tuple[Built, dict[Path, bytes]]:
    """All that `build` does, short of writing."""
    made = design(load(path))
    # Imported here, so that loading and checking do not pay for the drawing libraries.
    from drawgen.sheets.drawing_set import draw_set
    from drawgen.writers.dxf import write_dxf
    from drawgen.writers.pdf import write_pdf

    drawing, dxf = draw_set(made), made.project.file.dxf
    sheets = [
        {"number": p.number, "kind": p.kind, "format": p.format.name, "title": p.title} for p in drawing.pages
    ]
    result = design_result(made) | {"sheets": sheets}
    contents = {
        out_dir / f"{path.stem}.dxf": write_dxf(drawing, dxf.style, dxf.font),
        out_dir / f"{path.stem}.pdf": write_pdf(drawing),
        out_dir / f"{path.stem}.json": json_text(result).encode(),
    }
    return Built(made, result, tuple(contents)), contents


def json_text(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, indent=2) + "\n"
