# ruff: noqa: E501
"""The words around a unit that give its basis: dry, actual, @ 7% O2, as propane."""

import re
import unicodedata
from typing import Any

from stackfactors.domain.measurements import Unit
from stackfactors.domain.quantities.numbers import DASHES, RAISED
from stackfactors.domain.quantities.spellings import DEGREES, RESPELT
from stackfactors.domain.quantities.units import convert

_HYDROCARBONS = {"c3h8": "propane", "c3": "propane", "ch4": "methane", "c": "carbon",
                 "c1": "carbon"}  # fmt: skip


def whole(pattern: str) -> re.Pattern[str]:
    """Matches no part of a longer word or unit."""
    return re.compile(rf"(?<![\w/])(?:{pattern})(?![\w/])", re.I)


_LEVEL, _GAS = (
    r"(\d{1,2}(?:[.,]\d+)?) ?(?:(?:vol\.?[ -]?)?%|percent|pct)?",
    r"(o2|co2|oxygen|carbon dioxide)",
)
_CORRECTED = r"(?:corr(?:ected|\.)?|adj(?:usted|\.)?|normali[sz]ed|ref(?:erenced?|\.)?)"
_CORRECTION = re.compile(
    rf"(?:\b{_CORRECTED} ?(?:to|at|@|for)?|@|\bat\b|\bto\b|(?<![\w.,])(?=[\d.,]+ ?(?:%|percent|pct))) ?"
    rf"(?:{_LEVEL} ?(?:vol\.? )?{_GAS}|{_GAS} ?(?:=|of)? ?{_LEVEL})(?!\w)"
    r"(?: (?:equivalent|correction|corrected|reference|ref\b\.?))?",
    re.I,
)
_DENIED = re.compile(r"\b(?:not|never|without) (?:been |being )?$|\bun-$|\buncorrected $", re.I)
_REFERENCE = re.compile(
    r"(?:@ ?|\bat |(?<=[(,;] )|(?<=\())(0|15|20|25|32|60|68|70|77|273|293|298)(?:\.15)?"
    r" ?°? ?([fck])\b"
    r"(?:(?:,| and| &)? ?(?:1 atm(?:osphere)?|29\.92 ?in\.? ?hg|101\.3\d* ?kpa|760 ?mm ?hg|1013 ?mbar))?",
    re.I,
)
_AS = whole(r"as (propane|methane|carbon|hexane|c3h8|ch4|c[13]?|no2?|so[23]|h2so4|hcl|hf)")
# "Stack O2" alone, and "Actual O2 (%)", name the oxygen itself.
_OWN_O2 = r"(?:actual|(?<=, )measured|(?<!^)(?<!average )stack) o2(?!\W*%)|(?<=at )(?:actual|stack|measured) (?:oxygen|o2)"
_WORDS = (
    ("diluent", "none", whole(rf"un-?corrected|not corrected|{_OWN_O2}|(?:as )?measured")),
    # Before Rm3, "reference" is only the name of that unit.
    ("diluent", "?", whole(rf"(?:(?:c?o2|oxygen)[ -]|(?!reference [\w ,(]*rm3)){_CORRECTED}")),
    ("water", "dry", re.compile(r"(?<![^\W_])(?:dry|d\.?b\.?|ds|dw)(?![^\W_])", re.I)),
    ("water", "wet", re.compile(r"\b(?:wet|w\.?b\.?|as[ -](?:fed|fired|received))(?!\w)", re.I)),
    ("state", "standard", re.compile(r"\b(?:standard|std)\b\.?", re.I)),
    ("state", "normal", re.compile(r"\bnormal\b", re.I)),
    ("state", "actual", re.compile(r"\bactual\b", re.I)),
)


def tidy(text: str) -> str:
    """One spelling for µ, ³, ₂ and dashes, and no footnote marks. Letter case stays."""
    text = re.sub(r"(?<=[mMtT])(\^|\*\*|⁻)?³|(?<=[mMtT])(\^|\*\*)3", "3", text[:300])
    text = re.sub(r"(?<![\w.-])([x×]?10)(?:\*\*|(?=[²³⁴⁵⁶⁹]))(.)", _power, text.replace("Î¼", "µ"))
    text = re.sub(rf"(?<![⁻{RAISED}])[{RAISED}]+|[*†‡]+(?!\w)|Â", "", text.replace("º", "°"))
    text = unicodedata.normalize("NFKC", text.replace("˚", "°")).translate(DASHES)
    # æ is the µ of a DOS code page, and U+F06D that of the Symbol font.
    return " ".join(re.sub(r"[μΜæ\uf06d] ?(?=[gG]\b)", "u", text).replace("_", " ").split())


def _power(match: re.Match[str]) -> str:
    return f"{match[1]}^{unicodedata.normalize('NFKC', match[2])}"


def around_correction(text: str) -> tuple[str, Unit, str]:
    """A correction such as @ 7% O2, and the text on either side. "Not corrected to" is none."""
    text = text.replace("₂", "2")
    for pattern, usual in RESPELT:
        text = pattern.sub(usual, text)
    if not (match := _CORRECTION.search(text)):
        return text, Unit(), ""
    before, after = text[: match.start()], text[match.end() :]
    if denied := _DENIED.search(before):
        return before[: denied.start()], Unit(diluent="none"), after
    gas = "CO2" if (match[2] or match[3])[0] in "cC" else "O2"
    return before, Unit(diluent=gas, level=float((match[1] or match[4]).replace(",", "."))), after


def split_basis(text: str) -> tuple[str, Unit]:
    """The text without its words of basis, and a unit of no kind that holds them."""
    before, basis, after = around_correction(text)
    text = f"{before} {after}".rstrip()
    if match := _REFERENCE.search(text):
        kelvin = convert(float(match[1]), DEGREES[match[2].lower()], "kelvin")
        basis = basis._replace(reference_K=kelvin + (0.15 if match[2] in "kK" else 0))
        text = text.replace(match[0], " ", 1)
    if (match := _AS.search(text)) and not (match[0].lower() == "as c" and not match.start()):
        basis = basis._replace(expressed_as=_HYDROCARBONS.get(match[1].lower(), match[1].lower()))
        text = text.replace(match[0], " ", 1)
    for field, value, pattern in _WORDS:
        text, count = pattern.subn(" ", text)
        if count:
            stated: dict[str, Any] = {field: value}
            if field == "water" and basis.water:
                stated = {field: "?"}
            elif getattr(basis, field):
                continue
            basis = basis._replace(**stated)
    return " ".join(re.sub(r"(?:(?:,|\( *\)) *)?/\s*", "/", text).split()), basis
