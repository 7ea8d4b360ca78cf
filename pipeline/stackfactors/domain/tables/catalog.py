"""The curated tables, by name."""

from stackfactors.domain.schema import CURATED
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
    vocabulary,
)

_MODULES = (
    records,
    factors,
    scan,
    regressions,
    findings,
    doubts,
    vocabulary,
    estimates,
    furnace,
    documents,
)
CURATED_TABLES = {
    table.name: table for module in _MODULES for table in module.TABLES if table.folder == CURATED
}
