"""Eccentric groups, against forces added by their components."""

from math import cos, hypot, pi, radians, sin

import pytest

from calculators.engine import InputError, solve

SQUARE = {"columns": 2, "rows": 2, "column_spacing": 100, "row_spacing": 100}
# For 10 kN at 200 mm: 2.5 kN direct, and 5 kN each way from the moment.
WORST = hypot(7500, 5000)
POINTS = [(0, 0), (90, 0), (0, 70), (30, 160)]


def group(adopt=None, **given):
    return solve("eccentric-rivet-group", {"load": 10e3, "load_distance": 200} | given, adopt)


def custom(points):
    return {"pattern": "custom", "rivets": [{"x": x, "y": y} for x, y in points]}


@pytest.mark.parametrize("angle", [0, 35, 90, 180, -120])
@pytest.mark.parametrize(("distance", "origin"), [(200, "left"), (-150, "right"), (0, "centroid")])
def test_the_worst_force_for_any_line_of_load(angle, distance, origin):
    x_g, y_g, alpha = 30, 57.5, radians(angle)
    arm = distance + {"left": 0, "right": 90, "centroid": x_g}[origin] - x_g
    moment = 10e3 * (arm * cos(alpha) + 40 * sin(alpha))
    offsets = [(x - x_g, y - y_g) for x, y in POINTS]
    turn = moment / sum(x * x + y * y for x, y in offsets)
    forces = [hypot(2500 * sin(alpha) + turn * y, 2500 * cos(alpha) + turn * x) for x, y in offsets]

    line = {"load_distance": distance, "measured_from": origin, "load_angle": angle}
    solution = group(**custom(POINTS), **line, load_height=40)
    assert solution.results["moment"].value == pytest.approx(moment, abs=1e-6)
    assert solution.results["resultant_force"].value == pytest.approx(max(forces))
    assert [fault for figure in solution.figures for fault in figure.faults()] == []


def test_double_shear_lets_crushing_govern():
    stresses = {"allowable_shear": 60, "allowable_crushing": 100, "plate_thickness": 5}
    results = group(**SQUARE, **stresses, shear_planes=2).results
    assert results["diameter_by_shear"].value == pytest.approx((2 * WORST / (pi * 60)) ** 0.5)
    assert results["hole_diameter"].required == pytest.approx(WORST / 500)
    assert results["safe_load"].value == pytest.approx(10e3 * 19.5 * 500 / WORST)


@pytest.mark.parametrize(("fastener", "size"), [("bolt", 20), ("bolt_shank", 16)])
def test_a_bolt_is_sized_on_its_core_or_its_shank(fastener, size):
    # Shear needs 13.83 mm, and the core of M16 is 13.55 mm.
    solution = group(**SQUARE, allowable_shear=60, fastener=fastener)
    assert solution.results["bolt_diameter"].value == size


def test_with_no_load_the_forces_are_those_at_the_safe_load():
    results = group(**SQUARE, load="", rivet_diameter=20, allowable_shear=60).results
    safe = pi * 100 * 60 * 10e3 / WORST
    assert results["safe_load"].value == pytest.approx(safe)
    assert results["primary_force"].value == pytest.approx(safe / 4)


def test_a_wrong_moment_is_followed_through():
    results = group({"moment": "4000000 N·mm"}, **SQUARE).results
    assert results["resultant_force"].value == pytest.approx(hypot(12500, 10000))


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({}, "rows"),
        ({"rows": 3}, "row_spacing"),
        (custom([(0, 0)]), "rivets"),
        (custom([(0, 0), (5, 5), (0, 0)]), "rivets-2-x"),
        (SQUARE | {"load": ""}, "load"),
        (SQUARE | {"fastener": "bolt", "bolt_diameter": 13}, "bolt_diameter"),
        (SQUARE | {"fastener": "bolt", "allowable_shear": 5}, ""),
    ],
)
def test_impossible_groups_are_refused(given, field):
    with pytest.raises(InputError) as refusal:
        group(**given)
    assert list(refusal.value.errors) == [field]


def test_holes_that_overlap_are_not_safe():
    # 10 kN at 600 mm puts 150 kN on each of two rivets 40 mm apart, which needs 57 mm holes.
    solution = group(rows=2, row_spacing=40, load_distance=600, allowable_shear=60)
    assert [check.name for check in solution.checks if not check.passed] == ["spacing"]
