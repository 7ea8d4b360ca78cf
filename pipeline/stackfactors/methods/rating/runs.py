"""The runs of a new report become tests: which runs count, and their mean."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import pandas as pd

from stackfactors.domain.ids import report_record_id
from stackfactors.domain.params import Rating
from stackfactors.domain.sampling import is_filterable
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.records import RUNS
from stackfactors.domain.tables.reports import PROCESS_VALUES, REPORT_RUNS, STEPS

SCREENED_FOR = {
    "single_run": "too few usable runs",
    "not_detected": "no detected run",
    "test_problem": "no run within the isokinetic range",
    "back_half_included": "the impinger catch mixed into its particulate",
}
_DECISIONS = replace(
    REPORT_RUNS,
    columns=(
        *(column for column in REPORT_RUNS.columns if column.name in REPORT_RUNS.key),
        *(column for column in RUNS.columns if column.name not in REPORT_RUNS.names),
    ),
)


@dataclass(frozen=True)
class StackTest:
    """One pollutant, place and condition of a report."""

    reference: str
    pollutant: str
    location: str
    condition: str
    runs: list[Row]
    valid: list[Row]  # the runs whose isokinetic rate is in range, or is not given
    kg_per_Mg: float
    qualifier: str
    screened: str  # why it is left out, or ""
    wide_spread: bool
    high_limits: tuple[str, ...] = ()  # the non-detect runs that are left out for their limit

    @property
    def record_id(self) -> str:
        return report_record_id(self.reference, self.pollutant, self.location, self.condition)

    @property
    def run_dropped(self) -> bool:
        return len(self.valid) < len(self.runs)

    @property
    def name(self) -> str:
        return f"{self.pollutant} at the {self.location}" + (
            f" ({self.condition})" if self.condition else ""
        )


def judged_columns(runs: pd.DataFrame) -> list[Row]:
    """The runs without what no rule looks at, which is most of their memory."""
    unused = {column.name for column in (STEPS, *PROCESS_VALUES)} - {"isokinetic_percent"}
    return rows_of(runs.drop(columns=sorted(unused)))


def with_decisions(runs: pd.DataFrame, tests: Iterable[StackTest], params: Rating) -> pd.DataFrame:
    """The runs as runs.csv shows them."""
    decided = _DECISIONS.frame(row for test in tests for row in run_rows(test, params))
    return runs.merge(decided, on=list(REPORT_RUNS.key), validate="one_to_one")


def group_runs(
    runs: Iterable[Row], params: Rating, evidence: Iterable[Row] = ()
) -> dict[str, list[StackTest]]:
    """Each report's tests, in an order that does not depend on the order of the runs."""
    mixed = {report["reference"] for report in evidence if report["back_half_included"] is True}
    groups: dict[tuple[str, str, str, str], list[Row]] = {}
    for run in runs:
        key = (run["reference"], run["pollutant"], run["location"], run["condition"])
        groups.setdefault(key, []).append(run)
    reports: dict[str, list[StackTest]] = {}
    for key in sorted(groups):
        ordered = sorted(groups[key], key=lambda run: run["run"])
        test = _test(key, ordered, params)
        if test.reference in mixed and is_filterable(test.pollutant):
            test = replace(test, screened="back_half_included")
        reports.setdefault(test.reference, []).append(test)
    return reports


def run_rows(test: StackTest, params: Rating) -> list[Row]:
    """Each run, with whether and how it counts."""
    record_id = test.record_id
    rows = []
    for run in test.runs:
        reason = _why_left_out(run, test, params)
        used = not reason
        if used and run["qualifier"]:
            reason = f"not detected: counts as {params.non_detect_run_share:g} of its limit"
        value = counted(run, params) if used else math.nan
        decided = {"used": used, "reason": reason, "counted_kg_per_Mg": value}
        rows.append(run | decided | {"record_id": record_id})
    return rows


def counted(run: Row, params: Rating) -> float:
    return float(run["kg_per_Mg"] * (params.non_detect_run_share if run["qualifier"] else 1))


def has_number(run: Row) -> bool:
    """A bare ND has none, and zero would be a guess."""
    return not math.isnan(run["kg_per_Mg"])


def detected(runs: list[Row]) -> list[float]:
    return [run["kg_per_Mg"] for run in runs if not run["qualifier"] and has_number(run)]


def _test(key: tuple[str, str, str, str], runs: list[Row], params: Rating) -> StackTest:
    valid = [run for run in runs if not _out_of_range(run, params)]
    high = tuple(run["run"] for run in high_limits(valid, params) if params.drop_high_non_detects)
    kept = [run for run in valid if run["run"] not in high]
    # A test with no valid run is screened, but its record still shows what was reported.
    value, qualifier = _mean(kept or runs, params)
    screened, wide = _screen(kept, params), _is_wide(kept, params)
    return StackTest(*key, runs, valid, value, qualifier, screened, wide, high)


def high_limits(runs: list[Row], params: Rating) -> list[Row]:
    """The non-detects that count as more than every detected run."""
    top = max(detected(runs), default=math.inf)
    return [run for run in runs if run["qualifier"] and counted(run, params) > top]


def _out_of_range(run: Row, params: Rating) -> bool:
    rate = run["isokinetic_percent"]
    return bool(rate < params.isokinetic_min_percent or rate > params.isokinetic_max_percent)


def _mean(runs: list[Row], params: Rating) -> tuple[float, str]:
    numbered = [run for run in runs if has_number(run)]
    if not numbered:
        return math.nan, "ND"
    if not detected(numbered):
        return math.fsum(run["kg_per_Mg"] for run in numbered) / len(numbered), "<"
    return math.fsum(counted(run, params) for run in numbered) / len(numbered), ""


def _screen(valid: list[Row], params: Rating) -> str:
    if not valid:
        return "test_problem"
    if len(valid) >= params.min_runs and not detected(valid):
        return "not_detected"
    return "single_run" if sum(map(has_number, valid)) < params.min_runs else ""


def _is_wide(valid: list[Row], params: Rating) -> bool:
    """Only a spread that is certain: a non-detect lies below its limit, so it is never the top."""
    if not (values := detected(valid)):
        return False
    lowest = min(run["kg_per_Mg"] for run in valid if has_number(run))
    # The margin keeps a ratio that is exactly at the threshold from tipping on binary rounding.
    return bool(max(values) > lowest * params.wide_spread_ratio * (1 + 1e-9))


def _why_left_out(run: Row, test: StackTest, params: Rating) -> str:
    if _out_of_range(run, params):
        limits = f"{params.isokinetic_min_percent:g} to {params.isokinetic_max_percent:g} %"
        return f"isokinetic rate of {run['isokinetic_percent']:g} % is outside {limits}"
    if test.screened == "back_half_included":
        return f"{test.screened}: its test has {SCREENED_FOR[test.screened]}"
    if run["run"] in test.high_limits:
        return "not detected, and its share of its limit is above every detected run"
    if test.screened == "not_detected":
        return "not_detected: no run of its test was detected"
    if not has_number(run):
        return "not detected, with no limit given"
    if test.screened:
        return f"{test.screened}: its test has fewer than {params.min_runs} usable runs"
    return ""
