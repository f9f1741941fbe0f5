"""Computer rivals. Each is a player model of some skill, from which words and their times are drawn at random."""

from collections.abc import Sequence
from itertools import accumulate
from random import Random

from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.table import Player
from wordtui.rounds.rivals import rival_names
from wordtui.trainer.coach import Coach, words_of
from wordtui.trainer.model.features import BoardWord, Feature
from wordtui.trainer.model.player import PlayerModel

# Each level's skill, in the model's log odds. All else about a level is the model's priors.
_SKILLS = {"beginner": -2.6, "casual": -1.6, "regular": -0.7, "expert": 0.3, "master": 1.5}
# However rich the board or short the round, nobody sees and types words faster than this.
_LEAST_SECONDS_A_WORD = {"beginner": 4.0, "casual": 3.0, "regular": 2.2, "expert": 1.6, "master": 1.2}

_UNTIMED_SECONDS = 300
_ORDER_NOISE = 1.2  # in log odds: how loosely the easier words come first
_DRY_SPELL_CHANCE, _DRY_SPELL_GAPS = 0.08, 5
_RELATIVE_GAP = 0.25  # a relative takes this share of the time that a fresh word does
_SLOWING = 1.5  # by the end, a fresh word takes this much longer than at the start


def rivals_for(round: BoggleRound, levels: Sequence[str], coach: Coach) -> list[Player]:
    """A rival of each level, with its words and times on a solved board. The same board gives the same rivals."""
    rivals = []
    for seat, (level, name) in enumerate(zip(levels, rival_names(levels), strict=True)):
        rng = Random(f"{round.code} {seat} {level}")
        finds = _play(_model_of(level, coach), round, rng, _LEAST_SECONDS_A_WORD.get(level, 0))
        rivals.append(Player(name, finds))
    return rivals


def _model_of(level: str, coach: Coach) -> PlayerModel:
    if level not in _SKILLS:
        return coach.model
    model = PlayerModel()
    model.belief.mean[Feature.SKILL] = _SKILLS[level]
    return model


def _play(model: PlayerModel, round: BoggleRound, rng: Random, least_seconds_a_word: float) -> dict[str, float]:
    found = [word for word in model.simulate(words_of(round), rng) if not round.lexicon.is_obscene(word.word)]
    families = _in_families(found)
    families.sort(key=lambda family: rng.gauss(0, _ORDER_NOISE) - model.log_odds(family[0].word, family[0].inputs))
    words, gaps = [], []
    for number, family in enumerate(families):
        is_dry = number > 1 and rng.random() < _DRY_SPELL_CHANCE
        search = rng.uniform(0.4, 1.6) * (1 + _SLOWING * number / len(families)) * (_DRY_SPELL_GAPS if is_dry else 1)
        words += [word.word for word in family]
        gaps += [search, *(_RELATIVE_GAP for _ in family[1:])]
    seconds = round.rules.seconds or _UNTIMED_SECONDS
    for count, word in enumerate(words):
        if count * least_seconds_a_word >= seconds:
            words, gaps = words[:count], gaps[:count]
            break
        seconds += round.rules.seconds_earned(word)
    pace = seconds / (sum(gaps) + rng.uniform(0.3, 2))
    return dict(zip(words, (gap * pace for gap in accumulate(gaps)), strict=True))


def _in_families(found: list[BoardWord]) -> list[list[BoardWord]]:
    """The words grouped into families: each joins the group of its first relative that was found before it."""
    families: list[list[BoardWord]] = []
    family_of: dict[str, list[BoardWord]] = {}
    for word in found:
        family = next((family_of[relative] for relative in word.relatives if relative in family_of), None)
        if family is None:
            families.append(family := [])
        family.append(word)
        family_of[word.word] = family
    return families
