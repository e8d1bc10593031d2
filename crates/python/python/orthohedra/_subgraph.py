"""Maximal planar subgraphs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from functools import cached_property
from typing import Any, SupportsFloat

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import packed
from ._attributes import edge_attribute
from ._convert import GraphLike, convert
from ._graph import Edge, Graph, Result, counted
from ._options import floats, plain_array


def planar_subgraph(
    graph: GraphLike,
    *,
    weight: str | Iterable[SupportsFloat] | None = None,
    lightest_first: bool = False,
) -> PlanarSubgraph:
    """Take the edges one by one, and keep each that leaves the graph planar.

    No dropped edge can be added to the result, but another order might keep more.

    Parameters
    ----------
    weight
        Take the heaviest edges first, and ties in the graph's order. It is one number for each
        edge, or the name of an attribute that every edge has. ``"weight"`` also stands for the
        entries of a sparse matrix, the weights of a file, and the numbers on rustworkx's edges.
    lightest_first
        Take the lightest edges first instead, for weights that are distances.

    Examples
    --------
    >>> k5 = [(u, v) for u in range(5) for v in range(u)]
    >>> orthohedra.planar_subgraph(k5).dropped
    ((4, 3),)
    >>> orthohedra.planar_subgraph(k5, weight=[u + v for u, v in k5]).dropped
    ((1, 0),)
    >>> orthohedra.planar_subgraph(k5, weight=[u + v for u, v in k5], lightest_first=True).dropped
    ((4, 3),)
    """
    if lightest_first and weight is None:
        raise ValueError("lightest_first applies only with weight")
    known = convert(graph)
    if isinstance(weight, str):
        weight = _attribute(graph, known, weight)
    weights = None if weight is None else (_weights(known, weight).copy(), bool(lightest_first))
    return PlanarSubgraph(known, _native.planar_subgraph(known._numbered, weights), weights)


def _attribute(graph: Any, known: Graph, name: str) -> Iterable[Any]:
    values = edge_attribute(graph, name)
    if values is None:
        if name == "weight" and known.weights is not None:
            return known.weights
        values = [None] * known._numbered.edge_count
    for place, value in enumerate(values):
        if value is None:
            raise ValueError(f"edge {known.edges[place]!r} has no attribute {name!r}")
    return values


def _weights(graph: Graph, values: Any) -> NDArray[np.float64]:
    if isinstance(values, Mapping | Set | bytes) or not isinstance(values, Iterable):
        raise TypeError(
            "weight is the name of an attribute, or a number for each edge in order, "
            f"and not of type {type(values).__name__}"
        )
    # As objects, a huge integer beside a float is not rounded unseen.
    array = values if hasattr(values, "dtype") else np.array(list(values), object)
    weights = floats("the weights", plain_array("the weights", array))
    if weights.shape != (graph._numbered.edge_count,):
        edges = counted(graph._numbered.edge_count, "edge")
        raise ValueError(f"the graph has {edges}, and the weights have shape {weights.shape}")
    if len(missing := np.flatnonzero(np.isnan(weights))):
        raise ValueError(f"the weight of edge {graph.edges[missing[0]]!r} is NaN")
    return packed(weights, np.float64)


class PlanarSubgraph(Result):
    """A planar subgraph with all the vertices. Every function takes it as a graph."""

    _keeps_arcs = True

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The edges that were kept, in the order in which they were taken."""
        return self._graph._name_edges(self._graph._ends[self._parts[0]])

    @cached_property
    def dropped(self) -> tuple[Edge, ...]:
        """The other edges, in the graph's order."""
        return self._graph._name_edges(np.delete(self._graph._ends, self._parts[0], axis=0))

    @property
    def indices(self) -> NDArray[np.int64]:
        """The index of each of `edges` in ``graph.edges``, for selecting rows of a table."""
        indices: NDArray[np.int64] = self._parts[0].astype(np.int64)
        return indices

    def __repr__(self) -> str:
        edges = counted(self._graph._numbered.edge_count, "edge")
        return f"<PlanarSubgraph with {len(self._parts[0])} of {edges}>"

    def _as_graph(self) -> Graph:
        return self._graph._with_edges(self._parts[0], self._graph.is_directed)

    def _present(self, output: _native._Output) -> bytes:
        graph, (kept, weights) = self._graph, self._parts
        if output is not None and graph.is_directed:
            # In a file an arc and its reverse are one edge, and they are kept or dropped together.
            is_first = graph._first_arcs()
            kept = (np.cumsum(is_first, dtype=np.uint32) - 1)[kept[is_first[kept]]]
            graph, weights = graph._undirected(), weights and (weights[0][is_first], weights[1])
        return _native.present_subgraph(graph._numbered, kept, weights, output)
