import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from tests.projects import write

ROOT = Path(__file__).parent.parent


def test_a_wheel_carries_its_data_and_works_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    write(tmp_path / "p.yaml")
    code = "from drawgen import build, resources as r; build('p.yaml'); print(r.SYMBOLS); print(r.TEMPLATES)"
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    folders = subprocess.check_output(
        [sys.executable, "-c", code], cwd=tmp_path, env=env, text=True
    ).splitlines()
    assert [Path(folder).is_relative_to(tmp_path.resolve() / "site") for folder in folders] == [True, True]
    assert (tmp_path / "out/p.pdf").read_bytes().startswith(b"%PDF")
