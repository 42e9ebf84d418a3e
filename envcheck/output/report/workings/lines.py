"""One line of a written calculation, and the sums that several of them share."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from envcheck.model import units
from envcheck.model.text import Text
from envcheck.output.wording import Wording
from envcheck.physics.bridging import Path


class Line(NamedTuple):
    title: Text | str
    formula: str
    result: str


def term(value: float | None, kind: units.Kind, say: Wording) -> str:
    """A number in a formula; a negative one stands in brackets."""
    return (
        f"({say.value(value, kind)})"
        if value and kind.printed(say.system).from_si(value) < 0
        else say.value(value, kind)
    )


def resistance_sum(resistances: Iterable[float | None], say: Wording) -> str:
    return " + ".join(say.value(value, units.RESISTANCE) for value in resistances if value) or "0"


def side_by_side(paths: Sequence[Path], say: Wording) -> str:
    """Σ f/R in figures."""
    return " + ".join(
        f"{say.number(path.fraction, 4)}/{say.value(path.resistance, units.RESISTANCE)}" for path in paths
    )
