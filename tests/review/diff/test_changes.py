import pytest

from stackfactors.domain.tables.factors import EFFICIENCIES
from stackfactors.domain.tables.findings import FINDINGS
from stackfactors.domain.tables.regressions import REGRESSION_POINTS, REGRESSIONS
from stackfactors.review.diff.changes import Diff
from stackfactors.review.diff.page import to_html
from stackfactors.review.diff.sections import to_markdown

LEAD = ("lead", "multiple hearth", "venturi")


def of(pollutant, value, **more):
    return {"pollutant": pollutant, "kg_per_Mg": value, **more}


def test_equal_tables_have_no_change(tables):
    diff = Diff(tables(a=1, b=3), tables(a=1, b=3))
    assert diff.frame().empty
    assert "Nothing changed" in to_markdown(diff)


def test_a_dioxin_ranks_by_its_relative_change(tables):
    before = {"a": of("particulate matter", 50), "b": of("total TCDD", 2e-12)}
    added = {"c": of("particulate matter", 60), "d": of("total TCDD", 6e-12)}
    text = to_markdown(Diff(tables(**before), tables(**before, **added)))
    dioxin, dust = text.index("| 2e-12 | 4e-12 | +100 % |"), text.index("| 50 | 55 | +10 % |")
    assert dioxin < dust
    assert "record d:1 added (reference d, 6e-12 kg/Mg)" in text


def test_a_correction_is_named(tables):
    after = tables(a=of("lead", 0.3, correction="the twin gives 0.30"), b=1)
    (cause,) = Diff(tables(a=0.03, b=1), after).causes[LEAD]
    assert cause == "record a:1 kg_per_Mg 0.03 → 0.3, by the correction: the twin gives 0.30"
    edited = tables(a=of("lead", 3, correction="the twin gives 0.30"), b=1)
    assert "by the correction" in Diff(after, edited).causes[LEAD][0]


def test_only_the_parameter_that_acted_is_named(tables):
    tests = {"a": 1, "b": of("lead", 3, rating="C")}
    changed = {"method": "as-published", "checks": {"process_value_ratio": 9}}
    causes = Diff(tables(**tests), tables(changed, **tests)).causes[LEAD]
    assert causes[0] == "parameter method ap42 → as-published"
    assert causes[1].startswith("record b:1 now counts (was rule 2")
    assert len(causes) == 2


def test_weighting_is_named_though_no_record_changed(tables):
    tests = {"a": 1, "b": of("lead", 3, facility="Plant a"), "c": 8}
    diff = Diff(tables(**tests), tables({"weighting": "facility"}, **tests))
    assert diff.factors[0].relative("kg_per_Mg") == pytest.approx(5 / 4 - 1)
    assert diff.causes[LEAD] == ["parameter weighting test → facility"]


def test_a_rejected_report_shows_why_and_takes_its_factor_away(tables):
    rejected = of("zinc", 2, status="rejected", reason="duplicate")
    text = to_markdown(Diff(tables(a=1, b=of("zinc", 2)), tables(a=1, b=rejected)))
    assert "accepted → rejected | none → duplicate" in text
    assert "record b:1 left out (rule 1" in text.split("## Factors removed")[1]


def test_a_record_that_does_not_count_is_not_blamed(tables):
    causes = Diff(tables(a=1), tables(a=1, b=3, c=of("lead", 9, rating="D"))).causes[LEAD]
    assert causes == ["record b:1 added (reference b, 3 kg/Mg)"]


def test_a_change_from_zero_comes_first(tables):
    diff = Diff(tables(a=1, z=of("zinc", 0)), tables(a=9, z=of("zinc", 1e-9)))
    assert [change.key[0] for change in diff.factors] == ["zinc", "lead"]
    assert "from zero" in to_html(diff)


def test_a_carried_factor_that_is_replaced_comes_before_every_table(tables):
    before = tables(a=1)
    before["factors"]["origin"] = "carried"
    head = to_markdown(Diff(before, tables(b=4))).split("##")[0]
    assert "**Caution:** lead, multiple hearth, venturi" in head
    assert "old tests are lost and are not in it" in head


def test_intervals_efficiencies_and_regressions_are_shown(tables):
    def side(percent, a, /, **tests):
        train = dict(zip(("pollutant", "furnace", "control"), LEAD, strict=True))
        train |= {"efficiency_percent": percent, "min_percent": 1, "max_percent": 99}
        fit = {"id": "thc_co", "status": "refitted", "n": 2, "a": a, "b": 1, "form": "power"}
        points = [
            {"id": "thc_co", "x": x, "y": a * x, "record_ids": str(x), "facility": "P"}
            for x in (1, 2)
        ]
        return tables(**tests) | {
            "efficiencies": EFFICIENCIES.frame([train | {"n_pairs": 2, "record_ids": "x"}]),
            "regressions": REGRESSIONS.frame([fit | {"author": "ours", "y": "THC"}]),
            "regression_points": REGRESSION_POINTS.frame(points),
        }

    diff = Diff(side(80, 2, a=2, b=2), side(60, 3, a=2, b=2, c=2))
    text = to_markdown(diff)
    assert "efficiency_percent 80 → 60 (-25 %)" in text
    assert "| thc_co | refitted | 2 | 2 → 3 |" in text
    row = text.split("## Intervals")[1].splitlines()[4].split(" | ")
    assert all(" → " in cell for cell in row[3:7]) and row[7] == "none → 2"
    assert "Fit before and after: thc_co" in to_html(diff)


def test_a_finding_that_only_moved_is_not_new(tables):
    def side(*sources):
        rows = ({"check": "twin", "severity": "note", "source": s, "message": "m"} for s in sources)
        return tables(a=1) | {"findings": FINDINGS.frame(rows)}

    before = side("t.txt:10", "r.csv, row 4, column C")
    assert Diff(before, side("t.txt:12", "r.csv, row 5, column D")).findings == []
    more = Diff(before, side("t.txt:12", "t.txt:30", "s.csv, row 4, column C")).findings
    assert sorted((c.kind, c.row["source"][0]) for c in more) == [
        ("added", "s"),
        ("added", "t"),
        ("removed", "r"),
    ]


def test_users_text_stays_text(tables):
    hostile = "<script>alert(1)</script> | x"
    diff = Diff(tables(a=1), tables(a=1, b=of(hostile, 2, facility=hostile)), hostile)
    assert r"\<script\>alert(1)\</script\> \| x" in to_markdown(diff)
    page = to_html(diff)
    assert "<script" not in to_markdown(diff).replace(r"\<", "") + page
    assert "<svg" in page
    assert page == to_html(diff)


def test_a_parameter_is_named_whatever_the_reasons_say(tables):
    tests = {"a": 1, "b": of("lead", 3, condition="low CO")}
    changed = {"factors": {"footnoted_conditions": [], "drop_outliers": True}}
    before = tables(**tests)
    before["lineage"]["reason"] = before["lineage"]["reason"].str.replace("rule 4", "an outlier")
    causes = Diff(before, tables(changed, **tests)).causes[LEAD]
    assert [cause.split()[1] for cause in causes] == ["factors.footnoted_conditions", "b:1"]

    before["lineage"] = before["lineage"].drop(columns="code")  # as the first release wrote it
    causes = Diff(before, tables(changed, **tests)).causes[LEAD]
    assert any("factors.footnoted_conditions" in cause for cause in causes)


def test_a_finding_about_several_records_is_one_change(tables):
    finding = {"check": "question", "severity": "warning", "source": "r.csv", "message": "m"}
    rows = FINDINGS.frame(finding | {"record_id": name} for name in ("a:1", "b:1"))
    after = tables(a=1, b=2) | {"findings": rows}
    assert len(Diff(after | {"findings": FINDINGS.frame()}, after).findings) == 1
    old = FINDINGS.frame([finding]).drop(columns="record_id")
    assert Diff(after | {"findings": old}, after).findings == []
