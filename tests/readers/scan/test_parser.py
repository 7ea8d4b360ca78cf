"""The parser and the corrections on small tables with invented values."""

import re
from functools import partial

import pytest

from readers.scan.small import HEAD, LEAD, read_small
from stackfactors.domain.errors import InputError
from stackfactors.readers.scan.folder import read_scan

PUBLISHED = {
    "head": ["Pollutant/source|factor, g/Mg|rating"],
    "entry": {"table": "4-4", "holds": "published", "unit": "g/Mg"},
}


@pytest.fixture
def read(tmp_path, vocabulary):
    return partial(read_small, tmp_path, vocabulary)


def columns(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


def test_rows_that_are_run_together(read):
    scan = read(["5o,a 34n,d,b|1,200 (2,400) 4 (8)*|$600\\ (1200)$ <5(<10)|50"], 4)
    names = ("reference", "kg_per_Mg", "qualifier", "printed_rating", "condition", "efficiency")
    assert columns(scan.records, *names) == [
        ("5o", 1.2, "", "A", "", ""),
        ("5o", 0.6, "", "A", "", "50"),
        ("34n", 0.004, "", "D", "low CO", ""),
        ("34n", 0.005, "<", "B", "low CO", ""),
    ]
    first, second, third, fourth = (record["pair_id"] for record in scan.records)
    assert first == second != third == fourth


@pytest.mark.parametrize(
    ("heading", "control"),
    [
        (["Venturi/impingement/|||", "Afterburner|||"], "venturi/impingement/afterburner"),
        (["Venturi/impingement|||", "afterburner|||"], "venturi/impingement/afterburner"),
        (["Cyclone /venturi|` ,|•|"], "cyclone/venturi"),
        (["Electrostatic|||", "precipitator|||"], "ESP"),
        (["Wet ESP|||"], "WESP"),
    ],
)
def test_headings(read, heading, control):
    scan = read(["1,a||1 (2)|", *heading, "2,a||3 (6)|"], 2)
    assert columns(scan.records, "control") == [("venturi",), (control,)]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("some stray words|||", '"some" is no reference'),
        ("Cyclone|00.1 (40.0)||", "takes no values"),
        ("|1 (2)||", "takes no values"),
        ("2,a 3,a|1 (2)||", "1 values for 2 rows"),
        ("2,a 3,a||0 19|", "no English twin"),
        ("2,a||0 037 (0 074)|", "cannot be read"),
        ("2,a||1,5 (3,0)|", "cannot be read"),
        ("2,a||-1 (-2)|", "cannot be read"),
        ("2,a|1 (2)|", "3 cells under a header of 4"),
        ("2,a|||50", "has no outlet"),
        ("1,a||1 (2)|", "repeats raw/ap42/tables/4-04.txt:5"),
        ("Cyclone Impingement 2,a||1 (2)|", '"cyclone" has no rows'),
        ("Fluidized bed 2,a||1 (2)|", "no furnace and train"),
        ("Cyclone/|||", '"/" is no reference'),
        ("* High THC levels.", 'the star is listed as "low CO"'),
        ("TABLE 4-5. SUMMARY OF TIN", "stands in Table 4-4"),
    ],
)
def test_an_unexplained_line_is_an_error(read, row, said):
    with pytest.raises(InputError, match=f"4-04.txt, line 6: .*{re.escape(said)}"):
        read(["1,a||1 (2)|", row], 1)


@pytest.mark.parametrize("line", ["stray words", "2,a||1 (2)|", "||77.00|"])
def test_nothing_hides_in_the_header(read, line):
    with pytest.raises(InputError, match=r"line 2: .* is no header"):
        read([], 0, head=[HEAD[0], line, *HEAD[2:]])


def test_the_count_and_the_unit_must_agree_with_the_manifest(read):
    with pytest.raises(InputError, match="gives 1 values, and its count is 2"):
        read(["1,a||1 (2)|"], 2)
    with pytest.raises(InputError, match="header says g/Mg, and the table is listed in kg/Mg"):
        read(["1,a||1 (2)|"], 1, entry=LEAD | {"unit": "kg/Mg"})


def test_a_slip_in_the_english_header_is_a_finding(read):
    scan = read(["1,a||1 (2)|"], 1, head=[line.replace("⁻³", "⁻⁶") for line in HEAD])
    assert [(f.check, f.severity) for f in scan.findings] == [("unit_header", "warning")]


def test_an_unlisted_table_is_an_error(read, tmp_path, vocabulary):
    read([], 0)
    (tmp_path / "raw/ap42/tables/~$4-38.txt").touch()
    read_scan(tmp_path, vocabulary)
    (tmp_path / "raw/ap42/tables/4-38.txt").touch()
    with pytest.raises(InputError, match=r"4-38\.txt: this table is not listed"):
        read_scan(tmp_path, vocabulary)


def test_a_correction_is_shown_only_where_it_acts(read):
    scan = read(["1,a 2,a||0 5 (1.0) 3 (6)|"], 2, [(5, "0 5", "0.5")])
    assert columns(scan.records, "kg_per_Mg", "printed", "correction") == [
        (0.0005, "0 5 (1.0)", "Misread. Evidence: The twin."),
        (0.003, "3 (6)", ""),
    ]


def test_a_moved_value_keeps_its_own_line(read):
    scan = read(["1,a||1 (2)|", "Cyclone||3 (6)|", "2,a|||"], 2, [(6, "3 (6)", 7)])
    moved = columns(scan.records, "reference", "control", "source")[1]
    assert moved == ("2", "cyclone", "raw/ap42/tables/4-04.txt:6")


@pytest.mark.parametrize(
    ("edits", "said"),
    [
        ([(5, "9 (18)", "")], "stale correction"),
        ([(50, "1 (2)", "")], "unused correction"),
        ([(5, "1 (2)", "1 (2)")], "unused"),
        ([(1, "LEAD", "TIN")], "a correction of a title is unused"),
        ([(5, "1", "2")], "more than once"),
        ([(5, "1 (2)", "2 (4)"), (5, "(2)", "(3)")], "another edit"),
        ([(5, "1 (2)", 6)], "which has its own"),
        ([(5, "1 (2)", 2)], "and cannot"),
    ],
)
def test_a_correction_that_does_not_fit_stops_the_run(read, edits, said):
    with pytest.raises(InputError, match=said):
        read(["1,a||1 (2)|", "2,a||3 (6)|"], 2, edits)


def test_ids_come_from_content(read):
    rows = ["1,a||1 (2)|", "1,a||2 (4)|", "2,a||3 (6)|"]
    ids = [record["record_id"] for record in read(rows, 3).records]
    assert len(set(ids)) == 3
    assert [record["record_id"] for record in read(rows[::-1], 3).records] == ids[::-1]
    assert read(["2,a||4 (8)|"], 1).records[0]["record_id"] == ids[2]


def test_published_factors(read):
    rows = [
        "Lead (Pb) <u>Multiple hearth</u> Uncontrolled Controlled|1,500|В",
        "Cyclone Electrostatic precipitator Venturi/WESP|3 2 1|С E D",
        "Fabric filter||",
    ]
    assert columns(read(rows, 4, **PUBLISHED).published, "control", "kg_per_Mg", "rating") == [
        ("uncontrolled", 1.5, "B"),
        ("cyclone", 0.003, "C"),
        ("ESP", 0.002, "E"),
        ("venturi/WESP", 0.001, "D"),
    ]


@pytest.mark.parametrize(
    ("row", "said"),
    [("Controlled|4.2|E", "takes no values"), ("Venturi|2|E", "is also at"), ("S||", '"S" is no')],
)
def test_damaged_published_rows(read, row, said):
    with pytest.raises(InputError, match=said):
        read(["Lead Multiple hearth Venturi|1|E", row], 1, **PUBLISHED)
