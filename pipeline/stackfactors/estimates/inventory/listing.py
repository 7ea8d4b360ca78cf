"""The estimates of one plant or many, gathered into a table of lines and a table of notes."""

import pandas as pd

from stackfactors.domain.inventory.plants import LIST_ROW, label
from stackfactors.domain.schema import Row
from stackfactors.estimates.inventory.estimate import Estimate

_BATCH = 10_000  # rows: as dictionaries they take several times the memory of a frame


class Listing:
    def __init__(self) -> None:
        self._parts: list[pd.DataFrame] = []
        self._rows: list[Row] = []
        self._notes: list[tuple[str, str, str]] = []
        self._added: dict[str, str] = {}  # the column that each of the list's own becomes

    def add(self, result: Estimate, row: str, own: dict[str, str]) -> None:
        """`row` is the plant's place in its list, if its name alone does not tell it."""
        taken = {*result.rows[0], LIST_ROW} if result.rows else set()
        for heading in own:
            self._added.setdefault(heading, f"your {heading}" if heading in taken else heading)
        added = {self._added[heading]: text for heading, text in own.items()}
        self._rows += [line | ({LIST_ROW: row} if row else {}) | added for line in result.rows]
        self._notes += [
            (label(result.plant, row), kind, message)
            for kind, messages in (("warning", result.warnings), ("note", result.notes))
            for message in messages
        ]
        if len(self._rows) >= _BATCH:
            self._parts.append(pd.DataFrame(self._rows))
            self._rows = []

    def frames(self) -> tuple[pd.DataFrame, pd.DataFrame]:
        table = pd.concat([*self._parts, pd.DataFrame(self._rows)], ignore_index=True)
        for name in (LIST_ROW, *self._added.values()):
            if name in table:
                table[name] = table[name].fillna("")
        notes = list(self._notes)
        if self._added:
            kept = f"These columns are copied and change no number: {'; '.join(self._added)}."
            notes.append(("", "note", kept))
        return table, pd.DataFrame(notes, columns=["plant", "kind", "message"])
