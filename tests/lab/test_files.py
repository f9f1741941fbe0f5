from pathlib import Path

import pytest

from wordtui.lab import files


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_RETRY_SECONDS", 0)
    (path := tmp_path / "saved").write_bytes(b"old")
    return path


def test_a_file_is_replaced_once_its_reader_lets_go(saved, monkeypatch):
    with saved.open("rb") as reader:
        monkeypatch.setattr(files.time, "sleep", lambda _: reader.close())
        with files.replacing(saved) as file:
            file.write(b"new")
    assert [path.read_bytes() for path in saved.parent.iterdir()] == [b"new"]


def test_a_file_that_may_never_be_replaced_is_left_whole(saved, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(PermissionError), files.replacing(saved) as file:
        file.write(b"new")
    assert [path.read_bytes() for path in saved.parent.iterdir()] == [b"old"]
