"""Numbers tested against the way they are printed: digits follow each other at an even step.

A longer step is a space or a lost point, and a point without room of its own is a speck. A number
that is changed here loses its confidence, so the analyst is always asked about it.
"""

import re
from itertools import pairwise
from statistics import median

from stackfactors.readers.pdf.ocr.spelling import UNEXPLAINED, Glyph, Spelt

# In each, the group is a mark that no number has there; and then what it stands for.
_STRAYS = (
    (re.compile(r"^([.,:'`·])\d+[.,]\d"), ""),
    (re.compile(r"^[<-]?[\d,]*\d[.,]\d+([.:'`·])$"), ""),
    (re.compile(r"^[<$]?\d{1,3}(?:,\d{3})*(;)\d{3}\b"), ","),
    (re.compile(r"^<?\d+(:)(?:\d|\d{3,})$"), "."),
)


def digit_step(strips: list[Spelt], sizes: list[float]) -> float:
    """From the middle of one digit to that of the next, in ems."""
    steps = [
        _distance(one, other) / size
        for strip, size in zip(strips, sizes, strict=True)
        for word in strip.words
        for one, other in pairwise(word)
        if one.text.isdigit() and other.text.isdigit()
    ]
    return median(steps) if len(steps) > 5 else 0.56


def checked_figures(words: list[list[Glyph]], step: float) -> list[list[Glyph]]:
    """The words of a strip. `step` is in pixels."""
    if len(words) == 2 and _is_one_number(words[0], words[1], step):
        words = [words[0] + words[1]]
    words = [_without_specks(word, step) for word in _parted(words, step)]
    return [_as_number(words[0])] if len(words) == 1 else words


def _distance(one: Glyph, other: Glyph) -> float:
    return (other.box.x0 + other.box.x1 - one.box.x0 - one.box.x1) / 2


def _doubt(glyph: Glyph) -> None:
    glyph.confidence = min(glyph.confidence, UNEXPLAINED)


def _is_one_number(left: list[Glyph], right: list[Glyph], step: float) -> bool:
    """A typewriter leaves so much white around a point that the model may see a space."""
    glyphs = left + right
    found = re.fullmatch(r"<?\d+(\.)\d+(E[-+]\d+)?", "".join(glyph.text for glyph in glyphs))
    at = found.start(1) if found else -2
    return len(left) in (at, at + 1) and _distance(glyphs[at - 1], glyphs[at + 1]) < 2.2 * step


def _parted(words: list[list[Glyph]], step: float) -> list[list[Glyph]]:
    parted: list[list[Glyph]] = []
    for word in words:
        for glyph in word:
            last = parted[-1][-1] if parted else None
            apart = 0.0
            if last and last.text.isdigit() and glyph.text.isdigit() and last.shift == glyph.shift:
                wide = glyph.box.x0 - last.box.x1 > 0.35 * step
                apart = _distance(last, glyph) / step if wide else 0
            if 1.3 < apart < 2.2 and all(g.text.isdigit() or g.text == "<" for g in parted[-1]):
                _doubt(glyph)
            if glyph is word[0] or apart > 1.4:
                parted.append([])
            parted[-1].append(glyph)
    return parted


def _without_specks(word: list[Glyph], step: float) -> list[Glyph]:
    specks = []
    for before, point, after in zip(word, word[1:], word[2:], strict=False):
        between = before.text.isdigit() and point.text == "." and after.text.isdigit()
        room = 1.1 if "1" in (before.text, after.text) else 1.2  # a 1 may be narrow
        own = 1.25 * max(glyph.box.x1 - glyph.box.x0 for glyph in word)  # the face may be, too
        if between and _distance(before, after) < room * min(step, own):
            _doubt(after)
            specks.append(point)
    return [glyph for glyph in word if not any(glyph is speck for speck in specks)]


def _as_number(word: list[Glyph]) -> list[Glyph]:
    """A word that stands alone, as in a cell, and is a number but for one mark."""
    for pattern, instead in _STRAYS:
        if found := pattern.search("".join(glyph.text for glyph in word)):
            word[found.start(1)].text = instead
            word = [glyph for glyph in word if glyph.text]
            _doubt(word[0])
    return word
