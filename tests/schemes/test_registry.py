from collections import Counter

import pytest

from drawgen.schemes.facts import example_facts
from drawgen.schemes.loading import load_registry
from tests.projects import column

REGISTRY = load_registry()
ALIASES = dict(
    zip(
        "O Oi Om Omz Op1 Op2 Omp1 Omp2 Omzp1 Omzp2 R P Pch Pn Po Ps".split(),
        "О Ои Ом Омз Оп1 Оп2 Омп1 Омп2 Омзп1 Омзп2 Р П Пч Пн По Пс".split(),
        strict=True,
    )
)


def devices(result, cabinet):
    return column(column(result["cabinets"], "name", "items")[cabinet], "designation", "device")


@pytest.mark.parametrize(("alias", "name"), ALIASES.items())
def test_a_type_is_found_by_name_or_alias(alias, name):
    assert REGISTRY.find(alias.upper()).name == REGISTRY.find(name.lower()).name == name


@pytest.mark.parametrize("name", REGISTRY.schemes)
@pytest.mark.parametrize(("traction", "barriers"), [("dc", False), ("ac", True), ("none", False)])
def test_every_list_is_whole_and_says_where_it_comes_from(name, traction, barriers):
    installation = REGISTRY.install(name, example_facts(REGISTRY.schemes[name], traction, barriers=barriers))
    for cabinet in installation.cabinets:
        assert len(cabinet.items) >= (10 if cabinet.kind == "relay" else 1)
        assert max(Counter(item.designation for item in cabinet.items).values()) == 1
        for item in cabinet.items:
            assert bool(item.source) == (item.basis == "source"), item
            assert REGISTRY.family(item.device), item


def test_traction_chooses_the_frequency_and_its_devices(result):
    direct, alternating = (set(devices(result(traction=kind), "РШ 5").values()) for kind in ("dc", "ac"))
    assert {"ПОБС-3А", "ЗБФ-1"} <= direct - alternating
    assert {"ПЧ50/25-100", "ФП-25", "АВМ"} <= alternating - direct


def test_the_cabinet_holds_the_point_s_own_transmitter(result):
    made = result()
    assert (devices(made, "РШ 1")["КПТ"], devices(made, "РШ 3")["КПТ"]) == ("КПТШ-515", "КПТШ-715")


def test_barriers_add_their_relays_and_double_the_battery(result):
    lights, barriers = (result(crossings=[{"at": "14+000", "attended": flag}]) for flag in (False, True))
    assert {"ОШ", "ЗШ", "ВМ", "З1О"} <= devices(barriers, "РШ 14+000").keys() - devices(
        lights, "РШ 14+000"
    ).keys()
    assert [list(devices(made, "БШ 14+000").values()).count("АБН-72") for made in (lights, barriers)] == [
        1,
        2,
    ]
