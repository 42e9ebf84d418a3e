"""Air layers by ISO 6946:2017 clause 6.9 and Annex D. Lengths in m, temperatures in °C, resistances in m²K/W."""

import math

from envcheck.physics.interpolation import interpolate
from envcheck.physics.surfaces import STEFAN_BOLTZMANN, Direction, black_body_coefficient
from envcheck.physics.vapour import KELVIN

THICKEST = 0.3
ORDINARY_EMISSIVITY = 0.9
AGED_FOIL_EMISSIVITY = 0.2
"""What BR 443 allows a foil that has no certified value."""
_THICKNESSES = (0, 0.005, 0.007, 0.010, 0.015, 0.025, 0.050, 0.100, 0.300)
_TABLE: dict[Direction, tuple[float, ...]] = {
    "up": (0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16),
    "horizontal": (0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18),
    "down": (0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23),
}


def tabulated_resistance(thickness: float, direction: Direction) -> float:
    """A closed layer between ordinary surfaces."""
    return interpolate(thickness, _THICKNESSES, _TABLE[direction])


def effective_emissivity(first: float, second: float) -> float:
    """E of two wide parallel faces."""
    return 1 / (1 / first + 1 / second - 1)


def void_emissivity(first: float, second: float, thickness: float, width: float) -> float:
    """E of a small void, whose side walls re-radiate."""
    aspect = thickness / width
    return 1 / (1 / first + 1 / second - 2 + 2 / (1 + math.hypot(1, aspect) - aspect))


def convection_coefficient(thickness: float, direction: Direction, slope: float, difference: float) -> float:
    """ha in W/(m²K). Upward flow is interpolated by slope (degrees) towards horizontal flow; `difference` is in K."""
    if difference > 5:
        up, horizontal = 1.14 * difference ** (1 / 3), 0.73 * difference ** (1 / 3)
        down = 0.09 * difference**0.187 * thickness**-0.44
    else:
        up, horizontal, down = 1.95, 1.25, 0.12 * thickness**-0.44
    convection = {"up": up + (horizontal - up) * slope / 90, "horizontal": horizontal, "down": down}[direction]
    return float(max(convection, 0.025 / thickness))


def radiation_coefficient(emissivity: float, mean_temperature: float) -> float:
    """hr in W/(m²K), linearised at the mean temperature."""
    return emissivity * black_body_coefficient(mean_temperature)


def exact_radiation_coefficient(emissivity: float, first_face: float, second_face: float) -> float:
    """hr = Eσ(T1⁴ − T2⁴)/(T1 − T2), after Ujma and Umnyakova; factored so that equal faces are no special case."""
    first, second = first_face + KELVIN, second_face + KELVIN
    return emissivity * STEFAN_BOLTZMANN * (first**2 + second**2) * (first + second)


def ventilated_share(openings: float) -> float:
    """0 for an unventilated layer, 1 for a well ventilated one.

    `openings` is Av in m²: per metre of length for a vertical layer, per m² of surface for a horizontal one.
    """
    return min(1.0, max(0.0, round((openings * 1e6 - 500) / 1000, 9)))
