"""The labels of field data, such as "Meter volume (dcf)" or "Avg. √Δp".

Their units, such as "in" and "mL", are too short to be looked for in every label. So the label is
tried with each of its endings as the unit, and counts only if both its words and its unit fit.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from stackfactors.domain.field_data import OF_AN_ANALYZER, measures
from stackfactors.domain.measurements import Unit, Unreadable
from stackfactors.domain.quantities.basis import split_basis
from stackfactors.domain.quantities.field_units import field_unit
from stackfactors.domain.quantities.grammar import combine
from stackfactors.readers.results.lexicon import lexicon
from stackfactors.readers.results.meaning.words import Phrase

_NO_UNIT = re.compile(r"(?i)|n/?a|none|unitless|dimensionless")
_PER_MOLE = re.compile(r"(?i)\b(lb|k?g)s? ?/ ?(?:\1|k)?[ .-]?mole?\b")  # all are one number
_METERED = {"meter", "metered", "dgm", "vm", "actual"}
_LONGEST = 120  # characters
_UNIT_START = re.compile(r"(?<=[\s,(\[])(?=\S)")
_SYMBOLS = [
    (re.compile(pattern), word)
    for pattern, word in (
        (r"(?:δ|∆|\bdelta[ -]?)([hp])\b", r" d\1 "),
        (r"√|\b(?:sq(?:uare|\.)? ?(?:root|rt)|root)\b|\^ ?\(?(?:1/2|0?\.5)\)?|½", " sqrt "),
        (r"\b(v[mw]c?)[ _(,-]*std\b", r"\1 std"),
    )
]
_GASES = {"o2": "O2", "oxygen": "O2", "co2": "CO2", "carbon dioxide": "CO2"}


class FieldLabel(NamedTuple):
    quantity: str
    unit: Unit
    of: str  # the gas that an analyzer measures, if the label names it


def field_label(phrase: Phrase, printed: str, unit_cell: str) -> FieldLabel | None:
    """`phrase` is the label, or the analyst's words for the `printed` one."""
    text, of = _without_names(phrase)
    words = _words(text)
    entries = [e for e in lexicon().field if all(words & group for group in e.needs)]
    if not entries or len(text) > _LONGEST:
        return None
    ways = list(_splits(text, unit_cell))
    if printed != phrase.text:
        ways += [(text, unit) for _, unit in _splits(printed[-_LONGEST:], "")]
    for name, unit in ways:
        own = _words(name)
        if unit.kind == "pressure" and "sqrt" in own:  # firms leave the root off the unit
            unit = Unit("other", text=f"√{unit.text}", measure=f"{unit.measure}**0.5")
        own |= {"sqrt"} if unit.measure.endswith("**0.5") else set()
        for entry in entries:
            fits = own <= entry.allowed and all(own & group for group in entry.needs)
            if fits and (not of or entry.rule in OF_AN_ANALYZER):
                based = _with_basis(unit, name, entry.rule)
                if based and measures(based, entry.rule):
                    return FieldLabel(entry.rule, based, of)
    return None


def _without_names(phrase: Phrase) -> tuple[str, str]:
    """The text without its place, method and gas, and that gas."""
    text, gases = phrase.text, set()
    for token in phrase.tokens:
        gas = token.value if token.means == "pollutant" else _GASES.get(token.text.lower(), "")
        is_symbol = token.text.lower() in ("y", "as", "mn")  # of a factor, an area and a catch
        if (gas and not is_symbol) or token.means in ("inlet", "outlet", "method", "stack"):
            if token.text.lower() in ("inlet", "outlet") and "meter" in _words(text):
                continue  # the gas meter's own
            text = text.replace(token.text, " ", 1)
            gases |= {gas} - {""}
    return (text, "".join(gases)) if len(gases) < 2 and "|" not in "".join(gases) else ("", "")


def _words(text: str) -> set[str]:
    text = text.lower()
    for pattern, word in _SYMBOLS:
        text = pattern.sub(word, text)
    return set(re.findall(r"[^\W_]+|[@%]", text))


def _splits(text: str, unit_cell: str) -> Iterator[tuple[str, Unit]]:
    """Each way of parting a label into a name and a unit."""
    text, unit_cell = _PER_MOLE.sub("", text), _PER_MOLE.sub("", unit_cell)
    if not _NO_UNIT.fullmatch(unit_cell.strip("-–—() ")):
        ways = [(text, unit_cell)]
    else:
        yield text, Unit()
        ways = [(text[: at.start()], text[at.start() :]) for at in _UNIT_START.finditer(text)]
    for name, ending in ways:
        if re.fullmatch(r"\([^()]*\)|\[.*\]", ending):
            ending = ending[1:-1]
        elif name.endswith(("(", "[")):
            ending = re.sub(r"[)\]](?=[^)\]]*$)", "", ending)
        try:
            if (unit := field_unit(ending.strip())).kind:
                yield name, unit
        except Unreadable:
            continue


def _with_basis(unit: Unit, name: str, quantity: str) -> Unit | None:
    """ "Standard" or "wet" may stand in the name. None if the basis is in doubt."""
    is_metered = unit.state == "actual" or unit.water == "dry" or _words(name) & _METERED
    if quantity == "meter volume" and not is_metered:  # a "sample volume" in ft3 may be standard
        return None
    if quantity not in ("sample volume", "meter volume", "water vapor volume", *OF_AN_ANALYZER):
        return unit
    try:
        return combine(unit, split_basis(name.replace("_", " "))[1]._replace(diluent=""))
    except Unreadable:
        return None
