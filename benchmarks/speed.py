"""CPU time of a page and of a PDF, beside their peers."""

from collections.abc import Iterator
from html import escape
from itertools import islice
from typing import NamedTuple

from benchmarks import questions
from benchmarks.measuring import Table, cpu_ms, get, solved
from benchmarks.peer import Report, formulas
from calculators.engine import problems, solve
from calculators.engine.solution import Solution
from calculators.sheets import render_pdf


class _Pair(NamedTuple):
    """The page has other numbers than the fragment, which would otherwise warm caches for it."""

    fragment: str
    page: str
    report: Report


def pages(effort: float) -> Table:
    table = Table(
        "A solution, against efficalc",
        ["problem", "ours", "ours, ms", "efficalc, ms", "times faster", "target"],
    )
    for slug in questions.COMPARED:
        pairs = list(islice(_pairs(slug), 2 + round(60 * effort)))
        fragment, page, peer = cpu_ms(
            pairs,
            lambda pair: solved(pair.fragment, fragment=True),
            lambda pair: solved(pair.page),
            lambda pair: pair.report.html(),
        )
        for pair in pairs:
            pair.report.check_agreement()
        for name, ours, least in (("fragment with figure", fragment, 10), ("whole page", page, 4)):
            target = table.target(f"at least {least}", peer / ours >= least)
            table.add(f"`{slug}`", name, f"{ours:.1f}", f"{peer:.1f}", f"{peer / ours:.1f}", target)
    return table


def _pairs(slug: str) -> Iterator[_Pair]:
    """Only questions with the example's very formulas: the peer has no branches."""
    usual = formulas(solve(slug, problems()[slug].examples[0].given))
    drawn = ((given, solve(slug, given)) for given in questions.compared(slug, "pages"))
    alike = ((given, solution) for given, solution in drawn if formulas(solution) == usual)
    for (given, solution), (other, _) in zip(alike, alike, strict=True):
        addresses = questions.address(slug, given), questions.address(slug, other)
        yield _Pair(*addresses, Report(solution))


def pdf(effort: float) -> Table:
    table = Table(
        "A warm, uncached PDF, against the same words as plain text",
        ["problem", "whole request, ms", "WeasyPrint on plain text, ms", "ratio", "target"],
    )
    for slug in questions.COMPARED:
        givens = islice(questions.compared(slug, "pdf"), 2 + round(20 * effort))
        cases = [
            (questions.address(slug, g, "problem-pdf"), _plain(solve(slug, g))) for g in givens
        ]
        ours, floor = cpu_ms(cases, lambda case: get(case[0]), lambda case: render_pdf(case[1]))
        target = table.target("at most 4", ours <= 4 * floor)
        table.add(f"`{slug}`", f"{ours:.0f}", f"{floor:.0f}", f"{ours / floor:.1f}", target)
    return table


def _plain(solution: Solution) -> str:
    """A paragraph for each line of the sheet. Root signs are spelt, to need no second font."""
    lines = [solution.title, solution.question]
    lines += [f"{one.label} {one.symbol} = {one.text}" for one in solution.data]
    lines += solution.assumptions
    for step in solution.steps:
        lines += [step.title, step.why, *(line.plain for line in step.lines)]
    lines += [f"{one.label} {one.symbol} = {one.text}" for one in solution.answer]
    lines += [solution.verdict, *solution.conclusions]
    return "".join(f"<p>{escape(line)}</p>" for line in lines).replace("∛", "cbrt")


def slowest(effort: float) -> Table:
    """Each type's first example, with other numbers each time."""
    times, count = {}, 2 + round(10 * effort)
    # All are chosen first: choosing solves them, which would leave their numerals in a cache.
    asked = {
        slug: questions.like(slug, p.examples[0].given, count) for slug, p in problems().items()
    }
    for slug, givens in asked.items():
        addresses = [questions.address(slug, given) for given in givens]
        (times[slug],) = cpu_ms(addresses, lambda address: solved(address, fragment=True))
    ranked = sorted(times, key=times.__getitem__, reverse=True)
    table = Table(f"The five slowest of {len(ranked)} types", ["problem", "fragment, ms"])
    for slug in ranked[:5]:
        table.add(f"`{slug}`", f"{times[slug]:.1f}")
    table.add("the median type", f"{times[ranked[len(ranked) // 2]]:.1f}")
    return table
