"""A small workspace, which runs in a second: three of EPA's tables and one invented report."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import stackfactors
from stackfactors.workspace.setup import settle

STORED = Path(__file__).parent / "format-1"


@pytest.fixture(scope="session")
def small_built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    shutil.copytree(STORED / "raw", folder / "raw")
    shutil.copy(STORED / "params.yaml", folder)
    settle(folder)
    stackfactors.run(folder)
    return folder


@pytest.fixture
def small(small_built, tmp_path, monkeypatch):
    """A copy that has been run, as the current folder."""
    folder = shutil.copytree(small_built, tmp_path / "small")
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def add_report():
    """Invented: two runs of lead at a plant of its own, in g per Mg."""

    def add(folder, first=20, second=30):
        folder = Path(folder)
        folder.mkdir(parents=True)
        (folder / "report.yaml").write_text(
            f"title: Invented\nfacility: Invented plant {folder.name}\nfurnace: fluidized bed\n"
            "control: cyclone/fabric filter\ndate: 2025-06-17\nevidence: {primary_source: true, "
            "method: sound, raw_data_sheets: true, process_data: true}\n"
        )
        (folder / "results.csv").write_text(
            "pollutant,run,location,value,unit\n"
            f"lead,1,outlet,{first},g/Mg\nlead,2,outlet,{second},g/Mg\n"
        )
        return folder

    return add


@pytest.fixture
def lead():
    """The factor that those reports give, in kg per Mg, or None."""

    def factor(folder="."):
        factors = stackfactors.load(folder)["factors"]
        found = factors.query("pollutant == 'lead' and control == 'cyclone/fabric filter'")
        return found["kg_per_Mg"].item() if len(found) else None

    return factor


def _program(*start):
    def run(*arguments, check=True):
        done = subprocess.run([*start, *map(str, arguments)], capture_output=True, text=True)
        assert not (check and done.returncode), done.stdout + done.stderr
        return done

    return run


@pytest.fixture
def git():
    return _program("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid")


@pytest.fixture
def dvc():
    return _program(sys.executable, "-m", "dvc")
