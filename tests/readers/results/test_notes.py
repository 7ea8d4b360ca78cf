"""Sentences over, under and between tables. All numbers are invented."""

import pytest

# 100 dscm/min over 2 Mg/h makes 1 mg/dscm 3 g/Mg. At 13.95 % O2, correcting to 7 % doubles it.
TABLE = """Parameter,Units,Run 1,Run 2
Feed,dry Mg/h,2,2
Flow,dscm/min,100,100
O2,%,13.95,13.95
"""
LEAD = f"Table 1. Outlet\n{TABLE}Lead,mg/dscm,1,1\n"
ZINC = f"Table 2. Outlet\n{TABLE}Zinc,mg/dscm,1,1\n"
MEASURED, CORRECTED = pytest.approx(0.003, 1e-3), pytest.approx(0.0015, 1e-3)


def first(report, pollutant="lead"):
    assert report.errors == ""
    return report.values[pollutant, "outlet", "1"]


@pytest.mark.parametrize(
    "text",
    [
        LEAD + "ND = not detected\nSource: Invented report 10-3\nPrepared by the laboratory",
        LEAD + "Prepared by:,AB,10/21/2024\nChecked by:,CD,10/22/2024",
        LEAD + "Note: the furnace was operated at 11% O2.",
        LEAD + "Results are not corrected to 7% O2.",
        LEAD + "Note: concentrations have not been adjusted to 7% O2.",
        LEAD + "The emission standards are 80 mg/dscm at 7% O2.",
        LEAD + "Note: mg/dscm @ 7% O2 = milligrams per dry standard cubic meter",
        LEAD + "Note: 1 Mg = 1 metric ton. Moisture is on a wet basis.",
        LEAD.replace("Lead", "Lead*") + "* Not corrected to 7% O2",
        LEAD.replace("Outlet", "Outlet (not corrected to 7% O2)"),
    ],
)
def test_an_ordinary_note_changes_nothing(read, text):
    report = read(text)
    assert (first(report), report.warnings) == (MEASURED, "")


@pytest.mark.parametrize(
    "text",
    [
        LEAD + "All concentrations are at standard conditions and corrected to 7% O2.",
        LEAD + "Note: Results are corrected to 7% O2 for comparison with the permit limit.",
        LEAD + "Lead corrected to 7% O2",
        LEAD + "Metals concentrations are corrected to 7% O2, dry basis.",
        LEAD + "Concentrations are in mg/dscm corrected to 7% O₂",
        LEAD.replace("Lead", "Lead*") + "* Corrected to 7% O2 for comparison with the limit",
        LEAD.replace("Outlet", "Outlet permit test (dry standard at 7% O2)"),
        LEAD.replace("Outlet", "Outlet results at 7% O2 and permit limits"),
    ],
)
def test_a_plain_correction_holds(read, text):
    assert first(read(text)) == CORRECTED


def test_where_shown_corrects_only_what_shows_it(read):
    note = "Note: results corrected to 7% O2 where shown"
    report = read(LEAD + note)
    assert (first(report), "no unit shows" in report.warnings) == (MEASURED, True)
    report = read(f"{LEAD}Zinc,mg/dscm @ 7% O2,1,1\n{note}")
    assert (first(report), first(report, "zinc"), report.warnings) == (MEASURED, CORRECTED, "")


@pytest.mark.parametrize("start", ["Note: c", "C"])
def test_a_note_between_tables_is_for_the_one_above(read, start):
    note = f"{start}oncentrations are corrected to 7% O2.\n"
    report = read(LEAD + note + ZINC)
    assert (first(report), first(report, "zinc")) == (CORRECTED, MEASURED)
    assert "zinc is taken as uncorrected" in report.warnings
    report = read(LEAD + note + ZINC + note.replace("7%", "13.95%"))
    assert (first(report), first(report, "zinc"), report.warnings) == (CORRECTED, MEASURED, "")


def test_a_note_at_the_top_or_the_end_is_for_all_tables(read):
    note = "Note: all concentrations are corrected to 7% O2.\n"
    for report in (read(note + LEAD + ZINC), read(LEAD + ZINC + note)):
        assert (first(report), first(report, "zinc")) == (CORRECTED, CORRECTED)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LEAD + "Results corrected to 7% O2 are in Appendix B.", "names a correction"),
        ("Results corrected to 7% O2 are in Appendix B.\n" + LEAD, "names a correction"),
        (LEAD + "Results are given as measured and at 7% O2.", "names a correction"),
        (LEAD + "All results except NOx are corrected to 7% O2.", "names a correction"),
        (LEAD.replace("Outlet", "Outlet limits and results at 7% O2"), "names a correction"),
        (LEAD + "THC,ppm,9,9\nTHC was measured on a wet basis.", "has no moisture"),
        (LEAD + "Zinc,g/Mg,9,9\nNote: factors are per Mg of wet sludge.", "has no solids"),
        (LEAD.replace("Mg/h", "ton/h") + "Note: tons are metric tons.", "says metric tons"),
        (LEAD + "Sludge analysis\nSolids,%,25,25\nMetals\nZinc,mg/kg,9,9", "feed or emitted"),
        (LEAD + "The inlet had a leak.\n" + ZINC.replace("Outlet", "Zinc"), "inlet or the"),
        (f"Outlet\n{TABLE}Scrubber water\nZinc,lb/hr,1,1", 'no results; "Zinc" is not used'),
    ],
)
def test_what_may_be_meant_in_two_ways_is_refused(read, text, message):
    assert message in read(text).errors


def test_a_title_that_includes_a_share_keeps_the_whole(read):
    text = LEAD.replace("Outlet", "Outlet metals including hexavalent chromium")
    assert first(read(text.replace("Lead", "Chromium")), "chromium") == MEASURED


def test_a_hedged_title_or_a_denied_place_does_not_hold_for_the_rows(read):
    report = read(LEAD.replace("Outlet", "Outlet (corrected to 7% O2 where shown)"))
    assert (first(report), "no unit shows" in report.warnings) == (MEASURED, True)
    report = read(LEAD.replace("Table 1. Outlet", "The inlet was not tested."))
    assert (first(report), "taken as the outlet" in report.warnings) == (MEASURED, True)


@pytest.mark.parametrize("note", ["Lead is in ug/dscm.", "Note: lead was not detected in Run 2."])
def test_a_note_that_the_rows_contradict_is_shown(read, note):
    report = read(LEAD + note)
    assert (first(report), f'"{note}"' in report.warnings) == (MEASURED, True)


def test_footnotes_may_share_a_line(read):
    text = LEAD.replace("1,1", "1 (a),1 (b)") + "(a) Analyzed twice. (b) Not detected."
    assert [run["qualifier"] for run in read(text).runs] == ["", "<"]


def test_a_label_settles_whether_a_metal_is_in_the_sludge(read):
    rows = "Sludge analysis\nSolids,%,25,25\nMetals\nZinc in sludge,mg/kg,900,900\n"
    assert first(read(f"{LEAD}{rows}Zinc emissions,mg/kg,3,3"), "zinc") == MEASURED
