"""doubts.yaml. An entry that no longer fits the tables stops the run."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AliasChoices, BeforeValidator, Field, model_validator

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.findings import Severity
from stackfactors.domain.model import Model
from stackfactors.domain.quantities.printed import number
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import key_of
from stackfactors.domain.vocabulary import UnknownName, Vocabulary
from stackfactors.readers.formats.yaml_file import Document, read_yaml
from stackfactors.readers.scan.models import FOLDER, Text

DOUBTS_FILE = f"{FOLDER}/doubts.yaml"
_FURNACE = AliasChoices("furnace", "process")


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


AnyOf = Annotated[tuple[Text, ...], BeforeValidator(_listed)]


class Factors(Model):
    """The rows that have one of the given values in every given column."""

    pollutant: AnyOf = ()
    group: AnyOf = ()
    furnace: AnyOf = Field(default=(), validation_alias=_FURNACE)
    control: AnyOf = ()
    value: float | None = None  # as printed, in the unit of its table

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not any(getattr(self, name) for name in self.model_fields_set - {"with_inlet"}):
            raise ValueError("say which rows are meant, such as by reference and pollutant")
        return self


class Records(Factors):
    record_id: AnyOf = ()
    reference: AnyOf = ()
    location: AnyOf = ()
    condition: AnyOf = ()
    with_inlet: bool = False


class Train(Model):
    furnace: str = Field(default="", validation_alias=_FURNACE)
    control: str = ""


class Doubt(Model):
    id: Text
    action: Literal["exclude", "reassign", "non_detect", "caution", "carry"]
    doubt: Text
    evidence: Text
    inferred: bool = False
    severity: Severity = "warning"
    to: Train = Train()
    keep_efficiency: bool = False
    records: tuple[Records, ...] = ()
    published: tuple[Factors, ...] = ()

    @model_validator(mode="after")
    def _fits_its_action(self) -> Self:
        if (self.action == "reassign") != (self.to != Train()):
            raise ValueError("reassign needs `to`, with a control or furnace; no other action does")
        if not self.records and not self.published:
            raise ValueError("list the records that it is about")
        if self.action != "caution" and (self.action == "carry") != bool(self.published):
            raise ValueError("only carry and caution list `published`, and carry must")
        if self.action == "carry" and self.records:
            raise ValueError("carry lists published factors, and no records")
        if self.keep_efficiency and self.action != "exclude":
            raise ValueError("keep_efficiency goes only with exclude")
        if self.severity == "note" and self.action != "caution":
            raise ValueError("only the action caution can be a note")
        return self


class Doubts(Model):
    doubts: tuple[Doubt, ...] = ()


def read_doubts(
    root: Path,
    records: list[Row],
    published: list[Row],
    vocabulary: Vocabulary,
    name: str = DOUBTS_FILE,
) -> list[Row]:
    """The rows of doubts.csv. `records` and `published` are as they were read."""
    if not (root / name).is_file():
        return []
    document = read_yaml(root / name, name)
    finder = _Finder(document, vocabulary)
    rows = [
        finder.row(i, doubt, records, published)
        for i, doubt in enumerate(document.parse(Doubts).doubts)
    ]
    if problems := [*finder.problems, *_conflicts(rows, document)]:
        raise InputError(*problems)
    return rows


class _Finder:
    def __init__(self, document: Document, vocabulary: Vocabulary) -> None:
        self.document, self.vocabulary = document, vocabulary
        self.problems: list[Problem] = []
        self._spell = {
            "pollutant": vocabulary.pollutants.resolve,
            "furnace": vocabulary.furnaces.resolve,
            "control": vocabulary.control,
        }

    def row(self, i: int, doubt: Doubt, records: list[Row], published: list[Row]) -> Row:
        at = ("doubts", i)
        ids = [
            record["record_id"]
            for j, wanted in enumerate(doubt.records)
            for record in self._find(wanted, records, *at, "records", j)
        ]
        keys = [
            "|".join(key_of(factor))
            for j, wanted in enumerate(doubt.published)
            for factor in self._find(wanted, published, *at, "published", j)
        ]
        return {
            **doubt.model_dump(exclude={"to", "records", "published"}),
            **{f"to_{k}": self._name(k, text, *at, "to", k) for k, text in doubt.to if text},
            "record_ids": ";".join(sorted(set(ids))),
            "published": ";".join(sorted(set(keys))),
            "source": f"{self.document.name}:{self.document.lines[at]}",
        }

    def _name(self, column: str, text: str, *keys: str | int) -> str:
        try:
            return self._spell[column](text) if column in self._spell else text
        except UnknownName as error:
            self._refuse(keys, error.cause, error.remedy)
            return ""

    def _find(self, wanted: Factors, rows: list[Row], *keys: str | int) -> list[Row]:
        """Every listed name must be found, so that a misspelt one cannot pass beside the rest."""
        names = {
            column: {self._name(column, text, *keys) for text in given}
            for column, given in wanted
            if isinstance(given, tuple) and given
        }
        if any("" in given for given in names.values()):
            return []
        found = [row for row in rows if all(self._cell(row, c) in names[c] for c in names)]
        cause = "" if found else "no row fits it"
        if found and wanted.value is not None:
            printed = ", ".join(sorted({row["metric"] or "nothing" for row in found})[:5])
            found = [r for r in found if r["metric"] and number(r["metric"]) == wanted.value]
            cause = "" if found else f"it expects {wanted.value:g}, and the table has {printed}"
        for column, given in names.items() if found else ():
            if missing := given - {self._cell(row, column) for row in found}:
                cause = f'none of its rows has the {column} "{min(missing)}"'
        if cause:
            remedy = "Restore the table, or bring this entry up to date, or delete it."
            self._refuse(keys, f"stale doubt: {cause}", remedy)
        if isinstance(wanted, Records) and wanted.with_inlet:
            pairs = {row.get("pair_id") for row in found} - {"", None}
            found += [r for r in rows if r.get("pair_id") in pairs and r["location"] == "inlet"]
        return found

    def _cell(self, row: Row, column: str) -> str:
        if column == "group":
            return self.vocabulary.group(row["pollutant"])
        return str(row.get(column, ""))

    def _refuse(self, keys: tuple[str | int, ...], cause: str, remedy: str) -> None:
        place = self.document.place(*keys)
        self.problems.append(Problem(self.document.name, place, cause, remedy))


def _conflicts(rows: list[Row], document: Document) -> Iterator[Problem]:
    named: set[str] = set()
    moved: dict[str, str] = {}
    for i, row in enumerate(rows):
        place = document.place("doubts", i)
        if row["id"] in named:
            yield Problem(document.name, place, f'the id "{row["id"]}" is taken', "Choose another.")
        named.add(row["id"])
        for name in row["record_ids"].split(";") if row["action"] == "reassign" else ():
            if name and (other := moved.setdefault(name, row["id"])) != row["id"]:
                cause = f'the doubt "{other}" already reassigns record {name}'
                yield Problem(document.name, place, cause, "Reassign a record once.")
