"""stackfactors validate"""

from dataclasses import dataclass
from pathlib import Path

from stackfactors.domain.errors import InputError
from stackfactors.domain.notebook import Text


@dataclass(frozen=True)
class Validated:
    expectations: dict[str, int]  # how many each table met
    suites: Path
    data_docs: Path

    def __str__(self) -> str:
        counts = self.expectations
        return (
            f"All {len(counts)} tables meet their {sum(counts.values()):,} expectations.\n"
            f"Open {self.data_docs.as_posix()} to see them. The suites are in "
            f"{self.suites.as_posix()}/."
        )

    def _repr_html_(self) -> str:
        return Text(self)._repr_html_()


def validate(folder: str | Path = Path()) -> Validated:
    """Run Great Expectations on every curated table, and refuse each row that fails.

    The suites and their Data Docs are written to build/, whether or not the tables pass.
    """
    from stackfactors.workspace import expectations
    from stackfactors.workspace.curated_checks import curated_suites
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.layout import BUILD

    workspace = Workspace(Path(folder))
    suites, build = curated_suites(workspace), workspace.root / BUILD
    if problems := expectations.judge(suites, build):
        raise InputError(*problems)
    counts = {name: len(checks) for name, (_, checks) in suites.items()}
    docs = build / expectations.DATA_DOCS / "index.html"
    return Validated(counts, build / expectations.SUITES, docs)


def command() -> None:
    """Check every curated table with Great Expectations, and write its Data Docs to build/."""
    print(validate())
