import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from envcheck.model import units
from envcheck.model.quantities import read

PINT = pint.UnitRegistry()
PINT_NAMES = {"Btu": "Btu_it", "°F": "delta_degF", "ft²": "ft**2", "mil": "thou", "cfm": "(ft**3/min)", "days": "day"}
PINT_NAMES |= {"m²K": "m**2*K", "m²s": "m**2*s", "inH2O": "inch_H2O", "·": "*", "‰": "permille", "√s": "s**0.5"}


def in_pint(symbol):
    for ours, theirs in PINT_NAMES.items():
        symbol = symbol.replace(ours, theirs) if ours != "mil" or symbol == "mil" else symbol
    return PINT.Quantity(1, symbol)


@pytest.mark.parametrize(
    "kind", [kind for kind in units.KINDS if kind not in (units.TEMPERATURE, units.PERMEANCE)], ids=repr
)
def test_every_factor_agrees_with_pint(kind):
    # Pint is the independent tool; both sides are exact definitions, so only rounding may differ.
    for unit in kind.units[1:]:
        assert in_pint(unit.symbol).to(in_pint(kind.base.symbol).units).magnitude == pytest.approx(
            unit.factor, rel=1e-9
        )


def test_temperatures_and_perms_agree_with_pint():
    assert read("41 °F", units.TEMPERATURE)[0] == pytest.approx(PINT.Quantity(41, "degF").to("degC").magnitude)
    perm = PINT.Quantity(1, "grain/(hour*ft**2*inHg)").to("kg/(s*m**2*Pa)").magnitude
    assert read("1 perm", units.PERMEANCE)[0] == pytest.approx(perm, rel=1e-5, abs=0)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("1e-9", units.PERMEABILITY, 1e-9),
        ("1e-17 m2", units.PERMEABILITY, 1e-17),
        ("0,04", units.CONDUCTIVITY, 0.04),
        ("0,039 W/(m·K)", units.CONDUCTIVITY, 0.039),
        ("0.04 w/m/k", units.CONDUCTIVITY, 0.04),
        ("12,5\u00a0MM", units.THICKNESS, 0.0125),
        ("−13", units.TEMPERATURE, -13),
        ("68 °F", units.TEMPERATURE, 20),
        ("5 1/2 in", units.THICKNESS, 0.1397),
        ("5-1/2in", units.THICKNESS, 0.1397),
        ("5½″", units.THICKNESS, 0.1397),
        ('5/8"', units.THICKNESS, 0.015875),
        ("1' 6\"", units.LENGTH, 0.4572),
        ("1 250 m²", units.AREA, 1250),
        ("1,250.5", units.AREA, 1250.5),
        ("R-13", units.RESISTANCE, 2.28943238787),
        ("RSI 2.3", units.RESISTANCE, 2.3),
        ("1/100", units.RATIO, 0.01),
        ("12:12", units.ANGLE, 45),
        ("100 %", units.ANGLE, 45),
    ],
)
def test_reads_what_people_type(text, kind, value):
    assert read(text, kind)[0] == pytest.approx(value, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    ("text", "kind", "system", "words"),
    [
        ("160", units.THICKNESS, "SI", "needs a unit"),
        ("0.09", units.RATIO, "SI", "9 %"),
        ("0.25", units.CONDUCTIVITY, "IP", "needs a unit"),
        ("1,250", units.AREA, "SI", "ambiguous"),
        ("160 m2", units.THICKNESS, "SI", "unit of area"),
        ("nan", units.NUMBER, "SI", "not a number"),
        ("1e999", units.NUMBER, "SI", "too large"),
        ("1/0 in", units.THICKNESS, "SI", "divides by zero"),
    ],
)
def test_refuses_with_the_cause(text, kind, system, words):
    with pytest.raises(ValueError, match=words):
        read(text, kind, system)


@given(
    st.text("0123456789.,/:-+eE −½'\"%°mRinftUSI\u00a0", max_size=14) | st.text(max_size=20),
    st.sampled_from(units.KINDS),
)
def test_any_text_gives_a_finite_number_or_a_message(text, kind):
    try:
        value = read(text, kind)[0]
    except ValueError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert math.isfinite(value)
