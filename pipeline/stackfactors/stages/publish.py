"""Publish: the report, the workbook and the exports, from the curated tables alone."""

from stackfactors.domain.csv_text import csv_bytes
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.review.exports import ap42_tables, datapackage, dvc_plots, webfire, workbook
from stackfactors.review.report import page
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.stage import Stage


def run(workspace: Workspace) -> None:
    curated = {name: workspace.read(table) for name, table in CURATED_TABLES.items()}
    sources = [{k: v for k, v in row.items() if v} for row in rows_of(curated["sources"])]
    export = {webfire.PATH: csv_bytes(webfire.webfire(curated))}
    files: dict[str, str | bytes] = {
        datapackage.PATH: datapackage.datapackage(_stored(workspace) | export, sources),
        workbook.PATH: workbook.workbook(curated),
        page.PATH: page.report(curated, sources),
        **export,
        **ap42_tables.ap42_tables(curated),
        **dvc_plots.dvc_plots(curated),
    }
    workspace.write({}, files)


def _stored(workspace: Workspace) -> dict[str, bytes]:
    return {t.path: workspace.path(t.path).read_bytes() for t in CURATED_TABLES.values()}


STAGE = Stage(
    run,
    reads=tuple(CURATED_TABLES.values()),
    writes=(
        *(page.PATH, workbook.PATH, datapackage.PATH, webfire.PATH),
        *(layout.path for layout in ap42_tables.LAYOUTS),
        *dvc_plots.PATHS,
    ),
)
