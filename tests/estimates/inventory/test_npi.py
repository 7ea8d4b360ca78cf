"""Expected values are printed in the NPI incineration manual (1999), or worked from its tables."""

import pytest
from pytest import approx

from stackfactors.domain.quantities.printed import last_digit

SLUDGE = {
    "method": "npi",
    "waste": "sewage sludge",
    "control": "none",
    "throughput": "1000 dry tonne/year",
}


@pytest.mark.parametrize(
    ("file", "kg"), [("npi-example-1.yaml", 7.8), ("npi-example-2.yaml", 16.8)]
)
def test_the_monitoring_examples(run, file, kg):
    result = run(file)
    assert result.out.startswith("pollutant,kg_per_Mg,kg_per_year,")
    assert result.per_year == {"copper": approx(kg, rel=0.01)}


def test_table_b4(run):
    result = run("npi-table-b4.yaml").per_Mg
    assert round(result.pop("particulate matter"), 1) == 2.6
    assert result == approx(
        {
            "chromium": 0.0014,
            "cadmium": 0.00192,
            "copper": 0.004,
            "mercury": 0.00115,
            "nitrogen oxides": 2.5,
            "sulfur dioxide": 9.8,
        }
    )


def test_table_b3(run):
    metals = ("arsenic", "cadmium", "chromium", "copper", "lead", "mercury", "nickel")
    by_balance = ("0.0053", "0.0052", "0.024", "0.10", "0.079", "0.0039", "0.0064")
    by_factor = (0.0047, 0.016, 0.014, 0.04, 0.05, 0.0023, 0.008)
    result = run("npi-table-b3.yaml").per_Mg
    # The printed 0.0039 is 4.0 g/tonne × 96 % only before those two were rounded.
    assert result["mercury"] == approx(0.00384)
    for metal, printed in zip(metals, by_balance, strict=True):
        slack = last_digit(printed) * (1 if metal == "mercury" else 0.5)
        assert result[metal] == approx(float(printed), abs=slack)
    assert list(run(**SLUDGE, pollutants=metals).per_Mg.values()) == approx(by_factor)


@pytest.mark.parametrize(
    ("answers", "carbon_monoxide", "lead"),
    [
        ({"throughput": "2000 wet t/yr"}, "yes (2a)", "yes (2b)"),
        ({"throughput": "1999 wet t/yr"}, "yes (2a)", "no (2b)"),
        ({"throughput": "1999 wet t/yr", "fuel": "1 t/yr"}, "yes (2a)", "yes (2b)"),
        ({"throughput": "400 wet t/yr"}, "yes (2a)", "no (2b)"),
        ({"throughput": "399 wet t/yr"}, "unknown (2a)", "no (2b)"),
        ({"throughput": "399 wet t/yr", "peak_hourly_burn": "0.9 t/h"}, "no (2a)", "no (2b)"),
        ({"throughput": "399 wet t/yr", "peak_hourly_burn": "1000 kg/h"}, "yes (2a)", "no (2b)"),
        ({"throughput": "1.5 wet t/h", "hours_per_year": 100}, "yes (2a)", "no (2b)"),
        ({"throughput": "500 dry t/yr"}, "yes (2a)", "yes (2b)"),
        ({"throughput": "500 dry t/yr", "solids": None}, "yes (2a)", "unknown (2b)"),
    ],
)
def test_category_2_thresholds(run, answers, carbon_monoxide, lead):
    result = run(**SLUDGE | {"solids": "25 %"} | answers)
    assert result.lines["carbon monoxide"]["reportable"] == carbon_monoxide
    assert result.lines["lead"]["reportable"] == lead
    assert "1999 edition" in result.err


def test_category_1(run):
    result = run(
        **SLUDGE | {"control": "fabric filter"},
        category_1={
            "glutaraldehyde": {"used": "11 t/yr", "fed": "1 t/yr", "halogenated": "no"},
            "TCE": {"used": "10 t/yr", "fed": "1 t/yr", "halogenated": "yes"},
            "selenium": {"used": "12 t/yr"},
        },
    )
    assert result.per_year["glutaraldehyde"] == approx(0.1)
    assert result.per_year["trichloroethene"] == approx(0.5)
    assert result.per_year["selenium"] == approx(0.15 * 0.08)
    answers = [result.lines[n]["reportable"] for n in ("glutaraldehyde", "trichloroethene", "zinc")]
    assert answers == ["yes (1)", "no (1)", "unknown (1)"]


def test_mass_balances_and_fuel(run):
    result = run(
        **SLUDGE | {"control": "caustic scrubber"},
        fuel="100 t/yr",
        fuel_sulfur="0.5 %",
        ash="300 dry t/yr",
        mass_balance={
            "S": {"feed": "1 % dry"},
            "Cl": {"feed": "3545.3 ppm dry"},
            "F": {"feed": "189.98 mg/kg dry"},
            "zinc": {"feed": "1000 mg/kg dry", "ash": "3000 mg/kg dry"},
        },
    ).per_year
    assert result["sulfur dioxide"] == approx((20_000 + 20 * 0.5 * 100) * 0.07)
    assert result["hydrogen chloride"] == approx(3646.1 * 0.04, rel=1e-4)
    assert result["fluoride compounds"] == approx(200.06 * 0.04, rel=1e-4)
    assert result["zinc"] == approx(100)


def test_table_4_alone_counts_fuel_as_feed(run):
    result = run(**SLUDGE | {"waste": "biomedical"}, fuel="100 t/yr").per_year
    assert result["carbon monoxide"] == approx(1.48 * 1100)
    assert result["lead"] == approx(36.4)


def test_chromium_is_split(run):
    line = run(**SLUDGE).lines["chromium (VI)"]
    assert (line["low_kg_per_year"], line["kg_per_year"], line["high_kg_per_year"]) == (
        "1.4",
        "2.1",
        "2.8",
    )
    assert run(**SLUDGE, chromium_vi_share="10 %").per_year["chromium (III)"] == approx(12.6)
    measured = {"flow": "1000 Nm3/h", "concentrations": {"Cr(VI)": "1 mg/Nm3"}}
    assert run(**SLUDGE, monitoring=measured, hours_per_year=1000).per_year["chromium (III)"] == 13


def test_a_train_is_credited_with_its_best_device(run):
    result = run(**SLUDGE | {"control": "cyclone/venturi"})
    assert result.per_Mg["PM10"] == approx(4.1 * 0.05)
    assert result.per_Mg["polycyclic aromatic hydrocarbons"] == 0.05
    assert "none is credited" in result.lines["polycyclic aromatic hydrocarbons"]["warning"]


def test_no_data_is_not_zero(run):
    lines = run(**SLUDGE).lines
    assert (
        lines["fluoride compounds"]["kg_per_year"],
        lines["nickel carbonyl"]["kg_per_year"],
    ) == (
        "",
        "0",
    )


def test_cells_that_disagree_with_ap42_warn(run):
    assert "10 times apart" in run(**SLUDGE, pollutants="cobalt").err
    assert "after control (cyclone)" in run(**SLUDGE, pollutants="mercury").err
    assert "AP-42" not in run(**SLUDGE, pollutants="copper, lead, total CDD/CDF").err


@pytest.mark.parametrize(
    ("monitoring", "kg"),
    [
        (
            {"flow": "1000 scm/h", "standard_temperature": "25 C", "Cu": "1 mg/Nm3"},
            273.15 / 298.15,
        ),
        ({"flow": "1000 scm/h", "Cu": "1 mg/scm"}, 1),
        (
            {"flow": "1000 acm/h", "temperature": "32 °F", "pressure": "0.5 atm", "Cu": "1 mg/Nm3"},
            0.5,
        ),
        ({"flow": "1000 Nm3/h wet", "moisture": "20 %", "Cu": "1 mg/Nm3 dry"}, 0.8),
        ({"flow": "1000 Nm3/h dry", "moisture": "20 %", "Cu": "1 mg/Nm3 wet"}, 1.25),
        ({"flow": "1000 dscfm", "Cu": "0.007 gr/dscf"}, 60 * 1000 * 0.45359237 / 1000),
        ({"flow": "1000 Nm3/h dry", "SO2": "1 ppmvd"}, 64.064 / 22.414),
        (
            {"flow": "1000 Nm3/h", "oxygen": "14 %", "reference_oxygen": "7 %", "Cu": "1 mg/Nm3"},
            6.9 / 13.9,
        ),
    ],
)
def test_monitoring_conditions(run, monitoring, kg):
    *stack, concentration = monitoring.items()
    data = dict(stack, concentrations=dict([concentration]))
    result = run(method="monitoring", hours_per_year=1000, monitoring=data)
    assert list(result.per_year.values()) == [approx(kg, rel=1e-4)]


def monitored(concentrations, **more):
    data = {"flow": "1 Nm3/s", "concentrations": concentrations, **more}
    return {"hours_per_year": 1000, "monitoring": data}


def test_a_day_s_burn_bounds_the_busiest_hour(run):
    # 30 tonnes in a day is more than one in some hour, though the year's 300 are under 400.
    plant = SLUDGE | {"throughput": "30 wet tonne/day", "days_per_year": 10, "solids": "25 %"}
    result = run(**plant, peak_hourly_burn="0.5 tonne/hour")
    assert result.lines["carbon monoxide"]["reportable"] == "yes (2a)"


@pytest.mark.parametrize(
    ("answers", "warning"),
    [
        ({"efficiency": {"PM": "99.9 %"}}, "does not change PM10"),
        (monitored({"HF": "1 mg/Nm3"}), "does not change fluoride compounds"),
        (
            monitored({"CO": "1 mg/Nm3"}, oxygen="0.12 %", reference_oxygen="7 %"),
            "monitoring.oxygen is taken as 0.12 %, not 12 %",
        ),
        (
            {
                "category_1": {
                    "chloroform": {"used": "2 t/yr", "fed": "2 t/yr", "halogenated": "no"}
                }
            },
            "against its name",
        ),
    ],
)
def test_a_likely_misunderstanding_warns(run, answers, warning):
    result = run(**SLUDGE | answers)
    assert result.code == 0 and warning in result.err


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        (monitored({"lead": "0.001 Mg/Nm3"}), "Write mg"),
        (monitored({"lead": "5 kg/Nm3"}), "more than the gas itself"),
        (monitored({"CO": "2e6 ppmv"}), "more than the gas itself"),
        (monitored({"Cr(VI)": "1 ug/Nm3"}) | {"chromium_vi_share": "5 %"}, "also measured"),
        (
            {"category_1": {"toluene": {"used": "2 t/yr", "fed": "20 t/yr", "halogenated": "no"}}},
            "more is fed than is used",
        ),
    ],
)
def test_an_impossible_answer_is_refused(run, answers, cause):
    result = run(**SLUDGE | answers)
    assert result.code == 2 and cause in result.err


def test_ppm_name_the_weight_that_they_are_counted_at(run):
    line = run(**SLUDGE | monitored({"THC": "10 ppmv"})).lines["total hydrocarbons"]
    assert "44.097 g/mol" in line["note"]  # propane
    assert float(line["kg_per_year"]) == approx(3.6e6 * 10e-6 / 22.414 * 44.097, rel=1e-4)
