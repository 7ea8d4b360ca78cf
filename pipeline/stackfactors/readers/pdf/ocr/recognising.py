"""One scanned page, from its pixels to its words and rules."""

from dataclasses import dataclass
from typing import TypeVar

import cv2
import numpy as np

from stackfactors.readers.pdf.ocr import engine
from stackfactors.readers.pdf.ocr.cleaning import Pose, Sheet, pose_of, sheet_of, straightened
from stackfactors.readers.pdf.ocr.pixels import Pixels
from stackfactors.readers.pdf.ocr.spelling import spell
from stackfactors.readers.pdf.ocr.stored import LONG_SIDE, RecognisedPage, Word
from stackfactors.readers.pdf.ocr.strips import Print, picture_of, print_of
from stackfactors.readers.pdf.ocr.typeface import words_of_page
from stackfactors.readers.pdf.shapes import Box, Rule

Shape = TypeVar("Shape", Rule, Box)
_FINEST = 30  # pixels to a letter; the model sees no more, and more cost time and memory
_LEGIBLE = 0.9  # the mean confidence of print that is the right way up


@dataclass(frozen=True)
class Upright:
    turns: int
    skew: float
    sheet: Sheet
    print: Print


def recognise(pixels: Pixels) -> RecognisedPage:
    page = upright(pixels, _FINEST)
    height, width = page.sheet.grey.shape
    scale = LONG_SIDE / max(height, width)
    read = (spell(strip, page.print.grey, page.sheet.letter) for strip in page.print.strips)
    spelt = [strip for strip in read if strip]

    def in_points(shapes: list[Shape]) -> list[Shape]:
        return sorted(type(s)(*(round(float(scale * n), 1) for n in s)) for s in shapes)

    words = []
    for word in words_of_page(spelt, page.print.signs):
        left, right, base, size = (round(float(scale * length), 2) for length in word[2:6])
        confidence = max(round(word.confidence, 3), 0.001)  # 0 stands for none given
        words.append(Word(word.text, confidence, left, right, base, size, word.bold, word.spaced))
    return RecognisedPage(
        width=round(scale * width, 1),
        height=round(scale * height, 1),
        turns=page.turns,
        skew=page.skew,
        words=words,
        horizontals=in_points(page.sheet.horizontals + page.print.typed_rules),
        verticals=in_points(page.sheet.verticals),
        shades=in_points(page.sheet.shades),
        drawings=in_points(page.sheet.drawings + page.print.drawings),
    )


def upright(pixels: Pixels, finest: float) -> Upright:
    """The page turned the way in which it reads best, with letters of at most `finest` pixels."""
    cv2.setNumThreads(1)  # each process has its own page
    pose = pose_of(pixels)
    if pose.letter > 1.15 * finest:
        shrink = finest / pose.letter
        size = [max(round(shrink * side), 1) for side in pixels.shape[::-1]]
        pixels = cv2.resize(pixels, size, interpolation=cv2.INTER_AREA)
    tried: list[tuple[float, Upright]] = []
    for sideways in (pose.sideways, not pose.sideways):
        page = _level(pixels, pose_of(pixels, sideways) if tried else pose, finest)
        if not page.print.strips:
            return max(tried, key=lambda pair: pair[0])[1] if tried else page
        samples = _samples(page.print)
        ahead = _legibility(samples)
        behind = 0 if ahead > 0.97 else _legibility([np.rot90(s, 2) for s in samples])
        if behind > ahead:
            page = _prepared(pixels, page.turns + 2, page.skew, page.sheet.letter)
        tried.append((max(ahead, behind), page))
        if tried[0][0] > _LEGIBLE:
            break
    return max(tried, key=lambda pair: pair[0])[1]


def _level(pixels: Pixels, pose: Pose, finest: float) -> Upright:
    letter = finest if pose.letter > 1.15 * finest else pose.letter
    return _prepared(pixels, int(pose.sideways), pose.skew, letter)


def _prepared(pixels: Pixels, turns: int, skew: float, letter: float) -> Upright:
    sheet = sheet_of(straightened(pixels, turns, skew), letter)
    return Upright(turns, skew, sheet, print_of(sheet))


def _samples(page: Print) -> list[Pixels]:
    """The starts of a few long strips, which are words: figures read nearly as well upside down."""
    longest = sorted(page.strips, key=lambda strip: -len(strip.letters))[:12:3]
    pictures = [picture_of(strip, page.grey)[0] for strip in longest]
    return [picture[:, : 5 * len(picture)] for picture in pictures]


def _legibility(samples: list[Pixels]) -> float:
    scores = []
    for sample in samples:
        read = engine.read(np.ascontiguousarray(sample), stretch=0.7)[:-1]  # the last may be cut
        scores.append(float(np.mean([c.confidence for c in read])) if len(read) > 1 else 0.0)
    return float(np.mean(scores))
