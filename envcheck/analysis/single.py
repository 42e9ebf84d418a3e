"""The U-value of one assembly on its own, without the cost of reading a project round it."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from pydantic import ValidationError

from envcheck.analysis.project import ProjectResults
from envcheck.model.assembly import OUTSIDES, Assembly
from envcheck.model.problems import InputError, Problem
from envcheck.reading import materials
from envcheck.reading.project_reader import load

_NAME = "assembly"


def _project_of(assembly: Mapping[str, Any]) -> ProjectResults:
    return ProjectResults(load({"format": 1, "assemblies": {_NAME: dict(assembly)}}))


@cache
def _surroundings() -> ProjectResults:
    return _project_of({"type": "wall"})


def _stands_alone(given: Assembly) -> bool:
    """Whether it names nothing that only the project reader can look up or refuse."""
    if given.like or given.space or given.ground or given.outside not in OUTSIDES:
        return False
    return all(
        materials.find(use.material) for layer in given.layers for use in (layer, layer.framing) if use and use.material
    )


def u_value(assembly: Mapping[str, Any]) -> float:
    try:
        given: Assembly | None = Assembly.model_validate(assembly)
    except ValidationError:
        given = None
    if given and _stands_alone(given):
        iso = _surroundings().assembly(_NAME, given).iso
    else:
        iso = _project_of(assembly).assemblies[_NAME].iso
    if iso.u_value is None:
        raise InputError(Problem(_surroundings().loaded.position(), iso.why("u_value")))
    return iso.u_value
