"""A chart's frame: its scales, its grid and its legend."""

import math
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from envcheck.model.units import Kind
from envcheck.output.figures import svg
from envcheck.output.figures.svg import Point
from envcheck.output.wording import Wording

LEFT, RIGHT, TOP, BOTTOM = 36.0, svg.WIDTH - 10.0, 20.0, 140.0


def ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round numbers from at or below `low` to at or above `high`."""
    span = high - low if high - low > 1e-12 else 1.0
    power = 10.0 ** math.floor(math.log10(span / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= span * (1 - 1e-9))
    first = math.floor(low / step + 1e-6)
    return [round(count * step, 14) for count in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]


class Chart:
    """Across, it runs from 0 to `length`. Up, it takes SI values of one `kind`, and holds all of `values`."""

    def __init__(self, title: str, kind: Kind, values: Iterable[float], length: float, say: Wording) -> None:
        self._unit, self._say, self._length = kind.printed(say.system), say, length or 1.0
        printed = list(map(self._unit.from_si, values))
        self._ticks = ticks(min(printed), max(printed))
        self._title = f"{title}, {say.symbol(kind)}"
        self._legend: list[tuple[str, str, str]] = []
        self.behind: list[str] = []
        self.shapes: list[str] = []

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * value / self._length

    def y(self, value: float) -> float:
        low, high = self._ticks[0], self._ticks[-1]
        return BOTTOM - (BOTTOM - TOP) * (self._unit.from_si(value) - low) / (high - low)

    def line(self, points: Iterable[Point], colour: str, dashes: str = "", name: str = "") -> None:
        """Lines differ by their dashes as well as their colour, so that a grey print can be read."""
        path = svg.through((self.x(x), self.y(y)) for x, y in points)
        self.shapes.append(svg.stroke(path, 1.5, colour, dashes, ' stroke-linejoin="round"'))
        if name:
            self._legend.append((name, colour, dashes))

    def area_key(self, name: str, colour: str) -> None:
        self._legend.append((name, colour, "area"))

    def label(self, position: float, words: str) -> None:
        self.shapes.append(svg.text(self.x(position), BOTTOM + 12, words))

    def scale_across(self, kind: Kind) -> None:
        unit = kind.printed(self._say.system)
        end = unit.from_si(self._length)
        places = [tick for tick in ticks(0, end, 6) if tick <= end * (1 + 1e-9)]
        self.shapes.append(svg.stroke("".join(f"M{self.x(unit.to_si(tick)):.1f} {BOTTOM}v3" for tick in places)))
        for tick in places:
            self.label(unit.to_si(tick), self._say.number(tick))

    def _keys(self, top: float) -> tuple[list[str], float]:
        shapes, x = [], LEFT
        for name, colour, dashes in self._legend:
            width = 30 + svg.LETTER_WIDTH * len(name)
            if x > LEFT and x + width > svg.WIDTH + 8:
                x, top = LEFT, top + 12
            sample = f"M{x:.1f} {top - 3}h16"
            shapes.append(
                svg.stroke(sample, 7, colour) if dashes == "area" else svg.stroke(sample, 1.5, colour, dashes)
            )
            shapes.append(svg.text(x + 20, top, name, "start"))
            x += width
        return shapes, top

    def picture(self, across: str = "") -> Markup:
        heights: Sequence[float] = [self.y(self._unit.to_si(tick)) for tick in self._ticks]
        frame = [
            svg.stroke("".join(f"M{LEFT} {y:.1f}H{RIGHT}" for y in heights), 0.4, "#c3ced6"),
            svg.stroke(f"M{LEFT} {TOP}V{BOTTOM}H{RIGHT}", 0.6),
            svg.text(0, 10, self._title, "start", svg.INK, ' font-weight="600"'),
            *(
                svg.text(LEFT - 4, y + 3, self._say.number(tick), "end")
                for tick, y in zip(self._ticks, heights, strict=True)
            ),
        ]
        bottom = BOTTOM + (24 if across else 12)
        if across:
            frame.append(svg.text((LEFT + RIGHT) / 2, bottom, across))
        keys, bottom = self._keys(bottom + 13) if self._legend else ([], bottom)
        return svg.picture(bottom + 4, self._title, [*self.behind, *frame, *self.shapes, *keys])
