"""The evidence for a negative answer."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Literal

import numpy as np

from . import _native, _save
from ._graph import Edge, Graph, Label, Result, as_text


class Witness(Result):
    """The vertices and edges that rule an answer out. `str` makes a sentence of them.

    >>> witness = orthohedra.classify([("a", "b")]).witness
    >>> witness.reason, witness.vertices, witness.edges
    ('not-cubic', ('a',), (('a', 'b'),))
    >>> print(witness)
    vertex 'a' has degree 1, not 3
    """

    @property
    def reason(self) -> str:
        """A fixed name for the kind of evidence, such as ``"not-bipartite"``."""
        reason: str = self._parts[0]
        return reason

    @cached_property
    def vertices(self) -> tuple[Label, ...]:
        """The vertices that the reason is about."""
        return self._graph._name(self._parts[1])

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The edges that the reason is about."""
        return self._graph._name_edges(self._parts[2])

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self}>"

    def __str__(self) -> str:
        def name(vertex: int) -> str:
            return as_text(repr(self._graph._name(np.array([vertex], np.uint32))[0]))

        sentence = _native.sentence(self._found(), name)
        return sentence.replace("two edges join vertices", "two edges join", 1)

    def _found(self) -> _native._Witness:
        return {"reason": self._parts[0], "vertices": self._parts[1], "ends": self._parts[2]}

    def _present(self, output: _native._Output) -> bytes:
        return _native.present_witness(self._graph._numbered, self._found(), self._parts[3], output)


class NotConvex(Witness):
    """The claim that a graph has no orthogonally convex polyhedron. It names no vertices or edges.

    Its evidence is the solver's proof. `verify` repeats the search, and replays that proof.
    """

    def __str__(self) -> str:
        sentence: str = self._parts[3]
        return sentence

    def _present(self, output: _native._Output) -> bytes:
        convex, effort = self._parts[4:]
        return _native.present_not_convex(self._graph._numbered, convex, effort, output)


class Kuratowski(Witness):
    """A subdivision of K5 or K3,3, which no planar graph has. A notebook shows it as a picture.

    `vertices` are the five or six branch vertices. In K3,3 the first three form one side.
    `save` also writes ``.svg``, ``.png`` and ``.html``.

    >>> try:
    ...     orthohedra.embed([(u, v) for u in "abc" for v in "xyz"])
    ... except orthohedra.NotPlanarError as error:
    ...     witness = error.witness
    >>> witness.kind, len(witness.edges), len(witness.paths)
    ('K33', 9, 9)
    """

    _formats = (*_save.PICTURES, "json")
    _most_shown = math.inf

    @property
    def kind(self) -> Literal["K5", "K33"]:
        """The graph that is subdivided."""
        return "K5" if len(self.vertices) == 5 else "K33"

    @cached_property
    def paths(self) -> tuple[tuple[Label, ...], ...]:
        """The vertices along each of the ten or nine paths, with its ends."""
        branches, paths = set(self.vertices), list[list[Label]]()
        for tail, head in self.edges:
            if tail in branches:
                paths.append([tail])
            paths[-1].append(head)
        return tuple(map(tuple, paths))


def witness_of(
    graph: Graph, found: _native._Witness, terminals: tuple[int, int] | None = None
) -> Witness:
    """`terminals` are the source and the sink, if it is an st-numbering that is ruled out."""
    kind = Kuratowski if found["reason"] == "not-planar" else Witness
    return kind(graph, found["reason"], found["vertices"], found["ends"], terminals)
