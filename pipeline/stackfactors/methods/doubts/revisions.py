"""A revised report has other numbers, but the plant, unit and date of the first."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row

_TEST_DAYS = 2  # from the first day of a test to its last
_UNIT_WORDS = {"unit", "no", "number", "incinerator", "furnace", "ssi", "mhi", "mhf", "fbi"}
_WHAT = ("facility", "furnace", "pollutant", "location", "condition")


class _Test(NamedTuple):
    date: str
    order: tuple[bool, int, str]  # of two on one date, the later name is taken for the revision
    unit: str
    record: Row


def same_tests(records: list[Row], evidence: Mapping[str, Row]) -> Iterator[Finding]:
    """Among the records of accepted references. EPA's have too few dates to tell."""
    tests = filter(None, (_test(record, evidence[record["reference"]]) for record in records))
    latest: dict[tuple[str, ...], dict[str, _Test]] = defaultdict(dict)  # by unit
    repeated: dict[tuple[str, str], list[str]] = defaultdict(list)
    for test in sorted(tests, key=lambda test: test[:3]):
        name, units = test.record["reference"], latest[tuple(test.record[k] for k in _WHAT)]
        # A test that names no unit may be of any.
        before = [units.get(test.unit), units.get("")] if test.unit else [*units.values()][-1:]
        for other in filter(None, before):
            if other.record["reference"] != name and _same_date(other.date, test.date):
                repeated[name, other.record["reference"]].append(test.record["record_id"])
                break
        units.pop(test.unit, None)
        units[test.unit] = test
    for (name, first), ids in repeated.items():
        remedy = "If one repeats the other, remove it."
        if all(evidence[each]["origin"] == "report" for each in (name, first)):
            remedy = (
                "If one revises the other, write duplicate_of with the revision's id under "
                "evidence in the original's report.yaml. If not, give each its own unit or date."
            )
        message = (
            f"Reference {name} has the same plant, unit and date as reference {first}, so one "
            f"test may count twice. {remedy}"
        )
        yield from Finding("same_test", "warning", evidence[name]["source"], message).reaching(ids)


def _test(record: Row, evidence: Row) -> _Test | None:
    name, is_report = record["reference"], record["origin"] == "report"
    day = evidence["date"] if is_report else record.get("date", "")
    # A list of tests names no units, so a year or a month alone would match too much.
    if not (record["rating"] and day) or (not is_report and day.count("-") < 2):
        return None
    return _Test(day, (is_report, len(name), name), _unit(evidence["unit"]), record)


def _unit(name: str) -> str:
    """So that "No. 2", "Unit 02" and "Incinerator #2" are one."""
    words = re.findall(r"\d+|[^\W\d_]+", name.casefold())
    return " ".join(word.lstrip("0") or word for word in words if word not in _UNIT_WORDS)


def _same_date(earlier: str, later: str) -> bool:
    """Either may be only a month or a year, and a revision may give another day of the test."""
    with suppress(ValueError):
        return (date.fromisoformat(later) - date.fromisoformat(earlier)).days <= _TEST_DAYS
    return later.startswith(earlier)
