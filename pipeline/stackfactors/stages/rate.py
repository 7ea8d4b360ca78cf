"""Rate: each report, old or new, is accepted or rejected and gets its letter."""

from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.records import EVIDENCE, PART_RATINGS, REFERENCES
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.methods.rating.references import rate_references
from stackfactors.methods.rating.runs import group_runs, judged_columns
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.stage import VALIDATION, Stage


def run(workspace: Workspace) -> None:
    evidence, parts = rows_of(workspace.read(EVIDENCE)), rows_of(workspace.read(PART_RATINGS))
    runs = judged_columns(workspace.read(REPORT_RUNS))
    tests = group_runs(runs, workspace.params.rating, evidence)
    non_detects_count = workspace.params.factors.non_detect_tests != "exclude"
    references = rate_references(evidence, parts, tests, non_detects_count)
    workspace.write({REFERENCES: REFERENCES.frame(references)})


STAGE = Stage(
    run, (VALIDATION, EVIDENCE, PART_RATINGS, REPORT_RUNS), (REFERENCES,), ("rating", "factors")
)
