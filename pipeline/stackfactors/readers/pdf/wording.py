"""What a piece of text looks like: a value, a caption, a bullet, the rest of a wrapped label."""

import re
from itertools import pairwise

from stackfactors.readers.formats.symbols import UNREADABLE as UNREADABLE

CAPTION = re.compile(
    r"(table|tab\.|figure|fig\.|exhibit|chart|tableau|tabelle|appendix table)\s*"
    r"([A-Z]{0,3}[-–. ]?\d|(?-i:[IVX]+|[A-Z])\b)",
    re.IGNORECASE,
)
NOTE = re.compile(r"(notes?|sources?|footnotes?|key|abbreviations)\s*:", re.IGNORECASE)
CONTINUED = re.compile(r"\b(continued|concluded|cont['’]?d?)\b", re.IGNORECASE)
BULLET = re.compile(r"[•●○◦▪■□►▸➢✓·*§o�–—-]")
_ENUMERATOR = re.compile(r"[(\[]?(\d{1,3}(\.\d+)*|[A-Za-z]|[ivx]+)[.)\]]?|[*†‡]+")
_BLANK = re.compile(r"[-–—−.:…*†‡#]+|n[./]?[ad]\.?|bdl|n[mr]", re.IGNORECASE)
_LETTERS_OF_VALUES = re.compile(
    r"(?<=\d)\s?[Ee](?=[-+−–]?\d)|[xX](?=\s?10)|^(ND|BDL)|(?<=[\d)])\s?[A-Za-z]$"
)
_NUMBER = re.compile(r"[<>$€£]?[-+−–]?[\d.,]*\d([-–]\d+|[Ee][-+−]?\d+)?%?\**")
_OPEN_END = re.compile(
    r"([,/&@±×+(]|\w-|(@|\bat|\bto) ?[\d.]+ ?%"
    r"|\b(and|or|of|to|for|in|the|with|at|as|per|by|from|on|x))$",
)


def is_value(text: str) -> bool:
    """A number with its trimmings, a date or time, or a sign that stands for a missing number."""
    if _BLANK.fullmatch(text):
        return True
    rest = _LETTERS_OF_VALUES.sub("", text)
    figures = any(map(str.isdigit, rest)) or rest.count(UNREADABLE) > 1
    return figures and not any(map(str.isalpha, rest))


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_list_marker(text: str) -> bool:
    return bool(BULLET.fullmatch(text) or _ENUMERATOR.fullmatch(text))


def is_prose(text: str) -> bool:
    return sum(word[0].isalpha() for word in text.split()) >= 5


def ends_open(text: str) -> bool:
    """Whether the text cannot end as it does."""
    return bool(_OPEN_END.search(text)) or text.count("(") > text.count(")")


def starts_midway(text: str) -> bool:
    return text[:1].islower() or text.startswith(("(", "[", "@", "&"))


def are_data(texts: list[str]) -> bool:
    """Whether the cells after a row's label hold measurements, so that it is no header."""
    values = [text for text in texts if is_value(text)]
    return bool(values) and 3 * len(values) >= len(texts) and not _are_headings(values)


def _are_headings(texts: list[str]) -> bool:
    """Whether values are of the kinds that head columns: years, or runs counted 1, 2, 3."""
    if all(re.fullmatch(r"(19|20)\d\d([-–/]\d{2,4})?\**", text) for text in texts):
        return True
    counts = [int(found[1]) for text in texts if (found := re.fullmatch(r"[(#]?(\d\d?)\)?", text))]
    steps = pairwise(counts)
    counting = all(after == before + 1 or after == 1 < before for before, after in steps)
    return len(counts) == len(texts) > 1 and counting
