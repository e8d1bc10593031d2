"""Which orthogonal polyhedra a graph has, and building one."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property
from typing import Literal, SupportsIndex

import numpy as np

from . import _native
from ._convert import GraphLike, undirected
from ._errors import NotRealizableError, UndecidedError
from ._graph import Graph, Label, Result, counted
from ._options import choice, whole_or_none
from ._polyhedron import Kind, Polyhedron
from ._witness import NotConvex, Witness, witness_of

# The kinds that a reason rules out. Any other reason rules out all.
_RULED_OUT = {"even-separating-triangle": "corner", "not-3-connected": "xyz or corner"}


def realize(
    graph: GraphLike,
    *,
    kind: Kind | None = None,
    hidden: Hashable = None,
    compact: bool = False,
    convex: Literal["lines", "planes"] | None = None,
    refine: Literal["small", "open"] | None = None,
    effort: SupportsIndex | None = None,
    seed: SupportsIndex | None = None,
) -> Polyhedron:
    """Build an orthogonal polyhedron whose vertices and edges are the graph's, in linear time.

    Raises `NotRealizableError`, with a witness, if there is none.

    Parameters
    ----------
    kind
        ``"corner"``, ``"xyz"`` or ``"simple"``. The default is the strictest that the graph allows.
    hidden
        Build a corner polyhedron that hides this vertex.
    compact
        Let faces that cannot intersect share a plane. An xyz polyhedron then becomes a simple one.
    convex
        Search for an orthogonally convex polyhedron, which every axis-parallel line meets in at
        most one piece (``"lines"``), or every such line and plane (``"planes"``). The search takes
        up to 5,000 vertices, and may take long. It raises `UndecidedError` after `effort`
        conflicts, which are a million by default.
    refine
        Search for a ``"small"`` shape, or for an ``"open"`` one with nearly all of its surface
        visible. The search takes time in proportion to `effort`, the number of moves. The same
        `effort` and `seed` give the same shape.

    Examples
    --------
    >>> cube = [(u, u ^ bit) for u in range(8) for bit in (1, 2, 4) if u < u ^ bit]
    >>> shape = orthohedra.realize(cube, hidden=5)
    >>> shape.kind, shape.positions[5], shape.positions[2]
    ('corner', (0, 0, 0), (1, 1, 1))
    >>> orthohedra.realize(cube[1:])
    Traceback (most recent call last):
    orthohedra.NotRealizableError: no orthogonal polyhedron: vertex 0 has degree 2, not 3
    """
    choice("kind", kind, (None, "corner", "xyz", "simple"))
    choice("convex", convex, (None, "lines", "planes"))
    choice("refine", refine, (None, "small", "open"))
    if hidden is not None and kind not in (None, "corner"):
        raise ValueError(f"only a corner polyhedron has a hidden vertex, and kind is {kind!r}")
    if compact and kind == "xyz":
        raise ValueError("compact gives a simple polyhedron, and not an xyz one")
    if refine is None and (seed is not None or (effort is not None and convex is None)):
        raise ValueError("effort and seed apply only with refine, or effort with convex")
    limit, is_open = whole_or_none("effort", effort), None if refine is None else refine == "open"
    search = convex, is_open, limit, whole_or_none("seed", seed) or 0
    known = undirected(graph)
    vertex = None if hidden is None else known._number("the hidden vertex", hidden)
    answer = _native.realize(known._numbered, kind, vertex, bool(compact), search)
    if isinstance(answer, dict):
        raise _refusal(known, answer)
    if isinstance(answer, list):
        reason, text = answer
        if reason == "undecided":
            raise UndecidedError(text)
        none, sentence = np.empty(0, np.uint32), text.partition(": ")[2]
        raise NotRealizableError(
            text, NotConvex(known, reason, none, none, sentence, convex, limit)
        )
    return Polyhedron(known, answer, convex)


def convex_formula(graph: GraphLike, convex: Literal["lines", "planes"] = "lines") -> str:
    """Write the formula behind ``realize(graph, convex=...)`` as a DIMACS CNF text, for any solver.

    If the formula is unsatisfiable, the graph has no orthogonally convex polyhedron. The graph may
    have up to 500 vertices, or 200 if it has a 2-edge cut. Raises `NotRealizableError` if it has no
    polyhedron at all.

    >>> cube = [(u, u ^ bit) for u in range(8) for bit in (1, 2, 4) if u < u ^ bit]
    >>> orthohedra.convex_formula(cube).splitlines()[1].startswith("p cnf ")
    True
    """
    choice("convex", convex, ("lines", "planes"))
    known = undirected(graph)
    answer = _native.convex_formula(known._numbered, convex)
    if isinstance(answer, dict):
        raise _refusal(known, answer)
    return answer


def _refusal(known: Graph, found: _native._Witness) -> NotRealizableError:
    witness = witness_of(known, found)
    kinds = _RULED_OUT.get(witness.reason, "orthogonal")
    return NotRealizableError(f"no {kinds} polyhedron: {witness}", witness)


def classify(graph: GraphLike) -> Classification:
    """Find the strictest kind of polyhedron that a graph has, if any, in linear time.

    >>> cube = [(u, u ^ bit) for u in range(8) for bit in (1, 2, 4) if u < u ^ bit]
    >>> orthohedra.classify(cube).kind
    'corner'
    >>> found = orthohedra.classify([(u, v) for u in range(4) for v in range(u)])
    >>> found.kind, found.witness.reason
    (None, 'not-bipartite')
    """
    known = undirected(graph)
    kind, hideable, found = _native.classify(known._numbered)
    return Classification(
        known, kind, hideable, None if found is None else witness_of(known, found)
    )


class Classification(Result):
    """The strictest kind of polyhedron that a graph has, and why it has no stricter one.

    `save` also writes ``.csv``.
    """

    _formats = ("json", "csv")

    @property
    def kind(self) -> Kind | None:
        """``"corner"``, ``"xyz"`` or ``"simple"``, or None if the graph has no polyhedron."""
        kind: Kind | None = self._parts[0]
        return kind

    @cached_property
    def hideable(self) -> tuple[Label, ...]:
        """All vertices that a corner polyhedron can hide."""
        return self._graph._name(self._parts[1])

    @property
    def witness(self) -> Witness | None:
        """What rules out the next stricter kind. It is None for ``"corner"``."""
        witness: Witness | None = self._parts[2]
        return witness

    def __bool__(self) -> bool:
        return self.kind is not None

    def __repr__(self) -> str:
        hideable = counted(len(self._parts[1]), "hideable vertex", "hideable vertices")
        return f"<Classification of kind {self.kind!r}: {self.witness or hideable}>"

    def _present(self, output: _native._Output) -> bytes:
        kind, hideable, witness = self._parts
        found = None if witness is None else witness._found()
        return _native.present_classification(self._graph._numbered, kind, hideable, found, output)
