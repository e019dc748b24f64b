"""A quicker way in for small problems of bare tables, on which the usual way spends far more time than the solver does."""

import struct
from collections.abc import Mapping
from ctypes import byref, c_char
from typing import Any

import numpy as np

from ._native import HEADER_BYTES, Handle, Reply, loader
from ._places import NO_HUBS, numbered
from ._problem import Problem
from ._results import Result

_MOST_LANES = 2500
_BARE = (np.ndarray, list)
_FLOAT, _WHOLE = np.dtype(np.float64), np.dtype(np.int64)

# SmallCall in src/Stackhaul.Native, and the totals that open its answer.
_CALL = struct.Struct("=qqiiihh")
_TOTALS = struct.Struct("=ddd")


def solve_small(supply: Any, demand: Any, cost: Any, model: Mapping[str, Any]) -> Result | None:
    """None unless all is plain and goes well. The usual way then gives the answer, the warning or the error."""
    if type(supply) not in _BARE or type(demand) not in _BARE or type(cost) not in _BARE:
        return None
    try:
        rows, columns = len(supply), len(demand)
        if rows * columns > _MOST_LANES:
            return None
        parts = [_packed(supply, (rows,)), _packed(demand, (columns,)), _packed(cost, (rows, columns))]
        served, width = _add_follower(parts, model, rows, columns) if model else (0, 0)
    except (TypeError, ValueError):
        return None

    problem, handle = Problem.__new__(Problem), Handle()
    problem._handle = Handle()
    call = _CALL.pack(problem._handle.number, handle.number, rows, columns, served, width, "follower_time" in model)
    plan_start = HEADER_BYTES + _TOTALS.size + 8 * rows
    block = bytearray(plan_start + 8 * rows * columns)
    if not (loader.loaded or loader.load()).solve_small(b"".join([call, *parts]), byref(c_char.from_buffer(block, HEADER_BYTES))):
        return None

    total, objective, centralized = _TOTALS.unpack_from(block, HEADER_BYTES)
    members = {"status": "optimal", "cost": total, "bound": total, "gap": 0, "centralizedCost": centralized, "leftover": (3, 3 + rows)}
    if served:
        members["followerObjective"] = objective
    problem._sources, problem._hubs, problem._destinations = numbered("source", rows), NO_HUBS, numbered("destination", columns)
    result = Result(problem, handle, Reply(block, members))
    vars(result)["plan"] = np.ndarray((rows, columns), _FLOAT, block, plan_start)
    return result


def _add_follower(parts: list[bytes], model: Mapping[str, Any], rows: int, columns: int) -> tuple[int, int]:
    """Gives the number of its destinations, and of its table's columns."""
    table, served = model.get("follower_cost", model.get("follower_time")), model.get("follower_serves")
    if len(model) != 2 or type(table) not in _BARE or type(served) is not list or not served:
        raise ValueError
    last = -1
    for position in served:
        if type(position) is not int or not last < position < columns:
            raise ValueError
        last = position

    entries = np.asarray(table)
    width = columns if entries.shape == (rows, columns) else len(served)
    parts += _packed(entries, (rows, width)), struct.pack(f"={len(served)}d", *served)
    return len(served), width


def _packed(value: Any, shape: tuple[int, ...]) -> bytes:
    array = np.asarray(value)
    if array.shape != shape or (array.dtype is not _FLOAT and array.dtype is not _WHOLE):
        raise ValueError
    return (array if array.dtype is _FLOAT else array.astype(_FLOAT)).tobytes()
