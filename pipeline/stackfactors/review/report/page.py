"""The report's text and tables. They are in the page itself, so they show without JavaScript."""

import math
from collections import Counter
from operator import itemgetter
from typing import Any
from urllib.parse import quote_plus

import pandas as pd

from stackfactors.domain.category import category_of
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, key_of
from stackfactors.domain.tables.findings import SAME_FINDING
from stackfactors.review import display
from stackfactors.review.curves import Regression, regressions
from stackfactors.review.doubts import doubts, each_once
from stackfactors.review.pages import render
from stackfactors.review.report import plots
from stackfactors.review.report.details import details
from stackfactors.review.report.sizes import size_tables

PATH = "build/report.html"
_REPORTS = "raw/reports/"


def report(curated: Frames, sources: list[dict[str, str]]) -> str:
    factors = rows_of(display.in_reading_order(curated["factors"], curated))
    compared = rows_of(display.against_published(curated))
    fits, sizes = regressions(curated), size_tables(curated)
    category, publisher = category_of(curated), display.publisher(curated)
    sections = {
        "overview": "Overview",
        "factors": factors and "Factors",
        "published": compared and f"Against {publisher.title}",
        "references": len(curated["references"]) and "References",
        "regressions": fits and "Regressions",
        "sizes": sizes and "Particle sizes",
        "findings": len(curated["findings"]) and "Findings",
    }
    present = {row["group"] for row in factors}
    return render(
        "report/page.html",
        category=category,
        publisher=publisher,
        sections={name: title for name, title in sections.items() if title},
        groups={name: title for name, title in display.GROUPS.items() if name in present},
        factors=factors,
        without_factor=_without_factor(curated),
        published={key_of(row): row for row in compared},
        compared=sorted(compared, key=_most_doubtful_first),
        far=sum(map(_is_far, compared)),
        references=sorted(rows_of(curated["references"]), key=_reference_order),
        findings=_findings(curated),
        counts=_counts(curated),
        spellings=_spellings(curated),
        settings=dict(curated["parameters"][["key", "value"]].to_numpy()),
        furnaces=sorted({row["furnace"] for row in factors}, key=display.furnace_order),
        controls=sorted({row["control"] for row in factors}, key=display.control_order),
        parity=plots.against_published(compared),
        fits=sorted(fits, key=_best_founded_first),
        pictures=plots.regressions(fits),
        sizes=sizes,
        sources=sources,
        details=details(curated),
        display=display,
        statuses=display.STATUSES,
        english=LB_PER_TON_PER_KG_PER_MG,
        link=link,
        key=key_of,
        is_far=_is_far,
        known=math.isfinite,
    )


def link(row: Row) -> str:
    """A factor's own address in the page. It is made of names, so it outlives a rebuild."""
    pollutant, furnace = (quote_plus(row[name], safe=",") for name in ("pollutant", "furnace"))
    return f"#factor/{pollutant}/{furnace}/{quote_plus(row['control'], safe='/')}"


def _without_factor(curated: Frames) -> list[Row]:
    """What was tested and still has no factor."""
    key = list(FACTOR_KEY)
    tested = curated["lineage"][key].drop_duplicates()
    joined = tested.merge(curated["factors"][key], how="left", indicator=True)
    return rows_of(display.in_reading_order(joined[joined["_merge"] == "left_only"], curated))


def _findings(curated: Frames) -> list[Row]:
    """Warnings first, and new reports before old; each with the `factors` that it bears on."""
    findings = each_once(curated["findings"])
    of_tests = doubts(curated, curated["records"]).merge(curated["lineage"], on="record_id")
    of_published = findings.merge(curated["published"], on="source")
    reached = pd.concat([of_tests, of_published])[[*SAME_FINDING, *FACTOR_KEY]]
    same = itemgetter(*SAME_FINDING)
    factors: dict[tuple[str, ...], list[Row]] = {}
    for place in rows_of(reached.drop_duplicates()):
        factors.setdefault(same(place), []).append(place)
    rows = [row | {"factors": factors.get(same(row), [])} for row in rows_of(findings)]
    return sorted(rows, key=lambda r: (r["severity"] != "warning", _REPORTS not in r["source"]))


def _fold(row: Row) -> float:
    """How many times higher or lower than EPA's a derived factor is; 1 if there is no pair."""
    ratio: float = row["ratio"]
    if math.isnan(ratio):
        return 1.0
    return max(ratio, 1 / ratio) if ratio else math.inf


def _most_doubtful_first(row: Row) -> tuple[int, float]:
    return (list(display.STATUSES).index(row["status"]), -_fold(row))


def _is_far(row: Row) -> bool:
    return _fold(row) > 2


def _best_founded_first(fit: Regression) -> tuple[bool, bool, int]:
    """Fits first; then Niessen's curves; then by the number of points."""
    return (not fit.ours, fit.row["author"] != "Niessen" or fit.constant, -fit.row["n"])


def _reference_order(row: Row) -> tuple[bool, int, str]:
    """New reports first, then EPA's by number: 5, 5a, 22."""
    name: str = row["reference"]
    digits = name[: len(name) - len(name.lstrip("0123456789"))]
    return (row["origin"] == "ap42", int(digits or 0), name)


def _counts(curated: Frames) -> dict[str, Any]:
    def tally(table: str, column: str) -> Counter[Any]:
        return Counter(curated[table][column].tolist())

    return {
        "origin": tally("factors", "origin"),
        "rating": tally("factors", "rating"),
        "pollutants": len(tally("factors", "pollutant")),
        "cautions": len(curated["factors"].query("caution != '' and origin == 'derived'")),
        "used": tally("lineage", "used"),
        "references": tally("references", "status"),
        "reports": tally("references", "origin"),
        "rated_otherwise": _rated_otherwise(curated),
        "fits": tally("regressions", "status"),
        "status": tally("reconciliation", "status"),
        "severity": Counter(each_once(curated["findings"])["severity"].tolist()),
        "corrected": int((curated["records"]["correction"] != "").sum()),
        "judged": int((curated["records"]["judgement"] != "").sum()),
    }


def _rated_otherwise(curated: Frames) -> tuple[int, int]:
    """How many factors have a lower letter than EPA's, and how many a higher one."""
    both = curated["factors"].merge(curated["reconciliation"], on=list(FACTOR_KEY))
    both = both[(both["rating"] != "") & (both["published_rating"] != "")]
    ours, theirs = both["rating"], both["published_rating"]
    return int((ours > theirs).sum()), int((ours < theirs).sum())


def _spellings(curated: Frames) -> dict[str, dict[str, str]]:
    """All the names, joined by ;, by which the search finds a pollutant, furnace or device."""
    return {
        table: {
            row["name"]: ";".join((row["name"], row.get("cas", ""), row["synonyms"]))
            for row in rows_of(curated[table])
        }
        for table in ("pollutants", "furnaces", "devices")
    }
