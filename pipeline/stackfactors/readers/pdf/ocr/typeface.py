"""What only a whole page shows: its sizes of type, what is bold, and whether it was typewritten."""

import re
from collections import Counter
from itertools import groupby
from statistics import median, pstdev

import numpy as np

from stackfactors.readers.pdf.ocr.figures import checked_figures, digit_step
from stackfactors.readers.pdf.ocr.neighbours import like_neighbours
from stackfactors.readers.pdf.ocr.punctuation import without_false_marks
from stackfactors.readers.pdf.ocr.spelling import Glyph, Spelt, dash, width_of
from stackfactors.readers.pdf.ocr.stored import Word
from stackfactors.readers.pdf.ocr.strips import Sign


def words_of_page(strips: list[Spelt], signs: list[Sign]) -> list[Word]:
    """Lengths are in pixels."""
    if not strips:
        return []
    sizes = _few_sizes(strips)
    pitch = _typewriter_pitch(strips)
    usual = median(sizes)
    weight = median(strip.weight for strip in strips)
    step = digit_step(strips, sizes)
    words = []
    for strip, size, base in zip(strips, sizes, _levelled(strips), strict=True):
        bold = strip.weight > 1.2 * weight * max(size / usual, 1) ** 0.5
        parted = checked_figures(without_false_marks(strip, size), step * size)
        for glyphs in parted:
            spaced = bool(pitch) or glyphs is not parted[-1]
            words += _pieces(glyphs, base, size, pitch, bold, spaced)
    for text, box, base in signs:
        text = dash(box, step * usual) if text == "-" else text
        words.append(Word(text, 1.0, box.x0, box.x1, base, usual, False, False))
    return like_neighbours(words)


def _few_sizes(strips: list[Spelt]) -> list[float]:
    """A page has few sizes of type, and a pixel more or less makes no new one."""
    counts: Counter[float] = Counter()
    for strip in strips:
        counts[strip.size] += min(sum(map(len, strip.words)), 12)
    sizes = {}
    while counts:
        commonest = max(
            counts, key=lambda s: sum(n for o, n in counts.items() if _near(s, o, 0.04))
        )
        for size in [size for size in counts if _near(commonest, size, 0.13)]:
            sizes[size] = commonest
            del counts[size]
    return [sizes[strip.size] for strip in strips]


def _levelled(strips: list[Spelt]) -> list[float]:
    """The baselines, without the pixel or two by which a strip would seem raised above the next."""
    bases = np.array([strip.base for strip in strips])
    return [float(np.median(bases[abs(bases - s.base) < 0.17 * s.size])) for s in strips]


def _near(size: float, other: float, share: float) -> bool:
    return abs(other - size) <= share * size


def _typewriter_pitch(strips: list[Spelt]) -> float:
    """The width of a character in ems if all have the same one, and else 0."""
    even, uneven = [], []
    for strip in strips:
        for word in (word for word in strip.words if len(word) > 2):
            first, last = word[0].box, word[-1].box
            length = (last.x0 + last.x1 - first.x0 - first.x1) / 2 / strip.size
            widths = [width_of(glyph.text) for glyph in word]
            even.append(length / (len(word) - 1))
            uneven.append(length / (sum(widths) - (widths[0] + widths[-1]) / 2))
    if len(even) < 5 or median(even) < 0.58:
        return 0
    return median(even) if _scatter(even) < _scatter(uneven) else 0


def _scatter(numbers: list[float]) -> float:
    return pstdev(numbers) / median(numbers)


def _pieces(
    glyphs: list[Glyph], base: float, size: float, pitch: float, bold: bool, spaced: bool
) -> list[Word]:
    """A word, in pieces where part of it is raised or lowered, with the white that type carries."""
    parts = [list(part) for _, part in groupby(glyphs, lambda glyph: glyph.shift)]
    edges = [part[0].box.x0 for part in parts] + [glyphs[-1].box.x1]
    if pitch:
        middle, half = (edges[0] + edges[-1]) / 2, len(glyphs) * pitch * size / 2
        size *= pitch / 0.6
        if len(parts) == 1 and abs(2 * half - edges[-1] + edges[0]) < 0.7 * size:
            edges = [middle - half, middle + half]
    confidence = min(glyph.confidence for glyph in glyphs)
    pieces = []
    for at, part in enumerate(parts):
        shift, text = part[0].shift, "".join(glyph.text for glyph in part)
        text = text if pitch else re.sub(r"(?<=[A-Za-z])'", "’", text)  # as type has it
        line = base - size * {0: 0, 1: 0.35, -1: -0.15}[shift]
        small = 0.65 * size if shift else size
        ends = spaced and part is parts[-1]
        pieces.append(Word(text, confidence, edges[at], edges[at + 1], line, small, bold, ends))
    return pieces
