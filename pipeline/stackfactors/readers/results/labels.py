"""What the label of a row or column stands for."""

import re
from typing import Literal, NamedTuple

from stackfactors.domain.measurements import RESULT_KINDS, Unit, Unreadable
from stackfactors.domain.quantities.basis import tidy
from stackfactors.domain.quantities.grammar import combine, parse_unit, split_unit
from stackfactors.domain.quantities.powers import split_power
from stackfactors.domain.report import ReadingOptions
from stackfactors.domain.vocabulary import UnknownName, Vocabulary, fold
from stackfactors.readers.results import words

TEQ = "dioxin TEQ"
TOTAL_PM = "total particulate is taken as the filterable catch; if not, set back_half_included"
Kind = Literal[
    "pollutant",
    "process",
    "content",  # a pollutant in the sludge; the name is empty if a heading gives it
    "measure",  # only "Concentration", "Emission rate" or a unit: the pollutant is named above
    "aside",  # known, and of no use for a factor
    "doubtful",  # a result that we must not use
    "ignored",
    "unknown",
]

_MEASURE = re.compile(
    r"\b(?:concentrations?|conc|emissions?|emitted|mass|rates?|factors?|results?|values?|average"
    r"|amount|compounds|and(?= compounds)"
    r"|basis|loading|grain|stack|gas|flue|by volume|in|of|at|the|reported|conditions)\b\.?",
    re.I,
)
_OF_SLUDGE = re.compile(r"\b(?:sewage|sludge|feed|fed|solids|burned|biosolids|cake|per)\b", re.I)
_CONTENT = re.compile(
    r"\b(?:in (?:the )?(?:dry )?(?:sludge|feed|cake|biosolids)(?: feed)?"
    r"|(?:sludge|feed|biosolids) (?:\w+ )?(?:content|conc(?:entrations?)?|analys[ie]s|metals?))\b"
    r"|^\W*(?:dry )?sludge\b(?! feed)",
    re.I,
)
_FED = re.compile(
    r"\b(?:(?:in|with) (?:the )?)?(?:dry )?(?:(?:sludge )?feed(?:rate)?|sludge|input|fed|charged?)"
    r"\b(?: to (?:the )?(?:incinerator|furnace))?",
    re.I,
)
_METHOD = re.compile(
    r"\b(?:by )?(?:(?:us ?)?epa )?(?:(?:methods?|rm) ?|m-?)\d{1,4}[a-e]?(?:/\d+[a-e]?)?\b"
    r"(?: train)?|\bcems?\b|(?<=\S) ?[(\[](?:[a-e]|\d|note \d)[)\]]|^\d{1,2}[.)] ",
    re.I,
)
_CAS = re.compile(r"(?:\bcas(?: ?(?:no|number|rn|#))?[.: ]*)?\b0*(\d{2,7}-\d\d-\d)\b", re.I)
_DATE = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?: 0?0:00(?::00)?)?")
_TEQ = re.compile(r"teq|toxic(?:ity)? equiv", re.I)
_WHO_2005 = re.compile(r"who\W*(?:tefs?\W*|teq\W*)?(?:20)?05|2005\W*who", re.I)
_BOTH_FAMILIES = re.compile(
    r"(?:total)?(?:p?cdds?(?:and)?(?:p?cd)?fs?|dioxins?(?:and)?furans?)(?:total)?(?:mass)?"
)
_TOTAL_PM = re.compile(r"(?:total(?:pm|particulates?(?:matter)?)|pmtotal)(?:t?pm)?")
_MOST_HINTS = 2000  # labels; the search for near names is slow
_MAP_IT = "Or map the label under `labels:` in report.yaml, or list it under `ignore:`."


class Label(NamedTuple):
    kind: Kind
    name: str = ""  # a pollutant or a process value
    unit: Unit = Unit()
    location: str = ""
    text: str = ""
    fault: tuple[str, str] | None = None  # the cause and remedy, should its numbers be needed


def _key(text: str) -> str:
    return fold(tidy(text)).casefold()


def mentions_teq(text: str) -> bool:
    return bool(_TEQ.search(text))


def mentions_content(text: str) -> bool:
    return bool(_CONTENT.search(text))


class Labels:
    """Reads labels with the vocabulary, and the `labels` and `ignore` of one report.yaml."""

    def __init__(self, vocabulary: Vocabulary, options: ReadingOptions) -> None:
        self._pollutants = vocabulary.pollutants
        given = {**options.labels, **dict.fromkeys(options.ignore, "ignore")}
        self._mapped = {_key(label): meaning for label, meaning in given.items()}
        self.unused = {_key(label): label for label in given}
        self._known: dict[tuple[str, str], Label] = {}

    def renamed(self, text: str) -> str:
        """The text, or what report.yaml says that it means."""
        if not self._mapped or not (key := _key(text)) or key not in self._mapped:
            return text
        self.unused.pop(key, None)
        return self._mapped[key]

    def is_ignored(self, text: str) -> bool:
        return self.renamed(text).lower() == "ignore"

    def is_metal(self, pollutant: str) -> bool:
        return bool(self._pollutants.rows[pollutant]["group"] == "metal")

    def named(self, text: str) -> set[str]:
        """The pollutants that go by exactly this name."""
        return self._pollutants.matches(text)

    def read(self, text: str, unit_text: str = "") -> Label:
        if (text, unit_text) not in self._known:
            label = self._read(text, self.renamed(unit_text))
            self._known[text, unit_text] = label._replace(text=text)
        return self._known[text, unit_text]

    def _read(self, text: str, unit_text: str) -> Label:
        rest, location = words.split_location(text)
        if location == "inlet" and re.search(r"(?i)furnace \w+ (?:gas )?flow", text):
            rest, location = f"furnace {rest}", ""
        if unit_text and (moved := split_power(rest))[1]:  # Lead (x 10-3), with a unit cell
            rest, unit_text = moved[0], f"{unit_text} {moved[1]}"
        try:
            name, unit = split_unit(_METHOD.sub(" ", rest))
            meaning = self._meaning(text, name)
            if meaning.lower() == "ignore" or unit_text.lower() == "ignore":
                return Label("ignored")
            if meaning:
                location = words.split_location(meaning)[1] or location
                rest = words.split_location(meaning)[0]
                name, given = split_unit(rest)
                rest = rest if given.kind else f"{rest} {unit.text}"
                unit = combine(given, unit) if given.kind else combine(unit, given)
        except Unreadable as error:
            return Label("unknown", fault=(error.cause, error.remedy))
        is_feed = words.process_named(name, "rate") == "feed"
        stated, fault = _with_unit_cell(unit, unit_text, is_feed)
        if mentions_teq(f"{meaning or text} {unit_text}"):
            label = self._teq(name, f"{meaning or text} {unit_text}", bool(meaning))
        else:
            label = self._classify(name, stated, meaning or text)
        if label.kind == "unknown" and _TOTAL_PM.fullmatch(_key(_MEASURE.sub("", name))):
            label, stated = (
                Label("pollutant", "particulate matter"),
                stated._replace(doubt=TOTAL_PM),
            )
        if label.name == "feed" and not fault:
            stated, fault = _with_unit_cell(
                combine(split_unit(rest, True)[1], unit), unit_text, True
            )
        location = "" if location == words.BOTH else location
        return label._replace(unit=stated, location=location, fault=label.fault or fault)

    def _meaning(self, text: str, name: str) -> str:
        if self._mapped:
            for spelling in (text, name, _MEASURE.sub("", name), _CAS.sub("", text)):
                if (meaning := self.renamed(spelling)) is not spelling:
                    return meaning
        return ""

    def _classify(self, name: str, unit: Unit, text: str) -> Label:
        content = mentions_content(name) and unit.kind in ("", "factor", "ppm", "percent")
        if re.match(r"(?i)mg/kg|ug/g", tidy(unit.text)):  # the unit of a factor too
            content |= bool(re.search(r"(?i)content|\bconc|\(sludge\)", name))
        content |= unit.kind == "percent" and fold(name).lower() in ("sulfur", "sulfurcontent")
        bare = _MEASURE.sub(" ", _CONTENT.sub(lambda m: _between(m[0]), name) if content else name)
        if unit.kind == "factor" or content:
            bare = re.sub(r"(?i)\bcontent\b|\bweight\b", " ", _OF_SLUDGE.sub(" ", bare))
        bare = re.sub(r"[(\[][\W_]*[)\]]", " ", bare).strip(" ,;:-@/")
        found = self._candidates(name) or self._candidates(bare)
        if len(found) > 1 and unit.kind == "ppm":  # "co" by volume is not cobalt
            found = {n for n in found if not self.is_metal(n)} or found
        if fold(bare) == "CO" and (content or re.match(r"[µμunp]g", unit.text, re.I)):
            found = found | self._pollutants.matches("co")  # capitals, where cobalt is likelier
        if len(found) == 1:
            return Label("content" if content else "pollutant", next(iter(found)))
        if found:
            cause = f'"{text}" may mean {" or ".join(sorted(found))}'
            return Label("unknown", fault=(cause, f"Write the name. {_MAP_IT}"))
        per_sludge = unit.kind == "factor" and not fold(bare)  # "lb/ton of sludge" is no feed
        if not per_sludge and (quantity := words.process_named(name, unit.kind)):
            return Label("process", quantity)
        if unit.kind == "flow" and fold(bare).lower() in ("", "volume"):
            return Label("process", "flow")
        if unit.kind == "rate" and _FED.search(name) and "emi" not in name.lower():
            fed = _MEASURE.sub(" ", _FED.sub(" ", name))
            if self._candidates(re.sub(r"[(\[][\W_]*[)\]]", " ", fed).strip(" ,;:-")):
                return Label("aside")  # what goes into the furnace
        if not fold(bare):
            return Label("content" if content else "measure")
        if words.ASIDE.search(name) or re.search(r"(?i)\bstandard\b(?!.*(?:cf|cm|cond))", text):
            return Label("aside")
        if _BOTH_FAMILIES.fullmatch(_key(bare)):
            return Label("doubtful", fault=("dioxins and furans have separate factors", ""))
        return Label("unknown", fault=self._unknown(bare, name, unit))

    def _candidates(self, name: str) -> set[str]:
        """Every part must name the same pollutant: Nickel (Ni), but not Chromium (VI)."""
        matches = self._pollutants.matches
        if not fold(name):
            return set()
        if found := matches(name) or self._cas_from_date(name):
            return found
        by_cas = {n for number in _CAS.findall(name) for n in matches(number)}
        name = _CAS.sub(" ", name)
        parts = [p.strip() for p in re.split(r"[()\[\]:/]|, | - ", name) if fold(p)]
        found = matches(name) or matches(" ".join(reversed(parts)))
        if not found and parts:
            sets = [self._part(part) for part in parts if part.lower() != "total"]
            found = set.intersection(*sets) if sets else set()
            if "total" in name.lower():  # total PM and total TCDD are other things than PM and TCDD
                found = {n for n in found if self._is_whole(n)}
        return found | by_cas if len(found) < 2 else found & by_cas or found

    def _part(self, part: str) -> set[str]:
        matches = self._pollutants.matches
        name, _, symbol = part.rpartition(" ")  # Lead Pb
        alone = matches(part) | matches(re.sub(r"^total ", "", part.lower()))
        return alone or matches(name) & matches(symbol)

    def _is_whole(self, pollutant: str) -> bool:
        return self.is_metal(pollutant) or "total" in pollutant

    def _cas_from_date(self, name: str) -> set[str]:
        """Excel turns 75-09-2 into 2 September 1975."""
        if not (match := _DATE.fullmatch(name.strip())):
            return set()
        a, b, c = match.groups()
        numbers = {
            f"{short}-{int(month):02}-{int(day)}"
            for year, month, day in ((a, b, c), (c, a, b), (c, b, a))
            for short in (year, re.sub(r"^(?:19|20)(?=\d\d$)", "", year))
        }
        return {n for n, row in self._pollutants.rows.items() if row["cas"] in numbers}

    def _teq(self, name: str, text: str, mapped: bool) -> Label:
        congener = re.search(r"(?i)\d\W*(?:t|pe|hx|hp|o)cd[df](?!\W*(?:teq|toxic))|\bocd[df]", name)
        one_family = bool(re.search(r"(?i)cdd|dioxin", name)) != bool(
            re.search(r"(?i)cdf|furan|/f\b", name)
        )
        if congener:
            return Label("aside")
        if mapped or (_WHO_2005.search(text) and (not one_family or "dioxin teq" in name.lower())):
            return Label("pollutant", TEQ)
        remedy = f'If it is, map the label to "{TEQ}" under `labels:` in report.yaml.'
        return Label("doubtful", fault=("it is not said to be the WHO 2005 total TEQ", remedy))

    def _unknown(self, bare: str, name: str, unit: Unit) -> tuple[str, str]:
        head, *tail = re.split(r" ?[(\[]|, ", name, maxsplit=1)
        if tail and not unit.kind and (words.process_named(head, "") or "/" in tail[0]):
            try:
                parse_unit(tail[0].strip(")] "))
            except Unreadable as error:
                return error.cause, error.remedy
        try:
            if len(self._known) < _MOST_HINTS:
                self._pollutants.resolve(" ".join(bare.split()))
        except UnknownName as error:
            return error.cause, f"{error.remedy} {_MAP_IT}"
        return f'unknown label "{name}"', _MAP_IT


def _between(phrase: str) -> str:
    """The pollutant inside "sludge lead content"."""
    parts = phrase.split()
    return f" {parts[1]} " if len(parts) == 3 and parts[0].lower() != "in" else " "


def _with_unit_cell(
    unit: Unit, text: str, sludge: bool = False
) -> tuple[Unit, tuple[str, str] | None]:
    if not text.strip("-–— "):
        return unit, None
    try:
        cell = parse_unit(text, sludge)
        if not cell.kind:
            return combine(unit, cell), None
        if unit.kind in RESULT_KINDS and unit[:2] != cell[:2]:
            cause = f'the label says "{unit.text}", and the unit is "{text}"'
            raise Unreadable(cause, "Keep the one that is right.")
        return combine(cell, unit), None
    except Unreadable as error:
        return Unit(text=text), (error.cause, error.remedy)
