"""The invented campaign, through the real stages, gives back the coefficients that made it."""

import runpy
import shutil

import pytest

from stackfactors.domain.schema import rows_of
from stackfactors.review.explain.regression import explain_regression
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.runner import run_stages


@pytest.fixture
def example(root):
    return root / "examples/invented-campaign"


@pytest.fixture
def script(example):
    return runpy.run_path(str(example / "generate.py"))


def refitted(workspace):
    run_stages(Workspace(workspace), ("extract", "curate", "rate", "average", "regress"))
    tables = Workspace(workspace).curated
    fits = {row["id"]: row for row in rows_of(tables["regressions"]) if row["author"] == "Niessen"}
    assert len(fits) == 30
    assert {fit["status"] for fit in fits.values()} == {"refitted"}
    return tables, fits


def test_the_committed_files_are_the_scripts(example, script, tmp_path):
    script["write_campaign"](tmp_path)
    written = {path.relative_to(tmp_path): path.read_text() for path in tmp_path.glob("*/*")}
    assert written == {p.relative_to(example): p.read_text() for p in example.glob("invented-*/*")}


def test_without_scatter_every_coefficient_comes_back(script, workspace):
    script["write_campaign"](workspace / "raw/reports", scatter=0)
    tables, fits = refitted(workspace)
    runs = tables["regression_points"].query("run != ''")
    for id, known in script["KNOWN"].items():
        own = runs[runs["id"] == id]
        assert len(own) == 15, id
        if len(known) == 1:  # EPA's pairs join some of the constants, so look at each run
            assert own["y"].tolist() == pytest.approx(known * 15, rel=1e-4), id
        else:
            found = [fits[id][name] for name in "abc"[: len(known)]]
            assert found == pytest.approx(known, rel=1e-3), id
    hearths = runs.loc[runs["id"] == "nox_temperature", "x"]
    assert fits["nox_mean"]["a"] == pytest.approx(
        script["curve"]("nox_temperature", hearths).mean()
    )


def test_the_example_recovers_its_curves_within_their_errors(example, script, workspace):
    for folder in example.glob("invented-*"):
        shutil.copytree(folder, workspace / "raw/reports" / folder.name)
    tables, fits = refitted(workspace)
    for id, known in script["KNOWN"].items():
        if fits[id]["n"] == 15:
            assert fits[id]["n_facilities"] == 5
            for name, value in zip("abc", known, strict=False):
                error = 0 if (id, name) == ("enrichment_zn", "a") else fits[id][f"{name}_se"]
                assert abs(fits[id][name] - value) <= 4 * error, (id, name)
    assert "raw/reports/invented-3/results.csv" in explain_regression(tables, "enrichment_pb")
