"""The page recognises a draft's scans by itself, as `stackfactors ocr` would."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from pydantic import ValidationError

from stackfactors.commands.ocr import ocr, pages_to_recognise
from stackfactors.domain.errors import InputError
from stackfactors.domain.recognition import TEXT_SUFFIX
from stackfactors.domain.report import ReadingOptions
from stackfactors.intake.draft import Draft
from stackfactors.intake.jobs import Job, Stopped


class Scans:
    def __init__(self) -> None:
        self.skipped: set[str] = set()  # the analyst stopped their recognition
        self._seen: set[object] = set()  # looking for scans means opening every page

    def recognise(self, draft: Draft, data: Mapping[str, Any], job: Job[Any]) -> None:
        """Those of the files to read, or of the pages that report.yaml names."""
        pages: tuple[int, ...] = ()
        with suppress(ValidationError):
            pages = ReadingOptions.model_validate({"pages": data.get("pages", ())}).pages
        doing = job.doing
        for name in set(draft.chosen(data)) & set(draft.paged()) - self.skipped:
            if _state(draft, name, pages) in self._seen:
                continue
            path = draft.folder / name
            try:
                if pages or pages_to_recognise(path):
                    ocr(path, pages, progress=partial(_tell, job, name))
            except Stopped:
                self.skipped.add(name)
            except InputError:
                pass  # the reader meets the same fault, and says how to mend it
            self._seen.add(_state(draft, name, pages))
            job.skippable = False
            job.tell(doing)


def _state(draft: Draft, name: str, pages: tuple[int, ...]) -> object:
    contents = draft.contents()
    return name, contents.get(name), contents.get(name + TEXT_SUFFIX), pages


def _tell(job: Job[Any], name: str, step: str, done: int, total: int) -> None:
    job.skippable = True
    job.tell(f"{step} the scanned pages of {name}", done, total)
