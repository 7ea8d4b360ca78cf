"""Files as people save them, and files past the limits."""

import csv
import io
import sys
import zipfile
from datetime import datetime

import openpyxl
import pytest
import xlsxwriter

from folders import CAPS, run_after
from stackfactors.domain import limits


def rows_in(path):
    return list(csv.reader(io.StringIO(path.read_text(encoding="utf-8"))))


def saved(rows, separator=",", encoding="utf-8", change=str):
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows([map(change, row) for row in rows])
    return out.getvalue().encode(encoding)


def european(text):
    return text.translate(str.maketrans(".,", ",.")) if text[:1] in "<0123456789" else text


def typed(text):
    try:
        return float(text.replace(",", ""))
    except ValueError:
        return text or None


def workbook(sheets, finish=lambda book: None):
    def write(path):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append([typed(cell) if isinstance(cell, str) else cell for cell in row])
        finish(book)
        book.save(path)

    return {"results.xlsx": write}


SAVES = {
    "byte-order mark": lambda rows: saved(rows, encoding="utf-8-sig"),
    "UTF-16 with tabs": lambda rows: saved(rows, "\t", "utf-16"),
    "Windows": lambda rows: saved(rows, encoding="cp1252"),
    "DOS": lambda rows: saved(rows, encoding="cp437"),
    "semicolons": lambda rows: saved(rows, ";", change=european),
    "sep line": lambda rows: b"sep=;\r\n" + saved(rows, ";"),
    "capitals": lambda rows: saved(rows, change=str.upper),
    "lower case": lambda rows: saved(rows, change=str.lower),
    "padded": lambda rows: saved(rows, change=lambda text: f" {text}\u00a0"),
    "columns reversed": lambda rows: saved([row[::-1] if row[1] else row for row in rows]),
    "title and notes": lambda rows: saved([["Plant 1, 2024"], [], *rows, [], ["Checked", "2024"]]),
    "Excel": lambda rows: workbook({"Cover": [["Report"], ["Page", "1"]], "Results": rows}),
}


@pytest.mark.parametrize("layout", ["long.csv", "summary.csv"])
@pytest.mark.parametrize("save", SAVES)
def test_resaved_files_give_the_expected_runs(read, example, layout, save):
    report = read(SAVES[save](rows_in(example / layout)))
    expected = {
        (p, at, run): float(v) for p, run, at, v, _ in rows_in(example / "expected.csv")[1:]
    }
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == pytest.approx(expected, 1e-3)


HEAD = [["Outlet"], ["Parameter", "Units", "Run 1", "Run 2"]]


def test_merged_cells_formats_and_dates(read):
    def finish(book):
        sheet = book.active
        sheet.merge_cells("A1:D1")
        sheet.merge_cells("C3:D3")
        sheet.merge_cells("A6:A7")
        sheet["C4"].number_format = sheet["D4"].number_format = "0.0%"
        sheet["D5"].number_format = '"<"0.0'

    rows = [
        ["Feed", "wet Mg/h", 8],
        ["Solids", "%", 0.25, 0.125],
        [datetime(1975, 9, 2), "kg/h", 2, 3],
        ["Lead", "kg/h", 4, 5],
        ["", "g/h", 4000, 5000],
    ]
    report = read(workbook({"Sheet1": HEAD + rows}, finish))
    assert (report.errors, report.warnings) == ("", "")
    assert [(r["pollutant"], r["qualifier"], r["kg_per_Mg"]) for r in report.runs] == [
        ("methylene chloride", "", 1), ("methylene chloride", "<", 3),
        ("lead", "", 2), ("lead", "", 5)
    ]  # fmt: skip
    assert report.runs[0]["source"] == "r/results.xlsx, sheet Sheet1, row 5, column C"


def test_any_number_of_the_file_may_show_its_decimal_mark(read):
    text = "Outlet\nParameter;Units;Run 1\nLead;g/Mg;1.234\nSample volume;dscm;{}"
    assert list(read(text.format("1,5")).values.values()) == pytest.approx([1.234])
    assert list(read(text.format("1.5")).values.values()) == pytest.approx([0.001234])


def test_a_formula_needs_its_saved_value(read):
    def calculated(path):
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate([*HEAD, ["Lead", "kg/Mg", 1]]):
                sheet.write_row(number, 0, row)
            sheet.write_formula("D3", "=C3*2", value=2)

    assert list(read({"a.xlsx": calculated}).values.values()) == [1, 2]
    errors = read(workbook({"S": [*HEAD, ["Lead", "kg/Mg", 1, "=C3*2"]]})).errors
    assert "row 3, column D: the formula was saved without its value" in errors


def test_sheets_are_found_joined_or_named(read):
    sheets = {
        "Process": [HEAD[1], ["Dry feed", "Mg/h", 2, 2]],
        "Inlet": [HEAD[1], ["Lead", "kg/h", 20, 40]],
        "Outlet": [
            ["Water Quality Control and Resource Recovery Plant"],
            HEAD[1],
            ["Lead", "kg/h", 2, 4],
        ],
        "Calibration": [HEAD[1], ["SO2", "ppm", 50, 50]],
        "Draft": [*HEAD, ["Lead", "kg/h", 9, 9]],
    }
    file = workbook(sheets, lambda book: setattr(book["Draft"], "sheet_state", "hidden"))
    report = read(file)
    assert list(report.values.values()) == [10, 20, 1, 2]
    assert "sheet Calibration" in report.notes
    assert "sheet Draft" in report.notes
    assert list(read(file, "sheet: [process, Outlet]").values.values()) == [1, 2]
    assert 'no sheet "Summary"' in read(file, "sheet: Summary").errors


def bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as member,
    ):
        for _ in range(limits.MAX_UNPACKED_WORKBOOK_BYTES // limits.MB + 1):
            member.write(b" " * limits.MB)


def far_corner(path):
    book = openpyxl.Workbook()
    book.active["XFD1048576"] = 1
    book.save(path)


def sparse(path):
    with path.open("wb") as file:
        file.truncate(limits.MAX_TABLE_FILE_BYTES + limits.MB)


TOO_BIG = {
    "bomb.xlsx": (bomb, "unpacks to"),
    "corner.xlsx": (far_corner, "past the limit"),
    "size.csv": (sparse, "the limit is 20 MB"),
    "rows.csv": (lambda path: path.write_text("1,2\n" * 4_000_000), "100,000 rows"),
    "columns.csv": (lambda path: path.write_text("12," * 6_000_000), "1,000 columns"),
    "cells.csv": (lambda path: path.write_text("1," * 900 + "\n1" * 90_000), "2,000,000 cells"),
    "field.csv": (lambda path: path.write_text('"' + "x" * 10_000_000), "field larger"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux resource limits")
def test_files_past_the_limits_are_refused_under_caps(tmp_path):
    for name, (write, _) in TOO_BIG.items():
        write(tmp_path / name)
    done = run_after(CAPS, tmp_path, "check", ".")
    assert done.returncode == 2, done.stderr
    for name, (_, message) in TOO_BIG.items():
        assert any(name in line and message in line for line in done.stderr.splitlines()), name


def test_a_file_that_was_not_pulled_from_dvc_is_missed(root, tmp_path, cli):
    for name in ("report.yaml", "long.csv"):
        (tmp_path / name).write_bytes((root / "examples/invented-report" / name).read_bytes())
    (tmp_path / "metals.pdf.dvc").write_text("outs: []\n")
    result = cli("check", tmp_path)
    assert (result.code, "metals.pdf: it is kept in DVC" in result.err) == (2, True)
