"""Curated tables from invented records, through the real derivation."""

import pytest

from stackfactors.domain.csv_text import to_csv
from stackfactors.domain.params import Params
from stackfactors.domain.tables.factors import PARAMETERS
from stackfactors.domain.tables.records import RECORDS, REFERENCES
from stackfactors.methods.factors.derive import derive_factors

RECORD = {"pollutant": "lead", "furnace": "multiple hearth", "control": "venturi", "rating": "A"}
RECORD |= {"location": "outlet", "origin": "report", "source": "results.csv", "printed": "invented"}
REPORT = {"status": "accepted", "origin": "report", "citation": "Invented", "source": "report.yaml"}


@pytest.fixture
def tables(vocabulary):
    """`tables(a=1, b={"kg_per_Mg": 2, "rating": "C"})` has reports a and b with one test each."""

    def build(params=None, **tests):
        settings = Params.model_validate(params or {})
        rows = [
            RECORD
            | {"record_id": f"{name}:1", "reference": name, "facility": f"Plant {name}"}
            | (test if isinstance(test, dict) else {"kg_per_Mg": test})
            for name, test in tests.items()
        ]
        records, references = RECORDS.frame(rows), REFERENCES.frame(REPORT | row for row in rows)
        derived = derive_factors(records, references, settings, vocabulary)
        frames = {"factors": derived.factors, "lineage": derived.lineage, "records": records}
        parameters = PARAMETERS.frame(settings.settings())
        return frames | {"references": references, "parameters": parameters}

    return build


@pytest.fixture
def save():
    def write(folder, frames):
        folder.mkdir(parents=True, exist_ok=True)
        for name, frame in frames.items():
            (folder / f"{name}.csv").write_text(to_csv(frame), "utf-8")
        return folder

    return write
