"""A terminal's connection to a room. It runs on its own thread, and connects again by itself when it drops."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, replace
from http import HTTPStatus
from ssl import SSLCertVerificationError
from urllib.parse import urlsplit

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import ConnectionClosed, InvalidStatus, WebSocketException

from wordtui.errors import InputError
from wordtui.rooms import limits
from wordtui.rooms.addresses import socket_url
from wordtui.rooms.background import QUIET_LOGGER, BackgroundTask
from wordtui.rooms.protocol import ClientMessage, Closed, Hello, HostMessage, Welcome
from wordtui.rooms.wire import ProtocolError, encode, from_host

HOST_LOST = "The host has gone, and the room has closed."

_RETRY_SECONDS = 0.5
_REFUSED_PATIENCE_SECONDS = 5  # nothing is listening, so the host's program has ended
_PATIENCE_SECONDS = 60  # for any other failure, which may be our own network's
_SHARE_OF_RATE = 0.9
_MAX_UNREAD = 2000
_FAILURES = OSError, WebSocketException, ValueError


@dataclass(frozen=True)
class Dropped:
    """The connection has dropped. A `Welcome` follows if it comes back, and otherwise a `Closed`."""


Event = HostMessage | Dropped


class _DirectConnect(connect):
    def process_redirect(self, exc: Exception) -> Exception:
        """Follow no redirect: the player chose where to connect."""
        return exc


class Client:
    """A seat in a room. Making one waits for the host's welcome, and raises InputError if none comes."""

    def __init__(self, url: str, hello: Hello) -> None:
        self._url, self._hello = socket_url(url), hello
        self.wake: Callable[[], object] = lambda: None  # called on the client's thread when there is news
        self._events: list[Event] = []
        self._outbox = asyncio.Queue[ClientMessage]()
        self._welcomed = Future[Welcome]()
        self._task = BackgroundTask("client", self._run())
        self.welcome = self._welcomed.result()

    def send(self, message: ClientMessage) -> None:
        """Send a message, without waiting. It is lost if the connection drops first."""
        self._task.call(lambda: self._outbox.put_nowait(message))

    def next_event(self) -> Event | None:
        return self._events.pop(0) if self._events else None

    def wait_for_end(self) -> None:
        """Wait for the last messages of a room that is closing."""
        with suppress(TimeoutError):
            self._task.outcome.result(limits.GREETING_SECONDS)

    def close(self) -> None:
        self.wake = lambda: None
        self._task.stop()

    async def _run(self) -> None:
        try:
            connection, welcome = await self._greet()
        except Exception as error:
            self._welcomed.set_exception(InputError(self._why_not(error)))
            return
        self._welcomed.set_result(welcome)
        try:
            while True:
                self._hello = replace(self._hello, name=welcome.name, token=welcome.token, takes_over=True)
                await self._talk(connection)
                self._post(Dropped())
                connection, welcome = await self._greet_again()
                self._post(welcome)
        except ProtocolError as error:
            self._post(Closed(str(error)))

    async def _greet(self) -> tuple[ClientConnection, Welcome]:
        connection = await _DirectConnect(
            self._url,
            proxy=None,
            compression=None,
            user_agent_header=None,
            open_timeout=limits.GREETING_SECONDS,
            ping_interval=limits.PING_SECONDS / 2,
            ping_timeout=limits.PING_SECONDS,
            close_timeout=1,
            max_size=limits.MAX_HOST_MESSAGE_BYTES,
            logger=QUIET_LOGGER,
        )
        try:
            async with asyncio.timeout(2 * limits.GREETING_SECONDS):
                await connection.send(encode(self._hello))
                if isinstance(message := await _receive(connection), Welcome):
                    return connection, message
            raise ProtocolError
        except BaseException:
            connection.transport.abort()
            raise

    async def _greet_again(self) -> tuple[ClientConnection, Welcome]:
        dropped = time.monotonic()
        while True:
            await asyncio.sleep(_RETRY_SECONDS)
            try:
                return await self._greet()
            except ProtocolError:
                raise
            except _FAILURES as error:
                patience = _REFUSED_PATIENCE_SECONDS if isinstance(error, ConnectionRefusedError) else _PATIENCE_SECONDS
                if _is_not_found(error) or time.monotonic() - dropped > patience:
                    raise ProtocolError(HOST_LOST) from None

    async def _talk(self, connection: ClientConnection) -> None:
        """Pass messages both ways until the connection drops."""
        self._outbox = asyncio.Queue()
        sender = asyncio.create_task(self._send_all(connection))
        try:
            with suppress(ConnectionClosed):
                while True:
                    self._post(await _receive(connection))
                    while len(self._events) > _MAX_UNREAD:
                        await asyncio.sleep(_RETRY_SECONDS)
        finally:
            sender.cancel()
            await connection.close()

    async def _send_all(self, connection: ClientConnection) -> None:
        rate = limits.RateLimit(time.monotonic, _SHARE_OF_RATE)
        with suppress(ConnectionClosed):
            while True:
                message = await self._outbox.get()
                if early := rate.take():
                    await asyncio.sleep(early)
                await connection.send(encode(message))

    def _post(self, event: Event) -> None:
        self._events.append(event)
        self.wake()

    def _why_not(self, error: Exception) -> str:
        place = urlsplit(self._url).netloc
        if isinstance(error, ProtocolError):
            return str(error)
        if _is_not_found(error):
            return f"No room at {place} has that key. Check the end of the URL."
        if isinstance(error, SSLCertVerificationError):
            return f"The certificate of {place} is not trusted: {error.verify_message}."
        if isinstance(error, OSError):
            return f"No room answers at {place}. Check the URL, and that you are on the host's network."
        return f"What answers at {place} is not a wordtui room."


async def _receive(connection: ClientConnection) -> HostMessage:
    message = from_host(await connection.recv())
    if isinstance(message, Closed):
        raise ProtocolError(message.reason)
    return message


def _is_not_found(error: Exception) -> bool:
    return isinstance(error, InvalidStatus) and error.response.status_code == HTTPStatus.NOT_FOUND
