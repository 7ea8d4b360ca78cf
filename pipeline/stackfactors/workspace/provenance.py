"""curated/provenance.json: the digests of the tables, and of the inputs that they follow from.

It is committed with the tables, so a fresh clone can be checked without running anything.
"""

from pathlib import Path
from typing import NamedTuple

from stackfactors.domain.params import Params
from stackfactors.workspace import digests
from stackfactors.workspace.inputs import Inputs
from stackfactors.workspace.layout import CURATED, PROVENANCE, stages_in
from stackfactors.workspace.receipts import Ledger
from stackfactors.workspace.storage import read_json, write_json

FILE = Path(PROVENANCE).name


class Provenance(NamedTuple):
    params: str
    inputs: dict[str, str]
    tables: dict[str, str]  # by the file's name in curated/


def read_provenance(curated: Path) -> Provenance | None:
    data = read_json(curated / FILE)
    found = Provenance(*map(data.get, Provenance._fields))  # type: ignore[arg-type]
    return found if isinstance(found.inputs, dict) and isinstance(found.tables, dict) else None


def params_digest(params: Params) -> str:
    """Of the values, so a comment is no change."""
    return digests.of_value(params.model_dump(mode="json"))


def seal(ledger: Ledger) -> bool:
    """Record that the tables follow from raw/, if every stage's receipt bears that out."""
    inputs, stages = Inputs(ledger.root).digests(), stages_in(ledger.root)
    if not all(map(ledger.holds, stages)):
        return False
    tables = {
        Path(name).name: digest
        for stage in stages
        for name, digest in ledger.read(stage)["writes"].items()
        if name.startswith(f"{CURATED}/") and digest
    }
    if last := read_provenance(ledger.curated):  # its part of raw/ may have gone since
        for name in last.tables.keys() - tables.keys():
            (ledger.curated / Path(name).name).unlink(missing_ok=True)
    sealed = Provenance(params_digest(ledger.params), inputs, dict(sorted(tables.items())))
    write_json(ledger.curated / FILE, sealed._asdict())
    return True
