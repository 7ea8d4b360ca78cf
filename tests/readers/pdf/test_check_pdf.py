"""`check` gives the same runs from a typeset report as from its CSV. The report is invented."""

import csv
import io

import pytest

from readers.pdf.typeset import BREAK, PROSE, WRITERS, split, typeset
from stackfactors.readers.pdf.logs import is_log

CAPTION = "Table 2-1. Summary of results: scrubber outlet"
SUMMARY = [
    ["Parameter", "Units", "Run 1", "Run 2", "Run 3", "Average"],
    ["Sludge feed rate", "dry tons/hr", "1.52", "1.48", "1.55", "1.52"],
    ["Stack gas flow", "dscfm", "9,850", "10,120", "9,700", "9,890"],
    ["Oxygen", "%", "12.1", "12.4", "11.8", "12.1"],
    ["Carbon dioxide", "%", "7.4", "7.1", "7.6", "7.4"],
    ["Isokinetic rate", "%", "98.2", "101.5", "99.0", "99.6"],
    ["Particulate matter", "gr/dscf", "0.0121", "0.0143", "0.0110", "0.0125"],
    ["Lead", "µg/dscm @ 7% O2", "182", "214", "<150", "<182"],
    ["Sulfur dioxide", "ppmvd @ 12% CO2", "14.2", "16.8", "12.9", "14.6"],
]
PROCESS = ["feed (dry ton/hr)", "flow (dscfm)", "O2 (%)", "CO2 (%)", "isokinetic (%)"]
LONG = [["pollutant", "run", "location", "value", "unit", *PROCESS]] + [
    [name.lower(), str(run), "outlet", values[run - 1], unit]
    + [row[run + 1].replace(",", "") for row in SUMMARY[1:6]]
    for name, unit, *values in SUMMARY[6:]
    for run in (1, 2, 3)
]
# The example report's stated answers, in kg/Mg.
EXPECTED = [0.336, 0.4191, 0.295, 0.001398, 0.001676, 0.001151, 0.283, 0.339, 0.255]
STYLES = {
    "ruled": {},
    "horizontally ruled": {"rules": "rows", "font": "Times"},
    "unruled": {"rules": "none", "align": "CENTER"},
    "landscape": {"rules": "header", "wide": True, "size": 9},
    "rotated": {"turn": 90},
    "rotated unruled": {"turn": 270, "rules": "none"},
    "wrapped labels": {"rules": "none", "first_width": 50, "valign": "MIDDLE"},
    "two pages": {"repeat": True},
    "two pages, one header": {"repeat": False, "rules": "none"},
}
writers = pytest.mark.parametrize("writer", WRITERS)


@pytest.fixture
def runs(cli):
    def check(path, *options):
        result = cli("check", path, "--format", "csv", *options)
        assert result.code == 0, result.err
        return list(csv.DictReader(io.StringIO(result.out)))

    return check


@pytest.fixture(scope="module")
def from_csv():
    """Each layout's runs, read once."""
    return {}


def assert_expected(found):
    assert [float(run["kg_per_Mg"]) for run in found] == pytest.approx(EXPECTED, rel=1e-3)
    assert [run["qualifier"] for run in found] == [""] * 5 + ["<"] + [""] * 3


def changed(changes):
    return [[changes.get(cell, cell) for cell in row] for row in SUMMARY]


@writers
@pytest.mark.parametrize(
    ("layout", "look"),
    [("summary", look) for look in STYLES]
    + [("long", look) for look in ("ruled", "rotated unruled", "two pages")],
)
def test_the_same_runs_as_from_csv(runs, from_csv, path, writer, layout, look):
    rows = LONG if layout == "long" else SUMMARY
    style = {"size": 6.5 if rows is LONG else 8} | STYLES[look]
    tables = split(rows, 7, style.pop("repeat")) if "repeat" in style else [rows]
    typeset(path, [PROSE, BREAK, PROSE, CAPTION, *tables, PROSE], writer, **style)
    if layout not in from_csv:
        with path.with_suffix(".csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([[CAPTION], *rows])
        from_csv[layout] = runs(path.with_suffix(".csv"))
    found = runs(path)
    assert found == from_csv[layout]
    assert_expected(found)


@writers
@pytest.mark.parametrize("rules", ["grid", "none"])
def test_marks_exponents_and_subscripts_change_nothing(runs, path, writer, rules):
    printed = {
        "182": "182<sup>1</sup>",
        "1.48": "1.48<sup>2</sup>",
        "16.8": "16.8<sup>a</sup>",
        "Run 3": "Run 3<sup>1</sup>",
        "0.0121": "1.21 x 10<sup>-2</sup>",
        "9,700": "9.7×10<sup>3</sup>",
        "Sulfur dioxide": "SO<sub>2</sub>",
        "µg/dscm @ 7% O2": "µg/dscm @ 7% O<sub>2</sub>",
    }
    items = [CAPTION, changed(printed), "<sup>1</sup> Analyzed twice."]
    assert_expected(runs(typeset(path, items, writer, rules=rules)))


def test_a_run_names_its_page_and_cell(runs, path):
    typeset(path, [PROSE, BREAK, CAPTION, *split(SUMMARY, 7)])
    lead = runs(path, "--sources")[4]
    assert "page 3, table 1, row 2, column 4" in " ".join(lead.values())


@writers
@pytest.mark.parametrize("between", [[], [PROSE, BREAK]], ids=["next page", "later"])
def test_a_summary_repeated_in_an_appendix_counts_once(runs, path, writer, between):
    items = [CAPTION, SUMMARY, BREAK, *between, "Appendix A", CAPTION, SUMMARY]
    assert_expected(runs(typeset(path, items, writer)))


def test_a_summary_repeated_overleaf_under_the_same_caption_counts_once(runs, path):
    assert_expected(runs(typeset(path, [CAPTION, SUMMARY, BREAK, CAPTION, SUMMARY])))


@writers
def test_a_repeat_that_disagrees_is_refused_with_both_pages(cli, path, writer):
    items = [CAPTION, SUMMARY, BREAK, PROSE, BREAK, CAPTION, changed({"214": "241"})]
    result = cli("check", typeset(path, items, writer))
    assert result.code == 2
    assert all(text in result.err for text in ("214", "241", "page 1", "page 3"))


def test_a_report_without_a_table_is_refused(cli, path):
    result = cli("check", typeset(path, [PROSE]))
    assert result.code == 2
    assert "no table" in result.err


def with_unnamed_glyphs(path, changes):
    """ReportLab's encoding loses its name for ¤, as the fonts of many PDF writers do for signs."""
    data = typeset(path, [CAPTION, changed(changes)], rules="none").read_bytes()
    encoding = b"<< /BaseEncoding /WinAnsiEncoding /Differences [164 /uniE001] >>"
    path.write_bytes(data.replace(b"/WinAnsiEncoding", encoding))
    return path


@pytest.mark.parametrize(
    ("cell", "printed"),
    [
        ("<150", "¤ 150"),
        ("<150", "<sup>¤</sup>150"),
        ("214", "2¤4"),
        ("214", "¤¤¤"),
        ("0.0121", "1.21 x 10<sup>¤2</sup>"),
        ("µg/dscm @ 7% O2", "¤g/dscm @ 7% O2"),
        ("Lead", "¤¤¤¤"),
    ],
)
def test_an_unnamed_glyph_never_changes_a_number(cli, path, cell, printed):
    result = cli("check", with_unnamed_glyphs(path, {cell: printed}))
    assert result.code == 2
    assert "page 1, table 1, row" in result.err


def test_an_unnamed_glyph_in_a_label_is_warned_of(cli, path):
    result = cli("check", with_unnamed_glyphs(path, {"Lead": "Lead ¤"}))
    assert result.code == 0
    assert 'row 8, column 1: in "Lead �"' in result.err


LOG = "Run 2\nMinute O2 (%) SO2 (ppm)\n" + "".join(f"{at} 12.1 14.{at}\n" for at in range(1, 31))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (LOG, True),
        (LOG + "Average 12.1 14.2", True),
        ("".join(f"6/17/25 08:{at:02}:00 12.1 14.2\n" for at in range(30)), True),
        (LOG + "Sulfur dioxide ppmvd 14.2 16.8 12.9", False),
        (LOG + "No. SO2 (lb/hr) Feed\n1 0.9 1.5\n2 0.8 1.5\n3 0.7 1.5", False),
        (LOG.replace("Minute", "Run"), False),
        ("182 214 150\n" * 30, False),
    ],
)
def test_only_a_bare_log_of_readings_is_passed_over(text, expected):
    assert is_log(text) is expected
