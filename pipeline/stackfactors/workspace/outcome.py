"""What a run changed, in the few sentences that close it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from stackfactors.domain.notebook import Text
from stackfactors.domain.wording import plural
from stackfactors.workspace import digests
from stackfactors.workspace.layout import TO_OPEN
from stackfactors.workspace.provenance import FILE
from stackfactors.workspace.status import plain_rows


@dataclass(frozen=True)
class Ran:
    stages: list[str]  # those that had to run
    changed: list[str]  # the files of curated/ that are new, different or gone
    summary: list[str]
    notices: list[str]  # what needs the user's attention

    def __str__(self) -> str:
        return "\n".join(self.summary)

    def _repr_html_(self) -> str:
        return Text("\n".join([*self.notices, *self.summary]))._repr_html_()


def outcome(old: Path, new: Path, stages: list[str], notices: list[str]) -> Ran:
    names = {path.name for folder in (old, new) for path in folder.glob("[!.]*")} - {FILE}
    changed = sorted(n for n in names if digests.of_path(old / n) != digests.of_path(new / n))
    if not changed:
        summary = ["The tables in curated/ are current, and none of them changed."]
    elif not (old / "factors.csv").is_file():
        factors = plural(len(plain_rows(new, "factors")), "factor")
        summary = [f"Made the tables in curated/, with {factors}."]
    else:
        summary = [
            f"{plural(len(changed), 'file')} changed in curated/.",
            *_reports(old, new),
            _factors(old, new),
            *_warnings(old, new),
            "`stackfactors diff` shows each change since the last commit, with its cause.",
        ]
    summary.append(f"Open {' or '.join(TO_OPEN)} to see the factors.")
    return Ran(stages, changed, summary, notices)


def _reports(old: Path, new: Path) -> Iterator[str]:
    before, after = (
        {row.get("reference"): row for row in plain_rows(folder, "references")}
        for folder in (old, new)
    )
    if not before:
        return
    added = [row for name, row in after.items() if name not in before]
    if len(added) > 5:
        rejected = sum(row["status"] == "rejected" for row in added)
        yield f"{len(added):,} reports are new, and {rejected:,} of them were rejected."
    else:
        for row in added:
            fate = f"is rated {row['rating']}" if row["rating"] else "is accepted"
            fate = f"was rejected ({row['reason']})" if row["status"] == "rejected" else fate
            yield f"Report {row['reference']} is new, and {fate}."
    if gone := [str(name) for name in before if name not in after]:
        yield f"No longer there: {plural(len(gone), 'report')} ({', '.join(gone[:5])})."


def _factors(old: Path, new: Path) -> str:
    before, after = (
        {
            tuple(map(row.get, ("pollutant", "furnace", "control"))): row.get("kg_per_Mg")
            for row in plain_rows(folder, "factors")
        }
        for folder in (old, new)
    )
    counts = Counter(
        "added" if key not in before else "removed" if key not in after else "changed in value"
        for key in before.keys() | after.keys()
        if before.get(key) != after.get(key)
    )
    said = ", ".join(f"{count:,} {what}" for what, count in sorted(counts.items()))
    return f"Factors: {said}." if said else "No factor changed in value."


def _warnings(old: Path, new: Path) -> Iterator[str]:
    before, after = (
        {
            (row.get("check"), row.get("message"))
            for row in plain_rows(folder, "findings")
            if row.get("severity") == "warning"
        }
        for folder in (old, new)
    )
    if fresh := after - before:
        yield f"curated/findings.csv has {plural(len(fresh), 'new warning')}."
