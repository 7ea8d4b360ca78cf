"""A PDF in raw/ap42 supplies the tables that the scan lacks. EPA's own file was not available."""

import re
import subprocess
import sys

import pytest
from reportlab.platypus import Paragraph

from readers.scan.typeset import (
    CADMIUM_CAPTION,
    HEADS,
    INVENTED_CADMIUM,
    RULES,
    STYLE,
    cadmium,
    table,
    write_pdf,
)
from stackfactors.domain.errors import InputError
from stackfactors.readers.scan.folder import read_scan

PDF = "raw/ap42/epa.pdf"
NAMES = ("reference", "furnace", "control", "location", "condition", "kg_per_Mg")
MH = "multiple hearth"
CADMIUM = [
    ("5r", MH, "cyclone", "outlet", "", 0.02),
    ("98", MH, "cyclone", "inlet", "", 0.03),
    ("98", MH, "cyclone", "outlet", "", 0.014),
    ("88", MH, "venturi/impingement/afterburner", "inlet", "", 0.01),
    ("88", MH, "venturi/impingement/afterburner", "outlet", "", 0.003),
    ("104", MH, "venturi/impingement", "inlet", "low CO", 0.09),
    ("104", MH, "venturi/impingement", "outlet", "low CO", 0.009),
    ("104", MH, "venturi/impingement", "inlet", "", 0.02),
    ("104", MH, "venturi/impingement", "outlet", "", 0.001),
    ("5q", "fluidized bed", "impingement", "outlet", "", 0.0005),
]


@pytest.fixture
def bare(tmp_path):
    """A raw/ap42 with no scanned table, so that each test reads only its PDF."""
    folder = tmp_path / "raw/ap42"
    folder.mkdir(parents=True)
    (folder / "tables.yaml").write_text("tables: []\n")
    (folder / "corrections.yaml").write_text("")
    return tmp_path


def read(root, vocabulary, *pages):
    write_pdf(root / PDF, *pages)
    return read_scan(root, vocabulary)


def values(scan):
    return [tuple(record[name] for name in NAMES) for record in scan.records]


@pytest.mark.parametrize("rules", RULES)
def test_cadmium_is_read_and_names_its_page(bare, vocabulary, rules):
    contents = [Paragraph(f"{CADMIUM_CAPTION} . . . 4-58", STYLE)]
    scan = read(bare, vocabulary, contents, cadmium(rules))
    assert values(scan) == CADMIUM
    assert {(r["pollutant"], r["table"]) for r in scan.records} == {("cadmium", "4-38")}
    assert all(record["source"].startswith(f"{PDF}, page 2, ") for record in scan.records)
    assert scan.counts == {"4-38": 10}


@pytest.mark.parametrize("rules", RULES)
def test_a_table_may_go_on_over_the_page(bare, vocabulary, rules):
    first = cadmium(rules, footnote="", rows=INVENTED_CADMIUM[:7])
    second = cadmium(rules, rows=INVENTED_CADMIUM[7:], caption=f"{CADMIUM_CAPTION} (Continued)")
    scan = read(bare, vocabulary, first, second)
    assert values(scan) == CADMIUM
    assert "page 2" in scan.records[-1]["source"]


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize(
    ("number", "first_row", "names"), [(44, 5, ()), (41, 5, ("Aluminum", "Antimony"))]
)
def test_a_typeset_real_table_gives_the_records_of_the_scan(
    bare, root, scan, vocabulary, rules, number, first_row, names
):
    lines = (root / f"raw/ap42/tables/4-{number}.txt").read_text("utf-8").splitlines()
    clean = (re.sub("</?u>", "", line).replace("l0l", "101") for line in lines[first_row - 1 :])
    rows = [line.split("\t") for line in clean]
    found = read(bare, vocabulary, table(lines[0], rows, rules, names=names)).records
    expected = [record for record in scan.records if record["table"] == f"4-{number}"]
    same = ("record_id", "pollutant", *NAMES, "english", "efficiency", "printed_rating")
    assert len(expected) > 20
    assert [[r[n] for n in same] for r in found] == [[r[n] for n in same] for r in expected]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"heads": ["Uncontrolled", "After control", "Efficiency"]}, "one metric unit"),
        ({"heads": [HEADS[1], HEADS[0], HEADS[2]]}, "the columns are not"),
        ({"caption": CADMIUM_CAPTION.replace("CADMIUM", "CADMUIM")}, "no listed pollutant"),
        ({"names": ["Zinc"]}, "the caption names cadmium, and the header zinc"),
        ({"footnote": ""}, "pdf_stars: {4-38: low CO}"),
        ({"footnote": "* Low CO.<br/>And 7.0 (14.0) more."}, "prints 11 values"),
        ({"caption": "Results"}, "belongs in raw/reports"),
        ({"rows": [*INVENTED_CADMIUM, ["4,b", "", "1.O (2.0)", ""]]}, "page 1, table 1, row 15"),
    ],
)
def test_a_doubtful_pdf_is_refused(bare, vocabulary, changes, said):
    with pytest.raises(InputError, match=re.escape(said)):
        read(bare, vocabulary, cadmium(**changes))


def test_the_manifest_and_the_corrections_reach_a_pdf(bare, vocabulary):
    (bare / "raw/ap42/tables.yaml").write_text("tables: []\npdf_stars: {4-38: low CO}\n")
    (bare / "raw/ap42/corrections.yaml").write_text(
        "corrections:\n- reason: A letter.\n  evidence: The twin.\n  edits:\n"
        '  - {place: "epa.pdf, page 1, table 1, row 14", old: "0.5O", new: "0.50"}\n'
    )
    rows = [*INVENTED_CADMIUM[:-1], ["5q,b", "", "0.5O (1.00)", ""]]
    scan = read(bare, vocabulary, cadmium(footnote="", rows=rows))
    assert values(scan) == CADMIUM
    assert scan.records[-1]["printed"] == "0.5O (1.00)"


def test_two_files_may_not_supply_one_table(bare, vocabulary):
    write_pdf(bare / "raw/ap42/copy.PDF", cadmium())
    with pytest.raises(InputError, match="Table 4-38 is also in"):
        read(bare, vocabulary, cadmium())


def test_cadmium_becomes_derived_and_the_scanned_tables_stay(workspace, cli, curated):
    nickel = cadmium(caption="TABLE 4-40. SUMMARY OF NICKEL EMISSION FACTORS")
    write_pdf(workspace / PDF, cadmium(), nickel)
    assert cli("run").code == 0

    after = type(curated)(workspace / "curated")
    cyclone = f"pollutant == 'cadmium' and furnace == '{MH}' and control == 'cyclone'"
    factor = after["factors"].query(cyclone).iloc[0]
    assert (factor["origin"], factor["kg_per_Mg"]) == ("derived", 0.017)  # (20 + 14) / 2 g/Mg
    assert after["reconciliation"].query(cyclone)["status"].tolist() == ["match"]
    assert len(after["records"]) == len(curated["records"]) + len(CADMIUM)
    (note,) = after["findings"].query("check == 'pdf_ignored'")["message"]
    assert "4-40" in note
    assert "page 1" in cli("explain", "cadmium", "--control", "cyclone").out


def test_the_pdf_libraries_are_not_imported_without_a_pdf(root):
    code = (
        "import sys; from stackfactors.stages.sources import scan;"
        "from stackfactors.workspace.folder import Workspace; scan.read(Workspace());"
        "sys.exit('pdfplumber' in sys.modules or 'pypdfium2' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=root, check=False).returncode == 0
