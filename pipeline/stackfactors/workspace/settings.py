"""Reading params.yaml."""

from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.domain.params import FORMAT, Params
from stackfactors.readers.formats.yaml_file import Document, read_yaml
from stackfactors.workspace.layout import PARAMS


def read_params(root: Path) -> Params:
    return read_settings(root).parse(Params)


def read_settings(root: Path) -> Document:
    """The format is checked first: a newer one may have keys that we do not know."""
    if not (root / PARAMS).is_file():
        remedy = "Go to a workspace, or make one with `stackfactors init DIR`."
        raise refuse(PARAMS, "", "this folder is no workspace", remedy)
    document = read_yaml(root / PARAMS, PARAMS)
    stated = document.data.get("format") if isinstance(document.data, dict) else None
    if stated == str(FORMAT):
        return document
    cause, remedy = "the format is missing or unknown", f"Write `format: {FORMAT}`."
    if isinstance(stated, str) and stated.isdecimal() and int(stated) > FORMAT:
        cause = f"the workspace has format {stated}, and this version reads format {FORMAT}"
        remedy = "Upgrade stackfactors."
    raise refuse(PARAMS, document.place("format"), cause, remedy)
