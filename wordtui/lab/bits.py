"""Bit sets held in integers, with the population count and trailing-zero instructions that Numba lacks."""

from collections.abc import Callable
from typing import Any, cast

from numba import types
from numba.core.cgutils import false_bit
from numba.extending import intrinsic

from wordtui.lab.jit import inline

Bits = int


def _instruction(emit: Callable[[Any, Any], Any]) -> Callable[[Bits], int]:
    """Make a function that only kernels can call, from the LLVM code that `emit` builds."""

    def define(_typing: Any, bits: Any) -> Any:
        return types.int64(types.int64), lambda _context, builder, _signature, values: emit(builder, values[0])

    return cast(Callable[[Bits], int], intrinsic(define))


count_bits = _instruction(lambda builder, bits: builder.ctpop(bits))
lowest_bit = _instruction(lambda builder, bits: builder.cttz(bits, false_bit))


@inline
def has_bit(bits: Bits, member: int) -> int:
    """1 if bit number `member` is set, or else 0. Kernels add it to a count, to avoid a mispredicted branch."""
    return (bits >> member) & 1
