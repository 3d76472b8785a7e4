"""Timing, requests made without a socket, and the tables that report them."""

import gc
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from django.test import RequestFactory

from designsite.wsgi import application

T = TypeVar("T")


@dataclass
class Table:
    title: str
    headings: Sequence[str]
    rows: list[Sequence[object]] = field(default_factory=list)
    met: bool = True

    def add(self, *cells: object) -> None:
        self.rows.append(cells)

    def target(self, words: str, met: bool) -> str:
        self.met &= met
        return f"{words}: {'met' if met else '**missed**'}"

    def markdown(self) -> str:
        rows = [self.headings, ["---"] * len(self.headings), *self.rows]
        lines = [f"| {' | '.join(map(str, row))} |" for row in rows]
        return "\n".join([f"### {self.title}", "", *lines])


def cpu_ms(cases: Iterable[T], *jobs: Callable[[T], object], warm_up: int = 2) -> list[float]:
    """Each job's mean CPU time. They take turns, so that a slow spell costs them all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for case in cases:
        for job, taken in zip(jobs, times, strict=True):
            start = time.process_time()
            job(case)
            # Each pays for its own garbage, and not whichever job comes next.
            gc.collect(1)
            taken.append(time.process_time() - start)
    return [1000 * sum(taken[warm_up:]) / len(taken[warm_up:]) for taken in times]


def get(address: str, *, fragment: bool = False) -> bytes:
    """Through every middleware, as a server would call it."""
    headers = {"Host": "localhost"} | ({"HX-Request": "true"} if fragment else {})
    environ = RequestFactory().get(address, headers=headers).environ
    response = application(environ, lambda *_: None)  # type: ignore[arg-type]
    body = response.getvalue()
    response.close()
    if response.status_code != 200:
        raise RuntimeError(f"{address} gave {response.status_code}")
    return bytes(body)


def solved(address: str, *, fragment: bool = False) -> bytes:
    """A refusal is quick, and must not pass for a solution."""
    body = get(address, fragment=fragment)
    if b'id="final-answer"' not in body:
        raise RuntimeError(f"{address} was not solved")
    return body
