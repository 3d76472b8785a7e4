"""A weld group treated as lines: its length, centroid and second moments for a 1 mm throat."""

import math
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, number, sqrt, total
from calculators.engine.problems.welds.patterns import Corner, Pattern, centroid_of
from calculators.engine.quantities.kinds import LENGTH, SECTION_MODULUS
from calculators.engine.work import Work


@dataclass(frozen=True)
class Group:
    pattern: Pattern
    L: Symbol
    x_G: Symbol
    y_G: Symbol
    # Of a custom pattern: each weld's length, and the x and y of its middle.
    pieces: tuple[tuple[Symbol, Symbol, Symbol], ...] = ()

    def from_centroid(self, corner: Corner) -> tuple[Expr, Expr]:
        x, y = corner
        return x - self.x_G if x else -self.x_G, y - self.y_G if y else -self.y_G


def length_and_centroid(work: Work, pattern: Pattern) -> Group:
    work.assume("The welds are treated as lines, so loads are first found for each mm of weld.")
    origin = "the given origin" if pattern.name == "custom" else "the bottom left corner"
    why = f"The centroid G is the mean position of the weld, measured from {origin}."
    with work.step("Length and centroid of the welds", why=why):
        pieces = _pieces(work, pattern) if pattern.name == "custom" else ()
        length = total(piece[0] for piece in pieces) if pieces else _length(pattern)
        L = work.result("weld_length", "L", length, LENGTH, label="Length of weld")
        if pieces:
            x = total(length * x for length, x, _ in pieces) / L
            y = total(length * y for length, _, y in pieces) / L
        else:
            x, y = _centroid(pattern, L)
        left, bottom = ("origin", "origin") if pieces else ("left edge", "bottom edge")
        x_G = work.result("centroid_x", "x_G", x, LENGTH, label=f"Centroid, x from the {left}")
        y_G = work.result("centroid_y", "y_G", y, LENGTH, label=f"Centroid, y from the {bottom}")
        return Group(pattern, L, x_G, y_G, pieces)


def _sizes(pattern: Pattern) -> tuple[Expr, Symbol]:
    assert pattern.d is not None
    return pattern.b or number(0), pattern.d


def _length(pattern: Pattern) -> Expr:
    b, d = _sizes(pattern)
    return {
        "one_vertical": d,
        "two_vertical": 2 * d,
        "two_horizontal": 2 * b,
        "l_shape": b + d,
        "c_shape": 2 * b + d,
        "u_shape": b + 2 * d,
        "rectangle": 2 * (b + d),
    }[pattern.name]


def _centroid(pattern: Pattern, L: Symbol) -> tuple[Expr, Expr]:
    b, d = _sizes(pattern)
    return {
        "l_shape": (b**2 / (2 * L), d**2 / (2 * L)),
        "c_shape": (b**2 / L, d / 2),
        "u_shape": (b / 2, d**2 / L),
    }.get(pattern.name, (b / 2 if pattern.b else b, d / 2))


def _pieces(work: Work, pattern: Pattern) -> tuple[tuple[Symbol, Symbol, Symbol], ...]:
    pieces = []
    for n, ((x1, y1), (x2, y2)) in enumerate(_custom_ends(pattern), 1):
        length = sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)
        piece = (
            work.result("", f"l_{n}", length, LENGTH, lead=f"Weld {n}"),
            work.result("", f"x_{n}", (x1 + x2) / 2, LENGTH, lead="Its middle"),
            work.result("", f"y_{n}", (y1 + y2) / 2, LENGTH),
        )
        pieces.append(piece)
    return tuple(pieces)


def _custom_ends(pattern: Pattern) -> list[list[tuple[Expr, Expr]]]:
    return [[(x or number(0), y or number(0)) for x, y in weld] for weld in pattern.welds]


def unit_polar_moment(work: Work, group: Group) -> Symbol:
    why = "It measures how well the welds resist twisting about G, for a throat of 1 mm."
    with work.step("Polar moment of the welds", why=why):
        if group.pieces:
            own = [
                length * (length**2 / 12 + (x - group.x_G) ** 2 + (y - group.y_G) ** 2)
                for length, x, y in group.pieces
            ]
            J = _summed(work, "J", own)
        else:
            J = _standard_polar_moment(group)
        return work.result("unit_polar_moment", "J_u", J, SECTION_MODULUS)


def _standard_polar_moment(group: Group) -> Expr:
    (b, d), L = _sizes(group.pattern), group.L
    return {
        "one_vertical": d**3 / 12,
        "two_vertical": d * (3 * b**2 + d**2) / 6 if group.pattern.b else d**3 / 6,
        "two_horizontal": b * (3 * d**2 + b**2) / 6,
        "l_shape": (L**4 - 6 * b**2 * d**2) / (12 * L),
        "c_shape": L**3 / 12 - b**2 * (b + d) ** 2 / L,
        "u_shape": L**3 / 12 - d**2 * (b + d) ** 2 / L,
        "rectangle": (b + d) ** 3 / 6,
    }[group.pattern.name]


def unit_second_moment(work: Work, group: Group) -> Symbol:
    """About the horizontal axis through G, as lines of the open step."""
    if group.pieces:
        own = [
            length * ((end[1] - start[1]) ** 2 / 12 + (y - group.y_G) ** 2)
            for (length, _, y), (start, end) in zip(
                group.pieces, _custom_ends(group.pattern), strict=True
            )
        ]
        moment = _summed(work, "I", own)
    else:
        b, d = _sizes(group.pattern)
        moment = {
            "one_vertical": d**3 / 12,
            "two_vertical": d**3 / 6,
            "two_horizontal": b * d**2 / 2,
            "c_shape": d**2 * (6 * b + d) / 12,
            "u_shape": d**3 * (2 * b + d) / (3 * group.L),
            "rectangle": d**2 * (3 * b + d) / 6,
        }[group.pattern.name]
    return work.result("unit_second_moment", "I_u", moment, SECTION_MODULUS)


def _summed(work: Work, letter: str, moments: list[Expr]) -> Expr:
    return total(
        [
            work.result("", f"{letter}_{n}", moment, SECTION_MODULUS, lead=f"Weld {n}")
            for n, moment in enumerate(moments, 1)
        ]
    )


def bends_squarely(pattern: Pattern) -> bool:
    """Whether the product of inertia is nil, as it is with a vertical or horizontal symmetry."""
    lines = [(math.dist(start, end), start, end) for start, end in pattern.lines]
    centre = centroid_of(pattern)

    def product(i: int, j: int) -> float:
        return sum(
            size * (z[i] - a[i]) * (z[j] - a[j]) / 12
            + size * ((a[i] + z[i]) / 2 - centre[i]) * ((a[j] + z[j]) / 2 - centre[j])
            for size, a, z in lines
        )

    return abs(product(0, 1)) <= 1e-4 * (product(0, 0) + product(1, 1))
