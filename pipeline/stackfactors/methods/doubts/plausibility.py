"""Tests and factors that physics or their neighbours speak against. Each check is one pass."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping
from itertools import pairwise
from operator import itemgetter
from statistics import median
from typing import TypeVar

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import Key
from stackfactors.domain.vocabulary import UNCONTROLLED, Vocabulary
from stackfactors.domain.wording import plural
from stackfactors.methods.factors.pairs import PARTICULATE
from stackfactors.methods.reconciliation.scan_findings import MAY_RISE, far_from_report
from stackfactors.methods.statistics.medians import medians_of_others

INLET_RATIO = 10  # one furnace's feed and firing do not move all of its pollutants this far
LONE_INLET_RATIO = 30  # for a single pollutant
SISTER_GAP = 10  # from the nearest other test, besides the distance from their median
ROUNDING = 1.1  # parts and totals are printed to two digits, or come from two sampling trains
SUM_RATIO = 1.15
OTHER_PLANTS = 2  # two factors come from different plants, so a small excess proves nothing
_VAPOURS = ("mercury", "selenium", "sulfur")  # these pass the filter, so they are not in the dust
_TOTALS = {
    "PM2.5": ("PM10", PARTICULATE),
    "PM10": (PARTICULATE,),
    "hexavalent chromium": ("chromium",),
    "m,p-xylene": ("total xylenes",),
    "total CDD": ("total CDD/CDF",),
    "total CDF": ("total CDD/CDF",),
}
_SAME_TEST = ("reference", "furnace", "control", "location", "condition")

K = TypeVar("K", bound=Hashable)
Series = tuple[str, str, str, str]  # reference, plant, furnace and train
Factors = Mapping[Key, tuple[float, list[Row]]]  # each factor, and the tests that it uses


def grouped(rows: Iterable[Row], key: Callable[[Row], K]) -> dict[K, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return dict(groups)


def _found(check: str, severity: Severity, message: str, records: list[Row]) -> list[Finding]:
    finding = Finding(check, severity, records[0]["source"], message)
    return finding.reaching(record["record_id"] for record in records)


def _times(ratio: float) -> str:
    times = float(f"{max(ratio, 1 / ratio):.2g}")
    return f"{times:,g} times {'above' if ratio > 1 else 'below'}"


def far_inlets(records: list[Row]) -> Iterator[Finding]:
    """Inlets far from those that the same furnace had at another device, or in another report."""
    inlets = [record for record in records if record["location"] == "inlet"]
    in_report, at_plant = (_inlet_ratios(inlets, same) for same in ("reference", "facility"))
    members = grouped(records, _series)
    for series in at_plant | in_report:
        for found in (in_report.get(series, []), at_plant.get(series, [])):
            ratio = math.exp(median(math.log(ratio) for ratio, _ in found)) if found else 1
            needed = INLET_RATIO if len(found) > 1 else LONE_INLET_RATIO
            # Of two that disagree, the doubt falls on the one further from other plants.
            if max(ratio, 1 / ratio) >= needed and 2 * sum(odd for _, odd in found) >= len(found):
                message = (
                    f"the inlet of the {series[-1]} in reference {series[0]} is {_times(ratio)} "
                    f"the same plant's other inlets, for {plural(len(found), 'pollutant')}; it may "
                    "be a slipstream, follow another device or have a wrong flow"
                )
                yield from _found("inlet_far_from_furnace", "warning", message, members[series])
                break


def _series(record: Row) -> Series:
    return record["reference"], record["facility"], record["furnace"], record["control"]


def _inlet_ratios(inlets: list[Row], same: str) -> dict[Series, list[tuple[float, bool]]]:
    """Each inlet over the median of its plant's others, and whether it is the less usual."""
    usual = {
        pollutant: median(record["kg_per_Mg"] for record in group)
        for pollutant, group in grouped(inlets, itemgetter("pollutant")).items()
    }
    ratios = defaultdict(list)
    for group in grouped(inlets, itemgetter(same, "facility", "furnace", "pollutant")).values():
        values, owners = [record["kg_per_Mg"] for record in group], list(map(_series, group))
        others, middle = medians_of_others(values, owners), usual[group[0]["pollutant"]]
        for owner, value in zip(owners, values, strict=True):
            if other := others.get(owner):
                # The middle of two values is no judge between them.
                tied = math.isclose(middle, (value + other) / 2)
                odd = tied or abs(math.log(value / middle)) >= abs(math.log(other / middle))
                ratios[owner].append((value / other, odd))
    return dict(ratios)


def _exceeded(key: Key, other: Key, factors: Factors, before: Factors) -> tuple[float, list[Row]]:
    """The `other` factor, and the tests to doubt if this one is above it.

    `before` are the factors without new reports. An old factor is judged by those, so that a new
    report changes only the factors that it joins.
    """
    tests, (limit, its_tests) = factors[key][1], factors.get(other, (math.inf, []))
    if all(test["origin"] != "report" for test in tests):
        if other not in before:
            return limit, its_tests
        limit = before[other][0]
    return limit, [test for test in tests if test["kg_per_Mg"] > limit] or tests


def above_uncontrolled(
    factors: Factors, before: Factors, vocabulary: Vocabulary
) -> Iterator[Finding]:
    for key, (value, _) in factors.items():
        limit, doubted = _exceeded(key, (*key[:2], UNCONTROLLED), factors, before)
        if key[2] != UNCONTROLLED and 0 < limit < value:
            may_rise = vocabulary.group(key[0]) in MAY_RISE
            serious = value > OTHER_PLANTS * limit and not may_rise
            message = (
                f"{', '.join(key)}: {value:.3g} kg/Mg is above the uncontrolled factor, "
                f"{limit:.3g} kg/Mg{', as an organic compound can be' * may_rise}"
            )
            severity: Severity = "warning" if serious else "note"
            yield from _found("controlled_above_uncontrolled", severity, message, doubted)


def totals_of(pollutant: str, vocabulary: Vocabulary) -> list[str]:
    """The pollutants that this one is a part of, the nearest first."""
    row = vocabulary.pollutants.rows[pollutant]
    totals = [*filter(None, [row["part_of"]]), *_TOTALS.get(pollutant, ())]
    if congener := re.fullmatch(r"[\d,]+-(\w+CD[DF])", pollutant):
        totals.append(f"total {congener[1]}")
    if row["group"] == "metal" and pollutant not in _VAPOURS:
        totals.append(PARTICULATE)
    known = [name for name in totals if name in vocabulary.pollutants.rows and name != pollutant]
    return list(dict.fromkeys(known))


def parts_above_totals(
    records: list[Row], factors: Factors, before: Factors, vocabulary: Vocabulary
) -> Iterator[Finding]:
    totals = {name: totals_of(name, vocabulary) for name in vocabulary.pollutants.rows}
    wholes = {
        name: list(dict.fromkeys([*near, *(far for total in near for far in totals[total])]))
        for name, near in totals.items()
    }
    parts = grouped(vocabulary.pollutants.rows.values(), lambda row: row["part_of"])
    told: set[str] = set()
    for test in grouped(records, lambda r: tuple(r[name] for name in _SAME_TEST)).values():
        values = grouped(test, lambda record: record["pollutant"])
        for finding in (*_in_one_test(values, wholes), *_sums(values, parts)):
            told.add(finding.record_id)
            yield finding
    for key, (value, tests) in factors.items():
        for name in wholes[key[0]]:
            total, doubted = _exceeded(key, (name, *key[1:]), factors, before)
            if 0 < total * ROUNDING < value and not told & {test["record_id"] for test in tests}:
                message = (
                    f"{', '.join(key)}: {value:.3g} kg/Mg is above the factor for {name}, "
                    f"{total:.3g} kg/Mg, which it is a part of; they rest on different tests"
                )
                severity: Severity = "warning" if value > OTHER_PLANTS * total else "note"
                yield from _found("part_above_total", severity, message, doubted)
                break


def _in_one_test(values: dict[str, list[Row]], wholes: dict[str, list[str]]) -> Iterator[Finding]:
    """Where a report has several tests that nothing tells apart, the highest total stands."""
    highest = {name: max(rows, key=lambda r: r["kg_per_Mg"]) for name, rows in values.items()}
    for name, part in highest.items():
        for total in (highest[whole] for whole in wholes[name] if whole in highest):
            if part["kg_per_Mg"] > total["kg_per_Mg"] * ROUNDING:
                message = (
                    f"{name}, {part['location']} of reference {part['reference']}: "
                    f"{part['kg_per_Mg']:.3g} kg/Mg is above the {total['kg_per_Mg']:.3g} kg/Mg of "
                    f"{total['pollutant']} in the same test, which it is a part of"
                )
                yield from _found("part_above_total", "warning", message, [part, total])
                break


def _sums(values: dict[str, list[Row]], parts: dict[str, list[Row]]) -> Iterator[Finding]:
    for name in values.keys() & parts.keys():
        rows = [row for part in parts[name] for row in values.get(part["name"], ())]
        if len(values[name]) > 1 or len(rows) != len({row["pollutant"] for row in rows}):
            continue
        total, added = values[name][0], math.fsum(row["kg_per_Mg"] for row in rows)
        short = len(rows) == len(parts[name]) and added * SUM_RATIO < total["kg_per_Mg"]
        if len(rows) > 1 and (short or added > total["kg_per_Mg"] * SUM_RATIO):
            message = (
                f"{name}, {total['location']} of reference {total['reference']}: "
                f"{total['kg_per_Mg']:.3g} kg/Mg is given, and its parts add up to {added:.3g}"
            )
            yield from _found("parts_disagree", "note" if short else "warning", message, [total])


def far_from_sisters(
    factors: Factors, ratio: float, suspects: Collection[str] = ()
) -> Iterator[Finding]:
    """The tests on the smaller side of the widest gap among a factor's tests.

    Of two even sides both are in doubt, unless only one holds some of the `suspects`.
    """
    for key, (_, tests) in factors.items():
        ranked = sorted((t for t in tests if t["kg_per_Mg"] > 0), key=itemgetter("kg_per_Mg"))
        values = [test["kg_per_Mg"] for test in ranked]
        gap, cut = max(((b / a, i) for i, (a, b) in enumerate(pairwise(values), 1)), default=(0, 0))
        if gap < SISTER_GAP or (apart := median(values[cut:]) / median(values[:cut])) < ratio:
            continue
        low, high = ranked[:cut], ranked[cut:]
        ranks = [(len(s), not any(t["record_id"] in suspects for t in s)) for s in (low, high)]
        own, others, times = (low, high, 1 / apart) if ranks[0] < ranks[1] else (high, low, apart)
        message = f"{', '.join(key)}: {_side(own)} is {_times(times)} {_side(others)}"
        doubted = ranked if ranks[0] == ranks[1] else own
        yield from _found("far_from_sisters", "warning", message, doubted)


def _side(tests: list[Row]) -> str:
    value = f"{median(test['kg_per_Mg'] for test in tests):.3g} kg/Mg"
    references = sorted({test["reference"] for test in tests})
    if len(references) > 2:
        return f"the median of {len(tests)} tests ({value})"
    return f"the test of reference {' and '.join(references)} ({value})"


def new_far_from_report(records: list[Row]) -> Iterator[Finding]:
    """EPA's own records have this check where they are read, against each other alone."""
    if any(record["origin"] != "ap42" for record in records):
        for record, text in far_from_report(records):
            if record["origin"] != "ap42":
                what = f"{record['pollutant']}, {record['location']} of reference"
                message = f"{what} {record['reference']}: {record['kg_per_Mg']:.3g} kg/Mg {text}"
                yield from _found("far_from_report", "warning", message, [record])
