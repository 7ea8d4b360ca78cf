"""The units of field data: lengths, areas, volumes, times and speeds.

"in", "m" and "L" are too short to be looked for among the words of a label, so these are read only
where the quantity is already known to need one.
"""

import re
from functools import lru_cache

from stackfactors.domain.measurements import Unit, Unreadable
from stackfactors.domain.quantities.basis import split_basis, tidy
from stackfactors.domain.quantities.grammar import combine, gas_volume, parse_unit
from stackfactors.domain.quantities.spellings import LENGTHS, LIQUIDS, TIMES, any_of, named

_LENGTH, _TIME = f"({any_of(LENGTHS)})", f"({any_of(TIMES)})"
_SPEEDS = {"fps": "foot/second", "fpm": "foot/minute", "mps": "meter/second"}
_ROOT = re.compile(r"√|\bsqrt\b|\bsq\.? ?(?:rt|root)\b\.?|\^? ?\(?(?:1[/⁄]2|0?\.5)\)?$", re.I)


@lru_cache(maxsize=1024)
def field_unit(text: str) -> Unit:
    """Any unit, these included. Raises Unreadable."""
    plain = tidy(text.replace("²", "2").replace("″", '"').replace("^2", "2"))
    if _ROOT.search(plain):
        under = parse_unit(_ROOT.sub("", plain).strip("()[] "))
        return Unit("other", text=text, measure=f"{under.measure}**0.5" * bool(under.measure))
    rest, basis = split_basis(plain)
    rest = re.sub(r"\(\s*\)", "", rest).strip(" ,.")
    if measure := _measure(rest):
        return Unit("other", text=text, measure=measure)
    if volume := gas_volume(rest):
        return combine(volume, basis)._replace(text=text)
    return parse_unit(text)


def _measure(text: str) -> str:
    for names in (LENGTHS, LIQUIDS, TIMES):
        if re.fullmatch(any_of(names), text, re.I):
            return named(text, names)
    if match := re.fullmatch(rf"{_LENGTH}\.?2|(?:sq\.?|square) ?{_LENGTH}", text, re.I):
        return f"{named(match[1] or match[2], LENGTHS)}**2"
    if match := re.fullmatch(rf"{_LENGTH}\.?(?:/| per ){_TIME}", text, re.I):
        return f"{named(match[1], LENGTHS)}/{named(match[2], TIMES)}"
    return _SPEEDS.get(text.lower(), "")


def is_field_unit(text: str) -> bool:
    try:
        return bool(text and field_unit(text).kind)
    except Unreadable:
        return False
