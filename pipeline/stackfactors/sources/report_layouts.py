"""The part of a report's answers that holds for all the reports of its firm."""

from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

import yaml

from stackfactors.domain.answers import IGNORE, LAYOUTS, Meaning, is_at, same_file
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.questions import Account
from stackfactors.domain.report import is_report_id
from stackfactors.readers.formats.yaml_file import Document
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.meaning.words import read_phrase, split_run
from stackfactors.sources.report_answers import read_answers


def layout_text(
    document: Document, name: str, layouts: Path, cells: Sequence[Account]
) -> tuple[str, list[str]]:
    """The YAML of a layout, and the words of the answers that it leaves out.

    `cells` are the report's, and give their words to the answers that name only a place.
    A layout that exists is replaced only from a report that uses it, so nothing in it is lost.
    """
    shown, out = f"{LAYOUTS}/{name}.yaml", Remarks()
    if not is_report_id(name):
        raise refuse(shown, "", f'"{name}" is no name for a layout', "Use letters, digits and -.")
    options = read_answers(document, "", layouts, layouts, out).options
    if out.problems:
        raise InputError(*out.problems)
    if (layouts / f"{name}.yaml").exists() and options.layout != name:
        remedy = f"Choose another name, or add to it by putting `layout: {name}` in report.yaml."
        raise refuse(shown, "", "it exists already", remedy)
    ignored = [Meaning(words=words, means=IGNORE) for words in options.ignore]
    answers = [_with_words(answer, cells) for answer in options.answers]
    kept = [a.model_dump(exclude_defaults=True, exclude={"file"}) for a in answers if _holds(a)]
    data = {
        "decimal_mark": {".": "point", ",": "comma"}.get(options.decimal_mark),
        "labels": options.labels,
        "ignore": [answer.words for answer in ignored if _holds(answer)],
        "answers": [answer for n, answer in enumerate(kept) if answer not in kept[:n]],
    }
    if not any(data.values()):
        cause = "it has no answer that would hold for another report"
        remedy = "A layout keeps what words mean, and not that a reading was accepted."
        raise refuse(document.name, "", cause, remedy)
    text = yaml.safe_dump({k: v for k, v in data.items() if v}, allow_unicode=True, sort_keys=False)
    return text, [a.words or a.at or a.file for a in (*ignored, *answers) if not _holds(a)]


def _with_words(answer: Meaning, cells: Sequence[Account]) -> Meaning:
    """Tied to its row's label or its column's heading, it misses where other words stand."""
    if answer.words or answer.extent == "table":
        return answer
    here = [c for c in cells if same_file(answer.file, c.file) and is_at(answer.at, c.place)]
    if answer.extent == "column":
        above = list(takewhile(lambda cell: not is_value(cell.text), here))
        here = above[:1] if len(above) < len(here) else []  # a column of words has no sure heading
    labels = [c.text for c in here if not is_value(c.text) and any(map(str.isalpha, c.text))]
    if not labels:
        return answer
    # Another pollutant's row may have the same unit, method or group.
    printed = Counter(cell.text for cell in cells)
    words = min(labels, key=lambda text: (not read_phrase(text).name, printed[text]))
    return answer.model_copy(update={"words": words, "of": answer.extent})


def _holds(answer: Meaning) -> bool:
    """Not so one that vouches for a reading, sets a run or a number aside, or is about a file."""
    means = answer.means.lower()
    if means in ("accepted", "use") or is_value(answer.words) or not answer.is_portable:
        return False
    is_of_a_run = not answer.words or split_run(answer.words)[1]
    return not (read_phrase(means).has("void") or (means == IGNORE and is_of_a_run))
