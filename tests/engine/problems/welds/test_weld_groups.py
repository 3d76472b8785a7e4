"""Weld groups, against sums over many short pieces of weld and against plain arithmetic."""

import math

import pytest

from calculators.engine import InputError, solve

B, D = 60, 100
LEFT, RIGHT, TOP, BOTTOM = (0, 0, 0, D), (B, 0, B, D), (0, D, B, D), (0, 0, B, 0)
PATTERNS = {
    "one_vertical": [LEFT],
    "two_vertical": [LEFT, RIGHT],
    "two_horizontal": [TOP, BOTTOM],
    "l_shape": [LEFT, BOTTOM],
    "c_shape": [LEFT, TOP, BOTTOM],
    "u_shape": [LEFT, RIGHT, BOTTOM],
    "rectangle": [LEFT, RIGHT, TOP, BOTTOM],
    "custom": [(-10, 5, 20, 85), (20, 85, 50, 5)],
}
BOX = {"pattern": "rectangle", "width": B, "depth": D}
RATED = {"weld_size": 10, "allowable_shear": 80}
RING = {"shaft_diameter": 50}


def rows(lines):
    return [dict(zip(("x1", "y1", "x2", "y2"), line, strict=True)) for line in lines]


def stated(name):
    if name == "custom":
        return {"pattern": name, "welds": rows(PATTERNS[name])}
    return {"pattern": name, "width": B, "depth": D}


def summed(name, count=1000):
    """Length, Ix, Iy, the centroid's x, and points along the welds as seen from the centroid."""
    pieces = [
        (math.hypot(x2 - x1, y2 - y1) / count, x1 + (x2 - x1) * share, y1 + (y2 - y1) * share)
        for x1, y1, x2, y2 in PATTERNS[name]
        for share in ((n + 0.5) / count for n in range(count))
    ]
    length = sum(w for w, _, _ in pieces)
    x0, y0 = (sum(piece[0] * piece[i] for piece in pieces) / length for i in (1, 2))
    Ix = sum(w * (y - y0) ** 2 for w, _, y in pieces)
    Iy = sum(w * (x - x0) ** 2 for w, x, _ in pieces)
    return length, Ix, Iy, x0, [(x - x0, y - y0) for _, x, y in pieces]


def values(slug, given):
    solution = solve(slug, given)
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []
    return {name: result.value for name, result in solution.results.items()}


@pytest.mark.parametrize("name", PATTERNS)
@pytest.mark.parametrize(("distance", "angle", "couple"), [(150, 0, 0), (-90, 35, 2e5)])
def test_greatest_load_per_mm_in_the_plane(name, distance, angle, couple):
    length, Ix, Iy, x0, points = summed(name)
    left = min(min(line[0], line[2]) for line in PATTERNS[name])
    Fx, Fy = 1e4 * math.sin(math.radians(angle)), -1e4 * math.cos(math.radians(angle))
    twist = ((left + distance - x0) * Fy - 40 * Fx - couple) / (Ix + Iy)  # anticlockwise
    worst = max(math.hypot(Fx / length - twist * y, Fy / length + twist * x) for x, y in points)
    load = {"load": 1e4, "load_distance": distance, "measured_from": "left", "load_angle": angle}
    extra = {"load_height": 40, "torque": f"{couple} N·mm"}
    found = values("eccentric-weld", stated(name) | load | extra)
    assert found["unit_polar_moment"] == pytest.approx(Ix + Iy, rel=1e-5)
    assert found["resultant_per_length"] == pytest.approx(worst, rel=2e-3)


@pytest.mark.parametrize("name", [name for name in PATTERNS if name != "l_shape"])
def test_greatest_load_per_mm_in_bending(name):
    length, Ix, _, _, points = summed(name)
    normal = (5e3 * 200 + 3e5) * max(abs(y) for _, y in points) / Ix + 8e3 / length
    loads = {"load": 5e3, "load_distance": 200, "bending_moment": 300, "axial_load": 8e3}
    found = values("weld-in-bending", stated(name) | loads)
    expected = math.hypot(normal / 2, 5e3 / length)
    assert found["resultant_per_length"] == pytest.approx(expected, rel=2e-3)


def test_safe_eccentric_load_and_couple():
    found = values("eccentric-weld", BOX | RATED | {"load_distance": 200})
    J = 160**3 / 6
    load = 80 * 7.07 / math.hypot(200 * 50 / J, 1 / 320 + 200 * 30 / J)
    assert found["safe_load"] == pytest.approx(load)
    assert found["moment"] == pytest.approx(200 * load)
    assert found["torque_capacity"] == pytest.approx(80 * 7.07 * J / math.hypot(30, 50))


def test_a_horizontal_load_needs_only_its_height():
    given = BOX | {"load": 1e4, "load_angle": 90, "load_height": 120}
    assert values("eccentric-weld", given)["moment"] == pytest.approx(1.2e6)


def test_factor_of_safety_of_a_group():
    given = BOX | {"load": 32e3, "load_distance": 0, "weld_size": 10, "shear_strength": 150}
    factor = values("eccentric-weld", given)["actual_factor_of_safety"]
    assert factor == pytest.approx(150 * 7.07 * 320 / 32e3)


@pytest.mark.parametrize(("combination", "share"), [("tresca", 0.5), ("resultant", 1)])
def test_safe_load_and_moment_in_bending(combination, share):
    given, Z = BOX | RATED | {"combination": combination}, B * D + D**2 / 3
    moment = values("weld-in-bending", given)["safe_bending_moment"]
    load = values("weld-in-bending", given | {"load_distance": 150})["safe_load"]
    assert moment == pytest.approx(80 * 7.07 * Z / share)
    assert load == pytest.approx(80 * 7.07 / math.hypot(share * 150 / Z, 1 / 320))


def test_ring_sized_for_a_drive():
    given = RING | {"power": 20, "speed": 200, "service_factor": 1.25, "allowable_shear": 60}
    torque = 1.25 * 20e6 * 60 / (2 * math.pi * 200)
    required = solve("circular-weld", given).results["weld_size"].required
    assert required == pytest.approx(2 * torque / (math.pi * 50**2 * 60 * 0.707))


def test_safe_load_on_a_lever():
    found = values("circular-weld", RING | RATED | {"load_distance": 100, "torque_arm": 200})
    shear, normal = 1 / (math.pi * 50) + 400 / (math.pi * 2500), 400 / (math.pi * 2500)
    assert found["safe_load"] == pytest.approx(80 * 7.07 / math.hypot(normal / 2, shear))


def test_a_weld_that_is_too_small_stays_and_fails():
    given = RING | {"torque": 2000, "allowable_shear": 80}
    assert not solve("circular-weld", given, {"weld_size": 5}).safe


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("eccentric-weld", BOX | {"load": 1e4}, "load_distance"),
        ("eccentric-weld", BOX | {"load_distance": 90, "allowable_shear": 80}, "load"),
        ("eccentric-weld", {"pattern": "two_horizontal", "depth": D} | RATED, "width"),
        ("eccentric-weld", {"depth": D} | RATED, "pattern"),
        ("eccentric-weld", {"pattern": "custom", "welds": rows([(1, 2, 1, 2)])}, "welds-0-x2"),
        ("weld-in-bending", {"pattern": "custom", "welds": rows([TOP])} | RATED, "welds"),
        ("weld-in-bending", {"pattern": "custom", "welds": rows([LEFT, TOP])} | RATED, "welds"),
        ("weld-in-bending", stated("l_shape") | RATED, "pattern"),
        ("circular-weld", RING | {"weld_size": 6}, "allowable_shear"),
        ("circular-weld", RING | {"load": 5e3, "direct_shear": False}, "load_distance"),
    ],
)
def test_refusals(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


def test_a_load_that_does_not_act_gives_a_stress_of_zero():
    found = solve("circular-weld", RING | RATED | {"torque": "1 kN·m"}).results
    names = ("moment", "bending_stress", "direct_stress", "axial_stress")
    assert [found[name].value for name in names] == [0, 0, 0, 0]
