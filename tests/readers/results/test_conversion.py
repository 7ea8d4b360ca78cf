import csv
import io

import pytest

from stackfactors.domain.schema import rows_of

FT3 = 0.3048**3
LB = 0.45359237
BASE = "Feed,dry Mg/h,2\nFlow,dscm/min,250\n"


def table(rows):
    return f"Outlet\nParameter,Units,Run 1\n{rows}\n"


def factor(read, rows):
    report = read(table(rows))
    assert report.errors == ""
    return report.runs[0]["kg_per_Mg"]


@pytest.mark.parametrize("layout", ["long.csv", "summary.csv"])
def test_the_example_gives_its_expected_file(cli, example, layout, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = cli("check", example / layout, "--format", "csv")
    got = list(csv.reader(io.StringIO(result.out)))
    wanted = list(csv.reader(io.StringIO((example / "expected.csv").read_text())))
    assert (result.code, result.err, got[0]) == (0, "", wanted[0])
    assert [(*r[:3], r[4]) for r in got] == [(*r[:3], r[4]) for r in wanted]
    assert [float(r[3]) for r in got[1:]] == pytest.approx([float(r[3]) for r in wanted[1:]], 1e-3)


# Section 4.3 of EPA's background document, for 9,850 dscfm, 7.4 % CO2 and 1.52 ton/hr.
EPA = "Feed,dry ton/hr,1.52\nFlow,dscfm,9850\nCO2,%,7.4\n"
CF = 7.4 * 9850 * 7.14e-4 / 1.52


def test_epa_formula_for_grains_at_12_percent_co2(read):
    ug_per_Mg = CF * (0.02 / 1e-10) * 0.05
    assert factor(read, EPA + "PM,gr/dscf @ 12% CO2,0.02") == pytest.approx(ug_per_Mg * 1e-9, 1e-3)


def test_epa_formula_for_ppm_at_12_percent_co2(read):
    lb_per_ton = 14.2 * (64.06 * 1.3e-8 * CF / 7.14e-4)
    assert factor(read, EPA + "SO2,ppmdv @ 12% CO2,14.2") == pytest.approx(lb_per_ton / 2, 3e-3)


@pytest.mark.parametrize(
    ("ours", "epas"),
    [
        ("Lead,ng/dscm @ 12% CO2,500", f"Lead,ng/dscm,{500 * 7.4 / 12}"),
        ("Lead,ng/dscf,500", f"Lead,ng/dscm,{500 * 35.31}"),
        ("SO2,mg/dscm @ 12% CO2,40", f"SO2,ppmdv @ 12% CO2,{40 * 1000 * 0.02404 / 64.06}"),
    ],
)
def test_epa_formulas_between_concentrations(read, ours, epas):
    assert factor(read, EPA + ours) == pytest.approx(factor(read, EPA + epas), 1e-3)


@pytest.mark.parametrize(
    ("rows", "kg_per_Mg"),
    [
        ("Lead,lb/ton,1", 0.5),
        ("Lead,lb/dry ton,1", 0.5),
        ("Lead,lbs per ton of dry sludge,1", 0.5),
        ("Lead,lb/tonne,1", LB),
        ("Lead,g/Mg,1", 1e-3),
        ("Lead,MG/MG,1", 1e-6),
        ("Lead,g/kg dry sludge,1", 1),
        ("Solids,%,25\nLead,lb/wet ton,1", 2),
        ("Feed,dry tons/hr,1\nLead,lb/hr,1", 0.5),
        ("Feed,dry tonnes/hr,1\nLead,lb/hr,1", LB),
        ("Feed,dry metric tons/day,24\nLead,g/s,1", 3.6),
        ("Feed,dtph,1\nLead,lb/day,24", 0.5),
        ("Feed,DRY MG/HR,1\nLead,MG/HR,1", 1e-6),
        ("Wet feed,lb/hr,8000\nTotal solids,%,25\nLead,lb/hr,1", 0.5),
        ("Feed (as fired),ton/hr,4\nSludge moisture,%,75\nLead,lb/hr,1", 0.5),
        (BASE + "Lead,μg/dscm,1000", 0.0075),
        (BASE + "Lead,gr/dscf,1", 0.0075 * 64.79891 / FT3),
        (BASE + "Lead,mg/Nm³,1", 0.0075 * 273.15 / 293.15),
        (BASE + "Lead,mg/dscm at 25°C,1", 0.0075 * 298.15 / 293.15),
        (BASE + "Moisture,%,20\nLead,mg/wscm,1", 0.0075 / 0.8),
        (BASE + "O2,%,15\nLead,mg/dscm corrected to 11% O2,1", 0.0075 * 5.9 / 9.9),
        (BASE + "O2,% wet,12\nMoisture,%,20\nLead,mg/dscm@11%O2,1", 0.0075 * 5.9 / 9.9),
        (BASE + "CO2,%,6\nLead,mg/dscm (12% CO2),1", 0.0075 / 2),
        (BASE + "NOx,ppmvd,1", 0.0075 * 46.006 / 24.055),
        (BASE + "Benzene,ppbv,1000", 0.0075 * 78.114 / 24.055),
        (BASE + "THC,ppm,1", 0.0075 * 44.097 / 24.055),
        (BASE + "THC,ppmvd as methane,1", 0.0075 * 16.043 / 24.055),
        (BASE + "THC (as carbon)\nConcentration,ppm,1", 0.0075 * 12.011 / 24.055),
        (BASE + "Moisture,%,20\nTHC,ppmvw,1", 0.0075 * 44.097 / 24.055 / 0.8),
        ("Feed,dry t/h,2\nFlow,Nm3/h,15000\nLead,mg/Nm3,1", 0.0075),
        ("Feed,dry t/h,2\nFlow,scfm,1000\nMoisture,%,20\nLead,mg/dscf,1", 800 * 60e-6 / 2),
        (
            "Feed,dry t/h,2\nFlow,acfm,1000\nMoisture,%,20\nStack temperature,°F,200\n"
            "Stack pressure,in. Hg,28.5\nLead,mg/dscf,1",
            800 * (527.67 / 659.67) * (28.5 / 29.9213) * 60e-6 / 2,
        ),
        (
            "Feed,dry t/h,2\nActual flow,m3/h,1000\nMoisture,%,20\nGas temperature,C,80\n"
            "Barometric pressure,kPa,100\nStatic pressure,in. H2O,-4\nLead,mg/dscm,1",
            800 * (293.15 / 353.15) * ((100 - 4 * 0.2488) / 101.325) * 1e-6 / 2,
        ),
    ],
)
def test_units(read, rows, kg_per_Mg):
    assert factor(read, rows) == pytest.approx(kg_per_Mg, 1e-4)


def test_a_mass_rate_gives_a_concentration_at_7_percent_o2(read):
    (run,) = read(table(BASE + "O2,%,13.95\nCO,kg/h,15")).runs
    assert run["mg_per_dscm_at_7_o2"] == pytest.approx(2000)
    assert run["ppm_at_7_o2"] == pytest.approx(2000 * 24.055 / 28.01, 1e-4)


def homologues(*values):
    names = ("TCDD", "PeCDD", "HxCDD", "HpCDD", "OCDD")
    return "".join(f"Total {name},kg/Mg,{v}\n" for name, v in zip(names, values, strict=False))


@pytest.mark.parametrize(
    ("values", "total"),
    [
        ((1, 2, 3, 4, 5), [(15, "")]),
        ((1, "<2", 3, 4, 5), [(14, "")]),
        (("<1", "<2", "<3", "<4", "<5"), [(15, "<")]),
        (("ND",) * 5, [(None, "ND")]),
        ((1, "ND", 3, 4, 5), []),
        ((1, 2, 3, 4), []),
    ],
)
def test_a_total_needs_all_five_homologues(read, values, total):
    runs = read(table(homologues(*values))).runs
    assert [
        (r["kg_per_Mg"], r["qualifier"]) for r in runs if r["pollutant"] == "total CDD"
    ] == total


@pytest.mark.parametrize(("printed", "warns"), [(13, False), (15, False), (25, True)])
def test_a_printed_total_is_checked(read, printed, warns):
    report = read(table(homologues(1, "<2", 3, 4, 5) + f"Total PCDD,kg/Mg,{printed}"))
    assert report.values["total CDD", "outlet", "1"] == 14
    assert ("disagrees with the sum" in report.warnings) == warns


def test_teq_from_all_17_congeners(read, curated):
    names = [row["name"] for row in rows_of(curated["pollutants"]) if row["tef"] > 0]
    rows = [f'"{name}",kg/Mg,{"<1" if name == "2,3,7,8-TCDD" else 1}\n' for name in names]
    # The 17 factors of WHO 2005 add up to 3.1606, and that of 2,3,7,8-TCDD is 1.
    assert read(table("".join(rows))).values["dioxin TEQ", "outlet", "1"] == pytest.approx(2.6606)
    assert ("dioxin TEQ", "outlet", "1") not in read(table("".join(rows[1:]))).values


@pytest.mark.parametrize(
    ("row", "more", "taken"),
    [
        ("Dioxin TEQ,ng/dscm", "", False),
        ("Total PCDD/PCDF,ng I-TEQ/dscm", "", False),
        ("Total PCDD,ng TEQ/dscm", "", False),
        ('"2,3,7,8-TCDF",ng TEQ/dscm', "", False),
        ('Toxic equivalents\n"2,3,7,8-TCDF",ng/dscm', "", False),
        ("Total TEQ (WHO 2005),ng/dscm", "", True),
        ("Total TEQ,ng TEQ/dscm", "labels: {Total TEQ: dioxin TEQ}", True),
    ],
)
def test_a_printed_teq_needs_its_scheme(read, row, more, taken):
    report = read(table(f"{BASE}Lead,g/h,1\n{row},1"), more)
    assert report.errors == ""
    assert [run["pollutant"] for run in report.runs] == ["lead"] + ["dioxin TEQ"] * taken
    assert taken or report.warnings or report.notes
