"""The WebSocket server for a room. One port serves the page and the game, and a slow client never blocks it."""

import asyncio
import socket
import time
from contextlib import suppress
from functools import partial
from typing import Any

from websockets.asyncio.server import ServerConnection, broadcast, serve
from websockets.exceptions import ConnectionClosed
from websockets.frames import CloseCode

from wordtui.errors import InputError, NoAnswerError
from wordtui.rooms import limits, site
from wordtui.rooms.background import QUIET_LOGGER
from wordtui.rooms.protocol import Closed, Hello
from wordtui.rooms.room import Room
from wordtui.rooms.seats import Seat
from wordtui.rooms.wire import ProtocolError, encode, from_client

_TICK_SECONDS = 0.1
_CLOSING_SECONDS = 1


class _Connection(ServerConnection):
    """A connection that counts against MAX_UNSEATED as soon as it opens. Past that limit, the oldest is dropped."""

    def __init__(self, unseated: dict["_Connection", None], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._unseated = unseated

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self._unseated[self] = None
        if len(self._unseated) > limits.MAX_UNSEATED:  # the oldest goes, so that idlers cannot keep a player out
            oldest = next(iter(self._unseated))
            del self._unseated[oldest]
            oldest.transport.abort()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self._unseated.pop(self, None)


class SocketLink:
    """A `Link` over a WebSocket. It drops a client whose unsent data passes MAX_UNSENT_BYTES."""

    def __init__(self, connection: ServerConnection) -> None:
        self._connection = connection
        self.closing: asyncio.Task[None] | None = None

    def send(self, text: str) -> None:
        if self._connection.transport.get_write_buffer_size() > limits.MAX_UNSENT_BYTES:
            self._connection.transport.abort()
        elif not self._connection.transport.is_closing():
            broadcast([self._connection], text)  # unlike `send`, it does not wait for the client to read

    def close(self, reason: str) -> None:
        if self.closing is None:
            self.send(encode(Closed(reason)))
            self.closing = asyncio.create_task(self._connection.close())
            asyncio.get_running_loop().call_later(_CLOSING_SECONDS, self._connection.transport.abort)


class RoomServer:
    """The server that passes messages between a room and its WebSocket clients, and calls `Room.tick` regularly."""

    def __init__(self, room: Room, listener: socket.socket, key: str) -> None:
        self._room, self._listener, self._key = room, listener, key
        self._unseated: dict[_Connection, None] = {}  # the oldest first

    async def run(self) -> None:
        """Serve until the room closes. Cancelling this coroutine closes the room."""
        async with serve(
            self._serve,
            sock=self._listener,
            create_connection=partial(_Connection, self._unseated),  # type: ignore[arg-type]
            process_request=lambda _, request: site.answer(request, self._key),
            server_header=None,
            compression=None,
            open_timeout=limits.GREETING_SECONDS,
            ping_interval=limits.PING_SECONDS,
            ping_timeout=limits.PING_SECONDS,
            close_timeout=_CLOSING_SECONDS,
            max_size=limits.MAX_CLIENT_MESSAGE_BYTES,
            logger=QUIET_LOGGER,
        ):
            try:
                await self._keep_time()
            finally:
                self._room.close()
                for connection in list(self._unseated):
                    connection.transport.abort()

    async def _keep_time(self) -> None:
        try:
            while not self._room.is_closed:
                await asyncio.sleep(_TICK_SECONDS)
                self._room.tick()
        except (InputError, NoAnswerError) as error:
            self._room.close(f"The host could not deal another board. {error}")
            raise

    async def _serve(self, connection: ServerConnection) -> None:
        link = SocketLink(connection)
        try:
            async with asyncio.timeout(limits.GREETING_SECONDS):
                hello = from_client(await connection.recv())
            if not isinstance(hello, Hello):
                raise ProtocolError
            await self._listen(connection, link, self._room.join(hello, link))
        except ProtocolError as error:
            link.close(str(error))
        except (ConnectionClosed, TimeoutError):
            pass
        if link.closing:
            await link.closing

    async def _listen(self, connection: Any, link: SocketLink, seat: Seat) -> None:
        rate = limits.RateLimit(time.monotonic)
        self._unseated.pop(connection, None)
        try:
            with suppress(ConnectionClosed):
                async for text in connection:
                    if seat.link is not link:  # the seat has been taken over, or the room has closed
                        break
                    if rate.take():
                        raise ProtocolError(f"Too many messages: a room takes {limits.MESSAGES_A_SECOND} a second.")
                    self._room.receive(seat, from_client(text))
                    await asyncio.sleep(0)  # a burst from one player takes turns with the others' words
        finally:
            self._room.part(seat, link, on_purpose=connection.close_code == CloseCode.NORMAL_CLOSURE)
