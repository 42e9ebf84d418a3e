"""Slips in drawing, and short cuts in modelling, that would flatter a result."""

import json

import pytest
from field.drawing import box, calc_detail, edge, slab
from field.test_assemblies import BOARD, STUDS, TIMBER, wall, wool
from support import run, write

WALL = {"assemblies": {"wall": {"type": "wall", "layers": [wool("200 mm")]}}}
FLANKED = {"flanking": [{"assembly": "wall", "length": "1 m"}]}


def with_edges(**edges):
    return slab(boundaries=slab()["boundaries"] | edges, **FLANKED)


@pytest.mark.parametrize(
    ("detail", "reason"),
    [
        (with_edges(outside=edge((0, 200), (100, 200), -10, 0.04)), "runs on past x = 0.1 m"),
        (with_edges(inside=edge((900, 0), (1000, 0), 20, 0.13)), "runs on past x = 0.9 m"),
        (with_edges(outside=edge((0, 200), (1000, 200), -10, 0.13)), "Give at most 0.04"),
    ],
)
def test_a_flattering_boundary_withholds_psi_and_the_surface_factor(tmp_path, detail, reason):
    found = calc_detail(tmp_path, detail, **WALL)
    for key in ("psi", "surface_factor"):
        assert found[key] is None
        assert reason in found["missing"][key]


def test_a_face_may_be_shared_by_two_boundaries(tmp_path):
    halves = {"inside": edge((0, 0), (400, 0), 20, 0.13), "inside-too": edge((400, 0), (1000, 0), 20, 0.13)}
    # A plain wall has no thermal bridge.
    assert calc_detail(tmp_path, with_edges(**halves), **WALL)["psi"] == pytest.approx(0, abs=1e-9)


def test_internal_dimensions_cannot_take_the_outer_length(tmp_path):
    corner = {
        "regions": [box(0, 1200, 0, 200, conductivity=0.04), box(0, 200, 0, 1200, conductivity=0.04)],
        "boundaries": {
            "inside-a": edge((200, 200), (1200, 200), 20, 0.13),
            "inside-b": edge((200, 200), (200, 1200), 20, 0.13),
            "outside-a": edge((0, 0), (1200, 0), -10, 0.04),
            "outside-b": edge((0, 0), (0, 1200), -10, 0.04),
        },
        "flanking": [{"assembly": "wall", "length": "2.4 m"}],
    }
    assert calc_detail(tmp_path, corner | {"dimensions": "external"}, **WALL)["psi"] < 0
    assert "inner face" in calc_detail(tmp_path, corner | {"dimensions": "internal"}, **WALL)["missing"]["psi"]


def test_a_junction_is_judged_in_its_own_space(tmp_path):
    project = {
        "rules": ["csn-73-0540-2-2011"],
        "site": {"location": "Praha"},
        "spaces": {"living": {"temperature": 20, "humidity": 50}, "bath": {"temperature": 24, "humidity": 75}},
        "junctions": {"edge": {"type": "wall", "length": "1 m", "detail": "it", "space": "bath"}},
        "details": {"it": slab(space="living", regions=[box(0, 1000, 0, 200, conductivity=0.2)])},
    }
    findings = json.loads(run("check", write(tmp_path, project), "--format", "json").stdout)["projects"][0]["findings"]
    factors = {each["subject"]: each["status"] for each in findings if each["rule"].endswith("surface-factor")}
    assert factors == {"it": "pass", "edge": "fail"}


@pytest.mark.parametrize(("mu", "pressure"), [(2, 10), (1, 2)])
def test_a_thin_wet_zone_is_found_without_probes_in_it(tmp_path, mu, pressure):
    # Probes put nodes into the zone. Each of the two runs is converged to 2 %.
    leaky = {
        "regions": [box(0, 500, 0, 200, conductivity=0.039, mu=mu, permeability=1e-9)],
        "boundaries": {
            "inside": edge((0, 0), (500, 0), 21, 0.1, humidity=50, pressure=f"{pressure} Pa"),
            "outside": edge((0, 200), (500, 200), -15, 0.1, humidity=84),
        },
    }
    probes = {f"at {depth}": ["0 mm", f"{depth} mm"] for depth in range(190, 200)}
    probed = calc_detail(tmp_path, leaky | {"probes": probes})["condensation_rate"]
    assert probed > 1e-7
    assert calc_detail(tmp_path, leaky)["condensation_rate"] == pytest.approx(probed, rel=0.04)


def test_battens_in_an_air_layer_do_not_shield_a_steel_stud(tmp_path):
    gap = {"air": "closed", "thickness": "50 mm"}
    bare, battened = (
        wall(tmp_path, BOARD, layer, wool(framing=STUDS))["section"] for layer in (gap, gap | {"framing": TIMBER})
    )
    assert (battened["u_value"], battened["surface_factor"]) == (bare["u_value"], bare["surface_factor"])


def test_a_slightly_ventilated_section_lies_between_closed_and_open(tmp_path):
    # ISO 6946 6.9.3: with 1000 mm²/m of openings, Rtot is the mean of the two.
    def resistance(gap):
        return wall(tmp_path, BOARD, wool(framing=STUDS), BOARD, {"thickness": "40 mm", **gap}, wool())["iso"][
            "r_total"
        ]

    def vented(area):
        return resistance({"air": "ventilated", "length": "3 m", "inlet": area, "outlet": area})

    assert vented("5 cm2/m") == pytest.approx((resistance({"air": "closed"}) + vented("200 cm2/m")) / 2)


def test_a_section_does_not_drop_the_plates_of_appendix_a(tmp_path):
    layers, more = (BOARD, wool(framing=TIMBER | {"width": "38 mm"}), BOARD), {"ashrae_class": "wood_framed_and_other"}
    by_appendix = wall(tmp_path, *layers, bridging_method="iso-6946", **more)["ashrae"]["u_value"]
    assert wall(tmp_path, *layers, **more)["ashrae"]["u_value"] == by_appendix
