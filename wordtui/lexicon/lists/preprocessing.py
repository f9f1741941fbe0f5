"""A list's text with one entry on each line, and with no titles that could pass for entries."""

import json
import re
from pathlib import PurePath

from wordtui.lexicon.lists.columns import are_titles

_ONE_LINE_OF_WORDS = re.compile(r"[^\W\d_]++(?:[,; ]++[^\W\d_]++){2,}+[,;]?")
_QUOTED_CELL = re.compile(r'(?<=[,;\t])"(?:[^"]|""){1,2000}+"(?=[,;\t\n]|\Z)')
_UNDERLINED = re.compile(r"\A(\s*+).{1,80}\n *(?:-{3,}+|={3,}+) *(?=\n)")
_LONE_TITLE = re.compile(r'\A\s*+"?(words?)"?[ ,;\t]*+(?=\n)', re.IGNORECASE)
_JSON_START = re.compile(r'\s*+[\[{]\s*+"')
_PREVIEW = 400
_SURELY_SORTED = 6


def one_entry_a_line(text: str) -> str:
    """Line numbers are kept wherever the file had its entries on lines."""
    if _JSON_START.match(text):
        return _from_json(text)
    if _ONE_LINE_OF_WORDS.fullmatch(text.strip()) and not are_titles(re.findall(r"\w+", text[:_PREVIEW])):
        return text.translate(str.maketrans(",; ", "\n\n\n"))
    if '"' in text:
        text = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", " "), text)
    return _UNDERLINED.sub("\\1\n", text) if _UNDERLINED.match(text) else text


def lone_title(text: str, path: str) -> re.Match[str] | None:
    """WORD above a single column could be data, unless the file's name, the case or the order says otherwise."""
    title = _LONE_TITLE.match(text)
    if not title or not (below := text[title.end() : title.end() + _PREVIEW].split()):
        return None
    is_table = bool({".csv", ".tsv"} & set(PurePath(path.lower()).suffixes))
    is_cased_apart = not any(_case(word) == _case(title[1]) for word in below)
    is_out_of_order = len(below) > _SURELY_SORTED and below[:-1] == sorted(below[:-1]) and title[1] > below[0]
    return title if is_table or is_cased_apart or is_out_of_order else None


def _case(word: str) -> tuple[bool, bool]:
    return word.islower(), word.isupper()


def _from_json(text: str) -> str:
    """An array of words, or an object that gives each word a score or a meaning."""
    try:
        content = json.loads(text)
    except (ValueError, RecursionError):
        return text
    pairs = content.items() if isinstance(content, dict) else ((word, None) for word in content)
    return "\n".join(f"{_cell(word)}\t{_cell(value)}".rstrip() for word, value in pairs)


def _cell(value: object) -> str:
    return " ".join(str(value).split()) if type(value) in (str, int, float) else ""
