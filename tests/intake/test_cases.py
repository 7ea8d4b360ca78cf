"""Each hard case is brought to its right reading on the page, as the file stands."""

import csv
import shutil
from pathlib import Path

import pytest

import stackfactors

CASES = Path(__file__).parents[1] / "readers/results/cases"
LISTED, RIGHT = (
    list(csv.DictReader((CASES / name).read_text("utf-8").splitlines()))
    for name in ("cases.csv", "runs.csv")
)
# The analyst's clicks, each with what is typed. The other cases need none.
ANSWERS = {
    "format-in-thousands.xlsx": [("right as it was read", "")],
    "formula-never-calculated.xlsx": [("Correct", "90"), ("Correct", "60"), ("Correct", "120")],
    "hidden-run.xlsx": [("right as it was read", "")],
    "second-feed-table": [("Use the feed .* for lead", ""), ("right as it was read", "")],
    "hydrocarbons-wet-or-dry.csv": [("It is wet", "")],
    "one-run-60-times": [("Correct", "9.8")],
    "two-incinerators": [("Read incinerator 2", "")],
    "feed-from-another-day": [("dry feed", "1.6")],
    "results-in-a-subfolder": [("Read them too", "")],
    "impossible-date": [("The date is", "2026-10-08")],
}
# What the analyst adds from the laboratory's sheet.
ADDED = {
    "front-half-only.csv": {
        "label": "mercury back half",
        "unit": "µg/dscm",
        "value": "50",
        "location": "outlet",
        "source": "an invented sheet",
    }
}
# For the cases that take a fact from the analyst, worked out separately. 1 lb/ton is 0.5 kg/Mg.
_PER_MG_PER_DSCM = 10_000 * 0.0283168 * 60e-6 / (2 * 0.907185)  # at 10,000 dscfm and 2 ton/hr
_PM = {"particulate matter": [0.5 * rate / 2 for rate in (1.60, 1.72, 1.48)]}
WITH_FACTS = {
    "hydrocarbons-wet-or-dry.csv": {
        "total hydrocarbons": [c / 0.7 * 44.097 / 24.055 * _PER_MG_PER_DSCM for c in (50, 55, 45)]
    },
    "front-half-only.csv": {
        "mercury": [(c + 50) / 1000 * _PER_MG_PER_DSCM for c in (2.1, 2.6, 1.9)]
    },
    "one-run-60-times": {"nitrogen oxides": [0.5 * rate / 2 for rate in (10, 9.6, 9.8, 10.4)]},
    "two-incinerators": {"particulate matter": [0.5 * rate for rate in (4.60, 4.72, 4.48)]},
    "feed-from-another-day": _PM | {"lead": [0.5 * rate / 1.6 for rate in (0.04, 0.044, 0.036)]},
    "results-in-a-subfolder": _PM | {"lead": [0.5 * rate / 2 for rate in (0.04, 0.044, 0.036)]},
    "impossible-date": _PM,
}


def right_runs(name):
    tests = {
        f"{pollutant}, outlet": [("", amount) for amount in amounts]
        for pollutant, amounts in WITH_FACTS.get(name, {}).items()
    }
    for row in (row for row in RIGHT if row["file"] == name):
        run = (row["qualifier"], float(row["kg_per_Mg"] or 0))
        tests.setdefault(f"{row['pollutant']}, {row['location']}", []).append(run)
    return {
        test: [(qualifier, pytest.approx(amount, rel=0.005)) for qualifier, amount in runs]
        for test, runs in tests.items()
    }


def number(shown):
    return ("ND", 0) if shown == "ND" else ("<" * shown.startswith("<"), float(shown.lstrip("<")))


@pytest.mark.parametrize("name", [case["file"] for case in LISTED])
def test_case(analyst, workspace, name):
    if (source := CASES / name).is_dir():
        shutil.copytree(source, workspace / "raw/reports/109")
        analyst.go("read")
    else:
        analyst.drop(f"results{source.suffix}", source.read_bytes())
        analyst.describe()
        analyst.go("read")
    for words, typed in ANSWERS.get(name, ()):
        analyst.press(words, analyst.questions[0], typed=typed)
    if name in ADDED:
        analyst.press("Add the value", **ADDED[name])

    assert (analyst.errors, [question.text for question in analyst.questions]) == ([], [])
    assert {test: list(map(number, runs)) for test, runs in analyst.values.items()} == right_runs(
        name
    )
    assert analyst.page.all("button", "value")  # the source is in sight, with its roles

    on_the_command_line = {}
    for run in stackfactors.check(analyst.desk.draft("109").folder, strict=True).runs.itertuples():
        amount = 0 if run.qualifier == "ND" else run.kg_per_Mg
        on_the_command_line.setdefault(f"{run.pollutant}, {run.location}", []).append(
            (run.qualifier, amount)
        )
    assert on_the_command_line == right_runs(name)
