"""Centre-of-glazing U by EN 673:2011 and BS 6993-1:1989, and the window's U by ISO 10077-1:2017.

Lengths in m, U-values and coefficients in W/(m²K), resistances in m²K/W, slopes in degrees from horizontal.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from envcheck.physics.air_layers import effective_emissivity
from envcheck.physics.interpolation import interpolate
from envcheck.physics.surfaces import STEFAN_BOLTZMANN

GasName = Literal["air", "argon", "krypton", "xenon"]
GlazingMethod = Literal["en-673", "bs-6993"]

UNCOATED_GLASS = 0.837
OUTSIDE_COEFFICIENT = 25.0
_MEAN_TEMPERATURE = 283.0
_TEMPERATURE_DIFFERENCE = 15.0


class Gas(NamedTuple):
    """At 10 °C: kg/m³, Pa·s, W/(m·K), J/(kg·K)."""

    density: float
    viscosity: float
    conductivity: float
    specific_heat: float


GASES: dict[GasName, Gas] = {
    "air": Gas(1.232, 1.761e-5, 0.02496, 1008),
    "argon": Gas(1.699, 2.164e-5, 0.01684, 519),
    "krypton": Gas(3.56, 2.4e-5, 0.009, 245),
    "xenon": Gas(5.689, 2.226e-5, 0.00529, 161),
}


class Gap(NamedTuple):
    thickness: float
    gas: Gas
    emissivities: tuple[float, float]


class GapState(NamedTuple):
    temperature_difference: float
    nusselt: float
    gas_coefficient: float
    radiation_coefficient: float

    @property
    def resistance(self) -> float:
        return 1 / (self.gas_coefficient + self.radiation_coefficient)


def mixture(shares: Mapping[GasName, float]) -> Gas:
    """Each property mixed linearly by volume."""
    return Gas(*(sum(share * GASES[name][index] for name, share in shares.items()) for index in range(4)))


def corrected_emissivity(normal: float) -> float:
    """The hemispherical value from the normal one that data sheets print."""
    return normal * interpolate(normal, (0.03, 0.05, 0.1, 0.2, 0.89), (1.22, 1.18, 1.14, 1.10, 0.94))


def inside_coefficient(method: GlazingMethod, emissivity: float) -> float:
    """hi. EN 673's 7.7 falls with a coated inner face; BS 6993's is fixed."""
    return 10.0 if method == "bs-6993" else 3.6 + 4.1 * emissivity / UNCOATED_GLASS


def _gap_state(gap: Gap, difference: float, slope: float, downward: bool) -> GapState:
    gas = gap.gas
    grashof = 9.81 * gap.thickness**3 * difference * gas.density**2 / (_MEAN_TEMPERATURE * gas.viscosity**2)
    prandtl = gas.viscosity * gas.specific_heat / gas.conductivity
    constant = interpolate(slope, (0, 45, 90), (0.16, 0.10, 0.035))
    exponent = interpolate(slope, (0, 45, 90), (0.28, 0.31, 0.38))
    nusselt = 1.0 if downward else max(1.0, constant * (grashof * prandtl) ** exponent)
    radiation = 4 * STEFAN_BOLTZMANN * _MEAN_TEMPERATURE**3 * effective_emissivity(*gap.emissivities)
    return GapState(difference, nusselt, nusselt * gas.conductivity / gap.thickness, radiation)


def gap_states(gaps: Sequence[Gap], slope: float, downward: bool = False) -> list[GapState]:
    """The gaps share 15 K in proportion to their resistances, which is found by iteration."""
    differences = [_TEMPERATURE_DIFFERENCE / len(gaps) for _ in gaps]
    states: list[GapState] = []
    for _ in range(100):
        states = [_gap_state(gap, step, slope, downward) for gap, step in zip(gaps, differences, strict=True)]
        total = sum(state.resistance for state in states)
        differences = [_TEMPERATURE_DIFFERENCE * state.resistance / total for state in states]
        if all(
            abs(state.temperature_difference - step) < 1e-9 for state, step in zip(states, differences, strict=True)
        ):
            break
    return states


def u_value(solid_resistance: float, states: Sequence[GapState]) -> float:
    """Ug; `solid_resistance` is that of the panes and both surfaces."""
    return 1 / (solid_resistance + sum(state.resistance for state in states))


def pane_geometry(size: tuple[float, float], frame_width: float, panes: tuple[float, float]) -> tuple[float, float]:
    """Visible glass area (m²) and perimeter of a window of equal panes, its mullions as wide as its frame."""
    width, height = (side - (count + 1) * frame_width for side, count in zip(size, panes, strict=True))
    return width * height, 2 * (width * panes[1] + height * panes[0])


def window_u_value(
    glazed_area: float, glazing: float, frame_area: float, frame: float, perimeter: float, psi: float
) -> float:
    """Uw from Ug, Uf and the glazing edge's ψ in W/(m·K)."""
    return (glazed_area * glazing + frame_area * frame + perimeter * psi) / (glazed_area + frame_area)
