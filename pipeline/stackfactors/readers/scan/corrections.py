"""Laying the corrections over the scanned lines. One that no longer fits stops the run."""

from collections.abc import Iterable

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.findings import Finding
from stackfactors.readers.formats.yaml_file import Document
from stackfactors.readers.scan.lines import Line, Patch
from stackfactors.readers.scan.models import FOLDER, TABLES, Correction, Corrections, Edit


class _Stale(Exception):
    pass


def apply_corrections(document: Document, lines: Iterable[Line]) -> list[Finding]:
    """Patch the lines in place, and return the recorded doubts."""
    file = document.parse(Corrections)
    by_place = {
        line.source.removeprefix(f"{TABLES}/").removeprefix(f"{FOLDER}/"): line for line in lines
    }
    problems: list[Problem] = []
    findings: list[Finding] = []

    def report(error: _Stale, *keys: str | int) -> None:
        remedy = "Restore the table, or bring this entry up to date, or delete it."
        problems.append(Problem(document.name, document.place(*keys), str(error), remedy))

    for i, correction in enumerate(file.corrections):
        for j, edit in enumerate(correction.edits):
            try:
                _apply(edit, correction, by_place)
            except _Stale as error:
                report(error, "corrections", i, "edits", j)
    for i, doubt in enumerate(file.doubts):
        try:
            line, _ = _locate(doubt.place, doubt.old, by_place)
            findings.append(Finding("doubtful_row", doubt.severity, line.source, doubt.message))
        except _Stale as error:
            report(error, "doubts", i)
    if problems:
        raise InputError(*problems)
    return findings


def _tabs(text: str) -> str:
    """The file writes | for the tab between two cells."""
    return text.replace("|", "\t")


def _locate(place: str, old: str, lines: dict[str, Line]) -> tuple[Line, int]:
    if place not in lines:
        raise _Stale(f'unused correction: there is no line "{place}" (a place is like 4-01.txt:21)')
    line = lines[place]
    start = line.scanned.find(_tabs(old))
    trimmed = _tabs(old).rstrip("\t")
    if start < 0 and line.scanned.endswith(trimmed):  # an editor has trimmed the line's last tabs
        return line, len(line.scanned) - len(trimmed)
    if start < 0:
        now = line.scanned.replace("\t", "|")[:200]
        raise _Stale(f'stale correction: it expects "{old}" at {line.source}, which reads "{now}"')
    if start != line.scanned.rfind(_tabs(old)):
        raise _Stale(f'"{old}" stands more than once at {line.source}; quote more of the line')
    return line, start


def _apply(edit: Edit, correction: Correction, lines: dict[str, Line]) -> None:
    line, start = _locate(edit.place, edit.old, lines)
    if edit.belongs_to_line is not None:
        if line.move or line.pdf_place or edit.belongs_to_line == line.number:
            raise _Stale(f"the values at {line.source} can move once, to another line of a scan")
        line.move = (edit.belongs_to_line, correction)
        return
    patch = Patch(start, _tabs(edit.old), _tabs(edit.new or ""), correction)
    if any(patch.start < other.end and other.start < patch.end for other in line.patches):
        raise _Stale(f'another edit already changes "{edit.old}" at {line.source}')
    line.patches.append(patch)
