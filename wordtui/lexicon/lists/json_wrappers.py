"""Finding the word list inside JSON objects that wrap it with metadata, such as a name and a version."""

import re
from collections.abc import Iterable
from itertools import chain, islice
from typing import Any

from wordtui.lexicon.lists.table import MAX_COLUMNS, SAMPLE_LINES
from wordtui.lexicon.lists.titles import are_titles, is_known_title, is_topic, normal_title

MAX_DEPTH = 5

_LIST_KEY = re.compile(
    "words|word ?list|list|data|entries|items|results|vocabulary|terms|dictionary|cards|rows|records"
)
_METADATA_KEY = re.compile(
    "name|title|description|author|version|lang|language|locale|count|total|size|length|status|id|source|licen[cs]e"
    r"|date|created|updated|tags|meta|metadata|info|comment|\$schema"
)

Object = dict[str, Any]


def inner_list(content: Any, column: str | None) -> Any:
    """The array or object that holds the words, with any wrappers removed. `column` may name the array's key."""
    for _ in range(MAX_DEPTH):
        is_lone = isinstance(content, list) and len(content) == 1 and not _has_word(content[0])
        wrapper = content[0] if is_lone else content
        inner = _joined_lists(content) or (_wrapped(wrapper, column) if isinstance(wrapper, dict) else None)
        if inner is None:
            break
        content = inner
    return content


def is_by_column(content: Object) -> bool:
    """Whether the object is a table by columns: {"word": […], "score": […]}, or pandas's {"word": {"0": …}, …}."""
    are_columns = (isinstance(each, list) or (isinstance(each, dict) and "0" in each) for each in content.values())
    return are_titles(list(content)) and all(are_columns)


def are_phrases(values: Iterable[Any]) -> bool:
    sample = list(islice(values, SAMPLE_LINES))
    return sum(isinstance(value, str) and " " in value for value in sample) > len(sample) / 2


def are_topics(keys: Iterable[str]) -> bool:
    """Whether most keys look like the names of groups of words."""
    guesses = [is_topic(key) or key in ("easy", "medium", "hard") or not key.isalpha() for key in keys]
    return sum(guesses) >= len(guesses) / 2


def _joined_lists(content: Any) -> list[Any]:
    """The "words" arrays of several lists joined, as in [{"name": "pets", "words": […]}, …]. Empty for other shapes."""
    lists = list(content.values()) if isinstance(content, dict) else content
    if all(isinstance(each, dict) and isinstance(each.get("words"), list) and not _has_word(each) for each in lists):
        return list(chain.from_iterable(each["words"] for each in lists))
    return []


def _wrapped(wrapper: Object, column: str | None) -> Any:
    """The word list one level inside `wrapper`, or None if the object is not a wrapper but the list itself."""
    if len(wrapper) > MAX_COLUMNS or is_by_column(wrapper) or _describes_its_keys(wrapper):
        return None
    if isinstance(wrapper.get(column or ""), list):
        return wrapper[column or ""]
    if _is_one_entry(wrapper):
        return [wrapper]
    if list(wrapper) == ["words"] and isinstance(wrapper["words"], str):
        return re.split(r"[\s,;]+", wrapper["words"])
    rest = {key: value for key, value in wrapper.items() if not _METADATA_KEY.fullmatch(normal_title(key))}
    if (key := _key_of_list(rest)) is not None:
        return rest[key]
    return rest if _is_set_apart(rest, wrapper) else None


def _key_of_list(content: Object) -> str | None:
    """The one key whose value is the word list, or None. Phrases, or a short array among many keys, are meanings."""
    nested = [key for key, value in content.items() if isinstance(value, list | dict)]
    named = [key for key in nested if _LIST_KEY.fullmatch(normal_title(key))]
    keys = named or [key for key in nested if isinstance(content[key], list) or len(content) == 1]
    if len(keys) != 1 or (are_phrases(content[keys[0]]) and list(content) != ["words"]):
        return None
    return keys[0] if len(content) <= max(2, len(content[keys[0]])) or are_topics(keys) else None


def _is_set_apart(rest: Object, wrapper: Object) -> bool:
    """Whether the values in `rest` differ in type from the wrapper's others. If not, "name" and "title" are words."""
    kinds, others = ({type(wrapper[key]) for key in keys} for keys in (rest, wrapper.keys() - rest))
    return bool(kinds and others) and kinds.isdisjoint(others) and not {list, dict}.isdisjoint(kinds | others)


def _has_word(content: Any) -> bool:
    return isinstance(content, dict) and "word" in map(normal_title, content)


def _is_one_entry(content: Object) -> bool:
    """Whether the object describes a single word, as {"word": "cat", "score": 50} does."""
    are_fields = (is_known_title(key) or not isinstance(value, str) for key, value in content.items())
    return isinstance(word := content.get("word"), str) and word.isalpha() and all(are_fields)


def _describes_its_keys(content: Object) -> bool:
    """Whether each value is an object about its key, as in {"cat": {"score": 50}}."""
    values = content.values()
    if not all(isinstance(value, dict) and any(map(is_known_title, islice(value, 1))) for value in values):
        return False
    return not any(_LIST_KEY.fullmatch(normal_title(key)) for value in values for key in value)
