"""Problems, of arrays and of files."""

import functools
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, Unpack

from . import _native
from ._figures import single
from ._held import FilePath, Held, full_paths, json_text, path_text
from ._messages import InputError, choice, in_python, warn
from ._model import Draft, Model, Number, PerLane, PerPlace
from ._native import Handle
from ._places import Places, name_of


class Problem(Held):
    """A transportation problem, with or without a follower. It copies its figures, and never changes.

    Lists, arrays, series, dictionaries and frames go in. Labels become names, and are matched by name. In a table, inf or None
    closes a lane or lifts a limit, and NaN is an error.

    Args:
        supply: The stock at each source.
        demand: What each destination needs.
        cost: What the leader pays per item, with a row per source and a column per destination.
        profit: A table in place of `cost`: the leader wants the most.
        lanes: A list in place of all tables, as a frame, dictionaries or (from, to, cost) triples. Its columns are "from", "to",
            and the names of the tables. With no follower, lanes may join any two places.
        follower_cost: The follower's own costs, with a column per destination that it serves, or per destination.
        follower_time: The same for a follower that minimises its longest time.
        follower_serves: The follower's destinations, as labels, positions or a mask. By default, the columns of its frame.
        carriers: For several followers, each one's destinations by its name.
        capacity: The most on each lane. Here and below, one figure stands for all, and labels may leave places out.
        minimum: The least on each lane.
        source_cost: What the leader pays for each item that leaves a source.
        must_ship: The least that each source ships. Only with no follower.
        up_to: The most that each destination takes, which makes its demand the least. Only with no follower.
        hubs: The names of places that pass goods on. They need `lanes`, and no follower.
        hub_capacity: The most that each hub passes on.
        hub_cost: What the leader pays for each item that a hub passes on.
        surplus: Who decides where spare stock stays: "follower", the default, or "leader".
        unit: Shipments are whole multiples of this. By default, 1 or the finest decimal place of an amount.
        name: A title for reports.

    Raises:
        InputError: The arguments do not fit together, or a figure makes no sense.
    """

    _extensions = (".json", ".csv", ".xlsx")
    _origins: tuple[str, ...] = ()
    _is_network: bool = False

    def __init__(self, supply: PerPlace, demand: PerPlace, cost: PerLane | None = None, **model: Unpack[Model]) -> None:
        draft = Draft(supply, demand, cost, model)
        self._take(draft)
        self._is_network = draft.run({"operation": "build", "build": draft.request})[1].members["isNetwork"]

    def _take(self, draft: Draft) -> None:
        """The solver makes the problem once a request has the draft's under "build"."""
        self._sources, self._hubs, self._destinations = draft.sources, draft.hubs, draft.destinations
        self._handle = Handle()
        draft.request["handle"] = self._handle.number

    def __repr__(self) -> str:
        hubs = f" through {len(self._hubs)}" if len(self._hubs) else ""
        return f"<stackhaul.Problem from {len(self._sources)}{hubs} to {len(self._destinations)} places>"

    def __str__(self) -> str:
        return "\n".join([*(f"Read {origin}." for origin in self._origins), super().__str__()])

    @property
    def sources(self) -> tuple[Hashable, ...]:
        """The sources' labels, or their positions if they have none, in the order of a plan's rows."""
        return tuple(self._sources.labels)

    @property
    def hubs(self) -> tuple[Hashable, ...]:
        """The hubs' labels."""
        return tuple(self._hubs.labels)

    @property
    def destinations(self) -> tuple[Hashable, ...]:
        """The destinations' labels, or their positions if they have none, in the order of a plan's columns."""
        return tuple(self._destinations.labels)

    @functools.cached_property
    def _places(self) -> Places:
        kinds = self._sources, self._hubs, self._destinations
        labels = [label for kind in kinds for label in (kind.labels if kind.is_labelled else kind.names)]
        return Places("place", labels, [name for kind in kinds for name in kind.names])

    @property
    def _axes(self) -> tuple[Places, Places]:
        """The places of a plan's rows and columns."""
        return (self._places, self._places) if self._is_network else (self._sources, self._destinations)


def read(
    file: FilePath | Mapping[str, Any],
    *more_files: FilePath,
    follower: Literal["cost", "time", "none"] | None = None,
    follower_serves: Iterable[str] | None = None,
    sheets: Iterable[str] | None = None,
    cost_heading: str | None = None,
    rate: Number | None = None,
    sources_in: Literal["rows", "columns"] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
) -> Problem:
    """Reads a problem from any files that the command reads, or from a dictionary in the form of a JSON problem.

    Printing the problem says what was read from where. Most files need none of the options.

    Args:
        follower: Which of the follower's tables counts, if there are both. With "none", the leader ships everything.
        follower_serves: The names of the follower's destinations, in place of those that the input gives it.
        sheets: The sheets of a workbook to read. By default, all.
        cost_heading: The column or table that holds the leader's costs, if several could.
        rate: Turns distances into costs, at this much per item and unit of distance.
        sources_in: Whether a table has a row or a column per source, if its headings do not say.
        decimal: Whether 1,200 means 1200 ("point") or 1.2 ("comma"), if the file leaves it open.
        encoding: The encoding of text files, such as "windows-1250".

    Raises:
        InputError: The files cannot be read, hold no sound problem, or can be read in two ways.
    """
    if isinstance(file, Mapping) and more_files:
        raise InputError("A dictionary holds a whole problem, but files are given too. Give it alone.")
    paths = [] if isinstance(file, Mapping) else [path_text(path) for path in (file, *more_files)]
    request = {
        "operation": "read",
        "paths": paths,
        "json": None if paths else json_text(file),
        "follower": choice("follower", follower, "cost", "time", "none"),
        "followerServes": _names(follower_serves),
        "sheets": _names(sheets),
        "costHeading": None if cost_heading is None else str(cost_heading),
        "rate": single(rate, "rate"),
        "sourcesIn": choice("sources_in", sources_in, "rows", "columns"),
        "decimal": choice("decimal", decimal, "point", "comma"),
        "encoding": None if encoding is None else str(encoding),
    }
    problem = Problem.__new__(Problem)
    problem._handle, reply, _ = _native.run(request)
    found = reply.members
    problem._sources, problem._hubs = Places("source", found["sources"]), Places("hub", found["hubs"])
    problem._destinations, problem._is_network = Places("destination", found["destinations"]), found["isNetwork"]
    problem._inputs, problem._origins = full_paths(paths), tuple(map(in_python, found["origins"]))
    warn(found.get("warnings", ()))
    return problem


def _names(names: object) -> list[str] | None:
    if names is None:
        return None
    return [name_of(name) for name in names] if isinstance(names, Iterable) and not isinstance(names, str) else [name_of(names)]
