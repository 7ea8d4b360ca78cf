"""Doubts from the raw files to every output, with the invented report and a revision of it."""

import json
import shutil

import openpyxl
import pandas as pd
import pytest

import stackfactors
from stackfactors.domain.errors import InputError
from stackfactors.domain.tables.common import FACTOR_KEY

MH, VI = "multiple hearth", "venturi/impingement"


@pytest.fixture(scope="module")
def folder(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("travel")
    shutil.copytree(root / "raw", folder / "raw")
    shutil.copy(root / "params.yaml", folder)
    example = root / "examples/invented-report"
    results, facts = (
        (example / name).read_text("utf-8") for name in ("summary.csv", "report.yaml")
    )
    reports = {
        "first": (results, facts),
        "revised": (
            results.replace("2.10,2.04,2.15,2.10", "2.31,2.02,2.20,2.18"),
            facts.replace('unit: "1"', "unit: No. 1").replace("10-08", "10-09"),
        ),
        "other-unit": (
            results.replace("2.10,2.04,2.15,2.10", "1.52,1.80,1.61,1.64"),
            facts.replace('unit: "1"', 'unit: "2"'),
        ),
    }
    for name, texts in reports.items():
        (folder / "raw/reports" / name).mkdir()
        for file, text in zip(("summary.csv", "report.yaml"), texts, strict=True):
            (folder / "raw/reports" / name / file).write_text(text, "utf-8")
    stackfactors.run(folder)
    return folder


def test_a_revised_report_is_a_caution_on_its_factors_and_a_line_of_the_diff(folder, root):
    tables = stackfactors.load(folder)
    found = (
        tables["findings"].query("check == 'same_test'").merge(tables["records"], on="record_id")
    )
    assert set(found["reference"]) == {"revised"} and set(found["year"]) == {2024}
    said = "Reference revised has the same plant, unit and date as reference first"
    factors = tables["factors"].set_index(list(FACTOR_KEY))
    assert said in factors["caution"]["particulate matter", MH, VI]
    assert f"particulate matter, {MH}, {VI}: {said}" in repr(stackfactors.diff(root, folder))


def test_new_reports_change_the_cautions_of_their_own_factors_only(folder, curated):
    after = stackfactors.load(folder)["factors"].merge(curated["factors"], on=list(FACTOR_KEY))
    changed = after[after["caution_x"] != after["caution_y"]]
    assert set(changed["pollutant"]) == {"particulate matter", "nickel", "nitrogen oxides"}
    assert len(changed) == 3


def test_a_caution_and_its_evidence_reach_every_output(folder):
    said, evidence = "probably about 40 times too low", "zinc 1.54 and 53.4 g/Mg"
    text = stackfactors.explain("zinc", MH, folder=folder)
    assert "CAUTION: The fabric filter of reference 91" in text and evidence in text
    assert "Note: " in text
    for name in ("curated/table-4-58.md", "curated/webfire.csv", "build/report.html"):
        assert said in (folder / name).read_text("utf-8"), name
    assert json.dumps(evidence)[1:-1] in (folder / "build/report.html").read_text("utf-8")
    book = openpyxl.load_workbook(folder / "build/factors.xlsx")
    comments = [c.comment.text for row in book["Multiple hearth"] for c in row if c.comment]
    assert sum(said in comment for comment in comments) == 25
    assert any(evidence in str(row) for row in book["Doubts"].values)


def test_another_category_records_doubts_about_its_list_of_tests(tmp_path):
    rows = [(name, f"Plant {name}", "kiln", "none", "lead", value, "g/Mg", "A")
            for name, value in (("a", 1), ("b", 3), ("c", 2000))]  # fmt: skip
    names = ["reference", "facility", "process", "control", "pollutant", "value", "unit", "rating"]
    pd.DataFrame(rows, columns=names).to_csv(tmp_path / "invented.csv", index=False)
    folder = tmp_path / "lime"
    stackfactors.init(folder, category="lime", activity="lime", tests=tmp_path / "invented.csv")
    entry = "{id: c, action: exclude, doubt: It is in mg., evidence: Invented., records: [%s]}"
    doubts = folder / "raw/doubts.yaml"
    doubts.write_text(f"doubts: [{entry % '{reference: c, process: kiln, value: 2000}'}]")
    stackfactors.run(folder)
    (factor,) = stackfactors.load(folder)["factors"].itertuples()
    assert factor.kg_per_Mg == 0.002 and factor.caution.startswith("It is in mg.")
    doubts.write_text(f"doubts: [{entry % '{reference: c, value: 200}'}]")
    with pytest.raises(InputError, match=r"raw/doubts.yaml, line 1.*stale doubt"):
        stackfactors.run(folder)
