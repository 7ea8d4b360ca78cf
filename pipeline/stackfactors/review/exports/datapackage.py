"""curated/ as a Frictionless data package, from the schemas that also drive the validation."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath
from typing import Any

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.schema import CURATED, Column, Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.parts import worded
from stackfactors.review.display import NOTICE
from stackfactors.review.exports import webfire

PATH = f"{CURATED}/datapackage.json"
Json = dict[str, Any]

_TYPES = {"text": "string", "number": "number", "integer": "integer", "boolean": "boolean"}
# Stated, so that no reader has to sniff it.
_DIALECT = {"delimiter": ",", "lineTerminator": "\n", "doubleQuote": True}
_WEBFIRE = Table(
    "webfire",
    "a factor in pounds per short ton of dry sludge, under WebFIRE's column names",
    (),
    tuple(
        Column(name, "number", "", False, minimum=0, unit="lb/ton")
        if name == "FACTOR"
        else Column(name, "text", "", required=False)
        for name in webfire.COLUMNS
    ),
)


def datapackage(
    files: Mapping[str, bytes], sources: Iterable[Mapping[str, str]], category: Category = SLUDGE
) -> str:
    """`files` holds the bytes of each table that there is, by its path in the workspace."""
    tables = [worded(t, category) for t in (*CURATED_TABLES.values(), _WEBFIRE) if t.path in files]
    package = {
        "profile": "tabular-data-package",
        "name": "stackfactors",
        "title": f"Air emission factors for {category.subject}",
        "description": f"{NOTICE} Text that a spreadsheet would run as a formula, or that starts "
        "with an apostrophe, has one apostrophe put before it.",
        "sources": [dict(source) for source in sources],
        "resources": [_resource(table, files[table.path]) for table in tables],
    }
    return json.dumps(_filled(**package), indent=2, ensure_ascii=False) + "\n"


def _resource(table: Table, content: bytes) -> Json:
    links = [
        {"fields": [link.column], "reference": {"resource": link.table, "fields": [link.target]}}
        for link in table.links
        if link.table in CURATED_TABLES
    ]
    fields = [_field(column) for column in table.columns]
    return {
        "name": table.name,
        "profile": "tabular-data-resource",
        "description": f"A row is {table.doc}.",
        "path": PurePosixPath(table.path).name,
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        "hash": f"sha256:{hashlib.sha256(content).hexdigest()}",
        "dialect": _DIALECT,
        "schema": _filled(fields=fields, primaryKey=list(table.key), foreignKeys=links),
    }


def _field(column: Column) -> Json:
    return _filled(
        name=column.name,
        type=_TYPES[column.kind],
        description=column.doc,
        unit=column.unit,
        constraints=_filled(
            required=column.required or None,
            enum=list(column.choices),
            minimum=column.minimum,
            maximum=column.maximum,
        ),
    )


def _filled(**entries: Any) -> Json:
    return {key: value for key, value in entries.items() if value not in (None, "", [], {})}
