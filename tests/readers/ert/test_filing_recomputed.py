"""Working an invented filing out again, and finding a changed digit."""

import pytest
from pytest import approx

import stackfactors


def test_every_step_agrees_with_the_methods_own_constants(write, rows, invented):
    figures, findings = stackfactors.recompute(write(rows))
    assert not findings and set(figures["verdict"]) == {"agrees", ""}
    got = {(f.run, f.quantity, f.unit): f.recomputed for f in figures.itertuples()}
    assert len(got) == len(figures) == 45
    for run in invented.RUNS:
        r = invented.worked(run)
        expected = {
            ("sample volume", "dscf"): r["vs"],
            ("moisture", "%"): 100 * r["wet"],
            ("velocity", "ft/s"): r["v"],
            ("actual flow", "acfm"): r["qa"],
            ("flow", "dscfm"): r["qsd"],
            ("isokinetic", "%"): r["iso"],
            ("nitrogen oxides", "ppmvd"): r["ppm"],
            ("lead", "lb/hr"): r["lb/hr"]["Lead"],
            ("lead", "lb/ton"): r["lb/hr"]["Lead"] / r["feed"],
        }
        assert {key: got[run, *key] for key in expected} == approx(expected, rel=0.002)
    assert got["3", "moisture", "%"] < 7.5  # its water would make it 10.8


def test_the_csv_has_the_promised_columns(cli, write, rows):
    lines = cli("recompute", write(rows), "--format", "csv").out.splitlines()
    assert lines[0] == "stack,run,quantity,unit,recomputed,reported"
    assert any(line.startswith("Stack 1,1,actual flow,acfm,131") for line in lines)


def test_a_changed_catch(read, rows):
    rows.set("tblRunLab", {"Mass": 245.9}, Compound="Lead", RunNumber="2")
    assert "lead catch of run 2" in read(rows).asked[0]
    found = read(rows.set("qryEFMass", {"MassA": 245.9}, PollName="Lead", RunNumber="2"))
    (question,) = found.reading.questions
    assert question.message.startswith("run 2 of Method 29 at Stack 1: the lead concentration")
    assert "if the catch were 21" in question.message and "meter" not in question.message
    assert question.tests == (("lead", "outlet", ""),)
    assert not read(rows, **question.offers[0].data).warnings


def test_a_changed_last_meter_reading(read, rows):
    last = rows.where("tblRunPoints", RunNumber="1")[-1]
    last["GasMeter"] = float(last["GasMeter"]) + 3
    (message,) = read(rows).asked
    assert message.startswith("run 1") and "cadmium too" in message
    assert "meter readings were 97." in message and "catch" not in message


@pytest.mark.parametrize("at", [0, 2, 4, 5, 9])
def test_a_meter_reading_that_does_not_fit_is_named(read, rows, at):
    row = rows.where("tblRunPoints", RunNumber="1")[at]
    row["GasMeter"] = f"{float(row['GasMeter']) + 20:.3f}"
    (question,) = [q for q in read(rows).reading.questions if q.code == "meter_reading"]
    assert (question.place, "run 1" in question.message) == (
        f"tblRunPoints {at + 1}, GasMeter",
        True,
    )


def test_a_changed_duct(read, rows):
    rows.set("tblLocation", {"DuctDiam": 31.0}).set("qryEFLocation", {"DuctDiameter": 31.0})
    found = read(rows)
    assert [message[:5] for message in found.asked] == ["run 1", "run 2", "run 3"]
    assert all("actual flow" in m and "stack diameter were 30" in m for m in found.asked)
    assert {test[0] for test in found.reading.questions[0].tests} == {"lead", "cadmium"}


def test_a_changed_analyzer_reading(read, rows):
    (message,) = read(rows.set("tblRunDataITM", {"Cavg": 147.1}, Run="3")).asked
    assert message.startswith("run 3") and "analyzer reading were 137.1" in message


def test_a_rectangular_duct_and_shuffled_points(read, rows):
    rows.set("tblLocation", {"DuctDiam": 0, "DuctLength": 35.343, "DuctWidth": 20})
    found = read(rows[::-1])
    assert not found.warnings and len(found.runs) == 9


@pytest.mark.parametrize(("cells", "asked"), [({"LeakRtPost": 0.02}, 0), ({"LeakRtPost": 0.035}, 1),
                                              ({"PitotCkPost": "No"}, 1)])  # fmt: skip
def test_a_failed_leak_check(read, rows, cells, asked):
    questions = read(rows.set("tblRunHeader", cells, RunNumber="2")).reading.questions
    assert [(q.code, q.message[:5]) for q in questions] == [("leak_check", "run 2")] * asked
    assert all({test[0] for test in q.tests} == {"lead", "cadmium"} for q in questions)


def test_a_slow_train_may_leak_less(read, rows):
    for row in rows.where("tblRunPoints", RunNumber="1"):
        row |= {column: 4 * row[column] for column in ("BeginTime", "EndTime") if column in row}
    (message,) = read(rows.set("tblRunHeader", {"LeakRtPost": 0.01})).asked
    assert "above the 0.00815 cfm" in message  # 4 % of 97.818 ft³ in 480 minutes


def test_a_reading_with_no_calibration_is_used_with_a_question(read, rows, kg_per_Mg):
    rows.set("tblRunDataITM", {"Cgas": 0}).set("qryEFFactor", {"EF": 0})
    rows.set("qryEFEmis", {"EmissionValue": 0})
    found, key = read(rows), ("nitrogen oxides", "1")
    assert not found.asked and found.runs[key]["kg_per_Mg"] == approx(kg_per_Mg[key], rel=0.002)
    found = read(rows.without("tblCylInv"))
    assert found.runs[key]["printed"] == "141.8 ppmvd"
    assert len(found.asked) == 1 and "used as it stands" in found.asked[0]


def test_a_leaking_run_can_be_left_out_for_its_train(read, rows):
    rows.set("tblRunHeader", {"LeakRtPost": 0.035}, RunNumber="2")
    (question,) = read(rows).reading.questions
    found = read(rows, **question.offers[1].data)
    assert [name for name, run in found.runs if run == "2"] == ["nitrogen oxides"]
    assert len(found.runs) == 7 and not found.warnings


def test_a_stack_without_a_name_is_refused(cli, write, rows):
    done = cli("recompute", write(rows + rows.replaced("Stack 1", "")))
    assert (done.code, "has no name" in done.err) == (2, True)
