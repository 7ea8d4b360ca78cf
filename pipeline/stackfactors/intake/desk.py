"""What the page holds between requests: the workspace, and each draft's latest reading."""

from dataclasses import dataclass, field
from pathlib import Path
from threading import RLock
from typing import Any

from stackfactors.commands.new import check_unused, report_template
from stackfactors.domain.answers import LAYOUTS
from stackfactors.domain.errors import refuse
from stackfactors.domain.report import REPORT_FILE, REPORTS, is_report_id
from stackfactors.domain.schema import CURATED
from stackfactors.intake.draft import Draft, drafts_in
from stackfactors.intake.jobs import Busy, Job
from stackfactors.intake.reading import Reading, read_draft
from stackfactors.intake.scans import Scans
from stackfactors.readers.results.shelf import Shelf
from stackfactors.workspace.folder import VOCABULARY, Workspace

# A reading depends on these, beside the report's own files.
_SHARED = ("params.yaml", f"{VOCABULARY}/*", f"{LAYOUTS}/*", f"{CURATED}/factors.csv")


@dataclass
class _Open:
    shelf: Shelf = field(default_factory=Shelf)  # so that an answer parses no file again
    scans: Scans = field(default_factory=Scans)
    job: Job[Reading] | None = None
    of: object = None  # what the job read


class Desk:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.lock = RLock()  # held by whoever changes a draft
        self.runs: dict[str, Job[Any]] = {}  # of the pipeline, by the report that they are for
        self._open: dict[str, _Open] = {}
        self._workspace, self._stamps = Workspace(root), self._shared_stamps()
        _ = self._workspace.params  # refuse a folder that is no workspace

    @property
    def workspace(self) -> Workspace:
        """A pollutant that is added to the vocabulary meanwhile is known at the next click."""
        if (stamps := self._shared_stamps()) != self._stamps:
            self._workspace, self._stamps = Workspace(self.root), stamps
        return self._workspace

    def _shared_stamps(self) -> list[tuple[Path, int, int]]:
        paths = sorted(path for pattern in _SHARED for path in self.root.glob(pattern))
        return [(p, p.stat().st_mtime_ns, p.stat().st_size) for p in paths if p.is_file()]

    def report_ids(self) -> list[str]:
        """Saved reports and drafts."""
        saved = {path.name for path in (self.root / REPORTS).glob("*") if path.is_dir()}
        names = saved | {draft.id for draft in drafts_in(self.root) if draft.is_begun}
        return sorted(filter(is_report_id, names), key=lambda name: (len(name), name))

    def draft(self, report_id: str) -> Draft:
        """The draft of a saved report, or of a new one if no reference has that id."""
        with self.lock:
            draft = Draft(self.root, report_id)
            if not draft.exists or (not draft.is_begun and draft.changed_meanwhile()):
                if not draft.saved.is_dir():
                    check_unused(report_id, self.workspace)
                draft.begin(report_template(report_id, self.workspace))
            return draft

    def new_draft(self, report_id: str) -> Draft:
        """Files that are dropped for a new report must not join another by a slip of the id."""
        if report_id.casefold() in map(str.casefold, self.report_ids()):
            remedy = "Choose another id, or open that report to add files to it."
            raise refuse("", "", f"there is already a report {report_id}", remedy)
        return self.draft(report_id)

    def discard(self, draft: Draft) -> None:
        if job := self._open.pop(draft.id, _Open()).job:
            job.stopping = True
            job.wait(None)
        draft.discard()

    def reading(self, draft: Draft, patience: float | None = 1.0) -> Reading:
        """The draft as it reads now. Raises Busy if that takes longer than `patience` seconds."""
        kept = self._open.setdefault(draft.id, _Open())
        if kept.job and not kept.job.wait(patience):
            raise Busy(kept.job)
        with self.lock:
            workspace = self.workspace
            now = (draft.contents(), self._stamps)
            if not kept.job or kept.of != now or kept.job.failed:
                kept.of = now
                kept.job = Job(
                    f"Reading {', '.join(name for name in now[0] if name != REPORT_FILE)}",
                    lambda job: read_draft(draft, workspace, kept.shelf, kept.scans, job),
                )
            job = kept.job
        return job.result(patience)

    def skip_recognition(self, draft: Draft) -> None:
        if job := self._open.get(draft.id, _Open()).job:
            job.stopping = True

    def allow_recognition(self, draft: Draft) -> None:
        self._open.pop(draft.id, None)

    def scans(self, draft: Draft) -> Scans:
        return self._open.get(draft.id, _Open()).scans
