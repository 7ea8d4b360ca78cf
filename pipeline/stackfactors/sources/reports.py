"""raw/reports: one folder for each new test report."""

import string
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.findings import Finding
from stackfactors.domain.report import ID_RULE, REPORTS, is_report_id
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.records import EVIDENCE
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.readers.formats.dispatch import SUFFIXES, format_named
from stackfactors.readers.results.files import is_clutter
from stackfactors.sources.references import REFERENCES_FILE
from stackfactors.sources.report_folder import read_folder
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.parallel import cores, work_through
from stackfactors.workspace.report_cache import ReportCache, report_key, shared_digest

_SECONDS_PER_WORKER = 2.0  # of reading. A worker takes about one to start.


class Entry(NamedTuple):
    """What a report gave, in types that JSON keeps."""

    evidence: Row
    runs: list[list[Any]]  # in the columns of REPORT_RUNS
    findings: list[Row]


def read(workspace: Workspace) -> Reading:
    problems: list[Problem] = []
    folders = _folders(workspace, problems)
    store = ReportCache(workspace.root)
    shared = shared_digest(workspace) if folders else ""
    keys = {folder: report_key(folder, shared) for folder in folders}
    entries = {folder: Entry(*kept) for folder in folders if (kept := store.get(keys[folder]))}
    unread = [folder for folder in folders if folder not in entries]
    _opened.cache_clear()
    work = partial(read_report, workspace.root)
    results = work_through(work, unread, _workers(unread), "Reading reports")
    for folder, (entry, found) in zip(unread, results, strict=True):
        entries[folder] = entry
        problems += found
        if not found and report_key(folder, shared) == keys[folder]:  # not edited meanwhile
            store.put(keys[folder], entry)
    if problems:
        raise InputError(*problems)
    store.keep_only(keys.values())
    ordered = [entries[folder] for folder in folders]
    runs = pd.DataFrame([run for e in ordered for run in e.runs], columns=REPORT_RUNS.names)
    frames = {REPORT_RUNS: runs, EVIDENCE: pd.DataFrame([entry.evidence for entry in ordered])}
    return Reading(frames, [Finding(**finding) for e in ordered for finding in e.findings])


@cache
def _opened(root: Path) -> Workspace:
    """So that each process reads the vocabulary once."""
    return Workspace(root)


def read_report(root: Path, folder: Path) -> tuple[Entry, list[Problem]]:
    workspace, shown = _opened(root), f"{REPORTS}/{folder.name}"
    report = read_folder(folder, shown, workspace.vocabulary, workspace.params)
    own = {"reference": folder.name, "furnace": report.furnace, "control": report.control}
    names = REPORT_RUNS.names
    # A run without a control belongs to no factor; the report is rejected for that.
    runs = [list(map((run | own).get, names)) for run in report.runs if report.control]
    findings = [finding._asdict() for finding in report.remarks.findings]
    return Entry(report.evidence, runs, findings), report.remarks.problems


def _workers(folders: list[Path]) -> int:
    files = (path for folder in folders for path in folder.iterdir())
    seconds = sum(kind.seconds for path in files if (kind := format_named(path)))
    return max(1, min(cores(), len(folders), int(seconds / _SECONDS_PER_WORKER)))


def taken_ids(workspace: Workspace) -> set[str]:
    """EPA's reference numbers, in lower case. 22 is taken, though only 22a to 22d are listed."""
    if not (workspace.root / REFERENCES_FILE).parent.is_dir():
        return set()
    columns = tuple(column.optional for column in EVIDENCE.columns)
    listed = workspace.read_raw(REFERENCES_FILE, replace(EVIDENCE, columns=columns))
    ids = {text.casefold() for text in listed["reference"]}
    return ids | {text.rstrip(string.ascii_lowercase) for text in ids}


def _folders(workspace: Workspace, problems: list[Problem]) -> list[Path]:
    parent = workspace.root / REPORTS
    paths = sorted(p for p in parent.glob("*") if not is_clutter(p.name))
    folders = [path for path in paths if path.is_dir()]
    taken = taken_ids(workspace) if folders else set()
    for path in paths:
        shown = f"{REPORTS}/{path.name}"
        if not path.is_dir():
            if path.suffix.lower() in (*SUFFIXES, ".yaml") and path.suffix != ".txt":
                remedy = "Make one with `stackfactors new ID`, and move the file there."
                problems.append(Problem(shown, "", "the file is in no report's folder", remedy))
        elif not is_report_id(path.name):
            problems.append(Problem(shown, "", "the folder's name is no report id", ID_RULE))
        elif path.name.casefold() in taken:
            cause = f"there is already a reference {path.name}"
            problems.append(Problem(shown, "", cause, "Give the folder another name."))
        taken.add(path.name.casefold())
    return folders


SOURCE = Source(
    read,
    (REPORTS, REFERENCES_FILE),
    (REPORT_RUNS, EVIDENCE),
    ("conversion", "checks", "rating", "reports"),
)
