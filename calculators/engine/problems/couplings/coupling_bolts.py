"""The bolts of a flange coupling alone: their torque, number, size, circle or stress."""

from dataclasses import dataclass

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, degrees, least, number, pi, sin, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.bolt_ring import BoltRing, ring_question, ring_stresses
from calculators.engine.problems.couplings.bolts import (
    BOLT_SIZES,
    Bolt,
    bolt_in_crushing,
    bolt_in_shear,
    bolt_in_tension,
    bolt_with_section,
    pitch_chord,
    size_bolt,
)
from calculators.engine.problems.couplings.bolts_figure import bolts_figure
from calculators.engine.problems.couplings.shaft import conclude_governing
from calculators.engine.problems.drive import design_torque, power_at_speed
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, TORQUE
from calculators.engine.rounding import up
from calculators.engine.work import Work


@dataclass(frozen=True)
class Joint:
    """How one bolt's force becomes torque, and what the bolt may carry."""

    allowed: Allowables
    # Whether the core of the thread carries the load, and not the shank.
    on_core: bool
    tf: Symbol | None = None
    # For bolts in clearance holes: μ R_f, and the outer and inner diameters of the faces.
    friction_arm: Expr | None = None
    faces: tuple[Symbol, Symbol] | None = None

    @property
    def stress(self) -> Symbol | None:
        return self.allowed.tension if self.faces else self.allowed.shear

    def arm(self, D1: Symbol | None) -> Expr:
        return self.friction_arm or (D1 or symbol("D_1")) / 2


def method(work: Work, given: BoltRing) -> None:
    T = design_torque(work, given)
    joint = fitted_joint(work, given) if given.bolt_fit == "fitted" else friction_joint(work, given)
    unknown = find_unknown(given, T, joint)
    circle = None if joint.faces else given.bolt_circle_diameter
    n, D1 = given.bolt_count and work.keep(given.bolt_count), circle and work.keep(circle)

    if T and n and unknown == "bolt_diameter":
        F = force_on_bolt(work, joint, T, n, D1)
        bolt = design_bolt(work, joint, F)
        capacity(work, given, joint, bolt_strength(work, joint, bolt), n, D1)
    else:
        with work.step("Section of a bolt", why="The question fixes the size of the bolts."):
            db = work.size("bolt_diameter", "d_b", None, BOLT_SIZES)
            bolt = bolt_with_section(work, db, on_core=joint.on_core)
        Q = bolt_strength(work, joint, bolt)
        n = n or count_needed(work, joint, T, Q, D1)
        if unknown == "bolt_circle_diameter":
            D1 = circle_needed(work, T, Q, n, db)
        most = capacity(work, given, joint, Q, n, D1)
        T = T or work.keep(_known(most), "design_torque")
        F = force_on_bolt(work, joint, T, n, D1)
        with work.step("Stress in the bolts", why="It is the force over the area that bears it."):
            stresses = bolt_stresses(work, joint, F, bolt)
        work.answer(*(() if unknown else (F, *stresses)))

    require_room(work, joint, n, D1, bolt.db)
    work.answer(*(("torque_capacity", "power_capacity") if unknown == "torque" else (unknown,)))
    if work.checks():
        conclude_governing(work)
    work.figure(bolts_figure, n=n, db=bolt.db, F=F, D1=D1, faces=joint.faces)


def fitted_joint(work: Work, given: BoltRing) -> Joint:
    work.assume("The bolts fit their holes and share the torque equally; friction is ignored.")
    on_core = given.bolt_shear_section == "core"
    return Joint(ring_stresses(work, given), on_core, given.flange_thickness)


def friction_joint(work: Work, given: BoltRing) -> Joint:
    message = "Bolts in clearance holes need the diameters of the flange and of its recess."
    outer = need(given.flange_diameter, "flange_diameter", message)
    inner = need(given.recess_diameter, "recess_diameter", message)
    work.require(inner < outer, "The recess must be smaller than the flange.", inner)
    allowed = ring_stresses(work, given)
    why = "Friction carries the torque; the pressure between the faces is uniform (Bhandari)."
    with work.step("Friction radius", why=why):
        Ro, Ri = (
            work.result("", "R_o", outer / 2, LENGTH),
            work.result("", "R_i", inner / 2, LENGTH),
        )
        radius = number(2) / 3 * ((Ro**3 - Ri**3) / (Ro**2 - Ri**2))
        Rf = work.result("friction_radius", "R_f", radius, LENGTH)
    return Joint(allowed, True, None, given.friction_coefficient * Rf, (outer, inner))


def find_unknown(given: BoltRing, T: Symbol | None, joint: Joint) -> str:
    """The name of the one value that is left empty, or "" if the stresses are what is asked."""
    values = {"torque": T, "bolt_count": given.bolt_count, "bolt_diameter": given.bolt_diameter}
    if not joint.faces:
        values["bolt_circle_diameter"] = given.bolt_circle_diameter
    empty = [name for name, value in values.items() if value is None]
    if len(empty) > 1:
        message = "Only one of the drive and the bolts' number, size and circle may be empty."
        raise InputError({name: [message] for name in empty})
    if empty:
        name = "bolt_allowable_tension" if joint.faces else "bolt_allowable_shear"
        message = "Give the allowable stress of the bolts, or a strength and a factor of safety."
        need(joint.stress or joint.allowed.crushing, name, message)
    return empty[0] if empty else ""


def _known(value: Symbol | None) -> Symbol:
    """An allowable stress, or a value other than the one unknown: both are checked first."""
    assert value is not None
    return value


def force_on_bolt(work: Work, joint: Joint, T: Symbol, n: Symbol, D1: Symbol | None) -> Symbol:
    title = "Preload of each bolt" if joint.faces else "Force on each bolt"
    with work.step(title, why="The bolts share the torque equally."):
        work.state(T, n * symbol("F_b") * joint.arm(D1))
        force = 2 * T / (n * D1) if D1 else T / (n * joint.arm(D1))
        return work.result("bolt_force", "F_b", force, FORCE, label=title)


def design_bolt(work: Work, joint: Joint, F: Symbol) -> Bolt:
    tf, allowed = joint.tf, joint.allowed
    with work.step("Size of the bolts", why="Each must carry its force at the allowable stress."):
        if joint.stress:
            db = size_bolt(work, F, joint.stress, on_core=joint.on_core)
        else:
            by_crushing = F / (_known(tf) * _known(allowed.crushing))
            db = work.size("bolt_diameter", "d_b", by_crushing, BOLT_SIZES, lead="Crushing")
        if tf:
            bolt_in_crushing(work, F, db, tf, allowed)
        bolt = bolt_with_section(work, db, on_core=joint.on_core)
        (bolt_in_tension if joint.faces else bolt_in_shear)(work, F, bolt, allowed)
    return bolt


def bolt_stresses(work: Work, joint: Joint, F: Symbol, bolt: Bolt) -> list[Symbol | None]:
    if joint.faces:
        return [bolt_in_tension(work, F, bolt, joint.allowed)]
    shear = bolt_in_shear(work, F, bolt, joint.allowed)
    return [shear, joint.tf and bolt_in_crushing(work, F, bolt.db, joint.tf, joint.allowed)]


def bolt_strength(work: Work, joint: Joint, bolt: Bolt) -> Symbol | None:
    sigma_c, tf = joint.allowed.crushing, joint.tf
    across = joint.stress and pi / 4 * bolt.section**2 * joint.stress
    bearing = bolt.db * tf * sigma_c if tf and sigma_c else None
    if across is None and bearing is None:
        return None
    with work.step("Strength of one bolt", why="It is the area times the allowable stress."):
        return work.result("bolt_strength", "Q", least(across, bearing), FORCE)


def count_needed(
    work: Work, joint: Joint, T: Symbol | None, Q: Symbol | None, D1: Symbol | None
) -> Symbol:
    T, Q = _known(T), _known(Q)
    with work.step("Number of bolts", why="Together they must carry the whole torque."):
        work.state(T, symbol("n") * Q * joint.arm(D1))
        count = 2 * T / (Q * D1) if D1 else T / (Q * joint.arm(D1))
        rounding = up(1, "").at_least(3, "and at least three")
        return work.size("bolt_count", "n", count, rounding, kind=COUNT, label="Number of bolts")


def circle_needed(work: Work, T: Symbol | None, Q: Symbol | None, n: Symbol, db: Symbol) -> Symbol:
    T, Q = _known(T), _known(Q)
    with work.step("Bolt circle", why="The farther out the bolts, the less force each takes."):
        crowded = work.result(
            "", "D_min", 2 * db / sin(degrees(180) / n), LENGTH, lead="For the nuts"
        )
        work.state(T, n * Q * (symbol("D_1") / 2))
        rounding = up().at_least(crowded.value, "and no less than D_min")
        return work.size("bolt_circle_diameter", "D_1", 2 * T / (Q * n), rounding)


def capacity(
    work: Work, given: BoltRing, joint: Joint, Q: Symbol | None, n: Symbol, D1: Symbol | None
) -> Symbol | None:
    if Q is None:
        return None
    with work.step("Torque that the bolts can carry", why="Every bolt works at its full strength."):
        torque = work.result("torque_capacity", "T_max", n * Q * joint.arm(D1), TORQUE)
        power_at_speed(work, given, torque)
    return torque


def require_room(work: Work, joint: Joint, n: Symbol, D1: Symbol | None, db: Symbol) -> None:
    circle: Expr | None = D1
    if joint.faces:
        outer, inner = joint.faces
        message = f"Bolts of {db} do not fit between the recess and the edge of the flange."
        work.require(db < (outer - inner) / 2, message, db, outer)
        circle = (outer + inner) / 2
    message = f"{n} bolts of {db} would overlap on their circle."
    work.require(circle is None or pitch_chord(circle, n) > db, message, D1 or n, n, db)


PROBLEM = Problem(
    slug="coupling-bolts",
    title="Bolts of a flange coupling",
    family=FAMILY,
    rank=5,
    summary="Torque, number, size, circle or stress of coupling bolts, fitted or by friction.",
    synonyms=(
        "coupling bolts",
        "flanged bolt coupling",
        "bolt circle",
        "torque capacity of the coupling",
        "shear stress in the bolts",
        "number of bolts required",
        "bolts in clearance holes",
    ),
    given=BoltRing,
    main=(
        "power",
        "speed",
        "bolt_count",
        "bolt_diameter",
        "bolt_circle_diameter",
        "bolt_allowable_shear",
        "bolt_fit",
        "flange_diameter",
        "recess_diameter",
        "bolt_allowable_tension",
    ),
    method=method,
    question=ring_question,
    examples=(
        Example(
            "Size of six fitted bolts",
            {
                "power": "110 kW",
                "speed": "240 rpm",
                "bolt_count": "6",
                "bolt_circle_diameter": "220 mm",
                "bolt_allowable_shear": "45 MPa",
            },
        ),
        Example(
            "Torque that eight bolts carry",
            {
                "bolt_count": "8",
                "bolt_diameter": "20 mm",
                "bolt_circle_diameter": "280 mm",
                "bolt_allowable_shear": "60 MPa",
                "speed": "150 rpm",
            },
        ),
        Example(
            "Clearance holes: torque by friction",
            {
                "bolt_fit": "clearance",
                "power": "36 kW",
                "speed": "400 rpm",
                "bolt_count": "6",
                "flange_diameter": "190 mm",
                "recess_diameter": "120 mm",
                "bolt_yield_strength": "400 MPa",
                "factor_of_safety": "3",
            },
        ),
    ),
)
