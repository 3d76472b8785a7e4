"""The muff coupling in longitudinal section and in cross-section."""

from calculators.engine.drawing import Figure, View
from calculators.engine.problems.couplings.muffs import Muff
from calculators.engine.problems.couplings.shapes import draw_shaft
from calculators.engine.problems.keys.shapes import dimension_key, draw_keyed_shaft


def muff_figure(muff: Muff) -> Figure:
    key, R = muff.key, muff.D.value / 2
    end = View("Cross-section", height=140)
    end.circle((0, 0), R, fill="hatch")
    dimension_key(end, draw_keyed_shaft(end, key.d, key.w, key.t, "light"), key.w, key.t)
    end.centre_cross((0, 0), R)
    return Figure("Muff coupling. Dimensions in mm.", long_section(muff), end)


def long_section(muff: Muff) -> View:
    key = muff.key
    r, R, half = key.d.value / 2, muff.D.value / 2, muff.L.value / 2
    keyed, end = min(muff.key_length.value, half), half + 1.5 * r
    view = View("Longitudinal section")
    with view.mirrored(y=0):
        view.rect(-half, r, half, R, fill="hatch")
    for side in (-1, 1):
        draw_shaft(view, key, 0, side * keyed, side * end)
    view.centre_line((-end, 0), (end, 0))
    view.horizontal((-half, -R), (half, -R), muff.L)
    view.horizontal((0, r), (keyed, r), muff.key_length, "above")
    view.vertical((-end, -r), (-end, r), key.d, "left", diameter=True)
    view.vertical((half, -R), (half, R), muff.D, diameter=True)
    view.note((-0.8 * half, (r + 3 * R) / 4), "Muff", 120)
    view.note((-0.3 * keyed, r), "Key", 100)
    return view
