"""Darcy flow, and what it carries: ∇·(a∇u) − f·∇u = 0, by Petrov–Galerkin finite elements."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix, diags
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu
from skfem import BilinearForm

from envcheck.physics.field.conditions import AIR_VISCOSITY
from envcheck.physics.field.mesh import Mask, Mesh, Values


class Air(NamedTuple):
    """The velocity (m/s) at each element's vertices, and the inflow (m³/(m·s)) by each half facet of each boundary."""

    velocity: Values | None
    inflows: list[Values]


def _diffusion(trial: Any, test: Any, given: Any) -> Any:
    return given.diffusivity * (trial.grad[0] * test.grad[0] + trial.grad[1] * test.grad[1])


def _convection(trial: Any, test: Any, given: Any) -> Any:
    """The weight is W = N + ε·(b/2)·∂N/∂s along each axis in turn: a cross term would let the field overshoot."""
    return _diffusion(trial, test, given) + sum(
        given.flow[axis] * trial.grad[axis] * (test + given.upwind[axis] * test.grad[axis]) for axis in (0, 1)
    )


def upwinding(peclet: Values) -> Values:
    """ε = coth(Pe) − 1/Pe, with which the nodal values are exact in one dimension. It has the sign of Pe."""
    small = np.abs(peclet) < 1e-3
    safe = np.where(small, 1.0, peclet)
    return np.where(small, peclet / 3, 1 / np.tanh(safe) - 1 / safe)


def assemble(mesh: Mesh, diffusivities: Values, flow: Values | None = None) -> csr_matrix:
    """`diffusivities` are by rectangle. `flow` is the velocity times what a unit of air carries."""
    diffusivity = np.repeat(diffusivities[mesh.owners, None], 4, axis=1)
    if flow is None:
        return csr_matrix(BilinearForm(_diffusion).assemble(mesh.basis, diffusivity=diffusivity))
    half = mesh.sizes[:, :, None] / 2
    upwind = half * upwinding(flow * half / diffusivity)
    return csr_matrix(BilinearForm(_convection).assemble(mesh.basis, diffusivity=diffusivity, flow=flow, upwind=upwind))


def solve(matrix: csr_matrix, load: Values, fixed: Mask, values: Values) -> Values:
    """The field that equals `values` at the fixed nodes. Raises FloatingPointError if the matrix is singular."""
    field, free = np.where(fixed, values, 0.0), np.flatnonzero(~fixed)
    if free.size:
        try:
            # An M-matrix needs no pivoting, so the ordering for its symmetric pattern can stand.
            factors = splu(matrix[free][:, free].tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        except RuntimeError as error:
            raise FloatingPointError(str(error)) from error
        field[free] = factors.solve((load - matrix @ field)[free])
    return field


def _shared(mesh: Mesh, weights: Sequence[Values], totals: Values) -> list[Values]:
    """Each node's total, divided among the half facets that meet there."""
    whole = sum(mesh.summed(edge.nodes, weight) for edge, weight in zip(mesh.edges, weights, strict=True))
    per_weight = np.divide(totals, whole, out=np.zeros(mesh.size), where=np.asarray(whole) > 0)
    return [weight * per_weight[edge.nodes] for edge, weight in zip(mesh.edges, weights, strict=True)]


def _prescribed(mesh: Mesh, holds: Sequence[Mask], levels: Sequence[float]) -> tuple[Mask, Values]:
    """The nodes of the half facets that hold their boundary's level, with the mean where two levels meet."""
    count, total = np.zeros(mesh.size), np.zeros(mesh.size)
    for edge, held, level in zip(mesh.edges, holds, levels, strict=True):
        count[edge.nodes[held]] += 1
        total[edge.nodes[held]] += level
    return count > 0, total / np.maximum(count, 1)


def still_air(mesh: Mesh) -> Air:
    return Air(None, [np.zeros(len(edge.nodes)) for edge in mesh.edges])


def darcy(mesh: Mesh, permeabilities: Values, pressures: Sequence[float]) -> Air:
    """∇·(k∇P) = 0 and v = −(k/η)∇P, with a permeability (m²) for each rectangle and a pressure (Pa) for each edge."""
    mobilities = permeabilities / AIR_VISCOSITY
    matrix = assemble(mesh, mobilities)
    weights = [edge.lengths * mobilities[edge.owners] for edge in mesh.edges]
    fixed, values = _prescribed(mesh, [weight > 0 for weight in weights], pressures)
    # A pocket that airtight material cuts off has no pressure of its own, and one open to a single pressure no flow.
    matrix.eliminate_zeros()
    count, pocket = connected_components(abs(matrix), directed=False)
    lowest, highest = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(lowest, pocket[fixed], values[fixed])
    np.maximum.at(highest, pocket[fixed], values[fixed])
    still = (highest <= lowest)[pocket]
    pressure = solve(matrix, np.zeros(mesh.size), fixed | still, np.where(still, 0.0, values))
    velocity = -mobilities[mesh.owners, None] * mesh.basis.interpolate(pressure).grad
    return Air(velocity, _shared(mesh, weights, matrix @ pressure))


class Transport:
    """The equations of heat or of vapour. Each edge has an ambient level behind a resistance; 0 fixes the level.

    `capacity` is what a cubic metre of air carries for each unit of the level. Entering air brings the ambient level.
    """

    def __init__(
        self,
        mesh: Mesh,
        diffusivities: Values,
        air: Air,
        capacity: float,
        ambients: Sequence[float],
        resistances: Sequence[float],
    ) -> None:
        self._mesh, self._ambients, self._diffusivities = mesh, ambients, diffusivities
        self._carried = [capacity * inflow for inflow in air.inflows]
        self._films = [
            edge.lengths / resistance if resistance else None
            for edge, resistance in zip(mesh.edges, resistances, strict=True)
        ]
        exchange, self.load = np.zeros(mesh.size), np.zeros(mesh.size)
        for edge, film, carried, ambient in zip(mesh.edges, self._films, self._carried, ambients, strict=True):
            if film is not None:
                conductance = mesh.summed(edge.nodes, film + np.maximum(carried, 0))
                exchange += conductance
                self.load += conductance * ambient
        flow = None if air.velocity is None else capacity * air.velocity
        self.matrix = csr_matrix(assemble(mesh, diffusivities, flow) + diags(exchange))
        self._holds = [
            np.full(len(edge.nodes), film is None) for edge, film in zip(mesh.edges, self._films, strict=True)
        ]

    def solve(self) -> Values:
        return solve(self.matrix, self.load, *_prescribed(self._mesh, self._holds, self._ambients))

    def diffused(self, field: Values) -> list[float]:
        """What enters by each edge, beyond what the air carries at the ambient level: the flow outside the film."""
        mesh = self._mesh
        weights = [
            held * edge.lengths * self._diffusivities[edge.owners]
            for edge, held in zip(mesh.edges, self._holds, strict=True)
        ]
        reactions = _shared(mesh, weights, self.matrix @ field - self.load)
        parts = zip(mesh.edges, self._films, self._carried, self._ambients, reactions, strict=True)
        return [
            float(reaction.sum() if film is None else (film + np.maximum(-carried, 0)) @ (ambient - field[edge.nodes]))
            for edge, film, carried, ambient, reaction in parts
        ]

    def convected(self) -> list[float]:
        """What the air carries in by each edge, at the ambient level."""
        return [float(carried.sum()) * ambient for carried, ambient in zip(self._carried, self._ambients, strict=True)]
