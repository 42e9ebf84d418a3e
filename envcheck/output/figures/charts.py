"""Water stored month by month, the air along a ventilated layer, and U across a cushion."""

from collections.abc import Iterable

from markupsafe import Markup

from envcheck.analysis.assembly import AssemblyResults
from envcheck.compliance.findings import Finding
from envcheck.model import units
from envcheck.model.text import Amount, Text
from envcheck.output.figures import svg
from envcheck.output.figures.axes import BOTTOM, Chart
from envcheck.output.wording import Wording
from envcheck.physics import vapour

_BARS = "#4d8bad"


def _limit(findings: Iterable[Finding], rule: str) -> float | None:
    return min((each.limit for each in findings if each.rule.endswith(f"/{rule}") and each.limit), default=None)


def accumulation(assembly: AssemblyResults, findings: Iterable[Finding], say: Wording) -> Markup:
    """The year starts with the month in which water first condenses. Empty where none ever does."""
    result = assembly.condensation
    if not result.peak or result.start_month is None:
        return Markup()
    # A limit far above the store would flatten the bars.
    limit = _limit(findings, "condensation-amount")
    limit = limit if limit and limit < 5 * result.peak else None
    chart = Chart(say(Text("Water stored")), units.AREAL_MASS, [0.0, result.peak, limit or 0.0], 12, say)
    months, bars = [(result.start_month - 1 + index) % 12 for index in range(12)], ""
    for index, month in enumerate(months):
        bars += svg.box(chart.x(index + 0.15), chart.y(result.stored[month]), chart.x(index + 0.85), BOTTOM)
        chart.label(index + 0.5, str(month + 1))
    chart.shapes.append(svg.filled(bars, _BARS))
    if limit:
        name = say(Text("limit, {value}", value=Amount(limit, units.AREAL_MASS)))
        chart.line([(0, limit), (12, limit)], svg.INK, "1.5 2", name)
    return chart.picture(say(Text("at the end of the month")))


def drying(assembly: AssemblyResults, say: Wording) -> Markup:
    given, stored = assembly.given.drying, assembly.drying.stored
    if given is None or not stored:
        return Markup()
    history = [given.water, *stored]
    chart = Chart(say(Text("Built-in water")), units.AREAL_MASS, [0.0, *history], len(stored), say)
    chart.line(enumerate(history), svg.BLUE)
    chart.scale_across(units.COUNT)
    return chart.picture(say(Text("months from the start")))


def _along(chart: Chart, say: Wording) -> Markup:
    chart.scale_across(units.LENGTH)
    return chart.picture(say(Text("distance from the inlet, {unit}", unit=say.symbol(units.LENGTH))))


def cavity_humidity(assembly: AssemblyResults, findings: Iterable[Finding], say: Wording) -> Markup:
    calm, wind = assembly.cavity.calm.stations, assembly.cavity.wind.stations
    if not calm or not wind:
        return Markup()
    length, limit = calm[-1].position, _limit(findings, "cavity-humidity")
    values = [100.0, limit or 100.0, *(station.humidity - 1 for station in calm + wind)]
    chart = Chart(say(Text("Relative humidity")), units.HUMIDITY, values, length, say)
    chart.line([(each.position, each.humidity) for each in calm], svg.BLUE, name=say(Text("calm")))
    chart.line([(each.position, each.humidity) for each in wind], svg.AMBER, "5 2", say(Text("wind")))
    if limit:
        name = say(Text("limit, {value}", value=Amount(limit, units.HUMIDITY)))
        chart.line([(0, limit), (length, limit)], svg.INK, "1.5 2", name)
    return _along(chart, say)


def cavity_temperature(assembly: AssemblyResults, say: Wording) -> Markup:
    """Under a clear night sky, when the outer deck is coldest."""
    stations = assembly.cavity.night.stations
    if not stations:
        return Markup()
    air = [(each.position, each.temperature) for each in stations]
    deck = [(each.position, each.underside) for each in stations]
    dew = [(each.position, min(each.temperature, vapour.dew_point(each.pressure))) for each in stations]
    title = say(Text("Temperature on a clear night"))
    chart = Chart(title, units.TEMPERATURE, [value for _, value in air + deck + dew], stations[-1].position, say)
    chart.line(air, svg.RED, name=say(Text("air")))
    chart.line(deck, svg.INK, "5 2", say(Text("underside of the deck")))
    chart.line(dew, svg.BLUE, "1.5 2", say(Text("dew point")))
    return _along(chart, say)


def cushion(assembly: AssemblyResults, say: Wording) -> Markup:
    result = assembly.glazing
    points = [(point.need("position"), point.need("u_value")) for point in result.profile]
    if not points:
        return Markup()
    mean = result.need("u_value")
    chart = Chart(say(Text("U-value")), units.U_VALUE, [mean, *(value for _, value in points)], 1.0, say)
    chart.line(points, svg.BLUE, name=say(Text("local")))
    name = say(Text("area mean, {value}", value=Amount(mean, units.U_VALUE)))
    chart.line([(0, mean), (1, mean)], svg.INK, "5 2", name)
    chart.scale_across(units.RATIO)
    return chart.picture(say(Text("across the middle of the cushion, % of its span")))
