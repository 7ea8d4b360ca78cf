"""Which results become points. The small tables here are invented."""

import math

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.regressions import RELATIONSHIPS
from stackfactors.methods.regression.refit import refit_all
from stackfactors.methods.regression.samples import Samples
from stackfactors.sources import niessen
from stackfactors.workspace.folder import Workspace

PM, CO = "particulate matter", "carbon monoxide"


def record(pollutant, location, value, tag="", runs=None, **changes):
    """An old record, or with `runs` a new one. `tag` tells a reference's rows apart."""
    return {
        "record_id": f"{pollutant} {location} {tag}".strip(),
        "reference": "1",
        "pollutant": pollutant,
        "furnace": "multiple hearth",
        "control": "venturi",
        "location": location,
        "kg_per_Mg": value,
        "source": "invented",
        "printed": "",
        "origin": "report" if runs else "ap42",
        "runs": runs or [],
    } | changes


def pair(pollutant, inlet, outlet, tag="", **changes):
    ends = (("inlet", inlet), ("outlet", outlet))
    return [record(pollutant, *end, tag, pair_id=pollutant + tag, **changes) for end in ends]


def new(pollutant, location, *runs, **changes):
    return record(pollutant, location, 1, runs=runs, **changes)


@pytest.fixture(scope="module")
def refit(root, vocabulary):
    published = {r["id"]: r for r in rows_of(niessen.read(Workspace(root)).frames[RELATIONSHIPS])}

    def run(id, records, status="accepted"):
        """The (x, y) or y of each point, the reasons for leaving others out, and the findings."""
        common = {"used": True, "source": "invented", "printed": "", "kg_per_Mg": 1}
        runs = [
            common | {"record_id": each["record_id"], "run": str(number)} | values
            for each in records
            for number, values in enumerate(each["runs"], 1)
        ]
        reference = {"reference": "1", "status": status, "origin": "ap42", "citation": ""}
        references = REFERENCES.frame([reference | {"source": ""}])
        samples = Samples(RECORDS.frame(records), references, RUNS.frame(runs), vocabulary)
        refits = refit_all([published[id]] if id in published else [], samples, 2)
        rows = {t.name: [r for r in rows if r["id"] == id] for t, rows in refits.rows.items()}
        values = [
            v for r in rows["regression_points"] for v in (r["x"], r["y"]) if not math.isnan(v)
        ]
        reasons = [row["reason"] for row in rows["regression_left_out"]]
        return pytest.approx(values), reasons, refits.findings

    return run


def test_collection_is_the_ratio_of_two_efficiencies(refit):
    assert refit("collection_pb", pair("lead", 10, 4) + pair(PM, 50, 10))[0] == [0.6 / 0.8]


def test_more_out_than_in_stays_a_point(refit):
    assert refit("scrubber_so2", pair("sulfur dioxide", 2, 3))[0] == [-0.5]


@pytest.mark.parametrize(
    "changes", [{"furnace": "fluidized bed"}, {"qualifier": "<"}, {"screened": "single_run"}]
)
def test_only_sound_multiple_hearth_tests_count(refit, changes):
    assert refit("scrubber_so2", pair("sulfur dioxide", 2, 1, **changes))[0] == []


def test_a_rejected_reference_gives_nothing(refit):
    assert refit("scrubber_so2", pair("sulfur dioxide", 2, 1), "rejected")[0] == []


@pytest.mark.parametrize(
    ("records", "reason"),
    [
        (pair("lead", 0, 1) + pair(PM, 2, 1), "the inlet value is zero"),
        (pair("lead", 2, 1) + pair(PM, 2, 2), "no particulate was removed"),
        (pair("lead", 2, 1) + pair(PM, 2, 1, control="cyclone"), "no particulate pair"),
        (pair("lead", 2, 1, control="ESP") + pair(PM, 2, 1, control="ESP"), "ESP is not a train"),
        (pair("lead", 2, 1) + pair(PM, 2, 1, "a") + pair(PM, 4, 1, "b"), "nothing says which"),
        (pair("lead", 2, 1, condition="low CO") + pair(PM, 2, 1, condition="high THC"), "nothing"),
    ],
)
def test_a_pair_that_gives_no_point_says_why(refit, records, reason):
    values, reasons, _ = refit("collection_pb", records)
    assert values == []
    assert [text[: len(reason)] for text in reasons] == [reason]


def test_rows_are_matched_by_condition_and_not_by_order(refit):
    lead = [record("lead", "outlet", 1, "a", condition="low CO"), record("lead", "outlet", 2, "b")]
    dust = [record(PM, "outlet", 20, "a"), record(PM, "outlet", 10, "b", condition="low CO")]
    assert refit("lead_on_particulate", lead + dust)[0] == [10, 1, 20, 2]


def test_rows_that_nothing_tells_apart_stand_as_their_mean(refit):
    lead = pair("lead", 10, 5, "a") + pair("lead", 10, 3, "b")
    records = lead + pair(PM, 100, 10, "a") + pair(PM, 100, 30, "b")
    assert refit("collection_pb", records)[0] == [0.5 / 0.8, 0.7 / 0.8]
    assert refit("lead_on_particulate", records)[0] == [100, 10, 20, 4]


def test_a_lone_outlet_is_not_mixed_into_a_paired_test(refit):
    records = [*pair("lead", 10, 5), record("lead", "outlet", 99, "b"), *pair(PM, 100, 10)]
    values, reasons, _ = refit("lead_on_particulate", records)
    assert (values, len(reasons)) == ([100, 10, 10, 5], 1)


def test_an_inlet_beside_two_trains_counts_once_and_by_moles(refit):
    records = [
        record(name, "inlet", kg, train, control=train)
        for name, kg in (("sulfuric acid", 98.079), ("sulfur dioxide", 3 * 64.064))
        for train in ("venturi", "impingement")
    ]
    values, reasons, _ = refit("so3_share", records)
    assert (values, len(reasons)) == ([0.25], 1)


def test_a_zero_that_the_logarithm_cannot_take_is_a_finding(refit):
    records = [record("lead", "outlet", 0), record(PM, "outlet", 1)]
    values, reasons, findings = refit("lead_on_particulate", records)
    assert (values, reasons) == ([], ["the form power cannot take y = 0"])
    assert [finding.check for finding in findings] == ["point_not_fitted"]


def test_carryover_is_percent_of_ash_against_gas_per_pound(refit):
    # 250 kg of ash an hour is 551.156 lb, in 6,000 m³ of gas; 10 kg of it is 4 %.
    run = {"kg_per_Mg": 10, "ash_percent": 25, "feed_dry_Mg_per_h": 1, "flow_dscm_per_min": 100}
    assert refit("tsp_carryover", [new(PM, "inlet", run)])[0] == [6000 / 551.1557, 4]


def test_enrichment_keeps_to_his_range_and_to_detected_runs(refit):
    # 5 mg/kg in sludge with 25 % ash is 20 mg/kg of ash. The dust holds 60 mg/kg.
    run = {"kg_per_Mg": 6e-4, "sludge_content_mg_per_kg": 5, "hearth_temperature_F": 1500}
    changes = [{}, {"hearth_temperature_F": 1399}, {"qualifier": "<"}, {"used": False}]
    changes.append({"hearth_temperature_F": math.nan})
    arsenic = new("arsenic", "inlet", *(run | change for change in changes))
    dust = new(PM, "inlet", *[{"kg_per_Mg": 10, "ash_percent": 25}] * 5)
    values, reasons, _ = refit("enrichment_as", [arsenic, dust])
    assert values == [1500, 3]
    assert reasons == [
        "below Niessen's range, which starts at 1400",
        "a result is a detection limit",
        "no hearth temperature",
    ]


def test_co_counts_once_and_never_after_an_afterburner(refit):
    def co(location, ppm, **changes):
        return new(CO, location, {"ppm_at_7_o2": ppm, "hearth_temperature_F": 1500}, **changes)

    assert refit("co_temperature", [co("outlet", 900)])[0] == [1500, 900]
    assert refit("co_temperature", [co("outlet", 900), co("inlet", 950)])[0] == [1500, 950]
    assert refit("co_temperature", [co("outlet", 9, control="afterburner/venturi")])[0] == []


def test_scrubbed_gases_count_only_at_the_inlet(refit):
    assert refit("so2_mean", [new("sulfur dioxide", "outlet", {"ppm_at_7_o2": 9})])[0] == []


def test_a_new_pair_counts_by_run_and_not_again_as_a_test(refit):
    inlet = new("mercury", "inlet", {"kg_per_Mg": 4}, {"kg_per_Mg": 5}, {}, pair_id="p")
    outlet = new("mercury", "outlet", {}, {}, {"used": False}, pair_id="p")
    values, reasons, _ = refit("scrubber_hg", [inlet, outlet])
    assert values == [0.75, 0.8]
    assert reasons == ["no used run of the same name at the other end of the train"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("co_flow,reciprocal", "co_flow,inverse", 'unknown form "inverse"'),
        ("thc_co,power,3.14e-4,1.645", "thc_co,power,3.14e-4,", "Fill in a, b and no other"),
        ("so2_mean,", "so2_average,", "no row for so2_mean"),
    ],
)
def test_a_damaged_relationship_is_refused(workspace, old, new, message):
    path = workspace / niessen.FILE
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=message):
        niessen.read(Workspace())
