"""What an addagram round says to the player, in words that suit any front end."""

from typing import NamedTuple

from wordtui.games.addagram.round import ADDED_LETTER, FIRST_LETTER, HINTS, AddagramRound, Rung
from wordtui.rounds.result import Aid


class Remark(NamedTuple):
    """An answer to something that the player did."""

    headline: str
    more: str = ""


def on_hint(round: AddagramRound, rung: Rung) -> Remark:
    """The latest hint that a rung has had."""
    upper, kind = round.lexicon.upper, HINTS[rung.hints - 1]
    if kind == ADDED_LETTER:
        what = "The added letter is" if len(rung.added) == 1 else "Its letters are"
        return Remark(f"{what} {upper(', '.join(rung.added))}.", "Press ? for more.")
    if kind == FIRST_LETTER:
        return Remark(f"It starts with {upper(rung.word[0])}.", "One more ? reveals it, for no points.")
    return Remark(f"It was {upper(rung.word)}.", round.lexicon.gloss(rung.word))


def on_other_word(round: AddagramRound, rung: Rung) -> str:
    """What to add when a rung is solved with an anagram of its own word. It is empty otherwise."""
    return f"the clue was for {round.lexicon.upper(rung.word)}" if rung.answer != rung.word else ""


def outcome(round: AddagramRound, rung: Rung) -> str:
    """What became of a rung in a finished round. It is empty if its own word was found unaided."""
    if not rung.is_found:
        return "revealed" if rung.answer else "missed"
    had = f"had {round.lexicon.upper(rung.answer)}" if rung.answer != rung.word else ""
    return ", ".join(filter(None, [had, "hinted" if rung.aid is Aid.HINTED else ""]))
