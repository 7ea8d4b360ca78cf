"""Which pages of an invented PDF report are laid out, and the notes under its tables."""

import pytest

from readers.pdf.typeset import BREAK, typeset
from stackfactors.readers.pdf.document import Document
from stackfactors.readers.results.pages import PageChoice

CAPTION = "Table 1. Results at the outlet"
HEADER = ["Parameter", "Units", "Run 1", "Run 2"]
FEED = ["Sludge feed", "dry Mg/h", "2.00", "2.00"]
GAS = [["Flow", "dscm/min", "100", "100"], ["Oxygen", "%", "13.95", "13.95"]]
LEAD = ["Lead", "mg/dscm", "1.00", "2.00"]  # 3 and 6 g/Mg


def sheet(run, name="Lead", place="outlet"):
    rows = [["Metal", "Catch", "mg/dscm", "g/h"], *[[name, "1.70", "1.00", "6.00"]] * 2]
    return [BREAK, f"Calculations, Run {run}, {place}", rows]


@pytest.fixture
def report(read, monkeypatch):
    def run(*items):
        pages, layout = set(), Document.layout
        monkeypatch.setattr(Document, "layout", lambda self, n: pages.add(n) or layout(self, n))
        found = read({"report.pdf": lambda path: typeset(path, items)})
        found.pages = pages
        return found

    return run


def test_sheets_of_single_runs_are_laid_out_only_for_what_the_summary_lacks(report):
    found = report(
        *(CAPTION, [HEADER, FEED, *GAS, LEAD], BREAK, "Appendix"),
        *(*sheet(1), *sheet(2), *sheet(1, place="inlet"), *sheet(2, "Zinc"), *sheet(3)),
    )
    assert found.pages & {3, 4, 5, 6, 7} == {5, 6, 7}
    assert all(f"page {number}" in found.warnings for number in (5, 6, 7))
    assert "sheets of single runs (2 pages)" in found.notes


@pytest.mark.parametrize(
    "header",
    ["Run 1 Run 2", "Run No. 1 2 3", "Run No.\n1\n2", "Parameter Units Run 1", "Run 1 R2 Average",
     "Run ID M29-1 M29-2", "Run 2 was late.\nMetal O-1 O-2"],
)  # fmt: skip
def test_a_header_of_runs_is_no_sheet(header):
    assert PageChoice().wanted(f"{header}\nLead mg/dscm 1.0 2.0 3.0")


def test_a_feed_that_only_the_sheets_give_is_read(report):
    feeds = [
        part
        for run in "12"
        for part in (
            BREAK,
            "Log",
            [["", "Units", f"Run {run}", "Design"], FEED, ["Fuel", *FEED[1:]]],
        )
    ]
    found = report(CAPTION, [HEADER, *GAS, LEAD], BREAK, "Appendix", *feeds)
    assert list(found.values.values()) == pytest.approx([0.003, 0.006])


@pytest.mark.parametrize(
    ("label", "note"),
    [
        ("Lead*", "* Corrected to 7% O2."),
        ("Lead<sup>a</sup>", "<sup>a</sup>At 7% O2."),
        ("Lead", "Note: Concentrations are corrected to 7% O2."),
        ("Lead", "All concentrations are corrected to 7% O2."),
    ],
)
def test_a_note_under_a_table_gives_its_correction(report, label, note):
    found = report(CAPTION, [HEADER, FEED, *GAS, [label, "mg/dscm", "2.00", "4.00"]], note)
    assert list(found.values.values()) == pytest.approx([0.003, 0.006])


def test_a_raised_mark_may_mean_a_non_detect(report):
    rows = [HEADER, FEED, *GAS, [*LEAD[:3], "2.00<sup>1</sup>"]]
    found = report(CAPTION, rows, "<sup>1</sup> Not detected.")
    assert [run["qualifier"] for run in found.runs] == ["", "<"]


@pytest.mark.parametrize(("verb", "kg_per_Mg"), [("are", 0.0015), ("are not", 0.003)])
def test_a_plain_sentence_on_the_page_gives_the_correction(report, verb, kg_per_Mg):
    found = report(
        CAPTION, [HEADER, FEED, *GAS, LEAD], f"Concentrations {verb} corrected to 7% O2."
    )
    assert found.values["lead", "outlet", "1"] == pytest.approx(kg_per_Mg, 1e-3)


@pytest.mark.parametrize(
    ("sentence", "is_asked"),
    [
        ("The furnace was on standby during Run 1, when it burned natural gas.", True),
        ("The second run was voided after the probe broke.", True),
        ("Run 1 began at nine in the morning.", False),
        ("The ports were not hard to reach.", False),
    ],
)
def test_what_befell_a_run_is_asked_from_a_page_with_no_table(report, sentence, is_asked):
    found = report("The crew came early. " + sentence, BREAK, CAPTION, [HEADER, FEED, *GAS, LEAD])
    assert sentence in found.warnings if is_asked else not found.warnings
    assert "crew" not in found.warnings
