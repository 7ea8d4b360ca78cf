"""Finding a unit in a label or a cell, and working out what it means.

Letter case is ignored. What a unit measures tells mg from Mg: no stack emits tonnes of lead, and
no furnace burns milligrams of sludge.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from stackfactors.domain.measurements import Unit, UnitKind, Unreadable
from stackfactors.domain.quantities.basis import split_basis, tidy, whole
from stackfactors.domain.quantities.powers import scaled
from stackfactors.domain.quantities.spellings import (
    DEGREES,
    ENERGIES,
    GAS_VOLUMES,
    MASSES,
    PERCENT,
    PRESSURES,
    SMALL_MASSES,
    TIMES,
    YEARS,
    any_of,
    named,
)
from stackfactors.domain.quantities.units import convert, factor, ratio

Build = Callable[[re.Match[str], bool], Unit]

_STATES = {"s": "standard", "n": "normal", "a": "actual", "r": "reference"}
_WATERS = {"d": "dry", "w": "wet"}
_MASS, _TIME, _ENERGY = any_of(MASSES), any_of(TIMES), any_of(ENERGIES)
_OF = r"\.?(?: ?(?:of )?(?:sludge|solids|feed|cake))*"
_PER, _SLASH = rf"{_OF} ?(?:/| per |[ ·.]) ?", rf"{_OF} ?(?:/| per ) ?"
_VOLUME = (
    rf"(?P<water>[dw])? ?(?P<state>[sna]|r(?=m))? ?(?P<volume>{any_of(GAS_VOLUMES)})"
    r"(?: ?\((?P<suffix>[sn])\))?"
)
_NUMBERS = re.compile(r"(?<!\S)[<(]?[-+]?[\d.,]+(?:e[-+]?\d+)?\)?(?!\S)", re.I)
_SUBSTANCE = re.compile(r"(?<=\w) [\w.-]+(?= ?/| per )")  # the PM of "lb PM/ton"
_LOST_PREFIX = re.compile(r"(?:[?\ufffd] ?|[^\x00-\x7f]g?)g ?/\S*", re.I)
_FEED = re.compile(r"\b(?:feed|charge|charging|throughput)", re.I)
_FILLER = whole(
    r"of|by|on|at|an?|in|per|basis|gas|conditions?|vol(?:ume)?|v/v|w/w|weight|wt|mass|sludge|solids"
    r"|feed|fed|cake|burned|teq|abs(?:olute)?|ts|biosolids|input|charged|h2o|c?o2|[sn]tp"
)
_HINT = (
    "Units that are read include lb/ton, g/Mg, lb/hr, g/s, gr/dscf, ug/dscm @ 7% O2, mg/Nm3, "
    "ppmvd, dry ton/hr, dscfm and acfm."
)


def _sludge_mass(text: str) -> str:
    return "tonne" if text.lower() == "mg" else named(text, MASSES)


def _gas(match: re.Match[str]) -> tuple[str, dict[str, Any]]:
    water = _WATERS.get((match["water"] or "").lower(), "")
    state = _STATES.get((match["state"] or match["suffix"] or "").lower(), "")
    return named(match["volume"], GAS_VOLUMES), {"water": water, "state": state}


def _sized(kind: UnitKind, measure: str, base: str, **basis: Any) -> Unit:
    return Unit(kind, factor(measure, base), measure=measure, **basis)


def _factor(match: re.Match[str], _: bool) -> Unit:
    top, bottom = named(match["top"], MASSES), _sludge_mass(match["bottom"])
    doubt = ""
    if bottom == "short_ton" and top.endswith("gram") and match["bottom"].lower()[0] == "t":
        doubt = "ton is read as the short ton of 2,000 lb; write tonne or short ton to be clear"
    elif top == "pound" and match["bottom"].lower() == "t":
        raise Unreadable(f'the t of "{match[0]}" may be either ton', "Write ton or tonne.")
    water = "dry" if match["bottom"].lower() in ("dt", "dmt") else ""
    return _sized("factor", f"{top}/{bottom}", "kg/tonne", water=water, doubt=doubt)


def _rate(match: re.Match[str], sludge: bool) -> Unit:
    top = _sludge_mass(match["top"]) if sludge else named(match["top"], MASSES)
    doubt = "T is read as the tonne; write ton for 2,000 lb" if match["top"] == "T" else ""
    water = "dry" if match["top"].lower() in ("dt", "dmt") else ""
    measure = f"{top}/{named(match['time'], TIMES)}"
    return _sized("rate", measure, "kg/hour", water=water, doubt=doubt)


def _short_rate(match: re.Match[str], _: bool) -> Unit:
    mass = "pound" if match["mass"].lower() == "p" else "short_ton"
    water = _WATERS.get(match["water"].lower(), "")
    return _sized("rate", f"{mass}/{named(match['time'], TIMES)}", "kg/hour", water=water)


def _yearly(match: re.Match[str], sludge: bool) -> Unit:
    """It gives no factor, since the hours of a year's burning are unknown."""
    top = _sludge_mass(match["top"]) if sludge else named(match["top"], MASSES)
    return Unit("unusable", measure=f"{top}/year")


def _concentration(match: re.Match[str], _: bool) -> Unit:
    volume, basis = _gas(match)
    return _sized("concentration", f"{named(match['top'], MASSES)}/{volume}", "mg/m**3", **basis)


def _flow(match: re.Match[str], _: bool) -> Unit:
    volume, basis = _gas(match)
    time = match["time"] or {"m": "min"}.get(match["short"].lower(), match["short"])
    return _sized("flow", f"{volume}/{named(time, TIMES)}", "m**3/minute", **basis)


def _ppm(match: re.Match[str], _: bool) -> Unit:
    letters = match["letters"].lower()
    water = "dry" if "d" in letters else "wet" if "w" in letters else ""
    scale = 1.0 if match["part"].lower() == "m" else 1e-3
    return Unit("ppm", scale, water=water, expressed_as="carbon" if "c" in letters else "")


def _percent(match: re.Match[str], _: bool) -> Unit:
    water = _WATERS.get((match["water"] or "").lower(), "")
    return Unit("percent", 100.0 if match[0].lower() == "fraction" else 1.0, water=water)


def _temperature(match: re.Match[str], _: bool) -> Unit:
    scale = DEGREES[next(filter(None, match.groups()))[0].lower()]
    zero = convert(0, scale, "kelvin")
    return Unit("temperature", convert(1, scale, "kelvin") - zero, zero)


def _pressure(match: re.Match[str], _: bool) -> Unit:
    return _sized("pressure", named(match[0], PRESSURES), "kPa")


def _catch(match: re.Match[str], _: bool) -> Unit:
    return Unit("unusable", measure=named(match["top"], MASSES))


def _heating_value(match: re.Match[str], _: bool) -> Unit:
    return Unit("other", measure=f"{named(match['top'], ENERGIES)}/{_sludge_mass(match['bottom'])}")


def _only(kind: UnitKind) -> Build:
    return lambda match, sludge: Unit(kind)


@cache
def _grammar() -> list[tuple[re.Pattern[str], Build]]:
    """Tried in this order. Compiled on first use."""
    top, bottom = rf"(?P<top>{_MASS})", rf"(?P<bottom>{_MASS})"
    bulk = "|".join(["mg|g", *(MASSES[name] for name in MASSES if name not in SMALL_MASSES)])
    catch = "|".join(MASSES[name] for name in SMALL_MASSES if name != "grain")
    degrees = r"(?:° ?|deg(?:rees?|\.)?[ -]?)([fckr])|(fahrenheit|celsius|kelvin)|o([fc])(?=\)|$)"
    return [
        (whole(top + _PER + _VOLUME), _concentration),
        (whole(rf"{top}{_PER}(?P<time>{_TIME})(?:-1)?"), _rate),
        (whole(rf"{top}{_PER}(?P<bottom>{bulk})"), _factor),
        (whole(top + _SLASH + bottom), _factor),
        (whole(r"(?P<water>[dw]?)(?P<mass>[tp])p(?P<time>[hd])"), _short_rate),
        (whole(r"pp(?P<part>[mb])(?P<letters>(?:[ ,-]?(?:vd|dv|vw|wv|[vdwc])){0,2})"), _ppm),
        (whole(rf"{_VOLUME}(?:(?P<short>[mhs])|{_PER}(?P<time>{_TIME}))"), _flow),
        (whole(rf"{top}{_SLASH}(?:{YEARS})"), _yearly),
        (whole(rf"{top}{_SLASH}(?:sample|train)"), _catch),
        (whole(rf"{top}{_PER}(?:{_ENERGY}|yr|year|l|ml|sample|train|lb-?mole?|g?-?mole?)|tpy"),
         _only("unusable")),
        (re.compile(rf"(?:{PERCENT})(?: ?v?(?P<water>[dw])?v?\b(?!/))?", re.I), _percent),
        (re.compile(rf"(?:(?<!\w)|(?=°))(?:{degrees})(?!\w)", re.I), _temperature),
        (whole(any_of(PRESSURES)), _pressure),
        (whole(rf"(?P<top>{_ENERGY}){_SLASH}{bottom}"), _heating_value),
        (whole(rf"(?P<top>{catch})"), _catch),
        (whole(rf"(?:ft|m|gal|l|{_ENERGY})/(?:{_TIME}|lb|kg)|fps|fpm|gpm|gph|rpm|kw|kv|ma|s\.u\."
               r"|[dw]?[sa]?c[fm]|[nsr]?m[23]|ft[23]?|sq\.? ft|inches|mm|min(?:ute)?s?|hours"
               r"|hh:mm"),
         _only("other")),
    ]  # fmt: skip


@lru_cache(maxsize=4096)
def split_unit(text: str, sludge: bool = False) -> tuple[str, Unit]:
    """What is left of a label without its unit, and the unit. In a feed, `sludge`, mg is Mg."""
    if lost := _LOST_PREFIX.search(tidy(text)):
        cause = f'a character before the g of "{lost[0]}" is damaged, and may have been µ'
        raise Unreadable(cause, "Write ug, or save the file as UTF-8.")
    rest, basis = split_basis(tidy(text))
    for pattern, build in _grammar():
        if match := pattern.search(rest):
            unit = combine(build(match, sludge)._replace(text=match[0]), basis)
            is_feed = sludge or bool(_FEED.search(rest))
            return scaled(unit, rest[: match.start()], rest[match.end() :], is_feed)
    match = re.search(r"(?:^|(?<=temp )|(?<=ture )|[(\[,] ?)([fck])[)\]]?$", rest, re.I)
    if match and (not match.start() or "temp" in rest.lower()):
        return rest[: match.start()], _temperature(match, False)._replace(text=match[1])
    return rest, basis


def combine(unit: Unit, other: Unit) -> Unit:
    """A unit, with the basis that other words give it, such as dry or @ 7% O2."""
    waters = {unit.water, other.water} - {""}
    corrections = {(u.diluent, u.level) for u in (unit, other) if u.level}
    if max(len(waters), len(corrections)) > 1 and unit.kind != "percent":
        cause = "the label and the unit give different bases (wet and dry, or two corrections)"
        raise Unreadable(cause, "Keep the one that is right.")
    corrected = unit if unit.level or not (other.level or unit.diluent == "") else other
    return unit._replace(
        water=unit.water or other.water,
        state=unit.state or (other.state if unit.kind in ("", "flow", "concentration") else ""),
        reference_K=unit.reference_K or other.reference_K,
        diluent=corrected.diluent,
        level=corrected.level,
        expressed_as=unit.expressed_as or other.expressed_as,
    )


@lru_cache(maxsize=4096)
def parse_unit(text: str, sludge: bool = False) -> Unit:
    """A cell that holds a unit and nothing else."""
    rest, unit = split_unit(re.sub(r"(?i)[ -]*(?:i-|who-?)?teq\b|\([a-d]\)$", "", text), sludge)
    # "ppm O2" is no correction, so a gas is filler only beside a percentage.
    stray_gas = unit.kind != "percent" and re.search(r"(?i)o2", rest)
    if stray_gas or re.search(r"[\w%@/?]", _FILLER.sub("", rest)):
        raise Unreadable(f'unknown unit "{text}"', _HINT)
    return unit._replace(text=text)


def is_unit(text: str) -> bool:
    try:
        return bool(text and parse_unit(text).kind)
    except Unreadable:
        return False


def gas_volume(text: str) -> Unit | None:
    """A volume and nothing else, such as dscf."""
    if not (match := re.fullmatch(_VOLUME, text, re.I)):
        return None
    volume, basis = _gas(match)
    return Unit("other", measure=volume, **basis)


def size(unit: Unit, wanted: str) -> float | None:
    """One of a unit in a pint unit such as "milligram". None if it measures something else."""
    times = ratio(unit.measure, wanted) if unit.measure else None
    return None if times is None else times * 10.0**unit.power


def units_in(text: str) -> list[Unit]:
    """Every unit in the text of a page, without its basis. The page filter asks this."""
    lines = (" ".join(_NUMBERS.sub("", line).split()) for line in text.splitlines())
    return [unit for line in lines if line for unit in _units_in_line(line)]


@lru_cache(maxsize=4096)
def _units_in_line(line: str) -> tuple[Unit, ...]:
    rest, found = split_basis(tidy(line))[0], []
    for pattern, build in _grammar():
        text = rest if pattern.search(rest) else _SUBSTANCE.sub("", rest)
        for match in pattern.finditer(text):
            try:
                found.append(build(match, False)._replace(text=match[0]))
            except Unreadable:  # lb/t: the reader must see the page to say so
                found.append(Unit("factor", text=match[0]))
            rest = rest.replace(match[0], " ", 1)
    return tuple(found)


@lru_cache(maxsize=1024)
def describe(unit: Unit) -> Unit:
    """With a text that shows the basis too, wherever on the page that was printed."""
    try:
        said = parse_unit(unit.text)
    except Unreadable:
        said = unit
    parts = [
        unit.text,
        unit.state if unit.state != said.state else "",
        unit.water if unit.water != said.water and unit.water != "?" else "",
        f"as {unit.expressed_as}" if unit.expressed_as != said.expressed_as else "",
        f"@ {unit.level:g}% {unit.diluent}" if unit.level != said.level else "",
    ]
    return unit._replace(text=" ".join(filter(None, parts)))
