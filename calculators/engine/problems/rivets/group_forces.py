"""The elastic method: each rivet's direct share, and its share of the turning moment."""

import math
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, acos, cos, number, sin, sqrt, symbol, total
from calculators.engine.phrases import listed
from calculators.engine.problems.rivets.group_inputs import Place, RivetGroup, noun, places
from calculators.engine.quantities.kinds import ANGLE, AREA, COUNT, FORCE, LENGTH, MOMENT, NUMBER
from calculators.engine.work import Work

_HAIR = 1e-9


@dataclass(frozen=True)
class Rivet:
    """Its place from the centroid. Rivets at one radius share the symbol `r`."""

    number: int
    x: Symbol
    y: Symbol
    r: Symbol


@dataclass(frozen=True)
class Group:
    noun: str
    rivets: list[Rivet]
    N: Symbol
    sum_r2: Symbol
    e: Symbol
    alpha: Symbol

    def cosine(self, rivet: Rivet) -> Expr:
        """Of the angle between the primary and the secondary force."""
        along = (
            rivet.x * cos(self.alpha) + rivet.y * sin(self.alpha) if self.alpha.value else rivet.x
        )
        return (-along if self.e < 0 else along) / rivet.r


@dataclass(frozen=True)
class Worst:
    """The most heavily loaded rivet. `R` is None while the load is unknown."""

    rivet: Rivet
    equals: list[int]
    r: Symbol
    ratio: Symbol
    R: Symbol | None


def survey(work: Work, given: RivetGroup) -> Group:
    positions, name = places(given), noun(given)
    with work.step(
        "Centroid of the group", why=f"The plate tends to turn about the {name}s' centre."
    ):
        N, x_G, y_G = centroid(work, given, positions)
    offsets = [
        (_offset(f"x_{i}", place.x - x_G), _offset(f"y_{i}", place.y - y_G))
        for i, place in enumerate(positions, 1)
    ]
    with work.step(
        "Distances from the centroid", why="A share of the moment grows with the radius."
    ):
        rows = ((str(i), x, y) for i, (x, y) in enumerate(offsets, 1))
        work.tabulate((name.capitalize(), "x, mm", "y, mm"), rows, lead="To the right, and up")
        rivets, sum_r2 = radii(work, offsets, name)
    e = eccentricity(work, given, [x for x, _ in offsets])
    return Group(name, rivets, N, sum_r2, e, given.load_angle)


def _offset(symbol: str, distance: Expr) -> Symbol:
    return Symbol(symbol, distance.value if abs(distance) > _HAIR else 0, LENGTH)


def centroid(
    work: Work, given: RivetGroup, positions: list[Place]
) -> tuple[Symbol, Symbol, Symbol]:
    if given.pattern == "grid":
        work.note(f"The origin is at the bottom left {noun(given)}.")
        N = work.result("rivet_count", "N", given.columns * given.rows, COUNT)
        x = (
            (given.columns - 1) * s / 2
            if given.columns > 1 and (s := given.column_spacing)
            else None
        )
        y = (given.rows - 1) * s / 2 if given.rows > 1 and (s := given.row_spacing) else None
    elif given.pattern == "circle" and given.rivet_count:
        work.note("The origin is at the centre of the circle.")
        N, x, y = work.keep(given.rivet_count), None, None
    else:
        N = work.lookup("rivet_count", "N", len(positions), COUNT, text="As counted.")
        x, y = total(p.x for p in positions) / N, total(p.y for p in positions) / N

    def coordinate(axis: str, mean: Expr | None) -> Symbol:
        if mean is None or abs(mean) < _HAIR:
            return work.lookup(f"centroid_{axis}", f"{axis}_G", 0, LENGTH, text="At the origin.")
        return work.result(f"centroid_{axis}", f"{axis}_G", mean, LENGTH)

    return N, coordinate("x", x), coordinate("y", y)


def eccentricity(work: Work, given: RivetGroup, across: list[Symbol]) -> Symbol:
    a: Expr = given.load_distance
    if given.measured_from != "centroid":
        a = a + (min if given.measured_from == "left" else max)(across)
    alpha, h = given.load_angle, given.load_height
    with work.step("Eccentricity", why="It is the arm of the load about the centroid."):
        if alpha.value:
            a = a * cos(alpha) + h * sin(alpha) if h.value else a * cos(alpha)
        if abs(a) < _HAIR:
            text = "The load passes through the centroid."
            return work.lookup("eccentricity", "e", 0, LENGTH, text=text)
        return work.result("eccentricity", "e", a, LENGTH)


def radii(
    work: Work, offsets: list[tuple[Symbol, Symbol]], name: str
) -> tuple[list[Rivet], Symbol]:
    rings: dict[str, list[int]] = {}
    for i, (x, y) in enumerate(offsets, 1):
        rings.setdefault(f"{math.hypot(x.value, y.value):.8g}", []).append(i)
    rivets, squares = [], []
    for numbers in rings.values():
        x, y = offsets[numbers[0] - 1]
        radius = sqrt(x**2 + y**2) if x.value and y.value else abs(x if x.value else y)
        lead = "All" if len(numbers) == len(offsets) else named(name, numbers).capitalize()
        r = work.result("", f"r_{numbers[0]}", radius, LENGTH, lead=lead)
        rivets += [Rivet(i, *offsets[i - 1], r) for i in numbers]
        if r.value:
            squares.append(len(numbers) * r**2 if len(numbers) > 1 else r**2)
    work.require(bool(squares), "The rivets are too close to tell apart.")
    sum_r2 = work.result("sum_radius_squared", "Σr²", total(squares), AREA)
    return sorted(rivets, key=lambda rivet: rivet.number), sum_r2


def named(name: str, numbers: list[int]) -> str:
    return f"{name}{'s' * (len(numbers) > 1)} {listed(*map(str, numbers))}"


def moment_and_primary(work: Work, group: Group, P: Symbol) -> tuple[Symbol, Symbol]:
    sense = "anticlockwise" if group.e < 0 else "clockwise"
    lead = f"Moment, {sense}" if group.e.value else "Moment"
    M = work.result("moment", "M", P * group.e, MOMENT, lead=lead, label="Turning moment")
    return M, work.result("primary_force", "F_1", P / group.N, FORCE, lead="Primary force")


def worst_rivet(work: Work, group: Group, P: Symbol | None) -> Worst:
    """With no load yet, the forces are fractions of it."""
    why = "The load is moved to the centroid, where it is shared equally, and a moment is added."
    with work.step("Direct load and turning moment", why=why):
        if P:
            M, F1 = moment_and_primary(work, group, P)
        else:
            work.note("The load is unknown, so each force is worked as a fraction f of P.")
            M, F1 = group.e, work.result("", "f_1", 1 / group.N, lead="Primary")
    turning = abs(M) if M < 0 else M
    rivet, equals = compare_rivets(work, group, F1, turning)

    why = "Its two forces add by the parallelogram law."
    with work.step(f"The worst {group.noun}, number {rivet.number}", why=why):
        r = work.result("critical_radius", "r_w", rivet.r, LENGTH)
        name, letter, kind = ("secondary_force", "F_2", FORCE) if P else ("", "f_2", NUMBER)
        F2 = work.result(name, letter, turning * r / group.sum_r2, kind, lead="Secondary")
        resultant = add_forces(work, group, rivet, F1, F2)
        if not P:
            return Worst(rivet, equals, r, work.result("force_ratio", "f_R", resultant), None)
        label = f"Force on the worst {group.noun}"
        R = work.result("resultant_force", "R", resultant, FORCE, lead="Resultant", label=label)
        ratio = work.result("force_ratio", "f_R", R / P, lead="As a fraction of the load")
    return Worst(rivet, equals, r, ratio, R)


def compare_rivets(work: Work, group: Group, F1: Symbol, M: Expr) -> tuple[Rivet, list[int]]:
    """Tabulate every resultant; return the worst rivet, and the numbers of all as bad as it."""
    rows, forces = [], {}
    for rivet in group.rivets:
        F2 = M * rivet.r / group.sum_r2
        cosine = group.cosine(rivet).value if F2.value else 0
        square = F1**2 + F2**2 + 2 * F1 * F2 * cosine
        forces[rivet.number] = R = math.sqrt(max(square.value, 0))
        shown = number(round(cosine, 9)) if F2.value else None
        rows.append((str(rivet.number), rivet.r, F2, shown, R if R > _HAIR * F1.value else 0))
    equals = [i for i, R in forces.items() if math.isclose(R, max(forces.values()), rel_tol=1e-7)]
    work.require(bool(equals), "These data give no real forces. Check them.")
    second, resultant, unit = ("F_2", "R", ", N") if F1.kind is FORCE else ("f_2", "f_R", "")
    why = "The secondary force is in proportion to the radius, and at right angles to it."
    with work.step(f"Force on each {group.noun}", why=why):
        work.state(symbol(second), M * symbol("r") / group.sum_r2)
        work.state(symbol(resultant), _parallelogram(F1, symbol(second), cos(symbol("θ"))))
        headings = (group.noun.capitalize(), "r, mm", second + unit, "cos θ", resultant + unit)
        work.tabulate(headings, rows, lead="θ is the angle between the two forces")
    return max((group.rivets[i - 1] for i in equals), key=lambda rivet: rivet.r.value), equals


def add_forces(work: Work, group: Group, rivet: Rivet, F1: Symbol, F2: Symbol) -> Expr:
    if not (F2.value and rivet.r.value):
        return F1
    cosine = group.cosine(rivet)
    if abs(cosine) > 1 - 1e-7:
        work.note("The two forces lie along one line.")
        return F1 + F2 if cosine > 0 else abs(F1 - F2)
    theta = work.result("force_angle", "θ", acos(cosine), ANGLE, lead="Angle between them")
    return _parallelogram(F1, F2, cos(theta))


def _parallelogram(F1: Expr, F2: Expr, cosine: Expr) -> Expr:
    return sqrt(F1**2 + F2**2 + 2 * F1 * F2 * cosine)


def forces_at(work: Work, group: Group, worst: Worst, P: Symbol) -> Symbol:
    """The forces that were fractions of an unknown load, now that it is known."""
    with work.step("Forces at the safe load", why="The fractions now become forces."):
        M, _ = moment_and_primary(work, group, P)
        secondary = (abs(M) if M < 0 else M) * worst.r / group.sum_r2
        work.result("secondary_force", "F_2", secondary, FORCE, lead="Secondary force")
        label = f"Force on the worst {group.noun}"
        resultant = worst.ratio * P
        return work.result("resultant_force", "R", resultant, FORCE, lead="Resultant", label=label)
