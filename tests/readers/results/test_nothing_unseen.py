"""Seeded properties: unknown words raise a question wherever they stand, and no cell is lost."""

import csv
import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from readers.results.invented import FEED, FLOW, HEAD, LEAD, LONG

TABLES = [
    f"Table 1. Scrubber outlet\n{HEAD}{FEED}{FLOW}Metals\n{LEAD}Zinc,g/h,5,6,7\nND = not detected",
    f"Stack results\n{LONG}\n" + "".join(f"lead,{n},outlet,1{n},mg/dscm,2,250\n" for n in "123"),
    ",,Inlet,,Outlet,\nMetal,Units,Run 1,Run 2,Run 1,Run 2\nLead,g/Mg,90,95,3,4\nZinc,g/Mg,8,9,5,6",
    "Outlet\nRun,Feed (dry Mg/h),Lead (g/h),Zinc (g/h)\n1,2,3,4\n2,2,5,6\nAverage,2,4,5",
    "Outlet\nParameter,Run 1,Run 2,Average,Limit\nFeed (dry Mg/h),2,2,2,\nLead,,,,\ng/h,3,5,4,9",
]
WORDS = st.builds("{}{}".format, st.sampled_from(["zorb", "quam", "blif"]),
                  st.sampled_from(["led", "ular", "ment"]))  # fmt: skip
SENTENCES = st.sampled_from(
    ["All values were {}.", "Note: run 2 is {}", "The feed was {} in part.", "{} results", "(a) {}"]
)
PLACES = st.tuples(st.sampled_from(TABLES), st.integers(0, 99), st.integers(0, 99))


def rows_of(text):
    rows = list(csv.reader(io.StringIO(text)))
    return [row + [""] * (max(map(len, rows)) + 1 - len(row)) for row in rows]


def as_text(rows):
    out = io.StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue()


def cell_at(rows, row, column, filled):
    places = [
        (r, c) for r, cells in enumerate(rows) for c, t in enumerate(cells) if bool(t) == filled
    ]
    return places[(row * 100 + column) % len(places)]


def assert_is_raised(report, rows, words):
    """And that every cell is listed once."""
    said = [question.message for question in report.questions] + [report.errors]
    assert any(words.lower() in message.lower() for message in said), as_text(rows)
    filled = [
        f"row {r}, column {'ABCDEFGHIJ'[c]}"
        for r, cells in enumerate(rows, 1)
        for c, text in enumerate(cells)
        if text
    ]
    assert sorted(cell.place for cell in report.cells) == sorted(filled)


@pytest.mark.parametrize("table", TABLES)
def test_the_tables_raise_nothing_as_they_stand(read, table):
    report = read(table)
    assert (report.errors, report.warnings, len(report.runs) > 1) == ("", "", True)
    assert "unknown" not in {cell.role for cell in report.cells}


@settings(max_examples=40)
@given(PLACES, SENTENCES, WORDS)
def test_an_unknown_sentence_on_any_line(read, place, sentence, word):
    rows = rows_of(place[0])
    rows.insert(place[1] % (len(rows) + 1), [sentence.format(word)] + [""] * (len(rows[0]) - 1))
    assert_is_raised(read(as_text(rows)), rows, word)


@settings(max_examples=60)
@given(PLACES, st.sampled_from(["{} {}", "{} ({})", "{}, {}", "{1} {0}"]), WORDS)
def test_an_unknown_word_in_any_cell(read, place, frame, word):
    rows = rows_of(place[0])
    r, c = cell_at(rows, *place[1:], filled=True)
    rows[r][c] = frame.format(rows[r][c], word)
    assert_is_raised(read(as_text(rows)), rows, word)


@settings(max_examples=40)
@given(PLACES, WORDS)
def test_an_unknown_text_in_any_empty_cell(read, place, word):
    rows = rows_of(place[0])
    r, c = cell_at(rows, *place[1:], filled=False)
    rows[r][c] = word
    assert_is_raised(read(as_text(rows)), rows, word)


@settings(max_examples=40)
@given(PLACES, st.sampled_from(["*", "†", " (b)", "**"]), WORDS, st.booleans())
def test_a_mark_on_any_cell(read, place, mark, word, has_note):
    rows = rows_of(place[0])
    r, c = cell_at(rows, *place[1:], filled=True)
    rows[r][c] += mark
    rows += [[f"{mark.strip()} Values are {word}."] + [""] * (len(rows[0]) - 1)] * has_note
    assert_is_raised(read(as_text(rows)), rows, word if has_note else re.sub(r"[ ()]", "", mark))


def test_check_lists_each_cell_with_its_role(cli, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("Outlet\nMetal,Units,Run 1\nLead,g/Mg,3\nLead was zorbled.")
    listed = csv.DictReader(io.StringIO(cli("check", path, "--cells", "--format", "csv").out))
    assert listed.fieldnames == ["source", "text", "role", "rule"]
    assert [(row["text"], row["role"]) for row in listed] == [
        ("Outlet", "applied"), ("Metal", "heading"), ("Units", "heading"), ("Run 1", "heading"),
        ("Lead", "label"), ("g/Mg", "unit"), ("3", "value"), ("Lead was zorbled.", "unknown"),
    ]  # fmt: skip
