"""The units of field data: lengths, areas, volumes, times and speeds.

"in", "m" and "L" are too short to be looked for among the words of a label, so these are read only
where the quantity is already known to need one.
"""

import re
from functools import lru_cache

from stackfactors.domain.measurements import Unit
from stackfactors.domain.quantities.basis import split_basis, tidy
from stackfactors.domain.quantities.grammar import combine, gas_volume, parse_unit
from stackfactors.domain.quantities.spellings import LENGTHS, LIQUIDS, TIMES, any_of, named
from stackfactors.domain.quantities.units import factor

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
    if re.fullmatch(r"(?i)d?[sn]l", rest):  # the dry standard liters of a slow train
        state = "normal" if "n" in rest.lower() else "standard"
        return Unit("other", water="dry", state=state, text=text, measure="liter")
    if match := re.fullmatch(rf"({any_of(LIQUIDS)})/{_TIME}|lpm", rest, re.I):
        measure = f"{named(match[1] or 'l', LIQUIDS)}/{named(match[2] or 'min', TIMES)}"
        return Unit("flow", factor(measure, "m**3/minute"), text=text, measure=measure)
    if measure := _measure(rest):
        return basis._replace(kind="other", text=text, measure=measure)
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
