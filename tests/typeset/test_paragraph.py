import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.formula import cbrt, exp, greatest, number, sqrt, symbol, total
from calculators.engine.formula.notation import Name, Sign
from calculators.engine.formula.writing import write
from calculators.typeset.boxes import Shape, Text
from calculators.typeset.faces import face
from calculators.typeset.paragraph import set_formula

SIZE = 14
LONG_SUM = total([number(11111 + 1111 * i) ** 2 for i in range(12)])


def equation(*sides):
    return (Name("x"), *(node for side in sides for node in (Sign("="), *write(side))))


def words(line):
    return [mark for mark in line.marks if isinstance(mark, Text)]


def written(lines):
    return "".join(mark.characters for line in lines for mark in words(line)).replace(" ", "")


def test_a_numerator_stands_above_the_bar_and_a_denominator_below_it():
    (line,) = set_formula(write(number(16) / 3), 600, SIZE)
    above, below = words(line)
    (bar,) = (mark for mark in line.marks if isinstance(mark, Shape))
    assert (above.characters, below.characters) == ("16", "3")
    assert above.y > bar.y > below.y + 0.65 * SIZE


def test_an_exponent_is_smaller_and_higher_than_its_base():
    base, exponent = words(set_formula(write(number(5) ** 2), 600, SIZE)[0])
    assert exponent.y > base.y + 0.3 * SIZE
    assert exponent.high < base.high


def test_brackets_grow_around_a_fraction():
    (line,) = set_formula(write((symbol("a") / symbol("b")) ** 2), 600, SIZE)
    assert words(line)[0].characters == "("
    assert words(line)[0].high > 1.5 * SIZE


def test_a_long_chain_breaks_at_equals_signs_and_aligns_them():
    side = number(11111) + 22222 + 33333
    lines = set_formula(equation(side, side, side), 220, SIZE)
    places = [mark.x for line in lines for mark in words(line) if "=" in mark.characters]
    assert len(lines) == 3
    assert places == pytest.approx([places[0]] * 3)


def test_a_root_wider_than_the_column_becomes_a_power_of_one_half():
    text = written(set_formula(equation(sqrt(LONG_SUM)), 300, SIZE))
    assert text.startswith("x=[111112+122222+")
    assert text.endswith("+233322]1/2")


def test_a_fraction_wider_than_the_column_becomes_a_division_in_brackets():
    text = written(set_formula(equation(LONG_SUM / (number(2) * 7)), 300, SIZE))
    assert text.startswith("x=[111112+")
    assert text.endswith("+233322]÷[2×7]")


def test_a_factor_after_an_opened_fraction_does_not_join_its_denominator():
    text = written(set_formula(equation(LONG_SUM / symbol("b") * symbol("c")), 300, SIZE))
    assert text.endswith("]÷b×c")


def grown(inner):
    pairs = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, greatest])
    singles = st.sampled_from([sqrt, cbrt, abs, exp, operator.neg, lambda base: base**2])
    return st.one_of(
        st.builds(lambda join, left, right: join(left, right), pairs, inner, inner),
        st.builds(lambda wrap, body: wrap(body), singles, inner),
    )


LEAVES = st.sampled_from([number(12345678), number(-0.0004363), symbol("σ_t"), LONG_SUM])


@given(st.recursive(LEAVES, grown, max_leaves=10), st.sampled_from([400, 630]))
def test_no_line_is_wider_than_the_column_and_no_number_is_lost(expr, width):
    row = equation(expr)
    lines = set_formula(row, width, SIZE)
    assert all(line.width <= width + 1e-6 for line in lines)
    assert written(lines).count("23332") == repr(row).count("23332")


@pytest.mark.parametrize("name", ["regular", "italic"])
def test_the_faces_hold_the_signs_that_formulas_use(name):
    assert set("σταβθφμωπΔΣØ≤≥≈×÷−·°′″²³⁴⁻₁₀%\xa0") <= set(face(name).glyphs)
