"""The curated tables, indexed for estimates."""

from functools import cached_property
from operator import itemgetter
from typing import Any

from stackfactors.domain.category import category_of
from stackfactors.domain.inventory.constants import PHYSICAL, Constants
from stackfactors.domain.inventory.names import InventoryNames
from stackfactors.domain.schema import Frames, Row, rows_of


class Library:
    """Each table is read when an estimate first needs it, and once for a whole list of plants."""

    def __init__(self, curated: Frames) -> None:
        self._curated = curated
        self.names = InventoryNames(curated)
        self.constants = Constants([*PHYSICAL, *rows_of(curated["inventory_constants"])])
        self.category = category_of(curated)

    @cached_property
    def ours(self) -> dict[tuple[str, str, str], Row]:
        """The workspace's own factors by furnace, pollutant and control."""
        rows = rows_of(self._curated["factors"])
        name = self.names.pollutants.resolve
        return {(row["furnace"], name(row["pollutant"]), row["control"]): row for row in rows}

    @cached_property
    def our_pollutants(self) -> list[str]:
        return sorted({pollutant for _, pollutant, _ in self.ours}, key=str.casefold)

    def pollutants_of(self, furnace: str) -> set[str]:
        return self._pollutants_by_furnace.get(furnace, set())

    @cached_property
    def _pollutants_by_furnace(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for furnace, pollutant, _ in self.ours:
            found.setdefault(furnace, set()).add(pollutant)
        return found

    @cached_property
    def matched_pairs(self) -> dict[str, list[Row]]:
        """Measured efficiencies by pollutant, a row for each furnace and train."""
        pairs = self._grouped("efficiencies", "pollutant")
        return {self.names.pollutants.resolve(name): rows for name, rows in pairs.items()}

    @cached_property
    def sizes(self) -> dict[tuple[str, float], list[Row]]:
        """Size tests by furnace and cut."""
        return self._grouped("size_factors", "furnace", "cut_um")

    @cached_property
    def metal_bases(self) -> dict[tuple[str, str, str, str], list[Row]]:
        return self._grouped("metal_bases", "furnace", "pollutant", "control", "basis")

    @cached_property
    def published(self) -> dict[tuple[str, str], list[Row]]:
        """Published factors by method and combustor."""
        return self._grouped("inventory_factors", "method", "combustor")

    @cached_property
    def efficiencies(self) -> dict[tuple[str, str], list[Row]]:
        """Published efficiencies by method and pollutant, a row for each device."""
        return self._grouped("inventory_efficiencies", "method", "pollutant")

    def _grouped(self, table: str, *columns: str) -> dict[Any, list[Row]]:
        key = itemgetter(*columns)
        groups: dict[Any, list[Row]] = {}
        for row in rows_of(self._curated[table]):
            groups.setdefault(key(row), []).append(row)
        return groups
