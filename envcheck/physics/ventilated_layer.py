"""Air, heat and vapour along a ventilated layer, per metre of its width.

These equations are the layer's own heat and mass balances. They are not taken from the text of any standard.
Lengths in m, temperatures in °C, pressures in Pa, transmittances in W/(m²K), permeances in kg/(m²·s·Pa).
"""

import math
from typing import NamedTuple

from envcheck.physics.glaser import Climate
from envcheck.physics.vapour import GAS_CONSTANT, KELVIN, saturation_pressure

OPENING_LOSS = 1 / 0.6**2
"""ξ of the inlet and of the outlet, on the speed in the net free area: a sharp orifice, discharge coefficient 0.6."""
WIND_COEFFICIENT = 0.3
"""The difference between the wind pressure coefficients at inlet and outlet: a cautious assumption."""
ROUGH_FRICTION = 0.05
"""The friction factor of a turbulent flow between battens and boards: an assumption. Laminar flow has 96/Re."""
_GRAVITY = 9.81
_SPECIFIC_HEAT = 1005.0
_VISCOSITY = 1.7e-5


class Channel(NamedTuple):
    """Openings are in m² per metre of width. Each deck's values run from its own air to the layer's."""

    depth: float
    narrowest: float
    length: float
    rise: float
    inlet: float
    outlet: float
    inner_transmittance: float
    outer_transmittance: float
    inner_permeance: float
    outer_permeance: float
    layer_surface_resistance: float
    outer_surface_resistance: float


class Station(NamedTuple):
    """`pressure` is the vapour pressure if nothing condensed; `underside` and `top` are the outer deck's faces."""

    position: float
    temperature: float
    pressure: float
    underside: float
    top: float


class Flow(NamedTuple):
    """Speed in m/s. The water flows are in kg/s per metre of width, and balance."""

    speed: float
    driving_pressure: float
    mean_temperature: float
    stations: list[Station]
    water_from_inside: float
    water_through_outer_deck: float
    water_carried_out: float
    water_condensed: float


def air_density(temperature: float) -> float:
    return 101325 / (287.05 * (temperature + KELVIN))


def heat_capacity_flow(channel: Channel, climate: Climate, speed: float) -> float:
    """W/K per metre of width."""
    return air_density(climate.outside_temperature) * _SPECIFIC_HEAT * speed * channel.depth


def vapour_capacity_flow(channel: Channel, climate: Climate, speed: float) -> float:
    """kg/(s·Pa) per metre of width. The speed is that at the outdoor temperature, so the mass flow is constant."""
    return speed * channel.depth / (GAS_CONSTANT * (climate.outside_temperature + KELVIN))


def _decay(exchange: float, capacity: float) -> tuple[float, float]:
    """What is left of an entering difference at the end of a stretch, and on average along it."""
    if exchange > 700 * capacity:
        return 0.0, capacity / exchange
    units = exchange / capacity
    return math.exp(-units), -math.expm1(-units) / units if units else 1.0


def _pressure_loss(channel: Channel, density: float, speed: float) -> float:
    diameter = 2 * channel.depth
    friction = max(96 * _VISCOSITY / (density * diameter) * speed, ROUGH_FRICTION * speed**2)
    openings = OPENING_LOSS * ((channel.depth / channel.inlet) ** 2 + (channel.depth / channel.outlet) ** 2)
    # Borda-Carnot: the jet from the narrowest point widens again.
    constriction = (channel.depth / channel.narrowest - 1) ** 2
    return density / 2 * (friction * channel.length / diameter + (openings + constriction) * speed**2)


class _Heat(NamedTuple):
    """The layer's heat balance. `sky` is the outdoor temperature, less what a long-wave loss takes."""

    channel: Channel
    climate: Climate
    sky: float

    def temperatures(self, speed: float, distance: float) -> tuple[float, float]:
        """At this distance from the inlet, and on average up to it. Still air is settled from end to end."""
        inner, outer = self.channel.inner_transmittance, self.channel.outer_transmittance
        settled = (inner * self.climate.inside_temperature + outer * self.sky) / (inner + outer)
        if not speed:
            return settled, settled
        left, mean_left = _decay((inner + outer) * distance, heat_capacity_flow(self.channel, self.climate, speed))
        entering = self.climate.outside_temperature - settled
        return settled + entering * left, settled + entering * mean_left


def _speed(channel: Channel, climate: Climate, wind: float) -> tuple[float, float]:
    """The speed at which the losses use up the stack and wind pressure, and that pressure."""
    heat, density = _Heat(channel, climate, climate.outside_temperature), air_density(climate.outside_temperature)

    def drive(speed: float) -> float:
        # Air colder than outdoors sinks: the flow turns round, and the same balance holds from the other end.
        stack = _GRAVITY * channel.rise * abs(density - air_density(heat.temperatures(speed, channel.length)[1]))
        return stack + WIND_COEFFICIENT * density * wind**2 / 2

    speed, too_fast = 0.0, 100.0
    if min(channel.inlet, channel.outlet, channel.narrowest) > 0:
        # The drive falls and the loss rises with speed, so bisection finds the one root.
        for _ in range(50):
            middle = (speed + too_fast) / 2
            moves = drive(middle) > _pressure_loss(channel, density, middle)
            speed, too_fast = (middle, too_fast) if moves else (speed, middle)
    return speed, drive(speed)


def solve(channel: Channel, climate: Climate, wind: float = 0.0, sky_loss: float = 0.0, steps: int = 60) -> Flow:
    """The steady flow in a wind (m/s), with a long-wave loss (W/m²) from the outer deck.

    The loss cools the deck and the air, but the speed stays that without it. Otherwise one particular deck would
    cancel the stack exactly and stand still for ever, which a night of a few hours does not do.
    """
    sky = climate.outside_temperature - sky_loss * channel.outer_surface_resistance
    heat = _Heat(channel, climate, sky)
    speed, driving_pressure = _speed(channel, climate, wind)
    permeance = channel.inner_permeance + channel.outer_permeance
    carried = vapour_capacity_flow(channel, climate, speed)
    balanced = (
        channel.inner_permeance * climate.inside_pressure + channel.outer_permeance * climate.outside_pressure
    ) / permeance

    def station(position: float) -> Station:
        temperature = heat.temperatures(speed, position)[0]
        left = _decay(permeance * position, carried)[0] if speed else 0.0
        flux = channel.outer_transmittance * (temperature - sky)
        return Station(
            position,
            temperature,
            balanced + (climate.outside_pressure - balanced) * left,
            temperature - flux * channel.layer_surface_resistance,
            sky + flux * channel.outer_surface_resistance,
        )

    stations = [station(channel.length * index / steps) for index in range(steps + 1)]
    water = _water(channel, climate, stations, carried, balanced)
    return Flow(speed, driving_pressure, heat.temperatures(speed, channel.length)[1], stations, *water)


def _water(
    channel: Channel, climate: Climate, stations: list[Station], carried: float, balanced: float
) -> tuple[float, float, float, float]:
    """March downstream. Whatever exceeds saturation at the colder of the air and the deck condenses: an upper bound."""
    step = stations[1].position
    exchange = (channel.inner_permeance + channel.outer_permeance) * step
    left, mean_left = _decay(exchange, carried)
    pressure, from_inside, through_deck, condensed = climate.outside_pressure, 0.0, 0.0, 0.0
    for station in stations[1:]:
        ceiling = saturation_pressure(min(station.temperature, station.underside))
        mean, end = (balanced + (pressure - balanced) * share for share in (mean_left, left))
        if end > ceiling:
            mean, end = min(mean, ceiling), ceiling
            condensed += max(0.0, exchange * (balanced - mean) - carried * (end - pressure))
        from_inside += channel.inner_permeance * step * (climate.inside_pressure - mean)
        through_deck += channel.outer_permeance * step * (mean - climate.outside_pressure)
        pressure = end
    return from_inside, through_deck, carried * (pressure - climate.outside_pressure), condensed
