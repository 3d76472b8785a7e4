import itertools

import pytest

from calculators.engine import solve
from calculators.engine.registry import find_problem
from calculators.variation import Range, TooFewVariations, suggestions, variations
from tests.scenarios import every_type, examples

KNUCKLE = find_problem("knuckle-joint")
GIVEN = {
    "load": "150 kN",
    "allowable_tension": "75 MPa",
    "allowable_shear": "70 MPa",
    "allowable_crushing": "150 MPa",
}


def take(count, problem, given, seed="class", ranges=None):
    ranges = ranges or [one.range for one in suggestions(problem, given) if one.usual]
    return list(itertools.islice(variations(problem, given, ranges, seed), count))


def test_a_load_is_offered_in_round_steps_of_its_own_unit():
    assert suggestions(KNUCKLE, GIVEN)[0].range == Range("load", 90, 210, 10, "kN")


def test_a_seed_fixes_the_numbers():
    assert take(5, KNUCKLE, GIVEN) == take(5, KNUCKLE, GIVEN)
    assert take(5, KNUCKLE, GIVEN) != take(5, KNUCKLE, GIVEN, seed="another")


def test_shear_stays_below_tension():
    for given in take(40, KNUCKLE, GIVEN):
        shear, tension = (float(given[f"allowable_{m}"].split()[0]) for m in ("shear", "tension"))
        assert shear < tension


def test_ranges_that_run_out_say_so():
    ranges = [Range("load", 100, 120, 10, "kN")]
    assert {one["load"] for one in take(3, KNUCKLE, GIVEN, ranges=ranges)} == {
        "100 kN",
        "110 kN",
        "120 kN",
    }
    with pytest.raises(TooFewVariations):
        take(4, KNUCKLE, GIVEN, ranges=ranges)


@every_type
def test_every_example_gives_different_sound_problems(problem):
    for given in examples(problem):
        # One value alone may be a standard size, of which few lie near.
        count = 12 if len(given) > 1 else 3
        varied = take(count, problem, given)
        solutions = [solve(problem.slug, one) for one in varied]
        assert len({str(solution.given) for solution in solutions}) == count
        assert all(one.safe for one in solutions) or not solve(problem.slug, given).safe
