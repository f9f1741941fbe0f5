"""Vectors of 32 bytes for kernels: a number for each letter, or a set of 256 bits.

Numba vectorises only long loops over memory. LLVM keeps these values in whatever registers the processor has, from one
operation to the next.
"""

import inspect
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic, models, register_model

from wordtui.lab.jit import Array

LANES = 32
Vector = Any

_INT8, _INT32 = ir.IntType(8), ir.IntType(32)
_BYTES, _FLOATS = ir.VectorType(_INT8, LANES), ir.VectorType(ir.FloatType(), LANES)
_LONGS = ir.VectorType(ir.IntType(64), LANES // 8)
_ZEROS = _BYTES(None)


class _VectorType(types.Type):
    def __init__(self, llvm_type: Any) -> None:
        self.llvm_type = llvm_type
        super().__init__(str(llvm_type))


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _VectorType) -> None:
        super().__init__(manager, vector, vector.llvm_type)  # type: ignore[no-untyped-call]


_bytes = _VectorType(_BYTES)


def aligned_rows(count: int) -> Array:
    """A zeroed array of `count` rows of 32 bytes, aligned so that no row crosses a cache line."""
    memory = np.zeros((count + 1) * LANES, np.int8)
    return memory[-memory.ctypes.data % LANES :][: count * LANES].reshape(count, LANES)


def _operation(result: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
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


def _call(builder: Any, name: str, result: Any, *values: Any, **flags: Any) -> Any:
    signature = ir.FunctionType(result, [value.type for value in values])
    function = builder.module.globals.get(name) or ir.Function(builder.module, signature, name)
    return builder.call(function, values, **flags)


def _splat(builder: Any, vector: Any, value: Any) -> Any:
    first = builder.insert_element(vector(None), value, _INT32(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INT32, LANES)(None))


def _address(builder: Any, vector: Any, data: Any, start: Any) -> Any:
    return builder.bitcast(builder.gep(data, [start]), vector.as_pointer())


@_operation(_bytes)
def load(builder: Any, data: Any, start: Any) -> Any:
    """Load a vector of 32 bytes from an array, beginning at element `start`."""
    return builder.load(_address(builder, _BYTES, data, start), align=1)


@_operation(types.void)
def store(builder: Any, data: Any, start: Any, vector: Any) -> None:
    builder.store(vector, _address(builder, _BYTES, data, start), align=1)


@_operation(_bytes)
def only(builder: Any, lane: Any, value: Any) -> Any:
    """A vector with `value` in one lane, and 0 in the others."""
    lanes, values = (_splat(builder, _BYTES, builder.trunc(number, _INT8)) for number in (lane, value))
    return builder.select(builder.icmp_unsigned("==", lanes, _BYTES(list(range(LANES)))), values, _ZEROS)


@_operation(_bytes)
def xor(builder: Any, vector: Any, other: Any) -> Any:
    return builder.xor(vector, other)


@_operation(_bytes)
def intersection(builder: Any, vector: Any, other: Any) -> Any:
    return builder.and_(vector, other)


@_operation(_bytes)
def union(builder: Any, vector: Any, other: Any) -> Any:
    return builder.or_(vector, other)


@_operation(_bytes)
def difference(builder: Any, vector: Any, other: Any) -> Any:
    return builder.and_(vector, builder.not_(other))


@_operation(types.int64)
def count_bits(builder: Any, vector: Any) -> Any:
    counts = _call(builder, "llvm.ctpop.v4i64", _LONGS, builder.bitcast(vector, _LONGS))
    return _call(builder, "llvm.vector.reduce.add.v4i64", _LONGS.element, counts)


@_operation(_bytes)
def add_positive(builder: Any, sums: Any, signed: Any) -> Any:
    """The vector `sums` plus the positive lanes of `signed`, lane by lane, saturating at 255."""
    positive = _call(builder, "llvm.smax.v32i8", _BYTES, signed, _ZEROS)
    return _call(builder, "llvm.uadd.sat.v32i8", _BYTES, sums, positive)


@_operation(types.int64)
def at_least(builder: Any, sums: Any, least: Any) -> Any:
    """The bit set of the lanes of `sums` whose unsigned value is at least `least`."""
    return _as_set(builder, _are_at_least(builder, sums, least))


@_operation(types.int64)
def best_lanes(builder: Any, sums: Any, least: Any, bias: Any, noise: Any, start: Any) -> Any:
    """The bit set of the lanes with the greatest sums + bias + noise[start:], among lanes where sums >= least."""
    totals = builder.uitofp(sums, _FLOATS)
    for data, first in ((bias, _INT32(0)), (noise, start)):
        totals = builder.fadd(totals, builder.load(_address(builder, _FLOATS, data, first), align=4))
    totals = builder.select(_are_at_least(builder, sums, least), totals, _FLOATS([-math.inf] * LANES))
    most = _call(builder, "llvm.vector.reduce.fmax.v32f32", _FLOATS.element, totals, fastmath=("nnan", "nsz"))
    return _as_set(builder, builder.fcmp_ordered("==", totals, _splat(builder, _FLOATS, most)))


@_operation(types.void)
def prefetch(builder: Any, data: Any, index: Any) -> None:
    """Prefetch an element of an array into the processor's cache."""
    address = builder.bitcast(builder.gep(data, [index]), _INT8.as_pointer())
    _call(builder, "llvm.prefetch.p0", ir.VoidType(), address, _INT32(0), _INT32(3), _INT32(1))


def _are_at_least(builder: Any, sums: Any, least: Any) -> Any:
    return builder.icmp_unsigned(">=", sums, _splat(builder, _BYTES, builder.trunc(least, _INT8)))


def _as_set(builder: Any, flags: Any) -> Any:
    return builder.zext(builder.bitcast(flags, _INT32), ir.IntType(64))
