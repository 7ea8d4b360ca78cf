"""Expected values are printed in AP-42 Section 2.1, or worked from its tables."""

import pytest
from pytest import approx

PLANT = {"method": "refuse", "furnace": "MB/WW", "control": "ESP", "throughput": "1000 wet Mg/yr"}
POLLUTANTS = ("As", "PM", "HCl", "SO2", "NOx", "CO", "CO2")
UNITS = ("µg/dscm", "mg/dscm", *["ppmvd"] * 5)
CONVERSIONS = {  # Tables 2.1-10 and 2.1-11, kg/Mg
    "MB/WW": (4.03e-6, 4.03e-3, 6.15e-3, 1.07e-2, 7.70e-3, 4.69e-3, 7.35e-3),
    "RDF": (4.92e-6, 4.92e-3, 7.5e-3, 1.31e-2, 9.45e-3, 5.75e-3, 9.05e-3),
}


def test_the_three_notations_stay_apart(run):
    lines = run(**PLANT).lines
    seen = {name: (line["kg_per_Mg"], line["notation"]) for name, line in lines.items()}
    assert seen["particulate matter"] == ("0.105", "")
    assert seen["carbon monoxide"] == ("0.232", "same as uncontrolled")
    assert seen["sulfur dioxide"] == ("", "no data")
    assert lines["sulfur dioxide"]["offer"] == "1730 × (1 − efficiency)"
    stove = run(**PLANT | {"furnace": "domestic with primary burner", "control": "none"})
    assert stove.lines["carbon monoxide"]["notation"] == "negligible"
    assert "carbon monoxide" not in stove.per_Mg


def test_same_as_an_uncontrolled_factor_that_has_no_data(run):
    line = run(**PLANT | {"furnace": "MOD/EA"}).lines["carbon monoxide"]
    assert (line["kg_per_Mg"], line["notation"]) == ("", "no data")


def test_a_train_that_is_not_listed(run):
    result = run(**PLANT | {"control": "venturi"}, efficiency={"PM": "90 %"})
    assert result.per_Mg["particulate matter"] == approx(1.26)
    assert result.per_Mg["carbon monoxide"] == 0.232
    assert "lead" not in result.per_Mg
    assert "do not list venturi" in result.err


@pytest.mark.parametrize(
    ("furnace", "heat", "kg_per_Mg"),
    [("MB/WW", "5000 Btu/lb", 0.105 * 5000 / 4500), ("RDF", "10 MJ/kg", 0.517 * 10_000 / 12_792)],
)
def test_heating_value(run, furnace, heat, kg_per_Mg):
    result = run(**PLANT | {"furnace": furnace}, heating_value=heat)
    assert result.per_Mg["particulate matter"] == approx(kg_per_Mg, rel=1e-4)


def test_a_concentration_does_not_move_with_the_heating_value(run):
    plain, rich = run(**PLANT), run(**PLANT, heating_value="6000 Btu/lb")
    assert rich.lines["lead"]["concentration"] == plain.lines["lead"]["concentration"]
    assert float(plain.lines["lead"]["concentration"]) == approx(1.50e-3 / 4.03e-6, rel=0.005)


@pytest.mark.parametrize(("furnace", "table"), [("MB/WW", "2.1-10"), ("RDF", "2.1-11")])
def test_conversion_tables_follow_from_the_f_factor_or_are_findings(run, curated, furnace, table):
    result = run(
        **PLANT | {"furnace": furnace},
        pollutants=POLLUTANTS,
        reference_oxygen="7 %",
        concentrations={name: f"1 {unit}" for name, unit in zip(POLLUTANTS, UNITS, strict=True)},
    )
    assert list(result.per_Mg.values()) == approx(CONVERSIONS[furnace], rel=0.007)
    assert [float(row["concentration"]) for row in result.rows] == approx([1] * 7)
    assert "dscm/J" in result.err
    findings = curated["findings"]
    messages = " ".join(findings[findings["check"] == "f_factor"]["message"])
    labels = ("metals and CDD/CDF", *POLLUTANTS[1:])
    for label, ours, printed in zip(
        labels, result.per_Mg.values(), CONVERSIONS[furnace], strict=True
    ):
        digits = 1 if printed == 7.5e-3 else 2
        rounds_to_it = float(f"{ours:.{digits}e}") == printed
        assert rounds_to_it != (f"Table {table}, {label}: {printed:.{digits}E}" in messages)


@pytest.mark.parametrize(
    ("furnace", "control", "pollutant", "said"),
    [
        ("MB/WW", "SD/FF", "arsenic", "10 times apart"),
        ("MB/RC", "SD/ESP", "cadmium", "9.99 times apart"),
        ("MB/REF", "DSI/ESP", "nickel", "100 times apart"),
        ("MOD/EA", "SD/ESP", "hydrogen chloride", "2.9 times apart"),
        ("MB/WW", "SD/FF", "nitrogen oxides", "2.8% apart"),
        ("industrial single chamber", "none", "total organic compounds", "10 times apart"),
        ("RDF", "ESP", "nickel", "above the uncontrolled"),
    ],
)
def test_slips_warn_and_are_findings(run, curated, furnace, control, pollutant, said):
    result = run(**PLANT | {"furnace": furnace, "control": control}, pollutants=pollutant)
    assert said in result.err
    assert result.lines[pollutant]["warning"] in set(curated["findings"]["message"])


def test_twin_cells_that_disagree_bound_the_range(run):
    plant = PLANT | {"control": "SD/ESP", "pollutants": "Cd, Pb"}
    result = run(**plant)
    line = result.lines["cadmium"]
    assert (line["low_kg_per_year"], line["high_kg_per_year"]) == ("0.00376", "0.03755")
    assert result.lines["lead"]["warning"] == ""
    assert run(**plant, column="english").per_year["cadmium"] == 0.03755


def test_only_acid_gas_and_dust_controls_leave_carbon_monoxide_as_it_is(run):
    plant = PLANT | {"furnace": "industrial single chamber", "pollutants": "CO"}
    assert run(**plant | {"control": "venturi/ESP"}).per_Mg == {"carbon monoxide": 10}
    line = run(**plant | {"control": "afterburner/ESP"}).lines["carbon monoxide"]
    assert (line["kg_per_Mg"], line["offer"]) == ("", "10000 × (1 − efficiency)")


def test_a_limit_at_another_oxygen_level_and_heating_value(run):
    # Worked in English units: MMBtu × dscf/MMBtu × dilution, at 385.3 dscf a pound mole.
    dscf = 1000 * 14e3 / 1055.056 * 9570 * 20.9 / (20.9 - 11)
    limits = {"SO2": "30 ppmvd", "PM": "0.01 gr/dscf"}
    kg = run(
        **PLANT, heating_value="14 MJ/kg", reference_oxygen="11 %", concentrations=limits
    ).per_year
    assert kg["sulfur dioxide"] == approx(dscf * 30e-6 / 385.3 * 64.06 * 0.453592, rel=1e-3)
    assert kg["particulate matter"] == approx(dscf * 0.01 / 7000 * 0.453592, rel=1e-4)
