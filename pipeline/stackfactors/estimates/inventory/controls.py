"""Control efficiencies, and what to do where a train has no factor."""

from dataclasses import dataclass, replace

from stackfactors.domain.inventory.constants import citation
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.estimates import ANY_DEVICE, SAME_AS_UNCONTROLLED
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.domain.wording import plural
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import NO_FACTOR, Line, gap
from stackfactors.estimates.rejected import Rejected


@dataclass(frozen=True)
class Efficiency:
    percent: float
    source: str
    note: str = ""

    def after(self, uncontrolled: Line) -> Line:
        line = uncontrolled.times(1 - self.percent / 100)
        method = f"{line.method} × (1 − {self.percent:g} %)"
        full = "an efficiency of 100 % makes this zero" if self.percent == 100 else ""
        return replace(line, method=method).adding(self.note, full, self.source)


def own_efficiency(case: Case, pollutant: str, uncontrolled: Line | None) -> Line | None:
    """The line that the plant's own efficiency gives, if it states one."""
    if pollutant not in case.efficiencies:
        return None
    if uncontrolled is None or not uncontrolled.known:
        cause = f"{pollutant} has no uncontrolled figure for an efficiency to act on"
        raise Rejected("efficiency", cause, "Leave it out, or give monitoring data.")
    return Efficiency(case.efficiencies[pollutant], "your efficiency").after(uncontrolled)


def _listed(case: Case, method: str, pollutant: str) -> list[Row | None]:
    """For each device of the train, its row of inventory_efficiencies.csv."""
    rows = {row["device"]: row for row in case.library.efficiencies.get((method, pollutant), [])}
    return [rows.get(device, rows.get(ANY_DEVICE)) for device in case.control.split("/")]


def npi_efficiency(case: Case, pollutant: str) -> Efficiency | None:
    """The best device's. The manual has no rule for a train, and a product would flatter it."""
    rows = [row for row in _listed(case, "npi", pollutant) if row]
    if not rows:
        return None
    best = max(rows, key=lambda row: row["percent"])
    several = best["percent"] and len(rows) > 1
    note = f"only the train's best device ({best['device']}) is credited" if several else ""
    return Efficiency(best["percent"], citation(best), note)


def typical_efficiency(case: Case, furnace: str, pollutant: str) -> Efficiency | None:
    """Measured across the same train if it ever was, and else the NPI manual's."""
    usable = [
        row
        for row in case.library.matched_pairs.get(pollutant, [])
        if row["control"] == case.control and 0 <= row["efficiency_percent"] < 100
    ]
    if not usable:
        return npi_efficiency(case, pollutant)
    row = max(usable, key=lambda row: (row["furnace"] == furnace, row["n_pairs"]))
    source = f"efficiencies.csv, {plural(row['n_pairs'], 'pair')} on {row['furnace']}"
    return Efficiency(row["efficiency_percent"], source)


def without_train_factor(
    case: Case, uncontrolled: Line | None, pollutant: str, typical: Efficiency | None
) -> Line:
    """Offer uncontrolled × (1 − efficiency), and take the offer only when the plant says so."""
    if case.control == UNCONTROLLED or uncontrolled is None or not uncontrolled.known:
        return gap("there is no uncontrolled factor to start from")
    rows = _listed(case, case.plant.method.replace("factors", "sludge"), pollutant)
    if rows[0] and all(row and row["percent"] == 0 for row in rows):
        same = replace(uncontrolled, notation=SAME_AS_UNCONTROLLED)
        return same.adding(source=citation(rows[0]))
    if typical and case.plant.fill_gaps != "no":
        warning = "the train has no factor, so a typical efficiency fills the gap"
        return typical.after(uncontrolled).adding(warning=warning)
    line = replace(uncontrolled, offer=f"{uncontrolled.kg:.6g} × (1 − efficiency)")
    if typical:
        kg = typical.after(uncontrolled).kg
        line = replace(
            line, offer=f"{uncontrolled.kg:.6g} × (1 − {typical.percent:.4g} %) = {kg:.6g}"
        )
        line = line.adding(source=typical.source)
    return Line(
        "", notation=NO_FACTOR, offer=line.offer, sources=line.sources, warnings=line.warnings
    )
