"""The panels of the fill inspector."""

from itertools import islice

from textual.content import Content
from textual.geometry import Size

from wordtui.games.fill.inspection import best_so_far, branch_bound
from wordtui.games.fill.narration import Removal, reason_for, removals
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Choice, Step, StepKind
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import place_name
from wordtui.text.messages import counted
from wordtui.ui.layout import ACCENT, BAD, MUTED, NEW_LINE, flow, justify, window, wrapped

_EXAMPLES = 8


def draw_scores(step: Step, size: Size) -> Content:
    """The best score so far of branch and bound, and the most that this branch could score."""
    best, bound = best_so_far(step), branch_bound(step)
    if step.kind is StepKind.PROVED:
        line = Content("no fill") if best is None else Content.styled(f"✓ optimum {best}, proved", ACCENT)
    else:
        line = Content.styled("no fill yet", MUTED) if best is None else Content.styled(f"best {best}", "bold")
        if step.kind is StepKind.FOUND:
            line += Content.styled(" · this fill", ACCENT)
        elif bound is not None:
            line += Content.styled(f" · this branch at most {bound}", BAD if step.conflict else "")
        elif step.conflict:
            line += Content.styled(" · dead end", BAD)
    return line.center(size.width)


def draw_slots(network: Network, step: Step, selected: int, size: Size) -> Content:
    """Each slot and its count of words. Where they do not all fit, those around the selected one."""
    texts = network.partial_grid(step.state).patterns
    lines = [justify(Content("  Slot ↑↓"), Content("words left"), size.width).stylize(MUTED)]
    for number in window(range(len(texts)), selected, max(size.height - 1, 1)):
        name = Content.assemble(
            ("▸" if number == selected else " ", ACCENT),
            (network.slots[number].short_name.rjust(3), MUTED),
            (f" {network.upper(texts[number]).replace('.', '·')}", ACCENT if number == selected else ""),
        )
        lines.append(justify(name, _count(step.before.words[number], step.state.words[number]), size.width))
    return NEW_LINE.join(lines)


def _count(before: WordSet, after: WordSet) -> Content:
    if not after:
        return Content.styled("✗ ran dry", BAD)
    removed = (before ^ after).bit_count()
    return Content.assemble((f"−{removed:,}" if removed else "", MUTED), f" {after.bit_count():6,}")


def draw_candidates(network: Network, step: Step, selected: int, size: Size) -> Content:
    """A slot's words, the best first, and under them those that this step took away."""
    left, name = step.state.words[selected], network.slots[selected].name
    removed = step.before.words[selected] ^ left
    room = max(size.height - (3 if removed else 1), 1)
    lines = [Content.assemble((name, "bold"), (f": {counted(left.bit_count(), 'word')}", MUTED))]
    lines += _word_lines(network, selected, left, size.width, room * 2 // 3 if removed else room)
    if removed:
        lines += [Content(), Content.styled(f"This step removed {removed.bit_count():,}:", "bold")]
        struck = _word_lines(network, selected, removed, size.width, size.height - len(lines))
        lines += [line.stylize(MUTED) for line in struck]
    return NEW_LINE.join(lines)


def _word_lines(network: Network, slot: int, words: WordSet, width: int, height: int) -> list[Content]:
    in_a_line, height = max((width + 1) // (len(network.slots[slot].cells) + 1), 1), max(height, 1)
    count = words.bit_count()
    shown = count if count <= in_a_line * height else in_a_line * (height - 1)
    lines = flow(
        (Content(network.upper(word)) for word in islice(network.tables[slot].spell(words), shown)), width, gap=1
    )
    return [*lines, Content.styled(f"and {count - shown:,} more", MUTED)] if shown < count else lines


def draw_choice(network: Network, step: Step, size: Size) -> Content:
    lines = wrapped(_why_this_cell(network, step), size.width)
    if taken := removals(step):
        lines.append(Content.styled("Removed from the slots:", "bold"))
        taken.sort(key=lambda removal: removal.left > 0)
        room = max(size.height - len(lines), 1)
        shown = taken if len(taken) <= room else taken[: room - 1]
        lines += [_removal(network, removal).truncate(size.width, ellipsis=True) for removal in shown]
        lines += [Content.styled(f"and from {len(taken) - len(shown)} more", MUTED)] if shown != taken else []
    return NEW_LINE.join(lines)


def _why_this_cell(network: Network, step: Step) -> Content:
    if not step.choices:
        return Content.styled("No cell is chosen.\n", MUTED)
    choice = step.choices[-1]
    place = place_name(network.cells[choice.cell]).capitalize()
    letters = _letters(network, choice, step.kind)
    return Content.assemble((place, "bold"), f" {reason_for(choice, network)}: ", letters, "\n")


def _removal(network: Network, removal: Removal) -> Content:
    examples = network.upper(" ".join(islice(network.tables[removal.slot].spell(removal.words), _EXAMPLES)))
    count = (f" −{removal.words.bit_count():<5,} ", "") if removal.left else (" ✗ all  ", BAD)
    return Content.assemble(network.slots[removal.slot].short_name.rjust(3), count, (examples, MUTED))


def draw_stack(network: Network, step: Step, size: Size) -> Content:
    """The stack of choices, the latest on top."""
    if not step.choices:
        return Content.styled("No choices.", MUTED)
    lines = [Content.styled(f"Depth  cell     {'at most  ' if step.scores else ''}letters", MUTED)]
    for depth in range(len(step.choices), 0, -1)[: size.height - 1]:
        choice, is_latest = step.choices[depth - 1], depth == len(step.choices)
        row, column = network.cells[choice.cell]
        letters = _letters(network, choice, step.kind if is_latest else StepKind.CHOOSE, tried=2)
        most = branch_bound(step) if is_latest else choice.bound
        bound = f"{'✗' if most is None else most:>7}  " if step.scores else ""
        line = Content.assemble((f"{depth:5}  ", MUTED), f"r{row + 1} c{column + 1}".ljust(9), bound, letters)
        lines.append(line.truncate(size.width, ellipsis=True))
    return NEW_LINE.join(lines)


def _letters(network: Network, choice: Choice, kind: StepKind, tried: int | None = None) -> Content:
    """A choice's letters after a step of this kind: those tried in lower case, and the present one in brackets."""
    letters = "".join(network.index.alphabet[letter] for letter in choice.letters)
    at = {StepKind.BACK: len(letters), StepKind.EXCLUDE: choice.tried + 1}.get(kind, choice.tried)
    done = letters[:at] if tried is None or at <= tried else "…" + letters[at - tried : at]
    if at > choice.tried:
        return Content.assemble((done, MUTED), network.upper(letters[at:]))
    present = f"[{network.upper(letters[at])}]"
    return Content.assemble((done, MUTED), (present, ACCENT), network.upper(letters[at + 1 :]))
