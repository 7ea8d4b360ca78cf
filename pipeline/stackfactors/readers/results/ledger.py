"""The role of every cell of one file, and the questions about them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Cell
from stackfactors.domain.errors import Problem
from stackfactors.domain.measurements import Remarks, Value
from stackfactors.domain.quantities.numbers import is_blank
from stackfactors.domain.questions import (
    QUESTION,
    Account,
    Key,
    Offer,
    Question,
    Role,
    Word,
    means,
)
from stackfactors.readers.results.taught import Taught

NOT_UNDERSTOOD = "is not understood, and the values are read without it"
# A cell that several rules speak for keeps the last of these.
_RANKS = {
    role: rank
    for rank, role in enumerate(
        ("harmless", "heading", "unit", "label", "applied", "value", "ignored", "unknown")
    )
}


@dataclass(slots=True, eq=False)
class Seen:
    """A cell as it is read."""

    cell: Cell
    place: str
    text: str  # corrected, and without its footnote marks
    marks: tuple[str, ...] = ()
    means: str = ""  # the analyst's words for it
    ignored: bool = False

    @property
    def says(self) -> str:
        return self.means or self.text


Row = list[Seen]


class _Asked(NamedTuple):
    question: Question
    problem: Problem | None
    always: bool


@dataclass
class Part:
    """What is said about one table. Most of it matters only if the table gives values."""

    cells: list[Seen] = field(default_factory=list)
    asked: list[_Asked] = field(default_factory=list)
    remarks: Remarks = field(default_factory=Remarks)
    skipped: dict[str, str] = field(default_factory=dict)
    has_results: bool = False  # even if they were refused


def quoted(text: str, longest: int = 160) -> str:
    return f'"{text}"' if len(text) <= longest else f'"{text[:longest]}…"'


def joined(cells: Iterable[Seen]) -> str:
    """A title or note that commas may have spread over several cells."""
    return ", ".join(dict.fromkeys(seen.text for seen in cells if seen.text)).replace(":,", ":")


def harmless_or_meant(words: str) -> tuple[Offer, ...]:
    return means("It changes no value", words, "harmless"), means("It means", words)


def left_out(words: str) -> Offer:
    return means("Leave it out", words, IGNORE)


class Ledger:
    def __init__(self, file: str, taught: Taught) -> None:
        self.file, self.taught = file, taught
        self.part = Part()
        self._printed: dict[str, Cell] = {}
        self._roles: dict[str, tuple[Role, str, tuple[Word, ...]]] = {}

    def enter(self, cell: Cell) -> None:
        self._printed[cell.place] = cell

    def role(self, seen: Seen) -> str:
        return self._roles.get(seen.place, ("",))[0]

    def detail(self, seen: Seen, words: Sequence[Word]) -> None:
        if had := self._roles.get(seen.place):
            self._roles[seen.place] = (*had[:2], tuple(words))

    def withdraw(self, cells: Sequence[Seen]) -> None:
        """Take back the question about the words of a label that is not used after all."""
        places = {seen.place for seen in cells}
        self.part.asked = [a for a in self.part.asked if a.always or a.question.place not in places]

    def give(
        self,
        cells: Iterable[Seen],
        role: Role,
        rule: str,
        words: Sequence[Word] = (),
        force: bool = False,
        lower: bool = False,
    ) -> None:
        for seen in cells:
            had = self._roles.get(seen.place)
            if seen.place in self._printed and (
                not had or lower or _RANKS[role] + force > _RANKS[had[0]]
            ):
                self._roles[seen.place] = (role, "answer" if seen.means else rule, tuple(words))

    def skip(self, cells: Sequence[Seen], name: str, rule: str, role: Role = "harmless") -> None:
        """Numbers that no factor needs. A note lists them."""
        self.give(cells, role, rule)
        self.part.skipped.setdefault(name or cells[0].place, cells[0].place)

    def ask(
        self,
        cells: Sequence[Seen],
        code: str,
        message: str,
        words: str,
        offers: Sequence[Offer] = (),
        *,
        values: Iterable[Value] = (),
        always: bool = False,
        remedy: str = "",
    ) -> bool:
        """False if it has been answered. With a `remedy`, it is an error until it is.

        It bears on `values`, or else on those that its cells govern, or else on its table's.
        `always` is for numbers that are left out: it bears on none, and is asked even if the
        table gives none.
        """
        cells = [seen for seen in cells if seen.cell.text] or cells
        place = cells[0].place
        if not remedy and self.taught.settles(words, self.file, place):
            self.give(cells, "ignored" if always else "harmless", "answer")
            return False
        if code.startswith("unknown"):
            self.give(cells, "unknown", code.replace("_", " "))
        question = Question(
            code,
            self.file,
            place,
            words,
            message,
            tuple(offers or harmless_or_meant(words)),
            tuple(value.key for value in values),
            tuple(seen.place for seen in cells[1:]),
            stops=bool(remedy),
        )
        problem = Problem(self.file, place, message, remedy, QUESTION) if remedy else None
        self.part.asked.append(_Asked(question, problem, always))
        return True

    def refuse(self, seen: Seen, cause: str, remedy: str) -> None:
        self.part.remarks.refuse(self.file, seen.place, cause, remedy)

    def warn(self, seen: Seen, check: str, message: str) -> None:
        self.part.remarks.doubt(check, f"{self.file}, {seen.place}", message)

    def close(self, values: Sequence[Value], out: Remarks, wanted: bool) -> bool:
        """End a table. True if it is used, which a `wanted` one is even without values."""
        part = self.part
        if not (values or part.has_results or wanted):
            for seen in part.cells:
                if self.role(seen) != "ignored" and seen.place in self._printed:
                    self._roles[seen.place] = ("harmless", "table without values", ())
            out.questions += [a.question for a in part.asked if a.always and not a.problem]
            out.unfit |= part.remarks.unfit
            return False
        self._ask_about_the_rest(part.cells)
        if part.skipped:
            source = f"{self.file}, {next(iter(part.skipped.values()))}"
            names = "; ".join(part.skipped)
            out.doubt("not_read", source, f"not needed, and not read: {names}", "note")
        governs: dict[str, list[Key]] = defaultdict(list)
        for value in values if part.asked else ():
            for _, place in (value.key, *value.governed):
                governs[place].append(value.key)
        everything = [value.key for value in values]
        told = {q.id for q in out.questions if q.stops and q.file == self.file}
        for question, problem, always in part.asked:
            own = [key for place in (question.place, *question.places) for key in governs[place]]
            reach = question.values or own or ([] if always else everything)
            out.ask(replace(question, values=tuple(dict.fromkeys(reach))))
            if problem and question.id not in told:
                told.add(question.id)
                part.remarks.problems.append(problem)
        part.remarks.problems.sort(key=lambda p: [s.zfill(9) for s in re.split(r"(\d+)", p.place)])
        out.add(part.remarks)
        return True

    def _ask_about_the_rest(self, cells: list[Seen]) -> None:
        """The guarantee: a cell that no rule has spoken for is never passed over."""
        for seen in cells:
            if seen.place not in self._printed or seen.place in self._roles:
                continue
            if seen.cell.copy_of or is_blank(seen.text.strip("_=")):
                self.give([seen], "harmless", "merged cell" if seen.cell.copy_of else "no value")
                continue
            text = seen.cell.text
            message = f"{quoted(text)} is not used: it is unclear what it belongs to"
            self.ask([seen], "unknown_cell", message, text, (left_out(text),))

    def accounts(self) -> list[Account]:
        unseen: tuple[Role, str, tuple[Word, ...]] = ("harmless", "table without values", ())
        return [
            Account(self.file, place, cell.text, *self._roles.get(place, unseen))
            for place, cell in self._printed.items()
        ]
