"""The `words` command: check a word list, choose the default list, and allow or ban words."""

import click

from wordtui.cli import options
from wordtui.cli.output import print_json, warn
from wordtui.cli.store import changing_store, reading_store
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.list_source import ListSource
from wordtui.lexicon.loading import load_lexicon
from wordtui.profile import Profile
from wordtui.store.settings import DEFAULT_LIST
from wordtui.text.files import STANDARD_INPUT
from wordtui.text.letters import fold
from wordtui.text.messages import counted, quoted, strip_controls


@click.command()
@click.option("--check", metavar="FILE", type=options.FILE, help="Say how this list is read, and change nothing.")
@click.option("--default", "path", metavar="FILE", type=options.FILE, help="Use this list from now on.")
@click.option("--bundled", is_flag=True, help="Use the bundled list from now on.")
@click.option("--allow", multiple=True, metavar="WORD", help="Accept this word in future rounds.")
@click.option("--ban", multiple=True, metavar="WORD", help="Leave this word out of future rounds.")
@click.option("--json", "as_json", is_flag=True, help="With --check, print one JSON object.")
@options.words_option
def words(
    check: str | None, path: str | None, bundled: bool, allow: tuple[str, ...], ban: tuple[str, ...], as_json: bool
) -> None:
    """Show, check or change the word list that rounds use."""
    if check is None:
        if as_json:
            raise InputError("--json goes with --check FILE.")
        _show_or_change(path, bundled, allow, ban)
    elif path is not None or bundled or allow or ban:
        raise InputError("--check changes nothing: give it without --default, --bundled, --allow and --ban.")
    else:
        _check(options.as_chosen(ListSource(check)), as_json)


def _check(source: ListSource, as_json: bool) -> None:
    from wordtui.lexicon.lists.reader import read_list

    user_list, report = read_list(source)
    if as_json:
        print_json(
            words=report.words,
            encoding=report.encoding,
            format=report.format,
            column=report.column,
            alphabet=user_list.letters,
            skipped=dict(report.skipped.counts),
            summary=report.summary,
        )
        return
    print(report.summary)
    print(f"Letters: {' '.join(user_list.upper(user_list.letters))}")
    for word in user_list.words[:: -(-report.words // 5)]:
        details = [str(user_list.scores.get(word, "")), *user_list.meanings.get(word, [])[:1]]
        print("  ".join(["", user_list.upper(word), *filter(None, details)])[:79])


def _show_or_change(path: str | None, bundled: bool, allow: tuple[str, ...], ban: tuple[str, ...]) -> None:
    for word in (*ban, *allow):
        _check_playable(word)
    default = _chosen_default(path, bundled)
    with changing_store() if allow or ban or default is not None else reading_store() as store:
        if default is not None:
            store.settings.set(DEFAULT_LIST, default)
        lexicon = options.chosen_lexicon(store)
        profile = Profile(store, lexicon)
        for word, allowed in {lexicon.fold(word): word in allow for word in (*ban, *allow)}.items():
            if (word in profile.lexicon) == allowed:
                warn(f"{quoted(word)} is {'already' if allowed else 'not'} in the list.")
            profile.rule_on(word, lexicon, allowed=allowed)
        ruled = {name: store.rulings.words(lexicon.source, allowed=name == "allowed") for name in ("allowed", "banned")}
    print(_heading(lexicon))
    for name, its_words in ruled.items():
        if its_words:
            print(f"{name}: {' '.join(its_words)}")


def _heading(lexicon: Lexicon) -> str:
    source = ListSource.parse(lexicon.source)
    flags = "".join(f" --{flag} {value}" for flag, value in source.choices.items())
    size = counted(len(lexicon.words), "word")
    return strip_controls(f"{source.path or lexicon.name}: {size}{', with' if flags else ''}{flags}")


def _check_playable(word: str) -> None:
    if not fold(word).isalpha():
        raise InputError(f"{quoted(word)} cannot be played. Expected letters only.")


def _chosen_default(path: str | None, bundled: bool) -> str | None:
    """The new value of the default-list setting: a file's source, "" for the bundled list, or None for no change."""
    if path is None:
        return "" if bundled else None
    if bundled:
        raise InputError("--default and --bundled each choose the list: give only one of them.")
    if path == STANDARD_INPUT:
        raise InputError("Standard input cannot be the default list. Expected a file.")
    return load_lexicon(options.as_chosen(ListSource(path))).source
