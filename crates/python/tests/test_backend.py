"""The NetworkX backend."""

import gc
import os
import pickle
import subprocess
import sys

import networkx as nx
import pytest
from graphs import K5, networkx_graphs, simple
from hypothesis import given
from networkx.algorithms.tests.test_planarity import check_counterexample, check_embedding

import orthohedra
from orthohedra import _backend


@given(networkx_graphs())
def test_all_four_classes(graph):
    is_planar, evidence = nx.check_planarity(graph, counterexample=True, backend="orthohedra")
    assert is_planar is nx.is_planar(graph) is nx.is_planar(graph, backend="orthohedra")
    if not is_planar:
        assert type(evidence) is nx.Graph
        assert all(simple(graph).has_edge(*edge) for edge in evidence.edges)
        check_counterexample(graph, evidence)
        assert nx.check_planarity(graph, backend="orthohedra") == (False, None)
        return
    assert type(evidence) is nx.PlanarEmbedding
    assert list(evidence) == list(graph)
    check_embedding(simple(graph), evidence)
    assert all(evidence.pred[v][u] is evidence.succ[u][v] for u, v in evidence.edges)
    assert len(nx.combinatorial_embedding_to_pos(evidence)) == len(graph)
    assert gc.isenabled()


def test_the_order_is_that_of_embed():
    wheel = nx.wheel_graph(6)
    _, embedding = nx.check_planarity(wheel, backend="orthohedra")
    assert embedding.get_data() == {v: list(ring) for v, ring in orthohedra.embed(wheel).items()}


def test_a_view_never_goes_stale():
    graph = nx.Graph(K5)
    view = graph.subgraph(graph)
    assert not nx.is_planar(view, backend="orthohedra")
    graph.remove_edge(0, 1)
    assert nx.is_planar(view, backend="orthohedra")


def test_a_call_that_overlaps_another_finds_no_cache(monkeypatch):
    """A second thread can start between NetworkX's conversion and the backend's function."""
    graph, is_planar = nx.Graph(K5), _backend.is_planar

    def overlapped(G):
        monkeypatch.undo()
        return nx.is_planar(G, backend="orthohedra") or is_planar(G)

    monkeypatch.setattr(_backend, "is_planar", overlapped)
    # The settings of pytest turn NetworkX's warning into an error.
    assert not nx.is_planar(graph, backend="orthohedra")


def test_the_graph_keeps_no_reference_to_itself_or_to_this_package():
    graph = nx.Graph(K5)
    assert not nx.is_planar(G=graph, backend="orthohedra")
    assert b"orthohedra._" not in pickle.dumps(graph)
    cache = getattr(graph, "__networkx_cache__", {})
    assert not cache.get("backends", {}).get("orthohedra")


def test_priorities_reach_into_other_functions(monkeypatch):
    monkeypatch.delattr(nx.algorithms.planarity, "LRPlanarity")
    with nx.config.backend_priority(algos=["orthohedra"], generators=["orthohedra"]):
        assert nx.is_planar(nx.wheel_graph(5))
        assert len(nx.planar_layout(nx.wheel_graph(5))) == 5


def test_get_counterexample():
    find = nx.algorithms.planarity.get_counterexample
    check_counterexample(nx.petersen_graph(), find(nx.petersen_graph(), backend="orthohedra"))
    with pytest.raises(nx.NetworkXException, match="is planar"):
        find(nx.path_graph(3), backend="orthohedra")


def test_the_planarity_tests_of_networkx(tmp_path):
    # Other functions fall back to NetworkX. Its own planarity test is taken away.
    script = """
import sys, pytest, networkx.algorithms.planarity
del networkx.algorithms.planarity.LRPlanarity
sys.exit(pytest.main(["-q", "--pyargs", "networkx.algorithms.tests.test_planarity"]))
"""
    variables = {
        "NETWORKX_TEST_BACKEND": "orthohedra",
        "NETWORKX_FALLBACK_TO_NX": "1",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
        "PYTEST_ADDOPTS": "-p no:cacheprovider",
    }
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=os.environ | variables,
        capture_output=True,
        text=True,
    )
    summary = done.stdout.splitlines()[-1]
    assert done.returncode == 0, done.stdout
    assert "passed" in summary
    assert "xfailed" not in summary
    assert "skipped" not in summary
