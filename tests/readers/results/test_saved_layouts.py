"""A saved layout never gives its meaning to other words. The numbers are invented."""

import shutil
from pathlib import Path

import pytest

import stackfactors
from readers.results.invented import LEAD, TOP


@pytest.fixture
def add(root, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(root / "params.yaml", tmp_path)
    shutil.copytree(root / "raw/vocabulary", "raw/vocabulary")

    def add_report(name, table, answers):
        folder = Path("raw/reports", name)
        folder.mkdir(parents=True)
        (folder / "report.yaml").write_text((example / "report.yaml").read_text() + answers)
        (folder / "a.csv").write_text(table)
        return folder

    return add_report


def read(folder):
    runs = stackfactors.check(folder).runs
    return set(runs["pollutant"]), set(runs["run"])


@pytest.mark.parametrize("at", ["row 5", "row 5, column A"])
def test_an_answer_about_a_place_is_saved_with_its_label(add, cli, at):
    table = TOP + LEAD.replace("Lead", "Blei")
    add("109", table, f'answers: [{{at: "{at}", means: lead}}]')
    assert cli("layout", "109", "acme").code == 0
    assert read(add("110", table, "layout: acme"))[0] == {"lead"}
    assert read(add("111", table.replace("Blei", "Zinc"), "layout: acme"))[0] == {"zinc"}


def test_an_answer_about_a_column_is_saved_with_its_heading(add, cli):
    table = TOP.replace("Run 3", "Letzter") + LEAD
    add("109", table, "answers: [{at: column E, means: Run 3}]")
    assert cli("layout", "109", "acme").code == 0
    assert read(add("110", table, "layout: acme"))[1] == {"1", "2", "3"}
    assert read(add("111", table.replace("Letzter", "Limit"), "layout: acme"))[1] == {"1", "2"}


def test_a_written_layout_that_names_a_bare_row_is_refused(add, cli):
    folder = add("109", TOP + LEAD, "layout: acme")
    Path("raw/layouts").mkdir()
    Path("raw/layouts/acme.yaml").write_text("answers: [{at: row 5, means: zinc}]")
    done = cli("check", str(folder))
    assert (done.code, "Add the `words`" in done.err) == (2, True)
