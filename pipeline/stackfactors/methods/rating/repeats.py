"""Reports that repeat another's values, found through hashes so that time grows linearly."""

import math
import string
from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

import pandas as pd

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.schema import Row
from stackfactors.methods.rating.references import oldest_first
from stackfactors.methods.rating.rules import listed
from stackfactors.methods.rating.runs import StackTest, detected

# Test firms print three digits, so a copy in other units agrees no further.
DIGITS = 3
_YEARS_APART = 10  # more than lies between a test and its report
_NAMED = 3  # tests that a finding names


class _Match(NamedTuple):
    test: StackTest
    record: Row
    digits: int


def repeat_findings(
    evidence: list[Row],
    references: Mapping[str, Row],
    tests: Mapping[str, list[StackTest]],
    old_records: list[Row],
) -> Iterator[Finding]:
    """Only among accepted reports: once one of two is rejected, nothing counts twice."""
    accepted = {name for name, row in references.items() if row["status"] == "accepted"}
    new = [row["reference"] for row in oldest_first(evidence) if row["reference"] in tests]
    reports = {name: tests[name] for name in new if name in accepted}
    old = [record for record in old_records if record["reference"] in accepted]
    yield from _among_new(reports, references)
    yield from _against_old(reports, old, references)
    yield from _lost_originals(evidence)


def _among_new(
    reports: Mapping[str, list[StackTest]], references: Mapping[str, Row]
) -> Iterator[Finding]:
    """The same detected runs of one pollutant, whatever their order, place or condition."""
    first_seen: dict[tuple[str, ...], str] = {}
    for name, tests in reports.items():
        repeated: dict[str, list[StackTest]] = defaultdict(list)
        for test in tests:
            values = sorted(value for value in detected(test.runs) if value > 0)
            if len(values) > 1:
                key = (test.pollutant, *(_rounded(value, DIGITS) for value in values))
                if (other := first_seen.setdefault(key, name)) != name:
                    repeated[other].append(test)
        for other, same in repeated.items():
            yield _finding(references[name], other, "runs", same, "warning")


def _against_old(
    reports: Mapping[str, list[StackTest]], records: list[Row], references: Mapping[str, Row]
) -> Iterator[Finding]:
    """EPA printed only means, some to one digit, so one equal value may be chance."""
    by_value: dict[tuple[str, str, int, str], list[Row]] = defaultdict(list)
    tested: dict[str, set[tuple[str, str]]] = defaultdict(set)
    for record in records:
        if (value := record["kg_per_Mg"]) > 0:
            digits = min(DIGITS, len(Decimal(record["metric"].replace(",", "")).as_tuple().digits))
            what = (record["pollutant"], record["location"])
            by_value[(*what, digits, _rounded(value, digits))].append(record)
            tested[record["reference"]].add(what)
    for name, tests in reports.items():
        own = {(test.pollutant, test.location) for test in tests}
        for other, matches in _matches(tests, by_value).items():
            same_plant = references[name]["facility"] == references[other]["facility"]
            # Among many tests of other plants and years, one will have the same mean by chance.
            years = references[name]["year"], references[other]["year"]
            if len(matches) == 1 and not same_plant and _far_apart(*years):
                continue
            if severity := _severity(matches, len(own & tested[other]), len(own), same_plant):
                same = [match.test for match in matches]
                yield _finding(references[name], other, "mean", same, severity)


def _far_apart(year: float, other: float) -> bool:
    return pd.notna(year) and pd.notna(other) and abs(year - other) > _YEARS_APART


def _matches(
    tests: list[StackTest], by_value: Mapping[tuple[str, str, int, str], list[Row]]
) -> dict[str, list[_Match]]:
    found: dict[str, dict[tuple[str, str], _Match]] = defaultdict(dict)
    for test in tests:
        if test.qualifier or math.isnan(test.kg_per_Mg):
            continue
        what = (test.pollutant, test.location)
        for digits in range(1, DIGITS + 1):
            for record in by_value.get((*what, digits, _rounded(test.kg_per_Mg, digits)), ()):
                found[record["reference"]][what] = _Match(test, record, digits)
    return {other: list(matches.values()) for other, matches in found.items()}


def _severity(matches: list[_Match], in_common: int, own: int, same_plant: bool) -> Severity | None:
    """Most of what both reports tested must agree, in more digits than chance gives."""
    digits = sum(match.digits for match in matches)
    if 2 * len(matches) < in_common:
        return None
    if same_plant or digits >= 2 * DIGITS:
        return "warning"
    same_unit = all(
        match.test.runs[0][column] == match.record[column]
        for match in matches
        for column in ("furnace", "control")
    )
    if digits >= DIGITS and same_unit:
        return "warning" if len(matches) == own else "note"
    return None


def _finding(
    report: Row, other: str, what: str, same: list[StackTest], severity: Severity
) -> Finding:
    names = ", ".join(test.name for test in same[:_NAMED])
    more = f" and {len(same) - _NAMED} more" if len(same) > _NAMED else ""
    message = (
        f"Report {report['reference']} has the same {what} as reference {other} for {names}{more}. "
        f'Both count. If it is a duplicate, write duplicate_of: "{other}" under evidence in its '
        "report.yaml."
    )
    return Finding("duplicate_values", severity, report["source"], message)


def _lost_originals(evidence: list[Row]) -> Iterator[Finding]:
    """A duplicate is dropped on the promise that its original is here."""
    originals = {row["reference"] for row in evidence if not row["duplicate_of"]}
    originals |= {  # 22 stands for 22a to 22d
        row["reference"].rstrip(string.ascii_lowercase) for row in evidence
        if row["origin"] == "ap42" and not row["duplicate_of"]
    }  # fmt: skip
    for row in evidence:
        for other in listed(row["duplicate_of"]):
            if other not in originals:
                message = (
                    f'Report {row["reference"]} is rejected as a duplicate of "{other}", which is '
                    "unknown or is marked as a duplicate too. Name the report that holds the tests."
                )
                yield Finding("duplicate_without_original", "warning", row["source"], message)


def _rounded(value: float, digits: int) -> str:
    return f"{value:.{digits - 1}e}"
