import pytest


@pytest.mark.parametrize(
    ("evidence", "letter"),
    [
        ({}, "A"),
        ({"raw_data_sheets": False}, "B"),
        ({"process_data": False}, "B"),
        ({"raw_data_sheets": False, "process_data": False}, "C"),
        ({"method": "untested"}, "C"),
        ({"method": "untested", "process_data": False}, "C"),
        ({"method": "unacceptable"}, "D"),
    ],
)
def test_the_lowest_letter_that_applies(bench, evidence, letter):
    out = bench.report(**evidence).test(1, 2, 3).run()
    assert (out.references["109"]["rating"], out.record["rating"]) == (letter, letter)


@pytest.mark.parametrize(
    ("evidence", "reason"),
    [
        ({"primary_source": False}, "not_primary"),
        ({"duplicate_of": "42", "primary_source": False}, "duplicate"),
        ({"biased": True}, "biased"),
        ({"test_problem": "the scale stuck"}, "test_problem"),
    ],
)
def test_a_rejected_report_keeps_its_records_and_no_letter_saves_it(bench, evidence, reason):
    out = bench.report(assigned_rating="A", **evidence).test(1, 2, 3).run()
    report = out.references["109"]
    assert (report["status"], report["reason"], report["rating"]) == ("rejected", reason, "")
    assert (out.record["kg_per_Mg"], out.record["rating"]) == (2, "")


def test_an_assigned_rating_overrides_and_both_are_shown(bench):
    out = bench.report(assigned_rating="A", assigned_reason="load changed").test(1, 1, 40).run()
    report = out.references["109"]
    assert (report["rating"], report["rule_rating"], out.record["rating"]) == ("A", "B", "A")
    assert "load changed" in out.record["rule"]
    assert "B by rule" in out.record["rule"]


def test_one_poor_test_lowers_the_report_but_not_its_other_tests(bench):
    out = bench.report().test(1, 1, 40).test(1, 2, 3, pollutant="zinc").run()
    assert {r["pollutant"]: r["rating"] for r in out.records} == {"lead": "B", "zinc": "A"}
    assert out.references["109"]["rating"] == "B"
    assert "1 of 2 tests" in out.references["109"]["rule"]


def test_a_report_with_no_results_is_rejected(bench):
    assert bench.report().run().references["109"]["reason"] == "insufficient_data"


def test_spellings_of_one_plant_count_once(bench):
    bench.old("42", "Davenport, IA", lead="0.165")
    bench.report("109", facility="DAVENPORT  ia").test(1, 2)
    bench.report("110", facility="Davenport East").test(3, 4)
    plants = {record["reference"]: record["facility"] for record in bench.run().records}
    assert plants == {"42": "Davenport, IA", "109": "Davenport, IA", "110": "Davenport East"}


def test_a_pair_is_the_inlet_and_outlet_of_one_pollutant_and_condition(bench):
    bench.report().test(10, 11, location="inlet").test(1, 2).test(3, 4, condition="low CO")
    pairs = {record["kg_per_Mg"]: record["pair_id"] for record in bench.run().records}
    assert pairs[10.5] == pairs[1.5] != ""
    assert pairs[3.5] == ""


def test_adding_a_report_or_reordering_runs_leaves_the_other_lines(bench):
    before = bench.report("110").test(0.1, 0.2, 0.7).run().lines
    bench.report("109").test(4, 5, 6).runs.reverse()
    after = bench.run().lines
    assert before < after
    assert all(line.startswith("109") for line in after - before)


def test_a_report_of_non_detects_counts_only_if_non_detect_tests_do(bench):
    bench.report().test("<1", "<2", "<3")
    assert bench.run().references["109"]["reason"] == "not_detected"
    counted = bench.run(factors="{non_detect_tests: half_limit}")
    assert (counted.references["109"]["status"], counted.record["rating"]) == ("accepted", "A")


def test_an_inlet_and_an_outlet_without_a_device_are_no_pair(bench):
    bench.report().test(1, 2).test(3, 4, location="inlet")
    for run in bench.runs:
        run["control"] = "uncontrolled"
    result = bench.run()
    assert result.checks == ["inlet_without_device"]
    assert [record["pair_id"] for record in result.records] == ["", ""]


def test_the_impinger_catch_spoils_particulate_alone(bench):
    bench.report(back_half_included=True)
    for pollutant in ("particulate matter", "PM10", "condensable particulate matter", "lead"):
        bench.test(1, 2, 3, pollutant=pollutant)
    out = bench.run()
    assert (out.references["109"]["status"], out.references["109"]["rating"]) == ("accepted", "A")
    spoiled = {r["pollutant"]: r["screened"] for r in out.records if r["screened"]}
    assert spoiled == dict.fromkeys(("particulate matter", "PM10"), "back_half_included")
    assert sum(run["reason"].startswith("back_half_included") for run in out.runs) == 6


def test_a_report_of_such_particulate_and_nothing_else_is_rejected(bench):
    out = bench.report(back_half_included=True).test(1, 2, pollutant="particulate matter").run()
    assert out.references["109"]["reason"] == "back_half_included"


@pytest.mark.parametrize(
    ("evidence", "letter"),
    [
        ({"typical_operation": True}, "A"),
        ({"typical_operation": False}, "B"),
        ({"typical_operation": False, "raw_data_sheets": False}, "C"),
    ],
)
def test_operation_outside_the_typical_range_costs_a_step(bench, evidence, letter):
    out = bench.report(**evidence).test(1, 2, 3).run()
    assert out.record["rating"] == letter
    assert ("outside the typical range" in out.record["rule"]) == (letter != "A")
