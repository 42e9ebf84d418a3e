"""Calculations written out line by line, so that a reviewer can redo them with a calculator.

Each result is the one that was checked; nothing is computed a second way here.
"""

from envcheck.output.report.workings.ashrae import ashrae, handbook
from envcheck.output.report.workings.glazing import gas_shares, glazing, window
from envcheck.output.report.workings.ground import ground
from envcheck.output.report.workings.iso import counted_resistances, iso
from envcheck.output.report.workings.moisture import (
    cavity,
    constants,
    floor_contact,
    interfaces,
    soil,
    surface,
)

__all__ = [
    "ashrae",
    "cavity",
    "constants",
    "counted_resistances",
    "floor_contact",
    "gas_shares",
    "glazing",
    "ground",
    "handbook",
    "interfaces",
    "iso",
    "soil",
    "surface",
    "window",
]
