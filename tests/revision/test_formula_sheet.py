from calculators.engine import problems
from calculators.revision.formula_sheet import formula_sheet


def test_a_formula_is_in_symbols_and_they_are_explained():
    sheet = formula_sheet(problems()["knuckle-joint"])
    assert "d = √((4 P)/(π σ_t))" in [line.plain for line in sheet.steps[0].lines]
    assert dict(sheet.symbols)["σ_t"].endswith("(MPa)")
    assert "rod" in dict(sheet.symbols)["d"].lower()


def test_a_line_in_another_unit_says_so():
    sheet = formula_sheet(problems()["muff-coupling"])
    assert sheet.steps[0].lines[0].plain == "T = (60 P)/(2 π N) (T in N·m)"
    assert dict(sheet.symbols)["T"].endswith("(N·mm)")
