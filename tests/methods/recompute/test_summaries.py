"""Recomputing the run averages that a firm prints. Every table is invented.

The example's generator works out its figures with the constants that EPA's methods print.
"""

import csv
from types import SimpleNamespace

import pytest
from pytest import approx

import stackfactors
from readers.pdf.typeset import BREAK, typeset
from stackfactors.domain.field_data import FIELD
from stackfactors.domain.params import Params
from stackfactors.readers.formats.yaml_file import Document
from stackfactors.readers.results.lexicon import lexicon
from stackfactors.readers.results.meaning.field_labels import field_label
from stackfactors.readers.results.meaning.words import read_phrase
from stackfactors.sources.report_folder import read_lone_file

# 6,000 dscm/h for 1 Mg/h, so that 1 mg/dscm is 6 g/Mg.
HEAD = "Outlet\nParameter,Units,Run 1,Run 2\nDry feed,Mg/h,1.00,1.00\nFlow,dscm/min,100.0,100.0\n"
VOLUME = "Sample volume,dscm,2.000,2.000\n"


@pytest.fixture(scope="module")
def example(root):
    return root / "examples/invented-filing/averages.csv"


@pytest.fixture
def read(tmp_path, vocabulary):
    def run(text, **report):
        (tmp_path / "r.csv").write_text(text, "utf-8")
        document = Document("report.yaml", report)
        found = read_lone_file(tmp_path / "r.csv", vocabulary, Params(), document=document)
        assert not found.remarks.problems
        return SimpleNamespace(
            g_per_Mg={(r["pollutant"], r["run"]): 1000 * r["kg_per_Mg"] for r in found.runs},
            below=[r["qualifier"] for r in found.runs],
            asked=found.questions,
            warnings=[f.message for f in found.remarks.findings if f.severity == "warning"],
        )

    return run


def answer(question, label, typed=""):
    return next(offer for offer in question.offers if offer.label.startswith(label)).filled(typed)


@pytest.mark.parametrize("entry", lexicon().field, ids=lambda entry: entry.rule)
def test_each_label_of_the_lexicon(entry):
    assert entry.rule in FIELD
    found = field_label(read_phrase(entry.example), entry.example, "")
    assert found.quantity == entry.rule
    if "response" not in entry.rule:  # `labels:` may map any wording to the quantity's name
        assert field_label(read_phrase(entry.rule), "", found.unit.text).quantity == entry.rule


@pytest.mark.parametrize(
    "text",
    ["Sample volume (ft3)", "Sample volume (wscf)", "ΔH@ (in. H2O)", "Pre-test leak rate (cfm)",
     "Stack diameter", "Scrubber pressure drop (in. H2O)", "Meter inlet temperature (°F)"],
)  # fmt: skip
def test_a_label_that_is_unclear_or_something_else_is_no_field_datum(text):
    assert not field_label(read_phrase(text), text, "")


def test_every_step_of_the_example_agrees_in_a_csv_and_in_a_pdf(example, tmp_path):
    text = example.read_text("utf-8").replace("√Δp,√", "sqrt dP,").replace("Δ", "Delta ")
    title, *rows = csv.reader(text.splitlines())
    typeset(tmp_path / "r.pdf", [title[0], rows])
    for path in (example, tmp_path / "r.pdf"):
        figures = stackfactors.recompute(path).figures.dropna(subset="reported")
        assert list(figures["verdict"]) == ["agrees"] * 24
        assert list(figures["recomputed"]) == approx(list(figures["reported"]), rel=0.003)


def test_a_page_of_catches_is_not_passed_over_in_silence(tmp_path, vocabulary):
    title, header, *rows = csv.reader(f"{HEAD}Zinc,g/h,1.0,2.0\nLead,ug,40.0,40.0".splitlines())
    typeset(tmp_path / "r.pdf", [title[0], [header, *rows[:3]], BREAK, "Lab", [header, rows[3]]])
    found = read_lone_file(tmp_path / "r.pdf", vocabulary, Params()).remarks.findings
    assert any("1 of its pages with only catches" in finding.message for finding in found)


def test_a_metric_summary(tmp_path):
    """By hand: 2 m³ at 20 °C and 101.3 kPa are 1.863 Nm³, and 80 g of water 0.0995 Nm³."""
    (tmp_path / "outlet.csv").write_text(
        "Parameter,Unit,Test 1\nGas meter volume,m³,2.000\nMeter factor,-,1.000\n"
        "Meter temperature,°C,20.0\nOrifice pressure,mm H2O,0.0\nBarometric pressure,kPa,101.3\n"
        "Impinger water,mL,70.1\nSilica gel gain,g,10.0\nGas volume sampled,Nm³,1.863\n"
        "Moisture,vol %,5.07\nParticulate collected,mg,18.63\nParticulate,mg/Nm³,10.00\n",
        "utf-8",
    )
    figures, findings = stackfactors.recompute(tmp_path / "outlet.csv")
    assert list(figures["recomputed"]) == approx([1.863, 5.07, 10.0], rel=0.002)
    assert not findings


def test_a_catch_and_a_sample_volume_give_a_result(read):
    found = read(
        f"{HEAD}{VOLUME}Metals\nLead,ug,40,<4\nParticulate\nTotal catch (g),,0.020,0.030\n"
    )
    assert list(found.g_per_Mg.values()) == approx([0.12, 0.012, 60, 90])
    assert (found.below, found.warnings) == (["", "<", "", ""], [])


def test_each_catch_takes_the_volume_of_its_own_train(read):
    volumes = "Sample volume (Method 5),dscm,2,2\nSample volume (Method 29),dscm,4,4\n"
    found = read(f"{HEAD}{volumes}Particulate catch,mg,20,20\nLead,ug,40,40\n")
    assert (list(found.g_per_Mg.values()), found.warnings) == (approx([60, 60, 0.06, 0.06]), [])
    text = f"{HEAD}Particulate\n{VOLUME}Catch,mg,20,20\nMetals\nLead,ug,40,40\nCadmium,ug,4,4\n"
    (question,) = read(text).asked
    assert [test[0] for test in question.tests] == ["lead", "cadmium"]
    assert not read(text, **answer(question, "One train")).warnings


def test_the_particulate_catch_is_the_front_half(read):
    rows = "Particulate\nFront half catch,mg,20,20\nBack half catch,mg,7,7\nTotal catch,mg,27,27\n"
    assert list(read(HEAD + VOLUME + rows).g_per_Mg.values()) == approx([60, 60])


def test_the_sample_volume_may_be_given_in_report_yaml(read):
    given = {"label": "sample volume", "unit": "dscm", "value": "4", "source": "field sheet"}
    assert read(f"{HEAD}Lead,ug,40,40\n", values=[given]).g_per_Mg["lead", "1"] == approx(0.06)


def test_halves_add_up_by_their_labels_or_their_headings(read):
    by_label = "Mercury (front half),ug,<2,<2\nMercury (back half),ug,18,<2\n"
    by_heading = "Front half\nMercury,ug,<2,<2\nBack half\nMercury,ug,18,<2\n"
    for rows in (by_label, by_heading):
        found = read(HEAD + VOLUME + rows)
        assert list(found.g_per_Mg.values()) == approx([0.06, 0.012])
        assert (found.below, found.warnings) == (["", "<"], [])
    (question,) = read(f"{HEAD}{VOLUME}Mercury front half,ug,2,2\n").asked
    assert question.code == "one_half"


def test_an_analyzer_is_corrected_for_bias(read):
    rows = "Carbon monoxide\nAnalyzer reading,ppmvd,51.0,51.0\nUpscale gas,ppmvd,100,100\n"
    rows += "Initial zero,ppmvd,0.5,0.5\nFinal zero,ppmvd,1.5,1.5\n"
    rows += "Initial upscale,ppmvd,80.0,80.0\nFinal upscale,ppmvd,82.0,82.0\n"
    ppm = (51 - 1) * 100 / (81 - 1)
    assert read(HEAD + rows).g_per_Mg["carbon monoxide", "1"] == approx(
        6 * ppm * 28.01 / 24.055, rel=1e-3
    )


@pytest.mark.parametrize(
    ("right", "wrong", "start", "name"),
    [
        ("215.9", "245.9", "run 2: the lead concentration", "catch"),
        ("97.818", "94.818", "run 1: the sample volume", "meter volume"),
        ("30.0\n", "33.0\n", "run 3: the actual flow", "stack diameter"),
    ],
)
def test_a_changed_digit_is_named_and_can_be_answered(read, example, right, wrong, start, name):
    text = example.read_text("utf-8").replace(right, wrong)
    (question,) = read(text).asked
    assert question.message.startswith(start) and f"if the {name} were" in question.message
    assert question.tests == (("lead", "outlet", ""),)
    assert not read(text, **answer(question, "The reported figure is right")).warnings
    assert not read(text, **answer(question, f"Correct the {name}", right.strip())).warnings


def test_a_leak_reaches_its_own_train_and_may_leave_the_run_out(read):
    text = f"{HEAD}Leak rate,cfm,<0.001,0.05 @ 10 in. Hg\nLead,g/h,1,2\nNOx,g/h,3,4\n"
    (question,) = read(text).asked
    assert (question.code, question.tests) == ("leak_check", (("lead", "outlet", ""),))
    assert not read(text, **answer(question, "The tester corrected")).warnings
    found = read(text, **answer(question, "Leave the run out"))
    assert (list(found.g_per_Mg.values()), found.warnings) == (approx([1, 3, 4]), [])


def test_a_leak_check_that_is_only_said_to_have_failed(read):
    text = f"{HEAD}Post-test leak check,,Pass,Fail\nLead,g/h,1,2\n"
    (question,) = read(text).asked
    assert question.message.startswith("run 2 failed its leak check")
    assert not read(text, **answer(question, "The tester corrected")).warnings
    assert list(read(text, **answer(question, "Leave the run out")).g_per_Mg) == [("lead", "1")]


def test_a_category_with_no_dry_basis_takes_a_wet_feed_as_it_stands(tmp_path, vocabulary):
    """20 mg in 2 dscm at 6,000 dscm/h is 60 g/h, which is 30 g for each of 2 Mg."""
    (tmp_path / "r.csv").write_text(
        HEAD.replace("Dry feed,Mg/h,1.00,1.00", "Wet feed,Mg/h,2.00,2.00\nSolids,%,50.0,50.0")
        + VOLUME
        + "Particulate catch,mg,20.0,20.0\nParticulate,kg/Mg,0.0300,0.0300\n"
    )
    params = Params(category={"name": "wood drying", "activity": "wood fed"})
    found = read_lone_file(tmp_path / "r.csv", vocabulary, params)
    assert [run["kg_per_Mg"] for run in found.runs] == approx([0.03, 0.03])
    assert not found.questions
