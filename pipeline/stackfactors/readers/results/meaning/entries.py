"""One printed number with all that its row, its column and its headings say about it."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from stackfactors.domain.measurements import Scope, Value
from stackfactors.domain.questions import Offer, means
from stackfactors.readers.results.ledger import Row, Seen
from stackfactors.readers.results.meaning.context import Context
from stackfactors.readers.results.meaning.labels import Label


@dataclass(slots=True, eq=False)
class Entry:
    seen: Seen
    text: str  # with its qualifier, if that stands in another cell
    label: Label
    named: Row  # the cells of its label; at least one, though it may be empty
    unit_cell: Seen | None
    context: Context
    run: str
    scope: Scope
    series: Hashable
    governed: tuple[str, ...]
    in_row: bool = False
    limit: tuple[str, str] = ("", "")  # a detection limit, and its unit if it has one of its own
    repeats: Row = field(default_factory=list)  # a long table prints a feed again in each row
    is_fact: bool = False
    void: str = ""  # the words that set it aside
    value: Value | None = None

    def reworded(self, offer: str, more: str) -> Offer:
        """The answer that adds some words to its label."""
        seen = next((s for s in (*self.named, self.unit_cell) if s and s.text), self.seen)
        is_own = not self.label.named_by and seen is not self.unit_cell
        where = {} if is_own else {"file": self.scope.file.rpartition("/")[2], "at": seen.place}
        return means(offer, seen.cell.text, f"{seen.says} {more}", **where)
