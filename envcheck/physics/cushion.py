"""The area mean of U over an inflated cushion. Depths are shares of the way from the edge gap to the deepest one."""

import math
from collections.abc import Callable
from typing import Literal

CushionShape = Literal["pillow", "strip", "round"]


def _depths(shape: CushionShape, steps: int) -> list[float]:
    """Depths at the middles of equal areas."""
    middles = [(index + 0.5) / steps for index in range(steps)]
    if shape == "round":
        # On a paraboloid over a circle, every depth covers the same area.
        return middles
    parabola = [1 - position**2 for position in middles]
    return parabola if shape == "strip" else [across * along for across in parabola for along in parabola]


def area_mean(u_value_at: Callable[[float], float], shape: CushionShape) -> float:
    """`pillow` is parabolic both ways over a rectangle, `strip` across a long cushion, `round` over a circle."""
    depths = _depths(shape, 20 if shape == "pillow" else 200)
    values = {depth: u_value_at(depth) for depth in set(depths)}
    return math.fsum(values[depth] for depth in depths) / len(depths)
