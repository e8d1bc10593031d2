"""SPQR trees."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Literal

import numpy as np

from . import _native, _save
from ._arrays import split
from ._convert import GraphLike, undirected
from ._graph import Edge, Label, Result


def spqr(graph: GraphLike) -> SpqrForest:
    """Split each block into cycles (S), bonds (P) and 3-connected parts (R), in linear time.

    A biconnected graph without loops gives one tree. A bridge is a P node of one edge, and a loop
    an S node.

    >>> tree = orthohedra.spqr([("a", "b"), ("a", "c"), ("b", "c"), ("b", "d"), ("c", "d")])
    >>> sorted(node.kind for node in tree.nodes)
    ['P', 'S', 'S']
    >>> tree.is_biconnected, tree.is_triconnected
    (True, False)
    """
    known = undirected(graph)
    return SpqrForest(known, *_native.spqr(known._numbered))


@dataclass(frozen=True, slots=True)
class SpqrNode:
    """One triconnected component. Other nodes are given by their indices in ``forest.nodes``."""

    kind: Literal["S", "P", "R"]
    vertices: tuple[Label, ...]
    """The vertices of the skeleton. Those of an S node are in the order of its cycle."""
    real_edges: tuple[Edge, ...]
    """Edges of the graph. Each is in one node."""
    virtual_edges: dict[int, Edge]
    """For each neighbouring node, the separation pair that it shares with this one."""
    parent: int | None
    """The one neighbouring node with a higher index, or None at a root."""


class SpqrForest(Result):
    """The SPQR trees of all blocks of a graph. A notebook shows them as a picture.

    `save` also writes ``.svg``, ``.png``, ``.html`` and ``.dot``.
    """

    _formats = (*_save.PICTURES, "json", "dot")

    @property
    def is_biconnected(self) -> bool:
        """Whether one block holds all vertices, and there are two or more."""
        return bool(self._parts[1])

    @property
    def is_triconnected(self) -> bool:
        """Whether there are four or more vertices, and no two of them disconnect the graph."""
        return bool(self._parts[2])

    @cached_property
    def nodes(self) -> tuple[SpqrNode, ...]:
        """The nodes, tree by tree, and each before its parent."""
        letters, bounds, numbers, links = self._parts[0]
        # A real edge has a link from 0, and so a twin below 0, which lies before every node.
        twins = np.searchsorted(bounds, ~links, side="right") - 1
        neighbours = [None if twin < 0 else twin for twin in twins.tolist()]
        named = list(zip(self._graph._name_edges(numbers), neighbours, strict=True))
        nodes, kinds = [], letters.tobytes().decode()
        for place, (kind, edges) in enumerate(zip(kinds, split(bounds, named), strict=True)):
            vertices = tuple(dict.fromkeys(chain.from_iterable(ends for ends, _ in edges)))
            real = tuple(ends for ends, across in edges if across is None)
            virtual = {across: ends for ends, across in edges if across is not None}
            parent = next((across for across in virtual if across > place), None)
            nodes.append(SpqrNode(kind, vertices, real, virtual, parent))
        return tuple(nodes)

    @cached_property
    def edges(self) -> tuple[tuple[int, int], ...]:
        """The edges of the trees: the indices in `nodes` of each child and its parent."""
        parents = enumerate(node.parent for node in self.nodes)
        return tuple((child, parent) for child, parent in parents if parent is not None)

    def __repr__(self) -> str:
        s, p, r = map(self._parts[0][0].tobytes().count, b"SPR")
        return f"<SpqrForest with {s} S, {p} P and {r} R nodes>"

    def _present(self, output: _native._Output) -> bytes:
        return _native.present_spqr(self._graph._numbered, self._parts[0], output)
