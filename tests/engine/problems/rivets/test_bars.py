"""Lozenge joints and rivets under a direct load, against plain arithmetic."""

from math import pi

import pytest

from calculators.engine import InputError, solve
from calculators.engine.problems.rivets.lozenge_rows import butt_rows, lap_rows

STRESSES = {"allowable_tension": 100, "allowable_shear": 75, "allowable_crushing": 150}


def lozenge(adopt=None, **given):
    return solve("lozenge-joint", STRESSES | {"plate_thickness": 10} | given, adopt)


def direct(**given):
    return solve("rivets-direct-load", STRESSES | given)


def rows(*counts):
    return [{"rivets": count} for count in counts]


@pytest.mark.parametrize(
    ("lay_out", "rivets", "most", "expected"),
    [
        (butt_rows, 5, 9, [1, 2, 2]),
        (butt_rows, 8, 9, [1, 2, 2, 3]),
        (butt_rows, 9, 9, [1, 2, 3, 3]),
        (butt_rows, 7, 2, [1, 2, 2, 2]),
        (lap_rows, 1, 9, [1]),
        (lap_rows, 4, 9, [1, 2, 1]),
        (lap_rows, 9, 9, [1, 2, 3, 2, 1]),
        (lap_rows, 5, 2, [1, 2, 1, 1]),
    ],
)
def test_rows_of_a_diamond(lay_out, rivets, most, expected):
    assert lay_out(rivets, most) == expected


def test_our_own_width_grows_until_an_inner_section_holds():
    # 19.5 mm holes; one rivet is worth 22.4 kN. At b = 130 the row of 3 holds 71.5 + 22.4 kN.
    solution = lozenge(joint="lap", load="110 kN", rivet_rows=rows(1, 3, 1))
    b = solution.results["plate_width"]
    assert (b.required, b.value) == (pytest.approx(129.5), 150)
    torn = (150 - 3 * 19.5) * 1000 + pi / 4 * 19.5**2 * 75
    assert solution.results["section_strength_2"].value == pytest.approx(torn)
    assert solution.safe


def test_a_strap_is_thickened_for_its_innermost_row():
    # (200 − 19.5) × 1000 N over (200 − 4 × 19.5) × 100 needs 14.8 mm, not 1.25 t.
    solution = lozenge(joint="single_strap", plate_width=200, rivet_rows=rows(1, 2, 3, 4))
    strap = solution.results["strap_thickness"]
    assert (strap.required, strap.value) == (12.5, 15)


@pytest.mark.parametrize(
    ("given", "adopt", "field"),
    [
        ({}, {}, "plate_width"),
        ({"plate_width": 70, "rivet_rows": rows(1, 4)}, {}, "plate_width"),
        ({"plate_width": 200, "rivet_rows": rows(1, 2)}, {"rivet_count": 4}, "rivet_count"),
    ],
)
def test_impossible_lozenges_are_refused(given, adopt, field):
    with pytest.raises(InputError) as refusal:
        lozenge(adopt, **given)
    assert list(refusal.value.errors) == [field]


def test_the_value_of_one_rivet():
    results = direct(rivet_diameter=20, plate_thickness=10, joint="double_strap").results
    assert results["rivet_shear_value"].value == pytest.approx(2 * pi * 100 * 75)
    assert results["joint_strength"].value == pytest.approx(20 * 10 * 150)


def test_count_then_thickness():
    results = direct(load="100 kN", rivet_diameter=20, plate_width=200, rivets_in_row=2).results
    assert results["rivet_count"].required == pytest.approx(100e3 / (pi * 100 * 75))
    assert results["thickness_by_tearing"].value == pytest.approx(100e3 / (160 * 100))
    assert results["plate_thickness"].required == pytest.approx(100e3 / (5 * 20 * 150))
    assert results["rivet_value"].value == pytest.approx(20 * 7 * 150)


def test_crushing_may_set_the_diameter_or_be_left_out():
    joint = {"load": "30 kN", "rivet_count": 2, "plate_thickness": 4}
    assert direct(**joint).results["rivet_diameter"].value == 25
    assert direct(**joint, check_crushing="no").results["rivet_diameter"].value == 16


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"rivet_count": 3}, "load"),
        ({"load": 5000}, "rivet_count"),
        ({"rivet_diameter": 20, "rivet_count": 2, "rivets_in_row": 3}, "rivets_in_row"),
        ({"rivet_diameter": 20, "rivet_count": 3, "plate_width": 60}, "plate_width"),
    ],
)
def test_impossible_direct_loads_are_refused(given, field):
    with pytest.raises(InputError) as refusal:
        direct(**given)
    assert list(refusal.value.errors) == [field]
