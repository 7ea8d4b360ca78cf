"""A diff arranged for a reviewer: the same sections go into Markdown and HTML."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from stackfactors.domain.csv_text import value_text
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.factors import DOUBT_COLUMNS, INTERVALS
from stackfactors.review import markdown
from stackfactors.review.diff.causes import shift
from stackfactors.review.diff.changes import Diff, main_column
from stackfactors.review.diff.rows import RowChange

# A pull request holds about 65,000 characters. Factors, reports and parameters are never cut.
MAX_ROWS = 40
MAX_CAUSES = 4
MAX_CAUTIONS = 6  # at the head of the page
NOTHING = "Nothing changed. If you edited raw/ or params.yaml, run `stackfactors run` first."
_FIT = ("status", "n", "a", "b", "c", "r2")
_PUBLISHED_FIT = tuple(f"published_{name}" for name in (*_FIT, "x_min", "x_max"))
_DERIVED = {
    "size_factors": "Particle size factors",
    "metal_bases": "Metal factors on other bases",
    "efficiencies": "Control efficiencies",
}
_LAID_OUT = ("parameters", "references", "factors", "regressions", "findings", *_DERIVED)
# These follow from the rest, or are told in each factor's causes.
_COUNTED = ("lineage", "runs", *(name for name in CURATED_TABLES if name.startswith("regression_")))


@dataclass(frozen=True)
class Section:
    title: str
    header: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]
    numbers: tuple[int, ...] = ()  # the positions of columns that hold numbers
    limit: int | None = None

    @property
    def shown(self) -> Sequence[tuple[str, ...]]:
        return self.rows[: self.limit]

    @property
    def rest(self) -> str:
        count = len(self.rows) - len(self.shown)
        return f"And {count} more; `--format csv` lists them all." if count else ""


def to_markdown(diff: Diff) -> str:
    blocks = [f"# Changes against {markdown.escape(diff.against)}", summary(diff)]
    blocks += [f"> {markdown.bold('Caution:')} {markdown.escape(text)}" for text in cautions(diff)]
    for section in sections(diff):
        table = markdown.table(section.header, section.shown, section.numbers)
        blocks += [f"## {section.title}", table, section.rest]
    blocks += map(markdown.escape, remarks(diff))
    return "\n\n".join(filter(None, blocks)) + "\n"


def summary(diff: Diff) -> str:
    if not any(diff.changes(name) for name in diff.tables):
        return NOTHING
    reports, found = diff.changes("references"), diff.findings
    rejected = [c for c in reports if c.after.get("status") == "rejected" != c.before.get("status")]
    factors = [c for c in diff.factors if not c.columns or "kg_per_Mg" in c.columns]
    tallies = {
        "Parameters": _tally(diff.changes("parameters")),
        "Reports": _tally(reports) + (f" ({len(rejected)} rejected)" if rejected else ""),
        "Factors": _tally(factors) or "no value changed",
        "Factor ratings": _tally(c for c in diff.factors if "rating" in c.columns),
        "Cautions": _tally(c for c in diff.factors if "caution" in c.columns),
        "Regressions": _tally(moved_fits(diff)),
        "Findings": _tally(found, added="new", removed="resolved"),
    }
    return " ".join(f"{name}: {tally}." for name, tally in tallies.items() if tally)


def cautions(diff: Diff) -> list[str]:
    """Those that head the page. The rest are a section."""
    replaced = [
        f"{change.subject}: new tests replace a carried factor "
        f"({shift(change, 'kg_per_Mg')} kg/Mg). The old tests are lost and are not in it."
        for change in diff.factors
        if _replaces_carried(change)
    ]
    first = _newly_cautioned(diff)[:MAX_CAUTIONS]
    return [*replaced, *(f"{change.subject}: {change.after['caution']}" for change in first)]


def remarks(diff: Diff) -> list[str]:
    texts = []
    counted = [f"{name}.csv: {tally}" for name in _COUNTED if (tally := _tally(diff.changes(name)))]
    if counted:
        texts.append(f"Rows behind these changes. {'; '.join(counted)}.")
    if diff.not_compared:
        texts.append(f"Not compared, being on one side only: {'; '.join(diff.not_compared)}.")
    return texts


def sections(diff: Diff) -> list[Section]:
    parameters = [(c.subject, *_both(c, "value")) for c in diff.changes("parameters")]
    others = [name for name in diff.tables if name not in (*_LAID_OUT, *_COUNTED)]
    found = [
        Section("Parameters", ("Parameter", "Before", "After"), parameters),
        _reports(diff),
        *_factors(diff),
        *_doubts(diff),
        _regressions(diff),
        _published_fits(diff),
        _findings(diff, "New findings", ("added", "changed")),
        _findings(diff, "Resolved findings", ("removed",)),
        _statistics(diff),
        *(_any_table(diff, name, title) for name, title in _DERIVED.items()),
        *(_any_table(diff, name, f"Rows of {name}.csv") for name in others),
    ]
    return [section for section in found if section.rows]


def moved_fits(diff: Diff) -> list[RowChange]:
    """Not those that only gained a note, or a point that they cannot use."""
    fits = [c for c in diff.changes("regressions") if not c.columns or set(c.columns) & set(_FIT)]
    return sorted(fits, key=lambda change: -change.size("a", "b", "c"))


def percent(relative: float | None) -> str:
    if relative is None:
        return ""
    if math.isinf(relative):
        return "from zero"
    value = 100 * relative
    return f"{value:+,.0f} %" if abs(value) >= 100 else f"{value:+.3g} %"


def _replaces_carried(change: RowChange) -> bool:
    return (change.before.get("origin"), change.after.get("origin")) == ("carried", "derived")


def _newly_cautioned(diff: Diff) -> list[RowChange]:
    """Those that had no caution come before those whose caution is reworded."""
    changes = [
        change
        for change in diff.factors
        if change.after.get("origin") == "derived"
        and change.after["caution"]
        and (not change.before or "caution" in change.columns)
        and not _replaces_carried(change)
    ]
    return sorted(changes, key=lambda change: bool(change.before.get("caution")))


def _doubts(diff: Diff) -> Iterator[Section]:
    more = [(*c.key, c.after["caution"]) for c in _newly_cautioned(diff)[MAX_CAUTIONS:]]
    yield Section("More cautions", (*_factor(diff), "Caution"), more, limit=MAX_ROWS)
    changed = [c for c in diff.factors if "caution" in c.columns and not c.after["caution"]]
    lifted = [(*change.key, change.before["caution"]) for change in changed]
    yield Section("Cautions lifted", (*_factor(diff), "Caution"), lifted, limit=MAX_ROWS)


def _reports(diff: Diff) -> Section:
    rows: list[tuple[str, ...]] = []
    for change in diff.changes("references"):
        cells = [_now(change, name) for name in ("facility", "status", "reason", "rating")]
        rows.append((change.subject, change.kind, *cells, change.row["rule"]))
    header = ("Reference", "Change", "Plant", "Status", "Reason", "Rating", "Rule")
    return Section("Reports", header, rows)


def _factors(diff: Diff) -> Iterator[Section]:
    def rest(change: RowChange) -> tuple[str, ...]:
        return _now(change, "rating"), _now(change, "n_tests"), _why(diff, change)

    tail = ("Rating", "Tests", "Why")
    rows = [
        (*c.key, *_both(c, "kg_per_Mg"), percent(c.relative("kg_per_Mg")), *rest(c))
        for c in diff.factors
        if "kg_per_Mg" in c.columns
    ]
    header = (*_factor(diff), "Before, kg/Mg", "After, kg/Mg", "Change", *tail)
    yield Section("Factors changed", header, rows, (3, 4, 5, 7))
    for kind in ("added", "removed"):
        rows = [(*c.key, _now(c, "kg_per_Mg"), *rest(c)) for c in diff.factors if c.kind == kind]
        yield Section(f"Factors {kind}", (*_factor(diff), "kg/Mg", *tail), rows, (3, 5))
    rows = [
        (*c.key, shift(c, "rating"), c.after["rule"], _why(diff, c))
        for c in diff.factors
        if "rating" in c.columns
    ]
    yield Section("Rating changes", (*_factor(diff), "Rating", "Rule", "Why"), rows)


def _factor(diff: Diff) -> tuple[str, ...]:
    return "Pollutant", diff.category.process.capitalize(), "Control"


def _statistics(diff: Diff) -> Section:
    """The causes are given only where no section above has them."""
    own_cells = (*INTERVALS, "upl_kg_per_Mg")
    told = ("kg_per_Mg", "lb_per_ton", "rating", "rule", *DOUBT_COLUMNS)
    rows = []
    for change in diff.factors:
        above = "kg_per_Mg" in change.columns or "rating" in change.columns
        other = [name for name in change.columns if name not in (*told, *own_cells)]
        if set(own_cells) & set(change.columns) or (other and not above):
            cells = [_now(change, name) for name in own_cells]
            why = "see above" if above else f"{_cells(change, other)}. {_why(diff, change)}"
            rows.append((*change.key, *cells, why.removeprefix(". ")))
    spans = ("95 % interval, low", "High", "Untested plant, low", "High")
    header = (*_factor(diff), *spans, "Upper prediction limit", "Why")
    return Section("Intervals and statistics", header, rows, (3, 4, 5, 6, 7), MAX_ROWS)


def _regressions(diff: Diff) -> Section:
    rows = [(c.subject, *(_now(c, name) for name in _FIT)) for c in moved_fits(diff)]
    header = ("Regression", "Status", "Points", "a", "b", "c", "r²")
    return Section("Regressions moved", header, rows, (2, 3, 4, 5, 6))


def _published_fits(diff: Diff) -> Section:
    rows = [
        (change.subject, _cells(change, columns))
        for change in diff.changes("regressions")
        if (columns := [name for name in change.columns if name in _PUBLISHED_FIT])
    ]
    return Section("Published coefficients", ("Relationship", "Values"), rows)


def _findings(diff: Diff, title: str, kinds: tuple[str, ...]) -> Section:
    rows: list[tuple[str, ...]] = [
        (_now(c, "severity"), c.row["check"], c.row["message"], c.row["source"])
        for c in diff.findings
        if c.kind in kinds
    ]
    warnings = sum(row[0] == "warning" for row in rows) if "added" in kinds else 0
    limit = max(MAX_ROWS, warnings)
    return Section(title, ("Severity", "Check", "Message", "Source"), rows, limit=limit)


def _any_table(diff: Diff, name: str, title: str) -> Section:
    rows: list[tuple[str, ...]] = []
    for change in diff.changes(name):
        columns = change.columns or (main_column(change),)
        subject = change.subject
        if name == "records":
            what = ("pollutant", "furnace", "control", "location", "condition")
            subject += f": {', '.join(filter(None, map(change.row.get, what)))}"
            columns = change.columns or ("qualifier", "kg_per_Mg", "rating", "screened")
        # Long lists of ids say less than the counts beside them.
        shown = [column for column in columns if column and column != "record_ids"]
        rows.append((subject, change.kind, _cells(change, shown or change.columns)))
    return Section(title, ("Row", "Change", "Values"), rows, limit=MAX_ROWS)


def _cells(change: RowChange, columns: Iterable[str]) -> str:
    texts = []
    for name in columns:
        relative = percent(change.relative(name)) if isinstance(change.row[name], float) else ""
        if now := _now(change, name):
            texts.append(f"{name} {now}" + (f" ({relative})" if relative else ""))
    return "; ".join(texts)


def _why(diff: Diff, change: RowChange) -> str:
    causes = diff.causes[change.key]
    more = [f"and {len(causes) - MAX_CAUSES} more"] if len(causes) > MAX_CAUSES else []
    return "; ".join([*causes[:MAX_CAUSES], *more])


def _now(change: RowChange, column: str) -> str:
    return shift(change, column) if column in change.columns else value_text(change.row[column])


def _both(change: RowChange, column: str) -> tuple[str, str]:
    return value_text(change.before.get(column)), value_text(change.after.get(column))


def _tally(changes: Iterable[RowChange], added: str = "added", removed: str = "removed") -> str:
    counts = Counter(change.kind for change in changes)
    words = {"added": added, "removed": removed, "changed": "changed"}
    return ", ".join(f"{counts[kind]} {word}" for kind, word in words.items() if counts[kind])
