import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from stackfactors.cli import main
from stackfactors.workspace.folder import Workspace

ROOT = Path(__file__).resolve().parents[1]
BROWSERS = ("chromium", "chromium-browser", "google-chrome")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def curated():
    """The committed tables. CI checks that a rebuild leaves them as they are."""
    return Workspace(ROOT).curated


@pytest.fixture(scope="session")
def vocabulary():
    return Workspace(ROOT).vocabulary


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    """A copy of the shipped raw/, params.yaml and curated/, as the current folder."""
    folder = tmp_path / "workspace"
    for name in ("raw", "curated"):
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "params.yaml", folder)
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(f"no browser on PATH; install one of {', '.join(BROWSERS)}")
    arguments = ["--disable-background-networking"]
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=path, args=arguments, chromium_sandbox=not is_root
        )
        yield chromium
        chromium.close()


@pytest.fixture
def cli(capsys):
    """Run a command in this process: `cli("check", path)` gives .code, .out and .err."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code, out=out, err=err)

    return run
