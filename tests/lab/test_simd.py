import numpy as np

from wordtui.lab import simd
from wordtui.lab.jit import kernel


@kernel
def weigh(sums, signed, lane, least, bias, noise):
    total = simd.add_positive(simd.load(sums, 0), simd.xor(simd.load(signed[1:], 0), simd.only(lane, -1)))
    simd.store(sums, 0, total)
    return simd.at_least(total, least), simd.best_lanes(total, least, bias, noise, 2)


@kernel
def combine(sets):
    one, other = simd.load(sets, 0), simd.load(sets, 1)
    simd.store(sets, 2, simd.intersection(one, other))
    simd.store(sets, 3, simd.union(one, other))
    simd.store(sets, 4, simd.difference(one, other))
    return simd.count_bits(one)


def as_set(flags):
    return sum(1 << int(lane) for lane in np.flatnonzero(flags))


def test_vectors_agree_with_numpy():
    rng = np.random.default_rng(1)
    for lane in range(simd.LANES):
        sums, signed = rng.integers(256, size=32, dtype=np.uint8), rng.integers(-128, 128, 33, np.int8)
        bias, noise = (rng.integers(-300, 300, size).astype(np.float32) for size in (32, 34))
        added = np.where(np.arange(32) == lane, ~signed[1:], signed[1:]).clip(min=0)
        expected, least = (sums.astype(int) + added).clip(max=255), 6 * lane
        totals = np.where(expected >= least, expected + bias + noise[2:], -np.inf)
        sets = weigh(sums, signed, lane, least, bias, noise)
        assert sums.tolist() == expected.tolist()
        assert sets == (as_set(expected >= least), as_set(totals == totals.max()))


def test_sets_of_bits_agree_with_numpy():
    sets = np.random.default_rng(1).integers(256, size=(5, 32), dtype=np.uint8)
    one, other = sets[:2].copy()
    assert combine(sets) == np.unpackbits(one).sum()
    assert np.array_equal(sets[2:], [one & other, one | other, one & ~other])
