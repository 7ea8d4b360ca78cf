"""The entries of a table that hold field data, or one half of a metal's catch."""

import re
from collections.abc import Sequence

from stackfactors.domain.field_data import FIELD, OF_AN_ANALYZER
from stackfactors.domain.questions import accept, means
from stackfactors.readers.results.ledger import Ledger, Seen
from stackfactors.readers.results.meaning.context import ANY
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.pollutant_names import PM

_VACUUM = re.compile(r" ?(?:cfm ?)?(?:@|\bat\b).*")  # of a leak check: 0.002 @ 10 in. Hg
_FAILED = re.compile(r"(?i)fail(?:ed)?|no|not ok")
_HALF = re.compile(r"(?i)\b(?:(?:front|back)[ -]?half|[fb]1/2)")


def is_field(label: Label) -> bool:
    return label.kind == "process" and label.name in FIELD


def complete_field_data(entries: Sequence[Entry]) -> None:
    """Settle what only the whole table tells. What stays unclear is not needed."""
    own = [entry for entry in entries if is_field(entry.label)]
    results = [e for e in entries if e.label.kind == "pollutant" and e.context.matter != "quality"]
    only = {entry.label.name for entry in results}
    has_gel = any(entry.label.name == "silica gel water" for entry in own)
    halves = {_half(match) for entry in entries for match in _HALF.finditer(entry.label.text)}
    for entry in own:
        label, matter = entry.label, entry.context.matter
        of = label.of or (min(only) if len(only) == 1 else "")
        is_other = matter not in ("", "quality") or (matter and not results)
        is_part = has_gel and not label.phrase.has("total")
        entry.series = (entry.series, label.text, of)
        if label.name == "leak rate":
            entry.text = _VACUUM.sub("", entry.text)
        elif is_other or (label.name in ("catch", *OF_AN_ANALYZER) and not of):
            label = label._replace(kind="aside")
        elif label.name == "catch":
            label = _as_result(label._replace(of=of), halves)
        elif label.name in OF_AN_ANALYZER:
            label = label._replace(of=of)
        elif is_part and label.name == "water collected":
            label = label._replace(name="impinger water")
        elif is_part and label.name == "water vapor volume":
            label = label._replace(kind="aside")
        entry.label = label


def _as_result(catch: Label, halves: set[str]) -> Label:
    """Particulate is the front half, so a total beside a back half is more than that."""
    part = " ".join(half[0] for half in _HALF.finditer(catch.text))
    if catch.of == PM and not part and "back" in halves:
        if "front" in halves:
            return catch._replace(kind="aside")
        part = "total"
    return catch._replace(kind="pollutant", name=catch.of, part=part)


def _half(match: re.Match[str]) -> str:
    return "front" if match[0][0] in "fF" else "back"


def half_of(entry: Entry, group: str) -> str:
    """Front or back, if the label or its heading names that half of a metal and nothing more."""
    label, context = entry.label, entry.context
    if group != "metal" or label.kind != "pollutant":
        return ""
    words = re.sub(r"(?i)totals?|sum", "", label.part).strip()
    if not label.part and context.part_of == ANY and context.heading:
        words = " ".join(half[0] for half in _HALF.finditer(context.heading.text))
    return half_named(words)


def half_named(words: str) -> str:
    half = _HALF.fullmatch(words)
    return _half(half) if half else ""


def is_failed_leak_check(label: str, verdict: Seen) -> bool:
    return "leak" in label.lower() and bool(_FAILED.fullmatch(verdict.says))


def ask_about_leak(verdict: Seen, run: str, ledger: Ledger) -> None:
    """For a table that says only whether each run passed."""
    words = f"run {run}, leak check: {verdict.text}"
    message = (
        f"run {run} failed its leak check. Air that leaks in counts as sample, so the results may "
        "be too low"
    )
    where = {"file": ledger.file.rpartition("/")[2], "at": verdict.place}
    offers = (
        accept(words, "The tester corrected the sample volume for it"),
        means("Leave the run out", verdict.cell.text, "void", **where),
    )
    ledger.give([verdict], "applied", "leak check")
    ledger.ask([verdict], "leak_check", message, words, offers)
