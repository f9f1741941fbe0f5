"""The move that writes a whole word into the grid. With few words, single-letter moves would seldom finish one."""

from wordtui.lab import simd
from wordtui.lab.jit import Array, inline, kernel, lowest_bit, random_below, signed, unsigned
from wordtui.lab.trie import ROOT, Node, child, has_child, is_word, next_letters
from wordtui.lab.wordsearch.acceptance import accepts, one_of
from wordtui.lab.wordsearch.gaddag import SEPARATOR, Gaddag
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.scored_grid import BLANK, STEPS, WALL, Cell, ScoredGrid, add_gains, put

_OTHER_CELL_INTERVAL = 16  # one in so many is tried


@kernel
def write_words(
    grid: ScoredGrid, gaddag: Gaddag, cells: Array, sweeps: int, noise: Array, luck: float
) -> tuple[int, int]:
    """Try writing a word through each cell with the key letter, and a few others. Returns (score change, tries).

    `luck` is a high value of the noise. Words that would need more to be drawn are not looked at.
    """
    change = tries = 0
    for _ in range(sweeps):
        for cell in cells:
            if grid.letters[cell] == gaddag.key or random_below(_OTHER_CELL_INTERVAL) == 0:
                direction = random_below(len(STEPS))
                entry, estimate = _draw_entry(grid, gaddag, cell, direction, noise, luck)
                if entry >= 0:
                    change += _try_entry(grid, gaddag, entry, cell, STEPS[direction], estimate, noise)
                tries += 1
    return change, tries


@inline
def _draw_entry(
    grid: ScoredGrid, gaddag: Gaddag, anchor: Cell, direction: int, noise: Array, luck: float
) -> tuple[int, int]:
    """Pick the GADDAG entry with the best noisy gain through `anchor`. Returns it (or -1) and its estimated gain."""
    gaddag.earnings[:] = -1
    root = gaddag.prefixes[0]
    root.node_id, root.offset, root.across, root.along = ROOT, 0, 0, 0
    top, drawn, estimate, most = 0, -1, 0, one_of(noise)
    while top >= 0:
        prefix = gaddag.prefixes[unsigned(top)]
        limit = gaddag.most_points[unsigned(prefix.node_id)] + int(luck - most)
        if prefix.across + prefix.along > limit:
            top -= 1
            continue
        node = gaddag.nodes[unsigned(prefix.node_id)]
        fresh = _new_points(grid, gaddag, gaddag.entry_at[prefix.node_id]) if is_word(node) else 0
        if fresh:
            gain = fresh - prefix.across - prefix.along
            noisy = gain + one_of(noise)
            if noisy > most:
                drawn, estimate, most = gaddag.entry_at[prefix.node_id], gain, noisy
        top = _extend_prefix(grid, gaddag, top, node, anchor, direction, limit)
    return drawn, estimate


@inline
def _extend_prefix(
    grid: ScoredGrid, gaddag: Gaddag, top: int, node: Node, anchor: Cell, direction: int, limit: int
) -> int:
    """Pop the stack's top prefix, and push its extensions that lose at most `limit` points. Returns the new top."""
    prefix = gaddag.prefixes[unsigned(top)]
    offset, across, along = prefix.offset, prefix.across, prefix.along
    if has_child(node, SEPARATOR):
        prefix.node_id, prefix.offset = child(node, SEPARATOR), -1
        top += 1
    cell, row = anchor + offset * STEPS[direction], unsigned(MAX_SIZE + offset)
    old = grid.letters[unsigned(cell)]
    letters = 0 if old == WALL else next_letters(node) & ~(1 << SEPARATOR)
    if gaddag.fixed[unsigned(cell)]:
        letters &= 1 << old
    if letters and gaddag.earnings[row] < 0:
        _weigh_cell(grid, gaddag, cell, direction, row)
    own, crossed = signed(gaddag.gains[row, old]), max(along, gaddag.earnings[row])
    least = min(max(across + crossed + own - limit, 0), 255)
    letters &= simd.at_least(simd.load(gaddag.gains, row), least) | 1 << old
    while letters:
        letter, longer = lowest_bit(letters), gaddag.prefixes[unsigned(top)]
        letters &= letters - 1
        longer.node_id, longer.offset = child(node, letter), offset + (1 if offset >= 0 else -1)
        longer.across = across + own - signed(gaddag.gains[row, unsigned(letter)])
        longer.along = along if letter == old else crossed
        top += 1
    return top - 1


@inline
def _weigh_cell(grid: ScoredGrid, gaddag: Gaddag, cell: Cell, direction: int, row: int) -> None:
    """Store in the GADDAG's `row` the points of the cell's letter in this direction, and every letter's in the rest."""
    simd.store(gaddag.gains, row, add_gains(grid, cell, direction, simd.only(BLANK, 0)))
    gaddag.earnings[row] = gaddag.gains[row, grid.letters[cell]]
    gains = simd.only(BLANK, 1)
    for turn in range(1, len(STEPS)):
        gains = add_gains(grid, cell, (direction + turn) % len(STEPS), gains)
    simd.store(gaddag.gains, row, gains)


@inline
def _new_points(grid: ScoredGrid, gaddag: Gaddag, entry: int) -> int:
    """The total points of the words contained in a GADDAG entry that are not yet in the grid."""
    points = 0
    for word in gaddag.parts.letters[gaddag.parts.starts[entry] : gaddag.parts.starts[entry + 1]]:
        points += grid.patterns.points[word] * (grid.copies[word] == 0)
    return points


@inline
def _try_entry(
    grid: ScoredGrid, gaddag: Gaddag, entry: int, anchor: Cell, step: int, estimate: int, noise: Array
) -> int:
    """Write an entry into the grid, and undo that if it scores far below its estimate. Returns the change in score."""
    letters = gaddag.entries.letters[gaddag.entries.starts[entry] : gaddag.entries.starts[entry + 1]]
    start, change = anchor - step * gaddag.anchors[entry], 0
    for index in range(len(letters)):
        gaddag.overwritten[index] = grid.letters[start + step * index]
        change += put(grid, start + step * index, signed(letters[index]))
    if not accepts(noise, min(estimate, 0) - change):
        for index in range(len(letters)):
            change += put(grid, start + step * index, signed(gaddag.overwritten[index]))
    return change
