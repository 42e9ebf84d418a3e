"""Double the subdivisions until the results stop changing, as ISO 10211 asks."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from envcheck.physics.field import conditions as limits
from envcheck.physics.field import solution
from envcheck.physics.field.conditions import Conditions
from envcheck.physics.field.mesh import Meshes
from envcheck.physics.field.solution import Solution

_ONSET = 0.1
"""Where condensation has barely begun, its change is held against this share of the vapour that enters."""


class Refined(NamedTuple):
    """The finest solution, and what the last doubling changed, which is the estimate of its error.

    The flows' changes are shares, the temperatures' is in K and the condensation's in kg/(m·s).
    """

    solution: Solution
    doublings: int
    air_change: float
    heat_change: float
    temperature_change: float
    condensation_change: float | None
    air_converged: bool
    heat_converged: bool
    temperature_converged: bool
    condensation_converged: bool


def _change(coarse: Sequence[float], fine: Sequence[float], least: float) -> float:
    """Summed boundary by boundary, so that opposite changes cannot cancel as they could in ISO 10211's total."""
    return sum(abs(new - old) for old, new in zip(coarse, fine, strict=True)) / max(sum(map(abs, fine)), least)


def _compare(coarse: Solution, fine: Solution, doublings: int, span: float, singular: bool) -> Refined:
    air = _change(coarse.air_flows, fine.air_flows, solution.NO_AIR_FLOW)
    heat = _change(coarse.heat_flows, fine.heat_flows, solution.NO_HEAT_FLOW)
    pairs = zip(coarse.probes + coarse.lowest_temperatures, fine.probes + fine.lowest_temperatures, strict=True)
    temperature = max(abs(new - old) for old, new in pairs)
    air_converged = air <= limits.FLOW_TOLERANCE and fine.air_balance <= limits.BALANCE_TOLERANCE
    sound = air_converged and fine.heat_balance <= limits.HEAT_BALANCE_TOLERANCE
    heat_converged = sound and not singular and heat <= limits.FLOW_TOLERANCE
    # Settled temperatures prove nothing while the heat flow still moves, unless it is known never to settle.
    temperature_converged = (
        sound and (heat_converged or singular) and temperature <= limits.TEMPERATURE_TOLERANCE * span
    )
    condensation, condensation_converged = None, False
    if coarse.moisture and fine.moisture:
        condensation = abs(fine.moisture.rate - coarse.moisture.rate)
        scale = max(fine.moisture.rate, _ONSET * fine.moisture.turnover, solution.NO_WATER_FLOW)
        condensation_converged = (
            temperature_converged
            and condensation <= limits.CONDENSATION_TOLERANCE * scale
            and fine.moisture.balance <= limits.BALANCE_TOLERANCE
        )
    return Refined(
        fine,
        doublings,
        air,
        heat,
        temperature,
        condensation,
        air_converged,
        heat_converged,
        temperature_converged,
        condensation_converged,
    )


def refine(meshes: Meshes, conditions: Conditions, tell: Callable[[int], None] = lambda nodes: None) -> Refined | None:
    """Stops when all that can converge has, or at the largest mesh. None if not even two meshes can be solved.

    `tell` hears the size of each mesh before it is solved.
    """
    singular = limits.singular_corner(meshes.layout, conditions.surfaces) is not None
    if conditions.air_flows and conditions.humid:
        # A wet zone can lie wholly between two nodes at the face where air leaves, and two such meshes would agree.
        try:
            depths = solution.outflow_depths(next(iter(meshes)), conditions)
        except FloatingPointError:
            return None
        meshes = Meshes(meshes.layout, meshes.most_nodes, depths)
    coarse: Solution | None = None
    refined = None
    for doublings, mesh in enumerate(meshes):
        tell(mesh.size)
        try:
            fine = solution.solve(mesh, conditions, coarse)
        except FloatingPointError:
            break
        if coarse:
            refined = _compare(coarse, fine, doublings, conditions.temperature_span, singular)
            if refined.condensation_converged if fine.moisture else refined.temperature_converged:
                break
        coarse = fine
    return refined
