from contextlib import ExitStack

import pytest

from tests.preview.running import running


@pytest.fixture
def path(tmp_path):
    return tmp_path / "project" / "p.yaml"


@pytest.fixture
def start():
    """Starts the preview of a file and gives a client, once the first state is posted."""
    with ExitStack() as stack:
        yield lambda path: stack.enter_context(running(path))
