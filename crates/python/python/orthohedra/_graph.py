"""A graph with labels, and the base of the results that are about one."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Any, ClassVar, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native, _save
from ._arrays import Ids, are_equal, pair_keys, read_only, repeat_counts
from ._origin import Origin

# The caller's own objects, of whatever hashable type.
Label: TypeAlias = Any
Edge: TypeAlias = tuple[Label, Label]


class Graph:
    """A graph as `read` gives it, or as a result's ``graph`` shows the input.

    Every function takes one. It cannot be changed, and callers do not construct it.

    >>> graph = orthohedra.embed([("a", "b"), ("b", "c")]).graph
    >>> graph.labels, graph.edges
    (('a', 'b', 'c'), (('a', 'b'), ('b', 'c')))
    """

    def __init__(
        self,
        numbered: _native.Graph,
        labels: Sequence[Label] | NDArray[Any] | None = None,
        is_directed: bool = False,
        weights: NDArray[Any] | None = None,
        captions: dict[int, str] | None = None,
        origin: tuple[Origin, int] | None = None,
    ) -> None:
        if not isinstance(numbered, _native.Graph):
            raise TypeError("a Graph is not made by hand; give your graph to a function as it is")
        self._numbered = numbered
        self._labels = range(numbered.vertex_count) if labels is None else labels
        self._is_directed = is_directed
        self._weights = weights
        # What a file shows in some of its vertices instead of their labels.
        self._captions = captions or {}
        # The file that may hold a diagram of this graph, and the index of the graph there.
        self._origin = origin

    @cached_property
    def labels(self) -> tuple[Label, ...]:
        """The vertices, in the order of the rows of every array."""
        labels = self._labels
        return tuple(labels.tolist() if isinstance(labels, np.ndarray) else labels)

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The ends of each edge."""
        return self._name_edges(self._ends)

    @property
    def is_directed(self) -> bool:
        """Whether each edge runs from its first end to its second."""
        return self._is_directed

    @property
    def weights(self) -> NDArray[Any] | None:
        """The weight of each edge, from a sparse matrix or ``read(..., weights=True)``."""
        return None if self._weights is None else read_only(self._weights)

    def __repr__(self) -> str:
        return f"<Graph with {self._counts()}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return (
            (self.labels, self._is_directed) == (other.labels, other._is_directed)
            and are_equal(self._ends, other._ends)
            and are_equal(self._weights, other._weights)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        numbered = self._numbered.vertex_count, self._numbered.ends()
        return _unpickle, (
            *numbered,
            self._labels,
            self._is_directed,
            self._weights,
            self._captions,
            self._origin,
        )

    def _counts(self) -> str:
        vertices = counted(self._numbered.vertex_count, "vertex", "vertices")
        return f"{vertices} and {counted(self._numbered.edge_count, 'edge')}"

    @cached_property
    def _ends(self) -> Ids:
        return self._numbered.ends().reshape(-1, 2)

    @cached_property
    def _numbers(self) -> dict[Label, int]:
        return {label: number for number, label in enumerate(self.labels)}

    def _number(self, name: str, label: Hashable) -> int:
        """The number of the vertex that an argument names."""
        labels = self._labels
        try:
            # A dictionary of all integers would cost as much as the algorithm.
            if isinstance(labels, range) and isinstance(label, int | np.integer):
                return labels.index(int(label))
            if isinstance(labels, np.ndarray) and isinstance(label, int | np.integer):
                return int(np.flatnonzero(labels == int(label))[0])
            return self._numbers[label]
        except (LookupError, ValueError):
            raise ValueError(f"{name} {label!r} is not a vertex of the graph") from None

    def _name(self, vertices: Ids) -> tuple[Label, ...]:
        if isinstance(self._labels, range):
            return tuple(vertices.tolist())
        return tuple(map(self.labels.__getitem__, vertices.tolist()))

    def _name_edges(self, ends: Ids) -> tuple[Edge, ...]:
        labels = self._name(ends.ravel())
        return tuple(zip(labels[::2], labels[1::2], strict=True))

    def _texts(self) -> list[str]:
        """The labels as a file shows them."""
        return list(map(as_text, self.labels))

    def _with_edges(self, edges: NDArray[Any], is_directed: bool) -> Graph:
        """All the vertices, and these edges."""
        numbered = _native.Graph(self._numbered.vertex_count, self._ends[edges].ravel())
        weights = None if self._weights is None else self._weights[edges]
        return Graph(numbered, self._labels, is_directed, weights, self._captions)

    def _undirected(self) -> Graph:
        """The graph in which the k-th arc from u to v and the k-th from v to u are one edge."""
        return self._with_edges(self._first_arcs(), False) if self._is_directed else self

    def _first_arcs(self) -> NDArray[np.bool_]:
        """Whether each arc stands for an edge of the undirected graph."""
        tails, heads = self._ends.T
        pairs = np.unique(pair_keys(self._ends), return_inverse=True)[1].astype(np.int64)
        turns = repeat_counts(2 * pairs + (tails < heads))
        return np.equal(repeat_counts(pairs << 32 | turns), 0)


def _unpickle(vertex_count: int, ends: Ids, *rest: Any) -> Graph:
    return Graph(_native.Graph(vertex_count, ends), *rest)


class Result:
    """An answer about a graph. It holds the arrays that Rust gave, and names them on demand."""

    # Whether an arc and its reverse are two edges of `graph`.
    _keeps_arcs: ClassVar[bool] = False
    _formats: ClassVar[tuple[str, ...]] = ("json",)
    # The most vertices and edges of a picture in a notebook, which keeps it in its own file.
    _most_shown: ClassVar[float] = 20_000

    def __init__(self, graph: Graph, *parts: Any) -> None:
        if not isinstance(graph, Graph):
            raise TypeError(f"a {type(self).__name__} is not made by hand; a function returns it")
        self._graph = graph
        self._parts = parts

    @property
    def graph(self) -> Graph:
        """The input, as it was read."""
        return self._graph

    def save(self, path: _save.Path) -> None:
        """Write the same file as the `orthohedra` program, in the format that the extension names.

        Every result can be written as ``.json``. Its class lists any other formats.
        """
        _save.write(path, self._encode(_save.format_of(path, self._formats)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result) or type(other) is not type(self):
            return NotImplemented
        return self._graph == other._graph and are_equal(self._parts, other._parts)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._graph, *self._parts)

    def _repr_svg_(self) -> str | None:
        size = self._graph._numbered.vertex_count + self._graph._numbered.edge_count
        is_shown = "svg" in self._formats and size <= self._most_shown
        return self._encode("svg").decode() if is_shown else None

    def _encode(self, format: str) -> bytes:
        return self._present((self._graph._texts(), format))

    def _present(self, output: _native._Output) -> bytes:
        """The bytes of a file. Without `output`, run the checker, which may raise `ValueError`."""
        raise NotImplementedError

    def _as_graph(self) -> Graph:
        raise TypeError(f"this {type(self).__name__} is not a graph, but its .graph is one")


def counted(count: int, one: str, many: str | None = None) -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


def abridged(items: Sequence[Any], most: int = 12) -> str:
    more = f" and {len(items) - most} more" if len(items) > most else ""
    return ", ".join(map(repr, items[:most])) + more


def as_text(value: object) -> str:
    """UTF-8 has no lone surrogates, so they are spelled out."""
    return str(value).encode(errors="backslashreplace").decode()
