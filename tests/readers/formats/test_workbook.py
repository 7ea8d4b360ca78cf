"""Invented workbooks, written by XlsxWriter and by openpyxl."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
from openpyxl.comments import Comment

from stackfactors.domain import limits
from stackfactors.domain.errors import InputError
from stackfactors.readers.formats.dispatch import read_grids, read_sheets
from stackfactors.readers.formats.sheets import NOT_CALCULATED

UP, DOWN, SYMBOL = {"font_script": 1}, {"font_script": 2}, {"font_name": "Symbol"}
STRUCK, BELOW = {"font_strikeout": True}, {"num_format": '"<"0.0'}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.xlsx"


@pytest.fixture
def made(path):
    """The grid of a sheet that `fill(sheet, style)` writes."""

    def make(fill):
        with xlsxwriter.Workbook(path) as book:
            fill(book.add_worksheet("S"), book.add_format)
        return read_grids(path, "a.xlsx")[0]

    return make


def rich(sheet, style, at, parts):
    sheet.write_rich_string(at, *(style(p) if isinstance(p, dict) else p for p in parts))


def edit(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts.get(part, b"")
    parts[part] = parts.get(part, b"").replace(old, new, 1)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


@pytest.mark.parametrize(
    ("parts", "text", "marks"),
    [
        (["118", UP, "1"], "118", ("1",)),
        (["118 ", UP, "a,b"], "118", ("a", "b")),
        ([UP, "2", "118"], "118", ("2",)),
        (["Lead", UP, "(c) ", "(total)"], "Lead (total)", ("c",)),
        (["1.2 x 10", UP, "-3"], "1.2 x 10^-3", ()),
        (["1.2 x 10", UP, "3"], "1.2 x 10^3", ()),
        (["mg/Nm", UP, "3"], "mg/Nm3", ()),
        (["ppm @ 7% O", DOWN, "2"], "ppm @ 7% O2", ()),
        (["118", DOWN, "1"], "118_1", ()),
        (["Temperature, ", UP, "o", "F"], "Temperature, °F", ()),
        ([SYMBOL, "m", "g/dscm"], "µg/dscm", ()),
        ([SYMBOL, "\uf06d", "g/dscm"], "µg/dscm", ()),
        ([SYMBOL, "\xa3", " 5"], "≤ 5", ()),
    ],
)
def test_raised_text_and_the_symbol_font(made, parts, text, marks):
    ((cell,),) = made(lambda sheet, style: rich(sheet, style, "A1", parts)).rows
    assert (cell.text, cell.marks, cell.unclear) == (text, marks, "")


def test_a_mark_finds_its_footnote_and_is_then_no_power_of_ten(made):
    def fill(sheet, style):
        rich(sheet, style, "A1", ["10", UP, "2"])
        sheet.write("B1", 1, style(UP))
        rich(sheet, style, "A3", [UP, "2", " Not detected"])

    grid = made(fill)
    assert grid.texts() == [["10", "[1]"], ["", ""], ["2 Not detected", ""]]
    assert grid.rows[0][0].footnote == "2 Not detected"


def test_a_sign_that_only_its_font_can_draw_is_doubted(made):
    grid = made(lambda sheet, style: sheet.write("A1", "û", style({"font_name": "Wingdings"})))
    assert "only its font" in grid.rows[0][0].unclear


def test_what_is_out_of_sight_says_why(made):
    def fill(sheet, style):
        white = {"font_color": "white"}
        looks = [{}, {}, {"num_format": ";;;"}, white, white | {"bg_color": "navy"}]
        for column, look in enumerate(looks):
            sheet.write(0, column, 5, style(look))
        sheet.write_row("A2", [1])
        sheet.set_column("B:B", None, None, {"hidden": True})
        sheet.set_row(1, None, None, {"hidden": True})
        sheet.merge_range("B3:C3", "Outlet", style())

    first, second, third = made(fill).rows
    assert [cell.hidden for cell in first] == ["", "column", "format", "colour", ""]
    assert (second[0].hidden, third[1].hidden, third[1].span) == ("row", "", (1, 2))


def test_struck_text_is_marked_and_a_struck_part_is_left_out(made):
    def fill(sheet, style):
        sheet.write("A1", 96.5, style(STRUCK))
        rich(sheet, style, "B1", [STRUCK, "96.5", " 69.5"])

    whole, part = made(fill).rows[0]
    assert (whole.text, whole.struck, part.text, part.struck) == ("96.5", True, "69.5", False)
    assert '"96.5" in it is struck through' in part.unclear


@pytest.mark.parametrize(
    ("rule", "texts"),
    [
        ({"type": "cell", "criteria": "<=", "value": 60}, ["96.5", "<60.0", "<7.0"]),
        ({"type": "cell", "criteria": "<", "value": "$D$1"}, ["96.5", "60", "<7.0"]),
        (
            {"type": "cell", "criteria": "between", "minimum": 8, "maximum": 70},
            ["96.5", "<60.0", "7"],
        ),
        ({"type": "formula", "criteria": '=A2="u"'}, ["<96.5", "60", "7"]),
        (
            {"type": "formula", "criteria": "=AND(ISNUMBER(A1),LEN(A$2)=0,A1*2>100)"},
            ["96.5", "<60.0", "7"],
        ),
    ],
)
def test_a_conditional_format_applies_where_its_condition_holds(made, rule, texts):
    def fill(sheet, style):
        sheet.write_row("A1", [96.5, 60, 7, 10])
        sheet.write("A2", "U")
        sheet.conditional_format("A1:C1", rule | {"format": style(BELOW)})

    row = made(fill).rows[0][:3]
    assert [(cell.text, cell.unclear) for cell in row] == [(text, "") for text in texts]


def test_a_condition_that_is_not_worked_out_is_doubted_unless_it_only_colours(made):
    def fill(sheet, style):
        sheet.write_row("A1", [1, 2, 3])
        odd = {"type": "formula", "criteria": "=VLOOKUP(A1,X:Y,2)>1"}
        sheet.conditional_format("A1", odd | {"format": style(BELOW)})
        sheet.conditional_format("B1", odd | {"format": style({"font_color": "red"})})
        sheet.conditional_format("C1", {"type": "no_blanks", "format": style(STRUCK)})

    doubted, coloured, struck = made(fill).rows[0]
    assert "VLOOKUP" in doubted.unclear
    assert (coloured.unclear, struck.unclear, struck.struck) == ("", "", True)


def test_an_input_message_is_a_comment_on_its_first_filled_cell(made):
    def fill(sheet, style):
        sheet.write_row("B1", [60, 70])
        sheet.data_validation("A1:C1", {"validate": "any", "input_message": "Enter wet cake."})
        sheet.data_validation("A9:C9", {"validate": "any", "input_message": "Never filled in."})

    assert [[c.comment for c in row] for row in made(fill).rows] == [["", "Enter wet cake.", ""]]


def test_comments_text_boxes_and_printed_margins(made, path):
    def fill(sheet, style):
        sheet.write("A1", 60)
        sheet.write_comment("A1", "Lab:\nNot detected", {"author": "Lab"})
        sheet.write_comment("B1", "Sample lost")
        sheet.insert_textbox("D4", "Run 2 is void.")
        sheet.set_footer('&L&"Arial,Bold"&8All at 7% O2&RPage &P of &N')

    grid = made(fill)
    assert [cell.comment for cell in grid.rows[0]] == ["Not detected", "Sample lost"]
    said = [(passage.kind, passage.text) for passage in grid.around]
    assert said == [("note", "Run 2 is void."), ("margin", "All at 7% O2")]

    link = b'<Relationship Id="t" Type="x/threadedComment" Target="../t.xml"/></Relationships>'
    edit(path, "xl/worksheets/_rels/sheet1.xml.rels", b"</Relationships>", link)
    reply = b'<threadedComment ref="A1"><text>%s</text></threadedComment>'
    edit(path, "xl/t.xml", b"", b"<all>" + reply % b"Detected?" + reply % b"No." + b"</all>")
    assert read_grids(path, "a.xlsx")[0].rows[0][0].comment == "Detected? No."


def test_a_workbook_of_another_writer(path):
    book = openpyxl.Workbook()
    book.active.append(["Lead", 2, "=B1*2"])
    book.active["B1"].comment = Comment("Estimated", "Lab")
    book.save(path)
    label, number, formula = read_grids(path, "a.xlsx")[0].rows[0]
    assert (label.text, number.comment, formula.uncalculated) == ("Lead", "Estimated", "=B1*2")


def test_a_formula_that_was_never_calculated_is_no_zero(made, path):
    grid = made(lambda sheet, _: sheet.write_row("A1", [30, "=A1*3", "=EXP(A1)"]))
    assert grid.texts() == [["30", NOT_CALCULATED, NOT_CALCULATED]]
    # Saving it in a program that does not calculate drops the request, and keeps the zeros.
    edit(path, "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")
    assert read_grids(path, "a.xlsx")[0].rows[0][1].uncalculated == "=A1*3"


def test_a_zero_among_supplied_results_is_read_and_doubted(made):
    def fill(sheet, _):
        sheet.write_formula("A1", "=1+1", None, 2)
        sheet.write_formula("B1", "=EXP(A1)")

    two, zero = made(fill).rows[0]
    assert (two.text, two.unclear, zero.text) == ("2", "", "0")
    assert "may never have been calculated" in zero.unclear


def test_a_stale_result_is_doubted_where_calculation_is_by_hand(made, path):
    made(lambda sheet, _: (sheet.write("A1", 5), sheet.write_formula("B1", "=A1*2", None, 8)))
    edit(path, "xl/workbook.xml", b'fullCalcOnLoad="1"', b'calcMode="manual"')
    assert "now gives 10" in read_grids(path, "a.xlsx")[0].rows[0][1].unclear


def test_empty_formatted_rows_count_towards_no_limit(made, path, monkeypatch):
    made(lambda sheet, _: sheet.write_row("A1", ["Lead", 2]))
    row = '<row r="{0}" s="0" customFormat="1"><c r="A{0}" s="0"/><c r="XFD{0}" s="0"/></row>'
    rows = "".join(row.format(number) for number in range(2, limits.MAX_ROWS + 50))
    edit(path, "xl/worksheets/sheet1.xml", b"</sheetData>", rows.encode() + b"</sheetData>")
    monkeypatch.setattr(limits, "MAX_UNPACKED_WORKBOOK_BYTES", len(rows) // 100)
    assert read_grids(path, "a.xlsx")[0].texts() == [["Lead", "2"]]


def test_cells_that_state_no_position_keep_theirs(made, path):
    made(lambda sheet, _: sheet.write("A1", 1))
    more = b'<row r="2"/><row r="3"/><row><c r="A4"/><c r="B4"/><c><v>7</v></c></row></sheetData>'
    edit(path, "xl/worksheets/sheet1.xml", b"</sheetData>", more)
    assert read_grids(path, "a.xlsx")[0].rows[3][2].text == "7"


def test_entities_are_refused(made, path):
    made(lambda sheet, _: sheet.write("A1", "Lead"))
    edit(path, "xl/sharedStrings.xml", b"<sst", b'<!DOCTYPE sst [<!ENTITY a "b">]><sst')
    with pytest.raises(InputError, match="damaged"):
        read_grids(path, "a.xlsx")


def test_a_plain_list_takes_numbers_without_their_formats_words(made, path):
    def fill(sheet, style):
        for column, code in enumerate(['0" °F"', '0,"k"', '0" U"']):
            sheet.write(0, column, 1500, style({"num_format": code}))

    assert made(fill).texts() == [["1500 °F", "1.5k", "1500 U"]]
    assert read_sheets(path, "a.xlsx")[0].texts() == [["1500", "1500", "<1500"]]
