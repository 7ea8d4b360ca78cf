"""Turning the cells of one train into values, and keeping account of each."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from stackfactors.domain.answers import IGNORE, SETTLED, plain, same_file
from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import RESULT, Number, Remarks, Scope, Unit, Unreadable, Value
from stackfactors.domain.quantities.field_units import field_unit
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.domain.questions import Account, Offer, Question, Role, accept, correct
from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.ert.filing import Train, method_code
from stackfactors.readers.results.values.ranges import check_range


@dataclass
class Desk:
    """What all the trains of a filing share."""

    file: str
    options: ReadingOptions
    out: Remarks
    answered: set[object] = field(default_factory=set)  # gains the answers that were needed
    roles: dict[str, Account] = field(default_factory=dict)  # by place

    def __post_init__(self) -> None:
        options = self.options
        said = {**options.labels, **dict.fromkeys(options.ignore, IGNORE)}
        for answer in options.answers:
            if answer.means.lower() not in SETTLED and same_file(answer.file, self.file):
                said[answer.words] = answer.means
        self._said = {plain(words): meaning for words, meaning in said.items() if words}

    def meaning(self, words: str) -> str:
        """What report.yaml says that they mean, or ""."""
        if meaning := self._said.get(plain(words), ""):
            self.answered |= {a for a in self.options.answers if plain(a.words) == plain(words)}
        return meaning

    def note(self, cell: Cell, role: Role, rule: str) -> None:
        self.roles[cell.place] = Account(self.file, cell.place, cell.text, role, rule)

    def refuse(self, cell: Cell, cause: str, remedy: str) -> None:
        self.out.refuse(self.file, cell.place, cause, remedy)

    def number(self, cell: Cell | None, text: str = "") -> Number | None:
        try:
            return parse_number(text or cell.text) if cell else None
        except Unreadable as error:
            assert cell
            self.refuse(cell, error.cause, "Correct it under `corrections:` in report.yaml.")
            return None

    def amount(self, cell: Cell | None) -> float | None:
        number = self.number(cell)
        if cell and number:
            self.note(cell, "value", "ERT field data")
        return number.value if number and not number.qualifier else None

    def stop(self, code: str, cell: Cell, cause: str, remedy: str, offers: Sequence[Offer]) -> None:
        """A question without whose answer nothing can be read."""
        self.refuse(cell, cause, remedy)
        self.note(cell, "unknown", code)
        self.out.ask(
            Question(code, self.file, cell.place, cell.text, cause, tuple(offers), stops=True)
        )


@dataclass
class Taker:
    desk: Desk
    train: Train
    location: str
    standard_K: float = 0.0  # where the filing states its standard temperature
    fraction: str = ""  # of the metal that is being read
    values: list[Value] = field(default_factory=list)
    _asked: list[tuple[str, Cell, str, str, tuple[Offer, ...]]] = field(default_factory=list)

    def add(
        self,
        quantity: str,
        cell: Cell,
        unit: Unit | str,
        number: Number,
        pollutant: str = "",
    ) -> None:
        train = self.train
        if isinstance(unit, str):
            unit = field_unit(unit) if unit else Unit()
        if unit.state == "standard" and not unit.reference_K:
            unit = unit._replace(reference_K=self.standard_K)
        scope = Scope(self.desk.file, f"{train.stack}, {train.method}", 0, 0)
        shown = cell.text if cell.text.startswith(number.qualifier) else f"<{cell.text}"
        value = Value(
            quantity, pollutant, unit, train.run, self.location, "", shown, cell.place, scope,
            series=(scope, quantity, pollutant, self.fraction, unit.meaning), number=number,
            cell=cell, method=method_code(train.method), stack=train.stack,
            fraction=self.fraction if pollutant else "",
        )  # fmt: skip
        for first in self.values if quantity == RESULT else ():
            is_copy = first.place.split()[0] != cell.place.split()[0]  # in another of ERT's tables
            if is_copy and first.series == value.series and first.unit.measure == unit.measure:
                self.twins(f"{pollutant} result of {train}", first.cell, cell)
                return
        try:
            check_range(value)
        except Unreadable as error:
            self.desk.refuse(cell, error.cause, error.remedy)
            self.desk.out.refused.add(quantity)
        else:
            self.values.append(value)
            self.desk.note(cell, "value", f"ERT {quantity}")

    def typed(
        self,
        quantity: str,
        cell: Cell | None,
        unit: Unit | str,
        pollutant: str = "",
        zero: bool = False,
    ) -> None:
        """A number that the tester typed, which ERT uses as it stands.

        ERT fills an empty box with 0, so that is taken only where `zero` is a true reading.
        """
        number = self.desk.number(cell)
        if cell and number and (number.value or zero):
            self.add(quantity, cell, unit, number._replace(step=0.0), pollutant)

    def summed(self, quantity: str, place: str, unit: str, amount: float) -> None:
        """A total or a mean of several cells."""
        self.add(quantity, Cell(f"{amount:.6g}", place), unit, Number(amount))
        self.desk.roles.pop(place, None)
        if self.values and self.values[-1].place == place:
            self.values[-1].cell = None

    def ask(self, code: str, cell: Cell, words: str, message: str, *offers: Offer) -> None:
        """A doubt about this train. An answer repeats the `words`."""
        usual = accept(words), correct(self.desk.file, cell)
        self._asked.append((code, cell, words, message, offers or usual))

    def twins(self, name: str, typed: Cell | None, copy: Cell | None) -> None:
        """ERT copies what was typed into its summary tables, so the two must be the same."""
        a, b = self.desk.number(typed), self.desk.number(copy)
        if typed and copy and a and b and a.value and b.value:
            self.desk.note(copy, "harmless", f"ERT's copy of the {name}")
            if not a._replace(qualifier="").agrees(b._replace(qualifier="")):
                words = f"{name}: {typed.text} and {copy.text}"
                message = f"the {name} is {typed.text} here, but {copy.text} in {copy.place}"
                self.ask("two_values", typed, words, message)

    def finish(self) -> list[Value]:
        keys = tuple(value.key for value in self.values if value.pollutant)
        for code, cell, words, message, offers in self._asked:
            question = Question(code, self.desk.file, cell.place, words, message, offers, keys)
            self.desk.out.ask(question)
        return self.values
