"""Vectors of 32 bytes for kernels: a number for each letter, or a set of 256 bits.

Numba vectorises only long loops over memory. LLVM keeps these values in whatever registers the processor has, from one
operation to the next.
"""

import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import models, register_model

from wordtui.lab.jit import Array, operation

LANES = 32
Vector = Any

_INT8, _INT32 = ir.IntType(8), ir.IntType(32)
_BYTES, _FLOATS = ir.VectorType(_INT8, LANES), ir.VectorType(ir.FloatType(), LANES)
_LONGS = ir.VectorType(ir.IntType(64), LANES // 8)
_ZEROS = _BYTES(None)


class _VectorType(types.Type):
    """The Numba type of a Vector."""


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _VectorType) -> None:
        super().__init__(manager, vector, _BYTES)  # type: ignore[no-untyped-call]


_bytes = _VectorType(str(_BYTES))


def aligned_rows(count: int) -> Array:
    """A zeroed array of `count` rows of 32 bytes, aligned so that no row crosses a cache line."""
    memory = np.zeros((count + 1) * LANES, np.int8)
    return memory[-memory.ctypes.data % LANES :][: count * LANES].reshape(count, LANES)


def _call(builder: Any, name: str, result: Any, *values: Any, **flags: Any) -> Any:
    signature = ir.FunctionType(result, [value.type for value in values])
    function = builder.module.globals.get(name) or ir.Function(builder.module, signature, name)
    return builder.call(function, values, **flags)


def _splat(builder: Any, vector: Any, value: Any) -> Any:
    first = builder.insert_element(vector(None), value, _INT32(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INT32, LANES)(None))


def _row_address(builder: Any, data: Any, row: Any) -> Any:
    return builder.gep(builder.bitcast(data, _BYTES.as_pointer()), [row])


@operation(_bytes)
def load(builder: Any, data: Any, row: Any) -> Any:
    """One row of an array whose rows are 32 bytes, as a vector."""
    return builder.load(_row_address(builder, data, row), align=1)


@operation(types.void)
def store(builder: Any, data: Any, row: Any, vector: Any) -> None:
    builder.store(vector, _row_address(builder, data, row), align=1)


@operation(_bytes)
def only(builder: Any, lane: Any, value: Any) -> Any:
    """A vector with `value` in one lane, and 0 in the others."""
    lanes, values = (_splat(builder, _BYTES, builder.trunc(number, _INT8)) for number in (lane, value))
    return builder.select(builder.icmp_unsigned("==", lanes, _BYTES(list(range(LANES)))), values, _ZEROS)


xor = operation(_bytes)(lambda builder, vector, other: builder.xor(vector, other))
intersection = operation(_bytes)(lambda builder, vector, other: builder.and_(vector, other))
union = operation(_bytes)(lambda builder, vector, other: builder.or_(vector, other))
difference = operation(_bytes)(lambda builder, vector, other: builder.and_(vector, builder.not_(other)))


@operation(types.int64)
def count_bits(builder: Any, vector: Any) -> Any:
    counts = _call(builder, "llvm.ctpop.v4i64", _LONGS, builder.bitcast(vector, _LONGS))
    return _call(builder, "llvm.vector.reduce.add.v4i64", _LONGS.element, counts)


@operation(_bytes)
def add_positive(builder: Any, sums: Any, signed: Any) -> Any:
    """The vector `sums` plus the positive lanes of `signed`, lane by lane, saturating at 255."""
    positive = _call(builder, "llvm.smax.v32i8", _BYTES, signed, _ZEROS)
    return _call(builder, "llvm.uadd.sat.v32i8", _BYTES, sums, positive)


@operation(types.int64)
def at_least(builder: Any, sums: Any, least: Any) -> Any:
    """The bit set of the lanes of `sums` whose unsigned value is at least `least`."""
    return _as_set(builder, _are_at_least(builder, sums, least))


@operation(types.int64)
def best_lanes(builder: Any, sums: Any, least: Any, bias: Any, noise: Any, start: Any) -> Any:
    """The bit set of the lanes with the greatest sums + bias + noise[start:], among lanes where sums >= least."""
    totals = builder.uitofp(sums, _FLOATS)
    for data, first in ((bias, _INT32(0)), (noise, start)):
        address = builder.bitcast(builder.gep(data, [first]), _FLOATS.as_pointer())
        totals = builder.fadd(totals, builder.load(address, align=4))
    totals = builder.select(_are_at_least(builder, sums, least), totals, _FLOATS([-math.inf] * LANES))
    most = _call(builder, "llvm.vector.reduce.fmax.v32f32", _FLOATS.element, totals, fastmath=("nnan", "nsz"))
    return _as_set(builder, builder.fcmp_ordered("==", totals, _splat(builder, _FLOATS, most)))


@operation(types.void)
def prefetch(builder: Any, data: Any, index: Any) -> None:
    """Prefetch an element of an array into the processor's cache."""
    address = builder.bitcast(builder.gep(data, [index]), _INT8.as_pointer())
    _call(builder, "llvm.prefetch.p0", ir.VoidType(), address, _INT32(0), _INT32(3), _INT32(1))


def _are_at_least(builder: Any, sums: Any, least: Any) -> Any:
    return builder.icmp_unsigned(">=", sums, _splat(builder, _BYTES, builder.trunc(least, _INT8)))


def _as_set(builder: Any, flags: Any) -> Any:
    return builder.zext(builder.bitcast(flags, _INT32), ir.IntType(64))
