"""Matches a problem's arguments with each other, and makes a request of them."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from decimal import Decimal
from types import NoneType
from typing import Any, Literal, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._figures import Array, Wire, arranged, checked, closed_at_either_infinity, figures, negated, raw, single
from ._lists import LaneList
from ._messages import InputError, choice, suggestion
from ._native import Handle, Reply, Request
from ._places import NO_HUBS, Labels, Places, is_pandas, labels_of, name_of, numbered

Number = float | Decimal
PerPlace = ArrayLike | Iterable[Number | None] | Mapping[Any, Number | None]
PerLane = ArrayLike | Iterable[Iterable[Number | None]]
Selection = Iterable[Hashable] | int


class Model(TypedDict, total=False):
    """All of a problem but its supply, demand and cost. `Problem` describes each."""

    profit: PerLane | None
    lanes: Iterable[Any] | None
    follower_cost: PerLane | None
    follower_time: PerLane | None
    follower_serves: Selection | None
    carriers: Mapping[str, Selection] | None
    capacity: PerLane | None
    minimum: PerLane | None
    source_cost: PerPlace | None
    must_ship: PerPlace | None
    up_to: PerPlace | None
    hubs: Iterable[Hashable] | None
    hub_capacity: PerPlace | None
    hub_cost: PerPlace | None
    surplus: Literal["follower", "leader"] | None
    unit: Number | None
    name: str | None


_TABLES = ("cost", "profit", "capacity", "minimum", "follower_cost", "follower_time")
_PER_PLACE = frozenset({"source_cost", "must_ship", "up_to", "hub_cost", "hub_capacity"})
_FOLLOWER_KEYS = {"follower_cost": "followerCost", "follower_time": "time"}
_UNLABELLED = (np.ndarray, list, NoneType)


def check_names(model: Model, options: Iterable[str] = ()) -> None:
    """`options` are the caller's own arguments, one of which may be what was meant."""
    if unknown := model.keys() - Model.__optional_keys__:
        cure = suggestion(min(unknown), [*Model.__optional_keys__, *options], "help(stackhaul.Problem) lists a problem's arguments.")
        raise TypeError(f"There is no argument {min(unknown)!r}. {cure}")


class Draft:
    def __init__(self, supply: Any, demand: Any, cost: Any, model: Model) -> None:
        check_names(model)
        given: dict[str, Any] = {key: value for key, value in model.items() if value is not None}
        if cost is not None:
            given["cost"] = cost
        if (main := _one_of(given, "cost", "profit", "lanes")) is None:
            raise InputError("The problem has no costs. Give cost, profit or lanes.")
        table = None if main == "lanes" else given[main]
        self.given = given
        self.sources = _places("source", "supply", supply, table, 0)
        self.destinations = _places("destination", "demand", demand, table, 1)
        self.hubs = Places.of("hub", 0, _listed(given["hubs"])) if "hubs" in given else NO_HUBS
        self.request: Request = {"sources": self.sources.names, "destinations": self.destinations.names}
        self._unchecked: list[tuple[Array, str, tuple[Places, ...], bool]] = []

        demands = arranged(demand, "demand", self.destinations, blank=math.nan)
        self._send("supply", arranged(supply, "supply", self.sources, blank=math.nan), "supply", (self.sources,), finite=True)
        self._send("demand", demands, "demand", (self.destinations,), finite=True)
        if not _PER_PLACE.isdisjoint(given):
            self._add_per_place(demands)
        self._add_settings()
        if main == "lanes":
            self._add_lanes()
        else:
            self._add_tables()

    def run(self, request: Request, on_progress: Callable[[Reply], None] | None = None) -> tuple[Handle, Reply, bool]:
        """Sends a request that holds this one. The solver finds bad figures as it reads them; only then is one looked for, by name."""
        try:
            return _native.run(request, on_progress)
        except InputError as fault:
            refusal = fault
        for array, name, axes, finite in self._unchecked:
            checked(array, name, *axes, finite=finite)
        raise refusal

    def _send(self, key: str, array: Array, name: str, axes: tuple[Places, ...], finite: bool = False) -> None:
        self.request[key] = Wire(array)
        self._unchecked.append((array, name, axes, finite))

    def _add_per_place(self, demands: Array) -> None:
        for name, key, places, blank, finite in (
            ("source_cost", "sourceCost", self.sources, 0, True),
            ("must_ship", "mustShip", self.sources, 0, True),
            ("up_to", "upTo", self.destinations, demands, False),
            ("hub_cost", "hubCost", self.hubs, 0, True),
            ("hub_capacity", "hubCapacity", self.hubs, math.inf, False),
        ):
            if name in self.given:
                if places is NO_HUBS:
                    raise InputError(f"{name} is given, but hubs is not. Name the hubs.")
                self._send(key, arranged(self.given[name], name, places, blank=blank, may_lack=True), name, (places,), finite)

    def _add_settings(self) -> None:
        if "surplus" in self.given:
            self.request["surplus"] = choice("surplus", self.given["surplus"], "follower", "leader")
        if "unit" in self.given:
            self.request["unit"] = single(self.given["unit"], "unit")
        if "name" in self.given:
            self.request["name"] = str(self.given["name"])

    def _add_tables(self) -> None:
        if self.hubs.count > 0:
            raise InputError("There are hubs, but a table has no lanes to or from them. Give lanes in place of the tables.")

        given, axes = self.given, (self.sources, self.destinations)
        if "profit" in given:
            self.request["isProfit"] = True
            self._send(
                "cost", closed_at_either_infinity(negated(arranged(given["profit"], "profit", *axes, blank=math.inf))), "profit", axes
            )
        else:
            self._send("cost", arranged(given["cost"], "cost", *axes, blank=math.inf), "cost", axes)
        for name in ("capacity", "minimum"):
            if name in given:
                self._send(name, arranged(given[name], name, *axes, blank=math.inf, may_lack=True), name, axes)

        served = self._served()
        if goal := _one_of(given, "follower_cost", "follower_time"):
            self._add_follower_table(goal, served or self._named_by_columns(goal))

    def _add_lanes(self) -> None:
        for name in self.given.keys() & _TABLES:
            raise InputError(f"lanes stands in place of all tables, but {name} is given too. Make it a column of lanes.")

        lanes = LaneList(self.given["lanes"], "lanes", _TABLES, limits=("capacity", "minimum"))
        starts, ends = lanes.ends(self.sources, self.hubs, self.destinations)
        measure = _one_of(lanes.columns, "cost", "profit") or "cost"
        self.request |= {"hubs": self.hubs.names, "from": Wire(starts), "to": Wire(ends)}
        self.request |= {"isProfit": measure == "profit", "cost": Wire(lanes.figures(measure))}
        self.request |= {name: Wire(lanes.figures(name)) for name in ("capacity", "minimum") if name in lanes.columns}

        served = self._served()
        if goal := _one_of(lanes.columns, "follower_cost", "follower_time"):
            if not served:
                raise _serves_nobody(goal)
            is_leaders = ~np.isin(ends - len(self.sources) - len(self.hubs), served)
            self.request |= {_FOLLOWER_KEYS[goal]: Wire(lanes.figures(goal, ignored=is_leaders))}

    def _served(self) -> list[int]:
        """The destinations that carriers serve, in the order in which the user named them."""
        served = self._serve("", "follower_serves", self.given["follower_serves"]) if "follower_serves" in self.given else []
        if "carriers" not in self.given:
            return served
        if not isinstance(carriers := self.given["carriers"], Mapping):
            raise InputError("carriers is no dictionary. Give each carrier's name with its destinations: {'Swift': [2, 3]}.")
        for carrier, selection in carriers.items():
            if not name_of(carrier).strip():
                raise InputError("A carrier has an empty name. Name it, or use follower_serves.")
            served += self._serve(name_of(carrier), f"carriers[{carrier!r}]", selection)
        return served

    def _serve(self, carrier: str, where: str, selection: Any) -> list[int]:
        positions = self._selected(selection, where)
        servers = self.request.setdefault("servedBy", [None] * self.destinations.count)
        for position in positions:
            if servers[position] is not None:
                raise InputError(f"{where} names {self.destinations.describe(position)} a second time. Give it to one carrier, once.")
            servers[position] = carrier
        return positions

    def _selected(self, selection: Any, where: str) -> list[int]:
        entries = selection if type(selection) is list else _listed(selection)
        if entries and isinstance(entries[0], (bool, np.bool_)):
            return [int(position) for position in np.flatnonzero(figures(selection, where, self.destinations, finite=True))]
        positions = [self.destinations.pick(entry, where) for entry in entries]
        return sorted(positions) if isinstance(selection, (set, frozenset)) else positions

    def _named_by_columns(self, goal: str) -> list[int]:
        """A frame that covers just some destinations says which the follower serves."""
        labels = labels_of(self.given[goal], 1)
        is_unsaid = "follower_serves" not in self.given and "carriers" not in self.given
        if not is_unsaid or labels is None or isinstance(labels, range) or len(labels) >= len(self.destinations):
            raise _serves_nobody(goal)
        return self._serve("", goal, [name_of(label) for label in labels])

    def _add_follower_table(self, goal: str, served: list[int]) -> None:
        """Sends just the follower's columns, in the order of the destinations. Whatever stands under the leader's is ignored."""
        table, in_order = self.given[goal], sorted(served)
        axes = self.sources, self.destinations.only("destination that a carrier serves", in_order)
        entries, labels = raw(table, goal), labels_of(table, 1)
        if entries.ndim == 2 and (labels is not None or served != in_order or entries.shape[1] != len(served)):
            entries = entries.take(self._follower_columns(goal, served, labels, entries.shape[1]), axis=1)
            if (rows := self.sources.order_in(labels_of(table, 0), goal, may_lack=False)) is not None:
                entries = entries.take(rows, axis=0)
        self._send(_FOLLOWER_KEYS[goal], arranged(entries, goal, *axes, blank=math.inf), goal, axes)

    def _follower_columns(self, goal: str, served: list[int], labels: Labels | None, width: int) -> list[int]:
        in_order = sorted(served)
        is_full = width == len(self.destinations)
        if is_full or not isinstance(labels, (range, NoneType)):
            order = self.destinations.order_in(labels, goal, may_lack=True) or range(width)
            for position in in_order:
                if order[position] < 0:
                    raise InputError(f"{goal} lacks {self.destinations.describe(position)}, which a carrier serves. Add its column.")
            return [order[position] for position in in_order]
        if served != in_order:
            raise InputError(
                f"The carriers' destinations are not named in the order of demand, which leaves the columns of {goal} in doubt. "
                "Give both in that order, or give a column for every destination."
            )
        return list(range(width))


def _places(kind: str, name: str, amounts: Any, table: Any, axis: int) -> Places:
    """A frame's order comes first, so that the plan lines up with it."""
    if type(table) in _UNLABELLED and (type(amounts) is list or (type(amounts) is np.ndarray and amounts.ndim == 1)):
        return numbered(kind, len(amounts))
    if isinstance(amounts, (str, bytes)) or is_pandas(amounts, "DataFrame") or not hasattr(amounts, "__len__") or _is_scalar(amounts):
        raise InputError(f"{name} is of the type {type(amounts).__name__}. Give a list, an array, a series or a dictionary of amounts.")
    return Places.of(kind, len(amounts), labels_of(table, axis) if is_pandas(table, "DataFrame") else None, labels_of(amounts))


def _is_scalar(value: object) -> bool:
    return isinstance(value, np.ndarray) and value.ndim == 0


def _listed(value: Any) -> list[Any]:
    return [value] if isinstance(value, str) or _is_scalar(value) or not isinstance(value, Iterable) else list(value)


def _one_of(given: Mapping[str, Any], *names: str) -> str | None:
    present = [name for name in names if name in given]
    if len(present) > 1:
        raise InputError(f"Both {present[0]} and {present[1]} are given. Give one of them.")
    return present[0] if present else None


def _serves_nobody(goal: str) -> InputError:
    return InputError(f"{goal} is given, but the follower serves no destination. Name them with follower_serves or carriers.")
