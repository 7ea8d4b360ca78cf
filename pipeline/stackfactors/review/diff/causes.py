"""Why a factor changed: the records, correction or parameter responsible."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from stackfactors.domain.csv_text import value_text
from stackfactors.domain.lineage import Code, codes_of
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.factors import DOUBT_COLUMNS, INTERVALS
from stackfactors.review.diff.rows import Key, RowChange, TableDiff

_RECORD_COLUMNS = ("kg_per_Mg", "qualifier", "rating", "facility", "condition", "screened")


def shift(change: RowChange, column: str) -> str:
    """Like "0.5 → 0.6"."""
    old, new = (value_text(side.get(column)) or "none" for side in (change.before, change.after))
    return f"{old} → {new}"


def links_by_factor(lineage: Mapping[Key, Row]) -> dict[Key, dict[str, Row]]:
    links: dict[Key, dict[str, Row]] = defaultdict(dict)
    for key, row in lineage.items():
        links[key[:-1]][row["record_id"]] = row
    return links


@dataclass
class _Signs:
    """What happened among a factor's records, which tells the parameters that acted on it."""

    codes: set[str] = field(default_factory=set)  # of records that now count otherwise
    idle: list[str] = field(default_factory=list)  # changes to records that never count
    moved: bool = False
    reaveraged: bool = False


class Causes:
    def __init__(self, tables: Mapping[str, TableDiff]) -> None:
        self.records, self.published = tables["records"], tables["published"]
        self.parameters = tables["parameters"].changes
        self.pollutants = tables["pollutants"].after
        self.traceable = bool(tables["lineage"].shared and self.records.shared)
        self.before = links_by_factor(tables["lineage"].before)
        self.after = links_by_factor(tables["lineage"].after)

    def of(self, factor: RowChange) -> list[str]:
        signs = _Signs()
        records = list(self._records(factor.key, signs)) if self.traceable else []
        group = self.pollutants.get(factor.key[:1], {}).get("group", "")
        acting = [p for p in self.parameters if _acts(p.key[0], factor, group, signs)]
        causes = [*map(_parameter, acting), *self._carried(factor), *records]
        # Tests that are left out still move the non-detect columns.
        if causes or signs.idle:
            return causes or signs.idle
        if factor.columns and set(factor.columns) <= set(DOUBT_COLUMNS):
            return ["the doubts about its tests changed"]
        if not self.traceable:
            return ["unknown: one side has no lineage or records"]
        return [*map(_parameter, self.parameters)] or [
            "no record changed: look at the version, the vocabulary and params.yaml"
        ]

    def _carried(self, factor: RowChange) -> Iterator[str]:
        origins = (factor.before.get("origin"), factor.after.get("origin"))
        if origins == ("carried", "derived"):
            yield "new tests replace EPA's carried factor"
        elif "carried" in origins and (published := self.published.by_key.get(factor.key)):
            yield f"EPA's published factor is read otherwise{_correction(published)}"
        elif "carried" in origins and origins[0] != origins[1]:
            now = "now" if origins[1] == "carried" else "no longer"
            yield f"EPA's published factor is {now} carried"

    def _records(self, key: Key, signs: _Signs) -> Iterator[str]:
        """What happened to the records that count, before or after."""
        old, new = self.before.get(key, {}), self.after.get(key, {})
        for name in sorted(old | new):
            change = self.records.by_key.get((name,))
            if change and not change.columns:
                text = _came_or_went(change, new.get(name) or old[name])
            elif parts := [*_edits(change, signs), *_recount(old.get(name), new.get(name), signs)]:
                text = f"record {name} {', '.join(parts)}"
            else:
                continue
            if any(side[name]["used"] for side in (old, new) if name in side):
                yield text
            else:
                signs.idle.append(text)


def _came_or_went(change: RowChange, link: Row) -> str:
    record = change.row
    value = f"{record['qualifier']}{value_text(record['kg_per_Mg'])} kg/Mg"
    facts = f"reference {record['reference']}, {value if record['qualifier'] != 'ND' else 'ND'}"
    unused = "" if link["used"] else f", left out ({link['reason']})"
    return f"record {record['record_id']} {change.kind} ({facts}){unused}{_correction(change)}"


def _edits(change: RowChange | None, signs: _Signs) -> Iterator[str]:
    if change and (columns := [name for name in _RECORD_COLUMNS if name in change.columns]):
        signs.reaveraged |= change.row["origin"] == "report"
        yield ", ".join(f"{name} {shift(change, name)}" for name in columns) + _correction(change)


def _recount(old: Row | None, new: Row | None, signs: _Signs) -> Iterator[str]:
    if not (old and new):
        link = new or old or {}
        by_doubt = Code.doubt in codes_of(link)
        signs.moved = True
        why = f" ({'' if new else 'was '}{link['reason']})" if by_doubt else ""
        yield ("moved here from another factor" if new else "moved to another factor") + why
    elif old["used"] != new["used"]:
        # A lineage from before there were codes could have left it out for any reason.
        signs.codes |= codes_of(old if new["used"] else new) or set(Code)
        yield f"now counts (was {old['reason']})" if new["used"] else f"left out ({new['reason']})"
    elif new["used"] and old["reason"] != new["reason"] and Code.share_of_limit in codes_of(new):
        signs.codes.add(Code.share_of_limit)
        yield new["reason"]


def _correction(change: RowChange) -> str:
    old, new = change.before.get("correction"), change.after.get("correction")
    if new and (new != old or "kg_per_Mg" in change.columns):
        return f", by the correction: {new}"
    return f", without the correction: {old}" if old and not new else ""


def _parameter(change: RowChange) -> str:
    return f"parameter {change.subject} {shift(change, 'value')}"


def _acts(parameter: str, factor: RowChange, group: str, signs: _Signs) -> bool:
    """Whether the factor shows the marks that this parameter leaves."""
    codes, columns = signs.codes, set(factor.columns)
    rated = "rating" in columns
    repeated_plant = any(
        side.get("n_tests") != side.get("n_facilities") for side in (factor.before, factor.after)
    )
    doubted = bool(columns & set(DOUBT_COLUMNS))
    appeared = not columns and factor.row["origin"] == "carried"  # or went
    marks = {
        "method": rated or bool(codes & {Code.rejected_reference, Code.low_rating, Code.doubt}),
        "weighting": repeated_plant,
        "conversion.": signs.reaveraged,
        "rating.": signs.reaveraged,
        "factors.footnoted_conditions": Code.footnoted in codes,
        "factors.unscrubbed_pollutants": signs.moved,
        "factors.non_detect_tests": bool(codes & {Code.not_detected, Code.share_of_limit}),
        "factors.drop_outliers": Code.outlier in codes,
        "factors.apply_doubts": Code.doubt in codes or signs.moved or doubted or appeared,
        "factors.tests_since": Code.too_old in codes or appeared,
        "checks.": doubted and "kg_per_Mg" not in columns,
        "factors.min_": rated,
        "uncertainty.future_tests": "upl_kg_per_Mg" in columns,
        f"uncertainty.priors.{group}.": bool(columns & set(INTERVALS)),
    }
    return next((seen for start, seen in marks.items() if parameter.startswith(start)), False)
