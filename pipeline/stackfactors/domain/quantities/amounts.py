"""Numbers with their units, as users type them in a plant's file: "12000 dry tonne/year".

The units are those of a test report. But such a file may come from any country, so nothing is read
by custom: a ValueError says what to add.
"""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from stackfactors.domain.measurements import Unit, Unreadable
from stackfactors.domain.quantities.grammar import parse_unit, size
from stackfactors.domain.quantities.numbers import parse_number, split_number
from stackfactors.domain.quantities.spellings import LOCAL_TONS, SMALL_MASSES

Moisture = Literal["wet", "dry"]

_BULK = "tonne, Mg, short ton, long ton, kg, lb"
_MOISTURES: dict[str, Moisture] = {"wet": "wet", "dry": "dry"}


def split(text: object, example: str) -> tuple[float, str]:
    """The number, and the unit after it."""
    plain = unicodedata.normalize("NFKC", text if isinstance(text, str) else "")
    digits, unit = split_number(" ".join(plain.split())) or ("", "")
    if not unit or " " in digits:
        raise ValueError(f"write one number and its unit, like {example}")
    try:
        number = parse_number(digits)
    except Unreadable:
        slip = "the exponent" if "e" in digits.lower() else "that it has a decimal point"
        raise ValueError(f"this is no usable number. Check {slip}") from None
    assert number is not None
    return number.value, unit


def strict_unit(text: str, choices: str, bulk: bool = False) -> Unit:
    """A unit that has one meaning everywhere. In a `bulk` amount, the first mass may be Mg."""
    if LOCAL_TONS.search(text):
        raise ValueError(
            f"a ton may be 1,000 kg or 2,000 lb. Write tonne or short ton. The masses are {_BULK}"
        )
    try:
        unit = parse_unit(text, bulk)
    except Unreadable as error:
        raise ValueError(f"{error.cause}. Choose from: {choices}") from None
    if unit.water == "?":
        raise ValueError("say wet or dry, not both")
    if unit.diluent not in ("", "none"):
        raise ValueError("give the oxygen level apart, as reference_oxygen")
    if unit.expressed_as:
        raise ValueError(f"give it as the pollutant itself, not as {unit.expressed_as}")
    # A report's mg and Mg are told apart by what they measure. Here they must be written right.
    for part, read in zip(re.split("/| per ", text), unit.measure.split("/"), strict=False):
        written = re.search(r"(?i)\bmg\b", part)
        if written and {"mg": "milligram", "Mg": "tonne"}.get(written[0]) != read:
            raise ValueError(f"Write mg for milligrams or Mg for tonnes. Choose from: {choices}")
    return unit


def moisture_of(unit: Unit) -> Moisture | None:
    return _MOISTURES.get(unit.water)


def not_negative(value: float) -> float:
    if value < 0:
        raise ValueError("it cannot be negative")
    return value


def positive(value: float) -> float:
    if value <= 0:
        raise ValueError("it must be above zero")
    return value


@dataclass(frozen=True)
class Rate:
    Mg: float
    per: str  # year, day or hour
    moisture: Moisture | None


def rate(text: object) -> Rate:
    value, spelling = split(text, "12000 tonne/year")
    choices = f"{_BULK}, each with /year, /day or /hour"
    unit = strict_unit(spelling, choices, bulk=True)
    mass, _, period = unit.measure.partition("/")
    period = period if period in ("year", "day") else "hour"
    if mass in SMALL_MASSES or (Mg := size(unit, f"tonne/{period}")) is None:
        raise ValueError(f"write a mass and its period. Choose from: {choices}")
    return Rate(not_negative(value) * Mg, period, moisture_of(unit))


def feed_rate(text: object) -> Rate:
    """A rate that says whether it counts the water."""
    split(text, "12000 dry tonne/year")
    if (found := rate(text)).moisture is None:
        raise ValueError("say wet or dry, like 12000 dry tonne/year or 50 wet short ton/day")
    positive(found.Mg)
    return found


def percent(text: object) -> float:
    """The sign is required, since 0.9 could be 0.9 % or 90 %."""
    value, unit = split(text, "90 %, from 0 to 100 %")
    if unit.casefold() not in ("%", "percent", "per cent", "pct") or not 0 <= value <= 100:
        raise ValueError("write a percentage from 0 to 100 %, with the % sign")
    return value


def dry_content(text: object) -> float:
    """The share of a dry mass, from 0 to 1."""
    value, spelling = split(text, "950 mg/kg dry")
    unit = strict_unit(spelling, "%, ppm, or a mass per mass like mg/kg or lb/short ton")
    if unit.water != "dry" or re.search(r"(?i)(?:%|pp[mb]) ?v", spelling):
        raise ValueError("give it per dry mass and say so, like 950 mg/kg dry or 1.2 % dry")
    if not (share := {"percent": 1e-2, "ppm": 1e-6, "factor": 1e-3}.get(unit.kind)):
        raise ValueError("write a mass per mass, like mg/kg, kg/tonne or lb/short ton")
    if (content := not_negative(value) * unit.scale * share) > 1:
        raise ValueError("it cannot be more than the whole")
    return content


def heating_value(text: object) -> float:
    """In J/Mg."""
    value, spelling = split(text, "5000 Btu/lb")
    choices = "J, kJ, MJ, GJ, Btu, MMBtu or kcal, per mass"
    unit = strict_unit(spelling, choices)
    if unit.water == "dry":
        raise ValueError("give the heating value of the refuse as fired")
    if (joules := size(unit, "J/tonne")) is None:
        raise ValueError(f"write an energy per mass. Choose from: {choices}")
    return positive(value) * joules


def kelvin(text: object) -> float:
    value, spelling = split(text, "150 °C")
    if (unit := strict_unit(spelling, "°C, °F, K")).kind != "temperature":
        raise ValueError("write a temperature in °C, °F or K")
    if (result := value * unit.scale + unit.offset) <= 0:
        raise ValueError("it must be above absolute zero")
    return result


def pascal(text: object) -> float:
    value, spelling = split(text, "1 atm")
    choices = "atm, Pa, hPa, kPa, bar, mbar, psia, inHg, mmHg"
    if (pascals := size(strict_unit(spelling, choices), "Pa")) is None:
        raise ValueError(f"write a pressure. Choose from: {choices}")
    return positive(value) * pascals
