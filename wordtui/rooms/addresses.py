"""Where a room listens, and the URL by which others reach it."""

import errno
import os
import re
import socket
from contextlib import suppress
from ipaddress import IPv4Address, ip_address
from urllib.parse import urlsplit

import ifaddr

from wordtui.errors import InputError
from wordtui.text.messages import quoted

LOOPBACK = "127.0.0.1"
USUAL_PORT = 7373

# The interfaces of containers, virtual machines and VPNs, which a phone on the same Wi-Fi cannot reach.
_VIRTUAL_PREFIXES = ("br-", "bridge", "cni", "lxc", "lxd", "ppp", "tap", "tun", "utun", "veth", "virbr", "wg", "zt")
_VIRTUAL_NAMES = ("docker", "podman", "tailscale", "vbox", "virtual", "vmnet", "vpn", "wireguard")

# On Windows, os.strerror knows none of a socket's errors.
_WHY_NOT_BOUND: dict[int | None, str] = {
    errno.EADDRINUSE: "address already in use",
    errno.EADDRNOTAVAIL: "this machine has no such address",
}


def lan_address() -> str:
    """This machine's likeliest IPv4 address on the local network, or else loopback. Never a public address."""
    candidates = [
        (_is_virtual(adapter.nice_name), address.is_link_local, not str(address).startswith("192.168."), address)
        for adapter in ifaddr.get_adapters()
        for address in (IPv4Address(each.ip) for each in adapter.ips if each.is_IPv4)
        if not (address.is_global or address.is_loopback or address.is_unspecified)
    ]
    return str(min(candidates, key=lambda candidate: candidate[:-1])[-1]) if candidates else LOOPBACK


def _is_virtual(interface: str) -> bool:
    return interface.lower().startswith(_VIRTUAL_PREFIXES) or any(name in interface.lower() for name in _VIRTUAL_NAMES)


def listen(address: str, port: int | None) -> socket.socket:
    """Open a listening socket. If `port` is None, use USUAL_PORT if it is free, or else any free port."""
    if port is None:
        with suppress(InputError):
            return listen(address, USUAL_PORT)
    try:
        host = str(ip_address(LOOPBACK if address == "localhost" else address.strip("[]")))
        return socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except ValueError:
        raise InputError(f"{quoted(address)} is not an IP address. Expected one such as {LOOPBACK}.") from None
    except OSError as error:
        reason = _WHY_NOT_BOUND.get(error.errno) or os.strerror(error.errno or 0).lower()
        raise InputError(f"Cannot listen on {quoted(address)}, port {port or 0}: {reason}.") from None


def with_port(address: str, port: int) -> str:
    return f"[{address}]:{port}" if ":" in address else f"{address}:{port}"


def room_url(address: str, port: int, key: str) -> str:
    """The URL that players open to join a room. A wildcard address is replaced by the LAN address, or by ::1."""
    if ip_address(address).is_unspecified:
        address = "::1" if ":" in address else lan_address()
    return f"http://{with_port(address, port)}/{key}"


def url_under(base: str, key: str) -> str:
    """The room's URL behind a tunnel or proxy: `base` with the key appended. Raises InputError for a bad `base`."""
    if not re.fullmatch(r"https?://[\w.:\[\]-]+(/[\w./~%-]*)?", base, re.ASCII):
        raise InputError(f"{quoted(base)} is not a URL to put a key after. Expected one such as https://example.org.")
    socket_url(url := f"{base.rstrip('/')}/{key}")
    return url


def socket_url(url: str) -> str:
    """Convert a room's URL, as a player typed or pasted it, to a ws:// or wss:// URL, or raise InputError."""
    with suppress(ValueError):
        parts = urlsplit(url.strip() if "://" in url else f"http://{url.strip()}")
        scheme = {"http": "ws", "https": "wss", "ws": "ws", "wss": "wss"}.get(parts.scheme)
        if scheme and parts.hostname and parts.port != 0 and parts.path.strip("/") and " " not in url.strip():
            return f"{scheme}://{parts.netloc}{parts.path.rstrip('/')}"
    raise InputError(
        f"{quoted(url)} is not a room's URL. Expected one that ends in its key, as in http://192.168.1.5:7373/KEY."
    )
