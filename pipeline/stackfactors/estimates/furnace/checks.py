"""Inputs that contradict each other, and inputs that look like slips."""

from collections.abc import Iterable, Iterator

from stackfactors.estimates.furnace.fuels import volatile_matter
from stackfactors.estimates.furnace.scenario import Scenario, Sludge
from stackfactors.estimates.rejected import Rejected

_DULONG_TOLERANCE = 0.25


def check(scenario: Scenario) -> None:
    _check_sludge(scenario.sludge)
    if scenario.scrubber and scenario.esp:
        cause = "the paper has no figures for a scrubber and a precipitator together"
        raise Rejected("esp", cause, "Keep one of scrubber and esp.")
    reheat = scenario.reheat
    if reheat and (reheat.method == "hot air") != (reheat.air_acfm is not None):
        cause = "an air flow goes with the method hot air, and with no other"
        raise Rejected("reheat.air_acfm", cause, "Give both or neither.")


def check_sections(scenario: Scenario, written: Iterable[str | int]) -> None:
    """A heading with nothing under it would otherwise pass for equipment that is not there."""
    for name, value in scenario:
        if value is None and name in written and name != "ap42_control":
            remedy = "Fill it in, or remove it if the plant has none."
            raise Rejected(name, "this section is empty", remedy)


def _check_sludge(sludge: Sludge) -> None:
    volatile = volatile_matter(sludge)
    if volatile.oxygen < -1e-9:
        cause = (
            "carbon_percent_of_volatile, hydrogen_percent_of_volatile, nitrogen_percent_of_dry "
            f"and sulfur_percent_of_dry make {100 * (1 - volatile.oxygen):.4g} % of the "
            "volatile solids"
        )
        raise Rejected("sludge", cause, "Lower them, or raise volatile_percent_of_dry.")
    if volatile.oxygen_demand <= 0:
        cause = "with so little carbon and hydrogen the sludge needs no air, and cannot burn"
        raise Rejected("sludge.carbon_percent_of_volatile", cause, "Write 53 for 53 %.")
    metals_percent = sum(sludge.metals_mg_per_kg_dry.model_dump().values()) / 1e4
    if metals_percent > 100 - sludge.volatile_percent_of_dry:
        cause = f"the metals make {metals_percent:.4g} % of the dry solids, more than the ash does"
        raise Rejected("sludge.metals_mg_per_kg_dry", cause, "Check their unit.")


def doubts(scenario: Scenario) -> Iterator[tuple[str, str]]:
    """Each with the key that it is about."""
    # The paper's input list calls these percentages, and prints fractions.
    sludge, scrubber = scenario.sludge, scenario.scrubber
    for name, value, lowest_likely in (
        ("sludge.nitrogen_percent_of_dry", sludge.nitrogen_percent_of_dry, 0.1),
        ("sludge.sulfur_percent_of_dry", sludge.sulfur_percent_of_dry, 0.05),
        ("sludge.hydrogen_percent_of_volatile", sludge.hydrogen_percent_of_volatile, 1),
        ("furnace.excess_air_percent", scenario.furnace.excess_air_percent, 3),
        ("scrubber.dust_efficiency_percent", scrubber and scrubber.dust_efficiency_percent, 1),
        (
            "health.hexavalent_percent_of_chromium",
            scenario.health.hexavalent_percent_of_chromium,
            0.05,
        ),
        ("health.tcdd_percent_of_dioxins", scenario.health.tcdd_percent_of_dioxins, 0.05),
    ):
        if value and value <= lowest_likely:
            remedy = f"If it is a fraction, write {100 * value:g}."
            yield name, f"{name} is read as {value:g} %. {remedy}"
    stated, implied = sludge.heating_value_Btu_per_lb_volatile, _dulong_Btu_per_lb(sludge)
    if abs(stated - implied) > _DULONG_TOLERANCE * stated:
        name = "sludge.heating_value_Btu_per_lb_volatile"
        against = f"the sludge's analysis implies about {implied:.0f}"
        yield name, f"{name} is {stated:g}, and {against}. Check both."


def _dulong_Btu_per_lb(sludge: Sludge) -> float:
    part = volatile_matter(sludge)
    return 14_544 * part.carbon + 62_028 * (part.hydrogen - part.oxygen / 8) + 4_050 * part.sulfur
