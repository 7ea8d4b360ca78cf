"""What report.yaml, and the saved layout that it names, say about how to read a report."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from stackfactors.domain.answers import LAYOUTS, SETTLED, Meaning, plain
from stackfactors.domain.errors import InputError, nearest
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.report import Layout, ReadingOptions, is_report_id
from stackfactors.readers.formats.yaml_file import Document, read_yaml
from stackfactors.readers.results.taught import Taught


@dataclass
class Answers:
    document: Document
    own: ReadingOptions  # those of report.yaml alone
    options: ReadingOptions  # with the layout's where it has none
    taught: Taught

    @property
    def meanings(self) -> tuple[Meaning, ...]:
        return self.options.answers

    def report_unused(self, out: Remarks) -> None:
        """A layout serves many reports, so only report.yaml's own entries can be stale."""
        name, used = self.document.name, self.taught.used
        for number, entry in enumerate(self.own.corrections):
            if entry not in used:
                cause = f'no cell at "{entry.at}" reads "{entry.was}", so the correction is stale'
                remedy = "Compare it with `stackfactors check --cells`, and mend or remove it."
                out.refuse(name, self.document.place("corrections", number), cause, remedy)
        if not out.problems:
            for place, message in self._stale(out):
                out.doubt("stale_answer", ", ".join(filter(None, (name, place))), message)

    def _stale(self, out: Remarks) -> Iterator[tuple[str, str]]:
        used = self.taught.used
        for label in (*self.own.labels, *self.own.ignore):
            if label not in used:
                yield "", f'no row or column is labelled "{label}"'
        unused = [(n, answer) for n, answer in enumerate(self.own.answers) if answer not in used]
        printed = [plain(account.text) for account in out.cells] if unused else []
        for number, answer in unused:
            # Words that the lexicon has learnt since need no answer, and are not stale.
            words = plain(answer.words)
            if not (answer.means.lower() in SETTLED and any(words in text for text in printed)):
                what = " at ".join(f'"{part}"' for part in (answer.words, answer.at) if part)
                message = f"the answer about {what or answer.file} is stale: nothing there fits it"
                yield self.document.place("answers", number), message


def read_answers(
    document: Document, stack: str, folder: Path, layouts: Path | None, out: Remarks
) -> Answers:
    """`layouts` is the workspace's raw/layouts, if `folder` does not lie in that workspace."""
    data = document.data if isinstance(document.data, dict) else {}
    keys = {key: data[key] for key in ReadingOptions.model_fields if key in data}
    own, layout = ReadingOptions(stack=stack), Layout()
    try:
        part = Document(document.name, keys | ({"stack": stack} if stack else {}), document.lines)
        own = part.parse(ReadingOptions)
        if own.layout:
            layout = _layout(own.layout, document, folder, layouts, out)
    except InputError as error:
        out.problems += error.problems
    options = own.model_copy(
        update={
            "answers": (*layout.answers, *own.answers),
            "labels": layout.labels | own.labels,
            "ignore": (*(text for text in layout.ignore if text not in own.labels), *own.ignore),
            "decimal_mark": own.decimal_mark or layout.decimal_mark,
        }
    )
    facility, unit = (str(data.get(key, "")) for key in ("facility", "unit"))
    return Answers(document, own, options, Taught(options, facility, unit))


def _layout(
    name: str, document: Document, folder: Path, given: Path | None, out: Remarks
) -> Layout:
    around = (parent / LAYOUTS for parent in folder.absolute().parents)
    layouts = given or next((path for path in around if path.is_dir()), folder / LAYOUTS)
    path = layouts / f"{name}.yaml"
    if is_report_id(name) and path.is_file():
        return _saved(read_yaml(path, f"{LAYOUTS}/{path.name}"), out)
    close = nearest(name, (path.stem for path in layouts.glob("*.yaml")))
    remedy = f'Did you mean "{close[0]}"?' if close else "`stackfactors layout` saves one."
    out.refuse(
        document.name, document.place("layout"), f"there is no {LAYOUTS}/{name}.yaml", remedy
    )
    return Layout()


def _saved(document: Document, out: Remarks) -> Layout:
    layout = document.parse(Layout)
    for number, answer in enumerate(layout.answers):
        if not answer.is_portable:
            cause = f'"{answer.at or answer.file}" may hold something else in another report'
            remedy = "Add the `words` that are printed there."
            out.refuse(document.name, document.place("answers", number), cause, remedy)
    return layout
