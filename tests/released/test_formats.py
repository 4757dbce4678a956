"""Files of released format versions open, whole, in every later release. They are never edited."""

from pathlib import Path

import drawgen
from tests.projects import column, found

FIRST = Path(__file__).parent / "format-1"


def test_a_coded_project_with_its_office(tmp_path):
    result = drawgen.build(FIRST / "coded.yaml", tmp_path).result
    assert column(result["signals"], "name", "type")["3а"] == "Ох"
    assert column(result["circuits"], "name", "length_m")["1АП"] == 1490
    items = column(result["cabinets"], "name", "items")
    assert {"КД", "ТО2"} <= {item["designation"] for item in items["РШ 3а"]}
    assert column(items["РШ 1"], "designation", "quantity")["Х"] == 2
    assert (result["crossings"][0]["notice_s"], len(result["situations"])) == (45, 1)
    assert found(result, "key-unused") == []


def test_an_abtc_project_with_a_table(tmp_path):
    result = drawgen.build(FIRST / "abtc.yaml", tmp_path).result
    assert column(result["signals"], "name", "at") == {"1": "12+000", "2": "12+500"}
    assert column(result["circuits"], "feed_at", "carrier_hz")["13+200"] == 420


def test_a_project_without_block(tmp_path):
    full, short = drawgen.build(FIRST / "none.yaml", tmp_path).result["crossings"]
    assert (full["type"], short["type"], full["notice_s"]) == ("ПСЦНББ", "ПУС", 35)
    assert full["timers"] == {"first_s": 30, "second_s": 8, "section_s": 45, "train_s": 120}
