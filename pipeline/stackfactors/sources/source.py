"""A part of raw/, and the tables that it gives."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

import pandas as pd

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Table
from stackfactors.domain.tables.parts import SLUDGE_PARTS
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.stage import Stage


@dataclass
class Reading:
    frames: dict[Table, pd.DataFrame]
    findings: list[Finding] = field(default_factory=list)


@dataclass(frozen=True)
class Source:
    read: Callable[[Workspace], Reading]
    raw: tuple[str, ...]  # the files or folders that it reads
    tables: tuple[Table, ...]
    params: tuple[str, ...] = ()


def tables_of(sources: Iterable[Source]) -> tuple[Table, ...]:
    return tuple(dict.fromkeys(table for source in sources for table in source.tables))


def write_drafts(workspace: Workspace, sources: Iterable[Source]) -> list[Finding]:
    """Read every source, and report all of their problems at once."""
    readings: list[Reading] = []
    problems = list(_of_another_category(workspace))
    if problems:
        raise InputError(*problems)
    for source in sources:
        if not all(map(workspace.has, source.tables)):
            continue
        try:
            readings.append(source.read(workspace))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    parts: dict[Table, list[pd.DataFrame]] = {}
    for reading in readings:
        for table, frame in reading.frames.items():
            parts.setdefault(table, []).append(table.draft.frame(frame))
    drafts = {table.draft: pd.concat(frames) for table, frames in parts.items()}
    workspace.write(drafts)
    return [finding for reading in readings for finding in reading.findings]


def _of_another_category(workspace: Workspace) -> Iterator[Problem]:
    """Left in place, the shipped data would be published as factors of this category."""
    category = workspace.params.category
    if not category.is_sludge and (left := [p for p in SLUDGE_PARTS if p in workspace.parts]):
        folders = ", ".join(f"raw/{part}" for part in left)
        cause = f"the category is {category.name}, but the data in {folders} are not about it"
        remedy = "Make its workspace with `stackfactors init DIR --category NAME --activity WORDS`."
        yield Problem("params.yaml", "category", cause, remedy)


def reading_stage(sources: tuple[Source, ...]) -> Stage:
    """A stage that turns its sources into drafts for the validate stage."""
    raw = dict.fromkeys([VOCABULARY, *(path for source in sources for path in source.raw)])
    return Stage(
        lambda workspace: write_drafts(workspace, sources),
        reads=tuple(raw),
        writes=tuple(table.draft for table in tables_of(sources)),
        params=tuple(dict.fromkeys(key for source in sources for key in source.params)),
    )
