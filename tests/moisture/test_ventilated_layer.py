import math

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import solve_ivp
from support import PRAGUE, calc_assembly, cold_roof

from envcheck.physics import ventilated_layer
from envcheck.physics.glaser import Climate
from envcheck.physics.vapour import saturation_pressure
from envcheck.physics.ventilated_layer import Channel, solve

CHANNEL = Channel(0.05, 0.05, 8, 4, 0.03, 0.03, 0.24, 2.9, 2e-10, 4e-12, 0.1, 0.04)
WINTER = Climate(20.6, 1334, -13, 166)


def test_agrees_with_numerical_integration_and_conserves_heat():
    flow = solve(CHANNEL, WINTER, wind=1)
    density = 101325 / (287.05 * 260.15)
    heat, water = density * 1005 * flow.speed * 0.05, flow.speed * 0.05 / (461.5 * 260.15)

    def slopes(_, state):
        temperature, pressure, _ = state
        gained = 0.24 * (20.6 - temperature) - 2.9 * (temperature + 13)
        return gained / heat, (2e-10 * (1334 - pressure) - 4e-12 * (pressure - 166)) / water, temperature / 8

    positions = [station.position for station in flow.stations]
    temperatures, pressures, means = solve_ivp(
        slopes, (0, 8), (-13, 166, 0), t_eval=positions, rtol=1e-10, atol=1e-10
    ).y
    assert [station.temperature for station in flow.stations] == approx(temperatures, abs=1e-6)
    assert [station.pressure for station in flow.stations] == approx(pressures, abs=1e-6)
    mean = flow.mean_temperature
    assert mean == approx(means[-1], abs=1e-6)
    assert 8 * (0.24 * (20.6 - mean) - 2.9 * (mean + 13)) == approx(heat * (flow.stations[-1].temperature + 13))
    drive = 9.81 * 4 * (density - 101325 / (287.05 * (mean + 273.15))) + 0.3 * density / 2
    friction = max(0.05, 96 * 1.7e-5 / (density * flow.speed * 0.1))
    assert drive == approx((friction * 8 / 0.1 + 2 * (0.05 / 0.03 / 0.6) ** 2) * density * flow.speed**2 / 2)


def test_reaches_the_closed_gap_and_the_outdoor_air():
    still = solve(CHANNEL._replace(rise=0), WINTER)
    settled = (0.24 * 20.6 - 2.9 * 13) / 3.14
    assert (still.speed, still.mean_temperature) == (0, approx(settled))
    deck = saturation_pressure(still.stations[0].underside)
    assert still.water_condensed == approx(8 * (2e-10 * (1334 - deck) - 4e-12 * (deck - 166)), rel=1e-9, abs=0)
    assert solve(CHANNEL._replace(inlet=1e-9), WINTER).mean_temperature == approx(settled, abs=1e-4)
    gale = solve(CHANNEL._replace(depth=2, narrowest=2, inlet=2, outlet=2), WINTER, wind=50).stations[-1]
    assert (gale.temperature, gale.pressure) == approx((-13, 166), abs=0.02)


@given(st.floats(0, 8), st.floats(0, 0.1), st.floats(1e-13, 2e-8), st.floats(0, 10), st.floats(0, 120))
def test_water_is_conserved_and_nothing_is_negative(rise, inlet, permeance, wind, sky_loss):
    channel = CHANNEL._replace(rise=rise, inlet=round(inlet, 6), inner_permeance=permeance)
    flow = ventilated_layer.solve(channel, WINTER, wind, sky_loss)
    assert flow.speed >= 0 and flow.water_condensed >= 0
    assert all(math.isfinite(value) for station in flow.stations for value in station)
    leaving = flow.water_through_outer_deck + flow.water_carried_out + flow.water_condensed
    assert flow.water_from_inside == approx(leaving, rel=1e-6, abs=0)


def cavity(folder, roof):
    return calc_assembly(folder, roof, **PRAGUE)["cavity"]


def test_better_insulation_makes_the_layer_colder(tmp_path):
    decks = [[{"resistance": 1 / u_value - 0.2, "sd": "5 m"}] for u_value in (0.50, 0.27, 0.24)]
    old, newer, newest = (cavity(tmp_path, cold_roof(deck))["calm"]["mean_temperature"] for deck in decks)
    assert old > newer > newest > -13


def test_smaller_openings_and_calm_raise_the_outlet_vapour_pressure(tmp_path):
    wide, tight = cavity(tmp_path, cold_roof()), cavity(tmp_path, cold_roof(inlet="50 cm2/m", outlet="50 cm2/m"))
    assert tight["calm"]["outlet_pressure"] > wide["calm"]["outlet_pressure"] > wide["wind"]["outlet_pressure"]
    assert cavity(tmp_path, cold_roof(narrowest="10 mm"))["calm"]["speed"] < wide["calm"]["speed"]


def test_bare_steel_is_colder_under_a_night_sky(tmp_path):
    decks = ([{"material": "steel", "thickness": "0.6 mm"}], [{"resistance": 0.2, "sd": "60 m"}])
    steel, boarded = (cavity(tmp_path, cold_roof(outer=deck))["night"] for deck in decks)
    assert steel["underside_temperature"] < boarded["underside_temperature"] < -13
    assert steel["top_temperature"] == approx(steel["underside_temperature"], abs=0.01)
    assert steel["underside_margin"] < 0


def test_a_flat_roof_in_calm_has_still_saturated_air(tmp_path):
    result = cavity(tmp_path, {**cold_roof(), "slope": 0})
    assert (result["calm"]["speed"], result["max_humidity"]) == (0, 100)
    assert result["wind"]["max_humidity"] < 90
