import pytest
from pytest import approx
from scipy import integrate
from support import calc_assembly, czech, finding
from support import check as check_project

from envcheck.physics import glazing

GLASS = {"pane": "glass", "thickness": "4 mm"}
FOIL = {"pane": "etfe", "thickness": "0.2 mm"}
COATED = [GLASS, {"gas": "argon", "thickness": "16 mm"}, {**GLASS, "emissivity": [0.037, 0.837]}]


def stack(folder, layers, kind="skylight", **keys):
    return calc_assembly(folder, {"type": kind, "glazing": layers, **keys})["glazing"]


@pytest.mark.parametrize(("slope", "u_value"), [(90, 1.12554), (45, 1.49261), (0, 1.6989)])
def test_tilt(tmp_path, slope, u_value):
    # EN 673 worked separately, to five decimals.
    assert stack(tmp_path, COATED, slope=slope)["u_value"] == approx(u_value, abs=1e-4)


def test_a_gas_mix_lies_between_its_parts(tmp_path):
    def filled(**gas):
        return stack(tmp_path, [GLASS, {"thickness": "10 mm", **gas}, COATED[2]], "window")["u_value"]

    assert filled(gas="krypton") < filled(gas="argon", fill="45 %", mix={"krypton": "45 %"}) < filled(gas="argon")


@pytest.mark.parametrize("centre", [{"glazing": COATED}, {"layers": [{"resistance": 1}]}])
def test_ug_is_never_checked_as_uw(tmp_path, centre):
    found = finding(check_project(tmp_path, czech({"it": {"type": "window", "area": 2, **centre}})), "u-value")
    assert (found["status"], "`frame`" in found["message"]) == ("undetermined", True)


def foil_u_value(gap):
    states = glazing.gap_states([glazing.Gap(gap, glazing.GASES["air"], (0.89, 0.89))], 0)
    return glazing.u_value(0.14 + 0.0004 / 0.24, states)


@pytest.mark.parametrize("shape", ["strip", "round", "pillow"])
def test_cushion_mean_agrees_with_adaptive_integration(tmp_path, shape):
    def at(depth):
        return foil_u_value(0.01 + 0.49 * depth)

    exact = {
        "strip": lambda: integrate.quad(lambda x: at(1 - x * x), 0, 1)[0],
        "round": lambda: integrate.quad(lambda radius: 2 * radius * at(1 - radius**2), 0, 1)[0],
        "pillow": lambda: integrate.dblquad(lambda y, x: at((1 - x * x) * (1 - y * y)), 0, 1, 0, 1, epsabs=1e-4)[0],
    }[shape]()
    result = stack(tmp_path, [FOIL, {"gas": "air", "thickness": "500 mm", "edge": "10 mm"}, FOIL], cushion_shape=shape)
    # Within the last of the three decimals at which U is compared.
    assert result["u_value"] == approx(exact, abs=0.001)
    assert result["u_value_centre"] < result["u_value"] < result["profile"][0]["u_value"]


def test_three_panes_and_a_frit_agree_with_en_410(tmp_path):
    clear, gap = {**FOIL, "light": {"transmittance": 0.9, "reflectance": 0.08}}, {"gas": "air", "thickness": "200 mm"}
    printed = {**clear, "frit": {"coverage": "50 %", "light": {"transmittance": 0.3, "reflectance": 0.5}}}
    # The standard's closed formula for triple glazing, with the outer pane at τ 0.6 and ρ 0.29.
    expected = 0.6 * 0.9 * 0.9 / ((1 - 0.29 * 0.08) * (1 - 0.08 * 0.08) - 0.9**2 * 0.29 * 0.08)
    result = stack(tmp_path, [clear, gap, clear, gap, printed])
    assert (result["light_transmittance"], result["solar_transmittance"]) == (approx(expected), None)
