"""Rows that state the standard temperature and pressure. The numbers are invented."""

import pytest
import yaml

from readers.results.invented import FEED, HEAD

CO = f"Outlet\n{HEAD}{FEED}Flow,dscm/min,250,250,250\nCarbon monoxide,ppmvd,100,100,100\n"


def kg_per_Mg(litres_per_mole):
    return pytest.approx([100e-6 * 15_000 / litres_per_mole * 28.01 / 2] * 3, rel=1e-3)


@pytest.mark.parametrize(
    "row",
    ["Standard temperature,°F,68,68,68", "Std. temperature,°C,20,20,20",
     "Standard pressure,in. Hg,29.92,29.92,29.92"],
)  # fmt: skip
def test_the_usual_conditions_are_no_question(read, row):
    report = read(CO + row)
    assert (list(report.values.values()), report.warnings) == (kg_per_Mg(24.055), "")


def test_another_temperature_is_asked_about_and_can_be_applied(read):
    text = CO + "Standard temperature,°F,32,32,32"
    (question,) = read(text).questions
    report = read(text, yaml.safe_dump(question.offers[-1].filled("")))
    assert (list(report.values.values()), report.warnings) == (kg_per_Mg(22.414), "")


def test_the_standard_pressure_is_not_that_of_the_stack(read):
    rows = "Stack temperature,°C,50,50,50\nMoisture,%,10,10,10\n"
    rows += "Standard pressure,kPa,101.3,101.3,101.3"
    assert "gas pressure" in read(CO.replace("dscm/min", "acm/min") + rows).errors
