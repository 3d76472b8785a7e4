"""Band brakes, against plain arithmetic. The lap is such that the tensions are as 3 to 1."""

import math

import pytest

from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.band_figure import layout
from calculators.engine.problems.brakes.band_inputs import Arms
from tests.engine.problems.solving import assert_results, refused, solved

BAND = {
    "drum_diameter": 500,
    "friction_coefficient": 0.25,
    "lap_angle": math.degrees(4 * math.log(3)),
}
LEVER = BAND | {"left_arm": 120, "right_arm": 30, "lever_length": 600}
BLOCKS = {"drum_diameter": 500, "friction_coefficient": 0.25, "block_count": 10, "block_angle": 20}


@pytest.mark.parametrize(
    "start", [{"torque": 500}, {"tight_tension": 3000}, {"slack_tension": 1000}]
)
@pytest.mark.parametrize(("arrangement", "sign"), [("differential", -1), ("additive", 1)])
def test_lever_force_from_each_start(start, arrangement, sign):
    assert_results(
        "band-brake",
        LEVER | start | {"arrangement": arrangement},
        braking_torque=500e3,
        clockwise_lever_force=(3000 * 120 + sign * 1000 * 30) / 600,
        anticlockwise_lever_force=(1000 * 120 + sign * 3000 * 30) / 600,
    )


def test_a_back_stop_locks_one_way():
    given = LEVER | {"right_arm": 50, "lever_force": 310}
    assert_results(
        "band-brake",
        given,
        anticlockwise_self_locking=True,
        self_locking_short_arm=40,
        self_locking_long_arm=150,
        slack_tension=600,
        braking_torque=1200 * 250,
    )
    assert "anticlockwise_torque" not in solved("band-brake", given).results


@pytest.mark.parametrize(("pressure", "tension"), [(0.2, 2500), (1, 5000)])
def test_the_weaker_of_band_and_lining_limits_the_tension(pressure, tension):
    band = {"band_width": 50, "band_thickness": 2, "allowable_tension": 50}
    assert_results(
        "band-brake", BAND | band | {"allowable_pressure": pressure}, tight_tension=tension
    )


@pytest.mark.parametrize(
    ("stated", "width", "thickness"),
    [({}, 25, 2.5), ({"band_width": 35}, 35, 2), ({"allowable_pressure": 0.25}, 50, 2.5)],
)
def test_the_section_of_the_band(stated, width, thickness):
    given = BAND | {"torque": 500, "allowable_tension": 50} | stated
    assert_results("band-brake", given, band_width=width, band_thickness=thickness)


def test_blocks_move_the_band_out_but_rub_on_the_drum():
    grip = 0.25 * math.tan(math.radians(10))
    k = ((1 + grip) / (1 - grip)) ** 10
    assert_results(
        "band-and-block-brake",
        BLOCKS | {"block_thickness": 50, "slack_tension": 1000, "speed": 60},
        braking_torque=1000 * (k - 1) * 300,
        rubbing_velocity=0.5 * math.pi,
    )


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("band-brake", LEVER, "torque"),
        ("band-brake", LEVER | {"torque": 500, "right_arm": 120}, "right_arm"),
        ("band-brake", BAND | {"lever_force": 100, "lever_length": 500}, "right_arm"),
        (
            "band-brake",
            BAND
            | {
                "torque": 5,
                "lever_force": 9,
                "left_arm": 50,
                "right_arm": 60,
                "rotation": "clockwise",
            },
            "lever_length",
        ),
        ("band-and-block-brake", BLOCKS | {"torque": 500, "block_count": 19}, "block_count"),
        (
            "band-and-block-brake",
            BLOCKS | {"torque": 5, "block_count": 2, "block_angle": 160},
            "block_angle",
        ),
    ],
)
def test_refusals(slug, given, field):
    assert refused(slug, given) == [field]


def moment(about, at, direction):
    x, y = at[0] - about[0], at[1] - about[1]
    return (x * direction[1] - y * direction[0]) / math.hypot(*direction)


@pytest.mark.parametrize("lap", [120, 180, 240, 241, 270, 330, 720])
@pytest.mark.parametrize(
    ("left", "right", "opposed"),
    [
        (0, 9, False),
        (9, 0, False),
        (3, 9, True),
        (9, 8, True),
        (3, 9, False),
        (9, 3, False),
        (9, 9, False),
    ],
)
def test_the_sketch_turns_the_lever_as_the_working_does(lap, left, right, opposed):
    arms = Arms(*(Symbol("a", arm) if arm else None for arm in (left, right)), opposed)
    shape = layout(arms, Symbol("θ", lap))
    effort = math.radians(shape.effort)
    applied = moment(shape.fulcrum, shape.handle, (math.cos(effort), math.sin(effort)))
    for end, arm, onward in ((shape.left, left, 1), (shape.right, right, -1)):
        pull = (end.leaves[0] - end.pin[0], end.leaves[1] - end.pin[1])
        # The end runs off along the tangent, away from the lap.
        assert moment((0, 0), end.leaves, pull) == pytest.approx(-onward)
        turning = moment(shape.fulcrum, end.pin, pull)
        if not arm:
            assert turning == pytest.approx(0, abs=1e-9)
        else:
            assert (turning * applied > 0) == (opposed and arm < max(left, right))
