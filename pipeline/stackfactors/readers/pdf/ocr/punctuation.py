"""A speck that the model took for punctuation lacks the shape or the place of that mark."""

import re

from stackfactors.readers.pdf.ocr.spelling import UNEXPLAINED, Glyph, Spelt

_SPECK = 0.23  # ems, at most
_SPACE = 0.2  # ems between the ink of two words, at least
_BETWEEN_WORDS = re.compile(r"^\W?[A-Za-z][a-z]{2,}(\.)(?!gov|com\b|org\b|edu\b|pdf)[a-z]{2,}\W?$")


def without_false_marks(strip: Spelt, size: float) -> list[list[Glyph]]:
    """Its words. A digit beside a mark that is dropped loses its confidence."""
    words: list[list[Glyph]] = []
    for word in strip.words:
        words.append([])
        for at, glyph in enumerate(word):
            if not _is_false(word, at, strip.base, size):
                words[-1].append(glyph)
                continue
            beside = word[max(at - 1, 0) : at] + word[at + 1 : at + 2]
            for digit in (other for other in beside if other.text.isdigit()):
                digit.confidence = min(digit.confidence, UNEXPLAINED)
            if len(beside) == 2 and beside[1].box.x0 - beside[0].box.x1 > _SPACE * size:
                words.append([])
    return [word for word in words if word]


def _is_false(word: list[Glyph], at: int, base: float, size: float) -> bool:
    text, mark, box = "".join(glyph.text for glyph in word), word[at].text, word[at].box
    before, after = text[:at][-1:], text[at + 1 : at + 2]
    wide, high, foot = box.x1 - box.x0, box.bottom - box.top, base - box.bottom
    if max(wide, high) > _SPECK * size or (before.isdigit() and after.isdigit()):
        return False
    if mark in ".,":
        found = _BETWEEN_WORDS.match(text)
        opens = not at and text[1:3].isalpha() and len(text) > 3
        return foot > 0.16 * size or opens or bool(found and found.start(1) == at)
    if mark == "-":
        return wide <= high and not after.isdigit()
    if mark in "'‘’`":
        return high <= wide and not (before.isalpha() and after.isalpha())
    return mark in '"“”' or (mark == "•" and len(word) > 1)
