"""A plant of the workspace's category, from the workspace's own factors."""

import math
from dataclasses import replace

from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.domain.wording import plural
from stackfactors.estimates.inventory import controls, fine_dust, metals, monitoring
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import DUST, Line, Lines

_CLEAR_RISE = 2  # outlet over inlet; less may be the scatter of two tests
# Tables that an older version wrote have only the second.
_RANGES = (
    ("plant_low_kg_per_Mg", "plant_high_kg_per_Mg", "95 % range for an untested plant"),
    ("min_kg_per_Mg", "max_kg_per_Mg", "lowest and highest test"),
)
_COARSE = "the share is that of uncontrolled dust; after a control device it is much higher"


def estimate(case: Case) -> Lines:
    furnace, Mg = case.choice("furnace", case.names.furnaces), case.activity_Mg
    ours, category = case.library.ours, case.library.category
    trains = sorted({control for known, _, control in ours if known == furnace})
    if case.control not in trains:
        case.warnings.append(
            f"no {furnace} test is of {case.control}; "
            f"the trains with factors are: {', '.join(trains) or 'none'}"
        )

    def factor(pollutant: str, control: str) -> Line | None:
        return _line(ours.get((furnace, pollutant, control)), Mg)

    lines = {
        name: _controlled(
            case, furnace, name, factor(name, UNCONTROLLED), factor(name, case.control)
        )
        for name in case.library.our_pollutants
        # Another category's processes may have few pollutants in common.
        if category.is_sludge or name in case.library.pollutants_of(furnace)
    }
    measured = monitoring.estimate(case)
    if dust := metals.stated_dust(case, measured):
        lines |= {DUST: dust} | metals.from_dust(case, furnace, dust, lines)
    lines |= metals.from_content(case, furnace, Mg, lines)
    for name in fine_dust.CUTS_UM:
        before = fine_dust.share_of(case, factor(DUST, UNCONTROLLED), furnace, UNCONTROLLED, name)
        after = fine_dust.share_of(case, (lines | measured).get(DUST), furnace, case.control, name)
        if after and case.control == UNCONTROLLED and DUST in case.efficiencies:
            after = after.adding(warning=_COARSE)
        # Tests of the size itself come first, unless the plant has measured its own dust.
        tested = factor(name, case.control)
        after = (after or tested) if dust or DUST in measured else (tested or after)
        before = factor(name, UNCONTROLLED) or before
        if before or after or case.library.sizes:
            lines[name] = _controlled(case, furnace, name, before, after)
    return lines | fine_dust.above_their_whole(lines)


def _controlled(
    case: Case, furnace: str, pollutant: str, before: Line | None, after: Line | None
) -> Line:
    """By the plant's own efficiency, or else the train's factor, or else an offer."""
    if before and case.control != UNCONTROLLED and (rise := _rise(case, pollutant)):
        before = before.adding(warning=rise)
    own = controls.own_efficiency(case, pollutant, before)
    if own and after and case.control != UNCONTROLLED:
        per_Mg = after.kg / case.activity_Mg
        own = own.adding(f"the train's own factor is {per_Mg:.3g} kg/Mg")
    if line := own or after:
        return line
    typical = controls.typical_efficiency(case, furnace, pollutant)
    return controls.without_train_factor(case, before, pollutant, typical)


def _line(row: Row | None, Mg: float) -> Line | None:
    if row is None or math.isnan(row["kg_per_Mg"]):
        return None
    basis = f"{plural(row['n_tests'], 'test')}, {plural(row['n_facilities'], 'plant')}"
    if row["origin"] == "carried":
        basis = "carried from EPA's table"
    line = Line(
        "uncontrolled factor" if row["control"] == UNCONTROLLED else "factor",
        row["kg_per_Mg"],
        rating=row["rating"],
        sources=(f"factors.csv ({basis})",),
        ci_low=row["ci_low_kg_per_Mg"],
        ci_high=row["ci_high_kg_per_Mg"],
    )
    for low, high, name in _RANGES:
        if not math.isnan(row.get(low, math.nan)):
            line = replace(line, low=row[low], high=row[high], range=name)
            break
    return line.adding(warning=row["caution"].rstrip(".")).times(Mg)


def _rise(case: Case, pollutant: str) -> str:
    """A warning if this train, or a part of it, was found to add the pollutant.

    Scrubber water can give off volatile organics, which no efficiency allows for.
    """
    devices = set(case.control.split("/"))
    parts = [
        row
        for row in case.library.matched_pairs.get(pollutant, [])
        if set(row["control"].split("/")) <= devices
    ]
    worst = min(parts, key=lambda row: row["efficiency_percent"], default=None)
    if worst is None or (ratio := 1 - worst["efficiency_percent"] / 100) < _CLEAR_RISE:
        return ""
    return (
        f"tests across {worst['control']} found {ratio:.3g} times as much leaving as entering, "
        "so a figure from the uncontrolled factor may be far too low"
    )
