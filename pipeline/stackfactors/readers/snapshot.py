"""The curated tables of a folder or of a git revision, which an older version may have written."""

import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import pandas as pd

from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.schema import CURATED
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.readers.table_file import read_table

_OR_FOLDER = "or name a copy of curated/ to compare with"


def is_curated(folder: Path) -> bool:
    return (folder / "factors.csv").is_file()


def read_folder(folder: Path) -> dict[str, pd.DataFrame]:
    """Only the tables and columns that are there, so that a new column is no change."""
    frames = {}
    for name, table in CURATED_TABLES.items():
        if (path := folder / f"{name}.csv").is_file():
            with path.open(encoding="utf-8-sig", errors="replace") as file:
                header = [text.strip('" \r\n') for text in file.readline().split(",")]
            needed = (c.name for c in table.columns if c.required and c.name in table.key)
            if absent := [column for column in needed if column not in header]:
                cause = f"the table lacks the column {', '.join(absent)}"
                raise refuse(path, "header", cause, "Use tables as the pipeline wrote them.")
            present = tuple(column for column in table.columns if column.name in header)
            frames[name] = read_table(path, replace(table, columns=present))
    return frames


def read_revision(root: Path, revision: str) -> dict[str, pd.DataFrame]:
    """The tables of the workspace `root`, which may lie anywhere inside its repository."""
    listing = _git(root, "ls-tree", "-z", _commit(root, revision), "--", f"{CURATED}/").stdout
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for entry in filter(None, listing.decode(errors="replace").split("\0")):
            facts, path = entry.split("\t", 1)
            if Path(path).suffix == ".csv" and Path(path).stem in CURATED_TABLES:
                blob = _git(root, "cat-file", "blob", facts.split()[2])
                (folder / Path(path).name).write_bytes(blob.stdout)
        if not is_curated(folder):
            remedy = f"Commit curated/ before you change it, {_OR_FOLDER}."
            raise refuse(revision, "", "this revision has no curated/factors.csv", remedy)
        try:
            return read_folder(folder)
        except InputError as error:
            problem = error.problems[0]
            name = f"{revision}:{CURATED}/{Path(problem.file).name}"
            raise refuse(name, problem.place, problem.cause, "Name another revision.") from None


def _commit(root: Path, revision: str) -> str:
    def lookup(name: str) -> str:
        found = _git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", name)
        return found.stdout.decode().strip()

    if (repository := _git(root, "rev-parse", "--git-dir")).returncode:
        said = repository.stderr.decode(errors="replace").strip().partition("\n")[0]
        cause = f"this is no curated folder, and git finds no repository here ({said})"
        raise refuse(revision, "", cause, f"Run `git init` and commit curated/, {_OR_FOLDER}.")
    if commit := lookup(f"{revision}^{{commit}}"):
        return commit
    if not lookup("HEAD"):
        remedy = f"Commit curated/ before you change it, {_OR_FOLDER}."
        raise refuse(revision, "", "the repository has no commit yet", remedy)
    cause = "this is neither a git revision nor a folder with factors.csv"
    raise refuse(revision, "", cause, f"Pick one from `git log --oneline`, {_OR_FOLDER}.")


def _git(root: Path, *arguments: str) -> "subprocess.CompletedProcess[bytes]":
    try:
        return subprocess.run(["git", *arguments], cwd=root, capture_output=True, check=False)
    except FileNotFoundError:
        raise refuse("", "", "git is not installed", f"Install it, {_OR_FOLDER}.") from None
