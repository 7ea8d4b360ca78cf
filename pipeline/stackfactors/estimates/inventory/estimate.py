"""A plant's estimate: its method's lines, with measurements in place of factors."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass

from stackfactors.domain.category import Category
from stackfactors.domain.quantities.amounts import Moisture
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG, factor
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.estimates import NEGLIGIBLE
from stackfactors.estimates.inventory import monitoring, npi, own_factors, refuse, thresholds
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.library import Library
from stackfactors.estimates.inventory.lines import Line, Lines, gap
from stackfactors.estimates.inventory.plant import Plant
from stackfactors.estimates.rejected import Rejected

_ALWAYS = (
    "method plant pollutants throughput solids moisture hours_per_year days_per_year hours_per_day "
    "monitoring"
)


@dataclass(frozen=True)
class Method:
    lines: Callable[[Case], Lines]
    basis: Moisture | None  # of the Mg that its factors are per
    keys: str  # that it takes beside _ALWAYS


_OWN = Method(
    own_factors.estimate, "dry", "furnace control efficiency fill_gaps metal_content dust_rate"
)
METHODS = {
    "sludge": _OWN,
    "npi": Method(
        npi.estimate,
        "dry",
        "waste furnace control efficiency peak_hourly_burn fuel fuel_sulfur chromium_vi_share "
        "category_1 mass_balance ash slips",
    ),
    "refuse": Method(
        refuse.estimate,
        "wet",
        "furnace control efficiency heating_value column concentrations reference_oxygen slips",
    ),
    "monitoring": Method(lambda case: {}, None, ""),
    "factors": _OWN,
}


@dataclass(frozen=True)
class Estimate:
    plant: str
    rows: list[Row]
    notes: list[str]
    warnings: list[str]


def estimate_plant(plant: Plant, library: Library, as_printed: bool = False) -> Estimate:
    """Raises Rejected for an answer that cannot be used."""
    method = METHODS[plant.method]
    _check_keys(plant, method, library.category)
    case = Case(plant.model_copy(update={"slips": "as printed"}) if as_printed else plant, library)
    case.warnings += _likely_fractions(plant)
    lines, measured = method.lines(case), monitoring.estimate(case)
    _check_efficiencies(case, lines, measured)
    lines |= measured
    reportable: dict[str, str] = {}
    if plant.method == "npi":
        case.warnings += npi.doubts(case, measured)
        lines, reportable = npi.split_chromium(case, lines), thresholds.reportable(case)
    lines = _chosen(case, lines, reportable)
    in_gas = refuse.concentrations(case, lines) if plant.method == "refuse" else {}
    Mg, per = _throughput(case, method)
    rows = [_row(name, line, Mg, plant.plant, per) for name, line in lines.items()]
    for row in rows:
        row["reportable"] = reportable.get(row["pollutant"], "")
        if row["pollutant"] in in_gas:
            row["concentration"], row["concentration_unit"] = in_gas[row["pollutant"]]
    rows = [{name: _tidy(value) for name, value in row.items()} for row in rows]
    return Estimate(plant.plant, rows, case.notes, case.warnings + _line_warnings(case, lines))


def _throughput(case: Case, method: Method) -> tuple[float, str]:
    """In Mg, and what `kg_per_Mg` is then per."""
    plant, category = case.plant, case.library.category
    if plant.throughput and not category.is_sludge:
        return case.activity_Mg, f"Mg of {category.activity}"
    basis = method.basis or (plant.throughput.moisture if plant.throughput else None)
    return (plant.needed_burn(basis), f"{basis} Mg") if basis else (math.nan, "")


def _check_keys(plant: Plant, method: Method, category: Category) -> None:
    """An answer that would change nothing is refused: its writer expects it to count."""
    for key in sorted(plant.model_fields_set - set(f"{_ALWAYS} {method.keys}".split())):
        offered = ("sludge", "npi", "refuse") if category.is_sludge else ("factors",)
        takers = " or ".join(name for name in offered if key in METHODS[name].keys.split())
        shown = category.process if key == "furnace" else key
        remedy = f"Leave it out, or use method {takers}." if takers else "Leave it out."
        raise Rejected((shown,), f"method {plant.method} does not use {shown}", remedy)
    if plant.method == "monitoring" and plant.monitoring is None:
        remedy = "Add `monitoring:` with a flow and concentrations under it."
        raise Rejected("monitoring", "the monitoring data are missing", remedy)


def _likely_fractions(plant: Plant) -> list[str]:
    """A spreadsheet's 0.25 under a heading in percent was probably meant as a quarter."""
    percents = {key: getattr(plant, key) for key in ("solids", "moisture", "reference_oxygen")}
    if plant.monitoring:
        for key in ("moisture", "oxygen", "reference_oxygen"):
            percents[f"monitoring.{key}"] = getattr(plant.monitoring, key)
    percents |= {f"the efficiency of {name}": value for name, value in plant.efficiency.items()}
    return [
        f"{name} is taken as {value:g} %, not {100 * value:g} %"
        for name, value in percents.items()
        if value and value < 1
    ]


def _check_efficiencies(case: Case, lines: Lines, measured: Lines) -> None:
    stated = case.by_pollutant(case.plant.concentrations, "concentrations")
    for name in measured:
        if name in stated:
            cause = f"{name} is also under monitoring"
            raise Rejected("concentrations", cause, "Keep one.")
    for name in case.efficiencies:
        if name in measured or name in stated:
            cause = f"{name} is given as it leaves the stack, after any control"
            raise Rejected("efficiency", cause, "Leave its efficiency out.")
        if name not in lines:
            remedy = f"Choose from: {'; '.join(n for n, line in lines.items() if line.known)}."
            raise Rejected("efficiency", f"{name} has no uncontrolled factor here", remedy)


def _chosen(case: Case, lines: Lines, reportable: dict[str, str]) -> Lines:
    """Those that the plant asks for, in its order; or else all, with the gaps last."""
    missing = gap("this method has no factor for it")
    if case.plant.pollutants:
        names = (
            t if t in lines else case.pollutant(t, "pollutants") for t in case.plant.pollutants
        )
        return {name: lines.get(name, missing) for name in names}
    every = dict.fromkeys(reportable, missing) | lines
    return dict(sorted(every.items(), key=lambda item: (not item[1].known, item[0].casefold())))


def _row(pollutant: str, line: Line, Mg: float, plant: str, per: str) -> Row:
    return {
        "pollutant": pollutant,
        "kg_per_Mg": line.kg / Mg,
        "kg_per_year": line.kg,
        "plant": plant,
        "per": per,
        "notation": line.notation,
        "method": line.method,
        "rating": line.rating,
        "source": "; ".join(line.sources),
        "low_kg_per_year": line.low,
        "high_kg_per_year": line.high,
        "range": line.range,
        "ci_low_kg_per_year": line.ci_low,
        "ci_high_kg_per_year": line.ci_high,
        "lb_per_ton": line.kg / Mg * LB_PER_TON_PER_KG_PER_MG,
        "short_tons_per_year": line.kg * factor("kg", "short_ton"),
        "reportable": "",
        "concentration": math.nan,
        "concentration_unit": "",
        "offer": line.offer,
        "note": "; ".join(line.notes),
        "warning": "; ".join(line.warnings),
    }


def _tidy(value: object) -> object:
    """Without the noise of binary arithmetic, which JSON and Excel would show.

    A long list of plants repeats its texts, so each is kept once.
    """
    if isinstance(value, str):
        return sys.intern(value)
    return float(f"{value:.12g}") if isinstance(value, float) and value == value else value


def _line_warnings(case: Case, lines: Lines) -> list[str]:
    """Each once, with the pollutants that it touches. An offer's doubts stay on its own line."""
    touched: dict[str, list[str]] = {}
    for name, line in lines.items():
        for warning in line.warnings if line.known or not line.offer else ():
            touched.setdefault(warning, []).append(name)
    warnings = [
        warning if warning.startswith(subject := "; ".join(names)) else f"{subject}: {warning}"
        for warning, names in touched.items()
    ]
    gaps = [name for name, line in lines.items() if not line.known and line.notation != NEGLIGIBLE]
    if offered := [name for name in gaps if lines[name].offer]:
        can_fill = METHODS[case.plant.method] is _OWN and case.plant.fill_gaps == "no"
        fill = ", or set `fill_gaps: typical efficiency`" if can_fill else ""
        warnings.append(
            f"{case.control} has no factor, so these are left empty: {'; '.join(offered)}. For "
            f"uncontrolled × (1 − efficiency), list each under `efficiency:`{fill}"
        )
    if others := [name for name in gaps if name not in offered]:
        warnings.append(f"no factor, so left empty and not zero: {'; '.join(others)}")
    return warnings
