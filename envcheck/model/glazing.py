"""Panes, gas gaps and window frames."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from envcheck.model import units
from envcheck.model.fields import (
    ONE_OR_BOTH,
    Area,
    Choice,
    Conductivity,
    Distance,
    Emissivity,
    Factor,
    Fraction,
    Length,
    Measured,
    Model,
    Thickness,
    UValue,
    Words,
)
from envcheck.physics.glazing import GasName

PaneKind = Literal["glass", "etfe"]
FrameMaterial = Literal["wood", "plastic", "metal-thermal-break", "metal"]
Spacer = Literal["ordinary", "improved"]
Gas = Annotated[GasName, Choice(GasName)]
PaneCount = Annotated[float, Measured(units.COUNT, 1, 100)]


class Optics(Model):
    """A pane's own transmittance and reflectance; the reflectance is one value or [inner face, outer face]."""

    transmittance: Factor
    reflectance: Annotated[tuple[Factor, Factor], ONE_OR_BOTH]

    @model_validator(mode="after")
    def _conserves_energy(self) -> Self:
        if self.transmittance + max(self.reflectance) > 1 + 1e-9:
            raise ValueError("`transmittance` and `reflectance` add up to more than 1. Check both.")
        return self


class Frit(Model):
    """The printed share of a pane, and the optics of the print."""

    coverage: Fraction
    light: Optics | None = None
    solar: Optics | None = None


class GlazingLayer(Model):
    """A pane or a gas gap."""

    name: Words | None = None
    pane: Annotated[PaneKind, Choice(PaneKind)] | None = None
    gas: Gas | None = None
    thickness: Thickness
    conductivity: Conductivity | None = None
    emissivity: Annotated[tuple[Emissivity, Emissivity], ONE_OR_BOTH] | None = None
    normal_emissivity: Annotated[tuple[Emissivity, Emissivity], ONE_OR_BOTH] | None = None
    light: Optics | None = None
    solar: Optics | None = None
    frit: Frit | None = None
    fill: Fraction | None = None
    mix: dict[Gas, Fraction] | None = None
    edge: Annotated[float, Measured(units.THICKNESS, 0, 10)] | None = None

    @model_validator(mode="after")
    def _pane_or_gap(self) -> Self:
        if (self.pane is None) == (self.gas is None):
            raise ValueError("Give either `pane` or `gas`.")
        gap_keys = {"fill", "mix", "edge"}
        pane_keys = {"conductivity", "emissivity", "normal_emissivity", "light", "solar", "frit"}
        if wrong := self.model_fields_set & (gap_keys if self.pane else pane_keys):
            raise ValueError(f"`{min(wrong)}` belongs to a {'gas gap' if self.pane else 'pane'}. Move it there.")
        if self.emissivity and self.normal_emissivity:
            raise ValueError("Give only one of `emissivity` and `normal_emissivity`.")
        if self.mix and self.gas != "air" and self.fill is None:
            raise ValueError("With `mix`, give the share of the main gas as `fill`.")
        if sum((self.mix or {}).values()) + (self.fill or 0) > 1 + 1e-9:
            raise ValueError("`fill` and `mix` add up to more than 100 %. Check the shares.")
        if self.edge is not None and self.edge > self.thickness:
            raise ValueError("`edge` must not exceed `thickness`, which is the cushion at its deepest.")
        return self


class Frame(Model):
    """A window's frame: by `size` and `width`, or by the areas and the perimeter worked out elsewhere."""

    u_value: UValue
    material: Annotated[FrameMaterial, Choice(FrameMaterial)] | None = None
    psi: Annotated[float, Measured(units.LINEAR_TRANSMITTANCE, 0, 1)] | None = None
    spacer: Annotated[Spacer, Choice(Spacer)] = "ordinary"
    size: tuple[Length, Length] | None = None
    width: Thickness | None = None
    panes: tuple[PaneCount, PaneCount] = (1, 1)
    opaque_area: Area | None = None
    glazed_area: Area | None = None
    glazed_perimeter: Distance | None = None
    glazing_u_value: UValue | None = None

    @model_validator(mode="after")
    def _leaves_glass(self) -> Self:
        if self.size and self.width:
            for side, count in zip(self.size, self.panes, strict=True):
                if (count + 1) * self.width >= side:
                    raise ValueError("The frame leaves no room for glass. Check `size`, `width` and `panes`.")
        return self
