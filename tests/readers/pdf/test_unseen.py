"""Text that is in a PDF and out of sight is never read in silence. The numbers are invented."""

import pytest
from reportlab.lib.colors import CMYKColorSep
from reportlab.pdfgen.canvas import Canvas

import stackfactors

ROWS = (
    ("Parameter", "Run 1", "Run 2", "Run 3"),
    ("Dry sludge feed, Mg/hr", "2.00", "2.00", "2.00"),
    ("Carbon monoxide, kg/hr", "7.94", "2.87", "8.51"),
)
RUN_2 = (380, 668)


def check(path, before=None, after=None, white=""):
    canvas = Canvas(str(path))
    if before:
        before(canvas)
    canvas.setFillGray(0)
    canvas.drawString(72, 730, "Outlet stack")
    for row, y in zip(ROWS, (700, 684, 668), strict=True):
        for text, x in zip(row, (72, 300, 380, 460), strict=True):
            canvas.setFillGray(int(text == white))
            canvas.drawString(x, y, text)
    if after:
        after(canvas)
    canvas.save()
    runs, findings = stackfactors.check(path)
    return list(runs["kg_per_Mg"]), [f.message for f in findings if f.severity == "warning"]


def test_a_spot_colour_at_full_ink_is_not_white(path):
    def signed(canvas):
        canvas.setFillColor(CMYKColorSep(0, 0, 0, 1, spotName="Ink"))
        canvas.drawString(72, 60, "Page 1")

    assert check(path, after=signed)[1] == []


def box(gray, text=""):
    def draw(canvas):
        canvas.setFillGray(gray)
        canvas.rect(RUN_2[0] - 4, RUN_2[1] - 3, 40, 14, stroke=0, fill=1)
        canvas.setFillGray(0)
        canvas.drawString(*RUN_2, text)

    return draw


def test_the_number_on_a_patch_is_read_and_the_one_under_it_is_quoted(path):
    values, (warning,) = check(path, after=box(1, "8.27"))
    assert values == pytest.approx([7.94 / 2, 8.27 / 2, 8.51 / 2])
    assert "covered text: 2.87" in warning


@pytest.mark.parametrize(
    ("how", "words"),
    [
        ({"after": box(1)}, "covered text: 2.87"),
        ({"after": box(0)}, "covered text: 2.87"),
        ({"white": "2.87"}, "white digits: 287"),
        ({"after": lambda canvas: canvas.drawString(*RUN_2, "8")}, "overprinted digits: 28"),
    ],
)
def test_a_number_out_of_sight_is_a_question(path, how, words):
    assert words in " ".join(check(path, **how)[1])


@pytest.mark.parametrize(
    "how",
    [
        {"before": box(1)},  # a cell's own ground
        {"before": box(0.2), "white": "2.87"},
        {"after": lambda canvas: canvas.drawString(RUN_2[0] + 0.3, RUN_2[1], "2.87")},  # bold
    ],
)
def test_a_number_in_sight_is_no_question(path, how):
    assert check(path, **how) == (pytest.approx([7.94 / 2, 2.87 / 2, 8.51 / 2]), [])
