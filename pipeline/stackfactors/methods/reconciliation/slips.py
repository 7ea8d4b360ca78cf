"""Checks that find the slips of the published tables."""

import math
from collections.abc import Iterator

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.params import Params
from stackfactors.domain.quantities.printed import last_digit, number, twins_agree
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED


def apart(first: float, second: float) -> str:
    low, high = sorted((first, second))
    if low <= 0:
        return "one is zero"
    return f"{high / low:,.3g} times apart" if high > 2 * low else f"{high / low - 1:.1%} apart"


def supported(printed: float, evidence: float, params: Params) -> float:
    """`evidence`, if `printed` is that with its decimal point moved; else NaN.

    Of two twins the English is the evidence: the metric tables were converted from it.
    """
    places = round(math.log10(printed / evidence)) if printed > 0 and evidence > 0 else 0
    moved = places and severity(printed, evidence * 10**places, params) == "note"
    return evidence if moved else math.nan


def severity(first: float, second: float, params: Params) -> Severity:
    close = math.isclose(first, second, rel_tol=params.checks.unit_agreement_percent / 100)
    return "note" if close else "warning"


def twins(metric: str, english: str, cell: str, source: str, params: Params) -> Iterator[Finding]:
    """A kg/Mg cell against its lb/ton twin."""
    if not twins_agree(metric, english, LB_PER_TON_PER_KG_PER_MG):
        pair = number(metric), number(english) / LB_PER_TON_PER_KG_PER_MG
        message = (
            f"{cell}: the printed {metric} kg/Mg and {english} lb/ton ({pair[1]:g} kg/Mg) "
            f"are {apart(*pair)}"
        )
        yield Finding("unit_twins", severity(*pair, params), source, message)


def constant_twins(row: Row, twin_per_unit: float, params: Params) -> Iterator[Finding]:
    """A constant against its metric twin."""
    if not twins_agree(f"{row['value']:g}", row["twin"], twin_per_unit):
        pair = row["value"] * twin_per_unit, number(row["twin"])
        message = (
            f"the {row['name']} is printed as {row['printed']}, but the English figure is "
            f"{pair[0]:.4g} {row['twin_unit']}; estimates use the English figure"
        )
        yield Finding("unit_twins", severity(*pair, params), row["source"], message)


def above_uncontrolled(row: Row, uncontrolled: float, cell: str) -> Iterator[Finding]:
    """For a pollutant that no device can make. Dioxins do form in a hot precipitator."""
    if row["kg_per_Mg"] > uncontrolled:
        message = (
            f"{cell}: {row['kg_per_Mg']:g} kg/Mg is above the uncontrolled {uncontrolled:g} kg/Mg"
        )
        yield Finding("above_uncontrolled", "warning", row["source"], message)


def conversion(row: Row, kg_per_Mg: float, params: Params) -> Iterator[Finding]:
    """A row of Table 2.1-10 or 2.1-11 against what the F-factor gives."""
    air = params.conversion.oxygen_in_air_percent
    for column, unit, scale in (
        ("metric", "kg/Mg", 1.0),
        ("english", "lb/ton", LB_PER_TON_PER_KG_PER_MG),
    ):
        pair = number(row[column]), kg_per_Mg * scale
        if abs(pair[0] - pair[1]) > last_digit(row[column]) / 2:
            message = (
                f"Table {row['table']}, {row['row']}: {row[column]} {unit} per {row['unit']} is "
                f"printed and the F-factor gives {pair[1]:.3E} with {air:g} % O2 in air, "
                f"{apart(*pair)}"
            )
            yield Finding("f_factor", severity(*pair, params), row["source"], message)


def ap42_uncontrolled(sources: list[str], published: dict[str, dict[str, float]]) -> float:
    """The sum of these pollutants' uncontrolled factors; NaN if one has none."""
    return sum(published.get(pollutant, {}).get(UNCONTROLLED, math.nan) for pollutant in sources)


def against_ap42(
    row: Row, sources: list[str], published: dict[str, dict[str, float]], params: Params
) -> Iterator[Finding]:
    """An NPI factor against the sum of `sources`. `published` goes by pollutant, then control."""
    ours, cell = row["kg_per_Mg"], f"NPI {row['place']}, {row['pollutant']}"

    def matches(theirs: float) -> bool:
        # As in reconciliation.csv: one unit of the last printed digit, or the tolerance.
        tolerance = params.reconciliation.tolerance_percent / 100 * theirs
        return bool(abs(ours - theirs) <= max(last_digit(row["printed"]), tolerance) * (1 + 1e-9))

    if not math.isnan(theirs := ap42_uncontrolled(sources, published)):
        if not matches(theirs):
            message = (
                f"{cell}: {row['printed']} kg/tonne is printed and its source, AP-42, has "
                f"{theirs:g} kg/Mg, {apart(ours, theirs)}"
            )
            yield Finding("npi_source", severity(ours, theirs, params), row["source"], message)
        return
    message = f"{cell}: its source, AP-42, has no uncontrolled factor"
    by_control = published.get(sources[0], {})
    if alike := [control for control, value in by_control.items() if matches(value)]:
        message += f", and {row['printed']} kg/tonne is its factor after control ({alike[0]})"
    yield Finding("npi_source", "warning", row["source"], message)
