"""The formats that every stage shares: YAML in, CSV out, and writes that are all or nothing."""

import errno
import os
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from folders import CAPS, run_after
from stackfactors.domain.errors import InputError
from stackfactors.domain.params import Params
from stackfactors.domain.schema import Column, Table
from stackfactors.domain.vocabulary import UnknownName
from stackfactors.readers.formats.yaml_file import read_yaml
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.storage import write_files

NOTES = Table(
    "notes",
    "an invented row",
    ("id",),
    (Column("id", "integer", ""), Column("text", "text", ""), Column("x", "number", "")),
)


def params_error(workspace, text):
    (workspace / "params.yaml").write_text(text)
    with pytest.raises(InputError) as caught:
        _ = Workspace().params
    return str(caught.value)


def test_the_shipped_parameters_are_the_defaults(root):
    assert Workspace(root).params == Params()


def test_yaml_keeps_no_as_text_and_reads_an_exponent_as_a_number(workspace):
    text = "format: 1\nfactors: {footnoted_conditions: [NO, 007]}\n"
    text += "reconciliation: {tolerance_percent: 1e-5}"
    (workspace / "params.yaml").write_text(text)
    params = Workspace().params
    assert params.factors.footnoted_conditions == ("NO", "007")
    assert params.reconciliation.tolerance_percent == 0.00001


def test_every_bad_parameter_is_listed_with_its_line(workspace):
    message = params_error(workspace, "format: 1\nmethod: best\nrating:\n  min_run: 3\n")
    assert "params.yaml, line 2, method" in message
    assert "'ap42' or 'as-published'" in message
    assert 'line 4, rating.min_run: unknown key "min_run". Did you mean "min_runs"?' in message


def test_a_repeated_key_is_refused(workspace):
    assert "given twice" in params_error(workspace, "format: 1\nmethod: ap42\nmethod: ap42\n")


def test_a_newer_format_is_refused_by_name(workspace, cli):
    (workspace / "params.yaml").write_text("format: 2\nnew_key: 1\n")
    for command in (["run"], ["explain", "lead"]):
        result = cli(*command)
        assert (result.code, "format 2" in result.err, "Upgrade" in result.err) == (2, True, True)


@pytest.mark.parametrize(
    "text",
    [
        "a: " + "[" * 100_000,
        "a: &a [*a]",
        "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i},' * 9}]\n" for i in range(11)),
        "a: " + "x" * 3_000_000,
    ],
    ids=["nesting", "cycle", "aliases", "size"],
)
@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux resource limits")
def test_yaml_past_a_limit_is_refused_under_caps(tmp_path, text):
    (tmp_path / "params.yaml").write_text(text)
    result = run_after(CAPS, tmp_path, "run")
    assert (result.returncode, "limit" in result.stderr) == (2, True), result.stderr


@given(st.text("ab1:-[]{}&*!|>'\"#?,% \n\t", max_size=30))
def test_any_yaml_gives_data_or_a_clear_error(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "fuzz.yaml"
    path.write_text(text)
    try:
        assert isinstance(read_yaml(path, "fuzz.yaml").data, dict | list | str | None)
    except InputError as error:
        assert str(error).startswith("fuzz.yaml")


def test_text_and_small_numbers_survive_a_round_trip(tmp_path):
    texts = ["None", "NA", "=SUM(1)", "'quoted", "-", "75-09-2", "007", 'a,"b"\nc', ""]
    rows = [{"id": i, "text": text, "x": 5.123456789e-19} for i, text in enumerate(texts)]
    Workspace(tmp_path).write({NOTES: NOTES.frame(rows[::-1])})
    back = Workspace(tmp_path).read(NOTES)
    assert (back["text"].tolist(), set(back["x"])) == (texts, {5.12346e-19})
    assert "\n2,'=SUM(1),5.12346e-19\n" in (tmp_path / NOTES.path).read_text()


def test_a_full_disk_replaces_no_file(tmp_path, monkeypatch):
    paths = [tmp_path / "a.csv", tmp_path / "b.csv"]
    write_files(dict.fromkeys(paths, "old"))
    room = iter([True, False])

    def fsync(_):
        if not next(room):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(OSError, match="No space"):
        write_files(dict.fromkeys(paths, "new"))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "a.csv": "old",
        "b.csv": "old",
    }


def test_names_resolve_by_symbol_number_and_synonym(vocabulary):
    names = ["Pb", "7439-92-1", "SO₂", "CO", "Co", "Sulphur Dioxide"]
    assert [vocabulary.pollutants.resolve(name) for name in names] == [
        "lead", "lead", "sulfur dioxide", "carbon monoxide", "cobalt", "sulfur dioxide",
    ]  # fmt: skip
    assert vocabulary.control("Venturi scrubber + wet ESP") == "venturi/WESP"
    with pytest.raises(UnknownName, match="carbon monoxide or cobalt"):
        vocabulary.pollutants.resolve("co")
    with pytest.raises(UnknownName, match="Nearest names: nickel"):
        vocabulary.pollutants.resolve("nikel")


def test_a_list_saved_by_a_spreadsheet_reads_the_same(workspace):
    path = workspace / "raw/vocabulary/furnaces.csv"
    path.write_text('"# a note; quoted";;;\r\nNAME;SCC;Synonyms;\r\nrotary kiln;007;"kiln;RK";\r\n')
    furnaces = Workspace().vocabulary.furnaces
    assert (furnaces.resolve("RK"), furnaces.rows["rotary kiln"]["scc"]) == ("rotary kiln", "007")


@pytest.mark.parametrize("name", ["Lead", "pb"])
def test_a_new_row_cannot_shadow_a_listed_name(workspace, name):
    with (workspace / "raw/vocabulary/pollutants.csv").open("a") as pollutants:
        pollutants.write(f"{name},metal\n")
    with pytest.raises(InputError, match=r"pollutants.csv:\d+: .* already listed, as lead"):
        _ = Workspace().vocabulary
