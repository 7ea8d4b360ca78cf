"""stackfactors estimate"""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, FormatOption, json_text, print_frame, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, refuse

if TYPE_CHECKING:
    import pandas as pd

    from stackfactors.readers.formats.yaml_file import Document

_OUTPUTS = (".xlsx", ".csv", ".json")


@dataclass(frozen=True)
class Estimates:
    table: "pd.DataFrame"  # a row for each plant and pollutant
    notes: "pd.DataFrame"  # plant, kind (note or warning), message

    def _repr_html_(self) -> str:
        rows = self.notes.itertuples(index=False)
        said = ((kind, f"{plant}: {message}") for plant, kind, message in rows)
        return notebook.remarks(said) + notebook.table(self.table)


def estimate(file: str | Path, folder: str | Path = Path()) -> Estimates:
    """Annual emissions of the plant in a YAML file, or of each plant in a CSV or Excel list."""
    import pandas as pd

    from stackfactors.commands.estimate_input import built_tables, located
    from stackfactors.estimates.inventory.estimate import estimate_plant
    from stackfactors.estimates.inventory.library import Library
    from stackfactors.estimates.inventory.plant import Plant
    from stackfactors.estimates.rejected import Rejected

    library = Library(built_tables(Path(folder), ["inventory_names"]))
    results, problems = [], []
    for document in _documents(Path(file)):
        try:
            results.append(estimate_plant(document.parse(Plant), library))
        except Rejected as error:
            problems.append(located(error, document))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    notes = [
        (result.plant, kind, message)
        for result in results
        for kind, messages in (("warning", result.warnings), ("note", result.notes))
        for message in messages
    ]
    return Estimates(
        pd.DataFrame([row for result in results for row in result.rows]),
        pd.DataFrame(notes, columns=["plant", "kind", "message"]),
    )


def _documents(file: Path) -> "list[Document]":
    from stackfactors.readers.formats.yaml_file import read_yaml

    if file.suffix.lower() in (".yaml", ".yml"):
        return [read_yaml(file, str(file))]
    from stackfactors.estimates.inventory.plant import Plant
    from stackfactors.readers.plant_list import read_plant_list

    return read_plant_list(file, str(file), Plant.model_fields)


def _save(result: Estimates, output: Path) -> None:
    from stackfactors.domain.csv_text import to_csv
    from stackfactors.domain.schema import rows_of
    from stackfactors.review.estimates.views import estimate_workbook
    from stackfactors.workspace.storage import write_files

    if output.suffix.lower() == ".xlsx":
        write_files({output: estimate_workbook(result.table, result.notes)})
    elif output.suffix.lower() == ".csv":
        write_files({output: to_csv(result.table)})
    else:
        write_files({output: json_text(rows_of(result.table))})


def command(
    file: Annotated[Path, typer.Argument(help="A plant as YAML, or a list as CSV or Excel.")],
    style: FormatOption = Format.table,
    output: Annotated[
        Path | None, typer.Option(help="Write a .xlsx, .csv or .json file in place of printing.")
    ] = None,
) -> None:
    """Estimate a plant's annual emissions."""
    if output and output.suffix.lower() not in _OUTPUTS:
        raise refuse(output, "", "unknown kind of file", f"End it in {', '.join(_OUTPUTS)}.")
    if output and output.exists() and file.exists() and output.samefile(file):
        raise refuse(output, "", "this would overwrite the input", "Choose another name.")
    result = estimate(file)
    if output:
        _save(result, output)
    elif style is Format.table:
        from stackfactors.review.estimates.views import estimate_text

        sys.stdout.write(estimate_text(result.table, result.notes))
    else:
        print_frame(result.table, style)
    sys.stdout.flush()
    several = result.table["plant"].nunique() > 1
    for plant, kind, message in result.notes.itertuples(index=False):
        text = f"{plant}: {message}" if several else message
        if kind == "warning":
            warn(text)
        elif output or style is not Format.table:
            print(f"note: {text}", file=sys.stderr)
