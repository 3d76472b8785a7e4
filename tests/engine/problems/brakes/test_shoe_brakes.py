"""Block, double block, pivoted, hoist and internal shoe brakes, against plain arithmetic."""

from math import asin, cos, degrees, hypot, pi, radians, sin

import pytest

from calculators.engine import solve
from tests.engine.problems.solving import assert_results, refused, solved

BLOCK = {
    "drum_diameter": 400,
    "friction_coefficient": 0.25,
    "shoe_distance": 200,
    "lever_length": 500,
    "fulcrum_offset": 80,
}
DOUBLE = {
    "drum_diameter": 300,
    "friction_coefficient": 0.3,
    "shoe_distance": 200,
    "lever_length": 400,
    "fulcrum_spacing": 100,
}
PIVOTED = {"drum_diameter": 400, "contact_angle": 60, "friction_coefficient": 0.25}
HOIST = {"rope_drum_diameter": 400, "drum_diameter": 800, "friction_coefficient": 0.25}
INTERNAL = {
    "drum_diameter": 300,
    "friction_coefficient": 0.3,
    "hinge_distance": 120,
    "start_angle": 10,
    "end_angle": 80,
    "force_arm": 200,
}


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("level", ["below", "above"])
@pytest.mark.parametrize("way", ["clockwise", "anticlockwise"])
def test_the_lever_is_in_equilibrium_wherever_its_fulcrum_is(side, level, way):
    given = BLOCK | {"torque": 200, "fulcrum_side": side, "fulcrum_level": level, "rotation": way}
    results = solved("block-brake", given).results
    # From the fulcrum, with y up: the drum pushes the shoe up with 4 kN and drags it with 1 kN.
    along, up = (1 if side == "left" else -1), (80 if level == "below" else -80)
    drag, P = (1000 if way == "clockwise" else -1000), results[f"{way}_lever_force"].value
    assert along * 200 * 4000 - up * drag - along * 500 * P == pytest.approx(0, abs=1e-3)
    assert results[f"{way}_self_energising"].value == (P < 4000 * 200 / 500)
    assert results[f"{way}_hinge_reaction"].value == pytest.approx(hypot(1000, 4000 - P))


def test_block_lever_is_long_enough_for_the_harder_direction():
    given = BLOCK | {"torque": 200, "lever_force": 1000, "lever_length": ""}
    assert_results(
        "block-brake", given, lever_length=4 * (200 + 20), clockwise_lever_force=720e3 / 880
    )


@pytest.mark.parametrize(("force", "safe"), [(1760, True), (1700, False)])
def test_a_force_given_besides_the_torque_is_checked(force, safe):
    assert solved("block-brake", BLOCK | {"torque": 200, "lever_force": force}).safe is safe


@pytest.mark.parametrize(("model", "mu"), [("auto", 0.25), ("long", 0.5 / (pi / 3 + 0.75**0.5))])
def test_block_from_its_pressure(model, mu):
    shoe = {"allowable_pressure": 0.5, "shoe_width": 50, "contact_angle": 60, "shoe_model": model}
    assert_results("block-brake", BLOCK | shoe, normal_force=5000, braking_torque=mu * 5000 * 200)


def test_a_given_width_sets_the_length_and_angle_of_a_short_shoe():
    given = BLOCK | {"torque": 200, "allowable_pressure": 0.5, "shoe_width": 80}
    assert_results("block-brake", given, shoe_length=100, contact_angle=2 * degrees(asin(0.25)))


def test_a_locking_direction_has_no_torque():
    given = BLOCK | {"lever_force": 100, "shoe_distance": 20}
    solution = solved("block-brake", given)
    assert "clockwise_torque" not in solution.results
    assert solution.results["braking_torque"].value == pytest.approx(0.25 * 100 * 500 / 40 * 200)
    assert any("self-locking" in warning for warning in solution.warnings)
    assert "braking_torque" not in solve("block-brake", given | {"rotation": "clockwise"}).results


def test_a_flywheel_is_stopped():
    omega = 10 * pi
    assert_results(
        "block-brake",
        {
            "drum_diameter": 400,
            "friction_coefficient": 0.3,
            "torque": 200,
            "speed": 300,
            "inertia": 8,
        },
        rubbing_velocity=0.2 * omega,
        heat_rate=200 * omega,
        stopping_time=omega / 25,
        stopping_turns=4 * omega**2 / (400 * pi),
    )


def test_double_block_from_its_pressure():
    given = DOUBLE | {"allowable_pressure": 0.4, "shoe_width": 50, "contact_angle": 60}
    assert_results(
        "double-block-brake",
        given,
        spring_force=3000 * 170 / 400,
        braking_torque=0.3 * 150 * 3000 * (1 + 170 / 230),
    )


@pytest.mark.parametrize(("spacing", "leader"), [(100, "Left"), (500, "Right")])
def test_the_leading_shoe_depends_on_where_the_fulcrums_are(spacing, leader):
    solution = solved(
        "double-block-brake", DOUBLE | {"spring_force": 850, "fulcrum_spacing": spacing}
    )
    assert solution.results["leading_normal_force"].value == pytest.approx(2000)
    assert f"{leader} lever: leading shoe" in [p.title for p in solution.figures[1].panels()]


def test_a_locking_double_block_ends_there():
    results = solved("double-block-brake", DOUBLE | {"torque": 100, "shoe_distance": 30}).results
    assert results["self_locking"].value is True
    assert "spring_force" not in results


def test_pivoted_shoes_are_sized_for_a_torque():
    # T = 2 × 3 × 0.25 × 200² × sin 30° × p w = 30 000 p w, so w = 42 mm at 0.5 MPa.
    given = PIVOTED | {"torque": 630, "allowable_pressure": 0.5, "shoe_count": 3}
    assert_results("pivoted-shoe-brake", given, shoe_width=45, maximum_pressure=21 / 45)
    assert not solved("pivoted-shoe-brake", given | {"shoe_width": 40}).safe


def test_hoist_from_a_weight_and_a_time_with_a_pv_limit():
    given = HOIST | {"load": 9810, "velocity": 2, "stopping_time": 4, "contact_angle": 60}
    assert_results(
        "hoist-brake",
        given | {"allowable_pressure": 1, "allowable_pv": 2},
        stopping_distance=4000,
        rope_tension=10310,
        shoe_area=20620 / 0.5,
        shoe_width=105,
        total_energy=2000 + 9810 * 4,
        maximum_velocity=1 / (20620 / (105 * 400)),
    )


def test_internal_shoe_agrees_with_a_sum_over_its_lining():
    # The lining ends at 80°, so that is where the pressure peaks.
    angles = [radians(10 + (step + 0.5) * 0.07) for step in range(1000)]
    forces = [(a, 40 * 150 * radians(0.07) * sin(a) / sin(radians(80))) for a in angles]
    normal = sum(dN * 120 * sin(a) for a, dN in forces)
    friction = sum(0.3 * dN * (150 - 120 * cos(a)) for a, dN in forces)
    torque = sum(0.3 * dN * 150 for _, dN in forces)
    assert_results(
        "internal-shoe-brake",
        INTERNAL | {"shoe_width": 40, "actuating_force": (normal - friction) / 200},
        leading_pressure=1,
        normal_moment=normal,
        braking_torque=torque * (1 + (normal - friction) / (normal + friction)),
    )


def test_an_internal_shoe_hinged_near_the_centre_locks():
    given = INTERNAL | {"torque": 100, "hinge_distance": 30}
    assert solved("internal-shoe-brake", given).results["self_locking"].value is True


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("block-brake", BLOCK, "torque"),
        ("block-brake", BLOCK | {"torque": 200, "shoe_model": "long"}, "contact_angle"),
        ("block-brake", BLOCK | {"torque": 200, "contact_angle": 180}, "contact_angle"),
        ("block-brake", BLOCK | {"lever_force": 200, "lever_length": ""}, "lever_length"),
        ("block-brake", BLOCK | {"torque": 200, "rotor_mass": 5}, "gyration_radius"),
        (
            "block-brake",
            BLOCK | {"torque": 200, "allowable_pressure": 0.5, "shoe_width": 20},
            "shoe_width",
        ),
        ("pivoted-shoe-brake", PIVOTED | {"torque": 100}, "allowable_pressure"),
        (
            "pivoted-shoe-brake",
            PIVOTED | {"torque": 9, "shoe_width": 9, "shoe_count": 7},
            "shoe_count",
        ),
        ("hoist-brake", HOIST, "mass"),
        ("hoist-brake", HOIST | {"mass": 100, "stopping_time": 2}, "velocity"),
        ("internal-shoe-brake", INTERNAL | {"torque": 9, "hinge_distance": 150}, "hinge_distance"),
        ("internal-shoe-brake", INTERNAL | {"torque": 9, "start_angle": 80}, "end_angle"),
    ],
)
def test_refusals(slug, given, field):
    assert refused(slug, given) == [field]
