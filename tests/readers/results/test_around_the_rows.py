"""What headings, footnotes and a typist's short cuts do to a row. All numbers are invented."""

import pytest

from stackfactors.domain.params import Params
from stackfactors.sources.report_folder import read_lone_file
from stackfactors.workspace.folder import Workspace

# 100 dscm/min over 2 Mg/h makes 1 mg/dscm 3 g/Mg. At 13.95 % O2, correcting to 7 % doubles it.
TOP = """Table 1. Outlet
Parameter,Units,Run 1,Run 2
Feed,dry Mg/h,2,2
Flow,dscm/min,100,100
O2,%,13.95,13.95
"""
HEAD = "Parameter,Units,Run 1,Run 2\n"
LEAD = "Lead,mg/dscm,1,2\n"
LONG = "pollutant,run,location,"
DSCFM = 100 / 0.3048**3 / 1000  # thousands
ONLY_LEAD = pytest.approx({("lead", "outlet", "1"): 0.003, ("lead", "outlet", "2"): 0.006}, 1e-3)


@pytest.mark.parametrize(
    "text",
    [
        TOP + "Lead,10^-3 lb/ton,6,12",
        TOP + "Lead,10⁻³ lb/ton,6,12",
        TOP + "Lead,E-03 kg/hr,6,12",
        TOP + "Lead,kg/hr x 10-3,6,12",
        TOP + "Lead,10-3 g/dscm @ 7% O2,2,4",
        TOP + "Lead (x 10-3),lb/ton,6,12",
        TOP + "Lead (lb/ton × 10⁻³),,6,12",
        TOP + "Emission rates (x 10-3 kg/hr)\nLead,,6,12",
        "Table 1. Outlet lb/ton E-03\n" + HEAD + "Lead,,6,12",
        "Table 10-3 lb/ton at the outlet\n" + HEAD + "Lead,,0.006,0.012",
        "Outlet\nMetal,Run 1,Run 2\n,10-3 lb/ton,10-3 lb/ton\nLead,6,12",
        LONG + "value (10^-3 lb/ton)\nlead,1,outlet,6\nlead,2,outlet,12",
        *(
            TOP.replace("dscm/min,100,100", f"{unit},{DSCFM},{DSCFM}") + LEAD
            for unit in ("1000 dscfm", "10³ dscfm", "kdscfm", "dscfm x 1000")
        ),
        TOP.replace("dry Mg/h", "dry kg/h x 1000") + LEAD,
    ],
)
def test_a_power_of_ten_scales_its_unit(read, text):
    assert read(text).values == ONLY_LEAD


@pytest.mark.parametrize(
    "text",
    [
        TOP + 'Permit limit,g/Mg,90,90\nLead,"""",3,6',
        LONG + "value,unit\nlead,1,outlet,3,g/Mg\n〃,2,ditto,6,''",
        TOP + '"Lead, g/Mg (lb/ton)",,3 (0.006),6 (0.012)',
        TOP + "Lead (bias corrected),mg/dscm,1,2",
        TOP + "Lead*,mg/dscm,2,4\nLead*,g/h,6,12\n* Corrected to 7% O2.",
        TOP + "In g/dscm\nLead (a),,1,2\n(a) Lead is in mg/dscm.",
        TOP + "Solids,%,25,25\nFactors per Mg of wet sludge\nLead,g/Mg,0.75,1.5",
        "Outlet\nMetal,Units,Run 1,Run 2,Run 3*\nLead,g/Mg,3,6,9\n* Voided after a leak.",
        TOP + "Lead feed rate,lb/hr,1,2\nLead in sludge,lb/hr,1,2\n" + LEAD,
        TOP.replace("Feed,dry ", "Feed*,") + LEAD + "* Dry basis.",
        *(
            TOP.replace("Outlet", f"{title} at the outlet") + "Lead,g/h,6,12"
            for title in ("Emission limits vs. results", "Metals with sludge", "1000 lb/hr furnace")
        ),
        TOP + "Polymer feed rate,lb/hr,20,21\n" + LEAD,
        TOP.replace("Outlet", "Outlet mg/dscm") + "Lead,,1,2\nRemoval (%)\nZinc,,95,96",
        TOP.replace("Outlet", "Outlet mg/dscm") + "Lead,,1,2\nLaboratory (µg)\nZinc,,95,96",
        TOP + LEAD + "Table 2. Biosolids analytical results\n" + HEAD + "Zinc,mg/kg,900,950",
        TOP + LEAD + "Table 2. In-stack detection limits\n" + HEAD + "Zinc,mg/dscm,1,1",
    ],
)
def test_short_cuts_and_neighbours_leave_the_same_result(read, text):
    report = read(text)
    assert (report.errors, report.values) == ("", ONLY_LEAD)


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("Metals feed rates", "Zinc,lb/hr"),
        ("Metals in bottom ash", "Zinc,mg/kg"),
        ("Scrubber water", "Zinc,lb/hr"),
        ("Condensable (Method 202)", "Particulate,lb/hr"),
        ("PM10 results", "Particulate,lb/hr"),
        ("Hexavalent chromium", "Chromium,lb/hr"),
    ],
)
def test_other_matter_is_no_emission_unless_its_heading_is_ignored(read, heading, row):
    text = f"{TOP}{LEAD}{heading}\n{row},1,2"
    report = read(text)
    assert report.values == ONLY_LEAD
    assert f'under "{heading}"' in report.warnings
    assert len(read(text, f"ignore: [{heading}]\n").values) == 4


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Lead,lb/hr x 1000,6,12", "Write 10^3 lb/hr or 10^-3 lb/hr"),
        ("Rates (x 10-3)\nLead,lb/hr,6,12", 'unclear what "Rates (x 10-3)" means'),
        ("Rates (10^-3 lb/hr)\nLead,lb/hr,6,12", "unclear what"),
        ("Lead,lb/hr,6,12\nNote: all rates are x 10-3.", "a power of ten that no unit has"),
        ("In mg/dscm\nConcentration (?g/dscm)\nLead,,1,2", "unclear what"),
        ("In mg/dscm\nEmission rate (oz/hr)\nLead,,1,2", "lead has no unit"),
        ("In mg/dscm\nGas composition (%)\nLead,,1,2", "lead has no unit"),
        ("Lead,ìg/dscm,1,2", "may have been µ"),
    ],
)
def test_what_cannot_be_applied_is_refused(read, rows, message):
    assert message in read(TOP + rows).errors


@pytest.mark.parametrize("rows", ["THC*,ppmvd,9,9\n* Reported as methane.",
                                  "THC,ppmvd,9,9\nNote: hydrocarbons are as methane.",
                                  "Hydrocarbons as methane\nTHC,ppmvd,9,9"])  # fmt: skip
def test_a_heading_or_footnote_says_what_hydrocarbons_weigh_as(read, rows):
    assert read(TOP + rows).runs[0]["kg_per_Mg"] == pytest.approx(9 * 16.043 / 24.055 * 0.003, 1e-3)


def test_a_cut_size_is_a_share_in_the_released_vocabulary_too(root, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text(f"{TOP}{LEAD}PM10 results\nParticulate,lb/hr,1,2")
    old = Workspace(root / "tests/workspace/format-1").vocabulary
    assert {run["pollutant"] for run in read_lone_file(path, old, Params()).runs} == {"lead"}


def test_a_gas_under_a_heading_of_sludge_is_not_in_the_sludge(read):
    value = read(TOP + "Sludge data\nCO,ppm,9,9").runs[0]["kg_per_Mg"]
    assert value == pytest.approx(9 * 28.01 / 24.055 * 0.003, 1e-3)


@pytest.mark.parametrize(
    ("mark", "note"),
    [
        ("*", "* Not detected."),
        (" a", "a Below the detection limit."),
        ("†", "† ND; the limit is shown."),
    ],
)
def test_a_footnote_marks_a_non_detect_in_its_own_table(read, mark, note):
    later = f"Table 2. Outlet\n{HEAD}Zinc,g/Mg,1{mark},2\n{note.split()[0]} Analyzed twice."
    report = read(f"{TOP}Lead,mg/dscm,1{mark},2\n{note}\n{later}")
    assert [run["qualifier"] for run in report.runs] == ["<", "", "", ""]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Lead,g/Mg,3*,6\n* One fraction was below detection.", 'on "3" is not understood'),
        (
            HEAD.replace("2", "2*") + "Lead,g/Mg,3,6\n* A first try was aborted.",
            'on "Run 2" is not understood',
        ),
        ("Lead,g/Mg,3,6\nNote: Run 2 was voided.", "run 2 is used, but a note says"),
    ],
)
def test_a_doubtful_note_is_shown(read, rows, message):
    report = read(TOP + rows)
    assert (report.values, message in report.warnings) == (ONLY_LEAD, True)


@pytest.mark.parametrize("encoding", ["shift_jis", "gbk", "big5", "euc_kr", "cp1253"])
def test_a_mu_of_another_code_page_is_refused(read, encoding):
    errors = read((TOP + "Concentration (μg/dscm)\nLead,,1,2").encode(encoding)).errors
    assert "line 6: the text is neither UTF-8 nor Windows-1252" in errors


def test_cyrillic_is_refused_and_western_accents_are_not(read):
    assert "Save it as UTF-8" in read(f"Долина\n{TOP}{LEAD}".encode("cp1251")).errors
    assert read(f"Estação “Größe” – 20 °C\n{TOP}{LEAD}".encode("cp1252")).values == ONLY_LEAD
