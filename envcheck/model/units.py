"""The kinds of quantity and their units.

A small table stands in for a units library, which would take longer to load than a whole check.
The tests hold every factor against Pint.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

System = Literal["SI", "IP"]

INCH = 0.0254
FOOT = 12 * INCH
POUND = 0.45359237
BTU = 1055.05585262  # International Table
RANKINE = 5 / 9
R_IP = 3600 * FOOT**2 * RANKINE / BTU
"""One h·ft²·°F/Btu in m²K/W."""


class Unit(NamedTuple):
    """A value in this unit is `value * factor + offset` in SI."""

    symbol: str
    factor: float = 1.0
    decimals: int = 3
    aliases: str = ""
    offset: float = 0.0

    def to_si(self, value: float) -> float:
        return value * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


_NOISE = re.compile(r"degrees?(?=[cfk])|deg(?=[cfk])|[\s·⋅∙×.*()^°º\-−]")


@lru_cache(maxsize=1024)
def spelling(symbol: str) -> str:
    """Reduce a unit to one form, so that `W/(m²·K)`, `w/m2k` and `W/m^2/K` are equal."""
    text = unicodedata.normalize("NFKC", symbol.replace("º", "°")).lower()
    numerator, slash, denominator = _NOISE.sub("", text).replace("hr", "h").partition("/")
    return numerator + slash + denominator.replace("/", "") or text.strip()


class Kind:
    """A kind of quantity. Its first unit is the one used inside and in JSON.

    `si` and `ip` name the units printed in each system. `bare` says which systems allow a number with no unit;
    such a number is in the first unit (SI) or the printed one (I-P).
    """

    def __init__(self, name: str, *units: Unit, si: str = "", ip: str = "", bare: str = "SI IP") -> None:
        self.name = name
        self.units = units
        self.base = units[0]
        self.bare = bare.split()
        by_symbol = {unit.symbol: unit for unit in units}
        self._printed = {"SI": by_symbol[si] if si else self.base}
        self._printed["IP"] = by_symbol[ip] if ip else self._printed["SI"]
        self._spellings: dict[str, Unit] = {}

    def __repr__(self) -> str:
        return f"Kind({self.name})"

    def printed(self, system: System) -> Unit:
        return self._printed[system]

    def find(self, symbol: str) -> Unit | None:
        if not self._spellings:
            self._spellings = {
                spelling(name): unit for unit in self.units for name in (unit.symbol, *unit.aliases.split())
            }
        return self._spellings.get(spelling(symbol))


_LENGTHS = (
    Unit("m", 1, 2, "metre metres meter meters"),
    Unit("mm", 1e-3, 1),
    Unit("cm", 1e-2, 1),
    Unit("µm", 1e-6, 0, "um"),
    Unit("in", INCH, 3, "inch inches \" ″ ” ''"),
    Unit("ft", FOOT, 1, "foot feet ' ′ ’"),
    Unit("mil", INCH / 1000, 0, "mils"),
)
_AREAS = (
    Unit("m²", 1, 1, "sqm"),
    Unit("cm²", 1e-4, 0),
    Unit("mm²", 1e-6, 0),
    Unit("ft²", FOOT**2, 0, "sf sqft"),
    Unit("in²", INCH**2, 1, "sqin"),
)

NUMBER = Kind("number", Unit(""))
COUNT = Kind("number", Unit("", 1, 0))
RATIO = Kind("fraction", Unit("", 1, 4), Unit("%", 0.01, 2, "percent"), Unit("‰", 0.001, 1), si="%", bare="")
HUMIDITY = Kind("relative humidity", Unit("%", 1, 1, "%RH percent"))
LENGTH = Kind("length", *_LENGTHS, ip="ft", bare="")
THICKNESS = Kind("length", *_LENGTHS, si="mm", ip="in", bare="")
DIFFUSION_THICKNESS = Kind("length", *_LENGTHS, bare="")
AREA = Kind("area", *_AREAS, ip="ft²")
SMALL_AREA = Kind("area", *_AREAS, si="cm²", ip="in²", bare="")
PERMEABILITY = Kind("area", _AREAS[0], bare="SI")
AREA_PER_LENGTH = Kind(
    "opening area per length",
    Unit("m²/m", 1, 4),
    Unit("cm²/m", 1e-4, 0),
    Unit("mm²/m", 1e-6, 0),
    Unit("in²/ft", INCH**2 / FOOT, 1, "sqin/ft"),
    Unit("ft²/ft", FOOT, 3),
    si="cm²/m",
    ip="in²/ft",
    bare="",
)
PER_AREA = Kind(
    "number per area", Unit("1/m²", 1, 1, "/m2 perm2"), Unit("1/ft²", FOOT**-2, 2, "/ft2 perft2"), ip="1/ft²"
)
VOLUME = Kind("volume", Unit("m³", 1, 0), Unit("ft³", FOOT**3, 0, "cf"), ip="ft³")
ANGLE = Kind("angle", Unit("°", 1, 1, "deg degree degrees"))
TEMPERATURE = Kind(
    "temperature",
    Unit("°C", 1, 1),
    Unit("°F", RANKINE, 1, offset=-32 * RANKINE),
    Unit("K", 1, 1, offset=-273.15),
    ip="°F",
)
TEMPERATURE_DIFFERENCE = Kind("temperature difference", Unit("K", 1, 2, "°C"), Unit("°F", RANKINE, 2), ip="°F")
RESISTANCE = Kind(
    "thermal resistance",
    Unit("m²K/W", 1, 3, "Km2/W m2C/W m2KW-1"),
    Unit("h·ft²·°F/Btu", R_IP, 2, "ft2Fh/Btu Fft2h/Btu ft2hF/Btu hFft2/Btu"),
    ip="h·ft²·°F/Btu",
)
U_VALUE = Kind(
    "thermal transmittance",
    Unit("W/(m²K)", 1, 3, "W/Km2 W/m2C Wm-2K-1"),
    Unit("Btu/(h·ft²·°F)", 1 / R_IP, 3, "Btu/ft2hF Btu/hFft2 Btuh/ft2F"),
    ip="Btu/(h·ft²·°F)",
)
_PER_KELVIN_METRE = (
    Unit("W/(m·K)", 1, 3, "W/Km W/mC Wm-1K-1"),
    Unit("mW/(m·K)", 1e-3, 0),
    Unit("Btu/(h·ft·°F)", FOOT / R_IP, 3, "Btu/fthF Btuft/hft2F"),
    Unit("Btu·in/(h·ft²·°F)", INCH / R_IP, 3, "Btuin/ft2hF"),
)
CONDUCTIVITY = Kind("conductivity or linear transmittance", *_PER_KELVIN_METRE, ip="Btu·in/(h·ft²·°F)", bare="SI")
LINEAR_TRANSMITTANCE = Kind("conductivity or linear transmittance", *_PER_KELVIN_METRE, ip="Btu/(h·ft·°F)")
CONDUCTANCE = Kind(
    "heat transfer coefficient", Unit("W/K", 1, 2), Unit("Btu/(h·°F)", FOOT**2 / R_IP, 2), ip="Btu/(h·°F)"
)
POWER = Kind("power", Unit("W", 1, 0), Unit("Btu/h", BTU / 3600, 0), ip="Btu/h")
HEAT_FLUX = Kind("heat flux", Unit("W/m²", 1, 1), Unit("Btu/(h·ft²)", BTU / 3600 / FOOT**2, 1), ip="Btu/(h·ft²)")
LINEAR_HEAT_FLOW = Kind(
    "heat flow per length", Unit("W/m", 1, 2), Unit("Btu/(h·ft)", BTU / 3600 / FOOT, 2), ip="Btu/(h·ft)"
)
DENSITY = Kind("density", Unit("kg/m³", 1, 0, "kgm-3"), Unit("lb/ft³", POUND / FOOT**3, 1, "pcf"), ip="lb/ft³")
SPECIFIC_HEAT = Kind(
    "specific heat",
    Unit("J/(kg·K)", 1, 0, "Jkg-1K-1"),
    Unit("kJ/(kg·K)", 1e3, 2),
    Unit("Btu/(lb·°F)", BTU / POUND / RANKINE, 2),
    ip="Btu/(lb·°F)",
)
AREAL_MASS = Kind(
    "mass per area", Unit("kg/m²"), Unit("g/m²", 1e-3, 1), Unit("lb/ft²", POUND / FOOT**2, 4, "psf"), ip="lb/ft²"
)
HEAT_CAPACITY = Kind(
    "heat capacity per area",
    Unit("J/(m²K)", 1, 0),
    Unit("kJ/(m²K)", 1e3, 1),
    Unit("Btu/(ft²·°F)", BTU / FOOT**2 / RANKINE, 1),
    si="kJ/(m²K)",
    ip="Btu/(ft²·°F)",
)
EFFUSIVITY = Kind("thermal effusivity", Unit("W·√s/(m²K)", 1, 0))
PRESSURE = Kind("pressure", Unit("Pa", 1, 0), Unit("kPa", 1e3), Unit("inH2O", 249.08891, 3, "inwc inwg"), bare="SI")
PERMEANCE = Kind("vapour permeance", Unit("kg/(m²·s·Pa)"), Unit("perm", 5.72135e-11, 2, "perms"), ip="perm", bare="IP")
MASS_FLUX = Kind("mass flow per area", Unit("kg/(m²s)"), Unit("g/(m²·day)", 1e-3 / 86400, 2), si="g/(m²·day)")
LINEAR_MASS_FLOW = Kind("mass flow per length", Unit("kg/(m·s)"), Unit("g/(m·day)", 1e-3 / 86400, 2), si="g/(m·day)")
SPEED = Kind("speed", Unit("m/s"), Unit("mph", 0.44704, 2), Unit("km/h", 1 / 3.6, 1), ip="mph")
AIR_FLUX = Kind(
    "air flow per area",
    Unit("m³/(m²s)"),
    Unit("L/(s·m²)", 1e-3, 3, "l/m2s"),
    Unit("m³/(h·m²)", 1 / 3600, 2, "m3/m2h"),
    Unit("cfm/ft²", FOOT / 60, 2, "cfm/sf"),
    si="L/(s·m²)",
    ip="cfm/ft²",
    bare="IP",
)
LINEAR_AIR_FLOW = Kind("air flow per length", Unit("m³/(m·s)"), Unit("L/(s·m)", 1e-3), si="L/(s·m)")
AIR_CHANGES = Kind("air change rate", Unit("1/h", 1, 2, "/h h-1 ach"))
RAINFALL = Kind("rainfall", Unit("mm/day", 1, 1, "mm/d"), Unit("in/day", 25.4, 2), ip="in/day", bare="")
DURATION = Kind("time", Unit("s", 1, 0), Unit("h", 3600, 1), Unit("days", 86400, 1, "day d"), si="h", bare="")

KINDS = tuple(value for value in list(globals().values()) if isinstance(value, Kind))
