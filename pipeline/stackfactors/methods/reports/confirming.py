"""Which numbers of a report its own arithmetic bears out, to the digits that are printed."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations
from statistics import fmean

from stackfactors.domain.measurements import AVERAGE, RESULT, Value
from stackfactors.domain.questions import Key
from stackfactors.methods.reports.known import Known

_CONSTANTS = 0.003  # firms round molar volumes and conversion factors, which moves a result so far
_PINNED = 0.02  # see _pins
_AIR = 20.9  # % O2, near enough to weigh the rounding of an O2 correction


def confirmations(values: list[Value], printings: Iterable[list[Known]]) -> dict[Key, str]:
    """What confirms each value. `printings` holds each run in kg/Mg, once for each of its units."""
    found: dict[Key, str] = {}
    for value, how in (*_by_averages(values), *_by_units(printings), *_by_process_units(values)):
        found.setdefault(value.key, how)
    return found


def series_of(values: list[Value]) -> list[list[Value]]:
    """The runs of each row, with any printed average."""
    series: dict[Hashable, list[Value]] = defaultdict(list)
    for value in values:
        series[value.scope[:2], value.series].append(value)
    return list(series.values())


def _pins(value: Value, slack: float) -> bool:
    """Whether a sum that holds to within `slack` of the value leaves only its last digit open."""
    return slack <= max(9.5 * value.number.step, _PINNED * abs(value.number.value))


def _by_averages(values: list[Value]) -> Iterator[tuple[Value, str]]:
    for series in series_of(values):
        runs = [v for v in series if v.run != AVERAGE and not math.isnan(v.number.value)]
        for average in (v.number for v in series if v.run == AVERAGE and runs):
            detected = [v for v in runs if not v.number.qualifier]
            if average.qualifier and len(detected) == sum(v.run != AVERAGE for v in series):
                continue  # a run has lost its <
            # A non-detect may count as its limit, as half of it, as zero, or not at all.
            for counted, share in ((runs, 1), (runs, 0.5), (runs, 0), (detected, 1)):
                weights = [share if v.number.qualifier else 1 for v in counted]
                if not any(weights):
                    continue
                pairs = list(zip(counted, weights, strict=True))
                mean = fmean(v.number.value * weight for v, weight in pairs)
                room = (average.step + fmean(v.number.step * weight for v, weight in pairs)) / 2
                if abs(mean - average.value) <= room * 1.000001:
                    for value, weight in pairs:
                        if weight and _pins(value, len(counted) * room / weight):
                            yield value, "the printed average"
                    break


def _by_units(printings: Iterable[list[Known]]) -> Iterator[tuple[Value, str]]:
    """Two units that agree confirm each other, and the flow, feed or O2 that leads between them."""
    for knowns in printings:
        for one, other in combinations(knowns[:20], 2):
            first, second = one.inputs[0], other.inputs[0]
            if not (one.amount > 0 and other.amount > 0) or not _independent(first, second):
                continue
            ours, theirs = ({value.key: value for value in k.inputs} for k in (one, other))
            between = [v for key, v in (ours | theirs).items() if (key in ours) != (key in theirs)]
            room = _CONSTANTS + sum(_leverage(v) * v.number.step / 2 for v in between)
            if abs(one.amount / other.amount - 1) > room:
                continue
            corrected = (
                first.unit.level != second.unit.level and first.unit.kind == second.unit.kind
            )
            how = "the O2 correction" if corrected else "the same run in another unit"
            for value in between:
                # A number that is printed in both tables, and cancels, is not tested.
                twins = sum(v.quantity == value.quantity != RESULT for v in between)
                tested = twins < 2 and not value.made_from and _leverage(value)
                if tested and _pins(value, room / _leverage(value)):
                    yield value, how


def _independent(one: Value, other: Value) -> bool:
    """The same digits in the same type may be misread in the same way."""
    typed = any(not value.cell or value.cell.confidence is None for value in (one, other))
    alike = bool(one.number.qualifier) == bool(other.number.qualifier)
    return alike and (typed or one.unit.meaning != other.unit.meaning)


def _leverage(value: Value) -> float:
    """By what share a result moves, if this printed number moves by 1."""
    if value.quantity == "static pressure":
        return 0.0
    whole = {"O2": _AIR, "moisture": 100, "feed moisture": 100}.get(value.quantity, 0)
    base = abs(whole - value.amount)
    return value.unit.scale / base if base else 0.0


def _by_process_units(values: list[Value]) -> Iterator[tuple[Value, str]]:
    groups: dict[Hashable, list[Value]] = defaultdict(list)
    for v in values:
        if v.quantity != RESULT and v.run != AVERAGE:
            basis = (v.unit.kind, v.unit.water, v.unit.state, v.unit.reference_K)
            groups[v.quantity, v.pollutant, v.run, v.location, v.condition, basis].append(v)
    for group in groups.values():
        for pair in combinations(group[:20], 2):
            room = sum(v.number.step * v.unit.scale / 2 for v in pair)
            room += _CONSTANTS / 3 * abs(pair[0].amount)
            if _independent(*pair) and abs(pair[0].amount - pair[1].amount) <= room:
                for value in pair:
                    if _pins(value, room / value.unit.scale):
                        yield value, "the same run in another unit"
