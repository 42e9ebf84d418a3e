"""Surface films and plane air spaces from the tables of the ASHRAE Handbook of Fundamentals.

Conductances in W/(m²K), resistances in m²K/W, lengths in m, temperatures in °C.
`tilt` runs from 0 (level, heat flowing up) through 90 (upright) to 180 (level, heat flowing down).
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from envcheck.physics.interpolation import interpolate
from envcheck.physics.surfaces import black_body_coefficient

OUTSIDE_FILMS = {"winter": 34.0, "summer": 22.7}
_FILM_TILTS = (0, 45, 90, 135, 180)
_FILM_EMITTANCES = (0.05, 0.20, 0.90)
_FILMS = ((4.32, 5.17, 9.26), (4.15, 5.00, 9.09), (3.35, 4.20, 8.29), (2.56, 3.41, 7.50), (1.25, 2.10, 6.13))
SPACE_EMITTANCES = (0.03, 0.05, 0.20, 0.50, 0.82)


class AirSpaceRow(NamedTuple):
    tilt: float
    thickness: float
    mean_temperature: float
    temperature_difference: float
    resistances: tuple[float, ...]


def inside_film(tilt: float, emittance: float) -> float:
    return interpolate(tilt, _FILM_TILTS, [interpolate(emittance, _FILM_EMITTANCES, row) for row in _FILMS])


def _row_convection(row: AirSpaceRow) -> float:
    """The one hc that fits a row best. A cell's rounding error in 1/R shrinks as R², hence the weights."""
    radiation = black_body_coefficient(row.mean_temperature)
    cells = list(zip(row.resistances, SPACE_EMITTANCES, strict=True))
    return sum(cell**4 * (1 / cell - emittance * radiation) for cell, emittance in cells) / sum(
        cell**4 for cell, _ in cells
    )


def _across(
    rows: Sequence[AirSpaceRow], point: Sequence[float], leaf: Callable[[AirSpaceRow], float], axis: int = 0
) -> float:
    if axis == len(point):
        return leaf(rows[0])
    levels: list[float] = sorted({row[:4][axis] for row in rows})
    values = [_across([row for row in rows if row[axis] == level], point, leaf, axis + 1) for level in levels]
    return interpolate(point[axis], levels, values)


def air_space_resistance(
    rows: Sequence[AirSpaceRow], tilt: float, thickness: float, mean: float, difference: float, emittance: float
) -> float:
    """Interpolates hc, which is smooth, and adds the radiation for this effective emittance and temperature."""
    convection = _across(rows, (tilt, thickness, mean, difference), _row_convection)
    return 1 / (convection + emittance * black_body_coefficient(mean))
