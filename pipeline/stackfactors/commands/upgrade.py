"""stackfactors upgrade"""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.domain.notebook import Text

if TYPE_CHECKING:
    from stackfactors.workspace.upgrade.plan import Change


@dataclass(frozen=True)
class Upgraded:
    changes: "list[Change]"  # a file that is only remarked on has no new content
    written: bool

    def __str__(self) -> str:
        lines = []
        for change in self.changes:
            lines.append(f"{change.file}: {change.what}")
            lines += [f"  - {detail}" for detail in change.details]
        if all(change.content is None and not change.remove for change in self.changes):
            lines.append("There is nothing to bring in." if lines else "It is all up to date.")
        elif self.written:
            lines.append("Run `stackfactors run`, then `stackfactors diff` to see what moved.")
        else:
            lines.append("Nothing was written. Run it without --dry-run to do this.")
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        return Text(self)._repr_html_()


def upgrade(folder: str | Path = Path(), dry_run: bool = False) -> Upgraded:
    """Bring in this version's dvc.yaml, parameters and shipped data, keeping the user's edits."""
    from stackfactors.workspace.runner import locked
    from stackfactors.workspace.upgrade.plan import carry_out, plan

    root = Path(folder)
    with locked(root):
        planned = plan(root)
        if not dry_run:
            carry_out(root, planned)
    return Upgraded(planned.changes, not dry_run)


def command(
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Say what would be done, and change nothing.")
    ] = False,
) -> None:
    """Bring an older workspace's dvc.yaml, parameters and shipped data up to date."""
    print(upgrade(dry_run=dry_run))
