"""What ten times the rows, items or students cost, and a class set of the usual size."""

import os
import time
from collections.abc import Callable
from itertools import count as counting
from itertools import islice

from benchmarks import questions
from benchmarks.measuring import T, Table, cpu_ms, solved
from calculators.engine import problems
from calculators.papers.answer_key import key_csv
from calculators.papers.class_printing import model_answers, question_papers
from calculators.papers.class_set import make_class_set, usual_ranges
from calculators.papers.document import NumericalItem, Paper
from calculators.papers.printing import model_answer, question_paper

_PROBLEMS = (*questions.COMPARED, "shaft-with-pulleys", "helical-spring", "power-screw")
# "About ten": a timing varies by a tenth or so from run to run.
_MOST_GROWTH = 12
_seeds = counting()


def tenfold(effort: float) -> Table:
    table = Table(
        "Ten times the work", ["work", "few", "ms", "many", "ms", "times the time", "target"]
    )
    works: list[tuple[str, Callable[[int, int], float], int, int]] = [
        ("page of a shaft, by loads", _shaft, 4, 10),
        ("page of a rivet group, by rivets", _rivets, 4, 10),
        ("paper and model answer, by items", _items, 5, 2),
        # Both classes are large enough to be printed on several cores, which has a fixed cost.
        ("class set of one problem, by students", _students, 20, 1),
    ]
    for name, work, few, repeats in works:
        small, large = (work(size, max(1, round(repeats * effort))) for size in (few, 10 * few))
        target = table.target("about 10 at most", large <= _MOST_GROWTH * small)
        cells = few, f"{small:.0f}", 10 * few, f"{large:.0f}", f"{large / small:.1f}"
        table.add(name, *cells, target)
    return table


def _shaft(rows: int, repeats: int) -> float:
    loads = [{"kind": "pulley", "position": "-200 mm", "diameter": "500 mm", "tension_ratio": "2"}]
    loads += [
        {"kind": "load", "position": f"{2000 * n // rows} mm", "force": f"{300 + 10 * n} N"}
        | {"direction": "down"}
        for n in range(1, rows)
    ]
    given = {"power": "18 kW", "speed": "320 rpm", "span": "2000 mm", "allowable_shear": "45 MPa"}
    return _page("shaft-with-pulleys", given | {"loads": loads}, repeats)


def _rivets(rows: int, repeats: int) -> float:
    rivets = [{"x": f"{80 * (n % 2)} mm", "y": f"{80 * (n // 2)} mm"} for n in range(rows)]
    given = {"pattern": "custom", "load": "30 kN", "load_distance": "300 mm"}
    given["allowable_shear"] = "65 MPa"
    return _page("eccentric-rivet-group", given | {"rivets": rivets}, repeats)


def _page(slug: str, given: questions.Given, repeats: int) -> float:
    addresses = [questions.address(slug, one) for one in questions.like(slug, given, 2 + repeats)]
    return cpu_ms(addresses, solved)[0]


def _items(count: int, repeats: int) -> float:
    each = count // len(_PROBLEMS)
    stock = [questions.like(slug, _example(slug), each * repeats + 1) for slug in _PROBLEMS]
    givens = (pair for row in zip(*stock, strict=True) for pair in zip(_PROBLEMS, row, strict=True))
    items = (NumericalItem(problem=slug, given=given) for slug, given in givens)
    sizes = [len(_PROBLEMS), *[count] * repeats]
    papers = [Paper(questions=list(islice(items, size))) for size in sizes]
    return cpu_ms(papers, lambda one: question_paper(one, {}) + model_answer(one, {}), warm_up=1)[0]


def _students(count: int, repeats: int) -> float:
    _class_set(_paper(1), 1)
    stages = [stage for _ in range(repeats) for stage in _class_set(_paper(1), count).values()]
    return 1000 * sum(cpu for _, cpu in stages) / repeats


def class_set(effort: float) -> Table:
    students = round(60 * effort)
    table = Table(
        f"A class set of {students} students × 5 problems",
        ["stage", "seconds on the clock", "CPU seconds"],
    )
    stages = _class_set(_paper(5), students)
    for name, seconds in stages.items():
        table.add(name, *(f"{each:.1f}" for each in seconds))
    table.add("in all", *(f"{sum(column):.1f}" for column in zip(*stages.values(), strict=True)))
    return table


def _class_set(paper: Paper, students: int) -> dict[str, tuple[float, float]]:
    """Each stage's seconds on the clock and of CPU, with that of the processes that it starts."""
    stages = {}

    def timed(name: str, make: Callable[[], T]) -> T:
        clock, cpu = time.perf_counter(), sum(os.times()[:4])
        made = make()
        stages[name] = time.perf_counter() - clock, sum(os.times()[:4]) - cpu
        return made

    ranges, seed = usual_ranges(paper, students), str(next(_seeds))
    made = timed("numbers", lambda: make_class_set(paper, students, ranges, seed))
    timed("answer key", lambda: key_csv(made))
    timed("question papers", lambda: question_papers(made, {}))
    timed("model answers", lambda: model_answers(made, {}))
    return stages


def _paper(count: int) -> Paper:
    slugs = _PROBLEMS[:count]
    return Paper(questions=[NumericalItem(problem=slug, given=_example(slug)) for slug in slugs])


def _example(slug: str) -> questions.Given:
    return dict(problems()[slug].examples[0].given)
