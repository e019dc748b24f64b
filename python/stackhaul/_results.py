"""What the solver answers."""

import html
import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from ._held import Held
from ._messages import InputError, in_python, warn
from ._native import Handle, Reply
from ._problem import Problem

if TYPE_CHECKING:
    import pandas

Floats = NDArray[np.float64]

# The page keeps its styles to itself in a frame, which grows to fit it where a notebook lets scripts run.
_FRAME = (
    '<iframe title="Stackhaul" style="width:100%;height:820px;border:0" '
    "onload=\"this.style.height=0;this.style.height=this.contentDocument.documentElement.scrollHeight+'px'\" "
    'srcdoc="{}"></iframe>'
)


class Answer(Held):
    def __init__(self, problem: Problem, handle: Handle, reply: Reply, inputs: tuple[str, ...] = ()) -> None:
        self._problem, self._handle, self._reply, self._inputs = problem, handle, reply, problem._inputs + inputs
        if "warnings" in reply.members:
            warn(reply.members["warnings"])

    @property
    def problem(self) -> Problem:
        """What was asked about."""
        return self._problem

    def _repr_html_(self) -> str:
        page = re.sub("(?<=<code>)[^<]*", lambda setting: in_python(setting[0]), self._render("notebook").members["text"])
        return _FRAME.format(html.escape(page))


class Result(Answer):
    """A plan, or why there is none. Print it for a summary, and save it as .xlsx, .csv, .json or .html.

    Each figure is the float nearest to the exact one, which `to_dict(exact=True)` has. With no plan, each is None.
    """

    def __repr__(self) -> str:
        total = "" if self.cost is None else f", cost {self.cost}" if self.profit is None else f", profit {self.profit}"
        return f"<stackhaul.Result {self.status}{total}>"

    @property
    def _extensions(self) -> tuple[str, ...]:  # type: ignore[override]
        return (".json", ".html") if self.status == "infeasible" else (".xlsx", ".csv", ".json", ".html")

    @property
    def status(self) -> Literal["optimal", "feasible", "infeasible"]:
        """Whether the plan is proved best, is not, or does not exist."""
        status: Literal["optimal", "feasible", "infeasible"] = self._reply.members["status"]
        return status

    @property
    def reason(self) -> str | None:
        """Why there is no plan."""
        return self._reply.members.get("reason")

    @property
    def cost(self) -> float | None:
        """What the leader pays, for both parties' shipments and any bonuses. With a table of profits, minus the profit."""
        return self._reply.number("cost")

    @property
    def profit(self) -> float | None:
        """What the leader earns, if the problem has profits."""
        return self._reply.number("profit")

    @property
    def bound(self) -> float | None:
        """No plan costs less. Only `solve` gives one."""
        return self._reply.number("bound")

    @property
    def gap(self) -> float | None:
        """(cost - bound) / |cost|."""
        return self._reply.number("gap")

    @property
    def centralized_cost(self) -> float | None:
        """The least cost if the leader could dictate every shipment. Only `solve` gives it."""
        return self._reply.number("centralizedCost")

    @property
    def follower_objective(self) -> float | None:
        """The follower's total cost net of bonuses, or its longest time. With several carriers, their sum."""
        return self._reply.number("followerObjective")

    @cached_property
    def plan(self) -> Floats | None:
        """The quantities, with a row per source and a column per destination.

        A network has a row and a column for every place: the sources, the hubs and then the destinations.
        """
        return self._by_lane("quantity")

    @cached_property
    def bonuses(self) -> Floats | None:
        """The bonus per item on each lane, in the shape of the plan."""
        return self._by_lane("bonus")

    @cached_property
    def leftover(self) -> Floats | None:
        """The stock that the follower finds at each source."""
        return None if self.status == "infeasible" else self._reply.numbers("leftover").copy()

    @cached_property
    def unmet(self) -> Floats | None:
        """What each destination lacks, where a shortage is allowed."""
        return self._scattered((len(self._problem._destinations),), "unmet")

    def to_frame(self, *, wide: bool = False) -> "pandas.DataFrame":
        """The plan with a row per lane in use, or if `wide`, as `plan` with labels. It needs pandas.

        The columns are "from", "to", "quantity", "cost" or "profit" (the lane's total), "shipped_by" if there is a follower, and
        "bonus" (per item) if there is any.
        """
        import pandas

        if self.status == "infeasible":
            raise InputError(f"There is no plan to make a frame of. {self.reason}")
        rows, columns = (pandas.Index(places.labels, tupleize_cols=False) for places in self._problem._axes)
        if wide:
            return pandas.DataFrame(self.plan, index=rows, columns=columns, copy=True)

        details = self._render("details")
        starts, ends = np.divmod(details.positions("quantityAt"), len(columns))
        lanes = {"from": rows[starts], "to": columns[ends], "quantity": details.numbers("quantity")}
        lanes["cost" if self.profit is None else "profit"] = details.numbers("total")
        if self.follower_objective is not None:
            lanes["shipped_by"] = details.members["shippedBy"]
        if "bonus" in self._reply.members:
            lanes["bonus"] = details.numbers("bonus")
        return pandas.DataFrame(lanes, copy=True)

    def _by_lane(self, key: str) -> Floats | None:
        rows, columns = self._problem._axes
        return self._scattered((rows.count, columns.count), key)

    def _scattered(self, shape: tuple[int, ...], key: str) -> Floats | None:
        if self.status == "infeasible":
            return None
        array = np.zeros(shape)
        array.put(self._reply.positions(key + "At"), self._reply.numbers(key))
        return array


class Verdict(Answer):
    """Whether a plan holds: it is true if the plan is valid. Print it for a summary, and save it as .xlsx, .json or .html."""

    _extensions = (".xlsx", ".json", ".html")

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<stackhaul.Verdict {'valid' if self.valid else 'not valid'}>"

    @property
    def valid(self) -> bool:
        """Whether the plan is feasible, and is what the follower would do."""
        return not self.faults

    @property
    def feasible(self) -> bool:
        """Whether its amounts, lanes and units are right."""
        return bool(self._reply.members["feasible"])

    @property
    def cost(self) -> float | None:
        """What the leader pays for it; None if it uses a closed lane."""
        return self._reply.number("cost")

    @property
    def faults(self) -> tuple[str, ...]:
        """A sentence for each thing that is wrong."""
        return tuple(self._reply.members["faults"])


class Regions(Answer):
    """The possible leftovers, split into regions. Print it for a summary, and save it as .json or .html.

    It is a sequence of dictionaries, as under "regions" in the command's JSON.
    """

    _extensions = (".json", ".html")

    def __len__(self) -> int:
        return int(self._reply.members["count"])

    def __getitem__(self, position: int) -> dict[str, Any]:
        return self._regions[position]

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return iter(self._regions)

    def __repr__(self) -> str:
        return f"<stackhaul.Regions {len(self)}, {'infeasible' if self.reason else 'complete' if self.complete else 'incomplete'}>"

    @property
    def complete(self) -> bool:
        """False if a limit or Ctrl-C cut the list short."""
        return bool(self._reply.members["complete"])

    @property
    def reason(self) -> str | None:
        """Why there are no regions, if the problem is infeasible."""
        return self._reply.members.get("reason")

    @property
    def cost(self) -> float | None:
        """The best plan's cost; None unless the list is complete."""
        return self._reply.number("cost")

    @property
    def leftover(self) -> Floats | None:
        """The best plan's leftover; None unless the list is complete."""
        return None if self.cost is None else self._reply.numbers("leftover").copy()

    @cached_property
    def _regions(self) -> list[dict[str, Any]]:
        return list(self.to_dict()["regions"])
