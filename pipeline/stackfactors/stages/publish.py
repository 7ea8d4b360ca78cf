"""Publish: the report, the workbook and the exports, from the curated tables alone."""

from dataclasses import replace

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
    package = datapackage.datapackage(_stored(workspace) | export, sources, workspace.category)
    plots = dvc_plots.dvc_plots(curated)
    files: dict[str, str | bytes] = {
        datapackage.PATH: package,
        workbook.PATH: workbook.workbook(curated),
        page.PATH: page.report(curated, sources),
        **export,
        **ap42_tables.ap42_tables(curated),
        **{path: plots[path] for path in _plots(workspace)},
    }
    workspace.write({}, files)


def _stored(workspace: Workspace) -> dict[str, bytes]:
    tables = filter(workspace.has, CURATED_TABLES.values())
    return {table.path: workspace.path(table.path).read_bytes() for table in tables}


def _plots(workspace: Workspace) -> list[str]:
    drawn = (name for name in dvc_plots.PATHS_BY_TABLE if workspace.has(CURATED_TABLES[name]))
    return [path for name in drawn for path in dvc_plots.PATHS_BY_TABLE[name]]


def stage_for(workspace: Workspace) -> Stage:
    pages = ap42_tables.paths(workspace.category)
    return replace(STAGE, writes=(*_ALWAYS, *pages, *_plots(workspace)))


_ALWAYS = (page.PATH, workbook.PATH, datapackage.PATH, webfire.PATH)
STAGE = Stage(
    run,
    reads=tuple(CURATED_TABLES.values()),
    writes=(*_ALWAYS, *(layout.path for layout in ap42_tables.LAYOUTS), *dvc_plots.PATHS),
)
