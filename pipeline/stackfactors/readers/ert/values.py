"""A filing as the values of one stack."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.category import Category
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.field_data import serves_all
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.questions import Account, Question, accept, setting
from stackfactors.domain.report import ReadingOptions
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.ert.activity import Activity
from stackfactors.readers.ert.field import take_field_data, take_standard
from stackfactors.readers.ert.filing import Filing, Record, Train, place_in, run_in
from stackfactors.readers.ert.results import Results
from stackfactors.readers.ert.substances import Substances
from stackfactors.readers.ert.taking import Desk, Taker

_FLOWS = ("flow", "root velocity head")
_PLACES = [setting(f"It is the {place}", location=place) for place in ("outlet", "inlet")]


def filing_values(
    grids: list[Grid],
    name: str,
    vocabulary: Vocabulary,
    options: ReadingOptions,
    category: Category | None,
    out: Remarks,
    has_feed: bool,
    used: set[object],
) -> list[Value]:
    """With no `category`, the feed is whatever the filing's own factors are per.

    `has_feed` says that the report gives the feed elsewhere, so that the filing need not.
    `used` gains the answers that were needed.
    """
    filing, desk = Filing(grids, name), Desk(name, options, out, used)
    if not filing.stacks:
        raise filing.no_results()
    stacks = filing.chosen(options.stack)
    if len(filing.chosen("")) < len(filing.stacks):
        out.stacks += filing.stacks
    values: list[Value] = []
    if stacks:
        activity = Activity(filing, desk, vocabulary, category)
        results = Results(filing, Substances(filing, desk, vocabulary), activity)
        for stack in stacks:
            location = _location(filing, desk, stack, len(stacks) > 1)
            _number_runs(filing, desk, stack)
            for train in filing.trains(stack):
                values += _read_train(Taker(desk, train, location), filing, results, activity)
        activity.account(has_feed)
        _keep_apart(values, desk)
    else:
        offers = [setting(stack, stack=stack) for stack in filing.stacks]
        desk.stop(
            "stack",
            Cell(", ".join(filing.stacks), ""),
            *filing.unclear_stack(options.stack),
            offers,
        )
    out.cells += _accounts(grids, desk)
    return values


def _read_train(taker: Taker, filing: Filing, results: Results, activity: Activity) -> list[Value]:
    train = taker.train
    if taker.desk.meaning(train.method).lower() == IGNORE:
        return []
    for table in ("tblRunHeader", "tblRunDataITM"):
        if (cell := train.cell(table, "Exclude")) and cell.text.lower() not in ("0", "false", "no"):
            taker.desk.note(cell, "applied", "the tester excluded the run")
            message = f"the tester excluded {train}, so it is not read"
            taker.desk.out.doubt("not_read", f"{filing.name}, {cell.place}", message)
            return []
    take_standard(taker)
    results.take(taker)
    take_field_data(taker, filing)
    activity.take(taker)
    date = _date_of(train)
    return [replace(value, date=date) for value in taker.finish()]


def _date_of(train: Train) -> str:
    cells = (train.cell(t, "RunDate") for t in ("tblRunHeader", "tblRunDataITM", "qryEFFactor"))
    return next((cell.text[:10] for cell in cells if cell), "")


def _location(filing: Filing, desk: Desk, stack: str, paired: bool) -> str:
    if desk.options.location and not paired:
        return desk.options.location
    place, filed = filing.place(stack), filing.filed_place(stack)
    if not place:
        message = f'"{stack}" is not said to be an inlet or an outlet, so it is taken as the outlet'
    elif filed and place_in(filed.text) != place:
        message = (
            f'"{stack}" is filed as an {filed.text.lower()}; by its name it is taken as the {place}'
        )
    else:
        return place
    offers = (accept(stack),) if paired else tuple(_PLACES)
    at = filed.place if filed else ""
    desk.out.ask(Question("location", desk.file, at, stack, message, offers, ((desk.file, ""),)))
    return place or "outlet"


def _number_runs(filing: Filing, desk: Desk, stack: str) -> None:
    """Some filings have the pollutant's name where an emission's run number belongs."""
    series: dict[tuple[str, ...], list[Record]] = defaultdict(list)
    for row in filing.rows_at("qryEFEmis", stack):
        if plain(row["RunNumber"].text) in ("", plain(row["PollName"].text)):
            series[
                tuple(plain(row[c].text) for c in ("Method", "PollName", "EmissionUnit"))
            ].append(row)
    for key, rows in series.items():
        runs = [
            run_in(row)
            for row in filing.rows_at("qryEFFactor", stack)
            if (plain(row["Method"].text), plain(row["PollName"].text)) == key[:2]
        ]
        if len(runs) != len(rows):
            runs = [str(number + 1) for number in range(len(rows))]
        for row, run in zip(rows, runs, strict=True):
            row["RunNumber"] = replace(row["RunNumber"], text=run)
        words = f"the emissions of {stack} have no run numbers"
        message = f"{words}, so they are taken to be in the order of the runs"
        keys = tuple((desk.file, row["EmissionValue"].place) for row in rows)
        place = rows[0]["RunNumber"].place
        desk.out.ask(
            Question("run_order", desk.file, place, words, message, (accept(words),), keys)
        )


def _keep_apart(values: list[Value], desk: Desk) -> None:
    """Run 1 of one method need not be at the time of another's, so a train keeps its own data.

    Only a train with concentrations and no flow borrows one, and that is asked.
    """
    trains: dict[tuple[str, str], list[Value]] = defaultdict(list)
    for value in values:
        trains[value.scope.table, value.run].append(value)
    served = {
        key: [v for v in own if v.pollutant not in ("", "O2", "CO2")] for key, own in trains.items()
    }
    lenders: dict[tuple[str, str], tuple[str, str]] = {}
    for key, own in trains.items():
        if any(value.quantity in _FLOWS for value in own):
            lenders.setdefault((own[0].location, key[1]), key)
    for (table, run), own in trains.items():
        has = {v.unit.kind for v in own if v.quantity == RESULT} | {v.quantity for v in own}
        lender = lenders.get((own[0].location, run))
        if lender and served[table, run] and not has & {"rate", "factor", *_FLOWS}:
            results = served[table, run]
            served[lender] = served[lender] + results
            words = f"{table} has no gas flow"
            message = f"{words} of its own, so each run takes that of the same run of {lender[0]}"
            keys = tuple(value.key for value in results)
            offers = (accept(words, "They were sampled at the same time"),)
            desk.out.ask(
                Question("flow", desk.file, results[0].place, words, message, offers, keys)
            )
    for key, own in trains.items():
        names = tuple(dict.fromkeys(value.pollutant for value in served[key]))
        for value in own:
            if not value.pollutant and (names or not serves_all(value.method)):
                value.only_for = names or ("none",)


def _accounts(grids: list[Grid], desk: Desk) -> Iterable[Account]:
    for grid in grids:
        for cell in (cell for row in grid.rows[1:] for cell in row if cell.text):
            unused = Account(desk.file, cell.place, cell.text, "harmless", "a column of ERT")
            yield desk.roles.get(cell.place, unused)
