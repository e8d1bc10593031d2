"""Orthogonal drawings."""

from __future__ import annotations

import warnings
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native, _save
from ._arrays import read_only
from ._convert import GraphLike, convert
from ._diagram import box_size, by_vertex, edge_texts, nesting
from ._graph import Edge, Graph, Label, Result, as_text, counted
from ._options import Integers, choice, whole, whole_or_none
from ._origin import MOST_BYTES

Rectangle: TypeAlias = tuple[int, ...]


def layout(
    graph: GraphLike,
    *,
    direction: Literal["down", "up", "left", "right", "none"] | None = None,
    edge_labels: str | Mapping[Edge, Any] | Iterable[Any] | None = None,
    groups: str | Mapping[Label, Any] | None = None,
    captions: str | Mapping[Label, Any] | None = None,
    box: str | Integers | Mapping[Label, Integers] | None = None,
    gap: SupportsIndex | None = None,
    effort: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    max_crossings: SupportsIndex | None = None,
) -> Layout:
    """Draw any graph with boxes and axis-parallel edges, and few crossings and bends.

    A planar graph gets no crossings. In a directed graph each arc has its own route and arrowhead.
    A graph from `read` is drawn with the labels, groups, colours and direction of its file.

    Where a parameter is a string, it names an attribute of a NetworkX, igraph or rustworkx graph.
    Vertices and edges that lack the attribute keep their default.

    Parameters
    ----------
    direction
        The way in which the edges should point. The default is that of the file, or else none.
    edge_labels
        The text beside each edge: an attribute, a mapping from pairs of ends, or one for each edge.
    groups
        The container of each vertex: an attribute, or a mapping from vertices. A container is a
        vertex or any other hashable name. To nest containers, give a list of them, outermost
        first, or use a container as a key of the mapping.
    captions
        The text in each box, if it is not the vertex itself: an attribute, or a mapping.
    box
        The minimum width and height of every box. An attribute or a mapping gives those of some
        vertices. By default a box fits its text.
    gap
        The minimum distance between two boxes, 20 by default.
    effort, seed
        How long to search for a better drawing, 100 by default, and the seed of that search.
    max_crossings
        A graph that needs more is refused with `ValueError`. The default is 250,000.

    Examples
    --------
    >>> drawing = orthohedra.layout([(u, v) for u in range(5) for v in range(u)])
    >>> drawing.crossings, drawing.boxes.shape, len(drawing.routes)
    (1, (5, 4), 10)
    >>> door = [("shut", "open"), ("shut", "locked")]
    >>> drawing = orthohedra.layout(
    ...     door, edge_labels=["push", "turn key"], groups={"shut": "closed", "locked": "closed"}
    ... )
    >>> list(drawing.groups), len(drawing.label_boxes)
    (['closed'], 2)
    """
    gap, effort = whole_or_none("gap", gap, bits=31), whole_or_none("effort", effort)
    seed, max_crossings = whole("seed", seed), whole_or_none("max_crossings", max_crossings)
    choice("direction", direction, (None, "down", "up", "left", "right", "none"))
    known = convert(graph)
    _native.check_layout_size(known._numbered)
    file = _file_diagram(known)
    if file is None and known._origin is not None:
        warnings.warn(
            f"the graph came from a pipe or from a file of over {MOST_BYTES >> 20} MiB, so its "
            "edge labels, groups and styles were not kept; give read an open file to keep them",
            stacklevel=2,
        )
    size = None if isinstance(box, str | Mapping | None) else box_size(box)
    sizes = by_vertex(graph, known, "box", None if size else box)
    names, parents = nesting(graph, known, groups)
    shown = by_vertex(graph, known, "captions", captions)
    texts, edges = edge_texts(graph, known, edge_labels), _edges_in(file, known)
    details: _native._Details = {
        "is_directed": known.is_directed,
        "direction": direction,
        "captions": ({} if file else known._captions) | {v: as_text(shown[v]) for v in shown},
        "sizes": {vertex: box_size(sizes[vertex]) for vertex in sizes},
        "edge_labels": {edges[edge]: text for edge, text in texts.items()},
        "groups": list(map(as_text, names)),
        "parents": parents,
    }
    labels = known._texts() if size is None or parents else None
    settings = size, gap, effort, seed, max_crossings
    drawing, legend = _native.layout(known._numbered, labels, file, details, settings)
    return Layout(known, drawing, legend, (details, settings), names)


def _file_diagram(graph: Graph) -> _native.Diagram | None:
    if graph._origin is None:
        return None
    origin, index = graph._origin
    return origin.diagrams and origin.diagrams.get(index)


def _edges_in(file: _native.Diagram | None, graph: Graph) -> list[int] | range:
    """For each edge of the graph, the edge of the file's diagram that has the same ends."""
    if file is None or np.array_equal(ends := file.ends().reshape(-1, 2), graph._ends):
        return range(graph._numbered.edge_count)
    unused = defaultdict(list)
    for edge, (tail, head) in reversed(list(enumerate(ends.tolist()))):
        unused[tail, head].append(edge)
    return [(unused[u, v] or unused[v, u]).pop() for u, v in graph._ends.tolist()]


class Layout(Result):
    """A box for each vertex and a route for each edge. A notebook shows it as a picture.

    Coordinates start at 0. In the picture, x runs right and y down. `save` also writes ``.svg``,
    ``.png``, ``.html``, ``.dot``, ``.graphml``, and ELK JSON as ``.elk``.
    """

    _keeps_arcs = True
    _formats = (*_save.PICTURES, "json", "dot", "graphml", "elk")

    @property
    def boxes(self) -> NDArray[np.int64]:
        """x, y, width and height, as an array of shape (n, 4). Row i belongs to ``labels[i]``."""
        return read_only(self._drawing[0].reshape(-1, 4)[: self._graph._numbered.vertex_count])

    @property
    def labels(self) -> tuple[Label, ...]:
        """The vertex of each row of `boxes`."""
        return self._graph.labels

    @cached_property
    def positions(self) -> dict[Label, tuple[float, float]]:
        """The centre of each box, as ``networkx.draw`` takes it."""
        centres = self.boxes[:, :2] + self.boxes[:, 2:] / 2
        return dict(zip(self.labels, map(tuple, centres.tolist()), strict=True))

    @cached_property
    def routes(self) -> tuple[NDArray[np.int64], ...]:
        """For each of ``graph.edges``, its k points from box to box, of shape (k, 2).

        An edge that its file makes invisible has no points.
        """
        points = read_only(self._drawing[2].reshape(-1, 2))
        drawn = [points[start:end] for start, end in pairwise(self._drawing[1].tolist())]
        return tuple(points[:0] if route is None else drawn[route] for route in self._routes())

    @cached_property
    def label_boxes(self) -> dict[int, Rectangle]:
        """x, y, width and height of each edge label, by its edge's index in ``graph.edges``."""
        labels, routes = self._drawing[4], enumerate(self._routes())
        return {edge: tuple(labels[route]) for edge, route in routes if route in labels}

    @cached_property
    def groups(self) -> dict[Label, Rectangle]:
        """x, y, width and height of each container, by its name, or else by a number."""
        (_, containers), own = self._parts[1], self._parts[3]
        boxes = self._drawing[0].reshape(-1, 4)
        names = {box: name or box for box, name in containers}
        names |= {box: self.labels[box] for box in names if box < len(self.labels)}
        names |= dict(enumerate(own, len(boxes) - len(own)))
        return {name: tuple(boxes[box].tolist()) for box, name in names.items()}

    @property
    def crossings(self) -> int:
        """The number of points at which two routes cross."""
        return self._drawing[3]

    @property
    def bends(self) -> int:
        """The number of bends in all routes."""
        return len(self._drawing[2]) // 2 - 2 * (len(self._drawing[1]) - 1)

    def __repr__(self) -> str:
        flaws = f"{counted(self.crossings, 'crossing')} and {counted(self.bends, 'bend')}"
        return f"<Layout of {self._graph._counts()}, with {flaws}>"

    @property
    def _drawing(self) -> _native._Drawing:
        drawing: _native._Drawing = self._parts[0]
        return drawing

    def _routes(self) -> list[int | None]:
        """The index of each edge's route among those that were drawn."""
        hidden, edges = self._parts[1][0], _edges_in(_file_diagram(self._graph), self._graph)
        routes, is_hidden = edges - np.searchsorted(hidden, edges), np.isin(edges, hidden)
        pairs = zip(routes.tolist(), is_hidden.tolist(), strict=True)
        return [None if has_none else route for route, has_none in pairs]

    def _present(self, output: _native._Output) -> bytes:
        graph, file = self._graph._numbered, _file_diagram(self._graph)
        return _native.present_layout(graph, file, self._parts[2], self._drawing, output)
