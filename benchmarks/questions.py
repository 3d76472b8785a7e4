"""Seeded questions, each with numbers of its own, so that no cache has seen its solution."""

import random
import re
from collections.abc import Iterator, Mapping
from itertools import count, islice
from typing import Any

from calculators.address import flattened
from calculators.engine import InputError, problems, solve
from calculators.links import problem_link

Given = dict[str, Any]

COMPARED = ("flange-coupling", "knuckle-joint")
_QUANTITY = re.compile(r"(-?[\d.]+) (?!deg)(\D.*)")
_LOADS = ("kN", "kW")


def address(slug: str, given: Mapping[str, Any], route: str = "problem") -> str:
    return problem_link(slug, flattened(given), route)


def compared(slug: str, seed: str) -> Iterator[Given]:
    """The first example with a quarter to three times its load, and so with other sizes."""
    chance, example = random.Random(seed), problems()[slug].examples[0].given
    while True:
        factors = dict.fromkeys(_LOADS, chance.uniform(0.25, 3))
        yield _scaled(example, factors | {"MPa": chance.uniform(0.9, 1.1)})


def like(slug: str, given: Mapping[str, Any], wanted: int) -> list[Given]:
    """Solvable questions whose loads, lengths and stresses differ a little from these."""
    chance = random.Random(slug)

    def near(tries: int) -> Given:
        # The last resort, for data that must agree exactly, is the question itself.
        spread = 0.1 if tries < 20 * wanted else 0
        units = (*_LOADS, "N", "W", "N·m", "rpm", "MPa", *(["mm"] if tries % 2 else []))
        return dict(_scaled(given, {unit: 1 + chance.uniform(-spread, spread) for unit in units}))

    solve(slug, given)
    return list(islice((one for one in map(near, count()) if _is_solvable(slug, one)), wanted))


def _is_solvable(slug: str, given: Given) -> bool:
    try:
        solve(slug, given)
    except InputError:
        return False
    return True


def _scaled(given: Any, factors: Mapping[str, float]) -> Any:
    if isinstance(given, Mapping):
        return {name: _scaled(value, factors) for name, value in given.items()}
    if isinstance(given, list | tuple):
        return [_scaled(value, factors) for value in given]
    found = _QUANTITY.fullmatch(str(given))
    if not found or factors.get(found[2], 1) == 1:
        return given
    return f"{float(f'{float(found[1]) * factors[found[2]]:.4g}'):g} {found[2]}"
