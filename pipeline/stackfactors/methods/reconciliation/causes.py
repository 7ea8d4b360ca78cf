"""Why a published factor may differ from the mean of its tests.

Each candidate is a slip that EPA could have made, with the number it would give. A fit can be
chance, so a candidate must round to the printed digits, which is stricter than a match, and one
that is picked from many needs two printed digits to agree.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from math import floor
from statistics import fmean
from typing import NamedTuple

from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.printed import last_digit, number
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.scan import POWER_OF_TEN

_LISTED_TERMS = 4  # a longer sum is shown as its total
NEARBY = 0.1  # how far from the printed figure the made-up ones lie; at least two on each side
WEAK_SHARE = 0.25  # of them that some cause fits


@dataclass(frozen=True)
class Case:
    """A published factor with the scanned records around it."""

    published: Row
    used: list[Row]
    left_out: list[Row]  # its own records that rules 3 and 4 leave out
    others: list[Row]  # the pollutant's records in other factors

    def value(self, record: Row) -> float:
        """In the unit of the published table."""
        return in_unit(record["kg_per_Mg"], self.published["unit"])

    def mean(self, records: list[Row]) -> float:
        return fmean(map(self.value, records))

    def working(self, records: list[Row]) -> str:
        values = sorted(map(self.value, records))
        if len(values) == 1:
            return f"{values[0]:.6g}"
        terms = " + ".join(f"{value:.6g}" for value in values)
        total = f"({terms})" if len(values) <= _LISTED_TERMS else f"{sum(values):.6g}"
        return f"{total} / {len(values)} = {fmean(values):.4g}"

    def fits(self, value: float) -> bool:
        return rounds_to(value, self.published["metric"])

    def named(self, record: Row) -> str:
        return f"{self.value(record):.6g} of reference {record['reference']}"


def in_unit(kg_per_Mg: float, unit: str) -> float:
    if unit in POWER_OF_TEN:
        return kg_per_Mg * 10.0 ** -POWER_OF_TEN[unit]
    return kg_per_Mg / parse_unit(unit).scale


def rounds_to(value: float, printed: str) -> bool:
    """Or is cut off to: EPA often drops digits, as when it prints 0.00165 as 0.001."""
    return -0.5 - 1e-9 <= (value - number(printed)) / last_digit(printed) < 1 - 1e-9


def power_slip(value: float, printed: str) -> int | None:
    """The shift of the decimal point that turns a value into the printed number."""
    return next((n for n in (1, -1, 2, -2, 3, -3) if rounds_to(value * 10.0**n, printed)), None)


class _Cause(NamedTuple):
    value: float  # the figure that it would give
    words: Callable[[], str]  # put together only if it fits
    selection: bool = False  # another choice of tests, by a rule


def explain_difference(case: Case) -> str:
    published = case.published
    tests = "Its test gives" if len(case.used) == 1 else f"Its {len(case.used)} tests give"
    says = "EPA prints" if published.get("table") != "" else "The published factor is"
    facts = f"{says} {published['metric']} {published['unit']}. {tests} {case.working(case.used)}."
    if published["judgement"]:
        facts += " EPA's figure is a judged reading of the scan."
    two_digits = number(published["metric"]) >= 9.5 * last_digit(published["metric"])
    plain, picked = list(_plain_causes(case)), list(_picked_causes(case)) if two_digits else []
    fitting = [cause for cause in plain if case.fits(cause.value)]
    # The later selections are mostly the same one with more conditions.
    fitting = [c for c in fitting if c.selection][:1] + [c for c in fitting if not c.selection]
    picks = list(dict.fromkeys(cause.words() for cause in picked if case.fits(cause.value)))
    if fitting:
        caveat = "" if two_digits else "; with one printed digit, it may be chance"
        found = "; or with ".join(cause.words() for cause in fitting) + caveat
    elif picks:
        caveat = "it may be chance" if len(picks) == 1 else f"{len(picks)} such picks fit"
        found = f"{picks[0]}; one test was picked to fit, and {caveat}"
    else:
        return f"{facts} No cause was found."
    share = chance_of_a_fit([cause.value for cause in (*plain, *picked)], published["metric"])
    weak = (
        f" That is weak evidence: by chance, one of the causes that we try would also fit "
        f"{100 * share:.0f} % of made-up figures near this one."
    )
    return f"{facts} Consistent with {found}.{weak if share >= WEAK_SHARE else ''}"


def chance_of_a_fit(values: Iterable[float], printed: str) -> float:
    """The share of the other figures near a printed one, with its digits, that some value fits."""
    step = last_digit(printed)
    own = round(number(printed) / step)
    reach = max(2, int(own * NEARBY))
    fitted = {round_off(value / step + 1e-9) for value in values for round_off in (floor, round)}
    low, high = max(1, own - reach), own + reach
    return sum(low <= figure <= high for figure in fitted - {own}) / max(high - low, 1)


def _plain_causes(case: Case) -> Iterator[_Cause]:
    for what, records in _other_selections(case):
        if records and records != case.used:
            yield _of_tests(case, what, records)._replace(selection=True)
    mean = case.mean(case.used)
    yield _scaled("the English value taken as metric", mean, LB_PER_TON_PER_KG_PER_MG)
    if power := power_slip(mean, case.published["metric"]):
        yield _scaled("a slipped decimal point", mean, 10.0**power)
    pairs = {record["pair_id"] for record in case.used} - {""}
    if other_column := [record for record in case.others if record["pair_id"] in pairs]:
        yield _of_tests(case, "inlet and outlet mistaken for each other", other_column)


def _of_tests(case: Case, what: str, records: list[Row]) -> _Cause:
    return _Cause(case.mean(records), lambda: f"{what}: {case.working(records)}")


def _scaled(what: str, mean: float, times: float) -> _Cause:
    return _Cause(mean * times, lambda: f"{what}: {mean:.4g} × {times:g} = {mean * times:.4g}")


def _other_selections(case: Case) -> Iterator[tuple[str, list[Row]]]:
    used, footnoted = case.used, _footnoted(case)
    repeats = [record for record in case.left_out if not record["condition"]]
    yield "the footnoted tests counted too", used + footnoted
    yield "an inlet counted beside each device", used + repeats
    yield "the tests printed as C or D left out", _a_and_b(used)
    yield (
        "the footnoted tests counted and those printed as C or D left out",
        _a_and_b(used + footnoted),
    )
    rated_a = [record for record in used + footnoted if record["printed_rating"] == "A"]
    yield f"the {len(rated_a)} tests printed as A alone, footnoted ones included", rated_a
    inlets = [record for record in used if record["location"] == "inlet"]
    yield "the inlets alone, without the outlets that section 4.2.3.3 pools", inlets


def _a_and_b(records: list[Row]) -> list[Row]:
    return [record for record in records if record["printed_rating"] in ("A", "B")]


def _footnoted(case: Case) -> list[Row]:
    """An inlet that is printed beside two devices still counts once."""

    def test(record: Row) -> object:
        inlet = record["location"] == "inlet"
        return (record["reference"], record["kg_per_Mg"]) if inlet else record["record_id"]

    counted = set(map(test, case.used))
    footnoted = {test(record): record for record in case.left_out if record["condition"]}
    return [record for key, record in footnoted.items() if key not in counted]


def _picked_causes(case: Case) -> Iterator[_Cause]:
    """One test added or left out. Additions come first, since there are fewer ways to fit."""
    locations = {record["location"] for record in case.used}
    total = case.mean(case.used) * len(case.used)
    for record in case.others:
        same_place = record["location"] == "inlet" or record["control"] == case.published["control"]
        if same_place and record["location"] in locations:
            mean = (total + case.value(record)) / (len(case.used) + 1)
            yield _Cause(mean, partial(_added, case, record))
    bases = [("", case.used)]
    if footnoted := _footnoted(case):
        bases.append(("the footnoted tests counted and ", case.used + footnoted))
    for what, base in bases:
        total = case.mean(base) * len(base)
        for record in base if len(base) > 1 else ():
            mean = (total - case.value(record)) / (len(base) - 1)
            yield _Cause(mean, partial(_left_out, case, what, base, record))


def _added(case: Case, record: Row) -> str:
    working = case.working([*case.used, record])
    return f"the {record['furnace']} value {case.named(record)} added: {working}"


def _left_out(case: Case, what: str, base: list[Row], record: Row) -> str:
    fewer = [other for other in base if other is not record]
    return f"{what}{case.named(record)} left out: {case.working(fewer)}"
