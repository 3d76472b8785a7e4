"""Vessel routes that no published problem takes, against plain arithmetic."""

from math import pi, sqrt

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute

THIN, THICK = "thin-pressure-vessel", "thick-cylinder"
SHELL = {"pressure": 2, "inner_diameter": 800, "wall_thickness": 10}
BARREL = {"inner_diameter": 100, "outer_diameter": 200, "allowable_tension": 100}
BORE = {"inner_diameter": 100, "pressure": 20}
PULSING = {"minimum_pressure": 0, "ultimate_strength": 400}


def worked(slug, given):
    solution = solve(slug, given)
    assert_lines_recompute(solution)
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []
    return {name: one.required or one.value for name, one in solution.results.items()}


@pytest.mark.parametrize(
    ("slug", "given", "name", "expected"),
    [
        (THIN, SHELL | {"corrosion_allowance": 2, "joint_efficiency": 0.8}, "hoop_stress", 125),
        (
            THIN,
            SHELL | {"joint_efficiency": 0.8, "elastic_modulus": 200},
            "hoop_strain",
            (80 - 0.3 * 40) / 2e5,
        ),
        (
            THIN,
            SHELL | {"shape": "sphere", "elastic_modulus": 200},
            "change_in_volume",
            3 * 40 * 0.7 / 2e5 * pi * 800**3 / 6,
        ),
        (THIN, SHELL | PULSING, "actual_factor_of_safety", 1 / (40 / 400 + 40 / 200)),
        (
            THIN,
            SHELL
            | {"pressure": "", "allowable_tension": 80, "circumferential_joint_efficiency": 0.4},
            "safe_pressure",
            1.6,
        ),
        (
            THIN,
            {"shape": "sphere", "capacity": "1 m^3", "pressure": 2, "wall_thickness": 9},
            "inner_diameter",
            (6e9 / pi) ** (1 / 3),
        ),
        (
            THICK,
            BORE | {"equation": "tresca", "allowable_shear": 50},
            "wall_thickness",
            50 * (sqrt(100 / 60) - 1),
        ),
        (THICK, BORE | {"equation": "barlow", "allowable_tension": 100}, "wall_thickness", 12.5),
        (THICK, BARREL | {"equation": "barlow"}, "safe_pressure", 50),
        (THICK, BARREL | {"pressure": 0, "external_pressure": 30}, "inner_hoop_stress", -80),
    ],
)
def test_routes(slug, given, name, expected):
    assert worked(slug, given)[name] == pytest.approx(expected)


@pytest.mark.parametrize("equation", ["lame", "clavarino", "birnie", "tresca"])
def test_the_safe_pressure_brings_the_bore_to_the_allowable(equation):
    p = worked(THICK, BARREL | {"equation": equation, "external_pressure": 10})["safe_pressure"]
    along = (p - 4 * 10) / 3
    hoop = along + 4 * (p - 10) / 3
    stress = {
        "lame": hoop,
        "clavarino": hoop - 0.3 * (along - p),
        "birnie": hoop + 0.3 * p,
        "tresca": hoop + p,
    }
    assert stress[equation] == pytest.approx(100)


def test_a_wall_too_thick_for_the_thin_formula_fails_and_leads_on():
    solution = solve(THIN, {"pressure": 30, "inner_diameter": 100, "allowable_tension": 80})
    assert not solution.safe
    (following,) = solution.next_problems
    required = worked(following.slug, following.given)["wall_thickness"]
    assert required == pytest.approx(50 * (sqrt(110 / 50) - 1))


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        (THIN, {"pressure": 2, "allowable_tension": 80}, "inner_diameter"),
        (THIN, SHELL | {"corrosion_allowance": 10}, "wall_thickness"),
        (THIN, SHELL | {"minimum_pressure": 3}, "minimum_pressure"),
        (THICK, BORE | {"allowable_tension": 20}, "pressure"),
        (THICK, BORE | {"allowable_tension": 90, "external_pressure": 2}, "wall_thickness"),
        (THICK, BARREL | {"outer_diameter": 100}, "outer_diameter"),
        (THICK, BARREL | {"radius": 20}, "radius"),
    ],
)
def test_impossible_data_are_refused_beside_their_field(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


def test_a_wall_of_unknown_strength_is_not_called_safe():
    assert solve(THIN, SHELL | {"pressure": 50}).verdict == ""


def test_data_that_agree_are_accepted_and_others_refused():
    found = worked(THIN, SHELL | {"water_head": 204, "capacity": 1000})
    assert found["hoop_stress"] == pytest.approx(80)
    assert found["length"] == pytest.approx(1e9 / (pi * 400**2))
    with pytest.raises(InputError) as refused:
        solve(THIN, SHELL | {"water_head": 100})
    assert list(refused.value.errors) == ["pressure"]


def test_radial_compression_above_the_hoop_stress_is_pointed_out():
    # The hoop stress at the bore is (5 × 160 − 8 × 95) / 3 = 13 MPa.
    solution = solve(THICK, BARREL | {"pressure": 160, "external_pressure": 95})
    assert any("radial compression" in warning for warning in solution.warnings)
