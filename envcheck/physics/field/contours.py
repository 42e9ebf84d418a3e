"""Filled contours of a nodal field, by marching squares."""

from collections import defaultdict

import numpy as np

from envcheck.physics.field.mesh import Grid, Mask, Values

_Vertex = tuple[int, int]
_Place = tuple[_Vertex, _Vertex]
"""A node, given twice, or the crossing between two."""


def _links(grid: Grid, above: Mask) -> dict[_Place, list[_Place]]:
    """The pieces of the area's outline, each with the area on its left."""
    solid = np.pad(grid.owners >= 0, 1)
    neighbours = (solid[1:-1, :-2], solid[2:, 1:-1], solid[1:-1, 2:], solid[:-2, 1:-1])
    count = above[:-1, :-1].astype(int) + above[1:, :-1] + above[1:, 1:] + above[:-1, 1:]
    outlined = solid[1:-1, 1:-1] & (count > 0) & ((count < 4) | ~np.logical_and.reduce(neighbours))
    links: dict[_Place, list[_Place]] = defaultdict(list)
    for i, j in np.argwhere(outlined).tolist():
        corners = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j))
        crossings = []
        for start, end, neighbour in zip(corners, corners[1:], neighbours, strict=False):
            crossing = (min(start, end), max(start, end))
            if above[start] != above[end]:
                crossings.append((crossing, above[start]))
            if not neighbour[i, j] and (above[start] or above[end]):
                links[(start, start) if above[start] else crossing].append((end, end) if above[end] else crossing)
        for (place, leaves), (following, _) in zip(crossings, crossings[1:] + crossings[:1], strict=True):
            if leaves:
                links[place].append(following)
    return links


def loops(grid: Grid, field: Values, level: float) -> list[Values]:
    """The closed outlines, as rows of x and y in metres, of the area where the field is at `level` or above."""
    values = field[grid.numbers]
    links = _links(grid, values >= level)

    def point(place: _Place) -> tuple[float, float]:
        one, other = place
        share = 0.0 if one == other else (level - values[one]) / (values[other] - values[one])
        return (
            grid.x[one[0]] + share * (grid.x[other[0]] - grid.x[one[0]]),
            grid.y[one[1]] + share * (grid.y[other[1]] - grid.y[one[1]]),
        )

    found = []
    for place in list(links):
        loop = []
        while links[place]:
            loop.append(point(place))
            place = links[place].pop()
        if loop:
            found.append(np.array(loop))
    return found


def simplified(loop: Values, tolerance: float) -> Values:
    """A closed outline without the points that lie within `tolerance` of the rest (Douglas–Peucker)."""
    points = np.vstack((loop, loop[:1]))
    farthest = int(np.argmax(np.hypot(*(points - points[0]).T)))
    kept, spans = {0, farthest}, [(0, farthest), (farthest, len(loop))]
    while spans:
        start, end = spans.pop()
        if end - start < 2:
            continue
        chord, offsets = points[end] - points[start], points[start + 1 : end] - points[start]
        along = np.clip(offsets @ chord / max(chord @ chord, 1e-30), 0, 1)
        distances = np.hypot(*(offsets - along[:, None] * chord).T)
        if distances.max() > tolerance:
            middle = start + 1 + int(np.argmax(distances))
            kept.add(middle)
            spans += [(start, middle), (middle, end)]
    return points[sorted(kept)]
