"""The tables and notes of a crossing's sheet."""

from collections.abc import Iterator

from drawgen.design.model import Crossing, Design, Site
from drawgen.design.numbers import down, up
from drawgen.sheets.naming import equipment, scheme_remarks
from drawgen.sheets.table import Table, blank_table, notes
from drawgen.sheets.wording import Wording


def crossing_tables(design: Design, words: Wording, site: Site, crossing: Crossing) -> list[Table]:
    data = blank_table("crossing-data", words, words("crossing.data.title"))
    rows = (
        data.row(crossing.id, words(f"crossing.data.{key}"), words.value(value))
        for key, value in _data(design, words, crossing)
    )
    return [
        data.filled(rows),
        _approaches(words, crossing),
        _cables(words, site),
        notes("", list(_notes(design, words, site, crossing))),
    ]


def _data(design: Design, words: Wording, crossing: Crossing) -> Iterator[tuple[str, object]]:
    given, timing, norms = crossing.given, crossing.timing, design.project.norms.crossing
    yield "at", crossing.ordinate
    yield "type", crossing.type
    yield "equipment", equipment(crossing, words)
    yield "width", given.width
    if given.boom:
        yield "boom", given.boom
    yield "setback", timing.setback
    yield "length", timing.length
    yield "notice", up(timing.notice, 2)
    if given.attended:
        yield (
            "barrier_start",
            f"{words.value(norms.barrier_start_least)}–{words.value(norms.barrier_start_most)}",
        )


def _approaches(words: Wording, crossing: Crossing) -> Table:
    table = blank_table("approaches", words, words("crossing.approaches"))
    rows = []
    for approach in crossing.approaches:
        cells = (
            approach.route.track.numeral,
            words(f"routes.{approach.route.key}"),
            approach.speed,
            approach.required,
            words("crossing.from_station") if approach.actual is None else approach.actual,
            approach.sections,
            approach.time and down(approach.time, 2),
            approach.delay or None,
        )
        rows.append(table.row(crossing.id, *map(words.value, cells)))
    return table.filled(rows)


def _cables(words: Wording, site: Site) -> Table:
    """In two halves side by side, since a crossing may have a score of cables."""
    table = blank_table("cables", words, words("crossing.cables"))
    entries = [
        (
            words(f"cables.long.{cable.kind}", target=cable.target),
            str(cable.length),
            words("cables.cores", cores=cable.cores, spare=cable.spare),
        )
        for cable in site.cables
    ]
    half = (len(entries) + 1) // 2
    pairs = zip(entries[:half], [*entries[half:], ("", "", "")], strict=False)
    return table.filled(table.row(site.owner.id, *left, *right) for left, right in pairs)


def _notes(design: Design, words: Wording, site: Site, crossing: Crossing) -> Iterator[str]:
    yield words("crossing.notes.method", source=design.project.norms.sources.notice)
    for guard in crossing.guards:
        if guard.is_block_signal:
            yield words(
                "crossing.notes.serves", route=words(f"routes.{guard.route.key}").lower(), name=guard.name
            )
    for mast in crossing.combined:
        yield words("crossing.notes.combined", name=mast.name)
    yield from scheme_remarks(design, [site])
    if any(crossing.at in (circuit.start, circuit.end) for circuit in design.circuits):
        yield words("crossing.notes.joints")
