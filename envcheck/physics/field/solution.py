"""Air, heat and vapour on one mesh."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from envcheck.physics.field import conditions as constants
from envcheck.physics.field import saturation, transport
from envcheck.physics.field.conditions import Conditions
from envcheck.physics.field.layout import Point
from envcheck.physics.field.mesh import Grid, Mask, Mesh, Values
from envcheck.physics.field.transport import Air, Transport

NO_AIR_FLOW = 1e-11
"""m³/(m·s), under a litre a day. Below this an air flow is rounding, and cannot be asked to converge or balance."""
NO_HEAT_FLOW = 1e-6
"""The same in W/m."""
NO_WATER_FLOW = 1e-13
"""The same in kg/(m·s)."""


class Moisture(NamedTuple):
    """Percent humidity and the wet zone by node. `rate` is what condenses and `turnover` what enters, in kg/(m·s)."""

    humidity: Values
    wet: Mask
    rate: float
    turnover: float
    balance: float


class Solution(NamedTuple):
    """`temperature` (°C) is by node. The flows (W/m and m³/(m·s), inward) and the coldest spots are by boundary."""

    grid: Grid
    temperature: Values
    probes: list[float]
    heat_flows: list[float]
    air_flows: list[float]
    lowest_temperatures: list[float]
    coldest_nodes: list[int]
    heat_balance: float
    air_balance: float
    moisture: Moisture | None

    def coldest(self, boundaries: Sequence[int]) -> tuple[float, Point]:
        """The lowest temperature on these boundaries, and where it is."""
        index = min(boundaries, key=self.lowest_temperatures.__getitem__)
        return self.lowest_temperatures[index], self.grid.point(self.coldest_nodes[index])


def _imbalance(flows: Sequence[float], least: float) -> float:
    """|Σ flows| / (½·Σ|flows|), as in ISO 10211."""
    return abs(sum(flows)) / max(sum(map(abs, flows)) / 2, least)


def _by_rectangle(conditions: Conditions, name: str) -> Values:
    return np.array([getattr(medium, name) if medium else np.nan for medium in conditions.media], dtype=np.float64)


def solve_air(mesh: Mesh, conditions: Conditions) -> Air:
    if not conditions.air_flows:
        return transport.still_air(mesh)
    pressures = [surface.pressure for surface in conditions.surfaces]
    lowest = min(pressures)
    return transport.darcy(mesh, _by_rectangle(conditions, "permeability"), [each - lowest for each in pressures])


def outflow_depths(mesh: Mesh, conditions: Conditions) -> list[float]:
    """m at each boundary, within which leaving air drops to the state outside: diffusivity over speed. May be inf."""
    diffusivities = np.minimum(
        _by_rectangle(conditions, "conductivity") / constants.AIR_HEAT_CAPACITY,
        constants.VAPOUR_DIFFUSIVITY / _by_rectangle(conditions, "mu"),
    )
    steepest = (
        float(np.max(-inflow / edge.lengths / diffusivities[edge.owners]))
        for edge, inflow in zip(mesh.edges, solve_air(mesh, conditions).inflows, strict=True)
    )
    return [1 / each if each > 0 else np.inf for each in steepest]


def vapour_equations(mesh: Mesh, conditions: Conditions, air: Air) -> Transport:
    """For the vapour density in kg/m³."""
    surfaces = conditions.surfaces
    warmest = max(surface.temperature for surface in surfaces)
    return Transport(
        mesh,
        constants.VAPOUR_DIFFUSIVITY / _by_rectangle(conditions, "mu"),
        air,
        1.0,
        [saturation.saturation_density(each.temperature) * (each.humidity or 0.0) / 100 for each in surfaces],
        [
            constants.WARM_VAPOUR_RESISTANCE if each.temperature == warmest else constants.COLD_VAPOUR_RESISTANCE
            for each in surfaces
        ],
    )


def _moisture(equations: Transport, temperature: Values, guess: Mask | None) -> Moisture | None:
    limit = saturation.saturation_densities(temperature)
    found = saturation.active_set(equations.matrix, equations.load, limit, guess)
    if found is None:
        return None
    rate = float(found.rates.sum())
    flows = [sum(parts) for parts in zip(equations.diffused(found.density), equations.convected(), strict=True)]
    turnover = sum(flow for flow in flows if flow > 0)
    balance = _imbalance([*flows, -rate], NO_WATER_FLOW)
    return Moisture(100 * found.density / limit, found.wet, rate, turnover, balance)


def solve(mesh: Mesh, conditions: Conditions, coarser: Solution | None = None) -> Solution:
    """`coarser` is the solution on the mesh before, whose wet zone saves most of the search for this one's."""
    surfaces, air = conditions.surfaces, solve_air(mesh, conditions)
    coldest = min(surface.temperature for surface in surfaces)
    heat = Transport(
        mesh,
        _by_rectangle(conditions, "conductivity"),
        air,
        constants.AIR_HEAT_CAPACITY,
        [surface.temperature - coldest for surface in surfaces],
        [surface.resistance for surface in surfaces],
    )
    excess = heat.solve()
    if not np.all((excess >= -1e-3) & (excess <= conditions.temperature_span + 1e-3)):
        raise FloatingPointError("rounding has broken the maximum principle")
    temperature, heat_flows = excess + coldest, heat.diffused(excess)
    air_flows = [float(inflow.sum()) for inflow in air.inflows]
    # Rounded, so that on an even surface the first node is chosen on any machine.
    nodes = [int(edge.nodes[np.argmin(temperature[edge.nodes].round(7))]) for edge in mesh.edges]
    moisture = None
    if conditions.humid:
        guess = mesh.inherit(coarser.grid, coarser.moisture.wet) if coarser and coarser.moisture else None
        moisture = _moisture(vapour_equations(mesh, conditions, air), temperature, guess)
    return Solution(
        grid=mesh.grid,
        temperature=temperature,
        probes=[float(temperature[node]) for node in mesh.probes],
        heat_flows=heat_flows,
        air_flows=air_flows,
        lowest_temperatures=[
            float(temperature[node]) if surface.resistance else surface.temperature
            for node, surface in zip(nodes, surfaces, strict=True)
        ],
        coldest_nodes=nodes,
        heat_balance=_imbalance([*heat_flows, sum(heat.convected())], NO_HEAT_FLOW),
        air_balance=_imbalance(air_flows, NO_AIR_FLOW),
        moisture=moisture,
    )
