"""Checks of the arguments that are not graphs."""

import operator
from collections.abc import Sequence
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import NDArray

# `SupportsIndex` admits numpy's integers too, which are not subclasses of `int`.
Integers: TypeAlias = Sequence[SupportsIndex] | NDArray[np.integer[Any]]


def whole(name: str, value: Any, least: int = 0, bits: int = 64) -> int:
    """An integer from `least` that fits into so many bits."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    number = operator.index(value)
    if not least <= number < 2**bits:
        raise ValueError(f"{name} must be from {least} to 2**{bits} - 1, not {number}")
    return number


def whole_or_none(name: str, value: Any, least: int = 0, bits: int = 64) -> int | None:
    return None if value is None else whole(name, value, least, bits)


def choice(name: str, value: object, choices: tuple[str | None, ...]) -> None:
    if not (isinstance(value, str | None) and value in choices):
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def plain_array(name: str, values: Any) -> NDArray[Any]:
    """An array without a subclass. Dropping a mask would bring hidden entries to life."""
    if hasattr(values, "recordmask") and np.any(values.mask):
        raise ValueError(f"{name} must have no masked entries")
    return np.asarray(values)


def floats(name: str, values: NDArray[Any]) -> NDArray[np.float64]:
    """The same numbers as doubles. Rounding could change their order, and so is refused."""
    is_real = values.dtype.kind in "biuf"
    if values.dtype == object:
        is_real = all(hasattr(value, "__float__") for value in values.flat)
    if not is_real:
        raise TypeError(f"{name} must be real numbers, and these are of type {values.dtype}")
    try:
        with np.errstate(all="ignore"):
            doubles = values.astype(np.float64, copy=False)
            is_exact = doubles is values or bool(
                np.all((doubles.astype(values.dtype) == values) | np.isnan(doubles))
            )
    except OverflowError:
        is_exact = False
    if not is_exact:
        raise ValueError(f"{name} do not fit into 64-bit floats; convert them if they may round")
    return doubles
