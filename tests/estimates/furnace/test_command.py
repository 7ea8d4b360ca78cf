import io
import json
from xml.etree import ElementTree

import pandas as pd
import pytest
from pytest import approx

from stackfactors.domain.errors import InputError
from stackfactors.sources.furnace import SOURCE
from stackfactors.workspace.folder import Workspace


def csv_of(outcome):
    assert outcome.code == 0, outcome.err
    return pd.read_csv(io.StringIO(outcome.out))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_json(cli, scenario_file, vocabulary):
    data = json.loads(cli("furnace", scenario_file(), "--format", "json").out)
    assert data["hearth_temperature_F"] == approx(1498.3, rel=0.03)
    assert data["controlled_g_per_s"]["sulfur dioxide"] == approx(0.3263, rel=0.01)
    assert len(data["uncontrolled_g_per_s"]) == 17
    assert set(data["uncontrolled_g_per_s"]) <= set(vocabulary.pollutants.rows)
    assert "screening" in data["caution"]


def test_tables(cli, scenario_file):
    file = scenario_file()
    printed = cli("furnace", file, "--coefficients", "refitted")
    assert "screening figures" in printed.out and "beside AP-42" in printed.out
    assert "no usable refit" in printed.err
    assert len(csv_of(cli("furnace", file, "--format", "csv"))) == 17
    peaks = csv_of(cli("furnace", file, "--format", "csv", "--section", "concentrations"))
    mercury = peaks[peaks["pollutant"] == "mercury"].set_index("wind_m_per_s")["peak_ug_per_m3"]
    assert mercury[[1, 30]].tolist() == approx([0.111, 0.0037], rel=0.01)  # Figure 10


def test_relative(cli, scenario_file):
    base = scenario_file()
    other = base.with_name("other.yaml")
    other.write_text(base.read_text().replace("mercury: 0.44", "mercury: 0.11"))
    table = csv_of(cli("furnace", other, "--relative-to", base, "--format", "csv"))
    assert table.loc[table["pollutant"] == "mercury", "ratio"].tolist() == approx([0.25] * 13)
    assert set(table.loc[table["pollutant"] == "lead", "ratio"]) == {1}
    ratios = table.set_index("quantity")["ratio"]
    assert ratios[["afterburner_fuel_MMBtu_per_dry_ton", "hearth_temperature_F"]].isna().all()


def test_sweep_and_plot(cli, scenario_file, tmp_path):
    name, picture = "scrubber.dust_efficiency_percent", tmp_path / "sweep.svg"
    options = f"--sweep {name} --from 90 --to 100 --steps 3 --format csv".split()
    table = csv_of(cli("furnace", scenario_file(), *options, "--plot", picture))
    assert table[name].tolist() == [90, 95, 100]
    dust = [table[f"particulate matter {side}_g_per_s"] for side in ("controlled", "uncontrolled")]
    assert (dust[0] / dust[1]).tolist() == approx([0.1, 0.05, 0], rel=1e-4)
    assert ElementTree.parse(picture).getroot().tag.endswith("svg")
    assert name in picture.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("sludge.solids_percent", 0.25),
        ("sludge.solids_percent", 125),
        ("sludge.wet_feed_lb_per_h", -1),
        ("sludge.wet_feed_lb_per_h", "nan"),
        ("sludge.wet_feed_lb_per_h", None),
        ("sludge.volatile_percent_of_dry", 100),
        ("sludge.volatile_percent_of_dry", 0.7),
        ("sludge.carbon_percent_of_volatile", 95),
        ("sludge.heating_value_Btu_per_lb_volatile", 23),
        ("sludge.heating_value_Btu_per_lb_volatile", 24_000),
        ("sludge.metals_mg_per_kg_dry.lead", -1),
        ("sludge.metals_mg_per_kg_dry.zinc", None),
        ("furnace.excess_air_percent", -10),
        ("furnace.top_hearth_temperature_F", 100),
        ("afterburner.temperature_F", 700),
        ("boiler.exit_temperature_F", 900),
        ("subcooler.exit_temperature_F", 200),
        ("scrubber.dust_efficiency_percent", 101),
        ("esp", {"fields": 2}),
        ("reheat", {"method": "hot air", "temperature_F": 400}),
        ("reheat", {"method": "steam", "temperature_F": 90}),
        ("stack.diameter_ft", 0.2),
        ("stack.height_m", 30),
        ("weather.stability_classes", "G"),
        ("weather.wind_speeds_m_per_s", [0]),
        ("ap42_control", "magnet"),
    ],
)
def test_impossible_inputs_exit_2_and_are_named(cli, scenario_file, name, value):
    outcome = cli("furnace", scenario_file({name: value}))
    assert (outcome.code, outcome.out) == (2, "")
    assert name.split(".")[-1] in outcome.err and "line " in outcome.err


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"fuel.excess_air_percent": 900}, "fuel.excess_air_percent"),
        ({"sludge.metals_mg_per_kg_dry.zinc": 400_000}, "sludge.metals_mg_per_kg_dry"),
        (
            {"relationships.carbon_monoxide": "temperature", "furnace.excess_air_percent": 40},
            "relationships.carbon_monoxide",
        ),
    ],
)
def test_inputs_that_cannot_go_together(cli, scenario_file, changes, named):
    outcome = cli("furnace", scenario_file(changes))
    assert outcome.code == 2 and named in outcome.err


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--sweep height_ft --from 1 --to 2", "stack.height_ft or building.height_ft"),
        ("--sweep stack.height_ft", "--from"),
        ("--sweep stack.height_ft --from -5 --to 90", "-5 is not accepted"),
        ("--sweep boiler.exit_temperature_F --from 900 --to 400", "at 900"),
        ("--sweep stack.height_ft --from 80 --to 90 --steps 2 --plot a.docx", ".svg"),
        ("--plot a.svg", "--sweep"),
    ],
)
def test_bad_sweeps(cli, scenario_file, options, said):
    outcome = cli("furnace", scenario_file(), *options.split())
    assert outcome.code == 2 and said in outcome.err


def test_a_fraction_given_as_a_percentage_draws_a_warning(cli, scenario_file):
    outcome = cli("furnace", scenario_file({"scrubber.dust_efficiency_percent": 0.957}))
    assert outcome.code == 0 and "write 95.7" in outcome.err


def test_outside_a_workspace(cli, root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = cli("furnace", root / "examples/furnace/run1.yaml")
    assert outcome.code == 2
    assert "stackfactors init" in outcome.err and "stackfactors run" in outcome.err


def test_a_user_replaces_the_potency_values(cli, workspace, root):
    own = "substance,potency_slope,reference_dose,credit\nmercury,2,0.001,invented\n"
    (workspace / "raw/niessen/potencies.csv").write_text(own)
    Workspace(workspace).write(SOURCE.read(Workspace(workspace)).frames)
    data = json.loads(cli("furnace", root / "examples/furnace/run1.yaml", "--format", "json").out)
    dose = 0.111e-3 * 20 / 70  # from Figure 10's mercury
    assert data["cancer_figure"] == approx(2 * dose, rel=0.01)
    assert data["toxicity_figure"] == approx(dose / 0.001, rel=0.01)


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("potencies.csv", "1.4e-3", "0", "dose is zero"),
        ("furnace_constants.csv", "70,kg", "154,lb", "in kg"),
        ("furnace_constants.csv", "0.95,", "95,", "no fraction"),
        ("furnace_constants.csv", "body_weight,", "# body_weight,", "missing"),
        ("dispersion.csv", "C,0,", "C,1,", "class C"),
    ],
)
def test_bad_constants_are_refused(workspace, file, old, new, said):
    edit(workspace / "raw/niessen" / file, old, new)
    with pytest.raises(InputError, match=said):
        SOURCE.read(Workspace(workspace))


def test_an_empty_section_does_not_pass_for_missing_equipment(cli, scenario_file):
    path = scenario_file()
    edit(path, "  dust_efficiency_percent: 95.7\n", "")
    outcome = cli("furnace", path)
    assert outcome.code == 2 and "scrubber: this section is empty" in outcome.err
