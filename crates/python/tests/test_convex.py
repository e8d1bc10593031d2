"""Orthogonally convex polyhedra."""

import json
import pickle

import pytest
from graphs import CUBE, K5, TWO_CUBES

import orthohedra

# Five cubes in a ring. Each has lost an edge, and is joined to the next at the ends of that edge.
RING = [((at, u), (at, v)) for at in range(5) for u, v in CUBE if {u, v} != {0, 1}]
RING += [((at, 1), ((at + 1) % 5, 0)) for at in range(5)]


def test_a_convex_shape_is_verified():
    for options in {}, {"refine": "small", "effort": 20_000}:
        shape = orthohedra.realize(TWO_CUBES, convex="lines", **options)
        assert shape.vertices.shape == (16, 3)
        orthohedra.verify(TWO_CUBES, pickle.loads(pickle.dumps(shape)))


def test_a_refusal_is_verified_and_saved(tmp_path):
    with pytest.raises(orthohedra.NotRealizableError, match="no orthogonally convex") as raised:
        orthohedra.realize(RING, convex="planes")
    witness = pickle.loads(pickle.dumps(raised.value)).witness
    assert (witness.reason, witness.vertices, witness.edges) == ("not-convex", (), ())
    orthohedra.verify(RING, witness)
    witness.save(tmp_path / "ring.json")
    saved = json.loads((tmp_path / "ring.json").read_text())
    assert (saved["reason"], saved["labels"][0]) == ("not-convex", "(0, 0)")


def test_a_spent_effort_is_no_refusal():
    with pytest.raises(orthohedra.UndecidedError, match="the effort is spent"):
        orthohedra.realize(RING, convex="planes", effort=1)


def test_the_formula():
    assert orthohedra.convex_formula(TWO_CUBES, "planes").splitlines()[1].startswith("p cnf ")
    with pytest.raises(orthohedra.NotRealizableError, match="degree 4"):
        orthohedra.convex_formula(K5)
    with pytest.raises(ValueError, match="convex"):
        orthohedra.realize(CUBE, convex="cubes")
