"""Step 4: describe the test, and see the rating that its evidence gives."""

from contextlib import suppress
from typing import Any

from flask import Blueprint, request
from werkzeug.wrappers import Response

from stackfactors.domain.errors import InputError
from stackfactors.domain.report import REPORT_FILE, REPORTS
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import TEST_RATINGS
from stackfactors.domain.tables.records import EVIDENCE
from stackfactors.domain.vocabulary import UnknownName, fold
from stackfactors.intake import filing, form
from stackfactors.intake.form import Field, same
from stackfactors.intake.report_text import Edit
from stackfactors.intake.web import desk, draft, go, reading, step
from stackfactors.readers.ert.facts import Facts
from stackfactors.readers.formats.yaml_file import read_yaml
from stackfactors.sources import references
from stackfactors.sources.report_verdict import judge, verdict
from stackfactors.workspace.folder import VOCABULARY

routes = Blueprint("describe", __name__)
_YES_NO = {"true": "Yes", "false": "No"}
_EVIDENCE = (
    Field(
        "evidence.primary_source",
        "Is this the test report itself?",
        "radio",
        {"true": "Yes", "false": "No, it quotes one"},
    ),
    Field(
        "evidence.method",
        "What is the sampling method like?",
        "radio",
        {"sound": "Sound", "untested": "Untested", "unacceptable": "Unacceptable"},
        "An EPA reference method is sound. A new method that is not proven yet is untested.",
    ),
    Field(
        "evidence.raw_data_sheets",
        "Does it include the field, laboratory and calibration sheets?",
        "radio",
        _YES_NO,
    ),
    Field(
        "evidence.process_data", "Does it document operation and design rates?", "radio", _YES_NO
    ),
    Field(
        "evidence.typical_operation",
        "Did the unit run within its typical range?",
        "radio",
        _YES_NO | {"": "The report does not say"},
    ),
)
_GROUNDS = (
    Field(
        "evidence.back_half_included", "The impinger catch is mixed into the particulate", "tick"
    ),
    Field("evidence.biased", "The test was set up to favour a result", "tick"),
    Field("evidence.duplicate_of", "It repeats the reference"),
    Field("evidence.test_problem", "A problem spoiled the test"),
)
_OVERRULING = (
    Field("assigned_rating", "Your rating", "select", same(TEST_RATINGS)),
    Field("assigned_reason", "Your reason"),
)


@routes.get("/describe")
def page() -> str:
    read, params = reading(), desk().workspace.params
    facts = _facts(read.data)
    rated = bool(read.report.evidence) and not read.description_problems
    facility = fold(facts[0].shown(read.data)).casefold()
    empty = {field.key: field for field in (*facts, *_EVIDENCE) if not field.shown(read.data)}
    about = {problem: read.key_of(problem) for problem in read.description_problems}
    # Where nothing under `evidence` is filled in, the one problem is that it is missing.
    needed = [key for key in empty if {key, key.partition(".")[0]} & set(about.values())]
    filed = filing.facts_of(draft(), read.data, desk().workspace.vocabulary)
    return step(
        "describe.html",
        reading=read,
        facts=facts,
        missing=[empty[key] for key in needed],
        other_problems=[p for p, key in about.items() if key not in (*needed, "evidence")],
        hints=filing.hints(filed),
        filed=_to_fill(filed, read.data),
        evidence=_EVIDENCE,
        grounds=_GROUNDS,
        overruling=_OVERRULING,
        train=_train(facts[3].shown(read.data)),
        no_train=form.NO_TRAIN,
        known_plant=next((p for p in facts[0].choices if fold(p).casefold() == facility), ""),
        reference=judge(read.report, params)[0] if rated else None,
        verdict=verdict(read.report, params) if rated else "",
    )


@routes.post("/describe")
def change() -> Response:
    with desk().lock:
        data = draft().data()
        fields = (*_facts(data), *_EVIDENCE, *_GROUNDS, *_OVERRULING)
        for label, edit in form.changes(fields, request.form, data).items():
            draft().change(f"{label.rstrip('?')}: {edit.value or 'cleared'}", [edit])
    return go(".page")


@routes.post("/describe/filing")
def take_from_filing() -> Response:
    with desk().lock:
        data = draft().data()
        filed = _to_fill(filing.facts_of(draft(), data, desk().workspace.vocabulary), data)
        edits = [Edit("set", [field.key], text) for field, text in filed]
        draft().change("Described as in the filing", edits)
    return go(".page")


def _to_fill(filed: Facts, data: dict[str, Any]) -> list[tuple[Field, str]]:
    """The empty fields that a filing can fill."""
    known = filed.data | {"process": filed.data.get("furnace", "")}
    return [(f, known[f.key]) for f in _facts(data) if known.get(f.key) and not f.shown(data)]


def _facts(data: dict[str, Any]) -> tuple[Field, ...]:
    workspace = desk().workspace
    vocabulary, category = workspace.vocabulary, workspace.params.category
    return (
        Field("facility", "Plant", choices=same(_plants())),
        Field("unit", "Unit", hint="Its number or name at the plant."),
        Field(
            "process" if "process" in data else "furnace",
            category.process.capitalize(),
            "select",
            same(vocabulary.furnaces.rows),
            ""
            if category.is_sludge
            else f"To add one, give it a row in {VOCABULARY}/furnaces.csv.",
        ),
        Field(
            "control",
            "Control devices",
            "train",
            same(vocabulary.devices.rows),
            "In the order in which the gas passes them.",
        ),
        Field("date", "First day of the test", hint="Like 2025-06-17."),
        Field("title", "Title of the report"),
    )


def _train(text: str) -> list[str]:
    """Each device by its listed name, or else the text as it is written."""
    with suppress(UnknownName):
        text = desk().workspace.vocabulary.control(text)
    return text.split("/") if text else []


def _plants() -> list[str]:
    """Those of curated/, and of other reports that were saved since the last run."""
    workspace, rows = desk().workspace, []
    if "references" in workspace.stored:
        rows = rows_of(workspace.stored["references"])
    elif (workspace.root / references.REFERENCES_FILE).is_file():  # it has never been run
        rows = rows_of(references.read(workspace).frames[EVIDENCE])
    names = {row["facility"] for row in rows if row["reference"] != draft().id}
    run = {draft().id, *(row["reference"] for row in rows)}
    for path in (desk().root / REPORTS).glob(f"*/{REPORT_FILE}"):
        if path.parent.name not in run:
            with suppress(InputError):
                data = read_yaml(path, REPORT_FILE).data
                names.add(str(data.get("facility", "")) if isinstance(data, dict) else "")
    return sorted(names - {""}, key=str.casefold)
