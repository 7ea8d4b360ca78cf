"""Text that a PDF holds and a person does not see: painted over, overprinted, or white on white."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from pdfminer.layout import LTChar, LTCurve, LTImage, LTRect

# pdfminer knows nothing of clipping, so a taller box may well be a background that is clipped.
_TALLEST_PATCH = 100
_SCREENS = ("DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased")
_STRIP = 10  # glyphs are looked up by strips of this height


class Unseen(NamedTuple):
    how: str
    chars: list[LTChar]
    is_replaced: bool = False  # other text stands in its place


def unseen_text(items: list[Any]) -> Iterator[Unseen]:
    """`items` are in the order in which they are drawn."""
    covered = list(_covered(items))
    yield from covered
    gone = {char for found in covered for char in found.chars}
    digits = [c for c in items if isinstance(c, LTChar) and c.get_text().isdigit()]
    digits = [char for char in digits if char not in gone]
    if chars := _overprinted(digits):
        yield Unseen("overprinted digits", chars)
    if chars := _white_on_white(digits, items):
        yield Unseen("white digits", chars)


def is_white(color: Any) -> bool:
    return _parts(color) in ((1,), (1, 1, 1), (0, 0, 0, 0))


def _parts(color: Any) -> tuple[Any, ...]:
    return tuple(color) if isinstance(color, list | tuple) else (color,)


def _is_patch(item: Any) -> bool:
    """White or black. Another colour may be a highlight that lets the text through."""
    if not (isinstance(item, LTRect) and item.fill and item.height < _TALLEST_PATCH):
        return False
    color = item.non_stroking_color
    return is_white(color) or _parts(color) in ((0,), (0, 0, 0), (0, 0, 0, 1))


def _holds(box: Any, char: LTChar) -> bool:
    x, y = (char.x0 + char.x1) / 2, (char.y0 + char.y1) / 2
    return bool(box.x0 < x < box.x1 and box.y0 < y < box.y1)


def _covered(items: list[Any]) -> Iterator[Unseen]:
    strips: dict[int, list[tuple[int, LTChar]]] = defaultdict(list)
    for order, item in enumerate(items):
        if isinstance(item, LTChar) and item.get_text().strip():
            strips[int((item.y0 + item.y1) / 2 // _STRIP)].append((order, item))
    for drawn, patch in enumerate(items):
        if _is_patch(patch):
            near = range(int(patch.y0 // _STRIP), int(patch.y1 // _STRIP) + 1)
            inside = [
                (order, char)
                for strip in near
                for order, char in strips.get(strip, ())
                # A thinner box is a rule, or strikes the text through.
                if _holds(patch, char) and min(patch.height, patch.width) > 0.6 * char.height
            ]
            if under := [char for order, char in sorted(inside) if order < drawn]:
                yield Unseen("covered text", under, len(under) < len(inside))


def _overprinted(digits: list[LTChar]) -> list[LTChar]:
    """The same digit twice is only bold."""
    ordered = sorted(digits, key=lambda char: (round(char.y0), char.x0))
    return [
        char
        for pair in pairwise(ordered)
        if pair[0].get_text() != pair[1].get_text()
        and _holds(*pair)
        and abs(pair[0].height - pair[1].height) < 0.2 * pair[0].height
        for char in pair
    ]


def _white_on_white(digits: list[LTChar], items: list[Any]) -> list[LTChar]:
    # Of a spot colour, 1 is the full ink.
    white = [c for c in digits if is_white(c.graphicstate.ncolor) and c.ncs.name in _SCREENS]
    grounds = [
        item
        for item in (items if white else ())
        if isinstance(item, LTImage)
        or (isinstance(item, LTCurve) and item.fill and not is_white(item.non_stroking_color))
    ]
    return [char for char in white if not any(_holds(ground, char) for ground in grounds)]
