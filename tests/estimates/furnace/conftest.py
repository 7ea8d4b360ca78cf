import pytest
import yaml

from stackfactors.estimates.furnace.model import run_model
from stackfactors.estimates.furnace.scenario import Scenario


@pytest.fixture(scope="session")
def inputs(root):
    """An example's inputs, with changes: `inputs(1, {"stack.height_ft": 90})`. None removes."""

    def changed(run=1, changes=None):
        data = yaml.safe_load((root / f"examples/furnace/run{run}.yaml").read_text())
        for name, value in (changes or {}).items():
            *sections, key = name.split(".")
            section = data
            for part in sections:
                section = section.setdefault(part, {})
            section[key] = value
            if value is None:
                del section[key]
        return data

    return changed


@pytest.fixture(scope="session")
def model(inputs, curated):
    """The result for those inputs. Tables given by name replace the curated ones."""

    def run(run=1, changes=None, **tables):
        frames = {**curated, **tables} if tables else curated
        return run_model(Scenario.model_validate(inputs(run, changes)), frames)

    return run


@pytest.fixture
def scenario_file(inputs, tmp_path, root, monkeypatch):
    """Those inputs as a file, with the project's own workspace as the current folder."""
    monkeypatch.chdir(root)

    def write(changes=None, run=1):
        path = tmp_path / f"run{run}.yaml"
        path.write_text(yaml.safe_dump(inputs(run, changes), sort_keys=False))
        return path

    return write
