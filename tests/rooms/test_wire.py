import json
import re
from contextlib import suppress
from importlib.resources import files

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.rooms.protocol import VERSION, Closed, Word
from wordtui.rooms.wire import ProtocolError, encode, from_client, from_host

JSON = st.recursive(st.none() | st.booleans() | st.integers() | st.floats() | st.text(), st.lists, max_leaves=3)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "cat",
        "[]",
        "null",
        "{}",
        "[" * 5000,
        b'{"type":"ready"}',
        '{"type":[]}',
        '{"type":"result"}',
        '{"type":"word"}',
        '{"type":"word","round":1,"word":7}',
        '{"type":"word","round":true,"word":"cat"}',
        '{"type":"finish","round":1e999}',
        '{"type":"finish","round":99999999999}',
        '{"type":"hello"}',
    ],
    ids=lambda text: repr(text[:40]),
)
def test_a_malformed_message_is_refused(text):
    with pytest.raises(ProtocolError):
        from_client(text)


@given(st.fixed_dictionaries({"round": st.just(1) | JSON, "word": st.text() | JSON}))
def test_any_values_give_a_well_typed_message_or_a_refusal(fields):
    with suppress(ProtocolError):
        message = from_client(json.dumps({"type": "word", **fields}))
        assert (type(message), type(message.round), "\x1b" in message.word) == (Word, int, False)


def test_a_hosts_text_and_numbers_are_not_trusted():
    assert from_host(encode(Closed("\x1b[2Jbye\ud800"))).reason == "\ufffd[2Jbye\ufffd"
    with pytest.raises(ProtocolError):
        from_host('{"type":"pong","elapsed":NaN}')


def test_a_mismatch_of_versions_says_which_end_to_update():
    with pytest.raises(ProtocolError, match=r"room uses version 1 .* you use version 2\. Update the host's"):
        from_client('{"type":"hello","version":2,"name":{"a new":"shape"}}')
    with pytest.raises(ProtocolError, match=r"room uses version 2 .* Update your"):
        from_host('{"type":"welcome","version":2}')


def test_the_page_speaks_this_version():
    script = (files("wordtui.rooms") / "page" / "connection.js").read_text("utf-8")
    assert re.findall(r"const VERSION = (\d+)", script) == [str(VERSION)]
