"""The tables of one sheet as entries, each under what its titles and the sheet's name say."""

import re
from pathlib import PurePath

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Cell, Passage
from stackfactors.domain.measurements import AVERAGE, Scope
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import has_numbers
from stackfactors.readers.results.layout.tables import Table, is_caption
from stackfactors.readers.results.ledger import Row, Seen, joined, left_out, quoted
from stackfactors.readers.results.meaning.body import Body
from stackfactors.readers.results.meaning.context import Context, Heading, names_in, said_by
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.facts import pieces
from stackfactors.readers.results.meaning.header import Header
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines
from stackfactors.readers.results.meaning.words import read_phrase, role_of, split_run

_KEPT = ("location", "condition", "stack")  # from one table to the next, if that has no caption


class SheetReader:
    def __init__(self, sheet: Sheet, labels: Labels, is_chosen: bool) -> None:
        """A sheet that report.yaml chooses holds results, whatever its name says."""
        self.sheet, self.labels = sheet, labels
        self.titles = [seen for seen in sheet.around if self._is_title(seen)]
        self.titles.sort(key=lambda seen: kind_of(seen) == "title")
        name = "" if sheet.grid.page else sheet.grid.name.removeprefix("sheet").strip()
        self._name = Seen(Cell(name, sheet.grid.name), sheet.grid.name, name)
        self._is_chosen = is_chosen
        self._top = self._before = self._named()  # by the sheet's head, and by the last table

    def _is_title(self, seen: Seen) -> bool:
        """A caption, or a fact such as "Location: outlet" that a page prints above the table."""
        if kind_of(seen) != "text":
            return kind_of(seen) == "title"
        own = seen.cell.region
        first = next((s.cell.region for row in self.sheet.rows for s in row if s.cell.region), None)
        is_above = bool(own and first and own.page == first.page and own.top < first.top)
        return is_above and all(role_of(key) not in ("", "comments") for key, _ in pieces([seen]))

    def _named(self) -> Context:
        """What the names of the file and of the sheet say."""
        file = read_phrase(_spaced(PurePath(self.sheet.grid.file).stem))
        name, context = self.labels.phrase(_spaced(self._name.text)), Context()
        for phrase in (file, name):
            context = context.told(
                names_in(phrase) | {"location": phrase.place or context.location}
            )
        if self._is_chosen:
            return context
        context = context._replace(governed=(self._name.place,) * bool(self._name.text))
        said = said_by(name, Heading(self._name, self._name.text), context, is_title=True)
        return context.told({k: said[k] for k in ("matter", "heading", "pollutant") if k in said})

    def read(self, table: Table, lines: Lines) -> list[Entry]:
        header = Header(table, lines)
        context = self._under_titles(header)
        body = Body(self.sheet, header, context._replace(run=context.run.strip("?")))
        entries = body.read()
        for row in table.notes:
            if self.sheet.row_roles.get(row[0]) == IGNORE:
                lines.ledger.give(row, "ignored", "answer")
            else:
                lines.below(row)
        name = self.labels.phrase(_spaced(self._name.text))
        strange = [token for token in name.tokens if token.means in ("alarm", "void")]
        if strange and not self._is_chosen:
            lines.account([self._name], name, strange, "harmless")
        elif not table.number:
            lines.claim([self._name], name.text, "title")
        self._before = context.told({field: getattr(body.context, field) for field in _KEPT})
        runs = dict.fromkeys(entry.run for entry in entries if entry.run != AVERAGE)
        scope = Scope(self.sheet.grid.file, self.sheet.grid.name, table.number, -1)
        undated = context._replace(date="", time="")
        return entries + [
            Entry(seen, text, label, [seen], None, undated, run, scope, seen.place,
                  context.governed, is_fact=True)
            for seen, label, text in lines.facts
            for run in runs
        ]  # fmt: skip

    def _under_titles(self, header: Header) -> Context:
        table, lines = header.table, header.lines
        outside = [] if table.number else self.titles
        lines.ledger.part.cells += outside
        lines.runs = {*table.runs.values()} - {AVERAGE}
        titles = [*([seen] for seen in outside), *table.titles]
        caption = next((n for n, row in enumerate(titles) if is_caption(row)), None)
        context = self._before
        if caption is None and titles:
            context = self._top.told({field: getattr(context, field) for field in _KEPT})
        elif caption is not None and not read_phrase(joined(titles[caption])).has("continued"):
            context = self._top
        if header.is_long and not header.having("run"):
            context = context._replace(run="?")  # a title may name it
        for number, row in enumerate(titles):
            if number == caption and not table.number:
                self._top = context._replace(
                    matter=self._top.matter, part_of="", pollutant="", titled=""
                )
            context = self._title(row, lines, context)
        # Over a table of one run, facts such as its flow are no part of the title.
        own = [r for r in titles[caption or 0 :] if not (context.run and _is_of_the_run(r))]
        title = " / ".join(map(joined, own))
        context = context._replace(title=title or self._before.title)
        for column in header.having("parameter"):
            if column.head.says and lines.ledger.role(column.head) != "heading":
                context = lines.line([column.head], context, is_title=True)
        for words in table.told:
            place = f"{table.head[0].place}, answer"
            context = lines.line([Seen(Cell(words, place), place, words)], context, is_title=True)
        if context.run == "?":
            context = context._replace(run=split_run(self._name.text)[1])
        return context

    def _title(self, row: Row, lines: Lines, context: Context) -> Context:
        cells, told = [seen for seen in row if seen.text], self.sheet.row_roles.get(row[0], "")
        if not cells:
            return context
        is_form = len(cells) > 3 and not any(has_numbers([seen]) for seen in cells[::2])
        is_keyed = is_form or any(seen.text.endswith(":") or role_of(seen.text) for seen in cells)
        is_row = sum(has_numbers([seen]) for seen in cells) > 1 and not is_keyed
        is_row = is_row or self.labels.read(cells[0].text).kind == "pollutant"
        if told == IGNORE or (cells[0].ignored and has_numbers(cells)):
            lines.ledger.give(cells, "ignored", "answer")
        elif told == "note":
            lines.note(cells, kind="title")
        elif is_row and has_numbers(cells[1:]):
            message = f"{quoted(joined(cells))} is not used: it stands above the header"
            offers = (left_out(cells[0].cell.text),)
            lines.ledger.ask(cells, "unknown_row", message, joined(cells), offers)
        else:
            return lines.line(row, context, is_title=True)
        return context


def _is_of_the_run(row: Row) -> bool:
    if has_numbers(row[1:]) or any(read_phrase(seen.says).has("time") for seen in row[1:]):
        return True
    return any(role_of(seen.says) in ("date", "time") for seen in row)


def kind_of(seen: Seen) -> str:
    return seen.cell.kind if isinstance(seen.cell, Passage) else "note"


def _spaced(name: str) -> str:
    return re.sub(r"[-_.]", " ", name)
