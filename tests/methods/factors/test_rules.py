"""The averaging rules, on invented records."""

import pytest

from stackfactors.domain.params import Params
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.scan import PUBLISHED
from stackfactors.methods.factors.carry import carry_published, far_results
from stackfactors.methods.factors.derive import derive_factors
from stackfactors.methods.factors.efficiencies import control_efficiencies
from stackfactors.methods.factors.metal_bases import metal_bases, metal_fed, more_out_than_in
from stackfactors.methods.factors.pairs import sound_records

BLANK = {
    "pollutant": "lead",
    "furnace": "multiple hearth",
    "control": "venturi",
    "location": "outlet",
    "rating": "A",
    "origin": "ap42",
    "source": "invented",
    "printed": "invented",
}


def tables(*tests, rejected=()):
    rows = [
        BLANK | {"record_id": f"r{i:02}", "reference": str(i), "kg_per_Mg": value} | changes
        for i, (value, changes) in enumerate(t if isinstance(t, tuple) else (t, {}) for t in tests)
    ]
    references = [
        {"reference": name, "origin": origin, "citation": "invented", "source": "invented"}
        | (
            {"status": "rejected", "reason": "biased"}
            if name in rejected
            else {"status": "accepted"}
        )
        for name, origin in {row["reference"]: row["origin"] for row in rows}.items()
    ]
    return RECORDS.frame(rows), REFERENCES.frame(references)


@pytest.fixture
def derive(vocabulary):
    def run(*tests, rejected=(), **params):
        records, references = tables(*tests, rejected=rejected)
        result = derive_factors(records, references, Params(**params), vocabulary)
        values = dict(zip(records["record_id"], records["kg_per_Mg"].fillna(0), strict=True))
        assert sorted(result.lineage["record_id"]) == sorted(values)
        for factor in rows_of(result.factors):
            links = [
                link for link in rows_of(result.lineage) if link["control"] == factor["control"]
            ]
            total = sum(link["weight"] * values[link["record_id"]] for link in links)
            assert total == pytest.approx(factor["kg_per_Mg"])
        return {factor["control"]: factor for factor in rows_of(result.factors)}

    return run


def means(factors):
    return {control: pytest.approx(factor["kg_per_Mg"]) for control, factor in factors.items()}


def test_rule_1_and_2_belong_to_ap42_alone(derive):
    tests = (1, (2, {"rating": "B"}), (4, {"rating": "C"}), 9)
    assert means(derive(*tests, rejected=["3"])) == {"venturi": 1.5}
    assert means(derive(*tests, rejected=["3"], method="as-published")) == {"venturi": 4}


def test_a_rejected_new_report_counts_under_no_method(derive):
    factors = derive(1, (9, {"origin": "report"}), rejected=["1"], method="as-published")
    assert means(factors) == {"venturi": 1}


def test_poor_tests_count_when_they_are_all_there_is(derive):
    factor = derive((2, {"rating": "C"}), (4, {"rating": "D"}), (6, {"rating": "C"}))["venturi"]
    assert (factor["kg_per_Mg"], factor["rating"]) == (pytest.approx(4), "E")


def test_one_inlet_beside_two_devices_counts_once(derive):
    inlet = {"location": "inlet", "reference": "88"}
    tests = ((6, inlet), (6, inlet | {"control": "WESP"}), (6, {"location": "inlet"}), (3, inlet))
    assert means(derive(*tests)) == {"uncontrolled": 5}


def test_a_footnoted_condition_counts_only_alone(derive):
    low = (8, {"condition": "low CO"})
    assert means(derive(2, low)) == {"venturi": 2}
    assert means(derive(low)) == {"venturi": 8}
    assert means(derive(2, (8, {"condition": "Low-CO"}))) == {"venturi": 2}
    assert means(derive(2, (8, {"condition": "high feed"}))) == {"venturi": 5}


def test_wet_scrubbers_leave_carbon_monoxide_uncontrolled_but_an_afterburner_does_not(derive):
    co = {"pollutant": "carbon monoxide"}
    tests = (
        (10, co | {"location": "inlet"}),
        (20, co),
        (1, co | {"control": "venturi/afterburner"}),
    )
    assert means(derive(*tests)) == {"uncontrolled": 15, "venturi/afterburner": 1}


def test_facility_weighting_averages_each_plant_first(derive):
    tests = ((1, {"facility": "a"}), (3, {"facility": "a"}), (8, {"facility": "b"}))
    assert means(derive(*tests)) == {"venturi": 4}
    assert means(derive(*tests, weighting="facility")) == {"venturi": 5}


@pytest.mark.parametrize(
    ("ratings", "letter"),
    [("A" * 20, "A"), ("A" * 10, "B"), ("A" * 19 + "B", "C"), ("A" * 9, "D"), ("AA", "E")],
)
def test_the_letter_follows_test_ratings_and_plants(derive, ratings, letter):
    assert derive(*((1, {"rating": rating}) for rating in ratings))["venturi"]["rating"] == letter


def test_non_detect_not_measured_and_zero_are_three_things(derive):
    below = (4, {"qualifier": "<", "screened": "not_detected"})
    bare = (None, {"qualifier": "ND", "screened": "not_detected"})
    factor = derive(0, 10, below, bare)["venturi"]
    assert (factor["kg_per_Mg"], factor["half_limit_kg_per_Mg"]) == pytest.approx((5, 4))
    assert means(derive(0, 10, below, bare, factors={"non_detect_tests": "half_limit"})) == {
        "venturi": 4
    }
    assert derive(below, bare) == {}
    assert "printed as zero" in derive(0)["venturi"]["caution"]


def test_the_censored_mean_lies_between_zero_and_the_limit(derive):
    tests = (5, 7, 12, (4, {"qualifier": "<", "screened": "not_detected"}))
    beside = derive(*tests)["venturi"]["censored_mle_kg_per_Mg"]
    assert 24 / 4 < beside < 28 / 4
    assert means(derive(*tests, factors={"non_detect_tests": "censored_mle"})) == {
        "venturi": beside
    }


def test_an_outlier_is_dropped_only_on_request(derive):
    tests = (1, 1.1, 0.9, 1, 996)
    assert means(derive(*tests)) == {"venturi": 200}
    assert means(derive(*tests, factors={"drop_outliers": True})) == {"venturi": 1}


def test_too_few_tests_leave_the_statistics_empty(derive):
    filled = {name for name, value in derive(1, 3)["venturi"].items() if value == value and value}
    assert {"median_kg_per_Mg", "sd_kg_per_Mg"} <= filled
    assert not filled & {"upl_kg_per_Mg", "most_influential"}


def cadmium(control):
    old = {"pollutant": "cadmium", "control": control, "kg_per_Mg": 0.002, "rating": "B"}
    return BLANK | old | {"table": "4-58", "metric": "2", "unit": "g/Mg"}


def test_new_tests_replace_a_carried_factor_and_say_so(vocabulary):
    records, references = tables((5, {"pollutant": "cadmium", "origin": "report"}))
    published = PUBLISHED.frame([cadmium("venturi"), cadmium("cyclone")])
    derived = derive_factors(records, references, Params(), vocabulary)
    factors, findings = carry_published(derived.factors, published, records)
    by_control = factors.set_index("control")
    assert by_control["origin"].to_dict() == {"venturi": "derived", "cyclone": "carried"}
    assert "old tests are lost and are not in it" in by_control.loc["venturi", "caution"]
    assert [finding.severity for finding in findings] == ["warning"]
    (far,) = far_results(records, derived.lineage, published, 100)
    assert "2,500 times above" in far.message


def test_efficiency_comes_from_matched_pairs_only():
    inlet = {"location": "inlet"}
    pairs = (
        (10, inlet | {"pair_id": "a"}),
        (1, {"pair_id": "a"}),
        (4, inlet | {"pair_id": "b"}),
        (2, {"pair_id": "b"}),
    )
    (row,) = rows_of(control_efficiencies(sound_records(*tables(*pairs, (1000, inlet), 0.001))))
    assert (row["efficiency_percent"], row["n_pairs"]) == (pytest.approx(70), 2)


def test_a_metal_on_three_bases(vocabulary):
    test = {"reference": "x"}
    records, references = tables((0.02, test), (0.5, test | {"pollutant": "particulate matter"}))
    lineage = derive_factors(records, references, Params(), vocabulary).lineage
    run = {"record_id": "r00", "run": "1", "used": True, "source": "invented", "printed": "0.02"}
    fed = metal_fed(RUNS.frame([run | {"sludge_content_mg_per_kg": 100}]))  # 0.1 kg/Mg
    sound = sound_records(records, references)
    bases = metal_bases(sound, lineage, fed, {"lead"}).set_index("basis")["g_per_kg"].to_dict()
    assert bases == pytest.approx({"sludge": 0.02, "particulate": 40, "metal fed": 200})
    assert more_out_than_in(sound, fed) == []
    assert len(more_out_than_in(sound, {"r00": 0.01})) == 1


def test_a_parameter_may_name_a_pollutant_by_its_symbol(derive):
    factors = derive(
        (2, {"pollutant": "nitrogen oxides"}), factors={"unscrubbed_pollutants": ["NOx"]}
    )
    assert means(factors) == {"uncontrolled": 2}


def test_one_changed_count_leaves_the_other_letters(derive):
    two = {"min_facilities": {"D": 2}}
    assert derive(1, 2, factors=two)["venturi"]["rating"] == "D"
    assert derive(*[1] * 20, factors=two)["venturi"]["rating"] == "A"
