"""A metal's front half, from the probe and filter, and its back half, from the impingers.

They add up as in EPA's electronic filings: a half that was not detected counts at its limit. The
sum is ADL (above the detection level) if both were detected, DLL (detection level limited) if one
was, and BDL (below it) if neither was. Only BDL is a non-detect.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace

from stackfactors.domain.measurements import AVERAGE, Number, Remarks, Value
from stackfactors.domain.questions import Question, accept

_FLAGS = ("ADL", "DLL", "BDL")  # by the number of halves that were not detected
_SLACK = 0.005  # beyond rounding


def with_halves_added(values: list[Value], out: Remarks) -> list[Value]:
    """A printed total holds, and is checked against its halves."""
    halved = {_run(value) for value in values if value.fraction}
    runs: dict[Hashable, list[Value]] = defaultdict(list)
    for value in values if halved else ():
        if _run(value) in halved:
            runs[_run(value)].append(value)
    doubts: dict[tuple[str, str, str], list[Value]] = defaultdict(list)
    whole = []
    for value in values:
        if not halved or _run(value) not in halved:
            whole.append(value)
        elif value.run != AVERAGE and runs[_run(value)][0] is value:
            whole += _whole(runs[_run(value)], doubts, out)
    for (code, words, message), found in doubts.items():
        runs_named = ", ".join(dict.fromkeys(value.run for value in found))
        first = found[0]
        out.ask(
            Question(
                code, first.scope.file, first.place, words, message.replace("{runs}", runs_named),
                (accept(words),), tuple(value.key for value in found),
            )
        )  # fmt: skip
    return whole


def _run(value: Value) -> tuple[str, ...]:
    return value.pollutant, value.location, value.condition, value.run, value.quantity


def _measure(value: Value) -> Hashable:
    """The same for µg/dscm and mg/dscm."""
    bare_mass = value.unit.measure if value.unit.kind == "unusable" else ""
    return value.unit._replace(scale=1.0).meaning, bare_mass


def _whole(
    printed: list[Value], doubts: dict[tuple[str, str, str], list[Value]], out: Remarks
) -> list[Value]:
    """One run of one metal, in each unit that it is printed in."""
    totals = [value for value in printed if not value.fraction]
    sums = list(_sums(printed, out))
    name = f"{printed[0].pollutant} at the {printed[0].location}"
    if totals:
        for total in totals:
            for ours in (ours for ours in sums if _measure(ours) == _measure(total)):
                if not _bears_out(ours, total):
                    words = f"{total.pollutant}, run {total.run}: {total.printed}, {ours.printed}"
                    message = (
                        f"the total of {name} in run {total.run} is {total.shown}, but its halves "
                        f"give {ours.shown}; the total is used"
                    )
                    doubts["halves_disagree", words, message].append(total)
        # The catch itself is still wanted, for recomputing the result.
        printed_in = set(map(_measure, totals))
        catches = [s for s in sums if s.unit.kind == "unusable" and _measure(s) not in printed_in]
        return [*(_flagged(total, sums) for total in totals), *catches]
    for half in (half for ours in sums for half in ours.made_from):
        if half.number.qualifier == "ND" and not all(
            ours.number.qualifier == "ND" for ours in sums
        ):
            message = (
                f"the {half.fraction} half of {name} is ND with no limit in run {{runs}}, so only "
                "the other half counts and the result may be too low"
            )
            doubts["half_without_limit", f"{name}: {half.fraction} half ND", message].append(half)
    if sums:
        return sums
    kept = [value for value in printed if value.fraction == printed[0].fraction]
    other = "back" if kept[0].fraction == "front" else "front"
    message = (
        f"{name} has only its {kept[0].fraction} half in run {{runs}}, so the result is too low "
        f"unless the {other} half held nothing. Give that half in the same unit, or the total"
    )
    doubts["one_half", f"{name}: {kept[0].fraction} half", message] += kept
    return kept


def _sums(printed: list[Value], out: Remarks) -> Iterator[Value]:
    halves: dict[Hashable, dict[str, list[Value]]] = defaultdict(lambda: {"front": [], "back": []})
    for value in printed:
        if value.fraction:
            halves[_measure(value)][value.fraction].append(value)
    for pair in halves.values():
        for first, *others in filter(None, pair.values()):
            for other in others:  # a table may be printed twice
                if other.scope[:3] == first.scope[:3] and other.unit.meaning == first.unit.meaning:
                    cause = f"{first.pollutant} has two {first.fraction} halves in run {first.run}"
                elif not _in_unit_of(first, other).agrees(first.number):
                    cause = f"the {first.fraction} half is {other.shown} here, but {first.shown}"
                else:
                    continue
                remedy = "Give the total of the fractions, or ignore one of the two."
                out.refuse(other.scope.file, other.place, f"{cause} ({first.place})", remedy)
        if pair["front"] and pair["back"]:
            yield _sum(pair["front"][0], pair["back"][0])


def _in_unit_of(first: Value, other: Value) -> Number:
    times = other.unit.scale / first.unit.scale
    return Number(other.number.value * times, other.number.qualifier, other.number.step * times)


def _sum(front: Value, back: Value) -> Value:
    numbers = [front.number, _in_unit_of(front, back)]
    flag = _FLAGS[sum(bool(number.qualifier) for number in numbers)]
    known = [number for number in numbers if number.qualifier != "ND"]
    if flag == "BDL" and len(known) < 2:
        total, result = Number(math.nan, "ND"), "ND"
    else:
        amount, step = sum(n.value for n in known), sum(n.step for n in known)
        total = Number(amount, "<" if flag == "BDL" else "", step)
        result = f"{total.qualifier}{amount:.6g}"
    parts = (half.printed if half.unit == front.unit else half.shown for half in (front, back))
    return replace(
        front,
        printed="{} front + {} back half ({}) = {}".format(*parts, flag, result),
        number=total,
        fraction="",
        made_from=(front, back),
    )


def _bears_out(ours: Value, total: Value) -> bool:
    """A firm may count a half that was not detected as anything from zero to its limit."""
    printed = _in_unit_of(ours, total)
    if "ND" in (printed.qualifier, *(half.number.qualifier for half in ours.made_from)):
        return printed.qualifier != "ND" or bool(ours.number.qualifier)
    halves = [_in_unit_of(ours, half) for half in ours.made_from]
    least = sum(half.value for half in halves if not half.qualifier)
    room = (printed.step + ours.number.step) / 2 + ours.number.value * _SLACK
    return least - room <= printed.value <= ours.number.value + room


def _flagged(total: Value, sums: list[Value]) -> Value:
    """Firms put < before a total of which a part was not detected. The halves say which it is."""
    halves = tuple(half for ours in sums for half in ours.made_from)
    below = [bool(half.number.qualifier) for half in halves]
    if not any(below) or total.number.qualifier == "ND":
        return replace(total, made_from=(*total.made_from, *halves))
    number = total.number._replace(qualifier="<" if all(below) else "")
    return replace(total, number=number, made_from=(*total.made_from, *halves))
