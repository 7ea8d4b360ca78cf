"""Flows and concentrations, each with the conditions that its volume is stated at."""

import re
from dataclasses import dataclass
from typing import Literal

from stackfactors.domain.quantities.units import factor
from stackfactors.estimates.inventory import quantities
from stackfactors.estimates.inventory.quantities import Moisture

Conditions = Literal["actual", "standard", "normal"]

_CONDITIONS: dict[str, Conditions] = {"a": "actual", "s": "standard", "n": "normal"}
_VOLUME = re.compile(r"(d?)([asn]) ?(cm|m3|cf|ft3)")
_VOLUMES = "acm or acf (actual); scm, dscm, scf or dscf (standard); Nm3 (normal)"
_HEAVIEST_GAS_KG_PER_M3 = 2.0  # pure CO2 at 0 °C
_TIMES = quantities.spellings(second="s,sec,second", minute="min,minute", hour="h,hr,hour")


@dataclass(frozen=True)
class Flow:
    m3_per_hour: float
    conditions: Conditions
    moisture: Moisture | None


@dataclass(frozen=True)
class Concentration:
    value: float  # kg/m³, or ppm by volume if it has no conditions
    conditions: Conditions | None
    moisture: Moisture | None


def _volume(word: str, said: Moisture | None) -> tuple[float, Conditions, Moisture | None]:
    found = _VOLUME.fullmatch(word.casefold().replace("^", ""))
    if not found:
        raise ValueError(f'"{word}" does not give a volume and its conditions. Use {_VOLUMES}')
    if found[1] and said == "wet":
        raise ValueError("say wet or dry, not both")
    conditions = _CONDITIONS[found[2]]
    # Gas as it is in the stack holds its water.
    moisture = "dry" if found[1] else said or ("wet" if conditions == "actual" else None)
    return factor("m^3" if "m" in found[3] else "ft^3", "m^3"), conditions, moisture


def flow(text: object) -> Flow:
    value, unit = quantities.split(text, "30 Nm3/s")
    said, unit = quantities.moisture_word(unit)
    volume, _, time = re.sub(r"(?i)(c[fm])m$", r"\1/min", unit).partition("/")
    m3, conditions, moisture = _volume(volume, said)
    hours = factor(quantities.lookup(time, _TIMES, "/s, /min, /h"), "hour")
    return Flow(quantities.positive(value) * m3 / hours, conditions, moisture)


def concentration(text: object) -> Concentration:
    value, unit = quantities.split(text, "0.01 mg/Nm3 or 25 ppmvd")
    quantities.not_negative(value)
    if re.search(r"(?i)\bO2\b", unit):
        raise ValueError("give the oxygen level apart, as reference_oxygen")
    said, unit = quantities.moisture_word(re.sub(r"(?i)^(pp[mb])v?d\b", r"\1 dry", unit))
    if by_volume := re.fullmatch(r"(pp[mb])v?", unit.casefold()):
        ppm = value / 1000 if by_volume[1] == "ppb" else value
        return Concentration(_within(ppm, 1e6), None, said)
    mass, _, volume = unit.partition("/")
    if mass == "Mg":
        raise ValueError("Mg is a tonne. Write mg for milligrams")
    if not volume:
        raise ValueError(f"write ppmv, ppmvd or a mass per volume. The volumes are {_VOLUMES}")
    m3, conditions, moisture = _volume(volume, said)
    kg_per_m3 = value * factor(quantities.mass_unit(mass), "kg") / m3
    return Concentration(_within(kg_per_m3, _HEAVIEST_GAS_KG_PER_M3), conditions, moisture)


def _within(value: float, whole: float) -> float:
    if value > whole:
        raise ValueError("it cannot be more than the gas itself. Check the unit")
    return value
