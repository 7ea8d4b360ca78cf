"""Step 2: the source beside the reading. What is chosen stands in the address."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from flask import Blueprint, Response, abort, request

from stackfactors.domain.answers import ROLES
from stackfactors.domain.errors import InputError
from stackfactors.domain.measurements import RESULT, Value
from stackfactors.domain.questions import Key, Question
from stackfactors.domain.schema import Row
from stackfactors.intake.given import given_answers
from stackfactors.intake.jobs import Job
from stackfactors.intake.reading import Reading, handle, run_key
from stackfactors.intake.source_view import View
from stackfactors.intake.web import desk, draft, reading, step

routes = Blueprint("see", __name__)


@dataclass
class Choice:
    """What the analyst has chosen: a run, a question or a cell."""

    own: list[Key] = field(default_factory=list)  # its own cells
    behind: list[Key] = field(default_factory=list)  # those that it rests on, or bears on
    run: Row = field(default_factory=dict)
    inputs: tuple[Value, ...] = ()
    question: str = ""
    cell: Key | None = None


@routes.get("/read")
def page() -> str:
    read = reading()
    choice = _choice(read)
    tests: dict[tuple[str, ...], list[Row]] = {}
    for run in read.runs:
        tests.setdefault(run_key(run)[:3], []).append(run)
    return step(
        "see.html",
        reading=read,
        choice=choice,
        view=_view(read, choice),
        tabs=_tabs(read),
        tests=tests,
        asked={test for question in read.questions for test in question.tests},
        given=given_answers(read.data),
        roles=_roles(),
        filings={f"{draft().shown}/{name}" for name in draft().filings()},
        pollutants=desk().workspace.vocabulary.pollutants.rows,
        handle=handle,
        run_key=run_key,
    )


def _roles() -> dict[str, list[str]]:
    """The meanings to offer, with the feed as this workspace calls it."""
    category = desk().workspace.params.category
    renamed = {} if category.dry_basis else {"dry feed": category.activity, "wet feed": ""}
    return {
        extent: [name for meaning in meanings if (name := renamed.get(meaning, meaning))]
        for extent, meanings in ROLES.items()
    }


def _choice(read: Reading) -> Choice:
    asked, inputs = request.args, read.report.inputs
    choice = Choice()
    run = next((key for key in inputs if handle(key) == asked.get("run")), None)
    if "at" in asked:
        choice.own = read.source.within(asked.get("file", ""), asked["at"])
        if len(choice.own) == 1 and choice.own[0] in read.source.cells:
            choice.cell = choice.own[0]
        owners = {v.key: key for key in inputs for v in inputs[key] if v.quantity == RESULT}
        run = run or (owners.get(choice.cell) if choice.cell else None)
    if run:
        choice.run = next((row for row in read.runs if run_key(row) == run), {})
        choice.inputs = tuple({value.key: value for value in inputs[run]}.values())
        choice.behind = [value.key for value in choice.inputs]
        choice.own = choice.own or choice.behind[:1]
    elif question := read.question(asked.get("question", "")) or _first_question(read):
        places = (question.place, *question.places)
        choice.own = [key for place in places for key in read.source.within(question.file, place)]
        choice.question = handle(question)
        if not question.stops:  # one that does holds up every value
            choice.behind = list(question.values)
    return choice


def _first_question(read: Reading) -> Question | None:
    return read.questions[0] if read.questions and not request.args else None


def _tabs(read: Reading) -> list[View]:
    """A file with pages can be looked at though no table of it was read."""
    seen = {view.file for view in read.source.views}
    unseen = [
        View(file, "page 1", 1) for file in _paged_files() if file not in seen and _page_count(file)
    ]
    return [*read.source.views, *unseen]


def _view(read: Reading, choice: Choice) -> View | None:
    source, file = read.source, request.args.get("file", "")
    if (number := request.args.get("page", type=int)) and file in _paged_files():
        number = max(1, min(number, _page_count(file)))
        return source.named(file, f"page {number}") or View(file, f"page {number}", number)
    if "view" in request.args and (named := source.named(file, request.args["view"])):
        return named
    results = (values[0].key for values in read.report.inputs.values() if values)
    keys = (key for key in (*choice.own, *choice.behind, *results) if key in source.cells)
    return next((source.cells[key].view for key in keys), next(iter(_tabs(read)), None))


def _paged_files() -> dict[str, str]:
    """The name in the folder of each, by the name that messages show."""
    return {f"{draft().shown}/{name}": name for name in draft().paged()}


def _page_count(file: str) -> int:
    from stackfactors.readers.pdf.document import open_pdf

    path = draft().folder / _paged_files()[file]

    def count(_: Job[int]) -> int:
        with suppress(InputError), open_pdf(path, file) as document:
            return len(document.numbers)
        return 0  # the reader says what is wrong with it

    return Job("Opening the file", count).result()


@routes.get("/picture")
def picture() -> Response:
    """A page, or with `at` one cell of it, close up."""
    from stackfactors.intake.pictures import close_up_png, page_png

    file = request.args["file"]
    path = draft().folder / (_paged_files().get(file) or abort(404))
    if "at" in request.args:
        located = desk().reading(draft(), None).source.cells.get((file, request.args["at"]))
        region = (located and located.cell.region) or abort(404)
        draw = partial(close_up_png, path, file, region, draft().version())
    else:
        number, turns = request.args.get("page", 1, int), request.args.get("turns", 0, int) % 4
        draw = partial(page_png, path, file, number, turns)
    return Response(Job("Drawing the page", lambda _: draw()).result(None), mimetype="image/png")
