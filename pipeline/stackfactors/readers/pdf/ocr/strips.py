"""The print of a page as strips: runs of letters on one line, which are read one at a time.

They are found from the ink, and not by a detection model, which passes over lone digits and dashes,
gives loose boxes, and costs more than the search for results can afford.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from stackfactors.readers.pdf.ocr.cleaning import Sheet
from stackfactors.readers.pdf.ocr.pixels import Pixels, blots
from stackfactors.readers.pdf.ocr.specks import are_specks
from stackfactors.readers.pdf.shapes import Box, Rule

_MOST_BLOTS = 40_000  # a page of the smallest print has half as many; more make a photograph


@dataclass
class Strip:
    """Each blot is a row of left, top, right and bottom, in pixels."""

    letters: Pixels
    marks: Pixels  # points, commas, dashes, and the specks that cannot be told from them

    @cached_property
    def box(self) -> Box:
        return Box(*_around(np.vstack([self.letters, self.marks])))

    @cached_property
    def base(self) -> float:
        """Brackets and tails hang below the line, and footnote marks float above it."""
        tops, bottoms = self.letters[:, 1], self.letters[:, 3]
        heights = bottoms - tops
        near = np.abs(bottoms[:, None] - bottoms) <= max(0.08 * heights.max(), 1)
        votes = near @ (self.letters[:, 2] - self.letters[:, 0]) - 0.01 * bottoms
        votes = np.where(bottoms > bottoms.max() - 0.36 * heights.max(), votes, -np.inf)
        return float(bottoms[near[votes.argmax()]].mean())

    @cached_property
    def height(self) -> float:
        """Of its tall letters, from the line."""
        heights = self.base - self.letters[:, 1]
        standing = heights[self.letters[:, 3] > self.base - 0.2 * heights.max()]
        return max(float(np.median(standing[standing >= 0.85 * standing.max()])), 1.0)


class Sign(NamedTuple):
    """A dash or a star that stands alone, as in an empty cell."""

    text: str
    box: Box
    base: float


@dataclass(frozen=True)
class Print:
    strips: list[Strip]
    signs: list[Sign]
    typed_rules: list[Rule]
    drawings: list[Box]
    grey: Pixels  # without specks and leaders


def print_of(sheet: Sheet) -> Print:
    letter = sheet.letter
    labels, stats = blots(sheet.ink)
    boxes = np.hstack([stats[:, :2], stats[:, :2] + stats[:, 2:4]])
    width, height, area = stats[:, 2:].T
    large = (height > 5 * letter) | ((width > 12 * letter) & (height > 2.5 * letter))
    large |= (height > 2 * letter) & (area < 0.16 * height * np.maximum(width, height))  # a curve
    is_letter = ~large & (height >= 0.45 * letter) & (area >= 0.05 * letter**2)
    inked = sheet.ink > 0
    mass = np.bincount(labels[inked], 1 - sheet.grey[inked] / 255, len(stats) + 1)[1:]
    is_mark = ~large & ~is_letter & (mass >= 0.004 * letter**2)
    is_dash = is_mark & (width >= 1.6 * height) & (width >= 0.25 * letter)
    drawings = [Box(*box) for box in boxes[large].tolist()]
    if is_letter.sum() > _MOST_BLOTS:
        return Print([], [], [], drawings, sheet.grey)
    typed = _in_rows(boxes, is_dash, letter, 6)
    leaders = _in_rows(
        boxes,
        is_mark & (mass >= 0.007 * letter**2) & (width < 2 * height + 2),
        letter,
        5,
        boxes[is_letter],
    )
    for row in (*typed, *leaders):
        is_mark[row] = False
    strips, loose = _strips(boxes[is_letter], boxes[is_mark], sheet)
    stray = np.flatnonzero(is_mark)[loose]
    is_mark[stray] = False
    wiped = np.concatenate([[False], ~is_letter & ~is_mark]).astype(np.uint8).take(labels)
    kept = sheet.ink > wiped
    grey = np.where((cv2.dilate(wiped, np.ones((3, 3), np.uint8)) > 0) & ~kept, 255, sheet.grey)
    rules = [Rule((y0 + y1) / 2, x0, x1) for x0, y0, x1, y1 in (_around(boxes[r]) for r in typed)]
    lone = [Box(*box) for box in boxes[stray[mass[stray] >= 0.02 * letter**2]].tolist()]
    lone = [box for box in lone if letter < box.x0 and box.x1 < grey.shape[1] - letter]  # no edge
    signs = [sign for box in lone if (sign := _as_sign(box, strips, letter))]
    return Print(strips, signs, rules, drawings, grey)


def _as_sign(box: Box, strips: list[Strip], letter: float) -> Sign | None:
    """A mark that stands alone is a speck, unless it has the shape and the place of a sign."""
    wide, high, y = box.x1 - box.x0, box.bottom - box.top, (box.top + box.bottom) / 2
    dash, star = wide >= max(1.6 * high, 0.25 * letter), min(wide, high) > 0.35 * letter
    for strip in strips if dash or star else ():
        if abs((strip.base - y) / strip.height - (0.4 if dash else 0.8)) < 0.2:
            return Sign("-" if dash else "*", box, strip.base)
    return Sign("-", box, y + 0.4 * letter) if dash and wide > 0.6 * letter else None


def _around(boxes: Pixels) -> list[float]:
    return [*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist()]


def _neighbours(boxes: Pixels, others: Pixels, reach: float) -> tuple[Pixels, Pixels]:
    """Pairs of a box and another whose middles are within `reach` in height and that are near."""

    def tree(some: Pixels) -> KDTree:
        return KDTree((some[:, :2] + some[:, 2:]) / 2 / (4, 1))

    pairs = tree(boxes).sparse_distance_matrix(tree(others), reach, p=np.inf, output_type="ndarray")
    return pairs["i"], pairs["j"]


def _gaps(one: Pixels, other: Pixels) -> tuple[Pixels, Pixels]:
    """Across and down; negative where they overlap."""
    gaps = np.maximum(one[:, :2], other[:, :2]) - np.minimum(one[:, 2:], other[:, 2:])
    return gaps[:, 0], gaps[:, 1]


def _groups(count: int, first: Pixels, second: Pixels) -> list[Pixels]:
    links = coo_array((np.ones(len(first), bool), (first, second)), shape=(count, count))
    numbers = connected_components(links, directed=False)[1]
    order = np.argsort(numbers, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1) if count else []


def _in_rows(
    boxes: Pixels, chosen: Pixels, letter: float, fewest: int, letters: Pixels | None = None
) -> list[Pixels]:
    """Marks that follow each other with no letter between: a typed rule, or a label's leader."""
    marks = boxes[chosen]
    if len(marks) < fewest:
        return []
    first, second = _neighbours(marks, marks, 0.45 * letter)
    across, down = _gaps(marks[first], marks[second])
    linked = (across < 1.1 * letter) & (down < 0)
    rows = []
    for group in _groups(len(marks), first[linked], second[linked]):
        if len(group) >= fewest:
            x0, top, x1, bottom = _around(marks[group])
            over = (
                ()
                if letters is None
                else (letters[:, 0] > x0)
                & (letters[:, 2] < x1)
                & (letters[:, 1] < top)
                & (letters[:, 3] > top - 0.3 * letter)
            )
            if 2 * np.sum(over) < len(group) and bottom - top < 0.5 * letter:
                rows.append(np.flatnonzero(chosen)[group])
    return rows


def _strips(letters: Pixels, marks: Pixels, sheet: Sheet) -> tuple[list[Strip], Pixels]:
    """The strips, and which marks belong to none."""
    loose = np.ones(len(marks), bool)
    if not len(letters):
        return [], loose
    letter = sheet.letter
    grown = letters.copy()
    own = defaultdict(list)
    if len(marks):
        mark, host = _neighbours(marks, letters, 1.5 * letter)
        across, down = _gaps(marks[mark], letters[host])
        near = (across < 0.9 * letter) & (down < 0.3 * letter)
        near &= ~_walled(marks[mark], letters[host], sheet.verticals)
        distance = np.maximum(across, 0) + 4 * np.maximum(down, 0)
        for at in np.flatnonzero(near)[np.argsort(distance[near], kind="stable")]:
            if loose[mark[at]]:
                loose[mark[at]] = False
                own[host[at]].append(mark[at])
        for at, members in own.items():
            grown[at, 0] = min(grown[at, 0], marks[members, 0].min())
            grown[at, 2] = max(grown[at, 2], marks[members, 2].max())
    first, second = _linked(grown, sheet)
    strips = []
    for group in _groups(len(letters), first, second):
        near = np.array([mark for at in group for mark in own.get(at, ())], int)
        strip = Strip(letters[group], marks[near])
        specks = are_specks(strip.marks, strip.letters, strip.base, strip.height)
        loose[near[specks]] = True
        strips.append(Strip(strip.letters, strip.marks[~specks]))
    return sorted(strips, key=lambda strip: (strip.base, strip.box.x0)), loose


def _linked(boxes: Pixels, sheet: Sheet) -> tuple[Pixels, Pixels]:
    """Pairs that stand side by side. Blurred letters run together, so boxes may be wide."""
    ends, starts = boxes[:, [2, 1, 2, 3]], boxes[:, [0, 1, 0, 3]]
    first, second = _neighbours(ends, starts, 1.2 * sheet.letter)
    one, other = boxes[first], boxes[second]
    across, down = _gaps(one, other)
    low, high = np.sort([one[:, 3] - one[:, 1], other[:, 3] - other[:, 1]], axis=0)
    linked = (across < 0.9 * np.maximum(low, sheet.letter)) & (-down > 0.3 * low) & (high < 3 * low)
    linked &= (-down > 0.6 * low) | (across < 0.35 * high)  # not a cell set half a line lower
    linked |= (across < 0.6 * high) & (down < 0) & (low < 0.65 * sheet.letter)  # a large comma
    first, second = first[linked], second[linked]
    free = ~_walled(boxes[first], boxes[second], sheet.verticals)
    return first[free], second[free]


def _walled(one: Pixels, other: Pixels, verticals: list[Rule]) -> Pixels:
    walled = np.zeros(len(one), bool)
    for x, top, bottom in verticals:
        parted = (one[:, 0] < x) != (other[:, 0] < x)
        walled |= parted & (top < one[:, 3]) & (one[:, 1] < bottom)
    return walled


def picture_of(strip: Strip, grey: Pixels, margin: float = 0.25) -> tuple[Pixels, int]:
    """The strip alone on white, and where that picture starts on the page."""
    x0, top, x1, bottom = map(int, strip.box)
    top, bottom = max(top - 1, 0), bottom + 1
    x0, x1 = max(x0 - 1, 0), x1 + 1
    height = max(strip.height, 0.6 * (bottom - top))
    above = max(round(top - (strip.base - (1 + margin) * height)), 0)
    below = max(round(strip.base + (0.15 + margin) * height - bottom), 0)
    side = round(0.3 * height)
    cut = grey[top:bottom, x0:x1]
    darkest = min(int(cut.min()), 200)
    cut = ((cut - darkest) * (255 / (255 - darkest))).astype(np.uint8)
    return np.pad(cut, ((above, below), (side, side)), constant_values=255), x0 - side
