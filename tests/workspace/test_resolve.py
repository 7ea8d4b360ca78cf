"""Two analysts each add an invented report on a branch of their own."""

from pathlib import Path

import pytest

import stackfactors
from folders import contents


@pytest.fixture
def branch(small, git):
    def commit(name, change):
        git("checkout", "-qb", name, "main")
        change()
        stackfactors.run()
        Path("dvc.lock").write_text(f"schema: '2.0'\n# {name}\n")
        git("add", "-A")
        git("commit", "-qm", name)

    git("add", "-A")
    git("commit", "-qm", "Start")
    return commit


def test_generated_files_are_rebuilt_from_both_reports(branch, git, dvc, cli, add_report, lead):
    branch("one", lambda: add_report("raw/reports/110", 20, 30))
    branch("two", lambda: add_report("raw/reports/111", 40, 50))
    assert "curated/factors.csv" in git("merge", "one", check=False).stdout
    assert cli("status").code == 1

    result = cli("resolve")
    assert (result.code, "warning" in result.err) == (0, False), result.err
    git("commit", "-qm", "Merge")
    assert git("status", "--porcelain").stdout == ""
    assert lead() == pytest.approx((0.025 + 0.045) / 2)
    assert stackfactors.status().build_current
    assert dvc("status").stdout.split() == ["stamp:", "always", "changed"]


def test_a_real_conflict_stops_it_even_if_staged(small, git, cli):
    text = Path("params.yaml").read_text("utf-8")
    git("add", "-A")
    git("commit", "-qm", "Start")
    for name in ("3", "4"):
        git("checkout", "-qb", name, "main")
        Path("params.yaml").write_text(text.replace("min_runs: 2", f"min_runs: {name}"), "utf-8")
        git("commit", "-qam", name)
    git("merge", "3", check=False)
    before = contents(small / "curated")
    for _ in range(2):
        result = cli("resolve")
        assert (result.code, "params.yaml: both branches" in result.err) == (2, True)
        git("add", "params.yaml")
    assert contents(small / "curated") == before


def test_it_needs_a_repository(workspace, cli):
    result = cli("resolve")
    assert (result.code, "kept in git" in result.err) == (2, True)
