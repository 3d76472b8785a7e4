"""A bracket on its wall or ceiling, the face that its bolts pass through, and their tensions."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol

MOST_ROWS_NAMED, MOST_ACROSS = 5, 8


@dataclass(frozen=True)
class Bracket:
    direction: str
    W: Symbol
    e: Symbol
    # Each row's distance from the tilting edge, and its number of bolts.
    rows: list[tuple[Symbol, Symbol]]
    angle: Symbol | None = None
    height: Symbol | None = None

    @property
    def span(self) -> float:
        return max(L.value for L, _ in self.rows)

    @property
    def length(self) -> float:
        return 1.18 * self.span

    @property
    def named_rows(self) -> list[Symbol]:
        rows = sorted((L for L, _ in self.rows if L.value), key=float)
        return rows if len(rows) <= MOST_ROWS_NAMED else [rows[0], rows[-1]]


def bracket_figure(bracket: Bracket, tension: Symbol | None = None) -> Figure:
    """With no `tension` it shows only what a question gives."""
    side = ceiling_view(bracket) if bracket.direction == "parallel" else wall_view(bracket)
    caption = "The bracket tends to tilt about the edge A. Dimensions in mm."
    return Figure(caption, side, face_view(bracket, tension))


def fixing_bolt(view: View, seat: Point, head: Point, towards: str, d: float) -> None:
    """A screw from its head, through the bracket and into the seat behind."""
    inside = (seat[0] + 1.3 * (seat[0] - head[0]), seat[1] + 1.3 * (seat[1] - head[1]))
    view.rod(inside, head, d)
    view.nut(head, "right" if towards == "right" else "down", d)
    view.centre_line(inside, head)


def wall_view(b: Bracket) -> View:
    view, span, top = View("Side view"), b.span, b.length
    t, d = 0.08 * span, 0.05 * span
    reach = min(max(b.e.value, 0.35 * span), 2.5 * span)
    level = 0.95 * top
    if b.angle:
        centroid = sum(L.value * n.value for L, n in b.rows) / sum(n.value for _, n in b.rows)
        level = min(max(float(b.height or centroid), -span), 2 * span)
    view.ground((0, -0.1 * span), (0, top + 0.1 * span), "left")
    if b.angle:
        nose = 0.09 * span
        web = [(t, 0), (reach, level - nose), (reach, level + nose), (t, top)]
        view.polygon(web, fill="light")
        view.circle((reach, level), nose, fill="light")
        view.dot((reach, level), fill="white")
        view.line((reach, level), (reach, level - 0.45 * span), pen="centre")
        view.force((reach, level), b.angle.value - 90, b.W, length=84)
        view.angle((reach, level), -90, b.angle.value - 90, b.angle, radius=30)
    else:
        end = reach + 0.08 * span
        view.polygon([(t, 0), (end, level - 0.16 * span), (end, level), (t, level)], fill="light")
        view.force((reach, level), "down", b.W, push=True)
    view.rect(0, 0, t, top, fill="hatch")
    for L, _ in b.rows:
        fixing_bolt(view, (0, L.value), (t, L.value), "right", d)
    for L in b.named_rows:
        view.vertical((0, 0), (0, L.value), L, "left")
    view.horizontal((0, 0), (reach, level), b.e)
    if b.height and b.height.value:
        view.vertical((t, 0), (reach, level), b.height)
    view.dot((0, 0))
    view.label((0, 0), "A", -45)
    return view


def ceiling_view(b: Bracket) -> View:
    view, span, end = View("Side view"), b.span, b.length
    t, d, nose = 0.08 * span, 0.05 * span, 0.08 * span
    eye = (min(b.e.value, 3 * span), -0.7 * span)
    view.ground((-0.1 * span, 0), (end + 0.1 * span, 0), "above")
    web = [(0, -t), (eye[0] - nose, eye[1] - 0.6 * nose), (eye[0] + nose, eye[1]), (end, -t)]
    view.polygon(web, fill="light")
    view.circle(eye, 1.2 * nose, fill="light")
    view.dot(eye, fill="white")
    view.rect(0, -t, end, 0, fill="hatch")
    for L, _ in b.rows:
        fixing_bolt(view, (L.value, 0), (L.value, -t), "down", d)
    for L in b.named_rows:
        view.horizontal((0, 0), (L.value, 0), L, "above")
    view.force(eye, "down", b.W, length=46)
    view.horizontal((0, 0), eye, b.e)
    view.dot((0, 0))
    view.label((0, 0), "A", -135)
    return view


def face_view(b: Bracket, tension: Symbol | None) -> View:
    view = View("Bolts and their tension from tilting" if tension else "Bolts", height=150)
    span, across = b.span, min(MOST_ACROSS, int(max(n.value for _, n in b.rows)))
    half = span * max(0.32, 0.09 * across)
    view.rect(-half, 0, half, b.length)
    for L, n in b.rows:
        count = min(MOST_ACROSS, int(n.value))
        for i in range(count):
            at = (1.3 * half * (i / (count - 1) - 0.5) if count > 1 else 0, L.value)
            view.hexagon(at, 0.09 * span)
    view.line((-1.15 * half, 0), (1.15 * half, 0), pen="thick")
    view.label((0, 0), "Tilting edge A", "below")
    if tension:
        x, longest = half + 0.25 * span, 0.6 * span
        view.polygon([(x, 0), (x + longest, span), (x, span)], fill="none", pen="thin")
        for L in reversed(b.named_rows):
            tip = (x + longest * L.value / span, L.value)
            view.vector((x, L.value), tip, tension if L.value == span else "")
    return view
