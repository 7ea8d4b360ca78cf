"""Whether the tables follow from today's raw/ and params.yaml, and if not, why."""

import csv
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from stackfactors.domain.errors import InputError, StaleWarning
from stackfactors.domain.params import Params
from stackfactors.workspace import code, digests
from stackfactors.workspace.inputs import Inputs
from stackfactors.workspace.layout import CURATED, PARAMS, PROVENANCE, TO_OPEN
from stackfactors.workspace.provenance import FILE, Provenance, params_digest, read_provenance
from stackfactors.workspace.receipts import receipt_path
from stackfactors.workspace.settings import read_params
from stackfactors.workspace.storage import read_json

RUN = "Run `stackfactors run`."
BuildState = Literal["current", "stale", "absent"]
_MOST_NAMED = 5


class Reason(NamedTuple):
    code: str
    message: str


def warn_if_stale(root: Path) -> None:
    """`root` is a workspace, or a bare copy of curated/, which can only be checked for damage."""
    curated = root / CURATED if (root / CURATED).is_dir() else root
    if not (curated / "factors.csv").is_file():
        return  # the reader refuses this, in its own words
    found = reasons(root) if (root / PARAMS).is_file() else damage(curated)
    warn_of(found, root)


def warn_of(found: list[Reason], root: Path) -> None:
    if found:
        where = "" if root.resolve() == Path.cwd().resolve() else f" in {root}"
        why = "; ".join(reason.message for reason in found)
        message = f"the tables{where} are out of date: {why}. {RUN}"
        warnings.warn(message, StaleWarning, stacklevel=4)


def reasons(root: Path) -> list[Reason]:
    curated = root / CURATED
    if not (curated / "factors.csv").is_file():
        return [Reason("not_run", f"there is no {CURATED}/factors.csv")]
    if not (sealed := read_provenance(curated)):
        cause = "is damaged" if (curated / FILE).exists() else "is missing"
        return [Reason("no_record", f"{PROVENANCE}, which says what they came from, {cause}")]
    digests.recall(root)
    found = [*damage(curated), *_inputs(root, sealed), *_params(root, sealed)]
    return found or list(_installed(root))


def damage(curated: Path) -> list[Reason]:
    sealed = read_provenance(curated)
    kept = sealed.tables if sealed else {}
    changed = [name for name, digest in kept.items() if digests.of_path(curated / name) != digest]
    why = "by hand, by a merge or by a run that did not finish"
    message = f"{_named(f'{CURATED}/{name}' for name in changed)} changed {why}"
    return [Reason("edited", message)] if changed else []


def _inputs(root: Path, sealed: Provenance) -> Iterator[Reason]:
    inputs = Inputs(root)
    if problems := list(inputs.problems()):
        yield from (Reason(problem.code, str(problem).rstrip(".")) for problem in problems)
        return
    then, now = sealed.inputs, inputs.digests()
    for word, names in (
        ("added", [name for name in now if name not in then]),
        ("changed", [name for name in now if then.get(name, now[name]) != now[name]]),
        ("removed", [name for name in then if name not in now]),
    ):
        if names:
            yield Reason(f"input_{word}", f"{_named(names)} {word} since the last run")


def _params(root: Path, sealed: Provenance) -> Iterator[Reason]:
    try:
        params = read_params(root)
    except InputError as error:
        yield Reason("params", str(error.problems[0]).rstrip("."))
        return
    if params_digest(params) != sealed.params:
        changes = "".join(f", {change}" for change in list(_changes(root, params))[:_MOST_NAMED])
        yield Reason("params", f"{PARAMS} has other values than they were made with{changes}")


def _changes(root: Path, params: Params) -> Iterator[str]:
    then = {row.get("key"): row.get("value") for row in plain_rows(root / CURATED, "parameters")}
    for row in params.settings():
        if then.get(row["key"], row["value"]) != row["value"]:
            yield f"{row['key']} is {row['value']} and was {then[row['key']]}"


def _installed(root: Path) -> Iterator[Reason]:
    """Only the machine that made the tables knows what they were made with."""
    receipt = read_json(root / receipt_path("publish"))
    made_here = _holds(root, receipt.get("reads"))
    if made_here and receipt.get("installed") != digests.of_value(code.installed(root)):
        yield Reason("installed", "stackfactors or a library has changed since the last run")


def build_state(root: Path) -> BuildState:
    """Whether the report and the workbook show the tables that are in curated/ now."""
    receipt = read_json(root / receipt_path("publish"))
    if _holds(root, receipt.get("reads")) and _holds(root, receipt.get("writes")):
        return "current"
    return "stale" if any((root / name).exists() for name in TO_OPEN) else "absent"


def _holds(root: Path, kept: dict[str, str] | None) -> bool:
    return kept is not None and all(digests.of_path(root / n) == d for n, d in kept.items())


def plain_rows(curated: Path, table: str) -> list[dict[str, str]]:
    """A table as text, without waiting for pandas. A damaged one has no rows."""
    try:
        with (curated / f"{table}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))
    except (OSError, ValueError, csv.Error):
        return []


def _named(names: Iterable[str]) -> str:
    """Such as "a and b were"."""
    listed = list(names)
    if len(listed) > _MOST_NAMED:
        listed[_MOST_NAMED - 1 :] = [f"{len(listed) - _MOST_NAMED + 1:,} more"]
    *first, last = listed or [""]
    return f"{', '.join(first)} and {last} were" if first else f"{last} was"
