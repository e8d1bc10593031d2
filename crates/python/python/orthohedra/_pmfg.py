"""The planar maximally filtered graph of a matrix."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import packed
from ._convert import is_instance, is_sparse
from ._options import floats, plain_array


def pmfg(matrix: ArrayLike, *, lightest_first: bool = False) -> NDArray[Any]:
    """Find the exact planar maximally filtered graph (PMFG) of a symmetric matrix of similarities.

    The pairs are tried in order of decreasing weight, and each is kept if the graph stays planar.

    Parameters
    ----------
    matrix
        A square array or pandas frame. Its diagonal is ignored, and may be NaN. The two triangles
        may differ by rounding, and one of them may be all zeros or all NaN. The rows of a frame are
        matched to its columns by name.
    lightest_first
        Try the pairs in order of increasing weight instead. Use this for distances. Without it, a
        matrix that looks like distances causes a warning.

    Returns
    -------
    The 3n - 6 edges in the order in which they were kept, as an array of shape (m, 2). It holds the
    numbers of rows, or the names of the columns if `matrix` is a frame.

    Examples
    --------
    >>> similarities = [[1.0, 0.2, 0.9], [0.2, 1.0, 0.5], [0.9, 0.5, 1.0]]
    >>> orthohedra.pmfg(similarities).tolist()
    [[0, 2], [1, 2], [0, 1]]
    """
    if not isinstance(lightest_first, bool | np.bool_):
        raise TypeError(f"lightest_first must be True or False, not {lightest_first!r}")
    entries, names = _similarities(matrix)
    # The matrix is copied only if it cannot be used as it is.
    found = _native.pmfg(entries.ravel(), len(entries), lightest_first)
    if isinstance(found, tuple):
        entries = _symmetric(entries, names)
        found = _native.pmfg(entries.ravel(), len(entries), lightest_first)
        assert not isinstance(found, tuple)
    if not lightest_first and _are_distances(entries):
        warnings.warn(
            "the weights look like distances, but the heaviest pairs are taken first; "
            "to take the closest pairs first, add lightest_first=True",
            stacklevel=2,
        )
    edges = found.astype(np.int64).reshape(-1, 2)
    return edges if names is None else names[edges]


def check_pmfg(matrix: ArrayLike, edges: NDArray[Any], lightest_first: bool) -> None:
    entries, names = _similarities(matrix)
    rows = {name: row for row, name in enumerate(range(len(entries)) if names is None else names)}
    if edges.shape[1:] != (2,) or not all(end in rows for end in edges.flat):
        raise ValueError("the edges are not pairs of rows of the matrix")
    ends = np.array([rows[end] for end in edges.flat], np.uint32)
    graph = _native.Graph(len(entries), ends)
    try:
        _native.check_pmfg(entries.ravel(), graph, lightest_first)
    except ValueError:
        # The flaw may lie in the form of the matrix. A flaw of the edges is found again.
        _native.check_pmfg(_symmetric(entries, names).ravel(), graph, lightest_first)


def _similarities(matrix: Any) -> tuple[NDArray[Any], NDArray[Any] | None]:
    if is_sparse(matrix):
        raise TypeError(
            "pmfg weighs all pairs, so give matrix.toarray(); "
            "planar_subgraph(matrix, weight='weight') takes only the stored entries"
        )
    entries = plain_array("the matrix", matrix)
    if entries.ndim == 0 or is_instance(matrix, "networkx", "Graph"):
        raise TypeError(
            f"pmfg takes a square matrix, not an object of type {type(matrix).__name__}"
        )
    if entries.ndim != 2 or entries.shape[0] != entries.shape[1]:
        raise ValueError(f"the matrix must be square, and it has shape {entries.shape}")
    # Single precision is kept, since the tolerance for symmetry depends on the precision.
    if entries.dtype.kind == "f" and entries.dtype.itemsize <= 4:
        entries = packed(entries, np.float32)
    else:
        entries = packed(floats("the entries of the matrix", entries), np.float64)
    if not is_instance(matrix, "pandas", "DataFrame"):
        return entries, None
    if not matrix.columns.is_unique:
        repeated = matrix.columns[matrix.columns.duplicated()][0]
        raise ValueError(f"two columns have the name {repeated!r}")
    names: NDArray[Any] = matrix.columns.to_numpy()
    names = names if names.dtype.kind in "iu" else matrix.columns.to_numpy(object)
    return _in_order(entries, list(matrix.index), list(matrix.columns)), names


def _in_order(entries: NDArray[Any], rows: list[Any], columns: list[Any]) -> NDArray[Any]:
    """The rows of a frame in the order of its columns."""
    # Unnamed rows, as in a CSV file with only a header, follow the columns.
    if rows == columns or (rows == list(range(len(rows))) and set(rows) != set(columns)):
        return entries
    # pandas reads the numbers beside a table as integers, and those above it as text.
    places = {str(name): place for place, name in enumerate(rows)}
    order = [places.pop(str(name), -1) for name in columns]
    if -1 in order:
        raise ValueError(
            "the frame's rows and columns must have the same names, "
            f"and no row has the name {columns[order.index(-1)]!r}"
        )
    if order == sorted(order):
        return entries
    if np.array_equal(entries, entries.T, equal_nan=True):
        raise ValueError(
            "the frame is symmetric as it stands, "
            "so its rows and columns must have their names in the same order"
        )
    return entries[order]


def _symmetric(entries: NDArray[Any], names: NDArray[Any] | None) -> NDArray[np.float64]:
    """A symmetric copy, by the rules for a matrix in a file."""

    def entry(row: int, column: int) -> str:
        u, v = (row, column) if names is None else names[[row, column]].tolist()
        return f"row {u!r}, column {v!r} is {entries[row, column]}"

    copy = entries.astype(np.float64, order="C")
    if (doubt := _native.symmetrize(copy.ravel())) is None:
        return copy
    row, column, fails = doubt
    if np.isnan(entries[row, column]):
        raise ValueError(f"the matrix has a missing entry: {entry(row, column)}")
    both = f"{entry(row, column)}, but {entry(column, row)}"
    if fails:
        raise ValueError(
            f"the matrix is not symmetric: {both}; to use their mean, give (matrix + matrix.T) / 2"
        )
    warnings.warn(f"{both}; this was taken for rounding, and the first was kept", stacklevel=3)
    return copy


def _are_distances(entries: NDArray[Any]) -> bool:
    """Whether the diagonal is zero, and nine tenths of the rest positive, with nothing negative."""
    side = len(entries)
    # Below five rows every pair is kept. Most matrices fail on their diagonal, in linear time.
    if side < 5 or not np.all(np.abs(entries.diagonal()) <= 1e-3 * entries[0].max()):
        return False
    positives = np.count_nonzero(entries > 0) - np.count_nonzero(entries.diagonal() > 0)
    negatives = np.count_nonzero(entries < 0) - np.count_nonzero(entries.diagonal() < 0)
    return bool(negatives == 0 and 10 * positives >= 9 * side * (side - 1))
