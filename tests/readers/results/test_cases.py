"""The files in cases/, each of which stands for a kind of fault."""

import csv
import io
import re
import shutil
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "cases"


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def runs(rows):
    return {
        (row["pollutant"], row["run"], row["location"], row["qualifier"]): float(
            row["kg_per_Mg"] or 0
        )
        for row in rows
    }


LISTED = rows_of((CASES / "cases.csv").read_text("utf-8"))
RIGHT = rows_of((CASES / "runs.csv").read_text("utf-8"))


@pytest.mark.parametrize("case", LISTED, ids=lambda case: case["file"])
def test_case(cli, tmp_path, monkeypatch, case):
    source = CASES / case["file"]
    name = "109" if source.is_dir() else f"results{source.suffix}"  # one that gives nothing away
    (shutil.copytree if source.is_dir() else shutil.copy)(source, tmp_path / name)
    monkeypatch.chdir(tmp_path)
    done = cli("check", name, "--format", "csv")
    said = [line for line in done.err.splitlines() if line.startswith(("warning", "error"))]
    expected = runs(row for row in RIGHT if row["file"] == case["file"])
    is_read = bool(expected) and runs(rows_of(done.out)) == pytest.approx(expected, rel=0.005)
    is_asked = any(re.search(case["names"], line, re.I) for line in said)
    assert {"read": is_read, "ask": is_asked}.get(case["need"], is_read or is_asked), done
