"""Calls into the compiled solver. src/Stackhaul.Native describes the requests and the replies."""

import ctypes
import itertools
import json
from collections.abc import Callable
from typing import Any, NoReturn, Self

import numpy as np
from numpy.typing import NDArray

from ._library import Loader
from ._messages import InputError, in_python

Request = dict[str, Any]

HEADER_BYTES = 16
_FLOAT, _WHOLE = np.dtype(np.float64), np.dtype(np.int64)
_OUT_OF_MEMORY = "The problem does not fit in this machine's memory. Split it, or merge places."
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, allow_nan=False, separators=(",", ":")).encode
_decode = json.JSONDecoder().raw_decode
loader = Loader()


class Handle:
    """The number of something that the solver keeps for as long as this object lives."""

    __slots__ = ("number",)
    _numbers = itertools.count(1)

    # The module's names may be gone by the time that the last handle is deleted.
    _loader = loader

    def __init__(self) -> None:
        self.number = next(self._numbers)

    def release(self) -> None:
        if library := self._loader.loaded:
            library.release(self.number)

    __del__ = release

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("A problem or a result cannot be pickled, as it lives in the solver's memory. Pass on its to_dict() instead.")


class Reply:
    __slots__ = ("_block", "members")

    def __init__(self, block: bytes | bytearray, members: dict[str, Any]) -> None:
        self._block = block
        self.members = members

    def number(self, key: str) -> float | None:
        figure = self.members.get(key)
        return None if figure is None else float(figure)

    def numbers(self, key: str) -> NDArray[np.float64]:
        """An array to read, which is empty if the member is absent."""
        start, end = self.members.get(key, (0, 0))
        return np.frombuffer(self._block, _FLOAT, end - start, HEADER_BYTES + 8 * start)

    def positions(self, key: str) -> NDArray[np.int64]:
        start, end = self.members.get(key, (0, 0))
        return np.frombuffer(self._block, _WHOLE, end - start, HEADER_BYTES + 8 * start)


def run(request: Request, on_progress: Callable[[Reply], None] | None = None) -> tuple[Handle, Reply, bool]:
    """Sees a request through, and tells whether Ctrl-C cut it short. That raises as ever, unless there is something to keep."""
    handle = Handle()
    try:
        try:
            request["handle"] = handle.number
            return handle, _awaited(_call(request), handle, on_progress), False
        except KeyboardInterrupt:
            if not _call({"operation": "stop", "handle": handle.number}).members["keeps"]:
                raise
        return handle, _awaited(_call({"operation": "wait", "handle": handle.number}), handle, None), True
    except BaseException:
        # A traceback can keep the handle alive for long, and its search must not run on meanwhile.
        handle.release()
        raise


def _awaited(reply: Reply, handle: Handle, on_progress: Callable[[Reply], None] | None) -> Reply:
    while "running" in reply.members:
        if on_progress is not None and "line" in reply.members:
            on_progress(reply)
        reply = _call({"operation": "wait", "handle": handle.number})
    return reply


def _call(request: Request) -> Reply:
    try:
        text = _encode(request).encode()
    except UnicodeEncodeError as fault:
        raise InputError(f"A name or a path holds {fault.object[fault.start]!r}, which is not text. Rename it.") from None

    library = loader.loaded or loader.load()
    counts = library.call(text)
    if not counts:
        raise MemoryError(_OUT_OF_MEMORY)
    try:
        text_start = HEADER_BYTES + counts[0]
        block = ctypes.string_at(counts, text_start + counts[1])
    finally:
        library.free(counts)

    members = _decode(block[text_start:].decode())[0]
    if "error" in members:
        raise _exception(members["error"], members["message"])
    return Reply(block, members)


def _exception(kind: str, message: str) -> BaseException:
    match kind:
        case "input":
            return InputError(in_python(message))
        case "file":
            return OSError(message)
        case "memory":
            return MemoryError(_OUT_OF_MEMORY)
        case "stopped":
            return KeyboardInterrupt()
        case _:
            return RuntimeError(f"Stackhaul has a defect; please report it with your input. {message}")
