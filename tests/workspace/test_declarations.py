"""A stage is skipped while what it declares is unchanged, so it must declare all that it uses."""

import json
import shutil

from folders import run_after
from stackfactors.workspace.layout import STAGES

WATCH = """
import atexit, json, os, sys
from stackfactors.domain.params import Params
from stackfactors.workspace import runner

KEYS = set(Params.model_fields)
used, now, real = {}, [], runner.run_stage
def watched(workspace, name):
    for kept in [key for key in vars(workspace) if key not in ("root", "_aside", "params")]:
        delattr(workspace, kept)  # or only the first stage would be seen to read it
    now[:] = used.setdefault(name, {"files": [], "params": []}), workspace.params
    real(workspace, name)
    now.clear()
def opened(event, arguments):
    if event == "open" and now and isinstance(arguments[0], (str, os.PathLike)):
        now[0]["files"].append(os.path.relpath(arguments[0]).replace(os.sep, "/"))
def key(params, name):
    if now and params is now[1] and name in KEYS:
        now[0]["params"].append(name)
    return object.__getattribute__(params, name)
runner.run_stage, Params.__getattribute__ = watched, key
sys.addaudithook(opened)
atexit.register(lambda: open("used.json", "w").write(json.dumps(used)))
"""


def test_each_stage_uses_only_what_it_declares(workspace, root):
    shutil.copytree(
        root / "tests/workspace/format-1/raw/reports", "raw/reports", dirs_exist_ok=True
    )
    result = run_after(WATCH, workspace, "run")
    assert result.returncode == 0, result.stderr
    used = json.loads((workspace / "used.json").read_text())
    assert list(used) == list(STAGES)
    undeclared = set()
    for stage, seen in used.items():
        receipt = json.loads((workspace / f"build/receipts/{stage}.json").read_text())
        declared = tuple(f"{name}/" for name in (*receipt["reads"], *receipt["writes"]))
        names = {name.replace(".curated.new.partial", "curated") for name in seen["files"]}
        names = {n for n in names if n.startswith(("raw/", "curated/", "build/drafts/"))}
        assert names, stage
        files = {n for n in names if not f"{n}/".startswith(declared) and ".partial" not in n}
        keys = set(seen["params"]) - receipt["params"].keys()
        undeclared |= {(stage, name) for name in files | keys}
    assert undeclared == set()
