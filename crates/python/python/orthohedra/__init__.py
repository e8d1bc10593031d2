"""Planarity, SPQR trees, PMFGs, orthogonal layouts and orthogonal polyhedra.

A graph is one of NetworkX, igraph or rustworkx, a square scipy sparse matrix, an integer array of
shape (m, 2), an iterable of pairs of hashable labels, or what `read` returns. Answers are in its
own labels, and `verify` checks each of them.

>>> import orthohedra
>>> cube = [(u, u ^ bit) for u in range(8) for bit in (1, 2, 4) if u < u ^ bit]
>>> orthohedra.is_planar(cube)
True
>>> shape = orthohedra.realize(cube)
>>> shape.vertices.shape
(8, 3)
>>> orthohedra.verify(cube, shape)
"""

from ._errors import (
    NotBiconnectedError,
    NotPlanarError,
    NotRealizableError,
    RefusalError,
    UndecidedError,
    VerificationError,
)
from ._graph import Graph
from ._layout import Layout, layout
from ._native import VERSION as _VERSION
from ._planar import Embedding, embed, is_planar
from ._pmfg import pmfg
from ._polyhedron import Polyhedron
from ._read import read, read_all
from ._realize import Classification, classify, convex_formula, realize
from ._spqr import SpqrForest, SpqrNode, spqr
from ._st import StNumbering, st_numbering
from ._subgraph import PlanarSubgraph, planar_subgraph
from ._verify import verify
from ._witness import Kuratowski, Witness

__version__: str = _VERSION

__all__ = [
    "Classification",
    "Embedding",
    "Graph",
    "Kuratowski",
    "Layout",
    "NotBiconnectedError",
    "NotPlanarError",
    "NotRealizableError",
    "PlanarSubgraph",
    "Polyhedron",
    "RefusalError",
    "SpqrForest",
    "SpqrNode",
    "StNumbering",
    "UndecidedError",
    "VerificationError",
    "Witness",
    "classify",
    "convex_formula",
    "embed",
    "is_planar",
    "layout",
    "planar_subgraph",
    "pmfg",
    "read",
    "read_all",
    "realize",
    "spqr",
    "st_numbering",
    "verify",
]
