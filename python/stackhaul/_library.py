"""Picks and loads the compiled solver."""

import ctypes
import importlib
import os
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np


class Library(NamedTuple):
    call: Callable[[bytes], Any]
    free: Callable[[Any], None]
    release: Callable[[int], None]
    solve_small: Callable[[bytes, Any], int]


def has_avx2() -> bool:
    """Whether the processor and the system run x86-64-v3 code, as NumPy has found out. In doubt, no."""
    core = "numpy.core" if np.__version__.startswith("1.") else "numpy._core"
    try:
        features: dict[str, bool] = importlib.import_module(f"{core}._multiarray_umath").__cpu_features__
    except (ImportError, AttributeError):
        return False
    # An older NumPy does not look for the second group, which every real processor with the first has.
    return all(features.get(name) for name in ("AVX2", "FMA3", "F16C")) and all(
        features.get(name, True) for name in ("BMI", "BMI2", "LZCNT", "MOVBE", "X86_V3")
    )


class Loader:
    """Loads the library once in each process. Its runtime has threads, and so cannot be used in a child that Python forks."""

    def __init__(self) -> None:
        self.loaded: Library | None = None
        self._is_inherited = False
        self._gate = threading.Lock()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._abandon)

    def load(self) -> Library:
        with self._gate:
            if self.loaded is None:
                self.loaded = _open_copy(_library_path()) if self._is_inherited else _open(_library_path())
            return self.loaded

    def _abandon(self) -> None:
        self._is_inherited |= self.loaded is not None or self._gate.locked()
        self.loaded, self._gate = None, threading.Lock()


def _library_path() -> Path:
    suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
    path = Path(__file__).with_name(("avx2" if has_avx2() else "baseline") + suffix)
    if not path.exists():
        raise ImportError(f"{path} is missing. Install the package with pip, which compiles it, rather than importing its source.")
    return path


def _open_copy(path: Path) -> Library:
    """Opening the same file again would give the parent's runtime."""
    import tempfile

    with tempfile.NamedTemporaryFile(suffix=path.suffix) as copy:
        copy.write(path.read_bytes())
        copy.flush()
        return _open(Path(copy.name))


def _open(path: Path) -> Library:
    # A CDLL lets other Python threads run during each call.
    compiled = ctypes.CDLL(str(path))
    call, free, release = compiled.stackhaul_call, compiled.stackhaul_free, compiled.stackhaul_release
    call.argtypes, call.restype = [ctypes.c_char_p], ctypes.POINTER(ctypes.c_int64)
    free.argtypes, free.restype = [ctypes.c_void_p], None
    release.argtypes, release.restype = [ctypes.c_int64], None
    # It takes two pointers and gives an int, which ctypes passes right, and faster, with no declaration.
    return Library(call, free, release, compiled.stackhaul_solve_small)
