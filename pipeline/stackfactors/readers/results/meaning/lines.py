# ruff: noqa: E501
"""The text of a table that is no label: titles, headings, facts and cells that describe a run."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_blank
from stackfactors.domain.questions import Role, Word, means
from stackfactors.readers.results.cells.printed import is_value, split_value
from stackfactors.readers.results.ledger import Ledger, Row, Seen, joined, left_out, quoted
from stackfactors.readers.results.meaning.context import (
    Context,
    Heading,
    Said,
    is_hedged,
    names_in,
    said_by,
    strange_words,
)
from stackfactors.readers.results.meaning.labels import Label, Labels
from stackfactors.readers.results.meaning.sentences import UNCLEAR, interpret, is_note
from stackfactors.readers.results.meaning.words import (
    UNKNOWN,
    Phrase,
    Token,
    condition_named,
    heading_of,
    place_named,
    role_of,
    run_name,
)

YES, NO = ("y", "yes", "true", "1", "x", "✓"), ("n", "no", "false", "0")
# Roles of the rows, columns and facts that say something about a run or a result.
DESCRIBING = ("location", "condition", "date", "time", "method", "stack", "valid", "comments",
              "about", "remark", "verdict")  # fmt: skip
_WEIGHTY = ("alarm", "void", "part", "front", "stream", "content")
_APPLIED = ("inlet", "outlet", "stack", "flue", "condition", "load", "method", "per", *_WEIGHTY[2:])
_FACT = re.compile(
    r"(.+?)(?: ?[:=]| \|| was| is) (\d.*?)(?: \|)? ?(?:(?:for|during|in) (?:all|each) (?:\w+ )?runs?)?\.?"
)


@dataclass
class Note:
    cells: Row
    text: str
    on: frozenset[str] | None = None  # the places that it is about; else its whole table
    kind: str = "note"  # or a passage's kind; "title" for a line above the table
    is_answer: bool = False
    is_shared: bool = False  # it stands among several tables, and may be for any of them


class Fact(NamedTuple):
    """A process value outside the table's body, which holds for all its runs."""

    seen: Seen
    label: Label
    text: str


def words_of(phrase: Phrase, role: Role, strange: Sequence[Token] = ()) -> list[Word]:
    def role_of_token(token: Token) -> Role:
        if token in strange:
            return "unknown"
        if token.means in ("unit", "pollutant"):
            return "unit" if token.means == "unit" else "label"
        return "applied" if token.means in _APPLIED else role

    return [Word(t.text, role_of_token(t), t.rule) for t in phrase.tokens if t.text]


def listed(tokens: Sequence[Token]) -> str:
    return ", ".join(dict.fromkeys(f'"{token.text}"' for token in tokens))


@dataclass
class Lines:
    """Reads them for one table, and keeps its notes and facts for later."""

    labels: Labels
    ledger: Ledger
    notes: list[Note] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)

    def note(self, cells: Row, on: Sequence[Seen] | None = None, kind: str = "note") -> None:
        cells = [seen for seen in cells if seen.text]
        if text := self.text_of(cells):
            places = None if on is None else frozenset(seen.place for seen in on)
            self.notes.append(Note(cells, text, places, kind, text != joined(cells)))

    def text_of(self, cells: Row) -> str:
        """A line in the analyst's words, if there are any; "" if it is to be ignored."""
        whole = joined(cells)
        meaning = (
            self.ledger.taught.meaning(whole, self.ledger.file, cells[0].place) if cells else ""
        )
        if meaning == "ignore":
            self.ledger.give(cells, "ignored", "answer")
            return ""
        own = dict.fromkeys(seen.says for seen in cells if not seen.ignored)
        return meaning or ", ".join(own).replace(":,", ":")

    def line(self, row: Row, context: Context, is_title: bool) -> Context:
        """A title or a heading, which may hold facts such as "Location: outlet"."""
        cells = [seen for seen in row if seen.text and not seen.cell.copy_of]
        if not (text := self.text_of(cells)):
            return context
        context = context._replace(governed=(*context.governed, *(seen.place for seen in cells)))
        if self.take_fact(cells):
            return context
        pieces = list(self._pieces(cells)) if text == joined(cells) else [("", text)]
        if is_note(text) and not (pieces[0][0] and role_of(pieces[0][0]) != "comments"):
            self.note(cells, kind="title" if is_title else "note")
            return context
        for key, value in pieces:
            role = role_of(key)
            if role == "units" and not is_unit(value):
                role = "stack"
            if role in DESCRIBING:
                self.ledger.give(cells, "harmless", heading_of(key).rule)
                said = self.describe(role, cells, value, context, is_fact=True)
            else:
                said = self.heading(cells, value, context, is_title)
            context = context.told(
                said | ({"titled": said["location"]} if is_title and "location" in said else {})
            )
        return context

    def below(self, row: Row, kind: str = "note") -> None:
        """A line under the table: a note, a process value, or a fact such as "Client: Acme"."""
        cells = [seen for seen in row if seen.text and not seen.cell.copy_of]
        if not self.text_of(cells) or self.take_fact(cells):
            return
        pieces = list(self._pieces(cells))
        if all(role_of(key) in ("remark", "date", "method") for key, _ in pieces):
            for key, value in pieces:
                self.describe(role_of(key), cells, value, Context(), is_fact=True)
        else:
            self.note(cells, kind=kind)

    def take_fact(self, cells: Row) -> bool:
        match = _FACT.fullmatch(" | ".join(seen.says for seen in cells).replace(": |", ":"))
        number, unit = split_value(match[2].replace(" |", "")) if match else ("", "")
        if match and not is_value(number):  # a unit of field data, as in "36 in"
            number, _, unit = number.partition(" ")
        if not (match and is_value(number)):
            return False
        name = re.sub(r"(?i)^(?:notes?: )?(?:the )?", "", match[1].replace(" |", ","))
        label = self.labels.read(name, unit)
        if label.kind == "process" and not label.fault:
            seen = next(seen for seen in reversed(cells) if number in seen.says)
            self.ledger.give([cell for cell in cells if cell is not seen], "label", label.name)
            self.facts.append(Fact(seen, label, number))
        elif label.kind == "aside" and not label.phrase.has(UNKNOWN):
            self.ledger.give(cells, "harmless", "not needed")
        return (label.kind == "process" and not label.fault) or self.ledger.role(
            cells[0]
        ) == "harmless"

    def _pieces(self, cells: Row) -> Iterator[tuple[str, str]]:
        """Each key of a line with its value. Text before the first has no key."""
        texts, after_key = [], False
        for seen in cells:
            after_key = not after_key and seen is not cells[-1] and bool(role_of(seen.text))
            texts.append(seen.text.rstrip(": ") + ":" if after_key else f"{seen.text},")
        parts = re.split(r"(?<!\d): ?|: ", " ".join(texts).rstrip(",").replace(":,", ":"))
        key, value = "", parts[0]
        for part in parts[1:]:
            words = value.split()
            count = next(
                (
                    n
                    for n in (4, 3, 2, 1)
                    if n <= len(words) and _is_key(words[-n:], key, len(words))
                ),
                0,
            )
            if not count:
                value = f"{value}: {part}"
                continue
            if before := " ".join(words[:-count]).strip(",;|- "):
                yield key, before
            key, value = " ".join(words[-count:]), part
        yield key, value.strip(", ")

    def heading(self, cells: Row, text: str, context: Context, is_title: bool = False) -> Said:
        phrase = self.labels.phrase(
            re.sub(r"^\W*(?:\d{1,2}(?:\.\d+)*[.)]?|[A-H][.)]) (?=[A-Za-z]{2})", "", text)
        )
        said = said_by(phrase, Heading(cells[0], joined(cells)), context, is_title)
        strange = strange_words(phrase)
        if "run" in (token.means for token in strange) and context.run == "?":
            said["run"], strange = (
                run_name(phrase.value("run")),
                [t for t in strange if t.means != "run"],
            )
        if strange and interpret(text, self.labels).effect != UNCLEAR:
            self.note(cells)  # such as "ND - not detected"
            return {}
        if is_hedged(phrase):
            self.notes.append(Note(cells, text, None, "correction"))
        self.account(cells, phrase, strange, "applied" if said else "harmless")
        return said

    def account(self, cells: Row, phrase: Phrase, strange: Sequence[Token], role: Role) -> None:
        words = words_of(phrase, "harmless", strange)
        if strange:
            whole = joined(cells)
            known = " ".join(t.text for t in phrase.tokens if t not in strange)
            which = f"{listed(strange)} in " if known else ""
            message = f"{which}{quoted(whole)} is not understood, so it changes no value"
            if self.ledger.ask(cells, "unknown_words", message, whole):
                self.ledger.detail(cells[0], words)
        else:
            rules = dict.fromkeys(word.rule for word in words if word.role == role)
            self.ledger.give(cells, role, "; ".join(rules) or "unit", words)

    def describe(
        self, role: str, cells: Row, text: str, context: Context, is_fact: bool = False
    ) -> Said:
        """A cell of a row or column with one of the DESCRIBING roles, or the value of a fact."""
        if is_blank(text) and not text.lower().startswith("void"):
            self.ledger.give(cells, "harmless", "no value")
            return {}
        if role == "condition":
            self.ledger.give(cells, "applied", "test condition")
            return {"condition": condition_named(text)}
        if role in ("valid", "verdict") and text.lower() in YES:
            self.ledger.give(cells, "harmless", "all is well")
            return {}
        if role in ("valid", "comments") and (not is_fact or role == "comments"):
            self.notes.append(
                Note(
                    cells,
                    "void" if role == "valid" and text.lower() in NO else text,
                    None if is_fact else frozenset([cells[0].place]),
                    is_answer=bool(cells[0].means),
                )
            )
            return {}
        phrase = self.labels.phrase(text)
        if role in ("valid", "verdict") and (strange_words(phrase) or phrase.has("limit")):
            self.notes.append(Note(cells, text, None if is_fact else frozenset([cells[0].place])))
            return {}
        if role == "about":
            return self.heading(cells, text, context, is_fact)
        said = names_in(phrase)
        strange = [token for token in phrase.tokens if token.means in _WEIGHTY]
        if not is_fact:
            strange += [token for token in phrase.tokens if token.means == "quality"]
        if role in ("date", "time"):
            strange += [
                t
                for t in phrase.tokens
                if t.means == UNKNOWN and len(t.text) > 2 and not t.text.lower().endswith("day")
            ]
            said[role] = text
        elif role == "method" and (number := re.match(r"\d{1,4}[a-e]?\b", text, re.I)):
            said["method"] = number[0].upper()
        elif role == "stack" and not (said.get("stack") or said.get("flue")):
            is_id = re.fullmatch(r"(?i)(?:no\.? ?|#)?(\w{1,3}|\w+-\w+)", text)
            if is_id or not (is_fact or said):
                said["stack"] = run_name(is_id[1] if is_id else text)
        elif role == "location" and (place := place_named(text)):
            said["location"] = place
            strange += [t for t in phrase.tokens if t.means == UNKNOWN and not is_fact]
        elif role == "location" and not is_fact:
            return self._unknown_place(cells, text)
        if phrase.unit.level or phrase.has("power"):
            strange += [token for token in phrase.tokens if token.means in ("unit", "power")]
        self.account(
            cells, phrase, strange, "applied" if said.keys() - {"date", "time"} else "harmless"
        )
        return said

    def describe_aside(self, seen: Seen) -> None:
        """A cell that no factor needs may still hold a word such as "void"."""
        if is_value(seen.says):
            return self.ledger.give([seen], "harmless", "not needed")
        phrase = self.labels.phrase(seen.says)
        strange = [
            t
            for t in phrase.tokens
            if t.means in ("alarm", "void")
            or (
                t.means == UNKNOWN
                and len(t.text) > 3
                and t.text.lower() not in (*YES, "pass", "none")
            )
        ]
        return self.account([seen], phrase, strange, "harmless")

    def _unknown_place(self, cells: Row, text: str) -> Said:
        offers = [means(f"It is the {place}", text, place) for place in ("inlet", "outlet")]
        remedy = "Say under `labels:` in report.yaml that it is inlet or outlet, or `ignore:` it."
        cause = f'unknown place "{text}"'
        self.ledger.ask(
            cells, "unknown_place", cause, text, (*offers, left_out(text)), remedy=remedy
        )
        self.ledger.part.has_results = True
        return {"matter": "refused"}


def _is_key(words: list[str], open_key: str, available: int) -> bool:
    """A key leaves a word for the value of the key before it."""
    text = " ".join(words)
    return bool(role_of(text)) and "," not in text and not (open_key and len(words) == available)
