"""A reverse proxy on loopback, in front of one room. With no folder, it is what an SSH tunnel is."""

import asyncio
import re
import socket
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

from tests.support.rooms import LOOPBACK
from wordtui.rooms.background import BackgroundTask


class Proxy:
    def __init__(self, room_url, folder="", keeps_host=True):
        self._room, self._folder, self._keeps_host = urlsplit(room_url), folder, keeps_host
        self._is_cut_off, self._writers = False, []
        listener = socket.create_server((LOOPBACK, 0))
        self.origin = f"http://{LOOPBACK}:{listener.getsockname()[1]}"
        self.url = self.origin + folder + self._room.path
        self._task = BackgroundTask("proxy", self._serve(listener))

    @contextmanager
    def cut_off(self):
        """Drop every connection, and refuse new ones meanwhile."""
        self._is_cut_off = True
        self._task.call(self._drop_all)
        yield
        self._is_cut_off = False

    def _drop_all(self):
        for writer in self._writers:
            writer.transport.abort()

    async def _serve(self, listener):
        server = await asyncio.start_server(self._forward, sock=listener)
        try:
            await asyncio.Future()
        finally:
            server.close()
            self._drop_all()

    async def _forward(self, reader, writer):
        self._writers.append(writer)
        with suppress(OSError, EOFError, asyncio.CancelledError):
            request = (await reader.readuntil(b"\r\n\r\n")).decode()
            if not self._is_cut_off and request.startswith(f"GET {self._folder}/"):
                room_reader, room_writer = await asyncio.open_connection(LOOPBACK, self._room.port)
                self._writers.append(room_writer)
                room_writer.write(self._rewritten(request).encode())
                await asyncio.gather(_copy(reader, room_writer), _copy(room_reader, writer))
        writer.close()

    def _rewritten(self, request):
        request = request.replace(self._folder, "", 1)
        return request if self._keeps_host else re.sub(r"Host: \S+", f"Host: {self._room.netloc}", request)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._task.stop()


async def _copy(reader, writer):
    with suppress(OSError):
        while data := await reader.read(1 << 16):
            writer.write(data)
    writer.close()
