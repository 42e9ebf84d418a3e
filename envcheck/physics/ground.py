"""Heat loss through the ground, by ISO 13370:2017 clause 7.

Lengths in m, conductivities in W/(m·K), resistances in m²K/W, U-values in W/(m²K).
"""

import math
from typing import Literal

Soil = Literal["clay", "sand", "rock"]
Exposure = Literal["sheltered", "average", "exposed"]

SOIL_CONDUCTIVITIES: dict[Soil, float] = {"clay": 1.5, "sand": 2.0, "rock": 3.5}
WIND_SHIELDING: dict[Exposure, float] = {"sheltered": 0.02, "average": 0.05, "exposed": 0.10}
DEEPEST_SHALLOW_VOID = 0.5


def characteristic_dimension(area: float, perimeter: float) -> float:
    """B; infinite for a floor with no exposed edge, which then loses nothing."""
    return 2 * area / perimeter if perimeter else math.inf


def equivalent_thickness(wall_thickness: float, conductivity: float, resistance: float) -> float:
    """dt, from the floor's resistance with both surface resistances."""
    return wall_thickness + conductivity * resistance


def lightly_insulated_slab(dimension: float, thickness: float, conductivity: float) -> float:
    if math.isinf(dimension):
        return 0.0
    return 2 * conductivity / (math.pi * dimension + thickness) * math.log(math.pi * dimension / thickness + 1)


def slab(dimension: float, thickness: float, conductivity: float, depth: float = 0.0) -> float:
    """U of a slab on the ground, or of a basement floor `depth` below it."""
    thickness += depth / 2
    if thickness < dimension:
        return lightly_insulated_slab(dimension, thickness, conductivity)
    return conductivity / (0.457 * dimension + thickness)


def edge_insulation(
    thickness: float, conductivity: float, width: float, insulation_thickness: float, insulation_resistance: float
) -> float:
    """ψ in W/(m·K), negative. `width` is the horizontal width, or twice the vertical depth."""
    extra = max(0.0, conductivity * insulation_resistance - insulation_thickness)
    return -conductivity / math.pi * (math.log(width / thickness + 1) - math.log(width / (thickness + extra) + 1))


def basement_wall(depth: float, wall_thickness: float, floor_thickness: float, conductivity: float) -> float:
    """Ubw, from the equivalent thicknesses dw of the wall and dt of the floor."""
    least = min(wall_thickness, floor_thickness)
    return (
        2
        * conductivity
        / (math.pi * depth)
        * (1 + 0.5 * least / (least + depth))
        * math.log(depth / wall_thickness + 1)
    )


def void_ventilation(dimension: float, height: float, wall_u_value: float, vents: float, wind: float) -> float:
    """Ux under a suspended floor. `vents` is in m² per metre of perimeter; `wind` is speed (m/s) times shielding."""
    return (2 * height * wall_u_value + 1450 * vents * wind) / dimension


def in_series(floor_u_value: float, beyond: float) -> float:
    """U of a floor over a void or an unheated basement that loses `beyond` per m² of that floor."""
    return floor_u_value * beyond / (floor_u_value + beyond)
