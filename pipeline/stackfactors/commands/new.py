"""stackfactors new"""

from pathlib import Path
from typing import Annotated

import typer

from stackfactors.domain.errors import refuse

_REPORT = """\
# Fill in each empty answer, then run: stackfactors check {folder}
title:                     # as on the report's cover
facility:                  # the plant; write it the same way in all of its reports
unit:                      # the incinerator's number or name
furnace:                   # {furnaces}
# The devices in flow order, joined by /. Or none; or unspecified if the report does not say.
control:                   # {devices}
date:                      # the first day of the test, like 2025-06-17
evidence:
  primary_source:          # true if this is the test report itself, false if it quotes one
  method:                  # sound, untested or unacceptable
  raw_data_sheets:         # true if field, laboratory and calibration sheets are included
  process_data:            # true if operation and design rates are documented
  # Each of these rejects the report:
  # duplicate_of: "42"
  # back_half_included: true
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
pollutant,run,location,value,unit,feed (dry ton/hr),flow (dscfm),O2 (%),CO2 (%),isokinetic (%)
"""


def new(report_id: str | int, folder: str | Path = Path()) -> Path:
    """Make raw/reports/<id>/ with templates to fill in, and return it."""
    from stackfactors.domain.report import ID_RULE, REPORT_FILE, REPORTS, is_report_id
    from stackfactors.sources.reports import taken_ids
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.storage import write_files

    report_id, folder = str(report_id), Path(folder)
    workspace = Workspace(folder)
    _ = workspace.params  # refuse a folder that is no workspace
    if not is_report_id(report_id):
        raise refuse("", "", f'"{report_id}" cannot be a report id', ID_RULE)
    shown = f"{REPORTS}/{report_id}"
    present = {path.name.casefold() for path in (folder / REPORTS).glob("*")}
    taken = present | taken_ids(workspace)
    if report_id.casefold() in taken:
        free = max((int(name) for name in taken if name.isdecimal()), default=0) + 1
        cause = f"there is already a reference {report_id}"
        raise refuse(shown, "", cause, f"Choose another id, such as {free}.")
    vocabulary = workspace.vocabulary
    report = _REPORT.format(
        folder=shown,
        furnaces=", ".join(vocabulary.furnaces.rows),
        devices=", ".join(vocabulary.devices.rows),
    )
    write_files({folder / shown / REPORT_FILE: report, folder / shown / "results.csv": _RESULTS})
    return folder / shown


def command(
    report_id: Annotated[str, typer.Argument(metavar="ID", help="Its reference, such as 109.")],
) -> None:
    """Make a folder for a new test report, with templates to fill in."""
    folder = new(report_id).as_posix()
    print(f"Made {folder}. Fill in report.yaml, add the results, then run:")
    print(f'  stackfactors check "{folder}"' if " " in folder else f"  stackfactors check {folder}")
