"""The lines of the first mesh: fine at each corner, in proportion to the features there, and coarser away from it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from envcheck.physics.field.layout import Layout

_CELLS_IN_A_FEATURE = 12
"""A cell at a corner is this many times smaller than the thinnest strip that touches the corner."""
_GROWTH = 0.5
"""The size of a cell grows by this share of its distance from a corner."""
_CELLS_ACROSS = 12
_STEPS_IN_A_CELL = 4
_SMALLEST_CELL = 1e-6


def _between(start: float, end: float, first: float, last: float, largest: float) -> list[float]:
    """Lines from `start` up to but without `end`, with cells of size `first` and `last` at the two."""
    steps = [start]
    while (here := steps[-1]) < end:
        size = min(first + _GROWTH * (here - start), last + _GROWTH * (end - here), largest)
        steps.append(here + size / _STEPS_IN_A_CELL)
    total = len(steps) - 2 + (end - steps[-2]) / (steps[-1] - steps[-2])
    count = max(1, math.ceil(total / _STEPS_IN_A_CELL - 1e-6))
    places = (divmod(total * cell / count, 1) for cell in range(count))
    return [steps[int(step)] + share * (steps[int(step) + 1] - steps[int(step)]) for step, share in places]


def _axis(lines: list[float], sizes: dict[int, float], probes: set[float]) -> list[float]:
    largest = (lines[-1] - lines[0]) / _CELLS_ACROSS
    # A probe stands on a node, since between nodes a convected profile is far from straight.
    stops = sorted({*lines, *probes})
    at_stops = [
        min((size + _GROWTH * abs(stop - lines[index]) for index, size in sizes.items()), default=largest)
        for stop in stops
    ]
    pieces = zip(pairwise(stops), pairwise(at_stops), strict=True)
    return [line for span, ends in pieces for line in _between(*span, *ends, largest)] + stops[-1:]


def first_lines(layout: Layout, depths: Sequence[float] = ()) -> tuple[list[float], list[float]]:
    """The x and y of the mesh lines, in metres. `depths` has that of any steep layer of the field at each segment."""
    along_x: dict[int, float] = {}
    along_y: dict[int, float] = {}
    for column, row in layout.corners():
        near = (layout.x[max(column - 1, 0) : column + 2], layout.y[max(row - 1, 0) : row + 2])
        size = min(end - start for lines in near for start, end in pairwise(lines)) / _CELLS_IN_A_FEATURE
        along_x[column] = min(size, along_x.get(column, size))
        along_y[row] = min(size, along_y.get(row, size))
    for (start, end), depth in zip(layout.segments, depths, strict=False):
        column, row = layout.vertex(start)
        sizes, line = (along_y, row) if start[1] == end[1] else (along_x, column)
        sizes[line] = min(max(depth / _CELLS_IN_A_FEATURE, _SMALLEST_CELL), sizes.get(line, math.inf))
    return (
        _axis(layout.x, along_x, {x for x, _ in layout.probes}),
        _axis(layout.y, along_y, {y for _, y in layout.probes}),
    )


def node_count(layout: Layout, lines: tuple[list[float], list[float]], doublings: int) -> int:
    """The nodes of the mesh whose subdivisions have been doubled so many times; a little over at inner corners."""
    columns, rows = (
        [(bisect_right(fine, end) - 1 - bisect_left(fine, start)) << doublings for start, end in pairwise(coarse)]
        for fine, coarse in zip(lines, (layout.x, layout.y), strict=True)
    )
    return sum(
        (width + (layout.owner(i + 1, j) < 0)) * (height + (layout.owner(i, j + 1) < 0))
        for i, width in enumerate(columns)
        for j, height in enumerate(rows)
        if layout.owners[i][j] >= 0
    )
