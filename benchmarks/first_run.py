"""A first `make run` in a downloaded copy, against the same install with pip. Needs the network.

Each starts with an empty package cache.
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from measure import measure

ROOT = Path(__file__).resolve().parents[1]
WITH_PIP = (
    f'"{sys.executable}" -m venv .venv && .venv/bin/pip install -q -r requirements.txt '
    "&& .venv/bin/pip install -q --no-deps -e . && .venv/bin/stackfactors run"
)


def first_run(command: str) -> float:
    with tempfile.TemporaryDirectory() as temporary:
        copy, cache = Path(temporary) / "copy", f"{temporary}/cache"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "__pycache__"))
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        environment |= {"UV_CACHE_DIR": cache, "PIP_CACHE_DIR": cache}
        return measure(["sh", "-c", command], copy, environment)[0]


if __name__ == "__main__":
    ours, base = first_run(f'make run PYTHON="{sys.executable}"'), first_run(WITH_PIP)
    print(f"make run: {ours:.0f} s / {base:.0f} s with pip = {ours / base:.2f} (target 0.33)")
