"""The four passes over the grids of one file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Grid, StoredNumber
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.quantities.numbers import decimal_mark
from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.cells.sheet import Sheet, see
from stackfactors.readers.results.layout.tables import Table, find_tables
from stackfactors.readers.results.ledger import Ledger, Part, Row
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.meaning.titles import SheetReader, kind_of
from stackfactors.readers.results.values import finish
from stackfactors.readers.results.values.bases import ask_wet_or_dry
from stackfactors.readers.results.values.claims import Claims
from stackfactors.readers.results.values.effects import Effects
from stackfactors.readers.results.values.narrative import Narrative
from stackfactors.readers.results.values.notes import Sentence, Served, noted_units, read_notes
from stackfactors.readers.results.values.numbers import with_numbers
from stackfactors.readers.results.values.places import settle_places
from stackfactors.readers.results.values.runless import account_for_runless, ask_for_a_header
from stackfactors.readers.results.values.running_text import (
    ask_about_running_text,
    text_of_sheet,
)
from stackfactors.readers.results.values.shares import is_whole
from stackfactors.readers.results.values.subjects import Subjects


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
        self._running: list[Sentence] = []
        self._claims = Claims(self.labels, self.ledger)
        sheets = [see(grid, self.ledger) for grid in grids]
        layouts = [find_tables(sheet, self.labels) for sheet in sheets]
        # Beside a summary of results, tables of one run are its worksheets.
        if not (pages := self._pages_of_results(sheets, layouts)):
            layouts = [find_tables(sheet, self.labels, of_one_run=True) for sheet in sheets]
            pages = self._pages_of_results(sheets, layouts)
        # A sheet of notes, or a cover, speaks of the other sheets as a page does of its tables.
        # So does a PDF's table of words, such as one of the plant, on a page with results.
        prose: list[Note] = []
        afar = [seen for sheet in sheets for seen in sheet.around if kind_of(seen) == "narrative"]
        served: list[list[Served]] = []
        for sheet, tables in zip(sheets, layouts, strict=True):
            if self._is_ignored(sheet):
                self.ledger.give((seen for row in sheet.rows for seen in row), "ignored", "answer")
                served.append([])
                continue
            if not tables and (not sheet.grid.page or sheet.grid.page in pages):
                prose += text_of_sheet(sheet, Lines(self.labels, self.ledger), self.out)
            served.append(self._entries(sheet, [t for t in tables if not t.is_runless]))
            afar += _passed_over(sheet, served[-1])
        near = {seen.place for note in prose for seen in note.cells}
        for sheet, own in zip(sheets, served, strict=True):
            if any(map(_may_give_values, own)):
                near |= {seen.place for seen in sheet.around if kind_of(seen) != "narrative"}
        narrative = Narrative((seen for seen in afar if seen.place not in near), self.ledger)
        for sheet, own in zip(sheets, served, strict=True):
            is_used = bool(own) and self._read_values(sheet, own, prose + narrative.notes)
            (self.used if is_used else self.skipped).append(sheet.grid)
        for sheet, tables in zip(sheets, layouts, strict=True):
            if not self._is_ignored(sheet):
                self._account_for_runless(sheet, tables)
        entries = [entry for own in served for table in own for entry in table.entries]
        ask_about_running_text(narrative.open(self._running, entries), self.ledger, self.out)
        self.out.cells += self.ledger.accounts()

    def _pages_of_results(self, sheets: list[Sheet], layouts: list[list[Table]]) -> set[int | None]:
        """Those with a table that names a pollutant. A worksheet's page is None."""
        return {
            sheet.grid.page
            for sheet, own in zip(sheets, layouts, strict=True)
            if any(_names_a_pollutant(table, self.labels) for table in own)
        }

    def _account_for_runless(self, sheet: Sheet, tables: list[Table]) -> None:
        rest = (self.values, self.labels, self.ledger, self.out)
        if not tables:
            ask_for_a_header(sheet, *rest)
        for table in (table for table in tables if table.is_runless):
            if any(grid is sheet.grid for grid in self.used):
                account_for_runless(table, *rest)
            elif IGNORE not in table.told:
                rows = [*table.titles, table.head, *table.body]
                ask_for_a_header(replace(sheet, rows=rows), *rest)

    def _is_ignored(self, sheet: Sheet) -> bool:
        name = sheet.grid.name
        names = (name, name.removeprefix("sheet ")) if name.startswith("sheet") else ()
        is_named = IGNORE in [self.labels.taught.meaning(words) for words in names]
        is_ignored = is_named or (None, IGNORE) in sheet.table_roles
        self.is_ignored |= is_ignored
        return is_ignored

    def _entries(self, sheet: Sheet, tables: list[Table]) -> list[Served]:
        ledger, labels = self.ledger, self.labels
        reader, served = SheetReader(sheet, labels, bool(self.options.sheet)), []
        for table in tables:
            lines, is_ignored = Lines(labels, ledger), IGNORE in table.told
            ledger.give(table.cells() if is_ignored else (), "ignored", "answer")
            ledger.part = part = Part([] if is_ignored else table.cells())
            served.append(Served(part, lines, [] if is_ignored else reader.read(table, lines)))
        if served:
            self._add_notes(reader, served)
        return served

    def _read_values(self, sheet: Sheet, served: list[Served], prose: list[Note]) -> bool:
        ledger, labels = self.ledger, self.labels
        served[-1].lines.notes += prose
        entries = [entry for table in served for entry in table.entries]
        found = read_notes(served, labels, ledger)
        noted = noted_units(found, labels)
        whole = {e.label.name for e in entries if is_whole(e, labels.group(e.label.name))}
        whole |= {value.pollutant for value in self.values if value.quantity == RESULT}
        text = " ".join([sheet.grid.title, *(s.text for row in sheet.rows[:500] for s in row)])
        for own in served:
            ledger.part = own.part
            Subjects(own.lines, whole, text).make(own.entries, noted)
        effects = Effects(entries, labels, ledger)
        if any(entry.value for entry in entries):
            effects.apply(found, {entry: own.part for own in served for entry in own.entries})
        self._running += effects.running
        for own in served:
            ledger.part = own.part
            self._claims.weigh(own.lines.claims, entries)
        is_used = False
        inlet_is_named = effects.inlet_is_named or finish.names_an_inlet(entries)
        is_lone = len(self._grids) == 1 and not sheet.grid.page and len(served) == 1
        mark = self.options.decimal_mark or self._decimal_mark(sheet.grid, entries)
        for own in served:
            is_used |= self._finish(own, sheet.grid, mark, inlet_is_named, is_lone)
        return is_used

    def _add_notes(self, reader: SheetReader, served: list[Served]) -> None:
        """The comments on cells, and the passages of the page."""
        sheet, last = reader.sheet, served[-1]
        for comment, seen in sheet.comments:
            own = next((table for table in served if seen in table.part.cells), last)
            self.ledger.part = own.part
            if self.ledger.role(seen) != "ignored":
                own.lines.note([comment], on=[seen])
        self.ledger.part, count = last.part, len(last.lines.notes)
        for seen in sheet.around:
            if seen not in reader.titles and kind_of(seen) != "narrative":
                last.lines.below([seen], kind_of(seen))
        is_shared = sum(grid.page == sheet.grid.page for grid in self._grids) > 1
        for note in last.lines.notes[count:]:
            note.is_shared = is_shared and not note.is_answer

    def _decimal_mark(self, grid: Grid, entries: list[Entry]) -> str:
        own = (
            e.value.printed for e in entries if e.value and type(e.seen.cell) is not StoredNumber
        )
        cells = (cell for other in self._grids for row in other.rows for cell in row)
        around = (cell.text for cell in cells if type(cell) is not StoredNumber)
        return decimal_mark(own, grid.usual_decimal_mark, around)

    def _finish(
        self, table: Served, grid: Grid, mark: str, inlet_is_named: bool, is_lone: bool
    ) -> bool:
        ledger, entries = self.ledger, table.entries
        ledger.part = table.part
        self.void += finish.set_aside(entries, ledger)
        finish.weigh_formatting(table.part.cells, entries, ledger)
        finish.drop_doubles(entries, ledger)
        finish.ask_about_lone_averages(entries, ledger)
        finish.ask_about_traits(entries, table.lines.traits, ledger)
        ask_wet_or_dry(entries, ledger)
        has_results = any(entry.value and entry.value.quantity == RESULT for entry in entries)
        settle_places(entries, self.options.location, inlet_is_named, ledger)
        values = with_numbers(entries, mark, ledger)
        finish.ask_about_units(entries, ledger)
        if grid.unseen and values:
            finish.ask_about_unseen(grid.unseen, values, ledger)
        self.values += values
        return ledger.close(values, self.out, is_lone or has_results)


def _names_a_pollutant(table: Table, labels: Labels) -> bool:
    return not table.is_runless and any(
        labels.phrase(seen.says).has("pollutant")
        for seen in table.cells()
        if not is_value(seen.says)
    )


def _may_give_values(table: Served) -> bool:
    own = (entry for entry in table.entries if entry.context.matter not in ("quality", "limits"))
    return any(entry.label.kind in ("pollutant", "process") for entry in own)


def _passed_over(sheet: Sheet, served: list[Served]) -> Row:
    """The cells of a sheet that no table of values will account for."""
    if not any(map(_may_give_values, served)):
        cells = (seen for row in sheet.rows for seen in row)
        return [*cells, *sheet.around, *(comment for comment, _ in sheet.comments)]
    # The notes of a last table with no entries serve the whole sheet.
    idle = [t for t in served if not _may_give_values(t) and (t.entries or t is not served[-1])]
    return [seen for table in idle for seen in table.part.cells]
