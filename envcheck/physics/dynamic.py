"""Response to a daily temperature swing, by ISO 13786:2017 clause 7, with the surface resistances included."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

PERIOD = 86400.0
# Beyond this many penetration depths nothing gets through, and cosh would soon overflow.
_OPAQUE_DEPTHS = 300.0


class Response(NamedTuple):
    """Admittances and transmittance in W/(m²K), the lag in s, heat capacities in J/(m²K)."""

    inside_admittance: float
    outside_admittance: float
    periodic_transmittance: float
    decrement_factor: float
    time_lag: float
    inside_heat_capacity: float
    outside_heat_capacity: float


def response(layers: Sequence[tuple[float, float]]) -> Response | None:
    """Each layer, inside first, is its resistance (m²K/W) and heat capacity (J/(m²K)); a surface has no capacity.

    None where the element is too thick for a daily swing to cross it.
    """
    depths = [math.sqrt(math.pi * resistance * capacity / PERIOD) for resistance, capacity in layers]
    if sum(depths) > _OPAQUE_DEPTHS:
        return None
    z11, z12, z21, z22 = 1 + 0j, 0j, 0j, 1 + 0j
    for (resistance, capacity), depth in zip(layers, depths, strict=True):
        angle = (1 + 1j) * depth
        diagonal, ratio = cmath.cosh(angle), cmath.sinh(angle) / angle if depth else 1
        upper, lower = -resistance * ratio, -2j * math.pi * capacity / PERIOD * ratio
        z11, z12, z21, z22 = (
            diagonal * z11 + upper * z21,
            diagonal * z12 + upper * z22,
            lower * z11 + diagonal * z21,
            lower * z12 + diagonal * z22,
        )
    transmittance = -1 / z12
    seconds_per_radian = PERIOD / (2 * math.pi)
    return Response(
        abs(z11 / z12),
        abs(z22 / z12),
        abs(transmittance),
        abs(transmittance) * sum(resistance for resistance, _ in layers),
        -cmath.phase(transmittance) * seconds_per_radian % PERIOD,
        seconds_per_radian * abs((z11 - 1) / z12),
        seconds_per_radian * abs((z22 - 1) / z12),
    )
