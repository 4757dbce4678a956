import os
import sys

import pytest

from drawgen.pipeline.aside import both


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_the_second_piece_of_work_is_done_in_another_process():
    here, (pid, data) = both(os.getpid, lambda: (os.getpid(), bytes(10**6)), fork=True)
    assert here == os.getpid() != pid
    assert data == bytes(10**6)


@pytest.mark.parametrize("failing", [0, 1])
def test_an_error_on_either_side_is_raised_here(failing):
    work = [lambda: bytes(10**6)] * 2
    work[failing] = lambda: 1 / 0
    with pytest.raises(ZeroDivisionError):
        both(*work, fork=True)
