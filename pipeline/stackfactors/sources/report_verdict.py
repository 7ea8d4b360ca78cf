"""What the rate and average stages will decide about one report, in a line."""

from stackfactors.domain.params import Params, Rating
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.records import EVIDENCE
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.methods.rating.references import rate_references
from stackfactors.methods.rating.runs import (
    SCREENED_FOR,
    StackTest,
    group_runs,
    judged_columns,
    run_rows,
)
from stackfactors.sources.report_folder import ReportReading


def judge(report: ReportReading, params: Params) -> tuple[Row, list[StackTest]]:
    """Its row of references.csv, and its tests."""
    reference = report.evidence["reference"]
    own = {"reference": reference, "furnace": report.furnace, "control": report.control}
    runs = judged_columns(REPORT_RUNS.frame(run | own for run in report.runs))
    evidence = rows_of(EVIDENCE.frame([report.evidence]))
    tests = group_runs(runs, params.rating, evidence)
    (row,) = rate_references(evidence, [], tests, _non_detects_count(params))
    return row, tests.get(reference, [])


def verdict(report: ReportReading, params: Params) -> str:
    row, tests = judge(report, params)
    if row["status"] == "rejected":
        return f"will be rejected as {row['reason']}: {row['rule']}"
    dropped = _dropped(tests, params.rating, _non_detects_count(params))
    rule = row["rule"].removeprefix(f"{row['rating']} ")
    return ". ".join([f"will be accepted with rating {row['rating']}, {rule}", *dropped])


def _non_detects_count(params: Params) -> bool:
    return params.factors.non_detect_tests != "exclude"


def _dropped(tests: list[StackTest], params: Rating, non_detects_count: bool) -> list[str]:
    """A sentence for each cause, with the tests that it touches."""
    names: dict[str, list[str]] = {}
    for test in tests:
        if not test.screened:
            for run in run_rows(test, params):
                if not run["used"]:
                    cause = f"Run {run['run']} is dropped ({run['reason']}) from"
                    names.setdefault(cause, []).append(test.name)
        elif not (non_detects_count and test.screened == "not_detected"):
            names.setdefault(f"Left out with {SCREENED_FOR[test.screened]}:", []).append(test.name)
    return [f"{cause} {', '.join(touched)}" for cause, touched in names.items()]
