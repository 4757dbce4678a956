import shutil

from drawgen.geometry.kit import built_in_kit
from drawgen.preview import follower
from tests.projects import write


def titled(designation):
    return {"title": {"designation": designation}}


def failed(state):
    return state["errors"]


def test_a_save_in_place_gives_fresh_sheets(start, path):
    client = start(write(path, **titled("ONE")))
    write(path, **titled("TWO"))
    client.titled("TWO")
    assert b">TWO<" in client.get("/sheets/1.svg").body


def test_saves_by_rename_are_followed_time_after_time(start, path):
    client = start(write(path))
    for name in ("ONE", "TWO"):
        write(path.with_suffix(".tmp"), **titled(name)).replace(path)
        assert client.titled(name)["errors"] == []


def test_a_folder_that_is_removed_and_put_back_is_followed(start, path):
    client = start(write(path))
    shutil.rmtree(path.parent)
    assert client.until(failed)["stale"]
    write(path, **titled("BACK"))
    assert client.titled("BACK")["errors"] == []


def test_a_file_that_the_project_comes_to_extend_is_followed(start, path, tmp_path):
    client = start(write(path))
    office = write(tmp_path / "common/office.yaml", titled("ONE"))
    write(path, extends="../common/office.yaml")
    client.titled("ONE")
    write(office, titled("TWO"))
    assert client.titled("TWO")["errors"] == []


def test_a_profile_is_followed(start, path):
    profile = write(path.with_name("own.yaml"), {"name": "ONE"})
    client = start(write(path, norms="own.yaml"))
    write(profile, {"name": "ONE", "nonsense": 1})
    assert client.until(failed)["errors"][0]["place"] == f"{profile}:2"


def test_a_table_is_followed(start, path):
    table = write(path, crossings="crossings.csv").with_name("crossings.csv")
    table.write_text("ordinate\n14+000\n")
    client = start(path)
    table.write_text("ordinate\n14+100\n")
    assert client.until(lambda state: "crossing 14+100" in str(state["sheets"]))["errors"] == []


def test_a_new_file_in_the_office_folder_is_noticed(start, path):
    write(path.parent / "office/norms/own.yaml", {"name": "Own"})
    client = start(write(path, office="office"))
    assert client.json("/state")["errors"] == []
    own = write(path.parent / "office/schemes/own.yaml", {"nonsense": 1})
    assert client.until(failed)["errors"][0]["place"] == f"{own}:1"


def test_a_font_is_followed_and_served(start, path):
    font, data = write(path, font="own.ttf").with_name("own.ttf"), built_in_kit().font.faces[0].data
    font.write_bytes(data)
    client = start(path)
    before = client.json("/state")["fonts"]
    font.write_bytes(data + bytes(4))
    after = client.until(lambda state: state["fonts"] != before)["fonts"]
    assert client.get(f"/fonts/{after[0]}").body == font.read_bytes()


def test_an_input_error_keeps_the_last_good_sheets_as_stale(start, path):
    client = start(write(path, **titled("GOOD")))
    good = client.json("/state")
    write(path, speed="fast", **titled("BAD"))
    state = client.until(failed)
    assert [error["place"] for error in state["errors"]] == [f"{path}:1"]
    assert (state["stale"], state["sheets"]) == (True, good["sheets"])
    assert b">GOOD<" in client.get("/sheets/1.svg").body


def test_a_project_that_starts_unreadable_is_mended_in_the_file_that_a_fault_names(start, path, tmp_path):
    office = write(tmp_path / "common/office.yaml", {"nonsense": 1})
    client = start(write(path, extends="../common/office.yaml"))
    state = client.json("/state")
    assert (state["sheets"], state["stale"]) == ([], False)
    assert state["errors"][0]["place"].endswith("office.yaml:1")
    write(office, titled("MENDED"))
    assert client.titled("MENDED")["sheets"]


def test_a_missing_file_is_picked_up_once_it_is_made(start, path, tmp_path):
    client = start(write(path, extends="../later/office.yaml"))
    assert failed(client.json("/state"))
    write(tmp_path / "later/office.yaml", titled("MADE"))
    assert client.titled("MADE")["sheets"]


def test_a_save_made_while_drawing_is_not_lost(start, path, monkeypatch):
    draw = follower.draw_set

    def overtaken(design):
        monkeypatch.undo()
        write(path, **titled("LATE"))
        return draw(design)

    monkeypatch.setattr(follower, "draw_set", overtaken)
    assert start(write(path)).titled("LATE")["version"] > 1


def test_an_unexpected_exception_is_shown_and_the_next_save_works(start, path, monkeypatch):
    client = start(write(path))
    monkeypatch.setattr(follower, "draw_set", lambda design: 1 / 0)
    write(path, speed=100)
    state = client.until(lambda state: state["crash"])
    assert "ZeroDivisionError" in state["crash"]
    assert state["stale"]
    monkeypatch.undo()
    write(path, **titled("AGAIN"))
    assert client.titled("AGAIN")["crash"] is None
