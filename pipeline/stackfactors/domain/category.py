"""The source category of a workspace, and the words that every output uses for it."""

import re
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import StringConstraints, field_validator, model_validator

from stackfactors.domain.model import Model

if TYPE_CHECKING:  # the parameters are read without waiting for pandas
    from stackfactors.domain.schema import Frames

Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=120)]

ONLY_A_MASS = "only a mass of feed, fuel or product can be the activity"
_DRY = re.compile(r"(?i)\b(?:(?:oven|bone)[- ])?dry\b(?![- ](?:process|mix|kiln|clean))\s*")
_NO_MASS = re.compile(
    r"(?i)\b(?:heat (?:in|out)put|(?:energy|electricity|power)(?! (?:plant|station))|\w*btus?"
    r"|[kmgt]j|\w*joules?|[kmg]wh?e?|\w*watts?|therms?|b?hp|horsepower|hours?|miles?|km|vmt"
    r"|kilomet(?:er|re)s?|gal(?:lon)?s?|lit(?:er|re)s?|barrels?|bbl|volume|cubic|m3|m³|\w*scf"
    r"|square|m2|m²|area|acres?|hectares?|board f[eo]+t|number of|pieces|items|bodies)\b|^heat$"
)
_BURNED = {"fuel", "burned", "burnt", "fired", "combusted"}
GOING_IN = _BURNED - {"fuel"} | {"fed", "feed", "feedrate", "charged", "charge", "input",
                                 "incinerated", "consumed", "used", "melted"}  # fmt: skip
COMING_OUT = {"produced", "production", "product", "output", "pulled", "pull", "made"}


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text.lower())


class Category(Model):
    name: Words  # like "glass melting"
    activity: Words  # the mass that a factor is per, like "glass produced"
    dry_basis: bool = False  # whether a rate must be stated dry, or wet with its solids

    @model_validator(mode="before")
    @classmethod
    def _dry_if_it_says_so(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("activity"), str):
            return {"dry_basis": bool(_DRY.search(given["activity"])), **given}
        return given

    @field_validator("activity")
    @classmethod
    def _is_a_mass(cls, activity: str) -> str:
        if _NO_MASS.search(activity):
            raise ValueError(f'"{activity}" is no mass, and {ONLY_A_MASS}')
        return activity

    @property
    def is_sludge(self) -> bool:
        return self == SLUDGE

    @property
    def subject(self) -> str:
        """What ends a title: "Emission factors for ..."."""
        return "sewage sludge incinerators" if self.is_sludge else self.name

    @property
    def process(self) -> str:
        """What the column `furnace` is called wherever a person reads it."""
        return "furnace" if self.is_sludge else "process"

    @property
    def material(self) -> str:
        """The activity without its basis, for "wet ..." and "in the ..."."""
        return _DRY.sub("", self.activity).strip() or self.activity

    @property
    def rate(self) -> str:
        """What a report must give for each run, after "the"."""
        return "sludge feed rate" if self.is_sludge else f"rate of {self.activity}"

    @property
    def rate_unit(self) -> str:
        """An example."""
        return "dry ton/hr" if self.dry_basis else "ton/hr"

    @property
    def is_fuel(self) -> bool:
        return not _BURNED.isdisjoint(words_in(self.activity))

    def other_mass(self, text: str) -> str:
        """The words of a label or unit that may mean another mass than the activity.

        A ton of feed is no ton of product, and neither is a ton of fuel.
        """
        ours, theirs = set(words_in(self.activity)), words_in(text)
        sides = (GOING_IN, COMING_OUT)
        if self.is_fuel:
            ours |= _BURNED
        if not any(ours & side for side in sides) and ours.intersection(theirs):
            sides = (set(), set())  # "clinker" says no side, and "Clinker output" names it
        others = {"fuel", "sludge"}.union(*(side for side in sides if not ours & side)) - ours
        return "" if self.is_sludge else " ".join(word for word in theirs if word in others)


SLUDGE = Category(name="sewage sludge incineration", activity="dry sludge", dry_basis=True)


def category_of(curated: "Frames") -> Category:
    """From parameters.csv, which names the category unless it is sewage sludge."""
    if "parameters" not in curated:
        return SLUDGE
    settings = zip(curated["parameters"]["key"], curated["parameters"]["value"], strict=True)
    stated = {k.removeprefix("category."): v for k, v in settings if k.startswith("category.")}
    return Category.model_validate(stated) if stated else SLUDGE
