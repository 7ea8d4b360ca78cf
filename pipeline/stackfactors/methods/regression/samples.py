"""The multiple-hearth results that can become points, and which were measured together."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import pandas as pd

from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.vocabulary import UNCONTROLLED, WET_KINDS, Vocabulary
from stackfactors.methods.factors.pairs import sound_records

FURNACE = "multiple hearth"
# The process values of runs.csv that points use, with what a report must give to fill them.
PROCESS_COLUMNS = {
    "hearth_temperature_F": "hearth temperature",
    "ppm_at_7_o2": "O2 and a concentration or flow",
    "furnace_flow_acm_per_min": "furnace flow",
    "flow_dscm_per_min": "flow",
    "feed_dry_Mg_per_h": "feed",
    "ash_percent": "ash",
    "sludge_content_mg_per_kg": "sludge content",
}
_OF_RUN = ["record_id", "run", "kg_per_Mg", "qualifier", "source"]
_OF_RECORD = ("reference", "facility", "origin", "pollutant", "control", "location", "condition")

# One result, or an inlet and its outlet.
Test = tuple[Row, ...]


class Match(NamedTuple):
    """Tests of two pollutants in the same gas. Where a side has several, their mean stands."""

    own: list[Test]
    other: list[Test]
    doubt: str = ""  # why `other` is empty

    @property
    def rows(self) -> list[Row]:
        return [row for test in (*self.own, *self.other) for row in test]


class Samples:
    """Results by pollutant: `tests` are records, and `runs` the used runs of the new ones."""

    def __init__(
        self,
        records: pd.DataFrame,
        references: pd.DataFrame,
        runs: pd.DataFrame,
        vocabulary: Vocabulary,
    ) -> None:
        self.vocabulary = vocabulary
        sound = sound_records(records[records["furnace"] == FURNACE], references)
        self._tests = _by_pollutant(record | {"run": ""} for record in sound)
        self._kinds = {name: vocabulary.kinds(name) for name in {r["control"] for r in sound}}
        labels = {r["record_id"]: {k: r[k] for k in (*_OF_RECORD, "pair_id")} for r in sound}
        used = runs[runs["used"].astype(bool) & runs["record_id"].isin(labels)]
        used = used[[*_OF_RUN, *PROCESS_COLUMNS]]
        self._runs = _by_pollutant(run | labels[run["record_id"]] for run in rows_of(used))

    @property
    def metals(self) -> list[str]:
        return sorted(name for name in self._tests if self.vocabulary.group(name) == "metal")

    def tests(self, pollutant: str) -> list[Row]:
        return self._tests.get(pollutant, [])

    def runs(self, pollutant: str) -> list[Row]:
        return self._runs.get(pollutant, [])

    def results(self, pollutant: str) -> list[Row]:
        """Each result once: by run where there are runs, and else by test."""
        old = [record for record in self.tests(pollutant) if record["origin"] != "report"]
        return old + self.runs(pollutant)

    def kinds(self, row: Row) -> set[str]:
        return self._kinds[row["control"]]

    def is_wet(self, row: Row) -> bool:
        """Whether its train is scrubbers alone."""
        return self.kinds(row) <= WET_KINDS


def uncontrolled(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if row["location"] == "inlet" or row["control"] == UNCONTROLLED]


def singles(rows: Iterable[Row]) -> list[Test]:
    return [(row,) for row in rows]


def pairs(rows: Iterable[Row]) -> list[Test]:
    """Inlet and outlet. A run stays single if its test has a pair and it has no twin by name."""
    found: dict[tuple[str, str], dict[str, Row]] = {}
    for row in rows:
        if row["pair_id"] and row["control"] != UNCONTROLLED:
            found.setdefault((row["pair_id"], row["run"]), {})[row["location"]] = row
    return [
        tuple(ends[location] for location in sorted(ends))
        for (_, run), ends in found.items()
        if run or len(ends) == 2
    ]


def efficiency(tests: list[Test]) -> float:
    """The fraction removed. It may be negative: to drop such tests would flatter the device."""
    return 1 - sum(float(out["kg_per_Mg"] / into["kg_per_Mg"]) for into, out in tests) / len(tests)


def amount(tests: list[Test]) -> float:
    return sum(float(test[0]["kg_per_Mg"]) for test in tests) / len(tests)


def matches(own: Iterable[Test], other: Iterable[Test], name: str) -> Iterator[Match]:
    """Each of `own` with the test of `other`, which is called `name`, that it belongs to."""
    others = _by_sampling(other)
    for key, tests in _by_sampling(own).items():
        if len(tests) == 1 == len(others.get(key, ())) and tests[0][0]["origin"] == "report":
            yield Match(tests, others[key])
        elif key in others:
            yield from _match_rows(tests, others[key], name)
        else:
            what = f"run {tests[0][0]['run']}" if tests[0][0]["run"] else "test"
            yield from (Match([test], [], f"no {name} for the same {what}") for test in tests)


def _match_rows(own: list[Test], other: list[Test], name: str) -> Iterator[Match]:
    """EPA's tables may give one reference and train several rows, in no fixed order."""
    ours, theirs = ([test[0]["condition"] for test in side] for side in (own, other))
    # A blank may be a footnote that was lost, so it tells only beside a row that has one.
    telling = len(set(ours)) == len(ours) and len(set(theirs)) == len(theirs)
    if telling and (set(ours) <= set(theirs) or (set(theirs) <= set(ours) and len(theirs) > 1)):
        by_condition = dict(zip(theirs, other, strict=True))
        for condition, test in zip(ours, own, strict=True):
            twin = by_condition.get(condition)
            yield Match([test], [twin]) if twin else _unsure(test, name)
        return
    # Rows that were sampled at both ends belong together, rather than with a lone outlet.
    if len(own) != len(other):
        yield from (_unsure(test, name) for test in own if not test[0]["pair_id"])
        own, other = ([test for test in side if test[0]["pair_id"]] for side in (own, other))
    at_odds = any(ours) and any(theirs) and set(ours) != set(theirs)
    if own and len(own) == len(other) and not at_odds:
        yield Match(own, other)
    else:
        yield from (_unsure(test, name) for test in own)


def _unsure(test: Test, name: str) -> Match:
    return Match([test], [], f"nothing says which {name} of the reference belongs to it")


def _by_sampling(tests: Iterable[Test]) -> dict[tuple[str, ...], list[Test]]:
    found: dict[tuple[str, ...], list[Test]] = {}
    for test in tests:
        row = test[0]
        condition = row["condition"] if row["origin"] == "report" else ""
        key = (row["reference"], row["control"], row["location"], condition, row["run"])
        found.setdefault(key, []).append(test)
    return found


def _by_pollutant(rows: Iterable[Row]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    for row in rows:
        found.setdefault(row["pollutant"], []).append(row)
    return found
