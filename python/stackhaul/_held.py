"""What problems and results have in common."""

import json
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from . import _native
from ._messages import InputError, in_python
from ._native import Handle, Reply

FilePath = str | os.PathLike[str]


class Held:
    """Something that the solver holds, and that it can describe and save."""

    _handle: Handle
    _extensions: tuple[str, ...]
    _inputs: tuple[str, ...] = ()

    def __str__(self) -> str:
        return "\n".join(map(in_python, self._render("summary").members["lines"]))

    def to_dict(self, *, exact: bool = False) -> dict[str, Any]:
        """All of it, as in the command's JSON. With `exact`, figures that are not whole are Decimals rather than floats."""
        content: dict[str, Any] = json.loads(self._render("json").members["text"], parse_float=Decimal if exact else float)
        return content

    def save(self, path: FilePath) -> None:
        """Writes a file in the format of its extension: whole or not at all, and never over a file that was read for it."""
        name = path_text(path)
        extension = os.path.splitext(name)[1].lower()
        if extension not in self._extensions:
            raise InputError(f"{self!r} cannot be saved as {name!r}. End the name in {' or '.join(self._extensions)}.")
        _native.run({"operation": "save", "subject": self._handle.number, "path": name, "extension": extension, "inputs": self._inputs})

    def _render(self, form: str) -> Reply:
        return _native.run({"operation": "render", "subject": self._handle.number, "form": form})[1]


def path_text(path: object) -> str:
    if not isinstance(path, (str, os.PathLike)) or not (text := os.fsdecode(path)) or "\0" in text:
        raise InputError(f"{path!r} is no file's name. Give a string or a Path.")
    return os.path.expanduser(text)


def full_paths(paths: Iterable[str]) -> tuple[str, ...]:
    """For guarding inputs, whichever folder Python is in by then."""
    return tuple(map(os.path.abspath, paths))


def json_text(value: object) -> str:
    """As json.dumps, but Decimals keep their digits, and NumPy's numbers and arrays are taken."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{json.dumps(str(key))}:{json_text(member)}" for key, member in value.items()) + "}"
    if isinstance(value, (list, tuple, np.ndarray)):
        return "[" + ",".join(map(json_text, value)) + "]"
    if isinstance(value, (float, np.floating, Decimal)):
        return "null" if value == float("inf") else str(value)
    try:
        return json.dumps(value.item() if isinstance(value, np.generic) else value)
    except TypeError:
        raise InputError(f"The dictionary holds {value!r}. Give only numbers, text, lists and dictionaries.") from None
