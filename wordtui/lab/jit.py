"""How plain functions become machine code, and where that code is kept."""

import os
import random
import tempfile
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numba.extending import register_jitable
from numpy.typing import NDArray

from wordtui.home import home_folder

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels never allocate, so they can do without reference counts, which would cost more than a helper's own work.
# Nor do they recurse: Numba crashes when it loads a recursive function from its cache.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """A function that Python calls. It is compiled once, kept on disk, and lets other threads run."""
    folder = _code_folder()
    vars(numba.config)["CACHE_DIR"] = str(folder or "")
    return cast(Function, numba.njit(nogil=True, cache=folder is not None, **_OPTIONS)(function))


def helper(function: Function) -> Function:
    """A function for kernels to call, too large to copy into each."""
    return register_jitable(**_OPTIONS)(function)


def inline(function: Function) -> Function:
    """A helper that is copied into each place that calls it."""
    return register_jitable(forceinline=True, **_OPTIONS)(function)


@cache
def _code_folder() -> Path | None:
    """None where nothing can be written: then each run compiles anew."""
    folder = Path(os.environ.get("NUMBA_CACHE_DIR") or home_folder() / "cache") / f"kernels-{_fingerprint():08x}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


def _fingerprint() -> int:
    """Numba notices a change to a kernel's own file, but not to the helpers that it takes from others."""
    return zlib.crc32(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))))


class _Compilations(event.Listener):
    under_way = 0

    def on_start(self, _event: object) -> None:
        self.under_way += 1

    def on_end(self, _event: object) -> None:
        self.under_way -= 1


_compilations = _Compilations()
event.register("numba:compile", _compilations)  # type: ignore[no-untyped-call]


def is_compiling() -> bool:
    return _compilations.under_way > 0


@kernel
def seed_kernels(seed: int) -> None:
    """Kernels have random numbers of their own, one stream for each thread."""
    random.seed(seed)


@inline
def below(limit: int) -> int:
    """A random number from 0, at half the cost of randrange."""
    return int(random.random() * limit)


@inline
def unsigned(index: int) -> int:
    """Numba tests each signed index for being negative, as Python does, and in the tightest loops that shows."""
    return np.uint64(index)  # type: ignore[return-value]
