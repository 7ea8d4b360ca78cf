"""The files that a new workspace starts with."""

import csv
import io
import json
import re
from collections.abc import Iterable
from pathlib import Path

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.csv_text import defuse
from stackfactors.domain.params import GENERAL_PRIOR
from stackfactors.domain.report import REPORTS
from stackfactors.domain.schema import Row
from stackfactors.workspace.folder import VOCABULARY, shipped
from stackfactors.workspace.layout import PARAMS, RAW

PROCESSES = f"{VOCABULARY}/furnaces.csv"
_GENERAL = Path(__file__).parent / "general"  # rows that another category adds to the lists
_NO_PROCESSES = b"""\
# Add a row for each kind of process. scc is its source classification code, if you know it.
name,scc,synonyms
"""
_CATEGORY = """
# A factor is a mass emitted for each Mg of the activity.
category:
  name: {name}
  activity: {activity}
  # true: a report must give the activity dry, or wet with its solids content.
  dry_basis: {dry_basis}
"""


def starting_files(category: Category = SLUDGE) -> dict[str, bytes]:
    """By their path in the workspace."""
    origin = shipped()
    if category.is_sludge:
        paths = [origin / PARAMS, *_files(origin / RAW), *_files(origin / "examples")]
        return {path.relative_to(origin).as_posix(): path.read_bytes() for path in paths}
    files = {
        PARAMS: _params((origin / PARAMS).read_text("utf-8"), category).encode(),
        PROCESSES: _NO_PROCESSES,
        f"{REPORTS}/README.md": (origin / REPORTS / "README.md").read_bytes(),
    }
    for extra in _GENERAL.glob("*.csv"):
        name = f"{VOCABULARY}/{extra.name}"
        files[name] = _general_list((origin / name).read_text("utf-8"), extra).encode()
    return files


def with_rows(content: bytes, rows: Iterable[Row]) -> bytes:
    """A list of the vocabulary with more rows at its end."""
    header = next(line for line in content.decode().splitlines() if not line.startswith("#"))
    out = io.StringIO()
    writer = csv.DictWriter(out, header.split(","), lineterminator="\n")
    for row in rows:
        name = defuse(row["name"])
        writer.writerow(row | {"name": f"'{name}" if name.startswith("#") else name})
    return content + out.getvalue().encode()


def _files(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"]


def _general_list(text: str, extra: Path) -> str:
    """A general row replaces the shipped one that it has as a synonym."""
    _, *added = extra.read_text("utf-8").splitlines(keepends=True)
    replaced = {name for row in csv.reader(added) for name in row[-1].split(";")}
    kept = [line for line in text.splitlines(keepends=True) if line.split(",")[0] not in replaced]
    return "".join(kept + added)


def _params(text: str, category: Category) -> str:
    """The shipped settings, without what EPA's document found for sludge alone."""
    words = {k: json.dumps(v, ensure_ascii=False) for k, v in category.model_dump().items()}
    prior = f"{{spread: {GENERAL_PRIOR.spread}, weight: {GENERAL_PRIOR.weight}}}"
    text = re.sub(r"(?m)^( +(?:footnoted_conditions|unscrubbed_pollutants):) .*", r"\1 []", text)
    text = text.replace("raw/ap42/doubts.yaml", "raw/doubts.yaml")
    text = re.sub(r"\{spread: .*\}", prior, text)
    text = re.sub(r"(?m)^ +dioxin: \{spread.*\n", rf"\g<0>    other: {prior}\n", text)
    text = re.sub(r"(?m)^regression:\n(?: .*\n)+\n?", "", text)
    return re.sub(r"(?m)^format: .*\n", lambda line: line[0] + _CATEGORY.format(**words), text)
