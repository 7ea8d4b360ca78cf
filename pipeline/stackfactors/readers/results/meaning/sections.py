"""The headings inside a table's body. Each holds until the next of its rank."""

from stackfactors.readers.results.ledger import Row
from stackfactors.readers.results.meaning.context import Context, strange_words
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import Lines
from stackfactors.readers.results.meaning.parents import NOTHING, Parents

_NAMES = ("inlet", "outlet", "stack", "flue", "exhaust", "condition", "load")
_KEPT = ("location", "condition", "load", "stack", "flue", "date", "run")
_NO_RESULTS = ("limit", "threshold", "removal")


class Sections:
    """The ranks are a group such as Metals, then a pollutant, then a measure such as lb/hr."""

    def __init__(self, lines: Lines, title: Context) -> None:
        self.lines, self.number = lines, 0
        self.context = self._title = title
        self._group = title  # under the last heading that is no pollutant
        self._outer = title  # under the last heading that is more than a unit or a place
        name = title.pollutant
        self._titled = Label("pollutant", name, text=name) if name else NOTHING
        self.parents = Parents(lines.labels)
        self.parents.head(self._titled)

    def enter(self, cells: Row, label: Label) -> None:
        here, phrase = self.context, label.phrase
        named = {name for name in phrase.values("pollutant") if "|" not in name}
        label, is_group = _ranked(label, named)
        is_measure = label.kind == "measure" and not is_group
        if is_measure:
            base = self._outer if phrase.besides(*_NAMES) else here
        else:
            base = self._group if label.kind == "pollutant" else self._title
            self.parents.head(self._titled if is_group and not named else label)
        base = base.told({field: getattr(here, field) for field in _KEPT})
        base = base._replace(after_content=here.matter == "content" or here.after_content)
        self.context = self.lines.line(cells, base, is_title=False)
        if not is_measure:
            self._outer = self.context
        if self.parents.heading.kind != "pollutant" or is_group:
            self._group = self.context
        self.number += 1


def _ranked(label: Label, named: set[str]) -> tuple[Label, bool]:
    """A heading may have more words than a label. True if it heads a group."""
    phrase = label.phrase
    is_group = phrase.has("metals", "gases", "group", "dioxins")
    if label.kind not in ("unknown", "aside") or strange_words(phrase):
        return label, is_group
    if not named:
        is_aside = phrase.has(*_NO_RESULTS, "quality", "statistic", "catch")
        return label, label.kind == "unknown" or not is_aside
    if len(named) == 1 and not is_group and not phrase.has(*_NO_RESULTS, "feed"):
        label = Label("pollutant", min(named), phrase.unit._replace(kind=""), text=label.text)
    return label, False
