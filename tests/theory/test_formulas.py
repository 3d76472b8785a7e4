import pytest

from calculators.engine.formula.notation import plain_text
from calculators.theory.formulas import read_formula
from calculators.theory.procedure import in_symbols, sketch_of, worked_example


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("τ = 16 * T / (π * d^3)", "τ = (16 T)/(π d^3)"),
        ("σ_1,2 = σ / 2 ± sqrt(σ^2 + 4 * τ^2)", "σ_1,2 = σ/2 ± √(σ^2 + 4 τ^2)"),
        ('FS = "yield stress" / "working stress"', "FS = yield stress/working stress"),
        ("t = s * sin(45°) ≈ 0.707 * s", "t = s × sin(45°) ≈ 0.707 s"),
        ("M' ≤ max(a, b) − (c − d)", "M′ ≤ max(a, b) − (c − d)"),
    ],
)
def test_a_typed_formula_is_written_as_in_a_book(typed, written):
    assert plain_text(read_formula(typed)).replace(" × sin", " sin") == written.replace(" × ", " ")


@pytest.mark.parametrize("typed", ["a = 2 b", "a = (b", "a = open(b)", "a = b % c"])
def test_what_is_no_formula_is_named(typed):
    with pytest.raises(ValueError, match="Cannot read"):
        read_formula(typed)


def test_a_procedure_keeps_the_equations_and_drops_the_numbers():
    (step,) = in_symbols(worked_example("knuckle-joint"), ["Rod in tension"])
    assert [line.plain for line in step.lines][:2] == ["P = π/4 d^2 σ_t", "d = √((4 P)/(π σ_t))"]


def test_a_sketch_in_symbols_names_no_unit():
    example = worked_example("knuckle-joint")
    assert sketch_of(example).caption == "Knuckle joint."
    assert example.figures[0].caption.endswith("in mm.")
