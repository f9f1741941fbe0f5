"""Choosing the default word list, and ruling on its words."""

import click

from wordtui.cli import options
from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.text.letters import fold
from wordtui.text.messages import counted, quoted, strip_controls


@click.command()
@click.option("--default", "path", metavar="FILE", type=click.Path(readable=False), help="Use this list from now on.")
@click.option("--bundled", is_flag=True, help="Use the bundled list from now on.")
@click.option("--allow", multiple=True, metavar="WORD", help="Accept this word in future rounds.")
@click.option("--ban", multiple=True, metavar="WORD", help="Leave this word out of future rounds.")
@options.words_option
def words(path: str | None, bundled: bool, allow: tuple[str, ...], ban: tuple[str, ...]) -> None:
    """Show or change the word list that rounds use."""
    from wordtui.cli.store import changing_store, reading_store
    from wordtui.profile import Profile
    from wordtui.store.settings import DEFAULT_LIST

    rulings = {_checked(word): word in allow for word in (*ban, *allow)}
    default = _chosen_default(path, bundled)
    with changing_store() if rulings or default is not None else reading_store() as store:
        if default is not None:
            store.settings.set(DEFAULT_LIST, default)
        lexicon = options.chosen_lexicon(store)
        profile = Profile(store, lexicon)
        for word, allowed in rulings.items():
            if (word in profile.lexicon) == allowed:
                tell(f"wordtui: {quoted(word)} is {'already' if allowed else 'not'} in the list.")
            profile.rule_on(word, lexicon, allowed=allowed)
        ruled = {name: store.rulings.words(lexicon.source, allowed=name == "allowed") for name in ("allowed", "banned")}
    print(f"{strip_controls(lexicon.source or lexicon.name)}: {counted(len(lexicon.words), 'word')}")
    for name, its_words in ruled.items():
        if its_words:
            print(f"{name}: {' '.join(its_words)}")


def _checked(word: str) -> str:
    if not fold(word).isalpha():
        raise InputError(f"{quoted(word)} cannot be played. Expected letters only.")
    return fold(word)


def _chosen_default(path: str | None, bundled: bool) -> str | None:
    from wordtui.lexicon.loading import load_lexicon

    if path is None:
        return "" if bundled else None
    if bundled:
        raise InputError("--default and --bundled each choose the list: give only one of them.")
    if path == "-":
        raise InputError("Standard input cannot be the default list. Expected a file.")
    return load_lexicon(path).source
