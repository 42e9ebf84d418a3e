"""The geometry of a section: rectangles, boundary segments and probes on the coarsest grid that holds them. Metres."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import combinations, groupby
from typing import NamedTuple

Point = tuple[float, float]
Cell = tuple[int, int]
"""A column and a row."""

UNCOVERED = -1
CUT_OUT = -2


class Rectangle(NamedTuple):
    x: tuple[float, float]
    y: tuple[float, float]
    solid: bool = True


class Segment(NamedTuple):
    """Parallel to an axis."""

    start: Point
    end: Point

    @property
    def length(self) -> float:
        return abs(self.end[0] - self.start[0]) + abs(self.end[1] - self.start[1])

    def holds(self, point: Point) -> bool:
        return all(self.start[axis] <= point[axis] <= self.end[axis] for axis in (0, 1))


def snap(coordinate: float) -> float:
    """To 0.1 µm, so that the rounding of a sum or of a unit conversion opens no crack."""
    return round(coordinate, 7) + 0.0


def snapped(point: Point) -> Point:
    return snap(point[0]), snap(point[1])


class Layout:
    """Later rectangles cover earlier ones. `owners[column][row]` is the rectangle that shows in a cell."""

    def __init__(self, rectangles: Sequence[Rectangle], segments: Sequence[Segment], probes: Sequence[Point] = ()):
        self.rectangles = [Rectangle(snapped(x), snapped(y), solid) for x, y, solid in rectangles]
        self.segments = [Segment(*sorted(map(snapped, segment))) for segment in segments]
        self.probes = [snapped(probe) for probe in probes]
        ends = [end for segment in self.segments for end in segment]
        self.x = sorted({x for rectangle in self.rectangles for x in rectangle.x} | {x for x, _ in ends})
        self.y = sorted({y for rectangle in self.rectangles for y in rectangle.y} | {y for _, y in ends})
        self.owners = [[UNCOVERED] * (len(self.y) - 1) for _ in self.x[1:]]
        for index, (x, y, solid) in enumerate(self.rectangles):
            (left, bottom), (right, top) = self.vertex((x[0], y[0])), self.vertex((x[1], y[1]))
            for column in self.owners[left:right]:
                column[bottom:top] = [index if solid else CUT_OUT] * (top - bottom)

    def vertex(self, point: Point) -> Cell:
        return bisect_left(self.x, point[0]), bisect_left(self.y, point[1])

    def owner(self, column: int, row: int) -> int:
        inside = 0 <= column < len(self.x) - 1 and 0 <= row < len(self.y) - 1
        return self.owners[column][row] if inside else UNCOVERED

    def owners_at(self, point: Point) -> set[int]:
        """The solid rectangles that a point lies in or on."""
        columns = range(bisect_left(self.x, point[0]) - 1, bisect_right(self.x, point[0]))
        rows = range(bisect_left(self.y, point[1]) - 1, bisect_right(self.y, point[1]))
        return {self.owner(column, row) for column in columns for row in rows} - {UNCOVERED, CUT_OUT}

    def _facets(self, segment: Segment) -> list[tuple[Cell, Cell]]:
        """The cells on the two sides of each piece of a segment."""
        (left, bottom), (right, top) = self.vertex(segment.start), self.vertex(segment.end)
        if bottom == top:
            return [((column, top - 1), (column, top)) for column in range(left, right)]
        return [((left - 1, row), (left, row)) for row in range(bottom, top)]

    def off_edge(self, segment: Segment) -> Point | None:
        """Where a segment first has material on both sides or on neither."""
        for one, other in self._facets(segment):
            if (self.owner(*one) >= 0) == (self.owner(*other) >= 0):
                return self.x[other[0]], self.y[other[1]]
        return None

    def overlaps(self) -> Iterator[tuple[int, int]]:
        """The pairs of segments that share more than a point."""
        facets = [set(self._facets(segment)) for segment in self.segments]
        return ((one, other) for one, other in combinations(range(len(facets)), 2) if facets[one] & facets[other])

    def meetings(self) -> Iterator[tuple[int, int, Point]]:
        """The pairs of segments that touch, and where."""
        for (one, first), (other, second) in combinations(enumerate(self.segments), 2):
            yield from ((one, other, end) for end in first if end in second)

    def bodies(self) -> list[set[int]]:
        """The rectangles of each separate piece, the piece of most area first. A shared corner does not join two."""
        left = {(i, j) for i, column in enumerate(self.owners) for j, owner in enumerate(column) if owner >= 0}
        found = []
        for seed in sorted(left):
            if seed not in left:
                continue
            left.remove(seed)
            cells = [seed]
            for i, j in cells:
                joined = left.intersection(((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)))
                left -= joined
                cells += joined
            area = sum((self.x[i + 1] - self.x[i]) * (self.y[j + 1] - self.y[j]) for i, j in cells)
            found.append((area, {self.owners[i][j] for i, j in cells}))
        return [owners for _, owners in sorted(found, key=lambda body: -body[0])]

    def blind_gap(self, kind: int) -> Point | None:
        """The middle of a gap (UNCOVERED or CUT_OUT) between two faces with no boundary: it insulates perfectly."""
        exposed = {frozenset(facet) for segment in self.segments for facet in self._facets(segment)}
        columns, rows = range(len(self.x) - 1), range(len(self.y) - 1)
        for line in [[(i, j) for j in rows] for i in columns] + [[(i, j) for i in columns] for j in rows]:
            runs = [list(run) for _, run in groupby(line, lambda cell: self.owner(*cell) >= 0)]
            for before, run, after in zip(runs, runs[1:], runs[2:], strict=False):
                faces = {frozenset((before[-1], run[0])), frozenset((run[-1], after[0]))}
                if any(self.owner(*cell) == kind for cell in run) and not faces & exposed:
                    (left, bottom), (right, top) = run[0], run[-1]
                    return (self.x[left] + self.x[right + 1]) / 2, (self.y[bottom] + self.y[top + 1]) / 2
        return None

    def bare_end(self) -> tuple[int, Point] | None:
        """A segment that ends where its face runs straight on with no boundary, and that end."""
        covered = {facet for segment in self.segments for facet in self._facets(segment)}
        for index, segment in enumerate(self.segments):
            facets = self._facets(segment)
            across, up = (1, 0) if segment.start[1] == segment.end[1] else (0, 1)
            for point, (one, other), step in ((segment.start, facets[0], -1), (segment.end, facets[-1], 1)):
                beyond = (one[0] + step * across, one[1] + step * up), (other[0] + step * across, other[1] + step * up)
                solid = [self.owner(*cell) >= 0 for cell in (one, other, *beyond)]
                if solid[:2] == solid[2:] and beyond not in covered:
                    return index, point
        return None

    def corners(self) -> Iterator[Cell]:
        """The vertices at which a field may be singular: where materials, edges or boundaries turn or end."""
        ends = [self.vertex(end) for segment in self.segments for end in segment]
        for i, x in enumerate(self.x):
            for j, y in enumerate(self.y):
                around = [max(self.owner(i - left, j - below), UNCOVERED) for below in (1, 0) for left in (1, 0)]
                straight = around[:2] == around[2:] or around[::2] == around[1::2]
                empty = around.count(UNCOVERED)
                if empty == 3:
                    singular = ends.count((i, j)) > 1
                elif straight:
                    singular = empty == 2 and (i, j) in ends
                else:
                    singular = empty < 2 or any(segment.holds((x, y)) for segment in self.segments)
                if singular:
                    yield i, j

    def outlines(self) -> Iterator[Segment]:
        """The lines between different rectangles, and around the section."""

        def differ(one: Cell, other: Cell) -> bool:
            return max(self.owner(*one), UNCOVERED) != max(self.owner(*other), UNCOVERED)

        def spans(flags: list[bool]) -> Iterator[tuple[int, int]]:
            runs = (list(run) for flag, run in groupby(range(len(flags)), flags.__getitem__) if flag)
            return ((run[0], run[-1] + 1) for run in runs)

        for i, x in enumerate(self.x):
            flags = [differ((i - 1, j), (i, j)) for j in range(len(self.y) - 1)]
            yield from (Segment((x, self.y[start]), (x, self.y[end])) for start, end in spans(flags))
        for j, y in enumerate(self.y):
            flags = [differ((i, j - 1), (i, j)) for i in range(len(self.x) - 1)]
            yield from (Segment((self.x[start], y), (self.x[end], y)) for start, end in spans(flags))
