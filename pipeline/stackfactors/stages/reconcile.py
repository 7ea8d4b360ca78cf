"""Reconcile: published factors beside their tests; all findings; the run's counts."""

import json

import pandas as pd

from stackfactors.domain.schema import METRICS
from stackfactors.domain.tables.factors import FACTORS
from stackfactors.domain.tables.findings import FINDINGS, findings_of
from stackfactors.domain.tables.records import RECORDS, REFERENCES
from stackfactors.domain.tables.regressions import REGRESSIONS
from stackfactors.domain.tables.scan import PUBLISHED, RECONCILIATION, SCAN_RECORDS
from stackfactors.methods.reconciliation.listed import joined, reconcile_listed
from stackfactors.methods.reconciliation.metrics import count_metrics
from stackfactors.methods.reconciliation.reconcile import (
    recompute,
    reconcile,
    reconciliation_findings,
)
from stackfactors.workspace.folder import VOCABULARY, Workspace, findings_frame
from stackfactors.workspace.stage import WITH_FINDINGS, Stage

EARLIER = tuple(map(findings_of, WITH_FINDINGS))
READS = (RECORDS, REFERENCES, SCAN_RECORDS, PUBLISHED, FACTORS, REGRESSIONS, *EARLIER)


def run(workspace: Workspace) -> None:
    frames = {table: workspace.read(table) for table in READS}
    params = workspace.params
    tolerance = params.reconciliation.tolerance_percent

    recomputed = recompute(
        frames[RECORDS], frames[REFERENCES], frames[SCAN_RECORDS], workspace.vocabulary
    )
    published, of_epa = frames[PUBLISHED], frames[PUBLISHED]["table"] != ""
    listed = reconcile_listed(
        published[~of_epa], frames[RECORDS], frames[REFERENCES], params, workspace.vocabulary
    )
    reconciliation = joined(reconcile(published[of_epa], recomputed, tolerance), listed)
    own = findings_frame(reconciliation_findings(reconciliation))
    findings = pd.concat([*(frames[table] for table in EARLIER), own])
    written = {RECONCILIATION: reconciliation, FINDINGS: findings.drop_duplicates(FINDINGS.key)}
    metrics = count_metrics({table.name: frame for table, frame in (frames | written).items()})
    absent = {table.name for table in (RECONCILIATION, REGRESSIONS) if not workspace.has(table)}
    metrics = {name: counts for name, counts in metrics.items() if name not in absent}

    workspace.write(written, {METRICS: json.dumps(metrics, indent=2) + "\n"})


STAGE = Stage(
    run, (*READS, VOCABULARY), (RECONCILIATION, FINDINGS, METRICS), ("reconciliation", "factors")
)
