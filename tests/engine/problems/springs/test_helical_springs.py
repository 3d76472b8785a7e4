"""Routes through the helical types that no published problem takes, against plain arithmetic."""

from math import ceil, pi, sqrt

import pytest

from calculators.engine import InputError, solve

# With an index of 6 this needs 7.29 mm of wire, so 8 mm in metric sizes.
DESIGN = {"load": 1000, "allowable_shear": 360, "wire_series": "metric", "deflection": 30}
COIL = {"wire_diameter": 5, "mean_diameter": 40}
COIL_RATE = 80000 * 5**4 / (8 * 40**3)  # of one turn
CASING = {"load": 600, "deflection": 60, "active_coils": 20, "casing_diameter": 30}
VALVE = {"valve_diameter": 50, "opening_pressure": 1, "valve_lift": 4, "allowable_shear": 400}
FATIGUE = {"load": 600, "minimum_load": 200, "ultimate_strength": 1400}
PAIR = [{"stiffness": 10}, {"stiffness": 30, "shorter_by": 5}]
NEST = {"load": 5000, "deflection": 40, "allowable_shear": 800}


def values(slug, given, adopt=None):
    return {name: result.value for name, result in solve(slug, given, adopt).results.items()}


def wahl(C):
    return (4 * C - 1) / (4 * C - 4) + 0.615 / C


@pytest.mark.parametrize(
    ("name", "offset"), [("mean_diameter", 0), ("outer_diameter", -1), ("inner_diameter", 1)]
)
@pytest.mark.parametrize(
    ("correction", "factor"),
    [("wahl", wahl), ("direct_shear", lambda C: 1 + 0.5 / C), ("none", lambda _: 1)],
)
def test_the_wire_for_a_given_diameter_is_at_the_allowable_stress(name, offset, correction, factor):
    given = DESIGN | {name: 50, "stress_correction": correction, "wire_series": "exact"}
    d = values("helical-spring", given)["wire_diameter"]
    D = 50 + offset * d
    assert factor(D / d) * 8 * 1000 * D / (pi * d**3) == pytest.approx(360)


@pytest.mark.parametrize(
    ("ends", "total", "solid", "free"),
    [
        # n = 80000 × 8 / (8 × 216 × 33.33) = 11.1, so 12; 1.15 δ = 34.5 mm
        ("plain", 12, 104, 139),
        ("plain_ground", 12, 96, 131),
        ("squared", 14, 120, 155),
        ("squared_ground", 14, 112, 147),
        ("hooks", 13, 96, 107),
    ],
)
def test_ends(ends, total, solid, free):
    found = values("helical-spring", DESIGN | {"end_type": ends})
    assert (found["total_coils"], found["solid_length"]) == (total, solid)
    assert found["free_length"] == free


def test_springs_share_both_loads():
    found = values("helical-spring", DESIGN | {"minimum_load": 400, "spring_count": 4})
    assert (found["spring_load"], found["stiffness"]) == (250, 5)


def test_given_coils_fix_the_stiffness():
    found = values("helical-spring", DESIGN | {"deflection": "", "active_coils": 10})
    assert found["stiffness"] == pytest.approx(80000 * 8**4 / (8 * 48**3 * 10))
    assert found["maximum_deflection"] == pytest.approx(27)


def test_with_no_deflection_the_design_stops_at_the_coil():
    found = values("helical-spring", DESIGN | {"deflection": ""})
    assert found["mean_diameter"] == 48
    assert "active_coils" not in found


def test_a_spring_that_would_close_solid_is_lengthened():
    # 2.2 coils become 3, so it deflects 8.1 mm where 6 mm was asked for.
    solution = solve("helical-spring", DESIGN | {"deflection": 6})
    assert solution.results["free_length"].required == pytest.approx(40 + 1.15 * 6)
    assert solution.results["free_length"].value == ceil(40 + 1.15 * 8.1)
    assert solution.safe
    assert any("well below" in warning for warning in solution.warnings)


def test_buckling_is_interpolated():
    found = values("helical-spring", DESIGN)
    k, beyond_three = 80000 * 8 / (8 * 216 * 12), 147 / 48 - 3
    hinged, fixed = 0.38 - 0.18 * beyond_three, 0.68 - 0.05 * beyond_three
    assert found["buckling_load_hinged"] == pytest.approx(k * hinged * 147, rel=1e-3)
    assert found["buckling_load_fixed"] == pytest.approx(k * fixed * 147, rel=1e-3)
    assert found["solid_stress"] == pytest.approx(wahl(6) * 8 * k * 35 * 6 / (pi * 64))


def test_capacity_finds_the_coils_or_the_load():
    found = values("helical-spring-capacity", COIL | {"load": 200, "deflection": 25})
    assert (found["active_coils"], found["energy"]) == pytest.approx((COIL_RATE / 8, 2.5))
    found = values("helical-spring-capacity", COIL | {"active_coils": 10, "deflection": 25})
    assert found["load"] == pytest.approx(COIL_RATE / 10 * 25)


def test_the_wire_in_a_casing_is_rounded_down():
    # a = 50: 4 mm makes a coil 27.4 mm across, and 4.5 mm one of 31.9 mm.
    solution = solve("spring-in-casing", CASING | {"allowable_shear": 500})
    assert solution.results["outer_diameter"].value == pytest.approx(4 * (1 + 200 ** (1 / 3)))
    assert not solution.safe


def test_a_lever_lessens_the_load_and_lengthens_the_travel():
    found = values("valve-spring", VALVE | {"lever_ratio": 2, "initial_deflection": 32})
    shut = pi / 4 * 2500 / 2
    assert (found["spring_load"], found["stiffness"]) == pytest.approx((1.25 * shut, shut / 32))


def test_a_preloaded_buffer_under_a_falling_mass():
    given = {"mass": 100, "drop_height": 400, "deflection": 100, "initial_deflection": 25}
    found = values("buffer-spring", given | {"allowable_shear": 500})
    assert found["spring_load"] == pytest.approx(2 * 981 * 500 / (125**2 - 25**2) * 125)


@pytest.mark.parametrize(
    ("given", "name", "expected"),
    [
        ({"weight": 100, "drop_height": 0}, "deflection", 20),
        ({"energy": 40, "spring_count": 2}, "deflection", sqrt(4000)),
        ({"mass": 10, "velocity": 2}, "deflection", sqrt(4000)),
        ({"weight": 100, "deflection": 50}, "drop_height", 75),
        ({"weight": 100, "drop_height": 250, "deflection": 50}, "spring_count", 3),
    ],
)
def test_the_unknown_of_a_blow(given, name, expected):
    assert values("spring-impact", given | {"stiffness": 10})[name] == pytest.approx(expected)


def test_too_few_springs_for_a_blow_fail():
    given = {"energy": 30, "deflection": 50, "stiffness": 10, "spring_count": 2}
    assert not solve("spring-impact", given).safe


def test_the_fatigue_wire_for_a_given_coil_has_the_factor_asked_for():
    options = {"wire_material": "cold_drawn", "wire_series": "exact", "factor_of_safety": 1.5}
    d = values("spring-fatigue", FATIGUE | options | {"mean_diameter": 40})["wire_diameter"]
    per_newton = 8 * 40 / (pi * d**3)
    mean, amplitude = (1 + d / 80) * 400 * per_newton, wahl(40 / d) * 200 * per_newton
    assert (mean - amplitude) / 588 + 2 * amplitude / 294 == pytest.approx(1 / 1.5)


@pytest.mark.parametrize(
    ("given", "expected"),
    [({"load": 40}, (4, 40, 0)), ({"load": 250}, (10, 100, 150)), ({"deflection": 7}, (7, 70, 60))],
)
def test_a_shorter_spring_waits_for_its_gap(given, expected):
    found = values("spring-combination", given | {"springs": PAIR})
    assert (found["deflection"], found["spring_load_1"], found["spring_load_2"]) == pytest.approx(
        expected
    )


def test_the_safe_load_in_parallel_is_set_by_the_stiffer_coil():
    rows = [COIL | {"active_coils": 10}, COIL | {"active_coils": 5, "shorter_by": 2}]
    given = {"springs": rows, "allowable_shear": 400, "stress_correction": "none"}
    limit = 400 * pi * 125 / 320
    expected = limit + COIL_RATE / 10 * (2 + limit / (COIL_RATE / 5))
    assert values("spring-combination", given)["safe_load"] == pytest.approx(expected)


def test_nested_springs_that_touch_get_a_thicker_outer_wire():
    # 6.98 and 4.65 mm round to 7 and 5 mm, and 5 × 7 − 7 × 5 leaves no gap.
    given = NEST | {"load": 2940, "wire_series": "metric"}
    found = values("concentric-spring", given)
    assert (found["outer_wire_diameter"], found["radial_clearance"]) == (8, 2.5)


def test_the_outer_wire_grows_until_its_actual_share_is_safe():
    solution = solve("concentric-spring", NEST | {"wire_series": "exact"})
    found = {name: result.value for name, result in solution.results.items()}
    d = found["outer_wire_diameter"]
    outer = d / found["outer_active_coils"]
    share = outer / (outer + found["inner_wire_diameter"] / found["inner_active_coils"])
    assert d > solution.results["outer_wire_diameter"].required
    assert wahl(6) * 8 * 5000 * share * 6 / (pi * d**2) <= 1.02 * 800


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("helical-spring", DESIGN | {"minimum_load": 1000}, "minimum_load"),
        ("helical-spring", DESIGN | {"mean_diameter": 8}, "mean_diameter"),
        ("helical-spring", DESIGN | {"spring_index": 6, "outer_diameter": 50}, "outer_diameter"),
        ("helical-spring", DESIGN | {"stiffness": 5}, "stiffness"),
        ("helical-spring", DESIGN | {"deflection": "", "active_coils": 1}, "active_coils"),
        ("helical-spring", DESIGN | {"allowable_shear": ""}, "allowable_shear"),
        ("helical-spring-capacity", COIL, "load"),
        ("helical-spring-capacity", COIL | {"mean_diameter": 5, "load": 9}, "mean_diameter"),
        ("spring-in-casing", CASING | {"casing_diameter": 1.5}, "wire_series"),
        ("valve-spring", VALVE | {"maximum_pressure": 1}, "maximum_pressure"),
        ("buffer-spring", {"mass": 9, "deflection": 9, "allowable_shear": 400}, "velocity"),
        ("spring-impact", {"weight": 900, "deflection": 50, "stiffness": 10}, "deflection"),
        ("spring-fatigue", FATIGUE, "factor_of_safety"),
        ("spring-fatigue", FATIGUE | {"shear_endurance_limit": 700}, "shear_endurance_limit"),
        ("spring-combination", {"springs": PAIR[:1]}, "springs"),
        ("spring-combination", {"springs": PAIR[1:] * 2}, "springs-0-shorter_by"),
        ("concentric-spring", NEST | {"spring_index": 2}, "spring_index"),
    ],
)
def test_refusals_stand_beside_their_field(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize("ends", ["plain", "hooks"])
def test_the_true_pitch_is_given_where_the_books_rule_is_far_out(ends):
    found = values("helical-spring", DESIGN | {"end_type": ends})
    spaces = found["active_coils"] - (ends == "hooks")
    assert spaces * found["wound_pitch"] + 8 == pytest.approx(found["free_length"])
    assert found["pitch"] == pytest.approx(found["free_length"] / (found["active_coils"] - 1))


def test_the_solid_length_follows_an_adopted_total_of_coils():
    assert values("helical-spring", DESIGN, {"total_coils": 15})["solid_length"] == 15 * 8
