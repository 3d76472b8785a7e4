"""Rivets and plates as every figure of the family draws them. The pull is along x."""

from dataclasses import dataclass

from calculators.engine.drawing import Point, View, arc_points, break_points
from calculators.engine.formula import Symbol

HEAD_RADIUS, HEAD_HEIGHT = 0.8, 0.65  # of a snap head, in diameters


@dataclass(frozen=True)
class Stack:
    """A joint in mm. The left plate ends at x = 0, and `rows` are its rivets, outermost first."""

    joint: str
    rows: list[float]
    t: float
    d: float
    strap: float
    narrow_strap: float | None = None

    @property
    def lap(self) -> bool:
        return self.joint == "lap"

    @property
    def edge(self) -> float:
        """Of the lower plate of a lap, or of the strap: a margin beyond the outer row."""
        return self.rows[0] + self.rows[-1]

    @property
    def narrow_edge(self) -> float:
        if self.narrow_strap is None:
            return self.edge
        return max(self.rows[1] + self.rows[-1], self.rows[0] + HEAD_RADIUS * self.d)

    @property
    def right(self) -> float:
        return (0 if self.lap else -self.edge) + self.run_out

    @property
    def left(self) -> float:
        return self.edge - self.run_out

    @property
    def run_out(self) -> float:
        return max(2 * self.d, -0.2 * self.edge)

    @property
    def sides(self) -> tuple[int, ...]:
        return (1,) if self.lap else (1, -1)

    def grip(self, row: int) -> tuple[float, float]:
        """The faces between a rivet's heads. The left plate lies from y = 0 to t."""
        below = {"lap": self.t, "single_strap": 0, "double_strap": self.strap}[self.joint]
        above = self.strap if self.narrow_strap is None else self.narrow_strap if row else 0
        return -below, self.t + (0 if self.lap else above)


def row_positions(margin: float, spacings: list[float]) -> list[float]:
    """From the distances between rows, outermost first."""
    return [-margin - sum(spacings[i:]) for i in range(len(spacings) + 1)]


def rivet_in_plan(view: View, at: Point, d: float) -> None:
    view.circle(at, d / 2)
    reach = 0.8 * d
    view.line((at[0] - reach, at[1]), (at[0] + reach, at[1]), pen="thin")
    view.line((at[0], at[1] - reach), (at[0], at[1] + reach), pen="thin")


def snap_head(x: float, face: float, d: float, up: int) -> list[Point]:
    dome = arc_points((0, 0), 1, 0, 180)
    return [(x + up * HEAD_RADIUS * d * u, face + up * HEAD_HEIGHT * d * v) for u, v in dome]


def rivet_in_section(view: View, x: float, bottom: float, top: float, d: float) -> None:
    """By convention a rivet is not hatched."""
    view.rect(x - d / 2, bottom, x + d / 2, top)
    view.polygon(snap_head(x, top, d, 1))
    view.polygon(snap_head(x, bottom, d, -1))
    view.centre_line((x, bottom - HEAD_HEIGHT * d), (x, top + HEAD_HEIGHT * d))


def broken_edge(x: float, low: float, high: float, depth: float) -> list[Point]:
    """An upright break whose waves reach no further than `depth`, however wide the plate."""
    wave = break_points((x, low), (x, high))
    share = min(1, depth / max(abs(u - x) for u, _ in wave))
    return [(x + share * (u - x), y) for u, y in wave]


def broken_plate(end: float, broken: float, low: float, high: float) -> list[Point]:
    """A plate from its true end to where it is broken off."""
    return [(end, high), (end, low), *broken_edge(broken, low, high, abs(end - broken) / 30)]


def joint_section(
    s: Stack,
    pull: Symbol | str,
    *,
    t: Symbol | None,
    d: Symbol,
    strap: Symbol | None = None,
    narrow_strap: Symbol | None = None,
) -> View:
    view, low = View("Section"), -s.t if s.lap else 0
    view.polygon(broken_plate(0, s.left, 0, s.t), fill="hatch")
    other = broken_plate(s.edge if s.lap else 0, s.right, low, low + s.t)
    view.polygon(other, fill="backhatch" if s.lap else "hatch")
    bottom, top = s.grip(len(s.rows) - 1)
    if not s.lap:
        view.rect(s.narrow_edge, s.t, -s.narrow_edge, top, fill="backhatch")
    if s.joint == "double_strap":
        view.rect(s.edge, bottom, -s.edge, 0, fill="backhatch")
    for side in s.sides:
        for row, x in enumerate(s.rows):
            rivet_in_section(view, side * x, *s.grip(row), s.d)

    view.force((s.left, s.t / 2), "left", pull, length=20)
    view.force((s.right, low + s.t / 2), "right", "", length=20)
    x = s.rows[-1]
    view.horizontal((x - s.d / 2, bottom), (x + s.d / 2, bottom), d, diameter=True)
    if t:
        at = s.right - s.run_out / 3
        view.vertical((at, low), (at, low + s.t), t, "inside")
    if strap and narrow_strap:
        view.note((0, bottom / 2), strap, -60)
    if upper := narrow_strap or strap:
        view.note((0, (s.t + top) / 2), upper, 70)
    return view
