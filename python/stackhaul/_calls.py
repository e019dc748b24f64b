"""The questions that can be asked of a problem."""

import numbers
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Unpack, overload

from . import _native
from ._figures import Wire, figures, single
from ._messages import InputError, warn
from ._model import Draft, Model, Number, PerLane, PerPlace, check_names
from ._native import Request
from ._places import is_position
from ._plans import Plan, stated
from ._problem import Problem
from ._progress import Progress, Watcher
from ._results import Regions, Result, Verdict
from ._shortcut import solve_small

# More than any use needs, and within the solver's integers and timers.
_AS_GOOD_AS_ENDLESS = 1_000_000_000


def solve(
    supply: Problem | PerPlace,
    demand: PerPlace | None = None,
    cost: PerLane | None = None,
    *,
    pessimistic: bool = False,
    allow_shortage: bool = False,
    bonus: bool = False,
    time_limit: Number | None = None,
    gap: Number | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], object] | bool | None = None,
    against: Plan | None = None,
    **model: Unpack[Model],
) -> Result:
    """Finds the leader's cheapest plan, given the follower's best reply, and proves that none is cheaper.

    Give a `Problem`, or else the arguments of one. An infeasible problem is a status, not an exception. Ctrl-C stops the search,
    and returns the best plan so far with a warning; before there is a plan, it raises KeyboardInterrupt as ever.

    Args:
        pessimistic: Among replies that are equally good for it, the follower picks the leader's dearest, not the cheapest.
        allow_shortage: Demand that cannot be met may go unmet.
        bonus: The leader may also promise a cost follower a bonus per item on any of its lanes.
        time_limit: Stop after this many seconds, with the best plan so far.
        gap: Stop once (cost - bound) / |cost| is at most this: 0.01 is one percent.
        threads: The most threads to search with. By default, one per core.
        progress: Whether a search that passes a second shows a line on standard error; by default, in a terminal or a notebook.
            Or a function, which is given a `Progress` about ten times a second.
        against: The plan that you use today, for the summary and the report to compare with.

    Raises:
        InputError: The problem or an option makes no sense.
    """
    has_limits = time_limit is not None or gap is not None or threads is not None
    has_options = has_limits or pessimistic or allow_shortage or bonus or progress is not None or against is not None
    if not has_options and (result := solve_small(supply, demand, cost, model)):
        return result

    check_names(model, solve.__kwdefaults__ or ())
    problem, draft = _problem_of(supply, demand, cost, model)
    request = _request("solve", problem, pessimistic, allow_shortage)
    if draft is not None:
        request["build"] = draft.request
    if bonus:
        request["bonus"] = True
    if time_limit is not None:
        request["timeLimit"] = float(_limit("time_limit", time_limit))
    if gap is not None:
        request["gap"] = single(_limit("gap", gap), "gap")
    if threads is not None:
        request["threads"] = _count("threads", threads)
    inputs: tuple[str, ...] = ()
    if against is not None:
        request["against"], inputs = stated(problem, against, "against")

    watcher = Watcher(progress)
    try:
        handle, reply, was_interrupted = (_native.run if draft is None else draft.run)(request, watcher)
    finally:
        watcher.clear()
    if was_interrupted:
        warn(["The search was interrupted, so this is the best plan that it had found."])
    return Result(problem, handle, reply, inputs)


def respond(
    problem: Problem,
    plan: Plan,
    *,
    bonuses: PerLane | None = None,
    unmet: PerPlace | None = None,
    pessimistic: bool = False,
    allow_shortage: bool = False,
) -> Result:
    """Finds the follower's reply to the leader's shipments in a plan. The status is "infeasible" if they strand the follower.

    Args:
        plan: A table of quantities, a list with "from", "to" and "quantity", a result, its `to_dict()`, or a file.
        bonuses: The bonus per item on each lane, beside a table or a list.
        unmet: What each destination is to lack, beside a table or a list.
    """
    request = _request("respond", problem, pessimistic, allow_shortage)
    request["plan"], inputs = stated(problem, plan, bonuses=bonuses, unmet=unmet)
    return Result(problem, *_native.run(request)[:2], inputs)


def verify(
    problem: Problem,
    plan: Plan,
    *,
    bonuses: PerLane | None = None,
    unmet: PerPlace | None = None,
    pessimistic: bool = False,
    allow_shortage: bool = False,
) -> Verdict:
    """Checks that a plan is feasible, and that the follower would do its part. The arguments are those of `respond`."""
    request = _request("verify", problem, pessimistic, allow_shortage)
    request["plan"], inputs = stated(problem, plan, bonuses=bonuses, unmet=unmet)
    return Verdict(problem, *_native.run(request)[:2], inputs)


@overload
def regions(problem: Problem, *, at: PerPlace, pessimistic: bool = False, allow_shortage: bool = False) -> Result: ...
@overload
def regions(
    problem: Problem,
    *,
    pessimistic: bool = False,
    allow_shortage: bool = False,
    max_regions: int | None = None,
    max_pieces: int | None = None,
) -> Regions: ...
def regions(
    problem: Problem,
    *,
    at: PerPlace | None = None,
    pessimistic: bool = False,
    allow_shortage: bool = False,
    max_regions: int | None = None,
    max_pieces: int | None = None,
) -> Regions | Result:
    """Lists how the follower's reply and the leader's cost depend on the leftover, as formulas. Ctrl-C keeps the list so far.

    Args:
        at: One leftover, as an amount per source. Then the answer is the plan there, with its formulas in `to_dict()["piece"]`.
        max_regions: Stop after this many regions. By default, 1,000.
        max_pieces: Stop after this many pieces. By default, 20,000. A large problem may stop sooner.
    """
    request = _request("regions", problem, pessimistic, allow_shortage)
    if at is not None:
        request["at"] = Wire(figures(at, "at", problem._sources, finite=True))
        return Result(problem, *_native.run(request)[:2])
    request["maxRegions"] = None if max_regions is None else _count("max_regions", max_regions)
    request["maxPieces"] = None if max_pieces is None else _count("max_pieces", max_pieces)
    return Regions(problem, *_native.run(request)[:2])


def _problem_of(supply: Problem | PerPlace, demand: PerPlace | None, cost: PerLane | None, model: Model) -> tuple[Problem, Draft | None]:
    """A problem of tables is left as a draft to go with the request, as a second call would take longer than a small solve."""
    if isinstance(supply, Problem):
        for name, value in (("demand", demand), ("cost", cost), *model.items()):
            if value is not None:
                raise TypeError(f"solve() takes no {name!r} beside a Problem. Give the Problem alone, or its arguments alone.")
        return supply, None
    if demand is None:
        raise TypeError("solve() needs a Problem, or supply and demand. For a file, use solve(stackhaul.read(path)).")
    if "lanes" in model:
        return Problem(supply, demand, cost, **model), None
    problem, draft = Problem.__new__(Problem), Draft(supply, demand, cost, model)
    problem._take(draft)
    return problem, draft


def _request(operation: str, problem: Problem, pessimistic: bool, allow_shortage: bool) -> Request:
    if not isinstance(problem, Problem):
        raise TypeError(f"{operation}() needs a Problem first. Make one with stackhaul.Problem or stackhaul.read, or take result.problem.")
    request = {"operation": operation, "problem": problem._handle.number}
    if pessimistic:
        request["pessimistic"] = True
    if allow_shortage:
        request["allowShortage"] = True
    return request


def _limit(name: str, value: Any) -> Any:
    if isinstance(value, bool) or not isinstance(value, (numbers.Real, Decimal)) or value != value or value < 0:
        raise InputError(f"{name} is {value!r}. Give a number of 0 or more.")
    return min(value, _AS_GOOD_AS_ENDLESS)


def _count(name: str, value: int) -> int:
    if not is_position(value) or value < 1:
        raise InputError(f"{name} is {value!r}. Give a whole number of 1 or more.")
    return min(int(value), _AS_GOOD_AS_ENDLESS)
