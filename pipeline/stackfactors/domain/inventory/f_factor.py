"""The F-factor: the dry flue gas that a Mg of refuse makes, which joins factor to concentration."""

from dataclasses import dataclass

from stackfactors.domain.inventory.constants import Constants

PPM = "ppmv"
KG_PER_M3 = {"µg/dscm": 1e-9, "mg/dscm": 1e-6}  # with PPM, the units of Tables 2.1-10 and 2.1-11
_GAS_CONSTANT_J_PER_MOL_K = 8.31446261815324


def kg_per_m3_per_ppm(molecular_weight: float, kelvin: float, pascal: float) -> float:
    mol_per_m3 = pascal / (_GAS_CONSTANT_J_PER_MOL_K * kelvin)
    return mol_per_m3 / 1e6 * molecular_weight / 1000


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
        dilution = self.oxygen_in_air / (self.oxygen_in_air - oxygen_percent)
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
