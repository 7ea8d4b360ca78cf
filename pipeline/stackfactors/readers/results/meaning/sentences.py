# ruff: noqa: E501, SIM102
"""What a sentence of a note says. One that fits no rule is UNCLEAR, and becomes a question."""

import re
from functools import lru_cache
from typing import NamedTuple

from stackfactors.domain.measurements import RESULT_KINDS, Unit
from stackfactors.domain.quantities.basis import tidy
from stackfactors.readers.results.lexicon import Entry, lexicon
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.words import UNKNOWN, Phrase, Token, read_phrase

UNCLEAR = "unclear"
STATEMENT = "statement"  # it gives values a unit, or a basis such as dry or @ 7% O2

_PREFIX = re.compile(
    r"\s*(?:#+ ?|(?:foot)?notes?(?: \d)?\W{1,3}|(?:key|legend|remarks?|comments?|n\.?b\.?) ?: ?|[-•] )",
    re.I,
)
_STARTS = re.compile(
    r"\s*(?:(?:foot)?notes?\b|(?:key|legend|remarks?|comments?)\s*:|[*†‡§#<]|[(\[]?[a-z][)\]] |(?-i:[a-h] [A-Z])|[(\[]\d[)\]] |[⁰-⁹¹²³ᵃ-ᵏ])",
    re.I,
)
_VERB = re.compile(r"(?i)\w\)? (?:is|are|was|were|has|have|had|indicates?|denotes?|means|may) \S")
_BETWEEN = re.compile(
    r"(?<!\b[A-Z])(?<!\b[nN]o)(?<!\bin)(?<!\b[Ss]td)(?<!\b(?:Inc|avg|Avg|e\.g|i\.e|deg|Ltd|Rev))(?<!\b(?:corr|Corp|temp))(?<!approx)"
    r"\. +(?=[^\sa-z]|\S+ ?[=-] )|; +|, (?=[\w/<%°-]{1,12} ?= )"
)
_DEFINITION = re.compile(
    r"(.{1,32}?)(?: ?= ?|: | - |, | (?:means|denotes|stands for|indicates) )(.+)"
)
_LONGEST_HEADING = 22  # words; more is a note
_HARMLESS = ("link", "verb", "plain", "measure", "pollutant", "metals", "gases", "dioxins", "group",
             "method", "regulation", "date", "time", "device", "burner", "owner", "town", "region",
             "name", "code", "caption", "continued", "stack", "emitted", "exhaust", "feed", "flow",
             "gas")  # fmt: skip
_IN_A_STATEMENT = ("unit", "link", "verb", "measure", "results", "emitted", "exhaust", "pollutant",
                   "metals", "gases", "dioxins", "group", "feed", "flow", "gas", "per", "method",
                   "regulation", "hedge")  # fmt: skip
_ALSO = frozenset(("table", "tables", "above", "below", "units", "sample", "here", "based", "been"))


class Says(NamedTuple):
    effect: str  # a `means` of the lexicon's sentences, STATEMENT, "place" or UNCLEAR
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
    text = (
        _PREFIX.sub("", tidy(sentence), count=1)
        if _PREFIX.match(tidy(sentence))
        else tidy(sentence)
    )
    text = text.rstrip(".:; ")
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
    if not phrase.besides(*_HARMLESS, "results", "inlet", "outlet") and not phrase.has("verb"):
        return Says("place" if phrase.place else "harmless", "words of a title", phrase)
    return Says(UNCLEAR, "", phrase)


def clauses(sentence: str, labels: Labels) -> list[Says]:
    """The sentence; or its halves, as in "Concentrations are in mg/dscm and rates are in lb/hr"."""
    whole = interpret(sentence, labels)
    for cut in re.finditer(r",? and |, | \(", sentence) if whole.effect == UNCLEAR else ():
        halves = (
            sentence[: cut.start()],
            sentence[cut.end() :].rstrip(").") if "(" in cut[0] else sentence[cut.end() :],
        )
        parts = [interpret(half, labels) for half in halves]
        if all(p.effect != UNCLEAR and p.rule != "words of a title" for p in parts):
            if parts[1].effect != STATEMENT or parts[1].phrase.besides("unit", "link", "verb"):
                return parts
    return [whole]


@lru_cache(maxsize=128)
def _compiled(entry: Entry) -> re.Pattern[str]:
    return re.compile(rf"(?:{entry.pattern})" + (r"$" if entry.then is None else r"(?!\w)"), re.I)


def _by_entry(entry: Entry, text: str, phrase: Phrase, labels: Labels) -> Says | None:
    if not (match := _compiled(entry).match(text)):
        return None
    if entry.then is not None:
        opening, rest = labels.phrase(match[0]), labels.phrase(text[match.end() :])
        if not all(_may_follow(token, rest, entry.then) for token in rest.tokens):
            return None
        if "unit" not in entry.then and (
            opening.has("alarm", "void", "part") or _has_basis(opening.unit)
        ):
            return None
    effect = "place" if entry.then and "place" in entry.then and phrase.place else entry.means
    return Says(effect, entry.rule, phrase, match.groupdict().get("value") or "")


def _has_basis(unit: Unit) -> bool:
    return bool(
        unit.kind in (*RESULT_KINDS, "percent") or unit.level or unit.water or unit.expressed_as
    )


def _may_follow(token: Token, rest: Phrase, allowed: frozenset[str]) -> bool:
    if token.means == "unit":
        return "unit" in allowed or not _has_basis(rest.unit)
    if "anything" in allowed:
        return token.means not in ("alarm", "void", "power", "run")
    if token.means in ("inlet", "outlet"):
        return "place" in allowed
    if token.means == UNKNOWN:
        is_name = "name" in allowed and token.text[0].isupper() and not rest.text.isupper()
        return is_name or token.text.lower() in lexicon().prose
    is_test = token.means == "results" and token.value in ("test", "tests", "compliance", "data")
    return token.means in _HARMLESS or token.means in allowed or is_test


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
    """Such as "gr/dscf = grains per dry standard cubic foot", or "FBI - fluidized bed incinerator"."""
    if not (match := _DEFINITION.fullmatch(text)):
        return None
    short, long = labels.phrase(match[1]), labels.phrase(match[2])
    if long.has("alarm", "void", "power"):
        return None
    if short.unit.kind and not short.besides("unit", "feed", "teq"):
        if short.unit.kind not in (*RESULT_KINDS, "flow"):
            return Says("harmless", "definition", long)
        same = (
            short.unit.kind == long.unit.kind and abs(short.unit.scale / long.unit.scale - 1) < 1e-9
        )
        if (
            same
            and not long.besides(*_IN_A_STATEMENT, "teq", "burner")
            and short.unit.water in (long.unit.water, "")
        ) or (same and not long.unit.water and not long.besides(*_IN_A_STATEMENT)):
            return Says(STATEMENT, "definition", long, of_unit=short.unit)
        return None
    if short.has("pollutant"):
        named = {name for value in long.values("pollutant") for name in value.split("|")}
        if (
            len(short.tokens) == 1
            and named & set(short.value("pollutant").split("|"))
            and not long.besides("pollutant", "total", "link", "unit")
        ):
            return Says(STATEMENT if long.has("unit") else "harmless", "definition", long)
        return None
    letters = re.sub(r"[\W\d]", "", match[1]).lower()
    is_short = 1 < len(letters) < 7 and " " not in match[1] and sum(map(str.isupper, match[1])) > 1
    if (
        is_short
        and not _has_basis(long.unit)
        and re.match(".*".join(letters.rstrip("s")), match[2].lower())
    ):
        return Says("harmless", "abbreviation", long)
    return None
