"""The addresses by which a classroom's phones can reach this machine."""

import socket
from ipaddress import ip_address

import psutil

# Made by containers and virtual machines, and reached from this machine alone.
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vboxnet")


def lan_greeting(family: socket.AddressFamily, port: int) -> str:
    hosts = [f"[{address}]" if ":" in address else address for address in _addresses(family)]
    if not hosts:
        return "This machine is on no network yet, so no other can reach it."
    return "On this network, open " + " or ".join(f"http://{host}:{port}/" for host in hosts)


def _addresses(family: socket.AddressFamily) -> list[str]:
    up = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = [
        ip_address(one.address)
        for name, addresses in psutil.net_if_addrs().items()
        for one in addresses
        if name in up and not name.startswith(_VIRTUAL) and one.family == family
    ]
    return [str(one) for one in found if not (one.is_loopback or one.is_link_local)]
