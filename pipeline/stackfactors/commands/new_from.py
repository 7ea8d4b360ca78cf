"""The files of a new report that starts from a results file."""

import json
import re
from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.domain.report import REPORT_FILE
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.ert.facts import Facts, filing_facts
from stackfactors.readers.formats.dispatch import SUFFIXES, format_named, format_of
from stackfactors.readers.formats.text import check_size

_COMMENT_COLUMN = 26
_KEYS = {"process": "furnace"}  # as other categories write it


def files_from(
    source: Path, template: str, vocabulary: Vocabulary, stack: str
) -> dict[str, str | bytes]:
    """By their names in the report's folder."""
    kind, shown = format_of(source), source.as_posix()
    check_size(source, shown, kind.max_bytes)
    if not (format_named(source) or kind.marks):
        cause = "this is no kind of file that results are read from"
        raise refuse(shown, "", cause, f"Give one that ends in {', '.join(SUFFIXES)}.")
    name = source.name.lstrip(".~$") + ("" if format_named(source) else kind.suffixes[0])
    facts = Facts({"stack": stack} if stack else {})
    if kind.filing:
        facts = filing_facts(source, shown, vocabulary, stack)
    return {REPORT_FILE: _filled(template, facts), name: source.read_bytes()}


def _filled(template: str, facts: Facts) -> str:
    """The evidence stays empty, with its proposal beside it, so the analyst must confirm it."""
    if "stack" in facts.data | facts.notes:
        template = template.replace("\ndate:", "\nstack:\ndate:", 1)
    notes = dict(facts.notes)
    for key, (value, why) in facts.evidence.items():
        notes[key] = why if value is None else f"proposed: {str(value).lower()}, since {why}"
    lines = []
    for line in template.splitlines():
        match = re.fullmatch(r"( *)(\w+): *(?:# (.*))?", line)
        if match and (key := _KEYS.get(match[2], match[2])) in facts.data | notes:
            answer = f"{match[1]}{match[2]}: {_quoted(facts.data.get(key, ''))}"
            if key in notes and key not in facts.data and match[3]:
                lines.append(f"{match[1]}# {notes[key][0].upper()}{notes[key][1:]}.")
                comment = match[3]
            else:
                comment = notes.get(key) or match[3]
            line = f"{answer:<{_COMMENT_COLUMN}} # {comment}" if comment else answer
        lines.append(line)
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[^\W\d][\w ,./()-]*|\d{4}-\d\d-\d\d|", text)
    is_keyword = text.lower() in ("null", "true", "false", "yes", "no", "on", "off")
    return text if is_plain and not is_keyword else json.dumps(text, ensure_ascii=False)
