"""Writing a file whole or not at all."""

import contextlib
import os
import shutil
from typing import TypeAlias

Path: TypeAlias = str | os.PathLike[str]

PICTURES = ("svg", "png", "html")


def format_of(path: Path, formats: tuple[str, ...]) -> str:
    """The format that the ending of a path names."""
    ending = os.path.splitext(os.fsdecode(path))[1][1:].lower()
    ending = {"htm": "html", "gv": "dot"}.get(ending, ending)
    if ending not in formats:
        endings = ", ".join("." + name for name in formats)
        raise ValueError(f"cannot tell the format of {os.fsdecode(path)!r}; end it in {endings}")
    return ending


def write(path: Path, content: bytes) -> None:
    target = os.path.realpath(os.fsdecode(path))
    draft = os.path.join(os.path.dirname(target), f".orthohedra-{os.urandom(8).hex()}")
    try:
        if os.path.exists(target) and not (os.path.isfile(target) and os.access(target, os.W_OK)):
            # A pipe or a device must not be replaced, and nor must a file that is read-only.
            with open(target, "wb") as file:
                file.write(content)
            return
        with open(draft, "xb") as file:
            file.write(content)
        with contextlib.suppress(FileNotFoundError):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fsdecode(path)) from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)
