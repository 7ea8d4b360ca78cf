"""No stale number is shown in silence."""

import shutil
import warnings
import zipfile
from pathlib import Path

import openpyxl
import pytest

import stackfactors
from folders import contents, differing
from stackfactors.workspace import code

REPORT = Path("raw/reports/invented-109")


def edit(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    Path(path).write_bytes(text.replace(old, new, 1).encode())


def codes():
    return [reason.code for reason in stackfactors.status().reasons]


def test_the_committed_tables_are_current_without_a_run(workspace, cli):
    """As in a fresh clone, which has no build/."""
    before = contents(workspace)
    result = cli("status")
    assert (result.code, "no report or workbook yet" in result.out) == (0, True), result.out
    assert cli("explain", "lead").err == ""
    assert contents(workspace) == before


CHANGES = {
    "input_added": (lambda: shutil.copytree(REPORT, "raw/reports/110"), "raw/reports/110"),
    "input_changed": (lambda: edit(REPORT / "summary.csv", "0.0152", "0.0153"), str(REPORT)),
    "input_removed": (lambda: shutil.rmtree(REPORT), str(REPORT)),
    "params": (
        lambda: edit("params.yaml", "method: ap42", "method: as-published"),
        "method is as-published and was ap42",
    ),
    "edited": (lambda: edit("curated/factors.csv", "nickel,", "lead,"), "curated/factors.csv"),
    "no_record": (lambda: Path("curated/provenance.json").unlink(), "provenance.json"),
}


@pytest.mark.parametrize("kind", CHANGES)
def test_each_change_is_named(small, cli, kind):
    change, words = CHANGES[kind]
    assert cli("status").code == 0
    change()
    result = cli("status")
    assert (result.code, codes()) == (1, [kind])
    assert words in result.out and "stackfactors run" in result.out


def test_every_command_that_reads_the_tables_warns_once(workspace, root, cli, add_report):
    copy = shutil.copytree(workspace / "curated", workspace.parent / "copy")
    add_report("raw/reports/109")
    for command in (
        ("explain", "lead"),
        ("sizes",),
        ("diff", copy),
        ("estimate", root / "examples/estimates/sludge.yaml"),
        ("furnace", root / "examples/furnace/run1.yaml"),
    ):
        result = cli(*command)
        said = [line for line in result.err.splitlines() if "out of date" in line]
        assert (result.code, len(said)) == (0, 1), command
        assert said[0].startswith("warning:") and "`stackfactors run`" in said[0]
    with pytest.warns(stackfactors.StaleWarning, match="raw/reports/109 was added"):
        stackfactors.load()


def test_a_bare_copy_of_the_tables_is_checked_for_edits(small, tmp_path):
    copy = shutil.copytree("curated", tmp_path / "copy")
    with warnings.catch_warnings(action="error"):
        stackfactors.load(copy)
    edit(copy / "factors.csv", "nickel,", "lead,")
    with pytest.warns(stackfactors.StaleWarning, match="factors.csv was changed"):
        stackfactors.load(copy)


def test_what_changes_no_number_is_no_change(small):
    edit("params.yaml", "method: ap42", "# Ours.\nmethod:   ap42")
    (REPORT / "~$summary.xlsx").write_text("a lock file")
    Path("raw/reports/README.md").write_text("Ours.")
    Path("curated/notes.txt").write_text("Ours.")
    for path in (REPORT / "summary.csv", Path("curated/factors.csv")):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert codes() == []
    assert stackfactors.run().stages == []


def test_a_run_mends_an_edited_table_and_keeps_a_user_s_file(small):
    good = contents(small / "curated")
    edit("curated/factors.csv", "nickel,", "lead,")
    Path("curated/notes.txt").write_text("Ours.")
    ran = stackfactors.run()
    assert (ran.stages, ran.changed) == (["derive"], ["factors.csv"])
    assert differing(contents(small / "curated"), good) == ["notes.txt"]


def test_one_stage_alone_does_not_vouch_for_the_rest(small, cli, add_report):
    add_report("raw/reports/110")
    result = cli("stage", "publish")
    assert "out of date" in result.err
    assert codes() == ["input_added"]


def test_an_experiment_s_workbook_is_noticed(small, cli, tmp_path):
    kept = shutil.copytree(small, tmp_path / "kept", ignore=shutil.ignore_patterns("build", ".git"))
    edit("params.yaml", "weighting: test", "weighting: facility")
    stackfactors.run()
    about = [cell.value for cell in openpyxl.load_workbook("build/factors.xlsx")["About"]["A"]]
    for text in (" ".join(filter(None, about)), Path("build/report.html").read_text("utf-8")):
        assert "method ap42, with each facility weighing" in text and "rating.min_runs: 2" in text
    shutil.copytree(kept, small, dirs_exist_ok=True)  # as `git restore` does
    found = stackfactors.status()
    assert (found.current, found.build) == (True, "stale")
    assert "build/ is out of date" in cli("status").out
    stackfactors.run()
    assert stackfactors.status().build_current


def test_how_the_workbook_was_compressed_reaches_no_record(small):
    """zlib-ng, which some builds of Python have, packs the same workbook into other bytes."""
    with zipfile.ZipFile("build/factors.xlsx") as book:
        parts = {name: book.read(name) for name in book.namelist()}
    for extra, state in ((b"", "current"), (b" ", "stale")):
        with zipfile.ZipFile("build/factors.xlsx", "w", zipfile.ZIP_STORED) as book:
            for name, content in parts.items():
                book.writestr(name, content + extra)
        assert stackfactors.status().build == state
    assert "factors.xlsx" not in Path("dvc.yaml").read_text()


def test_a_newer_pdf_library_reruns_the_reading(small, monkeypatch):
    assert {"pdfminer-six", "pdfplumber", "pypdfium2"} <= set(code.libraries())
    stamp = Path("build/drafts/installed.json").read_text()
    monkeypatch.setitem(code.libraries(), "pdfminer-six", "29991231")
    assert codes() == ["installed"]
    assert "extract" in stackfactors.run().stages
    assert Path("build/drafts/installed.json").read_text() != stamp
