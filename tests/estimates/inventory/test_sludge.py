from pytest import approx

from stackfactors.domain.schema import rows_of

PLANT = {
    "method": "sludge",
    "furnace": "MHF",
    "control": "cyclone + venturi",
    "throughput": "1000 dry tonne/year",
}


def factors(curated, control, furnace="multiple hearth"):
    rows = rows_of(curated["factors"])
    return {r["pollutant"]: r for r in rows if (r["furnace"], r["control"]) == (furnace, control)}


def test_wet_short_tons_become_dry_tonnes(run, curated):
    factor = factors(curated, "cyclone/venturi")["particulate matter"]
    dry_Mg = 160 * 330 * 0.90718474 * 0.25
    line = run("sludge.yaml").lines["particulate matter"]
    for ours, theirs in (("", ""), ("low_", "plant_low_"), ("high_", "plant_high_")):
        expected = factor[f"{theirs}kg_per_Mg"] * dry_Mg
        assert float(line[f"{ours}kg_per_year"]) == approx(expected, rel=1e-5)
    assert line["rating"] == factor["rating"]


def test_every_pollutant_is_a_number_or_a_named_gap(run, curated):
    result = run(**PLANT | {"furnace": "electric infrared", "control": "impingement"})
    assert set(result.lines) == {*curated["factors"]["pollutant"], "PM10", "PM2.5"}
    for name, line in result.lines.items():
        assert result.per_year.get(name) or (line["notation"] == "no factor" and name in result.err)


def test_a_train_without_a_factor_gets_an_offer_and_no_number(run, curated):
    before = factors(curated, "uncontrolled")["sulfur dioxide"]["kg_per_Mg"]
    plant = PLANT | {"pollutants": "SO2"}
    result = run(**plant)
    assert (result.code, result.per_year) == (0, {})
    assert "uncontrolled × (1 − efficiency)" in result.err
    assert "(1 − 30 %)" in result.lines["sulfur dioxide"]["offer"]  # NPI Table 8
    for answer, left in (
        ({"efficiency": {"SO2": "80 %"}}, 0.2),
        (
            {"fill_gaps": "typical efficiency"},
            0.7,
        ),
    ):
        assert run(**plant | answer).per_Mg == {"sulfur dioxide": approx(before * left, rel=1e-5)}


def test_scrubbers_alone_leave_carbon_monoxide_as_it_is(run, curated):
    before = factors(curated, "uncontrolled")["carbon monoxide"]["kg_per_Mg"]
    assert run(**PLANT, pollutants="CO").per_Mg == {"carbon monoxide": before}
    assert run(**PLANT | {"control": "cyclone/afterburner"}, pollutants="CO").per_Mg == {}


def test_a_factor_s_caution_is_a_warning(run, curated):
    row = next(row for row in rows_of(curated["factors"]) if row["caution"])
    result = run(**PLANT | {name: row[name] for name in ("furnace", "control")})
    assert row["caution"].rstrip(".") in result.err


def test_matched_pairs_of_the_same_train_fill_a_gap_first(run, curated):
    pairs = curated["efficiencies"].set_index(["pollutant", "furnace", "control"])
    key = next(
        (pollutant, furnace, control)
        for pollutant, furnace, control in pairs.index
        if furnace == "multiple hearth"
        and pollutant in factors(curated, "uncontrolled", "fluidized bed")
        and pollutant not in factors(curated, control, "fluidized bed")
        and 0 < pairs.loc[(pollutant, furnace, control), "efficiency_percent"] < 100
    )
    before = factors(curated, "uncontrolled", "fluidized bed")[key[0]]["kg_per_Mg"]
    plant = PLANT | {"furnace": "fluidized bed", "control": key[2], "pollutants": [key[0]]}
    result = run(**plant, fill_gaps="typical efficiency")
    left = 1 - pairs.loc[key, "efficiency_percent"] / 100
    assert result.per_Mg == {key[0]: approx(before * left, rel=1e-5)}
    assert "a typical efficiency fills the gap" in result.err


def test_a_train_that_was_found_to_add_a_pollutant_warns(run):
    # EPA's tests found far more chloroform after a venturi than before it.
    plant = PLANT | {"control": "venturi/fabric filter", "pollutants": "chloroform; copper"}
    for answer in ({}, {"efficiency": {"chloroform": "50 %"}}):
        lines = run(**plant | answer).lines
        assert "as much leaving as entering" in lines["chloroform"]["warning"]
        assert "leaving" not in lines["copper"]["warning"]
    assert "leaving" not in run(**plant | {"control": "none"}).err
