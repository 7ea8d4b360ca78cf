import math

import pytest


def test_a_test_is_the_arithmetic_mean_of_its_runs(bench):
    out = bench.report().test(1, 2, 6).run()
    assert (out.record["kg_per_Mg"], out.record["qualifier"], out.findings) == (3, "", [])
    assert [run["used"] for run in out.runs] == [True] * 3


@pytest.mark.parametrize(
    ("rating", "counted", "mean"), [("{}", 1, 3), ("{non_detect_run_share: 1}", 2, 10 / 3)]
)
def test_a_non_detect_run_counts_as_a_share_of_its_limit(bench, rating, counted, mean):
    out = bench.report().test("<2", 3, 5).run(rating)
    assert out.record["kg_per_Mg"] == pytest.approx(mean, rel=1e-5)
    assert (out.record["qualifier"], out.record["screened"]) == ("", "")
    assert (out.runs[0]["kg_per_Mg"], out.runs[0]["counted_kg_per_Mg"]) == (2, counted)


def test_a_bare_nd_is_left_out_and_never_zero(bench):
    out = bench.report().test("ND", 3, 5).run()
    assert out.record["kg_per_Mg"] == 4
    assert not out.runs[0]["used"]
    assert "no limit" in out.runs[0]["reason"]
    assert out.checks == ["non_detect_without_limit"]


def test_a_limit_that_drives_the_mean_is_a_finding(bench):
    out = bench.report().test("<500", 3, 5).run()
    assert (out.checks, out.record["rating"]) == (["high_detection_limit"], "A")


def test_a_test_with_no_detected_run_keeps_its_full_limit(bench):
    out = bench.report().test("<2", "<4", "ND").test(1, 2, pollutant="zinc").run()
    lead = next(record for record in out.records if record["pollutant"] == "lead")
    assert (lead["kg_per_Mg"], lead["qualifier"], lead["screened"]) == (3, "<", "not_detected")
    assert out.references["109"]["status"] == "accepted"


def test_a_report_of_bare_nds_has_no_number(bench):
    out = bench.report().test("ND", "ND").run()
    assert math.isnan(out.record["kg_per_Mg"])
    assert (out.record["qualifier"], out.references["109"]["reason"]) == ("ND", "not_detected")


def test_a_true_zero_stays_zero(bench):
    out = bench.report().test(0, 0, 0).run()
    assert (out.record["kg_per_Mg"], out.record["screened"], out.record["rating"]) == (0, "", "A")


def test_a_run_outside_the_isokinetic_range_is_dropped(bench):
    out = bench.report().test(99, 2, 4, isokinetic=(89.9, 90, 110)).run()
    assert (out.record["kg_per_Mg"], out.record["rating"]) == (3, "B")
    assert [run["used"] for run in out.runs] == [False, True, True]
    assert (out.references["109"]["rating"], out.checks) == ("B", ["isokinetic"])


@pytest.mark.parametrize(
    ("values", "isokinetic", "reason"),
    [
        ((1,), (), "single_run"),
        (("<1",), (), "single_run"),
        ((1, "ND"), (), "single_run"),
        ((1, 2), (100, 111), "single_run"),
        ((1, 2), (80, 120), "test_problem"),
        ((9, "<1", "<1"), (80, 100, 100), "not_detected"),
    ],
)
def test_a_report_whose_every_test_is_screened_is_rejected(bench, values, isokinetic, reason):
    out = bench.report().test(*values, isokinetic=isokinetic).run()
    assert (out.record["screened"], out.references["109"]["reason"]) == (reason, reason)
    assert all(run["reason"] and not run["used"] for run in out.runs)


def test_single_runs_count_if_the_parameter_allows(bench):
    assert bench.report().test(1).run("{min_runs: 1}").references["109"]["status"] == "accepted"


@pytest.mark.parametrize(
    ("values", "evidence", "letter"),
    [
        ((0.011, 0.11), {}, "A"),
        ((0.011, 0.111), {}, "B"),
        (("<0.1", 2), {}, "B"),
        ((0, 2), {}, "B"),
        ((1, 20), {"process_data": False}, "C"),
        ((1, 20), {"method": "unacceptable"}, "D"),
    ],
)
def test_a_wide_spread_lowers_a_test_one_step(bench, values, evidence, letter):
    assert bench.report(**evidence).test(*values).run().record["rating"] == letter


def test_a_non_detect_above_every_detected_run_can_be_left_out(bench):
    bench.report().test(1, "<40", 1.2)
    assert bench.run().record["kg_per_Mg"] == pytest.approx(7.4)
    out = bench.run("{drop_high_non_detects: true}")
    assert (out.record["kg_per_Mg"], out.record["rating"]) == (pytest.approx(1.1), "A")
    assert [run["used"] for run in out.runs] == [True, False, True]
    assert [(f["check"], f["severity"]) for f in out.findings] == [("high_detection_limit", "note")]


@pytest.mark.parametrize(
    ("values", "mean", "screened"),
    [
        ((1, "<2.4", 1.2), 1.13333, ""),
        (("<1", "<40"), 20.5, "not_detected"),
        ((1, "<40"), 1, "single_run"),
    ],
)
def test_what_leaving_out_high_non_detects_leaves(bench, values, mean, screened):
    record = bench.report().test(*values).run("{drop_high_non_detects: true}").record
    assert (record["kg_per_Mg"], record["screened"]) == (pytest.approx(mean), screened)
