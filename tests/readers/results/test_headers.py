"""Headers of more than one line. The numbers are invented."""

import openpyxl
import pytest

import stackfactors
from readers.results.invented import expected


@pytest.mark.parametrize("unit", ["g/hr", "10^-3 kg/hr"])
def test_pollutants_under_one_heading_take_its_unit(read, unit):
    head = f"Outlet\nRun,Dry feed (Mg/hr),Emission rate ({unit}),\n,,Lead,Zinc\n"
    report = read(f"{head}1,2,150,300\n2,2,180,360\n3,2,210,420\n")
    assert report.values == pytest.approx(expected() | expected("zinc", times=2))
    assert not report.warnings


def test_a_header_whose_cells_are_merged_over_two_rows_is_one_header(tmp_path):
    book = openpyxl.Workbook()
    rows = [["Run", "Dry feed (Mg/hr)", "Scrubber inlet"], ["", "", "Lead (g/hr)", "Zinc (g/hr)"]]
    for row in (*rows, [1, 2, 150, 300], [2, 2, 180, 360]):
        book.active.append(row)
    for cells in ("A1:A2", "B1:B2", "C1:D1"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "a.xlsx")
    runs = stackfactors.check(tmp_path / "a.xlsx").runs.sort_values(["pollutant", "run"])
    assert list(runs["kg_per_Mg"]) == pytest.approx([0.075, 0.09, 0.15, 0.18])
    assert set(runs["location"]) == {"inlet"}


def test_a_title_over_a_doubled_header_is_not_lost(read):
    head = "Run,Dry feed (Mg/hr),Lead (g/hr)\n"
    report = read(f"Scrubber inlet\nRun,Dry feed,Lead\n{head}1,2,150\n2,2,180\n3,2,210\n")
    assert report.values == pytest.approx(expected(location="inlet"))
