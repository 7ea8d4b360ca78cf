"""What a number format makes of a value.

A format has up to four sections: for positive numbers, negative ones, zero and text, unless a
section states its own condition. A number keeps all of its stored digits, since those are what the
firm calculated with, but it gains whatever words and signs its section prints around it.
"""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, time
from functools import lru_cache
from typing import Any, NamedTuple

from openpyxl.utils.datetime import from_excel

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq,
    "<>": operator.ne, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|(?P<padding>[_*].)|(?P<end>;)|(?P<text>@)'
    r"|\[(?P<test><=|>=|<>|[<>=]) *(?P<bound>[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?) *\]"
    r"|\[\$(?P<currency>[^-\]]*)[^\]]*\]"
    r"|\[(?P<colour>black|blue|cyan|green|magenta|red|white|yellow|colou?r ?\d+)\]"
    r"|(?P<date>\[(?:h+|m+|s+)\]|am/pm|a/p|[ymdhs])|(?P<odd>\[[^\]]*\]?)"
    r"|(?P<digits>general|(?:[#?0]+ +)?[#?0]+/[#?\d]+|\.?[#?0][#?0,.]*(?:e[-+][#?0]+)?)"
    r"|(?P<percent>%)|(?P<literal>.)",
    re.I | re.S,
)
_NON_DETECT = re.compile(r"<|\bND\b|\bU\b")
_DECIMALS = re.compile(r"\.(0+)(?![0#]*[Ee])")
_DASH = re.compile(r"[-–—]+")
_CURRENCY = re.compile(r"[$€£¥]")


class Shown(NamedTuple):
    text: str
    bare: str = ""  # of a number: as stored, without the format's words and scale
    blank: bool = False  # the cell shows nothing, and `text` is what it holds
    white: bool = False
    unclear: str = ""


@dataclass
class _Section:
    test: tuple[str, float] | None = None
    before: str = ""
    digits: str = ""  # such as 0.00, General or @
    after: str = ""
    percent: int = 0
    date: bool = False
    white: bool = False
    odd: bool = False

    def add(self, token: re.Match[str]) -> None:
        kind, text = token.lastgroup or "", token[token.lastgroup or 0]
        if kind == "bound":
            self.test = token["test"], float(text)
        elif kind == "colour":
            self.white = text.lower().replace(" ", "") in ("white", "color2")
        elif kind in ("digits", "text"):
            # Anything but a space between digits, as in 0"."00, makes another number of them.
            self.odd |= bool(self.after.strip()) or "@" in self.digits
            self.digits, self.after = self.digits + text, ""
        elif kind == "date":
            self.date = True
        elif kind == "odd":
            self.odd = True
        else:
            self.percent += kind == "percent"
            text = " " if kind == "padding" else text
            if self.digits:
                self.after += text
            else:
                self.before += text


@lru_cache(1024)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code or "General"):
        if token["end"]:
            sections.append(_Section())
        else:
            sections[-1].add(token)
    return sections


def shown_text(text: str, code: str) -> Shown:
    sections = _sections(code)
    section = sections[-1]
    if len(sections) < 4 and section.digits != "@":
        return Shown(text)
    shown = _tidy(section.before + (text if section.digits else "") + section.after)
    return Shown(shown or text, blank=not shown, white=section.white)


def shown_number(value: float, code: str, epoch: datetime) -> Shown:
    stored = f"{value:.15g}"
    section, signed = _section_for(value, _sections(code))
    if section and section.date:
        return Shown(_date(value, epoch))
    if not section or section.odd:
        return Shown(stored, stored, unclear=f'its number format "{code}" was not understood')
    # Of zero, # and ? print nothing.
    if not section.digits or (not value and not section.digits.strip("#?,. ")):
        return _words_alone(value, section, code)
    return _with_digits(value, section, signed, code)


def _section_for(value: float, sections: list[_Section]) -> tuple[_Section | None, bool]:
    """And whether a minus is put before a negative number: not in a section for those alone."""
    numeric = [section for section in sections[:3] if section.digits != "@"]
    usual = [[], [], [(">=", 0.0)], [(">", 0.0), ("<", 0.0)]][len(numeric)]
    for at, section in enumerate(numeric):
        test = section.test or (usual[at] if at < len(usual) else None)
        if test is None:
            return section, any(other.test for other in numeric) or at == 0
        if COMPARISONS[test[0]](value, test[1]):
            return section, not (test[0] in ("<", "<=") and test[1] <= 0)
    return _Section(digits="General") if len(numeric) < 2 else None, True


def _words_alone(value: float, section: _Section, code: str) -> Shown:
    stored, words = f"{value:.15g}", _tidy(_CURRENCY.sub("", section.before + section.after))
    if not words:
        return Shown(stored, stored, blank=True)
    if not value and _DASH.fullmatch(words):  # to an accountant it is zero, to a tester no result
        return Shown(stored, stored, unclear=f'its number format "{code}" shows this 0 as a dash')
    return Shown(words, white=section.white)


def _with_digits(value: float, section: _Section, signed: bool, code: str) -> Shown:
    if signed and not (section.before or section.after or section.digits.count(",")):
        text = _digits(value, section.digits)
        return Shown(text, text, white=section.white)
    before, after = (_CURRENCY.sub("", words) for words in (section.before, section.after))
    if value < 0 and not signed:
        # Brackets or red ink stand for the minus. Other words, such as <, give it a new meaning.
        signed = not _NON_DETECT.search(before + after)
        if signed:
            before, after = re.sub(r"[-−(]", "", before), after.replace(")", "").rstrip(" -")
    number = (value if signed else abs(value)) * 100**section.percent
    scale = 1000 ** sum(map(len, re.findall(r",+(?=\.|$)", section.digits)))
    text = _tidy(before + _digits(number / scale, section.digits) + after)
    below = "<" if _NON_DETECT.search(before + after) else ""
    bare = below + _digits(number, section.digits) + "%" * section.percent
    if re.search(r"[\d.]$", before) or after[:1].isdigit():
        return Shown(bare, bare, unclear=f'its number format "{code}" prints digits beside it')
    unclear = f'its number format "{code}" shows it divided by {scale:,}' if scale > 1 else ""
    return Shown(text, bare, white=section.white, unclear=unclear)


def _digits(number: float, placeholders: str) -> str:
    text = f"{number:.15g}"
    # Trailing zeros say how far a number was rounded.
    if (zeros := _DECIMALS.search(placeholders)) and "e" not in text:
        whole, _, decimals = text.partition(".")
        return f"{whole}.{decimals.ljust(len(zeros[1]), '0')}"
    return text


def _date(value: float, epoch: datetime) -> str:
    try:
        return date_text(from_excel(value, epoch))
    except (OverflowError, ValueError):
        return "#####"  # as Excel shows it


def date_text(moment: object) -> str:
    if isinstance(moment, datetime) and moment.time() == time():
        return moment.date().isoformat()
    return str(moment)


def _tidy(text: str) -> str:
    return " ".join(text.split())
