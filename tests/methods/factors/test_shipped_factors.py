"""The committed factors, and `explain` and `sizes` on them."""

import csv
import io
import json

import pandas as pd
import pytest

import stackfactors
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import FACTOR_KEY
from stackfactors.review.doubts import doubts


def test_every_derived_factor_is_the_weighted_sum_of_its_lineage(curated):
    records, lineage = curated["records"], curated["lineage"]
    assert sorted(lineage["record_id"]) == sorted(records["record_id"])
    parts = lineage["weight"] * lineage["record_id"].map(
        records.set_index("record_id")["kg_per_Mg"]
    )
    sums = parts[lineage["used"]].groupby([lineage[name] for name in FACTOR_KEY]).sum()
    derived = curated["factors"].query("origin == 'derived'").set_index(list(FACTOR_KEY))
    assert derived["kg_per_Mg"].to_dict() == pytest.approx(sums.to_dict(), rel=1e-5, abs=0)
    assert lineage.loc[~lineage["used"], "reason"].str.len().min() > 0


def test_the_pollutants_without_records_are_carried(curated):
    carried = curated["factors"].query("origin == 'carried'")
    whole = set(carried["pollutant"]) - set(curated["records"]["pollutant"])
    assert whole == {"cadmium", "potassium", "trichloroethene"}


def test_explain_reaches_the_scanned_line(workspace, cli):
    result = cli("explain", "Cr", "--furnace", "multiple hearth", "--control", "venturi")
    assert "5.5e-05 kg/Mg" in result.out  # Table 4-39: (0.062 + 0.048) / 2 g/Mg
    assert "EPA published 0.5 g/Mg" in result.out
    place = result.out.split(': "0.062 (0.124)"')[0].split()[-1]
    file, line = place.split(":")
    assert "0.062 (0.124)" in (workspace / file).read_text("utf-8").split("\n")[int(line) - 1]


def test_explain_shows_what_is_left_out_and_what_is_carried(workspace, cli):
    assert "rule 3: the same inlet" in cli("explain", "lead", "--control", "uncontrolled").out
    assert "CAUTION: Carried" in cli("explain", "7440-43-9").out
    assert "0.7331" in cli("explain", "collection_cr").out  # Niessen's figure
    tests = json.loads(cli("explain", "chromium", "--control", "venturi", "--format", "json").out)
    assert sorted(test["kg_per_Mg"] for test in tests) == [4.8e-05, 6.2e-05]


def test_explain_covers_each_factor_of_a_pollutant(workspace, cli, curated):
    for pollutant in ("particulate matter", "total CDD", "benzene", "nitrogen oxides"):
        text = cli("explain", pollutant).out
        for factor in rows_of(curated["factors"].query("pollutant == @pollutant")):
            assert ", ".join(factor[name] for name in FACTOR_KEY) in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nikel"], "Nearest names: nickel"),
        (["lead", "--furnace", "kiln"], "Choose from: electric infrared"),
        (["lead", "--furnace", "electric"], "There are: fluidized bed"),
    ],
)
def test_explain_names_the_choices(workspace, cli, arguments, message):
    result = cli("explain", *arguments)
    assert (result.code, message in result.err) == (2, True)


def test_pm10_and_a_cut_between_the_measured_ones(workspace, cli):
    rows = csv.DictReader(io.StringIO(cli("sizes", "--cut", 10, "--cut", 7, "--format", "csv").out))
    sizes = {
        row["cut_um"]: float(row["kg_per_Mg"])
        for row in rows
        if (row["reference"], row["control"]) == ("7", "uncontrolled")
    }
    assert round(sizes["10"], 1) == 4.1  # Table 4-2: 8.11 lb/ton, and 4.24 at 5 µm
    assert sizes["7"] == pytest.approx(2.12 * (7 / 5) ** 0.9357, rel=0.005)  # the log-log chord
    assert cli("sizes", "--cut", 20).code == 2


def test_one_call_loads_typed_frames(root):
    tables = stackfactors.load(root)
    assert (tables["lineage"]["used"].dtype, tables["factors"]["n_tests"].dtype) == (
        "boolean",
        "Int64",
    )
    assert {"5o", "104"} <= set(tables["references"]["reference"])


def test_explain_follows_a_pooled_test_to_its_factor(workspace, cli):
    text = cli("explain", "NOx", "--furnace", "MHF", "--control", "venturi").out
    assert text.startswith("nitrogen oxides, multiple hearth, uncontrolled")
    assert "rule 5" in text


def test_a_finding_goes_to_its_own_test():
    """Invented: three tests on one scanned line, and a new test with two runs."""
    records = pd.DataFrame(
        [
            ("a", "1", "ap42", "tin", "line"),
            ("b", "1", "ap42", "sulfur", "line"),
            ("d", "12", "ap42", "sulfur", "line"),
            ("c", "109", "report", "tin", "cell 1; cell 2"),
        ],
        columns=["record_id", "reference", "origin", "pollutant", "source"],
    )
    findings = [
        ("line", "sulfur of reference 1 is off in printing", "b"),
        ("cell 2", "high limit", ""),
        ("yaml", "a repeat", ""),
    ]
    tables = {
        "records": records,
        "references": pd.DataFrame({"reference": ["109"], "source": ["yaml"]}),
        "runs": pd.DataFrame({"record_id": ["c", "c"], "source": ["cell 1", "cell 2"]}),
        "findings": pd.DataFrame(findings, columns=["source", "message", "record_id"]).assign(
            check="invented", severity="note"
        ),
    }
    found = doubts(tables, records)
    assert set(zip(found["record_id"], found["source"], strict=True)) == {
        ("b", "line"),
        ("c", "cell 2"),
        ("c", "yaml"),
    }
