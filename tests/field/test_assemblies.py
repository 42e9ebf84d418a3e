"""Sections and leak studies that are drawn from an assembly's own layers."""

import json

import pytest
from support import PROJECTS, calc_assembly, run

CLIMATE = {
    "site": {"winter": {"temperature": -15, "humidity": 84}},
    "spaces": {"room": {"temperature": 21, "humidity": 50}},
}
STUDS = {"conductivity": 50, "spacing": "600 mm", "width": "40 mm", "steel_thickness": "1.2 mm"}
TIMBER = {"conductivity": 0.13, "spacing": "600 mm", "width": "60 mm"}
BOARD = {"thickness": "12.5 mm", "conductivity": 0.25}


def wool(thickness="100 mm", **more):
    return {"thickness": thickness, "conductivity": 0.04, **more}


def wall(folder, *layers, **more):
    return calc_assembly(folder, {"type": "wall", "bridging_method": "2d", "layers": list(layers), **more})


@pytest.mark.parametrize(
    ("spacing", "depth", "board", "expected"),
    [(600, 100, 50, 0.246), (400, 100, 50, 0.263), (600, 100, 25, 0.334), (600, 150, 80, 0.168)],
)
def test_steel_studs_agree_with_an_independent_model(tmp_path, spacing, depth, board, expected):
    # An unpublished finite-element model of the same walls, made apart from this solver; ISO 10211 allows 1 %.
    studs = wool(f"{depth} mm", framing=STUDS | {"spacing": f"{spacing} mm"})
    found = wall(tmp_path, BOARD, studs, {"thickness": f"{board} mm", "conductivity": 0.025})
    assert found["section"]["u_value"] == pytest.approx(expected, rel=0.01)
    assert found["iso"]["u_value"] == pytest.approx(found["section"]["u_value"])
    assert found["surface"]["factor"] == found["section"]["surface_factor"] < 1 - 0.25 * expected


def test_plain_layers_give_the_one_dimensional_u_value(tmp_path):
    # ISO 6946: 25 mm of air is 0.18, and a roof space under tiles adds 0.06.
    layers = [BOARD, {"sd": "50 m"}, {"air": "closed", "thickness": "25 mm"}, wool()]
    section = wall(tmp_path, *layers, outside="attic", roof_space="tiles")["section"]
    assert section["u_value"] == pytest.approx(1 / (0.13 + 0.05 + 0.18 + 2.5 + 0.06 + 0.04))
    assert section["surface_factor"] == pytest.approx(1 - 0.25 / (0.25 + 0.05 + 0.18 + 2.5 + 0.06 + 0.04))


@pytest.mark.parametrize(
    "framings",
    [
        [TIMBER],
        [TIMBER | {"fraction": "15 %"}],
        [TIMBER, TIMBER],
        [TIMBER, TIMBER | {"crossed": True}],
        [TIMBER, TIMBER | {"spacing": "400 mm"}],
    ],
)
def test_timber_lies_between_the_bounds_of_iso_6946(tmp_path, framings):
    # Parallel paths and isothermal planes bound the true resistance, in three dimensions too.
    layers = [BOARD, *(wool(framing=framing) for framing in framings)]
    bounds = wall(tmp_path, *layers, bridging_method="iso-6946")["iso"]
    assert bounds["r_lower"] < 1 / wall(tmp_path, *layers)["section"]["u_value"] < bounds["r_upper"]


def test_crossed_framing_is_on_the_safe_side_and_says_so(tmp_path):
    studs = wool(framing=STUDS)
    crossed = wall(tmp_path, wool("50 mm", framing=TIMBER | {"crossed": True}), studs)["section"]
    mean = wall(tmp_path, wool("50 mm", conductivity=0.9 * 0.04 + 0.1 * 0.13), studs)["section"]
    solid = wall(tmp_path, wool("50 mm", conductivity=0.13), studs)["section"]
    assert crossed["u_value"] == pytest.approx(mean["u_value"])
    assert crossed["surface_factor"] == pytest.approx(solid["surface_factor"])
    assert "safe side" in crossed["notes"][0]


def without(mapping, key):
    return {name: value for name, value in mapping.items() if name != key}


@pytest.mark.parametrize(
    ("layers", "reason"),
    [
        *(([wool(framing=without(STUDS, key))], f"`framing.{key}`") for key in STUDS),
        ([wool(framing={"conductivity": 0.13, "fraction": "10 %"})], "`framing.spacing`"),
        ([wool(framing=STUDS | {"fraction": "10 %"})], "Remove the `fraction`"),
        ([wool(framing=STUDS), {"resistance": 1}], "Add `thickness` to layer 2"),
        ([wool(framing=STUDS), wool(framing=STUDS | {"crossed": True})], "needs a 3D model"),
    ],
)
def test_a_section_asks_for_what_it_lacks(tmp_path, layers, reason):
    found = wall(tmp_path, *layers)
    assert found["iso"]["u_value"] is found["surface"]["factor"] is None
    assert reason in found["iso"]["missing"]["all"]


def test_the_leaky_model_roof_agrees_with_an_independent_solution():
    # An unpublished finite-volume solution (32,412 cells) of Svoboda's model roof, CTU Prague, 2005.
    # The agreement required of the two methods is 5 % on air, 3 % on heat and 10 % on condensation.
    independent = {0: (0, 0.190, 0.190, 0), 10: (4.48e-5, 0.166, 0.221, 1.45e-7), -10: (-4.48e-5, 0.221, 0.166, 0)}
    roof = json.loads(run("calc", PROJECTS / "leaky-roof.yaml", "--format", "json").stdout)["assemblies"]["roof"]
    leak = roof["leak"]
    cases = {case["pressure"]: case for case in leak["cases"]}
    for pressure, (air, inner, outer, water) in independent.items():
        case = cases[pressure]
        assert case["air_flow"] == pytest.approx(air, rel=0.05)
        assert (case["inside_conduction"], case["outside_conduction"]) == pytest.approx((inner, outer), rel=0.03)
        assert case["effective_u_value"] == pytest.approx(max(inner, outer), rel=0.03)
        assert case["condensation_rate"] == pytest.approx(water, rel=0.10)
        assert all((case["mesh"][f"{name}_balance"] or 0) < 0.005 for name in ("air", "heat", "water"))
    layers = 0.0125 / 0.22 + 0.2 / 0.04 + 0.0002 / 0.21
    assert roof["iso"]["u_value"] == pytest.approx(1 / (layers + 0.2))
    assert leak["tight"]["effective_u_value"] == pytest.approx(roof["iso"]["u_value"])
    assert leak["condensation_rate"] == cases[20]["condensation_rate"] > cases[10]["condensation_rate"]
    assert leak["effective_u_value"] == cases[20]["effective_u_value"]
    assert leak["lowest_surface_temperature"] == cases[-10]["lowest_surface_temperature"]


def study(folder, layers, climate=CLIMATE, **keys):
    assembly = {"type": "wall", "layers": layers, "leak_study": {"pressures": "5 Pa", **keys}}
    return calc_assembly(folder, assembly, **climate)


def test_the_effective_u_value_keeps_what_the_framing_adds(tmp_path):
    found = study(tmp_path, [wool(framing=TIMBER, mu=1, permeability=1e-13)], width="600 mm")
    assert found["leak"]["tight"]["effective_u_value"] == pytest.approx(found["iso"]["u_value"])
    assert found["leak"]["effective_u_value"] > found["iso"]["u_value"]
    assert found["leak"]["air_flow"] == pytest.approx(1e-13 / 1.7e-5 * 5 / 0.1)  # Darcy's law


def test_a_study_with_no_vapour_data_still_gives_its_heat(tmp_path):
    leak = study(tmp_path, [wool(permeability=1e-10)])["leak"]
    assert leak["effective_u_value"] > leak["tight"]["effective_u_value"]
    assert leak["condensation_rate"] is None
    assert "Add `mu` to layer 1" in leak["missing"]["condensation_rate"]


OPEN = wool(permeability=1e-9)


@pytest.mark.parametrize(
    ("layers", "keys", "reason"),
    [
        ([wool()], {}, "Add `permeability` to layer 1"),
        ([{"sd": "50 m"}, OPEN], {}, "Add `thickness` to layer 1"),
        ([{"sd": "50 m", "thickness": "0.2 mm"}, OPEN], {}, "Add `conductivity` to layer 1"),
        ([OPEN], {"climate": {}}, "Add a space"),
        (
            [OPEN, {"air": "ventilated", "thickness": "50 mm"}, BOARD],
            {"slots": {"layer": 3, "width": "1 mm", "position": "500 mm"}},
            "ends at the ventilated layer",
        ),
    ],
)
def test_a_leak_study_asks_for_what_it_lacks(tmp_path, layers, keys, reason):
    leak = study(tmp_path, layers, **keys)["leak"]
    assert leak["effective_u_value"] is None
    assert reason in leak["missing"]["all"]
