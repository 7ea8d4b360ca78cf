"""Step 1: drop a report's files or open a report, and say which parts of them to read."""

from contextlib import suppress
from typing import Any, NamedTuple

from flask import Blueprint, request, url_for
from werkzeug.wrappers import Response

from stackfactors.commands.new import free_id
from stackfactors.domain.answers import LAYOUTS
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.report import REPORT_FILE
from stackfactors.intake import form, uploads
from stackfactors.intake.draft import Draft
from stackfactors.intake.form import Field, same
from stackfactors.intake.reading import Reading
from stackfactors.intake.report_text import Edit
from stackfactors.intake.web import desk, draft, go, reading, step
from stackfactors.readers.formats.dispatch import format_named
from stackfactors.readers.formats.yaml_file import read_yaml

start = Blueprint("start", __name__)
routes = Blueprint("drop", __name__)


class Listed(NamedTuple):
    id: str
    facts: dict[str, Any]
    files: list[str]
    state: str


@start.get("/")
def home() -> str:
    ids = desk().report_ids()
    return step(
        "home.html",
        reports=[_listed(name) for name in ids],
        free_id=free_id(desk().workspace, ids),
        accepted=uploads.ACCEPTED,
        workspace=desk().root,
    )


def _listed(report_id: str) -> Listed:
    facts, files, state = None, [], "cannot be opened"
    with suppress(InputError):  # its own page says why
        one = Draft(desk().root, report_id)
        folder, state = (one.folder, "not saved yet") if one.is_begun else (one.saved, "saved")
        files = sorted(path.name for path in folder.iterdir() if format_named(path))
        facts = read_yaml(folder / REPORT_FILE, REPORT_FILE).data
    return Listed(report_id, facts if isinstance(facts, dict) else {}, files, state)


@start.put("/new")
def first_file() -> dict[str, str]:
    uploads.size_limit(request.args["name"])
    with desk().lock:
        return _receive(desk().new_draft(request.args["id"].strip()))


@routes.put("/files")
def another_file() -> dict[str, str]:
    with desk().lock:
        return _receive(draft())


def _receive(into: Draft) -> dict[str, str]:
    """The request's body is the file, so that none of it is kept outside the workspace."""
    name = request.args["name"]
    into.add_file(name, request.stream, request.content_length or 0)
    if format_named(name) and _data(into).get("results"):
        into.change(f"Read {name}", [Edit("add", ["results"], name)])
    return {
        "more": url_for("report.drop.another_file", report_id=into.id),
        "next": url_for("report.see.page", report_id=into.id),
    }


@routes.get("/")
def entrance() -> Response:
    return go("report.see.page" if draft().readable() else "report.drop.page")


@routes.get("/files")
def page() -> str:
    read, unsaved = reading(), draft().unsaved()
    chosen = draft().chosen(read.data)
    files = [
        {
            "name": name,
            "bytes": (draft().folder / name).lstat().st_size,
            "readable": bool(format_named(name)),
            "chosen": name in chosen,
            "unsaved": name in unsaved,
            "was_saved": draft().was_saved(name),
        }
        for name in draft().contents()
        if name != REPORT_FILE
    ]
    return step(
        "drop.html",
        reading=read,
        files=files,
        fields=_options(read),
        accepted=uploads.ACCEPTED,
        skipped=desk().scans(draft()).skipped,
    )


@routes.post("/files/options")
def set_options() -> Response:
    read = reading()
    with desk().lock:
        for label, edit in form.changes(_options(read), request.form, read.data).items():
            draft().change(f"{label}: changed", [edit])
        if "results" in request.form:
            _choose(
                [name for name in draft().readable() if name in request.form.getlist("results")]
            )
    return go(".page")


@routes.post("/files/remove")
def remove() -> Response:
    name = request.form["name"]
    with desk().lock:
        draft().take_back(name)
        if name not in draft().contents() and name in draft().chosen(_data(draft())):
            draft().change(f"Removed {name}", [Edit("remove", ["results"], name)])
    return go(".page")


@routes.post("/recognition")
def recognition() -> Response:
    (desk().skip_recognition if "skip" in request.form else desk().allow_recognition)(draft())
    return go("report.see.page")


def _data(of: Draft) -> dict[str, Any]:
    with suppress(InputError):
        return of.data()
    return {}


def _choose(names: list[str]) -> None:
    if not names:
        raise refuse("", "", "at least one file must be read", "Tick another one first.")
    named = None if names == draft().chosen({}) else names
    draft().change(f"Read {', '.join(names)}", [Edit("set", ["results"], named)])


def _options(read: Reading) -> list[Field]:
    """Those that can matter for these files, and any that report.yaml has."""
    kinds = [kind for name in draft().readable() if (kind := format_named(name))]
    layouts = sorted(path.stem for path in (desk().root / LAYOUTS).glob("*.yaml"))
    offered = {
        "pages": any(kind.paged for kind in kinds),
        "sheet": any(kind.sheets for kind in kinds),
        "stack": bool(read.report.stacks),
        "layout": bool(layouts),
    }
    fields = (
        Field("pages", "Pages", "list", hint="Like 7, 12-14. If empty, all that hold results."),
        Field("sheet", "Sheets", "list", hint="Their names. If empty, all that are not hidden."),
        Field("stack", "Stack or unit", "select", same(read.report.stacks)),
        Field("layout", "The firm's layout", "select", same(layouts), "Answers kept from before."),
        Field(
            "location",
            "Sampling place",
            "select",
            same(("inlet", "outlet")),
            "For tables that name no place.",
        ),
        Field(
            "decimal_mark",
            "Decimal mark",
            "select",
            {"point": "point: 1,234.5", "comma": "comma: 1.234,5"},
            "If the numbers leave it in doubt.",
        ),
    )
    return [field for field in fields if offered.get(field.key, True) or field.key in read.data]
