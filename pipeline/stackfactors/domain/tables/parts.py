"""Which tables a workspace has, and in whose words.

A part is a name directly in raw/, without its suffix. A table that comes from one part exists only
in a workspace that has that part.
"""

from collections.abc import Collection
from dataclasses import replace

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.schema import Table
from stackfactors.domain.tables import (
    documents,
    doubts,
    estimates,
    factors,
    findings,
    furnace,
    records,
    regressions,
    scan,
)

SLUDGE_PARTS = ("ap42", "niessen", "npi", "refuse")
_FROM_ANY_OF: dict[tuple[str, ...], tuple[Table, ...]] = {
    ("ap42",): (
        *(scan.SCAN_TABLES, scan.SCAN_RECORDS, scan.SIZE_POINTS),
        *(records.PART_RATINGS, factors.SIZE_FACTORS),
    ),
    ("ap42", "doubts"): doubts.TABLES,
    ("ap42", "published"): (scan.PUBLISHED, scan.RECONCILIATION),
    ("niessen",): (
        *(regressions.RELATIONSHIPS, *regressions.TABLES),
        *(findings.findings_of("regress"), *furnace.TABLES),
    ),
    ("npi", "refuse"): estimates.TABLES,
    ("sources",): documents.TABLES,
}
NEEDS = {table.name: parts for parts, tables in _FROM_ANY_OF.items() for table in tables}
# What another category's files call these. In memory, a column keeps the first name.
GENERAL_COLUMNS = {"sludge_content_mg_per_kg": "feed_content_mg_per_kg"}


def belongs(table: Table, parts: Collection[str]) -> bool:
    return table.name not in NEEDS or any(part in parts for part in NEEDS[table.name])


def worded(table: Table, category: Category) -> Table:
    """The table as that category's files and descriptions have it."""
    if category.is_sludge:
        return table
    general = {factors.own_basis(SLUDGE): factors.own_basis(category)}
    columns = tuple(
        replace(
            column,
            name=GENERAL_COLUMNS.get(column.name, column.name),
            doc=column.doc.replace(SLUDGE.activity, category.activity),
            choices=tuple(general.get(choice, choice) for choice in column.choices),
        )
        for column in table.columns
    )
    return replace(
        table, doc=table.doc.replace(SLUDGE.activity, category.activity), columns=columns
    )
