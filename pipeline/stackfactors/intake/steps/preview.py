"""Step 5: each new test among the existing ones, with its factor before and after."""

from flask import Blueprint

from stackfactors.commands.status import status
from stackfactors.intake.axis import LogAxis
from stackfactors.intake.jobs import Job
from stackfactors.intake.pipeline import run_if_never
from stackfactors.intake.trial import Effect, effects
from stackfactors.intake.web import desk, reading, step

routes = Blueprint("preview", __name__)


@routes.get("/preview")
def page() -> str:
    read, workspace = reading(), desk().workspace
    if read.problems:
        return step("preview.html", reading=read, effects=[])

    def work(job: Job[list[Effect]]) -> list[Effect]:
        run_if_never(workspace, job)
        return effects(read.report, workspace)

    if not read.preview:
        read.preview = Job("Working out the factors with this report", work)
    try:
        found = read.preview.result()
    finally:
        if read.preview.failed:  # its cause may be mended by the next visit
            read.preview = None
    stale = not status(workspace.root).current
    return step("preview.html", reading=read, effects=found, axis_of=_axis, stale=stale)


def _axis(effect: Effect, left: float, right: float) -> LogAxis:
    values = [test.record["kg_per_Mg"] for test in (*effect.new, *effect.others)]
    values += [factor["kg_per_Mg"] for factor in (effect.before, effect.after) if factor]
    return LogAxis(values, left, right)
