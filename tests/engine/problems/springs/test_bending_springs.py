"""Each unknown of the leaf spring and the torsion spring, against plain arithmetic."""

from math import pi

import pytest

from calculators.engine import InputError, solve

# L = 500 mm and 2 n_g + 3 n_f = 22.
LEAVES = {"span": 1000, "total_leaves": 10, "full_length_leaves": 2}
LOADED = LEAVES | {"load": 8000, "allowable_bending": 400}
SECTION = {"leaf_width": 50, "leaf_thickness": 10}
# K = (400 − 11) / 360, and one turn has a stiffness of 21 000 N·mm/rad.
WOUND = {"wire_diameter": 4, "mean_diameter": 40}
TURN = 210000 * 4**4 / (64 * 40)


def found(slug, given, key):
    name, _, part = key.partition(".")
    return getattr(solve(slug, given).results[name], part or "value")


@pytest.mark.parametrize(
    ("given", "key", "expected"),
    [
        (LOADED | {"depth_ratio": 2}, "leaf_thickness.required", (36e6 / 22 / 2000) ** (1 / 3)),
        (LOADED | {"leaf_thickness": 10}, "leaf_width.required", 36e6 / 22 / 40000),
        (LOADED | {"deflection": 40}, "leaf_thickness.required", 2e8 / (3 * 210000 * 40)),
        (LEAVES | SECTION | {"allowable_bending": 400}, "load", 2 * 400 * 5000 * 22 / 9000),
        (LEAVES | SECTION | {"deflection": 30}, "load", 60 * 22 * 210000 * 5e4 / (12 * 500**3)),
        (LOADED | SECTION | {"nipped": True}, "graduated_stress", 240),
        (LOADED | SECTION | {"band_width": 90, "clamp": "u_bolts"}, "effective_length", 940),
        (LOADED | SECTION | {"eye_diameter": 20}, "master_leaf_length", 1000 + 60 * pi),
        ({"span": 1000, "load": 8000, "allowable_bending": 250} | SECTION, "total_leaves", 10),
    ],
)
def test_leaf_spring(given, key, expected):
    assert found("leaf-spring", given, key) == pytest.approx(expected)


def test_nipped_leaves_designed_for_a_deflection_meet_it_at_the_allowable_stress():
    t = found("leaf-spring", LOADED | {"nipped": True, "deflection": 40}, "leaf_thickness.required")
    b = 6 * 4000 * 500 / (10 * 400 * t**2)
    assert 12 * 4000 * 500**3 / (210000 * b * t**3 * 22) == pytest.approx(40)


@pytest.mark.parametrize(
    ("given", "key", "expected"),
    [
        ({"moment": 2}, "bending_stress", 389 / 360 * 1000 / pi),
        ({"moment": 2, "stress_correction": "none"}, "bending_stress", 1000 / pi),
        ({"allowable_bending": 778}, "moment", 720 * 2 * pi),
        ({"active_coils": 10, "angle": 90}, "moment", TURN / 10 * pi / 2),
        ({"active_coils": 10, "angle": 90}, "loaded_mean_diameter", 400 / 10.25),
        ({"moment": 2, "active_coils": 10}, "angle", 2000 / (TURN / 10) * 180 / pi),
        ({"moment": 2, "angle": 90}, "active_coils.required", TURN * (pi / 2) / 2000),
    ],
)
def test_torsion_spring(given, key, expected):
    assert found("torsion-spring", WOUND | given, key) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("leaf-spring", LOADED, "leaf_width"),
        ("leaf-spring", LOADED | {"band_width": 1000}, "band_width"),
        ("leaf-spring", LOADED | {"full_length_leaves": 11}, "full_length_leaves"),
        ("leaf-spring", LOADED | {"full_length_leaves": 0, "nipped": True}, "full_length_leaves"),
        ("leaf-spring", LOADED | {"total_leaves": ""}, "total_leaves"),
        ("torsion-spring", {"moment": 2}, "allowable_bending"),
        ("torsion-spring", WOUND | {"moment": 2, "active_coils": 5, "angle": 30}, "angle"),
    ],
)
def test_refusals_stand_beside_their_field(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


PLATES = {"span": 900, "band_width": 50, "leaf_width": 55, "allowable_bending": 490}


@pytest.mark.parametrize(("nipped", "leaves"), [(True, 9), (False, 12)])
def test_number_of_leaves_when_two_are_full_length(nipped, leaves):
    # 6 W L / (σ b t²) = 8.52, and (3 × 8.52 - 2) / 2 = 11.77.
    given = PLATES | {"load": 4500, "leaf_thickness": 5, "full_length_leaves": 2, "nipped": nipped}
    results = solve("leaf-spring", given).results
    assert results["total_leaves"].value == leaves
    deflection = 12 * 2250 * 425**3 / (210000 * 55 * 125 * (2 * leaves + 2))
    assert results["deflection"].value == pytest.approx(deflection)


def test_thickness_and_safe_load_from_the_stress_and_the_deflection():
    # 490 × 425² / (210000 × 72) = 5.85 mm
    results = solve("leaf-spring", PLATES | {"total_leaves": 8, "deflection": 72}).results
    assert results["leaf_thickness"].value == 6
    assert results["load"].value == pytest.approx(2 * 490 * 8 * 55 * 36 / (6 * 425))


def test_leaves_that_deflect_by_more_than_was_stated_earn_a_warning():
    given = PLATES | {"load": 4500, "leaf_thickness": 5, "deflection": 40}
    assert any("more than the 40" in text for text in solve("leaf-spring", given).warnings)
