"""Running our checks in Great Expectations, which finds the rows at fault."""

import json
import os
import shutil
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from stackfactors.domain.csv_text import value_text
from stackfactors.domain.errors import Problem
from stackfactors.workspace.storage import write_files
from stackfactors.workspace.validation import PLACE, Check, Suites

# Before the import: some versions read it then.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

# Its import sends all later warnings to a log that nobody sees, a StaleWarning among them.
with warnings.catch_warnings():
    import great_expectations as gx
    import great_expectations.expectations as gxe
    from great_expectations.data_context.types import base as gx_config

SUITES, DATA_DOCS = "expectations", "data_docs"
_WITH_ROWS = {"result_format": "SUMMARY", "partial_unexpected_count": 50}


def judge(suites: Suites, keep_in: Path | None = None) -> list[Problem]:
    """Each failing row. With `keep_in`, the suites and their Data Docs are written there."""
    config = gx_config.DataContextConfig(
        store_backend_defaults=gx_config.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars={"globally": False},
    )
    context = gx.get_context(project_config=config, mode="ephemeral")
    source = context.data_sources.add_pandas("tables")
    problems: list[Problem] = []
    for name, (frame, checks) in suites.items():
        whole = source.add_dataframe_asset(name).add_batch_definition_whole_dataframe("whole")
        suite = gx.ExpectationSuite(name, expectations=list(map(_built, enumerate(checks))))
        definition = gx.ValidationDefinition(name=name, data=whole, suite=context.suites.add(suite))
        results = context.validation_definitions.add(definition).run(
            batch_parameters={"dataframe": frame}, result_format=_WITH_ROWS
        )
        for result in results.results:
            if not result.success:
                check = checks[result.expectation_config.meta["check"]]
                problems += _problems(name, frame, check, result.result)
    if keep_in:
        _keep(context, keep_in)
    return sorted(problems, key=str)


def _built(numbered: tuple[int, Check]) -> Any:
    number, check = numbered
    return getattr(gxe, check.expectation.kind)(
        **check.expectation.arguments, meta={"check": number}
    )


def _keep(context: Any, folder: Path) -> None:
    for name in (SUITES, DATA_DOCS):
        shutil.rmtree(folder / name, ignore_errors=True)
    write_files(
        {
            folder / SUITES / f"{suite.name}.json": json.dumps(suite.to_json_dict(), indent=2)
            for suite in context.suites.all()
        }
    )
    store = {
        "class_name": "TupleFilesystemStoreBackend",
        "base_directory": str((folder / DATA_DOCS).absolute()),
    }
    site = {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": store,
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
    }
    context.add_data_docs_site("tables", site)
    context.build_data_docs()


def _problems(name: str, frame: pd.DataFrame, check: Check, result: Any) -> Iterator[Problem]:
    rows = result.get("partial_unexpected_index_list") or []
    if not rows:
        yield Problem(name, "", " ".join([*check.columns, check.cause]), check.remedy)
    for index in rows:
        row = frame.loc[index]
        values = ", ".join(f'{column} "{value_text(row[column])}"' for column in check.columns)
        where = row.get(PLACE) or row.get("source")
        place = "" if where else f"{frame.columns[0]} {row.iloc[0]}"
        yield Problem(where or name, place, f"{values} {check.cause}", check.remedy)
    if (more := result.get("unexpected_count", 0) - len(rows)) > 0:
        yield Problem(name, "", f"in {more} more rows it {check.cause}", check.remedy)
