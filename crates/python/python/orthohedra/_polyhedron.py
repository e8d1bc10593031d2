"""A polyhedron, and its files."""

from __future__ import annotations

import math
from functools import cached_property
from numbers import Real
from typing import Literal, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native, _save
from ._arrays import read_only, split
from ._graph import Label, Result
from ._options import Integers

Kind: TypeAlias = Literal["corner", "xyz", "simple"]

_MESHES = ("obj", "off", "stl", "ply", "glb", "3mf")


class Polyhedron(Result):
    """An orthogonal polyhedron with the graph's vertices and edges. A notebook shows a picture."""

    _formats = (*_save.PICTURES, *_MESHES, "json", "csv")

    @property
    def vertices(self) -> NDArray[np.int64]:
        """The coordinates, from 0, as an array of shape (n, 3). Row i belongs to ``labels[i]``."""
        return read_only(self._shape[0].reshape(-1, 3))

    @property
    def labels(self) -> tuple[Label, ...]:
        """The vertex of each row of `vertices`."""
        return self._graph.labels

    @cached_property
    def positions(self) -> dict[Label, tuple[int, int, int]]:
        """The point of each vertex."""
        return dict(zip(self.labels, map(tuple, self.vertices.tolist()), strict=True))

    @cached_property
    def faces(self) -> tuple[tuple[Label, ...], ...]:
        """The corners of each face, counter-clockwise as seen from outside."""
        return tuple(map(tuple, split(self._shape[1], self._graph._name(self._shape[2]))))

    @property
    def kind(self) -> Kind:
        """The class that was built. The shape may happen to be of a stricter one too."""
        return self._shape[3]

    @property
    def hidden(self) -> Label | None:
        """The vertex that a corner polyhedron hides, at the origin. Other kinds have None."""
        return None if self._shape[4] is None else self.labels[self._shape[4]]

    def save(
        self,
        path: _save.Path,
        *,
        labels: bool = False,
        view: str | Integers | None = None,
        scale: SupportsFloat | None = None,
        fit: SupportsFloat | None = None,
    ) -> None:
        """Write a picture, a mesh or a table, as the extension of `path` says.

        Parameters
        ----------
        path
            Pictures are ``.svg``, ``.png`` and ``.html``. Meshes are ``.obj``, ``.off``, ``.stl``,
            ``.ply``, ``.glb`` and ``.3mf``. Tables are ``.json`` and ``.csv``.
        labels
            Show the labels in a picture.
        view
            Where a picture looks from: ``"iso"``, an octant such as ``"+-+"``, or a direction such
            as ``(5, 3, 2)``. The default is the view that shows the most vertices.
        scale, fit
            The length in a mesh of one step of the grid, or of the longest side. A printer takes
            it as millimetres.
        """
        format = _save.format_of(path, self._formats)
        if format not in _save.PICTURES and (labels or view is not None):
            raise ValueError(f"labels and view apply to pictures, and not to .{format}")
        if format not in _MESHES and (scale is not None or fit is not None):
            raise ValueError(f"scale and fit apply to meshes, and not to .{format}")
        if scale is not None and fit is not None:
            raise ValueError("give scale or fit, and not both")
        if not isinstance(view, str | None):
            view = ",".join(map(str, view))
        style = bool(labels), view, _length("scale", scale), _length("fit", fit)
        _save.write(path, self._present((self._graph._texts(), format), style))

    def __repr__(self) -> str:
        box = " x ".join(map(str, self.vertices.max(axis=0)))
        counts = f"{len(self.vertices)} vertices and {len(self._shape[1]) - 1} faces"
        return f"<Polyhedron of kind {self.kind!r} with {counts}, in a {box} box>"

    @property
    def _shape(self) -> _native._Shape:
        shape: _native._Shape = self._parts[0]
        return shape

    def _present(
        self, output: _native._Output, style: _native._Style = (False, None, None, None)
    ) -> bytes:
        numbered, convex = self._graph._numbered, self._parts[1] if self._parts[1:] else None
        return _native.present_polyhedron(numbered, self._shape, convex, style, output)


def _length(name: str, length: object) -> float | None:
    if length is None:
        return None
    if not isinstance(length, Real):
        raise TypeError(f"{name} must be a number, not {length!r}")
    if not 0 < float(length) < math.inf:
        raise ValueError(f"{name} must be a positive length, not {length!r}")
    return float(length)
