"""stackfactors estimate"""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, FormatOption, json_text, print_frame, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.inventory.plants import LIST_ROW

if TYPE_CHECKING:
    import pandas as pd

    from stackfactors.readers.formats.yaml_file import Document

_OUTPUTS = (".xlsx", ".csv", ".json")
_EXCEL_ROWS = 2**20


@dataclass(frozen=True)
class Estimates:
    table: "pd.DataFrame"  # a row for each plant and pollutant
    notes: "pd.DataFrame"  # plant, kind (note or warning), message

    def _repr_html_(self) -> str:
        return notebook.remarks(_said(self)) + notebook.table(self.table)


def estimate(file: str | Path, folder: str | Path = Path(), as_printed: bool = False) -> Estimates:
    """Annual emissions of the plant in a YAML file, or of each plant in a CSV or Excel list.

    `as_printed` uses a published cell as it stands even where it is a power of ten off.
    """
    from stackfactors.commands.estimate_input import built_tables, located
    from stackfactors.estimates.inventory.estimate import estimate_plant
    from stackfactors.estimates.inventory.library import Library
    from stackfactors.estimates.inventory.listing import Listing
    from stackfactors.estimates.inventory.plant import plant_model
    from stackfactors.estimates.rejected import Rejected
    from stackfactors.readers.plant_list import ListedPlant

    library = Library(built_tables(Path(folder), ["factors"]))
    listing, problems = Listing(), []
    for document in _documents(Path(file)):
        try:
            result = estimate_plant(
                document.parse(plant_model(library.category)), library, as_printed
            )
        except Rejected as error:
            problems.append(located(error, document))
        except InputError as error:
            problems += error.problems
        else:
            if isinstance(document, ListedPlant):
                listing.add(result, document.row if document.repeated else "", document.own)
            else:
                listing.add(result, "", {})
    if problems:
        raise InputError(*problems)
    return Estimates(*listing.frames())


def _documents(file: Path) -> "Sequence[Document]":
    from stackfactors.readers.formats.yaml_file import read_yaml

    if file.suffix.lower() in (".yaml", ".yml"):
        return [read_yaml(file, str(file))]
    from stackfactors.estimates.inventory.plant import Plant
    from stackfactors.readers.plant_list import read_plant_list

    return read_plant_list(file, str(file), Plant.model_fields)


def _said(result: Estimates) -> list[tuple[str, str]]:
    from stackfactors.review.estimates.messages import sentences

    several = result.table["plant"].nunique() > 1 or LIST_ROW in result.table
    return sentences(result.notes, several)


def _save(result: Estimates, output: Path) -> None:
    from stackfactors.domain.csv_text import to_csv
    from stackfactors.domain.schema import rows_of
    from stackfactors.review.estimates.views import estimate_workbook
    from stackfactors.workspace.storage import write_files

    if output.suffix.lower() == ".xlsx":
        if len(result.table) >= _EXCEL_ROWS:
            cause = f"the estimate has {len(result.table):,} rows, more than a sheet can hold"
            raise refuse(output, "", cause, "Write a .csv file, or name fewer pollutants.")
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
    as_printed: Annotated[
        bool,
        typer.Option("--as-printed", help="Use published cells that are a power of ten off."),
    ] = False,
) -> None:
    """Estimate a plant's annual emissions."""
    if output and output.suffix.lower() not in _OUTPUTS:
        raise refuse(output, "", "unknown kind of file", f"End it in {', '.join(_OUTPUTS)}.")
    if output and output.exists() and file.exists() and output.samefile(file):
        raise refuse(output, "", "this would overwrite the input", "Choose another name.")
    result = estimate(file, as_printed=as_printed)
    if output:
        _save(result, output)
    elif style is Format.table:
        from stackfactors.review.estimates.views import estimate_text

        sys.stdout.write(estimate_text(result.table, result.notes))
    else:
        print_frame(result.table, style)
    sys.stdout.flush()
    for kind, text in _said(result):
        if kind == "warning":
            warn(text)
        elif output or style is not Format.table:
            print(f"note: {text}", file=sys.stderr)
