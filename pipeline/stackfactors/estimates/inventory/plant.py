"""A plant as its YAML file, or its row of a list, describes it."""

import math
import re
from typing import Annotated, Literal

from pydantic import AfterValidator, AliasChoices, BeforeValidator, Field, PlainValidator

from stackfactors.domain.category import Category
from stackfactors.domain.model import Model
from stackfactors.domain.quantities import amounts, gas_amounts
from stackfactors.estimates.rejected import Rejected

Percent = Annotated[float, PlainValidator(amounts.percent)]
Rate = Annotated[amounts.Rate, PlainValidator(amounts.rate)]
FeedRate = Annotated[amounts.Rate, PlainValidator(amounts.feed_rate)]
Content = Annotated[float, PlainValidator(amounts.dry_content)]
Kelvin = Annotated[float, PlainValidator(amounts.kelvin)]
Concentration = Annotated[gas_amounts.Concentration, PlainValidator(gas_amounts.concentration)]
_LOWER = BeforeValidator(lambda text: text.strip().lower() if isinstance(text, str) else text)
# A comma between letters or digits is part of a name: 1,1-dichloroethane, m,p-xylene.
_LIST = BeforeValidator(lambda v: re.split(r"\s*;\s*|,\s+", v.strip()) if isinstance(v, str) else v)
_TRAIN = BeforeValidator(lambda v: "/".join(map(str, v)) if isinstance(v, list) else v)

_DAYS_IN_A_LEAP_YEAR, _HOURS_IN_A_DAY = 366, 24


def _by_pollutant(value: object) -> object:
    if isinstance(value, str):
        raise ValueError(
            "give one for each pollutant, from 0 to 100 %: `lead: 90 %` under efficiency, "
            'or in a list a column "efficiency of lead"'
        )
    return value


class Monitoring(Model):
    flow: Annotated[gas_amounts.Flow, PlainValidator(gas_amounts.flow)]
    concentrations: dict[str, Concentration] = Field(min_length=1)
    temperature: Kelvin | None = None
    pressure: Annotated[float, PlainValidator(amounts.pascal)] | None = None
    standard_temperature: Kelvin | None = None
    moisture: Percent | None = None
    oxygen: Percent | None = None
    reference_oxygen: Percent | None = None


class Balance(Model):
    feed: Content
    ash: Content | None = None
    to_air: Percent | None = None


class Category1(Model):
    used: Rate
    fed: Rate | None = None
    halogenated: bool | None = None


class Plant(Model):
    method: Annotated[Literal["sludge", "npi", "refuse", "monitoring", "factors"], _LOWER]
    plant: str = ""
    furnace: str | None = Field(default=None, validation_alias=AliasChoices("furnace", "process"))
    waste: str | None = None
    control: Annotated[str, _TRAIN] | None = None
    pollutants: Annotated[tuple[str, ...], _LIST] = ()

    throughput: FeedRate | None = None
    solids: Percent | None = None
    moisture: Percent | None = None
    hours_per_year: float | None = Field(
        default=None, gt=0, le=_DAYS_IN_A_LEAP_YEAR * _HOURS_IN_A_DAY
    )
    days_per_year: float | None = Field(default=None, gt=0, le=_DAYS_IN_A_LEAP_YEAR)
    hours_per_day: float | None = Field(default=None, gt=0, le=_HOURS_IN_A_DAY)

    efficiency: Annotated[dict[str, Percent], BeforeValidator(_by_pollutant)] = Field(default={})
    fill_gaps: Annotated[Literal["no", "typical efficiency"], _LOWER] = "no"
    monitoring: Monitoring | None = None
    slips: Annotated[Literal["corrected", "as printed"], _LOWER] = "corrected"

    metal_content: dict[str, Content] = Field(default={})
    dust_rate: Rate | None = None

    peak_hourly_burn: Rate | None = None
    fuel: Rate | None = None
    fuel_sulfur: Percent | None = None
    chromium_vi_share: Percent | None = None
    category_1: dict[str, Category1] = Field(default={})
    mass_balance: dict[str, Balance] = Field(default={})
    ash: FeedRate | None = None

    heating_value: Annotated[float, PlainValidator(amounts.heating_value)] | None = None
    column: Annotated[Literal["metric", "english"], _LOWER] = "metric"
    concentrations: dict[str, Concentration] = Field(default={})
    reference_oxygen: Percent | None = None

    @property
    def as_printed(self) -> bool:
        """Asking for the metric column by name is asking for its cells as they stand."""
        named = "column" in self.model_fields_set and "slips" not in self.model_fields_set
        return named or self.slips == "as printed"

    def hours(self) -> float | None:
        """Of operation in the year, if they are given."""
        if (self.hours_per_year or 0) > (self.days_per_year or math.inf) * _HOURS_IN_A_DAY:
            cause = "there are more hours than days_per_year can hold"
            raise Rejected("hours_per_year", cause, "Correct one of the two.")
        if not (self.days_per_year and self.hours_per_day):
            return self.hours_per_year
        hours = self.days_per_year * self.hours_per_day
        if self.hours_per_year and abs(self.hours_per_year - hours) >= 1:
            cause = f"days_per_year × hours_per_day is {hours:g}, not {self.hours_per_year:g}"
            raise Rejected("hours_per_year", cause, "Keep one of the two.")
        return hours

    def most_hours(self) -> float:
        """That the plant can have run, given what it says."""
        return self.hours() or (self.days_per_year or _DAYS_IN_A_LEAP_YEAR) * _HOURS_IN_A_DAY

    def needed_hours(self, *keys: str) -> float:
        if hours := self.hours():
            return hours
        remedy = "Add hours_per_year, or both days_per_year and hours_per_day."
        raise Rejected(keys, "the hours of operation are missing", remedy)

    def yearly(self, rate: amounts.Rate, *keys: str) -> float:
        """In Mg. A plant is never taken to run all year."""
        if rate.per == "year":
            return rate.Mg
        if rate.per == "hour":
            return rate.Mg * self.needed_hours(*keys)
        if self.days_per_year is None:
            raise Rejected(keys, "the days of operation are missing", "Add days_per_year.")
        return rate.Mg * self.days_per_year

    def burned(self, basis: amounts.Moisture) -> float | None:
        """The year's waste in Mg, wet or dry, if what is given tells it."""
        if self.throughput is None:
            return None
        given, solids = self.yearly(self.throughput, "throughput"), self._solids_share()
        if self.throughput.moisture == basis:
            return given
        if solids is None:
            return None
        return given * solids if basis == "dry" else given / solids

    def needed_burn(self, basis: amounts.Moisture) -> float:
        if Mg := self.burned(basis):
            return Mg
        if self.throughput is None:
            remedy = f"Add it, like `throughput: 12000 {basis} tonne/year`."
            raise Rejected("throughput", "the throughput is missing", remedy)
        cause = f"the throughput is {self.throughput.moisture} and the factors are per {basis} Mg"
        raise Rejected("throughput", cause, "Add solids or moisture, like `solids: 25 %`.")

    def _solids_share(self) -> float | None:
        if self.solids is not None and self.moisture is not None:
            raise Rejected("moisture", "both solids and moisture are given", "Keep one.")
        solids = self.solids if self.moisture is None else 100 - self.moisture
        if solids == 0:
            key = "solids" if self.moisture is None else "moisture"
            raise Rejected((key,), "this leaves no solids", "Give the waste's own figure.")
        return None if solids is None else solids / 100


def _above_zero(rate: amounts.Rate) -> amounts.Rate:
    amounts.positive(rate.Mg)
    return rate


class _OfAnotherCategory(Plant):
    method: Annotated[Literal["factors", "monitoring"], _LOWER] = "factors"


class _WithoutBasis(_OfAnotherCategory):
    throughput: Annotated[Rate, AfterValidator(_above_zero)] | None = None


def plant_model(category: Category) -> type[Plant]:
    """Only sewage sludge has a choice of documents, and only a dry basis asks "wet or dry?"."""
    if category.is_sludge:
        return Plant
    return _OfAnotherCategory if category.dry_basis else _WithoutBasis
