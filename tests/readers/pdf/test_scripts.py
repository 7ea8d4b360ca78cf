"""Footnote marks, exponents and subscripts. All tables here are invented."""

import pytest

from readers.pdf.typeset import WRITERS, texts, typeset
from stackfactors.readers.pdf import read_pdf

HEADER = ["Parameter", "Units", "Run 1", "Run 2", "Run 3"]
SCRIPTS = [
    ("24.91<sup>2</sup>", "24.91", ("2",)),
    ("182<sup>a,b</sup>", "182", ("a", "b")),
    ("110<sup>3</sup>", "110", ("3",)),
    ("2.10<sup>3</sup>", "2.10", ("3",)),
    ("150 <sup>1</sup>", "150", ("1",)),
    ("<sup>1</sup>150", "150", ("1",)),
    ("<sup>1</sup>", "[1]", ()),
    ("24.91²", "24.91", ("2",)),
    ("Run 1<sup>1</sup>", "Run 1", ("1",)),
    ("1.2 x 10<sup>-3</sup>", "1.2 x 10^-3", ()),
    ("1.2×10<sup>4</sup>", "1.2×10^4", ()),
    ("1.2 x 10<sup>-3 a</sup>", "1.2 x 10^-3", ("a",)),
    ("1.2E<sup>-03</sup>", "1.2E-03", ()),
    ("lb/10<sup>6</sup> Btu", "lb/10^6 Btu", ()),
    ("mg/Nm<sup>3</sup>", "mg/Nm3", ()),
    ("mg/m³", "mg/m3", ()),
    ("kg Mg<sup>-1</sup>", "kg Mg^-1", ()),
    ("SO<sub>2</sub>", "SO2", ()),
    ("H<sub>2</sub>SO<sub>4</sub> mist", "H2SO4 mist", ()),
    ("SO<sub>2</sub><sup>3</sup>", "SO2", ("3",)),
    ("PM<sub>2.5</sub>", "PM2.5", ()),
    ("<sup>o</sup>F", "°F", ()),
    ("5.0<sup>*</sup>", "5.0 *", ()),
]


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("rules", ["grid", "none"])
def test_raised_and_lowered_text(path, writer, rules):
    rows = [["Case", "Printed", "Count"], *(["Next", printed, "7.5"] for printed, *_ in SCRIPTS)]
    typeset(path, [rows, "<sup>a</sup> The filter tore."], writer, rules=rules)
    cells = [row[1] for row in read_pdf(path, "")[0].rows[1:]]
    assert [(cell.text, cell.marks) for cell in cells] == [case[1:] for case in SCRIPTS]
    assert cells[1].footnote == "a The filter tore."


def test_a_ten_with_a_footnote_is_no_power(path):
    rows = [HEADER, ["Lead", "ppm", "10<sup>2</sup>", "12", "11"], ["Zinc", "ppm", "9", "8", "7"]]
    assert texts(typeset(path, [rows, "<sup>2</sup> Estimated."]))[0][1][2] == "10"


def test_micro_in_the_symbol_font_is_not_milli(path):
    rows = [HEADER, ["Lead", "μg/dscm", "182", "214", "150"], ["Zinc", "mg/dscm", "9", "8", "7"]]
    assert [row[1] for row in texts(typeset(path, [rows]))[0][1:]] in (
        ["µg/dscm", "mg/dscm"],
        ["μg/dscm", "mg/dscm"],
    )
