"""One scenario, from its inputs to its figures of merit."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd
from scipy.constants import foot

from stackfactors.domain import notebook
from stackfactors.domain.errors import refuse
from stackfactors.domain.schema import Frames
from stackfactors.domain.tables.furnace import CO, DUST, NOX, SO2, SO3, THC
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.estimates.furnace import ap42, checks, control, dispersion, emissions, health
from stackfactors.estimates.furnace.balance import Balance, solve
from stackfactors.estimates.furnace.gas import to_fahrenheit, to_kelvin
from stackfactors.estimates.furnace.relationships import Curves
from stackfactors.estimates.furnace.scenario import Scenario

# The curated tables that the model reads.
TABLES = (
    "regressions",
    "factors",
    "pollutants",
    "furnace_constants",
    "furnace_potencies",
    "furnace_dispersion",
)


@dataclass(frozen=True)
class Result:
    scenario: Scenario
    balance: Balance
    hearth_temperature_F: float  # the measured one, if there is one
    uncontrolled_g_per_s: dict[str, float]
    controlled_g_per_s: dict[str, float]
    ap42_control: str
    emissions: pd.DataFrame  # a row for each pollutant
    dispersion: pd.DataFrame  # a row for each stability class and wind speed
    health: pd.DataFrame  # a row for each substance, in the worst weather
    relationships: pd.DataFrame  # a row for each regression used
    warnings: dict[str, str]  # by subject

    @property
    def cancer_figure(self) -> float:
        return float(self.dispersion["cancer_figure"].max())

    @property
    def toxicity_figure(self) -> float:
        return float(self.dispersion["toxicity_figure"].max())

    def _repr_html_(self) -> str:
        from stackfactors.estimates.furnace.tables import pages  # which imports this module

        said = [*(("warning", text) for text in self.warnings.values()), ("note", health.CAUTION)]
        shown = (notebook.table(frame, title) for title, frame in pages(self).items())
        return notebook.remarks(said) + "".join(shown)


def run_model(scenario: Scenario, curated: Frames) -> Result:
    """Raises `Rejected` for inputs that cannot go together."""
    checks.check(scenario)
    table = curated["furnace_constants"]
    constants = dict(zip(table["name"], table["value"].tolist(), strict=True))
    balance = solve(scenario)
    hearth_F = scenario.measured.hearth_temperature_F or to_fahrenheit(balance.hearth.kelvin)
    curves = Curves(curated["regressions"], scenario.relationships.coefficients)
    raw = emissions.uncontrolled(scenario, balance, hearth_F, curves, _weights(curated), constants)
    removed = control.efficiencies(scenario, hearth_F, curves, constants)
    controlled = {name: rate * (1 - removed[name]) for name, rate in raw.g_per_s.items()}

    weather = _disperse(scenario, balance, curated["furnace_dispersion"])
    dilution = weather["ug_per_m3_per_g_per_s"]
    peaks = {name: rate * float(dilution.max()) for name, rate in controlled.items()}
    potencies = curated["furnace_potencies"]
    # Risk is linear in concentration, so one sum at 1 µg/m³ for each g/s serves every weather.
    unit_risks = health.risks(controlled, scenario.health, potencies, constants)
    for figure in ("cancer_figure", "toxicity_figure"):
        weather[figure] = dilution * unit_risks[figure].sum(min_count=1)

    train = ap42.train(scenario, curated)
    rates = _rates(raw, removed, controlled, peaks, balance)
    warnings = dict(checks.doubts(scenario)) | curves.warnings
    warnings |= _cautions(hearth_F, raw.g_per_s[DUST], balance, curves, weather, constants)
    if not ap42.factors(train, curated):
        warnings["ap42"] = f"AP-42 has no multiple hearth factor for {train}; set ap42_control."
    return Result(
        scenario,
        balance,
        hearth_F,
        raw.g_per_s,
        controlled,
        train,
        _beside_factors(rates, train, curated),
        weather,
        health.risks(peaks, scenario.health, potencies, constants),
        pd.DataFrame(curves.used.values()).astype({"n": "Int64"}),
        warnings,
    )


def _weights(curated: Frames) -> dict[str, float]:
    known = curated["pollutants"].set_index("name")["molecular_weight"].dropna()
    gases = (NOX, SO2, SO3, CO, THC)
    for name in gases:
        if name not in known.index:
            remedy = "Restore it, and run `stackfactors run`."
            raise refuse("raw/vocabulary/pollutants.csv", name, "no molecular_weight", remedy)
    return {name: float(known[name]) for name in gases}


def _disperse(scenario: Scenario, balance: Balance, curves: pd.DataFrame) -> pd.DataFrame:
    weather, stack = scenario.weather, scenario.stack
    release = dispersion.Release(
        stack.height_ft * foot,
        stack.diameter_ft * foot,
        balance.stack_m_per_s,
        balance.stack.kelvin,
        to_kelvin(weather.ambient_temperature_F),
    )
    rows = []
    for stability_class in sorted(set(weather.stability_classes)):
        spread = dispersion.Spread(curves, stability_class)
        for wind in sorted(set(weather.wind_speeds_m_per_s)):
            peak = dispersion.peak(release, scenario.building, spread, wind)
            rows.append(
                {
                    "stability_class": stability_class,
                    "wind_m_per_s": float(wind),
                    "downwash": peak.downwash,
                    "plume_height_ft": peak.plume_height_m / foot,
                    "peak_distance_ft": peak.distance_m / foot,
                    "ug_per_m3_per_g_per_s": peak.dilution_s_per_m3 * 1e6,
                }
            )
    return pd.DataFrame(rows)


def _rates(
    raw: emissions.Uncontrolled,
    removed: Mapping[str, float],
    controlled: Mapping[str, float],
    peaks: Mapping[str, float],
    balance: Balance,
) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "pollutant": name,
            "uncontrolled_g_per_s": rate,
            "efficiency_percent": 100 * removed[name],
            "controlled_g_per_s": controlled[name],
            "uncontrolled_ppm_at_7_percent_O2": raw.ppm_at_7_percent_O2.get(name),
            "peak_ug_per_m3": peaks[name],
            "uncontrolled_kg_per_Mg": rate / balance.dry_kg_per_s,
            "controlled_kg_per_Mg": controlled[name] / balance.dry_kg_per_s,
        }
        for name, rate in raw.g_per_s.items()
    )


def _beside_factors(rates: pd.DataFrame, train: str, curated: Frames) -> pd.DataFrame:
    """A factor that does not exist stays empty."""
    columns = {}
    for side, devices in (("uncontrolled", UNCONTROLLED), ("controlled", train)):
        found = ap42.factors(devices, curated)
        rows = [found.get(name, {}) for name in rates["pollutant"]]
        values = [row.get("kg_per_Mg") for row in rows]
        columns[f"ap42_{side}_kg_per_Mg"] = pd.Series(values, dtype=float)
        columns[f"ap42_{side}_rating"] = pd.Series([row.get("rating", "") for row in rows])
    return rates.assign(**columns, ap42_control=train)


def _cautions(
    hearth_F: float,
    dust_g_per_s: float,
    balance: Balance,
    curves: Curves,
    weather: pd.DataFrame,
    constants: Mapping[str, float],
) -> Iterator[tuple[str, str]]:
    if fallbacks := curves.fallbacks():
        yield "fallback", f"no usable refit, so published: {', '.join(fallbacks)}."
    low, high = constants["usual_hearth_low"], constants["usual_hearth_high"]
    if not low <= hearth_F <= high:
        yield (
            "hearth",
            f"the hearth is at {hearth_F:.0f} °F, outside the usual {low:g} to {high:g} °F. "
            "The paper gives no range for most of its curves, so they may be extrapolated.",
        )
    carried, highest = dust_g_per_s / balance.ash_kg_per_s / 10, constants["highest_carryover"]
    if carried > highest:
        yield (
            "carryover",
            f"tsp_carryover puts {carried:.3g} % of the ash in the gas, and the paper reports "
            f"up to {highest:g} %. The line may be extrapolated.",
        )
    metres = weather.loc[weather["downwash"] != "cavity", "peak_distance_ft"] * foot
    if (metres < dispersion.NEAREST_M * 1.0001).any():
        yield "near", "a peak lies nearer than the 10 m searched, and is higher than shown."
    if (metres > dispersion.FARTHEST_M / 1.0001).any():
        yield "far", "a peak lies beyond the 100 km searched, and is higher than shown."
