"""Locked nuts, and bolts of uniform strength."""

from calculators.engine.drawing import Figure, View, arc_points

_D = 20


def lock_nut() -> Figure:
    view = _stud(top=36)
    view.nut((0, 0), "up", _D, height=11)
    view.nut((0, 11), "up", _D, height=18)
    view.centre_line((0, -16), (0, 36))
    view.note((14, 20), "Main nut", 20)
    view.note((-14, 5), "Lock nut", 160)
    return Figure("Lock nut.", view)


def castle_nut() -> Figure:
    view = _stud(top=32)
    view.nut((0, 0), "up", _D)
    view.rect(-15, 16, 15, 26)
    with view.mirrored(x=0):
        view.rect(5, 19, 9.5, 26, fill="grey")
    view.ring((-18.3, 21.5), 1.8, 3.4)
    for side in (1, -1):
        y = 21.5 + side * 0.8
        view.line((-15, y), (15, y), pen="hidden")
        view.line((15, y), (18, y), (22, y + side * 4), pen="thick")
    view.centre_line((0, -16), (0, 32))
    view.note((-20, 24), "Split pin", 140)
    view.note((8, 25), "Slot", 35)
    view.note((14, 7), "Castle nut", 0)
    return Figure("Castle nut and split pin.", view)


def sawn_nut() -> Figure:
    view = _stud(top=32)
    cut = [(20, 0), (20, 14), (0, 14), (0, 16.5), (20, 16.5), (20, 23)]
    view.polygon([(-20, 0), *cut, (-20, 23)], fill="backhatch")
    view.rod((0, 0), (0, 32), _D)
    view.thread((0, 0), (0, 32), _D)
    view.rod((15, 5), (15, 23), 4)
    view.thread((15, 5), (15, 14), 4)
    view.rect(11.5, 23, 18.5, 26.5)
    view.centre_line((0, -16), (0, 32))
    view.note((16, 25), "Locking screw", 30)
    view.note((19, 15.2), "Saw cut", 0)
    view.note((-15, 12), "Nut", 160)
    return Figure("Sawn nut, in section.", view)


def _stud(*, top: float) -> View:
    """A bolt that stands up through a plate."""
    view = View(height=125)
    with view.mirrored(x=0):
        view.rect(11, -10, 32, 0, fill="hatch")
    view.rod((0, -16), (0, top), _D, broken="start")
    view.thread((0, -5), (0, top), _D)
    return view


def uniform_strength_bolts() -> Figure:
    core, hole = 8, 6
    plain, reduced, drilled = (
        View(title) for title in ("Ordinary bolt", "Shank reduced", "Shank drilled, in section")
    )
    thread = [(60 + 1.5 * n, core if n % 2 else 10) for n in range(22)]
    waist = [(0, 10), *arc_points((8, 13), 5, 233, 270), *arc_points((54, 13), 5, 270, 307)]
    for view, shank in ((plain, [(0.0, 10.0)]), (reduced, waist)):
        edge = [*shank, *thread]
        view.polygon(edge + [(x, -y) for x, y in reversed(edge)])
        view.nut((0, 0), "left", _D, height=14)
    half = [(61, 0), (58, hole), (-14, hole), (-14, 16), (0, 16), (0, 10), *thread]
    drilled.polygon(half + [(x, -y) for x, y in reversed(half)], fill="hatch")
    drilled.line((-14, -hole), (-14, hole))
    drilled.vertical((-14, -hole), (-14, hole), "D", "left")
    for view in (plain, reduced, drilled):
        view.centre_line((-14, 0), (91.5, 0))
        view.vertical((91.5, -core), (91.5, core), "d_c")
        view.vertical((90, -10), (90, 10), "d")
    reduced.aligned((30, -core), (30, core), "d_c", offset=0)
    return Figure("An ordinary bolt and two bolts of uniform strength.", plain, reduced, drilled)
