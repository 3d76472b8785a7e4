"""Finds the problem types: `problems/FAMILY/SLUG.py` with a `PROBLEM` is all that one needs."""

import functools
import importlib
import pkgutil
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any

# Loaded now, so that the subpackage cannot later displace the engine's `problems` function.
import calculators.engine.problems  # noqa: F401
from calculators.engine.errors import InputError, unknown_name
from calculators.engine.problem import Family, Problem
from calculators.engine.tables import DataTable

_PACKAGE = "calculators.engine.problems"
_FOLDER = Path(__file__).with_name("problems")


@functools.cache
def problems() -> Mapping[str, Problem[Any]]:
    """Every problem type by slug, family by family, the most asked first."""
    found = [problem for module in _modules() if (problem := _problem_in(module))]
    found.sort(key=lambda problem: (problem.family.order, problem.rank))
    return MappingProxyType({problem.slug: problem for problem in found})


def find_problem(slug: str) -> Problem[Any]:
    """One type, importing no other; an unknown slug is an InputError that names the nearest."""
    ending = "." + str(slug).replace("-", "_")
    for module in _modules():
        if module.endswith(ending) and (found := _problem_in(module)) and found.slug == slug:
            return found
    raise InputError.at("", unknown_name("problem type", slug, problems()))


@functools.cache
def families() -> Mapping[Family, tuple[Problem[Any], ...]]:
    grouped: dict[Family, tuple[Problem[Any], ...]] = {}
    for problem in problems().values():
        grouped[problem.family] = (*grouped.get(problem.family, ()), problem)
    return MappingProxyType(grouped)


@functools.cache
def data_book() -> Mapping[Family, tuple[DataTable, ...]]:
    """The standard tables, from the `TABLES` of each family's modules."""
    book: dict[Family, tuple[DataTable, ...]] = {}
    for family in families():
        prefix = f"{_PACKAGE}.{family.slug.replace('-', '_')}."
        modules = [importlib.import_module(m) for m in _modules() if m.startswith(prefix)]
        if tables := [table for module in modules for table in getattr(module, "TABLES", ())]:
            book[family] = tuple(tables)
    return MappingProxyType(book)


@functools.cache
def _modules() -> tuple[str, ...]:
    return tuple(
        f"{_PACKAGE}.{family.name}.{module.name}"
        for family in pkgutil.iter_modules([str(_FOLDER)])
        if family.ispkg
        for module in pkgutil.iter_modules([str(_FOLDER / family.name)])
    )


def _problem_in(module: str) -> Problem[Any] | None:
    return getattr(importlib.import_module(module), "PROBLEM", None)
