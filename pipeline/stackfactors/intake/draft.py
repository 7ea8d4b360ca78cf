"""A report while it is worked on: a copy of its folder under build/, until it is saved.

The copy's report.yaml is the text that it started from, with a list of changes applied. So a change
can be undone, and all can be made again on a colleague's newer text. Everything is on disk, and a
draft outlasts the server.
"""

import hashlib
import json
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import IO, Any

from stackfactors.domain.errors import refuse
from stackfactors.domain.ids import content_id
from stackfactors.domain.recognition import TEXT_SUFFIX
from stackfactors.domain.report import ID_RULE, REPORT_FILE, REPORTS, is_report_id
from stackfactors.intake import uploads
from stackfactors.intake.report_text import Edit, edited
from stackfactors.readers.formats.dispatch import format_named, without_superseded
from stackfactors.readers.formats.text import read_text
from stackfactors.readers.formats.yaml_file import read_yaml
from stackfactors.readers.results.files import inside, is_clutter
from stackfactors.workspace.storage import write_files

DRAFTS = "build/intake"
CHANGED_MEANWHILE = "changed_meanwhile"
Digests = dict[str, str]  # of each file, by its path in the report's folder


@dataclass
class _State:
    opened: Digests = field(default_factory=dict)  # the saved report, as the draft knows it
    changes: list[tuple[str, list[Edit]]] = field(default_factory=list)  # each with its label
    dropped_yaml: bool = False  # the changes start from a report.yaml that was dropped


class Draft:
    def __init__(self, root: Path, report_id: str) -> None:
        if not is_report_id(report_id):
            raise refuse("", "", f'"{report_id}" cannot be a report id', ID_RULE)
        self.root, self.id = root, report_id
        self.shown = f"{REPORTS}/{report_id}"
        self.saved = root / self.shown
        self._home = root / DRAFTS / report_id
        self.folder = self._home / report_id  # a folder's name is its report's id
        self._start, self._record = self._home / ".start.yaml", self._home / ".state.json"
        self.must_stay_inside(self.saved, self.folder)

    def must_stay_inside(self, *paths: Path) -> None:
        for path in paths:
            if not inside(self.root, path):
                name = path.relative_to(self.root).as_posix()
                cause = "a link leads out of the workspace, and the page writes only inside it"
                raise refuse(name, "", cause, "Put a real folder in the link's place.")

    @property
    def exists(self) -> bool:
        return self._record.is_file()

    @property
    def is_begun(self) -> bool:
        """Whether it holds any work that is not saved."""
        if not self.exists:
            return False
        state = self._state()
        return bool(state.changes or state.dropped_yaml or set(self.unsaved()) - {REPORT_FILE})

    def begin(self, blank: str) -> None:
        """Start from the saved report, or from the text `blank` if it has no report.yaml."""
        self.discard()
        self.folder.mkdir(parents=True)
        write_files({self._start: blank})
        self._follow(_State())

    def discard(self) -> None:
        if self._home.exists():
            shutil.rmtree(self._home)

    def contents(self) -> Digests:
        return _digests(self.folder)

    def version(self) -> str:
        """Changes with any file but report.yaml, so that the browser shows no old picture."""
        return content_id("", self.contents() | {REPORT_FILE: ""}).strip(":")

    def unsaved(self) -> list[str]:
        """The files that Save would write."""
        opened = self._state().opened
        return [name for name, digest in self.contents().items() if opened.get(name) != digest]

    def was_saved(self, name: str) -> bool:
        return name in self._state().opened

    def changed_meanwhile(self) -> list[str]:
        """The files of the saved report that are not as the draft found them."""
        opened, now = self._state().opened, _digests(self.saved)
        return sorted(name for name in opened | now if opened.get(name) != now.get(name))

    def catch_up(self) -> None:
        """Take in the files that changed meanwhile, and make our changes again on top."""
        self._follow(self._state())

    def add_file(self, name: str, stream: IO[bytes], size: int) -> None:
        uploads.size_limit(name)
        if name == REPORT_FILE:
            dropped = self._home / ".dropped.yaml"
            uploads.receive(name, stream, size, dropped)
            self._write(replace(self._state(), dropped_yaml=True), dropped)
            return
        # On Windows and macOS, two names that differ only in case are one file.
        same = (known for known in self.contents() if known.casefold() == name.casefold())
        uploads.receive(name, stream, size, self.folder / next(same, name))

    def take_back(self, name: str) -> None:
        """Remove a file that was dropped. If it replaced a saved one, that one returns."""
        for one in {name, name + TEXT_SUFFIX} & {*self.unsaved()} - {REPORT_FILE}:
            self._fetch(one, self.folder / one)

    def data(self) -> dict[str, Any]:
        """What report.yaml says now."""
        data = read_yaml(self.folder / REPORT_FILE, f"{self.shown}/{REPORT_FILE}").data
        return data if isinstance(data, dict) else {}

    def readable(self) -> list[str]:
        return [name for name in self.contents() if format_named(name)]

    def paged(self) -> list[str]:
        """The PDFs and scans. A link that leads out of the report is never followed."""
        names = (name for name in self.contents() if (kind := format_named(name)) and kind.paged)
        return [name for name in names if inside(self.folder, self.folder / name)]

    def filings(self) -> list[str]:
        return [name for name in self.contents() if (kind := format_named(name)) and kind.filing]

    def chosen(self, data: Mapping[str, Any]) -> list[str]:
        """The files that are read if report.yaml says `data`."""
        named = data.get("results") or without_superseded(
            [n for n in self.readable() if "/" not in n]
        )
        return [str(n).replace("\\", "/") for n in (named if isinstance(named, list) else [named])]

    def change(self, label: str, edits: Sequence[Edit]) -> None:
        if edits:
            state = self._state()
            state.changes.append((label, list(edits)))
            self._write(state)

    @property
    def last_change(self) -> str:
        changes = self._state().changes
        return changes[-1][0] if changes else ""

    def undo(self) -> None:
        state = self._state()
        del state.changes[-1:]
        self._write(state)

    def must_be_current(self) -> None:
        if changed := self.changed_meanwhile():
            cause = f"nothing was saved, because someone else has changed {', '.join(changed)}"
            remedy = "Take in their changes first; your answers are kept."
            raise refuse(self.shown, "", cause, remedy, CHANGED_MEANWHILE)

    def save(self, checked: Digests) -> None:
        """Write the unsaved files to raw/: all, or none. `checked` is what the analyst saw."""
        self.must_be_current()
        if checked != self.contents():
            cause = "nothing was saved, because the draft has changed since you pressed Save"
            raise refuse(self.shown, "", cause, "Look at it, and save again.")
        files = {self.saved / name: (self.folder / name).read_bytes() for name in self.unsaved()}
        self.must_stay_inside(*files)
        write_files(files)
        shutil.copyfile(self.folder / REPORT_FILE, self._start)
        self._write(_State(self.contents()))

    def _follow(self, state: _State) -> None:
        now, start = _digests(self.saved), self._start
        for name in state.opened | now:
            if state.opened.get(name) == now.get(name):
                continue
            if name != REPORT_FILE:
                self._fetch(name, self.folder / name)
            elif name in now:
                self.must_stay_inside(self.saved / name)
                self._fetch(name, start := self._home / ".dropped.yaml")
        self._write(replace(state, opened=now), start)

    def _fetch(self, name: str, target: Path) -> None:
        """Make `target` what the saved report has under `name`."""
        source = self.saved / name
        target.unlink(missing_ok=True)
        target.parent.mkdir(parents=True, exist_ok=True)
        if not inside(self.saved, source):
            target.symlink_to(source)  # so that the reader refuses it, as `check` does
        elif source.is_file():
            shutil.copyfile(source, target)

    def _state(self) -> _State:
        kept = json.loads(self._record.read_bytes())
        changes = [(label, [Edit(*edit) for edit in edits]) for label, edits in kept["changes"]]
        return _State(**kept | {"changes": changes})

    def _write(self, state: _State, start: Path | None = None) -> None:
        """Nothing is written if the changes cannot be made on the text at `start`."""
        start, name = start or self._start, f"{self.shown}/{REPORT_FILE}"
        text = original = start.read_bytes()
        if edits := [edit for _, edits in state.changes for edit in edits]:
            if not isinstance(read_yaml(start, name).data, dict | None):
                raise refuse(name, "", "this is no list of answers", "Write lines of key: value.")
            result = edited(read_text(start, name), edits)
            text = (result.replace("\n", "\r\n") if b"\r\n" in original else result).encode()
        record = json.dumps(asdict(state))
        write_files({self._start: original, self.folder / REPORT_FILE: text, self._record: record})


def drafts_in(root: Path) -> list[Draft]:
    names = (path.name for path in (root / DRAFTS).glob("*") if is_report_id(path.name))
    return [draft for name in names if (draft := Draft(root, name)).exists]


def _digests(folder: Path) -> Digests:
    digests = {}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if any(map(is_clutter, name.parts)):
            continue
        if not inside(folder, path):
            digests[name.as_posix()] = "a link that leads out"
        elif path.is_file():
            digests[name.as_posix()] = _digest(path)
    return digests


def _digest(path: Path) -> str:
    """A large file is read again only if it was touched. A small one always is."""
    facts = path.stat()
    stamp = (facts.st_size, facts.st_mtime_ns, facts.st_ctime_ns, facts.st_ino)
    return (_hashed if facts.st_size > 1_000_000 else _hashed.__wrapped__)(path, stamp)


@lru_cache(maxsize=256)
def _hashed(path: Path, stamp: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
