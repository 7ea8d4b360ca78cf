"""Invented tables without runs, on the sheet of a table that has them."""

import pytest
import yaml

from readers.results.invented import FLOW, HEAD, LEAD, TOP
from readers.results.test_ordinary import RIGHT

SUMMARY = TOP + LEAD
NARROW = "Outlet\nParameter,Run 1,Run 2,Run 3\nLead (g/Mg),75,90,105\n"
LONG = "Outlet\nRun,Feed (dry Mg/h),Lead (g/h)\n1,2,150\n2,2,180\n3,2,210\n"
NOT_NEEDED = [
    "Metals in the sludge cake\nElement,Content (mg/kg dry)\nLead,90.9\nZinc,700\n",
    "Permit limits\nPollutant,Limit,Units\nLead,0.3,mg/dscm\n\nMetals\nMercury,0.28,mg/dscm\n",
    "Compliance summary\nPollutant,Average,Limit,Percent of limit\nLead (mg/dscm),12,30,40\n",
    "Field blank\nAnalyte,Units,Result\nLead,ug,0.3\nZinc,ug,1\n",
]
DOUBTFUL = [
    ("Compliance summary\nPollutant,Average,Limit,Percent of limit\nZinc (g/h),1,5,20\n", "Zinc"),
    ("Scrubber inlet\nPollutant,Average,Limit\nLead (mg/dscm),120,30\n", "inlet"),
    ("Permit limits\nPollutant,Limit,Notes\nLead,0.3,the probe broke\n", "the probe broke"),
    ("Emissions\nPollutant,Result,Units\nZinc,3,mg/dscm\nCopper,4,mg/dscm\n", "Copper"),
    ("Summary\nItem,Value\nRuns in the average,2\n", "Runs in the average"),
    ("Permit limits\nPollutant,Limit\nLead,0.3\n\nZinc,1,2\n", "Zinc"),
]


def placed(results, table, is_above):
    return f"{table}\n{results}" if is_above else f"{results}\n{table}"


@pytest.mark.parametrize("is_above", [False, True])
@pytest.mark.parametrize("results", [SUMMARY, NARROW, LONG])
@pytest.mark.parametrize("table", NOT_NEEDED)
def test_one_that_no_factor_needs_gets_a_note(read, results, table, is_above):
    report = read(placed(results, table, is_above))
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)
    assert table.partition("\n")[0] in report.notes


@pytest.mark.parametrize("is_above", [False, True])
@pytest.mark.parametrize("results", [SUMMARY, NARROW, LONG])
@pytest.mark.parametrize(("table", "words"), DOUBTFUL)
def test_any_other_gets_one_question(read, results, table, words, is_above):
    report = read(placed(results, table, is_above))
    (question,) = report.questions
    assert words in question.message
    assert report.values == RIGHT


def test_it_can_be_left_out_alone(read):
    text = f"{SUMMARY}\n{DOUBTFUL[3][0]}"
    (question,) = read(text).questions
    report = read(text, yaml.safe_dump(question.offers[0].data))
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


@pytest.mark.parametrize(
    "rows",
    [
        "Parameter,Value,Units\nSludge feed,2.00,dry Mg/hr\n",
        "Parameter,Units,Value\nSludge feed,dry Mg/hr,2.00\n",
    ],
)
def test_a_list_of_process_values_holds_for_all_runs(read, rows):
    results = f"Outlet\n{HEAD}{FLOW}{LEAD}\n"
    report = read(f"{results}Process data\n{rows}")
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)
    assert "no feed" in read(f"{results}Permit limits\n{rows}").errors
