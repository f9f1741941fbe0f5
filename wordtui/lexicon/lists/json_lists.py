"""Reading lists in JSON or JSON Lines: an array of words, rows or objects, or an object keyed by word."""

import json
import re
from itertools import chain, islice, zip_longest
from typing import Any

from wordtui.errors import InputError
from wordtui.lexicon.lists.json_wrappers import MAX_DEPTH, are_phrases, are_topics, inner_list, is_by_column
from wordtui.lexicon.lists.table import MAX_COLUMNS, SAMPLE_LINES, Row, Table, exact_line
from wordtui.lexicon.lists.titles import WORD_TITLES, normal_title
from wordtui.text.messages import quoted

_START = re.compile(r'\s*+(?:\[\s*+)*+(?:\{\s*+"|(?<=[\[\s])(?<!\A\s)["{]|\[?\d+\s*,\s*")')
_NOT_JSON = re.compile(r"^[ \t]*+(?://|#|```).*", re.MULTILINE)
_TRAILING_COMMA = re.compile(r",(?=\s*+[\]}]\s*+(?:[,\]}]|\Z))")
_PREVIEW = 4000

Cells = tuple[Row | None, list[Row]]  # the titles, as in a Table, and the rows


def is_json(text: str) -> bool:
    start = _bare(text[:_PREVIEW]).lstrip()
    return start.startswith(("[", "{")) and bool(_START.match(start))


def _bare(text: str) -> str:
    """The text with comment lines and Markdown code fences blanked, if it starts with one; or else unchanged."""
    return _NOT_JSON.sub("", text) if text[:_PREVIEW].lstrip().startswith(("//", "#", "```")) else text


def json_table(text: str, name: str, column: str | None) -> Table:
    content, format_ = _parsed(_bare(text), name)
    try:
        titles, rows = _cells(inner_list(content, column), column)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return Table(name, format_, list(map(exact_line, rows)), "\t", titles, is_exact=True, unit="entry")


def _parsed(text: str, name: str) -> tuple[Any, str]:
    try:
        try:
            return json.loads(text), "json"
        except json.JSONDecodeError as error:
            if error.msg == "Extra data":
                return _documents(text), "jsonl"
            return json.loads(_TRAILING_COMMA.sub(" ", text)), "json"
    except json.JSONDecodeError as error:
        raise InputError(f"{name}, line {error.lineno:,}: this JSON is damaged or cut short.") from None
    except (ValueError, RecursionError):
        raise InputError(f"{name} is JSON that is nested too deeply, or has too long a number.") from None


def _documents(text: str) -> Any:
    """A list of the JSON values in a text that holds several in a row, as JSON Lines does."""
    decoder, gap = json.JSONDecoder(), re.compile(r"[^\s,]")
    documents, end = [], 0
    while start := gap.search(text, end):
        document, end = decoder.raw_decode(text, start.start())
        documents.append(document)
    return documents


def _cells(content: Any, column: str | None) -> Cells:
    if isinstance(content, list):
        return _array_cells(content)
    if is_by_column(content):
        columns = (each.values() if isinstance(each, dict) else each for each in content.values())
        return list(content), [list(map(_text, row)) for row in zip_longest(*columns)]
    values = list(content.values())
    if values and all(isinstance(value, dict) for value in values):
        return _object_cells([{"key": key, **value} for key, value in content.items()])
    if values and all(isinstance(value, list) for value in values) and _are_groups(content, column):
        return _array_cells(list(chain(*values)))
    return [], [[key, _text(value)] for key, value in content.items()]


def _are_groups(content: dict[str, list[Any]], column: str | None) -> bool:
    """Whether the arrays are groups of words, as in {"animals": […]}, not their keys' meanings. Raises if unsure."""
    members = list(islice(chain(*content.values()), SAMPLE_LINES))
    if column == "1" or are_phrases(members):
        return False
    if any(isinstance(member, dict) for member in members):
        return any(normal_title(key) in WORD_TITLES for each in members if isinstance(each, dict) for key in each)
    if not any(isinstance(member, str) for member in members):
        return False
    if column == "all" or not any(key.isalpha() and len(key) > 1 for key in content):
        return True
    if len(content) > max(2, sum(map(len, content.values())) / len(content)) and not are_topics(content):
        return False  # many words, each with a few meanings
    raise InputError(
        f"{quoted(next(iter(content)))} could be a word with its meanings, or the name of a group of words. "
        "Give --column 1 for the keys, --column all for every group, or --column NAME for one group."
    )


def _array_cells(items: list[Any]) -> Cells:
    objects = [item for item in items if isinstance(item, dict)]
    if not objects:
        rows = [list(map(_text, item)) if isinstance(item, list) else [_text(item)] for item in items]
        return None if any(len(row) > 1 for row in rows[:1]) else [], rows
    keys = {key for each in objects[:SAMPLE_LINES] for key in each}
    if len(objects) > 1 and all(len(each) == 1 for each in objects) and len(keys) > len(objects[:SAMPLE_LINES]) / 2:
        return [], [[key, _text(value)] for each in objects for key, value in each.items()]  # [{"cat": 50}, …]
    word = next((key for key in objects[0] if normal_title(key) in WORD_TITLES), next(iter(objects[0]), "word"))
    return _object_cells([item if isinstance(item, dict) else {word: item} for item in items])


def _object_cells(objects: list[dict[str, Any]]) -> Cells:
    flat = [_flattened(each) for each in objects]
    titles = list(islice(dict.fromkeys(chain(*flat)), MAX_COLUMNS))
    return titles, [[_text(each.get(title)) for title in titles] for each in flat]


def _flattened(record: dict[str, Any], depth: int = MAX_DEPTH) -> dict[str, Any]:
    """The record with the fields of nested objects moved to the top level. An array of objects gives its first."""
    flat = dict(record)
    for key, value in record.items():
        inner = value[0] if isinstance(value, list) and value else value
        if isinstance(inner, dict) and depth:
            del flat[key]
            flat |= {name: field for name, field in _flattened(inner, depth - 1).items() if name not in flat}
    return flat


def _text(value: Any) -> str:
    """A JSON value as a cell's text. An array's items are joined by "; ", and an object gives its first string."""
    if isinstance(value, list):
        return "; ".join(filter(None, (_text(part) for part in value if not isinstance(part, list))))
    if isinstance(value, dict):
        return next((field for field in value.values() if isinstance(field, str)), "")
    return str(value) if type(value) in (str, int, float) else ""
