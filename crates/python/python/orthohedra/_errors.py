"""The exceptions. Each names the package as its module, for the sake of tracebacks."""

from ._witness import Kuratowski, Witness


class RefusalError(Exception):
    """The graph is well formed, and the answer is no. `witness` proves it."""

    __module__ = "orthohedra"

    def __init__(self, message: str, witness: Witness) -> None:
        super().__init__(message, witness)
        self.witness = witness

    def __str__(self) -> str:
        return str(self.args[0])


class NotPlanarError(RefusalError):
    """`embed` found a subdivision of K5 or K3,3."""

    __module__ = "orthohedra"
    witness: Kuratowski


class NotBiconnectedError(RefusalError):
    """`st_numbering` found a cut vertex, or two vertices that no path joins."""

    __module__ = "orthohedra"


class NotRealizableError(RefusalError):
    """`realize` found that the graph has no polyhedron of the kind asked for."""

    __module__ = "orthohedra"


class UndecidedError(RuntimeError):
    """`realize` spent its effort before it could tell whether there is a convex polyhedron."""

    __module__ = "orthohedra"


class VerificationError(ValueError):
    """`verify` found that a result does not hold for a graph."""

    __module__ = "orthohedra"
