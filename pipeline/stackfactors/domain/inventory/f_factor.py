"""The F-factor: the dry flue gas that a Mg of refuse makes, which joins factor to concentration."""

from dataclasses import dataclass

from stackfactors.domain.inventory.constants import Constants
from stackfactors.domain.quantities.gas import kg_per_m3_per_ppm, oxygen_correction

PPM = "ppmv"
KG_PER_M3 = {"µg/dscm": 1e-9, "mg/dscm": 1e-6}  # with PPM, the units of Tables 2.1-10 and 2.1-11


@dataclass(frozen=True)
class FlueGas:
    """Dry, at standard conditions."""

    m3_per_joule: float  # with no excess air
    joules_per_Mg: float
    oxygen_in_air: float
    kelvin: float
    pascal: float

    @classmethod
    def of(cls, constants: Constants, joules_per_Mg: float) -> "FlueGas":
        return cls(
            constants.get("F-factor", "m^3/J").value,
            joules_per_Mg,
            constants.get("oxygen in air", "percent").value,
            constants.get("standard temperature", "K").value,
            constants.get("standard pressure", "Pa").value,
        )

    def m3_per_Mg(self, oxygen_percent: float) -> float:
        dilution = oxygen_correction(oxygen_percent, 0, self.oxygen_in_air)
        return self.m3_per_joule * self.joules_per_Mg * dilution

    def kg_per_Mg_per(self, unit: str, oxygen_percent: float, weight: float | None) -> float:
        """The factor that one unit of concentration stands for, as in Tables 2.1-10 and 2.1-11.

        `unit` is ppmv, which needs the molecular weight, or a mass per dscm.
        """
        if unit != PPM:
            return KG_PER_M3[unit] * self.m3_per_Mg(oxygen_percent)
        if weight is None:
            raise ValueError("ppm needs a molecular weight")
        return kg_per_m3_per_ppm(weight, self.kelvin, self.pascal) * self.m3_per_Mg(oxygen_percent)
