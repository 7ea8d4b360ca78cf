"""What titles and headings say about the numbers under them."""

import re
from typing import NamedTuple

from stackfactors.domain.measurements import RESULT_KINDS, Unit, Unreadable
from stackfactors.domain.quantities.basis import tidy
from stackfactors.domain.quantities.grammar import split_unit
from stackfactors.domain.quantities.powers import has_power, mentions_power
from stackfactors.readers.results import words
from stackfactors.readers.results.labels import mentions_content, mentions_teq
from stackfactors.readers.results.prose import is_denial, is_hedged, is_of_limits

_TITLE = re.compile(r"\s*table\b(?!.*\bcont)", re.I)
_REMARK = re.compile(r"notes?\b|[*†#]", re.I)
_OF_SLUDGE = re.compile(
    r"\b(?:sludge|biosolids|cake)(?: feed| cake| metals?)? (?:analy|lab|composition|characteri"
    r"|quality|sample|content|concentration|metal|test results|results)"
    r"|\bmetals? in (?:the )?sludge",
    re.I,
)
# Tables of other things than the gas, printed with the same pollutants and units.
_OTHER_STREAM = re.compile(
    r"\bmetals? (?:mass )?(?:feed|fed|inputs?|charged?)\b|\b(?:feed|input) rates? of metals"
    r"|\bin (?:the )?(?:dry )?(?:sludge|feed|biosolids|(?:bottom |fly )?ash)\b(?! incin)"
    r"|\b(?:bottom|fly) ash|\bash (?:analy|samples?|metals?|results)"
    r"|\bscrubber (?:water|effluent|liquor|blowdown|drain)",
    re.I,
)
_OF_LIMITS = re.compile(
    r"(?:table [\w.-]+\W+)?(?:summary of )?(?:(?:in-stack|method|analytical|applicable|metals?"
    r"|permit(?:ted)?|emissions?|detection|reporting|regulatory|allowable) )+limits\b"
    r"(?!.*(?:\band\b|&|result|compar|complian|measured|\bvs|versus|summary|test))",
    re.I,
)
# A share of a pollutant, which rows below may call by the name of the whole.
_PARTS = {
    "particulate matter": re.compile(r"condens[ai]ble|back.half|\bpm[ -]?(?:10|2\.5)|\bcpm", re.I),
    "chromium": re.compile(r"hexavalent|\b(?:cr|chromium) ?\(?(?:vi\b|\+6|6\+)", re.I),
}
WHOLE = re.compile(r"filterable|front.half|\bfpm|\btotal", re.I)
PER_WET = re.compile(r"(?:\bper |/)(?:\w+ ){0,3}wet (?:sludge|tons?|tonnes?|feed|cake)", re.I)
_LIKE_A_UNIT = re.compile(r"/ ?(?:hr?|hour|min|s|sec|day|d?sc[fm]|n?m3|tons?|tonne|[mk]g)\b", re.I)
_OF_GAS = re.compile(r"emi(?:ssion|tted)|\bstack|\bgas\b", re.I)
_HYDROCARBONS = ("propane", "methane", "carbon", "hexane")
_LONGEST_HEADING = 16  # words; more is a note


class Context(NamedTuple):
    location: str = ""
    condition: str = ""
    unit: Unit = Unit()  # for rows that have none; or only a correction, such as @ 7% O2
    content: bool = False  # the pollutants below are in the sludge
    teq: bool = False  # the congeners below are weighted by toxicity
    titled: str = ""  # the place that the title names
    stream: str = ""  # a heading such as "Metals in the ash"
    part: tuple[str, str] = ("", "")  # a pollutant, and a heading that names only a share of it
    per_wet: bool = False  # the factors below are per wet sludge
    limits: str = ""  # the title of a table of limits
    unclear: str = ""  # a heading whose power of ten or damaged unit cannot be applied
    after_content: bool = False  # this heading follows one of the sludge, and may be part of it

    def under(self, text: str, title: bool = False) -> "Context":
        """With what one more heading says. A title may mention things that only some rows are."""
        place = "" if is_denial(text) else words.location_in(text)
        if is_note(text):
            place = place if title and not _REMARK.match(text) else ""
            unclear = text if title and mentions_power(tidy(text)) else self.unclear
            return self._replace(location=place or self.location, unclear=unclear)
        unit = stated_unit(text)
        if is_hedged(text):  # it is weighed with the notes
            unit = unit._replace(diluent="", level=Unit().level)
        analysis = mentions_content(text) and not re.search(r"(?i)incinerat|emission|test", text)
        of_gas = bool(_OF_GAS.search(text))
        analysis |= bool(_OF_SLUDGE.search(text)) and not (of_gas or words.location_in(text))
        stream = text if _OTHER_STREAM.search(text) else self.stream
        weighted = mentions_teq(text) and not re.search(r"(?i)\band\b|&", text)
        if self.titled == "inlet" and place and not title and not words.split_location(text)[1]:
            place = words.BOTH  # "Stack emissions", in a table of the inlet
        return Context(
            place or self.location,
            words.condition_in(text) or self.condition,
            self._unit_under(text, unit, title),
            analysis or (self.content and not re.search(r"(?i)emission", text)),
            (weighted and (not title or bool(unit.kind))) or self.teq,
            (title and place) or self.titled,
            "" if of_gas or (place and not _OTHER_STREAM.search(text)) else stream,
            self._part_under(text),
            bool(PER_WET.search(text)) or (self.per_wet and not unit.kind),
            text if _OF_LIMITS.match(text) and is_title(text) else self.limits,
            text if _is_unclear(text, unit) else self.unclear,
            self.after_content and not (of_gas or place),
        )

    def _unit_under(self, text: str, unit: Unit, title: bool) -> Unit:
        """A heading in % or µg, or in an unknown unit, ends the unit of the title."""
        if unit.kind or title or _is_unclear(text, unit):
            return unit if unit != Unit() else self.unit
        own = split_unit(text)[1]
        if own.kind == "unusable" or (own.kind == "percent" and not re.search(r"\d ?%", text)):
            # "Gas composition (%)" may have results after it, whose unit is then unknown.
            is_aside = own.kind == "unusable" or re.search(r"(?i)remov|effic|reduc|limit", text)
            return Unit("other", text=own.text) if is_aside else Unit()
        if unit.expressed_as and not (unit.diluent or unit.water):
            return self.unit._replace(expressed_as=unit.expressed_as)
        return unit if unit != Unit() or (not own.kind and _LIKE_A_UNIT.search(text)) else self.unit

    def _part_under(self, text: str) -> tuple[str, str]:
        if WHOLE.search(text) or re.search(r"(?i)\band\b|&|pm ?/|includ", text):
            return "", ""
        return next(((name, text) for name, part in _PARTS.items() if part.search(text)), self.part)

    def after_note(self, text: str) -> "Context":
        """A long line that names another place may be a heading, so the place is in doubt."""
        place = words.split_location(text)[1]
        if is_note(text) and not words.NOTE.match(text) and place not in ("", self.location):
            return self._replace(location=words.BOTH)
        return self


def _is_unclear(text: str, unit: Unit) -> bool:
    try:
        rest, first = split_unit(text)
    except Unreadable:
        return True
    lost = has_power(first) and first.kind in RESULT_KINDS and not has_power(unit)
    return lost or mentions_power(rest)


def is_title(text: str) -> bool:
    return bool(_TITLE.match(text))


def is_note(text: str) -> bool:
    rest, place = words.split_location(text)
    if is_title(text) or (place and len(re.findall(r"\w{2,}", rest)) < 2):  # "B) Outlet"
        return False
    wordy = len(text.split()) > _LONGEST_HEADING or re.match(r"\S+ ?= ", text)
    return bool(words.NOTE.match(text) or wordy)


def stated_unit(text: str) -> Unit:
    """The result unit or the correction in a heading. "Dry" alone may be about anything."""
    try:
        rest, unit = split_unit(text)
        if split_unit(rest)[1].kind in RESULT_KINDS:  # two units: no telling which row has which
            unit = unit._replace(kind="")
    except Unreadable:
        return Unit()
    if unit.kind in RESULT_KINDS:
        return unit
    wet = "wet" if unit.water == "wet" and re.search(r"(?i)wet basis", text) else ""
    weighed_as = unit.expressed_as if unit.expressed_as in _HYDROCARBONS else ""
    basis = Unit(water=wet, expressed_as=weighed_as)
    if is_of_limits(text) or not (unit.level or unit.diluent == "none"):
        return basis
    return basis._replace(diluent=unit.diluent, level=unit.level)
