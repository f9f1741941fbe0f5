"""Decorators that compile functions with Numba, the cache of their machine code, and the primitives of kernels."""

import inspect
import os
import random
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba import types
from numba.core import event
from numba.core.cgutils import false_bit
from numba.extending import intrinsic, register_jitable
from numpy.typing import NDArray

from wordtui.home import home_folder
from wordtui.lab.files import check_writable

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels never allocate, so they can do without reference counts, which would cost more than a helper's own work.
# Nor do they recurse: Numba crashes when it loads a recursive function from its cache.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Decorator: compile a function that Python calls, with Numba. It is cached on disk, and releases the GIL."""
    folder = cache_folder()
    vars(numba.config)["CACHE_DIR"] = str(folder or "")
    return cast(Function, numba.njit(nogil=True, cache=folder is not None, **_OPTIONS)(function))


def helper(function: Function) -> Function:
    """Decorator: compile a function that kernels call, without forcing it inline. Meant for large functions."""
    return register_jitable(**_OPTIONS)(function)


def inline(function: Function) -> Function:
    """Decorator: compile a function so that it is inlined into each kernel that calls it."""
    return register_jitable(forceinline=True, **_OPTIONS)(function)


def operation(result: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """A decorator that turns a function that emits LLVM code into an intrinsic of type `result`, for kernels only.

    The emitting function gets each integer as 64 bits, and each array as the address of its first element.
    """

    def decorate(emit: Callable[..., Any]) -> Callable[..., Any]:
        def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            pairs = zip(signature.args, values, strict=True)
            return emit(builder, *(_argument(context, builder, kind, value) for kind, value in pairs))

        def define(_typing: Any, *kinds: Any) -> Any:
            return result(*kinds), generate

        vars(define)["__signature__"] = inspect.signature(emit)  # Numba reads the number of arguments from it
        return intrinsic(define)

    return decorate


def _argument(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    if isinstance(kind, types.Array):
        return context.make_array(kind)(context, builder, value).data
    return context.cast(builder, value, kind, types.int64) if isinstance(kind, types.Integer | types.Boolean) else value


@cache
def cache_folder() -> Path | None:
    """Create and return the folder that caches compiled code and tables, or return None if it is not writable."""
    folder = Path(os.environ.get("NUMBA_CACHE_DIR") or home_folder() / "cache") / f"kernels-{_fingerprint():08x}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        check_writable(folder)
    except OSError:
        return None
    return folder


def _fingerprint() -> int:
    """A checksum of the lab's source. Numba notices a change to a kernel's file, but not to its helpers' files."""
    return zlib.crc32(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))))


class _Compilations(event.Listener):
    """A Numba event listener that counts the compilations in progress."""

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
    """Seed the random generator that kernels use on this thread, which is separate from Python's."""
    random.seed(seed)


@kernel
def fill_uniform(numbers: Array) -> None:
    """Fill an array with uniform random numbers strictly between 0 and 1, from this thread's kernel generator."""
    for index in range(len(numbers)):
        numbers[index] = max(random.random(), 1e-300)


@inline
def random_below(limit: int) -> int:
    """A random integer from 0 to `limit - 1`, at half the cost of randrange."""
    return int(random.random() * limit)


@inline
def unsigned(index: int) -> int:
    """The index as an unsigned integer, which spares Numba's test for a negative index in the tightest loops."""
    return np.uint64(index)  # type: ignore[return-value]


@inline
def signed(number: int) -> int:
    """The number as a signed 64-bit integer. Numba would otherwise make a float of a signed plus an unsigned one."""
    return np.int64(number)  # type: ignore[return-value]


# Bit sets, with the population count and trailing-zero instructions that Numba lacks

Bits = int

count_bits: Callable[[Bits], int] = operation(types.int64)(lambda builder, bits: builder.ctpop(bits))
lowest_bit: Callable[[Bits], int] = operation(types.int64)(lambda builder, bits: builder.cttz(bits, false_bit))


@inline
def has_bit(bits: Bits, member: int) -> int:
    """1 if bit number `member` is set, or else 0. Kernels add it to a count, to avoid a mispredicted branch."""
    return (bits >> member) & 1
