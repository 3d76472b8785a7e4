"""Seams, designed and given. Expected values are worked here in plain arithmetic."""

from math import hypot, pi

import pytest

from calculators.engine import InputError, solve

STRESSES = {"allowable_tension": 80, "allowable_shear": 60, "allowable_crushing": 120}


def design(adopt=None, **given):
    return solve("riveted-joint", STRESSES | given, adopt)


def strength(**given):
    sizes = {"plate_thickness": 10, "rivet_diameter": 20, "pitch": 100}
    return solve("riveted-joint-strength", sizes | given)


def failed(solution):
    return [check.name for check in solution.checks if not check.passed]


def test_a_pitch_is_rounded_down_rather_than_past_the_maximum():
    # d = 19; balanced 19 + 1.875 × 283.5 × 60 / 800 = 58.87; the limit is 17.5 + 41.28 = 58.78.
    joint = {"joint": "double_strap", "plate_thickness": 10}
    assert design(**joint).results["pitch"].value == 58
    assert design(**joint, ibr_limit="no").results["pitch"].value == 59
    assert failed(design({"pitch": 59}, **joint)) == ["maximum_pitch"]


def test_a_thin_plate_balances_shear_and_crushing_unless_told_otherwise():
    assert design(plate_thickness=6).results["hole_diameter"].required == pytest.approx(48 / pi)
    unwin = design(plate_thickness=6, diameter_rule="unwin")
    assert unwin.results["hole_diameter"].required == pytest.approx(6 * 6**0.5)


def test_unwin_stands_in_when_the_balanced_rivet_leaves_no_pitch():
    # 4 × 7 × 200 / (π × 60) = 29.7, so a 31.5 hole needs 63 mm; the limit is 50.45.
    thin = {"plate_thickness": 7, "allowable_crushing": 200}
    assert design(**thin).results["hole_diameter"].value == 17
    forced = design(**thin, diameter_rule="shear_crushing")
    assert forced.results["pitch"].value == 63
    assert failed(forced) == ["maximum_pitch"]


def test_a_hole_is_never_smaller_than_the_plate_and_may_pass_the_table():
    solution = design(plate_thickness=52.5, rows=2)
    assert solution.results["hole_diameter"].value == 53
    assert any("standard holes end" in warning for warning in solution.warnings)


def test_a_lap_with_half_outer_rows():
    results = design(plate_thickness=12, rows=3, outer_row="half", arrangement="chain").results
    # 1-2-1 rivets in 21 mm holes; balanced 21 + 4 × 346.4 × 60 / 960 = 107.6, over the 91.32 limit.
    assert results["rivets_per_pitch"].value == 4
    assert results["pitch"].value == 91
    assert results["back_pitch"].required == pytest.approx(0.33 * 91 + 0.67 * 21)
    assert "inner_back_pitch" not in results
    torn = (91 - 42) * 12 * 80 + pi / 4 * 21**2 * 60
    assert results["inner_row_resistance"].value == pytest.approx(torn)


def test_a_single_strap_is_thicker_with_a_half_row():
    results = design(plate_thickness=12, joint="single_strap", rows=2, outer_row="half").results
    # Balanced 21 + 3 × 346.4 × 60 / 960 = 85.9.
    assert results["strap_thickness"].required == pytest.approx(1.125 * 12 * (86 - 21) / (86 - 42))


def test_diagonal_pitch_and_a_margin_adopted_too_small():
    solution = design({"pitch": 64, "margin": 25}, plate_thickness=12, rows=2)
    assert solution.results["diagonal_pitch"].value == pytest.approx(hypot(36, 32))
    assert failed(solution) == ["margin"]


def test_with_no_stress_only_the_tearing_efficiency_is_found():
    assert [(r.name, r.value) for r in strength().answer] == [
        ("tearing_efficiency", pytest.approx(0.8))
    ]


def test_the_rivets_own_diameter_in_shear_and_crushing():
    results = strength(hole_diameter=22, rivet_area_from="rivet", **STRESSES).results
    assert results["tearing_resistance"].value == pytest.approx(78 * 10 * 80)
    assert results["shearing_resistance"].value == pytest.approx(pi * 100 * 60)
    assert results["crushing_resistance"].value == pytest.approx(20 * 10 * 120)


def test_a_load_beyond_the_strength_fails():
    solution = strength(load="20 kN", **STRESSES)
    assert solution.results["shear_stress"].value == pytest.approx(20000 / (pi * 100))
    assert failed(solution) == ["load"]


def test_a_stated_stress_wins_over_a_strength():
    results = strength(allowable_shear=50, ultimate_strength=400, factor_of_safety=4).results
    assert results["allowable_tension"].value == 100
    assert results["joint_strength"].value == pytest.approx(pi * 100 * 50)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"pitch": 20}, "pitch"),
        ({"pitch": 40, "joint": "double_strap", "rows": 2, "outer_row": "half"}, "pitch"),
        ({"hole_diameter": 19}, "hole_diameter"),
        ({"rivet_diameter": ""}, "rivet_diameter"),
        ({"rows": 2, "outer_row": "half"}, "outer_row"),
        ({"rows": 5}, "rows"),
        ({"joint": "double_strap", "straps": "unequal"}, "straps"),
        ({"joint": "double_strap", "double_shear_factor": 2.5}, "double_shear_factor"),
    ],
)
def test_impossible_joints_are_refused(given, field):
    with pytest.raises(InputError) as refusal:
        strength(**given)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize(("rivet", "hole"), [(20, 21), (22, 23), (24, 25), (26, 26)])
def test_the_hole_follows_an_adopted_rivet(rivet, hole):
    found = design({"rivet_diameter": rivet}, plate_thickness=13, rows=2).results
    assert (found["rivet_diameter"].value, found["hole_diameter"].value) == (rivet, hole)
    assert found["shearing_resistance"].value == pytest.approx(2 * pi / 4 * hole**2 * 60)


def test_an_adopted_rivet_stays_through_the_trials_of_a_boiler_plate():
    shell = STRESSES | {"inner_diameter": 1500, "pressure": 2}
    found = solve("boiler-longitudinal-joint", shell, {"rivet_diameter": 33}).results
    assert found["plate_thickness"].value > 20  # The first trial: 2 × 1500 / 160 + 1 = 19.75.
    assert (found["rivet_diameter"].value, found["hole_diameter"].value) == (33, 34.5)


def test_a_strength_in_its_own_mode_comes_before_a_share_of_the_yield_strength():
    found = strength(yield_strength=300, shear_strength=200, factor_of_safety=2).results
    stresses = [found[name].value for name in STRESSES]
    assert stresses == [150, 100, 150]


@pytest.mark.parametrize(("pitch", "crowded"), [(42, True), (63, False)])
def test_a_diagonal_pitch_under_two_diameters_is_remarked_on(pitch, crowded):
    # With d = 21: √(28² + 21²) = 35 is under 42, and √(35² + 31.5²) = 47.1 is over.
    steps = design({"pitch": pitch}, plate_thickness=12, rows=2).steps
    assert any("on the diagonal" in line.plain for s in steps for line in s.lines) == crowded


def test_a_designed_rivet_in_an_adopted_hole_can_shear_on_its_own_diameter():
    joint = STRESSES | {"load": 10e3, "rivet_count": 4, "rivet_area_from": "rivet"}
    found = solve("rivets-direct-load", joint, {"rivet_diameter": 8, "hole_diameter": 9}).results
    assert found["shear_stress"].value == pytest.approx(2500 / (pi / 4 * 8**2))
