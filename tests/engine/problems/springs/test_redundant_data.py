"""Data that say one thing twice are solved if they agree, and refused if they do not."""

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute

# 80000 × 5⁴ / (8 × 40³ × 10) = 9.766 N/mm
COIL = {"wire_diameter": 5, "mean_diameter": 40, "active_coils": 10}
DESIGN = {"load": 1000, "allowable_shear": 360, "deflection": 30}
VALVE = {"valve_diameter": 50, "opening_pressure": 1, "valve_lift": 4, "allowable_shear": 400}
DROP = {"mass": 10, "drop_height": 50}


@pytest.mark.parametrize(
    ("slug", "given", "name", "value", "stiffness"),
    [
        ("helical-spring-capacity", COIL, "outer_diameter", 45, 9.766),
        ("helical-spring-capacity", COIL, "stiffness", 9.8, 9.766),
        ("helical-spring-capacity", COIL | {"load": 100}, "deflection", 10.2, 9.766),
        ("helical-spring", DESIGN | {"minimum_load": 400}, "stiffness", 20, 20),
        ("helical-spring", DESIGN | {"minimum_load": 400}, "maximum_deflection", 50, 20),
        ("valve-spring", VALVE | {"initial_deflection": 40}, "maximum_pressure", 1.1, 49.087),
        ("spring-impact", COIL | DROP, "weight", 98, 9.766),
        ("spring-impact", COIL | DROP, "stiffness", 9.8, 9.8),
    ],
)
def test_a_second_statement_must_agree(slug, given, name, value, stiffness):
    solution = solve(slug, given | {name: value})
    assert_lines_recompute(solution)
    assert solution.results["stiffness"].value == pytest.approx(stiffness, rel=1e-4)
    with pytest.raises(InputError) as refusal:
        solve(slug, given | {name: 1.5 * value})
    assert list(refusal.value.errors) == [name]


def test_coils_stated_with_the_deflection_stand_as_the_adopted_ones():
    given = DESIGN | {"spring_index": 6, "wire_series": "metric", "active_coils": 8}
    solution = solve("helical-spring", given)
    assert solution.results["actual_stiffness"].value == pytest.approx(80000 * 8 / (8 * 216 * 8))
    assert any("well above" in warning for warning in solution.warnings)
