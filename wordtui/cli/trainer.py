"""The commands for training and statistics."""

from datetime import datetime

import click

from wordtui.cli import options
from wordtui.cli.launch import open_screen
from wordtui.cli.output import print_json, tell


@click.command()
@click.option("--list", "as_list", is_flag=True, help="Print the deck, the soonest due first.")
@options.json_option
@options.words_option
def train(as_list: bool, as_json: bool) -> None:
    """Drill the words that you missed."""
    from wordtui.cli.store import reading_store

    if not (as_list or as_json):
        from wordtui.ui.trainer.home import TrainerScreen

        open_screen(TrainerScreen)
        return
    with reading_store() as store:
        cards = [card for card in store.cards.all() if not card.dropped]
    for card in cards:
        due = datetime.fromtimestamp(card.due).astimezone()
        if as_json:
            print_json(word=card.word, due=due.isoformat(timespec="seconds"), reviews=card.reviews)
        else:
            print(f"{card.word:16} {due:%Y-%m-%d}")
    if not cards and not as_json:
        tell("No cards yet. Words that you miss in a round become cards.")


@click.command()
@options.words_option
def stats() -> None:
    """Show your records, progress and blind spots."""
    from wordtui.ui.trainer.statistics import StatisticsScreen

    open_screen(StatisticsScreen)
