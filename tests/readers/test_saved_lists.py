"""The lists in raw/, after a spreadsheet has opened and saved them."""

import csv
import io
import re
from pathlib import Path

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.domain.tables.vocabulary import FURNACES, POLLUTANTS
from stackfactors.readers.formats.saved_list import read_list
from stackfactors.readers.table_file import read_raw_table
from stackfactors.workspace.folder import Workspace

ROOT = Path(__file__).resolve().parents[2]
LISTS = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("raw/**/*.csv"))
LISTS = [name for name in LISTS if not name.startswith("raw/reports")]


def saved(rows):
    """With semicolons and CRLF, each line padded to the widest."""
    out, width = io.StringIO(), max(map(len, rows))
    csv.writer(out, delimiter=";").writerows(row + [""] * (width - len(row)) for row in rows)
    return out.getvalue()


def double_clicked(text):
    return saved(list(csv.reader(text.splitlines(), delimiter=";")))


def imported(text):
    def german(cell):
        if re.fullmatch(r"-?\d+\.\d+(e-?\d+)?", cell):
            return cell.replace(".", ",").upper()
        return {"true": "WAHR", "false": "FALSCH"}.get(cell, cell)

    return saved([list(map(german, row)) for row in csv.reader(text.splitlines())])


def read(tmp_path, text, table=POLLUTANTS):
    (tmp_path / "list.csv").write_bytes(text.encode())
    return read_raw_table(tmp_path / "list.csv", "list.csv", table)


@pytest.mark.parametrize("name", LISTS)
def test_a_double_click_and_save_changes_no_cell(name):
    text = (ROOT / name).read_text("utf-8")
    again = double_clicked(text).replace("\r\n", "\n")
    assert read_list(again, name).rows == read_list(text, name).rows


def test_a_line_as_libreoffice_saves_it(tmp_path):
    text = 'name,group,synonyms;;\n"m,p-xylene"",organic,""m,p-xylenes;xylene, m,p";;\n'
    row = read(tmp_path, text).iloc[0]
    assert (row["name"], row["synonyms"]) == ("m,p-xylene", "m,p-xylenes;xylene, m,p")


def test_decimal_commas_and_german_truth_values_are_read(workspace):
    from stackfactors.sources import references

    def frames():
        fresh = Workspace(workspace)
        return [*fresh.vocabulary_tables.values(), *references.read(fresh).frames.values()]

    before = frames()
    for name in LISTS:
        (workspace / name).write_text(imported((workspace / name).read_text("utf-8")), "utf-8")
    assert "WAHR" in (workspace / "raw/ap42/references.csv").read_text("utf-8")
    for old, new in zip(before, frames(), strict=True):
        assert old.equals(new)


@pytest.mark.parametrize(
    "cas", ["9/7/7440", "07.09.7440", "7440-09-07", "75-09-02", "2-Sep-75", "7.44E+06", "27639"]
)
def test_a_mangled_cas_number_is_refused(tmp_path, cas):
    with pytest.raises(InputError, match=f'line 2, cas: "{re.escape(cas)}" is a code that Excel'):
        read(tmp_path, f"name,group,cas\npotassium,metal,{cas}\n")


@pytest.mark.parametrize("cas", ["7440-09-7", "75-09-2", "10-02-8", "7440097", ""])
def test_a_sound_cas_number_passes(tmp_path, cas):
    assert read(tmp_path, f"name,group,cas\npotassium,metal,{cas}\n")["cas"][0] == cas


@pytest.mark.parametrize("text", ["name,scc\nkiln,5.01E+07\n", "name;scc\nkiln;5,01E+07\n"])
def test_a_rounded_scc_is_refused(tmp_path, text):
    with pytest.raises(InputError, match="line 2, scc"):
        read(tmp_path, text, FURNACES)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name;group;cas\n" + "a;metal;07.09.7440\n" * 9, "more faults (line 3, cas; line 4"),
        ("name;group;molecular_weight\na;gas;1.234\nb;gas;64,06\n", "thousands separator"),
        ("name;group;molecular_weight\na;gas;44,009\n", 'the comma of "44,009" may be'),
        ("name,group,synonyms;;\na,gas,b;c;d\nradon;gas;Rn\n", "line 3: this row is spread"),
    ],
)
def test_what_cannot_be_read_gives_one_message(tmp_path, text, words):
    with pytest.raises(InputError) as error:
        read(tmp_path, text)
    (problem,) = error.value.problems
    assert words in str(problem)
