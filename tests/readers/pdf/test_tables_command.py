"""`stackfactors tables`, and the files that it refuses. All tables here are invented."""

import json

import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from readers.pdf.typeset import BREAK, PROSE, split, typeset
from stackfactors.readers.pdf import document, image_only_pages, read_pdf

ROWS = [
    ["Pollutant", "Run 1", "Run 2"],
    ["Lead", "182", "214"],
    ["Zinc", "-1.5", ""],
    ["=Tin", "7.1", "7.3"],
    ["Iron", "3.2", "3.4"],
]


def drawn(path, pages, **options):
    """Each page is some of: table, caption, scan, picture."""
    canvas = Canvas(str(path), **options)
    picture = ImageReader(Image.new("L", (8, 8), 200))
    for page in pages:
        if "scan" in page:
            canvas.drawImage(picture, 0, 0, 595, 842)
        if "picture" in page:
            canvas.drawImage(picture, 50, 300, 400, 150)
        if "caption" in page:
            canvas.drawString(50, 760, "Table 3-1. Metals")
        for down, row in enumerate(ROWS * (4 if "scan" in page else 1) if "table" in page else []):
            for across, cell in enumerate(row):
                canvas.drawString(50 + 90 * across, 700 - 16 * down, cell)
        canvas.showPage()
    canvas.save()
    return path


def test_json_shows_each_page_unjoined(cli, path):
    found = json.loads(cli("tables", typeset(path, split(ROWS, 3)), "--format", "json").out)
    assert [(table["page"], table["rows"]) for table in found] == [
        (1, ROWS[:3]),
        (2, [ROWS[0], *ROWS[3:]]),
    ]


def test_csv_keeps_negative_numbers_and_defuses_formulas(cli, path):
    assert cli("tables", typeset(path, [ROWS]), "--format", "csv").out.splitlines()[:5] == [
        "page,table,row,column_1,column_2,column_3",
        "1,1,1,Pollutant,Run 1,Run 2",
        "1,1,2,Lead,182,214",
        "1,1,3,Zinc,-1.5,",
        "1,1,4,'=Tin,7.1,7.3",
    ]


def test_text_shows_the_title_and_the_marks(cli, path):
    rows = [*ROWS, ["Gold", "9<sup>2</sup>", "8"]]
    typeset(path, [ROWS, BREAK, "Table 2. Metals", rows])
    lines = cli("tables", path, "--pages", "2").out.splitlines()
    assert (lines[0], lines[-1]) == ("page 2, table 1: Table 2. Metals", "Gold      | 9 [2] | 8")


@pytest.mark.parametrize("turn", [0, 90])
def test_the_picture_is_upright_with_outlines_on_the_table(cli, path, turn):
    target = path.with_suffix(".png")
    assert cli("tables", typeset(path, [ROWS], turn=turn), "--picture", target).code == 0
    with Image.open(target) as image:
        assert image.height > image.width
        table = image.crop((0, 100, image.width // 2, image.height // 4))
    assert {(255, 0, 0), (0, 0, 255)} <= {colour for _, colour in table.getcolors(100_000)}


def _cut(path):
    data = typeset(path, [ROWS, BREAK, ROWS]).read_bytes()
    path.write_bytes(data[: len(data) * 9 // 10])


def _broken(writer):
    def make(path):
        data = typeset(path, [ROWS], writer).read_bytes()
        at = data.index(b"endstream") - 60
        path.write_bytes(data[:at] + b"A" * 20 + data[at + 20 :])

    return make


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda path: None, "there is no such file"),
        (lambda path: path.write_bytes(b""), "the file is empty"),
        (lambda path: path.write_text("a,b\n1,2\n"), "this is not a PDF"),
        (lambda path: path.write_text("%PDF-1.4\nnothing\n%%EOF\n"), "is damaged"),
        (_cut, "is truncated"),
        (_broken("fpdf2"), "page 1: the page is damaged"),
        (_broken("reportlab"), "page 1: the page is damaged"),
        (lambda path: drawn(path, ["table"], encrypt="secret"), "is encrypted"),
        (lambda path: drawn(path, ["scan", "scan caption"]), "is image-only"),
        (lambda path: typeset(path, [PROSE, PROSE]), "no table was found"),
        (lambda path: drawn(path, ["caption", "scan"]), "no table was found; image-only: page 2"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(cli, path, make, message):
    make(path)
    result = cli("tables", path)
    assert (result.code, result.out) == (2, "")
    assert "report.pdf" in result.err
    assert message in result.err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--pages", "9"], "there is no page 9"),
        (["--pages", "0"], "is no page"),
        (["--pages", "2-1"], "is no page"),
        (["--pages", "1-2"], "page 2: this is image-only"),
        (["--picture", "page.png"], "a picture shows one page"),
        (["--pages", "1", "--picture", "page.pdf"], "ends in .png"),
    ],
)
def test_bad_options(cli, path, options, message):
    result = cli("tables", drawn(path, ["table", "scan"]), *options)
    assert result.code == 2
    assert message in result.err


@pytest.mark.parametrize("limit", ["MAX_PDF_BYTES", "MAX_PDF_PAGES", "MAX_PAGE_CHARACTERS"])
def test_limits(cli, path, monkeypatch, limit):
    monkeypatch.setattr(document, limit, 1)
    result = cli("tables", drawn(path, ["table", "table"]))
    assert result.code == 2
    assert "the limit is" in result.err


def test_a_file_with_only_an_owner_password_is_read(path):
    drawn(path, ["table"], encrypt=StandardEncryption("", "owner", canCopy=0, strength=128))
    assert read_pdf(path, "")[0].texts() == ROWS


def test_what_could_not_be_read_is_named(cli, path):
    drawn(path, ["table", "scan", "scan caption", "", "caption picture", "scan table"])
    result = cli("tables", path)
    assert result.code == 0
    assert image_only_pages(path, "") == [2, 3]
    assert "pages 2-3: image-only" in result.err
    assert "page 5: a table there may be a picture" in result.err
    assert "page 6: the text seems to come from OCR" in result.err
