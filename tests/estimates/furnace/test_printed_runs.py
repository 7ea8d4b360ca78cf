"""Against Figures 10 and 11 of Niessen, Air Emissions from Multiple Hearth Sludge Incineration."""

import pytest
from pytest import approx

from stackfactors.estimates.furnace.dispersion import Spread
from stackfactors.estimates.furnace.health import risks
from stackfactors.estimates.furnace.scenario import Health
from stackfactors.estimates.furnace.tables import headline

HEARTH_F = {1: 1498.3, 2: 1381.8}
CO_PPM = {1: 4650.738, 2: 4650.245}


@pytest.fixture(scope="module")
def as_printed(model):
    """Each run, given its printed hearth temperature and CO."""
    return {
        run: model(
            run,
            {
                "measured.hearth_temperature_F": HEARTH_F[run],
                "measured.carbon_monoxide_ppm_at_7_percent_O2": CO_PPM[run],
            },
        )
        for run in (1, 2)
    }


def test_the_runs_differ_only_as_the_papers_do(inputs):
    changes = {
        "furnace.excess_air_percent": 125,
        "stack.height_ft": 160,
        "afterburner.temperature_F": 1450,
    }
    assert inputs(1, changes) == inputs(2)


@pytest.mark.parametrize(("run", "top_F"), [(1, 818.4), (2, 767.0)])
def test_temperatures(model, run, top_F):
    values = headline(model(run))
    assert values["hearth_temperature_F"] == approx(HEARTH_F[run], rel=0.03)
    assert values["top_temperature_without_fuel_or_water_F"] == approx(top_F, rel=0.03)


@pytest.mark.parametrize("run", [1, 2])
def test_sulfur_dioxide_and_mercury(model, run):
    result = model(run)
    assert result.uncontrolled_g_per_s["sulfur dioxide"] == approx(4.967, rel=0.01)
    assert result.controlled_g_per_s["sulfur dioxide"] == approx(0.3263, rel=0.01)
    assert result.uncontrolled_g_per_s["mercury"] == approx(0.2220e-3, rel=0.01)
    assert result.controlled_g_per_s["mercury"] == approx(0.5327e-4, rel=0.01)


@pytest.mark.parametrize(("run", "before", "after"), [(1, 2188, 94.07), (2, 2520, 108.4)])
def test_dust_is_a_hundredth_of_the_printed_rate(model, run, before, after):
    result = model(run)
    assert result.uncontrolled_g_per_s["particulate matter"] == approx(before / 100, rel=0.2)
    assert result.controlled_g_per_s["particulate matter"] == approx(after / 100, rel=0.2)


@pytest.mark.parametrize(("run", "nox", "thc"), [(1, 181.386, 338.8466), (2, 155.2317, 338.7875)])
def test_concentrations_from_the_printed_temperature_and_co(as_printed, run, nox, thc):
    ppm = as_printed[run].emissions.set_index("pollutant")["uncontrolled_ppm_at_7_percent_O2"]
    assert ppm["nitrogen oxides"] == approx(nox, rel=0.01)
    assert ppm["total hydrocarbons"] == approx(thc, rel=0.01)


def test_dioxins_from_the_printed_temperature(as_printed):
    for rates in (as_printed[1].uncontrolled_g_per_s, as_printed[1].controlled_g_per_s):
        assert rates["total CDD"] == approx(0.3353e-7, rel=0.01)
        assert rates["total CDF"] == approx(0.1767e-6, rel=0.01)


def test_hydrocarbons_weigh_as_in_the_printed_run(as_printed):
    rates = as_printed[1].uncontrolled_g_per_s
    assert rates["total hydrocarbons"] / rates["carbon monoxide"] == approx(
        0.6408 / 15.36, rel=0.01
    )


@pytest.mark.parametrize(
    ("metal", "before", "after"),
    [
        ("arsenic", 0.5113e-1, 0.4952e-2),
        ("beryllium", 0.1798e-2, 0.7731e-4),
        ("cadmium", 0.8469e-1, 0.1537e-1),
        ("chromium", 0.1872e-2, 0.5588e-3),
        ("lead", 0.2958, 0.4735e-1),
        ("nickel", 0.6463e-1, 0.2783e-1),
    ],
)
def test_metals_on_the_dust_and_through_the_scrubber(as_printed, metal, before, after):
    raw, clean = as_printed[1].uncontrolled_g_per_s, as_printed[1].controlled_g_per_s
    assert raw[metal] / raw["particulate matter"] == approx(before / 2188, rel=0.02)
    assert clean[metal] / raw[metal] == approx(after / before, rel=0.01)


@pytest.mark.parametrize(
    ("height_ft", "distance_ft"),
    list(
        zip(
            (194, 177, 168, 166, 164, 163, 162, 162, 161, 161),
            (4934, 4378, 4107, 4017, 3972, 3945, 3910, 3892, 3881, 3874),
            strict=True,
        )
    ),
)
def test_distance_from_the_printed_plume_height(curated, height_ft, distance_ft):
    _, metres = Spread(curated["furnace_dispersion"], "D").elevated(height_ft * 0.3048, 1)
    assert metres / 0.3048 == approx(distance_ft, rel=0.2)


def test_run_1_is_caught_behind_the_building(model):
    weather = model(1).dispersion
    assert set(weather["downwash"]) == {"cavity"}
    assert weather["peak_distance_ft"].tolist() == approx([140] * 10)
    nox = (3200, 1600, 801, 534, 400, 320, 214, 160, 128, 107)  # µg/m³, from 1.539 g/s
    assert (1.539 * weather["ug_per_m3_per_g_per_s"]).tolist() == approx(nox, rel=0.01)


def test_figures_of_merit_from_the_printed_concentrations(curated):
    printed = {
        "beryllium": 0.161,
        "cadmium": 32.0,
        "nickel": 57.9,
        "chromium": 1.16,
        "arsenic": 10.3,
        "lead": 98.5,
        "mercury": 0.111,
        "total CDD": 0.698e-4,
        "total CDF": 0.368e-3,
    }
    constants = curated["furnace_constants"].set_index("name")["value"].to_dict()
    parts = risks(printed, Health(), curated["furnace_potencies"], constants)
    assert parts["cancer_figure"].sum() == approx(0.426, abs=0.0005)
    # The paper prints 11.3. Arsenic, cadmium, lead, nickel and dioxins by its own rule:
    by_hand = 10.3 / 1.4e-4 + 32 / 2.9e-4 + 98.5 / 1.4e-3 + 57.9 / 0.02 + 0.015 * 1.066e-4 / 1e-9
    assert parts["toxicity_figure"].sum() == approx(by_hand * 20 / 70 / 1000, rel=0.001)
