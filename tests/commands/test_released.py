"""A program written against the first release keeps working.

The released columns are pinned by tests/workspace/test_format_1.py.
"""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import surface
from stackfactors.moved import MOVED

RELEASED = json.loads((Path(__file__).parent / "released.json").read_text("utf-8"))


def test_every_command_keeps_its_arguments_and_flags():
    today = surface.flags()
    for name, old in RELEASED["commands"].items():
        new = today[name]
        assert len(new["arguments"]) >= len(old["arguments"]), name
        assert set(new["required"]) <= set(old["required"]), name
        assert set(old["flags"]) <= set(new["flags"]), name


@pytest.mark.parametrize("path", RELEASED["names"])
def test_a_released_call_still_fits(path):
    old, new = RELEASED["names"][path], surface.describe(path)
    assert set(old["members"]) <= set(new["members"])

    def names(parameters, column):
        return [parameter[0] for parameter in parameters if parameter[column]]

    by_position = names(old["parameters"], 1)
    assert names(new["parameters"], 1)[: len(by_position)] == by_position
    assert set(names(old["parameters"], 0)) <= set(names(new["parameters"], 0))
    assert set(names(new["parameters"], 2)) <= set(names(old["parameters"], 2))


def test_the_result_of_check_still_unpacks_into_runs_and_findings(root):
    runs, findings = surface.find("commands.check.check")(root / "examples/invented-report")
    assert len(runs) == 9
    for check, severity, source, message in findings:
        assert severity in ("warning", "note")
        assert check and source and message


def test_explained_tests_keep_their_released_columns_first(root):
    released = (
        "pollutant furnace control record_id used weight reason reference table train location "
        "condition kg_per_Mg qualifier rating source printed correction judgement pair_id origin "
        "facility rule unit screened"
    )
    tests = surface.find("commands.explain.explained_tests")("Cd", folder=root)
    assert " ".join(tests.columns).startswith(f"{released} ")


def test_an_old_path_gives_the_things_of_the_new_one():
    for old, new in MOVED.items():
        before, after = (import_module(f"stackfactors.{path}") for path in (old, new))
        for name, thing in vars(after).items():
            if getattr(thing, "__module__", None) == after.__name__:
                assert getattr(before, name) is thing, (old, name)


def test_old_paths_work_as_a_program_s_first_imports():
    program = """
from stackfactors.review.diff import Diff
from stackfactors.stages.sources.reports import taken_ids
from stackfactors.readers import yaml_file
import stackfactors.stages.workspace
from stackfactors.workspace.folder import Workspace
assert stackfactors.stages.workspace.Workspace is Workspace
print(Diff.__module__, taken_ids.__module__, yaml_file.__name__)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.split() == [
        "stackfactors.review.diff.changes",
        "stackfactors.sources.reports",
        "stackfactors.readers.formats.yaml_file",
    ], done.stderr
