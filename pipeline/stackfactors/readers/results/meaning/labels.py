"""What the label of a row or column stands for."""

import re
from typing import Literal, NamedTuple

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.measurements import RESULT_KINDS, Unit, Unreadable
from stackfactors.domain.quantities.grammar import combine, parse_unit, split_unit
from stackfactors.domain.quantities.powers import split_power
from stackfactors.domain.report import ReadingOptions
from stackfactors.domain.vocabulary import UnknownName, Vocabulary
from stackfactors.readers.results.meaning.activity import ActivityWords
from stackfactors.readers.results.meaning.field_labels import field_label
from stackfactors.readers.results.meaning.pollutant_names import TEQ, candidates
from stackfactors.readers.results.meaning.words import (
    BOTH,
    UNKNOWN,
    Phrase,
    Token,
    process_kind,
    process_named,
    read_phrase,
    role_of,
)
from stackfactors.readers.results.taught import Taught

Kind = Literal[
    "pollutant",
    "process",
    "content",  # a pollutant in the feed; the name is empty if a heading gives it
    "measure",  # only "Concentration", "Emission rate" or a unit: the pollutant is named above
    "aside",  # known, and of no use for a factor
    "doubtful",  # a result that we must not use
    "ignored",
    "unknown",
]
Fault = tuple[str, str]  # a cause and its remedy

_PERCENTAGE = re.compile(r"(?i)\d[\d.,]* ?(?:vol\W{0,2})?(?:%|p[eor]{2} ?[cz]ent)(?: \w+)?")
# Meanings that may stand beside a pollutant's name without making it something else.
_MEASURE = ("measure", "link", "results", "emitted", "exhaust", "average", "unit", "method",
            "inlet", "outlet", "metals", "gases", "group", "dioxins", "per", "stack", "flue",
            "condition", "load", "regulation", "verb")  # fmt: skip
_NEVER_A_RESULT = ("limit", "threshold", "quality", "removal", "statistic", "stream")
_WHO_2005 = re.compile(r"who\W*(?:tefs?\W*|teq\W*)?(?:20)?05|2005\W*who", re.I)
_DIOXINS, _FURANS = re.compile(r"(?i)cdd|dioxin|\bd/f"), re.compile(r"(?i)cdf|furan|/f\b")
_BOTH_FAMILIES = "total CDD/CDF"
_SET_APART = re.compile(r" ?[(\[]|, | - ")
_MOST_HINTS = 2000  # labels; the search for near names is slow
MAP_IT = "Or map the label under `labels:` in report.yaml, or list it under `ignore:`."


class Label(NamedTuple):
    kind: Kind
    name: str = ""  # a pollutant or a process value; of an aside, the meaning that makes it one
    unit: Unit = Unit()
    location: str = ""
    text: str = ""
    fault: Fault | None = None  # should its numbers be needed
    doubt: str = ""  # words that are not understood, in a label that is read without them
    part: str = ""  # words such as "back half" or "total"
    named_by: str = ""  # the label above that names its pollutant, if its own does not
    phrase: Phrase = Phrase("", (), "")
    of: str = ""  # the pollutant whose catch or analyzer reading it is


class Labels:
    """Reads labels with the vocabulary, the lexicon and what the analyst has said."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        options: ReadingOptions,
        taught: Taught | None = None,
        category: Category = SLUDGE,
    ) -> None:
        self.vocabulary, self.category = vocabulary, category
        self.taught = taught or Taught(options)
        self._pollutants = vocabulary.pollutants
        self._known: dict[tuple[str, str, str], Label] = {}
        self._activity = ActivityWords(category, self._pollutants)

    def named(self, text: str) -> set[str]:
        """The pollutants that go by exactly this name."""
        return self._pollutants.matches(text)

    def group(self, pollutant: str) -> str:
        return str(self._pollutants.rows.get(pollutant, {}).get("group", ""))

    def pollutants_in(self, text: str) -> list[str]:
        """One by its name, or all the metals, gases or dioxins."""
        group = {"metals": "metal", "gases": "gas", "dioxins": "dioxin"}.get(text.lower())
        try:
            names = [name for name in self._pollutants.rows if self.group(name) == group]
            return names or [self._pollutants.resolve(text)]
        except UnknownName as error:
            raise Unreadable(error.cause, error.remedy) from None

    def phrase(self, text: str) -> Phrase:
        """With the words that the analyst has explained taken for names."""
        phrase = read_phrase(self._activity.as_feed(text), self._pollutants)
        if not phrase.has(UNKNOWN):
            return phrase
        tokens = (
            Token(t.text, "name", "answer")
            if t.means == UNKNOWN and (self.taught.knows(t.text) or self._activity.knows(t.text))
            else t
            for t in phrase.tokens
        )
        return phrase._replace(tokens=tuple(tokens))

    def read(self, text: str, unit_text: str = "", meaning: str = "") -> Label:
        key = (text, unit_text, meaning)
        if key not in self._known:
            meaning = meaning or self.taught.meaning(text)
            label = self._read(text, self._activity.as_feed(unit_text), meaning)
            other = "" if meaning else self._other_mass(label, f"{text} {unit_text}")
            self._known[key] = label._replace(text=text, doubt=f"{label.doubt} {other}".strip())
        return self._known[key]

    def _other_mass(self, label: Label, text: str) -> str:
        """Words such as "feed" in a rate or a factor, where the activity is a product."""
        is_factor = label.kind in ("pollutant", "measure") and label.unit.kind == "factor"
        return self.category.other_mass(text) if is_factor or label.name == "feed" else ""

    def _read(self, text: str, unit_text: str, meaning: str) -> Label:
        text = re.sub(r"^\d{1,2}[.)] ", "", text)
        if re.match(r"\d\d? [A-Z][a-z]{3}", text) and self.phrase(text).tokens[0].means == "number":
            text = text.partition(" ")[2]  # "2 Mercury", unlike "2 Nitrophenol"
        unit_text = re.sub(r"(?i)^total (?=[mnpuµμ]g$)", "", unit_text)  # a laboratory's catch
        if unit_text and (moved := split_power(text))[1]:  # Lead (x 10-3), with a unit cell
            text, unit_text = moved[0], f"{unit_text} {moved[1]}"
        printed = self.phrase(text)
        meaning = meaning or self._meaning(printed)
        if meaning == IGNORE:
            return Label("ignored", unit=self._unit(printed, printed, unit_text, False)[0])
        phrase = self.phrase(meaning) if meaning else printed
        if field := field_label(phrase, text, unit_text):
            place = (phrase.place or printed.place).replace(BOTH, "")
            return Label("process", field.quantity, field.unit, place, phrase=phrase, of=field.of)
        unit, fault = self._unit(phrase, printed, unit_text, False)
        if process_named(phrase.name, "rate") == "feed":  # where mg is the megagram
            unit, fault = self._unit(phrase, printed, unit_text, True)
        if re.search(r"(?i)teq|toxic(?:ity)? equiv", f"{phrase.text} {unit_text}"):
            label = self._teq(phrase, unit_text, bool(meaning))
        else:
            label = self._classify(phrase, unit)
        if meaning and label.kind == "pollutant" and not unit.diluent:
            # A gas or a percentage, in any language, may be a correction that the meaning lacks.
            level = _PERCENTAGE.search(text) if unit.kind != "percent" else None
            doubt = printed.value("gas") or (level[0] if level else "")
            label = label._replace(doubt=doubt or label.doubt)
        place = phrase.place or printed.place
        return label._replace(
            unit=unit,
            location="" if place == BOTH else place,
            fault=fault if fault and label.kind != "unknown" else label.fault or fault,
            phrase=phrase,
        )

    def _meaning(self, phrase: Phrase) -> str:
        if self.taught.is_empty:
            return ""
        bare = " ".join(token.text for token in phrase.besides(*_MEASURE))
        spellings = (phrase.text, phrase.name, bare)
        return next(filter(None, map(self.taught.meaning, spellings)), "")

    def _unit(
        self, phrase: Phrase, printed: Phrase, cell: str, of_feed: bool
    ) -> tuple[Unit, Fault | None]:
        """From the label, the analyst's words for it, and the row's unit cell."""
        try:
            if fault := phrase.fault or (None if phrase.unit.kind else printed.fault):
                raise Unreadable(*fault)
            meant, own = (_of_feed(p) if of_feed else p.unit for p in (phrase, printed))
            unit = combine(meant, own) if meant.kind else combine(own, meant)
            if printed.has("power"):
                raise Unreadable(
                    f'it is unclear what "{printed.text}" scales', "Put it in the unit."
                )
            if not cell.strip("-–— ") or cell.lower() in ("n/a", "na", "none", "unitless"):
                return unit, None
            stated = self._unit_cell(cell, of_feed)
            if unit.kind in RESULT_KINDS and stated.kind and unit[:2] != stated[:2]:
                cause = f'the label says "{unit.text}", and the unit is "{cell}"'
                raise Unreadable(cause, "Keep the one that is right.")
            return combine(stated, unit) if stated.kind else combine(unit, stated), None
        except Unreadable as error:
            return Unit(text=cell), (error.cause, error.remedy)

    def _unit_cell(self, text: str, of_feed: bool) -> Unit:
        try:
            return parse_unit(text, of_feed)
        except Unreadable:
            phrase = self.phrase(text)
            others = phrase.besides("unit", "link", "measure", "feed", "emitted", "teq", "date")
            if others or phrase.fault or not phrase.unit.kind:
                raise
            return _of_feed(phrase) if of_feed else phrase.unit

    def _classify(self, phrase: Phrase, unit: Unit) -> Label:
        if quantity := self._process_value(phrase, unit):
            return Label("process", quantity)
        found, others = candidates(phrase, self._pollutants)
        if self._is_both_families(phrase, unit, found):
            cause = "it sums dioxins and furans, under a name that the vocabulary does not have"
            return Label("doubtful", _BOTH_FAMILIES, fault=(cause, MAP_IT))
        is_metal = any(self.group(name) == "metal" for name in found)  # "organic lead" is a part
        measure = [means for means in _MEASURE if not (is_metal and means == "group")]
        others = [t for t in others if t.means not in measure and t.rule != "answer"]
        if unit.state in ("normal", "standard"):  # STP then adds nothing
            others = [token for token in others if token.value not in ("stp", "ntp")]
        meanings = {token.means for token in others}
        aside = next((means for means in _NEVER_A_RESULT if means in meanings), "")
        if aside and not (found and meanings & {UNKNOWN, "alarm"}):
            return Label("aside", aside)
        if self._is_content(phrase, unit, found):
            kind: Kind = "content"
            others = [token for token in others if token.means not in ("content", "feed")]
        elif (
            found
            and unit.kind == "rate"
            and meanings & {"feed", "content"}
            and not phrase.has("emitted")
        ):
            return Label("aside", "fed")
        else:
            kind = "pollutant" if found else "measure"
            beside = {"factor": "feed", "unusable": "catch" if found else ""}.get(unit.kind)
            others = [token for token in others if token.means != beside]
        parts = [token for token in others if token.means in ("part", "front", "total")]
        part = " ".join(token.text for token in parts)
        others = [token for token in others if token not in parts]
        if found and (not others or self._may_do_without(others, phrase, found)):
            return self._pollutant(kind, found, phrase, unit)._replace(
                doubt=" ".join(token.text for token in others), part=part
            )
        if not found and not others:
            if unit.kind == "flow" and not part:
                return Label("process", "flow")
            return Label(kind, part=part)
        return self._without_a_name(phrase, unit, others, bool(found))

    def _is_both_families(self, phrase: Phrase, unit: Unit, found: set[str]) -> bool:
        """ "Total dioxins and furans" must not pass for total dioxins."""
        names_both = _DIOXINS.search(phrase.name) and _FURANS.search(phrase.name)
        is_a_row = bool(found or unit.kind in RESULT_KINDS) and not phrase.has(*_NEVER_A_RESULT)
        return bool(names_both) and is_a_row and found != {_BOTH_FAMILIES}

    def _process_value(self, phrase: Phrase, unit: Unit) -> str:
        is_aside = phrase.has(*_NEVER_A_RESULT) and not phrase.has("statistic")
        is_factor = unit.kind == "factor" and not phrase.besides(*_MEASURE, "feed")
        is_pollutant = self.named(phrase.name) and unit.kind in RESULT_KINDS  # such as CO2 in lb/hr
        quantity = "" if is_aside or is_factor else process_named(phrase.name, unit.kind)
        is_content = quantity and phrase.has("content") and process_kind(quantity) != unit.kind
        return "" if is_pollutant or is_content else quantity

    def _is_content(self, phrase: Phrase, unit: Unit, found: set[str]) -> bool:
        if unit.kind not in ("", "factor", "ppm", "percent"):
            return False
        first = next((token for token in phrase.tokens if token.means != "unit"), None)
        of_feed = phrase.has("content") or bool(found and first and first.means == "feed")
        if re.match(r"(?i)mg/kg|[uµμ]g/g", unit.text):  # the unit of a factor too
            of_feed |= bool(re.search(r"(?i)content|\bconc|\(sludge\)", phrase.text))
        return of_feed or (unit.kind == "percent" and found == {"sulfur"})

    def _may_do_without(self, others: list[Token], phrase: Phrase, found: set[str]) -> bool:
        """ "Lead (again)" is lead, with a question. "Lead oxide" and "Benzene, ethyl" are not."""
        head = _SET_APART.split(phrase.text)[0]
        if any(token.means == "pollutant" or "/" in phrase.name for token in others):
            return False
        if all(token.means not in (UNKNOWN, "number", "code", "name") for token in others):
            return True
        is_simple = all(self.group(name) not in ("organic", "dioxin") for name in found)
        return is_simple and not any(token.text in head for token in others)

    def _pollutant(self, kind: Kind, found: set[str], phrase: Phrase, unit: Unit) -> Label:
        if len(found) > 1 and unit.kind == "ppm":  # "co" by volume is not cobalt
            found = {name for name in found if self.group(name) != "metal"} or found
        is_small = kind == "content" or re.match(r"[µμunp]g", unit.text, re.I)
        if is_small and [t.text for t in phrase.tokens if t.means == "pollutant"] == ["CO"]:
            found = found | self.named("co")  # capitals, where cobalt is likelier
        if len(found) == 1:
            return Label(kind, next(iter(found)))
        cause = f'"{phrase.text}" may mean {" or ".join(sorted(found))}'
        return Label("unknown", fault=(cause, f"Write the name. {MAP_IT}"))

    def _without_a_name(
        self, phrase: Phrase, unit: Unit, others: list[Token], named: bool
    ) -> Label:
        meanings = {token.means for token in others}
        strange = [token for token in others if token.means in (UNKNOWN, "alarm", "void")]
        may_be_result = unit.kind in RESULT_KINDS
        is_aside = meanings & {"aside", "catch", "device", "date", "time"} or role_of(phrase.text)
        if is_aside and not (may_be_result and (named or strange)):
            return Label("aside", "aside")
        if unit.kind in ("temperature", "pressure", "other") and not named:
            return Label("aside", "unit")
        if unit.kind == "rate" and "alarm" in meanings and phrase.has("feed") and not named:
            return Label("aside", "aside")  # the design capacity, and the like
        head = _SET_APART.split(phrase.name)[0]
        known = " ".join(t.text for t in self.phrase(phrase.name).besides(UNKNOWN, "name"))
        for name in (head, known) if unit.kind and not named else ():
            if (quantity := process_named(name, unit.kind)) and process_kind(quantity) == unit.kind:
                rest = [word for word in re.findall(r"\w+", phrase.name) if word not in name]
                return Label("process", quantity, doubt=" ".join(rest))
        if not (strange or may_be_result or named or "number" in meanings) and unit.kind:
            return Label("aside", "aside")
        return self._unknown(phrase, unit)

    def _teq(self, phrase: Phrase, unit_text: str, mapped: bool) -> Label:
        name = phrase.name
        congener = re.search(r"(?i)\d\W*(?:t|pe|hx|hp|o)cd[df](?!\W*(?:teq|toxic))|\bocd[df]", name)
        dioxins, furans = _DIOXINS.search(name), _FURANS.search(name)
        if congener or phrase.has("limit", "threshold"):
            return Label("aside", "teq")
        is_whole = bool(dioxins) == bool(furans) or "dioxin teq" in name.lower()
        if mapped or (_WHO_2005.search(f"{phrase.text} {unit_text}") and is_whole):
            doubt = [token.text for token in phrase.tokens if token.means in (UNKNOWN, "alarm")]
            return Label("pollutant", TEQ, doubt=" ".join(doubt))
        remedy = f'If it is, map the label to "{TEQ}" under `labels:` in report.yaml.'
        return Label("doubtful", TEQ, fault=("it is not said to be the WHO 2005 total TEQ", remedy))

    def _unknown(self, phrase: Phrase, unit: Unit) -> Label:
        head, *tail = _SET_APART.split(phrase.name, maxsplit=1)
        quantity = process_named(head, "")
        if tail and not unit.kind and (quantity or "/" in tail[0]):
            try:
                parse_unit(tail[0].strip(")] "))
            except Unreadable as error:
                kind: Kind = "process" if quantity else "unknown"
                return Label(kind, quantity, fault=(error.cause, error.remedy))
        cause, remedy = f'unknown pollutant "{phrase.text}"', MAP_IT
        try:
            if len(self._known) < _MOST_HINTS:
                self._pollutants.resolve(" ".join(t.text for t in phrase.besides(*_MEASURE)))
        except UnknownName as error:
            remedy = f"{error.remedy} {MAP_IT}"
        return Label("unknown", fault=(cause, remedy))


def _of_feed(phrase: Phrase) -> Unit:
    """Its unit as that of a feed, where mg is the megagram."""
    if phrase.unit.kind != "rate":
        return phrase.unit
    return combine(split_unit(phrase.unit.text, True)[1], phrase.unit)
