"""Corrections to U (ISO 6946:2017 Annex F) and tapered layers (Annex E). Resistances in m²K/W, U in W/(m²K)."""

import math
from typing import Literal

TaperShape = Literal["rectangle", "triangle-thick-apex", "triangle-thin-apex", "triangle-three-depths"]

VOID_CORRECTIONS = {"none": 0.0, "gaps": 0.01, "circulation": 0.04}
BUTT_JOINT_DRAINAGE = 0.04
"""f·x in W·day/(m²·K·mm), for butt-jointed boards under an open covering."""
STEEPEST_TAPER = 0.05


def air_voids(level: str, insulation: float, total: float) -> float:
    return VOID_CORRECTIONS[level] * (insulation / total) ** 2


def fasteners(
    count: float, conductivity: float, area: float, length: float, thickness: float, insulation: float, total: float
) -> float:
    """`count` per m², each of section `area` (m²), running `length` (m) through insulation `thickness` (m) deep."""
    share = min(1.0, length / thickness)
    return 0.8 * share * conductivity * area * count / (share * thickness) * (share * insulation / total) ** 2


def inverted_roof(rain: float, drainage: float, insulation: float, total: float) -> float:
    """`rain` is the heating season's mean in mm/day; `insulation` lies above the membrane."""
    return rain * drainage * (insulation / total) ** 2


def _thin_apex(base: float, wedge: float) -> float:
    ratio = wedge / base
    if ratio < 1e-5:
        return (1 - 2 * ratio / 3) / base
    return 2 / wedge * (1 - math.log1p(ratio) / ratio)


def _rectangle(base: float, wedge: float) -> float:
    return math.log1p(wedge / base) / wedge if wedge else 1 / base


def tapered_u_value(shape: TaperShape, base: float, wedge: float, middle: float = 0.0) -> float:
    """The area mean of U. `base` is all but the wedge, surfaces included; `wedge` is the wedge at its thickest."""
    if shape == "rectangle" or not wedge:
        return _rectangle(base, wedge)
    middle = {"triangle-thin-apex": wedge, "triangle-thick-apex": 0.0}.get(shape, middle)
    # The contour through the middle vertex cuts any triangle into the two simple ones, which has no singular case.
    upper_base, upper_wedge = base + middle, wedge - middle
    thick_apex = 2 * _rectangle(upper_base, upper_wedge) - _thin_apex(upper_base, upper_wedge)
    return (middle * _thin_apex(base, middle) + upper_wedge * thick_apex) / wedge
