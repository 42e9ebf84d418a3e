"""Light and direct solar transmittance of a stack of panes, with inter-reflection, by EN 410:2011 clause 5.

The standard combines spectra. Broadband values, as here, agree with it for panes that are not spectrally selective.
"""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple


class Sheet(NamedTuple):
    transmittance: float
    inner_reflectance: float
    outer_reflectance: float


def fritted(clear: Sheet, printed: Sheet, coverage: float) -> Sheet:
    """The clear and the printed parts, weighted by area."""
    return Sheet(*(plain + coverage * (frit - plain) for plain, frit in zip(clear, printed, strict=True)))


def _pair(inner: Sheet, outer: Sheet) -> Sheet:
    bounces = 1 / max(1 - inner.outer_reflectance * outer.inner_reflectance, 1e-12)
    return Sheet(
        inner.transmittance * outer.transmittance * bounces,
        inner.inner_reflectance + inner.transmittance**2 * outer.inner_reflectance * bounces,
        outer.outer_reflectance + outer.transmittance**2 * inner.outer_reflectance * bounces,
    )


def stack(sheets: Sequence[Sheet]) -> Sheet:
    """Sheets from inside to outside, as one."""
    return reduce(_pair, sheets)
