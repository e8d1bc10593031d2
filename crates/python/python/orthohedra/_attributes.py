"""The attributes that other libraries keep on vertices and edges. A missing one is None."""

from collections.abc import Mapping
from typing import Any

from ._convert import is_instance


def edge_attribute(graph: Any, name: str) -> list[Any] | None:
    """The value on each edge, in order, or None if this kind of graph has no attributes."""
    if is_instance(graph, "networkx", "Graph"):
        return [value for _, _, value in graph.edges(data=name)]
    if is_instance(graph, "igraph", "Graph"):
        return _in_sequence(graph.es, name)
    if is_instance(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        return [_in_payload(payload, name) for payload in graph.edges()]
    return None


def vertex_attribute(graph: Any, name: str) -> list[Any] | None:
    """The value on each vertex, in order, or None if this kind of graph has no attributes."""
    if is_instance(graph, "networkx", "Graph"):
        return [attributes.get(name) for _, attributes in graph.nodes(data=True)]
    if is_instance(graph, "igraph", "Graph"):
        return _in_sequence(graph.vs, name)
    if is_instance(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        return [_in_payload(graph[index], name) for index in sorted(graph.node_indices())]
    return None


def _in_sequence(sequence: Any, name: str) -> list[Any]:
    return list(sequence[name]) if name in sequence.attributes() else [None] * len(sequence)


def _in_payload(payload: Any, name: str) -> Any:
    if isinstance(payload, Mapping):
        return payload.get(name)
    return getattr(payload, name, payload if name == "weight" else None)
