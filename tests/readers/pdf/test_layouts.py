"""Layouts of manuals and official reports, and things that only look like tables. All invented."""

import pytest
from PIL import Image, ImageChops
from reportlab.pdfgen.canvas import Canvas

from readers.pdf.typeset import texts
from stackfactors.domain.errors import InputError
from stackfactors.readers.pdf.picture import save_picture

ROWS = [["Lead", "1.5", "2.5"], ["Zinc", "3.1", "0.7"], ["Copper", "4.2", "8.8"]]
HEADER = ["Metal", "Inlet", "Outlet"]


class Sheet:
    """An A4 page, written from the top."""

    def __init__(self, path):
        self.path, self.canvas, self.y = path, Canvas(str(path)), 760

    def rows(self, rows, xs=(100, 250, 350), step=12, font=("Helvetica", 10)):
        self.canvas.setFont(*font)
        for row in rows:
            for x, text in zip(xs, row, strict=False):
                self.canvas.drawString(x, self.y, text)
            self.y -= step
        return self

    def skip(self, points=12):
        self.y -= points
        return self

    def rule(self, x1=420):
        self.canvas.line(95, self.y + 8, x1, self.y + 8)
        return self.skip(4)

    def read(self):
        self.canvas.save()
        try:
            return texts(self.path)
        except InputError as error:
            assert error.problems[0].cause == "no table was found"
            return []


@pytest.fixture
def sheet(path):
    return Sheet(path)


def test_rules_show_a_table_of_running_text(sheet):
    wrapped = [
        "Holds the ash that the gas carries out of the",
        "furnace until it is taken to a tip",
    ]
    names = ["cyclone", "venturi", "tray", "demister"]
    sheet.rule().rows([["Part", "Purpose"]], (100, 200)).rule()
    for name in names:
        sheet.rows([[name, wrapped[0]], ["", wrapped[1]]], (100, 200))
    expected = [["Part", "Purpose"], *([name, " ".join(wrapped)] for name in names)]
    assert sheet.rule().read() == [expected]


def test_rules_hold_together_a_table_that_white_space_parts(sheet):
    sheet.rule().rows([HEADER]).rule().rows(ROWS).skip(110).rows([["Solids"], *ROWS]).rule()
    assert sheet.read() == [[HEADER, *ROWS, ["Solids", "", ""], *ROWS]]


def test_a_column_of_paragraphs_level_with_the_rows_is_no_column_of_the_page(sheet):
    found = [
        "The crew found that the seal",
        "of the door had worn so that",
        "air came in at the top",
    ]
    done = ["The plant put in a new seal and", "will look at it once in each month", "from now on"]
    names, xs = ["Door", "Duct", "Fan", "Stack"], (60, 150, 330)
    sheet.rows([["Part", "Finding", "Action"]], xs)
    for name in names:
        sheet.skip().rows(zip([name, "", ""], found, done, strict=True), xs)
    rows = [[name, " ".join(found), " ".join(done)] for name in names]
    assert sheet.read() == [[["Part", "Finding", "Action"], *rows]]


def test_a_header_of_centred_lines_over_a_heading_is_kept(sheet):
    sheet.rule().rows([["", "", "Outlet"], ["", "Inlet"], ["", "", "duct"]], step=6).skip(6)
    sheet.rule().rows([["Metals"], *ROWS]).rule()
    assert sheet.read() == [[["", "Inlet", "Outlet duct"], ["Metals", "", ""], *ROWS]]


def test_rows_follow_a_header_that_alone_is_boxed(sheet):
    sheet.canvas.grid([95, 245, 345, 420], [756, 771])
    sheet.rows([HEADER]).skip(4).rows([["Solids"], *ROWS])
    assert sheet.read() == [[HEADER, ["Solids", "", ""], *ROWS]]


PARTS = [["Part", "State", "Action"], ["Door", "Worn", "Renew"], ["Fan", "Good", "None"]]


def test_a_sentence_parts_two_tables(sheet):
    sheet.rows(PARTS).skip().rows([["The other furnace was as follows:"]], [60]).skip()
    other = [["Item", "Look", "Work"], ["Duct", "Bent", "Mend"], ["Tray", "Good", "None"]]
    assert sheet.rows(other).read() == [PARTS, other]


def test_the_title_of_a_section_is_no_row(sheet):
    title = [["2.4", "Results for the second furnace"]]
    sheet.rows([HEADER, *ROWS]).skip().rows(title, (100, 135), font=("Helvetica", 14))
    assert sheet.read() == [[HEADER, *ROWS]]


def test_a_heading_centred_between_two_columns_makes_no_third(sheet):
    xs = (100, 200, 290, 380, 470)
    rows = [["", "Mean", "Most", "Mean", "Most"], *([*row, *row[1:]] for row in ROWS)]
    sheet.rows([["Inlet", "Outlet"]], (247, 424)).rows(rows, xs)
    assert sheet.read() == [[["", "Inlet", "", "Outlet", ""], *rows]]


def test_a_label_that_wraps_early_or_twice_stays_whole(sheet):
    long = ["Total of all the metals that were found", "9.9", "9.1"]
    lines = [["Share of metals", "0.5", "0.6"], ["found in the"], ["filter"], ROWS[0], long]
    lines += [["Dry gas", "7.0", "7.5"], ["flow"], *ROWS[1:]]
    whole = [["Share of metals found in the filter", "0.5", "0.6"], ROWS[0], long]
    expected = [HEADER, *whole, ["Dry gas flow", "7.0", "7.5"], *ROWS[1:]]
    assert sheet.rows([HEADER, *lines], (100, 300, 380)).read() == [expected]


def test_a_list_of_contents_is_no_table(sheet):
    entries = [["Summary", "1"], ["The plant", "4"], ["Methods", "4"], ["Results", "12"]]
    assert sheet.rows([["Contents"]]).skip().rows(entries, (100, 480)).read() == []


def test_rising_counts_under_a_header_are_a_table(sheet):
    rows = [["Tables", "Count"], ["Inlet", "1"], ["Outlet", "4"], ["Stack", "12"]]
    assert sheet.rows(rows).read() == [rows]


def test_the_labels_of_a_chart_are_no_table(sheet):
    sheet.rows([["Figure 3. Sludge burned"]]).skip().rows([["50", "48.5", "47.9"]])
    sheet.skip(120).rows([["Spring", "Summer", "Autumn", "Winter"]], (100, 200, 300, 400))
    assert sheet.read() == []


def test_the_picture_fits_a_page_that_inherits_its_size(sheet, path):
    def picture():
        save_picture(path, "", [1], path.with_suffix(".png"))
        with Image.open(path.with_suffix(".png")) as image:
            return image.copy()

    sheet.rows([HEADER, *ROWS]).read()
    own = picture()
    size = b"/MediaBox [ 0 0 595.2756 841.8898 ]"
    data = path.read_bytes().replace(size, b"").replace(b"/Type /Pages", b"/Type /Pages " + size)
    path.write_bytes(data)
    inherited = picture()
    assert inherited.size == own.size
    assert ImageChops.difference(inherited, own).getbbox() is None
