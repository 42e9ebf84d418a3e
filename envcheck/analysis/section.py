"""An assembly's own layers as a 2D section."""

from typing import TYPE_CHECKING

from envcheck.analysis import results
from envcheck.analysis.results import Result, add_key
from envcheck.model.text import Undetermined

if TYPE_CHECKING:
    from envcheck.analysis.assembly import AssemblyResults


class SectionResult(Result):
    u_value: results.UValue = None
    surface_factor: results.Number = None


def calculate_section(assembly: "AssemblyResults") -> SectionResult:
    raise Undetermined(add_key("bridging_method: 2d", assembly.label))
