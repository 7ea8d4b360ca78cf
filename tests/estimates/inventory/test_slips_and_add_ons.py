"""Invented plants. Factors are those of AP-42 Tables 2.1-1 to 2.1-4 and 2.1-8."""

import pytest
from pytest import approx

import stackfactors

PLANT = {"method": "refuse", "furnace": "MB/WW", "throughput": "1000 wet tonne/year"}
NPI = {"method": "npi", "waste": "sludge", "throughput": "1000 dry tonne/year", "control": "none"}
NOX = "nitrogen oxides"


@pytest.mark.parametrize(
    ("plant", "pollutant", "printed", "supported"),
    [
        (PLANT | {"control": "SD/FF"}, "arsenic", 2.12e-5, 4.23e-6 / 2),
        (PLANT | {"control": "SD/ESP"}, "cadmium", 3.76e-6, 7.51e-5 / 2),
        (PLANT | {"control": "DSI/ESP"}, "nickel", 1.61e-3, 3.22e-5 / 2),
        (NPI, "cobalt", 0.009, 0.0009),
    ],
)
def test_a_cell_a_power_of_ten_off_gives_way(run, plant, pollutant, printed, supported):
    result = run(**plant)
    assert result.per_Mg[pollutant] == approx(supported)
    assert f"printed {printed:g}" in result.lines[pollutant]["note"]
    assert run(**plant, slips="as printed").per_Mg[pollutant] == approx(printed)


def test_other_disagreements_stay_as_printed(run):
    assert run(**PLANT, control="SD/ESP").per_Mg["hydrogen chloride"] == 0.079


def test_the_switch_serves_a_whole_list(root, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(
        "method,furnace,control,throughput,pollutants\n"
        "refuse,MB/WW,SD/FF,1 wet t/yr,As\nsludge,MHF,venturi,1 dry t/yr,PM\n"
    )
    table = stackfactors.estimate(path, root, as_printed=True).table
    assert table["kg_per_Mg"][0] == 2.12e-5


def test_sncr_takes_45_percent_of_the_nitrogen_oxides_and_nothing_else(run):
    plain, added = run(**PLANT, control="SD/FF"), run(**PLANT, control="SNCR/SD/FF")
    assert added.per_Mg == plain.per_Mg | {NOX: approx(1.83 * 0.55)}
    own = run(**PLANT, control="SNCR/SD/FF", efficiency={"NOx": "60 %"})
    assert own.per_Mg[NOX] == approx(1.83 * 0.4)


def test_carbon_injection_acts_on_the_uncontrolled_mercury(run):
    line = run(**PLANT, control="SD/carbon injection/FF").lines["mercury"]
    figures = [float(line[f"{end}kg_per_year"]) for end in ("low_", "", "high_")]
    assert figures == approx([2.8 * 0.05, 2.8 * 0.275, 1.1])  # SD/FF alone leaves 1.1
    better = run(**PLANT | {"furnace": "RDF"}, control="SD/carbon injection/FF")
    assert better.per_Mg["mercury"] == 1.46e-4


def test_what_is_not_credited_warns(run):
    bare = run(**PLANT, control="carbon injection")
    assert (bare.per_Mg["mercury"], "not credited" in bare.err) == (0.0028, True)
    scr = run(**PLANT, control="SD/FF/SCR")
    assert (scr.per_Mg[NOX], "no efficiency is known for SCR" in scr.err) == (1.83, True)
