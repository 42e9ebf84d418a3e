"""What a section is made of and exposed to, and the constants and limits of its solution."""

from collections.abc import Sequence
from typing import NamedTuple

from envcheck.physics.field.layout import Layout, Point

# The coefficients of Z. Svoboda's model (CTU Prague, 2005), with the values that docs/two-dimensional.md lists.
AIR_VISCOSITY = 1.7e-5
"""η, Pa·s."""
AIR_HEAT_CAPACITY = 1212.0
"""ρc, J/(m³K)."""
VAPOUR_DIFFUSIVITY = 2.5e-5
"""D of vapour in still air, m²/s."""
WARM_VAPOUR_RESISTANCE = 50.0
"""1/β of the warmest surfaces, which are the inside, s/m."""
COLD_VAPOUR_RESISTANCE = 15.0
"""1/β of every other surface, s/m."""
STILL_AIR_CONDUCTIVITY = 0.025
"""W/(m·K)."""

MOST_NODES = 250_000
FLOW_TOLERANCE = 0.01
"""The change in the boundary flows that doubling the subdivisions may make (ISO 10211)."""
TEMPERATURE_TOLERANCE = 0.005
"""The same for temperatures, as a share of the largest difference between the boundaries (ISO 10211)."""
CONDENSATION_TOLERANCE = 0.02
"""The same for the condensation rate, which no standard covers."""
HEAT_BALANCE_TOLERANCE = 1e-4
"""What the heat flows may fail to sum to, as a share of the flow through the section (ISO 10211)."""
BALANCE_TOLERANCE = 0.005
"""The same for air and water."""


class Medium(NamedTuple):
    """Conductivity in W/(m·K), the vapour resistance factor, and the air permeability in m²."""

    conductivity: float
    mu: float | None = None
    permeability: float | None = None


class Surface(NamedTuple):
    """The air at a boundary: °C, behind a resistance in m²K/W (0 fixes the surface), with percent humidity and Pa."""

    temperature: float
    resistance: float
    humidity: float | None = None
    pressure: float = 0.0


class Conditions(NamedTuple):
    """A medium for each rectangle of a layout (None for a cut-out), and a surface for each of its segments."""

    media: tuple[Medium | None, ...]
    surfaces: tuple[Surface, ...]

    @property
    def air_flows(self) -> bool:
        return len({surface.pressure for surface in self.surfaces}) > 1

    @property
    def humid(self) -> bool:
        """Whether all that the vapour field needs is known."""
        return all(surface.humidity is not None for surface in self.surfaces) and all(
            medium.mu is not None for medium in self.media if medium
        )

    @property
    def temperature_span(self) -> float:
        temperatures = [surface.temperature for surface in self.surfaces]
        return max(temperatures) - min(temperatures)


def singular_corner(layout: Layout, surfaces: Sequence[Surface]) -> tuple[int, int, Point] | None:
    """Two boundaries that fix different temperatures at one point. The heat flow between them is infinite."""
    for one, other, point in layout.meetings():
        first, second = surfaces[one], surfaces[other]
        if first.resistance == second.resistance == 0 and first.temperature != second.temperature:
            return one, other, point
    return None


def slot_permeability(width: float) -> float:
    """m², of laminar flow between two plates `width` (m) apart."""
    return width**2 / 12
