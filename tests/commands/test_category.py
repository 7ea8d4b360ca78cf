"""A workspace of another source category, made by following the guide. Its data are invented."""

import io
import re
import shlex
import shutil
import zipfile
from contextlib import chdir, redirect_stdout
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import pytest
import yaml

import stackfactors as sf
from analyst import Analyst
from stackfactors.cli import main

PM = ("particulate matter", "drum mix", "fabric filter")
CO = ("carbon monoxide", "drum mix", "fabric filter")
HEAD = "reference,facility,process,control,pollutant,value,unit,rating\n"
REPORT = """\
facility: Invented Hill
process: drum mix
control: baghouse
evidence: {primary_source: true, method: sound, raw_data_sheets: true, process_data: true}
"""
FEED = "Parameter,Units,Run 1,Run 2\nFeed moisture,%,5,5\nLead content,mg/kg,30,30\n"
COMMANDS = (
    "--help",
    "check raw/reports/7 --sources",
    "check raw/reports/7 --cells",
    "run",
    "explain lead",
    "status",
    "upgrade",
    "estimate plant.yaml --output build/estimate.xlsx",
)


def by_key(frame):
    return frame.set_index(["pollutant", "furnace", "control"])


@pytest.fixture(scope="module")
def guide(root, tmp_path_factory):
    """Saves each file of the page and runs each command, in the page's order."""
    text = (root / "docs/how-to/category.md").read_text("utf-8")
    printed = io.StringIO()
    with pytest.MonkeyPatch.context() as patch, redirect_stdout(printed):
        patch.chdir(tmp_path_factory.mktemp("guide"))
        for name, block in re.findall(r"```\w+ ?(\S*)\n(.*?)```", text, re.S):
            if name:
                Path(name).write_text(block, "utf-8")
                continue
            for program, *arguments in map(shlex.split, block.splitlines()):
                if program == "cd":
                    patch.chdir(*arguments)
                    continue
                with pytest.raises(SystemExit, match=r"^0$"):
                    main(arguments)
        return SimpleNamespace(folder=Path.cwd(), printed=printed.getvalue())


@pytest.fixture
def asphalt(guide, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(guide.folder, tmp_path / "asphalt"))
    return Path.cwd()


def test_the_guide_gives_what_it_says(guide):
    tables = sf.load(guide.folder)
    factors = by_key(tables["factors"])
    assert factors["kg_per_Mg"].to_dict() == pytest.approx(
        {
            PM: (0.014 / 2 + 0.022 / 2 + 0.009) / 3,
            CO: (0.12 + 0.16) / 2 / 2,
            ("particulate matter", "batch mix", "uncontrolled"): 16,
        }
    )
    assert factors.loc[PM, "rating"] == "D"
    assert factors.loc[PM, "plant_low_kg_per_Mg"] < 0.007
    reconciliation = by_key(tables["reconciliation"])
    assert reconciliation.loc[CO, "status"] == "differs"
    assert "slipped decimal point" in reconciliation.loc[CO, "explanation"]
    assert reconciliation.loc[PM, "status"] == "match"
    for words in ("baghouse = fabric filter", "of asphalt produced", "tests.csv, row 2", "1,800"):
        assert words in guide.printed


def texts_in(folder):
    for path in filter(Path.is_file, folder.rglob("*")):
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as packed:
                yield from ((path / name, packed.read(name)) for name in packed.namelist())
        else:
            yield path, path.read_bytes()


def test_no_file_message_or_page_is_about_sludge(guide, asphalt, cli):
    said = [cli("new", "7").out]
    report = asphalt / "raw/reports/7"
    assert "process:" in (template := (report / "report.yaml").read_text("utf-8"))
    assert not re.search("sludge|furnace|incinerator", template)
    with (report / "results.csv").open("a", encoding="utf-8") as results:
        results.write("".join(f"lead,{run},outlet,0.1,lb/hr,10,,,,\n" for run in (1, 2)))
    (report / "feed.csv").write_text(FEED, "utf-8")
    (report / "report.yaml").write_text(REPORT, "utf-8")
    for command in (*COMMANDS, f"diff {shlex.quote(str(guide.folder / 'curated'))}"):
        done = cli(*shlex.split(command))
        assert done.code == 0, (command, done.err)
        said += [done.out, done.err]
    lead = by_key(sf.load()["factors"]).loc[("lead", *PM[1:]), "kg_per_Mg"]
    assert lead == pytest.approx(0.1 / 10 / 2)
    for command in ("sizes", "explain mercury", "recompute raw/reports/7", "furnace plant.yaml"):
        said.append(cli(*command.split()).err)
    analyst = Analyst(asphalt, "7")
    said += [analyst.go(step).text for step in ("/", "read", "describe", "preview", "save")]

    assert [text for text in (guide.printed, *said) if "sludge" in text.lower()] == []
    assert [path for path, text in texts_in(asphalt) if b"sludge" in text.lower()] == []


def test_it_has_no_table_stage_or_section_of_the_shipped_documents(guide):
    empty = {name for name, frame in sf.load(guide.folder).items() if frame.empty}
    assert empty <= {"runs", "efficiencies", "metal_bases"}  # which its own tests may fill
    assert "regress" not in yaml.safe_load((guide.folder / "dvc.yaml").read_text("utf-8"))["stages"]
    page = (guide.folder / "build/report.html").read_text("utf-8")
    sections = re.findall(r'<section id="(\w+)"', page)
    assert sections == ["overview", "factors", "published", "references", "findings"]
    webfire = pd.read_csv(guide.folder / "curated/webfire.csv")
    assert webfire[["MATERIAL", "ACTION"]].iloc[0].tolist() == ["Asphalt", "Produced"]


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ("process: kiln\ncontrol: none\nthroughput: 1 tonne/year", 'unknown process "kiln"'),
        ("control: none\nthroughput: 1 tonne/year", "the process is missing"),
        ("process: batch mix\ncontrol: none", "Add the asphalt produced"),
        ("process: batch mix\ncontrol: none\nthroughput: 1 tonne/year\nsolids: 5 %", "no dry or"),
        ("method: npi", "'factors' or 'monitoring'"),
    ],
)
def test_estimate_refuses_in_the_category_s_words(guide, tmp_path, answers, cause):
    (tmp_path / "plant.yaml").write_text(answers, "utf-8")
    with pytest.raises(sf.InputError, match=cause):
        sf.estimate(tmp_path / "plant.yaml", guide.folder)


def test_a_command_of_the_shipped_documents_says_what_it_needs(guide, cli):
    with chdir(guide.folder):
        assert "this needs raw/ap42" in cli("sizes").err


def test_init_lists_the_names_that_look_alike(tmp_path):
    rows = [
        "a,A,drum mix,none,2-ethylfuran,1,g/kg,",
        'a,A,drum mixer,none,"Furan, 2-ethyl-",1,g/kg,',
        "a,A,Drum Mix,mud trap,2-methylfuran,1,g/kg,",
    ]
    (tmp_path / "t.csv").write_text(HEAD + "\n".join(rows), "utf-8")
    said = sf.init(tmp_path / "w", "asphalt", "asphalt produced", tmp_path / "t.csv")
    assert re.findall(r'"(.*)" and "(.*)"', said) == [
        ("drum mix", "drum mixer"),
        ("2-ethylfuran", "Furan, 2-ethyl-"),
    ]
    assert "devices.csv: mud trap." in said


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--category", "boilers"], "go together"),
        (["--category", "boilers", "--activity", "heat input"], "only a mass of feed, fuel or"),
        (
            ["--category", "boilers", "--activity", "coal burned", "--tests", "t.csv"],
            "t.csv, row 2",
        ),
        (["--category", "glass", "--activity", "glass made", "--tests", "f.csv"], "another mass"),
        (["--tests", "absent.csv"], "absent.csv"),
    ],
)
def test_a_refused_init_leaves_nothing(tmp_path, monkeypatch, cli, arguments, cause):
    monkeypatch.chdir(tmp_path)
    Path("t.csv").write_text(HEAD + "a,A,stoker,none,CO,1,lb/MMBtu,A", "utf-8")
    Path("f.csv").write_text(HEAD + "a,A,tank,none,CO,1,lb/ton of fuel,A", "utf-8")
    done = cli("init", "w", *arguments)
    assert (done.code, cause in done.err, Path("w").exists()) == (2, True, False), done.err


def test_the_shipped_data_cannot_be_relabelled(workspace, cli):
    with (workspace / "params.yaml").open("a", encoding="utf-8") as params:
        params.write("category: {name: asphalt, activity: asphalt produced}\n")
    assert (
        "the data in raw/ap42, raw/niessen, raw/npi, raw/refuse are not about it" in cli("run").err
    )


def test_the_shipped_workspace_takes_compiled_tests_and_published_factors(workspace, curated):
    key = ("lead", "multiple hearth", "venturi/impingement")
    row = "MHF,venturi/impingement"
    (workspace / "raw/tests.csv").write_text(
        f"{HEAD}new,A,{row},Pb,0.002,kg/Mg,A\nnew,A,{row},NH3,0.4,lb/ton,A", "utf-8"
    )
    (workspace / "raw/published.csv").write_text(
        f"process,control,pollutant,value,unit\n{row},NH3,0.20,kg/Mg\n{row},N2O,5,kg/Mg", "utf-8"
    )
    sf.run()
    before, after = by_key(curated["factors"]), by_key(sf.load()["factors"])
    count, mean = before.loc[key, ["n_tests", "kg_per_Mg"]]
    expected = (count * mean + 0.002) / (count + 1)
    assert after.loc[key, "kg_per_Mg"] == pytest.approx(expected, rel=1e-5)
    assert set(after.index) - set(before.index) == {("ammonia", *key[1:])}
    old, new = (by_key(t["reconciliation"])["status"].to_dict() for t in (curated, sf.load()))
    assert new == old | {("ammonia", *key[1:]): "match", ("nitrous oxide", *key[1:]): "no_records"}
