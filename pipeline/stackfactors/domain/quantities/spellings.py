"""Every way of writing a unit. A spelling added here is read by every command.

Each key is the unit's name in pint, and each value is a pattern in which letter case is ignored.
Only these names reach pint, to which "mt" would be a thousandth of a tonne.
"""

import re

SMALL_MASSES = {
    "picogram": "pg|picograms?",
    "nanogram": "ng|nanograms?",
    "microgram": "ug|mcg|micrograms?",
    "milligram": "mg|milligrams?",
    "gram": "g|gms?|gram(?:me)?s?",
    "grain": "gr|grains?",
}
TONS = {
    "tonne": "(?:metric[ -]?)?tonnes?|metric[ -]?tons?|megagrams?|d?mt|t",
    "long_ton": "long[ -]?tons?",
    "short_ton": "(?:short[ -]?|us )?tons?|dt",
}
MASSES = {**SMALL_MASSES, "kilogram": "kgs?|kilograms?", "pound": "lbs?|pounds?", **TONS}
# A US test report means one thing by these, and an inventory elsewhere may mean another.
LOCAL_TONS = re.compile(r"(?i:(?<!\w)(?<!short.)(?<!long.)(?<!metric.)(?<!us.)tons?|\b[dw]?tp[hdy]"
                        r"|\bd?mt|\bdt)\b|\bT\b")  # fmt: skip
TIMES = {
    "second": "s|secs?|seconds?",
    "minute": "mins?|minutes?",
    "hour": "h|hrs?|hours?",
    "day": "d|days?",
}
YEARS = "yrs?|years?|annum|y|a"
GAS_VOLUMES = {
    "meter**3": "cm|m-?3|cubic met[er]+s?",
    "foot**3": r"cf|ft-?3|cu\.? ?ft|cubic f[eo]+t",
}
LENGTHS = {
    "inch": 'in|inch(?:es)?|"',
    "foot": "ft|f[eo]+t",
    "millimeter": "mm|millimet[er]+s?",
    "centimeter": "cm|centimet[er]+s?",
    "meter": "m|met[er]+s?",
}
LIQUIDS = {"milliliter": "mls?|cc|millilit[er]+s?", "liter": "l|lit[er]+s?"}
ENERGIES = {
    "J": "j",
    "kJ": "kj",
    "MJ": "mj",
    "GJ": "gj",
    "Btu": "btus?",
    "MBtu": "mm ?btus?",
    "kcal": "kcal",
}
PRESSURES = {
    "inch_Hg": r"(?:in\.?|inch(?:es)?|\") ?(?:of )?(?:hg|mercury)",
    "mmHg": "mm ?hg|torr",
    "inch_H2O_60F": r"(?:in\.?|inch(?:es)?|\") ?(?:of )?(?:h2o|w\.?[cg]\.?|water)|iwc",
    "mmH2O": "mm ?h2o",
    "kPa": "kpa",
    "mbar": "mbars?|hpa",
    "bar": "bars?",
    "Pa": "pa",
    "psi": "psia?",
    "atm": "atm",
}
DEGREES = {"f": "degF", "c": "degC", "k": "kelvin", "r": "degR"}  # by their first letter
PERCENT = r"%|\bper ?cent\b|\bpct\b|\bfraction\b"

# Whole units that are another unit in other words.
RESPELT = [
    (re.compile(pattern, re.I), usual)
    for pattern, usual in (
        (r"\b(?:blank|bias|drift)[ -](?:corrected|adjusted)\b", ""),
        (r"\bk([dw]?[sa]cf[mh])\b", r"1000 \1"),
        (r"\bklbs?(?= ?/)", "1000 lb"),
        (r"(?<=%)( ?C?)02\b", r"\1O2"),
        (r"\bpercent ?\(%\)", "%"),
        (r"\b(?:sdcfm|scfmd)\b", "dscfm"),
        (r"\bparts per ([mb])illion(?:,? by volume| volume)?", r"pp\1"),
        (r"\b(?:corrected|adjusted) to (?=(?:dry )?(?:standard|std)\b)", "at "),
        (r"(?<![\w#])#(?= ?/ ?(?:h|ton|day))", "lb"),
        (r"\breference cubic met[er]+s?\b", "Rm3"),
        (r"\bscfmw\b", "wscfm"),
        (r"\b(t|kg)(?:ds|dm|ts)(?=/)", r"\1 dry"),
        (r"(?<=/)24[ -]?(?:hours?|hrs?|h)\b", "day"),
        (r"\b(pp[mb]) ?\((v|v/v|vd)\)", r"\1v"),
        (r"\b(pp[mb][vdw]*)[ ,-]+\(?(propane|c3h8|carbon)\b\)?(?! [a-z]+ide)", r"\1 as \2"),
        (r"\b(lbs?|k?g|mg) no2 ?/", r"\1/"),
    )
]


def any_of(names: dict[str, str]) -> str:
    return "|".join(names.values())


def named(text: str, names: dict[str, str]) -> str:
    """The pint name of a spelling that `any_of(names)` matched."""
    return next(name for name, pattern in names.items() if re.fullmatch(pattern, text, re.I))
