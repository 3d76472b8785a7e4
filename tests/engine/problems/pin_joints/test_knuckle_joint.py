"""Options, revisions and refusals of `knuckle-joint`, against plain arithmetic."""

from math import pi

import pytest

from calculators.engine import InputError, solve

JOINT = {"load": "40 kN", "allowable_tension": 80, "allowable_shear": 50, "allowable_crushing": 100}


def values(adopt=None, **more):
    results = solve("knuckle-joint", JOINT | more, adopt).results
    return {name: one.value for name, one in results.items()}


def test_sizes_by_strength():
    # Pin √(80000 / 50π) = 22.6; eye 40000 / 2300 = 17.4, fork half that; 23 + 40000 / 900 = 67.4.
    found = values(method="strength")
    names = ("pin_diameter", "eye_thickness", "fork_thickness", "eye_diameter", "fork_diameter")
    assert [found[name] for name in names] == [23, 18, 9, 68, 68]


def test_a_loose_pin_is_revised_before_the_eye_is_sized():
    # M = 20000 (9/3 + 18/4) = 150000 needs 26.7 mm; then 27 + 40000 / (18 × 50) = 71.4.
    found = values(method="strength", pin_bending="yes")
    assert (found["pin_diameter"], found["eye_diameter"]) == (27, 72)


def test_a_soft_pin_sets_the_crushing_stress():
    # The rod and pin are 26 mm: 40000 / (26 × 30) = 51.3, and half that for each cheek.
    found = values(pin_allowable_crushing=30)
    assert (found["eye_thickness"], found["fork_thickness"]) == (52, 26)


def test_the_fork_follows_a_revised_eye():
    # With t = 33 the eye needs 26 + 40000 / (33 × 25) = 74.5 mm.
    found = values(allowable_shear=25, pin_allowable_shear=50)
    assert found["eye_diameter"] == found["fork_diameter"] == 75


def test_as_strong_as_the_rod():
    assert values(load="", rod_diameter=30)["load"] == pytest.approx(pi / 4 * 900 * 80)


def test_the_safe_load_of_a_thin_pin():
    solution = solve("knuckle-joint", JOINT, {"pin_diameter": 20})
    assert solution.results["safe_load"].value == pytest.approx(2 * pi / 4 * 400 * 50)
    assert not solution.safe
    assert "shear in the pin" in solution.conclusions[0]


@pytest.mark.parametrize(
    ("more", "adopt", "field"),
    [
        ({"load": ""}, {}, "load"),
        ({"allowable_shear": ""}, {}, "allowable_shear"),
        ({"allowable_crushing": "", "method": "strength"}, {}, "allowable_crushing"),
        ({}, {"eye_diameter": 26}, "eye_diameter"),
    ],
)
def test_refusals(more, adopt, field):
    with pytest.raises(InputError) as refusal:
        values(adopt, **more)
    assert list(refusal.value.errors) == [field]


def test_a_stated_rod_needs_no_tensile_stress():
    joint = {"load": "40 kN", "rod_diameter": 20, "allowable_shear": 50}
    found = solve("knuckle-joint", joint).results
    assert found["pin_diameter"].required == pytest.approx((80e3 / (50 * pi)) ** 0.5)
    assert found["rod_stress"].value == pytest.approx(40e3 / (pi * 100))
