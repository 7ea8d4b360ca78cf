"""stackfactors resolve"""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from stackfactors.commands.output import warn
from stackfactors.commands.run import show_step
from stackfactors.domain.notebook import Text
from stackfactors.domain.wording import plural

if TYPE_CHECKING:
    from stackfactors.workspace.runner import Step


@dataclass(frozen=True)
class Resolved:
    mended: list[str]  # the generated files that were in conflict
    left: list[str]  # files that no run reads, and that are still in conflict
    notices: list[str]

    def __str__(self) -> str:
        lines = ["No generated file was in conflict. The tables are rebuilt and staged."]
        if self.mended:
            files = plural(len(self.mended), "generated file")
            lines = [
                f"Rebuilt the tables from the merged inputs, and staged them ({files} mended)."
            ]
        if self.left:
            lines.append(f"Settle these yourself, and `git add` them: {', '.join(self.left)}.")
        lines.append("Look over `stackfactors diff`, then `git commit` or `git rebase --continue`.")
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        return Text("\n".join([*self.notices, str(self)]))._repr_html_()


def resolve(
    folder: str | Path = Path(), progress: "Callable[[Step], object] | None" = None
) -> Resolved:
    """After a git merge, rebuild curated/ and dvc.lock from the merged inputs, and stage them.

    A conflict in raw/ or params.yaml is refused, and nothing is changed.
    """
    from stackfactors.workspace.merging import Merge
    from stackfactors.workspace.runner import run_all

    merge = Merge(Path(folder))
    merge.refuse_real_conflicts()
    ran = run_all(merge.root, progress)
    merge.stage_generated()
    return Resolved(merge.generated, merge.others, [*ran.notices, *merge.notices()])


def command() -> None:
    """After a git merge, rebuild and stage the generated files that conflict."""
    resolved = resolve(progress=show_step)
    for notice in resolved.notices:
        warn(notice)
    print(resolved)
