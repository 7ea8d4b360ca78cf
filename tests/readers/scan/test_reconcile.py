"""Published factors against their records. Expected sums are worked from EPA's tables."""

import json

import pandas as pd
import pytest

from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import FACTOR_KEY
from stackfactors.domain.tables.scan import SCAN_RECORDS
from stackfactors.methods.reconciliation.causes import Case, chance_of_a_fit, explain_difference
from stackfactors.methods.reconciliation.reconcile import matches, recompute, reconcile
from stackfactors.review.doubts import each_once

MH = "multiple hearth"


@pytest.fixture(scope="module")
def rows(curated):
    return {tuple(row[k] for k in FACTOR_KEY): row for row in rows_of(curated["reconciliation"])}


def test_at_least_405_match_and_the_rest_are_explained(curated, rows):
    assert sum(row["status"] == "match" for row in rows.values()) >= 405
    assert all(row["explanation"] for row in rows.values() if row["status"] != "match")
    published = {tuple(row[k] for k in FACTOR_KEY) for row in rows_of(curated["published"])}
    assert {key for key, row in rows.items() if row["status"] != "unpublished"} == published


@pytest.mark.parametrize(
    ("pollutant", "control", "status", "said"),
    [
        ("sulfur dioxide", "venturi", "match", ""),
        ("chromium", "venturi", "differs", "= 0.055. Consistent with a slipped decimal point"),
        ("tetrachloroethane", "venturi", "differs", "counted too: (2.2 + 21.4) / 2 = 11.8"),
        ("hydrogen chloride", "venturi", "differs", "printed as C or D left out: 0.014"),
        ("gold", "ESP", "differs", "inlet and outlet mistaken for each other: 0.009"),
        ("beryllium", "uncontrolled", "differs", "(0.008 + 0.04 + 0.4) / 3 = 0.1493"),
        ("iron", "venturi/impingement", "differs", "= 47.6. No cause was found"),
        ("particulate matter", "venturi/impingement", "differs", "17 tests printed as A alone"),
        ("cadmium", "cyclone", "no_records", "carried"),
        ("acetaldehyde", "impingement", "no_records", "under cyclone/impingement"),
        ("iron", "venturi", "unpublished", "reference 95"),
    ],
)
def test_known_cases(rows, pollutant, control, status, said):
    row = rows[pollutant, MH, control]
    assert row["status"] == status
    assert said in row["explanation"]


@pytest.mark.parametrize(
    ("printed", "g_per_Mg", "expected"),
    [("0.25", 0.26, True), ("0.25", 0.261, False), ("0.250", 0.26, False), ("1,500", 1515, True),
     ("1,500", 1516, False)],
)  # fmt: skip
def test_a_match_is_one_last_digit_or_one_percent(printed, g_per_Mg, expected):
    assert matches({"metric": printed, "unit": "g/Mg"}, g_per_Mg / 1000, 1) is expected


@pytest.mark.parametrize(
    ("printed", "said"),
    [
        ("8.0", "English value taken as metric: 4 × 2 = 8"),
        ("1.5", "9 of reference 9 left out: (1 + 2) / 2 = 1.5; one test was picked"),
        ("5", "No cause was found"),  # leaving 2 out would fit, but one digit proves nothing
    ],
)
def test_causes_on_invented_tests(printed, said):
    same = {"location": "outlet", "pair_id": "", "printed_rating": "A", "record_id": ""}
    tests = [same | {"reference": str(value), "kg_per_Mg": value} for value in (1, 2, 9)]
    published = {"metric": printed, "unit": "kg/Mg", "judgement": ""}
    assert said in explain_difference(Case(published, tests, [], []))


def test_a_cause_that_would_fit_a_made_up_figure_says_so(rows):
    weak = [(name, "uncontrolled") for name in ("arsenic", "chromium", "nickel")]
    weak += [(name, "venturi/impingement") for name in ("chromium", "lead")]
    for pollutant, control in weak:
        assert "weak evidence: by chance" in rows[pollutant, MH, control]["explanation"]
    assert "chance" not in rows["tetrachloroethane", MH, "venturi"]["explanation"]


def test_the_chance_is_the_share_of_nearby_figures_that_some_cause_fits():
    # Within 10 % of 4.0 lie 3.6 to 3.9 and 4.1 to 4.4. 3.76 is cut to 3.7 or rounded to 3.8.
    assert chance_of_a_fit([3.76, 4.01, 4.42, 9.0], "4.0") == 3 / 8


def test_a_new_report_does_not_move_it(curated, scan, vocabulary):
    records = curated["records"]
    new = records.head(50).assign(origin="report", record_id=lambda f: f["record_id"] + "x")
    more = pd.concat([records, new.assign(kg_per_Mg=99.0)])
    scanned, references = SCAN_RECORDS.frame(scan.records), curated["references"]
    before, after = (
        reconcile(curated["published"], recompute(frame, references, scanned, vocabulary), 1)
        for frame in (records, more)
    )
    pd.testing.assert_frame_equal(before, after)


def test_metrics_count_the_tables(root, curated):
    metrics = json.loads((root / "curated/metrics.json").read_text())
    assert all(type(n) is int for group in metrics.values() for n in group.values())
    assert metrics["records"]["total"] == len(curated["records"])
    assert sum(metrics["findings"].values()) == len(each_once(curated["findings"]))
    assert metrics["factors"]["derived"] + metrics["factors"]["carried"] == len(curated["factors"])
    checks = set(curated["findings"]["check"])
    assert {"twins_disagree", "rating_conflict", "outlier", "published_differs"} <= checks
