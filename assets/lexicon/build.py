"""Write wordtui/lexicon/data from Debian's scowl and wordnet-base. The same sources give the same bytes."""

import argparse
import gzip
import io
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from assets.lexicon import decency, scowl
from assets.lexicon.cluing import Cluer
from assets.lexicon.dictionary import Dictionary, Reading
from assets.lexicon.wordnet import Meaning, WordNet
from wordtui.lexicon.bundle import DATA, PAGE_LINES
from wordtui.lexicon.senses import Sense

_MOST_SENSES = {"e": 4, "k": 2, "r": 2}
_LONG_GLOSS = 100
_UNIX = 3


def build(share: Path, output: Path) -> None:
    sizes = scowl.read_sizes(share / "dict" / "scowl")
    slurs = decency.listed("slurs.txt", sizes)
    # A user's list may hold slurs, and they are not to be hinted there either.
    obscene = decency.listed("obscene.txt", sizes) | slurs
    sizes = {word: size for word, size in sizes.items() if word not in slurs}
    wordnet = WordNet(share / "wordnet")
    dictionary = Dictionary(sizes, wordnet)
    cluer = Cluer(dictionary, sizes, wordnet.usage, obscene)
    everyday = [word for word, size in sizes.items() if size <= scowl.EVERYDAY and word not in obscene]

    files = {
        "words.txt.gz": _gzipped(sizes),
        "tiers.txt.gz": _gzipped(["".join(map(scowl.mark, sizes.values()))]),
        "everyday.txt.gz": _gzipped(everyday),
        "obscene.txt.gz": _gzipped(sorted(obscene)),
        "clues.txt.gz": _gzipped(map(cluer.clue, everyday)),
        "dictionary.zip": _paged(dictionary, sizes),
        "NOTICE-SCOWL.txt": (share / "doc/scowl/copyright").read_bytes(),
        "NOTICE-WordNet.txt": (share / "doc/wordnet-base/copyright").read_bytes(),
    }
    _replace(files, output)


def _replace(files: dict[str, bytes], folder: Path) -> None:
    """The files index one another, so none is replaced until all are written."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / f"{name}.new").write_bytes(content)
    for name in files:
        (folder / f"{name}.new").replace(folder / name)


def _shown(readings: list[Reading], most: int) -> list[tuple[Reading, Meaning]]:
    """The first meaning of each reading, and then the commonest of the others."""
    firsts = [(reading, reading.meanings[0]) for reading in readings]
    others = [(reading, meaning) for reading in readings if not reading.link for meaning in reading.meanings[1:]]
    others.sort(key=lambda pair: (not pair[1].is_written, -pair[1].uses))
    shown = firsts + others
    if shown and shown[0][1].is_written and not shown[0][0].link:
        shown = [(reading, meaning) for reading, meaning in shown if _adds_to_a_written_gloss(reading, meaning)]
    return shown[:most]


def _adds_to_a_written_gloss(reading: Reading, meaning: Meaning) -> bool:
    """A sense that WordNet never counted, in a part of speech with no written gloss, is such as AT the Laotian coin."""
    return bool(reading.link or reading.meanings[0].is_written or meaning.uses)


def _shortened(gloss: str) -> str:
    """A long gloss loses its trailing remarks, which are seldom about the meaning."""
    while len(gloss) > _LONG_GLOSS and (head := gloss.rpartition(";")[0]) and head.count("(") == head.count(")"):
        gloss = head
    return gloss


def _paged(dictionary: Dictionary, sizes: dict[str, int]) -> bytes:
    """A zip of small pages, so that looking a word up unpacks only two or three of them."""
    numbers: dict[str, int] = {}

    def packed(word: str, reading: Reading, meaning: Meaning) -> str:
        number = numbers.setdefault(_shortened(meaning.gloss), len(numbers))
        return Sense(number, reading.link, reading.base).packed(word)

    senses = [
        " ".join(packed(word, *pair) for pair in _shown(dictionary.readings(word), _MOST_SENSES[scowl.mark(size)]))
        for word, size in sizes.items()
    ]
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        _write_pages(archive, "senses", senses)
        _write_pages(archive, "glosses", list(numbers))
    return content.getvalue()


def _write_pages(archive: ZipFile, part: str, lines: list[str]) -> None:
    for page, start in enumerate(range(0, len(lines), PAGE_LINES)):
        member = ZipInfo(f"{part}/{page}")
        member.create_system = _UNIX
        archive.writestr(member, "\n".join(lines[start : start + PAGE_LINES]), ZIP_DEFLATED, compresslevel=9)


def _gzipped(lines: Iterable[str]) -> bytes:
    content = io.BytesIO()
    with gzip.GzipFile("", "wb", fileobj=content, mtime=0) as zipped:
        zipped.write("\n".join(lines).encode())
    return content.getvalue()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--share", type=Path, default=Path("/usr/share"), help="where the packages are unpacked")
    parser.add_argument("--output", type=Path, default=DATA, help="the folder to write")
    build(**vars(parser.parse_args()))
