"""A cell's text, whose stretches may each be raised, struck through or set in another font."""

import re
from collections.abc import Container, Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from stackfactors.readers.formats import scripts
from stackfactors.readers.formats.symbols import (
    UNREADABLE,
    in_symbol_font,
    is_picture_font,
    is_symbol_font,
)
from stackfactors.readers.formats.workbook.package import tag
from stackfactors.readers.formats.workbook.styles import PLAIN, Look, Styles

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_PRIVATE = re.compile("[\ud800-\uf8ff]")
_LONE_MARKS = re.compile(r"([a-z]|\d\d?)(, ?([a-z]|\d\d?))*")


class Run(NamedTuple):
    text: str
    look: Look = Look()


Text = str | tuple[Run, ...]


class Written(NamedTuple):
    text: str
    marks: tuple[str, ...] = ()
    opened: bool = False  # its first mark stands before the text, as in a footnote
    struck: bool = False
    invisible: bool = False
    unclear: str = ""


def text_in(element: Element, styles: Styles) -> Text:
    runs = []
    for part in element:
        if tag(part) == "t":
            runs.append(Run(_unescaped(part.text)))
        elif tag(part) == "r":
            font = part.find("{*}rPr")
            # A stretch with a font of its own takes nothing from the cell's font but its name.
            plain = PLAIN._replace(format=None, font=None, paper=None, ink=None)
            look = Look() if font is None else styles.font(font).over(plain)
            runs.append(Run(_unescaped(part.findtext("{*}t")), look))
    return runs[0].text if len(runs) == 1 and runs[0].look == Look() else tuple(runs)


def plain(text: Text) -> str:
    return text if isinstance(text, str) else "".join(run.text for run in text)


def _unescaped(text: str | None) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text or "")


def written(text: Text, look: Look, footnotes: Container[str] = ()) -> Written:
    """`look` is the cell's. `footnotes` are the marks that the sheet explains."""
    if isinstance(text, str) and text.isascii() and _is_ordinary(look):
        return Written(" ".join(text.split()))
    given = (Run(text),) if isinstance(text, str) else text
    runs = [Run(run.text, run.look.over(look)) for run in given]
    inked = [run for run in runs if run.text.strip()]
    if not inked:
        return Written("")
    struck = all(run.look.struck for run in inked)
    invisible = all(run.look.invisible for run in inked)
    doubts = []
    for run in inked:
        # A part that is struck out or cannot be seen would run into the rest: 96.5 and 69.5.
        if (run.look.struck and not struck) or (run.look.invisible and not invisible):
            how = "struck through" if run.look.struck else "in the colour of its background"
            doubts.append(f'"{run.text.strip()}" in it is {how}, and was left out')
            runs.remove(run)
    whole, marks, opened = _joined(list(_as_drawn(runs)), footnotes)
    if UNREADABLE in whole:
        doubts.append(f"{UNREADABLE} in it stands for a sign that only its font can draw")
    return Written(" ".join(whole.split()), marks, opened, struck, invisible, "; ".join(doubts))


@lru_cache(1024)
def _is_ordinary(look: Look) -> bool:
    """Nearly every cell's is, and needs no closer look."""
    odd_font = is_symbol_font(look.font or "") or is_picture_font(look.font or "")
    return look.script == "baseline" and not (odd_font or look.struck or look.invisible)


def _as_drawn(runs: Iterable[Run]) -> Iterator[tuple[str | None, str]]:
    """Each stretch that stands at one height."""
    for script, group in groupby(runs, lambda run: run.look.script):
        yield script, "".join(_glyphs(run.text, run.look.font or "") for run in group)


def _glyphs(text: str, font: str) -> str:
    if is_picture_font(font):
        return re.sub(r"\S", UNREADABLE, text)
    return _PRIVATE.sub(UNREADABLE, in_symbol_font(text) if is_symbol_font(font) else text)


def _joined(
    stretches: list[tuple[str | None, str]], footnotes: Container[str]
) -> tuple[str, tuple[str, ...], bool]:
    inked = [(script, text.strip()) for script, text in stretches if text.strip()]
    if len(inked) == 1:
        script, text = inked[0]
        # A mark in a cell of its own is bracketed, so as to be no number.
        return (
            f"[{text}]" if script == "superscript" and _LONE_MARKS.fullmatch(text) else text,
            (),
            False,
        )
    whole, opened = "", False
    marks: tuple[str, ...] = ()
    for (script, text), (_, following) in zip(stretches, [*stretches[1:], ("", "")], strict=True):
        if script == "superscript" and text.strip():
            gap = " " if text[-1].isspace() else ""
            degrees = text.strip() in ("o", "O", "0") and re.match(r"[FCR]\b", following)
            if degrees or not whole.strip():
                text, found = scripts.leading(text.strip(), following)
                opened |= bool(found)
            else:
                text, found = scripts.raised(whole.rstrip(), text, footnotes)
                whole = whole.rstrip() if text else whole
            marks, text = marks + found, text + gap
            if not text and whole[-1:].isdigit() and following[:1].isdigit():
                text = " "
        elif script == "subscript" and re.search(r"(?<!\S)[<>]?[\d.,]+$", whole):
            text = f"_{text}"  # lowered digits must not lengthen a number either
        whole += text
    return whole, marks, opened
