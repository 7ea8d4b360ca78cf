"""Which sentences, in text far from any results, may yet bear on them.

Near a table, every unknown word is a question. A report's narrative is nearly all unknown words, so
there a sentence also needs one of the lexicon's cues, such as the name of a run.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from stackfactors.readers.results.lexicon import lexicon
from stackfactors.readers.results.meaning.sentences import sentences
from stackfactors.readers.results.meaning.words import UNKNOWN, Phrase, read_phrase

BEARS, PLACE = "bears", "place"
_RAW_GAS = "raw gas"

_WEIGHTY = ("alarm", "void", "inlet", "part", "front", "threshold", "power", "content", "stream")
_BASIS = re.compile(r"(?i)\b(?:wet|metric|tonnes?|water|moisture|as[ -](?:fired|fed|received))\b")
_TWO_WORDS = re.compile(r"\b[a-z]{2,} [a-z]{2,}\b|[A-Za-z]{4}: \w|\b(?:IS|ARE|WAS|WERE)\b")
_SAYS = re.compile(
    r"(?i)\b(?:is|are|was|were|ha[sd]|have|should|must|could|did|includes?|covers?|means|took"
    r"|[a-z]{2,}ed|lost|broke|void)\b|[a-z]: [a-z]"
)
_NARROWEST = 60  # characters in a full line; a cover has none
_LONGEST = 600  # characters; more is a list that has lost its lines


def page_sentences(text: str) -> Iterator[str]:
    """A line that stops short of the margin ends its sentence, as a heading does."""
    lines = [" ".join(line.split()) for line in text.splitlines()]
    width, paragraph = max(map(len, (*lines, " " * _NARROWEST))), ""
    for line, after in zip(lines, (*lines[1:], ""), strict=False):
        paragraph += f" {line}"
        if not after or (len(line) < 0.7 * width and not after[0].islower()):
            yield from sentences(paragraph) if _TWO_WORDS.search(paragraph) else ()
            paragraph = ""


@lru_cache(maxsize=4096)
def cue_of(sentence: str) -> str:
    """BEARS if it may change a value, PLACE if it only says where they were sampled, or ""."""
    if len(sentence) > _LONGEST or not _TWO_WORDS.search(sentence):
        return ""
    found = _cues(sentence)
    is_prose = sum(map(str.islower, sentence.split())) > 5  # whatever its verb
    if found - {PLACE, _RAW_GAS} and (is_prose or _SAYS.search(sentence)):
        phrase = read_phrase(sentence)
        if (
            "always" in found
            or (found & {"if weighty", "if unknown"} and _is_weighty(phrase))
            or ("if unknown" in found and _has_unknown_words(phrase))
        ):
            return BEARS
    return PLACE if found & {PLACE, _RAW_GAS} else ""


def tells_of_an_inlet(sentence: str) -> bool:
    return _RAW_GAS in _cues(sentence) or read_phrase(sentence).has("inlet")


def _cues(sentence: str) -> set[str]:
    return {entry.means for entry, regex in lexicon().cues if regex.search(sentence)}


def _is_weighty(phrase: Phrase) -> bool:
    unit = phrase.unit
    has_basis = unit.level or unit.expressed_as or unit.water == "wet" or _BASIS.search(phrase.name)
    return bool(phrase.has(*_WEIGHTY) or has_basis)


def _has_unknown_words(phrase: Phrase) -> bool:
    """Capitalised words are names and symbols."""
    words = {token.text for token in phrase.tokens if token.means == UNKNOWN}
    return any(word.islower() and len(word) > 2 for word in words - _everyday_words())


@cache
def _everyday_words() -> frozenset[str]:
    return lexicon().glue.union(lexicon().prose, *(entry.words for entry in lexicon().sentences))
