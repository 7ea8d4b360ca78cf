"""Dark bands with light letters, as in many headers, redrawn as dark letters on white."""

from collections.abc import Iterator

import cv2
import numpy as np

from stackfactors.readers.pdf.ocr.pixels import Pixels, blots, morph, runs
from stackfactors.readers.pdf.shapes import Box, Rule

_DARK = 0.74  # a fill with less than this share of the paper's light may bear white letters


def without_dark_fills(page: Pixels, letter: float) -> tuple[Pixels, list[Box], list[Rule]]:
    """The page, the bands, and as rules the gaps that part their cells."""
    step = max(int(letter / 6), 1)
    small = cv2.blur(page, (step, step))[::step, ::step]
    paper = float(np.percentile(small[::4, ::4], 90))
    dark = (small < _DARK * paper).astype(np.uint8)
    fills = [Box(*(step * n for n in band)) for band in _bands(dark, letter / step)]
    redrawn, dividers = page.copy(), []
    for fill in fills:
        x0, top, x1, bottom = map(int, fill)
        inner = np.s_[top + step : bottom - step, x0 + step : x1 - step]
        patch = cv2.GaussianBlur(page[inner], (0, 0), 0.6).astype(np.float32)
        ground = float(np.median(patch))
        light = patch > (ground + paper) / 2
        gaps = light.sum(axis=0) > max(1.35 * letter, 0.65 * len(patch))
        gaps = np.convolve(gaps, np.ones(5))[2:-2] > 0
        if light[:, ~gaps].sum() < 0.3 * (patch[:, ~gaps] < 0.6 * ground).sum() * (ground > 70):
            continue  # dark letters on a tint, which is evened out like any paper
        ink = ((page[inner] - np.float32(ground)) / max(paper - ground, 1)).clip(0, 1)
        ink[:, gaps] = 0
        redrawn[max(top - step, 0) : bottom + step, max(x0 - step, 0) : x1 + step] = paper
        redrawn[inner] = paper * (1 - 0.9 * ink)
        middles = (x0 + step + (left + right) / 2 for left, right in runs(gaps, 1))
        dividers += [Rule(x, top, bottom) for x in middles]
    return redrawn, fills, dividers


def _bands(dark: Pixels, letter: float) -> Iterator[tuple[int, int, int, int]]:
    """Boxes that are mostly dark, and solidly so along their upper and lower edges."""
    mostly = cv2.blur(dark * 255, (int(3 * letter) | 1, int(1.4 * letter) | 1)) > 150
    for x, y, width, height, _ in blots(morph(dark, cv2.MORPH_OPEN, 2 * letter, 1) | mostly)[1]:
        if width < 2.5 * letter or height < 1.2 * letter:
            continue
        for above, below in runs(dark[y : y + height, x : x + width].mean(1) > 0.4, 1.2 * letter):
            top, bottom = int(y + above), int(y + below)
            band = dark[top:bottom]
            filled = mostly[top:bottom].any(axis=0) | (band.mean(axis=0) > 0.9)
            for left, right in runs(filled[x : x + width], 2.5 * letter):
                rows = band[:, x + left : x + right].mean(axis=1)
                if rows.mean() > 0.62 and min(rows[:3].max(), rows[-3:].max()) > 0.88:
                    yield int(x + left), top, int(x + right), bottom
