import csv
import json
import subprocess

import pytest


def git(folder, *arguments):
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    subprocess.run(["git", *identity, *arguments], cwd=folder, check=True, capture_output=True)


@pytest.fixture
def here(tmp_path, monkeypatch, tables, save):
    """A workspace two folders down, in which lead is 1 kg/Mg."""
    folder = save(tmp_path / "a b" / "work" / "curated", tables(a=1)).parent
    monkeypatch.chdir(folder)
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    return folder


def test_against_head_in_a_subfolder_of_the_repository(here, tmp_path, tables, save, cli):
    for arguments in (("init",), ("add", "."), ("commit", "-m", "First")):
        git(tmp_path, *arguments)
    assert "Nothing changed" in cli("diff").out
    save(here / "curated", tables(a=1, b=2))
    assert "| 1 | 1.5 | +50 % |" in cli("diff").out
    git(tmp_path, "commit", "-am", "Second")
    assert "| 1 | 1.5 | +50 % |" in cli("diff", "HEAD~1").out
    assert "neither a git revision nor a folder" in cli("diff", "nowhere").err


def test_each_way_of_having_nothing_to_compare_is_explained(here, tmp_path, monkeypatch, cli):
    def refusal():
        result = cli("diff")
        assert (result.code, result.out) == (2, "")
        return result.err

    assert "git init" in refusal()
    git(tmp_path, "init")
    assert "no commit yet" in refusal()
    git(tmp_path, "commit", "--allow-empty", "-m", "Empty")
    assert "has no curated/factors.csv" in refusal()
    monkeypatch.setenv("PATH", str(here))
    assert "git is not installed" in refusal()
    monkeypatch.chdir(tmp_path)
    assert "no factors here" in refusal()


def test_data_formats_and_output(here, tmp_path, tables, save, cli):
    old = save(tmp_path / "old", tables(a=4))
    first = json.loads(cli("diff", old, "--format", "json").out)[0]
    assert (first["table"], first["column"], first["relative_change"]) == (
        "factors",
        "kg_per_Mg",
        -0.75,
    )
    row = next(csv.DictReader(cli("diff", old, "--format", "csv").out.splitlines()))
    assert (row["before"], row["after"], row["cause"]) == ("4", "1", "record a:1 kg_per_Mg 4 → 1")
    assert "lead, multiple hearth, venturi" in cli("diff", old, "--format", "table").out
    assert cli("diff", old, "--format", "html", "--output", "build/review.html").out == ""
    assert "<svg" in (here / "build/review.html").read_text("utf-8")


@pytest.mark.parametrize("style", ["markdown", "html"])
def test_an_older_folder_with_fewer_tables_and_columns(here, tmp_path, tables, save, cli, style):
    columns = ["pollutant", "furnace", "control", "kg_per_Mg", "rating"]
    old = save(tmp_path / "old", {"factors": tables(a=2)["factors"][columns]})
    text = cli("diff", old, "--format", style).out
    assert "Factors: 1 changed." in text
    assert "one side has no lineage" in text
    assert "Not compared" in text
