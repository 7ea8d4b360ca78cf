"""A plant with its names resolved: what every method starts from."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TypeVar

from stackfactors.domain.inventory.names import choose
from stackfactors.domain.vocabulary import Names, UnknownName
from stackfactors.estimates.inventory.library import Library
from stackfactors.estimates.inventory.plant import Plant
from stackfactors.estimates.rejected import Keys, Rejected

T = TypeVar("T")


def named(resolve: Callable[[str], str], text: str, keys: Keys) -> str:
    try:
        return resolve(text)
    except UnknownName as error:
        raise Rejected(keys, error.cause, error.remedy) from None


class Case:
    def __init__(self, plant: Plant, library: Library) -> None:
        self.plant, self.library = plant, library
        self.names, self.constants = library.names, library.constants
        self.notes: list[str] = []  # about the plant as a whole
        self.warnings: list[str] = []

    def choice(self, key: str, names: Names) -> str:
        text = getattr(self.plant, key)
        shown = self.library.category.process if key == "furnace" else key
        if text is None:
            raise Rejected(
                (shown,), f"the {shown} is missing", f"Choose from: {'; '.join(names.rows)}."
            )
        return named(lambda text: choose(names, text), text, (shown,))

    @cached_property
    def activity_Mg(self) -> float:
        """The year's throughput, on the basis of the workspace's own factors."""
        plant, category = self.plant, self.library.category
        if plant.throughput is None and not category.dry_basis:
            remedy = f"Add the {category.activity}, like `throughput: 12000 tonne/year`."
            raise Rejected("throughput", "the throughput is missing", remedy)
        if plant.throughput is None or category.dry_basis:
            return plant.needed_burn("dry")
        as_stated = f"the factors are per Mg of {category.activity}, with no dry or wet basis"
        for key in ("solids", "moisture"):
            if getattr(plant, key) is not None:
                raise Rejected((key,), as_stated, "Leave it out.")
        if plant.throughput.moisture:
            self.warnings.append(f"{as_stated}, so the throughput is taken as it stands")
        return plant.yearly(plant.throughput, "throughput")

    @cached_property
    def control(self) -> str:
        if self.plant.control is None:
            devices = ", ".join(self.names.devices.rows)
            remedy = f"Write uncontrolled, or devices in flow order joined by /, from: {devices}."
            raise Rejected("control", "the control is missing", remedy)
        return named(self.names.control, self.plant.control, ("control",))

    @cached_property
    def efficiencies(self) -> dict[str, float]:
        """The plant's own, in percent."""
        return self.by_pollutant(self.plant.efficiency, "efficiency")

    def pollutant(self, text: str, *keys: str) -> str:
        return named(self.names.pollutants.resolve, text, keys)

    def by_pollutant(self, answers: Mapping[str, T], *keys: str) -> dict[str, T]:
        resolved: dict[str, T] = {}
        for text, answer in answers.items():
            name = self.pollutant(text, *keys, text)
            if name in resolved:
                raise Rejected((*keys, text), f"{name} is given twice", "Keep one.")
            resolved[name] = answer
        return resolved
