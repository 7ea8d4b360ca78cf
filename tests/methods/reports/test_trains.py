"""The rules that follow from how a pollutant is sampled. All values are invented."""

import pytest

from stackfactors.domain.measurements import RESULT, Remarks, Scope, Value
from stackfactors.domain.params import Params
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.methods.reports.runs import runs_of


def value(name, printed, unit="kg/Mg", **more):
    quantity, pollutant = (name, "") if name in ("isokinetic", "moisture") else (RESULT, name)
    place = f"{name} {printed} {more}"
    return Value(
        quantity, pollutant, parse_unit(unit), "1", "outlet", "", printed, place,
        Scope("a.csv", "", 0, 0), place, number=parse_number(printed, "."), **more,
    )  # fmt: skip


@pytest.fixture
def read(vocabulary):
    def run(*values):
        out = Remarks()
        return runs_of(list(values), vocabulary, Params(), out), out

    return run


@pytest.mark.parametrize(
    ("pollutant", "method", "rate"),
    [
        ("particulate matter", "", 120),
        ("lead", "", 120),
        ("hydrogen chloride", "", 120),
        ("total TCDD", "", 120),
        ("nitrogen oxides", "", None),
        ("carbon monoxide", "5", None),
        ("sulfur dioxide", "", None),
        ("benzene", "", None),
        ("sulfur dioxide", "8", 120),
        ("hydrogen chloride", "26", None),
        ("mercury", "30B", None),
    ],
)
def test_only_an_isokinetic_train_carries_the_rate(read, pollutant, method, rate):
    (run,), _ = read(value("isokinetic", "120", "%"), value(pollutant, "1", method=method))
    assert run["isokinetic_percent"] == rate


def test_each_train_of_one_table_keeps_its_own_rate(read):
    rates = {"5": "120", "29": "101", "23": "99"}
    runs, out = read(
        *(value("isokinetic", rate, "%", method=method) for method, rate in rates.items()),
        *(value(name, "1") for name in ("particulate matter", "lead", "total TCDD")),
        value("hydrogen chloride", "1", method="26A"),
    )
    assert [run["isokinetic_percent"] for run in runs] == [120, 101, 99, None]
    assert not out.findings


def halves(front, back, back_unit="kg/Mg"):
    return (
        value("mercury", front, fraction="front"),
        value("mercury", back, back_unit, fraction="back"),
    )


@pytest.mark.parametrize(
    ("printed", "amount", "qualifier", "flag"),
    [
        (("2.0", "5.0"), 7, "", "ADL"),
        (("2.0", "5000", "g/Mg"), 7, "", "ADL"),
        (("<0.5", "5.0"), 5.5, "", "DLL"),
        (("<0.5", "<1.0"), 1.5, "<", "BDL"),
        (("ND", "<1.0"), None, "ND", "BDL"),
    ],
)
def test_halves_add_up(read, printed, amount, qualifier, flag):
    (run,), out = read(*halves(*printed))
    assert (run["kg_per_Mg"], run["qualifier"]) == (pytest.approx(amount), qualifier)
    assert flag in run["printed"]
    assert not out.questions


@pytest.mark.parametrize(
    ("total", "amount", "codes"),
    [("<5.5", 5.5, []), ("5.0", 5, []), ("8.5", 8.5, ["halves_disagree"])],
)
def test_a_printed_total_holds_and_is_checked(read, total, amount, codes):
    (run,), out = read(*halves("<0.5", "5.0"), value("mercury", total))
    assert (run["kg_per_Mg"], run["qualifier"]) == (pytest.approx(amount), "")
    assert [question.code for question in out.questions] == codes


@pytest.mark.parametrize(
    ("values", "code"),
    [(halves("2.0", "5.0")[:1], "one_half"), (halves("2.0", "ND"), "half_without_limit")],
)
def test_a_half_that_adds_nothing_is_a_question(read, values, code):
    (run,), out = read(*values)
    (question,) = out.questions
    assert (run["kg_per_Mg"], question.code) == (pytest.approx(2), code)
    assert "half" in question.message and "run 1" in question.message
    assert set(question.values) <= {v.key for v in out.inputs["mercury", "outlet", "", "1"]}


def test_a_second_back_half_is_refused(read):
    _, out = read(*halves("2.0", "5.0"), value("mercury", "1.0", fraction="back"))
    assert "two back halves" in out.problems[0].cause


@pytest.mark.parametrize(("printed", "asked"), [("0.3", True), ("3", False)])
def test_a_moisture_that_looks_like_a_fraction_is_doubted(read, printed, asked):
    _, out = read(value("moisture", printed, "%"), value("lead", "1"))
    assert ["it means 30 %" in question.message for question in out.questions] == [True] * asked
