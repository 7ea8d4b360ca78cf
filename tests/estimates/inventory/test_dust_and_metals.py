"""Invented plants. Shares are those of Table 4-2, and of the NPI manual's Tables 9 and B.3."""

from pytest import approx

from stackfactors.domain.schema import rows_of

PLANT = {"method": "sludge", "furnace": "MHF", "throughput": "1000 dry tonne/year"}
VENTURI = PLANT | {"control": "venturi"}
PM = "particulate matter"


def test_fine_dust_is_the_measured_share_of_the_particulate(run):
    kg = run(**VENTURI).per_year
    assert (kg["PM10"], kg["PM2.5"]) == approx((0.962 * kg[PM], 0.843 * kg[PM]), rel=1e-5)
    kg = run(**PLANT, control="none").per_year
    assert kg["PM10"] == approx((0.185 + 0.548) / 2 * kg[PM], rel=1e-5)


def test_an_untested_train_borrows_the_share_of_a_part_and_says_so(run):
    result = run(**PLANT, control="venturi/impingement")
    assert result.per_year["PM2.5"] == approx(0.843 * result.per_year[PM], rel=1e-5)
    assert "share after venturi" in result.lines["PM2.5"]["warning"]
    assert run(**PLANT, control="cyclone").lines["PM10"]["notation"] == "no factor"


def test_fine_dust_follows_the_plant_s_own_particulate(run):
    monitoring = {"flow": "1000 Nm3/h", "concentrations": {"PM": "20 mg/Nm3"}}
    kg = run(**VENTURI, hours_per_year=5000, monitoring=monitoring).per_year
    assert (kg[PM], kg["PM10"]) == approx((100, 96.2))


def test_metals_from_the_dust_rate(run, curated):
    key = ("multiple hearth", "venturi", "chromium", "particulate")
    (share,) = (
        row["g_per_kg"]
        for row in rows_of(curated["metal_bases"])
        if (row["furnace"], row["control"], row["pollutant"], row["basis"]) == key
    )
    result = run(**VENTURI, dust_rate="0.5 kg/hour", hours_per_year=8000)
    assert result.per_year[PM] == 4000
    assert result.per_year["chromium"] == approx(4 * share, rel=1e-5)
    assert result.per_year["PM10"] == approx(3848)
    assert "dust_rate is not used" in result.err  # for the metals that have no share


def test_metals_from_their_content(run):
    lead = {"metal_content": {"Pb": "300 mg/kg dry"}}
    assert run(**PLANT | lead, control="none").per_year["lead"] == approx(300 * 0.42)
    own = run(**VENTURI | lead, efficiency={"lead": "80 %"}, dust_rate="1 tonne/year")
    assert own.per_year["lead"] == approx(300 * 0.42 * 0.2)
    copper = run(**PLANT, control="cyclone/venturi/ESP", metal_content={"Cu": "1 % dry"})
    assert copper.per_year["copper"] == approx(10_000 * 0.11 * 0.1)


def test_a_content_that_cannot_be_used_is_not_passed_over(run):
    result = run(**PLANT, control="none", metal_content={"zinc": "1 mg/kg dry"})
    assert "metal_content is not used" in result.lines["zinc"]["warning"]
    assert "more than the 1 kg" in result.lines["zinc"]["warning"]
    assert run(**VENTURI, metal_content={"benzene": "1 mg/kg dry"}).code == 2
    assert run(**VENTURI, dust_rate="1 tonne/year", efficiency={"PM": "90 %"}).code == 2


def test_a_size_that_comes_out_above_a_coarser_one_is_warned_of(run):
    plant = {"method": "sludge", "furnace": "MHF", "control": "venturi"}
    plant |= {"throughput": "1000 dry tonne/year", "pollutants": ["PM10", "PM2.5"]}
    assert "is part of" not in run(**plant).err
    result = run(**plant, efficiency={"PM10": "99.99 %"})
    assert result.per_year["PM2.5"] > result.per_year["PM10"]
    assert "is part of PM10" in result.lines["PM2.5"]["warning"]
