"""The checks and the cautions, on invented tests."""

import math
import random
from statistics import median

import pytest
from scipy import stats

from stackfactors.domain.errors import InputError
from stackfactors.domain.findings import Finding
from stackfactors.domain.years import year_of
from stackfactors.methods.doubts.eras import welch
from stackfactors.methods.statistics.medians import medians_of_others

LEAD = ("lead", "multiple hearth", "venturi")
METALS = ("arsenic", "barium", "chromium", "cobalt", "copper", "lead", "nickel", "zinc")


def doubt(*ids, check="invented", message="an invented doubt", severity="warning"):
    return Finding(check, severity, "somewhere", message).reaching(ids)


def report(name, values, **given):
    return [
        {"reference": name, "pollutant": metal, "kg_per_Mg": float(f"{value:.3g}")} | given
        for metal, value in zip(METALS, values, strict=False)
    ]


def plants(count, seed=1):
    draw = random.Random(seed).lognormvariate
    return [[draw(-7, 1) for _ in METALS] for _ in range(count)]


def test_a_caution_says_how_far_the_factor_would_move(invented):
    lead = invented([1, 2, 9], doubt("t2")).factors[LEAD]
    assert lead["without_doubted_kg_per_Mg"] == 1.5
    assert lead["caution"].startswith("An invented doubt. Without 1 of its 3 tests")
    assert "1.5 kg/Mg, 2.7 times lower" in lead["caution"]


def test_a_slight_doubt_is_a_note_and_a_note_is_nothing(invented):
    lead = invented([3, 4, 5], doubt("t2")).factors[LEAD]
    assert not lead["caution"] and "3.5 kg/Mg, 12 % lower" in lead["notes"]
    lead = invented([1, 2, 9], doubt("t2", severity="note")).factors[LEAD]
    assert lead["caution"] == lead["notes"] == ""


def test_an_open_question_is_a_caution_however_little_it_weighs(invented):
    findings = doubt("t1", check="question", message='What does "bypass open" mean?')
    lead = invented([3, 4, 5], findings).factors[LEAD]
    assert lead["caution"].startswith('Open question: What does "bypass open" mean? Without')


def test_a_high_and_a_low_doubt_do_not_hide_each_other(invented):
    findings = [*doubt("t0", message="low"), *doubt("t1", message="low too")]
    findings += doubt("t3", message="high")
    lead = invented([1, 1, 10, 28], findings).factors[LEAD]  # 10 with and without all three
    assert lead["caution"].startswith("High.") and "4 kg/Mg, 2.5 times lower" in lead["caution"]


def test_without_the_only_good_test_the_poor_ones_count(invented):
    lead = invented([1, {"kg_per_Mg": 5, "rating": "C"}], doubt("t0")).factors[LEAD]
    assert (lead["kg_per_Mg"], lead["without_doubted_kg_per_Mg"]) == (1, 5)


def test_a_finding_without_a_record_reaches_the_test_on_its_line(invented):
    assert invented([1, 9], [Finding("x", "warning", "line 1", "odd")]).factors[LEAD]["caution"]


def test_many_doubts_make_one_short_caution(invented):
    findings = [f for n in range(50) for f in doubt(f"t{n}", message=f"doubt {n} " * 200)]
    caution = invented([1 + n / 50 for n in range(50)], findings).factors[LEAD]["caution"]
    assert len(caution) < 1200 and "47 more doubts" in caution


@pytest.mark.parametrize("ratio", [2.2046, 0.5, 1000, 1.37])
def test_one_scaled_copy_is_found_among_300_reports(invented, ratio):
    values = plants(300)
    tests = [test for n, own in enumerate(values) for test in report(f"r{n}", own)]
    copy = report("z", [value * ratio for value in values[41][:6]], origin="compiled")
    ((message, reached),) = invented([*tests, *copy]).found("constant_ratio").items()
    assert "6 of the 6 values that reference z shares with reference r41" in message
    assert reached == {f"t{len(tests) + n}" for n in range(6)}


def test_a_short_report_is_known_by_its_runs(invented):
    runs = {"lead": (1.13, 1.71, 0.92), "zinc": (8.4, 6.1, 11.9)}
    tests, rows = [], []
    for name, ratio in (("a", 1), ("b", 1.25)):
        for metal, values in runs.items():
            own = {"record_id": name + metal, "reference": name, "origin": "report"}
            tests.append(own | {"pollutant": metal, "kg_per_Mg": ratio * sum(values) / 3})
            rows += [own | {"run": str(v), "kg_per_Mg": ratio * v} for v in values]
    assert list(invented(tests, runs=rows).found("constant_ratio").values()) == [{"blead", "bzinc"}]


@pytest.mark.parametrize(("times", "expected"), [(1 / 30, {"t6", "t7", "t8"}), (1 / 3, None)])
def test_an_inlet_far_from_the_same_furnaces(invented, times, expected):
    inlet = {"location": "inlet", "facility": "One plant"}
    tests = report("other", [2, 9, 4], location="inlet") + report("a", [1, 5, 7], **inlet)
    tests += report("b", [1.2 * times, 4 * times, 8 * times], origin="report", **inlet)
    found = invented(tests).found("inlet_far_from_furnace")
    assert list(found.values()) == ([expected] if expected else [])


@pytest.mark.parametrize(
    ("pollutant", "outlet", "where"),
    [("lead", 3, "caution"), ("lead", 1.5, "notes"), ("chloroform", 30, "notes"), ("lead", 1, "")],
)
def test_a_controlled_factor_above_the_uncontrolled(invented, pollutant, outlet, where):
    tests = [{"kg_per_Mg": 1, "location": "inlet"}, {"kg_per_Mg": outlet}]
    factor = invented([t | {"pollutant": pollutant} for t in tests]).factors[pollutant, *LEAD[1:]]
    said = [name for name in ("caution", "notes") if "above the uncontrolled" in factor[name]]
    assert said == ([where] if where else [])


@pytest.mark.parametrize(
    ("part", "total", "found"),
    [
        ("2,3,7,8-TCDD", "total TCDD", True),
        ("2,3,4,7,8-PeCDF", "total CDF", True),
        ("PM2.5", "particulate matter", True),
        ("hexavalent chromium", "chromium", True),
        ("lead", "particulate matter", True),
        ("mercury", "particulate matter", False),  # a vapour
        ("total TCDD", "2,3,7,8-TCDD", False),
    ],
)
@pytest.mark.parametrize("references", ["aa", "ab"])
def test_a_part_above_its_total(invented, part, total, found, references):
    tests = [{"pollutant": part, "kg_per_Mg": 3}, {"pollutant": total, "kg_per_Mg": 1}]
    out = invented([t | {"reference": name} for t, name in zip(tests, references, strict=True)])
    assert ("a part of" in out.factors[part, *LEAD[1:]]["caution"]) is found


@pytest.mark.parametrize(
    ("values", "expected"),
    [([1, 2, 3, 900], [{"t3"}]), ([1, 500], [{"t0", "t1"}]), ([1, 8, 60, 400], []), ([1, 50], [])],
)
def test_a_value_far_from_its_sisters(invented, values, expected):
    assert list(invented(values).found("far_from_sisters").values()) == expected


def test_a_far_new_value_casts_no_doubt_on_the_old_one(invented):
    out = invented([1, {"kg_per_Mg": 500, "origin": "report"}])
    assert [(f.check, f.record_id) for f in out.findings] == [("far_from_factor", "t1")]


def test_a_new_inlet_leaves_the_other_factors_alone(invented):
    new = {"kg_per_Mg": 0.2, "location": "inlet", "origin": "report"}
    old = [1.5, {"kg_per_Mg": 1, "location": "inlet"}]
    assert invented([*old, new]).factors[LEAD]["notes"] == invented(old).factors[LEAD]["notes"]
    alone = invented([1.5, new])
    assert not alone.factors[LEAD]["caution"]
    assert "venturi: 1.5 kg/Mg is above" in alone.factors[*LEAD[:2], "uncontrolled"]["caution"]


def test_medians_of_others_are_the_plain_ones():
    draw = random.Random(2)
    values, owners = [draw.randint(1, 9) for _ in range(31)], draw.choices("abcd", k=31)
    assert medians_of_others(values, owners) == {
        name: median(v for v, owner in zip(values, owners, strict=True) if owner != name)
        for name in "abcd"
    }


def test_new_tests_that_differ_from_the_old(invented):
    old, new = [1.0, 2.5, 4.0, 1.8], [0.11, 0.2, 0.08]
    p = stats.ttest_ind(*([math.log(v) for v in side] for side in (old, new)), equal_var=False)[1]
    assert welch(*([math.log(v) for v in side] for side in (old, new))) == pytest.approx(p)

    def run(values):
        return invented([*old, *({"kg_per_Mg": v, "origin": "report"} for v in values)])

    out = run(new)
    ((message, reached),) = out.found("new_differs_from_old").items()
    assert f"p = {p:.2g}" in message and reached == {"t4", "t5", "t6"}
    assert "3 new average 0.13 kg/Mg" in out.factors[LEAD]["caution"]
    assert not run([1.5, 3, 2]).found("new_differs_from_old")
    assert not run([0.1]).found("new_differs_from_old")


def test_tests_since_leaves_out_the_old_and_says_so_of_the_undated(invented):
    tests = [{"kg_per_Mg": 9, "year": 1999}, {"kg_per_Mg": 1, "year": 2000, "rating": "C"}]
    out = invented([*tests, {"kg_per_Mg": 5, "origin": "report"}], factors={"tests_since": 2000})
    assert out.factors[LEAD]["kg_per_Mg"] == 1
    assert [link["code"] for link in out.lineage.values()] == ["too_old", "", "too_old"]
    assert list(out.found("no_year").values()) == [{"t2"}]
    with pytest.raises(InputError, match=r"tests_since.*the latest test is from 2000"):
        invented(tests, factors={"tests_since": 2010})


@pytest.mark.parametrize(
    ("date", "citation", "year"),
    [
        ("2025-06-17", "Report of 2026", 2025),
        ("", "1990 Source Test Data, Project 6595, April 15, 1991.", 1990),
        ("", "EPA Contract No. 68-02-2015, [STAPPA/ALAPCO/05/27/86-No. 02], May 1983.", 1983),
        ("", "EEI Reference No. 1988. October 1992", 1992),
        ("", "Report 109", None),
    ],
)
def test_the_year_of_a_test(date, citation, year):
    assert year_of(date, citation) == year
