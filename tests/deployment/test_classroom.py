import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException
from types import SimpleNamespace

import psutil

from designsite.data_folder import stored_secret_key
from designsite.lan import lan_greeting
from tests.deployment.running import Visitor, eventually
from tests.instructors import fields


def test_a_laptop_answers_to_its_address_on_the_network(install):
    laptop = install()
    port = laptop.waitress("--host", "0.0.0.0")
    assert laptop.server.stdout.readline().strip() == lan_greeting(socket.AF_INET, port)
    host = f"192.168.1.23:{port}"
    phone = Visitor(port, Host=host, Origin=f"http://{host}")
    assert phone.sign_up().status == 302
    assert not phone.cookies["sessionid"]["secure"]
    paper = phone.new_paper()
    phone.post(f"{paper}manage/", {"do": "share"})
    assert f"http://{host}/papers/shared/" in phone.get(paper).text


def test_only_addresses_that_a_phone_can_reach_are_printed(monkeypatch):
    cards = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "eth0": "10.0.0.5", "usb0": "169.254.3.4"}
    cards["wlan0"] = "192.168.1.23"
    addresses = {n: [SimpleNamespace(family=socket.AF_INET, address=a)] for n, a in cards.items()}
    states = {name: SimpleNamespace(isup=name != "eth0") for name in cards}
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: addresses)
    monkeypatch.setattr(psutil, "net_if_stats", lambda: states)
    assert lan_greeting(socket.AF_INET, 80) == "On this network, open http://192.168.1.23:80/"
    del addresses["wlan0"]
    assert "no network" in lan_greeting(socket.AF_INET, 80)


def test_those_who_start_together_get_one_secret_key(tmp_path):
    with ThreadPoolExecutor(8) as starters:
        assert len(set(starters.map(stored_secret_key, [tmp_path] * 8))) == 1


def test_saves_from_many_tabs_never_find_sqlite_locked_and_outlast_a_kill(install):
    laptop = install(DESIGNSITE_PROCESSES="2")
    instructor = Visitor(laptop.waitress())
    instructor.sign_up()
    saved = {instructor.new_paper(): 0 for _ in range(8)}

    def keep_saving(paper):
        tab = Visitor(*instructor.ports)
        tab.cookies = instructor.cookies
        try:
            while True:
                form = {"do": "group", "revision": saved[paper] + 1}
                assert tab.post(paper, form).status == 302
                saved[paper] += 1
        except (OSError, HTTPException):
            return

    with ThreadPoolExecutor(len(saved)) as pool:
        tabs = [pool.submit(keep_saving, paper) for paper in saved]
        eventually(lambda: sum(saved.values()) > 120 or any(tab.done() for tab in tabs))
        server = psutil.Process(laptop.server.pid)
        for process in [server, *server.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                process.kill()
    assert [tab.exception() for tab in tabs] == [None] * len(saved)
    assert sum(saved.values()) > 120
    assert "locked" not in laptop.log.read_text()

    instructor.ports = [laptop.waitress()]
    for paper, count in saved.items():
        # One more may have been written, and killed before it was acknowledged.
        assert int(fields(instructor.get(f"{paper}header/"))["revision"]) - 1 in (count, count + 1)
