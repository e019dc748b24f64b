"""Turns whatever holds figures into arrays that the solver reads in place."""

import math
import numbers
from collections.abc import Mapping
from decimal import Context, Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._messages import InputError
from ._places import Places, is_pandas, labels_of

# float64, float32, int64, or else objects that are all Decimals. Positive infinity stands for no figure.
Array = NDArray[Any]

_TYPE_NAMES: dict[np.dtype[Any], str] = {np.dtype(name): name for name in ("float64", "float32", "int64")}
_EXACT_IN_FLOATS = 2**53
_TOO_LARGE = 7.9e28
_MOST_DIGITS = 28
_SOLVERS_DECIMALS = Context(prec=_MOST_DIGITS, traps=[])


class Wire(list[Any]):
    """An array as a request names it: its type, its size, and its address or its texts. It keeps the array alive meanwhile."""

    __slots__ = ("array",)

    def __init__(self, array: Array) -> None:
        self.array = array = np.ascontiguousarray(array)
        if kind := _TYPE_NAMES.get(array.dtype):
            self += kind, array.size, array.ctypes.data
        else:
            self += "text", array.size, [None if figure == math.inf else str(figure) for figure in array.flat]


def raw(value: Any, name: str) -> Array:
    """The entries as an array of any type, with no digit lost, and with None for those that are masked."""
    if type(value) is np.ndarray:
        return value
    if isinstance(value, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(value), np.array(None), value.data)
    if not isinstance(value, list) and isinstance(value, Mapping):
        columns = labels_of(value, 1)
        value = [row if columns is None else [row.get(label) for label in columns] for row in value.values()]
    try:
        array = np.asarray(value)
    except ValueError:
        raise InputError(f"The rows of {name} differ in length. Give every row as many figures, with None for a closed lane.") from None

    # To give mixed entries one type, NumPy makes text of numbers, or floats of integers that no float can hold.
    kind = array.dtype.kind
    if kind == "U" or (kind == "f" and _is_mixed(value) and _may_have_lost_digits(array)):
        return np.array(value.astype(object) if is_pandas(value, "DataFrame") else value, dtype=object)
    return array


def figures(value: Any, name: str, *axes: Places, blank: Any = math.nan, finite: bool = False, may_lack: bool = False) -> Array:
    """A figure for each place or lane, in the places' order, and checked. See `arranged`."""
    return checked(arranged(value, name, *axes, blank=blank, may_lack=may_lack), name, *axes, finite=finite)


def arranged(value: Any, name: str, *axes: Places, blank: Any, may_lack: bool = False) -> Array:
    """Matches labels by name. `blank` stands in for None, and where `may_lack`, for a place left out; one figure then stands for all."""
    shape = tuple([places.count for places in axes])
    if type(value) is np.ndarray and value.shape == shape and value.dtype in _TYPE_NAMES:
        return value
    array = raw(value, name)
    if array.ndim == 0 and may_lack and isinstance(array.item(), numbers.Number):
        array = np.full(shape, array)
    if array.ndim != len(axes):
        raise _wrong_shape(value, array, name, axes)
    if type(value) is list and array.shape == shape:
        return numeric(array, name, *axes, blank=blank)

    for axis, places in enumerate(axes):
        order = places.order_in(labels_of(value, axis), name, may_lack=may_lack)
        if order is not None:
            array = _taken(array, order, axis)
        elif array.shape[axis] != len(places):
            raise _wrong_shape(value, array, name, axes)
    return numeric(array, name, *axes, blank=blank)


def numeric(array: Array, name: str, *axes: Places, blank: Any) -> Array:
    if array.dtype in _TYPE_NAMES:
        return array
    kind = array.dtype.kind
    if kind == "f":
        return array.astype(np.float32 if array.itemsize <= 4 else np.float64)
    if kind in "bi" or (kind == "u" and array.max(initial=0) < 2**63):
        return array.astype(np.int64)
    if kind in "mM":
        raise InputError(f"{name} holds dates or durations. Give numbers, such as hours.")

    entries = array.astype(object)
    blanks = np.array([entry is None for entry in entries.flat], dtype=bool).reshape(entries.shape)
    entries = np.where(blanks, np.asarray(blank).astype(object), entries)
    if all(type(entry) is float or (type(entry) is int and abs(entry) <= _EXACT_IN_FLOATS) for entry in entries.flat):
        return entries.astype(np.float64)
    for index in np.ndindex(entries.shape):
        if (exact := _exact(entries[index])) is None:
            raise InputError(f"{name} holds {entries[index]!r}{_at(index, axes)}. Give a number of at most {_MOST_DIGITS} digits.")
        entries[index] = exact
    return entries


def checked(array: Array, name: str, *axes: Places, finite: bool = False) -> Array:
    """Refuses NaN, negative infinity and figures too large to hold, and if `finite`, positive infinity too."""
    if array.dtype.kind == "i" or array.size == 0:
        return array
    rough = array.astype(np.float64) if array.dtype.kind == "O" else array
    is_sound = (abs(rough) < _TOO_LARGE) | (not finite and rough == math.inf)
    if is_sound.all():
        return array

    index = tuple(np.argwhere(~is_sound)[0])
    is_missing = np.isnan(rough[index])
    cure = "Give a number" if is_missing else f"Give a finite number of at most {_MOST_DIGITS} digits"
    if not finite:
        cure += ", or inf for none. In a frame, fillna(numpy.inf) does that" if is_missing else ", or inf for none"
    fault = "has no figure (NaN)" if is_missing else f"holds {array[index]}"
    raise InputError(f"{name} {fault}{_at(index, axes)}. {cure}.")


def single(value: object, name: str) -> Wire | None:
    return None if value is None else Wire(figures(value, name, finite=True))


def negated(array: Array) -> Array:
    if array.dtype.kind == "i" and array.min(initial=0) == np.iinfo(np.int64).min:
        array = numeric(array.astype(object), "profit", blank=math.inf)
    return np.vectorize(Decimal.copy_negate, otypes=[object])(array) if array.dtype.kind == "O" else 0 - array


def closed_at_either_infinity(profit: Array) -> Array:
    """A lane with an endless loss is as closed as one with an endless cost."""
    if profit.dtype.kind == "i":
        return profit
    endless = np.array(Decimal("Infinity") if profit.dtype.kind == "O" else math.inf, dtype=profit.dtype)
    return np.where(profit == -math.inf, endless, profit)


def _is_mixed(value: Any) -> bool:
    return isinstance(value, (list, tuple)) or (is_pandas(value, "DataFrame") and value.dtypes.nunique() > 1)


def _may_have_lost_digits(floats: Array) -> bool:
    return bool(np.count_nonzero(np.isfinite(floats[abs(floats) >= _EXACT_IN_FLOATS])))


def _taken(array: Array, order: list[int], axis: int) -> Array:
    if -1 in order:
        # A last row or column of blanks is what -1 picks.
        blanks = np.full([1 if at == axis else size for at, size in enumerate(array.shape)], None)
        array = np.concatenate([array, blanks], axis)
    return array.take(order, axis)


def _exact(entry: object) -> Decimal | None:
    """None if it is no number, or an exact one with more digits than the solver holds."""
    if type(entry).__name__ == "NAType":
        return Decimal("NaN")
    if isinstance(entry, (numbers.Integral, np.bool_)):
        entry = Decimal(int(entry))
    if isinstance(entry, Decimal):
        if not entry.is_finite():
            return Decimal("NaN") if entry.is_nan() else entry
        held = _SOLVERS_DECIMALS.normalize(entry)
        return held if held == entry and int(held.as_tuple().exponent) >= -_MOST_DIGITS else None
    if isinstance(entry, numbers.Real):
        return Decimal(str(entry if isinstance(entry, np.floating) else float(entry)))
    return None


def _at(index: tuple[Any, ...], axes: tuple[Places, ...]) -> str:
    names = [places.describe(position) for position, places in zip(index, axes, strict=False)]
    return f" from {names[0]} to {names[1]}" if len(names) == 2 else f" for {names[0]}" if names else ""


def _wrong_shape(value: object, array: Array, name: str, axes: tuple[Places, ...]) -> InputError:
    given = f"has the shape {array.shape}" if array.ndim else f"is of the type {type(value).__name__}"
    match axes:
        case (rows, columns):
            cure = f"a row per {rows.kind} and a column per {columns.kind}: {(len(rows), len(columns))}"
        case (places,):
            cure = f"a figure per {places.kind}: {len(places)} in all"
        case _:
            cure = "one number"
    return InputError(f"{name} {given}. Give {cure}.")
