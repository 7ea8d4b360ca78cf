"""Numbers of one report that should bear each other out."""

import math
from collections import defaultdict
from collections.abc import Hashable
from statistics import median_low

from stackfactors.domain.measurements import AVERAGE, RESULT, Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.questions import Question, accept, correct

_AVERAGE_SLACK = 0.005  # beyond rounding; firms often average before they round


def check_averages(values: list[Value], out: Remarks) -> None:
    """A printed average may count a non-detect as anything from zero to its limit, or omit it."""
    averages = [value for value in values if value.run == AVERAGE]
    series: dict[Hashable, list[Value]] = defaultdict(list)
    for value in values if averages else ():
        if value.run != AVERAGE:
            series[value.scope[:2], value.series].append(value)
    for average in averages:
        runs = [value.number for value in series[average.scope[:2], average.series]]
        printed = average.number
        if not runs or any(math.isnan(number.value) for number in (*runs, printed)):
            continue
        detected = [number.value for number in runs if not number.qualifier]
        mean = sum(number.value for number in runs) / len(runs)
        means = [mean, sum(detected) / len(runs), sum(detected) / (len(detected) or 1)]
        room = (printed.step + sum(n.step for n in runs) / len(runs)) / 2 + abs(
            mean
        ) * _AVERAGE_SLACK
        if not min(means) - room <= printed.value <= max(means) + room:
            name = average.pollutant or average.quantity
            message = (
                f"the printed average of {name} is {average.shown}, but its runs give {mean:.4g}"
            )
            out.doubt("average", average.source, message)


def check_moisture(values: list[Value], out: Remarks) -> None:
    """Testers also write moisture as a fraction, Bws, and 0.3 of that is 30 %."""
    low = [v for v in values if v.quantity == "moisture" and 0 < v.amount < 1 and not v.made_from]
    for file in dict.fromkeys(value.scope.file for value in low):
        first, *others = own = [value for value in low if value.scope.file == file]
        words = "moisture " + ", ".join(dict.fromkeys(value.printed for value in own))
        message = (
            f"a moisture of {first.shown} is very dry for stack gas. If it is a fraction, "
            f"it means {first.amount * 100:.4g} %"
        )
        offers = (accept(words), *([correct(file, first.cell)] if first.cell else ()))
        keys, places = tuple(value.key for value in own), tuple(value.place for value in others)
        out.ask(Question("low_moisture", file, first.place, words, message, offers, keys, places))


def check_process_values(values: list[Value], params: Params, out: Remarks) -> None:
    """One run's flow per hour among flows per minute, and the like."""
    groups: dict[Hashable, dict[tuple[str, float], Value]] = defaultdict(dict)
    air = params.conversion.oxygen_in_air_percent
    for value in values:
        if value.quantity in (RESULT, "static pressure") or value.run == AVERAGE:
            continue
        unit = value.unit
        if value.quantity == "O2" and value.amount >= air and unit.water != "wet":
            cause = f'O2 "{value.shown}" is not below that of air, {air:g} %'
            out.refuse(value.scope.file, value.place, cause, "Check the value.")
        elif value.amount > 0:
            key = (
                value.quantity,
                value.pollutant,
                value.location,
                unit.kind,
                unit.water,
                unit.state,
            )
            groups[key].setdefault((value.run, value.amount), value)
    ratio = params.checks.process_value_ratio
    for group in groups.values():
        amounts = {value.amount: value for value in group.values()}
        usual = amounts[median_low(value.amount for value in group.values())]
        for value in group.values():
            times = max(value.amount / usual.amount, usual.amount / value.amount)
            if times >= ratio:
                side = "above" if value.amount > usual.amount else "below"
                message = (
                    f"the {value.quantity} of run {value.run}, {value.shown}, is {times:.0f} times "
                    f"{side} that of run {usual.run}, {usual.shown}; check its value and unit"
                )
                out.doubt("process_value", value.source, message)
