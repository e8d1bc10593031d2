"""Results pickle, and their checkers reject broken ones."""

import copy
import pickle

import networkx as nx
import numpy as np
import pytest
from graphs import CUBE, K5, K33, TWO_CUBES

import orthohedra

NAMED_CUBE = [(f"v{u}", f"v{v}") for u, v in CUBE]
PATH = [(0, 1), (1, 2), (2, 3)]


def refusal(function, *arguments):
    with pytest.raises(orthohedra.RefusalError) as raised:
        function(*arguments)
    return raised.value


RESULTS = [
    (NAMED_CUBE, orthohedra.embed),
    (NAMED_CUBE, orthohedra.st_numbering),
    (NAMED_CUBE, orthohedra.realize),
    (TWO_CUBES, orthohedra.spqr),
    (TWO_CUBES, orthohedra.classify),
    (K5, orthohedra.layout),
    (K5, orthohedra.planar_subgraph),
    (K33, lambda graph: refusal(orthohedra.embed, graph).witness),
]


@pytest.mark.parametrize(("graph", "function"), RESULTS)
def test_results_pickle(graph, function):
    result = function(graph)
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        loaded = pickle.loads(pickle.dumps(result, protocol))
        assert (loaded, loaded.graph, repr(loaded)) == (result, result.graph, repr(result))
        orthohedra.verify(graph, loaded)
    assert result != function([((u,), (v,)) for u, v in graph])


@pytest.mark.parametrize(
    ("graph", "function"),
    [(K5, orthohedra.embed), (K33, orthohedra.realize), (PATH, orthohedra.st_numbering)],
)
def test_exceptions_pickle_with_their_witnesses(graph, function):
    error = refusal(function, graph)
    loaded = pickle.loads(pickle.dumps(error))
    assert (type(loaded), str(loaded), loaded.witness) == (type(error), str(error), error.witness)
    assert not isinstance(error, ValueError)
    orthohedra.verify(graph, loaded)


@pytest.mark.parametrize(("graph", "function"), RESULTS)
def test_a_result_holds_for_its_own_graph_in_any_order(graph, function):
    result = function(graph)
    orthohedra.verify(nx.Graph((v, u) for u, v in reversed(graph)), result)
    with pytest.raises(orthohedra.VerificationError, match="other edges"):
        orthohedra.verify(graph[1:], result)
    with pytest.raises(orthohedra.VerificationError, match="other vertices"):
        orthohedra.verify([*graph, ("new", "new")], result)


def swap(array, one, other):
    array[[one, other]] = array[[other, one]]


@pytest.mark.parametrize(
    ("result", "damage"),
    [
        (orthohedra.embed(CUBE), lambda parts: swap(parts[0][1], 0, 1)),
        (orthohedra.st_numbering(PATH, 0, 3), lambda parts: swap(parts[0], 1, 2)),
        (orthohedra.realize(CUBE), lambda parts: parts[0][0].put(0, 7)),
        (orthohedra.spqr(TWO_CUBES), lambda parts: parts[0][0].fill(ord("S"))),
        (orthohedra.layout(K5), lambda parts: parts[0][0].put([0, 1, 4, 5], 0)),
        (orthohedra.planar_subgraph(K5), lambda parts: parts[0].put(0, 1)),
        (orthohedra.classify(TWO_CUBES), lambda parts: parts[2]._parts[2].put(range(4), CUBE[1:3])),
        (refusal(orthohedra.embed, K33).witness, lambda parts: swap(parts[1], 0, 5)),
        (refusal(orthohedra.embed, K5).witness, lambda parts: parts[2].fill(0)),
        (refusal(orthohedra.st_numbering, PATH).witness, lambda parts: parts[1].fill(3)),
    ],
)
def test_a_damaged_result_is_rejected(result, damage):
    damaged = copy.deepcopy(result)
    orthohedra.verify(result.graph, damaged)
    damage(damaged._parts)
    with pytest.raises(orthohedra.VerificationError):
        orthohedra.verify(result.graph, damaged)


def test_a_damaged_pmfg_is_rejected():
    matrix = np.corrcoef(np.random.default_rng(0).random((6, 9)))
    edges = orthohedra.pmfg(matrix)
    for damaged in edges[1:], edges[::-1], edges + 1:
        with pytest.raises(orthohedra.VerificationError):
            orthohedra.verify(matrix, damaged)


def test_a_maximal_subgraph_in_another_order_is_rejected():
    matrix = np.corrcoef(np.random.default_rng(0).random((6, 9)))
    with pytest.raises(orthohedra.VerificationError):
        orthohedra.verify(matrix, orthohedra.pmfg(-matrix))
    found = orthohedra.planar_subgraph(K5)
    found._parts[0][-1] += 1
    with pytest.raises(orthohedra.VerificationError, match="turn"):
        orthohedra.verify(K5, found)


def test_a_bare_yes_is_no_evidence():
    with pytest.raises(TypeError, match="no evidence"):
        orthohedra.verify(CUBE, orthohedra.is_planar(CUBE))


def test_a_result_does_not_change():
    edges = np.array(CUBE) + 5
    shape = orthohedra.realize(edges)
    edges[:] = 0
    assert shape.labels == tuple(range(5, 13))
    with pytest.raises(ValueError, match="read-only"):
        shape.vertices[0] = 9
