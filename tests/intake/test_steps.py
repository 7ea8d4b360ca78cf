"""The description, the preview and the run."""

import re
import shutil

import pytest

import stackfactors
from analyst import Analyst
from stackfactors.intake.axis import LogAxis


def rating(page):
    return page.all("aside")[0].text


def test_the_plants_are_known_before_the_first_run(workspace, analyst, results):
    shutil.rmtree(workspace / "curated")
    analyst.drop("a.csv", results)
    plants = analyst.go("describe").all("datalist", id="field-facility-list")[0].all("option")
    assert "Metro Plant, St. Paul, MN" in {option.attributes["value"] for option in plants}


def test_the_form_offers_the_known_plants_furnaces_and_devices(analyst, results, vocabulary):
    analyst.drop("a.csv", results)
    page = analyst.go("describe")

    def offered(element):
        return {option.attributes["value"] for option in element.all("option")} - {""}

    assert "Metro Plant, St. Paul, MN" in offered(page.all("datalist", id="field-facility-list")[0])
    assert offered(page.all("select", name="furnace")[0]) == set(vocabulary.furnaces.rows)
    assert offered(page.all("select", name="control")[1]) == set(vocabulary.devices.rows)
    assert (
        "others of Metro Plant, St. Paul"
        in analyst.describe(facility="metro plant st paul mn").text
    )


def test_the_rating_follows_the_evidence_and_says_why(analyst, results):
    analyst.drop("a.csv", results)
    assert "when you have answered: Plant Furnace" in rating(analyst.go("describe"))
    assert rating(analyst.describe()).startswith("Rating A ")
    assert re.match(
        "Rating C .*an untested method", rating(analyst.describe(**{"evidence.method": "untested"}))
    )
    assert "assigned_reason together" in rating(analyst.describe(assigned_rating="B"))
    assert re.match(
        "Rating B .*Seen on site", rating(analyst.describe(assigned_reason="Seen on site"))
    )
    ticked = {"evidence.biased": ["", "true"]}
    assert re.match("Rating Rejected .*favour a result", rating(analyst.describe(**ticked)))
    assert rating(analyst.describe(**{"evidence.biased": ""})).startswith("Rating B ")


def test_a_wrong_answer_is_refused_beside_its_field(analyst, results):
    analyst.drop("a.csv", results)
    (hint,) = analyst.describe(date="03/04/2024").all(id="field-date-hint")
    assert "2024-03-04 or 2024-04-03" in hint.text


def test_devices_after_none_or_a_gap_are_dropped(analyst):
    for sent, kept in (
        (["uncontrolled", "venturi"], "uncontrolled"),
        (["cyclone", "", "venturi"], "cyclone"),
    ):
        analyst.describe(control=sent)
        assert analyst.desk.draft("109").data()["control"] == kept


def test_the_axis_gives_each_decade_the_same_length():
    axis = LogAxis([0.002, 0.0, float("nan"), 0.7], 0, 300)
    assert axis.ticks == pytest.approx([0.001, 0.01, 0.1, 1])
    assert [axis(value) for value in (0.001, 0.01, 0.1 * 10**0.5)] == [0, 100, 250]


def test_the_preview_warns_of_a_test_that_is_far_from_its_factor(analyst, results):
    analyst.drop("a.csv", results.replace("0.040,0.048,0.056", "40,48,56"))  # 12 kg/Mg
    analyst.describe()
    (lead,) = analyst.go("preview").all("section", "effect")
    assert "the mean of EPA's tests" in " ".join(p.text for p in lead.all("p", "caution"))


def test_a_new_workspace_of_another_category_from_its_first_report_to_a_second_version(tmp_path):
    stackfactors.init(
        root := tmp_path / "glass", category="glass melting", activity="glass produced"
    )
    analyst = Analyst(root, "1")
    table = "Outlet\nParameter,Units,Run 1,Run 2\nTirée,Mg/hr,10,10\nLead,kg/hr,1.0,3.0\n"

    def previewed():
        return [number.text for line in analyst.go("preview").all("dd") for number in line.all("b")]

    pages = [analyst.go("/"), analyst.drop("a.csv", table), analyst.choose("Tirée")]
    (offered,) = analyst.page.all("datalist", id="means-row")
    assert offered.all("option", value="glass produced")
    pages.append(analyst.press("Set the role", of="row", means="glass produced"))
    pages.append(analyst.describe(furnace="glass melting", control="uncontrolled"))
    assert previewed() == ["none", "0.2", "0.2"]
    pages += [analyst.page, analyst.go("save"), analyst.press("Save and run")]
    assert re.search("Reports: 1 added.* with the factors before this run", analyst.page.text)
    assert not any("sludge" in page.text for page in pages)

    analyst.drop("a.csv", table.replace("3.0", "5.0"))
    assert previewed() == ["0.2", "0.3", "0.3"]  # its earlier self is no second test
    assert len(analyst.page.all("svg", "strip")[0].all("circle")) == 0


def test_a_filing_fills_in_the_facts_and_only_proposes_the_evidence(analyst, root):
    analyst.drop("filing.xml", (root / "examples/invented-filing/filing.xml").read_bytes())
    page = analyst.go("describe")
    assert "suggests “Yes”" in page.all(id="field-evidence.process_data-hint")[0].text
    analyst.describe(facility="My own name", furnace="", control="", **{"evidence.method": ""})
    analyst.post("describe/filing")
    data = analyst.desk.draft("109").data()
    assert [data[key] for key in ("facility", "furnace", "control", "date")] == [
        "My own name",
        "multiple hearth",
        "venturi/impingement",
        "2025-06-17",
    ]
    assert not data["evidence"].get("method")
