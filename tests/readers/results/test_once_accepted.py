"""Invented tables that the first release accepted, leaving a row or a column out."""

import shutil
from pathlib import Path

import pytest
from pytest import approx

import stackfactors

FIRST_VOCABULARY = Path(__file__).parents[2] / "workspace/format-1"
SUMMARY = "Stack outlet\nParameter,Units,Run 1,Run 2,{}\nSludge feed,dry ton/hr,1,1,{}\n"


@pytest.fixture
def left_out(tmp_path):
    """The questions about a table whose only results are 1 and 2 lb of lead a ton."""
    shutil.copytree(FIRST_VOCABULARY / "raw/vocabulary", tmp_path / "raw/vocabulary")
    shutil.copy(FIRST_VOCABULARY / "params.yaml", tmp_path)

    def read(text):
        (tmp_path / "results.csv").write_text(text)
        checked = stackfactors.check(tmp_path / "results.csv")
        assert list(checked.runs["pollutant"]) == ["lead", "lead"]
        assert list(checked.runs["kg_per_Mg"]) == approx([0.5, 1])
        return " ".join(question.message for question in checked.questions)

    return read


@pytest.mark.parametrize("label", ["Total dioxins and furans", "PCDD/PCDF", "Total D/F"])
def test_a_sum_that_the_vocabulary_lacks_is_not_taken_for_a_part(left_out, label):
    assert label in left_out(SUMMARY.format("", "") + f"Lead,lb/hr,1,2\n{label},lb/hr,1e-7,2e-7\n")


@pytest.mark.parametrize("heading", ["Design", "Rated", "Void"])
def test_a_column_that_says_it_is_no_run_does_not_stop_the_reading(left_out, heading):
    assert heading in left_out(SUMMARY.format(heading, 3) + "Lead,lb/hr,1,2,3\n")


@pytest.mark.parametrize("heading", ["Total", "NSPS"])
def test_a_column_beside_the_value_is_no_second_result(left_out, heading):
    header = f"pollutant,run,location,value,unit,feed (dry ton/hr),{heading}\n"
    assert heading in left_out(f"{header}Lead,1,outlet,1,lb/hr,1,7\nLead,2,outlet,2,lb/hr,1,7\n")
