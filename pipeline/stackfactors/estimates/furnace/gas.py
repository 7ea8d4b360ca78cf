"""Flue gas as an ideal mixture, in mol/s, K and W.

Enthalpy is zero at 25 °C with water liquid, the state that a higher heating value refers to.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from scipy.optimize import brentq

from stackfactors.domain.quantities.gas import ATMOSPHERE_PA, oxygen_correction, vapor_pressure
from stackfactors.domain.quantities.gas import molar_volume as molar_volume
from stackfactors.domain.quantities.gas import to_fahrenheit as to_fahrenheit
from stackfactors.domain.quantities.gas import to_kelvin as to_kelvin

REFERENCE_K = 298.15
STANDARD_K = 293.15
BOILING_K = 373.15
HOTTEST_K = 1800.0
OXYGEN_IN_AIR = 0.209
WATER_KG_PER_MOL = 0.018015

_LATENT_J_PER_MOL = 44_004.0
_LIQUID_J_PER_MOL_K = 75.3
# Heat capacity in J/(mol K), as the terms of a cubic in T: the textbook fits for 273 to 1800 K.
_HEAT_CAPACITY = {
    "N2": (28.90, -0.1571e-2, 0.8081e-5, -2.873e-9),
    "O2": (25.48, 1.520e-2, -0.7155e-5, 1.312e-9),
    "CO2": (22.26, 5.981e-2, -3.501e-5, 7.469e-9),
    "H2O": (32.24, 0.1923e-2, 1.055e-5, -3.595e-9),
    "SO2": (25.78, 5.795e-2, -3.812e-5, 8.612e-9),
}


def liquid_enthalpy(kelvin: float) -> float:
    """Of water, in J/mol."""
    return _LIQUID_J_PER_MOL_K * (kelvin - REFERENCE_K)


def _enthalpy(species: str, kelvin: float) -> float:
    terms = enumerate(_HEAT_CAPACITY[species], start=1)
    sensible = sum(term * (kelvin**n - REFERENCE_K**n) / n for n, term in terms)
    return sensible + (_LATENT_J_PER_MOL if species == "H2O" else 0)


@dataclass(frozen=True)
class Gas:
    moles: Mapping[str, float]

    def __getitem__(self, species: str) -> float:
        return self.moles.get(species, 0.0)

    def __add__(self, other: "Gas") -> "Gas":
        return Gas({species: self[species] + other[species] for species in _HEAT_CAPACITY})

    def __mul__(self, times: float) -> "Gas":
        return Gas({species: moles * times for species, moles in self.moles.items()})

    @property
    def total(self) -> float:
        return sum(self.moles.values())

    @property
    def dry(self) -> float:
        return self.total - self["H2O"]

    @property
    def dry_at_7_percent_oxygen(self) -> float:
        """The flow that a concentration corrected to 7 % O₂ multiplies."""
        return self.dry * oxygen_correction(0.07, self["O2"] / self.dry, OXYGEN_IN_AIR)

    def enthalpy(self, kelvin: float) -> float:
        return sum(moles * _enthalpy(species, kelvin) for species, moles in self.moles.items())

    def temperature(self, enthalpy: float, lowest: float = BOILING_K) -> float:
        """Where it holds this enthalpy; NaN below `lowest` or above the heat capacities' range."""
        if not self.enthalpy(lowest) <= enthalpy <= self.enthalpy(HOTTEST_K):
            return math.nan
        return float(brentq(lambda kelvin: self.enthalpy(kelvin) - enthalpy, lowest, HOTTEST_K))

    def room_for_water(self, kelvin: float) -> float:
        """The mol/s that would saturate it; negative if some must condense."""
        share = vapor_pressure(min(kelvin, BOILING_K)) / ATMOSPHERE_PA
        return self.dry * share / (1 - share) - self["H2O"]


@dataclass(frozen=True)
class Stream:
    gas: Gas
    kelvin: float

    @property
    def enthalpy(self) -> float:
        return self.gas.enthalpy(self.kelvin)

    @property
    def m3_per_s(self) -> float:
        return self.gas.total * molar_volume(self.kelvin)


def air(moles: float) -> Gas:
    """Dry air; argon counts as nitrogen."""
    return Gas({"O2": OXYGEN_IN_AIR * moles, "N2": (1 - OXYGEN_IN_AIR) * moles})


def vapor(moles: float) -> Gas:
    return Gas({"H2O": moles})
