"""Looking words up: define, match and anagram."""

import click

from wordtui.cli.options import chosen_lexicon, json_option, words_option
from wordtui.cli.output import print_json
from wordtui.errors import InputError, NoAnswerError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import anagrams, matching
from wordtui.text.messages import quoted


@click.command()
@click.argument("word")
@words_option
@json_option
def define(word: str, as_json: bool) -> None:
    """Print a word's tier and definitions."""
    if not word.strip():
        raise InputError("There is nothing to look up: expected a word.")
    lexicon = chosen_lexicon()
    folded = lexicon.fold(word).strip()
    if folded not in lexicon:
        raise NoAnswerError(f"{quoted(word)} is not in {lexicon.name}.")
    tier, definitions = lexicon.tier(folded), lexicon.definitions(folded)
    if as_json:
        print_json(word=folded, tier=tier, definitions=definitions)
        return
    print(lexicon.upper(folded) + (f" ({tier})" if tier else ""))
    numbered = [f"  {number}. {definition}" for number, definition in enumerate(definitions, start=1)]
    print("\n".join(numbered) or f"  A word in {lexicon.name}, with no definition.")


@click.command()
@click.argument("pattern")
@words_option
@json_option
def match(pattern: str, as_json: bool) -> None:
    """Print the words that fit a pattern.

    In PATTERN, ? or . is one letter and * is any run of letters. Quote it, to keep it from the shell: 'c?t*'.
    """
    lexicon = chosen_lexicon()
    _print_words(matching(pattern, lexicon), lexicon, as_json, f"fits {quoted(pattern)}")


@click.command()
@click.argument("letters", nargs=-1, required=True)
@words_option
@json_option
def anagram(letters: tuple[str, ...], as_json: bool) -> None:
    """Print the words that use all of some letters.

    In LETTERS, ? or . is a blank, and spaces are ignored.
    """
    lexicon, rack = chosen_lexicon(), " ".join(letters)
    _print_words(anagrams(rack, lexicon), lexicon, as_json, f"is an anagram of {quoted(rack)}")


def _print_words(words: list[str], lexicon: Lexicon, as_json: bool, wanted: str) -> None:
    if not words:
        raise NoAnswerError(f"No word in {lexicon.name} {wanted}.")
    if as_json:
        for word in words:
            print_json(word=word, tier=lexicon.tier(word))
    else:
        print("\n".join(words))
