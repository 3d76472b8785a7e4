"""What a running server sends on a first visit, and what memory it keeps after many PDFs."""

import gzip
import re
from contextlib import closing
from itertools import cycle
from urllib.parse import urljoin

import brotli

from benchmarks import questions
from benchmarks.measuring import Table
from benchmarks.server import Answer, Client, serving

_LINKED = re.compile(r'(?:src|href)="(/static/[^"]+)"')
# Every face but those for Indian scripts and accented letters, which load only if they are used.
_FONT = re.compile(r'url\("?(stix(?![^)]*extended)[^")]+)')
_MOST_GROWTH = 1.1


def first_visit(effort: float) -> Table:
    table = Table(
        "The first visit to a solution, in kB sent, headers included",
        ["problem", "page", "styles, scripts, logo", "fonts", "in all", "target"],
    )
    with serving() as server, closing(Client(server.port)) as client:
        for slug in questions.COMPARED:
            page = client.get(questions.address(slug, next(questions.compared(slug, "bytes"))))
            linked = {path: client.get(path) for path in set(_LINKED.findall(_text(page)))}
            fonts = [
                client.get(urljoin(path, font))
                for path, answer in linked.items()
                for font in _FONT.findall(_text(answer))
            ]
            static = [*linked.values(), *fonts]
            kept = all("immutable" in one.headers.get("Cache-Control", "") for one in static)
            sizes = [sum(map(_sent, part)) / 1000 for part in ([page], linked.values(), fonts)]
            met = bool(fonts) and kept and sum(sizes) < 250
            target = table.target("under 250, static files cached for good", met)
            table.add(f"`{slug}`", *(f"{size:.0f}" for size in [*sizes, sum(sizes)]), target)
    return table


def _text(answer: Answer) -> str:
    unpack = {"gzip": gzip.decompress, "br": brotli.decompress}
    return str(unpack.get(answer.headers.get("Content-Encoding", ""), bytes)(answer.body), "utf-8")


def _sent(answer: Answer) -> int:
    return len(answer.body) + len(answer.headers.as_bytes())


def memory(effort: float) -> Table:
    """The cache is made small, so that it is full by the first reading and hides no leak."""
    total = round(500 * effort)
    table = Table(
        f"Resident memory over {total} different PDFs",
        ["PDFs made", "server, MB", "its workers, MB", "target"],
    )
    streams = cycle([(slug, questions.compared(slug, "memory")) for slug in questions.COMPARED])
    readings: list[float] = []
    settings = {"DESIGNSITE_PDF_CACHE_MB": "1", "DESIGNSITE_PROCESSES": "1"}
    settings["DESIGNSITE_WORKER"] = "false"
    with serving(**settings) as server, closing(Client(server.port)) as client:
        for made in range(1, total + 1):
            slug, givens = next(streams)
            if client.get(questions.address(slug, next(givens), "problem-pdf")).status != 200:
                raise RuntimeError("A PDF was refused.")
            if made % (total // 5):
                continue
            family = [server.process, *server.process.children(recursive=True)]
            own, *workers = (process.memory_info().rss / 1e6 for process in family)
            readings.append(own + sum(workers))
            flat = readings[-1] <= _MOST_GROWTH * readings[0]
            target = table.target("within 10 % of the first", flat) if made == total else ""
            table.add(made, f"{own:.0f}", f"{sum(workers):.0f}", target)
    return table
