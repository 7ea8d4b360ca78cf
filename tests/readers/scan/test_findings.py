"""Doubts about EPA's records: on invented rows, and the known slips of the real tables."""

import pytest

from readers.scan.small import read_small
from stackfactors.methods.reconciliation.scan_findings import record_findings
from stackfactors.methods.reconciliation.size_findings import size_findings


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("|0.01 (0.03)|", []),  # 0.014 rounds to both
        ("|0.01 (0.04)|", [("twins_disagree", "warning")]),
        ("|151.4 (300.8)|", [("twins_disagree", "note")]),
        ("8.2 (16.4)|0.6 (0.13)|92.2", [("twins_disagree", "note")]),  # the efficiency vouches
        ("0.04 (0.08)|0.03 (0.05)|32.8", []),  # 0.040 and 0.027 would give it
        ("4.686 (9.372)|0.107 (0.214)|99.7", [("wrong_efficiency", "note")]),
        ("1.0 (2.0)|2.0 (4.0)|", [("outlet_above_inlet", "warning")]),
        ("1 (2)|1.2 (2.4)|", [("outlet_above_inlet", "note")]),
        ("|0 (0)|", [("zero_value", "warning")]),
    ],
)
def test_one_row(tmp_path, vocabulary, cells, expected):
    scan = read_small(tmp_path, vocabulary, [f"1,a|{cells}"], cells.count("("))
    assert [f[:2] for f in record_findings(scan.records, vocabulary)] == expected


def test_a_slip_of_unit_is_far_from_its_report_and_a_dirty_plant_is_not(scan, vocabulary):
    def far(records):
        findings = record_findings(records, vocabulary)
        return [f.message for f in findings if f.check == "far_from_report"]

    # Reference 87 has 0.46 kg/Mg of lead beside under 0.01 of every other metal.
    assert any(m.startswith("lead, outlet of reference 87") for m in far(scan.records))
    dirty = [
        r | {"kg_per_Mg": r["kg_per_Mg"] * 1000} if r["reference"] == "39" else r
        for r in scan.records
    ]
    assert not any("reference 39:" in message for message in far(dirty))


def test_sizes_against_table_4_1(scan):
    findings = size_findings(scan.sizes, scan.records)
    totals = [f.message for f in findings if f.check == "size_total_disagrees"]
    # 34n has 0.29 lb/ton at 100 %, and 5.00 lb/ton in Table 4-1. Reference 21 agrees with itself.
    assert any("34n" in message and "imply 0.145" in message for message in totals)
    assert not any("reference 21" in finding.message for finding in findings)


def test_a_wrong_mass_among_the_cuts(scan):
    slip = {"english": "1.526", "kg_per_Mg": 0.763}
    points = [p | slip if p["english"] == "1.26" else p for p in scan.sizes]
    (finding,) = (f for f in size_findings(points, []) if f.check == "size_mass_disagrees")
    assert float(finding.message.split()[-1]) == pytest.approx(0.139 * 9.10, abs=0.01)
