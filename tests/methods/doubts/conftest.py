"""The shipped records under other settings, and invented ones, put through the derivation."""

from functools import cache
from types import SimpleNamespace

import pandas as pd
import pytest

from stackfactors.domain.params import Params
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import key_of
from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.scan import PUBLISHED
from stackfactors.methods.doubts.review import reviewed_factors

TEST = {
    **{"pollutant": "lead", "furnace": "multiple hearth", "control": "venturi"},
    **{"location": "outlet", "rating": "A", "origin": "ap42", "printed": "invented"},
}


def outcome(tables, findings, settings, vocabulary):
    derived = reviewed_factors(tables, list(findings), Params(**settings), vocabulary)

    def found(check):
        """Each message of a check, with the records that it reaches."""
        messages = {}
        for finding in (f for f in derived.findings if f.check == check):
            messages.setdefault(finding.message, set()).add(finding.record_id)
        return messages

    return SimpleNamespace(
        factors={key_of(row): row for row in rows_of(derived.factors)},
        lineage={row["record_id"]: row for row in rows_of(derived.lineage)},
        findings=derived.findings,
        found=found,
    )


@pytest.fixture(scope="session")
def shipped(curated, vocabulary):
    @cache
    def derive(doubts=True, method="ap42", **factors):
        tables = dict(curated) | ({} if doubts else {"doubts": DOUBTS.frame()})
        return outcome(tables, [], {"method": method, "factors": factors}, vocabulary)

    return derive


@pytest.fixture(scope="session")
def invented(vocabulary):
    def derive(tests, findings=(), runs=(), **settings):
        """A test is a dictionary, or a value that gets a reference of its own."""
        records = []
        for n, test in enumerate(tests):
            given = test if isinstance(test, dict) else {"kg_per_Mg": test}
            name = given.get("reference", str(n))
            own = {"record_id": f"t{n}", "reference": name, "facility": f"Plant {name}"}
            records.append(TEST | own | {"source": f"line {n}"} | given)
        references = pd.DataFrame(records).drop_duplicates("reference")
        run = {"used": True, "source": "", "printed": "", "steps": ""}
        tables = {
            "records": RECORDS.frame(records),
            "references": REFERENCES.frame(references.assign(status="accepted", citation="")),
            "runs": RUNS.frame(run | given for given in runs),
            "doubts": DOUBTS.frame(),
            "published": PUBLISHED.frame(),
        }
        return outcome(tables, findings, settings, vocabulary)

    return derive
