"""The equations of EPA's methods, in kelvin, kPa, metres and grams.

The methods print them with constants for English units, such as 17.64 and 85.49. Those follow from
the gas laws, which are used here, so that one form serves every unit and standard state.
"""

import math

from stackfactors.domain.quantities import gas

WATER = 18.015  # g/mol
_BOILING_K = gas.ZERO_C + 100
MOST_LEAK_M3_PER_MIN = 0.020 * 0.3048**3
MOST_LEAK_SHARE = 0.04  # of the sampling rate, if that is less


def vapor_volume(grams: float, kelvin: float, kPa: float) -> float:
    """The m³ that the collected water fills as a gas (Method 4)."""
    return grams / WATER * gas.molar_volume(kelvin, 1000 * kPa)


def moisture(vapor: float, dry: float) -> float:
    """In percent (Method 4)."""
    return 100 * vapor / (vapor + dry)


def saturated(kelvin: float, kPa: float) -> float:
    """The most moisture that the gas can hold. What a train collects beyond it was droplets."""
    return 100.0 if kelvin >= _BOILING_K else min(100.0, gas.vapor_pressure(kelvin) / kPa / 10)


def wet_weight(dry_weight: float, percent_water: float) -> float:
    return dry_weight + (WATER - dry_weight) * percent_water / 100


def velocity(pitot: float, root_head: float, kelvin: float, kPa: float, weight: float) -> float:
    """In m/s, from the mean square root of the pitot tube's readings (Method 2)."""
    kg_per_m3 = weight / 1000 / gas.molar_volume(kelvin, 1000 * kPa)
    return pitot * root_head * math.sqrt(2 * 1000 / kg_per_m3)


def circle(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def isokinetic(actual_m3: float, nozzle_m2: float, minutes: float, speed: float) -> float:
    """The gas's speed in the nozzle, as a percentage of its speed in the stack (Method 5)."""
    return 100 * actual_m3 / (nozzle_m2 * minutes * 60) / speed


def without_bias(reading: float, zero: float, upscale: float, upscale_gas: float) -> float:
    """An analyzer's reading, corrected by its responses to two known gases (Method 7E)."""
    return (reading - zero) * upscale_gas / (upscale - zero)
