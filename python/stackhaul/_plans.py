"""Plans that the user states."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._figures import Array, Wire, figures, numeric
from ._held import FilePath, full_paths, json_text, path_text
from ._lists import LaneList, is_lane_list
from ._messages import InputError
from ._model import PerLane
from ._native import Request
from ._problem import Problem
from ._results import Result

Plan = Result | FilePath | PerLane | Iterable[Any]

# A list may have all the columns of Result.to_frame. The last three follow from the others, and are passed over.
_SHIPMENT_HEADINGS = ("quantity", "bonus", "cost", "profit", "shipped_by")

# The names of each lane's ends, and its figure. Unmet demand comes from nowhere.
_Entries = tuple[list[str | None], list[str], Array]


def stated(problem: Problem, plan: Any, name: str = "plan", bonuses: Any = None, unmet: Any = None) -> tuple[Request, tuple[str, ...]]:
    """The plan as part of a request, and the files that it is in."""
    if isinstance(plan, (Result, str, os.PathLike)) or (isinstance(plan, Mapping) and "shipments" in plan):
        if bonuses is not None or unmet is not None:
            raise InputError("A result or a saved plan states its own bonuses and unmet demand. To change them, give its plan as an array.")
        return _whole(plan, name)

    if is_lane_list(plan):
        lanes = LaneList(plan, name, _SHIPMENT_HEADINGS, limits=("bonus",))
        shipments = _listed(problem, lanes, "quantity")
        promised = [_listed(problem, lanes, "bonus")] if "bonus" in lanes.columns else []
    else:
        shipments, promised = _tabled(problem, plan, name), []
    if bonuses is not None:
        is_list = is_lane_list(bonuses)
        promised = [_listed(problem, LaneList(bonuses, "bonuses", ["bonus"]), "bonus") if is_list else _tabled(problem, bonuses, "bonuses")]
    lacking = [] if unmet is None else [_unmet(problem, unmet)]
    return {"shipments": _wire([shipments, *lacking], name), "bonuses": _wire(promised, "bonuses") if promised else None}, ()


def _whole(plan: Result | FilePath | Mapping[str, Any], name: str) -> tuple[Request, tuple[str, ...]]:
    if isinstance(plan, Result):
        if plan.status == "infeasible":
            raise InputError(f"{name} is a result with no plan. {plan.reason}")
        return {"result": plan._handle.number}, ()
    if isinstance(plan, Mapping):
        return {"json": json_text(plan)}, ()
    paths = [path_text(plan)]
    return {"paths": paths}, full_paths(paths)


def _listed(problem: Problem, lanes: LaneList, heading: str) -> _Entries:
    names = problem._places.names
    starts, ends = lanes.ends(problem._sources, problem._hubs, problem._destinations)
    return [names[start] for start in starts], [names[end] for end in ends], lanes.figures(heading, finite=True)


def _tabled(problem: Problem, table: Any, name: str) -> _Entries:
    rows, columns = problem._axes
    array = figures(table, name, rows, columns, blank=0, finite=True, may_lack=True)
    starts, ends = np.nonzero(array)
    return [rows.names[start] for start in starts.tolist()], [columns.names[end] for end in ends.tolist()], array[starts, ends]


def _unmet(problem: Problem, amounts: Any) -> _Entries:
    array = figures(amounts, "unmet", problem._destinations, blank=0, finite=True, may_lack=True)
    ends = np.flatnonzero(array)
    return [None] * len(ends), [problem._destinations.names[end] for end in ends.tolist()], array[ends]


def _wire(parts: list[_Entries], name: str) -> Request:
    amounts = numeric(np.array([amount for part in parts for amount in part[2]], dtype=object), name, blank=0)
    return {
        "from": [start for part in parts for start in part[0]],
        "to": [end for part in parts for end in part[1]],
        "figures": Wire(amounts),
    }
