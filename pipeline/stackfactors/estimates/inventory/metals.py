"""Metals from what the plant knows: the metal that it feeds, or else the dust that it emits.

The bases and their order are those of section 4 of EPA's Locating and Estimating Air Toxics
Emissions from Sewage Sludge Incinerators.
"""

from dataclasses import replace

from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.domain.wording import plural
from stackfactors.estimates.inventory import controls
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import DUST, Line, Lines, gap
from stackfactors.estimates.rejected import Rejected

_PER_KG = 1e-3  # of a gram


def stated_dust(case: Case, measured: Lines) -> Line | None:
    """The plant's `dust_rate`, as its particulate line."""
    if case.plant.dust_rate is None:
        return None
    if DUST in measured:
        raise Rejected("dust_rate", f"{DUST} is also under monitoring", "Keep one.")
    if DUST in case.efficiencies:
        cause = "dust_rate is the dust that leaves the stack, after any control"
        raise Rejected("efficiency", cause, f"Leave the efficiency of {DUST} out.")
    kg = case.plant.yearly(case.plant.dust_rate, "dust_rate") * 1000
    return Line("dust rate", kg, sources=("your dust rate",))


def from_dust(case: Case, furnace: str, dust: Line, lines: Lines) -> Lines:
    """A metal for which the plant gives its own efficiency keeps that line."""
    found: Lines = {}
    for metal, line in lines.items():
        if case.names.group(metal) != "metal" or metal in case.efficiencies:
            continue
        row = _basis(case, furnace, metal, case.control, "particulate")
        if row and row["g_per_kg"] * _PER_KG <= 1:
            found[metal] = _applied(case, row, dust.kg, "dust")
        elif line.known:
            why = "no test of this train gives its share of the dust, so dust_rate is not used"
            found[metal] = line.adding(warning=why)
    return found


def from_content(case: Case, furnace: str, Mg: float, lines: Lines) -> Lines:
    found: Lines = {}
    for metal, content in case.by_pollutant(case.plant.metal_content, "metal_content").items():
        if case.names.group(metal) != "metal":
            raise Rejected("metal_content", f"{metal} is no metal", "Leave it out.")
        fed = content * Mg * 1000
        if line := _of_metal_fed(case, furnace, metal, fed):
            found[metal] = line.adding(f"{fed:.4g} kg are fed in the year", source="your analysis")
            continue
        line = lines.get(metal, gap("there is no factor for it"))
        why = "the share of it that passes this train is not known, so metal_content is not used"
        above = f"this is more than the {fed:.4g} kg that are fed" if line.kg > fed else ""
        found[metal] = line.adding(warning=why).adding(warning=above)
    return found


def _of_metal_fed(case: Case, furnace: str, metal: str, fed: float) -> Line | None:
    """By tests of the train that measured the feed too; else share to air × (1 − efficiency)."""
    before = None
    if row := _basis(case, furnace, metal, UNCONTROLLED, "metal fed"):
        before = _applied(case, row, fed, "metal fed")
    elif metal in case.constants.subjects("share to air"):
        share = case.constants.get("share to air", "percent", metal)
        method = f"metal fed × {share.value:g} % to air"
        before = Line(method, fed * share.value / 100, sources=(share.citation,))
    if metal in case.efficiencies:
        return before and controls.own_efficiency(case, metal, before)
    if row := _basis(case, furnace, metal, case.control, "metal fed"):
        return _applied(case, row, fed, "metal fed")
    if before is None or case.control == UNCONTROLLED:
        return before
    efficiency = controls.typical_efficiency(case, furnace, metal)
    return efficiency.after(before) if efficiency else None


def _basis(case: Case, furnace: str, metal: str, control: str, basis: str) -> Row | None:
    rows = case.library.metal_bases.get((furnace, metal, control, basis))
    return rows[0] if rows else None


def _applied(case: Case, row: Row, kg: float, of: str) -> Line:
    """The tests are the factor's own, so its letter and its caution hold here too."""
    line = Line(f"{of} × {row['g_per_kg']:.4g} g/kg", kg * row["g_per_kg"] * _PER_KG)
    if factor := case.library.ours.get((row["furnace"], row["pollutant"], row["control"])):
        line = replace(line, rating=factor["rating"]).adding(warning=factor["caution"].rstrip("."))
    return line.adding(source=f"metal_bases.csv ({plural(row['n_tests'], 'test')})")
