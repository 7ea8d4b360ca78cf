"""From `new --from` to a diff, with an invented filing."""

import re
import shutil

import yaml
from pytest import approx

import stackfactors


def test_a_filing_goes_from_new_to_a_diff(cli, workspace, rows, write, kg_per_Mg):
    private = {"FacPOC": "Zed Quux", "TestPlanTitle": "Zed Quux", "Comments": "call 555-0199"}
    for _, row in rows:
        row |= private
    before = shutil.copytree(workspace / "curated", workspace.parent / "before")
    assert cli("new", "200", "--from", write(rows)).code == 0
    path = workspace / "raw/reports/200/report.yaml"
    text = path.read_text("utf-8")
    report = yaml.safe_load(text)
    assert [str(report[key]) for key in ("facility", "unit", "furnace", "control", "date")] == [
        "Invented Valley Treatment Works", "Stack 1", "multiple hearth", "venturi/impingement",
        "2025-06-17",
    ]  # fmt: skip
    assert cli("check", path.parent).code == 2  # until the evidence is confirmed
    path.write_text(re.sub(r"# Proposed: (\w+),.*\n( *\w+:)", r"\n\2 \1", text), "utf-8")
    assert "accepted with rating A" in cli("check", path.parent).err
    assert cli("run").code == 0
    tables = stackfactors.load(workspace)
    runs = tables["runs"].merge(tables["records"][["record_id", "pollutant"]])
    got = {(r.pollutant, r.run): r.kg_per_Mg for r in runs.itertuples()}
    assert got == approx(kg_per_Mg, rel=0.005)
    assert "cadmium" in cli("diff", before).out
    for file in (path, *(workspace / "curated").rglob("*.*")):
        assert not re.search(b"Quux|555-0199", file.read_bytes()), file


def test_what_is_not_known_is_left_to_the_analyst(cli, workspace, rows, write):
    rows.set("qryEFControls", {"APCDName": "MIST ELIMINATOR", "ControlCode": 14}, ControlCode=115)
    rows.set("tblQAQAns", {"Answer": "No"}, QID=48).set("qryEFFacility", {"Facility": "A: #1"})
    path = write(rows + rows.replaced("Stack 1", "Stack 2"))
    text = (stackfactors.new(200, source=path) / "report.yaml").read_text("utf-8")
    report = yaml.safe_load(text)
    assert [report[key] for key in ("facility", "stack", "control")] == ["A: #1", None, None]
    assert "Stack 1; Stack 2" in text and "lacks MIST ELIMINATOR" in text
    assert "false, since the checklist says no to: laboratory report" in text
    chosen = stackfactors.new(201, source=path, stack="stack 2") / "report.yaml"
    assert yaml.safe_load(chosen.read_text("utf-8"))["stack"] == "Stack 2"


def test_a_refused_file_leaves_no_folder(cli, workspace, rows, write):
    plan = write([pair for pair in rows if pair[0] == "tblTestPlan"], "plan.xml")
    for arguments in ([plan], ["missing.xml"], [write(rows), "--stack", "Stack 9"]):
        assert cli("new", "200", "--from", *arguments).code == 2
        assert not (workspace / "raw/reports/200").exists()
