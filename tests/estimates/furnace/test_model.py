"""Control, dispersion and the choice of coefficients, against calculations by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from stackfactors.domain.tables.factors import FACTORS
from stackfactors.estimates.furnace.dispersion import Release, Spread, peak, plume_rise
from stackfactors.estimates.furnace.scenario import Building
from stackfactors.estimates.furnace.tables import gas_path, headline

DRY_KG_PER_S = 4000 * 0.45359237 / 3600
REFITTED = {"relationships.coefficients": "refitted"}


def efficiency(result):
    return result.emissions.set_index("pollutant")["efficiency_percent"]


def refit(curated, name, **values):
    """The regressions with one invented refit, and no other."""
    table = curated["regressions"].assign(status="no_data").set_index("id")
    for column, value in {"status": "refitted", "x_min": np.nan, "x_max": np.nan, **values}.items():
        table.loc[name, column] = value
    return table.reset_index()


@pytest.mark.parametrize("section", ["afterburner", "secondary_afterburner"])
@pytest.mark.parametrize(("fahrenheit", "percent"), [(1000, 0), (1200, 47.5), (1500, 95)])
def test_afterburner(model, section, fahrenheit, percent):
    removed = efficiency(model(1, {f"{section}.temperature_F": fahrenheit}))
    assert removed[["carbon monoxide", "total CDD", "total CDF"]].tolist() == approx([percent] * 3)
    assert removed["total hydrocarbons"] == approx(100 - (100 - percent) * 0.45)
    assert removed["nitrogen oxides"] == 0


def test_a_precipitator_takes_dust_and_no_gas(model):
    removed = efficiency(model(1, {"scrubber": None, "esp.fields": 2}))
    assert removed["particulate matter"] == approx(99)
    assert removed["lead"] == approx(99 * 0.8777)
    assert removed[["mercury", "sulfur dioxide", "total hydrocarbons"]].tolist() == [0, 0, 0]


def test_copper_and_zinc_follow_the_papers_table(model):
    assert efficiency(model())[["copper", "zinc"]].tolist() == approx([95.7 * 0.9088, 95.7 * 0.977])


def test_a_hot_hearth_emits_all_of_the_cadmium_and_no_more(model):
    result = model(1, {"measured.hearth_temperature_F": 1700})
    assert result.uncontrolled_g_per_s["cadmium"] == approx(1.84e-3 * DRY_KG_PER_S)
    assert "held at 100 %" in result.warnings["enrichment_cd held"]


def test_a_cool_hearth_warns_and_still_emits_its_metals(model):
    result = model(1, {"measured.hearth_temperature_F": 1200})
    rates = result.uncontrolled_g_per_s
    assert rates["arsenic"] / rates["particulate matter"] == approx(1.24e-6 / 0.3)
    assert efficiency(result)["cadmium"] == approx(95.7)
    assert "starts at 1400" in result.warnings["enrichment_as range"]


def test_unburnt_carbon_stays_within_the_feed(model):
    rates = model(1, {"measured.carbon_monoxide_ppm_at_7_percent_O2": 1e5}).uncontrolled_g_per_s
    carbon = 12.011 * (rates["carbon monoxide"] / 28.01 + rates["total hydrocarbons"] / 16.043)
    assert carbon == approx(1000 * DRY_KG_PER_S * 0.7 * 0.53)


def test_the_other_curves_for_co_and_nox(model):
    result = model(
        1,
        {
            "relationships.carbon_monoxide": "temperature",
            "relationships.nitrogen_oxides": "mean",
            "measured.hearth_temperature_F": 1500,
        },
    )
    ppm = result.emissions.set_index("pollutant")["uncontrolled_ppm_at_7_percent_O2"]
    assert ppm["carbon monoxide"] == approx(23705.11 - 13.7866 * 1500, rel=1e-5)
    assert ppm["nitrogen oxides"] == approx(283.6)


def test_a_refit_serves_only_when_chosen_and_the_rest_fall_back_openly(model, curated):
    table = refit(curated, "pcdd_temperature", a=2.0, b=0.0, x_min=1200.0, x_max=1450.0)
    result = model(1, REFITTED, regressions=table)
    assert result.uncontrolled_g_per_s["total CDD"] == approx(2e-6 * DRY_KG_PER_S)
    used = result.relationships.set_index("id")
    assert used.index[used["coefficients"] == "refitted"].tolist() == ["pcdd_temperature"]
    assert used.loc["co_flow", "note"] == "no refit: no data"
    assert "co_flow" in result.warnings["fallback"]
    assert "ends at 1450" in result.warnings["pcdd_temperature range"]
    assert set(model(1, regressions=table).relationships["coefficients"]) == {"published"}


def test_a_refit_that_goes_negative_gives_way(model, curated):
    result = model(1, REFITTED, regressions=refit(curated, "tsp_carryover", a=1.0, b=-1.0))
    assert result.uncontrolled_g_per_s == model().uncontrolled_g_per_s
    assert "published curve is used" in result.warnings["tsp_carryover"]


@pytest.mark.parametrize(("fitted", "percent"), [(-0.2, 0), (1.3, 100)])
def test_a_refitted_efficiency_stays_in_bounds(model, curated, fitted, percent):
    result = model(1, REFITTED, regressions=refit(curated, "scrubber_hg", a=fitted))
    assert efficiency(result)["mercury"] == percent
    assert "scrubber_hg held" in result.warnings


def test_rates_stand_beside_the_factors_of_their_own_furnace_and_train(model):
    invented = FACTORS.frame(
        {"pollutant": "lead", "furnace": furnace, "control": control, "kg_per_Mg": value}
        | {"rating": "C", "n_tests": 1, "n_facilities": 1, "origin": "derived"}
        for furnace, control, value in (
            ("multiple hearth", "uncontrolled", 5),
            ("multiple hearth", "venturi/impingement", 2),
            ("multiple hearth", "venturi", 3),
            ("fluidized bed", "uncontrolled", 9),
        )
    )
    rows = model(1, factors=invented).emissions.set_index("pollutant")
    columns = ["ap42_uncontrolled_kg_per_Mg", "ap42_controlled_kg_per_Mg"]
    assert rows.loc["lead", columns].tolist() == [5, 2]
    assert rows.loc["zinc", columns].isna().all()
    assert rows.loc["mercury", "uncontrolled_kg_per_Mg"] == approx(0.44e-3)
    chosen = model(1, {"ap42_control": "Venturi scrubber"}, factors=invented).emissions
    assert chosen.set_index("pollutant").loc["lead", columns].tolist() == [5, 3]


def test_dry_sludge_takes_water_in_place_of_fuel(model):
    values = headline(model(1, {"sludge.solids_percent": 35}))
    assert values["burner_fuel_MMBtu_per_dry_ton"] == 0
    # Enough to bring it to the 25.8 % solids or so at which run 1 needs neither.
    assert values["quench_water_gal_per_dry_ton"] == approx(
        2000 * (1 / 0.258 - 1 / 0.35) / 8.34, rel=0.05
    )


def test_saturation_and_stack_velocity(model):
    path = gas_path(model()).set_index("place")
    # Steam tables: water's vapor pressure is 1.276 psi at 110 °F, 5.999 at 170 and 7.519 at 180.
    assert path.loc["subcooler", "moisture_percent"] == approx(100 * 1.276 / 14.696, rel=0.002)
    psi = 5.999 * (7.519 / 5.999) ** ((path.loc["scrubber", "temperature_F"] - 170) / 10)
    assert path.loc["scrubber", "moisture_percent"] == approx(100 * psi / 14.696, rel=0.005)
    acfm = path.loc["top hearth", "dscfm"] / (1 - 1.276 / 14.696) * 569.67 / 527.67
    speed = acfm / 60 / (math.pi * 3.41**2 / 4)
    assert headline(model())["stack_velocity_ft_per_s"] == approx(speed, rel=0.002)


@pytest.mark.parametrize(
    ("name", "sigma_y", "sigma_z"),
    [
        ("A", 210, 450),
        ("B", 155, 110),
        ("C", 104, 61),
        ("D", 68, 32),
        ("E", 51, 21.5),
        ("F", 34, 14),
    ],
)
def test_spread_at_1_km_is_that_of_turners_graphs(curated, name, sigma_y, sigma_z):
    sigmas = Spread(curated["furnace_dispersion"], name).sigmas(np.array([1000.0]))
    assert np.concatenate(sigmas) == approx([sigma_y, sigma_z], rel=0.02)


def test_the_peak_is_the_gaussian_plumes(curated):
    # Class C's σz is one power law and σy nearly one, so the peak is near σz = H/√2.
    km = (100 / math.sqrt(2) / 61.141) ** (1 / 0.91465)
    sigma_y = 465.116 * km * math.tan(math.radians(12.5 - 1.0857 * math.log(km)))
    expected = math.sqrt(2) / (math.e * math.pi * 5 * sigma_y * 100)
    found = Spread(curated["furnace_dispersion"], "C").elevated(100, 5)
    assert found == approx((expected, 1000 * km), rel=0.005)


@pytest.mark.parametrize(
    ("release", "name", "rise"),
    [
        (Release(50, 2, 10, 400, 300), "D", 21.425 * 24.517**0.75 / 4),  # F = g v r² ΔT/T
        (Release(50, 4, 10, 400, 300), "B", 38.71 * 98.07**0.6 / 4),
        (Release(50, 2, 10, 400, 300), "F", 2.6 * (24.517 / 4 / 1.1441e-3) ** (1 / 3)),
        (Release(50, 2, 10, 290, 300), "D", 3 * 2 * 10 / 4),  # a cold jet
        (Release(50, 2, 10, 300, 300), "E", 1.5 * (100 / 4 / 6.538e-4**0.5) ** (1 / 3)),
    ],
)
def test_plume_rise(release, name, rise):
    assert plume_rise(release, name, 4) == approx(rise, rel=0.001)


@pytest.mark.parametrize(
    ("stack_m", "downwash", "start_m"), [(80, "none", 78), (62, "wake", 43.8), (40, "cavity", None)]
)
def test_downwash(curated, stack_m, downwash, start_m):
    # A 30.48 m cube has a wake up to 76.2 m. The slow jet sinks 2 m, and then rises 1.5 m.
    cube = Building(height_ft=100, length_ft=100, width_ft=100)
    spread = Spread(curated["furnace_dispersion"], "D")
    found = peak(Release(stack_m, 1, 2, 300, 300), cube, spread, 4)
    assert found.downwash == downwash
    assert found.plume_height_m == approx(start_m + 1.5 if start_m else 0)


def test_all_weather_by_default(model):
    weather = model(2, {"weather": None}).dispersion
    assert weather.groupby("stability_class")["wind_m_per_s"].agg(["min", "max"]).to_dict() == {
        "min": dict.fromkeys("ABCDEF", 1),
        "max": dict.fromkeys("ABCDEF", 30),
    }
