import pytest

from wordtui.lexicon.list_source import ListSource
from wordtui.lexicon.loading import load_lexicon


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Saves text or bytes as a file, and loads that with any of the choices column, encoding and accents."""
    folder = tmp_path_factory.mktemp("lists")

    def read(content, name="list.txt", **choices):
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_lexicon(ListSource(str(folder / name), **choices))

    return read
