"""The meaning of each word in a label, a heading, a title or a sentence."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from stackfactors.domain.measurements import AVERAGE, Unit, Unreadable
from stackfactors.domain.quantities.basis import tidy
from stackfactors.domain.quantities.grammar import split_unit
from stackfactors.domain.quantities.powers import mentions_power
from stackfactors.domain.vocabulary import Names
from stackfactors.readers.results.lexicon import Found, lexicon

BOTH = "both"
UNKNOWN = "unknown"

_LONGEST = 300  # characters that `tidy` keeps
_SLOT = 0xF0000  # a phrase that was found leaves a private character in its place
_TOKEN = re.compile(r"[^\W_]+(?:['’]s\b)?|[^\s\w.,;:()\[\]{}/\\&'\"“”‘’#|•·!@-]")
_CODE = re.compile(r"(?=[\w-]*\d)[a-z]{1,5}-?\d[\w-]*|\d+-[a-z\d-]*\d{3}[\w-]*", re.I)
_RUN = re.compile(
    r"(?<![^\W_])(?:(?:test |sample )?run|test|r|trial|sample|measurement|rep(?:licate|etition)?)"
    r"[ .:-]*(?:no\.?|number|num|nr\.?|id|#)?[ .:-]*"
    r"((?:[a-z]{1,3}\d{0,3}-)?\d{1,3}(?:-?[a-z]|-\d{1,2})?"
    r"|(?<= )(?:[a-z]|[ivx]+|one|two|three|four))"
    r"(?:\.0)?(?![\w/]|[.:,]\d)",
    re.I,
)
_ORDINAL = re.compile(r"(?i)\b(first|second|third|fourth|[1-4](?=st|nd|rd|th))\w* (?:run|test)\b")
_SPELT = {"ONE": "1", "TWO": "2", "THREE": "3", "FOUR": "4",
          "FIRST": "1", "SECOND": "2", "THIRD": "3", "FOURTH": "4"}  # fmt: skip
_HUMP = re.compile(r"(?<=[A-Za-z][a-z]{2})(?=[A-Z][a-z]+|ID\b)")  # as in ResultUnits
_CAPITALS = re.compile(r"\b(?:co2?|thc|o2|so2|w?esp|[b-z]|a$)\b")
_DANGLING = re.compile(r"(?i)\bin\)? ?(?:$|[,(])")  # "Lead in" is what goes in
_IN_A_NAME = (UNKNOWN, "plain", "owner", "stack", "name", "feed", "exhaust", "emitted", "region",
              "results")  # fmt: skip


class Token(NamedTuple):
    text: str
    means: str  # a code of the lexicon, or pollutant, unit, name, number or unknown
    rule: str = ""
    value: str = ""
    ends: bool = False  # punctuation or the end of the text follows it
    early: bool = False  # it is no part of the phrase's `name`


class Phrase(NamedTuple):
    text: str
    tokens: tuple[Token, ...]
    name: str  # what is left without its unit, place, method and the like
    unit: Unit = Unit()  # it may be of no kind, and hold only a basis such as @ 7% O2
    fault: tuple[str, str] | None = None  # why its unit cannot be read, and the remedy

    def has(self, *meanings: str) -> bool:
        return any(token.means in meanings for token in self.tokens)

    def values(self, *meanings: str) -> list[str]:
        return list(dict.fromkeys(t.value for t in self.tokens if t.means in meanings))

    def value(self, *meanings: str) -> str:
        return next(iter(self.values(*meanings)), "")

    def besides(self, *meanings: str) -> list[Token]:
        return [token for token in self.tokens if token.means not in meanings]

    @property
    def place(self) -> str:
        """Inlet, outlet, BOTH or "", by words that can mean nothing else."""
        named = [place for place in ("inlet", "outlet") if self.has(place)]
        return BOTH if len(named) > 1 else "".join(named)

    @property
    def place_or_stack(self) -> str:
        """ "Stack gas flow" is printed for inlets too, so a stack is a place only at an end."""
        for token, after in zip(self.tokens, (*self.tokens[1:], None), strict=False):
            of_results = after and after.ends and after.means in ("emitted", "results")
            ends = token.ends or (of_results and after and after.value not in ("test", "data"))
            if token.means == "flue" or (token.means == "exhaust" and ends):
                return self.place or "outlet"
        return self.place


@lru_cache(maxsize=8192)
def read_phrase(text: str, pollutants: Names | None = None) -> Phrase:
    """Every word gets a token. Without `pollutants`, their names are unknown words."""
    early: list[Token] = []

    def take(match: re.Match[str]) -> str:
        early.append(_token(match[0], lexicon().phrases.found(match))._replace(early=True))
        return f" {chr(_SLOT + len(early) - 1)} "

    plain = "".join(c if ord(c) < _SLOT else "\ufffd" for c in _HUMP.sub(" ", tidy(text)))
    rest = lexicon().phrases.regex.sub(take, plain)
    unit, fault, units = Unit(), None, []
    try:
        before, (rest, unit) = rest, split_unit(rest)
        if taken := _missing(before, rest):
            units.append(Token(taken, "unit", "unit"))
        if mentions_power(rest):
            units.append(Token("", "power", "power of ten"))
    except Unreadable as error:
        fault = (error.cause, error.remedy)
    tokens = [*_with_names(list(_tokens(rest, early, pollutants)), text), *units]
    if len(tokens) > 1 and _DANGLING.search(text):
        tokens = [
            token._replace(means="alarm", rule="warning word")
            if token.value == "in" and before.means in ("pollutant", "metals", "device")
            else token
            for before, token in zip((tokens[0], *tokens), tokens, strict=False)
        ]
    if len(text) > _LONGEST:
        tokens.append(Token("…", UNKNOWN))
    name = " ".join("".join(c if ord(c) < _SLOT else " " for c in rest).split())
    return Phrase(text, tuple(tokens), re.sub(r"[(\[][\W_]*[)\]]", " ", name).strip(), unit, fault)


def _token(text: str, found: Found) -> Token:
    return Token(text, found.entry.means, found.entry.rule, found.value)


def _missing(before: str, after: str) -> str:
    """The words that the unit took."""
    kept = set(_TOKEN.findall(after))
    return " ".join(word for word in before.split() if set(_TOKEN.findall(word)) - kept)


def _tokens(text: str, early: list[Token], pollutants: Names | None) -> Iterator[Token]:
    words, end = list(_TOKEN.finditer(text)), 0
    for index, word in enumerate(words):
        if word.start() < end:
            continue
        if ord(word[0][0]) >= _SLOT:
            token, end = early[ord(word[0]) - _SLOT], word.end()
        else:
            choices = _choices(text, words[index : index + 14], pollutants)
            token = max(choices, key=lambda choice: len(choice.text))
            end = word.start() + len(token.text)
        yield token._replace(ends=bool(re.match(r"\s*(?:$|[(),:;.]|-(?![^\W\d]))", text[end:])))


def _choices(text: str, words: list[re.Match[str]], pollutants: Names | None) -> Iterator[Token]:
    """What the text may be from the first of these words on, best first."""
    word, start = words[0][0], words[0].start()
    entry = lexicon().words.get(word.lower())
    for last in words if pollutants else ():
        if not last[0][0].isalnum() or pollutants is None:
            break
        name = text[start : last.end()]
        found = pollutants.matches(name)
        # "As" and "Be" start sentences, and one letter may be anything.
        is_word = len(name) == 1 or (name == word and entry and (len(words) > 1 or name.islower()))
        if found and not is_word:
            yield Token(name, "pollutant", "pollutant", "|".join(sorted(found)))
    if match := lexicon().terms.regex.match(text, start):
        yield _token(match[0], lexicon().terms.found(match))
    if entry:
        yield Token(word, entry.means, entry.rule, word.lower())
    if (code := _CODE.match(text, start)) and (len(code[0]) > 4 or "-" in code[0]):
        yield Token(code[0], "code", "code")
    yield Token(word, "number" if word.isdecimal() else UNKNOWN)


def _with_names(tokens: list[Token], text: str) -> list[Token]:
    """Unknown words are a name before "WWTP" or ", Ohio", and after "City of"."""
    for index, anchor in enumerate(tokens):
        is_firm = anchor.rule == "reference number" or (
            anchor.value in ("analytical", "regional", "water") and anchor.ends
        )
        if is_firm or anchor.means in ("owner", "region", "burner", "stack"):
            span = range(index - 1, max(index - 5, -1), -1)
        elif anchor.means == "town":
            span = range(index + 1, min(index + 4, len(tokens)))
        else:
            continue
        for at in span:
            token = tokens[at]
            parted = tokens[min(at, at - span.step)].ends and len(token.text) > 2
            if token.means not in _IN_A_NAME or (parted and at != span[0]):
                break
            if parted and anchor.means not in ("region", "owner"):
                break
            if token.means == UNKNOWN and (token.text[0].isupper() or text.islower()):
                tokens[at] = token._replace(means="name", rule="proper name")
    return tokens


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Token:
    """What a column with this heading holds. Its `means` is "" if the lexicon does not say."""
    plain = " ".join(re.findall(r"[^\W_]+", _HUMP.sub(" ", tidy(text)).lower().replace("(s)", "")))
    if not plain:
        means = "qualifier" if "<" in text else "remark" if "#" in text else ""
        return Token(text, means, "sign")
    match = lexicon().headings.regex.fullmatch(plain) if len(plain) < 60 else None
    return _token(text, lexicon().headings.found(match)) if match else Token(text, "")


def role_of(text: str) -> str:
    return heading_of(text).means


def process_named(name: str, kind: str) -> str:
    """The process value that a label without its unit names, or ""."""
    words = set(re.findall(r"[^\W_]+", name.lower().replace("carbon dioxide", "co2")))
    fitting = [
        entry
        for entry in lexicon().process
        if words <= entry.allowed and all(words & group for group in entry.needs)
    ]
    return next((e.rule for e in fitting if e.kind == kind), fitting[0].rule if fitting else "")


def process_kind(quantity: str) -> str:
    return next(entry.kind for entry in lexicon().process if entry.rule == quantity)


def place_in(text: str) -> str:
    """For the many lines of a page, where nothing but the place is wanted."""
    found = (lexicon().phrases.found(m) for m in lexicon().phrases.regex.finditer(tidy(text)))
    return Phrase(text, tuple(_token("", each) for each in found), "").place


def place_named(text: str) -> str:
    """The place in a cell that holds nothing else."""
    found = {"in": "inlet", "out": "outlet"}.get(text.lower()) or read_phrase(text).place_or_stack
    return "" if found == BOTH else found


def is_average(text: str) -> bool:
    return read_phrase(text).has("average")


@lru_cache(maxsize=4096)
def split_run(text: str) -> tuple[str, str]:
    """What else a heading such as "Inlet Run 2 (6/17)" says, and its run; "" if it has none."""
    text = tidy(text)
    if found := _ORDINAL.search(text) or _RUN.search(text):
        return f"{text[: found.start()]} {text[found.end() :]}".strip(), run_name(found[1])
    return text, ""


@lru_cache(maxsize=4096)
def run_named(text: str) -> str:
    """The run in a cell that holds nothing else."""
    if not text.isdecimal() and is_average(text):
        return AVERAGE
    rest, run = split_run(text)
    return run if run and re.fullmatch(r"(\(.*\))?", rest) else run_name(tidy(text).lstrip("#' "))


def run_name(name: str) -> str:
    name = re.sub(r"^0*(\d+)(?:[.,]0+)?$", r"\1", name.upper())
    return _SPELT.get(name, name)


@lru_cache(maxsize=256)
def condition_named(text: str) -> str:
    """One spelling, whatever the letter case: low CO."""
    text = re.sub(r"^condition:? |(?<=^low)-|(?<=^high)-", " ", tidy(text).lower()).strip()
    return "" if text in ("-", "--", "n/a", "na") else _CAPITALS.sub(lambda m: m[0].upper(), text)
