"""Reading an invented filing, with each trap that real ones hold."""

import pytest
from pytest import approx

from stackfactors.domain.category import Category
from stackfactors.domain.params import Params

GLASS = Params(category=Category(name="glass melting", activity="glass produced"))


def factors(found):
    assert not found.problems
    return {key: run["kg_per_Mg"] for key, run in found.runs.items()}


def named(rows, material, action="Fed"):
    rows.set("qryEFFactor", {"MATERIAL": material, "ACTION": action})
    cells = {"MATERIAL": material, "ACTION": action, "Process_Parameter": f"{material} {action}"}
    return rows.set("qryEFProcessParams", cells)


def test_the_example_is_what_its_generator_writes(root, invented):
    stored = (root / "examples/invented-filing/filing.xml").read_text("utf-8")
    assert stored == invented.xml(invented.filing())


def test_a_sound_filing_is_read_without_a_word(read, rows, kg_per_Mg, invented):
    found = read(rows)
    assert factors(found) == approx(kg_per_Mg, rel=0.005)
    assert not found.reading.remarks.findings
    lead, worked = found.runs["lead", "3"], invented.worked("3")
    assert lead["source"].endswith("filing.xml, qryEFEmis 13, EmissionValue")
    assert lead["isokinetic_percent"] == approx(worked["iso"], rel=0.002)
    assert lead["moisture_percent"] == approx(100 * worked["wet"], rel=0.002)
    assert found.runs["nitrogen oxides", "3"]["isokinetic_percent"] is None


@pytest.mark.parametrize(
    "absent",
    [
        ("qryEFEmis",),
        ("qryEFFactor",),
        ("qryEFEmis", "qryEFFactor", "qryEFCalcs", "tblRunLab"),
        ("tblRunPoints", "tblRunHeader", "tblRunDataITM", "tblLocation", "qryEFCalcs"),
    ],
)
def test_any_part_that_gives_a_result_is_enough(read, rows, kg_per_Mg, absent):
    rows.append(("tblMethodParams", {"Location": "Stack 1", "TestMethod": "Method 7E",
                                     "TargetPoll": "NOx"}))  # fmt: skip
    found = read(rows.without(*absent))
    assert factors(found) == approx(kg_per_Mg, rel=0.005)
    assert not found.warnings


def test_a_zero_is_what_could_not_be_computed(read, rows, kg_per_Mg):
    rows.set("qryEFFactor", {"EF": "0.00E+00"}).set("qryEFEmis", {"EmissionValue": 0})
    assert factors(read(rows)) == approx(kg_per_Mg, rel=0.002)
    found = read(rows.without("tblRunLab", "qryEFMass"))
    assert ("lead", "1") not in found.runs
    assert "has no result for Lead" in found.asked[0]


@pytest.mark.parametrize(("flag", "qualifier"), [("BDL", "<"), ("ADL", ""), (" ", "")])
def test_detection_flags(read, rows, flag, qualifier):
    found = read(rows.set("tblRunLab", {"Flag": flag}, Compound="Cadmium", RunNumber="2"))
    assert [key for key, run in found.runs.items() if run["qualifier"]] == [
        ("cadmium", "2")
    ] * bool(qualifier)


def test_run_numbers_that_are_names(read, rows, kg_per_Mg):
    for row in rows.where("qryEFEmis"):
        row["RunNumber"] = row["PollName"]
    found = read(rows)
    assert factors(found) == approx(kg_per_Mg, rel=0.005)
    assert len(found.asked) == 1 and "order of the runs" in found.asked[0]


def test_an_excluded_run_is_left_out_and_said(read, rows):
    found = read(rows.set("tblRunDataITM", {"Exclude": -1}, Run="2"))
    assert ("nitrogen oxides", "2") not in found.runs and ("lead", "2") in found.runs
    assert "excluded run 2 of Method 7E" in found.warnings[0]


def test_an_unknown_pollutant_is_asked_and_can_be_named(read, rows, kg_per_Mg):
    rows = rows.replaced("Lead", "Blei")
    assert '"Blei" is not read' in read(rows).asked[0]
    found = read(rows, answers=[{"words": "Blei", "means": "lead"}])
    assert factors(found) == approx(kg_per_Mg, rel=0.005) and not found.warnings


def test_a_flow_is_borrowed_only_with_a_question(read, rows, kg_per_Mg):
    rows.set("tblRunDataITM", {"Qsd": 0}).set("qryEFFactor", {"EF": 0}, Method="Method 7E")
    found = read(rows.set("qryEFEmis", {"EmissionValue": 0}, Method="Method 7E"))
    assert factors(found) == approx(kg_per_Mg, rel=0.005)
    assert [q.tests for q in found.reading.questions] == [(("nitrogen oxides", "outlet", ""),)]


def with_second(rows, name, **location):
    """A second place, whose catches and results are ten times the first's."""
    other = rows.replaced("Stack 1", name).without(
        "qryEFProcessParams", "tblRunDataITM", "tblCylInv"
    )
    for _, row in other:
        for column in {"EF", "EmissionValue", "Mass", "MassA"} & set(row):
            row[column] = f"{float(row[column]) * 10:.4g}"
    return rows + other.set("tblLocation", location)


def test_stacks_are_never_merged(read, rows, kg_per_Mg):
    rows = with_second(rows, "Stack 2")
    found = read(rows)
    assert not found.runs and '"Stack 1", "Stack 2"' in found.problems[0]
    assert found.reading.stacks == ["Stack 1", "Stack 2"]
    tenfold = {key: 10 * factor for key, factor in kg_per_Mg.items()}
    assert factors(read(rows, stack="stack 2")) == approx(tenfold, rel=0.005)
    assert "does not name one" in read(rows, stack="Stack").problems[0]


def test_an_inlet_is_read_with_its_own_outlet_only(read, rows, kg_per_Mg):
    found = read(with_second(rows, "Scrubber 1 Inlet", InletOutlet="Inlet"))
    assert factors(found) == approx(kg_per_Mg, rel=0.005) and not found.warnings
    assert sum(run["location"] == "inlet" for run in found.reading.runs) == 9
    assert "never merged" in read(with_second(rows, "Scrubber 2 Inlet")).problems[0]
    assert "filed as an outlet" in read(with_second(rows, "Scrubber Inlet")).asked[0]


@pytest.mark.parametrize(
    ("material", "action"),
    [("Natural Gas", "Burned"), ("Sludge", "Fed"), ("Dry Sludge Ash", "Produced"),
     ("Dry Sludge", "Hauled"), ("Material", "Processed")],
)  # fmt: skip
def test_a_rate_is_the_feed_only_if_the_analyst_says_so(read, rows, kg_per_Mg, material, action):
    found = read(named(rows, material, action))
    assert not found.runs and len(found.problems) == 1 and material in found.problems[0]
    found = read(rows, **found.reading.questions[0].offers[0].data)
    assert factors(found) == approx(kg_per_Mg, rel=0.005) and not found.warnings


def test_a_wet_feed_takes_its_solids(read, rows, kg_per_Mg):
    rows = named(rows, "Wet Sludge")
    assert "no solids" in read(rows).problems[0]
    solids = {"Process_Parameter": "Cake Solids", "Process_Parameter_Rate": "%/hr"}
    for run in (4, 5, 6):
        cells = solids | {"ProcessRunNumber": run, "Process_Parameter_Value": 25}
        rows.append(("qryEFProcessParams", cells))
    assert factors(read(rows)) == approx({k: 4 * v for k, v in kg_per_Mg.items()}, rel=0.005)


def test_the_activity_of_another_category(read, rows, kg_per_Mg):
    assert "not known to be the rate of glass" in read(rows, GLASS).problems[0]
    for words in (("Glass", "Pulled"), ("Material", "Processed")):
        assert factors(read(named(rows, *words), GLASS)) == approx(kg_per_Mg, rel=0.005)
    rows.set("qryEFProcessParams", {"Process_Parameter_Rate": "Million Btus/hr"})
    assert "only a mass" in read(rows, GLASS).problems[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE dataroot [<!ENTITY a "b">]><dataroot>&a;</dataroot>', "entities"),
        ("<dataroot>" + "<a>" * 5000 + "</a>" * 5000 + "</dataroot>", "nested"),
        ("<dataroot>\n<qryEFEmis><Location>", "line 2: the XML is damaged"),
        ("", "damaged"),
        ("<html><body/></html>", "no table of EPA's Electronic Reporting Tool"),
        ("<dataroot><tblTestPlan><FacName>A</FacName></tblTestPlan></dataroot>", "no results"),
    ],
    ids=["entity", "deep", "cut", "empty", "other", "no results"],
)
def test_what_is_no_filing_with_results_is_refused(cli, tmp_path, text, cause):
    (tmp_path / "a.xml").write_text(text)
    for command in ("check", "recompute"):
        result = cli(command, tmp_path / "a.xml")
        assert result.code == 2 and cause in result.err


def test_encodings_and_letter_case_do_not_matter(cli, rows, write):
    path = write(rows)
    text, plain = path.read_text(), cli("check", path).out
    path.write_bytes(
        text.replace("UTF-8", "UTF-16").replace("RunNumber", "RUNNUMBER").encode("utf-16")
    )
    assert cli("check", path).out == plain != ""


def test_other_xml_beside_a_results_table_does_not_stop_the_report(cli, root, tmp_path):
    for name in ("report.yaml", "summary.csv"):
        (tmp_path / name).write_bytes((root / "examples/invented-report" / name).read_bytes())
    (tmp_path / "metadata.xml").write_text("<submission/>")
    result = cli("check", tmp_path)
    assert result.code == 0 and "metadata.xml: the file is not used" in result.err


def test_a_metals_halves_add_up(read, rows, kg_per_Mg):
    for front in rows.where("tblRunLab", Compound="Lead"):
        back = front | {"Compound": "Lead - BH", "Mass": 20, "Flag": "BDL"}
        front |= {"Compound": "Lead (front half)", "Mass": round(front["Mass"] - 20, 1)}
        rows.append(("tblRunLab", back))
    found = read(rows.without("qryEFMass", "qryEFEmis", "qryEFFactor"))
    assert found.runs["lead", "1"]["kg_per_Mg"] == approx(kg_per_Mg["lead", "1"], rel=0.002)
    assert found.runs["lead", "1"]["qualifier"] == ""
    assert not read(rows.without("qryEFMass")).warnings
