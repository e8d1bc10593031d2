"""Edge labels, groups, sizes and a direction, from keywords and from files."""

import io
import json
import pickle
from xml.etree import ElementTree

import igraph
import networkx as nx
import pytest

import orthohedra
from orthohedra import _origin

DOT = """digraph { rankdir=LR
    subgraph cluster_inner { label="Inside"; a; b }
    a -> b [label=go]; b -> c [style=invis]; c -> a; b -> a [label=back] }"""


def door():
    graph = nx.MultiDiGraph()
    graph.add_node("shut", room=["house", "closed"], size=(70, 50), text="Shut\ntight")
    graph.add_node("locked", room="closed")
    graph.add_edge("shut", "open", event="push")
    graph.add_edge("shut", "open", event="<pull>")
    graph.add_edge("shut", "locked")
    graph.add_edge("open", "open", event=7)
    return graph


def holds(outer, inner):
    return all(
        outer[i] < inner[i] and inner[i] + inner[i + 2] < outer[i] + outer[i + 2] for i in (0, 1)
    )


def texts(drawing):
    return set(ElementTree.fromstring(drawing._repr_svg_()).itertext())


@pytest.mark.parametrize("convert", [lambda graph: graph, igraph.Graph.from_networkx])
def test_attributes_by_name(convert):
    graph = convert(door())
    drawing = orthohedra.layout(
        graph, edge_labels="event", groups="room", box="size", captions="text"
    )
    orthohedra.verify(graph, drawing)
    shut, locked, opened = drawing.boxes.tolist()
    assert holds(drawing.groups["house"], drawing.groups["closed"])
    assert [holds(drawing.groups["closed"], box) for box in (shut, locked, opened)] == [1, 1, 0]
    assert shut[2] >= 70
    assert shut[3] >= 50
    assert sorted(drawing.label_boxes) == [0, 1, 3]
    assert {"push", "<pull>", "7", "house", "closed", "tight"} <= texts(drawing)
    assert pickle.loads(pickle.dumps(drawing)) == drawing


@pytest.mark.parametrize(
    ("direction", "axis", "sign"), [("down", 1, 1), ("up", 1, -1), ("right", 0, 1), ("left", 0, -1)]
)
def test_a_path_runs_in_the_direction(direction, axis, sign):
    positions = orthohedra.layout(nx.path_graph(4, nx.DiGraph), direction=direction).positions
    assert sorted(positions, key=lambda vertex: sign * positions[vertex][axis]) == [0, 1, 2, 3]


def test_mappings_and_a_vertex_as_a_container():
    edges = [(0, 1), (1, 2), (2, 3)]
    drawing = orthohedra.layout(edges, edge_labels={(2, 1): "x"}, groups={0: 3, 3: ("a", 1)})
    orthohedra.verify(edges, drawing)
    assert list(drawing.label_boxes) == [1]
    assert drawing.groups[3] == tuple(drawing.boxes[3])
    assert holds(drawing.groups[3], drawing.boxes[0])
    assert holds(drawing.groups["a", 1], drawing.groups[3])


def test_a_misplaced_label_is_rejected():
    drawing = orthohedra.layout([(0, 1)], edge_labels=["x"])
    drawing._parts[0][4][0][:2] = drawing.boxes[0, :2].tolist()
    with pytest.raises(orthohedra.VerificationError, match="label"):
        orthohedra.verify([(0, 1)], drawing)


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"edge_labels": "evnt"}, ValueError, "no edge has the attribute 'evnt'"),
        ({"edge_labels": ["one"]}, ValueError, "4 edges"),
        ({"edge_labels": {("open", "shut"): "x"}}, ValueError, "not the two ends"),
        ({"groups": {"ajar": "x"}}, ValueError, "neither a vertex nor a group"),
        ({"groups": {"shut": "x", "x": "y", "y": "x"}}, ValueError, "circle"),
        ({"groups": {"shut": ["x", "z"], "open": ["y", "z"]}}, ValueError, "two groups"),
        ({"groups": {"shut": list(range(70))}}, ValueError, "64"),
        ({"groups": ["shut"]}, TypeError, "mapping"),
        ({"direction": "north"}, ValueError, "'down'"),
    ],
)
def test_bad_keywords_are_refused_with_the_cause(options, error, cause):
    with pytest.raises(error, match=cause):
        orthohedra.layout(door(), **options)


def test_a_file_keeps_its_diagram_after_it_is_gone(tmp_path):
    (path := tmp_path / "a.dot").write_text(DOT)
    graph = pickle.loads(pickle.dumps(orthohedra.read(path)))
    path.unlink()
    drawing = orthohedra.layout(graph)
    orthohedra.verify(graph, drawing)
    assert {"Inside", "go", "back"} <= texts(drawing)
    assert list(drawing.groups) == ["cluster_inner"]
    assert [graph.edges[edge] for edge in drawing.label_boxes] == [("a", "b"), ("b", "a")]
    for (tail, head), route in zip(graph.edges, drawing.routes, strict=True):
        x, y, width, height = drawing.boxes[graph.labels.index(tail)]
        assert (len(route) == 0) == ((tail, head) == ("b", "c"))
        assert all(x <= u <= x + width and y <= v <= y + height for u, v in route[:1])


def test_keywords_change_the_diagram_of_a_file(tmp_path):
    graph = orthohedra.read(io.StringIO(DOT))
    drawing = orthohedra.layout(graph, edge_labels={("b", "a"): "undo"}, groups={"c": "Own"})
    assert {"Inside", "Own", "go", "undo"} <= texts(drawing)
    assert list(drawing.groups) == ["cluster_inner", "Own"]
    drawing.save(tmp_path / "a.dot")
    drawing.save(tmp_path / "a.elk")
    assert "undo" in (tmp_path / "a.dot").read_text()
    assert len(json.loads((tmp_path / "a.elk").read_text())["children"]) == 2


def test_each_graph_of_a_file_has_its_own_diagram():
    file = "".join(f"graph {{ a -- b [label=e{number}] }}\n" for number in range(3))
    graphs = list(orthohedra.read_all(io.StringIO(file)))
    for number in 0, 2, 2, 1:
        assert f"e{number}" in texts(orthohedra.layout(graphs[number]))


def test_what_is_left_out_gets_a_warning(tmp_path, monkeypatch):
    with pytest.warns(UserWarning, match="leaves out shape") as caught:
        orthohedra.layout(orthohedra.read(io.StringIO("graph { a [shape=star] }")))
    assert caught[0].filename == __file__
    monkeypatch.setattr(_origin, "MOST_BYTES", 10)
    (path := tmp_path / "a.dot").write_text(DOT)
    with pytest.warns(UserWarning, match="were not kept"):
        assert not orthohedra.layout(orthohedra.read(path)).groups
