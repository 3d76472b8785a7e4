"""Options, revisions and refusals of the three cotter joints, against plain arithmetic."""

from math import pi, sqrt

import pytest

from calculators.engine import InputError, solve

JOINT = {"load": "40 kN", "allowable_tension": 80, "allowable_shear": 50, "allowable_crushing": 100}
SOCKET, SLEEVE, GIB = "cotter-joint", "sleeve-cotter-joint", "gib-cotter-joint"


def values(slug, adopt=None, **more):
    return {name: one.value for name, one in solve(slug, JOINT | more, adopt).results.items()}


def test_a_stated_cotter_thickness_sets_the_spigot():
    found = values(SOCKET, cotter_thickness=8)
    torn, socket = found["spigot_diameter_by_tension"], found["socket_diameter_by_tension"]
    assert (pi / 4 * torn**2 - 8 * torn) * 80 == pytest.approx(40e3)
    assert found["spigot_diameter"] == 40e3 / (8 * 100)
    assert (pi / 4 * (socket**2 - 50**2) - (socket - 50) * 8) * 80 == pytest.approx(40e3)


def test_proportions_that_fail_are_revised():
    # d = 26, t = 9 and d2 = 45, which swallows a collar of 1.5 d = 39 mm.
    # It needs √(45² + 160000 / 100π) = 50.3, and the socket's 45 + 40000 / 900 = 89.4.
    solution = solve(SOCKET, JOINT | {"method": "proportions"})
    assert solution.results["spigot_collar_diameter"].value == 51
    assert solution.results["socket_collar_diameter"].value == 90
    assert solution.safe


def test_bending_of_the_cotter_warns_unless_it_is_designed_for():
    # d2 = 40, t = 10 and d4 = 80.
    moment = 20e3 * (40 / 4 + 40 / 6)
    assert any("Bending" in warning for warning in solve(SOCKET, JOINT).warnings)
    found = values(SOCKET, cotter_bending="yes")
    assert found["cotter_width_by_bending"] == pytest.approx(sqrt(6 * moment / (10 * 80)))


def test_a_soft_cotter_does_not_enlarge_the_spigots_collar():
    found = values(SOCKET, cotter_allowable_crushing=64)
    assert found["spigot_diameter"] == sqrt(4 * 40e3 / 64)
    assert found["spigot_collar_diameter"] == 55  # √(50² + 160000 / 100π) = 54.9


def test_a_sleeve_designed_for_crushing():
    # d2 = 40 and t = 10, so d1 = 80; b = 40, a = 10 and c = 10.
    found = values(SLEEVE, sleeve_crushing="yes")
    assert (found["sleeve_diameter"], found["sleeve_length"]) == (80, 126)
    assert any("Crushing of the sleeve" in warning for warning in solve(SLEEVE, JOINT).warnings)


def test_a_square_rod_sized_at_its_slot_with_two_gibs():
    # x = √(160000 / 100) = 40, t = 10 and B = 40; crushing raises the strap from 9 to 20 mm.
    found = values(GIB, rod_slot="yes", gib_count=2)
    names = ("rod_side", "strap_width", "strap_thickness", "gib_width", "cotter_width")
    assert [found[name] for name in names] == [40, 40, 20, 12, 16]


def test_a_joint_as_strong_as_its_square_rod():
    assert values(GIB, load="", rod_side=30)["load"] == 30 * 30 * 80


def test_gib_and_cotter_must_fill_the_width_found():
    checks = solve(GIB, JOINT, {"gib_width": 5}).checks
    assert [check.name for check in checks if not check.passed] == ["slot_length"]


@pytest.mark.parametrize(
    ("slug", "more", "adopt", "field"),
    [
        (SOCKET, {"allowable_crushing": ""}, {}, "allowable_crushing"),
        (SOCKET, {}, {"socket_diameter": 40}, "socket_diameter"),
        (SOCKET, {}, {"spigot_collar_diameter": 40}, "spigot_collar_diameter"),
        (SOCKET, {"cotter_thickness": 30}, {"spigot_diameter": 35}, "spigot_diameter"),
        (SLEEVE, {}, {"sleeve_diameter": 38}, "sleeve_diameter"),
        (GIB, {"joint": "strap_end"}, {}, "rod_diameter"),
        (GIB, {"cotter_thickness": 40}, {}, "cotter_thickness"),
        (GIB, {"gib_count": 3}, {}, "gib_count"),
    ],
)
def test_refusals(slug, more, adopt, field):
    with pytest.raises(InputError) as refusal:
        values(slug, adopt, **more)
    assert list(refusal.value.errors) == [field]
