"""Adding rows to a list of names, where the user may have added the same things already."""

from collections.abc import Collection
from typing import TypeVar

from stackfactors.domain.vocabulary import fold

Row = dict[str, str]
Key = TypeVar("Key")


def without_clashes(
    added: dict[Key, Row], own: list[Row], shipped: Collection[str], said: list[str]
) -> dict[Key, Row]:
    """The rows still to add. Every spelling in `own` keeps its meaning, as reports rest on it.

    A row of the user's that is one of ours under another name gains our spellings, in place.
    """
    kept = {}
    for key, row in added.items():
        name = row.get("name", "")
        meant = {_folded(text): mine["name"] for mine in own for text in _spellings(mine)}
        twin = next((m for m in own if m["name"] not in shipped and _is_twin(m, row)), None)
        taken = [text for text in _spellings(row) if _folded(text) in meant]
        if twin:
            gained = [text for text in (name, *_synonyms(row)) if text not in taken]
            twin["synonyms"] = ";".join([*_synonyms(twin), *gained])
            said.append(f"kept your {twin['name']} in place of our {name}, and added our names")
        elif clash := next((text for text in taken if text not in _synonyms(row)), None):
            said.append(f'left out {name}, as "{clash}" means {meant[_folded(clash)]} in your list')
        else:
            said += [f'kept "{text}" as your name for {meant[_folded(text)]}' for text in taken]
            free = [text for text in _synonyms(row) if text not in taken]
            kept[key] = row | {"synonyms": ";".join(free)}
    return kept


def _is_twin(mine: Row, ours: Row) -> bool:
    """A synonym of the user's is too loose a sign: their "total PM10" may go by "PM10"."""
    known = {_folded(text) for text in _spellings(ours)}
    return any(_folded(mine.get(column, "")) in known for column in ("name", "cas"))


def _spellings(row: Row) -> list[str]:
    return [t for t in (row.get("name", ""), row.get("cas", ""), *_synonyms(row)) if fold(t)]


def _synonyms(row: Row) -> list[str]:
    return [text.strip() for text in row.get("synonyms", "").split(";") if text.strip()]


def _folded(text: str) -> str:
    return fold(text).casefold()
