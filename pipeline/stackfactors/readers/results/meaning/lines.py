"""The text of a table that is no label: titles, headings, facts and cells that describe a run."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_blank
from stackfactors.domain.questions import Role, Word, means
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.ledger import (
    NOT_UNDERSTOOD,
    Ledger,
    Row,
    Seen,
    joined,
    left_out,
    quoted,
)
from stackfactors.readers.results.meaning.context import (
    Context,
    Heading,
    Said,
    is_hedged,
    names_in,
    said_by,
    strange_words,
)
from stackfactors.readers.results.meaning.facts import is_of_the_process, numeric_fact, pieces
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
              "about", "burnt", "plant", "remark", "verdict")  # fmt: skip
_NAMING = (*DESCRIBING, "parameter", "units")
_WEIGHTY = ("alarm", "void", "part", "front", "stream", "content")
_APPLIED = ("inlet", "outlet", "stack", "flue", "condition", "load", "method", "per", *_WEIGHTY[2:])
OF_A_BLANK = re.compile(r"\b(?:FB|RB|BLK)\d?-|-(?:FB|RB|BLK)\d?\b")  # in a sample's name
OF_AN_INLET = re.compile(r"\b(?:in|i)-(?:m\d+\w?-)?\d", re.I)  # as in the sample or run IN-1
_SIGNS = ("<", "≤")
_MATTERS = ("ash", "water", "solid", "solids", "liquid", "aqueous", "soil")  # of a sample
_IN_A_DUCT = ("furnace", "hearth", "duct", "port")
_NUMBERING = re.compile(r"^\W*(?:\d{1,2}(?:\.\d+)*[.)]?|[A-H][.)]|[IVX]{1,4}\.) (?=[A-Za-z]{2})")


@dataclass
class Note:
    cells: Row
    text: str
    on: frozenset[str] | None = None  # the places that it is about; else its whole table
    kind: str = "note"  # or a passage's kind; "title" for a line above the table
    is_answer: bool = False
    is_shared: bool = False  # it stands among several tables, and may be for any of them


class Claim(NamedTuple):
    """Known words, which the values under their cells must bear out."""

    cells: Row
    phrase: Phrase
    kind: str  # title, heading, label, plant, name (of a method or the like) or basis (of runs)
    over: Sequence[Seen] = ()  # other cells whose values it is about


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


def is_empty(text: str) -> bool:
    """Where a number belongs, "void" is no value. Among words, it says something."""
    return is_blank(text) and not text.lower().startswith("void")


def listed(tokens: Sequence[Token]) -> str:
    return ", ".join(dict.fromkeys(f'"{token.text}"' for token in tokens))


@dataclass
class Lines:
    """Reads them for one table, and keeps its notes and facts for later."""

    labels: Labels
    ledger: Ledger
    notes: list[Note] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    traits: dict[str, Seen] = field(default_factory=dict)  # the runs of a test should share them
    runs: set[str] = field(default_factory=set)  # of the header; a title may repeat them

    def note(self, cells: Row, on: Sequence[Seen] | None = None, kind: str = "note") -> None:
        cells = [seen for seen in cells if seen.text]
        if text := self.text_of(cells):
            places = None if on is None else frozenset(seen.place for seen in on)
            self.notes.append(Note(cells, text, places, kind, text != joined(cells)))

    def claim(self, cells: Row, text: str, kind: str) -> None:
        self.claims.append(Claim(cells, self.labels.phrase(text), kind))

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
        names_the_run = context.run and role_of(cells[0].says) == "run"
        if not names_the_run and self.take_fact(cells):
            return context
        keyed = list(pieces(cells)) if text == joined(cells) else [("", text)]
        for key, value in [pair for pair in keyed if is_of_the_process(pair[0])]:
            if len(keyed) > 1 and self.take_fact([replace(cells[0], text=f"{key}: {value}")]):
                keyed.remove((key, value))
        if is_note(text) and role_of(keyed[0][0]) in ("", "comments"):
            self.note(cells, kind="title" if is_title else "note")
            return context
        if len(keyed) > 1 or keyed[0][0]:  # a key, as in "Feed basis: wet", is part of the claim
            own = (f"{key} {value}" for key, value in keyed if role_of(key) not in _NAMING)
            self.claim(cells, " ".join(own), "title")
        for key, value in keyed:
            role = role_of(key)
            value = value if role else f"{key} {value}".strip()
            if role == "units" and not is_unit(value):
                role = "stack"
            elif role == "parameter":  # as in "Pollutants: PM, lead"
                role = "about"
            elif role == "run" and names_the_run:  # over a table of one run
                value = f"Run {value}"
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
        keyed = list(pieces(cells))
        if all(role_of(key) in ("remark", "plant", "date", "method") for key, _ in keyed):
            for key, value in keyed:
                self.describe(role_of(key), cells, value, Context(), is_fact=True)
        else:
            self.note(cells, kind=kind)

    def take_fact(self, cells: Row) -> bool:
        """True if the line is a process value, or a figure that no factor needs."""
        pairs = [cells[at : at + 2] for at in range(0, len(cells), 2)]
        if len(pairs) > 1 and all(len(pair) == 2 and is_value(pair[1].says) for pair in pairs):
            for pair in pairs:  # a form, with several to a line
                if not self.take_fact(pair):
                    self.note(pair)
            return True
        if not (fact := numeric_fact(cells)):
            return False
        name, number, unit = fact
        label = self.labels.read(name, unit)
        if label.kind == "process" and not (label.fault or label.doubt):
            seen = next(seen for seen in reversed(cells) if number in seen.says)
            self.ledger.give([cell for cell in cells if cell is not seen], "label", label.name)
            self.facts.append(Fact(seen, label, number))
            return True
        words = self.labels.phrase(unit).besides("unit", "link", "measure", "feed")
        is_aside = label.kind == "aside" and not label.phrase.has(UNKNOWN, "void", "run", "alarm")
        if is_aside := is_aside and sum(len(token.text) > 3 for token in words) < 2:
            self.ledger.give(cells, "harmless", "not needed")
        return is_aside

    def heading(self, cells: Row, text: str, context: Context, is_title: bool = False) -> Said:
        phrase = self.labels.phrase(_NUMBERING.sub("", text))
        said = said_by(phrase, Heading(cells[0], joined(cells)), context, is_title)
        strange = strange_words(phrase)
        if phrase.has("run") and context.run:  # in a table of one run
            said["run"] = run_name(phrase.value("run"))
            strange = [token for token in strange if token.means != "run"]
        elif phrase.has("run") and {*map(run_name, phrase.values("run"))} == self.runs:
            strange = [token for token in strange if token.means != "run"]
        if strange and interpret(text, self.labels).effect != UNCLEAR:
            self.note(cells)  # such as "ND - not detected"
            return {}
        if is_hedged(phrase):
            self.notes.append(Note(cells, text, None, "correction"))
        self.claims.append(Claim(cells, phrase, "title" if is_title else "heading"))
        self.account(cells, phrase, strange, "applied" if said else "harmless")
        return said

    def account(self, cells: Row, phrase: Phrase, strange: Sequence[Token], role: Role) -> None:
        words = words_of(phrase, "harmless", strange)
        if strange:
            whole = joined(cells)
            known = " ".join(t.text for t in phrase.tokens if t not in strange)
            which = f"{listed(strange)} in " if known else ""
            message = f"{which}{quoted(whole)} {NOT_UNDERSTOOD}"
            if self.ledger.ask(cells, "unknown_words", message, whole):
                self.ledger.detail(cells[0], words)
        else:
            rules = dict.fromkeys(word.rule for word in words if word.role == role)
            self.ledger.give(cells, role, "; ".join(rules) or "unit", words)

    def describe(
        self, role: str, cells: Row, text: str, context: Context, is_fact: bool = False
    ) -> Said:
        """A cell of a row or column with one of the DESCRIBING roles, or the value of a fact."""
        if is_empty(text):
            self.ledger.give(cells, "harmless", "no value")
            return {}
        if role == "condition":
            self.ledger.give(cells, "applied", "test condition")
            return {"condition": condition_named(text)}
        on = None if is_fact else frozenset([cells[0].place])
        if text.lower() in {"valid": YES, "verdict": YES, "aside": (*YES, *NO)}.get(role, ()):
            self.ledger.give(cells, "harmless", "all is well")
            return {}
        if role == "comments" or (role == "valid" and not is_fact):
            words = "void" if role == "valid" and text.lower() in NO else text
            words = "not detected" if text in _SIGNS and not is_fact else words
            self.notes.append(Note(cells, words, on, is_answer=bool(cells[0].means)))
            return {}
        phrase = self.labels.phrase(text)
        if role in ("valid", "verdict", "aside") and (strange_words(phrase) or phrase.has("limit")):
            self.notes.append(Note(cells, text, on))
            return {}
        if role in ("about", "burnt", "plant") and not is_fact:
            self.traits[cells[0].place] = cells[0]
        if role in ("about", "remark") and text.lower() in _MATTERS:
            self.claims.append(Claim(cells, Phrase(text, (Token(text, "stream"),), ""), "name"))
        if role == "burnt" and (is_fact or phrase.has("feed")):
            role, is_fact = "remark", True
        if role == "about" and phrase.has("device") and not phrase.besides("device", "link"):
            self.account(cells, phrase, [], "harmless")  # the controls, and no place at them
            return {}
        if role in ("about", "burnt"):
            return self.heading(cells, text, context, is_fact)
        if role == "location" and not is_fact and not place_named(text):
            return self._unknown_place(cells, text)
        said = names_in(phrase) | _said_by_its_role(role, phrase, is_fact)
        strange = _strange_in(role, phrase, is_fact)
        is_applied = said.keys() - {"date", "time"}
        if role == "remark" and not is_fact and OF_AN_INLET.search(text):
            self.claim(cells, "inlet", "name")
        elif role == "plant":
            self.claims.append(Claim(cells, phrase, role))
        elif (
            role not in ("remark", "verdict", "aside")
            or phrase.has("limit")
            or (role == "remark" and not is_fact and phrase.has("feed", "pollutant"))
        ):
            self.claims.append(Claim(cells, phrase, "name"))
        self.account(cells, phrase, strange, "applied" if is_applied else "harmless")
        return said

    def describe_aside(self, seen: Seen) -> None:
        """A cell that no factor needs may still hold a word such as "void"."""
        if is_value(seen.says):
            return self.ledger.give([seen], "harmless", "not needed")
        phrase = self.labels.phrase(seen.says)
        unknown = [t for t in _unknown_words(phrase) if t.text.lower() not in ("pass", "none")]
        alarms = [token for token in phrase.tokens if token.means in ("alarm", "void")]
        return self.account([seen], phrase, alarms + unknown, "harmless")

    def _unknown_place(self, cells: Row, text: str) -> Said:
        offers = [means(f"It is the {place}", text, place) for place in ("inlet", "outlet")]
        remedy = "Say under `labels:` in report.yaml that it is inlet or outlet, or `ignore:` it."
        cause = f'unknown place "{text}"'
        self.ledger.ask(
            cells, "unknown_place", cause, text, (*offers, left_out(text)), remedy=remedy
        )
        self.ledger.part.has_results = True
        return {"matter": "refused"}


def _unknown_words(phrase: Phrase) -> list[Token]:
    return [token for token in phrase.tokens if token.means == UNKNOWN and len(token.text) > 3]


def _said_by_its_role(role: str, phrase: Phrase, is_fact: bool) -> Said:
    """What a text says only because of its heading, as "2" does under "Unit"."""
    text = phrase.text
    if role in ("date", "time"):
        return {role: text}
    if role == "method" and (number := re.match(r"\d{1,4}[a-e]?\b", text, re.I)):
        return {"method": number[0].upper()}
    if role == "stack" and not names_in(phrase).keys() & {"stack", "flue"}:
        is_id = re.fullmatch(r"(?i)(?:no\.? ?|#)?(\w{1,3}|\w+-\w+)", text)
        if is_id or not (is_fact or names_in(phrase)):
            return {"stack": run_name(is_id[1] if is_id else text)}
    return {"location": place_named(text)} if role == "location" and place_named(text) else {}


def _strange_in(role: str, phrase: Phrase, is_fact: bool) -> list[Token]:
    """A name or a code may be any word. These are the words that such a cell should not hold."""
    meanings = list(_WEIGHTY if is_fact else (*_WEIGHTY, "quality"))
    if is_fact and role == "remark":
        meanings.append("run")
    if phrase.unit.level or phrase.has("power"):
        meanings += ["unit", "power"]
    strange = [token for token in phrase.tokens if token.means in meanings]
    unknown = [token for token in phrase.tokens if token.means == UNKNOWN]
    is_flag = phrase.text.upper() in (*_SIGNS, "ND", "BDL") and role != "aside"
    if not is_fact and (is_flag or (role == "remark" and OF_A_BLANK.search(phrase.text))):
        return list(phrase.tokens)
    if role in ("date", "time"):
        return strange + [t for t in unknown if len(t.text) > 2 and not t.text.endswith("day")]
    if role == "verdict" and phrase.text.lower() in NO:
        return list(phrase.tokens)
    if role == "location" and not place_named(phrase.text):  # an address, or a place in the duct
        is_address = phrase.has("region", "owner", "town")
        devices = [t for t in phrase.tokens if t.means == "device" or t.text.lower() in _IN_A_DUCT]
        return strange if is_address else strange + unknown + devices
    if role == "location" and not is_fact:
        return strange + unknown
    return strange + [t for t in _unknown_words(phrase) if t.text.islower() and not is_fact]
