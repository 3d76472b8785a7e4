"""Loads, reactions and bending moments of a shaft, in the vertical and horizontal planes."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from calculators.engine.formula import Expr, Symbol, cos, greatest, number, sin, sqrt
from calculators.engine.problems.shafts.loading import nonzero
from calculators.engine.problems.shafts.member_forces import Station
from calculators.engine.problems.shafts.unshown import unshown
from calculators.engine.quantities import Kind
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT
from calculators.engine.work import Work

# A term of a sum, with its sign.
Term = tuple[int, Expr]


@dataclass(frozen=True)
class Place:
    """A member or a bearing. `key` ends the names of its results, and `mark` their symbols."""

    key: str
    mark: str
    x: Symbol | None

    @property
    def at(self) -> float:
        return self.x.value if self.x else 0

    def beyond(self, other: "Place") -> Expr:
        """How far this lies to the right of the other."""
        if self.x is None:
            return -other.x if other.x else number(0)
        return self.x - other.x if other.x else self.x


@dataclass
class Plane:
    """Loads are positive down or to the right, and reactions against them."""

    name: str
    loads: dict[Place, Symbol] = field(default_factory=dict)
    reactions: dict[Place, Symbol] = field(default_factory=dict)
    moments: dict[Place, Symbol] = field(default_factory=dict)

    @property
    def letter(self) -> str:
        return self.name[0].upper()

    @property
    def loaded(self) -> bool:
        return any(load.value for load in self.loads.values())


@dataclass(frozen=True)
class Bending:
    planes: list[Plane]
    bearings: list[Place]
    resultants: dict[Place, Symbol]
    greatest: Symbol
    critical: Place


def bending(work: Work, stations: list[Station], span: Symbol | None) -> Bending:
    members = {Place(str(s.number), str(s.number), s.x): s for s in stations}
    bearings = [Place("left_bearing", "A", None)]
    if span:
        bearings.append(Place("right_bearing", "B", span))
    places = sorted([*bearings, *members], key=lambda place: place.at)
    planes = [Plane("vertical"), Plane("horizontal")]
    resolve_loads(work, members, planes)
    for plane in planes:
        if span:
            reactions(work, plane, bearings, span)
        moments(work, plane, places, overhung=span is None)
    if span:
        bearing_loads(work, planes, bearings)
    resultants = resultant_moments(work, planes, places)
    return Bending(planes, bearings, resultants, *greatest_moment(work, resultants))


def _signed_sum(terms: Iterable[Term]) -> Expr | None:
    found: Expr | None = None
    for sign, term in terms:
        if found is None:
            found = term if sign > 0 else -term
        else:
            found = found + term if sign > 0 else found - term
    return found


def _line(work: Work, name: str, letter: str, formula: Expr | None, kind: Kind) -> Symbol:
    """A result. One with no terms, or with terms that cancel, is an exact zero."""
    if formula is None:
        return unshown(work, name, letter, 0, kind)
    scale = max(abs(one.value) for one in formula.symbols())
    if abs(formula.value) < 1e-9 * scale:
        return work.lookup(name, letter, 0, kind, text="The terms cancel.")
    return work.result(name, letter, formula, kind)


def _component(force: Symbol, angle: Expr, plane: Plane) -> Term | None:
    share = cos(angle) if plane.name == "vertical" else sin(angle)
    if angle.value % 90:
        return 1, force * share
    return (round(share.value), force) if round(share.value) else None


def resolve_loads(work: Work, members: dict[Place, Station], planes: list[Plane]) -> None:
    why = "Each force is resolved, with downwards and rightwards positive."
    with work.step("Vertical and horizontal loads", why=why):
        for place, station in members.items():
            for plane in planes:
                terms = [_component(force, angle, plane) for force, angle in station.forces]
                if plane.name == "vertical" and (weight := nonzero(station.member.weight)):
                    terms.append((1, weight))
                name, letter = f"{plane.name}_load_{place.key}", f"{plane.letter}_{place.mark}"
                load = _signed_sum(filter(None, terms))
                plane.loads[place] = _line(work, name, letter, load, FORCE)
        work.tabulate(
            ("At", "Position (mm)", "Vertical (N)", "Horizontal (N)"),
            (
                (station.name.capitalize(), place.x, *(plane.loads[place] for plane in planes))
                for place, station in members.items()
            ),
        )


def reactions(work: Work, plane: Plane, bearings: list[Place], span: Symbol) -> None:
    A, B = bearings
    loads = {place: load for place, load in plane.loads.items() if load.value}
    why = "Moments about bearing A give the reaction at B; the balance of forces gives that at A."
    with work.step(f"Reactions in the {plane.name} plane", why=why):
        turning = _signed_sum((1, load * place.beyond(A)) for place, load in loads.items())
        name = f"reaction_{plane.name}"
        RB = _line(work, f"right_{name}", f"R_B{plane.letter}", turning and turning / span, FORCE)
        pushing = _signed_sum((1, load) for load in loads.values())
        RA = _line(work, f"left_{name}", f"R_A{plane.letter}", pushing and pushing - RB, FORCE)
    plane.reactions = {A: RA, B: RB}


def moments(work: Work, plane: Plane, places: list[Place], *, overhung: bool) -> None:
    forces = [(1, place, R) for place, R in plane.reactions.items() if R.value]
    forces += [(-1, place, load) for place, load in plane.loads.items() if load.value]
    why = "Each is the moment of the forces on one side of the point, with sagging positive."
    with work.step(f"Bending moments in the {plane.name} plane", why=why):
        for here in places:
            left = [(sign, F * here.beyond(at)) for sign, at, F in forces if at.at < here.at]
            right = [(sign, F * at.beyond(here)) for sign, at, F in forces if at.at > here.at]
            moment = _signed_sum(right if overhung or len(right) < len(left) else left)
            name, letter = f"{plane.name}_moment_{here.key}", f"M_{plane.letter}{here.mark}"
            plane.moments[here] = _line(work, name, letter, moment, MOMENT)


def _resultant(work: Work, name: str, letter: str, parts: list[Symbol], kind: Kind) -> Symbol:
    vertical, horizontal = parts
    formula = sqrt(vertical**2 + horizontal**2)
    if vertical.value and horizontal.value:
        return work.result(name, letter, formula, kind)
    return unshown(work, name, letter, formula, kind)


def bearing_loads(work: Work, planes: list[Plane], bearings: list[Place]) -> None:
    with work.step("Loads on the bearings", why="The two reactions at each are at right angles."):
        for side, bearing in zip(("left", "right"), bearings, strict=True):
            parts = [plane.reactions[bearing] for plane in planes]
            _resultant(work, f"{side}_reaction", f"R_{bearing.mark}", parts, FORCE)


def resultant_moments(work: Work, planes: list[Plane], places: list[Place]) -> dict[Place, Symbol]:
    found = {}
    why = "The two planes are at right angles."
    if not all(plane.loaded for plane in planes):
        why = "With no load in the other plane, each resultant is the size of one moment."
    with work.step("Resultant bending moments", why=why):
        for place in places:
            name, parts = f"bending_moment_{place.key}", [p.moments[place] for p in planes]
            found[place] = _resultant(work, name, f"M_{place.mark}", parts, MOMENT)
        work.tabulate(
            ("At", "M_V (N·m)", "M_H (N·m)", "Resultant (N·m)"),
            (
                (place.mark, *(M.to("N·m") for M in (*(p.moments[place] for p in planes), both)))
                for place, both in found.items()
            ),
        )
    return found


def greatest_moment(work: Work, resultants: dict[Place, Symbol]) -> tuple[Symbol, Place]:
    peak = max(M.value for M in resultants.values())
    critical = next(place for place, M in resultants.items() if M >= peak * (1 - 1e-9))
    bent = [M for M in resultants.values() if M.value] or [resultants[critical]]
    where = f"{'member' if critical.key.isdigit() else 'bearing'} {critical.mark}"
    with work.step("Greatest bending moment", why="It always lies at a load or at a bearing."):
        M = work.result(
            "bending_moment", "M", greatest(*bent), MOMENT, label="Greatest bending moment"
        )
        text = f"The worst section is at {where}."
        work.lookup("critical_position", "x_c", critical.at, LENGTH, text=text)
    return M, critical
