"""Bad input, plant lists and output files. Every plant here is invented."""

import json

import openpyxl
import pytest
from pytest import approx

SLUDGE = {
    "method": "sludge",
    "furnace": "multiple hearth",
    "control": "venturi",
    "throughput": "1000 dry tonne/year",
}
NPI = {"method": "npi", "waste": "sludge"}
REFUSE = {"method": "refuse", "furnace": "RDF", "throughput": "1000 wet t/yr"}


def monitored(flow="1 Nm3/s", copper="1 mg/Nm3", **stack):
    data = {"flow": flow, "concentrations": {"copper": copper}, **stack}
    return {"hours_per_year": 8000, "monitoring": data}


@pytest.mark.parametrize(
    ("answers", "said"),
    [
        ({"furnace": "kiln"}, "fluidized bed"),
        (REFUSE | {"furnace": "fluidized bed"}, "mass burn waterwall"),
        (NPI | {"waste": "tyres"}, "biomedical waste"),
        ({"control": "venturi/magnet"}, "fabric filter"),
        ({"control": None}, "Write uncontrolled"),
        ({"method": "guess"}, "'refuse'"),
        ({"throughput": "1000 tonne/year"}, "wet or dry"),
        ({"throughput": "1000"}, "12000 dry tonne/year"),
        ({"throughput": "1000 dry tons/year"}, "tonne or short ton"),
        ({"throughput": "1000 dry mt/year"}, "tonne, Mg, short ton"),
        ({"throughput": "1000 dry mg/year"}, "tonne, Mg, short ton"),
        ({"throughput": "1000 dry tonne"}, "/year"),
        ({"throughput": "1000 wet tonne/year"}, "solids"),
        ({"throughput": "1,5 dry tonne/year"}, "decimal point"),
        ({"throughput": "-5 dry tonne/year"}, "negative"),
        ({"throughput": "1e400 dry tonne/year"}, "line 5"),
        ({"throughput": "2 dry tonne/hour"}, "hours_per_year"),
        ({"throughput": "2 dry tonne/day", "hours_per_year": 8000}, "days_per_year"),
        ({"hours_per_year": 9000}, "8784"),
        ({"solids": "20 %", "moisture": "70 %"}, "Keep one"),
        ({"efficiency": {"lead": "101 %"}}, "0 to 100 %"),
        ({"efficiency": {"lead": "-1 %"}}, "0 to 100 %"),
        ({"efficiency": {"lead": "0.9"}}, "0 to 100 %"),
        ({"efficiency": "150 %"}, "0 to 100 %"),
        ({"efficiency": {"leed": "90 %"}}, "lead"),
        ({"efficiency": {"lead": "90 %", "Pb": "80 %"}}, "given twice"),
        ({"efficiency": {"mercury": "90 %"}}, "no uncontrolled"),
        ({"heating_value": "5000 Btu/lb"}, "use method refuse"),
        (REFUSE | {"throughput": "1000 dry t/yr"}, "per wet Mg"),
        (REFUSE | {"concentrations": {"HCl": "5 ppmvd"}}, "reference_oxygen"),
        (REFUSE | {"concentrations": {"lead": "5 ppmvd"}, "reference_oxygen": "7%"}, "weight"),
        (REFUSE | {"furnace": "trench wood", "heating_value": "9 MJ/kg"}, "no heating value"),
        (NPI | {"mass_balance": {"zinc": {"feed": "5 mg/kg dry"}}}, "to_air"),
        (NPI | {"mass_balance": {"lead": {"feed": "5 mg/kg"}}}, "per dry mass"),
        (
            NPI
            | {"ash": "900 dry t/yr"}
            | {"mass_balance": {"lead": {"feed": "5 ppm dry", "ash": "9 ppm dry"}}},
            "the ash holds 8.1 kg",
        ),
        (NPI | {"category_1": {"acetone": {"used": "11 t/yr"}}}, "halogenated"),
        (monitored(flow="1 m3/s"), "Nm3 (normal)"),
        (monitored(flow="1 scm/s"), "standard_temperature"),
        (monitored(flow="1 acm/s"), "temperature"),
        (monitored(flow="1 acm/s", temperature="60 C", pressure="0.2 kPa"), "not gauge"),
        (monitored(flow="1 scm/s", standard_temperature="298 C"), "0 to 25 °C"),
        (monitored(copper="1 mg/Nm3 dry"), "wet or dry"),
        (monitored(copper="1 mg/Nm3 at 7 % O2"), "reference_oxygen"),
        (monitored(oxygen="21 %", reference_oxygen="7 %"), "air itself"),
        (monitored() | {"efficiency": {"copper": "90 %"}}, "after any control"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(run, answers, said):
    result = run(**SLUDGE | answers)
    assert (result.code, result.out) == (2, "")
    assert "plant.yaml" in result.err
    assert said in result.err


def test_outside_a_workspace(cli, root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = cli("estimate", root / "examples/estimates/sludge.yaml")
    assert result.code == 2
    assert "stackfactors init" in result.err
    assert "stackfactors run" in result.err


@pytest.mark.parametrize("style", ["table", "json"])
def test_every_example_prints(cli, root, monkeypatch, style):
    monkeypatch.chdir(root)
    for example in sorted((root / "examples/estimates").iterdir()):
        result = cli("estimate", example, "--format", style)
        assert result.code == 0, result.err
        assert "pollutant" in result.out
        assert "nan" not in result.out.split()


def test_a_list_gives_each_plant(run):
    rows = {(r["plant"], r["pollutant"]): r for r in run("invented-plants.csv").rows}
    assert len(rows) == 12
    assert float(rows["Invented Harbour", "lead"]["kg_per_year"]) == approx(9000 * 0.22 * 0.005)
    assert "80 %" in rows["Invented South", "sulfur dioxide"]["method"]


def test_a_list_with_a_title_semicolons_and_decimal_commas(run, tmp_path):
    path = tmp_path / "list.csv"
    text = (
        "Invented plants\n\nFacility;Method;Waste;Control;Throughput (t/yr);Basis;Solids %;Notes\n"
        "Süd;NPI;sludge;None;1.000,5;wet;20;checked\n"
    )
    path.write_text(text, encoding="cp1252")
    assert run(path).per_year["lead"] == approx(1000.5 * 0.2 * 0.05)
    path.write_text(text.replace("1.000,5", "1.000"), encoding="cp1252")
    assert "row 4, column E" in run(path).err


def test_a_list_with_a_row_of_units_or_of_totals(run, tmp_path):
    path = tmp_path / "list.csv"
    text = "plant,method,waste,control,throughput,solids\n,,,,(wet tonne/year),%\n"
    text += "A,npi,sludge,none,1000,\uff12\uff10\n"  # 20, in full-width digits
    path.write_text(text, encoding="utf-8")
    assert run(path).per_year["lead"] == approx(1000 * 0.2 * 0.05)
    path.write_text(f"{text}Total,,,,1000,\n", encoding="utf-8")
    assert "row 4, column A: a row of totals is no plant" in run(path).err


def test_every_bad_row_of_a_list_is_named(run, tmp_path):
    path = tmp_path / "list.csv"
    header = "plant,method,furnace,control,throughput"
    path.write_text(f"{header}\nA,sludge,kiln,ESP,5 dry t/yr\nB,sludge,MHF,ESP,5 t/yr\n")
    result = run(path)
    assert result.code == 2
    assert "row 2, column C" in result.err
    assert "row 3, column E" in result.err
    path.write_text(f"{header},solid\nA,sludge,MHF,ESP,5 dry t/yr,20 %\n")
    assert 'unknown column "solid"' in run(path).err


def test_excel_in_and_out(cli, root, tmp_path, monkeypatch):
    monkeypatch.chdir(root)
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Plant", "Method", "Waste", "Control", "Wet throughput (t/yr)", "Solids"])
    sheet.append(["=1+1", "npi", "sludge", "none", 4000, 0.25])
    sheet["A2"].data_type, sheet["F2"].number_format = "s", "0%"
    book.save(tmp_path / "list.xlsx")
    for name in ("out.xlsx", "out.json"):
        assert cli("estimate", tmp_path / "list.xlsx", "--output", tmp_path / name).code == 0
    written = openpyxl.load_workbook(tmp_path / "out.xlsx")
    rows = {row[0].value: row for row in written["Estimate"].iter_rows()}
    assert rows["lead"][2].value == approx(50)
    assert (rows["lead"][3].value, rows["lead"][3].data_type) == ("=1+1", "s")
    assert rows["fluoride compounds"][2].value is None
    assert "1999" in str(list(written["Notes"].values))
    lines = {row["pollutant"]: row for row in json.loads((tmp_path / "out.json").read_bytes())}
    assert lines["total CDD/CDF"]["kg_per_Mg"] == 4.65e-6
    again = cli("estimate", tmp_path / "list.xlsx", "--output", tmp_path / "list.xlsx")
    assert (again.code, "overwrite" in again.err) == (2, True)


def test_a_numbered_plant_is_no_comment_and_a_fraction_warns(run, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(
        "# Invented, plant, method\nplant,method,waste,control,throughput,solids (%)\n"
        "# 1,npi,sludge,none,4000 wet t/yr,0.25\n"
    )
    result = run(path)
    assert result.lines["lead"]["plant"] == "# 1"
    assert "0.25 %, not 25 %" in result.err
