import subprocess
import sys

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.domain.inventory.constants import Constants
from stackfactors.domain.quantities.units import factor
from stackfactors.sources import refuse
from stackfactors.workspace.folder import Workspace


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_a_notation_is_never_a_number(curated):
    factors = curated["inventory_factors"]
    assert (factors["kg_per_Mg"].isna() == (factors["notation"] != "")).all()
    zeros = set(factors[factors["kg_per_Mg"] == 0]["pollutant"])
    assert zeros == {"nickel carbonyl", "nickel subsulfide"}  # NPI manual, Table 1, note 3


def test_a_new_slip_is_found(workspace):
    edit(workspace / "raw/refuse/factors.csv", "1.26 E+01", "1.26 E+02")
    findings = refuse.read(Workspace(workspace)).findings
    assert [f.severity for f in findings if "1.26E+02" in f.message] == ["warning"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("factors", "1.26 E+01", "l.26"),
        ("factors", "1.26 E+01", "ND"),
        ("factors", "spray dryer/", "spray dyer/"),
        ("constants", "Btu/lb,", "Btu/furlong,"),
        ("conversions", "mg/dscm", "mg"),
    ],
)
def test_a_damaged_cell_is_refused_with_its_line(workspace, file, old, new):
    edit(workspace / f"raw/refuse/{file}.csv", old, new)
    with pytest.raises(InputError, match=rf"raw/refuse/{file}.csv:\d+"):
        refuse.read(Workspace(workspace))


def test_the_vocabulary_may_grow_into_the_inventory_s_names(workspace):
    before = refuse.read(Workspace(workspace)).findings
    for name, row in (
        ("devices", "dry sorbent injection,other,,,DSI"),
        ("pollutants", "carbon dioxide,gas,,,,,,CO2"),
    ):
        with (workspace / f"raw/vocabulary/{name}.csv").open("a", encoding="utf-8") as file:
            file.write(f"{row}\n")
    assert refuse.read(Workspace(workspace)).findings == before


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        ("ft^3/MBtu", "m^3/J"),
        ("m^3/MJ", "m^3/J"),
        ("Btu/lb", "J/g"),
        ("MJ/kg", "J/Mg"),
        ("atm", "Pa"),
        ("kPa", "Pa"),
    ],
)
def test_a_constant_converts_as_in_pint(given, wanted):
    row = {"name": "c", "subject": "", "value": 1.0, "unit": given, "method": "npi", "place": ""}
    assert Constants([row]).get("c", wanted).value == pytest.approx(
        factor(given, wanted), rel=1e-9, abs=0
    )


def test_reading_the_tables_needs_no_pint(workspace):
    script = (
        "import sys; from stackfactors.stages import curate, workspace; "
        "curate.refuse.read(workspace.Workspace()); sys.exit('pint' in sys.modules)"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], cwd=workspace, check=False).returncode == 0
    )
