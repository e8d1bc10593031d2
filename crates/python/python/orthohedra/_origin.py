"""The bytes of a file that was read, which `layout` reads again for its diagram."""

from __future__ import annotations

import os
from functools import cached_property
from typing import Any

from . import _native

# The largest file on disk that is kept in memory.
MOST_BYTES = 64 << 20


class Origin:
    """The graphs of one file share it. `content` is None for a pipe or a file that is too large."""

    def __init__(self, content: bytes | None, settings: dict[str, Any]) -> None:
        self.content, self.settings = content, settings

    def __reduce__(self) -> tuple[Any, ...]:
        return Origin, (self.content, self.settings)

    @cached_property
    def diagrams(self) -> _native.Diagrams | None:
        return None if self.content is None else _native.Diagrams(self.content, self.settings)


def open_reader(
    content: bytes | None, cost: int, settings: dict[str, Any]
) -> tuple[_native.Reader, Origin | None]:
    """The reader of `content` or else of the named file, and its origin if it may hold diagrams."""
    reader = _native.Reader(content, cost, settings)
    if not reader.has_diagrams:
        return reader, None
    path = settings["file_name"]
    if content is None and os.path.isfile(path) and os.path.getsize(path) <= MOST_BYTES:
        # The graphs and the diagrams must come from the same bytes, even if the file changes.
        with open(path, "rb") as file:
            content = file.read()
        reader = _native.Reader(content, cost, settings)
    return reader, Origin(content, settings)
