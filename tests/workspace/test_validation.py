"""Each kind of broken data stops the run and names its row. The rows are invented."""

import json
from dataclasses import replace

import pandas as pd
import pytest

from folders import run_after
from stackfactors.domain.schema import Column, Link, Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.workspace import curated_checks
from stackfactors.workspace.expectations import judge
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.validation import checks_for, count_check, run_checks, train_check

TESTS = Table(
    "tests",
    "an invented test",
    ("name", "place"),
    (
        Column("name", "text", "A name"),
        Column("place", "text", "A place", choices=("inlet", "outlet")),
        Column("control", "text", "A train"),
        Column("value", "number", "A value", minimum=0),
        Column("source", "text", "A line"),
    ),
    (Link("name", "names", "name"),),
)
GOOD = {"name": "lead", "place": "inlet", "control": "venturi", "value": 1e-12, "source": "f:1"}


def problems(rows):
    frame, names = TESTS.frame(rows), pd.DataFrame({"name": ["lead", "zinc", "venturi"]})
    checks = [*checks_for(TESTS, {"names": names, "tests": frame}), train_check(frame, names)]
    return [str(problem) for problem in run_checks({"tests": (frame, checks)})]


def test_sound_rows_pass():
    assert problems([GOOD, GOOD | {"name": "zinc", "control": "uncontrolled"}]) == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"name": "lead"}, 'f:2: name "lead", place "inlet" occurs more than once'),
        ({"name": "tin"}, 'f:2: name "tin" is not a name of names'),
        ({"name": ""}, 'f:2: name "" is not a name of names'),
        ({"control": ""}, 'f:2: control "" must be filled in'),
        ({"place": "roof"}, 'f:2: place "roof" is not allowed. Choose from: inlet, outlet'),
        ({"control": "venturi/magic"}, 'f:2: control "venturi/magic" has an unknown device'),
        ({"value": -1e-12}, 'f:2: value "-1e-12" is out of range'),
        ({"value": None}, 'f:2: value "" must be filled in'),
    ],
)
def test_a_broken_row_is_named(change, message):
    found = problems([GOOD, GOOD | {"name": "zinc", "source": "f:2"} | change])
    assert any(problem.startswith(message) for problem in found), found


def test_an_empty_table_does_not_pass():
    assert problems([]) == ["tests: has fewer than 1 rows. Restore its file."]


def test_a_lost_record_breaks_the_committed_count():
    counts = pd.DataFrame({"table": ["4-1", "4-3"], "n_records": [5, 7], "found": [5, 6]})
    (problem,) = run_checks({"row_counts": (counts, [count_check()])})
    assert 'table "4-3", n_records "7", found "6" differ' in str(problem)


def test_the_quick_look_agrees_with_great_expectations():
    """A run asks Great Expectations only about what does not plainly hold."""
    names = pd.DataFrame({"name": ["lead", "venturi"]})
    bad = GOOD | {"name": "tin", "place": "roof", "control": "", "value": -1.0}
    frame = TESTS.frame([GOOD, GOOD, bad, GOOD | {"value": None}]).assign(n_records=1, found=2)
    single = replace(TESTS, key=("name",), min_rows=9)
    frames = {"names": names, "tests": frame}
    checks = [*checks_for(TESTS, frames), *checks_for(single, frames)[:2], count_check()]
    checks = [replace(check, columns=(), remedy=str(n)) for n, check in enumerate(checks)]
    failed = {problem.remedy for problem in judge({"tests": (frame, checks)})}
    assert failed == {c.remedy for c in checks if not c.expectation.plainly_holds(frame)}
    assert len(failed) == len(checks) - 2  # there is a row, and each has its source


def test_validate_names_a_bad_row_and_writes_suites_and_data_docs(small, cli, monkeypatch):
    """Of two tables only, to be quick. CI validates all of the committed ones."""
    few = {name: CURATED_TABLES[name] for name in ("devices", "furnaces")}
    monkeypatch.setattr(curated_checks, "CURATED_TABLES", few)
    result = cli("validate")
    assert (result.code, "All 2 tables meet" in result.out) == (0, True), result.err
    assert "devices" in (small / "build/data_docs/index.html").read_text("utf-8")
    suite = json.loads((small / "build/expectations/devices.json").read_text("utf-8"))
    assert "expect_column_values_to_be_unique" in [e["type"] for e in suite["expectations"]]

    devices = small / "curated/devices.csv"
    devices.write_text(devices.read_text().replace("ESP,precipitator", "ESP,magic", 1))
    result = cli("validate")
    assert (result.code, "out of date" in result.err) == (2, True)
    assert 'curated/devices.csv, row 2: kind "magic" is not allowed' in result.err


def test_the_tables_of_a_workspace_with_a_report_meet_their_expectations(small, add_report, cli):
    add_report("raw/reports/110")
    assert cli("run").code == 0
    suites = curated_checks.curated_suites(Workspace(small))
    assert len(suites["runs"][0]) >= 2
    assert run_checks(suites) == []


def test_a_first_import_of_great_expectations_hides_no_warning(small, add_report):
    add_report("raw/reports/110")
    no_tables = "from stackfactors.workspace import curated_checks as c; c.CURATED_TABLES = {}"
    assert "warning: the tables are out of date" in run_after(no_tables, small, "validate").stderr
