"""Installed from a wheel and from git, far from the checkout, in a path with a space."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from folders import contents, differing

GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]


class Installation:
    """A new environment. It borrows our libraries, so that the test downloads nothing."""

    def __init__(self, folder):
        venv.create(folder)
        paths = sysconfig.get_paths("venv", {"base": str(folder), "platbase": str(folder)})
        self.scripts, self.site = Path(paths["scripts"]), Path(paths["purelib"])
        (self.site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
        self.env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        self.env.pop("PYTHONDONTWRITEBYTECODE", None)  # it compiles just the modules that it uses
        self.env["PATH"] = f"{self.scripts}{os.pathsep}{os.environ['PATH']}"

    def run(self, folder, program, *arguments, code=0):
        command = [shutil.which(program, path=self.env["PATH"]), *map(str, arguments)]
        result = subprocess.run(command, cwd=folder, env=self.env, capture_output=True, text=True)
        assert (result.returncode != 0) == bool(code), result.stdout + result.stderr
        return result.stdout + result.stderr

    def dvc(self, folder, *arguments, code=0):
        return self.run(folder, "python", "-m", "dvc", *arguments, code=code)

    def install(self, what):
        options = ("--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed")
        self.run(self.site, "python", "-m", "pip", "install", "--no-compile", *options, what)

    def lacking(self, source):
        """Of the package's files: modules, templates, scripts, styles and word lists."""
        there = contents(self.site / "stackfactors")
        return sorted(contents(source / "pipeline/stackfactors").keys() - there.keys())

    def browse(self, folder):
        """The first page of `stackfactors open`, and each script and style that it names."""
        command = [shutil.which("stackfactors", path=self.env["PATH"]), "open", "--no-browser"]
        browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        with subprocess.Popen(command, cwd=folder, env=self.env, stdout=subprocess.PIPE) as server:
            try:
                home = browser.open(server.stdout.readline().decode().strip())
                names = re.findall(r'"([^"]+\.(?:js|css))"', home.read().decode())
                return {name: browser.open(urljoin(home.url, name)).read() for name in names}
            finally:
                server.kill()


@pytest.fixture
def source(root, tmp_path):
    folder = tmp_path / "source"
    for name in ("pipeline", "raw", "examples"):
        shutil.copytree(root / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "params.yaml", "README.md"):
        shutil.copy(root / name, folder)
    return folder


@pytest.fixture
def installation(tmp_path):
    return Installation(tmp_path / "far away" / "env")


def commit_all(folder):
    for arguments in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "Start"]):
        subprocess.run([*GIT, *arguments], cwd=folder, check=True)


def test_from_a_wheel_under_dvc(root, source, installation, tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation"]
    subprocess.run(build, cwd=source, check=True, capture_output=True)
    installation.install(next((source / "dist").glob("*.whl")))
    assert installation.lacking(source) == []
    folder = tmp_path / "far away" / "my factors"
    installation.run(tmp_path, "stackfactors", "init", folder)
    installation.dvc(folder, "repro")
    committed = contents(root / "curated")
    assert differing(contents(folder / "curated"), committed) == []
    assert len(installation.browse(folder)) > 1

    # An Office lock file is no input.
    (folder / "raw/reports/~$results.xlsx").write_bytes(b"lock")
    assert "'extract' didn't change" in installation.dvc(folder, "repro", "extract")

    # An upgrade reruns the stages, and bad input there leaves the last good tables.
    with (installation.site / "stackfactors/domain/errors.py").open("a") as module:
        module.write("# upgraded\n")
    assert "Running stage 'curate'" in installation.dvc(folder, "repro", "-s", "stamp", "curate")
    (folder / "raw/reports/109").mkdir()
    (folder / "raw/reports/109/report.yaml").write_text("titel: invented\n")
    assert "raw/reports/109/report.yaml" in installation.dvc(folder, "repro", code=1)
    assert differing(contents(folder / "curated"), committed) == []


def test_from_git_with_crlf_line_ends(root, source, installation, tmp_path):
    commit_all(source)
    installation.install(f"git+{source.as_uri()}")
    assert installation.lacking(source) == []
    folder = tmp_path / "far away" / "my factors"
    installation.run(tmp_path, "stackfactors", "init", folder)
    for name, data in contents(folder).items():
        if name.startswith(("raw/", "params")):
            (folder / name).write_bytes(data.replace(b"\n", b"\r\n"))
    installation.run(folder, "stackfactors", "run")
    assert differing(contents(folder / "curated"), contents(root / "curated")) == []
    assert len(installation.browse(folder)) > 1


def test_a_team_shares_a_large_file_through_a_remote(cli, tmp_path):
    """The steps of docs/how-to/team.md."""
    ours, theirs, pdf = tmp_path / "ours", tmp_path / "theirs", "raw/reports/109/report.pdf"

    def dvc(folder, *arguments):
        subprocess.run([sys.executable, "-m", "dvc", *arguments], cwd=folder, check=True)

    assert cli("init", ours).code == 0
    (ours / pdf).parent.mkdir()
    (ours / pdf).write_bytes(b"invented, and large")
    dvc(ours, "remote", "add", "--default", "shared", str(tmp_path / "remote"))
    dvc(ours, "add", pdf)
    dvc(ours, "push")
    commit_all(ours)
    subprocess.run(["git", "clone", "-q", ours, theirs], check=True)
    assert not (theirs / pdf).exists()
    dvc(theirs, "pull", "--allow-missing")
    assert (theirs / pdf).read_bytes() == b"invented, and large"


def test_init_overwrites_nothing(cli, workspace):
    before = contents(workspace)
    result = cli("init", workspace)
    assert (result.code, "already holds raw" in result.err) == (2, True)
    assert contents(workspace) == before
