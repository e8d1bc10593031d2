"""Checking a result against the caller's graph."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import pair_keys
from ._convert import GraphLike, convert, undirected
from ._errors import RefusalError, VerificationError
from ._graph import Graph, Result
from ._pmfg import check_pmfg


def verify(
    graph: GraphLike | ArrayLike,
    result: Result | RefusalError | NDArray[Any],
    *,
    lightest_first: bool = False,
) -> None:
    """Check that a result holds for a graph, or raise `VerificationError` with the flaw.

    The checkers share nothing with the algorithms. `result` is what a function returned, the
    exception that it raised, or that exception's witness. The graph may list its vertices and edges
    in another order than before. For the edges from `pmfg`, give the matrix as `graph`, and the
    same `lightest_first` as before.

    >>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
    >>> embedding = orthohedra.embed(triangle)
    >>> orthohedra.verify(triangle, embedding)
    >>> orthohedra.verify(triangle[1:], embedding)
    Traceback (most recent call last):
    orthohedra.VerificationError: the result is about a graph with other edges
    """
    given: Any = graph
    if isinstance(result, RefusalError):
        result = result.witness
    if isinstance(result, Result):
        _check_same(convert(given) if result._keeps_arcs else undirected(given), result.graph)
    elif not isinstance(result, np.ndarray):
        raise TypeError(
            f"an object of type {type(result).__name__} holds no evidence; "
            "give the graph, and then a result such as that of embed"
        )
    try:
        if isinstance(result, Result):
            result._present(None)
        else:
            check_pmfg(given, result, lightest_first)
    except ValueError as flaw:
        raise VerificationError(str(flaw)) from None


def _check_same(given: Graph, known: Graph) -> None:
    if given._numbers.keys() != known._numbers.keys():
        raise VerificationError("the result is about a graph with other vertices")
    numbers = np.array([known._numbers[label] for label in given.labels], np.uint32)
    one, other = (np.sort(pair_keys(ends)) for ends in (numbers[given._ends], known._ends))
    if not np.array_equal(one, other):
        raise VerificationError("the result is about a graph with other edges")
