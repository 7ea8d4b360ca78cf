"""A factor's arithmetic, down to the printed cell."""

import math
from collections.abc import Iterator

import pandas as pd

from stackfactors.domain.category import category_of
from stackfactors.domain.csv_text import number_text as text
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, key_of
from stackfactors.domain.tables.doubts import RECORDED
from stackfactors.domain.tables.factors import OTHER_BASES
from stackfactors.review.doubts import doubts, recorded
from stackfactors.review.text_table import text_table

_STATISTICS = (
    ("median", "median_kg_per_Mg"),
    ("lowest test", "min_kg_per_Mg"),
    ("highest test", "max_kg_per_Mg"),
    ("standard deviation", "sd_kg_per_Mg"),
    ("95 % interval for the mean, low", "ci_low_kg_per_Mg"),
    ("95 % interval for the mean, high", "ci_high_kg_per_Mg"),
    ("95 % range for an untested plant, low", "plant_low_kg_per_Mg"),
    ("95 % range for an untested plant, high", "plant_high_kg_per_Mg"),
    ("99 % upper prediction limit", "upl_kg_per_Mg"),
    ("without {most_influential}, the most influential test", "without_influential_kg_per_Mg"),
    ("without the tests that are in doubt", "without_doubted_kg_per_Mg"),
    ("with non-detect tests at half their limit", "half_limit_kg_per_Mg"),
    ("with non-detect tests by censored MLE", "censored_mle_kg_per_Mg"),
)
_JUDGEMENTS = {
    "judgement": "this reading is a judgement",
    "published_mean": "this reading rests only on EPA's published mean",
}


def factor_keys(tables: Frames, pollutant: str) -> list[tuple[str, ...]]:
    """Those with a factor, and those whose tests were all left out."""
    frames = (tables[name] for name in ("factors", "lineage", "published"))
    chosen = (frame[frame["pollutant"] == pollutant] for frame in frames)
    return sorted({key_of(row) for part in chosen for row in rows_of(part)})


def tests_of(tables: Frames, key: tuple[str, ...]) -> pd.DataFrame:
    """A factor's lineage joined to its records. `train` is the record's own control."""
    records = tables["records"].drop(columns=["pollutant", "furnace"])
    records = records.rename(columns={"control": "train"})
    lineage = _at(tables["lineage"], key)
    # Programs read these by position, so `code`, which is newer, goes after the records'.
    columns = [*lineage.columns.drop("code"), *records.columns.drop("record_id"), "code"]
    return lineage.merge(records, on="record_id")[columns]


def explain_factor(tables: Frames, key: tuple[str, ...]) -> str:
    title = ", ".join(key)
    tests = rows_of(tests_of(tables, key))
    used = [test for test in tests if test["used"]]
    left_out = [test for test in tests if not test["used"]]
    factors = rows_of(_at(tables["factors"], key))
    lines = [title, "=" * len(title)]
    lines += _headline(tables, factors[0], used) if factors else ["No factor: no test counts here."]
    lines += _against_published(tables, key)
    for heading, group in (("Tests used", used), ("Tests left out", left_out)):
        lines += _section(heading, [line for test in group for line in _test(tables, test)])
    lines += _section("Spread, kg/Mg", list(_spread(factors[0])) if factors else [])
    lines += _section("Other bases", list(_bases(tables, key)))
    lines += _section("Control efficiency", list(_efficiency(tables, key)))
    lines += _section("Recorded doubts", list(_recorded(tables, key)))
    lines += _section("Findings", list(_findings(tables, tests)) if tests else [])
    return "\n".join(lines)


def explain_sizes(rows: pd.DataFrame, cut_um: float) -> str:
    title = f"Particulate below {cut_um:g} µm. Each row is one test of Table 4-2, not an average."
    return f"{title}\n{text_table(rows[rows['cut_um'] == cut_um])}"


def _at(frame: pd.DataFrame, key: tuple[str, ...]) -> pd.DataFrame:
    pollutant, furnace, control = (
        frame[name] == part for name, part in zip(FACTOR_KEY, key, strict=True)
    )
    return frame[pollutant & furnace & control]


def _section(heading: str, lines: list[str]) -> list[str]:
    return ["", heading, *(f"  {line}" for line in lines)] if lines else []


def _headline(tables: Frames, factor: Row, used: list[Row]) -> Iterator[str]:
    yield (
        f"{text(factor['kg_per_Mg'])} kg/Mg ({text(factor['lb_per_ton'])} lb/ton) "
        f"of {category_of(tables).activity}, "
        f"{factor['origin']}, rated {factor['rating'] or 'nothing'} ({factor['rule']})"
    )
    if factor["caution"]:
        yield f"CAUTION: {factor['caution']}"
    if factor["notes"]:
        yield f"Note: {factor['notes']}"
    if len(used) > 1 and all(math.isclose(t["weight"], 1 / len(used), rel_tol=1e-5) for t in used):
        yield f"= ({' + '.join(text(test['kg_per_Mg']) for test in used)}) / {len(used)}"
    elif used:
        yield "= " + " + ".join(f"{text(t['weight'])} × {text(t['kg_per_Mg'])}" for t in used)


def _against_published(tables: Frames, key: tuple[str, ...]) -> Iterator[str]:
    for row in rows_of(_at(tables["published"], key)):
        yield ""
        says, how = ("EPA published", "as EPA did it") if row["table"] else ("Published:", "here")
        yield f"{says} {row['metric']} {row['unit']}, rated {row['rating'] or 'nothing'}"
        yield from (f"  {line}" for line in _origin(row))
        for check in rows_of(_at(tables["reconciliation"], key)):
            again = text(check["recomputed_kg_per_Mg"])
            ours = f"recomputed {how}: {again} kg/Mg, " if again else ""
            yield f"  {ours}{check['status']}. {check['explanation']}".rstrip()


def _origin(row: Row) -> Iterator[str]:
    table = f"Table {row['table']} (in {row['unit']}), " if row["table"] else ""
    yield f'{table}{row["source"]}: "{row["printed"]}"'
    if row["correction"]:
        yield f"correction: {row['correction']}"
    if row["judgement"]:
        yield _JUDGEMENTS[row["judgement"]]


def _test(tables: Frames, test: Row) -> Iterator[str]:
    where = ", ".join(filter(None, (f"{test['location']} of {test['train']}", test["condition"])))
    weight = f", weight {text(test['weight'])}" if test["used"] else ""
    yield f"{_amount(test)}{weight}: reference {test['reference']}, {where} [{test['record_id']}]"
    details = [test["reason"]] if test["reason"] else []
    rated = f"rated {test['rating']}" if test["rating"] else "not rated"
    details.append(f"{test['facility'] or 'plant not named'}; {rated} ({test['rule']})")
    details += _runs(tables["runs"], test) if test["origin"] == "report" else _origin(test)
    yield from (f"    {line}" for line in details)


def _amount(row: Row) -> str:
    if math.isnan(row["kg_per_Mg"]):
        return "not detected" if row["qualifier"] else "no value"
    return f"{row['qualifier']}{text(row['kg_per_Mg'])} kg/Mg"


def _runs(runs: pd.DataFrame, test: Row) -> Iterator[str]:
    for run in rows_of(runs[runs["record_id"] == test["record_id"]]):
        part = "; ".join(filter(None, ("" if run["used"] else "left out", run["reason"])))
        yield f"run {run['run']}: {_amount(run)}{f' ({part})' if part else ''}"
        yield f'  {run["source"]}: "{run["printed"]}"'
        yield f"  {run['steps']}"


def _spread(factor: Row) -> Iterator[str]:
    for label, column in _STATISTICS:
        if value := text(factor[column], 4):
            yield f"{label.format_map(factor)}: {value}"
    if factor["n_facilities"] == 1 and text(factor["plant_low_kg_per_Mg"]):
        yield "One plant was tested, so both 95 % figures rest on the usual spread in its group."


def _bases(tables: Frames, key: tuple[str, ...]) -> Iterator[str]:
    for row in rows_of(_at(tables["metal_bases"], key)):
        if row["basis"] in OTHER_BASES:
            ids = row["record_ids"].replace(";", ", ")
            yield f"{text(row['g_per_kg'], 4)} g per kg of {row['basis']}, from {ids}"


def _efficiency(tables: Frames, key: tuple[str, ...]) -> Iterator[str]:
    for row in rows_of(_at(tables["efficiencies"], key)):
        low, high = text(row["min_percent"]), text(row["max_percent"])
        span = f" ({low} to {high})" if row["n_pairs"] > 1 else ""
        pairs = row["record_ids"].replace(";", ", ")
        yield f"{text(row['efficiency_percent'])} %{span}, from the inlet>outlet pairs {pairs}"


def _recorded(tables: Frames, key: tuple[str, ...]) -> Iterator[str]:
    for doubt in rows_of(_at(recorded(tables), key)):
        basis = ", inferred" if doubt["inferred"] else ""
        yield f"{doubt['id']} ({doubt['action']}{basis}), {doubt['source']}: {doubt['doubt']}"
        yield f"    {doubt['evidence']}"


def _findings(tables: Frames, tests: list[Row]) -> Iterator[str]:
    records = tables["records"]
    ours = records[records["record_id"].isin({test["record_id"] for test in tests})]
    for row in rows_of(doubts(tables, ours).drop_duplicates(["source", "message"])):
        if row["check"] != RECORDED:
            yield f"{row['severity']}, {row['source']}: {row['message']}"
