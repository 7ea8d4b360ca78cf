"""Nothing in raw/ changes before Save, and nobody's work is overwritten or lost."""

import pytest

from analyst import Analyst
from folders import contents, differing
from stackfactors.intake.steps import save


@pytest.fixture(autouse=True)
def without_the_run(monkeypatch):
    """test_browser.py runs the pipeline. Here the diff is of the tables against themselves."""
    from stackfactors.commands.diff import diff

    monkeypatch.setattr(save, "run_and_compare", lambda w, _: diff(w.root, w.root))


def test_raw_changes_only_at_save(analyst, workspace, results):
    before = contents(workspace / "raw")
    analyst.drop("Firm's résumé (1).csv", results)
    analyst.describe()
    assert "Firm's résumé (1).csv is new" in analyst.go("save").text
    assert contents(workspace / "raw") == before
    analyst.press("Save and run")
    after = contents(workspace / "raw")
    assert differing(before, after) == [
        "reports/109/Firm's résumé (1).csv",
        "reports/109/report.yaml",
    ]
    assert after["reports/109/Firm's résumé (1).csv"] == results.encode()


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_saved_file_keeps_its_comments_and_its_spelling(analyst, saved, line_end):
    text = (saved / "report.yaml").read_text().replace("\n", line_end)
    (saved / "report.yaml").write_bytes(text.encode())
    analyst.describe(**{"evidence.method": "untested"})  # the rest as the form shows it
    analyst.post("save")
    assert (saved / "report.yaml").read_bytes().decode() == text.replace("sound", "untested")


def test_a_file_that_changed_meanwhile_is_not_overwritten(analyst, saved):
    analyst.describe(title="Ours")
    theirs = (saved / "report.yaml").read_text() + "date: 2024-10-08  # from the cover\n"
    (saved / "report.yaml").write_text(theirs)
    analyst.post("save")
    assert (analyst.status, (saved / "report.yaml").read_text()) == (409, theirs)

    analyst.go("save")
    analyst.press("Take in their changes")
    analyst.post("save")
    assert (saved / "report.yaml").read_text() == theirs + "title: Ours\n"


def test_results_that_changed_meanwhile_are_seen_before_saving(analyst, saved, results):
    analyst.describe(title="Ours")
    (saved / "results.csv").write_text(results.replace("0.040", "0.080"))
    assert "changed results.csv" in analyst.post("save").text
    analyst.post("catch-up")
    assert analyst.values == {"lead, outlet": ["0.02", "0.012", "0.014"]}


def test_a_new_report_does_not_overwrite_one_that_took_its_id(analyst, workspace, results):
    analyst.drop("a.csv", results)
    analyst.describe()
    (folder := workspace / "raw/reports/109").mkdir()
    (folder / "report.yaml").write_text("title: Theirs\n")
    analyst.post("save")
    assert (analyst.status, contents(folder)) == (409, {"report.yaml": b"title: Theirs\n"})


def test_a_report_that_is_only_looked_at_follows_its_files(analyst, saved, results):
    analyst.go("read")
    (saved / "results.csv").write_text(results.replace("0.040", "0.080"))
    assert "Someone else" not in analyst.go("read").text
    assert analyst.values["lead, outlet"][0] == "0.02"


def test_a_draft_outlasts_the_server_until_it_is_discarded(analyst, workspace, results):
    analyst.drop("a.csv", results)
    analyst.describe()
    later = Analyst(workspace)
    assert "109 Invented Works a.csv not saved yet" in later.go("/").text
    assert later.page.all("input", id="new-id")[0].attributes["value"] == "110"
    later.go("save")
    assert "109" not in later.press("Discard").all("main")[0].text.partition("Workspace")[0]


def test_files_for_a_new_report_do_not_join_an_old_one(analyst, saved, results):
    response = analyst.client.put("/new?id=109&name=other.csv", data=results)
    assert (response.status_code, "already a report 109" in response.text) == (400, True)


def test_a_file_that_replaced_a_saved_one_can_be_taken_back(analyst, saved, results):
    analyst.drop("RESULTS.csv", results.replace("0.040", "0.080"))
    assert analyst.values["lead, outlet"][0] == "0.02"
    assert "will replace the saved file" in analyst.go("files").text
    analyst.post("files/remove", {"name": "results.csv"})
    analyst.go("read")
    assert analyst.values["lead, outlet"][0] == "0.01"


def test_a_report_with_an_error_is_not_saved(analyst, workspace, results):
    analyst.drop("a.csv", results)
    assert "Finish the description" in analyst.go("save").text
    analyst.post("save")
    assert (analyst.status, (workspace / "raw/reports/109").exists()) == (400, False)


def test_a_report_yaml_that_cannot_be_read_is_left_as_it_is(analyst, saved):
    (saved / "report.yaml").write_text("facility: [Invented\n")
    analyst.go("read")
    assert "not valid YAML" in analyst.errors[0]
    analyst.describe()
    assert (analyst.status, analyst.desk.draft("109").unsaved()) == (400, [])
