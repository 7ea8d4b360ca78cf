"""stackfactors new"""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.domain.errors import refuse

if TYPE_CHECKING:
    from stackfactors.domain.category import Category
    from stackfactors.workspace.folder import Workspace

_REPORT = """\
# Fill in each empty answer, then run: stackfactors check {folder}
title:                     # as on the report's cover
facility:                  # the plant; write it the same way in all of its reports
unit:                      # the unit's number or name at the plant
{process}:                   # {furnaces}
# The devices in flow order, joined by /. Or none; or unspecified if the report does not say.
control:                   # {devices}
date:                      # the first day of the test, like 2025-06-17
evidence:
  primary_source:          # true if this is the test report itself, false if it quotes one
  method:                  # sound, untested or unacceptable
  raw_data_sheets:         # true if field, laboratory and calibration sheets are included
  process_data:            # true if operation and design rates are documented
  typical_operation:       # optional: false if the unit ran outside its typical range
  # This leaves out the particulate tests:
  # back_half_included: true
  # Each of these rejects the report:
  # duplicate_of: "42"
  # biased: true
  # test_problem: the feed scale stuck during run 2

# To overrule the rating that the evidence gives:
# assigned_rating: B
# assigned_reason: the flow of run 3 was calculated

# Only where the results need it:
# results: [summary.xlsx]  # the files to read; otherwise every CSV, Excel and PDF file here
# sheet: Results
# pages: [7, 12-14]        # of a PDF, counted as a viewer does
# location: outlet         # for tables that name no place
# decimal_mark: comma
# labels:                  # what a label of yours means
#   Front-half catch: particulate matter
# ignore: [Condensable PM]
"""
_RESULTS = """\
# Add a row for each pollutant and run. Or put the firm's CSV or Excel or PDF file in this folder.
# A value may be a non-detect: <0.5 or ND. The location is inlet or outlet.
# A unit may be like lb/ton or lb/hr or gr/dscf or ug/dscm @ 7% O2 or ppmvd @ 12% CO2.
# Change the units in the header to yours. Leave a cell empty if it was not measured.
pollutant,run,location,value,unit,{feed},flow (dscfm),O2 (%),CO2 (%),isokinetic (%)
"""


def new(
    report_id: str | int,
    folder: str | Path = Path(),
    source: str | Path | None = None,
    stack: str = "",
) -> Path:
    """Make raw/reports/<id>/ with templates to fill in, and return it.

    A `source` is a results file to copy in. An ERT filing also fills in what it knows of its
    `stack`.
    """
    from stackfactors.commands.new_from import files_from
    from stackfactors.domain.report import REPORT_FILE, REPORTS
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.storage import write_files

    report_id, workspace = str(report_id), Workspace(Path(folder))
    _ = workspace.params  # refuse a folder that is no workspace
    check_unused(report_id, workspace)
    made, report = workspace.root / REPORTS / report_id, report_template(report_id, workspace)
    results = _RESULTS.format(feed=_feed_heading(workspace.category))
    files: dict[str, str | bytes] = {REPORT_FILE: report, "results.csv": results}
    if source is not None:
        files = files_from(Path(source), report, workspace.vocabulary, stack)
    elif stack:
        raise refuse("", "", "a stack is chosen from a file", "Name the file with --from.")
    write_files({made / name: content for name, content in files.items()})
    return made


def _feed_heading(category: "Category") -> str:
    name = "feed" if category.is_sludge else category.material.replace(",", "")
    return f"{name} ({category.rate_unit})"


def report_template(report_id: str, workspace: "Workspace") -> str:
    """A report.yaml to fill in."""
    from stackfactors.domain.report import REPORTS

    vocabulary = workspace.vocabulary
    return _REPORT.format(
        folder=f"{REPORTS}/{report_id}",
        process=workspace.category.process,
        furnaces=", ".join(vocabulary.furnaces.rows),
        devices=", ".join(vocabulary.devices.rows),
    )


def check_unused(report_id: str, workspace: "Workspace") -> None:
    from stackfactors.domain.report import ID_RULE, REPORTS, is_report_id

    if not is_report_id(report_id):
        raise refuse("", "", f'"{report_id}" cannot be a report id', ID_RULE)
    if report_id.casefold() in _taken(workspace):
        cause = f"there is already a reference {report_id}"
        remedy = f"Choose another id, such as {free_id(workspace)}."
        raise refuse(f"{REPORTS}/{report_id}", "", cause, remedy)


def free_id(workspace: "Workspace", reserved: Iterable[str] = ()) -> int:
    """The number after the highest that is in use."""
    names = (*_taken(workspace), *reserved)
    return max((int(name) for name in names if name.isdecimal()), default=0) + 1


def _taken(workspace: "Workspace") -> set[str]:
    from stackfactors.domain.report import REPORTS
    from stackfactors.sources.reports import taken_ids

    present = {path.name.casefold() for path in (workspace.root / REPORTS).glob("*")}
    return present | taken_ids(workspace)


def command(
    report_id: Annotated[str, typer.Argument(metavar="ID", help="Its reference, such as 109.")],
    source: Annotated[
        Path | None,
        typer.Option("--from", help="A results file to copy in. ERT XML fills in report.yaml too."),
    ] = None,
    stack: Annotated[str, typer.Option(help="One of the file's several stacks.")] = "",
) -> None:
    """Make a folder for a new test report, with templates to fill in."""
    folder = new(report_id, source=source, stack=stack).as_posix()
    if source:
        print(f"Made {folder}, with a copy of {source.name}.")
        print("Check the answers in report.yaml, fill in the empty ones, then run:")
    else:
        print(f"Made {folder}. Fill in report.yaml, add the results, then run:")
    print(f'  stackfactors check "{folder}"' if " " in folder else f"  stackfactors check {folder}")
