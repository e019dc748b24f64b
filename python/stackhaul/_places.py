"""Places, and how labels find them."""

import functools
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ._messages import InputError, suggestion

Labels = Sequence[Hashable]


def is_pandas(value: object, kind: str) -> bool:
    """Never imports pandas: whoever passes a frame has done so."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, kind))


def labels_of(value: Any, axis: int = 0) -> Labels | None:
    """The labels along a frame, a series or a dictionary. Those that pandas gives by default come as a range."""
    if value is None or isinstance(value, (np.ndarray, list)):
        return None
    if isinstance(value, Mapping):
        return list(value) if axis == 0 else _labels_in_rows(list(value.values()))
    if not (is_pandas(value, "DataFrame") or (axis == 0 and is_pandas(value, "Series"))):
        return None
    index = value.axes[axis]
    labels: list[Hashable] = index.tolist()
    return range(len(labels)) if is_pandas(index, "RangeIndex") and labels == list(range(len(labels))) else labels


def _labels_in_rows(rows: list[Any]) -> Labels | None:
    """All that a dictionary's rows name, if each is a dictionary or a series."""
    if not rows or not all(isinstance(row, Mapping) or is_pandas(row, "Series") for row in rows):
        return None
    return list({label: None for row in rows for label, _ in row.items()})


def name_of(label: object) -> str:
    """Labels match if they print alike. A column of floats makes 7.0 of the label 7, so those match too."""
    return str(int(label) if isinstance(label, (float, np.floating)) and float(label).is_integer() else label)


def is_position(value: object) -> bool:
    return isinstance(value, (int, np.integer)) and not isinstance(value, bool)


class Places:
    """The places of one kind, with the user's labels and the names that the solver knows them by."""

    def __init__(self, kind: str, labels: Labels, names: Sequence[str] | None = None) -> None:
        self.kind = kind
        self.labels = labels
        self.names = [name_of(label) for label in labels] if names is None else names
        self.count = len(self.names)

    def __len__(self) -> int:
        return self.count

    @staticmethod
    def of(kind: str, count: int, *candidates: Labels | None) -> "Places":
        """Takes the first labels that are more than positions."""
        for labels in candidates:
            if labels is not None and not isinstance(labels, range):
                for position, label in enumerate(labels):
                    if label is None or (isinstance(label, float) and np.isnan(label)):
                        raise InputError(f"The label of {kind} {position} is {label}. Give every {kind} a name.")
                return Places(kind, labels)
        return numbered(kind, count)

    @property
    def is_labelled(self) -> bool:
        return not isinstance(self.labels, range)

    @functools.cached_property
    def positions(self) -> dict[str, int]:
        """By name, and by label."""
        by_name = {name: position for position, name in enumerate(self.names)}
        return by_name if self.is_labelled else by_name | {str(position): position for position in range(len(self))}

    @functools.cached_property
    def _takes_positions(self) -> bool:
        return not any(map(str.isdigit, self.names))

    def describe(self, position: int) -> str:
        return repr(self.names[position])

    def only(self, kind: str, positions: Sequence[int]) -> "Places":
        names = [self.names[position] for position in positions]
        return Places(kind, names, names)

    def find(self, label: object, where: str) -> int:
        if (position := self.positions.get(name_of(label))) is None:
            raise self.unknown(label, where)
        return position

    def pick(self, entry: Any, where: str) -> int:
        """Finds a place by its label, or by its position if no label could be taken for one."""
        if (type(entry) is int or is_position(entry)) and 0 <= entry < self.count and self._takes_positions:
            return int(entry)
        return self.find(entry, where)

    def unknown(self, label: object, where: str) -> InputError:
        name = name_of(label)
        known = f"Use one of {_some(self.labels)}." if self.is_labelled else f"Give a position from 0 to {len(self) - 1}."
        cure = suggestion(name, self.names, known) if self.is_labelled else known
        return InputError(f"{where} names {name!r}, which is no {self.kind}. {cure}")

    def order_in(self, labels: Labels | None, where: str, *, may_lack: bool) -> list[int] | None:
        """For each place, where it stands among the labels, or -1 if nowhere. None if they are to be taken as they come."""
        if labels is None or labels == self.labels:
            return None
        if isinstance(labels, range) and not (self.is_labelled and all(str(label) in self.positions for label in range(len(self)))):
            return None

        order = [-1] * len(self)
        for index, label in enumerate(labels):
            position = self.find(label, where)
            if order[position] >= 0:
                raise InputError(f"{where} names {name_of(label)!r} twice. Name each {self.kind} once.")
            order[position] = index
        if not may_lack and -1 in order:
            raise InputError(f"{where} lacks the {self.kind} {self.names[order.index(-1)]!r}. Add it.")
        return order


NO_HUBS = Places("hub", [])


@functools.lru_cache(maxsize=16)
def numbered(kind: str, count: int) -> Places:
    return Places(kind, range(count), [f"{kind.capitalize()} {position}" for position in range(count)])


def _some(labels: Iterable[Hashable], most: int = 6) -> str:
    names = [repr(name_of(label)) for label in labels]
    return ", ".join(names[:most]) + (", ..." if len(names) > most else "")
