"""What the recorded doubts do to the records. records.csv itself stays as printed."""

from collections.abc import Iterator

import pandas as pd

from stackfactors.domain.findings import Finding
from stackfactors.domain.lineage import Code
from stackfactors.domain.params import Params
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import Key
from stackfactors.domain.tables.doubts import RECORDED, published_of, records_of

ON_RECORDS = (
    "reassign",
    "non_detect",
    "exclude",
)  # in this order: exclude has the last word


def in_force(params: Params) -> bool:
    """Method as-published is what EPA did, and EPA acted on none of these doubts."""
    return params.factors.apply_doubts and params.method != "as-published"


def amended(records: pd.DataFrame, doubts: pd.DataFrame, params: Params) -> pd.DataFrame:
    """The records that the factors rest on."""
    return acted_on(records, doubts) if in_force(params) else records


def for_efficiencies(records: pd.DataFrame, doubts: pd.DataFrame, params: Params) -> pd.DataFrame:
    """An inlet that is no use to a factor may still be the right one for its own outlet."""
    return amended(records, doubts[~doubts["keep_efficiency"].astype(bool)], params)


def lost_factors(doubts: pd.DataFrame, params: Params) -> set[Key]:
    """The published factors to carry, though their pollutant has other records."""
    rows = rows_of(doubts[doubts["action"] == "carry"]) if in_force(params) else []
    return {key for doubt in rows for key in published_of(doubt)}


def acted_on(records: pd.DataFrame, doubts: pd.DataFrame) -> pd.DataFrame:
    """The records with every action done, and a column `doubt` that says why."""
    changed = records.assign(doubt="")
    acting = [doubt for doubt in rows_of(doubts) if doubt["action"] in ON_RECORDS]
    for doubt in sorted(acting, key=lambda doubt: ON_RECORDS.index(doubt["action"])):
        own = changed["record_id"].isin(records_of(doubt))
        if doubt["action"] == "exclude":
            changed.loc[own, "screened"] = Code.doubt.value
        elif doubt["action"] == "non_detect":
            limits = changed.loc[own, "kg_per_Mg"]
            changed.loc[own, "qualifier"] = ["<" if limit > 0 else "ND" for limit in limits]
            changed.loc[own, "screened"] = "not_detected"
        for column in ("furnace", "control"):
            if doubt[f"to_{column}"]:
                changed.loc[own, column] = doubt[f"to_{column}"]
        reason = f"doubt {doubt['id']}, {_done(doubt)}: {doubt['doubt'].rstrip('.')}"
        earlier = changed.loc[own, "doubt"]
        changed.loc[own, "doubt"] = [f"{text}; {reason}".removeprefix("; ") for text in earlier]
    return changed


def recorded_findings(doubts: pd.DataFrame, params: Params) -> Iterator[Finding]:
    """A doubt that has been acted on is only a note: its records no longer mislead."""
    for doubt in rows_of(doubts):
        message, severity = doubt["doubt"], doubt["severity"]
        if doubt["action"] != "caution" and in_force(params):
            message, severity = f"{message} Action: {_done(doubt)}.", "note"
        found = Finding(RECORDED, severity, doubt["source"], f"{doubt['id']}: {message}")
        yield from found.reaching(records_of(doubt))


def _done(doubt: Row) -> str:
    if doubt["action"] == "reassign":
        return f"moved to {', '.join(filter(None, (doubt['to_furnace'], doubt['to_control'])))}"
    words = {"exclude": "left out", "non_detect": "taken as not detected", "carry": "carried"}
    return words[doubt["action"]]
