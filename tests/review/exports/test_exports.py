"""The files for other tools. Quoted factors are from EPA's Tables 4-56 to 4-58."""

import csv
import json
import math
import os
import re
import shutil
import subprocess
import sys

import frictionless
import openpyxl
import pytest
from markdown_it import MarkdownIt

from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.review.curves import regressions
from stackfactors.review.exports import dvc_plots, webfire
from stackfactors.stages.publish import STAGE


def webfire_rows(folder):
    with (folder / "curated/webfire.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_a_second_run_gives_the_same_bytes(published, root, tmp_path):
    shutil.copytree(published / "curated", tmp_path / "curated")
    for name in STAGE.writes:
        (tmp_path / name).unlink(missing_ok=True)
    shutil.copy(root / "params.yaml", tmp_path)
    (tmp_path / "matplotlibrc").write_text("font.size: 30\ntext.usetex: True\n")
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    command = [sys.executable, "-m", "stackfactors", "stage", "publish"]
    subprocess.run(command, cwd=tmp_path, env=elsewhere, check=True)
    for name in STAGE.writes:
        assert (tmp_path / name).read_bytes() == (published / name).read_bytes(), name
    assert (published / "build/report.html").stat().st_size < 5_000_000


def test_the_data_package_validates(published):
    report = frictionless.validate(published / "curated/datapackage.json")
    assert report.flatten(["type", "message"]) == []
    assert {task.name for task in report.tasks} == {*CURATED_TABLES, "webfire"}


def test_the_data_package_catches_an_edit(published, tmp_path):
    shutil.copytree(published / "curated", tmp_path, dirs_exist_ok=True)
    factors = tmp_path / "factors.csv"
    factors.write_bytes(factors.read_bytes().replace(b"\nlead,", b"\nplumbum,", 1))
    report = frictionless.Package(tmp_path / "datapackage.json").validate(name="factors")
    assert {kind for (kind,) in report.flatten(["type"])} == {"hash-count", "foreign-key"}


def test_a_bad_list_of_sources_is_refused(workspace, cli):
    (workspace / "raw/sources.yaml").write_text("sources:\n  - id: a\n    titel: b\n")
    result = cli("stage", "curate")
    assert result.code == 2
    assert "raw/sources.yaml, line 3" in result.err


def test_the_workbook_holds_every_factor_as_a_number(published, curated):
    book = openpyxl.load_workbook(published / "build/factors.xlsx")
    found = {}
    for furnace in ("multiple hearth", "fluidized bed", "electric infrared"):
        trains, units, *rows = book[furnace.capitalize()].values
        assert units[2:5] == ("kg/Mg", "lb/ton", "Rating")
        for row in rows:
            for i in range(2, len(row), 3):
                if row[i] is not None:
                    found[row[0], furnace, trains[i].lower()] = (*row[i : i + 2], row[i + 2] or "")
    assert found == {
        (f.pollutant, f.furnace, f.control.lower()): (f.kg_per_Mg, f.lb_per_ton, f.rating)
        for f in curated["factors"].itertuples()
    }
    assert ("methylene chloride", "75-09-2") in [row[:2] for row in book["Multiple hearth"].values]
    for name in ("factors", "records", "references", "lineage"):
        assert book[name.capitalize()].max_row == len(curated[name]) + 1
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in book.worksheets[1:])


@pytest.mark.parametrize(
    ("table", "pollutant", "control", "printed"),
    [
        ("4-56", "Particulate matter", "Cyclone/impingement", "0.404"),
        ("4-56", "Lead", "Cyclone", "0.03"),
        ("4-57", "2,3,7,8-TCDD", "Cyclone/venturi/impingement", "0.263"),
        ("4-58", "1,1,1-trichloroethane", "Cyclone/impingement", "1.94"),
    ],
)
def test_markdown_tables_use_epas_units(published, table, pollutant, control, printed):
    text = (published / f"curated/table-{table}.md").read_text("utf-8")
    block = text.split(f"**{pollutant}**")[1].split("*Multiple hearth*")[1]
    value = re.search(rf"&emsp;{control} \| (\S+)", block)[1]
    assert round(float(value), len(printed.partition(".")[2])) == float(printed)


def test_every_factor_is_in_one_markdown_table(published, curated):
    texts = [path.read_text("utf-8") for path in published.glob("curated/table-*.md")]
    assert "".join(texts).count("&emsp;") == len(curated["factors"])


def test_webfire_codes(published, curated):
    rows = webfire_rows(published)
    assert [float(row["FACTOR"]) for row in rows] == curated["factors"]["lb_per_ton"].tolist()
    by_name = {(row["POLLUTANT"], row["APPLICABILITY"]): row for row in rows}
    lead = by_name["Lead", "Furnace: multiple hearth. Control: cyclone/venturi."]
    assert (lead["SCC"], lead["NEI_POLLUTANT_CODE"]) == ("50100802", "7439921")
    assert (lead["CAS"], lead["UNIT"], lead["MEASURE"]) == ("7439-92-1", "Lb", "Tons")
    assert [lead[f"CONTROLCODE_{slot}"] for slot in (1, 2, 3)] == ["", "53", ""]
    zinc = by_name["Zinc", "Furnace: multiple hearth. Control: uncontrolled."]
    assert (zinc["NEI_POLLUTANT_CODE"], zinc["CONTROLCODE_1"]) == ("", "0")


def test_webfire_keeps_a_train_longer_than_its_slots(curated):
    train = "cyclone/venturi/impingement/WESP/afterburner/fabric filter"
    factors = curated["factors"][:1].assign(control=train, rating="", lb_per_ton=39.0)
    [row] = webfire.webfire({**curated, "factors": factors}).to_dict("records")
    assert train in row["APPLICABILITY"]
    assert (row["FACTOR"], row["FORMULA"], row["QUALITY"]) == ("3.90E+01", "FACTOR", "U")


def test_awkward_names_stay_text(awkward):
    folder, names = awkward
    book = openpyxl.load_workbook(folder / "build/factors.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {names["script"], names["formula"], "<r>a & b</r>"} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}

    exported = {text for row in webfire_rows(folder) for text in row.values()}
    assert f"'{names['formula']}" in exported
    assert not [text for text in exported if text.startswith("=")]

    text = (folder / "curated/table-4-58.md").read_text("utf-8")
    page = MarkdownIt("commonmark").enable("table").render(text)
    assert "<script" not in page
    assert "<td>=SUM(1) | *a*</td>" in page

    for path in dvc_plots.PATHS:
        assert "</script" not in (folder / path).read_text("utf-8")


def test_plot_data_follows_niessens_curves_and_epas_table(published, curated):
    curves = {fit.row["id"]: fit.niessen for fit in regressions(curated)}
    # His equations for NOx and for cadmium, which he gives above 1400 °F only.
    assert curves["nox_temperature"][0] == pytest.approx((1200, 2114 - 3518.4 + 1578.24))
    assert curves["enrichment_cd"][0] == pytest.approx((1400, math.exp(126.58 / 122.039)))
    pairs = json.loads((published / "build/plots/published.json").read_text("utf-8"))
    [dust] = [
        p for p in pairs if p["factor"] == "particulate matter, multiple hearth, uncontrolled"
    ]
    assert dust["published"] == 52.5
    assert all(pair["derived"] > 0 for pair in pairs)
