"""Which pages of a PDF are worth laying out, and which of its tables are about something else."""

import re
from collections.abc import Callable
from functools import cache

from stackfactors.domain.cells import Grid
from stackfactors.domain.measurements import AVERAGE, RESULT, RESULT_KINDS, Unit, Value
from stackfactors.domain.quantities.grammar import units_in
from stackfactors.domain.quantities.spellings import TONS
from stackfactors.readers.results.meaning import words
from stackfactors.readers.results.meaning.labels import Labels

_FEED = re.compile(r"\bfeed", re.I)
_RUNS = re.compile(
    r"\b(?:runs?|tests?|r)[ .#-]*(?:(?:no\.?|number) ?)?\d|\bruns?\b|\baverage\b|\bavg\b"
    r"|^test\b(?:.*\n){1,12}1 .*\n2 ",  # over a column of runs
    re.I | re.M,
)
_NUMBER = r"(?:<? ?\d[\d.,]*(?:e[-+]?\d+| ?[x×] ?10\S*)?|nd)"
_SIDE_BY_SIDE = re.compile(
    rf"(?<!\S){_NUMBER}(?<![.,])[*a-d]?(?: u)?\s+(?={_NUMBER}(?!\w{{2}}))", re.I
)
_WITH_UNITS = re.compile(r"\d ((?:dry |wet )?[a-zµμ]\S{2,12}) <? ?\d\S* \1 <? ?\d\S* \1")
_ROW = re.compile(rf"^(\S[^\r\n]{{1,60}}?)(?: +{_NUMBER}){{2,}}\s*$", re.I | re.M)
_CATCHES = re.compile(rf"(?<![\w/])(?:[mnpuµμ]g|dsc[fm])\)?\s+{_NUMBER}\s+{_NUMBER}", re.I)
_LABELS = r"(?:pollutant|analyte|compound|parameter)"
_LONG_HEADER = re.compile(
    rf"\b{_LABELS}\s+(?:\w+\s+)?run\b|\brun(?: no\.?| #| id)? +(?:\w+ +)?{_LABELS}\b", re.I
)
# A plant may be called "Water Quality Control Plant" or "Resource Recovery Facility".
_QUALITY = re.compile(
    r"\b(?:calibrations?|drift|bias|qa|qc|(?<!water )(?<!air )quality (?:assurance|control)|blanks"
    r"|(?:field|reagent|method|train) blank|surrogates?|audit|rata|spikes?|linearity|leak checks?"
    r"|traverse)\b",
    re.I,
)
_RUN = re.compile(
    r"\b(?:run|test)s?[ .:#-]*(?:(?:no|number|id)\b[ .:#]*)?((?:[a-z]+\d*-){0,2}\d{1,3}[a-z]?)\b"
    r"(?![/.]\d)(\s+(?:(?:and|&|to|through) )?(?:[a-z]+\d*-){0,2}\d{1,3}[a-z]?(?![\w/.:,]))?",
    re.I,
)
# Signs of a header: a run beside "Units", a column of averages, or names that count up.
_HEADS_COLUMNS = re.compile(
    r"^(?:parameter|pollutant|analyte|compound|metal|description|units?)s?\s+(?:\w+\s+){0,2}"
    r"(?:run|test)\b|\d\)? (?:average|avg|mean)\b|(?<!\S)([a-z][\w-]*)1\s+\1[2]\b",
    re.I | re.M,
)
_WORDS = re.compile(r"[^\s(),:;]+(?:,[^\s(),:;]+)*")


class PageChoice:
    """Most of a report is sheets about one run each. They wait until the summaries are read."""

    def __init__(self) -> None:
        self.sheets: list[str] = []  # the text of each page that was passed over
        self.likely: list[str] = []  # and of each that should give a table
        self.taken: frozenset[str] = frozenset()
        self.of_catches: set[str] = set()  # and of each with only catches or sample volumes
        self.unread: dict[int, str] = {}  # and, by its number, of each that gave no table

    def wanted(self, text: str) -> bool:
        if text not in self.taken and _only_run(text):
            self.sheets.append(text)
            return False
        if has_result_rows(text):
            self.likely.append(text)
        is_wanted = may_hold_results(text)
        if not is_wanted and _CATCHES.search(text) and _RUNS.search(text):
            self.of_catches.add(text)
        return is_wanted

    def take_sheets(self, values: list[Value] | None, labels: Labels) -> bool:
        """Want the sheets with a result, feed or flow that `values` lack. True if any."""
        read = {(v.pollutant, v.run, v.location) for v in values or () if v.quantity == RESULT}
        read |= {(pollutant, run, "") for pollutant, run, _ in read}
        named = cache(labels.named)
        lacking = _lacking(values or [])
        needed = {
            text
            for text in self.sheets
            if not _is_covered(text, read, named)
            or any(word in text.lower() for word in lacking.get(_only_run(text), ()))
        }
        if needed := set(filter(may_hold_results, needed)):
            self.taken |= needed
            self.sheets, self.likely = [], []
        return bool(needed)

    def missed(self, values: list[Value], labels: Labels) -> dict[int, list[str]]:
        """By page, the pollutants that have a row of runs there, and no result anywhere."""
        read = {value.pollutant for value in values if value.quantity == RESULT}
        passed = {*self.sheets, *self.of_catches}
        found = {}
        for page, text in self.unread.items():
            head = " ".join(text.splitlines()[:4])
            if text in passed or not _RUNS.search(text) or is_quality_control(head):
                continue
            rows = (labels.read(label) for label in _ROW.findall(text))
            if names := [r.name for r in rows if r.kind == "pollutant" and r.name not in read]:
                found[page] = list(dict.fromkeys(names))
        return found


def _lacking(values: list[Value]) -> dict[str, set[str]]:
    """By run, the process values that its results need and that were not read."""
    needs = {"rate": {"feed"}, "concentration": {"feed", "flow"}, "ppm": {"feed", "flow"}}
    lacking: dict[str, set[str]] = {}
    for value in values:
        if value.quantity == RESULT and value.run != AVERAGE:
            lacking.setdefault(value.run, set()).update(needs.get(value.unit.kind, ()))
    for value in values:
        lacking.get(value.run, set()).discard(value.quantity)
    return lacking


def _only_run(text: str) -> str:
    """The run that a page is about, if it names just one and not as the heading of a column."""
    found = _RUN.findall(text)
    runs = {words.run_named(run) for run, _ in found}
    if len(runs) != 1 or any(more for _, more in found) or _HEADS_COLUMNS.search(text):
        return ""
    return runs.pop()


def _is_covered(
    text: str, read: set[tuple[str, str, str]], named: Callable[[str], set[str]]
) -> bool:
    units = _result_units(text)
    head = " ".join(text.splitlines()[:4])
    if not units or (is_quality_control(head) and all(unit.kind == "ppm" for unit in units)):
        return True
    run = _only_run(text)
    places = {words.place_in(line) for line in text.splitlines() if "let" in line.lower()}
    places = {"inlet", "outlet"} if words.BOTH in places else places - {""} or {""}
    for name in {name for line in text.splitlines() for name in _names(line)}:
        if (meanings := named(name)) and not any(
            all((pollutant, run, place) in read for place in places) for pollutant in meanings
        ):
            return False
    return True


def _names(line: str) -> list[str]:
    """Phrases that may name a pollutant. As is also an area, and Pb a pressure."""
    found = [word for word in _WORDS.findall(line) if not word.replace(".", "").isdigit()]
    phrases = [" ".join(found[at : at + n]) for n in (1, 2, 3) for at in range(len(found) - n + 1)]
    symbols = len(found) == 1 or _result_units(line)
    return [phrase for phrase in phrases if len(phrase) > 2] + (found[:1] if symbols else [])


def may_hold_results(text: str) -> bool:
    """Units of results or of process values, with runs and a row of numbers. Prose has no rows."""
    is_long = bool(_LONG_HEADER.search(text))
    if not is_long and len(_SIDE_BY_SIDE.findall(text)) < 2 and not _WITH_UNITS.search(text):
        return False
    if not is_long and not _RUNS.search(text):
        return len(_result_units(text)) > 2
    return bool(_FEED.search(text)) or any(
        u.kind in (*RESULT_KINDS, "flow") for u in units_in(text)
    )


def _result_units(text: str) -> list[Unit]:
    """Tons in an hour are a feed."""
    units = (unit for unit in units_in(text) if unit.kind in RESULT_KINDS)
    return [unit for unit in units if unit.measure.partition("/")[0] not in TONS]


def text_of(grid: Grid) -> str:
    return "\n".join([grid.title, *(" ".join(row) for row in grid.texts())])


def has_result_rows(text: str) -> bool:
    """A stricter test, for a page that gave no values: was anything lost?"""
    return may_hold_results(text) and bool(_result_units(text))


def is_quality_control(title: str) -> bool:
    """Calibration gases and spikes are printed like results, and are none."""
    return bool(_QUALITY.search(title)) and not re.search(r"(?i)emission|corrected", title)
