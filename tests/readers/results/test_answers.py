"""Questions, and all that report.yaml can say in answer. The numbers are invented."""

import shutil

import pytest
import yaml

from readers.results.invented import FEED, FLOW, HEAD, LEAD, TOP, expected
from stackfactors.domain.params import Params
from stackfactors.sources.report_folder import read_lone_file

NOTE = "The lead was zorbled."
RIGHT = pytest.approx(expected())
TWO = "".join(
    f"Table {n}. Incinerator {n} outlet\n{HEAD}{FEED}{FLOW}{row}"
    for n, row in ((1, "Lead,mg/dscm,1,1,1\n"), (2, LEAD))
)


def answers(*entries):
    return yaml.safe_dump({"answers": list(entries)})


def assert_is_right(report):
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_a_question_quotes_its_words_and_names_the_tests_that_it_reaches(read):
    (question,) = read(f"{TOP}{LEAD}Zinc*,g/h,1,2,3\n* Zorbled.").questions
    assert ("Zorbled" in question.message, question.place) == (True, "row 7, column A")
    assert question.tests == (("zinc", "outlet", ""),)


def test_an_answer_goes_stale_when_its_words_change(read):
    said = answers({"words": NOTE, "means": "harmless"})
    assert_is_right(read(TOP + LEAD + NOTE, said))
    warnings = read(TOP + LEAD + NOTE.replace("was", "was not"), said).warnings
    assert ("is stale" in warnings, "was not zorbled" in warnings) == (True, True)


@pytest.mark.parametrize(
    "text",
    [
        TOP + LEAD + NOTE,
        TOP + LEAD + "It was zorbled; so was the feed.",
        "Zorbled results\n" + TOP + LEAD,
        TOP + LEAD.replace("Lead", "Lead (zorbled)"),
        TOP + LEAD.replace("12.0", "12.0*"),
        TOP + LEAD + "Zorble,%,1,2,3",
        TOP + LEAD + "Burner,,on,off,on",
        TOP.replace("Run 3", "Run 3,Zorble") + LEAD.replace("\n", ",5\n"),
        TOP.replace("dry Mg", "Mg") + LEAD,
        TOP.replace("Scrubber outlet", "Metals") + LEAD,
    ],
)
def test_the_first_offer_closes_its_question(read, text):
    (question,) = read(text).questions
    assert_is_right(read(text, yaml.safe_dump(question.offers[0].data)))


def test_a_missing_feed_is_one_error_that_offers_to_take_it(read):
    text = TOP.replace(FEED, "") + LEAD
    report = read(text)
    assert report.errors.count("has no feed") == 1
    short_tons = f"{2000 / 907.18474:.7f}"
    assert_is_right(read(text, yaml.safe_dump(report.questions[0].offers[0].filled(short_tons))))


def test_rows_columns_and_tables_can_be_given_their_roles(read):
    text = (
        "Was,Einheit,A,B,C\nSchlamm,Mg/h,2,2,2\nAbgas,dscm/min,250,250,250\nBlei,mg/dscm,10,12,14"
    )
    columns = dict(zip("ABCDE", ("parameter", "units", "Run 1", "Run 2", "Run 3"), strict=True))
    rows = {2: "dry feed", 3: "gas flow", 4: "lead"}
    said = answers(
        *({"at": f"column {name}", "means": role} for name, role in columns.items()),
        *({"at": f"row {number}", "means": role} for number, role in rows.items()),
        {"file": "results.csv", "of": "table", "means": "outlet"},
    )
    assert_is_right(read(text, said))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (TOP + LEAD + NOTE, f"ignore: [{NOTE}]"),
        (TOP + LEAD + "Zinc,g/h,1,2,3", "ignore: [Zinc]"),
        (TOP + LEAD + "Zinc,g/h,1,2,3", "answers: [{at: row 6, means: ignore}]"),
        (TOP.replace("Run 3", "Run 3,Run 4") + LEAD.replace("\n", ",5\n"), "ignore: [Run 4]"),
        (
            TOP.replace("Run 3", "Run 3,Run 4") + LEAD.replace("\n", ",5\n"),
            "answers: [{at: 'row 2, column F', of: column, words: Run 4, means: ignore}]",
        ),
        (TWO, "answers: [{words: Table 1. Incinerator 1 outlet, of: table, means: ignore}]"),
        ({"a.csv": TOP + LEAD, "b.csv": "nothing"}, "ignore: [b.csv]"),
        (TWO, "stack: Incinerator 2"),
        (
            TOP + LEAD.replace("12.0", "120"),
            "corrections: [{at: 'row 5, column D', was: '120', now: '12.0', reason: a misprint}]",
        ),
        (
            TOP.replace(FEED, "") + LEAD,
            "values: [{label: dry feed, unit: Mg/h, runs: {1: 2, 2: 2, 3: 2}, source: log}]",
        ),
        (
            TOP + "Lead front half,mg/dscm,4,6,8",
            "values: [{label: lead back half, unit: mg/dscm, value: 6,"
            " location: outlet, source: lab}]",
        ),
    ],
)
def test_what_report_yaml_says_is_done(read, text, said):
    assert_is_right(read(text, said))


def test_a_correction_whose_cell_has_changed_is_refused(read):
    said = "corrections: [{at: 'row 5, column D', was: '120', now: '12.0', reason: a misprint}]"
    assert "the correction is stale" in read(TOP + LEAD, said).errors


def test_a_question_stops_only_on_request(cli, tmp_path, vocabulary):
    path = tmp_path / "a.csv"
    path.write_text(TOP + LEAD + NOTE)
    assert [cli("check", path, *flags).code for flags in ((), ("--strict",))] == [0, 2]
    params = Params.model_validate({"reports": {"open_questions": "stop"}})
    (problem,) = read_lone_file(path, vocabulary, params).remarks.problems
    assert NOTE in problem.cause


def test_one_of_two_incinerators_is_chosen_on_the_command_line(cli, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text(TWO)
    assert "incinerator 1 and incinerator 2" in cli("check", path).err
    assert "0.075" in cli("check", path, "--stack", "2").out


def test_a_saved_layout_serves_the_next_report(cli, root, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(root / "params.yaml", tmp_path)
    shutil.copytree(root / "raw/vocabulary", tmp_path / "raw/vocabulary")
    taught = (
        f"labels: {{Blei: lead}}\nignore: [Run 3]\nanswers: [{{words: {NOTE}, means: harmless}}]"
    )
    for name, more in (("109", taught), ("110", "layout: acme")):
        folder = tmp_path / "raw/reports" / name
        folder.mkdir(parents=True)
        (folder / "report.yaml").write_text((example / "report.yaml").read_text() + more)
        (folder / "a.csv").write_text(TOP + LEAD.replace("Lead", "Blei") + NOTE)
    assert 'this report alone: the answer about "Run 3"' in cli("layout", "109", "acme").out
    done = cli("check", "raw/reports/110", "--strict", "--format", "csv")
    assert (done.code, done.out.count("lead,")) == (0, 3)
    assert [cli("layout", "109", name).code for name in ("acme", "../x")] == [2, 2]
