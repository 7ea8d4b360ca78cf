"""raw/tests.csv and raw/published.csv, on invented rows."""

import openpyxl
import pytest

from stackfactors.domain.errors import InputError
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.compiled import COMPILED_TESTS
from stackfactors.methods.rating.compiled import compiled_findings, compiled_records
from stackfactors.sources import compiled
from stackfactors.workspace.folder import Workspace

HEAD = "reference,facility,process,control,pollutant,value,unit,rating"
ROW = "study,Plant 1,MHF,venturi,Pb,0.5,lb/ton,A"


@pytest.fixture
def read(workspace):
    def read(*lines, name="tests.csv"):
        if lines:
            (workspace / "raw" / name).write_text("\n".join(lines), "utf-8")
        reading = compiled.read_tests(Workspace())
        return rows_of(reading.frames[COMPILED_TESTS]), reading.findings

    return read


def test_a_row_is_a_test_in_kg_per_Mg_with_its_row_as_source(read):
    (first, second), _ = read(HEAD, ROW, "study,Plant 2,FBI,none,lead,<30,g/Mg of dry sludge,")
    assert first["source"] == "raw/tests.csv, row 2"
    assert (first["pollutant"], first["furnace"]) == ("lead", "multiple hearth")
    assert (first["kg_per_Mg"], second["kg_per_Mg"]) == pytest.approx((0.25, 0.03))
    assert (second["control"], second["qualifier"]) == ("uncontrolled", "<")


def test_a_new_row_renames_no_other_record(read):
    (before,), _ = read(HEAD, ROW)
    (_, after), _ = read(HEAD, ROW.replace("Pb", "Cd"), ROW.replace("0.5", "0.6"))
    assert before["record_id"] == after["record_id"]


def test_semicolons_and_decimal_commas(read):
    (test,), _ = read(HEAD.replace(",", ";"), ROW.replace(",", ";").replace("0.5", "0,5"))
    assert test["kg_per_Mg"] == pytest.approx(0.25)


def test_a_workbook_with_a_title_and_a_hidden_row(read, workspace):
    book = openpyxl.Workbook()
    for row in (["Our tests"], HEAD.title().split(","), [*ROW.split(",")[:5], 0.5, "lb/ton", "A"]):
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.save(workspace / "raw/tests.xlsx")
    (test,), (finding,) = read()
    assert test["source"] == "raw/tests.xlsx, sheet Sheet, row 3"
    assert test["kg_per_Mg"] == pytest.approx(0.25)
    assert (finding.check, finding.record_id) == ("marked_row", test["record_id"])
    with pytest.raises(InputError, match="only one can be read"):
        read(HEAD, ROW)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("lb/ton", "lb/MMBtu", "only a mass of feed, fuel or product"),
        ("lb/ton", "lb/1000 gal", "only a mass of feed, fuel or product"),
        ("lb/ton", "lb/hr", "no unit of an emission factor"),
        ("lb/ton", "lb/wet ton", "wet basis"),
        ("lb/ton", "", "the unit is empty"),
        ("0.5", "-0.5", "no emission"),
        ("0.5", "0.4-0.6", "not a number"),
        ("Pb", "Lede", "Nearest names: lead"),
        ("venturi", "", 'Write "none"'),
        (",A", ",Z", "no rating"),
        ("study", "22", "one of EPA's references"),
    ],
)
def test_a_bad_cell_is_refused_at_its_row(read, old, new, cause):
    with pytest.raises(InputError, match=f"raw/tests.csv, row 2.*{cause}"):
        read(HEAD, ROW.replace(old, new))


def test_a_misspelt_qualifier_column_is_refused(read):
    with pytest.raises(InputError, match="Write qualifier"):
        read(f"{HEAD},qualifer", f"{ROW},<")


def test_letters_zeros_and_repeats(read):
    unrated, zero = ROW.removesuffix("A"), ROW.replace("0.5", "0")
    tests, _ = read(HEAD, ROW, unrated, zero, zero.replace("Pb", "Cd"))
    records = list(compiled_records(tests, {}))
    assert [record["rating"] for record in records[:2]] == ["A", "C"]
    assert [record["screened"] for record in records[2:]] == ["", "not_detected"]
    found = [(finding.check, finding.severity) for finding in compiled_findings(records)]
    assert found == [("duplicate_values", "warning"), ("zero", "warning"), ("zero", "note")]
