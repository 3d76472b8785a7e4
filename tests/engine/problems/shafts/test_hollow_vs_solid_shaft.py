"""Any two facts about a pair of shafts give the rest."""

import itertools

import pytest

from calculators.engine import InputError, solve

# The solid shaft that matches a hollow one of 100 and 60 mm.
SOLID = {
    "same_outer_diameter": 100,
    "same_weight": 80,
    "same_strength": ((100**4 - 60**4) / 100) ** (1 / 3),
    "same_stiffness": (100**4 - 60**4) ** (1 / 4),
}
FACTS = ("diameter_ratio", "solid_diameter", "outer_diameter", "inner_diameter")
ROUTES = [
    (basis, known)
    for basis, known in itertools.product(SOLID, itertools.combinations(FACTS, 2))
    if (basis, known) != ("same_outer_diameter", FACTS[1:3])
]


@pytest.mark.parametrize(("basis", "known"), ROUTES)
def test_two_facts_give_the_rest(basis, known):
    solid = SOLID[basis]
    facts = dict(zip(FACTS, (0.6, solid, 100, 60), strict=True))
    expected = facts | {
        "weight_saving": 1 - (100**2 - 60**2) / solid**2,
        "strength_ratio": (100**4 - 60**4) / 100 / solid**3,
        "stiffness_ratio": (100**4 - 60**4) / solid**4,
    }
    given = {"basis": basis} | {name: facts[name] for name in known}
    results = solve("hollow-vs-solid-shaft", given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({}, "diameter_ratio"),
        ({"diameter_ratio": "1"}, "diameter_ratio"),
        ({"outer_diameter": "50", "inner_diameter": "60"}, "inner_diameter"),
        ({"solid_diameter": "50", "outer_diameter": "50"}, "diameter_ratio"),
        ({"basis": "same_weight", "solid_diameter": 50, "outer_diameter": 40}, "outer_diameter"),
        ({"solid_diameter": 50, "outer_diameter": 70, "inner_diameter": 30}, "outer_diameter"),
    ],
)
def test_refusals(given, field):
    with pytest.raises(InputError) as refusal:
        solve("hollow-vs-solid-shaft", given)
    assert list(refusal.value.errors) == [field]
