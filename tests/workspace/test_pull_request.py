"""The steps of examples/pull-request.yml, in bash, with stand-ins for the programs they call."""

import os
import subprocess
import sys

import pytest
import yaml

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs bash")


@pytest.fixture
def step(root, tmp_path):
    job = yaml.safe_load((root / "examples/pull-request.yml").read_text("utf-8"))["jobs"]["review"]

    def run(start, programs, **variables):
        for name, body in programs.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
            (tmp_path / name).chmod(0o755)
        script = next(s["run"] for s in job["steps"] if s.get("name", "").startswith(start))
        variables |= {"GITHUB_OUTPUT": "output", "GITHUB_STEP_SUMMARY": "summary"}
        variables["PATH"] = f"{tmp_path}:{os.environ['PATH']}"
        command = ["bash", "-eo", "pipefail", "-c", script]
        return subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True).returncode

    return run


def test_a_failing_diff_posts_nothing(step, tmp_path):
    assert step("Post", {"stackfactors": "exit 2", "gh": "cat > posted"}) == 2
    assert not (tmp_path / "posted").exists()


def test_an_absent_remote_is_said_and_stops_nothing(step, tmp_path):
    assert step("Fetch", {"git": r"printf 'raw/a.dvc\0'", "dvc": "exit 1"}) == 0
    assert not (tmp_path / "output").exists()
    assert step("Post", {"stackfactors": "echo Changes > diff.md", "gh": "cat > posted"}) == 0
    posted = (tmp_path / "posted").read_text()
    assert "Not checked" in posted and posted.endswith("Changes\n")
