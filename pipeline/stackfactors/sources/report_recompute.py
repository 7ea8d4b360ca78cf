"""Reading a report only to work it out again, which needs no plant, evidence or activity."""

from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.domain.field_data import Recomputed
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.params import Reports
from stackfactors.methods.recompute.leaks import without_void_runs
from stackfactors.methods.recompute.report import recomputed
from stackfactors.methods.reports.questions import settle
from stackfactors.sources.report_folder import read_values
from stackfactors.workspace.folder import Workspace


def recompute_report(
    path: Path, workspace: Workspace, stack: str = ""
) -> tuple[list[Recomputed], Remarks]:
    """Several stacks are read one by one, so that no figure of one serves another."""
    # A disagreement is what the analyst asked to see, so it never stops this command.
    params = workspace.params.model_copy(update={"reports": Reports()})
    out = Remarks()
    values, options = read_values(path, workspace.vocabulary, stack, out)
    if len(stacks := dict.fromkeys(out.stacks)) > 1 and not options.stack:
        rows, out = [], Remarks()
        if not all(name.strip() for name in stacks):  # it could not be chosen
            remedy = "Choose one of the others with --stack, or export the filing again."
            raise refuse(path, "", "one of its stacks has no name", remedy)
        for name in stacks:
            found, remarks = recompute_report(path, workspace, name)
            rows += found
            out.add(remarks)
        return rows, out
    values, _ = without_void_runs(values, options.answers, workspace.vocabulary, params, out)
    rows = recomputed(values, workspace.vocabulary, params, out)
    settle(out, options.answers, "", params)
    return rows, out
