"""The state of a git merge: which conflicts a run can mend, and which need a person."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.report import REPORTS
from stackfactors.workspace.digests import is_clutter
from stackfactors.workspace.dvc_check import read_stages
from stackfactors.workspace.layout import CURATED, DVC_LOCK, DVC_YAML, PARAMS, RAW, STAGES
from stackfactors.workspace.storage import write_files

_MARKER = re.compile(rb"^(<{7}|>{7}) ", re.MULTILINE)
_AGAIN = "`git add` it, and run `stackfactors resolve` again."


class Merge:
    """Every path is relative to the workspace, which may lie anywhere in its repository."""

    def __init__(self, root: Path) -> None:
        self.root = root
        conflicts = sorted(set(self._names("diff", "--diff-filter=U")))
        self.real = [name for name in conflicts if name.split("/")[0] in (RAW, PARAMS, DVC_YAML)]
        self.generated = [name for name in conflicts if name.split("/")[0] in (CURATED, DVC_LOCK)]
        self.others = [name for name in conflicts if name not in (*self.real, *self.generated)]

    def refuse_real_conflicts(self) -> None:
        """Also one that was staged with git's marks still in it."""
        staged = self._names("diff", "--cached", "--diff-filter=AM", "--", RAW, PARAMS, DVC_YAML)
        if names := sorted({*self.real, *filter(self._is_marked, staged)}):
            raise InputError(*map(_conflict, names))

    def stage_generated(self) -> None:
        """A file of the user's own in curated/ is not ours to settle."""
        own = [name for name in self.generated if name != DVC_LOCK and self._is_marked(name)]
        self.others += own
        self.generated = [name for name in self.generated if name not in own]
        self._git("add", "--all", "--", CURATED, *(f":(exclude,literal){name}" for name in own))
        if DVC_LOCK in self.generated or (self.root / DVC_LOCK).is_file():
            self._record_in_lock()
            self._git("add", "--", DVC_LOCK)

    def notices(self) -> Iterator[str]:
        loose = [
            *self._names("diff", "--", RAW, PARAMS),
            *self._git("ls-files", "-z", "--others", "--exclude-standard", "--", RAW).split("\0"),
        ]
        if loose := [name for name in loose if name and not is_clutter(Path(name).name)]:
            shown = ", ".join(loose[:5]) + (" and more" if loose[5:] else "")
            yield f"The tables also rest on changes that are not staged. `git add` them: {shown}."

    def _record_in_lock(self) -> None:
        """Start from one side's dvc.lock, which keeps any stages of the user's own."""
        if DVC_LOCK in self.generated:
            sides = (self._git("show", f":{side}:./{DVC_LOCK}", must=False) for side in (2, 3))
            write_files({self.root / DVC_LOCK: next(filter(None, sides), "schema: '2.0'\n")})
        if ours := [name for name in read_stages(self.root) if name in ("stamp", *STAGES)]:
            command = [sys.executable, "-m", "dvc", "commit", "--force", "--quiet", *ours]
            done = subprocess.run(command, cwd=self.root, capture_output=True, check=False)
            if done.returncode:
                cause = f"DVC could not record the run ({done.stderr.decode(errors='replace')})"
                raise refuse(DVC_LOCK, "", cause, "Run `dvc repro`, then `git add dvc.lock`.")

    def _is_marked(self, name: str) -> bool:
        path = self.root / name
        text = path.is_file() and path.suffix in (".csv", ".yaml", ".txt", ".json", ".md", ".dvc")
        return text and bool(_MARKER.search(path.read_bytes()))

    def _names(self, command: str, *arguments: str) -> list[str]:
        self._git("rev-parse", "--git-dir")  # outside a repository, `git diff` prints its manual
        listed = self._git(command, "--name-only", "--relative", "-z", *arguments)
        return list(filter(None, listed.split("\0")))

    def _git(self, *arguments: str, must: bool = True) -> str:
        try:
            done = subprocess.run(["git", *arguments], cwd=self.root, capture_output=True)
        except FileNotFoundError:
            raise refuse("", "", "git is not installed", "Install it.") from None
        if done.returncode and must:
            said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
            remedy = "Run this in a workspace that is kept in git, after `git merge` or `git pull`."
            raise refuse("", "", f"git cannot go on ({said})", remedy)
        return "" if done.returncode else os.fsdecode(done.stdout)


def _conflict(name: str) -> Problem:
    remedy = f"Edit it to what is right, {_AGAIN}"
    if name.startswith(f"{REPORTS}/"):
        remedy += " If these are two reports with one id, abort the merge and rename one folder."
    elif name == DVC_YAML:
        remedy = f"Keep either side, run `stackfactors upgrade`, {_AGAIN}"
    return Problem(name, "", "both branches changed this, and only you can choose", remedy, "merge")
