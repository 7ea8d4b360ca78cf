"""stackfactors status"""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from stackfactors.domain.notebook import Text
from stackfactors.workspace.layout import TO_OPEN

if TYPE_CHECKING:
    from stackfactors.workspace.status import BuildState, Reason

_BUILD = {
    "current": "build/ is current: the report and the workbook show these tables.",
    "stale": f"build/ is out of date: {' and '.join(TO_OPEN)} do not show these tables.",
    "absent": "build/ has no report or workbook yet.",
}


@dataclass(frozen=True)
class Status:
    reasons: "list[Reason]"  # why the tables do not follow from raw/ and params.yaml
    build: "BuildState"  # whether the report and the workbook show the tables
    notices: list[str]

    @property
    def current(self) -> bool:
        return not self.reasons

    @property
    def build_current(self) -> bool:
        return self.current and self.build == "current"

    def __str__(self) -> str:
        lines = ["curated/ is current: the tables are whole, and follow from raw/ and params.yaml."]
        if self.reasons:
            lines = ["curated/ is out of date:", *(f"  - {r.message}." for r in self.reasons)]
        behind = self.reasons and self.build == "current"
        lines.append("build/ is out of date with it." if behind else _BUILD[self.build])
        if not self.build_current:
            lines.append("Run `stackfactors run`.")
        return "\n".join([*lines, *self.notices])

    def _repr_html_(self) -> str:
        return Text(self)._repr_html_()


def status(folder: str | Path = Path()) -> Status:
    """Whether curated/ and build/ follow from today's raw/ and params.yaml. Changes nothing."""
    from stackfactors.workspace.dvc_check import check_dvc_yaml
    from stackfactors.workspace.inputs import Inputs
    from stackfactors.workspace.settings import read_params
    from stackfactors.workspace.status import build_state, reasons

    root = Path(folder)
    verdict = check_dvc_yaml(root, read_params(root), remember=False)
    return Status(reasons(root), build_state(root), [*verdict.notices, *Inputs(root).strays()])


def command() -> None:
    """Say whether the tables are current. Exits 1 if they are not, and says why."""
    found = status()
    print(found)
    raise typer.Exit(0 if found.current else 1)
