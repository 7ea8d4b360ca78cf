"""A run replaces curated/ as a whole, or not at all."""

import errno
import sys
from pathlib import Path

import pytest

import stackfactors
from folders import contents, differing, run_after
from stackfactors.workspace import swap
from stackfactors.workspace.storage import write_files

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")
KILL_AT_SWAP = """
import os, signal
from stackfactors.workspace import swap
swap._exchange = lambda *folders: os.kill(os.getpid(), signal.SIGKILL)
"""
STOP_AT_FILE = """
import os, signal
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job would ignore it
real = os.replace
def stopping(source, target):
    real(source, target)
    if str(target).endswith({name!r}):
        os.kill(os.getpid(), signal.{signal})
os.replace = stopping
"""
FULL_DISK = """
import errno, os
real = os.fsync
def full(file, written=[]):
    written.append(file)
    if len(written) == 20:
        raise OSError(errno.ENOSPC, "No space left on device")
    real(file)
os.fsync = full
"""
FAULTS = {
    "killed among the tables": STOP_AT_FILE.format(name="lineage.csv", signal="SIGKILL"),
    "killed with all but the swap done": KILL_AT_SWAP,
    "Ctrl-C": STOP_AT_FILE.format(name="partial/records.csv", signal="SIGINT"),
    "a full disk": FULL_DISK,
}


@posix
@pytest.mark.parametrize("fault", FAULTS)
def test_a_run_that_is_cut_short_changes_no_table(small, add_report, lead, fault):
    old = contents(small / "curated")
    add_report("raw/reports/110")
    result = run_after(FAULTS[fault], small, "run")
    assert result.returncode != 0 and "Traceback" not in result.stderr
    assert differing(contents(small / "curated"), old) == []
    assert not stackfactors.status().current

    stackfactors.run()
    assert lead() == pytest.approx(0.025)
    assert stackfactors.status().build_current
    assert not list(small.glob(".*.partial"))


def test_a_report_edited_during_the_run_is_not_vouched_for(small, add_report):
    old, results = contents(small / "curated"), add_report("raw/reports/110") / "results.csv"

    def meddle(step):
        if step.stage == "derive":
            results.write_text(results.read_text().replace("20", "40"))

    with pytest.raises(stackfactors.InputError, match="changed while the run"):
        stackfactors.run(progress=meddle)
    assert differing(contents(small / "curated"), old) == []


def test_a_run_shows_its_progress_and_says_what_changed(small, add_report, cli):
    add_report("raw/reports/110")
    result = cli("run")
    assert "[1/9] Reading the test reports" in result.err
    for words in ("Report 110 is new, and is rated", "Factors: 1 added.", "build/report.html"):
        assert words in result.out
    again = cli("run")
    assert (again.err, "none of them changed" in again.out) == ("", True)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """On a disk that cannot exchange two folders in one step."""
    monkeypatch.setattr(swap, "_exchange", lambda *folders: False)
    write_files({tmp_path / "tables/a": "old", tmp_path / "tables/b": "old"})
    return tmp_path / "tables"


def rebuild(folder):
    with swap.rebuilding(folder) as aside:
        write_files({aside / "a": "new"})
        (aside / "b").unlink()
        assert contents(folder) == {"a": b"old", "b": b"old"}


def refuse_renames(monkeypatch, error, name):
    real = Path.rename

    def rename(path, target):
        if name in path.name:
            raise OSError(error, "refused")
        return real(path, target)

    monkeypatch.setattr(Path, "rename", rename)


def test_two_renames_do_the_same(folder):
    rebuild(folder)
    assert contents(folder.parent) == {"tables/a": b"new"}


def test_a_death_between_the_two_renames_is_mended(folder):
    folder.rename(folder.with_name(".tables.old.partial"))
    rebuild(folder)
    assert contents(folder.parent) == {"tables/a": b"new"}


@pytest.mark.parametrize("name", ["tables", ".new."])
def test_a_table_that_excel_holds_open_changes_nothing(folder, monkeypatch, name):
    refuse_renames(monkeypatch, errno.EACCES, name)
    with pytest.raises(PermissionError):
        rebuild(folder)
    assert contents(folder.parent) == {"tables/a": b"old", "tables/b": b"old"}


def test_a_folder_that_cannot_be_moved_is_refilled(folder, monkeypatch):
    refuse_renames(monkeypatch, errno.EXDEV, "tables")
    rebuild(folder)
    assert contents(folder.parent) == {"tables/a": b"new"}
