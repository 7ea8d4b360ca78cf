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
        if text is None:
            raise Rejected(
                (key,), f"the {key} is missing", f"Choose from: {'; '.join(names.rows)}."
            )
        return named(lambda text: choose(names, text), text, (key,))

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
