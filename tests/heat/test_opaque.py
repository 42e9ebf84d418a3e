"""Expected values are the formulas of ISO 6946 worked separately, so they hold to rounding."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, optimize
from support import PRAGUE, calc_assembly

import envcheck
from envcheck.physics import corrections

R1 = [{"resistance": 1}]


def iso(folder, layers, kind="wall", project=None, **keys):
    return calc_assembly(folder, {"type": kind, "layers": layers, **keys}, **project or {})["iso"]


@pytest.mark.parametrize(
    ("kind", "keys", "films"),
    [
        ("roof", {}, 0.14),
        ("roof", {"slope": 60}, 0.17),
        ("wall", {}, 0.17),
        ("door", {}, 0.17),
        ("floor", {}, 0.21),
        ("wall", {"outside": "unheated"}, 0.26),
        ("ceiling", {"outside": "attic"}, 0.20),
        ("ceiling", {"outside": "attic", "roof_space": "tiles"}, 0.20),
        ("floor", {"outside": "ground"}, 0.17),
        ("wall", {"surface_resistance": {"outside": 0.1}}, 0.23),
        (
            "wall",
            {"outside": "unheated", "area": 20, "unheated_space": {"external_area": 40, "volume": 50}},
            0.17 + 20 / 129.5,
        ),
    ],
)
def test_surface_resistances(tmp_path, kind, keys, films):
    assert iso(tmp_path, R1, kind, **keys)["u_value"] == approx(1 / (1 + films))


def test_a_floor_between_rooms_is_the_same_from_both_sides(tmp_path):
    project = {"spaces": {"warm": {"temperature": 20}, "cool": {"temperature": 15}}}
    from_above = iso(tmp_path, R1, "floor", project, space="warm", outside="cool")["u_value"]
    assert (
        from_above == iso(tmp_path, R1, "ceiling", project, space="cool", outside="warm")["u_value"] == approx(1 / 1.34)
    )


@pytest.mark.parametrize(
    ("kind", "opening", "total"),
    [
        ("wall", "250 mm2/m", 0.13 + 2 + 0.18 + 1 + 0.04),
        ("wall", "500 mm2/m", (3.35 + 2.26) / 2),
        ("wall", "750 mm2/m", 0.13 + 2 + 0.13),
        # A roof's openings count per m², so over 10 m these are only 150 mm².
        ("roof", "750 mm2/m", 0.10 + 2 + 0.16 + 1 + 0.04),
        ("roof", "75 cm2/m", 0.10 + 2 + 0.10),
    ],
)
def test_ventilated_layers(tmp_path, kind, opening, total):
    gap = {"air": "ventilated", "thickness": "50 mm", "length": "10 m", "inlet": opening, "outlet": opening}
    assert iso(tmp_path, [{"resistance": 2}, gap, *R1], kind)["r_total"] == approx(total)


def framed(crossed=False, conductivity=0.13, fraction="10 %"):
    framing = {"conductivity": conductivity, "fraction": fraction, "crossed": crossed}
    return {"thickness": "100 mm", "conductivity": 0.04, "framing": framing}


def test_equal_fractions_lie_in_line_unless_crossed(tmp_path):
    stud = 0.1 / 0.13
    assert iso(tmp_path, [framed(), framed()])["r_upper"] == approx(1 / (0.9 / 5.17 + 0.1 / (0.17 + 2 * stud)))
    independent = 1 / (0.81 / 5.17 + 0.18 / (2.67 + stud) + 0.01 / (0.17 + 2 * stud))
    assert iso(tmp_path, [framed(), framed(crossed=True)])["r_upper"] == approx(independent)


@pytest.mark.parametrize(
    ("layers", "words"),
    [
        ([framed(conductivity=50, fraction="0.2 %")], "Metal framing"),
        ([framed(conductivity=2.5, fraction="5 %"), *R1], "holds only up to 1.5"),
        ([{"air": "closed", "thickness": "400 mm"}], "up to 300 mm"),
        ([{"name": "Wool", "thickness": "100 mm"}], "Add `conductivity` to layer 1 (Wool)"),
        ([{"material": "mineral-wool"}], "Add `thickness`"),
        ([*R1, *[{"air": "closed", "thickness": "25 mm"}] * 2, *R1], "Enter them as one"),
        ([{**framed(), "taper": {"depth": "100 mm"}}], "no `framing`"),
    ],
)
def test_out_of_range_is_said_not_guessed(tmp_path, layers, words):
    result = iso(tmp_path, layers)
    assert result["u_value"] is None
    assert words in result["missing"]["all"]


def test_small_void_and_sloping_gap(tmp_path):
    void = iso(tmp_path, [{"air": "closed", "thickness": "50 mm", "width": "50 mm"}])["gaps"][0]
    assert void["resistance"] == approx(0.227466, abs=1e-6)
    sloping = iso(tmp_path, [{"air": "closed", "thickness": "50 mm", "emissivity": 0.9}], "roof", slope=45)["gaps"][0]
    assert sloping["convection"] == approx(1.6)


def test_face_temperatures_agree_with_a_direct_solution(tmp_path):
    layers = [
        {"resistance": 0.1},
        {"air": "closed", "thickness": "50 mm", "radiation_constant": [0.4, 5.103]},
        {"resistance": 0.5},
    ]
    emissivity = 1 / (5.67 / 0.4 + 1 / 0.9 - 1)

    def imbalance(flux):
        warm, cold = 293.75 - flux * 0.23, 260.15 + flux * 0.54
        return 0.73 * abs(warm - cold) ** (1 / 3) * (warm - cold) + emissivity * 5.67e-8 * (warm**4 - cold**4) - flux

    result = iso(tmp_path, layers, project=PRAGUE, air_layer_method="face-temperatures")
    assert result["u_value"] == approx(optimize.brentq(imbalance, 1, 43) / 33.6, rel=1e-8)


def test_a_foil_ages_to_an_emissivity_of_a_fifth(tmp_path):
    def wall(emissivity):
        return iso(tmp_path, [{"sd": "50 m", "emissivity": emissivity}, {"air": "closed", "thickness": "25 mm"}, *R1])

    assert wall(0.05)["u_value"] < wall(0.05)["u_value_aged"] == approx(wall(0.2)["u_value"])


def test_corrections(tmp_path):
    layers = [{"resistance": 0.6816}, {"thickness": "100 mm", "conductivity": 0.021}]
    ties = {"count": 2.5, "conductivity": 17, "area": "12.5 mm2"}
    result = iso(tmp_path, layers, corrections={"air_voids": "gaps", "fasteners": ties, "surcharge": 0.02})
    assert (result["corrections"]["air_voids"], result["corrections"]["fasteners"]) == approx(
        (0.00719603, 0.00305831), rel=1e-4
    )
    assert result["u_value"] == approx(result["u_value_uncorrected"] + 0.03025434, rel=1e-5)


def test_an_inverted_roof_counts_only_the_insulation_above_the_membrane(tmp_path):
    layers = [{"resistance": 0.86, "role": "insulation"}, {"sd": "100 m"}, {"resistance": 4, "role": "insulation"}]
    result = iso(tmp_path, layers, "roof", corrections={"inverted_roof": {"rain": "3 mm/day"}})
    assert result["corrections"]["inverted_roof"] == approx(3 * 0.04 * 0.8**2)


@pytest.mark.parametrize(
    ("shape", "middle"),
    [("triangle-thick-apex", 0), ("triangle-thin-apex", 4), *[("triangle-three-depths", r) for r in (0, 1e-9, 1.5, 4)]],
)
def test_tapered_triangles_agree_with_numerical_integration(shape, middle):
    mean = 2 * integrate.dblquad(lambda y, x: 1 / (2 + 4 * x + middle * y), 0, 1, 0, lambda x: 1 - x)[0]
    assert corrections.tapered_u_value(shape, 2, 4, middle) == approx(mean, rel=1e-7)


def test_taper_and_declared_conductivity_through_a_project(tmp_path):
    wedge = {"thickness": "74.4 mm", "conductivity": 0.04, "taper": {"depth": "160 mm"}}
    assert iso(tmp_path, [wedge], "roof")["u_value"] == approx(math.log(3) / 4)
    assert iso(tmp_path, [wedge], "roof", slope=10)["u_value"] is None
    assert iso(tmp_path, [{"thickness": "107 mm", "declared_conductivity": 0.04}])["r_total"] == approx(2.67)


def ground(folder, **keys):
    slab = {
        "type": "floor",
        "outside": "ground",
        "area": 100,
        "layers": R1,
        "ground": {"wall_thickness": "0.3 m", **keys},
    }
    return calc_assembly(folder, slab)["iso"]["u_value_with_ground"]


def test_ground_edge_cases(tmp_path):
    assert ground(tmp_path, perimeter="0 m") == 0
    assert ground(tmp_path) is None
    weak, strong = (
        {"position": position, "extent": "1 m", "thickness": "0.1 m", "conductivity": 0.04}
        for position in ("horizontal", "vertical")
    )
    assert ground(tmp_path, perimeter="40 m", edge_insulation=[weak, strong]) == ground(
        tmp_path, perimeter="40 m", edge_insulation=strong
    )


def test_unheated_basement(tmp_path):
    # ISO 13370 7.4, with B = 5, dt = 0.72, dw = 0.34 and z = 2.
    floor = 4 / (5 * math.pi + 1.72) * math.log(5 * math.pi / 1.72 + 1)
    wall = 4 / (2 * math.pi) * (1 + 0.17 / 2.34) * math.log(2 / 0.34 + 1)
    expected = 1 / (1.34 + 100 / (100 * floor + 80 * wall + 0.5 * 40 * 1.5 + 0.33 * 0.3 * 250))
    basement = {"height": "0.5 m", "wall_u_value": 1.5, "volume": 250, "air_changes": 0.3}
    assert ground(tmp_path, perimeter="40 m", depth="2 m", unheated_basement=basement) == approx(expected)


LAYERS = st.lists(
    st.tuples(st.floats(0.005, 0.4), st.floats(0.02, 2.5), st.sampled_from([0, 0, 5, 10, 15])), min_size=1, max_size=5
)


def built(layers, length="m", conductivity="W/mK", scales=(1, 1)):
    return [
        {"thickness": f"{size / scales[0]} {length}", "conductivity": f"{value / scales[1]} {conductivity}"}
        | ({"framing": {"conductivity": 0.13, "fraction": f"{share} %"}} if share else {})
        for size, value, share in layers
    ]


def results(layers):
    return envcheck.calculate({"format": 1, "assemblies": {"it": {"type": "wall", "layers": layers}}}).assemblies["it"]


@given(LAYERS, st.floats(0.001, 0.3))
def test_thicker_never_raises_u_and_u_lies_between_its_bounds(layers, extra):
    before, after = results(built(layers)), results(built([(layers[0][0] + extra, *layers[0][1:]), *layers[1:]]))
    assert after.ashrae.u_value < before.ashrae.u_value
    assert after.iso.r_lower > before.iso.r_lower and after.iso.r_upper > before.iso.r_upper
    if before.iso.u_value and after.iso.u_value:
        assert after.iso.u_value < before.iso.u_value
        assert before.iso.r_lower * (1 - 1e-12) <= 1 / before.iso.u_value <= before.iso.r_upper * (1 + 1e-12)


@given(LAYERS, st.floats(0.1, 0.9))
def test_splitting_a_layer_or_changing_units_changes_nothing(layers, share):
    size, *rest = layers[0]
    whole = results(built(layers))
    split = results(built([(size * share, *rest), (size * (1 - share), *rest), *layers[1:]]))
    imperial = results(built(layers, "in", "Btu in/(h ft2 F)", (0.0254, 0.1442278889)))
    for other in (split, imperial):
        assert (other.iso.r_upper, other.iso.r_lower) == approx((whole.iso.r_upper, whole.iso.r_lower), rel=1e-8)
        assert other.ashrae.u_value == approx(whole.ashrae.u_value, rel=1e-8)


def test_a_product_at_another_thickness_and_a_stated_surcharge(tmp_path):
    project = {"materials": {"board": {"thickness": "160 mm", "resistance": 4, "sd": "8 m"}}}
    layers = [
        {"material": "board", "thickness": "80 mm"},
        {"material": "mineral-wool", "thickness": "110 mm", "conductivity_surcharge": "10 %"},
    ]
    half, wool = calc_assembly(tmp_path, {"type": "wall", "layers": layers}, **project)["layers"]
    assert (half["resistance"], half["sd"], wool["resistance"]) == approx((2, 4, 2.5))


def test_nothing_left_beyond_a_heating_layer(tmp_path):
    layers = [{"resistance": 0.1, "role": "heating"}]
    assert iso(tmp_path, layers, "floor", outside="ground", surface_resistance={"inside": 0})["u_value_element"] is None
