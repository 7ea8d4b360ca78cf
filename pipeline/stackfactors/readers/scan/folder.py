"""raw/ap42 as a whole: the listed tables, corrected and parsed."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UnknownName, Vocabulary
from stackfactors.readers.formats.text import read_text
from stackfactors.readers.formats.yaml_file import read_yaml
from stackfactors.readers.scan.corrections import apply_corrections
from stackfactors.readers.scan.headers import check_units
from stackfactors.readers.scan.layout import lay_out
from stackfactors.readers.scan.lines import Line, lines_of
from stackfactors.readers.scan.models import CORRECTIONS, FOLDER, MANIFEST, TABLES, Entry, Manifest
from stackfactors.readers.scan.published import PUBLISHED_COLUMNS, read_published
from stackfactors.readers.scan.records import read_records, record_columns
from stackfactors.readers.scan.sizes import SIZE_COLUMNS, read_sizes


@dataclass
class Scan:
    counts: dict[str, int] = field(default_factory=dict)  # by table of records
    records: list[Row] = field(default_factory=list)
    sizes: list[Row] = field(default_factory=list)
    published: list[Row] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=dict)  # what each line is, by its source


def read_scan(root: Path, vocabulary: Vocabulary) -> Scan:
    manifest = _read_manifest(root, vocabulary)
    scan = Scan()
    tables = [
        (entry, lines_of(read_text(root / entry.file, entry.file), entry.file))
        for entry in manifest.tables
    ]
    tables += _pdf_tables(root, manifest, vocabulary, scan.findings)
    corrections = read_yaml(root / CORRECTIONS, CORRECTIONS)
    scan.findings += apply_corrections(corrections, (line for _, ls in tables for line in ls))
    problems: list[Problem] = []
    for entry, lines in tables:
        try:
            found = read_table(entry, lines, vocabulary, scan)
            if entry in manifest.tables:
                _check_count(entry, found)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return scan


def read_table(entry: Entry, lines: list[Line], vocabulary: Vocabulary, scan: Scan) -> int:
    """Add one table to `scan`, and say how many values it gave."""
    width, read, rows = {
        "records": (record_columns(entry), read_records, scan.records),
        "sizes": (SIZE_COLUMNS, read_sizes, scan.sizes),
        "published": (PUBLISHED_COLUMNS, read_published, scan.published),
    }[entry.holds]
    sheet = lay_out(entry, lines, width)
    scan.findings += check_units(sheet)
    found = read(sheet, vocabulary)
    rows += found
    scan.findings += sheet.findings
    scan.kinds.update((line.source, kind) for line, kind in sheet.kinds.items())
    if entry.holds == "records":
        scan.counts[entry.table] = len(found)
    return len(found)


def _pdf_tables(
    root: Path, manifest: Manifest, vocabulary: Vocabulary, findings: list[Finding]
) -> list[tuple[Entry, list[Line]]]:
    scanned = {entry.table for entry in manifest.tables}
    tables: dict[str, tuple[Entry, list[Line]]] = {}
    for path in sorted((root / FOLDER).rglob("*.[pP][dD][fF]")):
        if _is_litter(path):
            continue
        from stackfactors.readers.scan.pdf_tables import read_pdf_tables  # slow to import

        name = path.relative_to(root).as_posix()
        pdf = read_pdf_tables(path, name, scanned, manifest.pdf_stars, vocabulary)
        findings += pdf.findings
        for entry, lines in pdf.tables:
            if entry.table in tables:
                cause = f"Table {entry.table} is also in {tables[entry.table][1][0].file}"
                raise refuse(name, "", cause, "Keep one of the two files.")
            tables[entry.table] = (entry, lines)
    return list(tables.values())


def _check_count(entry: Entry, found: int) -> None:
    if found != entry.count:
        cause = f"Table {entry.table} gives {found} values, and its count is {entry.count}"
        remedy = f"Restore the table; if the change is meant, change count in {MANIFEST}."
        raise refuse(entry.file, "", cause, remedy)


def _read_manifest(root: Path, vocabulary: Vocabulary) -> Manifest:
    document = read_yaml(root / MANIFEST, MANIFEST)
    manifest = document.parse(Manifest)
    entries = []
    for i, entry in enumerate(manifest.tables):
        try:
            names = tuple(map(vocabulary.pollutants.resolve, entry.pollutants))
        except UnknownName as error:
            raise refuse(MANIFEST, document.place("tables", i), error.cause, error.remedy) from None
        entries.append(entry.model_copy(update={"pollutants": names}))
    listed = Counter(entry.file for entry in entries)
    for file, times in listed.items():
        if times > 1:
            raise refuse(MANIFEST, "", f"{file} is listed {times} times", "Keep one entry.")
    for path in sorted((root / TABLES).glob("*.[tT][xX][tT]")):
        if (file := f"{TABLES}/{path.name}") not in listed and not _is_litter(path):
            raise refuse(file, "", "this table is not listed", f"Give it an entry in {MANIFEST}.")
    return manifest.model_copy(update={"tables": tuple(entries)})


def _is_litter(path: Path) -> bool:
    """Lock files and hidden files that editors and operating systems leave."""
    return path.name.startswith((".", "~$"))
