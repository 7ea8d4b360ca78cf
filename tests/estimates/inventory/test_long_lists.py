"""Invented lists of plants."""

import pytest

from stackfactors.domain import limits

HEADER = "plant,method,furnace,control,throughput"
ROW = "sludge,MHF,venturi,1000 dry t/yr"


@pytest.fixture
def listed(tmp_path):
    def write(*lines):
        (tmp_path / "list.csv").write_text("\n".join(lines) + "\n")
        return tmp_path / "list.csv"

    return write


def test_the_list_s_own_columns_are_kept_as_written(run, listed):
    path = listed(f"{HEADER},FIPS,Furnace ID,source", f'A,{ROW},01001,"1,5",survey', f"B,{ROW},,,")
    result = run(path)
    first, last = result.rows[0], result.rows[-1]
    assert [first[k] for k in ("FIPS", "Furnace ID", "your source")] == ["01001", "1,5", "survey"]
    assert (last["FIPS"], first["source"].startswith("survey")) == ("", False)
    assert "change no number: FIPS; Furnace ID; source" in result.err


@pytest.mark.parametrize("heading", ["days per yr", "efficency of lead", "SO2 removal (%)"])
def test_a_column_that_was_meant_to_count_is_refused(run, listed, heading):
    assert run(listed(f"{HEADER},{heading}", f"A,{ROW},90")).code == 2
    assert run(listed(f"{HEADER},note on {heading}", f"A,{ROW},90")).code == 0


def test_a_name_may_be_repeated(run, cli, listed):
    path = listed(HEADER, f"A,{ROW}", f"A,{ROW.replace('1000', '3000')}", f"B,{ROW}")
    rows = [row for row in run(path).rows if row["pollutant"] == "particulate matter"]
    assert [(r["plant"], r["list_row"]) for r in rows] == [
        ("A", "row 2"),
        ("A", "row 3"),
        ("B", ""),
    ]
    assert float(rows[1]["kg_per_year"]) == pytest.approx(3 * float(rows[0]["kg_per_year"]), 1e-5)
    assert "A (row 3)" in cli("estimate", path).out


def test_each_warning_is_given_once(run, listed):
    one = run(listed(HEADER, f"P0,{ROW}")).err.splitlines()
    many = run(listed(HEADER, *(f"P{n},{ROW}" for n in range(30)))).err.splitlines()
    assert len(many) == len(one) > 0
    assert many[0].startswith("warning: P0, P1, P2 and 27 more plants: ")


def test_a_list_has_a_limit(run, listed, monkeypatch):
    monkeypatch.setattr(limits, "MAX_PLANTS", 2)
    result = run(listed(HEADER, *(f"P{n},{ROW}" for n in range(3))))
    assert (result.code, "the limit is 2" in result.err) == (2, True)


def test_a_printed_warning_names_its_pollutant_and_is_about_a_number(run):
    plant = {"method": "sludge", "throughput": "1000 dry t/yr", "control": "venturi/impingement"}
    lead = run(**plant, furnace="fluidized bed", pollutants="lead")
    assert lead.err.startswith("warning: lead: ")
    offer = run(**plant, furnace="MHF", pollutants="bromodichloromethane")
    assert "leaving as entering" in offer.rows[0]["warning"]
    assert "leaving as entering" not in offer.err
