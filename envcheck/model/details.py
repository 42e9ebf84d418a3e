"""Two-dimensional sections, and the leak study of an assembly."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, ValidationError, model_validator

from envcheck.model import units
from envcheck.model.fields import ONE_OR_MORE, Choice, Humidity, Length, Measured, Model, Temperature, UValue, Words
from envcheck.model.layers import Layer, MaterialUse
from envcheck.model.problems import fold, hint
from envcheck.physics.field import grading
from envcheck.physics.field.conditions import MOST_NODES
from envcheck.physics.field.layout import Layout, Point, Rectangle, Segment, snap, snapped

Dimensions = Literal["external", "internal", "overall-internal"]
Fault = tuple[tuple[str | int, ...], str]
"""The path to a key, and what is wrong with it."""

MOST_REGIONS = 200
MOST_BOUNDARIES = 100
MOST_PROBES = 100
MOST_SLOTS = 20
MOST_PRESSURES = 25


def _ascending(span: tuple[float, float]) -> tuple[float, float]:
    if snap(abs(span[1] - span[0])) < 1e-6:
        raise ValueError("The region has no width in this direction. Give two different coordinates.")
    return min(span), max(span)


Coordinate = Annotated[float, Measured(units.THICKNESS, -200, 200)]
Place = tuple[Coordinate, Coordinate]
Span = Annotated[Place, AfterValidator(_ascending)]
AirPressure = Annotated[float, Measured(units.PRESSURE, -1000, 1000)]


def _refuse(faults: Iterable[Fault]) -> None:
    """Unlike a ValueError, this reports each fault at its own key."""
    if found := list(faults):
        raise ValidationError.from_exception_data(
            "faults",
            [{"type": "value_error", "loc": path, "input": None, "ctx": {"error": text}} for path, text in found],
        )


def _shown(point: Point) -> str:
    return f"[{point[0] * 1000:g} mm, {point[1] * 1000:g} mm]"


def mesh_fault(layout: Layout, remedy: str) -> str | None:
    """The first mesh must be doubled once at least, or its error could not be told."""
    nodes = grading.node_count(layout, grading.first_lines(layout), 1)
    if nodes > MOST_NODES:
        return f"The mesh would need about {nodes} nodes, and the limit is {MOST_NODES}. {remedy}"
    return None


class Region(MaterialUse):
    """A rectangle of one material, or with `cut_out` of none."""

    x: Span
    y: Span
    cut_out: bool = False

    @model_validator(mode="after")
    def _cut_outs_are_empty(self) -> Self:
        if self.cut_out and (wrong := self.model_fields_set - {"x", "y", "cut_out", "name"}):
            raise ValueError(f"A cut-out takes no `{min(wrong)}`. Remove it, or remove `cut_out`.")
        return self


class Boundary(Model):
    """A straight stretch of edge and the air beyond it. A `resistance` of 0 fixes the surface's temperature."""

    start: Place = Field(alias="from")
    end: Place = Field(alias="to")
    temperature: Temperature | None = None
    resistance: Annotated[float, Measured(units.RESISTANCE, 0, 10)] | None = None
    humidity: Humidity | None = None
    pressure: AirPressure = 0.0

    @model_validator(mode="after")
    def _along_an_axis(self) -> Self:
        same = sum(start == end for start, end in zip(snapped(self.start), snapped(self.end), strict=True))
        if same == 2:
            raise ValueError("`from` and `to` are the same point. Give the two ends of the boundary.")
        if not same:
            raise ValueError(
                "The boundary is not on an edge: it must run along x or along y. Give `from` and `to` one coordinate "
                "in common, and make each side of a corner a boundary of its own."
            )
        return self


class Flanking(Model):
    """An element whose own heat loss, over `length`, is not part of ψ."""

    assembly: Words | None = None
    u_value: UValue | None = None
    length: Length

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.assembly is None) == (self.u_value is None):
            raise ValueError("Give one of `assembly` and `u_value`.")
        return self


class Detail(Model):
    """A section of rectangles; later ones cover earlier ones. An edge with no boundary is adiabatic and tight."""

    name: Words | None = None
    drawing: Words | None = None
    space: Words | None = None
    regions: Annotated[tuple[Region, ...], Field(min_length=1)]
    boundaries: dict[str, Boundary] = Field(default_factory=dict)
    probes: dict[str, Place] = Field(default_factory=dict)
    flanking: Annotated[tuple[Flanking, ...], ONE_OR_MORE] = ()
    dimensions: Annotated[Dimensions, Choice(Dimensions)] | None = None

    @cached_property
    def layout(self) -> Layout:
        return Layout(
            [Rectangle(region.x, region.y, not region.cut_out) for region in self.regions],
            [Segment(boundary.start, boundary.end) for boundary in self.boundaries.values()],
            list(self.probes.values()),
        )

    def _faults(self) -> Iterator[Fault]:
        layout, names = self.layout, list(self.boundaries)
        bodies = layout.bodies()
        if not bodies:
            yield (
                ("regions",),
                "The cut-outs leave nothing. Put a cut-out after the regions that it cuts, and no wider.",
            )
            return
        shown = set().union(*bodies)
        for index, region in enumerate(self.regions):
            if not region.cut_out and index not in shown:
                yield ("regions", index), "Later regions cover all of this one. Move it after them, or remove it."
        for body in bodies[1:]:
            message = (
                "This region, or a piece of it, is disconnected from the rest of the section. Make it share an edge "
                "with another region (a corner is not enough), or draw it as a detail of its own."
            )
            yield ("regions", min(body)), message
        for name, segment in zip(names, layout.segments, strict=True):
            if point := layout.off_edge(segment):
                message = (
                    f"The boundary `{name}` is not on an edge of the section, from {_shown(point)} on. "
                    "Move `from` and `to` so that it has material on one side only."
                )
                yield ("boundaries", name), message
        for one, other in layout.overlaps():
            yield ("boundaries", names[other]), f"This boundary overlaps `{names[one]}`. Shorten one of them."
        for name, point in zip(self.probes, layout.probes, strict=True):
            if not layout.owners_at(point):
                yield ("probes", name), f"The probe `{name}` lies outside the section. Move it into a region."

    @model_validator(mode="after")
    def _can_be_meshed(self) -> Self:
        _refuse(
            ((key,), f"A detail takes at most {most} {key}. Split it, or leave some out.")
            for key, most in (("regions", MOST_REGIONS), ("boundaries", MOST_BOUNDARIES), ("probes", MOST_PROBES))
            if len(getattr(self, key)) > most
        )
        _refuse(self._faults())
        if fault := mesh_fault(self.layout, "Line up edges that nearly meet, leave out small parts, or split it."):
            raise ValueError(fault)
        return self


class Slot(Model):
    """A gap right through a layer, given by name or by number from 1. `position` is that of its middle."""

    layer: Words
    width: Annotated[float, Measured(units.THICKNESS, 1e-5, 0.1)]
    position: Annotated[float, Measured(units.THICKNESS, 0, 20)]
    permeability: Annotated[float, Measured(units.PERMEABILITY, 0, 1e-3)] | None = None

    def matches(self, layers: Sequence[Layer]) -> list[int]:
        """The indices of the layers that `layer` could mean."""
        wanted = fold(self.layer)
        named = [index for index, layer in enumerate(layers) if fold(layer.name or layer.material or "") == wanted]
        return named or [index for index in range(len(layers)) if str(index + 1) == wanted]


class LeakStudy(Model):
    """Slots in a strip of the assembly, `width` wide with closed sides, and the inside's overpressures."""

    width: Annotated[float, Measured(units.THICKNESS, 0.01, 20)] = 1.0
    slots: Annotated[tuple[Slot, ...], Field(max_length=MOST_SLOTS), ONE_OR_MORE] = ()
    pressures: Annotated[tuple[AirPressure, ...], Field(min_length=1, max_length=MOST_PRESSURES), ONE_OR_MORE]

    def _faults(self, layers: Sequence[Layer]) -> Iterator[tuple[int, str, str]]:
        for index, slot in enumerate(self.slots):
            matches = slot.matches(layers)
            if not matches:
                names = [name for layer in layers if (name := layer.name or layer.material)]
                remedy = hint(slot.layer, names, "Give a layer's name, or its number from 1.")
                yield index, "layer", f"Unknown layer `{slot.layer[:80]}`. {remedy}"
            elif len(matches) > 1:
                numbers = " or ".join(str(match + 1) for match in matches)
                yield index, "layer", f"Several layers are called `{slot.layer[:80]}`. Give the number: {numbers}."
            if snap(slot.position - slot.width / 2) < 0 or snap(slot.position + slot.width / 2 - self.width) > 0:
                message = (
                    f"The slot reaches outside the strip, which is {self.width * 1000:g} mm wide. "
                    "`position` is the slot's middle: move it, or give the study a larger `width`."
                )
                yield index, "position", message

    def check(self, layers: Sequence[Layer]) -> None:
        """For the validator of the assembly that has these layers."""
        _refuse((("leak_study", "slots", index, key), text) for index, key, text in self._faults(layers))
