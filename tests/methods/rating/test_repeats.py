import pytest


def repeats(out):
    return [finding for finding in out.findings if finding["check"] == "duplicate_values"]


def test_the_later_of_two_reports_with_the_same_runs_is_told_what_to_write(bench):
    bench.report("b", date="2024-01-01").test(0.123, 0.234, 0.345)
    bench.report("a", date="2025-01-01").test(0.34502, 0.12301, 0.23399)
    (finding,) = repeats(bench.run())
    assert (finding["severity"], finding["source"]) == ("warning", "a/report.yaml")
    assert 'duplicate_of: "b"' in finding["message"]


def test_marking_the_duplicate_ends_the_finding(bench):
    bench.report("109").test(1.1, 2.2).report("110", duplicate_of="109").test(1.1, 2.2)
    assert bench.run().findings == []


@pytest.mark.parametrize(
    ("first", "second"),
    [((1, 2, 3), (1, 2, 4)), (("<1", "<1", 2), ("<1", "<1", 2)), ((0, 0), (0, 0))],
)
def test_other_runs_and_shared_limits_are_no_repeat(bench, first, second):
    assert repeats(bench.report("109").test(*first).report("110").test(*second).run()) == []


def test_a_new_report_with_an_old_reference_s_means(bench):
    bench.old("39", lead="0.011", zinc="0.309", iron="15.9")
    bench.report().test(0.0101, 0.0121).test(0.300, 0.318, pollutant="zinc")
    (finding,) = repeats(bench.run())
    assert finding["severity"] == "warning"
    assert 'duplicate_of: "39"' in finding["message"]


@pytest.mark.parametrize(("facility", "count"), [("Old plant", 1), ("Another plant", 0)])
def test_one_equal_digit_is_chance_unless_the_plant_is_the_same(bench, facility, count):
    bench.old("99", lead="0.3").report(facility=facility).test(0.29, 0.33)
    assert len(repeats(bench.run())) == count


@pytest.mark.parametrize(("date", "count"), [("1985-06-17", 1), ("2025-06-17", 0)])
def test_one_equal_mean_is_chance_if_the_tests_are_decades_apart(bench, date, count):
    bench.old("99", lead="0.311").evidence[-1]["citation"] = "Invented, 1985"
    bench.report(date=date).test(0.301, 0.321)
    assert len(repeats(bench.run())) == count


def test_two_reports_marked_as_each_other_s_duplicate_are_not_lost_in_silence(bench):
    bench.report("109", duplicate_of="110").test(1, 2).report("110", duplicate_of="109").test(1, 2)
    assert bench.run().checks == ["duplicate_without_original"] * 2
