"""Reading one test report: report.yaml, its results, and their conversion."""

import unicodedata
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.cells import Grid
from stackfactors.domain.errors import InputError
from stackfactors.domain.measurements import Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.questions import Account, Question
from stackfactors.domain.report import REPORT_FILE, ReadingOptions, Report
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UnknownName, Vocabulary
from stackfactors.methods.recompute.leaks import without_void_runs
from stackfactors.methods.reports.conflicts import (
    ask_about_conflicts,
    ask_about_run_dates,
    ask_about_the_date,
)
from stackfactors.methods.reports.questions import settle
from stackfactors.methods.reports.runs import runs_of
from stackfactors.readers.formats.dispatch import format_of
from stackfactors.readers.formats.yaml_file import Document, read_yaml
from stackfactors.readers.results.files import inside, read_files, results_files
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.shelf import Shelf
from stackfactors.readers.results.values.given import given_values
from stackfactors.sources.report_answers import Answers, read_answers
from stackfactors.sources.report_filings import read_filings

_NOT_STATED = ("unspecified", "unknown", "not specified", "not stated")


@dataclass
class ReportReading:
    runs: list[Row] = field(default_factory=list)
    evidence: Row = field(default_factory=dict)
    furnace: str = ""
    control: str = ""  # empty if the report does not say
    remarks: Remarks = field(default_factory=Remarks)

    @property
    def grids(self) -> list[Grid]:
        return self.remarks.grids

    @property
    def questions(self) -> list[Question]:
        return self.remarks.questions

    @property
    def cells(self) -> list[Account]:
        return self.remarks.cells

    @property
    def stacks(self) -> list[str]:
        return list(dict.fromkeys(self.remarks.stacks))

    @property
    def inputs(self) -> dict[tuple[str, str, str, str], tuple[Value, ...]]:
        return self.remarks.inputs


def read_folder(
    folder: Path,
    shown: str,
    vocabulary: Vocabulary,
    params: Params,
    *,
    document: Document | None = None,
    shelf: Shelf | None = None,
    stack: str = "",
    layouts: Path | None = None,
) -> ReportReading:
    """Problems are gathered, not raised, so that all are listed at once.

    `document` stands in for report.yaml. A `shelf` that is passed again saves parsing the files.
    """
    reading = ReportReading()
    out = reading.remarks
    name = f"{shown}/{REPORT_FILE}"
    document = _with_furnace(document or _document(folder, name, out))
    report = _parse(document, Report, out) if document else None
    if report:
        reading.evidence = _evidence(report, folder.name, name)
    if document:
        _take_names(document, vocabulary, reading)
    answers = read_answers(document or Document(name), stack, folder, layouts, out)
    files = _files(folder, shown, answers.options, out)
    values = _values(files, answers, vocabulary, params.category, out, shelf)
    reading.runs = _runs(values, files, answers, vocabulary, params, out)
    if report and report.date:
        ask_about_the_date(report.date, name, answers.document.place("date"), date.today(), out)
    else:
        ask_about_run_dates(date.today(), out)
    answers.taught.used |= settle(out, answers.meanings, folder.name, params)
    answers.report_unused(out)
    return reading


def read_lone_file(
    path: Path,
    vocabulary: Vocabulary,
    params: Params,
    *,
    document: Document | None = None,
    shelf: Shelf | None = None,
    stack: str = "",
    layouts: Path | None = None,
) -> ReportReading:
    """A report.yaml beside it says how to read it, and may still lack its other answers."""
    reading = ReportReading()
    out, beside = reading.remarks, path.with_name(REPORT_FILE)
    if not document and beside.is_file():
        document = _document(path.parent, beside.as_posix(), out)
    if document := _with_furnace(document):
        named = ReportReading()  # a wrong name is the folder's problem, not this file's
        _take_names(document, vocabulary, named)
        reading.furnace, reading.control = named.furnace, named.control
    answers = read_answers(document or Document(beside.as_posix()), stack, path, layouts, out)
    files = {path.as_posix(): path}
    values = _values(files, answers, vocabulary, params.category, out, shelf)
    reading.runs = _runs(values, files, answers, vocabulary, params, out)
    settle(out, answers.meanings, "", params)
    return reading


def read_values(
    path: Path, vocabulary: Vocabulary, stack: str, out: Remarks
) -> tuple[list[Value], ReadingOptions]:
    """Of a file or a folder, unconverted. A filing's feed is then whatever its factors are per."""
    folder = path if path.is_dir() else path.parent
    beside, shown = folder / REPORT_FILE, path.as_posix()
    document = _document(folder, beside.as_posix(), out) if beside.is_file() else None
    answers = read_answers(document or Document(beside.as_posix()), stack, beside, None, out)
    files = _files(path, shown, answers.options, out) if path.is_dir() else {shown: path}
    return _values(files, answers, vocabulary, None, out), answers.options


def _files(folder: Path, shown: str, options: ReadingOptions, out: Remarks) -> dict[str, Path]:
    return {f"{shown}/{n}": folder / n for n in results_files(folder, shown, options, out)}


def _values(
    files: dict[str, Path],
    answers: Answers,
    vocabulary: Vocabulary,
    category: Category | None,
    out: Remarks,
    shelf: Shelf | None = None,
) -> list[Value]:
    options, taught, name = answers.options, answers.taught, answers.document.name
    labels = Labels(vocabulary, options, taught, category or SLUDGE)
    filings = {name: path for name, path in files.items() if format_of(path).filing}
    tables = {name: path for name, path in files.items() if name not in filings}
    values = read_files(tables, labels, options, out, shelf)
    if filings:
        taught.used |= {*options.labels, *options.ignore}
        values += read_filings(
            filings, values, vocabulary, options, category, out, taught.used, shelf or Shelf()
        )
    return values + given_values(options.values, values, labels, name, out)


def _runs(
    values: list[Value],
    files: dict[str, Path],
    answers: Answers,
    vocabulary: Vocabulary,
    params: Params,
    out: Remarks,
) -> list[Row]:
    values, used = without_void_runs(values, answers.meanings, vocabulary, params, out)
    answers.taught.used |= used
    runs = runs_of(values, vocabulary, params, out)
    ask_about_conflicts(values, params, out)
    if files and not runs and all(p.file.endswith(REPORT_FILE) for p in out.problems):
        unused = [question.message for question in out.questions]
        unused += [finding.message for finding in out.findings if finding.severity == "warning"]
        cause = "; ".join(["there are no results", *(m.rstrip(".") for m in unused[:3])])
        out.refuse(", ".join(files), "", cause, "Fill in a pollutant's value for each run.")
    return runs


def _with_furnace(document: Document | None) -> Document | None:
    """`process` is another name for the key `furnace`."""
    if not (document and isinstance(document.data, dict)) or "furnace" in document.data:
        return document
    data = {"furnace" if key == "process" else key: value for key, value in document.data.items()}
    lines = {
        ("furnace",) if keys == ("process",) else keys: n for keys, n in document.lines.items()
    }
    return Document(document.name, data, lines)


def _document(folder: Path, name: str, out: Remarks) -> Document | None:
    path = folder / REPORT_FILE
    if not inside(folder, path):
        out.refuse(name, "", "it leads out of the report's folder", "Copy it into the folder.")
    elif not path.is_file():
        remedy = "`stackfactors new ID` writes one to fill in."
        for other in sorted(folder.glob("[Rr]eport.y*")):
            remedy = f"Rename {other.name} to {REPORT_FILE}."
        out.refuse(name, "", "there is no such file", remedy)
    else:
        try:
            return read_yaml(path, name)
        except InputError as error:
            out.problems += error.problems
    return None


def _parse(document: Document, model: type[Any], out: Remarks) -> Any:
    try:
        return document.parse(model)
    except InputError as error:
        out.problems += error.problems
        return None


def _take_names(document: Document, vocabulary: Vocabulary, reading: ReportReading) -> None:
    data = document.data if isinstance(document.data, dict) else {}
    for key, resolve in (("furnace", vocabulary.furnaces.resolve), ("control", vocabulary.control)):
        text = data.get(key)
        if key == "control" and isinstance(text, list):
            text = "/".join(map(str, text))
        if not isinstance(text, str) or not text.strip():
            continue
        if key == "control" and text.strip().lower() in _NOT_STATED:
            reading.evidence["control_specified"] = False
            continue
        try:
            setattr(reading, key, resolve(text.strip()))
        except UnknownName as error:
            reading.remarks.refuse(document.name, document.place(key), error.cause, error.remedy)


def _one_line(text: str) -> str:
    """Accents are composed, so that a name typed on a Mac is the same plant."""
    return " ".join(unicodedata.normalize("NFC", text).split())


def _evidence(report: Report, reference: str, source: str) -> Row:
    return {
        "reference": reference,
        "origin": "report",
        "facility": _one_line(report.facility),
        "unit": _one_line(report.unit or report.stack),
        "citation": _one_line(report.title) or f"Report {reference}",
        "date": report.date,
        **report.evidence.model_dump(),
        "control_specified": True,
        "assigned_rating": report.assigned_rating,
        "assigned_reason": _one_line(report.assigned_reason),
        "source": source,
    }
