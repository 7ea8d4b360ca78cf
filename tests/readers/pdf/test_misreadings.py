"""What is mended in recognised text, and what is left for the analyst."""

import pytest

from stackfactors.domain.recognition import SURE
from stackfactors.readers.pdf.ocr.mending import mended
from stackfactors.readers.pdf.ocr.neighbours import like_neighbours
from stackfactors.readers.pdf.ocr.page import without_broken_rules
from stackfactors.readers.pdf.ocr.punctuation import without_false_marks
from stackfactors.readers.pdf.ocr.spelling import Glyph, Spelt
from stackfactors.readers.pdf.ocr.stored import Word
from stackfactors.readers.pdf.shapes import Box


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("Ib/hr", "lb/hr"),
        ("ppmvd @ 7% 02", "ppmvd @ 7% O2"),
        ("S02", "SO2"),
        ("Ibhr", "lb/hr"),
        ("gridscf", "gr/dscf"),
        ("mg/dscm' @ 78 ·02", "mg/dscm @ 7% O2"),
        ("Arsenie", "Arsenic"),
        ("lron", "Iron"),
        ("lsokinetic rate", "Isokinetic rate"),
        *((text, text) for text in ("1.02", "1O.5", "lbs/hr", "low", "ln (x)")),
    ],
)
def test_look_alikes(read, meant):
    assert mended(read) == meant


def test_the_pieces_of_a_rule_make_no_row():
    levels = (("Lead", 100), ("—", 101), ("——-", 107), ("NOx", 118))
    words = [Word(text, 1.0, 0, 30, base, 10, False, False) for text, base in levels]
    assert [word.text for word in without_broken_rules(words)] == ["Lead", "—", "NOx"]


def last_of_row(texts, confidence):
    words = [
        Word(text, confidence, 60 * at, 60 * at + 30, 100, 10, False, False)
        for at, text in enumerate(texts.split())
    ]
    return like_neighbours(words)[-1]


@pytest.mark.parametrize(
    ("row", "confidence", "meant"),
    [
        ("142 155 .137", 1.0, "137"),
        ("2.04 2.15 2:10", 1.0, "2.10"),
        ("8.1 8.4 7..8", 1.0, "7.8"),
        ("12,400 12,850 12.150", 0.7, "12,150"),
        ("101.3 100.6 1O0.4", 1.0, "100.4"),
    ],
)
def test_a_number_that_is_changed_is_doubted(row, confidence, meant):
    word = last_of_row(row, confidence)
    assert word.text == meant
    assert word.confidence < SURE


@pytest.mark.parametrize(
    ("row", "confidence"),
    [
        ("142 155 13.7", 0.5),
        ("8:05 9:15 2:10", 1.0),
        ("142 .155 .137", 0.5),
        ("12,400 12,850 12.150", 1.0),
    ],
)
def test_a_number_that_may_be_right_is_left(row, confidence):
    assert last_of_row(row, confidence).text == row.split()[-1]


@pytest.mark.parametrize(
    ("text", "width", "lift", "meant"),
    [
        ("or-less", 3, 7, "or less"),
        ("or-less", 6, 7, "or-less"),
        ("@.7%", 3, 6, "@ 7%"),
        ("epa.gov", 3, 0, "epa.gov"),
        ("0.15", 3, 6, "0.15"),
        ("E-04", 3, 7, "E-04"),
    ],
)
def test_a_speck_is_no_punctuation(text, width, lift, meant):
    """The type is 20 pixels high, and the mark stands `lift` pixels over the line."""
    glyphs = []
    for at, character in enumerate(text):
        letter = Box(10 * at, 86, 10 * at + 9, 100)
        mark = Box(10 * at, 97 - lift, 10 * at + width, 100 - lift)
        glyphs.append(Glyph(character, 1.0, mark if character in ".-" else letter))
    words = without_false_marks(Spelt([glyphs], 100, 20, 2), 20)
    assert " ".join("".join(glyph.text for glyph in word) for word in words) == meant
