"""The universal coupling from the side, and its cross. The centre of the cross is the origin."""

from calculators.engine.drawing import Figure, View, arc_points, polar
from calculators.engine.formula import Symbol

# Only to show that the shafts may meet at an angle.
_TILT = -15


def universal_figure(*, d: Symbol, dp: Symbol) -> Figure:
    pin = dp.value
    jaw = max(d.value, 1.5 * pin)
    outside = jaw + 0.45 * d.value
    caption = "Universal coupling: two forks at right angles, joined by a cross. Dimensions in mm."
    return Figure(caption, side_view(d, dp, jaw, outside), cross(dp, jaw, outside))


def side_view(d: Symbol, dp: Symbol, jaw: float, outside: float) -> View:
    r, pin = d.value / 2, dp.value
    eye, throat = max(pin, 1.1 * r), 1.2 * jaw
    back = throat + outside - jaw
    boss, end = back + 1.4 * r, back + 3.4 * r
    view = View("Side view", height=170)
    fork = [(eye, jaw), (eye, outside), (-back, outside), (-back, 1.4 * r), (-boss, 1.4 * r)]
    fork += [(x, -y) for x, y in reversed(fork)]
    fork += [(-throat, -jaw), (-throat, jaw)]
    half = [0, 0, 0.6 * jaw, 0, 0]
    view.polygon(fork, fill="hatch", radius=[*half, *reversed(half), 0.4 * jaw, 0.4 * jaw])
    view.rod((-back, 0), (-end, 0), d, broken="end")
    view.rod((0, -outside), (0, outside), pin)
    view.rod((0, -jaw), (0, jaw), 1.4 * pin)
    with view.placed((0, 0), _TILT):
        view.rod((back, 0), (end, 0), d, broken="end")
        view.polygon([*arc_points((0, 0), eye, 90, 270), (back, -1.5 * r), (back, 1.5 * r)])
        view.rect(back, -1.5 * r, boss, 1.5 * r)
    view.circle((0, 0), pin / 2)
    view.centre_line((-end, 0), (0, 0))
    view.centre_line((0, 0), polar((0, 0), end, _TILT))
    view.centre_line((0, -outside), (0, outside))
    view.vertical((-end, -r), (-end, r), d, "left", diameter=True)
    view.horizontal((-pin / 2, outside), (pin / 2, outside), dp, "above", diameter=True)
    view.note((-throat / 2, -(jaw + outside) / 2), "Fork", 230)
    view.note((0, -0.8 * jaw), "Cross", -30)
    return view


def cross(dp: Symbol, jaw: float, outside: float) -> View:
    pin, view = dp.value, View("The cross in the arms of both forks", height=140)
    for angle in (0, 90, 180, 270):
        with view.placed((0, 0), angle):
            view.rect(jaw, -pin, outside, pin, fill="hatch" if angle % 180 else "backhatch")
            view.rod((0, 0), (outside, 0), pin)
            view.rod((0, 0), (jaw, 0), 1.4 * pin)
    view.circle((0, 0), pin)
    view.centre_cross((0, 0), outside)
    view.vertical((outside, -pin / 2), (outside, pin / 2), dp, diameter=True)
    view.note((0, jaw), "The pin shears here", 30)
    return view
