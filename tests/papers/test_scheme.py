from calculators.engine import solve
from calculators.papers.document import NumericalItem
from calculators.papers.scheme import SKETCH, solution_scheme, spread
from calculators.theory.procedure import worked_example
from tests.scenarios import every_type, examples


def item(marks, **more):
    return NumericalItem(problem="knuckle-joint", given={}, marks=marks, **more)


def test_marks_are_spread_in_proportion():
    assert spread(4, [2, 1, 1]) == [2, 1, 1]
    assert spread(6, [2, 1, 1]) == [3, 1.5, 1.5]
    assert spread(2, [5, 1, 1]) == [1, 0.5, 0.5]


@every_type
def test_marks_add_up_whatever_the_item_is_worth(problem):
    for given in examples(problem):
        solution = solve(problem.slug, given)
        for marks in (0.5, 2, 4, 6.5, 8, 16):
            shares = solution_scheme(item(marks), solution).marks.values()
            assert sum(shares) == marks
            assert all(share >= 0 and share % 0.5 == 0 for share in shares)


def test_an_instructors_split_stands_while_it_adds_up():
    solution, split = worked_example("knuckle-joint"), {"Rod in tension": 3, SKETCH: 1}
    kept = solution_scheme(item(4, split=split), solution)
    assert {key: marks for key, marks in kept.marks.items() if marks} == split
    replaced = solution_scheme(item(6, split=split), solution)
    assert replaced.outdated
    assert sum(replaced.marks.values()) == 6
