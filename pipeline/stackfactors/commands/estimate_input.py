"""What several commands need: a workspace's tables, and the place of a bad input."""

from collections.abc import Iterable
from pathlib import Path

from stackfactors.domain.errors import Problem, refuse
from stackfactors.domain.schema import Frames
from stackfactors.domain.tables.parts import NEEDS
from stackfactors.estimates.rejected import Rejected
from stackfactors.readers.formats.yaml_file import Document
from stackfactors.workspace.folder import Workspace


def built_tables(folder: Path, needed: Iterable[str]) -> Frames:
    curated = Workspace(folder).curated
    if missing := [name for name in needed if name not in curated]:
        if "factors" in curated and missing[0] in NEEDS:
            cause = f"this needs raw/{NEEDS[missing[0]][0]}, and the workspace was run without it"
            remedy = "Use a workspace with the shipped data, from `stackfactors init DIR`."
            raise refuse("", "", cause, remedy)
        cause = f"this needs a workspace's tables, and there is no {missing[0]}.csv here"
        remedy = "Make a workspace with `stackfactors init DIR`, and run `stackfactors run` in it."
        raise refuse(curated.folder, "", cause, remedy)
    return curated


def located(error: Rejected, document: Document) -> Problem:
    return Problem(document.name, document.place(*error.keys), error.cause, error.remedy)
