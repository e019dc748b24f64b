"""Lists of lanes, for problems and for plans."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ._figures import Array, checked, closed_at_either_infinity, numeric, raw
from ._messages import InputError, suggestion
from ._places import Places, is_pandas, name_of


class LaneList:
    """Columns by heading, of a frame, a dictionary of columns, dictionaries, triples, or a dictionary by (from, to)."""

    def __init__(self, value: Any, name: str, headings: Sequence[str], limits: Collection[str] = ()) -> None:
        """The first of `headings` is what triples hold. A dictionary that leaves out one of the `limits` has no such limit."""
        self.name = name
        self.columns: dict[str, Any] = {}
        known = ["from", "to", *headings]
        for given, column in _columns(value, name, headings[0], limits):
            heading = _heading(given)
            if heading not in known or heading in self.columns:
                cure = "Keep one." if heading in known else suggestion(heading, known, f"Drop it, or call it one of {', '.join(known)}.")
                raise InputError(f"{name} has a column {given!r} that it cannot use. {cure}")
            self.columns[heading] = column

        self._from, self._to = (_as_list(self.needed(heading)) for heading in ("from", "to"))
        if any(len(column) != len(self._from) for column in self.columns.values()):
            raise InputError(f"The columns of {name} differ in length. Give each an entry per lane.")
        self._lanes = _Lanes(self._from, self._to)

    def needed(self, heading: str) -> Any:
        if heading not in self.columns:
            raise InputError(f"{self.name} has no column {heading!r}. Add it.")
        return self.columns[heading]

    def ends(self, sources: Places, hubs: Places, destinations: Places) -> tuple[Array, Array]:
        """Each lane's ends, as numbers among the sources, the hubs and then the destinations."""
        starts = ((sources, 0), (hubs, len(sources)), (destinations, len(sources) + len(hubs)))
        return self._numbers(self._from, *starts), self._numbers(self._to, *reversed(starts))

    def figures(self, heading: str, *, finite: bool = False, ignored: Array | None = None) -> Array:
        name = f"{self.name}[{heading!r}]"
        entries = raw(self.needed(heading), name)
        if entries.ndim != 1:
            raise InputError(f"{name} has the shape {entries.shape}. Give one figure per lane.")
        if ignored is not None and entries.dtype.kind != "i":
            entries = np.where(ignored, math.inf, entries)
        array = numeric(entries, name, self._lanes, blank=0 if finite else math.inf)
        return checked(closed_at_either_infinity(array) if heading == "profit" else array, name, self._lanes, finite=finite)

    def _numbers(self, labels: list[Any], *kinds: tuple[Places, int]) -> Array:
        """A label that several kinds of place have means the first kind. A mere position never means another."""
        usual = kinds[0][0]
        numbers: dict[str, int] = {}
        for places, start in reversed(kinds):
            keys = places.positions.items() if places is usual else zip(places.names, range(len(places)), strict=True)
            numbers |= {key: start + position for key, position in keys}
        try:
            return np.array([numbers[label if type(label) is str else name_of(label)] for label in labels], dtype=np.int64)
        except KeyError as missing:
            known = Places("place", [name for places, _ in kinds for name in places.names]) if usual.is_labelled else usual
            raise known.unknown(missing.args[0], self.name) from None


def is_lane_list(value: Any) -> bool:
    """Tells a list of lanes from a table with a row per source."""
    if is_pandas(value, "DataFrame"):
        return {"from", "to"} <= {_heading(heading) for heading in value.columns}
    if isinstance(value, (list, tuple)):
        first = value[0] if value else {}
        return isinstance(first, Mapping) or (isinstance(first, (list, tuple)) and len(first) > 0 and isinstance(first[0], str))
    return isinstance(value, Mapping)


class _Lanes(Places):
    """Names a lane only when an error needs it."""

    def __init__(self, starts: list[Any], ends: list[Any]) -> None:
        super().__init__("lane", (), ())
        self._starts, self._ends = starts, ends

    def describe(self, position: int) -> str:
        return f"the lane from {name_of(self._starts[position])!r} to {name_of(self._ends[position])!r}"


def _heading(given: object) -> str:
    return str(given).strip().lower().replace(" ", "_")


def _as_list(column: Any) -> list[Any]:
    return list(column.tolist() if hasattr(column, "tolist") else column)


def _columns(value: Any, name: str, third: str, limits: Collection[str]) -> Iterable[tuple[Any, Any]]:
    if is_pandas(value, "DataFrame"):
        return list(value.items())
    if isinstance(value, Mapping):
        if not all(isinstance(key, tuple) for key in value):
            if all(isinstance(column, Collection) and not isinstance(column, str) for column in value.values()):
                return value.items()
            raise InputError(f"{name} is a dictionary of no known form. Give a list per heading, or a figure per (from, to).")
        value = [(*ends, figure) for ends, figure in value.items()]

    rows = _as_list(value) if isinstance(value, Iterable) else [value]
    if rows and all(isinstance(row, Mapping) for row in rows):
        blanks = {heading: None if _heading(heading) in limits else math.nan for row in rows for heading in row}
        return [(heading, [row.get(heading, blank) for row in rows]) for heading, blank in blanks.items()]
    for number, row in enumerate(rows):
        if not isinstance(row, (tuple, list)) or len(row) != 3:
            raise InputError(f"Item {number} of {name} is {row!r}. Give (from, to, {third}), or for more, dictionaries or a frame.")
    return [(heading, [row[column] for row in rows]) for column, heading in enumerate(("from", "to", third))]
