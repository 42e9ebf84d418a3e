"""Meshes of bilinear rectangles over a layout, each with twice the subdivisions of the one before."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from skfem import Basis, ElementQuad1, MeshQuad

from envcheck.physics.field import grading
from envcheck.physics.field.conditions import MOST_NODES
from envcheck.physics.field.layout import UNCOVERED, Layout, Point, Segment

Values = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

# Gauss points couple the nodes of a slender cell with the wrong sign, and the field then overshoots beside a foil.
# Integrating at the vertices is of the same order, and gives an M-matrix on cells of any shape.
_VERTEX_RULE = (np.array([[0.0, 1.0, 1.0, 0.0], [0.0, 0.0, 1.0, 1.0]]), np.full(4, 0.25))


class Edge(NamedTuple):
    """A boundary as half facets: the node of each, its length in metres, and the rectangle behind it."""

    nodes: Indices
    lengths: Values
    owners: Indices


class Grid(NamedTuple):
    """`numbers[column, row]` is a node's number and `owners[column, row]` a cell's rectangle; negative in a gap."""

    x: Values
    y: Values
    numbers: Indices
    owners: Indices

    def vertex(self, point: Point) -> tuple[int, int]:
        return int(np.searchsorted(self.x, point[0])), int(np.searchsorted(self.y, point[1]))

    def point(self, node: int) -> Point:
        column, row = np.argwhere(self.numbers == node)[0]
        return float(self.x[column]), float(self.y[row])

    def edge(self, segment: Segment) -> Edge:
        (left, bottom), (right, top) = self.vertex(segment.start), self.vertex(segment.end)
        padded = np.pad(self.owners, 1, constant_values=UNCOVERED)
        if bottom == top:
            nodes, lengths = self.numbers[left : right + 1, top], np.diff(self.x[left : right + 1])
            owners = padded[left + 1 : right + 1, top : top + 2].max(axis=1)
        else:
            nodes, lengths = self.numbers[left, bottom : top + 1], np.diff(self.y[bottom : top + 1])
            owners = padded[left : left + 2, bottom + 1 : top + 1].max(axis=0)
        return Edge(np.concatenate((nodes[:-1], nodes[1:])), np.tile(lengths / 2, 2), np.tile(owners, 2))


class Mesh:
    """`owners` has each element's rectangle, and `sizes` its width and height."""

    def __init__(self, layout: Layout, x: Values, y: Values) -> None:
        coarse = np.ix_(np.searchsorted(layout.x, x[:-1], "right") - 1, np.searchsorted(layout.y, y[:-1], "right") - 1)
        owners = np.array(layout.owners, dtype=np.intp)[coarse]
        column, row = np.nonzero(owners >= 0)
        vertices = (np.array([column, column + 1, column + 1, column]), np.array([row, row, row + 1, row + 1]))
        used = np.zeros((len(x), len(y)), dtype=bool)
        used[vertices] = True
        self.size = int(used.sum())
        numbers = np.full(used.shape, -1, dtype=np.intp)
        numbers[used] = np.arange(self.size)
        node_column, node_row = np.nonzero(used)
        elements = MeshQuad(np.array([x[node_column], y[node_row]]), np.ascontiguousarray(numbers[vertices]))
        self.basis = Basis(elements, ElementQuad1(), quadrature=_VERTEX_RULE, disable_doflocs=True)
        self.grid = Grid(x, y, numbers, owners)
        self.owners: Indices = owners[column, row]
        self.sizes: Values = np.array([np.diff(x)[column], np.diff(y)[row]])
        self.edges = [self.grid.edge(segment) for segment in layout.segments]
        self.probes = [int(numbers[self.grid.vertex(probe)]) for probe in layout.probes]

    def summed(self, nodes: Indices, values: Values) -> Values:
        """The total at every node of the mesh."""
        return np.bincount(nodes, values, self.size).astype(np.float64)

    def inherit(self, coarser: Grid, flags: Mask) -> Mask:
        """Flags on the nodes of the mesh before this one, carried to the nodes that lie between flagged ones."""
        old = np.where(coarser.numbers >= 0, flags[coarser.numbers], False)
        new = np.zeros(self.grid.numbers.shape, dtype=bool)
        new[::2, ::2] = old
        new[1::2, ::2] = old[:-1] & old[1:]
        new[:, 1::2] = new[:, :-1:2] & new[:, 2::2]
        return new[self.grid.numbers >= 0]


def _halved(lines: Values) -> Values:
    return np.insert(lines, np.arange(1, len(lines)), (lines[:-1] + lines[1:]) / 2)


class Meshes:
    """The meshes of a layout that fit in `most_nodes`, coarsest first. Each is built once, when first reached."""

    def __init__(self, layout: Layout, most_nodes: int = MOST_NODES, depths: Sequence[float] = ()) -> None:
        self.layout = layout
        self.most_nodes = most_nodes
        self._lines = grading.first_lines(layout, depths)
        self._built: list[Mesh] = []

    def __iter__(self) -> Iterator[Mesh]:
        x, y = (np.array(lines) for lines in self._lines)
        doublings = 0
        while grading.node_count(self.layout, self._lines, doublings) <= self.most_nodes:
            if doublings == len(self._built):
                self._built.append(Mesh(self.layout, x, y))
            yield self._built[doublings]
            x, y, doublings = _halved(x), _halved(y), doublings + 1
