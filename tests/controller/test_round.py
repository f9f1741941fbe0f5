"""The order of things in a round, with no front end."""

import dataclasses
import re
from collections.abc import Collection, Mapping
from enum import Enum

import pytest

from tests.support.boggle import round_on
from tests.support.controllers import ROUNDS, catch_up
from wordtui.controller.face import Stage
from wordtui.controller.round import RoundController
from wordtui.games import GAMES
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.intents import AskHint, Discard, Finish, Pause, Resume, TryWord
from wordtui.rounds.remarks import STILL_SOLVING, Kind
from wordtui.rounds.view import Spelling
from wordtui.trainer.coach import Coach


@pytest.fixture
def begin(profile):
    def begin(round):
        controller = RoundController(profile.begin(round), profile)
        controller.act(Resume())
        return controller

    return begin


def test_every_game_has_a_round_to_test():
    assert set(ROUNDS) == set(GAMES)


def test_words_count_before_the_solver_has_ended_and_a_hint_waits_for_it(begin, bundled):
    controller = begin(round_on(bundled, solved=False))
    controller.act(TryWord("train"))
    controller.act(AskHint())
    found, waiting = controller.poll()
    assert (found.kind, found.headline, waiting) == (Kind.RIGHT, "TRAIN +2", STILL_SOLVING)
    assert controller.view().puzzle.result.hints == 0


def test_a_round_is_not_stored_as_finished_until_its_score_is_known(begin, profile, bundled):
    controller = begin(round_on(bundled, solved=False))
    for intent in Finish(), TryWord("cat"):
        controller.act(intent)
    assert (controller.poll(), controller.view().stage, profile.history()[0].finished) == ([], Stage.WAITING, False)
    catch_up(controller)
    [stored] = profile.history()
    assert (controller.view().stage, stored.finished, stored.result.words) == (Stage.FINISHED, True, ())
    assert stored.result.optimal == controller.round.solution.optimal


@pytest.mark.parametrize("game", GAMES)
def test_the_clock_stands_in_a_pause_and_ends_the_round(game, begin, bundled, clock):
    controller = begin(ROUNDS[game](bundled))
    limit = controller.view().time_limit
    for seconds, intent in (limit - 1, Pause()), (1000, Resume()):
        clock.advance(seconds)
        controller.act(intent)
    catch_up(controller)
    assert (controller.view().stage, controller.view().time_left) == (Stage.PLAYING, 1)
    clock.advance(5)
    catch_up(controller)
    assert (controller.view().stage, controller.view().elapsed) == (Stage.FINISHED, limit)


def test_a_job_is_handed_out_once(begin, bundled):
    controller = begin(round_on(bundled, solved=False))
    assert controller.work() is not None
    assert controller.work() is None


def test_a_solver_that_fails_names_no_answer_and_a_hint_tries_it_again(begin, bundled, monkeypatch):
    def fail(_):
        raise KeyError("miner")
        yield

    controller = begin(round_on(bundled, solved=False))
    with monkeypatch.context() as patch:
        patch.setattr(BoggleRound, "solve", fail)
        [fault] = catch_up(controller)
    assert (fault.kind, "miner" in fault.line.lower()) == (Kind.FAULT, False)
    controller.act(AskHint())
    catch_up(controller)
    controller.act(AskHint())
    assert [remark.kind for remark in controller.poll()] == [Kind.HINT]


def test_a_discarded_round_never_comes_back(begin, profile, bundled, clock):
    controller = begin(round_on(bundled))
    for intent in TryWord("cat"), Discard():
        controller.act(intent)
    clock.advance(500)
    catch_up(controller)
    controller.leave()
    assert (profile.history(), profile.store.cards.all()) == ([], [])


def test_the_model_keeps_a_round_that_another_window_finished_meanwhile(begin, profile, bundled):
    windows = [begin(round_on(bundled, board)) for board in ("catd/line/maro/pets", "cats/rope/mild/nute")]
    for controller in windows:
        catch_up(controller)
        controller.act(TryWord("cat"))
    for controller in windows:
        controller.act(Finish())
        catch_up(controller)
    assert Coach(profile, bundled).model.rounds == 2


def test_with_no_definitions_each_hint_of_an_addagram_says_something_new(begin):
    controller = begin(AddagramRound(("жук", "жуки"), Lexicon(["жук", "жуки"])))
    assert controller.view().puzzle.rungs["4"].clue == "Add И"
    for _ in range(2):
        controller.act(AskHint("4"))
    assert [remark.headline for remark in controller.poll()] == ["It starts with Ж.", "It was ЖУКИ."]
    assert controller.view().puzzle.result.hints == 2


# A view hides the answers


def texts_in(value):
    """Every string in a view. It fails at anything but plain data, which could lead to an answer."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, Spelling):
        return
    elif isinstance(value, Mapping):
        if value and all(isinstance(each, str) and len(each) == 1 for each in value.values()):
            yield "".join(letter for _, letter in sorted(value.items()))  # a grid's letters, row by row
        yield from texts_in([*value, *value.values()])
    elif isinstance(value, Collection):
        for each in value:
            yield from texts_in(each)
    elif dataclasses.is_dataclass(value):
        yield from texts_in(list(vars(value).values()))
    else:
        assert value is None or isinstance(value, int | float | Enum), value


def answers_of(round):
    if round.game == "fill":
        return {word for fill in round.solution.fills for word in fill.words} - set(round.grid.patterns)
    return {word for word, _ in round.misses()}


def leaks(view, round):
    """The answers that a view holds. Prose is passed over, since a clue may use another answer as a common word."""
    texts = [text.lower() for text in texts_in(view) if not re.search(r"\w\w\W* \W*\w", text)]
    return {word for word in answers_of(round) if len(word) > 3 and any(word in text for text in texts)}


@pytest.mark.parametrize("game", GAMES)
def test_a_view_holds_no_answer_before_the_end_even_after_a_hint(game, begin, bundled):
    controller = begin(ROUNDS[game](bundled))
    catch_up(controller)
    controller.act(AskHint())
    assert controller.poll()[0].kind is Kind.HINT
    assert leaks(controller.view(), controller.round) == set()


@pytest.mark.parametrize("game", GAMES)
def test_the_search_for_leaks_finds_an_answer_that_is_put_in_a_view(game, begin, bundled):
    controller = begin(ROUNDS[game](bundled))
    catch_up(controller)
    view, round = controller.view(), controller.round
    hidden = round.puzzle if game == "crossword" else [max(answers_of(round), key=len).upper()]
    assert leaks(dataclasses.replace(view, table=hidden), round)
    with pytest.raises(AssertionError):
        leaks(dataclasses.replace(view, table=round), round)
