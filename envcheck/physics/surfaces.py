"""Surface resistances and buffer spaces, by ISO 6946:2017 clauses 6.8 and 6.10 and Annex C. Resistances in m²K/W."""

from typing import Literal

from envcheck.physics.vapour import KELVIN

Direction = Literal["up", "horizontal", "down"]
RoofSpace = Literal["tiles", "underlay", "reflective-underlay", "boards-and-felt"]

STEFAN_BOLTZMANN = 5.67e-8
INSIDE: dict[Direction, float] = {"up": 0.10, "horizontal": 0.13, "down": 0.17}
OUTSIDE = 0.04
MOULD_INSIDE = 0.25
"""The inside resistance for mould and condensation on opaque surfaces, ISO 13788:2012 4.4.1."""
STEEPEST_VERTICAL_FLOW = 60.0
"""Degrees. Heat flow within 30° of horizontal counts as horizontal."""
ROOF_SPACES: dict[RoofSpace, float] = {
    "tiles": 0.06,
    "underlay": 0.2,
    "reflective-underlay": 0.3,
    "boards-and-felt": 0.3,
}
_STILL_AIR_CONVECTION: dict[Direction, float] = {"up": 5.0, "horizontal": 2.5, "down": 0.7}


def black_body_coefficient(temperature: float) -> float:
    """hr0 = 4σT³ in W/(m²K), at a mean temperature in °C."""
    return 4 * STEFAN_BOLTZMANN * (temperature + KELVIN) ** 3


def still_air_resistance(direction: Direction, emissivity: float, temperature: float = 10.0) -> float:
    """The resistance of a surface of any emissivity in still air."""
    return 1 / (_STILL_AIR_CONVECTION[direction] + emissivity * black_body_coefficient(temperature))


def unheated_space_resistance(
    internal_area: float, external_area: float, external_u_value: float, air_changes: float, volume: float
) -> float:
    """Ru of an unheated space. Areas in m², U in W/(m²K), air changes per hour, volume in m³."""
    return internal_area / (external_area * external_u_value + 0.33 * air_changes * volume)
