"""The area mean of U over an inflated cushion. Depths are shares of the way from the edge gap to the deepest one."""

import math
from collections.abc import Callable
from typing import Literal

CushionShape = Literal["pillow", "strip", "round"]


def _patches(shape: CushionShape, steps: int) -> list[tuple[float, float]]:
    """Depths with their shares of the area. The patches narrow towards the edge, where U changes fastest."""
    strips = [(((index + 0.5) / steps) ** 2, (2 * index + 1) / steps**2) for index in range(steps)]
    if shape == "round":
        # On a paraboloid over a circle, every depth covers the same area.
        return strips
    parabola = [(1 - (1 - from_edge) ** 2, share) for from_edge, share in strips]
    if shape == "strip":
        return parabola
    return [(across * along, width * length) for across, width in parabola for along, length in parabola]


def area_mean(u_value_at: Callable[[float], float], shape: CushionShape) -> float:
    """`pillow` is parabolic both ways over a rectangle, `strip` across a long cushion, `round` over a circle."""
    patches = _patches(shape, 24 if shape == "pillow" else 100)
    values = {depth: u_value_at(depth) for depth in {depth for depth, _ in patches}}
    return math.fsum(values[depth] * share for depth, share in patches)
