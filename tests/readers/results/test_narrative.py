"""What an invented report says far from its tables. The sentences are model-labelled."""

import pytest

from readers.pdf.typeset import BREAK, typeset
from readers.results.invented import HEAD, LEAD, ROWS, TOP, expected
from readers.results.test_ordinary import RIGHT, workbook

TABLE = [line.split(",") for line in (HEAD + ROWS).splitlines()]
ORDINARY = [
    "The plant treats the sewage of two towns and dewaters its sludge on belt presses.",
    "Three runs were conducted on June 17, 2025.",
    "Run 1 began at 08:15 and ended at 10:20.",
    "The results are presented in Table 1.",
    "The ports are located eight diameters upstream of the stack exit.",
    "Glassware was soaked in nitric acid overnight.",
    "All leak checks passed.",
]
WEIGHTY = [
    "The nozzle struck the port during the third run.",
    "The figures in this report came out of a model.",
    "Feed rates are belt scale readings, water included.",
    "The scrubber was bypassed all morning.",
    "The meter box gives its standard volumes at 0°C.",
    "The two columns for lead were transposed by the printer.",
    "Samples were taken at the scrubber inlet.",
    "The untreated gas was sampled.",
    "Sampling position: in the duct ahead of all gas cleaning equipment.",
    "A ton is the one of 1000 kilograms wherever it appears.",
    "The feed figure counts only the volatile matter.",
    "The printer put two headings over each other's numbers.",
    "Pounds were figured with the weight of nitric oxide.",
    "Particulate in this report is the combined weight of both beakers.",
]


def pdf(*sentences):
    items = ["Introduction", " ".join(sentences), BREAK, "Table 1. Outlet results", TABLE]
    return {"report.pdf": lambda path: typeset(path, items)}


def calibration_sheet(*sentences):
    rows = "Analyzer calibration\nGas,Cylinder,Response\nZero,0,0.1\nSpan,50,49.8\n"
    notes = "\n".join(sentence.replace(",", "") for sentence in sentences)
    return workbook({"Results": f"Outlet\n{HEAD}{ROWS}", "Calibration": rows + notes})


@pytest.mark.parametrize("files", [pdf, calibration_sheet])
def test_an_ordinary_narrative_raises_nothing(read, files):
    report = read(files(*ORDINARY))
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


@pytest.mark.parametrize("files", [pdf, calibration_sheet])
@pytest.mark.parametrize("sentence", WEIGHTY)
def test_a_sentence_that_may_bear_on_the_results_is_quoted_alone(read, files, sentence):
    report = read(files(*ORDINARY[:3], sentence, *ORDINARY[3:]))
    (question,) = report.questions
    assert sentence[:24] in question.message
    assert not any(other in question.message for other in ORDINARY)
    assert report.values == RIGHT


@pytest.mark.parametrize("sentence", WEIGHTY)
def test_it_can_be_called_harmless(read, sentence):
    report = read(pdf(sentence), f'answers: [{{words: "{sentence}", means: harmless}}]')
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_its_meaning_takes_effect(read):
    answer = f'answers: [{{words: "{WEIGHTY[0]}", means: Run 3 is void}}]'
    report = read(pdf(WEIGHTY[0]), answer)
    assert [run for _, _, run in report.values] == ["1", "2"]
    assert not report.questions


def test_a_long_narrative_is_never_cut_short_of_a_doubt(read):
    many = [f"The nozzle struck port {port} during the third run." for port in "ABCDEFGHIJKLMNOPQ"]
    (question,) = read(pdf(*many)).questions
    assert all(sentence[:-1] in question.message for sentence in many)


def test_a_letter_with_no_table_is_quoted(read):
    letter = ["Dear Sir,", "The lead result of the second run should read 1.2 mg/dscm."]
    report = read({"results.csv": TOP + LEAD, "letter.pdf": lambda path: typeset(path, letter)})
    assert letter[1] in report.warnings


def test_a_page_of_runs_with_no_unit_is_asked_about(read):
    more = [
        ["Metal", "Run 1", "Run 2", "Run 3"],
        ["Zinc", "1", "2", "3"],
        ["Copper", "4", "5", "6"],
    ]
    items = ["Table 1. Stack test results", TABLE, BREAK, "Appendix", BREAK, "More metals", more]
    files = {"report.pdf": lambda path: typeset(path, items)}
    (question,) = read(files).questions
    assert (question.place, question.words) == ("page 3", "zinc, copper")
    assert question.offers[0].data == {"pages": [1, 3]}
    assert not read(files, 'answers: [{words: "zinc, copper", means: accepted}]').warnings


def test_a_table_of_words_on_the_page_of_the_results_is_read_as_its_text(read):
    facts = [["Plant", "Invented Valley WWTP"], ["Ports", "Just past the top hearth"]]
    items = [facts, "Table 1. Outlet results", TABLE]
    (question,) = read({"report.pdf": lambda path: typeset(path, items)}).questions
    assert "past the top hearth" in question.message


def test_a_sheet_of_notes_and_checks_is_read_whole(read):
    sheets = {"Results": f"Outlet\n{HEAD}{ROWS}", "Notes & QA": "The belt weighs the lime too."}
    (question,) = read(workbook(sheets)).questions
    assert "the lime" in question.message


def test_a_page_is_laid_out_though_a_unit_follows_every_number(read):
    rows = [
        ["Parameter", "Test 1", "Test 2", "Test 3"],
        ["Sludge feed", *["2.0 dry Mg/hr"] * 3],
        ["Lead", "150 g/hr", "180 g/hr", "210 g/hr"],
    ]
    report = read({"report.pdf": lambda path: typeset(path, ["Stack test results", rows])})
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


@pytest.mark.parametrize("place", ["inlet", "outlet"])
def test_facts_that_run_together_in_a_title_each_take_effect(read, place):
    title = f"Pollutant: Lead Test location: Scrubber {place} Dry sludge feed rate: 2.0 Mg/hr"
    rows = [["Test number", "1", "2", "3"], ["Mass emission rate, g/hr", "150", "180", "210"]]
    report = read({"report.pdf": lambda path: typeset(path, [title, rows])})
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == pytest.approx(expected(location=place))
