import io
import subprocess
import sys

import pytest

from stackfactors.workspace.parallel import work_through


@pytest.mark.parametrize("terminal", [True, False])
def test_only_a_terminal_gets_a_progress_bar(monkeypatch, terminal):
    screen = io.StringIO()
    monkeypatch.setattr(screen, "isatty", lambda: terminal)
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setenv("TERM", "xterm")
    assert list(work_through(abs, [-1, -2], 1, "Reading")) == [1, 2]
    assert ("Reading" in screen.getvalue()) == terminal


def test_workers_end_when_their_parent_is_killed():
    program = (
        "import time; from stackfactors.workspace.parallel import work_through\n"
        "for _ in work_through(time.sleep, [0, 100, 100], 2, ''): print(flush=True)"
    )
    parent = subprocess.Popen(
        [sys.executable, "-c", program], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    assert parent.stdout.readline()
    parent.kill()
    # The workers hold the pipe too, so it closes only when they have ended.
    assert parent.communicate(timeout=60)[0] == b""
