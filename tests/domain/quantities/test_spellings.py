"""A unit that one command reads, the others and the PDF page filter read too.

The sizes are worked out here from the definitions of the pound, the grain and the foot.
"""

from itertools import product

import pytest
from pytest import approx

from stackfactors.domain.quantities import amounts, gas_amounts, spellings
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.readers.results.pages import may_hold_results

LB, FT3 = 0.45359237, 0.3048**3
KG = {
    "pg": 1e-15, "picograms": 1e-15, "ng": 1e-12, "µg": 1e-9, "ug": 1e-9, "mcg": 1e-9,
    "micrograms": 1e-9, "mg": 1e-6, "milligram": 1e-6, "g": 1e-3, "grams": 1e-3, "gr": LB / 7000,
    "grains": LB / 7000, "kg": 1, "kilograms": 1, "lb": LB, "lbs": LB, "pounds": LB,
}  # fmt: skip
BULK_KG = {
    "kg": 1, "lb": LB, "Mg": 1000, "tonne": 1000, "metric tons": 1000, "megagram": 1000,
    "short ton": 2000 * LB, "US tons": 2000 * LB, "long ton": 2240 * LB,
}  # fmt: skip
HOURS = {"s": 1 / 3600, "second": 1 / 3600, "min": 1 / 60, "h": 1, "hr": 1, "hour": 1, "day": 24}
M3 = {"dscm": 1, "Nm3": 1, "Nm³": 1, "Sm^3": 1, "acm": 1, "dscf": FT3, "scf": FT3, "acf": FT3,
      "dry standard cubic foot": FT3}  # fmt: skip
SLASHES = ("/", " / ", " per ")


def in_a_report(unit, kind, feed=False):
    """Its size as `check` reads it, on a page that the filter must keep."""
    assert may_hold_results(f"Parameter Units Run 1 Run 2 Run 3\nLead {unit} 1.2 1.5 1.1"), unit
    read = parse_unit(unit, feed)
    assert read.kind == kind, unit
    return read.scale


def test_every_mass_and_time_is_tried_here():
    tried = {parse_unit(f"{mass}/{time}").measure for mass in KG | BULK_KG for time in HOURS}
    assert tried == {f"{mass}/{time}" for mass in spellings.MASSES for time in spellings.TIMES}


def test_concentrations():
    for mass, slash, volume in product(KG, SLASHES, M3):
        unit, kg_per_m3 = mass + slash + volume, KG[mass] / M3[volume]
        assert in_a_report(unit, "concentration") / 1e6 == approx(kg_per_m3, rel=1e-9, abs=0)
        assert gas_amounts.concentration(f"0.001 {unit}").value == approx(
            kg_per_m3 / 1e3, rel=1e-9, abs=0
        )


@pytest.mark.parametrize(
    ("unit", "ppm", "water"),
    [("ppm", 1, ""), ("ppmvd", 1, "dry"), ("ppmvw", 1, "wet"), ("ppmv, dry", 1, "dry"),
     ("ppm (v)", 1, ""), ("ppbdv", 1e-3, "dry")],
)  # fmt: skip
def test_parts_by_volume(unit, ppm, water):
    assert (in_a_report(unit, "ppm"), parse_unit(unit).water) == (ppm, water)
    assert gas_amounts.concentration(f"1 {unit}") == gas_amounts.Concentration(
        ppm, None, water or None
    )


def test_rates():
    for mass, slash, time in product(KG, SLASHES, HOURS):
        assert in_a_report(mass + slash + time, "rate") == approx(
            KG[mass] / HOURS[time], rel=1e-9, abs=0
        )
    for mass, slash, time in product(BULK_KG, SLASHES, HOURS):
        unit, kg_per_hour = f"dry {mass}{slash}{time}", BULK_KG[mass] / HOURS[time]
        assert in_a_report(unit, "rate", feed=True) == approx(kg_per_hour)
        rate = amounts.feed_rate(f"1 {unit}")
        assert rate.Mg * 1000 / HOURS[rate.per] == approx(kg_per_hour)


def test_flows():
    for volume, slash, time in product(M3, SLASHES, HOURS):
        unit, m3_per_hour = volume + slash + time, M3[volume] / HOURS[time]
        assert in_a_report(unit, "flow") * 60 == approx(m3_per_hour)
        assert gas_amounts.flow(f"1 {unit}").m3_per_hour == approx(m3_per_hour)


def test_masses_per_mass():
    for mass, per in product(KG, BULK_KG | {"g": 1e-3}):
        unit, share = f"{mass}/{per} dry", KG[mass] / BULK_KG.get(per, 1e-3)
        assert in_a_report(unit, "factor") / 1000 == approx(share, rel=1e-9, abs=0)
        assert amounts.dry_content(f"1e-4 {unit}") == approx(share / 1e4, rel=1e-9, abs=0)


def test_a_volume_at_a_stated_temperature():
    given = gas_amounts.concentration("1 mg/m3, 25 °C, dry")
    assert (given.value, given.conditions) == (approx(1e-6 * 298.15 / 273.15), "normal")


@pytest.mark.parametrize("unit", ["tons/year", "T/day", "mt/year", "tph", "mg/year", "g/year"])
def test_a_plant_file_takes_no_mass_by_custom(unit):
    with pytest.raises(ValueError, match="tonne, Mg, short ton"):
        amounts.rate(f"5 dry {unit}")


@pytest.mark.parametrize("unit", ["t/a", "tonnes per annum", "Mg/y", "tonne (dry)/yr"])
def test_a_year_is_a_throughput_and_no_test_result(unit):
    assert amounts.rate(f"5 {unit}").Mg == 5
    assert parse_unit(unit).kind == "unusable"
