"""Water vapour in air, by ISO 13788:2012 Annex E. Temperatures in °C, pressures in Pa, humidity in percent."""

import math

AIR_PERMEABILITY = 2e-10
"""δ0, kg/(m·s·Pa)."""
GAS_CONSTANT = 461.5
"""Of water vapour, J/(kg·K)."""
KELVIN = 273.15
MOULD_HUMIDITY = 80.0
"""At the surface: part of the definition of fRsi,min."""


def saturation_pressure(temperature: float) -> float:
    """Over water from 0 °C, over ice below."""
    if temperature >= 0:
        return 610.5 * math.exp(17.269 * temperature / (237.3 + temperature))
    return 610.5 * math.exp(21.875 * temperature / (265.5 + temperature))


def dew_point(pressure: float) -> float:
    """The inverse of `saturation_pressure`: the frost point below 610.5 Pa."""
    logarithm = math.log(pressure / 610.5)
    if logarithm >= 0:
        return 237.3 * logarithm / (17.269 - logarithm)
    return 265.5 * logarithm / (21.875 - logarithm)


def vapour_pressure(temperature: float, humidity: float) -> float:
    return saturation_pressure(temperature) * humidity / 100


def relative_humidity(temperature: float, pressure: float) -> float:
    return 100 * pressure / saturation_pressure(temperature)


def least_surface_factor(inside: float, outside: float, pressure: float, critical_humidity: float) -> float:
    """fRsi,min, clause 5: the factor at which air of this vapour pressure reaches the critical surface humidity."""
    return (dew_point(100 * pressure / critical_humidity) - outside) / (inside - outside)


def punctured_sd(sd: float, open_share: float, hole_sd: float) -> float:
    """sd (m) of a sheet whose holes, each as open as `hole_sd` of still air, diffuse in parallel with it."""
    return min(sd, 1 / ((1 - open_share) / sd + open_share / hole_sd)) if sd else 0.0
