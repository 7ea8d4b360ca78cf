"""Which numbers a sentence of a title, heading or note is about."""

import re
from contextlib import suppress

from stackfactors.domain.measurements import Unreadable
from stackfactors.domain.quantities.basis import around_correction
from stackfactors.domain.quantities.grammar import split_unit

_LIMIT = (
    r"limit|permit(?:ted)? (?:requir|specif|allow|level|value)|standards"
    r"|(?:the|emission|applicable) standard(?! (?:cond|cubic|temp|dry|basis))"
)
_OF_GAS_ITSELF = re.compile(r"^(?!.*(?:corr|adj|@)).*\b(?:operated|averaged|calibrat|span)", re.I)
# A note with any other word may be about only some rows, or about numbers printed elsewhere.
_MEASURED = r"concentrations?|results|values|emissions|data"
_SWEEPING = re.compile(
    rf"(?:\W*\b(?:{_MEASURED}|notes?|\d|all|the|these|this|table|above|below|pollutant|emission"
    r"|stack|flue|gas|test|is|are|were|have|been|shown|reported|expressed|given|presented|listed"
    r"|in|on|at|an?|and|basis|conditions|volume|by|of|units)\b)*\W*",
    re.I,
)
_PURPOSE = re.compile(
    r"\b(?:for comparison|to compare|as required|in accordance|per|using) .*", re.I
)
WHERE_SHOWN = re.compile(r"\b(?:where|when|if) (?:so )?(?:shown|noted|indicated|stated)", re.I)
_BOTH = re.compile(
    rf"(?:{_MEASURED}) (?:and|&|vs|versus)\b|(?:and|&|vs\.?|versus) (?:\w+ )?results"
)


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=[.;]) (?!\d)", text)


def is_sentence(text: str) -> bool:
    return bool(re.search(r"(?i)\w (?:is|are|was|were|has|have) \w", text))


def is_of_limits(text: str) -> bool:
    """Whether a limit is named before the correction, or right after it: "the 7% O2 limit"."""
    before, _, after = around_correction(text)
    return bool(re.search(_LIMIT, before, re.I) or re.match(rf" ?(?:{_LIMIT})", after, re.I))


def is_denial(text: str) -> bool:
    return is_sentence(text) and bool(re.search(r"(?i)\b(?:is|are|was|were) not\b|^no \D", text))


def is_about_no_result(text: str) -> bool:
    """Its correction belongs to a definition or to limits alone, or is a measured level."""
    of_limits = is_of_limits(text) and not _BOTH.search(text.lower())
    return of_limits or "=" in around_correction(text)[2] or bool(_OF_GAS_ITSELF.match(text))


def is_sweeping(text: str) -> bool:
    """Its correction is plainly for every concentration."""
    before, _, after = around_correction(text)
    rest = f"{before} {_PURPOSE.sub('', after)}"
    with suppress(Unreadable):
        rest, unit = split_unit(rest)
        if unit.diluent == "none":  # "as measured and at 7% O2"
            return False
    return bool(_SWEEPING.fullmatch(rest) and re.search(rf"(?i)\b(?:all|{_MEASURED})\b", rest))


def is_hedged(text: str) -> bool:
    """It names a correction, but not as a heading does, for all that stands below."""
    if not around_correction(text)[1].level:
        return False
    in_part = WHERE_SHOWN.search(text) or re.search(r"(?i)\bexcept|where applicable", text)
    return bool(in_part) or is_of_limits(text) or (is_sentence(text) and not is_sweeping(text))
