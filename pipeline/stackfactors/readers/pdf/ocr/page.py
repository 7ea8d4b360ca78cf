"""Recognised text as a page like any other, for the table finder."""

from dataclasses import replace

from stackfactors.domain.recognition import UNRATED
from stackfactors.readers.pdf.ink import whole_rules
from stackfactors.readers.pdf.ocr.mending import mended_words
from stackfactors.readers.pdf.ocr.stored import RecognisedPage, Word
from stackfactors.readers.pdf.shapes import Page, Text, line_text
from stackfactors.readers.pdf.words import lines_of, words_of


def layout_of(page: RecognisedPage, number: int) -> Page:
    pieces = [
        Text(w.text, w.left, w.right, w.baseline, w.size, w.bold, w.spaced, confidence=w.confidence)
        for w in without_broken_rules(page.words)
    ]
    rules = (whole_rules(kind) for kind in (page.horizontals, page.verticals, page.shades))
    horizontals, verticals, shades = rules
    return Page(
        number, page.width, page.height, page.turns, mended_words(words_of(pieces)), [],
        horizontals, verticals, shades, page.drawings,
    )  # fmt: skip


def without_broken_rules(words: list[Word]) -> list[Word]:
    """The pieces of a faint rule are read as dashes, but no other text is level with them."""
    bases = {word.baseline for word in words if word.text.strip("-—_")}
    return [w for w in words if any(abs(base - w.baseline) < 0.3 * w.size for base in bases)]


def text_of(page: Page) -> str:
    return "\n".join(map(line_text, lines_of(page.words)))


def as_suspect(page: Page) -> Page:
    """A page whose text another OCR program has left behind the scan, with no confidences."""
    return replace(
        page,
        words=mended_words([replace(word, confidence=UNRATED) for word in page.words]),
        sideways=[replace(word, confidence=UNRATED) for word in page.sideways],
    )
