"""Reading the ipuz format, which is JSON, bare or in an ipuz(…) wrapper."""

import json
import re

from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.formats.ipuz_clues import read_clues
from wordtui.games.crossword.formats.ipuz_grid import read_grid
from wordtui.games.crossword.formats.ipuz_values import Json, as_list, as_object, as_text
from wordtui.games.crossword.formats.reading import DIAGRAMLESS, FormatError, byline, unsupported_kind_error
from wordtui.text.messages import quoted

_MAX_CONTAINERS = 500_000  # each takes far more memory than its two bytes
_OPENING = re.compile(r"\s*+(ipuz\s*+\(\s*+)?(?=[{\[])")
# By a part of the kind's address. Kinds of crossword that are not listed play as the plain kind does.
_OTHER_KINDS = {
    "acrostic": "an acrostic",
    "arrowword": "an arrowword",
    "coded": "a coded crossword",
    "codeword": "a coded crossword",
    "fill": "a fill-in",
    "logiccrossword": "a logic crossword",
    "sudoku": "a sudoku",
    "wordsearch": "a word search",
}


def is_ipuz(text: str) -> bool:
    return bool(_OPENING.match(text))


def read_ipuz(text: str) -> CrosswordFile:
    source = _parse(text)
    kinds = _kinds(source)
    _refuse_other_kinds(kinds)
    is_diagramless = any("diagramless" in kind for kind in kinds)
    builder, corner_marks = read_grid(source, is_diagramless=is_diagramless)
    if is_diagramless:
        if not builder.answers and len(builder.open_cells) == builder.height * builder.width:
            raise FormatError("is a diagramless with no blocks and no solution, so its clues cannot be placed")
        builder.warnings.append(DIAGRAMLESS)
    read_clues(source, builder, corner_marks)
    title, author, editor, copyright, intro, notes = (
        as_text(source.get(key)).strip() for key in ("title", "author", "editor", "copyright", "intro", "notes")
    )
    return builder.build(title, byline(author, editor), copyright, notes if intro in notes else f"{intro}\n\n{notes}")


def _parse(text: str) -> dict[str, Json]:
    if text.count("[") + text.count("{") > _MAX_CONTAINERS:
        raise FormatError(f"nests too much to be a crossword: the limit is {_MAX_CONTAINERS:,} lists and objects")
    opening = _OPENING.match(text)
    try:
        # Not strict, because line breaks are left unescaped in real files' notes.
        source, _ = json.JSONDecoder(strict=False).raw_decode(text, opening.end() if opening else 0)
    except json.JSONDecodeError as error:
        raise FormatError(f"is cut short or is not valid JSON, at line {error.lineno}, column {error.colno}") from None
    except RecursionError:
        raise FormatError("nests too deeply to be a crossword") from None
    except ValueError:
        raise FormatError("has a number that is too long") from None
    return as_object(source)


def _kinds(source: dict[str, Json]) -> list[str]:
    kinds = source.get("kind")
    return [kind.lower() for kind in map(as_text, as_list(kinds) or [kinds]) if kind]


def _refuse_other_kinds(kinds: list[str]) -> None:
    names = [name for kind in kinds for name in kind.partition("#")[0].rstrip("/").split("/")]
    if other := next((name for name in names if name in _OTHER_KINDS), None):
        raise unsupported_kind_error(_OTHER_KINDS[other])
    if names and not any(name.endswith("crossword") for name in names):
        raise unsupported_kind_error(f"a puzzle of the kind {quoted(names[-1])}")
