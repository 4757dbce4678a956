from threading import Event

import pytest

from drawgen.preview import sources
from drawgen.preview.sources import changed, stamps, wait_for_save
from tests.preview.running import GIVE_UP_S


@pytest.fixture
def office(tmp_path):
    (tmp_path / "office/symbols").mkdir(parents=True)
    (tmp_path / "office/symbols/own.yaml").write_text("a")
    return tmp_path / "office"


@pytest.mark.parametrize("name", ["symbols/own.yaml", "symbols/new.yaml", "font.ttf"])
def test_a_folder_means_the_files_in_it(office, name):
    seen = stamps([office])
    (office / name).write_text("changed")
    assert wait_for_save(seen, Event(), GIVE_UP_S)


def test_neighbours_and_editors_scratch_files_are_no_saves(office):
    seen = stamps([office, office.parent / "p.yaml"])
    for scratch in ("symbols/.own.yaml.swp", "~$table.xlsx", "../other.yaml"):
        (office / scratch).write_text("x")
    assert not wait_for_save(seen, Event(), 0)


def test_a_link_is_followed_to_its_file(office, tmp_path):
    (tmp_path / "link.yaml").symlink_to(office / "symbols/own.yaml")
    seen = stamps([tmp_path / "link.yaml"])
    (office / "symbols/own.yaml").write_text("changed")
    assert changed(seen)


def test_a_save_is_noticed_where_the_system_refuses_to_watch(office, monkeypatch):
    def refuse(*folders, **options):
        (office / "symbols/own.yaml").unlink()
        raise OSError("OS file watch limit reached")

    monkeypatch.setattr(sources, "watch", refuse)
    assert wait_for_save(stamps([office]), Event(), GIVE_UP_S)
