"""Average: runs become tests, and join the scanned and compiled values as rated records."""

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row, Table, rows_of
from stackfactors.domain.tables.compiled import COMPILED_TESTS
from stackfactors.domain.tables.records import EVIDENCE, PART_RATINGS, RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.domain.tables.scan import SCAN_RECORDS
from stackfactors.domain.tables.vocabulary import POLLUTANTS
from stackfactors.methods.doubts.revisions import same_tests
from stackfactors.methods.rating.compiled import compiled_findings, compiled_records
from stackfactors.methods.rating.records import (
    new_records,
    old_record,
    old_record_findings,
    place_findings,
)
from stackfactors.methods.rating.repeats import repeat_findings
from stackfactors.methods.rating.run_findings import run_findings
from stackfactors.methods.rating.runs import group_runs, judged_columns, with_decisions
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.stage import Stage

READS = (REFERENCES, EVIDENCE, PART_RATINGS, POLLUTANTS, SCAN_RECORDS, REPORT_RUNS, COMPILED_TESTS)


def run(workspace: Workspace) -> list[Finding]:
    def rows(table: Table) -> list[Row]:
        return rows_of(workspace.read(table))

    params, parts = workspace.params.rating, rows(PART_RATINGS)
    references = {row["reference"]: row for row in rows(REFERENCES)}
    evidence = {row["reference"]: row for row in rows(EVIDENCE)}
    groups = {row["name"]: row["group"] for row in rows(POLLUTANTS)}
    drafts = workspace.read(REPORT_RUNS)
    reports = group_runs(judged_columns(drafts), params, evidence.values())

    records = [
        old_record(row, references[row["reference"]], parts, groups[row["pollutant"]])
        for row in rows(SCAN_RECORDS)
    ]
    findings = [
        *old_record_findings(records, references),
        *repeat_findings(list(evidence.values()), references, reports, records),
    ]
    compiled = list(compiled_records(rows(COMPILED_TESTS), references))
    records += compiled
    findings += compiled_findings(compiled)
    for name, tests in reports.items():
        records += new_records(tests, references[name], evidence[name])
        findings += place_findings(tests)
        for test in tests:
            findings += run_findings(test, params)
    findings += same_tests(records, evidence)
    runs = with_decisions(drafts, (test for tests in reports.values() for test in tests), params)

    workspace.write({RECORDS: RECORDS.frame(records), RUNS: runs})
    return findings


STAGE = Stage(run, READS, (RECORDS, RUNS), ("rating",))
