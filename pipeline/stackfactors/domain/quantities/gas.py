"""The gas laws, in kelvin and pascal."""

import math

ZERO_C = 273.15
ATMOSPHERE_PA = 101_325.0
GAS_CONSTANT = 8.31446261815324  # J/(mol·K)


def molar_volume(kelvin: float, pascal: float = ATMOSPHERE_PA) -> float:
    """The m³ in a mole of ideal gas."""
    return GAS_CONSTANT * kelvin / pascal


def kg_per_m3_per_ppm(molecular_weight: float, kelvin: float, pascal: float) -> float:
    return molecular_weight / 1e9 / molar_volume(kelvin, pascal)


def volume_ratio(kelvin: float, pascal: float, to_kelvin: float, to_pascal: float) -> float:
    """What one volume of gas becomes in another state. Any one unit serves for both pressures."""
    return to_kelvin / kelvin * pascal / to_pascal


def oxygen_correction(oxygen: float, to_oxygen: float, in_air: float) -> float:
    """What a dry concentration is multiplied by when air is added or taken away."""
    return (in_air - to_oxygen) / (in_air - oxygen)


def vapor_pressure(kelvin: float) -> float:
    """Of water, by Buck's equation."""
    celsius = kelvin - ZERO_C
    return 611.21 * math.exp((18.678 - celsius / 234.5) * celsius / (257.14 + celsius))


def dry_molecular_weight(oxygen: float, carbon_dioxide: float) -> float:
    """From their percentages, with nitrogen as the rest (EPA Method 3)."""
    return 0.32 * oxygen + 0.44 * carbon_dioxide + 0.28 * (100 - oxygen - carbon_dioxide)


def to_kelvin(fahrenheit: float) -> float:
    return (fahrenheit - 32) / 1.8 + ZERO_C


def to_fahrenheit(kelvin: float) -> float:
    return (kelvin - ZERO_C) * 1.8 + 32
