"""The glyphs and strokes that pdfplumber finds on a page, turned so that the text is upright."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby, pairwise
from statistics import median, mode
from typing import Any

from pdfminer.layout import LTChar, LTContainer, LTCurve, LTImage

from stackfactors.readers.formats.symbols import in_symbol_font, is_symbol_font
from stackfactors.readers.pdf.comments import Comment
from stackfactors.readers.pdf.shapes import Box, Page, Rule, Text
from stackfactors.readers.pdf.unseen import is_white, unseen_text
from stackfactors.readers.pdf.wording import UNREADABLE
from stackfactors.readers.pdf.words import lines_of, words_of

SNAP = 3.0  # strokes this close are one rule: double borders, corners that do not quite meet
_BOLD = re.compile(r"bold|black|heavy|demi|[-.]bd?\b", re.IGNORECASE)
_TYPED_RULE = re.compile(r"[-_=─━═—]{6,}")
_PLAIN = str.maketrans(
    {"ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl", "\xad": "-", "\u200b": ""}
)
# What a font that does not name a glyph gives for it: a code, a private character, nothing.
_UNNAMED = re.compile(r"\(cid:\d+\)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ue000-\uf8ff]|^$")


@dataclass(frozen=True)
class _View:
    """From PDF coordinates to those of the page turned clockwise."""

    width: float
    height: float
    turns: int

    def point(self, x: float, y: float) -> tuple[float, float]:
        left, up = self.width - x, self.height - y
        return ((x, up), (y, x), (left, y), (up, left))[self.turns % 4]

    def box(self, item: Any) -> Box:
        (xa, ya), (xb, yb) = self.point(item.x0, item.y0), self.point(item.x1, item.y1)
        return Box(min(xa, xb), min(ya, yb), max(xa, xb), max(ya, yb))


@dataclass
class _Strokes:
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    fills: dict[str, list[Box]] = field(default_factory=lambda: defaultdict(list))
    drawings: list[Box] = field(default_factory=list)
    slashes: list[Rule] = field(default_factory=list)

    def add_if_thin(self, box: Box) -> bool:
        width, height = box.x1 - box.x0, box.bottom - box.top
        if height <= SNAP and width >= height:
            self.horizontals.append(Rule((box.top + box.bottom) / 2, box.x0, box.x1))
        elif width <= SNAP:
            self.verticals.append(Rule((box.x0 + box.x1) / 2, box.top, box.bottom))
        return min(width, height) <= SNAP


def page_of(layout: Any, number: int, comments: Iterable[Comment] = ()) -> Page:
    """`layout` is the `layout` of a pdfplumber page."""
    items = list(_leaves(layout))
    unseen = list(unseen_text(items))
    replaced = {char for found in unseen if found.is_replaced for char in found.chars}
    by_turns = defaultdict(list)
    for item in items:
        if isinstance(item, LTChar) and item not in replaced:
            by_turns[_turns(item)].append(item)
    turns = max(range(4), key=lambda turn: len(by_turns[turn]))
    view = _View(layout.width, layout.height, turns)
    strokes = _strokes(items, view)
    width, height = (layout.height, layout.width) if turns % 2 else (layout.width, layout.height)
    words = []
    for word in words_of(_glyphs(by_turns[turns], view)):
        if _TYPED_RULE.fullmatch(word.text):
            strokes.horizontals.append(Rule(word.y, word.x0, word.x1))
        elif word.x1 > 0 and word.x0 < width and 0 < word.y < height:
            words.append(word)
    sideways = [text for step in (1, 3) for text in _sideways(by_turns, view, step)]
    horizontals, verticals = whole_rules(strokes.horizontals), whole_rules(strokes.verticals)
    shades = whole_rules(edge for boxes in strokes.fills.values() for edge in _outer_edges(boxes))
    remarks = [_standing_at(comment.text, view.box(comment)) for comment in comments]
    for how, chars, _ in unseen:
        text = "".join(_decoded(char.get_text(), char.fontname) for char in chars)
        remarks.append(_standing_at(f"[{how}: {text}]", view.box(chars[0])))
    return Page(
        number, width, height, turns, words, sideways, horizontals, verticals, shades,
        strokes.drawings, [*_slanted(by_turns[None], view), *remarks], strokes.slashes,
    )  # fmt: skip


def _leaves(container: Any) -> Iterator[Any]:
    for item in container:
        if isinstance(item, LTContainer):
            yield from _leaves(item)
        else:
            yield item


def _turns(char: LTChar) -> int | None:
    """The turns that bring a glyph upright; None for a slanted one, as in a watermark."""
    along, up = char.matrix[:2]
    if abs(up) <= 0.1 * abs(along):
        return 0 if along > 0 else 2
    if abs(along) <= 0.1 * abs(up):
        return 1 if up > 0 else 3
    return None


def _glyphs(chars: list[LTChar], view: _View) -> list[Text]:
    by_font = defaultdict(list)
    for char in chars:
        box = view.box(char)
        if box.bottom > box.top:
            drop = (box.bottom - view.point(*char.matrix[4:])[1]) / (box.bottom - box.top)
            by_font[str(char.fontname)].append((char.get_text(), box, drop))
    glyphs = []
    for font, members in by_font.items():
        # The matrix leaves out text rise and the box includes the font's descent.
        descent = mode(round(drop, 2) for _, _, drop in members)
        descent = descent if descent >= -0.02 else 0.2
        aspect = median((box.x1 - box.x0) / (box.bottom - box.top) for _, box, _ in members)
        scale = 2 * aspect if aspect > 1.5 else 1  # bitmap fonts state no true size
        bold = bool(_BOLD.search(font))
        for text, box, _ in members:
            height = box.bottom - box.top
            base = box.bottom - descent * height
            glyphs.append(Text(_decoded(text, font), box.x0, box.x1, base, height * scale, bold))
    return glyphs


@lru_cache(4096)
def _decoded(text: str, font: str) -> str:
    text = _UNNAMED.sub(UNREADABLE, text) if text.startswith("(cid:") else text
    text = in_symbol_font(text) if is_symbol_font(font) else text
    return _UNNAMED.sub(UNREADABLE, text).translate(_PLAIN)


def _slanted(chars: list[LTChar], view: _View) -> Iterator[Text]:
    """One text for each slope, in the order drawn."""
    for _, group in groupby(chars, lambda char: (char.fontname, char.matrix[:2])):
        run = list(group)
        if text := " ".join("".join(_decoded(c.get_text(), c.fontname) for c in run).split()):
            yield _standing_at(text, view.box(run[len(run) // 2]))


def _standing_at(text: str, box: Box) -> Text:
    size = max(box.bottom - box.top, 1)
    return Text(text, box.x0, box.x1, box.bottom - 0.2 * size, size)


def _sideways(by_turns: dict[int | None, list[LTChar]], view: _View, step: int) -> Iterator[Text]:
    turned = replace(view, turns=(view.turns + step) % 4)
    width, height = (view.height, view.width) if view.turns % 2 else (view.width, view.height)
    for line in lines_of(words_of(_glyphs(by_turns[turned.turns], turned))):
        for phrase in line:
            x = phrase.y if step == 1 else width - phrase.y
            y = height - phrase.middle if step == 1 else phrase.middle
            half = phrase.size / 2
            yield replace(phrase, x0=x - half, x1=x + half, base=y, words=())


def _strokes(items: list[Any], view: _View) -> _Strokes:
    strokes = _Strokes()
    for item in items:
        if isinstance(item, LTImage):
            strokes.add_if_thin(view.box(item))
        elif isinstance(item, LTCurve) and not strokes.add_if_thin(box := view.box(item)):
            points = [view.point(*point) for point in item.pts]
            if len(points) == 2:
                strokes.slashes += _steps(*sorted(points))
            if len(points) == 4 and type(item).__name__ == "LTRect":
                points.append(points[0])
            sides = [
                Box(min(xa, xb), min(ya, yb), max(xa, xb), max(ya, yb))
                for (xa, ya), (xb, yb) in pairwise(points)
            ]
            slants = [min(side.x1 - side.x0, side.bottom - side.top) for side in sides]
            if max(slants, default=0) > 8 or sum(slant > 0.5 for slant in slants) > 8:
                strokes.drawings.append(box)
                continue
            for side in sides if item.stroke else ():
                strokes.add_if_thin(side)
            if item.fill and not is_white(item.non_stroking_color):
                strokes.fills[str(item.non_stroking_color)].append(box)
    for boxes in strokes.fills.values():
        strokes.drawings += _bars(boxes)
    return strokes


def _steps(left: tuple[float, float], right: tuple[float, float]) -> list[Rule]:
    width, rise = right[0] - left[0], right[1] - left[1]
    count = min(int(width / 4), 200) if width > 20 else 0
    xs = [left[0] + width * n / count for n in range(count + 1)] if count else []
    return [Rule(left[1] + rise * (a - left[0]) / width, a, b) for a, b in pairwise(xs)]


def _bars(boxes: list[Box]) -> list[Box]:
    """Filled boxes of one thickness and many lengths that stand apart on one line."""
    groups = defaultdict(list)
    for box in boxes:
        groups["lying", round(box.x0), round(box.bottom - box.top)].append(box)
        groups["standing", round(box.bottom), round(box.x1 - box.x0)].append(box)
    return [
        box
        for group in groups.values()
        if len({(round(box.x1 - box.x0), round(box.bottom - box.top)) for box in group}) > 3
        for box in group
    ]


def _outer_edges(boxes: list[Box]) -> Iterator[Rule]:
    """Word processors shade each line of a cell anew; only where the colour ends is an edge."""
    by_height = defaultdict(list)
    for box in set(boxes):
        for strip in range(int(max(box.top, 0) // 10), int(min(box.bottom, 15_000) // 10) + 1):
            by_height[strip].append(box)
    for box in Counter(boxes):
        x = (box.x0 + box.x1) / 2
        for edge, y in ((box.top, box.top - 0.4), (box.bottom, box.bottom + 0.4)):
            if not any(other.holds(Box(x, y, x, y)) for other in by_height[int(y // 10)]):
                yield Rule(edge, box.x0, box.x1)


def whole_rules(pieces: Iterable[Rule]) -> list[Rule]:
    """Whole rules from the pieces in which they were drawn."""
    levels: list[list[Rule]] = []
    for piece in sorted(pieces):
        if levels and piece.at - levels[-1][0].at <= SNAP:
            levels[-1].append(piece)
        else:
            levels.append([piece])
    rules: list[Rule] = []
    for level in levels:
        at = median(piece.at for piece in level)
        for piece in sorted(level, key=lambda piece: piece.start):
            if rules and rules[-1].at == at and piece.start <= rules[-1].end + SNAP:
                rules[-1] = Rule(at, rules[-1].start, max(rules[-1].end, piece.end))
            else:
                rules.append(Rule(at, piece.start, piece.end))
    return [rule for rule in rules if rule.end - rule.start > 2 * SNAP]
