"""Step 6: save the draft to raw/, run the pipeline, and show the diff for the pull request."""

from contextlib import suppress
from difflib import unified_diff

from flask import Blueprint
from werkzeug.wrappers import Response

from stackfactors.domain.errors import InputError
from stackfactors.domain.report import REPORT_FILE
from stackfactors.domain.schema import CURATED
from stackfactors.intake.jobs import Job
from stackfactors.intake.pipeline import UNCOMMITTED, run_and_compare, run_if_never
from stackfactors.intake.web import desk, draft, go, reading, step
from stackfactors.review.diff import sections
from stackfactors.review.diff.changes import Diff

routes = Blueprint("save", __name__)


@routes.get("/save")
def page() -> str:
    return step("save.html", reading=reading(), unsaved=draft().unsaved(), lines=_yaml_lines())


def _yaml_lines() -> list[str]:
    """What changes in report.yaml, each line led by +, - or a space."""
    before, after = (
        path.read_text("utf-8-sig", "replace").splitlines() if path.is_file() else []
        for path in (draft().saved / REPORT_FILE, draft().folder / REPORT_FILE)
    )
    if not before:  # the template's hints would bury the answers
        after = [line for line in after if line.strip() and not line.lstrip().startswith("#")]
    lines = list(unified_diff(before, after, n=2, lineterm=""))[3:]
    return [" …" if line.startswith("@@") else line for line in lines]


@routes.post("/save")
def save_and_run() -> Response:
    """A report with an error is not saved, since it would stop everyone's run."""
    if problems := reading().problems:
        raise InputError(*problems)
    one, workspace, lock = draft(), desk().workspace, desk().lock
    one.must_stay_inside(one.root / CURATED)
    one.must_be_current()
    contents = one.contents()

    def work(job: Job[Diff]) -> Diff:
        with suppress(InputError):  # what is saved next may be the cure
            run_if_never(workspace, job)
        with lock:
            one.save(contents)
        return run_and_compare(workspace, job)

    desk().runs[one.id] = Job("Saving", work)
    return go(".changes")


@routes.get("/diff")
def changes() -> str | Response:
    if draft().id not in desk().runs:
        return go(".page")
    try:
        diff = desk().runs[draft().id].result()
    except InputError as error:
        return step("stopped.html", problems=error.problems, saved=not draft().unsaved())
    return step(
        "diff.html",
        reading=reading(),
        against=diff.against,
        uncommitted=diff.against == UNCOMMITTED,
        summary=sections.summary(diff).replace("`", ""),
        cautions=sections.cautions(diff),
        sections=sections.sections(diff),
        remarks=sections.remarks(diff),
        markdown=sections.to_markdown(diff),
    )


@routes.post("/catch-up")
def catch_up() -> Response:
    with desk().lock:
        draft().catch_up()
    return go("report.see.page")


@routes.post("/discard")
def discard() -> Response:
    with desk().lock:
        desk().discard(draft())
    return go("start.home")
