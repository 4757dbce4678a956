import zipfile
from io import BytesIO

from python_calamine import CalamineWorkbook

from drawgen.geometry.paper import Listing
from drawgen.writers.xlsx import write_xlsx
from tests.projects import AWKWARD_TEXT


def test_text_stays_text():
    typed = ["=1+1", "+7", "{=A1}", "007", "1/11", "http://example.org", "<r><t>x</t></r>", "<b>&amp;"]
    data = write_xlsx(
        ["=2+2"], [Listing("Лист", (("=A", 20), ("n", 10)), tuple((text, 3) for text in typed))]
    )
    rows = CalamineWorkbook.from_filelike(BytesIO(data)).get_sheet_by_index(0).to_python()
    assert rows == [["=2+2", ""], ["", ""], ["=A", "n"], *([text, 3] for text in typed)]
    with zipfile.ZipFile(BytesIO(data)) as archive:
        assert b"<f" not in archive.read("xl/worksheets/sheet1.xml")


def test_the_workbook_holds_the_specification_cabinets_and_cables(built):
    book = CalamineWorkbook.from_path(built.files[3])
    specification, cabinets, cables = (
        book.get_sheet_by_name(n).to_python() for n in ("Спецификация", "Шкафы", "Кабели")
    )
    assert specification[0][0] == AWKWARD_TEXT
    assert [row[6] for row in specification if row[2] == "КПТШ-515*"] == [4]
    assert ["КПТ", "Кодовый путевой трансмиттер", "КПТШ-515*", 1, "", "РШ 1", "Омп1"] in cabinets
    # The schedule and the specification agree on the length of cable.
    scheduled = sum(row[5] for row in cables if isinstance(row[0], float))
    assert scheduled == sum(row[6] for row in specification if str(row[1]).startswith("Кабель"))
