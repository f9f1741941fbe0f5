"""What the computer rivals of every game share: their levels and names, and the sentence on who won."""

from collections.abc import Iterable, Sequence

from wordtui.rounds.setup import Option, OptionValues

OWN_LEVEL = "me"
RIVAL_LEVELS = ("beginner", "casual", "regular", "expert", "master", OWN_LEVEL)  # the weakest first
MOST_RIVALS = 7
RIVAL, OPPONENT = "rival", "opponent"  # the kinds of move that ask for a rival of some level, and that seat a player
YOU = "You"

RIVAL_OPTION = Option(
    "rival",
    "Rival",
    {None: "none", **{level: level for level in RIVAL_LEVELS}},
    None,
    "A computer player on the same puzzle. `me` plays as well as you have lately.",
)

_NUMERALS = "", " II", " III", " IV", " V", " VI", " VII"


def chosen_rivals(chosen: OptionValues) -> tuple[str, ...]:
    """The rivals' levels. The menu sets one `rival`; options copied from a round may have several `rivals`."""
    return tuple(chosen.get("rivals", filter(None, [chosen["rival"]])))


def rival_names(levels: Sequence[str]) -> list[str]:
    names = ["Twin" if level == OWN_LEVEL else level.capitalize() for level in levels]
    return [name + _NUMERALS[names[:seat].count(name)] for seat, name in enumerate(names)]


def who_won(own_score: int, others: Iterable[tuple[str, int]]) -> str:
    """The outcome against the best of the others, who are given by name and score."""
    name, best = max(others, key=lambda other: other[1])
    if own_score == best:
        return f"{YOU} tie with {name}, on {own_score}"
    return f"{YOU} win, {own_score} to {best}" if own_score > best else f"{name} wins, {best} to your {own_score}"
