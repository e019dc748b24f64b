"""Shows how a long search is going."""

import os
import sys
from collections.abc import Callable
from dataclasses import dataclass

from ._messages import InputError
from ._native import Reply

_QUIET_SECONDS = 1


@dataclass(frozen=True, kw_only=True)
class Progress:
    """The state of a search: the best plan's cost so far, the bound, and their gap as a fraction."""

    seconds: float
    nodes: int
    cost: float
    bound: float
    gap: float | None


class Watcher:
    """Passes each new report to a function, or shows it on one line that is gone when the search ends."""

    def __init__(self, wish: Callable[[Progress], object] | bool | None) -> None:
        if not (wish is None or isinstance(wish, bool) or callable(wish)):
            raise InputError(f"progress is {wish!r}. Give True, False or a function.")
        self._wish = wish
        self._seconds = -1.0
        self._width = 0

    def __call__(self, reply: Reply) -> None:
        state = reply.members
        if state["seconds"] == self._seconds:
            return
        self._seconds = seconds = float(state["seconds"])
        if callable(self._wish):
            cost, bound = float(state["cost"]), float(state["bound"])
            self._wish(Progress(seconds=seconds, nodes=state["nodes"], cost=cost, bound=bound, gap=reply.number("gap")))
        elif seconds >= _QUIET_SECONDS and (self._wish or (self._wish is None and _is_watched())):
            self._show(state["line"])

    def clear(self) -> None:
        if self._width > 0:
            self._show("", end="\r")

    def _show(self, line: str, end: str = "") -> None:
        line = line.ljust(self._width)[: _room()]
        self._width = len(line)
        print(f"\r{line}", end=end, file=sys.stderr, flush=True)


def _is_watched() -> bool:
    """Whether standard error is a terminal or a notebook's cell, and not a log."""
    if type(sys.stderr).__module__.startswith("ipykernel"):
        return True
    return sys.stderr is not None and sys.stderr.isatty() and os.environ.get("TERM") != "dumb"


def _room() -> int | None:
    """A line that wraps cannot be written over."""
    try:
        return max(os.get_terminal_size(sys.stderr.fileno()).columns - 1, 0) or None
    except (AttributeError, OSError, ValueError):
        return None
