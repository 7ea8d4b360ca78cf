"""Sewage sludge and biomedical waste, by the NPI manual of 1999."""

import re
from collections.abc import Iterator
from dataclasses import replace

from stackfactors.domain.inventory.names import AP42_FURNACE
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.estimates.inventory import balances, controls
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import Line, Lines, gap, published_line
from stackfactors.estimates.rejected import Rejected

CHROMIUM, TRIVALENT, HEXAVALENT = "chromium", "chromium (III)", "chromium (VI)"
# What stack tests usually measure, and the NPI's substance that is akin to it.
_AKIN = {
    "particulate matter": "PM10",
    "hydrogen fluoride": "fluoride compounds",
    "total hydrocarbons": "total VOC",
    "nonmethane VOC": "total VOC",
    "total CDD": "total CDD/CDF",
    "total CDF": "total CDD/CDF",
    "magnesium": "magnesium oxide fume",
}


def estimate(case: Case) -> Lines:
    waste, Mg = case.choice("waste", case.names.wastes), case.plant.needed_burn("dry")
    _check_furnace(case, waste)
    lines = dict.fromkeys(
        (name for name in case.names.categories if name not in (TRIVALENT, HEXAVALENT)),
        gap("the manual has no factor for this waste"),
    )
    for row in case.library.published.get(("npi", waste), []):
        lines[row["pollutant"]] = _from_factor(case, row, Mg)
    lines |= balances.mass_balances(case, Mg)
    lines[balances.SO2] = balances.with_fuel_sulfur(case, lines[balances.SO2])
    lines = {name: _controlled(case, name, line) for name, line in lines.items()}
    for name, line in balances.destroyed_organics(case).items():
        # The manual credits no device for these (section 5.3.1).
        lines[name] = controls.own_efficiency(case, name, line) or line
    return lines


def _check_furnace(case: Case, waste: str) -> None:
    if case.plant.furnace is None:
        return
    furnace = case.choice("furnace", case.names.furnaces)
    if waste != "sewage sludge":
        raise Rejected("furnace", f"the factors for {waste} go by no furnace", "Leave it out.")
    if furnace != AP42_FURNACE:
        case.warnings.append(f"the manual's factors are for {AP42_FURNACE}, not {furnace}")


def _from_factor(case: Case, row: Row, Mg: float) -> Line:
    fuel, note = case.plant.fuel, ""
    if fuel and row["place"] in case.constants.subjects("fuel counted as feed"):
        share = case.constants.get("fuel counted as feed", "percent", row["place"]).value
        Mg += case.plant.yearly(fuel, "fuel") * share / 100
        note = f"{row['place']} counts the fuel as feed"
    line = published_line(row, Mg, as_printed=case.plant.as_printed).adding(note)
    return replace(line, method="uncontrolled factor" if line.known else "")


def _controlled(case: Case, pollutant: str, line: Line) -> Line:
    if own := controls.own_efficiency(case, pollutant, line):
        return own
    if case.control == UNCONTROLLED or not line.kg > 0:
        return line
    if efficiency := controls.npi_efficiency(case, pollutant):
        return efficiency.after(line)
    return line.adding(warning=f"the manual has no efficiency for {case.control}; none is credited")


def doubts(case: Case, measured: Lines) -> Iterator[str]:
    """Answers that leave a reportable line as it was, though their writer may think otherwise."""
    own = {*measured, *case.efficiencies}
    for given, reported in _AKIN.items():
        if given in own and reported not in own:
            yield f"what you give for {given} does not change {reported}, which the NPI asks for"
    for name, (_, entry) in balances.category_1(case).items():
        if entry.halogenated is False and re.search("(?i)chlor|brom|fluoro|iodo", name):
            yield f"{name} is taken as not halogenated, against its name"


def split_chromium(case: Case, lines: Lines) -> Lines:
    """The NPI wants the two states apart. A measured one stands, and the other is the rest."""
    total, own = lines[CHROMIUM], case.plant.chromium_vi_share
    for measured, other in ((HEXAVALENT, TRIVALENT), (TRIVALENT, HEXAVALENT)):
        if measured in lines:
            if own is not None:
                raise Rejected("chromium_vi_share", f"{measured} is also measured", "Keep one.")
            rest = total.kg - lines[measured].kg
            line = replace(total, kg=rest, method=f"{CHROMIUM} − {measured}")
            return {other: line if rest >= 0 else gap(f"{measured} is above the total")} | lines
    if own is not None:
        return lines | {
            TRIVALENT: _share(total, 100 - own, "your share"),
            HEXAVALENT: _share(total, own, "your share"),
        }
    low, middle, high = (
        case.constants.get("chromium (VI) share", "percent", end)
        for end in ("low", "middle", "high")
    )
    span = f"{low.value:g} to {high.value:g} % as {HEXAVALENT}"
    for name, shares in (
        (TRIVALENT, (100 - high.value, 100 - middle.value, 100 - low.value)),
        (HEXAVALENT, (low.value, middle.value, high.value)),
    ):
        ends = [total.kg * share / 100 for share in shares]
        line = _share(total, shares[1], middle.citation).adding("the middle of the manual's range")
        lines = lines | {name: replace(line, low=ends[0], high=ends[2], range=span)}
    return lines


def _share(total: Line, percent: float, source: str) -> Line:
    line = replace(total.times(percent / 100), method=f"{percent:g} % of {CHROMIUM}")
    return line.adding(source=source) if total.known else total
