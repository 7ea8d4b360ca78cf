"""Upgrading what version 0.1.0 made, and merging in general. All edits here are invented."""

import shutil
import zipfile
from pathlib import Path

import pytest
import yaml

import stackfactors
from folders import contents, differing
from stackfactors.workspace import dvc_file
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.upgrade import base
from stackfactors.workspace.upgrade.entries import merge_entries
from stackfactors.workspace.upgrade.lines import merge_lines
from stackfactors.workspace.upgrade.rows import merge_rows

STORED = Path(__file__).parent / "format-1"
POLLUTANTS = "raw/vocabulary/pollutants.csv"


def edit(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    Path(path).write_bytes(text.replace(old, new, 1).encode())


@pytest.fixture
def first(tmp_path, monkeypatch):
    """As `stackfactors init` of version 0.1.0 (commit a422de3) wrote it, less its dot files."""
    with zipfile.ZipFile(base.FIRST_RELEASE) as archive:
        archive.extractall(tmp_path / "first")
    monkeypatch.chdir(tmp_path / "first")
    return tmp_path / "first"


def test_an_untouched_workspace_becomes_what_init_makes_now(first, tmp_path, cli):
    assert "dvc.yaml is out of date" in cli("status").out
    result = cli("upgrade")
    assert (result.code, "dvc.yaml: updated" in result.out) == (0, True)
    stackfactors.init(tmp_path / "new")
    ours, fresh = (
        {
            name: data
            for name, data in contents(f).items()
            if not name.startswith((".git/", "build"))
        }
        for f in (first, tmp_path / "new")
    )
    assert differing(ours, fresh) == []
    assert "dvc.yaml" not in cli("status").out
    assert cli("upgrade").out == "It is all up to date.\n"


def test_a_small_edited_workspace_keeps_every_edit_and_runs(first, cli, vocabulary):
    shutil.rmtree("raw")
    shutil.copytree(STORED, first, dirs_exist_ok=True)
    edit("params.yaml", "weighting: test", "weighting: facility  # agreed in May")
    edit(POLLUTANTS, "\nlead,", "\nradon,gas,10043-92-2,222,,,,Rn\nlead,")
    edit(POLLUTANTS, ",PM;TSP;", ",PM;Staub;TSP;")
    edit("dvc.yaml", "stages:\n", "stages:\n  mine:\n    cmd: echo mine\n")
    edit("dvc.yaml", "    - raw/reports\n", "    - raw/reports\n    - README.md\n")
    before = contents(first)

    result = cli("upgrade")
    assert result.code == 0, result.err
    assert "weighting: facility  # agreed in May" in Path("params.yaml").read_text("utf-8")
    stated = yaml.safe_load(Path("params.yaml").read_text("utf-8"))
    assert stated.keys() == yaml.safe_load(base.shipped_now(first)["params.yaml"]).keys()
    stages = yaml.safe_load(Path("dvc.yaml").read_text("utf-8"))["stages"]
    assert (stages["mine"], "README.md" in stages["extract"]["deps"]) == (
        {"cmd": "echo mine"},
        True,
    )
    changed = differing(before, contents(first))
    assert not [name for name in changed if name.startswith(("raw/ap42/tables/", "curated/"))]

    assert stackfactors.run().notices == []
    pollutants = stackfactors.load()["pollutants"].set_index("name")
    assert set(pollutants.index) == {*vocabulary.pollutants.rows, "radon"}
    assert "Staub" in pollutants.loc["particulate matter", "synonyms"]


def test_what_the_user_had_added_under_other_names_keeps_its_meaning(first, cli):
    with Path(POLLUTANTS).open("a") as file:
        file.write("NH3,gas,,17,,,,\nhex,metal,18540-29-9,,,,,\nFPM10,particulate,,,,,,\n")
        file.write("total PM2.5,particulate,,,,,,PM2.5 filterable\n")
    with Path("raw/vocabulary/devices.csv").open("a") as file:
        file.write("selective non-catalytic reduction,other,,,\nburner 2,afterburner,,,RTO\n")
    said = cli("upgrade").out
    assert "held back" not in said
    assert 'left out RTO, as "RTO" means burner 2' in said

    names = Workspace(first).vocabulary
    meant = {"ammonia": "NH3", "Cr(VI)": "hex", "PM10": "FPM10", "N2O": "nitrous oxide"}
    meant |= {"PM2.5 filterable": "total PM2.5", "FPM2.5": "PM2.5"}
    assert {text: names.pollutants.resolve(text) for text in meant} == meant
    assert names.control("RTO/SNCR/GAC") == (
        "burner 2/selective non-catalytic reduction/carbon adsorber"
    )


def test_a_file_that_would_stop_a_run_is_held_back_and_offered_again(small, monkeypatch, cli):
    now = base.shipped_now(small)
    now["raw/vocabulary/devices.csv"] += b"wand,magic,,,\n"
    now["raw/vocabulary/notes.txt"] = b"New.\n"
    monkeypatch.setattr(base, "shipped_now", lambda root: dict(now))
    before = contents(small / "raw")
    said = cli("upgrade").out
    assert "devices.csv: held back" in said and '"magic" is not allowed' in said
    assert differing(contents(small / "raw"), before) == ["vocabulary/notes.txt"]
    assert b"wand" not in base.shipped_then(small)["raw/vocabulary/devices.csv"]


def test_a_dry_run_writes_nothing(small, cli):
    Path("dvc.yaml").write_text("stages: {}\n")
    assert "dvc.yaml: updated" in cli("upgrade", "--dry-run").out
    assert Path("dvc.yaml").read_text() == "stages: {}\n"


def test_dvc_does_not_skip_a_new_stage_in_silence(small, cli):
    pipeline = yaml.safe_load(Path("dvc.yaml").read_text("utf-8"))
    del pipeline["stages"]["regress"]
    Path("dvc.yaml").write_text(dvc_file.as_text(pipeline), "utf-8")
    result = cli("stage", "stamp")
    assert (result.code, "regress" in result.err, "upgrade" in result.err) == (2, True, True)
    assert "stackfactors upgrade" in cli("run").err


def test_parameters_are_merged_key_by_key():
    old = "format: 1\nrating:\n  runs: 2\n  ratio: 10\n  gone: 1\n  share: 0.5\n"
    new = (
        "format: 1\nrating:\n  runs: 3\n  ratio: 20\n  share: 0.5\n  # Why.\n  extra: 7\n"
        "\n# All new.\nreports:\n  open: warn\n"
    )
    yours = "format: 1\nrating:\n    ratio: 5  # ours\n    runs: 2\n    gone: 1\n# The end.\n"
    merged = merge_entries(old, new, yours)
    assert merged.text == (
        "format: 1\nrating:\n    ratio: 5  # ours\n    runs: 3\n    # Why.\n    extra: 7\n"
        "\n# All new.\nreports:\n  open: warn\n# The end.\n"
    )
    assert "changed rating.runs from 2 to 3" in merged.details
    assert "kept your rating.ratio; we now ship 20" in merged.details


def test_items_of_a_list_are_merged():
    old = "fixes:\n- {id: a, to: 1}\n- id: b\n  to: 2\n"
    new = "fixes:\n- {id: a, to: 9}\n- id: b\n  to: 3\n- {id: c, to: 4}\n"
    yours = "fixes:\n- id: b\n  to: 2\n  note: mine\n- {id: mine}\n"
    assert yaml.safe_load(merge_entries(old, new, yours).text)["fixes"] == [
        {"id": "b", "to": 3, "note": "mine"},
        {"id": "mine"},
        {"id": "c", "to": 4},
    ]


def test_rows_are_merged_cell_by_cell_after_a_european_excel():
    old = "# Note\nname,weight,synonyms\na,1.50,x\nb,2,\nc,3,\nd,4,\n"
    new = "# Note\nname,weight,code,synonyms\na,1.6,A,x;y\nb,2.2,,\nc,3,,\ne,5,E,\n"
    yours = '# Note;;\nname;weight;synonyms\na;1,5;"x;z"\nb;2,1;\nd;4;\nmine;9;\n'
    merged = merge_rows(old, new, yours, "list.csv")
    assert merged.text == (
        "# Note\nname,weight,synonyms,code\na,1.6,x;z;y,A\nb,2.1,,\nmine,9,,\ne,5,,E\n"
    )
    assert 'kept your weight of b, "2.1"; we now ship "2.2"' in merged.details


def test_lines_are_merged_and_the_user_s_win():
    merged = merge_lines("a\nb\nc\nd\n", "A\nb\nours\nd\nend\n", "a\nb\nmine\nd\nmy end\n")
    assert merged.text == "A\nb\nmine\nd\nmy end\nend\n"
    assert merged.details == ['kept your text near line 3, in place of "ours"']
