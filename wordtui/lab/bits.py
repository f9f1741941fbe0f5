"""Bit sets held in integers, with the population count and trailing-zero instructions that Numba lacks."""

from collections.abc import Callable

from numba import types
from numba.core.cgutils import false_bit

from wordtui.lab.jit import inline, operation

Bits = int

count_bits: Callable[[Bits], int] = operation(types.int64)(lambda builder, bits: builder.ctpop(bits))
lowest_bit: Callable[[Bits], int] = operation(types.int64)(lambda builder, bits: builder.cttz(bits, false_bit))


@inline
def has_bit(bits: Bits, member: int) -> int:
    """1 if bit number `member` is set, or else 0. Kernels add it to a count, to avoid a mispredicted branch."""
    return (bits >> member) & 1
