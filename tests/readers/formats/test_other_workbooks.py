"""invented.xls and invented.ods are one invented workbook, saved by LibreOffice."""

import struct
import zipfile
from pathlib import Path

import pytest

from stackfactors.domain.cells import StoredNumber
from stackfactors.domain.errors import InputError
from stackfactors.readers.formats.dispatch import read_grids, read_sheets

HERE = Path(__file__).parent


@pytest.mark.parametrize(("name", "under_lead"), [("invented.xls", "Lead"), ("invented.ods", "")])
@pytest.mark.parametrize("renamed", [False, True])
def test_values_are_read_in_their_places(tmp_path, name, under_lead, renamed):
    path = tmp_path / ("a.xlsx" if renamed else name)
    path.write_bytes((HERE / name).read_bytes())
    results, draft = read_grids(path, path.name)
    assert [row[1:] for row in results.texts()[2:]] == [
        ["Parameter", "Units", "Run 1", "Run 2"],
        ["Date", "", "2025-06-17", "2025-06-17"],
        ["Lead", "kg/Mg", "0.012", "<0.01"],
        [under_lead, "g/Mg", "12", "<10"],
    ]
    assert results.rows[4][3] == StoredNumber("0.012", "sheet Results, row 5, column D")
    assert (results.hidden, draft.hidden) == (False, True)
    assert "number formats" in results.unseen
    assert ("merged cells" in results.unseen) == (not under_lead)


def test_a_binary_workbook(tmp_path):
    """Put together from the records of Microsoft's specification, [MS-XLSB]."""

    def record(kind, body=b""):
        return (
            bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7])
            + bytes([len(body)])
            + body
        )

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    listed = record(156, struct.pack("<II", 0, 1) + text("rId1") + text("Results"))
    cells = record(0, bytes(17)) + record(6, bytes(8) + text("Lead"))
    cells += record(5, struct.pack("<IId", 1, 0, 0.25))
    size = record(148, struct.pack("<IIII", 0, 0, 0, 1))
    link = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    parts = {
        "_rels/.rels": link.format(kinds + "officeDocument", "xl/workbook.bin"),
        "xl/_rels/workbook.bin.rels": link.format(kinds + "worksheet", "worksheets/sheet1.bin"),
        "xl/workbook.bin": record(131) + record(143) + listed + record(144) + record(132),
        "xl/worksheets/sheet1.bin": record(129) + size + record(145) + cells + record(146),
    }
    with zipfile.ZipFile(tmp_path / "a.xlsb", "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    (grid,) = read_grids(tmp_path / "a.xlsb", "a.xlsb")
    assert (grid.name, grid.texts()) == ("sheet Results", [["Lead", "0.25"]])


def test_a_cut_file_is_refused(tmp_path):
    (tmp_path / "a.xls").write_bytes((HERE / "invented.xls").read_bytes()[:2000])
    with pytest.raises(InputError, match=r"a\.xls: the file is damaged"):
        read_grids(tmp_path / "a.xls", "a.xls")


def test_a_plain_list_has_no_way_to_ask_and_is_refused():
    with pytest.raises(InputError, match=r"99 % as 0\.99.*save it as \.xlsx"):
        read_sheets(HERE / "invented.ods", "invented.ods")
