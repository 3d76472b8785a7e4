"""The standard tables, each once, although several families may use it."""

from functools import cache

from calculators.engine.problem import Family
from calculators.engine.registry import data_book
from calculators.engine.tables import DataTable


@cache
def chapters() -> list[tuple[Family, list[DataTable]]]:
    """A shared table stands under the first family that uses it."""
    seen: set[str] = set()
    found = []
    for family, tables in data_book().items():
        if fresh := {table.slug: table for table in tables if table.slug not in seen}:
            found.append((family, list(fresh.values())))
            seen |= fresh.keys()
    return found


@cache
def tables_by_slug() -> dict[str, DataTable]:
    return {table.slug: table for _, tables in chapters() for table in tables}
