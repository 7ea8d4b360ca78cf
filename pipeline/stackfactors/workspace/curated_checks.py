"""The expectations of the finished tables."""

from dataclasses import replace

from stackfactors.domain.schema import Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.parts import worded
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.status import warn_if_stale
from stackfactors.workspace.validation import PLACE, Suites, checks_for, train_check

_WITH_TRAINS = ("factors", "records", "published")


def curated_suites(workspace: Workspace) -> Suites:
    """One for each table that this workspace has. A missing table is refused."""
    category = workspace.params.category
    warn_if_stale(workspace.root)
    own = [table for table in CURATED_TABLES.values() if workspace.has(table)]
    tables = [worded(table, category) for table in own]
    frames = {
        table.name: workspace.read(table).set_axis(shown.names, axis="columns")
        for table, shown in zip(own, tables, strict=True)
    }
    suites = {}
    for table in tables:
        frame, checks = frames[table.name], checks_for(_linked_within(table, tables), frames)
        if table.name in _WITH_TRAINS and len(frame):
            checks.append(train_check(frame, frames["devices"]))
        lines = [f"{table.path}, row {row}" for row in range(2, len(frame) + 2)]
        suites[table.name] = (frame.assign(**{PLACE: lines}), checks)
    return suites


def _linked_within(table: Table, tables: list[Table]) -> Table:
    """A link to a draft was checked while the draft was there."""
    names = {other.name for other in tables}
    return replace(table, links=tuple(link for link in table.links if link.table in names))
