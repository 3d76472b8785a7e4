import math

import pytest

from calculators.engine.drawing import arc_points, rect_points, tangent_points
from calculators.engine.drawing.axes import linear_scale, log_scale, round_step
from calculators.engine.drawing.geometry import hatch_lines, rounded, simplified

# One per cent of a circle of radius 5.
LOST_TO_CHORDS = 0.785


def area(points):
    pairs = zip(points, points[1:] + points[:1], strict=True)
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairs)) / 2


def test_fillets_take_the_corners_off_a_rectangle():
    outline = rounded(rect_points(0, 0, 40, 20), [5] * 4)
    assert area(outline) == pytest.approx(800 - (4 - math.pi) * 25, abs=LOST_TO_CHORDS)


def test_a_fillet_shrinks_to_the_room_it_has():
    outline = rounded(rect_points(0, 0, 10, 10), [99] * 4)
    assert area(outline) == pytest.approx(math.pi * 25, abs=LOST_TO_CHORDS)


@pytest.mark.parametrize("angle", [45, 135])
def test_hatching_covers_the_section_but_not_its_hole(angle):
    lines = hatch_lines([rect_points(0, 0, 100, 60), arc_points((50, 30), 20)], angle, 0.5)
    covered = sum(math.dist(*line) for line in lines) * 0.5
    assert covered == pytest.approx(6000 - math.pi * 400, rel=0.005)


@pytest.mark.parametrize(("small", "offset"), [(30, 30), (-30, 90)])
def test_a_belt_span_has_its_length_by_pythagoras(small, offset):
    span = tangent_points((0, 0), 60, (250, 0), small)
    assert math.dist(*span) == pytest.approx(math.sqrt(250**2 - offset**2))
    assert span[0][1] > 0


def test_nested_circles_have_no_tangent():
    with pytest.raises(ValueError, match="tangent"):
        tangent_points((0, 0), 60, (10, 0), 5)


def test_simplifying_keeps_corners_and_turning_points():
    line = [(0, 0), (1, 0), (2, 0), (9, 0), (5, 0), (5, 4), (5, 8)]
    assert simplified(line, 0.1) == [(0, 0), (9, 0), (5, 0), (5, 8)]


@pytest.mark.parametrize(("least", "step"), [(0.13, 0.2), (1, 1), (3, 5), (51, 100)])
def test_steps_are_round(least, step):
    assert round_step(least) == pytest.approx(step)


def test_ticks_have_no_float_noise():
    texts = [text for _, text in linear_scale(-0.05, 0.35, 0.1).ticks]
    assert texts == ["−0.1", "0", "0.1", "0.2", "0.3", "0.4"]


def test_a_log_axis_spaces_decades_evenly():
    scale = log_scale(1e3, 1e6)
    assert [text for _, text in scale.ticks] == ["10³", "10⁴", "10⁵", "10⁶"]
    assert scale.share(1e4) == pytest.approx(1 / 3)
