"""What Excel shows for a format, but with every stored digit and no thousands separator."""

import pytest
from openpyxl.utils.datetime import WINDOWS_EPOCH

from stackfactors.readers.formats.workbook.number_formats import shown_number, shown_text

ACCOUNTING = r'_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)'


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ("General", 0.00012, "0.00012"),
        ("0.00", 1.5, "1.50"),
        ("0.0", 1.2345, "1.2345"),
        ("#,##0", 10120, "10120"),
        ("0.00E+00", 0.0012, "0.0012"),
        ("0.0%", 0.125, "12.5%"),
        ('0.0"%"', 12.5, "12.5%"),
        (r"\<0.0", 3, "<3.0"),
        ("<General", 3, "<3"),
        ('0.0" U"', 3, "3.0 U"),
        ('0.0" lb/hr"', 3.2, "3.2 lb/hr"),
        ('"Run "0', 2, "Run 2"),
        ('[<=60]"<"0.0;0.0', 60, "<60.0"),
        ('[<=60]"<"0.0;0.0', 96.5, "96.5"),
        ('[>60]0.0;"<"0.0', 5, "<5.0"),
        ('[<0.5]"<0.5";0.0', 0.2, "<0.5"),
        ('[=0]"ND";[<1]0.000;0', 0, "ND"),
        ('[=0]"ND";[<1]0.000;0', 0.5, "0.500"),
        ('[=0]"ND";[<1]0.000;0', -2, "-2.000"),
        ('[=0]"ND"', 4, "4"),
        ('0.0;-0.0;"ND"', 0, "ND"),
        ('0.0;-0.0;"ND"', -1, "-1.0"),
        ('0.0;"<"0.0', -0.5, "<0.5"),
        ('0.0;"<"0.0', 0.5, "0.5"),
        ('0.0;"ND ("0.0")"', -0.5, "ND (0.5)"),
        ("0.0_);[Red](0.0)", -0.5, "-0.5"),
        ("0.0;[Red]0.0", -0.5, "-0.5"),
        ('0.0;0.0;0.0;"<"@', 2, "2.0"),
        ('0.0" a;b"', 2, "2.0 a;b"),
        (ACCOUNTING, 1234.5, "1234.50"),
        ("@", 2.5, "2.5"),
        ("# ?/?", 0.5, "0.5"),
        ("[$-409]d-mmm-yy;@", 45825, "2025-06-17"),
        ("h:mm AM/PM", 0.5, "12:00:00"),
    ],
)
def test_a_number_is_read_as_its_section_shows_it(code, value, text):
    shown = shown_number(float(value), code, WINDOWS_EPOCH)
    assert (shown.text, shown.unclear, shown.blank) == (text, "", False)


@pytest.mark.parametrize(
    ("code", "value", "text", "doubt"),
    [
        ("0.00,", 10000, "10.00", "divided by 1,000"),
        ('#,##0.0,," M"', 2.5e6, "2.5 M", "divided by 1,000,000"),
        ('0"."00', 1234, "1234", "not understood"),
        ('0"000"', 12, "12", "digits beside it"),
        ("[DBNum1]0", 12, "12", "not understood"),
        ("[<1]0.0;[>9]0", 5, "5", "not understood"),
        (ACCOUNTING, 0, "0", "as a dash"),
    ],
)
def test_a_format_that_may_change_the_number_is_doubted(code, value, text, doubt):
    shown = shown_number(float(value), code, WINDOWS_EPOCH)
    assert shown.text == text
    assert doubt in shown.unclear and code in shown.unclear


@pytest.mark.parametrize(("code", "value"), [(";;;", 5), ("0.0;-0.0;", 0), ("#,###", 0)])
def test_a_number_that_shows_nothing_keeps_its_value(code, value):
    shown = shown_number(float(value), code, WINDOWS_EPOCH)
    assert (shown.text, shown.blank) == (str(value), True)


def test_text_has_a_section_too():
    assert shown_text("5", '0;0;0;"<"@').text == "<5"
    assert shown_text("Lead", '"<"0.0').text == "Lead"
    assert shown_text("void", ";;;").blank
