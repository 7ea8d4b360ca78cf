"""The warnings and notes of a list of plants, each said once."""

import pandas as pd

_NAMED = 3


def merged(notes: pd.DataFrame) -> pd.DataFrame:
    """A row for each message, with all of its plants."""
    plants = _plants(notes)
    rows = [("; ".join(names), *said) for said, names in plants.items()]
    return pd.DataFrame(rows, columns=["plant", "kind", "message"])


def sentences(notes: pd.DataFrame, several: bool) -> list[tuple[str, str]]:
    """Each kind and message. Among `several` plants, it starts with those that it is about."""
    return [
        (kind, f"{_some(names)}: {message}" if several and any(names) else message)
        for (kind, message), names in _plants(notes).items()
    ]


def _plants(notes: pd.DataFrame) -> dict[tuple[str, str], list[str]]:
    plants: dict[tuple[str, str], list[str]] = {}
    for plant, kind, message in notes.itertuples(index=False):
        plants.setdefault((kind, message), []).append(plant)
    return plants


def _some(names: list[str]) -> str:
    if len(names) <= _NAMED + 1:
        return ", ".join(names)
    return f"{', '.join(names[:_NAMED])} and {len(names) - _NAMED:,} more plants"
