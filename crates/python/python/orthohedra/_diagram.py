"""Turning the keywords of `layout` into the numbers of vertices, groups and edges."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Set
from typing import Any

from ._attributes import edge_attribute, vertex_attribute
from ._graph import Graph, Label, as_text, counted
from ._options import whole


def _is_missing(value: object) -> bool:
    """pandas leaves NaN where a cell is empty."""
    return value is None or (isinstance(value, float) and value != value)


def _attribute(
    find: Callable[[Any, str], list[Any] | None], graph: Any, name: str, owner: str
) -> dict[int, Any]:
    values = find(graph, name)
    if values is None:
        raise TypeError(
            f"{name!r} names an attribute, and this kind of graph has none; give a mapping"
        )
    found = {number: value for number, value in enumerate(values) if not _is_missing(value)}
    if values and not found:
        raise ValueError(f"no {owner} has the attribute {name!r}")
    return found


def by_vertex(graph: Any, known: Graph, keyword: str, given: Any) -> dict[int, Any]:
    """The values of an attribute or of a mapping, by the numbers of the vertices that have one."""
    if isinstance(given, str):
        return _attribute(vertex_attribute, graph, given, "vertex")
    if not isinstance(given, Mapping | None):
        raise TypeError(f"{keyword} is the name of an attribute, or a mapping from vertices")
    pairs = (given or {}).items()
    return {
        known._number(f"the key of {keyword}", key): value
        for key, value in pairs
        if not _is_missing(value)
    }


def box_size(size: Any) -> list[int]:
    if not hasattr(size, "__len__") or len(size) != 2:
        raise TypeError(f"a box is a width and a height, not {size!r}")
    return [whole("a side of a box", side, least=1, bits=31) for side in size]


def edge_texts(graph: Any, known: Graph, given: Any) -> dict[int, str]:
    """The label of each edge that has one."""
    if given is None:
        return {}
    if isinstance(given, str):
        values = _attribute(edge_attribute, graph, given, "edge")
    elif isinstance(given, Mapping):
        values = _by_ends(known, given)
    elif isinstance(given, Iterable) and not isinstance(given, Set | bytes):
        values = dict(enumerate(given))
        if len(values) != (count := known._numbered.edge_count):
            raise ValueError(
                f"the graph has {counted(count, 'edge')}, and there are {len(values)} edge labels"
            )
    else:
        raise TypeError("edge_labels is the name of an attribute, a mapping, or one for each edge")
    return {edge: as_text(value) for edge, value in values.items() if not _is_missing(value)}


def _by_ends(known: Graph, given: Mapping[Any, Any]) -> dict[int, Any]:
    values, unused = {}, dict(given)
    for edge, ends in enumerate(known.edges):
        for key in (ends,) if known.is_directed else (ends[::-1], ends):
            if key in given:
                values[edge] = given[key]
                unused.pop(key, None)
    if unused:
        raise ValueError(
            f"the key of edge_labels {next(iter(unused))!r} is not the two ends of an edge"
        )
    return values


def nesting(graph: Any, known: Graph, given: Any) -> tuple[list[Label], dict[int, int]]:
    """The groups that are not vertices, numbered from n, and the container of each member."""
    if isinstance(given, Mapping):
        pairs = [(member, group) for member, group in given.items() if not _is_missing(group)]
    else:
        found = by_vertex(graph, known, "groups", given)
        pairs = [(known.labels[vertex], group) for vertex, group in found.items()]
    if not pairs:
        return [], {}
    numbers, containers = dict(known._numbers), set[Label]()
    parents: dict[int, int] = {}
    for member, groups in pairs:
        # A list cannot be the name of a group, so it can stand for several, outermost first.
        path = groups if isinstance(groups, list) else [groups]
        if not all(isinstance(group, Hashable) for group in path):
            raise TypeError(f"the group of {member!r} is {groups!r}, which is not hashable")
        containers.update(path)
        for outer, inner in zip(path, [*path[1:], member], strict=False):
            parent, child = (numbers.setdefault(name, len(numbers)) for name in (outer, inner))
            if parents.setdefault(child, parent) != parent:
                raise ValueError(f"{inner!r} lies in two groups, of which one is {outer!r}")
    names = list(numbers)[known._numbered.vertex_count :]
    for name in names:
        if name not in containers:
            raise ValueError(f"the key of groups {name!r} is neither a vertex nor a group")
    return names, parents
