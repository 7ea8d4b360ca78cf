"""The shipped tables. Expected values are read from EPA's background document."""

import shutil
from functools import cache

import pytest

from stackfactors.readers.scan.folder import read_scan

KINDS = {"title", "header", "heading", "data", "footnote", "page number", "noise", "blank"}
MH = "multiple hearth"


def test_every_line_is_accounted_for(root, scan):
    for path in (root / "raw/ap42/tables").iterdir():
        for number in range(1, path.read_bytes().count(b"\n") + 1):
            assert scan.kinds[f"raw/ap42/tables/{path.name}:{number}"] in KINDS


def test_every_value_leads_to_its_scanned_line(root, scan):
    lines = cache(lambda file: (root / file).read_text("utf-8").split("\n"))
    for row in scan.records + scan.published + scan.sizes:
        file, _, number = row["source"].partition(":")
        assert row["printed"] and row["printed"] in lines(file)[int(number) - 1]
        if not row["correction"]:
            assert row["printed"].startswith(row.get("metric") or row["english"])


def test_only_three_published_pollutants_have_no_records(scan):
    tested, published = (
        {row["pollutant"] for row in rows} for rows in (scan.records, scan.published)
    )
    assert published - tested == {"cadmium", "potassium", "trichloroethene"}
    assert tested <= published


@pytest.mark.parametrize(
    ("pollutant", "reference", "location", "expected"),
    [
        ("particulate matter", "5o", "inlet", [178]),  # scanned as 50
        ("particulate matter", "79", "inlet", []),  # a phantom
        ("lead", "5r", "outlet", [0.037]),  # šr
        ("copper", "101", "outlet", [1.04e-3]),  # l0l
        ("nickel", "26", "outlet", [3.7e-5]),  # 0 037
        ("arsenic", "39", "inlet", [0.0147]),  # a line above its label
        ("chloroform", "85", "inlet", []),
        ("chloroform", "86", "inlet", [5e-6]),
        ("total TCDF", "3", "inlet", [1.708e-6]),
        ("total HxCDF", "99", "outlet", [2.5e-9]),  # after a stray first column
        ("nonmethane VOC", "84", "outlet", [0.22]),
        ("vanadium", "90", "outlet", [9.9e-4, 5.11e-4]),  # EPA's slip stays
    ],
)
def test_damaged_records(scan, pollutant, reference, location, expected):
    key = (pollutant, reference, location)
    found = [r for r in scan.records if (r["pollutant"], r["reference"], r["location"]) == key]
    assert [record["kg_per_Mg"] for record in found] == expected


@pytest.mark.parametrize(
    ("pollutant", "control", "expected"),
    [
        ("particulate matter", "uncontrolled", (52.5, "B")),  # a Cyrillic letter
        ("lead", "WESP", (0.001, "E")),
        ("chlorobenzene", "venturi", (4.2e-3, "E")),  # a line above its label
        ("sulfur", "ESP", (7.846, "E")),  # a line below it
        ("arsenic", "venturi/WESP", (6e-4, "E")),  # only in the stray column
        ("total HpCDD", "venturi/impingement", (1.46e-8, "E")),
        ("total CDF", "impingement", (1.531e-6, "E")),
    ],
)
def test_damaged_published_factors(scan, pollutant, control, expected):
    factors = {(f["pollutant"], f["furnace"], f["control"]): f for f in scan.published}
    factor = factors[pollutant, MH, control]
    assert (factor["kg_per_Mg"], factor["rating"]) == expected


def test_sizes_are_half_the_printed_pounds(scan):
    points = {(p["reference"], p["location"], p["cut_um"]): p for p in scan.sizes}
    point = points["21", "outlet", 5.0]
    assert (point["percent_below"], point["kg_per_Mg"]) == (90.1, 1.58)


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: "\n".join(line.rstrip() for line in text.split("\n")).encode("utf-8-sig"),
    ],
    ids=["CRLF", "UTF-16", "trimmed"],
)
def test_files_saved_another_way_read_the_same(root, scan, vocabulary, tmp_path, resave):
    shutil.copytree(root / "raw/ap42", tmp_path / "raw/ap42")
    for path in (*tmp_path.rglob("*.txt"), *tmp_path.rglob("*.yaml")):
        path.write_bytes(resave(path.read_text("utf-8")))
    assert read_scan(tmp_path, vocabulary) == scan


def test_a_stale_correction_exits_2_and_names_both_files(workspace, cli):
    path = workspace / "raw/ap42/tables/4-04.txt"
    path.write_bytes(path.read_bytes().replace("šr,b".encode(), b"5r,b"))
    result = cli("stage", "extract")
    assert result.code == 2
    assert "raw/ap42/corrections.yaml" in result.err
    assert 'stale correction: it expects "šr,b" at raw/ap42/tables/4-04.txt:6' in result.err
