"""Mass and energy over invented plants, by a calculation that shares nothing with the model."""

from collections import Counter

from hypothesis import given, reject, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.interpolate import CubicSpline

from stackfactors.estimates.rejected import Rejected

# H − H(298.15 K) in kJ/mol, from the NIST-JANAF tables.
KELVIN = (298.15, 400, 600, 800, 1000, 1200, 1400, 1600, 1800)
JANAF = {
    "N2": (0, 2.971, 8.894, 15.046, 21.463, 28.109, 34.936, 41.904, 48.978),
    "O2": (0, 3.025, 9.244, 15.835, 22.703, 29.761, 36.957, 44.266, 51.673),
    "CO2": (0, 4.003, 12.907, 22.806, 33.397, 44.473, 55.896, 67.569, 79.431),
    "H2O": (0, 3.452, 10.501, 18.002, 26.000, 34.506, 43.493, 52.908, 62.693),
    "SO2": (0, 4.250, 13.544, 23.721, 34.428, 45.464, 56.718, 68.123, 79.634),
}
SENSIBLE = {species: CubicSpline(KELVIN, values) for species, values in JANAF.items()}
WEIGHT = {"C": 12.011, "H": 1.008, "O": 15.999, "N": 14.007, "S": 32.06}
ATOMS = {"N2": "NN", "O2": "OO", "CO2": "COO", "H2O": "HHO", "SO2": "SOO"}
FUELS = {"gas": (12.011 / 16.043, 23_880), "oil": (0.874, 19_500)}  # carbon, and Btu/lb
KJ_PER_G = 2.326e-3  # for each Btu/lb


def section(**fields):
    return st.none() | st.fixed_dictionaries(fields)


@st.composite
def plants(draw):
    spans = {
        "sludge.wet_feed_lb_per_h": (500, 40_000),
        "sludge.solids_percent": (10, 60),
        "sludge.volatile_percent_of_dry": (45, 95),
        "sludge.heating_value_Btu_per_lb_volatile": (8000, 13_000),
        "sludge.carbon_percent_of_volatile": (45, 62),
        "sludge.hydrogen_percent_of_volatile": (5, 10),
        "sludge.nitrogen_percent_of_dry": (0, 7),
        "sludge.sulfur_percent_of_dry": (0, 3),
        "sludge.temperature_F": (35, 120),
        "furnace.excess_air_percent": (20, 250),
        "furnace.top_hearth_temperature_F": (600, 1100),
        "furnace.hearth_solids_percent": (35, 60),
        "furnace.ash_temperature_F": (100, 900),
        "furnace.heat_loss_percent": (0, 10),
        "fuel.excess_air_percent": (0, 60),
        "weather.ambient_temperature_F": (-20, 110),
    }
    changes = {name: draw(st.floats(*span)) for name, span in spans.items()}
    device = draw(st.sampled_from(["scrubber", "esp", "none"]))
    sections = {
        "fuel.kind": st.sampled_from(["gas", "oil"]),
        "relationships.coefficients": st.sampled_from(["published", "refitted"]),
        "afterburner": section(temperature_F=st.floats(1100, 1800)),
        "boiler": section(exit_temperature_F=st.floats(300, 600)),
        "subcooler": section(exit_temperature_F=st.floats(60, 130)),
        "secondary_afterburner": st.none() | section(temperature_F=st.floats(1100, 1600)),
        "reheat": section(
            method=st.sampled_from(["steam", "fuel"]), temperature_F=st.floats(200, 400)
        )
        | section(
            method=st.just("hot air"),
            temperature_F=st.floats(200, 600),
            air_acfm=st.floats(0, 20_000),
        ),
    }
    changes |= {name: draw(strategy) for name, strategy in sections.items()}
    if changes["secondary_afterburner"] or not changes["subcooler"]:
        changes["reheat"] = None  # hot gas needs none
    efficiency = {"dust_efficiency_percent": draw(st.floats(0, 100))}
    changes["scrubber"] = efficiency if device == "scrubber" else None
    changes["esp"] = {"fields": draw(st.integers(1, 5))} if device == "esp" else None
    return changes | {"stack.diameter_ft": 10, "weather.wind_speeds_m_per_s": 4}


def kelvin(fahrenheit):
    return (fahrenheit + 459.67) / 1.8


def gas_kW(moles, temperature):
    """Above 25 °C and liquid water."""
    sensible = sum(n * float(SENSIBLE[species](temperature)) for species, n in moles.items())
    return sensible + 44.0 * moles.get("H2O", 0)


def air(moles):
    return {"O2": 0.209 * moles, "N2": 0.791 * moles}


def grams(moles):
    found = Counter()
    for species, n in moles.items():
        for atom in ATOMS[species]:
            found[atom] += n * WEIGHT[atom]
    return found


class Ledger:
    """What has gone into the gas so far, in g/s of each element and in kW."""

    def __init__(self, scenario, solids_percent, air_moles):
        sludge, furnace = scenario.sludge, scenario.furnace
        self.scenario = scenario
        self.dry = sludge.wet_feed_lb_per_h * 453.59237 / 3600 * sludge.solids_percent / 100
        volatile = self.dry * sludge.volatile_percent_of_dry / 100
        self.ash = self.dry - volatile
        self.g = Counter(
            C=volatile * sludge.carbon_percent_of_volatile / 100,
            H=volatile * sludge.hydrogen_percent_of_volatile / 100,
            N=self.dry * sludge.nitrogen_percent_of_dry / 100,
            S=self.dry * sludge.sulfur_percent_of_dry / 100,
        )
        self.g["O"] = volatile - self.g.total()
        self.fired = volatile * sludge.heating_value_Btu_per_lb_volatile * KJ_PER_G
        self.kW = self.fired * (1 - furnace.heat_loss_percent / 100)
        self.kW += self.dry * 0.84e-3 * (kelvin(sludge.temperature_F) - 298.15)
        self.kW -= self.ash * 0.84e-3 * (kelvin(furnace.ash_temperature_F) - 298.15)
        water = self.dry * (100 - solids_percent) / solids_percent / 18.015
        self.add_water(water, kelvin(sludge.temperature_F))
        self.add_air(air_moles)

    def add_water(self, moles, temperature):
        self.g.update(grams({"H2O": moles}))
        self.kW += moles * 18.015 * 4.18e-3 * (temperature - 298.15)

    def add_air(self, moles):
        self.g.update(grams(air(moles)))
        self.kW += gas_kW(air(moles), kelvin(self.scenario.weather.ambient_temperature_F))

    def add(self, step):
        carbon, heating_value = FUELS[self.scenario.fuel.kind]
        fuel = step.fuel_kg_per_s * 1000
        self.g.update(C=fuel * carbon, H=fuel * (1 - carbon))
        self.fired += fuel * heating_value * KJ_PER_G
        self.kW += fuel * heating_value * KJ_PER_G + step.heat_W / 1000
        self.add_air(step.air_mol_per_s)
        supply = kelvin(self.scenario.sludge.temperature_F)
        drains = step.water_mol_per_s < 0 and step.heat_W < 0
        self.add_water(step.water_mol_per_s, step.stream.kelvin if drains else supply)

    def assert_equals(self, stream):
        assert min(stream.gas.moles.values()) >= 0
        assert dict(grams(stream.gas.moles)) == approx(dict(self.g), rel=5e-4)
        # The two sets of heat capacities differ by up to half a percent.
        assert gas_kW(stream.gas.moles, stream.kelvin) == approx(self.kW, abs=0.005 * self.fired)


def solved(model, changes):
    try:
        return model(1, changes)
    except Rejected:
        reject()


@settings(max_examples=80)
@given(plants())
def test_elements_and_energy_balance_at_every_step(model, changes):
    result = solved(model, changes)
    scenario, balance = result.scenario, result.balance
    solids, supply = scenario.sludge.solids_percent, balance.sludge_air_mol_per_s
    on_hearth = max(solids, scenario.furnace.hearth_solids_percent)
    Ledger(scenario, on_hearth, supply).assert_equals(balance.hearth)
    left = balance.hearth.gas["O2"]
    excess = 100 * left / (0.209 * supply - left)
    assert excess == approx(scenario.furnace.excess_air_percent)

    ledger = Ledger(scenario, solids, supply)
    for step in balance.steps.values():
        assert step.fuel_kg_per_s >= 0
        ledger.add(step)
        ledger.assert_equals(step.stream)


@settings(max_examples=60)
@given(plants())
def test_nothing_leaves_faster_than_it_is_fed(model, changes):
    result = solved(model, changes)
    sludge, rates = result.scenario.sludge, result.uncontrolled_g_per_s
    fed = Ledger(result.scenario, sludge.solids_percent, 0)
    assert 0 < rates["particulate matter"] <= fed.ash * (1 + 1e-9)
    for metal, content in sludge.metals_mg_per_kg_dry:
        assert 0 < rates[metal] <= fed.dry * content / 1e6 * (1 + 1e-9)
    sulfur = 32.06 * (rates["sulfur dioxide"] / 64.06 + rates["sulfur trioxide"] / 80.06)
    assert sulfur == approx(fed.g["S"], rel=5e-4)
    assert rates["carbon monoxide"] * 12 / 28 + rates["total hydrocarbons"] * 0.75 <= fed.g["C"]
    assert result.emissions["efficiency_percent"].between(0, 100).all()
    assert all(0 <= result.controlled_g_per_s[name] <= rate for name, rate in rates.items())
