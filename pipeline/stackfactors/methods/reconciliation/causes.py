"""Why a published factor may differ from the mean of its tests.

Each candidate is a slip that EPA could have made, with the number it would give. A fit can be
chance, so a candidate must round to the printed digits, which is stricter than a match, and one
that is picked from many needs two printed digits to agree.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean

from stackfactors.domain.quantities.printed import last_digit, number
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.scan import POWER_OF_TEN

_LISTED_TERMS = 4  # a longer sum is shown as its total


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
    return kg_per_Mg * 10.0 ** -POWER_OF_TEN[unit]


def rounds_to(value: float, printed: str) -> bool:
    """Or is cut off to: EPA often drops digits, as when it prints 0.00165 as 0.001."""
    return -0.5 - 1e-9 <= (value - number(printed)) / last_digit(printed) < 1 - 1e-9


def power_slip(value: float, printed: str) -> int | None:
    """The shift of the decimal point that turns a value into the printed number."""
    return next((n for n in (1, -1, 2, -2, 3, -3) if rounds_to(value * 10.0**n, printed)), None)


def explain_difference(case: Case) -> str:
    published = case.published
    tests = "Its test gives" if len(case.used) == 1 else f"Its {len(case.used)} tests give"
    facts = (
        f"EPA prints {published['metric']} {published['unit']}. {tests} {case.working(case.used)}."
    )
    if published["judgement"]:
        facts += " EPA's figure is a judged reading of the scan."
    two_digits = number(published["metric"]) >= 9.5 * last_digit(published["metric"])
    if plain := list(_plain_causes(case)):
        caveat = "" if two_digits else "; with one printed digit, it may be chance"
        return f"{facts} Consistent with {'; or with '.join(plain)}{caveat}."
    causes = list(dict.fromkeys(_picked_causes(case))) if two_digits else []
    if not causes:
        return f"{facts} No cause was found."
    caveat = "it may be chance" if len(causes) == 1 else f"{len(causes)} such picks fit"
    return f"{facts} Consistent with {causes[0]}; one test was picked to fit, and {caveat}."


def _plain_causes(case: Case) -> Iterator[str]:
    for what, records in _other_selections(case):
        if records and records != case.used and case.fits(case.mean(records)):
            yield f"{what}: {case.working(records)}"
            break  # the later selections are mostly the same one with more conditions
    mean = case.mean(case.used)
    if case.fits(english := mean * LB_PER_TON_PER_KG_PER_MG):
        yield f"the English value taken as metric: {mean:.4g} × 2 = {english:.4g}"
    if power := power_slip(mean, case.published["metric"]):
        yield f"a slipped decimal point: {mean:.4g} × {10.0**power:g} = {mean * 10.0**power:.4g}"
    pairs = {record["pair_id"] for record in case.used} - {""}
    other_column = [record for record in case.others if record["pair_id"] in pairs]
    if other_column and case.fits(case.mean(other_column)):
        yield f"inlet and outlet mistaken for each other: {case.working(other_column)}"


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


def _picked_causes(case: Case) -> Iterator[str]:
    """One test added or left out. Additions come first, since there are fewer ways to fit."""
    locations = {record["location"] for record in case.used}
    for record in case.others:
        same_place = record["location"] == "inlet" or record["control"] == case.published["control"]
        more = [*case.used, record]
        if same_place and record["location"] in locations and case.fits(case.mean(more)):
            yield f"the {record['furnace']} value {case.named(record)} added: {case.working(more)}"
    bases = [("", case.used)]
    if footnoted := _footnoted(case):
        bases.append(("the footnoted tests counted and ", case.used + footnoted))
    for what, base in bases:
        for record in base if len(base) > 1 else ():
            fewer = [other for other in base if other is not record]
            if case.fits(case.mean(fewer)):
                yield f"{what}{case.named(record)} left out: {case.working(fewer)}"
