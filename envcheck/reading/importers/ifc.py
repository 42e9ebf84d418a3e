"""IFC2X3 and IFC4, through IfcOpenShell, which is an optional extra."""

import importlib.util
import math
from typing import Any

from envcheck.model.problems import InputError
from envcheck.reading.importers.imported import ImportedModel


def _north(file: Any) -> float:
    for context in file.by_type("IfcGeometricRepresentationContext", include_subtypes=False):
        if context.TrueNorth:
            return math.degrees(math.atan2(*context.TrueNorth.DirectionRatios[:2]))
    return 0.0


def _read(model: ImportedModel, text: str) -> None:
    from envcheck.reading.importers import ifc_file
    from envcheck.reading.importers.ifc_elements import Elements
    from envcheck.reading.importers.ifc_values import Values

    file, lines = ifc_file.open_text(model, text)
    titled = [*file.by_type("IfcBuilding"), *file.by_type("IfcProject")]
    titles = [str(title).strip() for each in titled for title in (each.LongName, each.Name) if title]
    model.name, model.use = next(filter(None, titles), ""), " ".join(titles)
    model.latitude = next((site.RefLatitude[0] for site in file.by_type("IfcSite") if site.RefLatitude), None)
    revit = any("Revit" in str(program.ApplicationFullName) for program in file.by_type("IfcApplication"))
    elements = Elements(model, file, Values(model, file, lines), _north(file), revit)
    if not elements.marked:
        model.warn("No wall is marked external, so the envelope is found from the geometry. Compare it with the plans.")
    model.assume(
        "All that the envelope encloses is heated, and a wall is above ground unless a space boundary says not."
    )
    for wall in elements.walls:
        elements.wall(wall)
    for slab in elements.slabs:
        elements.slab(slab)
    for filling in elements.fillings:
        elements.filling(filling)
    for covering in file.by_type("IfcCovering"):
        model.drop("coverings, which may be insulation or finishes to add as layers", covering.Name or "IfcCovering")
    for proxy in file.by_type("IfcBuildingElementProxy"):
        model.drop("elements of no stated kind", elements.values.type_name(proxy))


def read(model: ImportedModel, text: str) -> None:
    if importlib.util.find_spec("ifcopenshell") is None:
        raise model.error(1, "Reading IFC needs an extra. Run `pip install 'envelope-check[ifc]'`.")
    try:
        _read(model, text)
    except InputError:
        raise
    except Exception as error:
        # IfcOpenShell checks no attribute's type, so a damaged entity can fail in any way, wherever it is first used.
        cause = str(error).partition("\n")[0][:120]
        raise model.error(1, f"The IFC model is damaged ({cause}). Export it again.") from error
