"""No report is lost or misread with exit 0. The reports are invented."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import stackfactors

FOLDER = Path("raw/reports/110")
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links, and any byte in a name")


def refused(cli, words):
    """By a run, by the stage that DVC runs first, and by `status`."""
    for command in (["run"], ["stage", "stamp"]):
        result = cli(*command)
        assert (result.code, words in result.err) == (2, True), result.err
    result = cli("status")
    assert (result.code, words in result.out) == (1, True)


def test_what_dvc_tracks_must_be_here_in_the_version_that_it_names(small, add_report, dvc, cli):
    add_report(FOLDER)
    (FOLDER / "~$lock.xlsx").write_text("no input")
    one_file = Path("raw/reports/invented-109/summary.csv")
    dvc("add", "--no-commit", FOLDER, one_file)
    assert [reason.code for reason in stackfactors.status().reasons] == ["input_added"]

    good = one_file.read_bytes()
    one_file.write_bytes(good.replace(b"0.0152", b"0.0125"))
    refused(cli, "summary.csv: it is not the version that summary.csv.dvc names")
    assert cli("check", one_file.parent).code == 2
    one_file.write_bytes(good)

    (FOLDER / "results.csv").unlink()
    refused(cli, "raw/reports/110: it is not the version")
    shutil.rmtree(FOLDER)
    refused(cli, 'raw/reports/110: it is kept in DVC, and not here. Run `dvc pull "raw')


@posix
def test_dvc_sees_into_a_linked_folder(small, tmp_path, add_report, cli):
    """The stamp stage always runs, and the extract stage depends on what it writes."""
    elsewhere, seen = add_report(tmp_path / "drive/110"), set()
    for change in (
        lambda: None,
        lambda: FOLDER.symlink_to(elsewhere),
        lambda: (elsewhere / "results.csv").write_text("changed"),
    ):
        change()
        assert cli("stage", "stamp").code == 0
        seen.add(Path("build/drafts/inputs.json").read_text())
    assert len(seen) == 3
    shutil.rmtree(elsewhere)
    refused(cli, "raw/reports/110: the link leads to")


def test_a_report_in_the_wrong_place_is_pointed_out(small, add_report, cli):
    add_report("raw/110")
    said = cli("check", "raw/110").err
    assert "will be accepted" not in said and "no run reads it" in said
    add_report(add_report("raw/reports/111") / "112")
    said = cli("run").err
    assert "The report in raw/110 is not read" in said
    assert "The report in raw/reports/111/112 is not read" in said
    assert "raw/reports/111 is not read" not in said


@posix
def test_a_name_that_is_not_utf_8_gives_a_message(small, add_report, cli):
    add_report(FOLDER)
    name = FOLDER / os.fsdecode(b"r\xe9sultats.csv")
    (FOLDER / "results.csv").rename(name)
    for command in (["run"], ["check", FOLDER]):
        result = cli(*command)
        assert (result.code, "Rename it" in result.err) == (2, True)


def test_escape_codes_do_not_reach_the_terminal(small, add_report, cli):
    path = add_report(FOLDER) / "report.yaml"
    path.write_text(path.read_text().replace("Invented plant 110", r'"Plant\e[2J\e]0;x\a"'))
    assert cli("run").code == 0
    shown = cli("explain", "lead", "--control", "cyclone/fabric filter").out
    assert "Plant" in shown and not {"\x1b", "\a"} & set(shown)
    path.write_text(path.read_text().replace("fluidized bed", r'"\e[2J"'))
    said = cli("check", FOLDER).err
    assert "[2J" in said and "\x1b" not in said


def test_a_script_with_no_main_guard_runs_once(tmp_path):
    (tmp_path / "script.py").write_text(
        "from stackfactors.workspace.parallel import work_through\n"
        "print('started', flush=True)\n"
        "print(list(work_through(abs, [-1, -2, -3], 2, '')))\n"
    )
    done = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("started\n[1, 2, 3]\n", "")


def test_init_beside_a_gitignore_adds_to_it(tmp_path, git):
    (tmp_path / ".gitignore").write_text("*.log")
    stackfactors.init(tmp_path)
    ignored = git("-C", tmp_path, "check-ignore", "build/report.html", "a.log", "raw/sources.yaml")
    assert ignored.stdout.split() == ["build/report.html", "a.log"]
