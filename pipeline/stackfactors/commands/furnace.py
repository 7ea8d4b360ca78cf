"""stackfactors furnace"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, FormatOption, warn
from stackfactors.domain.errors import InputError, refuse

if TYPE_CHECKING:
    from stackfactors.domain.schema import Frames
    from stackfactors.estimates.furnace.model import Result
    from stackfactors.estimates.furnace.scenario import Scenario
    from stackfactors.estimates.furnace.what_if import Sweep


class Coefficients(StrEnum):
    published = "published"
    refitted = "refitted"


class Section(StrEnum):
    summary = "summary"
    gas = "gas"
    emissions = "emissions"
    dispersion = "dispersion"
    concentrations = "concentrations"
    health = "health"
    relationships = "relationships"


def furnace(
    file: str | Path, coefficients: str | None = None, folder: str | Path = Path()
) -> "Result":
    """Run one scenario. `coefficients` overrides the file's choice."""
    from stackfactors.estimates.furnace.model import run_model

    with _inputs(file, coefficients, folder) as (scenario, curated):
        return run_model(scenario, curated)


def furnace_sweep(
    file: str | Path,
    name: str,
    values: Sequence[float],
    coefficients: str | None = None,
    folder: str | Path = Path(),
) -> "Sweep":
    """Run a scenario at each value of one input, named like `stack.height_ft`."""
    from stackfactors.estimates.furnace.what_if import sweep

    with _inputs(file, coefficients, folder) as (scenario, curated):
        return sweep(scenario, name, values, curated)


@contextmanager
def _inputs(
    file: str | Path, coefficients: str | None, folder: str | Path
) -> Iterator[tuple["Scenario", "Frames"]]:
    """The scenario and the tables. An input that proves impossible is reported at its line."""
    from stackfactors.commands.estimate_input import built_tables, located
    from stackfactors.estimates.furnace.checks import check_sections
    from stackfactors.estimates.furnace.model import TABLES
    from stackfactors.estimates.furnace.scenario import Scenario
    from stackfactors.estimates.rejected import Rejected
    from stackfactors.readers.formats.yaml_file import read_yaml
    from stackfactors.workspace.folder import Workspace

    if not Workspace(Path(folder)).category.is_sludge:
        built_tables(Path(folder), TABLES)  # say that the model is not here, before its keys
    document = read_yaml(Path(file), str(file))
    scenario = document.parse(Scenario)
    if coefficients:
        chosen = scenario.relationships.model_copy(
            update={"coefficients": Coefficients(coefficients).value}
        )
        scenario = scenario.model_copy(update={"relationships": chosen})
    try:
        check_sections(scenario, [keys[0] for keys in document.lines if len(keys) == 1])
        yield scenario, built_tables(Path(folder), TABLES)
    except Rejected as error:
        raise InputError(located(error, document)) from None


def _values(start: float | None, stop: float | None, steps: int) -> list[float]:
    if start is None or stop is None or start == stop:
        remedy = "Add two different ends, like `--from 50 --to 150`."
        raise refuse("", "--sweep", "the sweep has no range", remedy)
    return [start + (stop - start) * step / (steps - 1) for step in range(steps - 1)] + [stop]


def command(
    file: Annotated[Path, typer.Argument(help="A scenario in YAML; see docs/how-to/furnace.md.")],
    coefficients: Annotated[
        Coefficients | None, typer.Option(help="Which regressions to use, whatever the file says.")
    ] = None,
    section: Annotated[
        Section | None, typer.Option(help="Print this table alone. CSV defaults to emissions.")
    ] = None,
    relative_to: Annotated[Path | None, typer.Option(help="A base case to compare with.")] = None,
    sweep: Annotated[str | None, typer.Option(help="An input to vary: stack.height_ft.")] = None,
    start: Annotated[float | None, typer.Option("--from", help="The sweep's first value.")] = None,
    stop: Annotated[float | None, typer.Option("--to", help="Its last value.")] = None,
    steps: Annotated[int, typer.Option(min=2, max=1000, help="Its number of points.")] = 11,
    plot: Annotated[Path | None, typer.Option(help="Draw it in a .svg, .png or .pdf.")] = None,
    style: FormatOption = Format.table,
) -> None:
    """Model a multiple hearth furnace: heat balance, emissions, dispersion and screening risk."""
    from stackfactors.commands import furnace_output as output

    if sum(option is not None for option in (section, relative_to, sweep)) > 1:
        cause = "--section, --relative-to and --sweep do not go together"
        raise refuse("", "", cause, "Keep one.")
    if sweep is not None:
        swept = furnace_sweep(file, sweep, _values(start, stop, steps), coefficients)
        if plot:
            output.write_plot(swept, plot)
        for message in swept.warnings:
            warn(message)
        output.print_sweep(swept, style)
        return
    if plot or start is not None or stop is not None:
        raise refuse("", "", "--from, --to and --plot belong to a sweep", "Add `--sweep INPUT`.")
    results = {path: furnace(path, coefficients) for path in (file, relative_to) if path}
    for path, result in results.items():
        for message in result.warnings.values():
            warn(f"{path}: {message}")
    if relative_to:
        output.print_relative(results[file], results[relative_to], style)
    else:
        output.print_result(results[file], section, style)
