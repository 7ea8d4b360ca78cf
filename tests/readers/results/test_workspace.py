"""Reports in a workspace: the commands, the cache, and what a report changes."""

import os
import random
import re
import shlex
import shutil
import subprocess

import pytest

from folders import contents, differing
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.sources import reports
from stackfactors.workspace import report_cache
from stackfactors.workspace.folder import Workspace


@pytest.fixture
def add(workspace, example):
    def write(name, results=None, more_yaml=""):
        folder = workspace / "raw/reports" / name
        folder.mkdir(exist_ok=True)
        (folder / "report.yaml").write_text((example / "report.yaml").read_text() + more_yaml)
        (folder / "results.csv").write_text(results or (example / "long.csv").read_text())
        return folder

    return write


@pytest.fixture
def reread(monkeypatch):
    """Read the reports, and tell which were not served from the cache."""
    seen, original = [], reports.read_folder
    monkeypatch.setattr(
        reports, "read_folder", lambda f, *a: seen.append(f.name) or original(f, *a)
    )

    def run():
        seen.clear()
        run.frame = reports.read(Workspace()).frames[REPORT_RUNS]
        return list(seen)

    return run


def test_new_writes_templates_that_are_refused_until_filled(cli, workspace):
    assert cli("new", "109").code == 0
    before = contents(workspace)
    result = cli("check", "raw/reports/109")
    assert result.code == 2
    for missing in ("facility", "furnace", "control", "evidence.method", "there are no results"):
        assert missing in result.err
    for taken in ("109", "42", "5O", "5", "22", "34", "35", "37", "41", "../x", "a/b", "", "nul"):
        assert cli("new", taken).code == 2
    assert contents(workspace) == before


def test_the_results_template_works_once_it_has_rows(cli, workspace):
    cli("new", "109")
    with (workspace / "raw/reports/109/results.csv").open("a") as file:
        file.write("lead,1,outlet,0.1,mg/dscm,1.52,9850,12.1,,\n")
    result = cli("check", "raw/reports/109/results.csv")
    assert (result.code, result.err, "0.00121" in result.out) == (0, "", True)


def test_check_warns_of_a_result_far_from_the_factor_and_writes_nothing(cli, workspace, add):
    folder = add("109", "pollutant,run,location,value,unit\nPM,1,outlet,9000,kg/Mg\n")
    before = contents(workspace)
    for path in (folder, folder / "results.csv"):
        result = cli("check", path, "--format", "csv", "--sources")
        assert (result.code, "row 2, column D" in result.out) == (0, True)
        assert re.match("warning: .* times above the existing factor for .+, .+, ", result.err)
    assert contents(workspace) == before


def test_the_problems_of_all_reports_are_listed_and_nothing_is_written(cli, workspace, add):
    add("109", "pollutant,run,location,value,unit\nPM,1,outlet,-1,kg/Mg\n")
    add("110", more_yaml="colour: red\n")
    add("42")
    (workspace / "raw/reports/stray.csv").write_text("")
    before = contents(workspace / "curated")
    result = cli("run")
    assert result.code == 2
    for message in ("is negative", '"colour"', "already a reference 42", "no report's folder"):
        assert message in result.err
    assert contents(workspace / "curated") == before


def edit(path, old, new):
    """Keeps the time stamp, as a copy or a checkout may."""
    stamp = path.stat()
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))


def test_only_what_changed_is_read_again(workspace, add, reread, monkeypatch):
    first, _ = add("a"), add("b")
    assert reread() == ["a", "b"]
    fresh = reread.frame
    (first / "~$results.xlsx").write_text("lock")
    assert reread() == []
    assert reread.frame.equals(fresh)
    add("c")
    assert reread() == ["c"]
    edit(first / "results.csv", "0.0152", "0.0153")
    assert reread() == ["a"]
    edit(workspace / "params.yaml", "standard_temperature_C: 20", "standard_temperature_C: 25")
    assert len(reread()) == 3
    edit(workspace / "raw/vocabulary/pollutants.csv", "46.006", "46.007")
    assert len(reread()) == 3
    monkeypatch.setattr(report_cache, "fingerprint", lambda: "other code")
    assert len(reread()) == 3
    entries = sorted((workspace / report_cache.CACHE).iterdir())
    assert len(entries) == 3
    edit(entries[0], "outlet", "inlet")
    entries[1].write_bytes(entries[1].read_bytes()[:100])
    assert len(reread()) == 2


def test_workers_give_what_one_process_gives(workspace, add, reread, monkeypatch):
    add("a"), add("b")
    reread()
    alone = reread.frame
    shutil.rmtree(workspace / report_cache.CACHE)
    monkeypatch.setattr(reports, "_workers", lambda folders: 2)
    assert reread() == []
    assert reread.frame.equals(alone)


# What 1 mg/dscm is in each unit, at 250 dscm/min, 2 Mg/h, 13.95 % O2 and 6 % CO2.
UNITS = {
    "ng/dscm": 1e6, "mg/dscm @ 7% O2": 2, "ug/dscm @ 12% CO2": 2000, "mg/Nm3": 293.15 / 273.15,
    "gr/dscf": 0.3048**3 / 64.79891, "g/s": 15 / 3600, "lb/hr": 15 / 453.59237, "lb/ton": 0.015,
    "g/Mg": 7.5,
}  # fmt: skip
FEEDS = {"dry Mg/h": 2, "dry ton/hr": 2 / 0.90718474, "dry lb/day": 48000 / 0.45359237}


@pytest.mark.parametrize("seed", range(10))
def test_the_order_of_rows_and_files_and_the_units_change_nothing(read, seed):
    draw = random.Random(seed)
    truth = {
        (pollutant, place, run): draw.lognormvariate(0, 3)
        for pollutant in ("lead", "benzene", "carbon monoxide")
        for place in ("inlet", "outlet")
        for run in "123"
    }
    lines = [
        f"{pollutant},{run},{place},{mg * UNITS[unit]:.9g},{unit}"
        for (pollutant, place, run), mg in truth.items()
        for unit in draw.sample(sorted(UNITS), 2)
    ]
    draw.shuffle(lines)
    files = {}
    for index, name in enumerate(draw.sample("abc", 3)):
        feed = draw.choice(sorted(FEEDS))
        header = f"pollutant,run,location,value,unit,feed ({feed}),flow (dscm/min),O2,CO2\n"
        rows = (f"{line},{FEEDS[feed]:.9g},250,13.95,6\n" for line in lines[index::3])
        files[f"{name}.csv"] = header + "".join(rows)
    report = read(files)
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == pytest.approx({key: mg * 0.0075 for key, mg in truth.items()}, 1e-7)


def changed_lines(before, after):
    return set(before.decode().splitlines()) ^ set(after.decode().splitlines())


def test_a_new_report_leads_to_a_diff_of_only_the_affected_lines(cli, workspace, root, add):
    """Two rejected reports of lead share the one slow run, and must change no factor."""
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    shutil.copy(root / ".gitignore", workspace)
    for command in ("init -q", "add -A", "commit -qm Start"):
        subprocess.run([*git, *command.split()], check=True)
    before, printed = contents(workspace / "curated"), {}
    lead = "pollutant,run,location,value,unit\nlead,1,outlet,{},g/Mg\nlead,2,outlet,{},g/Mg\n"
    add("110", lead.format(21, 24), "  biased: true\n")
    edit(add("111", lead.format(31, 37)) / "report.yaml", "venturi/impingement", "unspecified")
    add(
        "109",
        "Table 1. Invented results at the scrubber outlet\n"
        "Parameter,Units,Run 1,Run 2,Run 3\n"
        "Dry sludge feed rate,tons/hr,2.10,2.04,2.15\n"
        "Stack gas flow,dscfm,12400,12850,12150\n"
        "Oxygen,%,11.2,11.6,10.9\n"
        "Filterable PM,gr/dscf,0.0152,0.0177,0.0139\n"
        "Nickel (Ni),ug/dscm @ 7% O2,96.5,<60.0,118\n",
    )
    explain = 'explain nickel --furnace "multiple hearth" --control venturi/impingement'
    for arguments in map(shlex.split, ("check raw/reports/109", "run", "diff", explain)):
        result = cli(*arguments)
        said = re.sub("note: .*: will be accepted with rating A, .*\n", "", result.err)
        said = re.sub(r"\[\d/\d\] .*\n", "", said)  # a run's progress
        assert (result.code, said) == (0, ""), arguments
        printed[arguments[0]] = result.out
    assert all(word in printed["diff"] for word in ("109", "nickel", "particulate matter"))
    assert "raw/reports/109/results.csv, row 7, column C" in printed["explain"]
    after = contents(workspace / "curated")
    assert {"factors.csv", "records.csv", "runs.csv"} <= set(differing(before, after))
    affected = "(nickel|particulate matter),multiple hearth,venturi/impingement,"
    for name, lines in {
        "factors.csv": affected,
        "lineage.csv": f"{affected}|lead,.*,110.*,false,",
        **dict.fromkeys(("records.csv", "references.csv", "runs.csv"), "109|110|111"),
    }.items():
        for line in changed_lines(before[name], after[name]):
            assert re.match(lines, line), name
    assert after["reconciliation.csv"] == before["reconciliation.csv"]
    for name in ("regressions.csv", "regression_points.csv"):
        assert not re.search("_pb|11[01]:", "".join(changed_lines(before[name], after[name])))
    references = Workspace().curated["references"].set_index("reference")
    assert list(references.loc[["110", "111"], "reason"]) == ["biased", "control_unspecified"]


def test_an_open_question_reaches_the_findings_the_diff_and_the_factor(cli, workspace, add):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for command in ("init -q", "add curated", "commit -qm Start"):
        subprocess.run([*git, *command.split()], check=True)
    add("109", "Outlet\nMetal,Units,Run 1,Run 2,Run 3\nNickel,g/Mg,1,2,3\nThe probe was zorbled.")
    assert cli("run").code == 0
    assert "zorbled" in (workspace / "curated/findings.csv").read_text()
    assert "zorbled" in cli("diff").out
    factors = Workspace().curated["factors"]
    cautioned = factors[factors["caution"].str.contains("zorbled", na=False)]
    assert list(zip(cautioned["pollutant"], cautioned["control"], strict=True)) == [
        ("nickel", "venturi/impingement")
    ]


def test_a_lone_file_is_held_against_the_lowest_factor_of_its_pollutant(cli, workspace):
    factors = Workspace().curated["factors"].query("pollutant == 'lead' and kg_per_Mg > 0")
    for share, is_far in ((1 / 50, False), (1 / 200, True)):
        amount = factors["kg_per_Mg"].min() * share
        (workspace / "a.csv").write_text(f"Outlet\nMetal,Units,Run 1\nLead,kg/Mg,{amount:.3e}")
        assert ("times below" in cli("check", "a.csv").err) == is_far
