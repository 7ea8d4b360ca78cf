"""A doubtful number is compared with those beside, above and below it, which are printed alike.

Among 142 and 155, the point of ".137" is a speck. A number that is changed here loses its
confidence, so the analyst is always asked about it.
"""

import re
from collections.abc import Iterator

from stackfactors.domain.recognition import SURE
from stackfactors.readers.pdf.ocr.spelling import UNEXPLAINED
from stackfactors.readers.pdf.ocr.stored import Word

_FIGURES = re.compile(r"[<$-]?[.,]?\d[\d.,:OoQIil|†]*\d[\d.,:OoQIil|†]*")
_WELL_FORMED = re.compile(r"[<$-]?(\d{1,3}(,\d{3})+|\d+)(\.\d+)?")
_AS_DIGITS = str.maketrans("OoQIil|†", "00011111")
_NEAREST = 4


def like_neighbours(words: list[Word]) -> list[Word]:
    numbers = [word for word in words if _FIGURES.fullmatch(word.text)]
    changed = {word: _likelier(word, numbers) for word in numbers}
    return [changed.get(word, word) for word in words]


def _likelier(word: Word, numbers: list[Word]) -> Word:
    if not (readings := [text for text in _other_readings(word.text) if text != word.text]):
        return word
    others = [other for other in numbers if other is not word]
    row = [other for other in others if abs(other.baseline - word.baseline) < 0.3 * word.size]
    column = [other for other in others if other.left < word.right and word.left < other.right]
    for line in (row, column):
        line.sort(key=lambda o: abs(o.left - word.left) + abs(o.baseline - word.baseline))
    around = [[_form(other.text) for other in line[:_NEAREST]] for line in (row, column)]
    if word.confidence >= SURE and any(_form(word.text) in forms for forms in around):
        return word  # the table's own style, such as .25 or a decimal comma
    enough = all if word.confidence >= SURE and _WELL_FORMED.fullmatch(word.text) else any
    for text in readings:
        if enough(
            forms.count(_form(text)) > 1 and _form(word.text) not in forms for forms in around
        ):
            return word._replace(text=text, confidence=min(word.confidence, UNEXPLAINED))
    return word


def _other_readings(text: str) -> Iterator[str]:
    yield re.sub(r"(?<!\b0)\.(?=\d{3}\b)", ",", text)  # a rule may hide the tails of commas
    if not _WELL_FORMED.fullmatch(text):
        yield text.translate(_AS_DIGITS)
        yield re.sub("[,:]", ".", text)  # a speck has joined the point
        yield from (text[:at] + text[at + 1 :] for at, mark in enumerate(text) if mark == ".")


def _form(text: str) -> str:
    """Numbers with thousands commas are alike at any length."""
    return re.sub(r"^9{1,3}(,999)+", "9,999", re.sub(r"\d", "9", text.lstrip("<$-")))
