"""Live Boggle on a network: the protocol, the host, the terminal's client, and the page that a phone opens."""
