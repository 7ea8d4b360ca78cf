"""Step 3: answer a question, give a cell, row or column its role, or add a value from elsewhere."""

from typing import Any

from flask import Blueprint, request
from werkzeug.wrappers import Response

from stackfactors.domain.answers import ROLES, role_entry
from stackfactors.domain.cells import Cell
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.questions import correct
from stackfactors.intake.given import given_answers, in_words
from stackfactors.intake.report_text import Edit, merging
from stackfactors.intake.web import desk, draft, go, reading

routes = Blueprint("answer", __name__)
_SAME_SUBJECT = {"answers": ("file", "at", "of", "words"), "corrections": ("file", "at")}


@routes.post("/answer")
def question() -> Response:
    asked = reading().question(request.form["question"])
    number = request.form.get("offer", -1, int)
    if not asked or number not in range(len(asked.offers)):
        raise _gone("question")
    offer = asked.offers[number]
    typed = _filled("typed", "your answer") if offer.needs else ""
    label = f"{offer.label}: {typed}" if typed else offer.label
    return _change(f"{label} (“{asked.words}”)", _adding(offer.filled(typed)))


@routes.post("/role")
def role() -> Response:
    file, cell = _cell()
    extent, means = request.form["of"], _filled("means", "what it means")
    if extent == "words":
        edits = merging({"labels": {cell.text: means}})
        return _change(f"“{cell.text}” means {means}", edits, file=file, at=cell.place)
    entry = role_entry(file, cell, extent if extent in ROLES else "cell", means)
    edits = _adding({"answers": [entry]})
    return _change(in_words("answers", entry), edits, file=file, at=cell.place)


@routes.post("/correction")
def correction() -> Response:
    file, cell = _cell()
    (entry,) = correct(file, cell).filled(request.form["now"].strip())["corrections"]
    entry["reason"] = _filled("reason", "the reason")
    edits = _adding({"corrections": [entry]})
    return _change(in_words("corrections", entry), edits, file=file, at=cell.place)


@routes.post("/value")
def value() -> Response:
    form = request.form
    entry: dict[str, Any] = {"label": _filled("label", "what it is"), "unit": form["unit"].strip()}
    pairs = zip(form.getlist("run"), form.getlist("number"), strict=False)
    runs = {run.strip(): number.strip() for run, number in pairs if number.strip()}
    if bool(runs) == bool(form.get("value", "").strip()) or "" in runs:
        cause = "the value is missing, or is given in two ways"
        raise refuse("", "", cause, "Give one for all runs, or a number beside each run's name.")
    entry |= {"value": form.get("value", "").strip(), "runs": runs}
    entry |= {"location": form.get("location"), "pollutants": form.getlist("pollutants")}
    entry = {key: held for key, held in entry.items() if held}
    entry["source"] = _filled("source", "where it comes from")
    return _change(in_words("values", entry), [Edit("add", ["values"], entry)])


@routes.post("/page")
def read_page() -> Response:
    """Naming one page rules out the others, so those in use are named with it."""
    read, number = reading(), request.form.get("page", 1, int)
    pages = [] if read.data.get("pages") else [v.page for v in read.source.views if v.page]
    edits = merging({"pages": sorted({*pages, number})})
    return _change(f"Read page {number}", edits, file=request.form["file"], page=number)


@routes.post("/withdraw")
def withdraw() -> Response:
    for given in given_answers(reading().data):
        if given.handle == request.form["given"]:
            return _change(f"Removed: {given.text}", [given.removal])
    raise _gone("answer")


@routes.post("/undo")
def undo() -> Response:
    with desk().lock:
        draft().undo()
    return go("report.see.page")


def _change(label: str, edits: list[Edit], **choice: Any) -> Response:
    with desk().lock:
        draft().change(label, edits)
    return go("report.see.page", **choice)


def _adding(data: dict[str, Any]) -> list[Edit]:
    """A second thought takes the place of the first, so that report.yaml keeps no dead entry."""
    removals = []
    for key, same in _SAME_SUBJECT.items():
        for entry in data.get(key, ()):
            for _, edit in given_answers(reading().data):
                old = edit.value if edit.keys == [key] and isinstance(edit.value, dict) else {}
                if old and all(old.get(part) == entry.get(part) for part in same):
                    removals.append(edit)
                    if key == "corrections" and old.get("now", "") == entry["was"]:
                        entry["was"] = old.get("was", "")  # the file's own text
    return [*removals, *merging(data)]


def _cell() -> tuple[str, Cell]:
    located = reading().source.cells.get((request.form["file"], request.form["at"]))
    if not located:
        raise _gone("cell")
    return located.view.file, located.cell


def _filled(name: str, what: str) -> str:
    if text := " ".join(request.form.get(name, "").split()):
        return text
    raise refuse("", "", "a field is empty", f"Fill in {what}.")


def _gone(noun: str) -> InputError:
    return refuse("", "", f"that {noun} is no longer there", "Load the page again.")
