"""The records against a second, independent reading of thirteen tables.

Both readings are model-labelled. On first comparison, 444 of the 446 values agreed. The other
two are the last row of Table 4-39, printed as reference 107, which a correction now reads as 106.
"""

import csv
from collections import Counter
from pathlib import Path

import pytest

from stackfactors.domain.schema import rows_of

LINES = Path(__file__).with_name("second_reading.csv").read_text("utf-8").splitlines()
READING = list(csv.DictReader(line for line in LINES if not line.startswith("#")))
TABLES = list(dict.fromkeys(row["table"] for row in READING))
KG_PER_MG = {"kg/Mg": 1, "g/Mg": 1e-3}
NAMES = ("reference", "pollutant", "furnace", "control")


def cell(row, location, kg_per_mg):
    return ", ".join([*(row[name] for name in NAMES), location, f"{kg_per_mg:.6g}"])


def read(table):
    return Counter(
        cell(row, location, float(row[location]) * KG_PER_MG[row["unit"]])
        for row in READING
        for location in ("inlet", "outlet")
        if row["table"] == table and row[location]
    )


def parsed(curated, table):
    records = rows_of(curated["records"].query("table == @table"))
    return Counter(cell(row, row["location"], row["kg_per_Mg"]) for row in records)


@pytest.mark.parametrize("table", TABLES)
def test_the_readings_agree_in_both_directions(curated, table):
    second, first = read(table), parsed(curated, table)
    assert (second - first, first - second) == ({}, {})
