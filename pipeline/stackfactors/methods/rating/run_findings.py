"""What a reviewer should know about how a test's runs were averaged."""

from collections.abc import Iterator

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Rating
from stackfactors.methods.rating.runs import (
    SCREENED_FOR,
    StackTest,
    detected,
    has_number,
    high_limits,
)


def run_findings(test: StackTest, params: Rating) -> list[Finding]:
    return [finding._replace(record_id=test.record_id) for finding in _averaging(test, params)]


def _averaging(test: StackTest, params: Rating) -> Iterator[Finding]:
    what = f"Report {test.reference}, {test.name}"
    source = test.runs[0]["source"]
    if test.screened:
        message = f"{what} is left out: it has {SCREENED_FOR[test.screened]}."
        yield Finding("test_left_out", "note", source, message)
    elif test.run_dropped:
        valid = {run["run"] for run in test.valid}
        dropped = [run for run in test.runs if run["run"] not in valid]
        rates = ", ".join(f"run {r['run']} ({r['isokinetic_percent']:g} %)" for r in dropped)
        message = f"{what}: dropped for the isokinetic rate: {rates}."
        yield Finding("isokinetic", "note", dropped[0]["source"], message)
    if test.wide_spread and not test.screened:
        values = [run["kg_per_Mg"] for run in test.valid if has_number(run)]
        message = (
            f"{what}: the runs go from {min(values):.3g} to {max(detected(test.valid)):.3g} kg/Mg, "
            "so the rule lowers its rating a step. If the report explains the spread, "
            "give assigned_rating and assigned_reason in report.yaml."
        )
        yield Finding("wide_spread", "warning", source, message)
    yield from _non_detects(test, what, params)


def _non_detects(test: StackTest, what: str, params: Rating) -> Iterator[Finding]:
    for run in test.valid if detected(test.valid) else ():
        if not has_number(run):
            message = (
                f"{what}: run {run['run']} is ND with no limit, so it is left out and the mean of "
                "the other runs is likely too high. Write the limit, like <0.5."
            )
            yield Finding("non_detect_without_limit", "warning", run["source"], message)
    for run in high_limits(test.valid, params):
        start = f"{what}: run {run['run']} was not detected"
        if run["run"] in test.high_limits:
            message = f"{start}, and is left out: it would count as more than any detected run."
            yield Finding("high_detection_limit", "note", run["source"], message)
        elif not test.screened:
            message = (
                f"{start}, yet counts as more than any detected run, so its limit drives the mean. "
                "Check the limit and its unit, or set rating.drop_high_non_detects in params.yaml."
            )
            yield Finding("high_detection_limit", "warning", run["source"], message)
