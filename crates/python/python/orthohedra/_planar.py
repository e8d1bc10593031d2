"""Planarity and embeddings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from . import _native, _save
from ._arrays import split
from ._convert import GraphLike, convert, undirected
from ._errors import NotPlanarError
from ._graph import Label, Result
from ._witness import witness_of


def is_planar(graph: GraphLike) -> bool:
    """Tell whether a graph can be drawn in the plane without crossings, in linear time.

    It computes no evidence, and so is faster than `embed`, which gives evidence for both answers.

    >>> orthohedra.is_planar([("a", "b"), ("b", "c"), ("c", "a")])
    True
    >>> orthohedra.is_planar([(u, v) for u in range(5) for v in range(u)])
    False
    """
    return _native.is_planar(convert(graph, needs_labels=False)._numbered)


def embed(graph: GraphLike) -> Embedding:
    """Find a planar embedding, in linear time.

    Raises `NotPlanarError` if there is none. Its ``witness`` is a `Kuratowski` subdivision.

    >>> embedding = orthohedra.embed([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    >>> sorted(embedding["c"])
    ['a', 'b', 'd']
    >>> sorted(map(len, embedding.faces))
    [3, 5]
    """
    known = undirected(graph)
    answer = _native.embed(known._numbered)
    if isinstance(answer, dict):
        witness = witness_of(known, answer)
        raise NotPlanarError(str(witness), witness)
    return Embedding(known, answer)


class Embedding(Result, Mapping[Label, tuple[Label, ...]]):
    """A mapping from each vertex to its neighbours in clockwise order.

    A neighbour occurs once for each parallel edge, and a loop shows its vertex twice. `save` also
    writes a drawing without crossings, as ``.svg``, ``.png`` or ``.html``.
    """

    _formats = (*_save.PICTURES, "json")
    # The drawing may take a layout, which is too slow to compute unasked.
    _most_shown = 0

    def __getitem__(self, vertex: Label) -> tuple[Label, ...]:
        darts = self._darts(vertex)
        return self._graph._name(self._graph._ends.ravel()[darts ^ 1])

    def __iter__(self) -> Iterator[Label]:
        return iter(self._graph.labels)

    def __len__(self) -> int:
        return self._graph._numbered.vertex_count

    def __eq__(self, other: object) -> bool:
        return Mapping.__eq__(self, other)

    def edges_around(self, vertex: Label) -> tuple[int, ...]:
        """The indices in ``graph.edges`` of the edges at a vertex, to tell parallel edges apart."""
        return tuple((self._darts(vertex) >> 1).tolist())

    @cached_property
    def faces(self) -> tuple[tuple[Label, ...], ...]:
        """The vertices of a walk around each face. The face lies on the left of its walk.

        Each component with an edge has an outer face of its own.
        """
        bounds, darts = _native.faces(self._graph._numbered, self._parts[0])
        tails, heads = (self._graph._ends.ravel()[leaving] for leaving in (darts, darts ^ 1))
        jumps = np.flatnonzero(heads[:-1] != tails[1:]) + 1
        return tuple(map(tuple, split(np.union1d(bounds, jumps), self._graph._name(tails))))

    def __repr__(self) -> str:
        return f"<Embedding of {self._graph._counts()}>"

    def _darts(self, vertex: Label) -> _native._Ids:
        """Dart 2e leaves the first end of edge e, and dart 2e + 1 the second."""
        parts: _native._Lists = self._parts[0]
        (bounds, darts), number = parts, self._graph._numbers[vertex]
        return darts[bounds[number] : bounds[number + 1]]

    def _present(self, output: _native._Output) -> bytes:
        return _native.present_embedding(self._graph._numbered, self._parts[0], output)
