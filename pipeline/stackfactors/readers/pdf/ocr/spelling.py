"""A strip's characters as words, each measured on its own ink.

The model says what is printed, and roughly where. The ink says exactly where, how large, and what
is raised or lowered, which the model takes for ordinary digits: to it, 24.91² is 24.912.
"""

import re
import unicodedata
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby
from statistics import median

import cv2
import numpy as np

from stackfactors.domain.recognition import SURE
from stackfactors.readers.pdf.ocr import engine
from stackfactors.readers.pdf.ocr.engine import Character
from stackfactors.readers.pdf.ocr.pixels import Pixels
from stackfactors.readers.pdf.ocr.strips import Strip, picture_of
from stackfactors.readers.pdf.shapes import Box

_TALL, _SHORT, _TAIL = 0.7, 0.5, 0.2  # ems: a capital, an x, and the tail of a p
_SHORT_LETTERS, _TAILED = frozenset("acemnorsuvwxzgpqyµ"), frozenset("gpqyjµ()[]")
_PLAINLY_TALL = frozenset("ABDEFGHKLMNRTbdhk")
_RAISED = frozenset("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
UNEXPLAINED = 0.5  # the confidence of a number whose ink and characters do not match


@dataclass
class Glyph:
    """Characters that share a blot, or blots that share a character. Lengths are in pixels."""

    text: str
    confidence: float
    box: Box
    spaced: bool = False
    shift: int = 0  # 1 if raised, -1 if lowered


@dataclass
class Spelt:
    words: list[list[Glyph]]
    base: float
    size: float
    weight: float  # the thickness of its strokes


def spell(strip: Strip, grey: Pixels, letter: float) -> Spelt | None:
    """None for dirt. `letter` is the height of the page's usual capitals."""
    picture, left = picture_of(strip, grey)
    characters = engine.read(picture)
    if _has_figures("".join(character.text for character in characters)):
        again = engine.read(picture_of(strip, grey, margin=0.12)[0], stretch=0.85)
        characters = _agreed(characters, again)
    if len(strip.letters) < 4 and len(characters) < 3 and _is_percent(characters, picture):
        characters = [Character("%", picture.shape[1] / 2, 1.0)]
    glyphs = _on_ink([c._replace(x=c.x + left) for c in characters], strip)
    if not glyphs or _is_dirt(glyphs, strip, letter):
        return None
    _settle_case(glyphs, grey, letter)
    # The c of dscf is often nearly an e, which makes no other unit.
    for unit in re.finditer(r"(?<=ds)[ce](?=[fm])", "".join(glyph.text for glyph in glyphs)):
        glyphs[unit.start()].confidence = 1.0
    base, size = _measured(glyphs, strip)
    words: list[list[Glyph]] = [[]]
    for glyph, following in zip(glyphs, [*glyphs[1:], None], strict=True):
        _place(glyph, base, size)
        words[-1].append(glyph)
        if following and (glyph.spaced or following.box.x0 - glyph.box.x1 > 0.75 * size):
            words.append([])
    dark = 255 - picture.astype(np.float32)
    outline = np.hypot(*np.gradient(dark)).sum()
    return Spelt(words, base, size, float(2 * dark.sum() / max(outline, 1)))


def _is_percent(characters: list[Character], picture: Pixels) -> bool:
    """The model knows a typewriter's % only after a number, so one is drawn before it."""
    height, width = picture.shape
    if width > 1.2 * height or min((c.confidence for c in characters), default=0) > SURE:
        return False
    number = np.full((48, 52), 255, np.uint8)
    cv2.putText(number, "25", (8, 36), cv2.FONT_HERSHEY_SIMPLEX, 1.1, (0,), 2, cv2.LINE_AA)
    sign = cv2.resize(picture, (round(48 * width / height), 48), interpolation=cv2.INTER_CUBIC)
    read = [c for c in engine.read(np.hstack([number, sign])) if c.text != " "]
    return "".join(c.text for c in read) == "25%" and read[-1].confidence > UNEXPLAINED


def _is_dirt(glyphs: list[Glyph], strip: Strip, letter: float) -> bool:
    """Too small for a value, and no clear footnote mark."""
    clear = all(g.confidence > 0.8 and (g.text.isalnum() or g.text in "*†‡<>=•") for g in glyphs)
    return len(glyphs) < 3 and strip.height < 0.62 * letter and not clear


def _settle_case(glyphs: list[Glyph], grey: Pixels, letter: float) -> None:
    """Only their heights tell CO, carbon monoxide, from Co, cobalt."""
    text = "".join(glyph.text + " " * glyph.spaced for glyph in glyphs)
    tall = [g.box.bottom - g.box.top for g in glyphs if g.text in _PLAINLY_TALL]
    for word in re.finditer(r"(?i)(?<![a-z])(co|so|nox?)(?![a-z])", text):
        start = len(text[: word.start()].replace(" ", ""))
        first, second = glyphs[start : start + 2]
        one, other = (_inked_height(glyph.box, grey) for glyph in (first, second))
        read = second.text
        if one > 0.86 * (median(tall) if tall else letter):
            first.text = first.text.upper()
            second.text = "O" if other > 0.88 * one else "o"
        # A speck on either letter changes its height, so the model must agree.
        unsettled = first.text == "c" or 0.83 < other / one < 0.93 or second.text != read
        if first.text in "cC" and unsettled:
            second.confidence = min(second.confidence, UNEXPLAINED)


def _inked_height(box: Box, grey: Pixels) -> int:
    """In the middle of a letter, since it may touch the next."""
    quarter = (box.x1 - box.x0) / 4
    cut = grey[int(box.top) : int(box.bottom), int(box.x0 + quarter) : int(box.x1 - quarter) + 1]
    rows = np.flatnonzero(cut.min(axis=1) <= 0.35 * int(cut.min()) + 0.65 * 255)
    return int(rows[-1] - rows[0] + 1)


def _has_figures(text: str) -> bool:
    """Whether it may be a value or a unit, and is no line of running text."""
    return bool(re.search(r"[\d/]", text)) and len(text) < 40


def _agreed(first: list[Character], second: list[Character]) -> list[Character]:
    """A character is as sure as the less sure of two readings, and unsure where they differ."""
    at = [place for place, c in enumerate(first) if c.text != " "]
    second = [c for c in second if c.text != " "]
    ours, theirs = ([engine.kind_of(c.text) for c in cs] for cs in ([first[i] for i in at], second))
    agreed = list(first)
    for change, start, stop, other, _ in SequenceMatcher(None, ours, theirs, False).get_opcodes():
        places = at[start:stop] or at[max(start - 1, 0) : start + 1]
        for step, place in enumerate(places):
            limit = second[other + step].confidence if change == "equal" else UNEXPLAINED
            agreed[place] = first[place]._replace(confidence=min(first[place].confidence, limit))
    return agreed


def _stacks(strip: Strip) -> list[Box]:
    """The blots from the left, with those that stand over each other, as in i and %, as one."""
    stacks: list[Box] = []
    for x0, top, x1, bottom in sorted(np.vstack([strip.letters, strip.marks]).tolist()):
        last = stacks[-1] if stacks else None
        if last and last.x1 - x0 > 0.6 * min(x1 - x0, last.x1 - last.x0):
            stacks[-1] = Box(
                last.x0, min(last.top, top), max(last.x1, x1), max(last.bottom, bottom)
            )
        else:
            stacks.append(Box(x0, top, x1, bottom))
    return stacks


def _on_ink(characters: list[Character], strip: Strip) -> list[Glyph]:
    inked = [(at, c) for at, c in enumerate(characters) if c.text != " "]
    if not inked:
        return []
    stacks = _stacks(strip)
    owners = _aligned([c for _, c in inked], stacks, strip.height)
    glyphs = []
    for owner, members in groupby(zip(owners, inked, strict=True), lambda pair: pair[0]):
        shared = [member for _, member in members]
        x0, top, x1, bottom = stacks[owner]
        edges = np.cumsum([0, *(width_of(c.text) for _, c in shared)])
        edges = (x0 + (x1 - x0) * edges / edges[-1]).tolist()
        for step, (at, c) in enumerate(shared):
            spaced = at + 1 < len(characters) and characters[at + 1].text == " "
            foot = _digit_foot(strip, stacks[owner]) if c.text.isdigit() else bottom
            box = Box(edges[step], top, edges[step + 1], foot)
            glyphs.append(Glyph(c.text, c.confidence, box, spaced))
    for stack in (stack for at, stack in enumerate(stacks) if at not in owners):
        _take_in(stack, glyphs, strip)
    return glyphs


def _digit_foot(strip: Strip, stack: Box) -> float:
    """A digit has no tail, so a narrow blot under it is a speck. A wide one has broken off."""
    x0, _, x1, bottom = np.vstack([strip.letters, strip.marks]).T
    own = (x0 >= stack.x0) & (x1 <= stack.x1) & (x1 - x0 > 0.5 * (stack.x1 - stack.x0))
    return float(min(stack.bottom, max([*bottom[own], strip.base])))


def _aligned(characters: list[Character], stacks: list[Box], height: float) -> list[int]:
    """For each character its stack, in order: near it, and if possible one that is its own."""
    x0, top, x1, bottom = np.array(stacks).T
    small = bottom - top < 0.45 * height
    passed = np.concatenate([[0], np.cumsum(np.where(small, 0.1, 0.4))])  # the cost of unused ones
    order = np.arange(len(stacks))
    moves = passed[order][None, :] - passed[order + 1][:, None]
    moves[order[:, None] > order] = np.inf
    moves[order, order] = np.where(x1 - x0 < 0.9 * height, 0.5, 0.05)
    costs, trails = passed[:-1], []
    for at, character in enumerate(characters):
        if at:
            ways = costs[:, None] + moves
            trails.append(ways.argmin(axis=0))
            costs = ways.min(axis=0)
        away = np.maximum(np.maximum(x0 - character.x, character.x - x1), 0) / height
        costs = costs + away + 0.4 * (small if character.text.isalnum() else 0)
    owners = [int((costs + passed[-1] - passed[1:]).argmin())]
    for trail in reversed(trails):
        owners.append(int(trail[owners[-1]]))
    return owners[::-1]


def _take_in(stack: Box, glyphs: list[Glyph], strip: Strip) -> None:
    """Ink that was read as nothing is part of a broken letter, a speck, or something missed."""

    def gap(glyph: Glyph) -> float:
        return max(glyph.box.x0 - stack.x1, stack.x0 - glyph.box.x1)

    nearest = min(glyphs, key=gap)
    width, height = stack.x1 - stack.x0, stack.bottom - stack.top
    large = max(width, height) > 0.3 * strip.height
    point = abs(stack.bottom - strip.base) < 0.25 * strip.height and stack.x0 < glyphs[-1].box.x0
    if nearest.text.isdigit() and (large or point):
        nearest.confidence = min(nearest.confidence, UNEXPLAINED)
    if large and gap(nearest) < 0.15 * strip.height:
        x0, top, x1, bottom = zip(nearest.box, stack, strict=True)
        nearest.box = Box(min(x0), min(top), max(x1), max(bottom))


def _measured(glyphs: list[Glyph], strip: Strip) -> tuple[float, float]:
    """The baseline and the size of the type, as the letters' own shapes give them."""
    measures = []
    for _, sharing in groupby(glyphs, lambda glyph: (glyph.box.top, glyph.box.bottom)):
        members = list(sharing)
        text = [g.text for g in members if g.text.isalnum() or g.text in "%()[]"]
        if text and not _RAISED.intersection(text):
            above = _SHORT if _SHORT_LETTERS.issuperset(text) else _TALL
            below = _TAIL if _TAILED.intersection(text) else 0
            box = members[0].box
            size = (box.bottom - box.top) / (above + below)
            measures += [(box.bottom - below * size, size, above == _TALL)] * len(text)
    if not measures:
        return strip.base, strip.height / _TALL
    largest = np.percentile([size for _, size, _ in measures], 85)
    full = [measure for measure in measures if measure[1] > 0.8 * largest]
    tall = [size for _, size, is_tall in full if is_tall] or [size for _, size, _ in full]
    return median(base for base, _, _ in full), median(tall)


def _place(glyph: Glyph, base: float, size: float) -> None:
    """Say whether it is raised or lowered, and tell dashes apart by their length."""
    foot, head = (base - glyph.box.bottom) / size, (base - glyph.box.top) / size
    if glyph.text in _RAISED or (glyph.text.isalnum() and foot > 0.18 and head > 0.55):
        glyph.shift = 1
    elif glyph.text.isdigit() and foot < -0.07 and head < 0.5:
        glyph.shift = -1
    elif glyph.text == "." and foot < -0.1 and head - foot > 0.22:  # it has the tail of a comma
        glyph.confidence = min(glyph.confidence, UNEXPLAINED)
    elif glyph.text in "-–—":
        glyph.shift = int(foot > 0.42)
        glyph.text = dash(glyph.box, 0.56 * size)
    if glyph.text in _RAISED:
        glyph.text = unicodedata.normalize("NFKC", glyph.text).replace("−", "-")


def width_of(character: str) -> float:
    """Roughly, in digits, where letters differ in width."""
    return 0.55 if character in "iljtfrI.,:;()/-'*" else 1.5 if character in "mwMW%" else 1


def dash(box: Box, digit_width: float) -> str:
    return "—" if box.x1 - box.x0 > 1.3 * digit_width else "-"
