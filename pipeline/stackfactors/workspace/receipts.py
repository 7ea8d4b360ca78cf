"""A receipt holds the digests of all that a stage read and wrote.

While they still hold, the stage need not run again. While every stage's hold, the tables follow
from raw/. A receipt is the same on every machine, since DVC records its digest in dvc.lock.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from stackfactors.domain.params import Params
from stackfactors.workspace import code, digests
from stackfactors.workspace.layout import CURATED, RAW, RECEIPTS
from stackfactors.workspace.storage import read_json, write_json

Receipt = dict[str, Any]


def receipt_path(stage: str) -> str:
    return f"{RECEIPTS}/{stage}.json"


def locate(root: Path, curated: Path, name: str) -> Path:
    """A workspace's file, where `curated` is the folder that stands in for curated/."""
    first, _, rest = name.partition("/")
    return curated / rest if first == CURATED else root / name


def footing(root: Path) -> dict[str, Any]:
    """What every stage stands on: the code, the libraries, and which parts raw/ has."""
    parts = (path.name for path in (root / RAW).glob("*") if not digests.is_clutter(path.name))
    return {"installed": code.installed(root), RAW: sorted(filter(digests.is_input, parts))}


@dataclass
class Ledger:
    root: Path
    params: Params
    curated: Path

    def read(self, stage: str) -> Receipt:
        return read_json(self.root / receipt_path(stage))

    def begin(self, reads: Iterable[str], keys: Iterable[str]) -> Receipt:
        """Taken before the stage runs, so that an edit meanwhile shows afterwards."""
        values = self.params.model_dump(mode="json")
        params = {key: digests.of_value(values.get(key)) for key in keys}
        return {**self._footing, "params": params, "reads": self.digests(reads)}

    def finish(self, stage: str, begun: Receipt, writes: Iterable[str]) -> None:
        write_json(self.root / receipt_path(stage), begun | {"writes": self.digests(writes)})

    def holds(self, stage: str) -> bool:
        kept = self.read(stage)
        now = self.begin(kept.get("reads", ()), kept.get("params", ()))
        return kept == now | {"writes": self.digests(kept.get("writes", ()))}

    def digests(self, names: Iterable[str]) -> dict[str, str]:
        return {name: digests.of_path(locate(self.root, self.curated, name)) for name in names}

    @cached_property
    def _footing(self) -> dict[str, str]:
        return {key: digests.of_value(value) for key, value in footing(self.root).items()}
