"""Numbers with their units, as users write them. Nothing is guessed: a ValueError says what to add.

Only listed spellings reach pint, to which "ton" is a short ton and "mt" a thousandth of a tonne.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from stackfactors.domain.quantities.units import convert, factor

Moisture = Literal["wet", "dry"]


def spellings(**by_unit: str) -> dict[str, str]:
    return {spelling: unit for unit, listed in by_unit.items() for spelling in listed.split(",")}


_BULK = spellings(
    tonne="tonne,t,Mg,metric ton,metric tonne,megagram",
    short_ton="short ton,us ton",
    long_ton="long ton",
    kg="kg,kilogram",
    lb="lb,pound",
)
_MASSES = _BULK | spellings(
    g="g,gram",
    mg="mg",
    ug="μg,ug,mcg",
    ng="ng",
    grain="gr,grain",
)
_PERIODS = spellings(year="year,yr,y,a,annum", day="day,d", hour="hour,hr,h")
_ENERGIES = spellings(J="J,j", kJ="kj", MJ="MJ", GJ="gj", Btu="btu", MBtu="mmbtu", kcal="kcal")
_PRESSURES = spellings(
    atm="atm", Pa="pa", hPa="hpa", kPa="kpa", bar="bar", mbar="mbar", psi="psia",
    inHg="inhg,in hg,in. hg", mmHg="mmhg,mm hg",
)  # fmt: skip
_DEGREES = spellings(
    degC="°c,° c,oc,c,degc,deg c", degF="°f,° f,of,f,degf,deg f", kelvin="k,kelvin"
)
_LARGEST = 1e30  # past any measurement, and far from overflow
_NUMBER = re.compile(r"([-+]?[\d.,]*\d(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)


def split(text: object, example: str) -> tuple[float, str]:
    """The number, and the unit after it."""
    plain = unicodedata.normalize("NFKC", text if isinstance(text, str) else "")
    found = _NUMBER.fullmatch(" ".join(plain.replace("−", "-").split()))
    if not found or not found[2] or found[2][0].isdigit():
        raise ValueError(f"write one number and its unit, like {example}")
    digits = found[1]
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        digits = digits.replace(",", "")
    if "," in digits or digits.count(".") > 1:
        raise ValueError("write the number with a decimal point and no other mark")
    if float(digits) and not 1 / _LARGEST < abs(float(digits)) < _LARGEST:
        raise ValueError("check the exponent")
    return float(digits), re.sub(r"\s*/\s*|\s+per\s+", "/", found[2])


def lookup(word: str, units: Mapping[str, str], choices: str) -> str:
    """Letter case is free, but for mg and Mg."""
    folded = word if word.casefold() == "mg" else word.casefold()
    for spelling in (word, folded, folded.removesuffix("s")):
        if spelling in units:
            return units[spelling]
    raise ValueError(f'"{word}" is no known unit here. Choose from: {choices}')


def mass_unit(word: str, units: Mapping[str, str] = _MASSES) -> str:
    if word.casefold() in ("ton", "tons", "tpy", "tpd", "tph") or word == "T":
        raise ValueError("a ton may be 1,000 kg or 2,000 lb. Write tonne or short ton")
    small = "" if units is _BULK else ", g, mg, µg, ng, gr"
    return lookup(word, units, f"tonne, Mg, short ton, long ton, kg, lb{small}")


def moisture_word(unit: str) -> tuple[Moisture | None, str]:
    """Whether the unit says wet or dry, and the unit without that."""
    pattern = r"[,(]?\s*\b(wet|dry|as[- ](?:fired|fed|received))\b(?: basis| solids)?\)?"
    dry = {word.casefold() == "dry" for word in re.findall(pattern, unit, re.IGNORECASE)}
    if len(dry) > 1:
        raise ValueError("say wet or dry, not both")
    rest = " ".join(re.sub(pattern, " ", unit, flags=re.IGNORECASE).split())
    return ("dry" if True in dry else "wet") if dry else None, re.sub(r"\s*/\s*", "/", rest)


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
    value, unit = split(text, "12000 tonne/year")
    moisture, unit = moisture_word(unit)
    mass, _, period = unit.partition("/")
    # No furnace burns milligrams, so here mg would be a mistyped Mg.
    Mg = not_negative(value) * factor(mass_unit(mass, _BULK), "Mg")
    if not period:
        raise ValueError("add the period: /year, /day or /hour")
    return Rate(Mg, lookup(period, _PERIODS, "/year, /day, /hour"), moisture)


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
    if unit.casefold() not in ("%", "percent", "per cent") or not 0 <= value <= 100:
        raise ValueError("write a percentage from 0 to 100 %, with the % sign")
    return value


def mass_ratio(unit: str) -> float:
    top, _, bottom = unit.partition("/")
    if not bottom:
        raise ValueError("write a mass per mass, like mg/kg, kg/tonne or lb/short ton")
    return factor(mass_unit(top), "kg") / factor(mass_unit(bottom), "kg")


def dry_content(text: object) -> float:
    """The share of a dry mass, from 0 to 1."""
    value, unit = split(text, "950 mg/kg dry")
    moisture, unit = moisture_word(unit)
    if moisture != "dry":
        raise ValueError("give it per dry mass and say so, like 950 mg/kg dry or 1.2 % dry")
    scale = factor(unit, "dimensionless") if unit in ("%", "ppm") else mass_ratio(unit)
    if not_negative(value) * scale > 1:
        raise ValueError("it cannot be more than the whole")
    return value * scale


def heating_value(text: object) -> float:
    """In J/Mg."""
    value, unit = split(text, "5000 Btu/lb")
    moisture, unit = moisture_word(unit)
    if moisture == "dry":
        raise ValueError("give the heating value of the refuse as fired")
    energy, _, mass = unit.partition("/")
    joules = factor(lookup(energy, _ENERGIES, "J, kJ, MJ, GJ, Btu, MMBtu, kcal"), "J")
    return positive(value) * joules / factor(mass_unit(mass), "Mg")


def kelvin(text: object) -> float:
    value, unit = split(text, "150 °C")
    if (result := convert(value, lookup(unit, _DEGREES, "°C, °F, K"), "kelvin")) <= 0:
        raise ValueError("it must be above absolute zero")
    return result


def pascal(text: object) -> float:
    value, unit = split(text, "1 atm")
    choices = "atm, Pa, hPa, kPa, bar, mbar, psia, inHg, mmHg"
    return positive(value) * factor(lookup(unit, _PRESSURES, choices), "Pa")
