"""raw/tests.csv and raw/published.csv, or workbooks of those names."""

from pathlib import Path

from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.report import REPORTS
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.compiled import COMPILED_TESTS
from stackfactors.domain.tables.records import EVIDENCE
from stackfactors.domain.tables.scan import PUBLISHED
from stackfactors.methods.rating.compiled import compiled_evidence
from stackfactors.readers.compiled.rows import Rows
from stackfactors.readers.compiled.sheet import PUBLISHED_COLUMNS, TEST_COLUMNS, read_lines
from stackfactors.readers.formats.dispatch import SUFFIXES
from stackfactors.sources.reports import taken_ids
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace


def list_file(root: Path, stem: str) -> str | None:
    """The one file of that name in raw/, whatever its format."""
    found = [
        f"raw/{path.name}"
        for path in sorted((root / "raw").iterdir())
        if path.stem.casefold() == stem and path.suffix.lower() in SUFFIXES
    ]
    if len(found) > 1:
        cause = f"{' and '.join(found)} are both here, and only one can be read"
        raise refuse("raw", "", cause, "Put all the rows in one of them, and remove the other.")
    return found[0] if found else None


def read_tests(workspace: Workspace) -> Reading:
    out, tests = Remarks(), []
    if name := list_file(workspace.root, "tests"):
        lines = read_lines(workspace.root / name, name, TEST_COLUMNS, out)
        tests = Rows(workspace.vocabulary, workspace.params.category, out).tests(lines)
        _refuse_taken_references(workspace, tests, out)
    if out.problems:
        raise InputError(*out.problems)
    evidence = EVIDENCE.frame(compiled_evidence(tests))
    return Reading({COMPILED_TESTS: COMPILED_TESTS.frame(tests), EVIDENCE: evidence}, out.findings)


def read_published(workspace: Workspace) -> Reading:
    out, factors = Remarks(), []
    if name := list_file(workspace.root, "published"):
        lines = read_lines(workspace.root / name, name, PUBLISHED_COLUMNS, out)
        factors = Rows(workspace.vocabulary, workspace.params.category, out).published(lines)
    if out.problems:
        raise InputError(*out.problems)
    return Reading({PUBLISHED: PUBLISHED.frame(factors)}, out.findings)


def _refuse_taken_references(workspace: Workspace, tests: list[Row], out: Remarks) -> None:
    owners = dict.fromkeys(taken_ids(workspace), "one of EPA's references") | {
        path.name.casefold(): f"the report in {REPORTS}/{path.name}"
        for path in (workspace.root / REPORTS).glob("*/")
    }
    for test in tests:
        if owner := owners.pop(test["reference"].casefold(), None):
            cause = f'the reference "{test["reference"]}" is also the name of {owner}'
            remedy = "If they are the same tests, delete these rows. If not, name them otherwise."
            out.refuse(test["source"], "", cause, remedy)


# All of raw/, since either file may appear at any time, in any format.
TESTS = Source(read_tests, ("raw",), (COMPILED_TESTS, EVIDENCE))
PUBLISHED_FACTORS = Source(read_published, ("raw",), (PUBLISHED,))
