import json
import subprocess
from pathlib import Path

import pytest

from tests.projects import PLAIN, write


@pytest.fixture
def diff(cli):
    """The JSON report, with the exit status under «exit»."""

    def run(*arguments):
        done = cli("diff", *arguments, "--format", "json")
        assert done.exit_code != 2, done.stderr
        return json.loads(done.stdout) | {"exit": done.exit_code}

    return run


@pytest.fixture
def edited(diff):
    """The report on old.yaml against new.yaml, which is the same project with some keys changed."""

    def run(base=PLAIN, *options, **changes):
        return diff(write(Path("old.yaml"), base), write(Path("new.yaml"), base, **changes), *options)

    return run


@pytest.fixture
def git(cli, monkeypatch, tmp_path):
    """Runs git in a new repository, which is the current folder."""
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "test")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "test@example.invalid")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "no-config"))

    def run(*arguments):
        return subprocess.run(["git", *arguments], check=True, capture_output=True, encoding="utf-8").stdout

    (tmp_path / "repository").mkdir()
    monkeypatch.chdir(tmp_path / "repository")
    run("init", "-q", "-b", "main")
    return run


@pytest.fixture
def commit(git):
    def run():
        git("add", "-A")
        git("commit", "-q", "-m", "Change")

    return run
