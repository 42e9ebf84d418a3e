"""The drop in a foot's temperature after ten minutes on a floor, Δθ10, by ČSN 73 0540-4:2005 (formulas recalled)."""

import math
from collections.abc import Sequence

_CONTACT_TIME = 600.0
_FOOT_TEMPERATURE = 33.0
_FOOT_EFFUSIVITY = 1117.0


def depth_number(resistance: float, capacity: float) -> float:
    """y = d²ρc/(λt), from a layer's resistance (m²K/W) and heat capacity (J/(m²K))."""
    return resistance * capacity / _CONTACT_TIME


def effusivity(layers: Sequence[tuple[float, float]]) -> float:
    """B in W·√s/(m²K). Each layer, top first, is its resistance and heat capacity; the last counts as endless."""
    result = math.sqrt(layers[-1][1] / layers[-1][0])
    for resistance, capacity in reversed(layers[:-1]):
        own = math.sqrt(capacity / resistance)
        contrast, depth = (result - own) / (result + own), depth_number(resistance, capacity)
        series = 0.0
        for order in range(1, 5000):
            term = contrast**order * math.exp(-(order**2) * depth)
            series += term
            if abs(term) < 1e-12:
                break
        result = own * (1 + 2 * series)
    return result


def temperature_drop(floor_effusivity: float, surface_temperature: float) -> float:
    """Δθ10 in K, on a floor at this temperature in °C."""
    return (_FOOT_TEMPERATURE - surface_temperature) * floor_effusivity / (_FOOT_EFFUSIVITY + floor_effusivity)
