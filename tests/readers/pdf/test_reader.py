"""What is typeset is what is read. All tables here are invented."""

import pytest
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate, Table

from readers.pdf.typeset import BREAK, PROSE, WRITERS, split, texts, typeset
from stackfactors.readers.pdf import read_pdf

HEADER = ["Parameter", "Units", "Run 1", "Run 2", "Run 3"]
GROUPED = [
    HEADER,
    ["Stack gas flow", "dscfm", "9,850", "10,120", "9,700"],
    ["Particulate matter", "", "", "", ""],
    ["Concentration", "gr/dscf", "0.0121", "", "0.0110"],
    ["Emission rate", "lb/hr", "1.02", "1.24", ""],
    ["Lead", "", "", "", ""],
    ["Concentration", "µg/dscm", "", "214", "< 150"],
    ["Emission rate", "lb/hr", "", "2.1E-03", "ND"],
]
WRAPPED = [
    HEADER,
    ["Sludge feed rate as fired", "dry tons/hr", "1.52", "1.48", "1.55"],
    ["Oxygen", "%", "12.1", "12.4", "11.8"],
    ["Total Particulate Matter", "gr/dscf", "0.0121", "0.0143", "0.0110"],
    ["Lead", "µg/dscm", "182", "", "<150"],
    ["Sulfur dioxide", "ppmvd", "14.2", "16.8", "12.9"],
]
CAPTION = "Table 2-1. Results at the scrubber outlet"
CENTRED = [("SPAN",), ("ALIGN", "CENTER")]
writers = pytest.mark.parametrize("writer", WRITERS)
rules = pytest.mark.parametrize("rules", ["grid", "rows", "none"])


@writers
@rules
@pytest.mark.parametrize("align", ["LEFT", "CENTER", "RIGHT"])
def test_headings_stay_rows_and_empty_cells_shift_nothing(path, writer, rules, align):
    typeset(path, [PROSE, CAPTION, GROUPED, PROSE], writer, rules=rules, align=align)
    (grid,) = read_pdf(path, "report.pdf")
    assert (grid.title, grid.texts()) == (CAPTION, GROUPED)
    assert grid.rows[6][3].place == "page 1, table 1, row 7, column 4"


@writers
@rules
@pytest.mark.parametrize("valign", ["TOP", "MIDDLE", "BOTTOM"])
def test_wrapped_labels_join_their_rows(path, writer, rules, valign):
    typeset(path, [WRAPPED], writer, rules=rules, valign=valign, first_width=56)
    assert texts(path) == [WRAPPED]


def test_evenly_spaced_lowercase_rows_leave_their_heading_alone(path):
    rows = [
        [row[0].lower() if row[1] and at > 1 else row[0], *row[1:]]
        for at, row in enumerate(GROUPED)
    ]
    assert texts(typeset(path, [rows], rules="none", padding=0)) == [rows]


@pytest.mark.parametrize("turn", [90, 180, 270])
def test_a_rotated_page_reads_as_the_upright_one(path, turn):
    assert texts(typeset(path, [GROUPED], rules="rows", turn=turn)) == [GROUPED]


@pytest.mark.parametrize("rules", ["grid", "none"])
@pytest.mark.parametrize("repeat", [True, False])
@pytest.mark.parametrize(  # also just before and after a heading
    ("at", "writer"), [(2, "fpdf2"), (5, "reportlab"), (6, "fpdf2"), (7, "reportlab")]
)
def test_a_table_continues_overleaf(path, writer, rules, repeat, at):
    typeset(path, [PROSE, CAPTION, *split(GROUPED, at, repeat), PROSE], writer, rules=rules)
    (grid,) = read_pdf(path, "report.pdf", wanted=lambda text: "Table 2-1" in text)
    assert grid.texts() == GROUPED
    assert [row[0].place[:6] for row in grid.rows] == ["page 1"] * at + ["page 2"] * (8 - at)


@pytest.mark.parametrize("caption", ["Table 2-2. Results at the inlet", "Scrubber inlet"])
def test_the_same_header_under_another_caption_is_another_table(path, caption):
    typeset(path, [CAPTION, GROUPED, BREAK, caption, GROUPED])
    assert [grid.title for grid in read_pdf(path, "")] == [CAPTION, caption]


def test_a_continued_caption_joins(path):
    typeset(path, [CAPTION, GROUPED[:4], BREAK, "Table 2-1 (continued)", [HEADER, *GROUPED[4:]]])
    assert texts(path) == [GROUPED]


def test_a_caption_left_on_the_page_before_is_still_the_title(path):
    typeset(path, [PROSE, CAPTION, BREAK, GROUPED])
    assert read_pdf(path, "", pages=[2])[0].title == CAPTION


def test_rows_overleaf_that_do_not_fit_are_named(path):
    wider = [["Zinc", "a", "1.5", "2.5", "3.5", "4.5", "5.5", "6.5"]] * 2
    notes = []
    typeset(path, [GROUPED, BREAK, wider])
    assert texts(path, pages=[1], notes=notes) == [GROUPED]
    assert "page 2: rows without a header do not fit" in notes[0]


@writers
@rules
def test_several_tables_on_a_page(path, writer, rules):
    typeset(path, ["Inlet", GROUPED, "Outlet", WRAPPED, PROSE, GROUPED], writer, rules=rules)
    grids = read_pdf(path, "")
    assert [grid.texts() for grid in grids] == [GROUPED, WRAPPED, GROUPED]
    assert [grid.title for grid in grids] == ["Inlet", "Outlet", ""]


def test_only_chosen_pages_are_read(path):
    typeset(path, [CAPTION, GROUPED, BREAK, "Table 3-1. Other results", WRAPPED])
    assert texts(path, pages=[2]) == [WRAPPED]
    assert texts(path, wanted=lambda text: "Other" not in text) == [GROUPED]


@pytest.mark.parametrize("lines", [[("GRID", (0, 0), (-1, -1), 0.5, "black")], []])
def test_a_heading_over_several_columns_goes_to_the_first(path, lines):
    rows = [
        ["Pollutant", "Inlet", "", "", "Outlet", "", ""],
        ["", "Run 1", "Run 2", "Run 3", "Run 1", "Run 2", "Run 3"],
        ["Lead", "9.1", "9.2", "9.3", "1.1", "1.2", "1.3"],
        ["Zinc", "8.1", "", "8.3", "", "2.2", "2.3"],
    ]
    spans = [("SPAN", (1, 0), (3, 0)), ("SPAN", (4, 0), (6, 0)), ("SPAN", (0, 0), (0, 1))]
    style = [*spans, *lines, ("ALIGN", (1, 0), (-1, -1), "CENTER")]
    SimpleDocTemplate(str(path)).build([Table(rows, style=style)])
    assert texts(path) == [rows]


@pytest.mark.parametrize("line", ["GRID", "LINEABOVE"])
def test_a_label_centred_beside_several_rows_goes_to_the_first(path, line):
    rows = [["Pollutant", "Run", "Value"]]
    for name in ("Lead", "Zinc"):
        rows += [[name, "1", "9.1"], ["", "2", "9.2"], ["", "3", "9.3"]]
    style = [("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    for top in (1, 4):
        last = top + 2 if line == "GRID" else top
        style += [("SPAN", (0, top), (0, top + 2)), (line, (0, top), (-1, last), 0.5, "black")]
    SimpleDocTemplate(str(path)).build([Table(rows, style=style)])
    assert texts(path) == [rows]


def draw(canvas, rows, xs, top=700):
    for down, row in enumerate(rows):
        for x, cell in zip(xs, row, strict=True):
            canvas.drawString(x, top - 14 * down, cell)


def test_sideways_text_a_watermark_and_double_printing(path):
    canvas = Canvas(str(path))
    canvas.saveState()
    canvas.rotate(45)
    canvas.drawString(350, 100, "DRAFT 2025 DRAFT 2025 DRAFT")
    canvas.restoreState()
    canvas.rotate(90)
    for shift in (0, 0.3):
        draw(canvas, GROUPED, [x + shift for x in (100, 220, 300, 380, 460)], top=-150)
    canvas.save()
    assert texts(path) == [GROUPED]


def test_a_table_beside_a_column_of_prose(path):
    canvas = Canvas(str(path))
    canvas.setFontSize(9)
    draw(canvas, [["the crew sampled the stack on two days while the furnace ran"]] * 14, [40], 742)
    draw(canvas, GROUPED, (310, 395, 445, 490, 535))
    canvas.save()
    assert texts(path) == [GROUPED]


def test_lists_charts_and_prose_in_columns_are_no_tables(path):
    canvas = Canvas(str(path))
    canvas.setFontSize(9)
    line = "the crew sampled the stack on two days while the furnace ran"
    draw(canvas, [[line, line]] * 6, (40, 310), top=780)
    draw(canvas, [["•", "Filters"], ["•", "Probes"], ["•", "Impingers"]], (40, 60), top=660)
    draw(canvas, [["1.", "Weigh"], ["2.", "Rinse"], ["3.", "Dry"]], (40, 60), top=560)
    for down, (name, length) in enumerate(
        [("Lead", 90), ("Zinc", 140), ("Tin", 60), ("Iron", 200)]
    ):
        canvas.rect(80, 450 - 14 * down, length, 9, stroke=0, fill=1)
        draw(canvas, [[name, str(length)]], (40, 290), top=450 - 14 * down)
    draw(canvas, GROUPED, (40, 160, 240, 320, 400), top=280)
    canvas.save()
    assert texts(path) == [GROUPED]


def test_dot_leaders_typed_rules_and_a_distant_sign(path):
    canvas = Canvas(str(path))
    canvas.setFont("Courier", 9)
    lines = [
        "Pollutant           Run 1     Run 2",
        "-----------------------------------",
        "Lead ............     182  <    150",
        "Zinc ............   1,204     1,310",
    ]
    draw(canvas, [[line] for line in lines], [40])
    canvas.save()
    assert texts(path) == [
        [["Pollutant", "Run 1", "Run 2"], ["Lead", "182", "< 150"], ["Zinc", "1,204", "1,310"]]
    ]


@pytest.mark.parametrize("stub", ["", "Pollutant"])
def test_headings_set_left_stay_with_numbers_set_right(path, stub):
    rows = [[stub, "Inlet", "Outlet"], ["Lead", "91", "11"], ["Zinc", "", "22"], ["Tin", "7", "3"]]
    table = Table(rows, [120] * 3, style=[("ALIGN", (1, 1), (-1, -1), "RIGHT")])
    SimpleDocTemplate(str(path)).build([table])
    assert texts(path) == [rows]


def test_a_centred_heading_is_a_row_of_its_own(path):
    spans = [(kind, (0, at), (-1, at), *more) for at in (2, 5) for kind, *more in CENTRED]
    SimpleDocTemplate(str(path)).build([Table(GROUPED, style=spans)])
    assert texts(path) == [GROUPED]


def test_a_less_than_sign_in_its_own_column_stays_with_its_number(path):
    rows = [["Pollutant", "", "Run 1"], ["Lead", "<", "150"], ["Zinc", "", "22"]]
    assert [row[-1] for row in texts(typeset(path, [rows]))[0]] == ["Run 1", "< 150", "22"]


def test_two_tables_side_by_side(path):
    canvas = Canvas(str(path))
    canvas.setFontSize(8)
    for left, caption, rows in ((30, "Table 1. Inlet", GROUPED), (310, "Table 2. Outlet", WRAPPED)):
        canvas.drawString(left, 720, caption)
        draw(canvas, rows, [left + x for x in (0, 100, 150, 185, 220)])
    canvas.save()
    assert [(grid.title, grid.texts()) for grid in read_pdf(path, "")] == [
        ("Table 1. Inlet", GROUPED),
        ("Table 2. Outlet", WRAPPED),
    ]


@pytest.mark.parametrize(
    "lines",
    [
        [("GRID", (0, 0), (-1, 0))],
        [("GRID", (0, 0), (-1, 4)), ("GRID", (0, 6), (-1, -1))],
        [("LINEBEFORE", (1, 0), (-1, -1)), ("LINEBELOW", (0, 0), (-1, 0))],
        [("BOX", (0, 0), (-1, -1)), ("GRID", (2, 0), (-1, -1))],
    ],
    ids=["header only", "broken by a heading", "open sides", "values only"],
)
def test_a_partly_ruled_table_is_whole(path, lines):
    style = [(*line, 0.5, "black") for line in lines]
    SimpleDocTemplate(str(path)).build([Table(GROUPED, style=style)])
    assert texts(path) == [GROUPED]


def test_a_name_wrapped_at_a_hyphen_is_whole(path):
    canvas = Canvas(str(path))
    rows = [["Pollutant", "Run 1"], ["2,3,7,8-", "0.11"], ["TCDD", ""], ["Lead", "1.8"]]
    draw(canvas, rows, (40, 160))
    canvas.save()
    assert texts(path) == [[rows[0], ["2,3,7,8-TCDD", "0.11"], rows[3]]]
