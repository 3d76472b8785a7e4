"""A class at work on a server that this starts: 60 solve while 10 download PDFs."""

import gzip
import math
import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPException
from typing import NamedTuple

from benchmarks import questions
from benchmarks.measuring import Table
from benchmarks.server import Answer, Client, serving

_SOLVING, _DOWNLOADING = 60, 10
_SECONDS = 60
_SECONDS_TO_WARM = 5
_PAUSE = 1
# A student opens a page, then changes its values: each change fetches a fragment.
_REQUESTS_PER_PAGE = 5


class _Timed(NamedTuple):
    ms: float
    is_right: bool


def load(effort: float) -> Table:
    seconds = round(_SECONDS * effort)
    with serving() as server:
        _class_at_work(server.port, "warming", _SECONDS_TO_WARM)
        results = _class_at_work(server.port, "measured", seconds)
    table = Table(
        f"{_SOLVING} clients solving while {_DOWNLOADING} download PDFs, for {seconds} seconds",
        ["requests", "count", "errors", "median, ms", "95th percentile", "slowest", "target"],
    )
    _report(table, "pages and fragments", results[:_SOLVING], 500)
    _report(table, "PDFs", results[_SOLVING:], math.inf)
    return table


def _class_at_work(port: int, seed: str, seconds: int) -> list[list[_Timed]]:
    routes = ["problem"] * _SOLVING + ["problem-pdf"] * _DOWNLOADING
    with ThreadPoolExecutor(len(routes)) as threads:
        runs = [threads.submit(_student, port, seed, *one, seconds) for one in enumerate(routes)]
        return [run.result() for run in runs]


def _student(port: int, seed: str, number: int, route: str, seconds: int) -> list[_Timed]:
    """The pause bounds the count: at most one request for each second."""
    slug = questions.COMPARED[number % len(questions.COMPARED)]
    givens, end = questions.compared(slug, f"{seed} {number}"), time.monotonic() + seconds
    timed: list[_Timed] = []
    time.sleep(random.Random(number).uniform(0, _PAUSE))
    with closing(Client(port)) as client:
        while time.monotonic() < end:
            address = questions.address(slug, next(givens), route)
            fragment = route == "problem" and bool(len(timed) % _REQUESTS_PER_PAGE)
            timed.append(_request(client, address, fragment))
            time.sleep(_PAUSE)
    return timed


def _request(client: Client, address: str, fragment: bool) -> _Timed:
    start = time.perf_counter()
    try:
        answer = client.get(address, fragment=fragment)
    except (OSError, HTTPException):
        client.close()
        answer = None
    return _Timed(1000 * (time.perf_counter() - start), answer is not None and _is_right(answer))


def _is_right(answer: Answer) -> bool:
    """A 503 counts as an error too."""
    is_packed = answer.headers.get("Content-Encoding") == "gzip"
    body = gzip.decompress(answer.body) if is_packed else answer.body
    return answer.status == 200 and (body.startswith(b"%PDF") or b'id="final-answer"' in body)


def _report(table: Table, name: str, clients: list[list[_Timed]], most_ms: float) -> None:
    times = sorted(one.ms for timed in clients for one in timed)
    errors = sum(not one.is_right for timed in clients for one in timed)
    median, p95, slowest = (times[math.ceil(share * len(times)) - 1] for share in (0.5, 0.95, 1))
    words = "no errors" + (f", 95th percentile under {most_ms}" if most_ms < math.inf else "")
    target = table.target(words, not errors and p95 < most_ms)
    table.add(name, len(times), errors, f"{median:.0f}", f"{p95:.0f}", f"{slowest:.0f}", target)
