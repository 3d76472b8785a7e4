"""Options and refusals of `shaft`, against plain arithmetic."""

from math import hypot, pi, radians, sqrt

import pytest

from calculators.engine import InputError, solve

TORSION = {"torque": "1000 N·m", "allowable_shear": "50 MPa"}
STRENGTHS = {"torque": "1000 N·m", "yield_strength": "400 MPa", "ultimate_strength": "600 MPa"}


def values(given, adopt=None):
    return {name: one.value for name, one in solve("shaft", given, adopt).results.items()}


@pytest.mark.parametrize(
    ("more", "shear", "tension"),
    [
        ({}, 0.18 * 600, 2 * 0.18 * 600),
        ({"yield_strength": "300 MPa"}, 90, 180),
        ({"keyway": "yes"}, 0.75 * 108, 0.75 * 216),
        ({"factor_of_safety": "4"}, 50, 100),
        ({"factor_of_safety": "4", "yield_strength": ""}, 75, 150),
        ({"factor_of_safety": "4", "shear_strength": "240 MPa"}, 60, 100),
        ({"factor_of_safety": "2", "stress_basis": "asme"}, 54, 108),
        ({"allowable_shear": "40 MPa", "keyway": "yes", "keyway_factor": "0.8"}, 32, 0.8 * 216),
    ],
)
def test_allowable_stresses(more, shear, tension):
    found = values(STRENGTHS | more)
    assert (found["allowable_shear"], found["allowable_tension"]) == pytest.approx((shear, tension))


@pytest.mark.parametrize(("series", "size"), [("usual", 65), ("stock", 70), ("whole_mm", 61)])
def test_series_of_sizes(series, size):
    # ∛(16 × 2.2e6 / (50 π)) = 60.74 mm
    given = TORSION | {"torque": "2200 N·m", "shaft_series": series}
    assert values(given)["shaft_diameter"] == size


def test_a_stated_shock_factor_wins_over_the_table():
    more = {"bending_moment": "500 N·m", "loading": "heavy_shock", "torsion_shock_factor": "2"}
    assert values(TORSION | more)["equivalent_torque"] == pytest.approx(hypot(1.5e6, 2e6))


def test_the_other_theory_shows_under_torsion_only_if_it_governs():
    def shown(tension):
        steps = solve("shaft", TORSION | {"allowable_tension": tension}).steps
        return any("Rankine" in step.title for step in steps)

    assert shown("40 MPa")
    assert not shown("80 MPa")


def test_distortion_energy_with_bending():
    given = {"torque": "800 N·m", "bending_moment": "600 N·m", "allowable_tension": "90 MPa"}
    found = values(given | {"theory": "von_mises"})
    moment = sqrt(6e5**2 + 0.75 * 8e5**2)
    assert found["diameter_by_distortion"] == pytest.approx((32 * moment / (90 * pi)) ** (1 / 3))
    assert found["von_mises_stress"] == pytest.approx(32 * moment / (pi * 50**3))


def test_twist_takes_the_service_factor_but_no_shock_factor():
    more = {"twist_limit": "0.25°", "service_factor": "1.2", "torsion_shock_factor": "2"}
    needed = (32 * 1.2e6 * 1000 / (pi * 84e3 * radians(0.25) * (1 - 0.5**4))) ** 0.25
    found = values(TORSION | more | {"diameter_ratio": "0.5"})
    assert found["diameter_by_twist"] == pytest.approx(needed)
    assert (found["shaft_diameter"], found["inner_diameter"]) == (80, 40)


def test_the_largest_bore_meets_the_limit_of_twist_too():
    given = TORSION | {"outer_diameter": "80 mm", "twist_limit": "0.25°"}
    bore = solve("shaft", given).results["inner_diameter"]
    assert bore.required == pytest.approx((80**4 - 32e9 / (pi * 84e3 * radians(0.25))) ** 0.25)
    assert bore.value == 60


def test_the_largest_bore_under_an_axial_load():
    given = TORSION | {"outer_diameter": "60 mm", "axial_load": "80 kN"}
    bore = solve("shaft", given).results["inner_diameter"].required
    direct, shear = 80e3 / (pi / 4 * (60**2 - bore**2)), 16e6 * 60 / (pi * (60**4 - bore**4))
    assert hypot(direct / 2, shear) == pytest.approx(50)


@pytest.mark.parametrize(
    ("length", "factor"),
    [
        (1000, 1 / (1 - 0.0044 * 80)),
        (1450, 2.024),
        (2500, 400 * 200**2 / (1.6 * pi**2 * 2e5)),
    ],
)
def test_column_factor(length, factor):
    more = {"axial_load": "10 kN", "column_length": length, "yield_strength": "400 MPa"}
    found = values(TORSION | more, {"shaft_diameter": "50 mm"})
    assert found["column_factor"] == pytest.approx(factor)
    assert found["equivalent_torque"] == pytest.approx(hypot(factor * 1e4 * 50 / 8, 1e6))


def test_too_small_a_choice_stands_and_fails():
    solution = solve("shaft", TORSION, {"shaft_diameter": "40 mm"})
    assert solution.results["maximum_shear_stress"].value == pytest.approx(16e6 / (pi * 40**3))
    assert not solution.safe


def test_a_shaft_leads_to_its_key():
    (key,) = solve("shaft", TORSION).next_problems
    assert solve(key.slug, key.given).results["key_force"].value == pytest.approx(2e6 / 50)


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"torque": ""}, "power"),
        ({"allowable_shear": ""}, "allowable_shear"),
        ({"allowable_shear": "", "yield_strength": "400 MPa"}, "factor_of_safety"),
        ({"theory": "rankine"}, "allowable_tension"),
        ({"diameter_ratio": "1"}, "diameter_ratio"),
        ({"outer_diameter": "45 mm"}, "outer_diameter"),
        ({"axial_load": "5 kN", "column_length": "4 m"}, "yield_strength"),
    ],
)
def test_refusals(more, field):
    with pytest.raises(InputError) as refusal:
        solve("shaft", TORSION | more)
    assert list(refusal.value.errors) == [field]
