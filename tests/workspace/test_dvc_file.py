"""dvc.yaml says all that each stage depends on."""

import runpy

import pytest
import yaml

from stackfactors.workspace import dvc_file
from stackfactors.workspace.layout import STAMP
from stackfactors.workspace.stage import NAMES


def test_generated_files_are_current(root):
    for name, text in runpy.run_path(root / "scripts/generate.py")["generated"]().items():
        assert (root / name).read_text("utf-8") == text, "run: python scripts/generate.py"
    assert (root / ".dvcignore").read_text() == dvc_file.IGNORE
    assert (root / ".dvc/config").read_text() == dvc_file.CONFIG


def test_it_is_short_enough_to_read(root):
    assert len((root / "dvc.yaml").read_text("utf-8").splitlines()) < 300


@pytest.mark.parametrize("stage", NAMES)
def test_every_stage_depends_on_the_code(root, stage):
    listed = yaml.safe_load((root / "dvc.yaml").read_text("utf-8"))["stages"][stage]["deps"]
    assert STAMP in listed
