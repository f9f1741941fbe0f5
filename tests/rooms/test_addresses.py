import pytest
import segno
from ifaddr import IP, Adapter

from wordtui.errors import InputError
from wordtui.rooms import addresses
from wordtui.rooms.qr import qr_lines


@pytest.mark.parametrize(
    ("interfaces", "chosen"),
    [
        ({"lo": "127.0.0.1", "docker0": "172.17.0.1", "tun0": "10.8.0.2", "wlan0": "10.0.0.7"}, "10.0.0.7"),
        ({"virbr0": "192.168.122.1", "eth1": "169.254.3.3", "eth0": "172.20.0.4"}, "172.20.0.4"),
        ({"vEthernet (WSL)": "192.168.80.1", "Ethernet": "10.1.1.1", "Wi-Fi": "192.168.1.5"}, "192.168.1.5"),
        ({"lo": "127.0.0.1", "eth0": "93.184.216.34"}, "127.0.0.1"),
        ({}, "127.0.0.1"),
    ],
)
def test_the_address_is_the_local_networks_and_never_a_public_one(monkeypatch, interfaces, chosen):
    adapters = [
        Adapter(name, name, [IP(("fe80::1", 0, 1), 64, name), IP(ip, 24, name)]) for name, ip in interfaces.items()
    ]
    monkeypatch.setattr(addresses.ifaddr, "get_adapters", lambda: adapters)
    assert addresses.lan_address() == chosen
    assert addresses.room_url("0.0.0.0", 80, "key") == f"http://{chosen}:80/key"


def test_a_url_may_be_typed_loosely():
    assert addresses.socket_url(" 127.0.0.1:7373/key/\n") == "ws://127.0.0.1:7373/key"
    assert addresses.socket_url("https://[::1]/play/key?from=chat") == "wss://[::1]/play/key"


@pytest.mark.parametrize("url", ["", "key", "http://127.0.0.1:7373/", "ftp://a/key", "http://a:x/key", "http://[/key"])
def test_a_url_needs_a_place_and_a_key(url):
    with pytest.raises(InputError, match="not a room's URL"):
        addresses.socket_url(url)


def test_the_qr_code_has_every_module_and_its_quiet_zone():
    url = "http://192.168.100.100:65535/" + "k" * 26
    lines = qr_lines(url)
    drawn = [[char in half for char in line] for line in lines for half in ("▀█", "▄█")]
    modules = [list(map(bool, row)) for row in segno.make_qr(url, error="L").matrix]
    assert [row[4:-4] for row in drawn[4:-5]] == modules
    assert sum(map(sum, drawn)) == sum(map(sum, modules))  # the quiet zone is empty
