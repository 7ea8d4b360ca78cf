"""Raised and lowered text: which is an exponent, which part of a name, which a footnote mark."""

import re
from collections.abc import Container

from stackfactors.readers.formats.symbols import UNREADABLE

_MINUS = str.maketrans("−–‐‑", "----")
_TIMES_TEN = re.compile(r"([x×*·⋅∙•/(]\s?|\d\s?X\s?)10$")
_BARE_TEN = re.compile(r"(?<![\d.,:-])10$")
_LENGTH = re.compile(r"(?<![A-Za-z])(([Dd]?[SsNnRr]|[Aa]|[kcdm])?m|(d?s|a)?ft|in|yd|mi|[Rr])\.?$")
_KEPT = re.compile(r"st|nd|rd|th|TM|[®™©°%'’\"”]|\d?\+\d?")


def raised(before: str, script: str, footnotes: Container[str]) -> tuple[str, tuple[str, ...]]:
    """What raised text adds to the text before it, and the footnote marks in it.

    `footnotes` are the marks that open a line somewhere on the page.
    """
    script = script.translate(_MINUS).strip()
    if UNREADABLE in script:  # it may be an exponent or its sign, so it must not pass for a mark
        return "^" + script, ()
    if power := re.match(r"([-+]?) ?(\d+)", script):
        sign, digits, rest = power[1], power[2], _marks(script[power.end() :])
        if re.search(r"\d\s?[Ee][-+]?$", before):
            return sign + digits, rest
        bare = _BARE_TEN.search(before) and (sign or digits not in footnotes)
        if _TIMES_TEN.search(before) or bare or sign == "-":
            return f"^{sign}{digits}", rest
        if not sign and digits in ("2", "3") and _LENGTH.search(before):
            return digits, rest
    if _KEPT.fullmatch(script) or len(script) > 8:
        return (" " if before[-1:].isdigit() and script[0].isdigit() else "") + script, ()
    if re.fullmatch(r"[*†‡§#]+", script):
        return " " + script, ()  # no one takes these for digits
    return "", _marks(script)


def leading(script: str, after: str) -> tuple[str, tuple[str, ...]]:
    """What raised text adds in front of a word, and the footnote marks in it."""
    if script in ("o", "0", "O") and re.match(r"[FCR]\b", after):
        return "°", ()
    if script in ("13", "37") and re.match(r"Cl?(\d|\b)", after):  # a labelled standard
        return script, ()
    if script in ("<", ">", "-", "−", "~", "≤") or UNREADABLE in script:
        return script, ()
    return "", _marks(script)


def _marks(script: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\s,;()\[\]/]+", script))
