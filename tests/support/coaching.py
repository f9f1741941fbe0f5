"""Simulated players at play with the coach, and measures of what it does for them."""

from random import Random
from statistics import correlation, fmean
from typing import NamedTuple

from wordtui.games.boggle.dealer import BoggleOptions
from wordtui.games.boggle.round import Verdict
from wordtui.rounds.round import Move
from wordtui.store.ratings import Rating
from wordtui.trainer.coach import Coach
from wordtui.trainer.deck import Deck, Grade
from wordtui.trainer.games import coaching_of

DAY = 24 * 60 * 60


class Played(NamedTuple):
    score: int
    par: int
    rating: Rating


def update_deck(play, profile):
    return coaching_of(play.round.game)(play, profile).update_deck()


def dealt_rounds(lexicon, count, seed, **options):
    rng = Random(seed)
    rounds = [BoggleOptions(**options).deal(lexicon, rng) for _ in range(count)]
    for round in rounds:
        round.solve_now()
    return rounds


def finish(profile, round, finds, *, is_coached=True):
    """Store a round in which these words were found at these seconds, as a front end would. Gives its play."""
    round = type(round)(round.board, round.rules, round.lexicon) if round.moves else round
    round.solution = round.solution or round.solve_now()
    play = profile.begin(round)
    for word, at in finds:
        round.apply(Move(Verdict.FOUND, word, at))
    play.finish()
    profile.leave(play)
    if is_coached:
        update_deck(play, profile)
    profile.wall_clock.advance(300)
    return play


def play_all(profile, player, rounds):
    played = []
    for round in rounds:
        play = finish(profile, round, player.play(round), is_coached=False)
        rating = Coach(profile, round.lexicon).rate(play.round, play.recorder.round_id)
        played.append(Played(play.result.score, play.result.par, rating))
    return played


def score_over_expected(played):
    return sum(each.score for each in played) / sum(each.rating.expected for each in played)


def correlation_with_par(played):
    return correlation([each.score / each.rating.expected for each in played], [each.par for each in played])


def missed_points(player, rounds):
    """For each word, the points a board that the player loses by missing it."""
    lost = {}
    for round in rounds:
        found = dict(player.play(round))
        for word, answer in round.solution.answers.items():
            lost[word] = lost.get(word, 0) + (word not in found) * answer.points / len(rounds)
    return lost


def mean_score(player, rounds):
    return fmean(sum(round.rules.points(word) for word, _ in player.play(round)) for round in rounds)


def follow_the_coach(profile, player, rounds):
    """A day for each round: the due drills, and then the round."""
    for round in rounds:
        for card in Deck(profile).sitting():
            player.drilled.update(card.words)
            Deck(profile).review_drilled(card.word, Grade.GOOD)
        finish(profile, round, player.play(round))
        profile.wall_clock.advance(DAY)


def follow_the_first_trainer(player, rounds, word_count):
    """Release 0.1.0 drilled the missed everyday words with most points, one form of each."""
    for day, round in enumerate(rounds, 1):
        found, bases = dict(player.play(round)), set()
        for answer in sorted(round.solution.targets, key=lambda answer: (-answer.points, len(answer.word))):
            base = round.lexicon.base(answer.word) or answer.word
            if len(player.drilled) < word_count * day / len(rounds) and answer.word not in found and base not in bases:
                player.drilled.add(answer.word)
                bases.add(base)
