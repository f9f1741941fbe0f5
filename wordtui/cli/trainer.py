"""The coach's commands: train, review and stats."""

from datetime import datetime

import click

from wordtui.cli import options
from wordtui.cli.launch import open_screen
from wordtui.cli.output import print_json, tell, warn
from wordtui.cli.store import playing_profile, printing_profile
from wordtui.controller.drills import DrillController
from wordtui.errors import InputError, NoAnswerError
from wordtui.games import GAMES, round_from_code, setup_of
from wordtui.plain.drills import DrillLoop
from wordtui.profile import Profile
from wordtui.rounds.round import run_to_end
from wordtui.rounds.stored import StoredRound
from wordtui.trainer.card_worth import card_worth
from wordtui.trainer.coach import Coach
from wordtui.trainer.courses import COURSES, Course, continue_course, course_named, progress_in
from wordtui.trainer.deck import Deck
from wordtui.trainer.drill_dealer import review_drills, warm_up
from wordtui.trainer.games import coaching_of

_REVIEWED_GAMES = [game for game in GAMES if coaching_of(game).reviews_rounds]


@click.command()
@click.option("--list", "as_list", is_flag=True, help="Print the deck, the soonest due first.")
@click.option("--courses", "lists_courses", is_flag=True, help="Print the courses, and how much of each is learned.")
@click.option("--course", "name", metavar="NAME", help="Start or continue a course.")
@options.json_option
@options.words_option
def train(as_list: bool, lists_courses: bool, name: str | None, as_json: bool) -> None:
    """Drill the words that would raise your score most."""
    if as_list + lists_courses + (name is not None) > 1:
        raise InputError("--list, --courses and --course each say what to do: give only one of them.")
    course = None if name is None else course_named(name)
    if not (as_list or lists_courses or as_json):
        _drill(course)
        return
    with printing_profile(changes=course is not None) as profile:
        if course:
            continue_course(course, Deck(profile), profile.lexicon)
        for each in [course] if course else COURSES if lists_courses else ():
            _print_course(each, profile, as_json)
        if not (course or lists_courses):
            _print_deck(profile, as_json)


@click.command()
@click.argument("code", nargs=-1, metavar="[CODE]")
@click.option("--game", type=click.Choice(_REVIEWED_GAMES), help="[default: the code's, or else boggle]")
@click.option("--rare", "lists_rare", is_flag=True, help="List the rare words that you missed, too.")
@options.json_option
@options.words_option
def review(code: tuple[str, ...], game: str | None, lists_rare: bool, as_json: bool) -> None:
    """Review your latest round of Boggle or of fill, or the latest on a puzzle."""
    with printing_profile() as profile:
        play = profile.reopen(_latest_finished(profile, " ".join(code), game))
        play.round.solution = play.round.solution or play.round.solve_now()
        coaching = coaching_of(play.round.game)(play, profile)
        if as_json:
            print_json(**coaching.review_fields())
        else:
            print(*coaching.review_page(lists_rare=lists_rare), sep="\n")
        warn(*profile.take_notices())


@click.command()
@options.words_option
def stats() -> None:
    """Show your ratings, records and blind spots."""
    open_screen("trainer.statistics:StatisticsScreen")


def _drill(course: Course | None) -> None:
    if not options.is_plain():
        open_screen("trainer.home:CoursesScreen", course) if course else open_screen("trainer.home:TrainerScreen")
        return
    with playing_profile() as profile:
        deck, lexicon = Deck(profile), profile.lexicon
        cards = continue_course(course, deck, lexicon) if course else deck.sitting()
        heading = course.title if course else "Review" if cards else "Warm-up"
        drills = review_drills(cards, lexicon, profile.rng) if cards else warm_up(lexicon, profile.rng)
        DrillLoop(DrillController(heading, drills, profile), profile).run()


def _print_deck(profile: Profile, as_json: bool) -> None:
    cards, coach = Deck(profile).cards(), Coach(profile, profile.lexicon)
    run_to_end(coach.catch_up())
    for card in cards:
        due, worth = datetime.fromtimestamp(card.due).astimezone(), card_worth(card, coach)
        if as_json:
            schedule = {"due": due.isoformat(timespec="seconds"), "reviews": card.reviews}
            print_json(word=card.word, **schedule, family=card.words, worth=round(worth.points, 4), per=worth.puzzle)
        else:
            print(f"{card.word:16} {due:%Y-%m-%d}  {worth}  {card.relatives}".rstrip())
    if not cards and not as_json:
        tell("No cards yet. Words that you miss in a round become cards, and `wordtui train --courses` offers more.")


def _print_course(course: Course, profile: Profile, as_json: bool) -> None:
    progress = progress_in(course, Deck(profile), profile.lexicon)
    if as_json:
        print_json(name=course.name, cards=progress.cards, learned=progress.learned, title=course.title)
    else:
        print(f"{course.name:12} {course.title:18} {progress}")


def _latest_finished(profile: Profile, code: str, game: str | None) -> StoredRound:
    """The latest finished round of a game that the coach reviews; given a code, the latest on its puzzle."""
    wanted = round_from_code(code, profile.lexicon) if code else None
    setups = [setup_of(name) for name in ([game] if game else _REVIEWED_GAMES)]
    if wanted and wanted.game not in (setup.name for setup in setups):
        codes = (f"a {setup.title} round, which starts with {setup.round_class.code_letter}" for setup in setups)
        raise InputError(f"That code is for {wanted.title}. Expected the code of {', or of '.join(codes)}.")
    setup = setup_of(wanted.game) if wanted else setups[0]
    if stored := profile.store.rounds.latest_finished(setup.name, like=wanted):
        return stored
    raise NoAnswerError(f"You have finished no round of {setup.title}{' on that puzzle' if code else ''} yet.")
