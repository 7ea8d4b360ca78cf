"""One pollutant's line of an estimate."""

import math
from dataclasses import dataclass, replace

from stackfactors.domain.inventory.constants import citation
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row

NO_FACTOR = "no factor"
DUST = "particulate matter"


@dataclass(frozen=True)
class Line:
    """Masses are kg a year. One that is not known is NaN, and `notation` says why."""

    method: str
    kg: float = math.nan
    notation: str = ""
    rating: str = ""
    sources: tuple[str, ...] = ()
    low: float = math.nan
    high: float = math.nan
    range: str = ""  # what low and high are
    ci_low: float = math.nan
    ci_high: float = math.nan
    offer: str = ""  # for a gap that an efficiency would fill, the sum in kg a year
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def known(self) -> bool:
        return not math.isnan(self.kg)

    def times(self, scale: float) -> "Line":
        return replace(
            self,
            kg=self.kg * scale,
            low=self.low * scale,
            high=self.high * scale,
            ci_low=self.ci_low * scale,
            ci_high=self.ci_high * scale,
        )

    def adding(self, note: str = "", warning: str = "", source: str = "") -> "Line":
        return replace(
            self,
            notes=_with(self.notes, note),
            warnings=_with(self.warnings, warning),
            sources=_with(self.sources, source),
        )


Lines = dict[str, Line]  # by pollutant


def _with(texts: tuple[str, ...], text: str) -> tuple[str, ...]:
    return (*texts, text) if text and text not in texts else texts


def gap(note: str) -> Line:
    return Line("", notation=NO_FACTOR, notes=(note,))


def published_line(row: Row, Mg: float, english: bool = False, as_printed: bool = False) -> Line:
    """From a row of inventory_factors.csv. Where its twin cells disagree, both bound the range."""
    metric, twin = row["kg_per_Mg"], row["lb_per_ton"] / LB_PER_TON_PER_KG_PER_MG
    line = Line("factor", twin if english else metric, row["notation"], row["rating"])
    note = ""
    if row["doubt"] and not math.isnan(twin) and metric != twin:
        low, high = sorted((metric, twin))
        line = replace(line, low=low, high=high, range="metric and English cells")
        note = f"the {'English' if english else 'metric'} cell is used"
    if not (english or as_printed or math.isnan(supported := row["supported_kg_per_Mg"])):
        line = replace(line, kg=supported)
        note = (
            f"{supported:g} kg/Mg is used in place of the printed {metric:g}, "
            "which `slips: as printed` restores"
        )
    return line.adding(note).adding(row["note"], row["doubt"], citation(row)).times(Mg)
