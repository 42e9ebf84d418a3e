"""Temperature and vapour pressure through an assembly, at the winter design state."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from markupsafe import Markup

from envcheck.analysis.assembly import AssemblyResults
from envcheck.model import units
from envcheck.model.text import Text, Undetermined
from envcheck.output.figures import svg
from envcheck.output.figures.axes import BOTTOM, TOP, Chart
from envcheck.output.figures.hatching import TINTS, pattern
from envcheck.output.wording import Wording
from envcheck.physics.interpolation import interpolate

_WET = "#7fc0e6"
_THINNEST_SHARE = 0.012
_LARGEST_SD_SHARE = 0.75
_BY_THICKNESS = Text("layers from the inside, by their thickness")


def _patterns(assembly: AssemblyResults, count: int) -> list[str]:
    """Of the `count` layers on the profile's path; one more than the assembly has is the soil."""
    framed = assembly.winter.path == "framing"
    met = [
        each.framing if framed and each.framing and not each.framing.metal else each for each in assembly.stack.layers
    ]
    return [*map(pattern, met), "soil"][:count]


def _faces_by_thickness(assembly: AssemblyResults, count: int) -> list[float]:
    thicknesses = [layer.thickness or (0.0 if layer.sheet else 0.02) for layer in assembly.stack.layers]
    total = sum(thicknesses) or 1.0
    widths = [*(max(each, _THINNEST_SHARE * total) for each in thicknesses), total / 3]
    return list(accumulate(widths[:count], initial=0.0))


def _tint_layers(chart: Chart, faces: Sequence[float], patterns: Sequence[str], numbered: float, say: Wording) -> None:
    """`numbered` is the height of the numbers. A layer too narrow for its number goes without."""
    places, taken = list(map(chart.x, faces)), 0.0
    for number, (name, (left, right)) in enumerate(zip(patterns, pairwise(places), strict=True), 1):
        chart.behind.append(
            svg.filled(svg.box(left, TOP, right, BOTTOM), "#c5ccd2" if name in ("membrane", "metal") else TINTS[name])
        )
        words = say(Text("soil")) if name == "soil" and number == len(patterns) else str(number)
        half = len(words) * svg.LETTER_WIDTH / 2 + 1
        if (left + right) / 2 - half >= taken and (right - left >= 2 * half or numbered > BOTTOM):
            chart.shapes.append(svg.text((left + right) / 2, numbered, words))
            taken = (left + right) / 2 + half
    chart.behind.append(svg.stroke("".join(f"M{place:.1f} {TOP}V{BOTTOM}" for place in places), 0.3, svg.GREY))


def _temperatures(assembly: AssemblyResults) -> list[tuple[float, float]]:
    """By place. Temperatures need no vapour data, so they are there even when the winter profile is not."""
    if profile := assembly.winter.profile:
        return [(point.place, point.temperature) for point in profile]
    stack, inside = assembly.stack, assembly.boundary.need("inside_temperature")
    flux = (inside - assembly.boundary.need("outside_temperature")) / stack.total
    return [
        (place, inside - flux * depth)
        for place, depth in enumerate(accumulate(stack.resistances, initial=stack.inside))
    ]


def temperature_profile(assembly: AssemblyResults, say: Wording) -> Markup:
    try:
        points = _temperatures(assembly)
    except Undetermined:
        return Markup()
    count = round(points[-1][0])
    faces = _faces_by_thickness(assembly, count)
    chart = Chart(say(Text("Temperature")), units.TEMPERATURE, [value for _, value in points], faces[-1], say)
    _tint_layers(chart, faces, _patterns(assembly, count), BOTTOM + 12, say)
    line = [(interpolate(place, range(count + 1), faces), value) for place, value in points]
    chart.line(line, svg.RED)
    return chart.picture(say(_BY_THICKNESS))


def glaser(assembly: AssemblyResults, say: Wording) -> Markup:
    """Against sd, as is usual; but against thickness where one tight layer would squeeze the others out of sight."""
    profile = assembly.winter.profile
    if not profile:
        return Markup()
    count, depths = round(profile[-1].place), [point.sd for point in profile]
    faces = [point.sd for point in profile if abs(point.place - round(point.place)) < 1e-9]
    sds = [end - start for start, end in pairwise(faces)]
    in_sheets = sum(sd for sd, layer in zip(sds, assembly.stack.layers, strict=False) if layer.sheet)
    by_sd = count == 1 or max(*sds, 1.5 * in_sheets) <= _LARGEST_SD_SHARE * faces[-1]
    faces = faces if by_sd else _faces_by_thickness(assembly, count)
    across = [interpolate(point.place, range(count + 1), faces) for point in profile]
    # Against sd, the layers are numbered above the lines.
    pressures = [0.0, (1.12 if by_sd else 1) * max(max(point.saturation, point.pressure) for point in profile)]
    chart = Chart(say(Text("Vapour pressure")), units.PRESSURE, pressures, faces[-1], say)
    _tint_layers(chart, faces, _patterns(assembly, count), TOP + 9 if by_sd else BOTTOM + 12, say)
    chart.line(zip(across, (point.saturation for point in profile), strict=True), svg.RED, name=say(Text("saturation")))
    chart.line(zip(across, (point.pressure for point in profile), strict=True), svg.BLUE, "4 2", say(Text("actual")))
    for zone in assembly.winter.zones:
        left, right = (chart.x(interpolate(zone.need(end), depths, across)) for end in ("start", "end"))
        chart.behind.append(svg.filled(svg.box(left - 1.5, TOP, right + 1.5, BOTTOM), _WET))
    if assembly.winter.zones:
        chart.area_key(say(Text("condensation")), _WET)
    if by_sd:
        chart.scale_across(units.DIFFUSION_THICKNESS)
    return chart.picture(say(Text("diffusion thickness sd from the inside, m") if by_sd else _BY_THICKNESS))
