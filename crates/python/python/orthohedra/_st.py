"""st-numberings."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from functools import cached_property

from . import _native
from ._convert import GraphLike, undirected
from ._errors import NotBiconnectedError
from ._graph import Label, Result, abridged
from ._witness import witness_of


def st_numbering(graph: GraphLike, source: Hashable = None, sink: Hashable = None) -> StNumbering:
    """Order the vertices so that all but two have an earlier and a later neighbour, in linear time.

    The order runs from `source` to `sink`, which need not be neighbours. Without them it takes the
    ends of the first edge that is not a loop. Raises `NotBiconnectedError` unless the graph is
    biconnected once an edge joins the two.

    >>> numbering = orthohedra.st_numbering([("b", "c"), ("a", "b"), ("c", "d")], "a", "d")
    >>> numbering.order, numbering["c"]
    (('a', 'b', 'c', 'd'), 2)
    """
    known = undirected(graph)
    if source is None and sink is None:
        if (terminals := _native.default_terminals(known._numbered)) is None:
            raise ValueError("an st-numbering needs two vertices")
    else:
        terminals = known._number("the source", source), known._number("the sink", sink)
    if terminals[0] == terminals[1]:
        raise ValueError(f"the source and the sink are the same vertex, {source!r}")
    answer = _native.st_numbering(known._numbered, terminals)
    if isinstance(answer, dict):
        witness = witness_of(known, answer, terminals)
        source, sink = (known.labels[vertex] for vertex in terminals)
        raise NotBiconnectedError(
            f"no st-numbering from {source!r} to {sink!r}: {witness}", witness
        )
    return StNumbering(known, answer)


class StNumbering(Result, Mapping[Label, int]):
    """A mapping from each vertex to its number, from 0 at the source to n - 1 at the sink."""

    @cached_property
    def order(self) -> tuple[Label, ...]:
        """The vertices from source to sink."""
        return self._graph._name(self._parts[0])

    def __getitem__(self, vertex: Label) -> int:
        return self._numbers[vertex]

    def __iter__(self) -> Iterator[Label]:
        return iter(self.order)

    def __len__(self) -> int:
        return len(self._parts[0])

    def __eq__(self, other: object) -> bool:
        return Mapping.__eq__(self, other)

    def __repr__(self) -> str:
        return f"<StNumbering: {abridged(self.order)}>"

    @cached_property
    def _numbers(self) -> dict[Label, int]:
        return {label: number for number, label in enumerate(self.order)}

    def _present(self, output: _native._Output) -> bytes:
        return _native.present_st_numbering(self._graph._numbered, self._parts[0], output)
