"""What a row is about when its label says only "Emission rate", a unit, or nothing."""

import re

from stackfactors.domain.measurements import RESULT_KINDS
from stackfactors.readers.results.meaning.field_entries import is_field
from stackfactors.readers.results.meaning.labels import MAP_IT, Label, Labels
from stackfactors.readers.results.meaning.words import process_kind

NOTHING = Label("measure")
_MEASURE_WORD = re.compile(r"conc|emission|mass|rate|factor|loading", re.I)


def _is_of_a_pollutant(label: Label) -> bool:
    """ "Mass flow" in g/h is no gas flow, and "Loading" in mg/dscm is no feed."""
    is_misfit = label.name in ("flow", "feed") and label.unit.kind != process_kind(label.name)
    is_bare = not re.search(r"(?i)gas|air|exhaust", label.text) and not label.phrase.has("feed")
    return is_misfit and is_bare and label.unit.kind in RESULT_KINDS


class Parents:
    """The labels above a row that it may belong to."""

    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self.heading = NOTHING
        self._named = NOTHING  # the last pollutant, known or not, of a heading or a row
        self.previous = NOTHING

    def head(self, label: Label) -> None:
        # A heading's place is kept in the context, where the next heading can change it.
        self.heading = self._named = self.previous = label._replace(location="", doubt="")

    def remember(self, label: Label) -> None:
        if label.name == "solids" and not label.text:  # the rows of the feed go on
            return
        if is_field(label):  # no row below is a second unit of it
            label = label._replace(kind="aside")
        self.previous = label
        under_heading = self.heading.kind == "pollutant"
        may_be_result = label.unit.kind in RESULT_KINDS or not (label.unit.kind or under_heading)
        if label.kind == "content" and label.name:
            self._named = label._replace(kind="pollutant")
        elif label.kind in ("pollutant", "doubtful") or (
            label.kind in ("unknown", "ignored") and may_be_result
        ):
            self._named = label

    def complete(self, label: Label, unit: str) -> Label:
        """`unit` is the text of the row's unit cell."""
        if is_field(label) and self.heading.kind in ("pollutant", "process"):
            return label._replace(of=label.of or self.heading.name)
        if self.heading.kind == "pollutant" and _is_of_a_pollutant(label):
            label = label._replace(kind="measure", name="")
        if label.kind not in ("measure", "content") or label.name:
            return label
        is_sum = label.part.lower().startswith(("total", "sum")) and not self.previous.part
        if is_sum and self.heading.kind != "pollutant":  # of the rows above
            if label.phrase.has("group", "dioxins") and label.unit.kind in RESULT_KINDS:
                fault = ("the vocabulary has no such sum", MAP_IT)
                return label._replace(kind="doubtful", fault=fault)
            return label._replace(kind="aside", name="total")
        text, parent, above = label.text, self._parent(label), self.previous.unit
        if parent.kind in ("measure", "content") and not parent.name:
            return label
        if not (label.unit.kind or label.fault):
            if label.unit.level and not above.level:  # the row says only "@ 7% O2"
                label = label._replace(
                    unit=above._replace(diluent=label.unit.diluent, level=label.unit.level)
                )
            elif not (unit or label.phrase.besides("inlet", "outlet")):  # one label spans the rows
                label = label._replace(unit=above)
        if parent.name == "feed" and label.unit != above:  # a feed's Mg is no milligram
            label = self._labels.read(f"feed {text}", unit)
            if not label.unit.water and self.heading.name == "feed":
                label = label._replace(unit=label.unit._replace(water=self.heading.unit.water))
        expressed_as = label.unit.expressed_as or parent.unit.expressed_as
        is_content = label.kind == "content" and parent.kind in ("pollutant", "content")
        return label._replace(
            kind="content" if is_content else parent.kind,
            name=parent.name,
            unit=label.unit._replace(expressed_as=expressed_as),
            location=label.location or parent.location,
            text=parent.text if text in parent.text else f"{parent.text}, {text}",
            fault=parent.fault if parent.kind in ("unknown", "doubtful") else label.fault,
            doubt=parent.doubt,
            part=label.part or parent.part,
            named_by=parent.named_by or parent.text,
        )

    def _parent(self, label: Label) -> Label:
        previous, kind = self.previous, label.unit.kind
        is_feed = previous.name == self.heading.name == "feed"
        if is_feed and kind == "rate" and not label.phrase.has("emitted"):
            return previous
        if label.kind == "content" or _MEASURE_WORD.search(label.text):
            return self._named
        if previous.kind == "process":
            return previous if kind in ("", process_kind(previous.name)) else self._named
        # "lb/hr" after a row of limits or catches is the pollutant's again. An empty label is not.
        beside = previous.kind != "pollutant" and previous is not self.heading
        own_row = label.text or previous.unit.kind not in RESULT_KINDS
        return self._named if beside and own_row and kind in RESULT_KINDS else previous
