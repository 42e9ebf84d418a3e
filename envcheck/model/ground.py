"""The ground beside a floor or a basement wall."""

from typing import Annotated, Literal

from envcheck.model.fields import (
    ONE_OR_MORE,
    AirChanges,
    Choice,
    Conductivity,
    Distance,
    Length,
    Measured,
    Model,
    Resistance,
    Speed,
    Thickness,
    UValue,
    Volume,
    Words,
)
from envcheck.model.units import AREA_PER_LENGTH
from envcheck.physics.ground import Exposure, Soil

EdgePosition = Literal["vertical", "horizontal", "full"]


class EdgeInsulation(Model):
    """`extent` is the depth below ground, or the width under the slab. `full` runs under all of it and up its edge."""

    position: Annotated[EdgePosition, Choice(EdgePosition)]
    extent: Length | None = None
    thickness: Thickness | None = None
    conductivity: Conductivity | None = None
    resistance: Resistance | None = None


class Suspended(Model):
    """A ventilated void under the floor."""

    height: Distance
    wall_u_value: UValue
    vents: Annotated[float, Measured(AREA_PER_LENGTH, 0, 1)]
    wind_speed: Speed
    exposure: Annotated[Exposure, Choice(Exposure)] = "average"
    floor_resistance: Resistance = 0.0
    wall_resistance: Resistance = 0.0


class UnheatedBasement(Model):
    """An unheated basement under the floor."""

    height: Distance
    wall_u_value: UValue
    volume: Volume
    air_changes: AirChanges
    floor_resistance: Resistance = 0.0
    wall_resistance: Resistance = 0.0


class Ground(Model):
    """`perimeter` is the exposed one. `floor` names the floor that a basement wall stands on."""

    perimeter: Distance | None = None
    wall_thickness: Thickness | None = None
    conductivity: Conductivity | None = None
    soil: Annotated[Soil, Choice(Soil)] | None = None
    depth: Distance = 0.0
    floor: Words | None = None
    edge_insulation: Annotated[tuple[EdgeInsulation, ...], ONE_OR_MORE] = ()
    suspended: Suspended | None = None
    unheated_basement: UnheatedBasement | None = None
