"""The whole set: every kind of sheet in order, numbered and framed."""

from collections.abc import Iterator
from dataclasses import replace

from drawgen.design.model import Design
from drawgen.errors import Fault, InputError
from drawgen.geometry.kit import built_in_kit, kit, using
from drawgen.geometry.paper import Drawing, Page
from drawgen.geometry.primitives import Primitive, Text
from drawgen.project.model import Title
from drawgen.project.reader import Project
from drawgen.sheets.cabinet_lists import cabinet_sheets
from drawgen.sheets.circuit_tables import circuit_sheets
from drawgen.sheets.crossing import crossing_sheets
from drawgen.sheets.draft import Draft
from drawgen.sheets.frame import draw_frame, form_data
from drawgen.sheets.general import general_sheets
from drawgen.sheets.plan import plan_sheets
from drawgen.sheets.situation import situation_sheets
from drawgen.sheets.specification import specification_sheets
from drawgen.sheets.timing import timing_sheets
from drawgen.sheets.wording import Wording

_AFTER_GENERAL = (
    plan_sheets,
    circuit_sheets,
    crossing_sheets,
    situation_sheets,
    timing_sheets,
    cabinet_sheets,
    specification_sheets,
)


def draw_set(design: Design) -> Drawing:
    with using(built_in_kit()):
        return _draw(design)


def _draw(design: Design) -> Drawing:
    _check_letters(design.project)
    file = design.project.file
    words = Wording(file.language)
    drafts = [draft for sheets in _AFTER_GENERAL for draft in sheets(design, words)]
    drafts = [*general_sheets(design, words, drafts), *drafts]
    fields = _title_fields(design, words)
    pages = []
    for number, draft in enumerate(drafts, 1):
        # ГОСТ Р 21.101 gives the count of sheets on the first one only.
        own = {"title": draft.title, "sheet": str(number), "sheets": str(len(drafts)) if number == 1 else ""}
        frame = draw_frame(draft.format, draft.form, fields | own | _revisions(file.title, draft.form), words)
        pages.append(Page(number, draft.kind, draft.title, draft.format, (*frame, *_numbered(draft, number))))
    title = ". ".join(part for part in (file.title.designation, fields["stretch"]) if part)
    return Drawing(title, file.title.organisation, file.language, tuple(pages), kit())


def _check_letters(project: Project) -> None:
    faults = [
        Fault(place, f"the font has no character «{char}» (U+{ord(char):04X}); write the text without it")
        for text, place in project.printed_texts()
        for char in kit().font.lacks(text)
    ]
    if faults:
        raise InputError(faults)


def _title_fields(design: Design, words: Wording) -> dict[str, str]:
    title, stretch = design.project.file.title, design.stretch
    fields = {key: getattr(title, key) for key in ("designation", "project", "organisation", "stage")}
    fields["stretch"] = words(
        "form.stretch", first=stretch.first.station.name, last=stretch.last.station.name
    )
    people = [(person.role, person.name, person.date) for person in title.people]
    for row, cells in enumerate(people or [(role, "", "") for role in words.raw("form.roles")], 1):
        fields |= {f"{key}{row}": cell for key, cell in zip(("role", "name", "date"), cells, strict=True)}
    return fields


def _revisions(title: Title, form: int) -> dict[str, str]:
    """The latest changes, as many as the form has rows for. They fill it from the bottom up."""
    rows = sum(
        cell.get("field", "").startswith("revision_number") for cell in form_data(f"form{form}")["cells"]
    )
    latest = enumerate(title.revisions[max(0, len(title.revisions) - rows) :], 1)
    return {f"revision_{key}{row}": cell for row, revision in latest for key, cell in revision}


def _numbered(draft: Draft, number: int) -> Iterator[Primitive]:
    for primitive in draft.primitives:
        if isinstance(primitive, Text) and primitive.text in draft.neighbours:
            template, step = draft.neighbours[primitive.text]
            yield replace(primitive, text=template.format(sheet=number + step))
        else:
            yield primitive
