"""Air flow, convection and condensation, against exact solutions and an independent solver."""

import math

import numpy as np
import pytest
from field.drawing import box, calc_detail, edge, millimetres, slab
from scipy.optimize import linprog

from envcheck.physics.field import saturation, solution
from envcheck.physics.field.conditions import Conditions, Medium, Surface
from envcheck.physics.field.layout import Layout, Rectangle, Segment
from envcheck.physics.field.mesh import Mesh, Meshes

HEAT_CAPACITY, VISCOSITY, DIFFUSIVITY = 1212, 1.7e-5, 2.5e-5


def saturated(temperature):
    """kg/m³, by ISO 13788 Annex E."""
    factor, offset = (17.269, 237.3) if temperature >= 0 else (21.875, 265.5)
    return 610.5 * math.exp(factor * temperature / (offset + temperature)) / (461.5 * (273.15 + temperature))


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize("peclet", [-50, -10, -1, -0.001, 0.1, 3, 20, 50])
def test_the_exact_solution_of_convection_through_a_layer(tmp_path, peclet, upright):
    # With Pe = ρc·v·R, conduction is U·Pe/(e^Pe − 1) where the air enters and U·Pe/(1 − e^−Pe) where it leaves.
    # The requirement is 0.5 % of the larger; optimal upwinding is exact at the nodes, so 1e-6 is held.
    velocity = peclet / (HEAT_CAPACITY * 5)
    turn = -1 if upright else 1
    detail = {
        "regions": [box(*((0, 200, 0, 1000) if upright else (0, 1000, 0, 200)), conductivity=0.04, permeability=1e-9)],
        "boundaries": {
            "warm": edge((0, 0), (1000, 0)[::turn], 20, 0, pressure=velocity * VISCOSITY * 0.2 / 1e-9),
            "cold": edge((0, 200)[::turn], (1000, 200)[::turn], 0, 0),
        },
        "probes": {depth: millimetres(*(500, depth)[::turn]) for depth in (1, 7, 100, 193, 199)},
    }
    found = calc_detail(tmp_path, detail)
    exact = {"warm": 4 * peclet / math.expm1(peclet), "cold": 4 * peclet / math.expm1(-peclet)}
    assert found["heat_flow"] == pytest.approx(exact, abs=1e-6 * max(map(abs, exact.values())))
    assert found["air_flow"] == pytest.approx({"warm": velocity, "cold": -velocity})
    profile = {depth: 20 - 20 * math.expm1(peclet * int(depth) / 200) / math.expm1(peclet) for depth in found["probes"]}
    assert found["probes"] == pytest.approx(profile, abs=1e-6)
    assert found["coupling"] == pytest.approx(0.2)


def test_entering_air_brings_the_temperature_of_its_side(tmp_path):
    # θ = a + b·exp(F·y/λ), with (h + F)·(θi − θ) conducted in at y = 0 and h·(θ − θe) conducted out at y = d.
    detail = slab(regions=[box(0, 1000, 0, 200, conductivity=0.04, permeability=1e-9)])
    detail["boundaries"]["inside"]["pressure"] = "1 Pa"
    flow = HEAT_CAPACITY * 1e-9 / VISCOSITY / 0.2
    growth, inner, outer = math.exp(flow * 5), 1 / 0.13, 1 / 0.04
    a, b = np.linalg.solve(
        [[inner + flow, inner], [outer, (outer + flow) * growth]], [(inner + flow) * 20, outer * -10]
    )
    found = calc_detail(tmp_path, detail)
    assert found["surface_temperature"] == pytest.approx({"inside": a + b, "outside": a + b * growth})
    assert found["heat_flow"]["inside"] == pytest.approx(inner * (20 - a - b))
    assert sum(found["heat_flow"].values()) == pytest.approx(-flow * 30)


def leaky(pressure):
    """Wool behind a board and a 0.1 mm foil, each with a 1 mm slot."""
    parts = [
        (Rectangle((0, 0.4), (0, 0.2)), Medium(0.04, 1, 1e-9)),
        (Rectangle((0, 0.4), (0, 0.0125)), Medium(0.22, 9, 1e-12)),
        (Rectangle((0, 0.4), (0.05, 0.0501)), Medium(0.2, 1e4, 0)),
        (Rectangle((0.1, 0.101), (0, 0.0125)), Medium(0.025, 1, 8e-8)),
        (Rectangle((0.3, 0.301), (0.05, 0.0501)), Medium(0.025, 1, 8e-8)),
    ]
    layout = Layout([part for part, _ in parts], [Segment((0, 0), (0.4, 0)), Segment((0, 0.2), (0.4, 0.2))])
    surfaces = (Surface(21, 0.1, 50, pressure), Surface(-15, 0.1, 84))
    return layout, Conditions(tuple(medium for _, medium in parts), surfaces)


@pytest.mark.parametrize("pressure", [-500, -20, 20, 500])
def test_a_jet_from_a_slot_neither_overshoots_nor_loses_anything(pressure):
    layout, conditions = leaky(pressure)
    found = solution.solve(next(iter(Meshes(layout))), conditions)
    assert -15 - 1e-6 <= found.temperature.min() < found.temperature.max() <= 21 + 1e-6
    assert 0 < found.moisture.humidity.min() < found.moisture.humidity.max() <= 100 + 1e-6
    # The requirement is 0.5 %; the elements conserve exactly, so only rounding may remain.
    assert max(found.air_balance, found.heat_balance, found.moisture.balance) < 1e-6
    assert found.air_flows[0] * pressure > 0


def test_the_active_set_finds_what_linear_programming_finds():
    # On an M-matrix the solution is the greatest field with no evaporation and no oversaturation; HiGHS finds that.
    layout, conditions = leaky(20)
    x, y = np.union1d(layout.x, np.linspace(0, 0.4, 14)), np.union1d(layout.y, np.linspace(0, 0.2, 24))
    mesh = Mesh(layout, x, y)
    limit = saturation.saturation_densities(solution.solve(mesh, conditions).temperature)
    equations = solution.vapour_equations(mesh, conditions, solution.solve_air(mesh, conditions))
    scale = equations.matrix.diagonal()
    bounds = [(0, 1000 * value) for value in limit]
    program = linprog(
        -np.ones(mesh.size), equations.matrix / scale[:, None], 1000 * equations.load / scale, bounds=bounds
    )
    for guess in (None, np.ones(mesh.size, dtype=bool)):
        found = saturation.active_set(equations.matrix, equations.load, limit, guess)
        assert 10 < found.wet.sum() < mesh.size / 2
        assert 1000 * found.density == pytest.approx(program.x, rel=1e-4)  # HiGHS is feasible only to 1e-7 a row


def humid(regions):
    detail = slab(regions=regions)
    detail["boundaries"]["inside"]["humidity"], detail["boundaries"]["outside"]["humidity"] = 50, 80
    return detail


def test_condensation_on_one_plane_is_that_of_glaser(tmp_path):
    # What diffuses to the saturated plane behind the outer board, less what leaves it. The profiles are straight.
    regions = [
        box(0, 1000, 0, 20, conductivity=0.2, sd="2 m"),
        box(0, 1000, 20, 180, conductivity=0.04, mu=1),
        box(0, 1000, 180, 200, conductivity=0.1, mu=500),
    ]
    plane = saturated(-10 + 30 * 0.24 / 4.47)
    arriving = (0.5 * saturated(20) - plane) / (50 + 2.16 / DIFFUSIVITY)
    leaving = (plane - 0.8 * saturated(-10)) / (15 + 10 / DIFFUSIVITY)
    assert calc_detail(tmp_path, humid(regions))["condensation_rate"] == pytest.approx(arriving - leaving, rel=1e-6)


def test_an_airtight_layer_stops_the_air_and_a_sealed_pocket_does_no_harm(tmp_path):
    regions = [
        box(0, 1000, 0, 200, conductivity=0.04, permeability=0),
        box(0, 1000, 0, 50, conductivity=0.04, permeability=1e-9),
        box(0, 1000, 100, 150, conductivity=0.04, permeability=1e-9),
    ]
    detail = slab(regions=regions)
    detail["boundaries"]["inside"]["pressure"] = "50 Pa"
    found = calc_detail(tmp_path, detail)
    assert found["air_flow"] == {"inside": 0, "outside": 0}
    assert found["heat_flow"]["inside"] == pytest.approx(30 / 5.17)


def test_two_pressures_that_meet_give_no_air_flow(tmp_path):
    detail = slab(regions=[box(0, 1000, 0, 200, conductivity=0.04, permeability=1e-9)])
    detail["boundaries"]["end"] = edge((0, 0), (0, 100), 20, 0.13, pressure="5 Pa")
    found = calc_detail(tmp_path, detail)
    assert found["air_flow"] is found["heat_flow"] is None
    assert "`inside` and `end` have different pressures" in found["missing"]["air_flow"]
