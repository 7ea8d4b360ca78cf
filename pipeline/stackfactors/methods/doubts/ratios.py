"""References that repeat another's values at a constant ratio, as a slip of unit would.

Comparing every pair of references would take quadratic time. But scaling leaves the ratio of any
two values of one test as it was, so a copy lies next to its original when tests are sorted by
such ratios. Only tests that are neighbours again and again are compared in full.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

import pandas as pd

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row, rows_of

Item = tuple[str, str, int]  # pollutant, location, and the rank of a run

_PAIRED = 4  # each value is set against this many of the next
_NEIGHBOURS = 3
_COMPARED = 3  # in full, for each test
_POUNDS_PER_KG = 2.20462


class _Rule(NamedTuple):
    """This many values, and this share of those in common, have ratios within this span."""

    fewest: int
    share: float
    span: float


# Rounding to three digits leaves 2.5 %. A second report may have reworked its flows by 10 %.
_COPIED, _REWORKED = _Rule(5, 0.6, 1.025), _Rule(7, 0.85, 1.2)
_IN_POUNDS = _Rule(3, 0.6, 1.025)  # few values will do if the ratio is that of kg to lb
_RUNS = _Rule(6, 0.6, 1.015)  # the runs of any two plants go together, so this is stricter


@dataclass
class _Series:
    """The values of one reference for one furnace, train and condition."""

    first: Row
    logs: dict[Item, float] = field(default_factory=dict)
    records: dict[Item, Row] = field(default_factory=dict)

    def add(self, record: Row, value: float, rank: int = 0) -> None:
        item = (record["pollutant"], record["location"], rank)
        if item not in self.logs:
            self.logs[item], self.records[item] = math.log(value), record


def constant_ratios(records: list[Row], runs: pd.DataFrame) -> Iterator[Finding]:
    """Each later reference is told once, against the first that it repeats."""
    ordered = sorted(records, key=_age)
    told: set[tuple[str, str]] = set()
    for series, rules in (
        (_of_runs(ordered, runs), (_RUNS,)),
        (_of_means(ordered), (_COPIED, _IN_POUNDS, _REWORKED)),
    ):
        for later, earlier in _candidates(series):
            name = (later.first["reference"], later.first["record_id"])
            if name not in told and (found := _compare(later, earlier, rules)):
                told.add(name)
                yield from found


def _age(record: Row) -> tuple[bool, int, int, str, str]:
    name, new = record["reference"], record["origin"] != "ap42"
    digits = len(name) - len(name.lstrip("0123456789"))
    year = record["year"] if new and pd.notna(record.get("year")) else 0
    return new, year, digits, name, record["record_id"]


def _series_of(record: Row, found: dict[tuple[str, ...], _Series]) -> _Series:
    key = tuple(record[name] for name in ("reference", "furnace", "control", "condition"))
    return found.get(key) or found.setdefault(key, _Series(record))


def _of_means(records: list[Row]) -> list[_Series]:
    found: dict[tuple[str, ...], _Series] = {}
    inlets: dict[tuple[str, ...], list[Row]] = defaultdict(list)
    for record in records:
        _series_of(record, found).add(record, record["kg_per_Mg"])
        if record["location"] == "inlet":
            inlets[record["reference"], record["furnace"], record["pollutant"]].append(record)
    # An inlet that is printed beside one of two parallel devices belongs to both.
    for record in records:
        shared = inlets.get((record["reference"], record["furnace"], record["pollutant"]), [])
        if len(shared) == 1 and shared[0]["condition"] == record["condition"]:
            _series_of(record, found).add(shared[0], shared[0]["kg_per_Mg"])
    return list(found.values())


def _of_runs(records: list[Row], runs: pd.DataFrame) -> list[_Series]:
    values = defaultdict(list)
    detected = runs.loc[(runs["qualifier"] == "") & (runs["kg_per_Mg"] > 0)]
    for run in rows_of(detected[["record_id", "kg_per_Mg"]]):
        values[run["record_id"]].append(run["kg_per_Mg"])
    found: dict[tuple[str, ...], _Series] = {}
    for record in records:
        for rank, value in enumerate(sorted(values.get(record["record_id"], ()))):
            _series_of(record, found).add(record, value, rank)
    return list(found.values())


def _candidates(series: list[_Series]) -> Iterator[tuple[_Series, _Series]]:
    # The commonest pollutants come first, so that a short report and a long one pair the same ones.
    counts = Counter(item[0] for one in series for item in one.logs)
    ratios: dict[tuple[Item, Item], list[tuple[float, int]]] = defaultdict(list)
    for number, one in enumerate(series):
        items = sorted(one.logs, key=lambda item: (-counts[item[0]], item))
        for i, item in enumerate(items):
            for other in items[i + 1 : i + 1 + _PAIRED]:
                ratios[item, other].append((one.logs[item] - one.logs[other], number))
    votes: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    wide, close = math.log(_REWORKED.span), math.log(_COPIED.span)
    for found in ratios.values():
        found.sort()
        for i, (ratio, number) in enumerate(found):
            for other_ratio, other_number in found[i + 1 : i + 1 + _NEIGHBOURS]:
                if (gap := other_ratio - ratio) <= wide:
                    earlier, later = sorted((number, other_number))
                    votes[later][earlier] += 1 if gap <= close else 0.25
    for later, partners in sorted(votes.items()):
        own = series[later].first["reference"]
        others = [n for n in partners if series[n].first["reference"] != own]
        for earlier in sorted(others, key=lambda n: (-partners[n], n))[:_COMPARED]:
            yield series[later], series[earlier]


def _compare(later: _Series, earlier: _Series, rules: tuple[_Rule, ...]) -> list[Finding]:
    common = later.logs.keys() & earlier.logs.keys()
    logs = sorted((later.logs[item] - earlier.logs[item], item) for item in common)
    ours, theirs = later.first, earlier.first
    for rule in rules:
        alike = _densest(logs, math.log(rule.span))
        if len(alike) < max(rule.fewest, rule.share * len(common)):
            continue
        ratio = math.exp(median(log for log, _ in alike))
        pounds = math.isclose(max(ratio, 1 / ratio), _POUNDS_PER_KG, rel_tol=0.01)
        same = math.isclose(ratio, 1, rel_tol=0.005)
        if rule is _IN_POUNDS and not pounds:
            continue
        # A plant's tests do resemble each other, and so may any two at some ratio.
        if rule is _REWORKED and (ours["facility"] == theirs["facility"] or not 0.9 < ratio < 1.1):
            continue
        if same and rule is not _REWORKED and _told_as_duplicates(ours, theirs):
            return []
        low, high = (f"{math.exp(alike[end][0]):.3g}" for end in (0, -1))
        times = low if low == high else f"{low} to {high}"
        hint = ", as a slip between kilograms and pounds would make them" if pounds else ""
        message = (
            f"{len(alike)} of the {len(common)} values that reference {ours['reference']} shares "
            f"with reference {theirs['reference']} are {times} times those{hint}; one test may "
            "count twice"
        )
        finding = Finding("constant_ratio", "warning", ours["source"], message)
        return finding.reaching(sorted(later.records[item]["record_id"] for item in common))
    return []


def _told_as_duplicates(ours: Row, theirs: Row) -> bool:
    """rating/repeats.py finds a report's exact copies, and says how to mark them."""
    return ours["origin"] == "report" and theirs["origin"] in ("report", "ap42")


def _densest(logs: list[tuple[float, Item]], width: float) -> list[tuple[float, Item]]:
    best, start = (0, 0), 0
    for end, (log, _) in enumerate(logs, 1):
        while log - logs[start][0] > width:
            start += 1
        best = max(best, (start, end), key=lambda span: span[1] - span[0])
    return logs[slice(*best)]
