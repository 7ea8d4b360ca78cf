"""Invented tables in the shapes and words of test firms' reports.

The lines in wording/ are invented too, and model-labelled as ordinary or weighty.
"""

from pathlib import Path

import openpyxl
import pytest

from readers.pdf.typeset import BREAK, typeset
from readers.results.invented import FEED, FLOW, HEAD, LEAD, ROWS, TOP, expected

RIGHT = pytest.approx(expected())
RUNS = ((1, 10), (2, 12), (3, 14))
WITH_A_NON_DETECT = f"{TOP}{LEAD}Zinc,mg/dscm,<1,2,3\nCopper,lb/hr,1,2,3\n"


def wording(name):
    lines = (Path(__file__).parent / "wording" / name).read_text("utf-8").splitlines()
    return ['"' + line.replace('"', '""') + '"\n' for line in lines]


def workbook(sheets):
    def save(path):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, text in sheets.items():
            sheet = book.create_sheet(name)
            for line in text.splitlines():
                sheet.append(line.split(","))
        book.save(path)

    return {"results.xlsx": save}


def test_ordinary_notes_raise_nothing(read):
    report = read(WITH_A_NON_DETECT + "".join(wording("ordinary-notes.txt")))
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == read(WITH_A_NON_DETECT).values


def test_ordinary_titles_raise_nothing(read):
    reports = {title: read(title + TOP + LEAD) for title in wording("ordinary-titles.txt")}
    assert [t for t, r in reports.items() if r.errors or r.warnings or r.values != RIGHT] == []


def test_notes_that_may_change_a_meaning_are_raised(read):
    reports = {note: read(WITH_A_NON_DETECT + note) for note in wording("weighty-notes.txt")}
    assert [note for note, report in reports.items() if not report.questions] == []


@pytest.mark.parametrize(
    "files",
    [
        TOP.replace("Parameter", "Item") + LEAD,
        "Outlet\nItem," + HEAD + "".join(f"{n},{row}" for n, row in enumerate((FEED, FLOW, LEAD))),
        TOP.replace("Run ", "Trial ") + LEAD,
        TOP.replace(FEED, "Feed,wet Mg/h,8,8,8\n,% solids,25,25,25\n,dry Mg/h,2,2,2\n") + LEAD,
        TOP.replace("Run 1,Run 2,Run 3", "First run,Second run,Third run") + LEAD,
        TOP.replace("Run 3", "Run 3,Min,Result") + LEAD.replace("\n", ",10,Pass\n"),
        TOP + '"BAROMETRIC PRESSURE, IN. HG",,29.8,29.8,29.8\nStack O2,%,9,9,9\n' + LEAD,
        "Outlet\nTest,Feed,Flow,Lead,\nNo.,dry Mg/h,dscm/min,mg/dscm,g/h\n"
        + "".join(f"{run},2,250,{mg},{15 * mg}\n" for run, mg in RUNS),
        "Outlet\n,,Run 1,Run 2,Run 3,\nParameter,Units,6/4/24,6/4/24,6/5/24,Standard\n"
        + ROWS.replace("14.0", "14.0,50"),
        "Outlet\nRunNo,AnalyteName,ResultValue,ResultUnits\n"
        + "".join(f"{run},Lead,{7.5 * mg},g/Mg\n" for run, mg in RUNS),
        "Outlet\n"
        + "".join(f"Run {n}\nAnalyte,Result (g/Mg)\nLead,{7.5 * mg}\n" for n, mg in RUNS),
        workbook(
            {
                f"Run {run}": f"Outlet\nParameter,Value,Units\nLead,{7.5 * mg},g/Mg"
                for run, mg in RUNS
            }
        ),
    ],
)
def test_it_is_read_as_it_stands(read, files):
    report = read(files)
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_a_report_of_stack_emissions_is_the_outlets_unless_it_speaks_of_an_inlet(read):
    text = "Stack emission rates\n" + HEAD + ROWS
    report = read(text)
    assert (report.values, report.warnings, "outlet" in report.notes) == (RIGHT, "", True)
    report = read({"a.csv": text, "b.csv": f"Inlet\n{HEAD}Zinc,g/Mg,1,2,3"})
    assert [question.code for question in report.questions] == ["no_place"]


def test_a_run_that_has_lost_its_number_is_not_dropped(read):
    assert 'the column "Run" has numbers' in read(TOP.replace("Run 2", "Run") + LEAD).errors


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TOP + "Fuel,,Sludge,Sludge,Natural gas\n" + LEAD, "Natural gas"),
        (TOP + "Facility,,Alder,Alder,Birch\n" + LEAD, "Alder, Birch"),
        (TOP + "Sample ID,,M29-1,M29-2,M29-FB\n" + LEAD, "M29-FB"),
        (TOP.replace(HEAD, ",,2019,,2024\n" + HEAD) + LEAD, "2019"),
    ],
)
def test_runs_that_may_not_be_one_test_are_raised(read, text, words):
    assert [words in question.message for question in read(text).questions] == [True]


def test_a_sheets_name_may_withdraw_it(read):
    assert '"superseded" in' in read(workbook({"PM superseded": TOP + LEAD})).warnings


def test_a_greeting_and_a_raised_three_raise_nothing(read):
    text = HEAD + ROWS.replace("mg/dscm", "mg/dry Sm<sup>3</sup>")
    items = ["Dear Ms. Doe:", "Table 9. Stack", [line.split(",") for line in text.splitlines()]]
    report = read({"report.pdf": lambda path: typeset(path, items)})
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_a_page_may_give_the_place_above_a_table_and_its_notes_overleaf(read):
    rows = [line.split(",") for line in (HEAD + ROWS).splitlines()]
    items = ["Client: Acme", "Sampling location: scrubber inlet", "Table 9. Metals", rows]
    items += ["Testing followed Method 29.", BREAK, "Notes to Table 9", "The sludge was zorbled."]
    report = read({"report.pdf": lambda path: typeset(path, items)})
    assert report.values == pytest.approx(expected(location="inlet"))
    assert [q.words for q in report.questions] == ["Notes to Table 9 The sludge was zorbled."]
