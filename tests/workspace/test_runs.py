"""Whole runs: the same bytes, no network, and no damage from a kill, a full disk or bad input."""

import shutil
import sys

import pytest
from filelock import FileLock

from folders import contents, differing, run_after
from stackfactors.workspace.runner import LOCK

NO_NETWORK = """
import os, sys
def watch(event, arguments):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname"):
        print("network:", event, arguments, file=sys.stderr, flush=True)
        os._exit(70)
sys.addaudithook(watch)
"""
KILL = """
import os, signal
real, calls = os.{call}, []
def dying(*arguments):
    calls.append(1)
    if len(calls) == {nth}:
        os.kill(os.getpid(), signal.SIGKILL)
    return real(*arguments)
os.{call} = dying
"""
SMALL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


@pytest.fixture(scope="module")
def built(root, tmp_path_factory):
    """A full run from raw/ alone, in a process that dies if it reaches for the network."""
    folder = tmp_path_factory.mktemp("built")
    shutil.copytree(root / "raw", folder / "raw")
    shutil.copy(root / "params.yaml", folder)
    result = run_after(NO_NETWORK, folder, "run")
    assert result.returncode == 0, result.stderr
    return folder


@pytest.fixture
def changed(built, tmp_path, monkeypatch):
    """A built workspace whose next derive stage gives other factors."""
    folder = shutil.copytree(built, tmp_path / "changed")
    (folder / "params.yaml").write_text("format: 1\nweighting: facility\n")
    monkeypatch.chdir(folder)
    return folder


def test_a_full_run_without_network_gives_the_committed_tables(built, root):
    assert differing(contents(built / "curated"), contents(root / "curated")) == []


def test_a_second_run_changes_no_byte(built, tmp_path):
    folder = shutil.copytree(built, tmp_path / "again")
    assert run_after("", folder, "run").returncode == 0
    assert differing(contents(folder), contents(built)) == []


@posix
@pytest.mark.parametrize(("call", "nth"), [("fsync", 1), ("fsync", 3), ("replace", 2)])
def test_a_killed_run_leaves_whole_tables_and_the_next_is_right(changed, tmp_path, cli, call, nth):
    old, clean = contents(changed / "curated"), shutil.copytree(changed, tmp_path / "clean")
    assert run_after("", clean, "stage", "derive").returncode == 0
    new = contents(clean / "curated")
    assert old["factors.csv"] != new["factors.csv"]

    killed = run_after(KILL.format(call=call, nth=nth), changed, "stage", "derive")
    assert killed.returncode == -9
    left = contents(changed / "curated")
    assert all(left[name] in (old[name], new[name]) for name in old)

    assert cli("stage", "derive").code == 0
    assert differing(contents(changed / "curated"), new) == []


@posix
def test_a_full_disk_leaves_the_last_good_tables(changed, cli):
    old = contents(changed / "curated")
    result = run_after(SMALL_DISK, changed, "stage", "derive")
    assert (result.returncode, "free space" in result.stderr) == (1, True)
    assert "Traceback" not in result.stderr
    assert differing(contents(changed / "curated"), old) == []
    assert cli("stage", "derive").code == 0
    assert "factors.csv" in differing(contents(changed / "curated"), old)


def test_a_second_run_at_once_is_turned_away(changed, cli):
    old = contents(changed / "curated")
    with FileLock(changed / LOCK):
        result = run_after("", changed, "run")
    assert (result.returncode, "another run" in result.stderr) == (2, True)
    assert differing(contents(changed / "curated"), old) == []
    assert cli("stage", "derive").code == 0


def test_broken_data_stops_the_run_before_curated_changes(changed, cli):
    old = contents(changed / "curated")
    with (changed / "raw/vocabulary/devices.csv").open("a") as devices:
        devices.write("wand,magic,,,\n")
    result = cli("run")
    assert result.code == 2
    assert "raw/vocabulary/devices.csv" in result.err
    assert 'kind "magic" is not allowed' in result.err
    assert differing(contents(changed / "curated"), old) == []


def test_help_imports_no_heavy_library(tmp_path):
    report = "import atexit, sys; atexit.register(lambda: print('loaded:', *sys.modules))"
    loaded = set(run_after(report, tmp_path, "--help").stdout.split("loaded:")[1].split())
    assert "typer" in loaded
    assert not loaded & {"pandas", "scipy", "pdfplumber", "great_expectations", "numpy"}
