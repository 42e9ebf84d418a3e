"""Interstitial condensation by the Glaser method, ISO 13788:2012 clauses 6 and 7.

Diffusion only: no air leakage, capillary flow, sorption or rain.
Resistances in m²K/W, sd in m, temperatures in °C, pressures in Pa, water in kg/m², rates in kg/(m²s).
"""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from envcheck.physics.vapour import AIR_PERMEABILITY, saturation_pressure

MONTH_SECONDS = tuple(days * 86400.0 for days in (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31))
LARGEST_SUBLAYER = 0.25
# A layer of no sd would put two planes at one place, and an endless flow between them.
_LEAST_SD = 1e-6
_DRY = 1e-12
# Enough for R = 50; only a mistyped layer has more, and it should not cost minutes.
_MOST_SUBLAYERS = 200


class Climate(NamedTuple):
    inside_temperature: float
    inside_pressure: float
    outside_temperature: float
    outside_pressure: float


class Element(NamedTuple):
    """Nodes from the inner face to the outer one: the share of the whole resistance, and the sd, up to each.

    `faces` holds the node at each layer's inner face, and then the last node.
    """

    shares: list[float]
    depths: list[float]
    faces: list[int]


class Year(NamedTuple):
    """Twelve months from January, whichever came first: the rates as each begins, and the stores as it ends."""

    start: int | None
    rates: list[dict[int, float]]
    stores: list[dict[int, float]]
    residual: float


def divide(
    layers: Sequence[tuple[float, float]], inside: float, outside: float, largest: float = LARGEST_SUBLAYER
) -> Element:
    """Split each (resistance, sd) into equal sublayers, between the two surface resistances."""
    total = inside + outside + sum(resistance for resistance, _ in layers)
    shares, depths, faces = [inside / total], [0.0], [0]
    for resistance, sd in layers:
        count = min(_MOST_SUBLAYERS, max(1, math.ceil(resistance / largest - 1e-9)))
        share, depth = shares[-1], depths[-1]
        share_step, depth_step = resistance / total / count, max(sd, _LEAST_SD) / count
        shares += [share + share_step * part for part in range(1, count + 1)]
        depths += [depth + depth_step * part for part in range(1, count + 1)]
        faces.append(len(shares) - 1)
    return Element(shares, depths, faces)


def temperatures(element: Element, climate: Climate) -> list[float]:
    inside, drop = climate.inside_temperature, climate.inside_temperature - climate.outside_temperature
    return [inside - drop * share for share in element.shares]


def ceilings(element: Element, climate: Climate) -> list[float]:
    """The highest vapour pressure each node can have: saturation within, and the air's own on the two faces."""
    pressures = list(map(saturation_pressure, temperatures(element, climate)))
    pressures[0], pressures[-1] = climate.inside_pressure, climate.outside_pressure
    return pressures


def corners(depths: Sequence[float], pressures: Sequence[float], wet: Collection[int] = ()) -> list[int]:
    """The nodes at which the vapour profile bends: the lower convex hull, pinned at every wet node."""
    hull = [0]
    pinned = 1
    for node in range(1, len(depths)):
        depth, pressure = depths[node], pressures[node]
        while len(hull) > pinned:
            before, last = hull[-2], hull[-1]
            base_depth, base_pressure = depths[before], pressures[before]
            if (pressures[last] - base_pressure) * (depth - base_depth) < (pressure - base_pressure) * (
                depths[last] - base_depth
            ):
                break
            hull.pop()
        hull.append(node)
        if node in wet:
            pinned = len(hull)
    return hull


def rates(depths: Sequence[float], pressures: Sequence[float], wet: Collection[int] = ()) -> dict[int, float]:
    """What each touching or wet node gains; negative is drying."""
    hull = corners(depths, pressures, wet)
    if len(hull) == 2:
        return {}
    flows = [
        AIR_PERMEABILITY * (pressures[hull[index]] - pressures[node]) / (depths[node] - depths[hull[index]])
        for index, node in enumerate(hull[1:])
    ]
    return {node: flows[index] - flows[index + 1] for index, node in enumerate(hull[1:-1])}


def stays_dry(element: Element, climate: Climate) -> bool:
    """A quick proof, true of most months, that the straight vapour line stays below saturation.

    It takes four nodes at a time, and sets their highest vapour pressure against their lowest saturation.
    """
    inside, inside_pressure, outside, outside_pressure = climate
    shares, depths, _ = element
    drop, gradient = inside - outside, (outside_pressure - inside_pressure) / depths[-1]
    last = len(shares) - 1
    node = 1
    while node < last:
        ahead = min(last - 1, node + 3)
        pressure = inside_pressure + gradient * depths[node if gradient < 0 else ahead]
        if pressure > saturation_pressure(inside - drop * shares[ahead if drop > 0 else node]):
            return False
        node = ahead + 1
    return True


def advance(
    depths: Sequence[float], pressures: Sequence[float], stores: Mapping[int, float], seconds: float
) -> tuple[dict[int, float], dict[int, float]]:
    """The opening rates, and the stores after `seconds`.

    When a node dries, the period is split at that instant and the profile rebuilt: clipping would create water.
    """
    water = dict(stores)
    opening = gains = rates(depths, pressures, water)
    while True:
        step = min(
            [seconds, *(water.get(node, 0.0) / -gain for node, gain in gains.items() if gain < 0 and node in water)]
        )
        water = {node: mass for node, gain in gains.items() if (mass := water.get(node, 0.0) + gain * step) > _DRY}
        seconds -= step
        if seconds <= 0:
            return opening, water
        gains = rates(depths, pressures, water)


def year(element: Element, months: Sequence[Climate]) -> Year:
    """The annual cycle, from the first month that condenses after one that does not."""
    depths = element.depths
    pressures = {
        month: ceilings(element, climate) for month, climate in enumerate(months) if not stays_dry(element, climate)
    }
    condenses = [month in pressures and len(corners(depths, pressures[month])) > 2 for month in range(12)]
    if not any(condenses):
        return Year(None, [{}] * 12, [{}] * 12, 0.0)

    def run(start: int) -> Year:
        monthly_rates: list[dict[int, float]] = [{}] * 12
        monthly_stores: list[dict[int, float]] = [{}] * 12
        water: dict[int, float] = {}
        for month in (*range(start, 12), *range(start)):
            if water or condenses[month]:
                limits = pressures.get(month) or ceilings(element, months[month])
                monthly_rates[month], water = advance(depths, limits, water, MONTH_SECONDS[month])
                monthly_stores[month] = water
        return Year(start, monthly_rates, monthly_stores, sum(water.values()))

    starts = [month for month in range(12) if condenses[month] and not condenses[month - 1]]
    # With a winter and a summer spell there are two starts. One that ends dry is the cycle that repeats.
    return min(map(run, starts or [0]), key=lambda cycle: cycle.residual)


def drying(element: Element, months: Sequence[Climate], node: int, water: float, start: int) -> list[dict[int, float]]:
    """The stores at the end of each month from `start` (0 is January), until all are dry or ten years have passed."""
    pressures = [ceilings(element, climate) for climate in months]
    history = [{node: water}]
    while history[-1] and len(history) <= 120:
        month = (start + len(history) - 1) % 12
        history.append(advance(element.depths, pressures[month], history[-1], MONTH_SECONDS[month])[1])
    return history[1:]


def bin_rates(element: Element, bins: Sequence[Climate]) -> list[dict[int, float]]:
    """The rates in each temperature bin, coldest first (ČSN 73 0540-4).

    In a bin that would not condense, the zone of the last one that did is held saturated, and dries.
    """
    zone: Collection[int] = ()
    results = []
    for climate in bins:
        gains: dict[int, float] = {}
        if zone or not stays_dry(element, climate):
            pressures = ceilings(element, climate)
            gains = rates(element.depths, pressures)
            zone = gains.keys() or zone
            gains = gains or rates(element.depths, pressures, zone)
        results.append(gains)
    return results
