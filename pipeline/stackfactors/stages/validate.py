"""Validate: broken drafts stop the run, and sound ones may enter curated/."""

import json
from collections.abc import Iterator

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.schema import CURATED
from stackfactors.domain.tables import reports, scan
from stackfactors.domain.vocabulary import UnknownName
from stackfactors.sources.source import tables_of
from stackfactors.stages import curate, extract
from stackfactors.workspace import validation
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.stage import VALIDATION, Stage

TABLES = tables_of((*extract.SOURCES, *curate.SOURCES))
PASSED_ON = tuple(table for table in TABLES if table.folder == CURATED)
WITH_TRAINS = (scan.SCAN_RECORDS, scan.PUBLISHED, scan.SIZE_POINTS, reports.REPORT_RUNS)


def run(workspace: Workspace) -> None:
    frames = {table.name: workspace.read(table.draft) for table in TABLES}

    present = filter(workspace.has, TABLES)
    suites = {t.name: (frames[t.name], validation.checks_for(t, frames)) for t in present}
    for frame, checks in (suites[table.name] for table in filter(workspace.has, WITH_TRAINS)):
        checks.append(validation.train_check(frame, frames["devices"]))
    if workspace.has(scan.SCAN_TABLES):
        committed, found = frames["scan_tables"], frames["scan_records"]["table"].value_counts()
        counts = committed.assign(found=found.reindex(committed["table"], fill_value=0).to_numpy())
        suites["row_counts"] = (counts, [validation.count_check()])
    if problems := [*validation.run_checks(suites), *_unlisted(workspace)]:
        raise InputError(*problems)

    passed = {name: {"rows": len(f), "expectations": len(c)} for name, (f, c) in suites.items()}
    workspace.write(
        {table: frames[table.name] for table in PASSED_ON},
        {VALIDATION: json.dumps(passed, indent=2) + "\n"},
    )


def _unlisted(workspace: Workspace) -> Iterator[Problem]:
    """Refused here, before any table of curated/ is written."""
    for name in workspace.params.factors.unscrubbed_pollutants:
        try:
            workspace.vocabulary.pollutants.resolve(name)
        except UnknownName as error:
            yield Problem("params.yaml", "factors.unscrubbed_pollutants", error.cause, error.remedy)


STAGE = Stage(
    run, (*(table.draft for table in TABLES), VOCABULARY), (*PASSED_ON, VALIDATION), ("factors",)
)
