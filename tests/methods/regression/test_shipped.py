"""The committed refits, against values copied from EPA's tables and from Niessen's paper."""

from statistics import fmean

import numpy as np
import pytest
from scipy import stats

from stackfactors.domain.errors import InputError
from stackfactors.domain.forms import CURVES
from stackfactors.domain.schema import rows_of
from stackfactors.review.explain.regression import equation, explain_regression


@pytest.fixture(scope="module")
def fits(curated):
    return {row["id"]: row for row in rows_of(curated["regressions"])}


def test_so2_scrubbing_is_the_mean_of_the_pairs_of_table_4_5_each_counted_once(fits):
    pairs = [(8.34, 1.77), (14.4, 0.031), (4.686, 0.107)]  # reference 98 repeats these
    expected = fmean(1 - outlet / inlet for inlet, outlet in pairs)
    assert (fits["scrubber_so2"]["n"], fits["scrubber_so2"]["a"]) == pytest.approx((3, expected))


def test_chromium_collection_follows_tables_4_1_and_4_39(fits):
    dust_104 = fmean([1.64 / 103.01, 1.45 / 97.8])
    passing = [
        (11.2 / 16.5, 0.309 / 15.9),
        (1.11 / 52.5, 0.35 / 6.5),
        (3.85 / 4.35, 1.74 / 13.2),
        (0.99 / 8.93, 1.57 / 115.5),
        (0.2 / 28.68, dust_104),
        (0.09 / 33.8, dust_104),
    ]
    expected = fmean((1 - metal) / (1 - dust) for metal, dust in passing)
    assert fits["collection_cr"]["a"] == pytest.approx(expected, rel=1e-5)


def test_each_fit_has_its_points_and_each_point_its_records(fits, curated):
    points = curated["regression_points"]
    assert {id: fit["n"] for id, fit in fits.items() if fit["n"]} == dict(
        points["id"].value_counts()
    )
    named = {name for ids in points["record_ids"] for name in ids.split(";")}
    assert named <= set(curated["records"]["record_id"])
    lead = points[points["id"] == "lead_on_particulate"]
    line = stats.linregress(np.log(lead["x"]), np.log(lead["y"]))
    found = [fits["lead_on_particulate"][name] for name in ("a", "b", "r2")]
    assert found == pytest.approx([np.exp(line.intercept), line.slope, line.rvalue**2], rel=1e-5)


def test_the_old_records_give_no_temperature_fit_and_say_what_it_needs(fits):
    on_temperature = [fit for fit in fits.values() if fit["x"].startswith("hearth temperature")]
    assert len(on_temperature) == 10
    for fit in on_temperature:
        assert fit["status"] == "no_data"
        assert "hearth_temperature_F" in fit["note"]


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("enrichment_as", 0.05113 / 2188 / (1.24e-6 / 0.3)),
        ("enrichment_cd", 0.08469 / 2188 / (1.84e-6 / 0.3)),
        ("enrichment_pb", 0.2958 / 2188 / (15.2e-6 / 0.3)),
        ("enrichment_cr", 0.001872 / 2188 / (0.2e-6 / 0.3)),
        ("collection_as", (1 - 0.004952 / 0.05113) / 0.957),
        ("collection_cd", (1 - 0.01537 / 0.08469) / 0.957),
        ("collection_ni", (1 - 0.02783 / 0.06463) / 0.957),
        ("nox_temperature", 181.386),
        ("pcdf_temperature", 0.1767 / 0.504),
    ],
)
def test_the_published_curves_give_his_printed_run_at_1498_F(fits, id, printed):
    """Niessen's Figure 10. For arsenic his run and his equation are 1.4 % apart."""
    within = 0.015 if id == "enrichment_as" else 0.002
    a, b, c = (fits[id][f"published_{name}"] for name in "abc")
    assert CURVES[fits[id]["form"]](1498.3, a, b, c) == pytest.approx(printed, rel=within)


def test_every_relationship_is_explained_down_to_its_lines(fits, curated):
    texts = {id: explain_regression(curated, id) for id in fits}
    assert not [id for id, text in texts.items() if " nan" in text or "<NA>" in text]
    assert "Niessen: y = 0.9343" in texts["scrubber_so2"]
    assert "raw/ap42/tables/4-05.txt:" in texts["scrubber_so2"]
    assert "needs multiple-hearth runs of carbon monoxide" in texts["co_flow"]
    with pytest.raises(InputError, match="co_flow"):
        explain_regression(curated, "co_flux")


def test_an_equation_reads_with_its_signs():
    assert equation("hinge", {"a": -5, "b": -2}) == "y = 1 − 2·max(0, x + 5)"
