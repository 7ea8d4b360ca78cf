"""`stackfactors fit` on the files that people bring. The points are invented, but for DanWood."""

import json

import openpyxl
import pytest

# y = 1.5 + 2x, with misses of +0.5, -0.5, -0.5 and +0.5; r² is 1 - 1/21.
POINTS = "plant,x,y\nA,1,4\nA,2,5\nB,3,7\nC,4,10\n"
LINE = ("--x", "x", "--y", "y", "--form", "linear")


@pytest.fixture
def fit(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *options):
        name = "points.csv" if text is not None else "points.xlsx"
        if text is not None:
            (tmp_path / name).write_text(text, "utf-8")
        done = cli("fit", name, "--format", "json", *(options or LINE))
        done.result = json.loads(done.out) if done.out.startswith("{") else None
        return done

    return run


def line_of(done):
    return [done.result[name] for name in ("a", "b", "c", "n", "r2")]


EXPECTED = [pytest.approx(1.5), pytest.approx(2), None, 4, pytest.approx(20 / 21)]


@pytest.mark.parametrize(
    "text",
    [
        POINTS,
        "\ufeffHearth tests\r\n\r\n" + POINTS.replace("\n", "\r\n\r\n"),
        "X （°F）;Y [ppm]\n1;4,0\n2;5,0\n3;7,0\n4;10,0\n",
        "y\tx\n4\t1\n5\t2\ny\tx\n7\t3\n1.0E+01\t4\n",
    ],
)
def test_ways_of_writing_the_same_points(fit, text):
    done = fit(text)
    assert (done.code, done.err, line_of(done)) == (0, "", EXPECTED)


@pytest.mark.parametrize("row", ["Average,2.5,6.5", "Total,10,26", "Sampled in June,,"])
def test_a_summary_row_is_left_out_aloud(fit, row):
    done = fit(POINTS + row)
    assert line_of(done) == EXPECTED
    assert "row 6, column A: left out" in done.err


def test_a_row_of_units_is_no_point_and_letter_case_is_no_plant(fit):
    done = fit(POINTS.replace("A,1", ",°F,ppm\na,1"), *LINE, "--plant", "plant")
    assert (line_of(done), done.result["n_facilities"]) == (EXPECTED, 3)
    assert "row 2, column B: left out" in done.err


def test_danwood_keeps_its_digits_in_json(fit):
    """Points and certified values: NIST Statistical Reference Datasets, DanWood."""
    text = "y,x\n2.138,1.309\n3.421,1.471\n3.597,1.490\n4.340,1.565\n4.882,1.611\n5.660,1.680\n"
    result = fit(text, *LINE[:-1], "power", "--scale", "original").result
    assert (result["a"], result["b"]) == pytest.approx((0.76886226176, 3.8604055871), rel=1e-8)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("D,5,twelve", 'row 6, column C: "twelve" is not a number'),
        ("D,5,inf", 'row 6, column C: "inf" is not a number'),
        ("D,,12", "row 6, column B: x is missing"),
        ("D,5,<12", 'row 6, column C: "<12" is a non-detect'),
        ("D,5,0", "row 6, column C: the form power cannot take y = 0"),
        ("D,-5,3", "row 6, column B: the form power cannot take x = -5"),
        ("D,1,500,12", "row 6, column D: a number stands past the last heading"),
    ],
)
def test_a_bad_cell_is_refused_with_its_place(fit, row, message):
    done = fit(POINTS + row, *LINE[:-1], "power")
    assert (done.code, done.out) == (2, "")
    assert f"points.csv, {message}" in done.err


def test_unusable_rows_are_skipped_only_on_request_and_listed(fit):
    done = fit(POINTS + "D,5,ND\nD,,3\n", *LINE, "--skip-unusable")
    assert line_of(done) == EXPECTED
    assert [row["place"] for row in done.result["left_out"]] == [
        "row 6, column C",
        "row 7, column B",
    ]


def test_an_unclear_decimal_mark_is_asked_for(fit):
    text = "x;y\n1.000;4\n2.000;5\n3.000;7\n4.000;10\n"
    assert "--decimal-mark" in fit(text).err
    assert line_of(fit(text, *LINE, "--decimal-mark", "point")) == EXPECTED
    assert fit(text, *LINE, "--decimal-mark", "comma").result["b"] == pytest.approx(0.002)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (POINTS, ("--x", "T", *LINE[2:]), 'no column "T". The headings are: "plant", "x", "y"'),
        ("x,y,y\n1,2,3\n", LINE, 'more than one column is "y"'),
        ("", LINE, "Put a row of headings"),
        (POINTS, (*LINE[:-1], "cubic"), 'unknown form "cubic"'),
        (POINTS, LINE[2:], "needs an x"),
        (POINTS, (*LINE, "--niessen", "thc_co"), "Use --form power"),
    ],
)
def test_a_wrong_request_is_refused(fit, text, options, message):
    done = fit(text, *options)
    assert done.code == 2
    assert message in done.err


@pytest.mark.parametrize(
    ("text", "status"), [("x,y\n", "no_data"), ("x,y\n1,1\n1,2\n1,3\n1,4\n", "too_few_points")]
)
def test_no_fit_is_a_status_with_a_warning(fit, text, status):
    done = fit(text)
    assert (done.code, done.result["status"], done.result["a"]) == (0, status, None)
    assert "no fit" in done.err


def test_a_constant_with_plants_and_niessens_value(fit):
    options = ("--y", "y", "--form", "constant", "--plant", "plant", "--niessen", "collection_be")
    result = fit(POINTS, *options).result
    assert (result["a"], result["published_bias"]) == pytest.approx((6.5, 1 - 6.5))
    assert [row["a"] for row in result["plants"]] == pytest.approx([None, 19 / 3, 16 / 3])


def test_a_hinge_takes_its_knot_or_niessens(fit):
    text = "x,y\n1500,1\n1600,1.5\n1625,2\n1675,3\n"
    assert line_of(fit(text, *LINE[:-1], "hinge"))[:2] == pytest.approx([1575, 0.02])
    assert fit(text, *LINE[:-1], "hinge", "--knot", "1550").result["a"] == 1550


def test_a_workbook_with_two_tables_needs_its_sheet(fit, tmp_path):
    book = openpyxl.Workbook()
    for sheet, scale in ((book.active, 5), (book.create_sheet("Fits"), 1)):
        for row in [
            ["Title"],
            ["x", "y"],
            *([x, y * scale] for x, y in enumerate([4, 5, 7, 10], 1)),
        ]:
            sheet.append(row)
    book.save(tmp_path / "points.xlsx")
    assert "--sheet" in fit(None).err
    assert line_of(fit(None, *LINE, "--sheet", "fits")) == EXPECTED


def test_table_and_csv(fit):
    assert "Fit: y = 1.5 + 2·x" in fit(POINTS, *LINE, "--format", "table").out
    header, row = fit(POINTS, *LINE, "--format", "csv").out.splitlines()
    assert dict(zip(header.split(","), row.split(","), strict=True))["r2"] == "0.952381"
