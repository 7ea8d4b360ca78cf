# mypy: ignore-errors
# ruff: noqa: E501, SIM201
"""The four passes over the grids of one file."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.measurements import AVERAGE, RESULT, Remarks, Scope, Value
from stackfactors.domain.quantities.numbers import decimal_mark
from stackfactors.domain.questions import accept, means
from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.results.cells.sheet import Sheet, see
from stackfactors.readers.results.layout.tables import Table, find_tables, has_numbers, is_caption
from stackfactors.readers.results.ledger import Ledger, Part, Row, Seen, joined, left_out, quoted
from stackfactors.readers.results.meaning.body import Body
from stackfactors.readers.results.meaning.context import Context, Heading, names_in, said_by
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.header import Header
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.meaning.words import BOTH, read_phrase
from stackfactors.readers.results.pages import has_result_rows, is_quality_control
from stackfactors.readers.results.values import finish
from stackfactors.readers.results.values.bases import ask_wet_or_dry
from stackfactors.readers.results.values.notes import (
    Effects,
    Sentence,
    Served,
    noted_units,
    read_notes,
)
from stackfactors.readers.results.values.subjects import Subjects, is_whole


@dataclass
class FileReader:
    name: str
    labels: Labels
    options: ReadingOptions
    out: Remarks
    values: list[Value] = field(default_factory=list)
    void: list[Value] = field(default_factory=list)  # results that the report sets aside
    used: list[Grid] = field(default_factory=list)
    skipped: list[Grid] = field(default_factory=list)
    is_ignored: bool = False  # wholly or in part

    def read(self, grids: Sequence[Grid]) -> None:
        self.ledger, self._grids = Ledger(self.name, self.labels.taught), grids
        self._running: list[tuple[Sentence, list[Value]]] = []
        sheets = [see(grid, self.ledger) for grid in grids]
        layouts = [find_tables(sheet, self.labels) for sheet in sheets]
        # A sheet of notes, or a cover, speaks of the other sheets as a page does of its tables.
        prose = [
            n
            for sheet, tables in zip(sheets, layouts, strict=True)
            if not tables
            for n in self._without_tables(sheet)
        ]
        for sheet, tables in zip(sheets, layouts, strict=True):
            is_used = bool(tables) and self._read_sheet(sheet, tables, prose)
            (self.used if is_used else self.skipped).append(sheet.grid)
        self._ask_about_running_text()
        self.out.cells += self.ledger.accounts()

    def _is_ignored(self, sheet: Sheet) -> bool:
        name = sheet.grid.name
        named = name.startswith("sheet") and IGNORE in (
            self.labels.taught.meaning(name[6:]),
            self.labels.taught.meaning(name),
        )
        is_ignored = named or (None, IGNORE) in sheet.table_roles
        self.is_ignored |= is_ignored
        return is_ignored

    def _without_tables(self, sheet: Sheet) -> list[Note]:
        grid, lines = sheet.grid, Lines(self.labels, self.ledger)
        self.ledger.part = Part()
        cells = [seen for row in sheet.rows for seen in row if seen.text]
        if self._is_ignored(sheet):
            self.ledger.give(cells, "ignored", "answer")
            return []
        first = joined(next((row for row in sheet.rows if joined(row)), []))
        if not cells or is_quality_control(f"{grid.name} {grid.title} {first}"):
            return []
        texts = {seen.text for row in sheet.rows[:200] for seen in row[:3]}
        page = "\n".join([grid.title, *(" ".join(row) for row in grid.texts())])
        if has_result_rows(page) and any(self.labels.read(t).kind == "pollutant" for t in texts):
            message = "this looks like results, but has no header of runs that can be read"
            where = {"file": self.name.rpartition("/")[2], "at": cells[0].place}
            offers = (
                means("Leave the table out", cells[0].cell.text, IGNORE, of="table", **where),
                means("This row is its header", cells[0].cell.text, "header", of="row", **where),
            )
            self.ledger.ask(cells, "unknown_table", message, first, offers, always=True)
            self.out.questions += [asked.question for asked in self.ledger.part.asked]
            return []
        for row in sheet.rows if not grid.page else ():
            if (
                joined(row)
                and not lines.take_fact([s for s in row if s.text])
                and not has_numbers(row[1:])
            ):
                lines.below(row)
        self.out.questions += [asked.question for asked in self.ledger.part.asked]
        return [
            Note(note.cells, note.text, None, "text", note.is_answer, not note.is_answer)
            for note in lines.notes
        ]

    def _read_sheet(self, sheet: Sheet, tables: list[Table], prose: list[Note]) -> bool:
        ledger, labels = self.ledger, self.labels
        if self._is_ignored(sheet):
            ledger.give((seen for table in tables for seen in table.cells()), "ignored", "answer")
            return False
        served, all_lines = [], []
        top = before = self._named(sheet.grid)
        for table in tables:
            ledger.part = Part(table.cells())
            lines, entries = Lines(labels, ledger), []
            if IGNORE in table.told:
                ledger.give(ledger.part.cells, "ignored", "answer")
                ledger.part.cells = []
            else:
                top, before, entries = self._read_table(sheet, table, lines, top, before)
            served.append(Served(ledger.part, lines.notes, entries))
            all_lines.append(lines)
        self._add_notes(sheet, served, all_lines, prose)
        entries = [entry for table in served for entry in table.entries]
        found = read_notes(served, labels, ledger)
        noted = noted_units(found, labels)
        whole = {e.label.name for e in entries if is_whole(e, labels.group(e.label.name))}
        whole |= {value.pollutant for value in self.values if value.quantity == RESULT}
        text = " ".join([sheet.grid.title, *(s.text for row in sheet.rows[:500] for s in row)])
        for own, lines in zip(served, all_lines, strict=True):
            ledger.part = own.part
            Subjects(lines, whole, text).make(own.entries, noted)
        effects = Effects(entries, labels, ledger)
        if any(entry.value for entry in entries):
            effects.apply(found, {entry: own.part for own in served for entry in own.entries})
        is_used = self._finish(sheet, served, entries, effects.inlet_is_named)
        self._running += [(sentence, sentence.values) for sentence in effects.running]
        return is_used

    def _named(self, grid: Grid) -> Context:
        """What the names of the file and of the sheet say."""
        file, name = (re.sub(r"[-_.]", " ", text) for text in (PurePath(grid.file).stem, grid.name))
        phrases = (
            read_phrase(file),
            self.labels.phrase(name.removeprefix("sheet") if not grid.page else ""),
        )
        context = Context()
        for phrase in phrases:
            said = names_in(phrase) | {"location": phrase.place or context.location}
            context = context.told(said)
        if not self.options.sheet:
            heading = Heading(
                Seen(Cell(grid.name, grid.name), grid.name, grid.name),
                grid.name.removeprefix("sheet "),
            )
            said = said_by(phrases[1], heading, context, is_title=True)
            context = context.told(
                {k: v for k, v in said.items() if k in ("matter", "heading", "pollutant")}
            )
        return context

    def _read_table(
        self, sheet: Sheet, table: Table, lines: Lines, top: Context, before: Context
    ) -> tuple[Context, Context, list[Entry]]:
        """`top` is what the head of the sheet says, and `before` what the last table ended with."""
        titles = [
            *([[s] for s in sheet.around if _kind(s) == "title"] if not table.number else []),
            *table.titles,
        ]
        self.ledger.part.cells += [row[0] for row in titles[: len(titles) - len(table.titles)]]
        caption = next((n for n, row in enumerate(titles) if is_caption(row)), None)
        is_continued = caption is not None and read_phrase(joined(titles[caption])).has("continued")
        context = top if caption is not None and not is_continued else before
        if titles and context is before and not is_continued:
            context = top._replace(
                location=before.location, condition=before.condition, stack=before.stack
            )
        header = Header(table, lines)
        if header.is_long and not header.having("run"):
            context = context._replace(run="?")
        for number, row in enumerate(titles):
            if number == caption and not table.number:
                top = context._replace(matter=top.matter, part_of="", pollutant="", titled="")
            context = self._title(row, sheet, lines, context)
        context = context._replace(
            title=" / ".join(map(joined, titles[caption or 0 :])) or before.title
        )
        for column in header.having("parameter"):
            if column.head.says and self.ledger.role(column.head) != "heading":
                context = lines.line([column.head], context, is_title=True)
        for words in table.told:
            seen = Seen(
                Cell(words, table.head[0].place + ", answer"),
                table.head[0].place + ", answer",
                words,
            )
            context = lines.line([seen], context, is_title=True)
        body = Body(sheet, header, context._replace(run=context.run.strip("?")))
        entries = body.read()
        for row in table.notes:
            if sheet.row_roles.get(row[0]) == IGNORE:
                self.ledger.give(row, "ignored", "answer")
            else:
                lines.below(row)
        runs = dict.fromkeys(entry.run for entry in entries if entry.run != AVERAGE)
        scope = Scope(sheet.grid.file, sheet.grid.name, table.number, -1)
        for fact in lines.facts:
            for run in runs:
                own = context._replace(date="", time="")
                entries.append(
                    Entry(
                        fact.seen,
                        fact.text,
                        fact.label,
                        [fact.seen],
                        None,
                        own,
                        run,
                        scope,
                        fact.seen.place,
                        context.governed,
                        is_fact=True,
                    )
                )
        end = body.context
        return (
            top,
            context._replace(location=end.location, condition=end.condition, stack=end.stack),
            entries,
        )

    def _title(self, row: Row, sheet: Sheet, lines: Lines, context: Context) -> Context:
        cells = [seen for seen in row if seen.text]
        told = sheet.row_roles.get(row[0], "")
        if told == IGNORE or (cells[0].ignored and has_numbers(cells)):
            self.ledger.give(cells, "ignored", "answer")
        elif told == "note":
            lines.note(cells, kind="title")
        elif has_numbers(cells[1:]) and (
            (
                sum(has_numbers([s]) for s in cells) > 1
                and not any(s.text.endswith(":") for s in cells)
            )
            or self.labels.read(cells[0].text).kind == "pollutant"
        ):
            message = f"{quoted(joined(cells))} is not used: it stands above the header"
            self.ledger.ask(
                cells, "unknown_row", message, joined(cells), (left_out(cells[0].cell.text),)
            )
        else:
            return lines.line(row, context, is_title=True)
        return context

    def _add_notes(
        self, sheet: Sheet, served: list[Served], all_lines: list[Lines], prose: list[Note]
    ) -> None:
        """Comments, the passages of the page, and the sheets that hold only words."""
        for comment, seen in sheet.comments:
            own = next((n for n, table in enumerate(served) if seen in table.part.cells), -1)
            self.ledger.part = served[own].part
            if self.ledger.role(seen) != "ignored":
                all_lines[own].note([comment], on=[seen])
        self.ledger.part = served[-1].part
        is_shared = sum(grid.page == sheet.grid.page for grid in self._grids) > 1
        for seen in sheet.around:
            if _kind(seen) != "title":
                count = len(all_lines[-1].notes)
                all_lines[-1].below([seen], _kind(seen))
                for note in all_lines[-1].notes[count:]:
                    note.is_shared = is_shared and not note.is_answer
        served[-1].notes += prose

    def _finish(
        self, sheet: Sheet, served: list[Served], entries: list[Entry], inlet_is_named: bool
    ) -> bool:
        ledger, is_used = self.ledger, False
        inlet_is_named |= any(e.value and e.value.location in ("inlet", BOTH) for e in entries)
        typed = (
            e.value.printed for e in entries if e.value and type(e.seen.cell) is not StoredNumber
        )
        cells = (cell for grid in self._grids for row in grid.rows for cell in row)
        around = (cell.text for cell in cells if type(cell) is not StoredNumber)
        mark = self.options.decimal_mark or decimal_mark(
            typed, sheet.grid.usual_decimal_mark, around
        )
        is_lone = len(self._grids) == 1 and not sheet.grid.page and len(served) == 1
        for table in served:
            ledger.part = table.part
            self.void += finish.set_aside(table.entries, ledger)
            finish.weigh_formatting(table.part.cells, table.entries, ledger)
            finish.drop_doubles(table.entries, ledger)
            finish.ask_about_lone_averages(table.entries, ledger)
            ask_wet_or_dry(table.entries, ledger)
            has_results = any(e.value and e.value.quantity == RESULT for e in table.entries)
            finish.settle_places(table.entries, self.options.location, inlet_is_named, ledger)
            values = finish.with_numbers(table.entries, mark, ledger)
            for doubt, value in {v.unit.doubt: v for v in reversed(values) if v.unit.doubt}.items():
                entry = next(e for e in table.entries if e.value is value)
                words = value.unit.text
                own = [v for v in values if v.unit.doubt == doubt]
                ledger.ask(
                    [entry.unit_cell or entry.named[0]],
                    "unit",
                    f"{words}: {doubt}",
                    words,
                    (
                        accept(words),
                        means(
                            "The unit is",
                            (entry.unit_cell or entry.named[0]).cell.text,
                            needs="unit",
                        ),
                    ),
                    values=own,
                )
            if sheet.grid.unseen and values:
                message = f"its {sheet.grid.unseen} cannot be seen in this kind of file; saved as .xlsx, they can"
                ledger.ask(
                    table.part.cells[:1],
                    "unseen",
                    message,
                    sheet.grid.unseen,
                    (accept(sheet.grid.unseen, "I have looked, and they change nothing"),),
                    values=values,
                )
            is_used |= ledger.close(values, self.out, is_lone or has_results)
            self.values += values
        return is_used

    def _ask_about_running_text(self) -> None:
        """One question for each page or sheet. A sentence that comes again is asked about once."""
        pages: dict[str, dict[str, Sentence]] = defaultdict(dict)
        first: dict[str, str] = {}
        reach: dict[str, list[Value]] = defaultdict(list)
        cells: dict[str, Row] = defaultdict(list)
        for sentence, values in self._running:
            key = (
                re.sub(r"\d+", "#", plain(sentence.text))
                if sentence.note.kind == "margin"
                else plain(sentence.text)
            )
            page = first.setdefault(key, sentence.note.cells[0].place.partition(",")[0])
            pages[page].setdefault(key, sentence)
            reach[page] += values
            cells[page] += sentence.note.cells
        self.ledger.part = Part()
        for page, own in pages.items():
            words = " ".join(f"{sentence.text.rstrip('.')}." for sentence in own.values())
            message = f"the text of {page} is not understood, so it changes no value: {quoted(words, 600)}"
            if not self.labels.taught.meaning(words, self.name) == IGNORE:
                offers = (means("It changes no value", words, "harmless"),)
                self.ledger.ask(
                    list(dict.fromkeys(cells[page])),
                    "unknown_text",
                    message,
                    words,
                    offers,
                    values=reach[page],
                )
        self.out.questions += [asked.question for asked in self.ledger.part.asked]


def _kind(seen: Seen) -> str:
    return str(getattr(seen.cell, "kind", "note"))
