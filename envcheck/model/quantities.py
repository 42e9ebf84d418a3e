"""Read quantities as people type them: `12,5 mm`, `5 1/2 in`, `R-13`, `−13 °C`."""

import math
import re
import unicodedata
from functools import lru_cache

from envcheck.model import units
from envcheck.model.units import Kind, System, Unit


class ImperialText(str):
    """A value from a file with `units: IP`. The mark travels with it through `include` and `like`."""

    __slots__ = ()


MAXIMUM_LENGTH = 80
_FRACTION_SIGNS = re.compile("[¼-¾⅐-⅞]")
_SIGNS = str.maketrans({"−": "-", "–": "-", "‑": "-", "‐": "-", "⁄": "/", "º": "°", "″": '"', "′": "'", "’": "'"})
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>\d+)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)|[\d.,]*\d[.]?)(?P<exponent>[eE][-+]?\d+)?) ?(?P<unit>.*)",
    re.ASCII,
)
_RATED = re.compile(r"(RSI|R|U|C|F)[ -]{0,3}([\d.,]+)", re.IGNORECASE)
_RATED_KINDS = {
    "rsi": units.RESISTANCE,
    "r": units.RESISTANCE,
    "u": units.U_VALUE,
    "c": units.U_VALUE,
    "f": units.LINEAR_TRANSMITTANCE,
}
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|ft)[ -]{0,3}(\d.*(?:\"|in))", re.IGNORECASE)
_PITCH = re.compile(r"([\d.,]+) ?(?::|/|in) ?([\d.,]+)")


def _decimal(digits: str) -> float:
    """A number with a decimal point or comma, and perhaps thousands separators."""
    digits = digits.replace(" ", "")
    if "," not in digits and digits.count(".") < 2 and digits != ".":
        return float(digits)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise ValueError(
            f"`{digits}` is ambiguous: the comma could be a decimal comma or a thousands separator. "
            f"Write {digits.replace(',', '.')} or {digits.replace(',', '')}."
        )
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise ValueError(f"`{digits}` is not a number. Write it like 12.5.") from None


def _tidy(text: str) -> str:
    if len(text) > MAXIMUM_LENGTH:
        raise ValueError(f"This is too long for a quantity. Write a number and a unit in {MAXIMUM_LENGTH} characters.")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _FRACTION_SIGNS.sub(r" \g<0>", text).translate(_SIGNS)).translate(_SIGNS)
    return " ".join(text.split())


def split(text: str) -> tuple[float, str]:
    """The number and the unit's text. `R-13`, `U-0.05` and `RSI 2.3` imply their unit."""
    text = _tidy(text)
    if rated := _RATED.fullmatch(text):
        prefix = rated[1].lower()
        return _decimal(rated[2]), _RATED_KINDS[prefix].printed("SI" if prefix == "rsi" else "IP").symbol
    if both := _FEET_AND_INCHES.fullmatch(text):
        return 12 * int(both[1]) + split(both[2])[0], "in"
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise ValueError(f"`{text}` is not a number. Write a number, with its unit after it.")
    if match["top"]:
        if not int(match["bottom"]):
            raise ValueError(f"`{text}` divides by zero. Correct the fraction.")
        number = int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"])
    else:
        number = (
            float(f"{_decimal(match['digits']):.40f}{match['exponent']}")
            if match["exponent"]
            else _decimal(match["digits"])
        )
    if not abs(number) < 1e15:
        raise ValueError(f"`{text}` is too large. Check the number.")
    return -number if match["sign"] == "-" else number, match["unit"]


def _examples(kind: Kind, number: float) -> str:
    symbols = dict.fromkeys(kind.printed(system).symbol for system in ("SI", "IP"))
    return " or ".join(f"`{f'{number:g} {symbol}'.strip()}`" for symbol in symbols)


def kinds_of(symbol: str) -> list[Kind]:
    """Every kind of quantity that has this unit, the likeliest first: K is seldom a temperature in a building."""
    kinds = [kind for kind in units.KINDS if kind.find(symbol)]
    return kinds[::-1] if units.spelling(symbol) == "k" else kinds


def read(text: str, kind: Kind, system: System = "SI") -> tuple[float, Unit]:
    """The value in SI, and the unit it was written in. Raises ValueError with the remedy."""
    if kind is units.ANGLE and (pitch := _PITCH.fullmatch(_tidy(text))):
        return math.degrees(math.atan2(_decimal(pitch[1]), _decimal(pitch[2]))), kind.base
    number, symbol = split(text)
    if kind is units.ANGLE and symbol == "%":
        return math.degrees(math.atan(number / 100)), kind.base
    if symbol:
        unit = kind.find(symbol)
        if unit is None:
            other = kinds_of(symbol)
            fault = f"is a unit of {other[0].name}, not of {kind.name}" if other else f"is not a unit of {kind.name}"
            raise ValueError(f"`{symbol}` {fault}. Write {_examples(kind, number)}.")
    elif system in kind.bare:
        unit = kind.base if system == "SI" else kind.printed("IP")
    elif number == 0 or (kind is units.RATIO and "/" in text):
        unit = kind.base
    else:
        shown = number * 100 if kind is units.RATIO and number <= 1 else number
        raise ValueError(f"`{text}` needs a unit of {kind.name}. Write, for example, {_examples(kind, shown)}.")
    # Twelve digits drop the binary noise of a conversion, so that 68 °F is 20 °C exactly.
    return float(f"{unit.to_si(number):.12g}"), unit


@lru_cache(maxsize=65536, typed=True)
def parse(text: str, kind: Kind) -> float:
    """The SI value of a quantity from a project file."""
    return read(text, kind, "IP" if isinstance(text, ImperialText) else "SI")[0]
