"""`import stackfactors`, as a notebook uses it."""

import io
import json
import re
import subprocess
import sys
import tomllib

import pandas as pd
import pytest

import stackfactors as sf
from stackfactors.cli import COMMANDS, TASKS


def test_the_import_loads_no_library_until_a_function_is_called():
    program = """
import sys, stackfactors
print(*sorted({"pandas", "numpy", "typer"} & set(sys.modules)))
from stackfactors import *
print(*sorted({"pandas", "numpy"} & set(sys.modules)), callable(check))
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.split() == ["True"], done.stderr


def test_the_version_is_the_package_s(root, cli):
    version = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert sf.__version__ == version
    assert cli("--version").out == f"stackfactors {version}\n"


def test_help_groups_every_command_by_task(cli):
    shown = cli("--help").out
    assert all(name in shown for name in (*TASKS, *COMMANDS))


@pytest.fixture(scope="module")
def page(root, tmp_path_factory):
    """The variables that the examples of the docs leave behind."""
    text = (root / "docs/reference/python.md").read_text("utf-8")
    variables = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("notebook"))
        for example in re.findall(r"```python\n(.*?)```", text, re.S):
            exec(example, variables)
    return variables


def test_the_examples_of_the_docs_run(page, root):
    expected = pd.read_csv(root / "examples/invented-report/expected.csv")
    runs = page["checked"].runs
    assert runs["kg_per_Mg"].tolist() == pytest.approx(expected["kg_per_Mg"].tolist(), rel=1e-3)
    moved = {key.split(", ")[0] for key in page["moved"]["key"]}
    assert "particulate matter" in moved
    assert page["problem"].file == "missing.pdf"

    assert "<td>factors</td>" in page["tables"]._repr_html_()
    assert "summary.csv, row" in page["checked"]._repr_html_()
    assert "invented-109" in page["changes"]._repr_markdown_()
    assert "<th>kg_per_year</th>" in page["annual"]._repr_html_()
    assert "<h4>Emissions</h4>" in page["model"]._repr_html_()
    assert "<pre>Fit: y = " in page["curve"]._repr_html_()


def test_a_notebook_shows_text_as_text_and_a_small_number_as_a_number(root):
    from stackfactors.domain import notebook

    shown = notebook.table(pd.DataFrame({"plant": ["<b>A"], "kg": [3.1e-10], "empty": [""]}))
    assert "&lt;b&gt;A" in shown and "3.1e-10" in shown.lower() and "empty" not in shown
    assert "<b>A" not in notebook.remarks([("note", "<b>A")])
    assert "\nTests used\n" in repr(sf.explain("lead", folder=str(root)))


@pytest.mark.parametrize("style", ["csv", "json"])
def test_sizes_and_regressions_are_explained_in_every_format(
    style, cli, root, curated, monkeypatch
):
    monkeypatch.chdir(root)

    def explained(*arguments):
        done = cli("explain", *arguments, "--format", style)
        assert done.code == 0, done.err
        return pd.DataFrame(json.loads(done.out)) if style == "json" else _csv(done.out)

    sizes = explained("PM10", "--furnace", "electric infrared", "--control", "impingement")
    assert sizes["cut_um"].tolist() == [10]
    assert sizes["source"].str.contains("4-02.txt").all()

    points = curated["regression_points"]
    fit = explained("scrubber_so2")
    assert set(fit["id"]) == {"scrubber_so2"}
    assert sorted(fit["y"]) == sorted(points.loc[points["id"] == "scrubber_so2", "y"])
    assert fit["published_a"].notna().all()
    without_points = explained("enrichment_zn")
    assert without_points["published_a"].notna().tolist() == [True]


def _csv(text):
    return pd.read_csv(io.StringIO(text))
