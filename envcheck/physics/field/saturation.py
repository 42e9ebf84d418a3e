"""Condensation as the constraint that the vapour density nowhere passes saturation."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from envcheck.physics import vapour
from envcheck.physics.field.mesh import Mask, Values
from envcheck.physics.field.transport import solve

MOST_SOLVES = 200
_ROUNDING = 1e-9
"""A node this near saturation is not over it, so that rounding cannot pin and free it in turn."""


class Saturated(NamedTuple):
    """The vapour density (kg/m³) and the condensation (kg/(m·s)) at each node, and the linear solves that it took."""

    density: Values
    rates: Values
    wet: Mask
    solves: int


def saturation_density(temperature: float) -> float:
    """kg/m³ at a temperature in °C; over ice below 0 °C."""
    return vapour.saturation_pressure(temperature) / (vapour.GAS_CONSTANT * (vapour.KELVIN + temperature))


def saturation_densities(temperatures: Values) -> Values:
    return np.fromiter(map(saturation_density, temperatures.tolist()), np.float64, len(temperatures))


def active_set(matrix: csr_matrix, load: Values, limit: Values, guess: Mask | None = None) -> Saturated | None:
    """Pin every oversaturated node, free every pinned one that would evaporate, and repeat until none changes.

    On an M-matrix this primal-dual iteration ends at the one solution from any `guess`. None if it takes too long.
    """
    wet = np.zeros(len(load), dtype=bool) if guess is None else guess
    for solves in range(1, MOST_SOLVES + 1):
        density = solve(matrix, load, wet, limit)
        rates = np.where(wet, load - matrix @ density, 0.0)
        following = np.where(wet, rates > 0, density > limit * (1 + _ROUNDING))
        if np.array_equal(following, wet):
            return Saturated(density, rates, wet, solves)
        wet = following
    return None
