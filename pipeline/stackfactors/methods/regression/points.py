"""How results become the x and y of each relationship."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from stackfactors.domain.schema import Row
from stackfactors.methods.factors.pairs import PARTICULATE
from stackfactors.methods.regression.samples import (
    PROCESS_COLUMNS,
    Match,
    Samples,
    Test,
    amount,
    efficiency,
    matches,
    pairs,
    singles,
    uncontrolled,
)

_LB_PER_MG = 1000 / 0.45359237
_CO, _NOX, _SO2 = "carbon monoxide", "nitrogen oxides", "sulfur dioxide"
_THC, _SO3, _ACID = "total hydrocarbons", "sulfur trioxide", "sulfuric acid"
_TEMPERATURE, _PPM = "hearth_temperature_F", "ppm_at_7_o2"


class Point(NamedTuple):
    rows: list[Row]
    x: float = math.nan
    y: float = math.nan
    left_out: str = ""  # why
    pooled: int = 0  # the tests of the other pollutant; their mean stands if there are several


@dataclass(frozen=True)
class Recipe:
    points: Callable[[Samples], Iterable[Point]]
    results: str  # what must have been measured
    columns: tuple[str, ...] = ()

    @property
    def needs(self) -> str:
        asked = ", ".join(f"{PROCESS_COLUMNS[name]} ({name})" for name in self.columns)
        return f"multiple-hearth runs of {self.results}" + (f", with {asked}" if asked else "")


class _LeftOut(Exception):
    pass


def _points(found: Iterable[Match], xy: Callable[[Match], tuple[float, float]]) -> Iterator[Point]:
    for match in found:
        rows = match.rows
        try:
            _require(not match.doubt, match.doubt)
            _require(not any(row["qualifier"] for row in rows), "a result is a detection limit")
            yield Point(rows, *xy(match), pooled=len(match.other))
        except _LeftOut as reason:
            yield Point(rows, left_out=str(reason))


def _require(holds: bool, reason: str) -> None:
    if not holds:
        raise _LeftOut(reason)


def _alone(tests: Iterable[Test]) -> Iterator[Match]:
    return (Match([test], []) for test in tests)


def _value(rows: Iterable[Row], column: str) -> float:
    """From the first of the rows that has it."""
    for row in rows:
        if not math.isnan(row[column]):
            return float(row[column])
    raise _LeftOut(f"no {PROCESS_COLUMNS[column]}")


def _positive(rows: Iterable[Row], column: str) -> float:
    _require((value := _value(rows, column)) > 0, f"{PROCESS_COLUMNS[column]} is zero")
    return value


def _furnace_gas(samples: Samples, pollutant: str) -> list[Row]:
    """Runs that show what the furnace makes. Only an afterburner changes CO or NOx."""
    runs = samples.runs(pollutant)
    found = {(r["reference"], r["condition"], r["run"]): r for r in uncontrolled(runs)}
    if pollutant in (_CO, _NOX):
        at_inlet = {key[:2] for key in found}  # the same gas must not count twice
        for run in runs:
            changed = samples.kinds(run) & {"afterburner", "other"}
            if not changed and (run["reference"], run["condition"]) not in at_inlet:
                found[run["reference"], run["condition"], run["run"]] = run
    return list(found.values())


def _gas(pollutant: str, x: str = "", y: str = _PPM, scale: float = 1) -> Recipe:
    def xy(match: Match) -> tuple[float, float]:
        return _positive(match.rows, x) if x else math.nan, _value(match.rows, y) * scale

    def points(samples: Samples) -> Iterator[Point]:
        return _points(_alone(singles(_furnace_gas(samples, pollutant))), xy)

    where = "before any afterburner" if pollutant in (_CO, _NOX) else "at the inlet"
    return Recipe(points, f"{pollutant} {where}", tuple(c for c in (x, y) if c in PROCESS_COLUMNS))


def _thc_on_co(samples: Samples) -> Iterator[Point]:
    # CO is the same at either end, so it may have been sampled at the other one.
    thc, co = (
        singles(run | {"location": "inlet"} for run in _furnace_gas(samples, name))
        for name in (_THC, _CO)
    )
    return _points(
        matches(thc, co, _CO), lambda m: (_value(m.other[0], _PPM), _value(m.own[0], _PPM))
    )


def _carryover(samples: Samples) -> Iterator[Point]:
    def xy(match: Match) -> tuple[float, float]:
        ash = _positive(match.rows, "ash_percent") / 100
        ash_lb_per_h = _positive(match.rows, "feed_dry_Mg_per_h") * ash * _LB_PER_MG
        gas_dscm_per_h = _value(match.rows, "flow_dscm_per_min") * 60
        return gas_dscm_per_h / ash_lb_per_h, 100 * amount(match.own) / (1000 * ash)

    return _points(_alone(singles(uncontrolled(samples.runs(PARTICULATE)))), xy)


def _enrichment(metal: str, with_temperature: bool) -> Recipe:
    def xy(match: Match) -> tuple[float, float]:
        _require(amount(match.other) > 0, "no particulate was caught")
        content = _positive(match.own[0], "sludge_content_mg_per_kg") / 1e6
        in_ash = content / (_positive(match.rows, "ash_percent") / 100)
        x = _positive(match.rows, _TEMPERATURE) if with_temperature else math.nan
        return x, amount(match.own) / amount(match.other) / in_ash

    def points(samples: Samples) -> Iterator[Point]:
        own, dust = (singles(uncontrolled(samples.runs(name))) for name in (metal, PARTICULATE))
        return _points(matches(own, dust, "inlet particulate"), xy)

    columns = ("sludge_content_mg_per_kg", "ash_percent") + (_TEMPERATURE,) * with_temperature
    return Recipe(points, f"{metal} and particulate at the inlet", columns)


def _wet_efficiency(samples: Samples, tests: list[Test]) -> float:
    _require_wet(samples, tests[0][0])
    _require(all(inlet["kg_per_Mg"] > 0 for inlet, _ in tests), "the inlet value is zero")
    return efficiency(tests)


def _require_wet(samples: Samples, row: Row) -> None:
    _require(samples.is_wet(row), f"{row['control']} is not a train of wet scrubbers alone")


def _whole_pairs(rows: Iterable[Row]) -> tuple[list[Test], list[Match]]:
    """The pairs, and the runs that lack their twin."""
    found = pairs(rows)
    doubt = "no used run of the same name at the other end of the train"
    return [t for t in found if len(t) == 2], [Match([t], [], doubt) for t in found if len(t) == 1]


def _scrubbing(results: Callable[[Samples], list[Row]], name: str) -> Recipe:
    def points(samples: Samples) -> Iterator[Point]:
        whole, lone = _whole_pairs(results(samples))
        found = [*_alone(whole), *lone]
        return _points(found, lambda match: (math.nan, _wet_efficiency(samples, match.own)))

    return Recipe(points, f"{name} at the inlet and outlet of a wet scrubber")


def _scrubbing_of(pollutant: str) -> Recipe:
    return _scrubbing(lambda samples: samples.results(pollutant), pollutant)


def _collection(metal: str, with_temperature: bool) -> Recipe:
    def xy(samples: Samples, match: Match) -> tuple[float, float]:
        own, dust = (_wet_efficiency(samples, side) for side in (match.own, match.other))
        _require(dust > 0, "no particulate was removed")
        return _positive(match.rows, _TEMPERATURE) if with_temperature else math.nan, own / dust

    def points(samples: Samples) -> Iterator[Point]:
        results = samples.runs if with_temperature else samples.results
        (own, lone), (dust, _) = _whole_pairs(results(metal)), _whole_pairs(results(PARTICULATE))
        # Each pair of the metal is a point, so that a lost footnote costs its plant no weight.
        found = matches(own, dust, "particulate pair")
        apart = [match._replace(own=[test]) for match in found for test in match.own]
        return _points([*apart, *lone], partial(xy, samples))

    what = f"{metal} and particulate at the inlet and outlet of a wet scrubber"
    return Recipe(points, what, (_TEMPERATURE,) * with_temperature)


def _trioxide(samples: Samples) -> list[Row]:
    """Sulfuric acid stands in where a report has no SO3; a report with both counts once."""
    trioxide = samples.results(_SO3)
    given = {(row["reference"], row["condition"]) for row in trioxide}
    acid = samples.results(_ACID)
    return trioxide + [row for row in acid if (row["reference"], row["condition"]) not in given]


def _so3_share(samples: Samples) -> Iterator[Point]:
    def moles(tests: list[Test]) -> float:
        name = tests[0][0]["pollutant"]
        weight = float(samples.vocabulary.pollutants.rows[name]["molecular_weight"])
        _require(weight > 0, f"the vocabulary has no molecular weight for {name}")
        return amount(tests) / weight

    def xy(match: Match) -> tuple[float, float]:
        total = moles(match.own) + moles(match.other)
        _require(total > 0, "no sulfur was found")
        return math.nan, moles(match.own) / total

    own, dioxide = (singles(uncontrolled(r)) for r in (_trioxide(samples), samples.results(_SO2)))
    return _inlets_once(_points(matches(own, dioxide, "inlet sulfur dioxide"), xy))


def on_particulate(metal: str) -> Recipe:
    """Our own relationship. Its points are tests, so that old and new reports weigh alike."""

    def xy(samples: Samples, match: Match) -> tuple[float, float]:
        _require_wet(samples, match.own[0][0])
        return amount(match.other), amount(match.own)

    def points(samples: Samples) -> Iterator[Point]:
        own, dust = (singles(samples.tests(name)) for name in (metal, PARTICULATE))
        return _inlets_once(_points(matches(own, dust, "particulate"), partial(xy, samples)))

    return Recipe(points, f"{metal} and particulate at the same end of a wet scrubber")


def _inlets_once(points: Iterable[Point]) -> Iterator[Point]:
    """EPA prints one inlet value beside each of the devices that it fed."""
    seen = set()
    for point in points:
        row = point.rows[0]
        if not point.left_out and row["location"] == "inlet" and row["origin"] != "report":
            key = (row["reference"], *sorted(each["kg_per_Mg"] for each in point.rows))
            if key in seen:
                point = point._replace(left_out="the same inlet values count beside another train")
            seen.add(key)
        yield point


_METALS = {
    "as": "arsenic",
    "be": "beryllium",
    "cd": "cadmium",
    "cr": "chromium",
    "cu": "copper",
    "ni": "nickel",
    "pb": "lead",
    "zn": "zinc",
}
RECIPES = {
    "tsp_carryover": Recipe(
        _carryover,
        "particulate at the inlet",
        ("flow_dscm_per_min", "feed_dry_Mg_per_h", "ash_percent"),
    ),
    "nox_temperature": _gas(_NOX, _TEMPERATURE),
    "nox_mean": _gas(_NOX),
    "so2_mean": _gas(_SO2),
    "so3_share": Recipe(_so3_share, "sulfur dioxide, and SO3 or sulfuric acid, at the inlet"),
    "co_temperature": _gas(_CO, _TEMPERATURE),
    "co_flow": _gas(_CO, "furnace_flow_acm_per_min"),
    "thc_co": Recipe(_thc_on_co, "total hydrocarbons at the inlet and carbon monoxide", (_PPM,)),
    "pcdd_temperature": _gas("total CDD", _TEMPERATURE, "kg_per_Mg", 1e6),
    "pcdf_temperature": _gas("total CDF", _TEMPERATURE, "kg_per_Mg", 1e6),
    "scrubber_so2": _scrubbing_of(_SO2),
    "scrubber_so3": _scrubbing(_trioxide, "SO3 or sulfuric acid"),
    "scrubber_thc": _scrubbing_of(_THC),
    "scrubber_hg": _scrubbing_of("mercury"),
    **{
        f"enrichment_{k}": _enrichment(m, k in ("as", "cd", "pb", "zn")) for k, m in _METALS.items()
    },
    **{f"collection_{k}": _collection(m, k in ("as", "cd")) for k, m in _METALS.items()},
}
