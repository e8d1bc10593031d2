"""Reading graph files."""

from __future__ import annotations

import os
import re
import stat
import sys
import warnings
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal, Protocol, SupportsIndex, TypeAlias, TypedDict

from . import _native
from ._graph import Graph, Label
from ._options import whole_or_none
from ._origin import open_reader

if TYPE_CHECKING:
    from typing_extensions import Unpack


class _Readable(Protocol):
    def read(self) -> bytes | str: ...


Source: TypeAlias = str | os.PathLike[str] | _Readable


class Options(TypedDict, total=False):
    format: str | None
    multigraph: bool
    weights: bool
    first_row: Literal["edge", "header", "counts"] | None
    delimiter: str | None
    columns: Sequence[str] | None
    comments: bool | None
    encoding: str | None
    max_size: SupportsIndex | None


def read(source: Source, **options: Unpack[Options]) -> Graph:
    """Read the one graph of a file, in any of nineteen formats, gzipped or not.

    The format is detected from the content. A file that can be read in two ways raises
    `ValueError`, which names the option that decides. The labels are integers if all of them are
    written as integers, and strings otherwise.

    Parameters
    ----------
    source
        A path, or an open file.
    format
        Such as ``"edgelist"``, ``"graphml"`` or ``"graph6"``, to override the detection.
    multigraph
        Keep ``u v`` and ``v u`` as two edges, and drop their directions.
    weights
        Keep the weights of the edges. A table in which two columns could be the weight is refused.
    first_row
        What the first row of an edge list is: ``"edge"``, ``"header"`` or ``"counts"``.
    delimiter
        The delimiter between the cells of a table: a character, ``"tab"`` or ``"space"``.
    columns
        The columns of the two ends, and optionally a third for the weight. Give their names in the
        header, or their numbers from 1 as in ``"1,3"``.
    comments
        Whether ``#``, ``%`` and ``//`` start comments in a table.
    encoding
        The encoding of a file that is not Unicode, such as ``"windows-1251"``.
    max_size
        The limit on the number of vertices, 16 million by default. The other limits grow with it.

    Examples
    --------
    >>> import io
    >>> orthohedra.read(io.StringIO("graph { a -- {b c} }")).edges
    (('a', 'b'), ('a', 'c'))
    """
    graphs = _graphs(source, options, stacklevel=3)
    graph = next(graphs, None)
    if graph is None:
        raise ValueError(f"{_name(source)} holds no graph")
    if next(graphs, None) is not None:
        raise ValueError(f"{_name(source)} holds more than one graph; read_all gives them all")
    return graph


def read_all(source: Source, **options: Unpack[Options]) -> Iterator[Graph]:
    """Read the graphs of a file one by one, with the options of `read`.

    >>> import io
    >>> graphs = orthohedra.read_all(io.BytesIO(b"C~\\nD~{\\n"))
    >>> [orthohedra.is_planar(graph) for graph in graphs]
    [True, False]
    """
    return _graphs(source, options, stacklevel=2)


def _graphs(source: Source, options: Options, stacklevel: int) -> Iterator[Graph]:
    """Opens the file at once, so that its errors come from the call that names it."""
    settings = _settings(options)
    content, cost = _open(source, settings)

    def refusal(cause: object) -> ValueError:
        return ValueError(f"{_name(source)}: {cause}")

    def records() -> Iterator[_native._Record | str]:
        try:
            while batch := reader.batch():
                yield from batch
        except ValueError as error:
            yield str(error)

    def graphs() -> Iterator[Graph]:
        for index, record in enumerate(records()):
            if isinstance(record, str):
                raise refusal(record)
            for warning in record[-1]:
                warnings.warn(f"{_name(source)}: {warning}", stacklevel=stacklevel)
            graph = _graph(record)
            graph._origin = None if origin is None else (origin, index)
            yield graph

    try:
        reader, origin = open_reader(content, cost, settings)
    except ValueError as error:
        raise refusal(error) from None
    return graphs()


def _settings(options: Options) -> dict[str, Any]:
    settings: dict[str, Any] = dict.fromkeys([*Options.__annotations__, "file_name"])
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise TypeError(
                f"there is no option {name!r}, only {', '.join(Options.__annotations__)}"
            )
        if name in ("format", "first_row", "delimiter", "encoding"):
            if not isinstance(value, str | None):
                raise TypeError(f"{name} must be a string, not {value!r}")
        elif name in ("multigraph", "weights", "comments") and not isinstance(value, bool | None):
            raise TypeError(f"{name} must be True or False, not {value!r}")
        settings[name] = value
    if (columns := settings["columns"]) is not None and not isinstance(columns, str):
        if not all(isinstance(column, str) and "," not in column for column in columns):
            raise ValueError("columns are names without commas, or places from 1 such as '1,3'")
        settings["columns"] = ",".join(columns)
    settings["max_size"] = whole_or_none("max_size", settings["max_size"])
    return settings | {flag: bool(settings[flag]) for flag in ("multigraph", "weights")}


def _open(source: Source, settings: dict[str, Any]) -> tuple[bytes | None, int]:
    """The content unless there is a path, and a bound on the cost of reading."""
    if isinstance(source, str | os.PathLike):
        settings["file_name"] = path = os.fsdecode(source)
        status = os.stat(path)
        if stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode):
            # Python's errors name the file.
            open(path, "rb").close()
        # A pipe may keep us waiting.
        return None, 4 * status.st_size if stat.S_ISREG(status.st_mode) else sys.maxsize
    if not hasattr(source, "read"):
        raise TypeError(
            f"the source is a path or an open file, not of type {type(source).__name__}"
        )
    if isinstance(name := getattr(source, "name", None), str):
        settings["file_name"] = name
    content = source.read()
    if isinstance(content, str):
        if settings["encoding"] is not None:
            raise ValueError("a file that is open as text is decoded already; leave out encoding")
        # The mark overrules any encoding that the text itself declares.
        content = content.encode("utf-8" if content.isascii() else "utf-8-sig")
    return content, 4 * len(content)


def _name(source: Source) -> str:
    name = source if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return os.fsdecode(name) if isinstance(name, str | os.PathLike) else "the input"


def _graph(record: _native._Record) -> Graph:
    numbered, names, arrows, weights, captions, _ = record
    labels: Any = _as_integers(names) if isinstance(names, list) else names
    if len(arrows):
        # Dart 2e leaves the first end of edge e, and dart 2e + 1 the second.
        darts = arrows.repeat(2)
        darts[1::2] ^= 1
        numbered = _native.Graph(numbered.vertex_count, numbered.ends()[darts])
        weights = None if weights is None else weights[arrows >> 1]
    return Graph(numbered, labels, len(arrows) > 0, weights, captions)


def _as_integers(names: list[str]) -> list[Label]:
    """Only the usual spelling counts, so that 7 and 07 stay two vertices."""
    is_integer = re.compile("0|-?[1-9][0-9]{0,99}").fullmatch
    return list(map(int, names)) if all(map(is_integer, names)) else names
