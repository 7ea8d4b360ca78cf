"""The rules that screen and rate a report from its evidence, whether it is old or new."""

from typing import NamedTuple

from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import TEST_RATINGS


class Rejection(NamedTuple):
    reason: str
    rule: str


class Grade(NamedTuple):
    letter: str
    rule: str


# A column of the evidence, its value that rejects, and the outcome. The first that applies holds.
_GROUNDS = (
    ("primary_source", False, Rejection("not_primary", "it is not the test report itself")),
    ("control_specified", False, Rejection("control_unspecified", "it names no control device")),
    ("enough_data", False, Rejection("insufficient_data", "too little data supports its results")),
    (
        "units_convertible",
        False,
        Rejection("units_not_convertible", "its results cannot be put per Mg of dry sludge"),
    ),
    (
        "back_half_included",
        True,
        Rejection("back_half_included", "the impinger catch is mixed into its results"),
    ),
    ("biased", True, Rejection("biased", "it was set up to favour a result")),
    ("single_run", True, Rejection("single_run", "each result rests on one run")),
    ("detected", False, Rejection("not_detected", "nothing was detected")),
)
_DOCUMENTS = {"raw_data_sheets": "raw data sheets", "process_data": "process data"}
_NOUNS = {"method": "method", **_DOCUMENTS}


def listed(text: str) -> list[str]:
    return [item.strip() for item in text.split(";") if item.strip()]


def screen(evidence: Row) -> Rejection | None:
    if evidence["duplicate_of"]:
        return Rejection("duplicate", f"it repeats reference {evidence['duplicate_of']}")
    for column, value, rejection in _GROUNDS:
        # Of a new report, the impinger catch spoils the particulate tests alone.
        by_test = column == "back_half_included" and evidence.get("origin") == "report"
        if evidence[column] is value and not by_test:
            return rejection
    if evidence["test_problem"]:
        return Rejection("test_problem", f"a problem in the test: {evidence['test_problem']}")
    return None


def unanswered(evidence: Row) -> list[str]:
    """The questions of the rating that the evidence leaves open."""
    silent = [name for name in _DOCUMENTS if not isinstance(evidence[name], bool)]
    return silent if evidence["method"] else ["method", *silent]


def by_rule(evidence: Row, run_dropped: bool = False, wide_spread: bool = False) -> Grade:
    """The lowest letter that applies. The two flags add what a test's own runs show."""
    faults = _faults(evidence, run_dropped or evidence["isokinetic_run_dropped"] is True)
    letter = max((fault.letter for fault in faults), default="A")
    rule = ", ".join(fault.rule for fault in faults) or _no_fault(evidence)
    for applies, cause in (
        (evidence.get("typical_operation") is False, "operation outside the typical range"),
        (wide_spread or evidence["wide_spread"] is True, "a wide, unexplained spread"),
    ):
        if applies:
            letter = TEST_RATINGS[min(TEST_RATINGS.index(letter) + 1, len(TEST_RATINGS) - 1)]
            rule += f", a step lower for {cause}"
    return Grade(letter, rule)


def in_force(evidence: Row, grade: Grade) -> Grade:
    """A reviewer's letter overrides the rule's, and the text shows both."""
    letter, reason = evidence["assigned_rating"], evidence["assigned_reason"]
    if not letter:
        return Grade(grade.letter, f"{grade.letter} by rule: {grade.rule}")
    who = f"in section {evidence['section']}" if evidence["section"] else "by the reviewer"
    why = f" ({reason})" if reason else ""
    return Grade(letter, f"{letter} assigned {who}{why}; {grade.letter} by rule: {grade.rule}")


def _faults(evidence: Row, run_dropped: bool) -> list[Grade]:
    faults = []
    if evidence["method"] == "unacceptable":
        faults.append(Grade("D", "an unacceptable method"))
    if evidence["method"] == "untested":
        faults.append(Grade("C", "an untested method"))
    if missing := [noun for name, noun in _DOCUMENTS.items() if evidence[name] is False]:
        faults.append(Grade("B" if len(missing) == 1 else "C", f"no {' or '.join(missing)}"))
    if run_dropped:
        faults.append(Grade("B", "a run dropped for its isokinetic rate"))
    return faults


def _no_fault(evidence: Row) -> str:
    if silent := unanswered(evidence):
        return f"no gap noted (nothing is said of {' or '.join(_NOUNS[n] for n in silent)})"
    return "a sound method with raw data sheets and process data"
