"""What a cell may hold besides its number: a unit, an uncertainty, or a second number."""

import re
from functools import lru_cache

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_numeric

_UNCERTAINTY = re.compile(r" ?\(?(?:±|\+/-|\+-) ?[\d.,]+(?:e[-+]?\d+)?(?: ?%(?=\)|$))?\)?", re.I)
_PAIR = re.compile(r"(.*\S) ?\(([^()]+)\)")
_OF_SLUDGE = re.compile(r"(?i)(?<=\))(?: of)? (?:dry|wet)(?: (?:sludge|solids|feed))?$")
_UNIT_START = re.compile(r"(?<=[\d)]) ?(?=[^\d\s.,)])|(?<=[A-Z]) ")


@lru_cache(maxsize=4096)
def split_value(text: str) -> tuple[str, str]:
    """ "3.2 ± 0.2 lb/hr" gives "3.2" and "lb/hr". Any other text comes back as it is."""
    if len(text) > 80 or is_numeric(text):
        return text, ""
    bare = _UNCERTAINTY.sub("", text) if text[:1].isdigit() else text
    if is_numeric(bare):
        return bare, ""
    for cut in reversed(list(_UNIT_START.finditer(bare))):
        number, unit = bare[: cut.start()], bare[cut.end() :]
        if len(unit) > 1 and is_numeric(number) and is_unit(unit):
            return number, unit
    return text, ""


def is_value(text: str) -> bool:
    return is_numeric(split_value(text)[0])


def two_numbers(text: str) -> tuple[str, ...]:
    """Of a cell such as "0.5 (1.0)"."""
    match = _PAIR.fullmatch(text) if text.endswith(")") else None
    return match.groups() if match and all(map(is_numeric, match.groups())) else ()


def two_units(text: str) -> tuple[str, ...]:
    """A label or a unit such as "kg/Mg (lb/ton)", once with each of its units."""
    if basis := _OF_SLUDGE.search(text):
        return tuple(f"{each}{basis[0]}" for each in two_units(text[: basis.start()]))
    if not ((match := _PAIR.fullmatch(text)) and is_unit(match[2])):
        return ()
    name, comma, first = match[1].rpartition(", ")
    # "dry tons/hr (Mg/hr)" and "mg/dscm @ 7% O2 (gr/dscf)" may state the basis for both.
    shared = re.search(r"(?i)\b(?:dry|wet)\b", first) and not re.search(r"(?i)dry|wet", match[2])
    if not is_unit(first) or ("%" in first and "%" not in match[2]):
        return ()
    water = ("wet " if "wet" in first.lower() else "dry ") if shared else ""
    return match[1], f"{name}{comma}{water}{match[2]}"
