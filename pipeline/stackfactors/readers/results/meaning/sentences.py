"""What a sentence of a note says. One that fits no rule is UNCLEAR, and becomes a question."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from stackfactors.domain.measurements import RESULT_KINDS, Unit
from stackfactors.domain.quantities.basis import tidy
from stackfactors.readers.results.lexicon import Entry, lexicon
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.words import (
    UNKNOWN,
    Phrase,
    Token,
    process_named,
    read_phrase,
)

UNCLEAR = "unclear"
STATEMENT = "statement"  # it gives values a unit, or a basis such as dry or @ 7% O2
TITLE_WORDS = "words of a title"

_PREFIX = re.compile(
    r"^(?:#+ ?|(?:foot)?notes?(?: \d)?(?: ?[:.)-]+ ?| (?!to table))"
    r"|[-•] |\d\d?(?:\.\d\d?)+ (?=(?-i:[A-Z])\w{3})"
    r"|(?:key|legend|remarks?|comments?|n\.?b\.?) ?: ?)",
    re.I,
)
_STARTS = re.compile(
    r"\s*(?:(?:foot)?notes?\b|(?:key|legend|remarks?|comments?)\s*:|[*†‡§#<]|[(\[]?[a-z][)\]] "
    r"|(?-i:[a-h] [A-Z])|[(\[]\d[)\]] |[⁰-⁹¹²³ᵃ-ᵏ])",
    re.I,
)
_VERB = re.compile(r"(?i)\w\)? (?:is|are|was|were|has|have|had|indicates?|denotes?|means|may) \S")
_BETWEEN = re.compile(
    r"(?<!(?<!°)\b[A-Z])(?<!\b(?:[nN]o|in|Mr|Ms|Dr))"
    r"(?<!\b(?:[Ss]td|Inc|avg|Avg|e\.g|i\.e|deg|Ltd|Rev))"
    r"(?<!\b(?:corr|Corp|temp))(?<!approx)\. +(?=[^\sa-z]|\S+ ?[=-] )|; +|, (?=[\w/<%°-]{1,12} ?= )"
)
_DEFINITION = re.compile(
    r"(.{1,32}?)(?: ?= ?|: | - |, | (?:means|denotes|stands for|indicates) )(.+)"
)
_PROSE = re.compile(r"(?i:\b(?:by|see)\b)|\b[a-z]{4}| (?:is|are|was) ")
_LONGEST_HEADING = 22  # words; more is a note
HARMLESS = ("link", "verb", "plain", "measure", "pollutant", "metals", "gases", "dioxins", "group",
             "method", "regulation", "date", "time", "device", "burner", "owner", "town", "region",
             "name", "code", "caption", "continued", "stack", "emitted", "exhaust", "feed", "flow",
             "gas")  # fmt: skip
_IN_A_STATEMENT = ("unit", "link", "verb", "measure", "results", "emitted", "exhaust", "pollutant",
                   "metals", "gases", "dioxins", "group", "feed", "flow", "gas", "per", "method",
                   "regulation", "hedge")  # fmt: skip
_REFERENCES = ("plain", "method", "regulation", "caption")
_ALSO = frozenset(("table", "tables", "above", "below", "units", "sample", "here", "based", "been"))


class Says(NamedTuple):
    effect: str  # a `means` of the lexicon's sentences, STATEMENT or UNCLEAR
    rule: str
    phrase: Phrase
    value: str = ""
    of_unit: Unit | None = None  # a definition is about the values in this unit


@lru_cache(maxsize=4096)
def is_note(text: str) -> bool:
    """A sentence, a definition or a footnote, unlike a title or a heading."""
    phrase = read_phrase(text)
    if phrase.tokens and phrase.tokens[0].means == "caption" and not _VERB.search(text):
        return False
    if phrase.place and len(phrase.besides("inlet", "outlet")) < 2:  # "B) Outlet"
        return False
    is_long = len(text.split()) > _LONGEST_HEADING
    return bool(_STARTS.match(text) or _VERB.search(text) or re.match(r"\S+ ?= ", text) or is_long)


def sentences(text: str) -> list[str]:
    return [part.strip(" ,") for part in _BETWEEN.split(text) if any(map(str.isalnum, part))]


def interpret(sentence: str, labels: Labels) -> Says:
    text = _PREFIX.sub("", tidy(sentence)).rstrip(".:; ")
    text = text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text
    phrase = labels.phrase(text)
    if len(sentence) > 300:  # more than `tidy` keeps
        return Says(UNCLEAR, "", phrase)
    if not text:
        return Says("harmless", "all is well", phrase)
    for entry in lexicon().sentences:
        if says := _by_entry(entry, text, phrase, labels):
            return says
    if says := _definition(text, labels):
        return says
    if _is_statement(phrase):
        return Says(STATEMENT, "statement", phrase)
    if not phrase.besides(*HARMLESS, "results", "inlet", "outlet") and not phrase.has("verb"):
        return Says("narrative", TITLE_WORDS, phrase)
    return Says(UNCLEAR, "", phrase)


def clauses(sentence: str, labels: Labels) -> list[Says]:
    """The sentence; or its halves, as in "Concentrations are in mg/dscm and rates are in lb/hr"."""
    whole = interpret(sentence, labels)
    for cut in re.finditer(r",? and |, | \(", sentence) if whole.effect == UNCLEAR else ():
        first, second = sentence[: cut.start()], sentence[cut.end() :]
        parts = [
            interpret(half, labels)
            for half in (first, second.rstrip(").") if "(" in cut[0] else second)
        ]
        is_loose = parts[1].effect == STATEMENT and not parts[1].phrase.besides(
            "unit", "link", "verb"
        )
        if not is_loose and all(p.effect != UNCLEAR and p.rule != TITLE_WORDS for p in parts):
            return parts
    return [whole]


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.I)


def _by_entry(entry: Entry, text: str, phrase: Phrase, labels: Labels) -> Says | None:
    value = ""
    if entry.pattern:
        if not (match := _compiled(entry.pattern).fullmatch(text)):
            return None
        value = match.groupdict().get("value") or ""
    elif not _holds_only(entry, text, labels):
        return None
    return Says(entry.means, entry.rule, phrase, value)


def _holds_only(entry: Entry, text: str, labels: Labels) -> bool:
    """Whether a sentence has all that the entry needs, and no word that it does not allow."""
    rest = text
    for pattern in entry.needs:
        if not (match := _compiled(pattern).search(rest)):
            return False
        rest = f"{rest[: match.start()]}{' , ' * bool(match[0])}{rest[match.end() :]}"
    if entry.also:
        rest = _compiled(entry.also).sub(" , ", rest)
    words = lexicon().glue.union(entry.words)
    is_in_capitals = text.isupper() or (text.istitle() and len(text) > 40)
    # In a title such as "Sludge Dryer", a capital makes no name.
    is_prose = not is_in_capitals and bool(_PROSE.search(text))
    has_names = "initials" in entry.may or ("name" in entry.may and is_prose)

    def is_allowed(token: Token) -> bool:
        own = re.findall(r"\w+|[^\w\s,.;:()/-]", token.text.lower())
        if own and words.issuperset(own) and not (token.means == "alarm" and len(own) > 1):
            return True
        if token.means in (UNKNOWN, "name"):
            is_first = token.means == UNKNOWN and text.startswith(token.text)  # a capital anyway
            is_anchored = token.means == "name" and "name" in entry.may and not is_in_capitals
            is_name = (has_names or is_anchored) and token.text[0].isupper()
            return token.rule == "answer" or (is_name and ("initials" in entry.may or not is_first))
        if "initials" in entry.may and len(token.text) < 3 and token.text.isupper():
            return True
        return token.means in entry.may or (token.early and token.means in _REFERENCES)

    return all(map(is_allowed, labels.phrase(rest).tokens))


def _has_basis(unit: Unit) -> bool:
    return bool(
        unit.kind in (*RESULT_KINDS, "percent") or unit.level or unit.water or unit.expressed_as
    )


def _is_statement(phrase: Phrase) -> bool:
    unit = phrase.unit
    others = [
        t
        for t in phrase.besides(*_IN_A_STATEMENT)
        if t.rule != "purpose" and t.text.lower() not in _ALSO
    ]
    if others or phrase.fault or not phrase.has("unit", "per") or "?" in (unit.water, unit.diluent):
        return False
    in_both_ways = unit.level and re.search(
        r"(?i)as measured|un-?corrected|\bboth\b|\balso\b", phrase.text
    )
    return unit.kind in ("", "flow", *RESULT_KINDS) and not in_both_ways


def _definition(text: str, labels: Labels) -> Says | None:
    """Such as "gr/dscf = grains per dry standard cubic foot", or "SSI - sludge incinerator"."""
    if not (match := _DEFINITION.fullmatch(text)):
        return None
    short, long = labels.phrase(match[1]), labels.phrase(match[2].replace(" of pollutant", ""))
    if long.has("alarm", "void", "power"):
        return None
    if short.unit.kind and not short.besides("unit", "feed", "teq"):
        return _of_a_unit(short.unit, long)
    if short.has("pollutant", "gas") and len(short.tokens) == 1:
        own = set(short.value("pollutant").split("|"))
        named = {name for value in long.values("pollutant") for name in value.split("|")}
        process = process_named(short.name, "percent")
        is_same = own & named or (process and process == process_named(long.name, "percent"))
        if (
            is_same
            and named <= own
            and not long.besides("pollutant", "gas", "total", "link", "unit")
        ):
            return Says(STATEMENT if long.has("unit") else "harmless", "definition", long)
        return None
    letters = re.sub(r"[\W\d]", "", match[1]).lower()
    is_short = 1 < len(letters) < 7 and " " not in match[1] and sum(map(str.isupper, match[1])) > 1
    is_spelt_out = is_short and re.match(".*".join(letters.rstrip("s")), match[2].lower())
    if is_spelt_out and not (_has_basis(long.unit) or long.has("verb", "run")):
        return Says("harmless", "abbreviation", long)
    return None


def _of_a_unit(unit: Unit, long: Phrase) -> Says | None:
    if unit.kind not in (*RESULT_KINDS, "flow"):
        return None if long.has("run", "pollutant") else Says("harmless", "definition", long)
    is_same = unit.kind == long.unit.kind and abs(unit.scale / long.unit.scale - 1) < 1e-9
    agrees = not long.unit.water or unit.water in (long.unit.water, "")
    if is_same and agrees and not long.besides(*_IN_A_STATEMENT, "teq", "burner"):
        return Says(STATEMENT, "definition", long, of_unit=unit)
    return None
