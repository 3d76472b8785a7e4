from calculators.engine.drawing.geometry import Box
from calculators.engine.drawing.occupancy import Occupancy, area_inside

EVERYWHERE = Box(-100, -100, 100, 100)


def test_an_area_takes_its_cells_and_leaves_its_hole():
    taken = Occupancy()
    taken.add(area_inside([Box(-19, -19, 19, 19).corners, Box(-9, -9, 9, 9).corners]))
    # 20 columns by 19 rows of 2 px, less the 8 by 9 that no edge of the hole touches.
    assert taken.count(EVERYWHERE) == 20 * 19 - 8 * 9
    assert not taken.count(Box(-7, -7, 7, 7))


def test_a_slanting_line_is_unbroken_whichever_way_it_runs():
    for ends in ([(1, 1), (39, 9)], [(39, 1), (1, 9)]):
        taken = Occupancy()
        taken.add_line(ends)
        assert all(taken.count(Box(x, 0, x, 10)) for x in range(1, 40, 2))
        assert taken.count(EVERYWHERE) == 20 + 4
        taken.remove(area_inside([EVERYWHERE.corners]))
        assert not taken.count(EVERYWHERE)
