"""The NetworkX backend. Only NetworkX imports this module, through the package's entry point."""

import gc
from typing import Any

import networkx as nx
import numpy as np

from . import _native
from ._arrays import pair_keys
from ._convert import from_networkx
from ._graph import Graph


class _NoCache(dict[Any, Any]):
    """Takes the place of NetworkX's cache of converted graphs, and keeps nothing.

    NetworkX would cache a graph as its own conversion. That would tie the graph into a cycle of
    references, and any later or concurrent call would get a warning about stale copies.
    """

    def __setitem__(self, key: Any, value: Any) -> None:
        pass

    def __reduce__(self) -> tuple[Any, ...]:
        # A pickled graph must load where this package is not installed.
        return dict, ()


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool:
    """NetworkX asks this before it converts a graph, so the cache can be turned off in time."""
    cache = getattr(args[0] if args else kwargs.get("G"), "__networkx_cache__", None)
    if cache is not None:
        cache.setdefault("backends", {})["orthohedra"] = _NoCache()
    return True


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """The functions read NetworkX's own graphs, and this backend has no class of its own."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def is_planar(G: Any) -> bool:
    return _native.is_planar(from_networkx(G)._numbered)


def check_planarity(G: Any, counterexample: bool = False) -> tuple[bool, Any]:
    graph = _simple(from_networkx(G), G.is_multigraph())
    answer = (_native.embed if counterexample else _native.find_embedding)(graph._numbered)
    if isinstance(answer, tuple):
        return True, _planar_embedding(graph, answer)
    return False, None if answer is None else _subgraph(graph, answer)


def get_counterexample(G: Any) -> Any:
    graph = from_networkx(G)
    answer = _native.embed(graph._numbered)
    if isinstance(answer, tuple):
        raise nx.NetworkXException("G is planar - no counter example.")
    return _subgraph(graph, answer)


check_planarity_recursive = check_planarity
get_counterexample_recursive = get_counterexample


def _simple(graph: Graph, is_multigraph: bool) -> Graph:
    """A `PlanarEmbedding` has no loops, and one edge for each pair of neighbours."""
    edges = np.flatnonzero(graph._ends[:, 0] != graph._ends[:, 1])
    if is_multigraph or graph.is_directed:
        edges = edges[np.unique(pair_keys(graph._ends[edges]), return_index=True)[1]]
    return graph if len(edges) == len(graph._ends) else graph._with_edges(edges, is_directed=False)


def _subgraph(graph: Graph, witness: "_native._Witness") -> Any:
    subgraph = nx.Graph()
    subgraph.add_edges_from(graph._name_edges(witness["ends"]))
    return subgraph


def _planar_embedding(graph: Graph, darts: "_native._Lists") -> Any:
    embedding = nx.PlanarEmbedding()
    dictionaries = [embedding._node, embedding._succ, embedding._pred]
    # The collector would search the new dictionaries again and again, and none is garbage.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        _native.fill_embedding(graph._numbered, darts, graph.labels, dictionaries)
    finally:
        if was_enabled:
            gc.enable()
    # NetworkX 3.2 starts a clockwise order at a node attribute, and later versions at the last key.
    if not hasattr(embedding, "add_half_edge"):
        for node, neighbors in embedding._succ.items():
            if neighbors:
                embedding._node[node]["first_nbr"] = next(reversed(neighbors))
    return embedding
