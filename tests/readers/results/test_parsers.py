"""The parsers give a right value or a clear error, whatever they are fed."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stackfactors.domain.cells import Grid
from stackfactors.domain.measurements import Remarks, Unreadable
from stackfactors.domain.params import Params
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.domain.report import ReadingOptions
from stackfactors.methods.reports.runs import runs_of
from stackfactors.readers.formats.sheets import place_rows
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.tables import FileReader

SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@given(
    st.integers(1, 999_999_999),
    st.integers(0, 6),
    st.sampled_from([(".", ","), (",", "."), (",", "\u00a0"), (".", "'"), (".", "")]),
    st.integers(-12, 12),
    st.sampled_from(["", "E{:+03}", "e{}", " x 10{}", "×10^{}", "raised"]),
    st.sampled_from(["{}", " {} ", "{}*", "{} J", "<{}", "< {}", "ND ({})", "ND<{}", "{} U"]),
)
def test_every_spelling_of_a_number_gives_its_value(digits, decimals, marks, power, style, frame):
    value = digits / 10**decimals
    text = f"{value:,.{decimals}f}".translate({ord("."): marks[0], ord(","): marks[1]})
    text += (
        " × 10" + str(power).translate(SUPERSCRIPT) if style == "raised" else style.format(power)
    )
    number = parse_number(frame.format(text), marks[0])
    assert number.value == pytest.approx(value * 10.0 ** (power if style else 0))
    assert number.qualifier == ("<" if set(frame) & set("<NU") else "")


@settings(max_examples=400)
@given(st.text("0123456789.,-+ eEx^<>()[]NDU%*²⁻'", max_size=12) | st.text(max_size=8))
def test_any_cell_is_a_number_or_an_error(text):
    with suppress(Unreadable):
        number = parse_number(text)
        assert number is None or number.qualifier == "ND" or math.isfinite(number.value)
        with suppress(ValueError):
            assert number is None or number.value == float(text)


@pytest.mark.parametrize(
    "text", ["1,2,3", "12 34", "1.2.3", "1-2", "5 k", "1.2e", ">5", "1e999", "inf", "1/2", "12 R"]
)
def test_near_numbers_are_refused(text):
    with pytest.raises(Unreadable):
        parse_number(text)


UNIT_PARTS = "mg ug lb ton t gr / per dscm Nm3 scf hr min dry wet @ 7 % O2 CO2 ppm v as ( ) ° F k"


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*UNIT_PARTS.split(), " "]), max_size=7).map("".join) | st.text())
def test_any_unit_has_a_scale_or_is_an_error(text):
    with suppress(Unreadable):
        assert 0 < parse_unit(text).scale < math.inf


CELLS = [
    "", "", "1", "2", "0", "-1", "<", "<5", "ND", "U", "1,234", "12.5", "x", "Run", "Run 1",
    "Run 1 (void)", "Average", "Units", "Inlet", "Outlet", "Location", "Condition", "Lead", "CO",
    "Concentration", "Feed", "Flow", "O2", "Moisture", "Ash", "Lead in sludge", "value", "CAS",
    "pollutant", "qualifier", "mg/dscm", "ppmvw @ 7% O2", "lb/hr", "wet ton/hr", "acfm", "%",
    "lb/t", "@ 7% O2", "Note: wet", "TEQ", "Run 2",
]  # fmt: skip


@settings(max_examples=120)
@given(
    st.sampled_from(["long.csv", "summary.csv"]),
    st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9), st.sampled_from(CELLS)), max_size=8),
)
def test_a_scrambled_table_never_crashes(example, vocabulary, layout, edits):
    lines = (example / layout).read_text(encoding="utf-8").replace('"12,', '"12').splitlines()
    rows = [line.replace('"', "").split(",") for line in lines]
    for row, column, text in edits:
        rows[row][column % len(rows[row])] = text
    options, remarks = ReadingOptions(), Remarks()
    reader = FileReader("f", Labels(vocabulary, options), options, remarks)
    reader.read([Grid("f", "", place_rows(rows))])
    for run in runs_of(reader.values, vocabulary, Params(), remarks):
        assert run["qualifier"] == "ND" or 0 <= run["kg_per_Mg"] < math.inf
        assert run["location"] in ("inlet", "outlet")
