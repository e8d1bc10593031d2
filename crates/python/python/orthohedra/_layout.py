"""Orthogonal drawings."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _native, _save
from ._arrays import read_only
from ._convert import GraphLike, convert
from ._graph import Label, Result, counted
from ._options import Integers, whole, whole_or_none


def layout(
    graph: GraphLike,
    *,
    box: Integers | Mapping[Label, Integers] | None = None,
    gap: SupportsIndex | None = None,
    effort: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    max_crossings: SupportsIndex | None = None,
) -> Layout:
    """Draw any graph with boxes and axis-parallel edges, and few crossings and bends.

    A planar graph gets no crossings. In a directed graph each arc has its own route and arrowhead.

    Parameters
    ----------
    box
        The least width and height of every box, or a mapping with those of some vertices. By
        default a box fits its label.
    gap
        The least distance between two boxes, 20 by default.
    effort, seed
        How hard to search, 100 by default, and which drawing to get.
    max_crossings
        A graph that needs more is refused with `ValueError`. The default is 250,000.

    Examples
    --------
    >>> drawing = orthohedra.layout([(u, v) for u in range(5) for v in range(u)])
    >>> drawing.crossings, drawing.boxes.shape, len(drawing.routes)
    (1, (5, 4), 10)
    """
    gap, effort = whole_or_none("gap", gap, bits=31), whole_or_none("effort", effort)
    seed, max_crossings = whole("seed", seed), whole_or_none("max_crossings", max_crossings)
    known = convert(graph)
    _native.check_layout_size(known._numbered)
    size, sizes = (None, box or {}) if isinstance(box, Mapping | None) else (_size(box), {})
    details: _native._Details = {
        "is_directed": known.is_directed,
        "captions": known._captions,
        "sizes": {known._number("the key of box", key): _size(sizes[key]) for key in sizes},
    }
    labels = known._texts() if size is None else None
    settings = size, gap, effort, seed, max_crossings
    return Layout(known, *_native.layout(known._numbered, labels, details, settings), details)


def _size(size: Any) -> list[int]:
    if not hasattr(size, "__len__") or len(size) != 2:
        raise TypeError(f"a box is a width and a height, not {size!r}")
    return [whole("a side of a box", side, least=1, bits=31) for side in size]


class Layout(Result):
    """A box for each vertex and a route for each edge. A notebook shows it as a picture.

    Coordinates start at 0. In the picture, x runs right and y down. `save` also writes ``.svg``,
    ``.png``, ``.html``, ``.dot`` and ``.graphml``.
    """

    _keeps_arcs = True
    _formats = (*_save.PICTURES, "json", "dot", "graphml")

    @property
    def boxes(self) -> NDArray[np.int64]:
        """x, y, width and height, as an array of shape (n, 4). Row i belongs to ``labels[i]``."""
        return read_only(self._drawing[0].reshape(-1, 4))

    @property
    def labels(self) -> tuple[Label, ...]:
        """The vertex of each row of `boxes`."""
        return self._graph.labels

    @cached_property
    def positions(self) -> dict[Label, tuple[float, float]]:
        """The centre of each box, as ``networkx.draw`` takes it."""
        centres = self.boxes[:, :2] + self.boxes[:, 2:] / 2
        return dict(zip(self.labels, map(tuple, centres.tolist()), strict=True))

    @cached_property
    def routes(self) -> tuple[NDArray[np.int64], ...]:
        """For each of ``graph.edges``, its k points from box to box, of shape (k, 2)."""
        points = read_only(self._drawing[2].reshape(-1, 2))
        return tuple(points[start:end] for start, end in pairwise(self._drawing[1].tolist()))

    @property
    def crossings(self) -> int:
        """The number of points at which two routes cross."""
        return self._drawing[3]

    @property
    def bends(self) -> int:
        """The number of bends in all routes."""
        return len(self._drawing[2]) // 2 - 2 * self._graph._numbered.edge_count

    def __repr__(self) -> str:
        flaws = f"{counted(self.crossings, 'crossing')} and {counted(self.bends, 'bend')}"
        return f"<Layout of {self._graph._counts()}, with {flaws}>"

    @property
    def _drawing(self) -> _native._Drawing:
        drawing: _native._Drawing = self._parts[0]
        return drawing

    def _present(self, output: _native._Output) -> bytes:
        drawing, sizes, gap, details = self._parts
        return _native.present_layout(self._graph._numbered, details, (drawing, sizes, gap), output)
