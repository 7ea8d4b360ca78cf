"""The vocabulary, widened by the names that only estimates use."""

import math
import re
from collections.abc import Iterable

from stackfactors.domain.category import category_of
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.vocabulary import UNCONTROLLED, Names, UnknownName, fold

AP42_FURNACE = "multiple hearth"  # the only one that the NPI manual takes sludge factors from


class InventoryNames:
    def __init__(self, frames: Frames) -> None:
        extra = rows_of(frames["inventory_names"])

        def of(kind: str) -> list[Row]:
            return [row for row in extra if row["kind"] == kind]

        self.pollutants = _merged("pollutant", rows_of(frames["pollutants"]), of("substance"))
        self.devices = _merged("device", rows_of(frames["devices"]), of("device"))
        self.furnaces = Names(category_of(frames).process, rows_of(frames["furnaces"]))
        self.combustors = Names("refuse combustor", of("combustor"))
        self.wastes = Names("waste", of("waste"))
        self.categories = {r["name"]: r["category"] for r in of("substance") if r["category"]}

    def control(self, text: str) -> str:
        if fold(text).casefold() in (UNCONTROLLED, "none"):
            return UNCONTROLLED
        parts = re.split(r"[/+,]", text)
        return "/".join(choose(self.devices, part.strip(), UNCONTROLLED) for part in parts)

    def molecular_weight(self, pollutant: str) -> float | None:
        weight = self.pollutants.rows[pollutant]["molecular_weight"]
        return None if math.isnan(weight) else float(weight)

    def group(self, pollutant: str) -> str:
        """Empty for the sums and compounds that only the inventory lists."""
        return str(self.pollutants.rows[pollutant].get("group", ""))


def choose(names: Names, text: str, *others: str) -> str:
    """Like `Names.resolve`, but with every choice, and no advice to edit the vocabulary."""
    if names.matches(text):
        return names.resolve(text)
    choices = "; ".join([*others, *names.rows])
    raise UnknownName(f'unknown {names.noun} "{text}"', f"Choose from: {choices}.")


def _merged(noun: str, listed: Iterable[Row], extra: Iterable[Row]) -> Names:
    """Where both have one thing under two names, the inventory's name holds."""
    vocabulary = Names(noun, listed)
    rows = dict(vocabulary.rows)
    for row in extra:
        known = row
        if same := vocabulary.find(row["name"]):
            known = rows[same] if same == row["name"] else rows.pop(same)
        synonyms = ";".join((known["name"], known["synonyms"], row["synonyms"]))
        rows[row["name"]] = known | {"name": row["name"], "synonyms": synonyms}
        if not math.isnan(row["molecular_weight"]):
            rows[row["name"]]["molecular_weight"] = row["molecular_weight"]
    return Names(noun, rows.values())
