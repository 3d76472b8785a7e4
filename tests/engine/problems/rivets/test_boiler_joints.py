"""The two joints of a boiler. Expected values are worked here in plain arithmetic."""

from math import pi

import pytest

from calculators.engine import InputError, solve

SHELL = {"inner_diameter": 1500, "pressure": 2}
SHELL |= {"allowable_tension": 90, "allowable_shear": 75, "allowable_crushing": 150}


def longitudinal(adopt=None, **given):
    return solve("boiler-longitudinal-joint", SHELL | given, adopt)


def circumferential(adopt=None, **given):
    return solve("boiler-circumferential-joint", SHELL | given, adopt)


def test_a_plate_sized_as_solid_is_raised_until_it_holds_the_pressure():
    # At t = 21 (d = 28.5, p = 167) the second row gives η = 0.810 and 1.94 MPa; 22 mm holds.
    solution = longitudinal()
    t = solution.results["plate_thickness"]
    assert (t.required, t.value) == (pytest.approx(3000 / 180 + 1), 22)
    efficiency = ((173 - 57) * 22 * 90 + pi / 4 * 28.5**2 * 75) / (173 * 22 * 90)
    assert solution.results["safe_pressure"].value == pytest.approx(180 * efficiency * 21 / 1500)
    assert solution.safe


def test_a_given_plate_is_not_raised():
    solution = longitudinal(plate_thickness=18)
    assert solution.results["plate_thickness"].value == 18
    assert [check.name for check in solution.checks if not check.passed] == ["safe_pressure"]


def test_no_plate_is_under_seven_millimetres():
    assert longitudinal(pressure=0.2).results["plate_thickness"].value == 7


def test_a_plate_within_its_corrosion_allowance_is_refused():
    with pytest.raises(InputError) as refusal:
        longitudinal(plate_thickness=2, corrosion_allowance=2)
    assert list(refusal.value.errors) == ["plate_thickness"]


def test_the_ring_seam_takes_over_the_revised_plate_and_rivet():
    (link,) = longitudinal().next_problems
    results = solve(link.slug, link.given).results
    sizes = [results[name].value for name in ("plate_thickness", "hole_diameter", "rivet_diameter")]
    assert sizes == [22, 28.5, 27]
    assert results["rivet_count"].required == pytest.approx(1500**2 * 2 / (28.5**2 * 75))


def test_the_ring_seam_leaves_its_own_plate_open_to_revision():
    (link,) = circumferential().next_problems
    assert solve(link.slug, link.given).results["plate_thickness"].value == 22


def test_the_leak_tight_pitch_may_set_the_rivets_in_a_row():
    results = circumferential(plate_thickness=22).results
    # 74 rivets carry the thrust, but π × 1522 / (2.62 × 22 + 41.28) = 48.3 must go in each row.
    assert (results["rivet_count"].value, results["rivets_per_row"].value) == (74, 49)
    assert results["pitch"].value == pytest.approx(pi * 1522 / 49)


def test_crowded_rivets_get_another_row():
    # 1500² × 2 / (15² × 75) = 267 rivets; 134 in a row are 35.7 mm apart, over 2 d.
    assert circumferential(plate_thickness=22, hole_diameter=15).results["rows"].value == 2
    # With 12 mm holes 417 rivets; 209 in a row are 22.9 mm apart, under 2 d.
    assert circumferential(plate_thickness=22, hole_diameter=12).results["rows"].value == 3


def test_a_wider_adopted_pitch_cannot_carry_the_thrust():
    solution = circumferential({"pitch": 140}, plate_thickness=22)
    capacity = 2 * pi / 4 * 28.5**2 * 75 * pi * 1522 / 140
    assert solution.results["joint_capacity"].value == pytest.approx(capacity)
    assert "joint_capacity" in [check.name for check in solution.checks if not check.passed]


def test_a_thin_ring_falls_back_on_unwin():
    # Shearing = crushing asks for 4 × 7 × 400 / (π × 75) = 47.5 mm, which no pitch suits.
    solution = circumferential(pressure=0.5, allowable_crushing=400)
    assert solution.results["hole_diameter"].required == pytest.approx(6 * 7**0.5)
    assert solution.safe
