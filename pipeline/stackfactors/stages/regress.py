"""Regress: Niessen's relationships and ours, fitted to the records and runs."""

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.regressions import RELATIONSHIPS, TABLES
from stackfactors.methods.doubts.actions import amended
from stackfactors.methods.regression.refit import refit_all
from stackfactors.methods.regression.samples import Samples
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.stage import Stage


def run(workspace: Workspace) -> list[Finding]:
    records, references, runs = map(workspace.read, (RECORDS, REFERENCES, RUNS))
    records = amended(records, workspace.read(DOUBTS), workspace.params)
    samples = Samples(records, references, runs, workspace.vocabulary)
    relationships = rows_of(workspace.read(RELATIONSHIPS))
    refits = refit_all(relationships, samples, workspace.params.regression.spare_points)
    frames = {table: table.frame(rows) for table, rows in refits.rows.items()}
    workspace.write(frames)
    return refits.findings


STAGE = Stage(
    run,
    (RELATIONSHIPS, RECORDS, REFERENCES, RUNS, DOUBTS, VOCABULARY),
    TABLES,
    ("regression", "method", "factors"),
)
