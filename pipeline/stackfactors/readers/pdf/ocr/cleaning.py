"""A scanned page made straight and even, and parted into its print, its rules and its shading."""

from dataclasses import dataclass

import cv2
import numpy as np

from stackfactors.readers.pdf.ocr.fills import without_dark_fills
from stackfactors.readers.pdf.ocr.pixels import Pixels, blots, morph, only
from stackfactors.readers.pdf.shapes import Box, Rule

_SMALL_SIDE = 1100  # pixels; enough to see which way the lines run
_MOST_SKEW = 6.0  # degrees


@dataclass(frozen=True)
class Pose:
    sideways: bool
    skew: float  # degrees anticlockwise that make the lines level
    letter: float  # the usual height of a letter in pixels, which is the measure of all else


@dataclass(frozen=True)
class Sheet:
    """Lengths are in pixels."""

    grey: Pixels  # the print alone, dark on white
    ink: Pixels  # 1 where there is print
    letter: float
    horizontals: list[Rule]
    verticals: list[Rule]
    shades: list[Rule]
    drawings: list[Box]


def pose_of(page: Pixels, sideways: bool | None = None) -> Pose:
    """Whether it is upside down shows only when it is read."""
    scale = min(_SMALL_SIDE / max(page.shape), 1)
    size = (max(round(scale * page.shape[1]), 1), max(round(scale * page.shape[0]), 1))
    small = cv2.resize(page, size, interpolation=cv2.INTER_AREA)
    depth = morph(small, cv2.MORPH_BLACKHAT, 11, 11)
    level, _ = cv2.threshold(depth, 0, 1, cv2.THRESH_OTSU)
    labels, stats = blots((depth > max(level, 35)).astype(np.uint8))
    short, long = np.sort(stats[:, 2:4], axis=1).T
    is_print = (short >= 2) & (long >= 4) & (short < 45) & (long < 120) & (stats[:, 4] >= 7)
    if is_print.sum() < 3:
        return Pose(False, 0.0, max(10 / scale, 8))
    letters = only(labels, is_print)
    if sideways is None:
        across, down = (blots(morph(letters, cv2.MORPH_CLOSE, *k))[1] for k in ((5, 1), (1, 5)))
        sideways = (down[:, 3] - down[:, 2]).sum() > (across[:, 2] - across[:, 3]).sum()
    heights = np.sort(stats[is_print, 2 if sideways else 3])
    height = float(heights[len(heights) // 2 : len(heights) * 9 // 10 + 1].mean() / scale)
    return Pose(bool(sideways), _skew(np.rot90(letters, -1) if sideways else letters), height)


def _skew(letters: Pixels) -> float:
    """The angle at which the lines cast the sharpest shadow."""
    ys, xs = np.nonzero(letters)
    step = len(xs) // 20_000 + 1
    # Spread within their pixels, or the rows of pixels would themselves look like level lines.
    ys, xs = ys[::step] + np.arange(len(ys[::step])) * 0.618034 % 1, xs[::step]

    def sharpness(degrees: float) -> float:
        shadow = ys - xs * np.tan(np.radians(degrees))
        counts = np.bincount(((shadow - shadow.min()) * 4).astype(int))
        return float(np.square(np.convolve(counts, [1, 2, 3, 4, 3, 2, 1])).sum())

    rough = max(np.arange(-_MOST_SKEW, _MOST_SKEW + 0.1, 0.25), key=sharpness)
    return round(float(max(rough + np.arange(-0.2, 0.21, 0.02), key=sharpness)), 2) + 0.0


def straightened(page: Pixels, turns: int, skew: float) -> Pixels:
    page = np.ascontiguousarray(np.rot90(page, -turns))
    height, width = page.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), skew, 1)
    return cv2.warpAffine(
        page, matrix, (width, height), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
    )


def sheet_of(page: Pixels, letter: float) -> Sheet:
    """`page` is level."""
    page, fills, dividers = without_dark_fills(page, letter)
    smooth = cv2.GaussianBlur(page, (0, 0), letter / 25)
    # A tint may lie behind a narrow column, or behind one tight row.
    soft, shapes = cv2.blur(smooth, (3, 3)), ((1.5, 1.5), (4, 1.15))
    paper = np.minimum(*(morph(soft, cv2.MORPH_CLOSE, w * letter, h * letter) for w, h in shapes))
    grey, even = (cv2.divide(image, paper, scale=255) for image in (page, smooth))
    split, _ = cv2.threshold(even[::2, ::2], 0, 1, cv2.THRESH_OTSU)
    level = min(split + 0.15 * (255 - split), 215)
    ink = (even < level).astype(np.uint8)
    edges = [Rule(y, fill.x0, fill.x1) for fill in fills for y in (fill.top, fill.bottom)]
    horizontals, verticals, ruled = _rules(even, level, letter, edges)
    ink[ruled], grey[ruled] = 0, 255
    bare = [
        f for f in fills if ink[int(f.top) : int(f.bottom), int(f.x0) : int(f.x1)].mean() < 0.01
    ]
    return Sheet(
        grey, ink, letter, horizontals, verticals + dividers, edges + _shades(paper, letter), bare
    )


def _rules(
    even: Pixels, level: float, letter: float, edges: list[Rule]
) -> tuple[list[Rule], list[Rule], Pixels]:
    """Horizontal and vertical rules, and their pixels."""
    ink = (even < level).astype(np.uint8)
    faint = (even < level + 0.35 * (255 - level)).astype(np.uint8)
    lying = _strokes(faint, ink, letter, 4.5)
    standing = _strokes(cv2.transpose(faint), cv2.transpose(ink), letter, 1.6)
    # The stem of a large letter is as long as the side of one cell, but meets no rule.
    standing = [
        (rule, thickness)
        for rule, thickness in standing
        if rule.end - rule.start > 5 * letter
        or (rule.end - rule.start > 1.7 * letter and _meets(rule, [r for r, _ in lying], letter))
        or _meets(rule, edges, letter)
    ]
    ruled = np.zeros(even.shape, bool)
    for strokes, view in ((lying, ruled), (standing, ruled.T)):
        for rule, thickness in strokes:
            near = slice(
                max(round(rule.at - thickness / 2) - 1, 0), round(rule.at + thickness / 2) + 1
            )
            view[near, max(int(rule.start) - 1, 0) : int(rule.end) + 1] = True
    return [rule for rule, _ in lying], [rule for rule, _ in standing], ruled


def _strokes(faint: Pixels, ink: Pixels, letter: float, shortest: float) -> list[tuple[Rule, int]]:
    """Straight runs along the rows of pixels, each with its thickness."""
    runs = morph(faint, cv2.MORPH_OPEN, shortest * letter, 1)
    strokes = []
    for x, y, width, height in map(cv2.boundingRect, _outlines(runs)):
        reach = max(int(letter / 4), 2)
        sides = (ink[max(y - reach, 0) : y], ink[y + height : y + height + reach])
        beside = [side[:, x : x + width].mean(axis=1).min() if len(side) else 0 for side in sides]
        # Blurred serifs run together too, but letters stand on them.
        if height < 0.6 * letter and (max(beside) < 0.3 or width > 12 * letter):
            strokes.append((Rule(y + height / 2, x, x + width), height))
    return strokes


def _outlines(mask: Pixels) -> list[Pixels]:
    return list(cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0])


def _meets(vertical: Rule, lying: list[Rule], letter: float) -> bool:
    slack = letter / 3
    return any(
        vertical.start - slack < rule.at < vertical.end + slack
        and rule.start - slack < vertical.at < rule.end + slack
        for rule in lying
    )


def _shades(paper: Pixels, letter: float) -> list[Rule]:
    """Where the colour of the paper steps, along a long level line."""
    step = max(int(letter / 6), 1)
    small = np.ascontiguousarray(paper[::step, ::step])
    rise = morph(small, cv2.MORPH_GRADIENT, 1, 3)
    edges = morph((rise > 9).astype(np.uint8), cv2.MORPH_OPEN, 6 * letter / step, 1)
    return [
        Rule(step * (y + height / 2), step * x, step * (x + width))
        for x, y, width, height in map(cv2.boundingRect, _outlines(edges))
    ]
