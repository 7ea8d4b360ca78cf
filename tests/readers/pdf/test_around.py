"""All the text of a table's page reaches the reader. Everything here is invented."""

from collections import Counter

import pytest
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate, Table

from readers.pdf.typeset import BREAK, PROSE, WRITERS, typeset
from stackfactors.readers.pdf import read_pdf
from stackfactors.readers.pdf.grids import with_labels_repeated

HEADER = ["Parameter", "Units", "Run 1", "Run 2"]
ROWS = [HEADER, ["Lead", "mg/dscm", "1.5", "2.5"], ["Zinc", "mg/dscm", "3.5", "4.5"]]


def said(grid):
    return [(passage.kind, passage.text) for passage in grid.around if passage.kind != "margin"]


def drawn(path, draw):
    """A ruled table in the middle of the page, from y = 500 to 554, and whatever `draw` adds."""
    canvas = Canvas(str(path), pagesize=(612, 792))
    table = Table(ROWS, [60] * 4, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")])
    table.wrapOn(canvas, 0, 0)
    table.drawOn(canvas, 250, 500)
    canvas.setFont("Helvetica", 10)
    draw(canvas)
    canvas.save()
    (grid,) = read_pdf(path, path.name)
    return grid


@pytest.mark.parametrize("writer", WRITERS)
def test_every_word_is_in_a_cell_or_around_the_table(path, writer):
    items = [PROSE, "Table 1. Outlet", ROWS, "The probe broke.", "<sup>a</sup> Estimated.", PROSE]
    typeset(path, items, writer)
    (grid,) = read_pdf(path, path.name)
    assert said(grid) == [
        ("title", "Table 1. Outlet"),
        ("note", "The probe broke."),
        ("note", "a Estimated."),
        ("text", PROSE),
        ("text", PROSE),
    ]
    assert ["Example Testing" in p.text for p in grid.around if p.kind == "margin"] == [True]
    assert max(Counter(passage.place for passage in grid.around).values()) == 1


def test_a_title_at_the_margin_heads_a_centred_table(path):
    grid = drawn(path, lambda c: c.drawString(40, 570, "Results of the test at the scrubber inlet"))
    assert grid.title == "Results of the test at the scrubber inlet"


def test_a_note_under_the_last_table_explains_a_mark_in_the_first(path):
    marked = [*ROWS, ["Tin", "mg/dscm", "5.5<sup>b</sup>", "6.5"]]
    notes = ["<sup>b</sup> Not detected.", "<sup>c</sup> Of another table."]
    typeset(path, ["Table 1. Inlet", marked, "Table 2. Outlet", ROWS, *notes])
    first, _ = read_pdf(path, path.name)
    assert first.rows[3][2].footnote == "b Not detected."
    assert said(first) == [("title", "Table 1. Inlet"), ("note", "b Not detected.")]


def test_notes_follow_their_table_over_a_page_break(path):
    typeset(path, [ROWS, BREAK, "Note: run 2 is void.", PROSE])
    (grid,) = read_pdf(path, path.name, [1])
    assert said(grid) == [("note", "Note: run 2 is void.")]


@pytest.mark.parametrize(
    "stroke", [(434, 526.5, 452, 526.5), (434, 529, 452, 529), (428, 523, 458, 531)]
)
def test_stamps_comments_and_strokes_are_seen(path, stroke):
    def draw(canvas):
        canvas.line(*stroke)
        canvas.textAnnotation("Run 1 leaked.", (100, 400, 120, 420))
        canvas.rotate(40)
        canvas.drawString(400, 100, "SUPERSEDED")

    grid = drawn(path, draw)
    assert said(grid) == [("text", "SUPERSEDED"), ("text", "Run 1 leaked.")]
    assert [cell.text for row in grid.rows for cell in row if cell.struck] == ["2.5"]


def test_a_label_that_spans_rows_holds_for_each_and_a_number_does_not(path):
    rows = [HEADER, ["Lead", "mg/dscm", "1.5", "2.5"], ["", "lb/hr", "0.1", ""]]
    spans = [("SPAN", (0, 1), (0, 2)), ("SPAN", (3, 1), (3, 2))]
    style = [("GRID", (0, 0), (-1, -1), 0.5, "black"), *spans]
    SimpleDocTemplate(str(path)).build([Table(rows, style=style)])
    grid = with_labels_repeated(read_pdf(path, path.name)[0])
    assert grid.texts()[2] == ["Lead", "lb/hr", "0.1", ""]
    assert grid.rows[2][0].copy_of == "page 1, table 1, row 2, column 1"


@pytest.mark.parametrize("gap", ["", "6.5"])
def test_columns_that_spill_onto_the_next_page_rejoin_their_rows(path, gap):
    more = [["Run 3", "Run 4"], ["5.5", gap], ["7.5", "8.5"]]
    typeset(path, [ROWS, BREAK, more])
    (grid,) = read_pdf(path, path.name, [1])
    assert grid.texts() == [row + rest for row, rest in zip(ROWS, more, strict=True)]
    cell = grid.rows[2][5]
    assert (cell.place, cell.region.page) == ("page 2, rest of table 1, row 3, column 2", 2)


def test_further_columns_of_a_table_of_several_pages_are_reported(path):
    more, notes = [["Run 3"], ["5.5"], ["7.5"]], []
    typeset(path, [ROWS, BREAK, [HEADER, ["Tin", "mg/dscm", "1.0", "2.0"]], BREAK, more])
    read_pdf(path, path.name, [1], notes=notes)
    assert "page 3: it seems to hold further columns of the table on page 1" in notes[0]


def test_a_like_table_on_the_next_page_is_no_further_columns(path):
    tables = [[["Run", name], ["1", "1.5"], ["2", "2.5"], ["3", "3.5"]] for name in ("Lead", "Tin")]
    typeset(path, [tables[0], BREAK, tables[1]])
    assert [grid.texts() for grid in read_pdf(path, path.name)] == tables
