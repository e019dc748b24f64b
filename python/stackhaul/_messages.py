"""Errors and warnings, in Python's terms."""

import difflib
import re
import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class InputError(ValueError):
    """A problem, a plan, a file or an option makes no sense as given. The message names the place and the cure."""


class StackhaulWarning(UserWarning):
    """Something to look at before you trust a result, such as figures that had to be rounded."""


for _public in (InputError, StackhaulWarning):
    _public.__module__ = "stackhaul"

_SWITCHES = "pessimistic|allow-shortage|bonus"
_SETTINGS = "follower-serves|follower|sheet|cost-heading|rate|sources-in|decimal|encoding|max-regions|max-pieces|at"
_CHOICES = "cost|time|none|rows|columns|point|comma|TITLE|NAME|windows-[0-9]+"

# Whatever is in quotes is the user's own text, and is matched only to be passed over.
_COMMAND_WORDS = re.compile(
    rf'"[^"]*"|stackhaul (?P<command>solve|respond)\b|(?<![\w-])--(?:(?P<switch>{_SWITCHES})|(?P<setting>{_SETTINGS}))(?![\w-])'
    rf'(?(setting)(?: (?:(?P<choice>{_CHOICES})\b|(?P<value>"[^"]*"|[0-9]+(?:\.[0-9]+)?)))?)'
)


def in_python(sentence: str) -> str:
    """Respells the command's flags, which the solver's advice names, as this package's arguments."""
    return _COMMAND_WORDS.sub(_respelt, sentence)


def _respelt(found: re.Match[str]) -> str:
    if found["command"]:
        return f"stackhaul.{found['command']}()"
    if not (flag := found["switch"] or found["setting"]):
        return found[0]
    value = "True" if found["switch"] else f'"{found["choice"]}"' if found["choice"] else found["value"] or ""
    return f"{'sheets' if flag == 'sheet' else flag.replace('-', '_')}={value}"


def warn(sentences: Iterable[str]) -> None:
    """Warns at the line that called into the package."""
    for sentence in sentences:
        level = 1
        frame: FrameType | None = sys._getframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(in_python(sentence), StackhaulWarning, stacklevel=level)


def suggestion(given: str, known: Iterable[str], otherwise: str) -> str:
    """A cure that names the nearest known word, if one is near."""
    near = difflib.get_close_matches(given, list(known), n=1)
    return f"Did you mean {near[0]!r}?" if near else otherwise


def choice(name: str, value: str | None, *choices: str) -> str | None:
    if value is not None and not (isinstance(value, str) and value in choices):
        raise InputError(f"{name} is {value!r}. Give {' or '.join(map(repr, choices))}.")
    return value
