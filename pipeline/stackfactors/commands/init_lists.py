"""What `init --tests` and `--published` do: copy a spreadsheet in, and list its names."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from stackfactors.domain.category import Category
from stackfactors.domain.errors import InputError
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.new_names import look_alikes, read_otherwise, unlisted
from stackfactors.domain.vocabulary import Names, Vocabulary, devices_in
from stackfactors.domain.wording import plural
from stackfactors.readers.compiled.rows import Rows
from stackfactors.readers.compiled.sheet import PUBLISHED_COLUMNS, TEST_COLUMNS, Line, read_lines
from stackfactors.readers.formats.dispatch import format_named, format_of
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.layout import PARAMS, RAW
from stackfactors.workspace.starter import PROCESSES, with_rows
from stackfactors.workspace.storage import write_files

_COLUMNS = {"tests": TEST_COLUMNS, "published": PUBLISHED_COLUMNS}
# Nothing is guessed from a name.
_UNKNOWN = {"pollutant": {"group": "other"}, "device": {"kind": "other"}}
_NAMED = 15  # new names that are shown; the file has them all


def take_in(
    lists: Mapping[str, Path], files: Mapping[str, bytes], category: Category
) -> tuple[dict[str, bytes], list[str]]:
    """The files to add to `files` or to replace there, and the lines to tell the user."""
    out = Remarks()
    lines = {stem: read_lines(path, str(path), _COLUMNS[stem], out) for stem, path in lists.items()}
    every = [line for own in lines.values() for line in own]
    if not (every or category.is_sludge):  # so that the first report has a process to name
        files = {**files, PROCESSES: with_rows(files[PROCESSES], [{"name": category.name}])}
    changed, added = {}, []
    for names, texts in _names(_vocabulary(files), every):
        added.append(new := unlisted(texts, names))
        rows = ({"name": name, **_UNKNOWN.get(names.noun, {})} for name in new)
        changed[f"{VOCABULARY}/{names.file}"] = with_rows(files[f"{VOCABULARY}/{names.file}"], rows)
    after, said = _vocabulary({**files, **changed}), []
    for stem, path in lists.items():
        reader = Rows(after, category, out)
        count = len((reader.tests if stem == "tests" else reader.published)(lines[stem]))
        suffix = path.suffix.lower() if format_named(path) else format_of(path).suffixes[0]
        changed[f"{RAW}/{stem}{suffix}"] = path.read_bytes()
        noun = "test" if stem == "tests" else "published factor"
        said.append(f"Copied {plural(count, noun)} to {RAW}/{stem}{suffix}.")
    if out.problems:
        raise InputError(*out.problems)
    for (names, texts), new in zip(_names(after, every), added, strict=True):
        said += _about(names, texts, new)
    return changed, said


def _vocabulary(files: Mapping[str, bytes]) -> Vocabulary:
    """Read back as a run will read it."""
    with TemporaryDirectory() as folder:
        lists = {
            name: text for name, text in files.items() if name.startswith((VOCABULARY, PARAMS))
        }
        write_files({Path(folder, name): text for name, text in lists.items()})
        return Workspace(Path(folder)).vocabulary


def _names(vocabulary: Vocabulary, lines: list[Line]) -> list[tuple[Names, list[str]]]:
    def column(name: str) -> list[str]:
        return list(dict.fromkeys(line[name] for line in lines))

    return [
        (vocabulary.furnaces, column("process")),
        (vocabulary.devices, [name for train in column("control") for name in devices_in(train)]),
        (vocabulary.pollutants, column("pollutant")),
    ]


def _about(names: Names, texts: list[str], new: list[str]) -> Iterator[str]:
    if new:
        more = f"; and {len(new) - _NAMED:,} more" if len(new) > _NAMED else ""
        yield f"Added to {VOCABULARY}/{names.file}: {'; '.join(new[:_NAMED])}{more}."
        for column, value in _UNKNOWN.get(names.noun, {}).items():
            yield f'  Their {column} is "{value}". You may choose a closer one there.'
    if synonyms := read_otherwise(texts, names):
        yield "  Read as: " + "; ".join(f"{text} = {name}" for text, name in synonyms) + "."
    if pairs := look_alikes(new, names):
        yield (
            f"These {names.noun} names look alike, and are kept apart. If two mean the same, "
            "delete the row of one, and add its name to the other's synonyms."
        )
        yield from (f'  "{first}" and "{second}"' for first, second in pairs)
