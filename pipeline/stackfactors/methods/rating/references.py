"""Each report's status, rating and plant."""

from collections import Counter
from collections.abc import Mapping

from stackfactors.domain.schema import Row
from stackfactors.domain.tables.compiled import COMPILED
from stackfactors.domain.vocabulary import fold
from stackfactors.domain.years import year_of
from stackfactors.methods.rating.rules import Grade, Rejection, by_rule, in_force, screen
from stackfactors.methods.rating.runs import SCREENED_FOR, StackTest


def rate_references(
    evidence: list[Row],
    parts: list[Row],
    tests: Mapping[str, list[StackTest]],
    non_detects_count: bool = False,
) -> list[Row]:
    """The rows of references.csv. `tests` holds those of the new reports."""
    plants = _plants(evidence)
    rows = []
    for report in evidence:
        reference = report["reference"]
        decision = _decide(report, tests.get(reference, []), non_detects_count)
        for part in parts:
            if part["reference"] == reference and decision["status"] == "accepted":
                decision["rule"] += (
                    f"; in part {part['assigned_rating']} ({part['assigned_reason']})"
                )
        year = year_of(report.get("date", ""), report.get("citation", ""))
        rows.append(report | decision | {"facility": plants[reference], "year": year})
    return rows


def oldest_first(evidence: list[Row]) -> list[Row]:
    def age(row: Row) -> tuple[bool, str, int, str]:
        return row["origin"] != "ap42", row["date"], len(row["reference"]), row["reference"]

    return sorted(evidence, key=age)


def _decide(report: Row, tests: list[StackTest], non_detects_count: bool) -> Row:
    if report["origin"] == COMPILED:  # there is no report to judge, only the rows' letters
        letter, rule = report["assigned_rating"], report["assigned_reason"]
        return {"status": "accepted", "rating": letter, "rule": rule}
    passing = ("", "not_detected") if non_detects_count else ("",)
    usable = [test for test in tests if test.screened in passing]
    rejection = screen(report)
    if not rejection and report["origin"] == "report" and not usable:
        rejection = _nothing_left(tests)
    if rejection:
        return {"status": "rejected", "reason": rejection.reason, "rule": rejection.rule}
    grade = _lowest(report, usable)
    letter, rule = in_force(report, grade)
    return {"status": "accepted", "rating": letter, "rule": rule, "rule_rating": grade.letter}


def _nothing_left(tests: list[StackTest]) -> Rejection:
    if not tests:
        return Rejection("insufficient_data", "it holds no results")
    counts = Counter(sorted(test.screened for test in tests)).most_common()
    causes = ", ".join(f"{count} with {SCREENED_FOR[reason]}" for reason, count in counts)
    return Rejection(counts[0][0], f"every test is left out: {causes}")


def _lowest(report: Row, tests: list[StackTest]) -> Grade:
    """The report's letter is that of its worst test; the others keep their own."""
    if not tests:
        return by_rule(report)
    grades = [by_rule(report, test.run_dropped, test.wide_spread) for test in tests]
    worst = max(grades)
    count = sum(grade.letter == worst.letter for grade in grades)
    if count == len(tests):
        return worst
    return Grade(worst.letter, f"{worst.rule} ({count} of {len(tests)} tests; the rest are better)")


def _plants(evidence: list[Row]) -> dict[str, str]:
    """Names that differ only in case, spacing or punctuation take the oldest report's spelling."""
    spellings: dict[str, str] = {}
    plants = {}
    for report in oldest_first(evidence):
        name = " ".join(report["facility"].split())
        name = name or f"Unnamed plant of reference {report['reference']}"
        plants[report["reference"]] = spellings.setdefault(fold(name).casefold() or name, name)
    return plants
