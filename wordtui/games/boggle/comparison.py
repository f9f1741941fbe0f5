"""The comparison of the players at the end of a round: who won, and who found what."""

from typing import NamedTuple

from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.table import Scoring, Standing, standings
from wordtui.rounds.rivals import who_won
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed, sentences

_WORDS_TO_SAY = 10


class Comparison(NamedTuple):
    headline: str
    standings: list[Standing]  # the best first
    sections: dict[str, list[str]]  # words under their headings, the most valuable first


def compare(round: BoggleRound) -> Comparison:
    """The winner, the standings and who found which words, for a solved round that has opponents."""
    yours, *others = everyone = standings([round.own_player, *round.opponents], round.scoring, round.rules)
    found = {word for standing in everyone for word in standing.words}
    targets = [answer.word for answer in round.solution.targets] if round.solution else []
    sections = [
        ("Only you found", yours.unique),
        *((f"Only {standing.name} found", standing.unique) for standing in others),
        ("Found by more than one", list(found.difference(*(standing.unique for standing in everyone)))),
        ("Everyone missed", [word for word in targets if word not in found]),
    ]
    shown: dict[str, list[str]] = {}
    for heading, words in sections:
        # What others found is not repeated to the player if it is obscene.
        fit = (word for word in words if word in yours.words or not round.lexicon.is_obscene(word))
        if ordered := sorted(fit, key=lambda word: (-len(word), word)):
            shown.setdefault(heading, []).extend(ordered)
    return Comparison(_headline(yours, others, round), sorted(everyone, key=lambda each: -each.score), shown)


def comparison_lines(round: BoggleRound) -> Lines:
    headline, standings, sections = compare(round)
    yield sentences(headline)
    if round.scoring is Scoring.TEAM:
        yield listed("Words found", (f"{each.name} {len(each.words)}" for each in standings))
    elif standings[2:]:
        yield listed("Scores", (f"{each.name} {each.score}" for each in standings))
    for heading, words in sections.items():
        label = f"{heading}, among others" if len(words) > _WORDS_TO_SAY else heading
        yield listed(label, map(round.lexicon.upper, words[:_WORDS_TO_SAY]))


def _headline(yours: Standing, others: list[Standing], round: BoggleRound) -> str:
    if round.scoring is Scoring.TEAM:
        result = round.result()
        return f"Together {counted(yours.score, 'point')}, of {'par' if result.par else 'optimal'} {result.target:,}"
    return who_won(yours.score, ((each.name, each.score) for each in others))
