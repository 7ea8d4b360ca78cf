"""Telling specks from points, commas and the dots of letters, which are of the same size.

Type has its place: on the line in a gap of its own, or over a short letter. Dirt falls anywhere.
"""

import numpy as np

from stackfactors.readers.pdf.ocr.pixels import Pixels


def are_specks(marks: Pixels, letters: Pixels, base: float, height: float) -> Pixels:
    """Marks and letters are rows of left, top, right and bottom. `height` is that of a capital."""
    kinds = [_kind(mark, letters, base, height) for mark in marks]
    stops = marks[[kind == "stop" for kind in kinds]]
    specks = np.array([kind == "speck" for kind in kinds], bool)
    for at in np.flatnonzero(specks):
        x0, top, x1, bottom = marks[at]
        over_stop = np.abs(stops[:, 0] + stops[:, 2] - x0 - x1) < 0.3 * height
        if over_stop.any() and 0.45 < (base - (top + bottom) / 2) / height < 0.8:
            specks[at] = False  # a colon
    return specks


def _kind(mark: Pixels, letters: Pixels, base: float, height: float) -> str:
    x0, top, x1, bottom = mark
    wide, high, x = x1 - x0, bottom - top, (x0 + x1) / 2
    head, foot = (base - top) / height, (base - bottom) / height
    dashlike = wide >= 1.4 * high and wide > 0.25 * height and -0.3 < foot < 1
    dashlike |= wide > high and wide > 0.2 * height and 0.2 < foot < 0.5
    if dashlike or (max(wide, high) > 0.4 * height and head > 0 and foot < 1):
        return "sign"
    across = np.maximum(letters[:, 0] - x1, x0 - letters[:, 2])
    down = np.maximum(letters[:, 1] - bottom, top - letters[:, 3])
    middles = (letters[:, 0] + letters[:, 2]) / 2
    before, after = across[middles < x].min(initial=1e6), across[middles >= x].min(initial=1e6)
    before, after = before / height, after / height
    if max(before, after) < 0.6:  # inside a word, where only a gap of its own makes it type
        roomy = before + after + wide / height > 0.24
        if roomy and -0.4 < foot < 0.2 and 0 < head < 0.5:
            return "stop"
        if roomy and min(before, after) > 0 and max(before, after) < 0.25 and 0.3 < head < 0.7:
            return "sign"  # a raised point, or a short hyphen
    if wide * high < (0.13 * height) ** 2 and min(before, after) > 0.1:
        return "speck"
    on_line = abs(foot) < 0.1 or (-0.35 < foot < 0 and 0.05 < head < 0.35)
    # A typewriter gives a point as much room as a letter.
    if on_line and min(before, after) > -0.15 and min(before, after + 0.1) < 0.45:
        return "stop"
    if ((across < 0) & (down < 0.3 * height) & (bottom < letters[:, 3])).any() and head < 1.25:
        return "part"  # the dot of an i, or a piece of a broken letter
    quote = high >= max(wide, 0.23 * height) and 0.85 < head < 1.2 and min(before, after) < 0.4
    piece = ((across < 0.1 * height) & (down < 0)).any() and head > 0.1
    piece |= ((across < 0) & (down < 0.15 * height)).any() and max(wide, high) > 0.3 * height
    return "part" if quote or piece else "speck"
