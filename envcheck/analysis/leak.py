"""The leak study of an assembly."""

from typing import TYPE_CHECKING

from envcheck.analysis.results import Result, add_key
from envcheck.model.text import Undetermined

if TYPE_CHECKING:
    from envcheck.analysis.assembly import AssemblyResults


class LeakResult(Result):
    pass


def calculate_leak(assembly: "AssemblyResults") -> LeakResult:
    raise Undetermined(add_key("leak_study", assembly.label))
