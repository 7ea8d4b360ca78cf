"""The thresholds and switches of params.yaml, which explains each of them."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self, cast

from pydantic import (
    Field,
    PositiveFloat,
    PositiveInt,
    ValidationInfo,
    field_validator,
    model_validator,
)

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.model import Model

FORMAT = 1

Method = Literal["ap42", "as-published"]
Letter = Literal["A", "B", "C", "D"]
Group = Literal["particulate", "gas", "metal", "organic", "dioxin", "other"]
Ratio = Annotated[float, Field(gt=1)]


class Conversion(Model):
    standard_temperature_C: float = Field(default=20, ge=0, le=30)
    normal_temperature_C: float = Field(default=0, ge=0, le=30)
    standard_pressure_kPa: float = Field(default=101.325, ge=90, le=110)
    oxygen_in_air_percent: float = Field(default=20.9, ge=20, le=21)


class Checks(Model):
    unit_agreement_percent: PositiveFloat = 5
    process_value_ratio: Ratio = 5
    far_from_factor_ratio: Ratio = 100
    caution_ratio: Ratio = 1.5
    old_and_new_p: float = Field(default=0.05, ge=0, le=1)


class Reports(Model):
    open_questions: Literal["warn", "stop"] = "warn"


class Rating(Model):
    min_runs: PositiveInt = 2
    isokinetic_min_percent: float = Field(default=90, gt=0, le=100)
    isokinetic_max_percent: float = Field(default=110, ge=100)
    wide_spread_ratio: Ratio = 10
    non_detect_run_share: float = Field(default=0.5, gt=0, le=1)
    drop_high_non_detects: bool = False


class Factors(Model):
    footnoted_conditions: tuple[str, ...] = ("low CO", "high THC")
    unscrubbed_pollutants: tuple[str, ...] = ("nitrogen oxides", "carbon monoxide")
    non_detect_tests: Literal["exclude", "half_limit", "censored_mle"] = "exclude"
    drop_outliers: bool = False
    min_facilities: dict[Letter, PositiveInt] = Field(default={"A": 20, "B": 10, "C": 10, "D": 3})
    min_tests: dict[Letter, PositiveInt] = Field(default={"A": 20, "B": 8, "C": 5, "D": 3})
    apply_doubts: bool = True
    tests_since: int | None = Field(default=None, ge=1900, le=2100)

    @field_validator("min_facilities", "min_tests")
    @classmethod
    def _other_letters_stay(
        cls, given: dict[Letter, int], info: ValidationInfo
    ) -> dict[Letter, int]:
        return {**cls.model_fields[str(info.field_name)].default, **given}

    @model_validator(mode="after")
    def _better_letters_need_more(self) -> Self:
        for name in ("min_facilities", "min_tests"):
            counts = [count for _, count in sorted(getattr(self, name).items())]
            if counts != sorted(counts, reverse=True):
                raise ValueError(f"in {name}, a better letter needs fewer than a worse one")
        return self


class Prior(Model):
    """How much plants usually differ, before a factor's own plants are looked at."""

    spread: float = Field(ge=0.1, le=6)  # the standard deviation of natural logs
    weight: int = Field(ge=3, le=100)  # in degrees of freedom


GENERAL_PRIOR = Prior(spread=1.35, weight=4)  # fitted to all the shipped factors together
_FITTED_PRIORS: dict[Group, Prior] = {
    "particulate": Prior(spread=0.93, weight=10),
    "gas": Prior(spread=1.67, weight=10),
    "metal": Prior(spread=1.07, weight=5),
    "organic": Prior(spread=1.5, weight=4),
    "dioxin": Prior(spread=3.07, weight=10),
}


class Uncertainty(Model):
    # An older params.yaml has these two, which set up a bootstrap. They have no effect.
    bootstrap_draws: int = Field(default=2000, ge=200, le=100_000, exclude=True)
    min_facilities: int = Field(default=3, ge=2, exclude=True)
    future_tests: PositiveInt = 3
    priors: dict[Group, Prior] = Field(default=_FITTED_PRIORS)

    @field_validator("priors")
    @classmethod
    def _other_groups_stay(cls, given: dict[Group, Prior]) -> dict[Group, Prior]:
        return _FITTED_PRIORS | given

    def prior(self, group: str) -> Prior:
        return self.priors.get(cast(Group, group), GENERAL_PRIOR)


class Regression(Model):
    spare_points: PositiveInt = 2


class Reconciliation(Model):
    tolerance_percent: float = Field(default=1, ge=0)


class Params(Model):
    format: int = FORMAT
    method: Method = "ap42"
    weighting: Literal["test", "facility"] = "test"
    conversion: Conversion = Conversion()
    checks: Checks = Checks()
    rating: Rating = Rating()
    factors: Factors = Factors()
    uncertainty: Uncertainty = Uncertainty()
    regression: Regression = Regression()
    reconciliation: Reconciliation = Reconciliation()
    category: Category = SLUDGE
    reports: Reports = Reports()

    def settings(self) -> list[dict[str, str]]:
        """Every value under its dotted key. The category is named unless it is the default."""
        values = self.model_dump(exclude={"category"} if self.category.is_sludge else None)
        return [{"key": key, "value": value} for key, value in _flat(values, "")]


def _flat(values: dict[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in values.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        elif isinstance(value, tuple):
            yield prefix + key, ";".join(value)
        elif isinstance(value, str):
            yield prefix + key, value
        else:
            yield prefix + key, str(value).lower().removesuffix(".0")
