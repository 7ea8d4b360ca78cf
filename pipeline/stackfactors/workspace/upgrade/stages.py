"""A new dvc.yaml that keeps what the user added to the old one."""

from pathlib import Path
from typing import Any

import yaml

from stackfactors.domain.errors import refuse
from stackfactors.workspace import dvc_file
from stackfactors.workspace.dvc_check import listed
from stackfactors.workspace.layout import DVC_YAML

_LISTS = ("deps", "params", "outs", "metrics")


def merge_pipeline(old: bytes, new: bytes, yours: bytes, root: Path) -> tuple[bytes, list[str]]:
    """The user's stages, plots and options stay, as do the files that they added to our stages."""
    before, merged = yaml.safe_load(old), yaml.safe_load(new)
    try:
        own = yaml.safe_load(yours) or {}
        stages = {name: dict(stage) for name, stage in own.get("stages", {}).items()}
    except (yaml.YAMLError, AttributeError, TypeError, ValueError):
        remedy = "Mend it, or delete it to have a new one written."
        raise refuse(DVC_YAML, "", "this is not a valid pipeline", remedy) from None
    kept = []
    for name, stage in stages.items():
        if name in merged["stages"]:
            was = before["stages"].get(name, merged["stages"][name])
            edits = _keep_edits(was, merged["stages"][name], stage, root)
            kept += [f"{edit} in the stage {name}" for edit in edits]
        elif stage != before["stages"].get(name):
            merged["stages"][name] = stage
            kept.append(f"stage {name}")
    for field, value in own.items():
        if field == "plots":
            added = [p for p in value if p not in (*before.get(field, ()), *merged.get(field, ()))]
            merged |= {field: [*merged.get(field, ()), *added]} if added else {}
            kept += ["plots"] * bool(added)
        elif field != "stages":
            merged[field] = value
            kept.append(field)
    comments = [line for line in _comments(yours) if line not in _comments(old) + _comments(new)]
    kept += ["comments, now at the top"] * bool(comments)
    text = "".join(f"{line}\n" for line in comments).encode()
    return text + (dvc_file.as_text(merged).encode() if kept else new), kept


def _keep_edits(was: Any, now: Any, own: dict[str, Any], root: Path) -> list[str]:
    edits = []
    for field, value in own.items():
        if field in _LISTS:
            ours = {*listed(was, field), *listed(now, field)}
            for entry in value or ():
                names = list(listed({field: [entry]}, field))
                gone = field == "deps" and not any((root / name).exists() for name in names)
                if not ours.issuperset(names) and not (gone and names[0].startswith("raw/")):
                    now[field] = [*now.get(field, ()), entry]
                    edits += names
        elif value not in (was.get(field), now.get(field)):
            now[field] = value
            edits.append(field)
    return edits


def _comments(text: bytes) -> list[str]:
    lines = text.decode("utf-8", "replace").splitlines()
    return [line[line.index("#") :] for line in lines if " #" in f" {line}"]
