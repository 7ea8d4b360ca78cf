"""What the factors would be with a draft, by the pipeline's own stage and without writing."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd

from stackfactors.domain.schema import Row, Table, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, Key
from stackfactors.domain.tables.factors import FACTORS, LINEAGE
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.vocabulary import fold
from stackfactors.methods.rating.records import new_records
from stackfactors.review.diff.sections import percent
from stackfactors.sources.report_folder import ReportReading
from stackfactors.sources.report_verdict import judge
from stackfactors.stages import derive
from stackfactors.workspace.folder import Workspace


class Test(NamedTuple):
    record: Row
    used: bool
    reason: str  # why it is left out, is moved, or has another weight


@dataclass
class Effect:
    """A factor that the report bears on. `before` or `after` is empty where there is none."""

    key: Key
    before: Row
    after: Row
    new: list[Test]
    others: list[Test]
    warnings: list[str]  # those about the new tests that only the other tests can show

    @property
    def change(self) -> str:
        if not (self.before and self.after and self.before["kg_per_Mg"]):
            return ""
        share = self.after["kg_per_Mg"] / self.before["kg_per_Mg"] - 1
        # curated/ holds six digits, so a factor that stays may differ in the seventh.
        return percent(share) if abs(share) > 1e-5 else "no change"


class _InMemory(Workspace):
    def __init__(self, real: Workspace, frames: Mapping[Table, pd.DataFrame]) -> None:
        super().__init__(real.root)
        self.frames = dict(frames)

    def read(self, table: Table) -> pd.DataFrame:
        return self.frames[table] if table in self.frames else super().read(table)

    def write(
        self, frames: Mapping[Table, pd.DataFrame], files: Mapping[str, str | bytes] | None = None
    ) -> None:
        self.frames |= frames


def effects(report: ReportReading, workspace: Workspace) -> list[Effect]:
    """The report takes the place of any earlier version of itself in curated/."""
    name, curated = report.evidence["reference"], workspace.stored
    reference, tests = judge(report, workspace.params)
    references, records = (
        [row for row in rows_of(curated[table.name]) if row["reference"] != name]
        for table in (REFERENCES, RECORDS)
    )
    plants = {fold(row["facility"]).casefold(): row["facility"] for row in references}
    reference["facility"] = plants.get(
        fold(reference["facility"]).casefold(), reference["facility"]
    )
    records += new_records(tests, reference, evidence=reference)  # it holds the evidence too
    trial = _InMemory(
        workspace,
        {
            REFERENCES: REFERENCES.frame([*references, reference]),
            RECORDS: RECORDS.frame(records),
            RUNS: RUNS.frame(),  # no factor rests on them
            # These give only cautions, and a fresh clone has none, since they are not in curated/.
            **{table: table.frame() for table in derive.EARLIER},
        },
    )
    found = [finding for finding in derive.run(trial) if finding.severity == "warning"]

    before, after = _by_key(curated[FACTORS.name]), _by_key(trial.frames[FACTORS])
    old = _tests(curated[LINEAGE.name], curated[RECORDS.name])
    new = _tests(trial.frames[LINEAGE], trial.frames[RECORDS])
    touched = {
        key
        for side in (old, new)
        for key, members in side.items()
        if any(test.record["reference"] == name for test in members)
    }

    def effect(key: Key) -> Effect:
        own = [test for test in new.get(key, ()) if test.record["reference"] == name]
        others = [test for test in new.get(key, ()) if test.record["reference"] != name]
        ids = {test.record["record_id"] for test in own}
        said = (f.message.removeprefix(f"{', '.join(key)}: ") for f in found if f.record_id in ids)
        warnings = list(dict.fromkeys(said))
        return Effect(key, before.get(key, {}), after.get(key, {}), own, others, warnings)

    return list(map(effect, sorted(touched)))


def _key(row: Row) -> Key:
    pollutant, furnace, control = (row[column] for column in FACTOR_KEY)
    return pollutant, furnace, control


def _by_key(factors: pd.DataFrame) -> dict[Key, Row]:
    return {_key(row): row for row in rows_of(factors)}


def _tests(lineage: pd.DataFrame, records: pd.DataFrame) -> dict[Key, list[Test]]:
    by_id = {row["record_id"]: row for row in rows_of(records)}
    tests: dict[Key, list[Test]] = {}
    for link in rows_of(lineage):
        test = Test(by_id[link["record_id"]], link["used"], link["reason"])
        tests.setdefault(_key(link), []).append(test)
    return tests
