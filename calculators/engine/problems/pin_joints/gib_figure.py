"""The gib and cotter joint. The strap comes from the left, and the slot starts at x = 0."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, arc_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.pin_joints.cotter_figures import (
    TAPER,
    Cotter,
    about_axis,
    broken_at,
)


@dataclass(frozen=True)
class Strap:
    x: Symbol  # its width, and the side of the rod's end
    ts: Symbol  # each arm, at the slot
    # Of a connecting rod's strap: the thinnest part, and round the closed end.
    t1: Symbol | None = None
    crown: Symbol | None = None


@dataclass(frozen=True)
class Wedges:
    cotter: Cotter
    gib_width: Symbol
    gibs: int
    head: Symbol
    slot_length: Symbol

    @property
    def slot(self) -> float:
        return self.cotter.width.value + self.gibs * self.gib_width.value


def gib_figure(P: Symbol, strap: Strap, wedges: Wedges, l1: Symbol, l2: Symbol) -> Figure:
    h, slot = strap.x.value / 2, wedges.slot
    outside, tip, arm_end = h + strap.ts.value, -l1.value, slot + l2.value
    right = arm_end + 1.6 * h

    view = View("Sectional elevation", height=190)
    if strap.t1 and strap.crown:
        left = draw_big_end(view, strap, strap.t1, strap.crown, tip, arm_end)
    else:
        left = draw_fork(view, h, outside, tip, arm_end)
    view.polygon(about_axis([(right, h), (tip, h)], broken_at(right, h)), fill="backhatch")
    # The clearances: the wedges bear on the rod at one edge, and on the strap at the other.
    view.rect(0, -h, slot + 0.15 * h, h)
    with view.mirrored(y=0):
        view.rect(-0.15 * h, h, slot, outside)
    draw_wedges(view, wedges, outside)
    view.centre_line((left, 0), (right, 0))
    view.horizontal((tip, -h), (0, -h), l1)
    view.horizontal((0, -h), (slot, -h), wedges.slot_length)
    view.horizontal((slot, -outside), (arm_end, -outside), l2)
    view.vertical((arm_end, h), (arm_end, outside), strap.ts)
    view.vertical((right - 0.5 * h, -h), (right - 0.5 * h, h), strap.x)
    plan = draw_plan(P, wedges, h, (left, arm_end, right), closed=strap.crown is not None)
    name = "the strap end of a connecting rod" if strap.t1 else "square rods"
    return Figure(f"Gib and cotter joint for {name}. Dimensions in mm.", view, plan)


def draw_fork(view: View, h: float, outside: float, tip: float, arm_end: float) -> float:
    """A square rod that ends in two arms. Returns its left end."""
    throat = tip - 0.3 * h
    left = throat - 4 * h
    upper = [(left, h), (throat - 2.6 * h, h), (throat - 1.2 * h, outside), (arm_end, outside)]
    view.polygon(about_axis([*upper, (arm_end, h), (throat, h)], broken_at(left, h)), fill="hatch")
    view.note((throat - 0.6 * h, (h + outside) / 2), "Strap", 120)
    return left


def draw_big_end(
    view: View, strap: Strap, t1: Symbol, crown: Symbol, tip: float, arm_end: float
) -> float:
    """A strap bent round the brasses of a crank pin. Returns its left end."""
    h = strap.x.value / 2
    thin, outside, pin = h + t1.value, h + strap.ts.value, tip - 1.1 * h
    left = pin - h - crown.value
    bend = [(pin + u * (pin - left), v * thin) for u, v in arc_points((0, 0), 1, 180, 90)]
    arm = [(tip - 0.3 * h, thin), (tip, outside), (arm_end, outside), (arm_end, h)]
    inside = arc_points((pin, 0), h, 90, 180)
    view.polygon(about_axis([*bend, *arm, *inside], []), fill="hatch", pen="none")
    with view.mirrored(y=0):
        view.line(*bend, *arm, *inside)
    view.polygon([(tip, h), *arc_points((pin, 0), h, 90, 270), (tip, -h)], fill="light")
    view.line((pin, -h), (pin, h))
    view.circle((pin, 0), 0.65 * h)
    view.centre_cross((pin, 0), 0.65 * h)
    view.vertical((pin, h), (pin, thin), t1, "left")
    view.horizontal((left, 0), (pin - h, 0), crown)
    view.note((pin + 0.4 * h, (h + thin) / 2), "Strap", 100)
    return left


def draw_wedges(view: View, wedges: Wedges, outside: float) -> None:
    """The gib's heads hook over the arms, on the side where the strap's slot bears."""
    gib, head, slot = wedges.gib_width.value, wedges.head.value, wedges.slot
    top, high = max(wedges.cotter.length.value / 2, outside + 1.4 * head), outside + head
    slope = min(TAPER, gib / (4 * top), wedges.cotter.width.value / (4 * top))

    def draw_gib(back: float, face: float, hook: float, lean: float) -> None:
        heads = [(back + hook, high), (back + hook, outside), (back, outside)]
        outline = [
            (face + lean, high),
            *heads,
            *((x, -y) for x, y in heads[::-1]),
            (face - lean, -high),
        ]
        view.polygon(outline, fill="light")

    start, face = gib if wedges.gibs == 2 else 0, slot - gib
    draw_gib(slot, face, head, slope * high)
    if wedges.gibs == 2:
        draw_gib(0, gib, -head, 0)
    view.polygon(
        [(start, -top), (face - slope * top, -top), (face + slope * top, top), (start, top)]
    )
    view.note(((start + face) / 2, top - 0.2 * head), "Cotter", 130)
    view.note((slot, outside + head / 2), "Gib", 60)


def draw_plan(
    P: Symbol, wedges: Wedges, h: float, along: tuple[float, float, float], *, closed: bool
) -> View:
    left, arm_end, right = along
    view, half = View("Plan", height=90), wedges.cotter.thickness.value / 2
    gib, head, slot = wedges.gib_width.value, wedges.head.value, wedges.slot
    start = gib if wedges.gibs == 2 else 0
    view.polygon(about_axis([(right, h), (arm_end, h)], broken_at(right, h)))
    view.polygon(about_axis([(left, h), (arm_end, h)], [] if closed else broken_at(left, h)))
    view.rect(-head if start else 0, -half, slot + head, half, fill="light")
    view.rect(start, -half, slot - gib, half)
    for x in (0, slot):
        view.line((x, -half), (x, half), pen="hidden")
    view.centre_line((left, 0), (right, 0))
    view.horizontal((start, -half), (slot - gib, -half), wedges.cotter.width)
    view.horizontal((slot - gib, half), (slot, half), wedges.gib_width, "above")
    view.vertical((slot + head, -half), (slot + head, half), wedges.cotter.thickness)
    view.force((left, 0), "left", P, length=22)
    view.force((right, 0), "right", P.symbol, length=22)
    return view
