"""Make .venv from a file of pinned requirements: `python scripts/install.py requirements.txt`.

uv installs the pins many times faster than pip. It is fetched into .venv if it is not on the PATH.
If it cannot be had or fails, as behind some proxies, pip does the work.
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def works(*command: object) -> bool:
    try:
        return not subprocess.run(list(map(str, command)), cwd=ROOT).returncode
    except OSError:
        return False


def pip(*arguments: str) -> bool:
    return works(PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", *arguments)


def pip_setting(name: str) -> str:
    """uv does not read pip's settings, and must not pass over a company's own package index."""
    found = os.environ.get(f"PIP_{name.upper().replace('-', '_')}", "")
    listing = subprocess.run(
        [PYTHON, "-m", "pip", "config", "list"], capture_output=True, text=True
    )
    settings = dict(line.split("=", 1) for line in listing.stdout.splitlines() if "=" in line)
    return found or settings.get(f"install.{name}", settings.get(f"global.{name}", "")).strip("'")


def with_uv(requirements: str) -> bool:
    if pip_setting("no-index"):
        return False
    if not {"UV_DEFAULT_INDEX", "UV_INDEX_URL"} & set(os.environ) and (
        index := pip_setting("index-url")
    ):
        os.environ["UV_DEFAULT_INDEX"] = index
    uv = [shutil.which("uv") or ""]
    if not (uv[0] and works(*uv, "--version")):
        uv = [str(PYTHON), "-m", "uv"] if pip("uv") else []
    install = [*uv, "pip", "install", "--quiet", "--python", PYTHON]
    return (
        bool(uv)
        and works(*install, "-r", requirements)
        and works(*install, "--no-deps", "--editable", ".")
    )


def main(requirements: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("stackfactors needs Python 3.11 or later. Name one: make run PYTHON=python3.11")
    print(f"Installing {requirements} into .venv", flush=True)
    if not (VENV / "pyvenv.cfg").exists() or not works(PYTHON, "-c", "import pip"):
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    if with_uv(requirements):
        return
    print("uv did not work here, so pip takes over. That takes a few minutes.", flush=True)
    if not (pip("-r", requirements) and pip("--no-deps", "--editable", ".")):
        sys.exit("The libraries could not be installed. The lines above say why.")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "requirements.txt")
