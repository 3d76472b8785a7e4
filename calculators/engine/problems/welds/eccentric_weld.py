"""Weld group with an eccentric load in its plane: direct and torsional shear."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure
from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cos, sin, sqrt, symbol, total
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.welds import FAMILY
from calculators.engine.problems.welds import group_sizing as sizing
from calculators.engine.problems.welds.absent import report_nil
from calculators.engine.problems.welds.eccentric_figure import (
    Load,
    Shears,
    bracket_view,
    eccentric_figure,
)
from calculators.engine.problems.welds.eccentric_inputs import EccentricJoint, question
from calculators.engine.problems.welds.group_sizing import Section
from calculators.engine.problems.welds.line_properties import (
    Group,
    length_and_centroid,
    unit_polar_moment,
)
from calculators.engine.problems.welds.material import Material
from calculators.engine.problems.welds.patterns import Corner, centroid_of, pattern_of, place
from calculators.engine.quantities.kinds import (
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    SECOND_MOMENT,
    STRESS,
    TORQUE,
)
from calculators.engine.work import Work


@dataclass(frozen=True)
class CriticalPoint:
    corner: Corner
    r: Symbol
    # Of the angle between the primary and the secondary shear; None under a couple alone.
    cosine: Symbol | None


def method(work: Work, given: EccentricJoint) -> None:
    material = sizing.group_material(work, given)
    group = length_and_centroid(work, pattern_of(given))
    J = unit_polar_moment(work, group)
    route = design if given.load or given.torque else rate
    route(work, given, material, group, J)
    work.conclude("Shear on the throat at the critical point C governs.")


def design(work: Work, given: EccentricJoint, material: Material, group: Group, J: Symbol) -> None:
    """The size or the stress, for a given load."""
    P, T, tau = given.load and work.keep(given.load), given.torque, material.shear
    e = P and eccentricity(work, given, group)
    M = twisting_moment(work, P, e, T)
    point = critical_point(work, given, group, J, float(P or 0), M.value)
    shears = shears_at(work, point, group, J, P, M)
    draw(work, given, group, point, shears, P=P, e=e, T=T, M=M)
    section = sizing.sized_section(work, given, material, shears.resultant)
    if section is None:
        return
    stress = stresses(work, material, group, J, section, shears)
    sizing.report_stress(work, given, material, stress)
    if tau and P and T is None:
        with work.step("Safe load", why="The stress grows in step with the load."):
            sizing.safe_load(work, P * tau / stress)
    if tau:
        torque_capacity(work, group, J, section, tau)


def rate(work: Work, given: EccentricJoint, material: Material, group: Group, J: Symbol) -> None:
    """The safe load of given welds or, with no place given for a load, their safe couple."""
    e = eccentricity(work, given, group) if is_placed(given) else None
    point = critical_point(work, given, group, J, 1 if e else 0, float(e or 1))
    section, tau = sizing.rated_section(work, given, material)
    P = e and safe_load(work, group, J, e, point, section, tau)
    T = None if e else torque_capacity(work, group, J, section, tau)
    M = twisting_moment(work, P, e, T)
    shears = shears_at(work, point, group, J, P, M)
    stresses(work, material, group, J, section, shears)
    if e:
        torque_capacity(work, group, J, section, tau)
    work.answer("safe_load" if e else "torque_capacity")
    draw(work, given, group, point, shears, P=P, e=e, T=T, M=M)


def is_placed(given: EccentricJoint) -> bool:
    return given.states("load_distance") or given.states("load_height")


def eccentricity(work: Work, given: EccentricJoint, group: Group) -> Symbol:
    alpha = given.load_angle
    with work.step("Eccentricity", why="It is the distance from G to the line of the load."):
        if alpha.value == 0:
            return work.result("eccentricity", "e", _from_centroid(given, group), LENGTH)
        horizontal = abs(alpha.value) == 90 and given.states("load_height")
        arm = None if horizontal and not given.load_distance else _from_centroid(given, group)
        h = given.load_height
        e = total([arm and arm * cos(alpha), h * sin(alpha) if h.value or not arm else None])
        return work.result("eccentricity", "e", e, LENGTH)


def _from_centroid(given: EccentricJoint, group: Group) -> Expr:
    a = need(given.load_distance, "load_distance", "Give the distance of the load.")
    if given.measured_from == "centroid":
        return a
    extreme = min if given.measured_from == "left" else max
    edge, _ = extreme(group.pattern.corners, key=lambda corner: place(corner)[0])
    return (a + edge if edge else a) - group.x_G


def twisting_moment(work: Work, P: Symbol | None, e: Symbol | None, T: Symbol | None) -> Symbol:
    why = "The welds must resist the turning about G; clockwise counts as positive."
    if P:
        why = "The load acts as an equal load at G with a moment about G, clockwise if positive."
    with work.step("Moment about the centroid", why=why):
        M = work.result("moment", "M", total([P * e if P and e else None, T]), MOMENT)
    work.require(P is not None or M.value != 0, "Give a load, or a couple that is not 0.", "torque")
    return M


def critical_point(
    work: Work, given: EccentricJoint, group: Group, J: Symbol, P: float, M: float
) -> CriticalPoint:
    """The end of a weld where the resultant is greatest; of equals, the farthest from G."""
    alpha = given.load_angle if P else None
    direct, angle = P / group.L.value, math.radians(float(alpha or 0))

    def severity(corner: Corner) -> tuple[float, float]:
        x, y = map(float, group.from_centroid(corner))
        across = direct * math.sin(angle) + M * y / J.value
        down = direct * math.cos(angle) + M * x / J.value
        return float(f"{math.hypot(across, down):.9g}"), float(f"{math.hypot(x, y):.9g}")

    corner = max(group.pattern.corners, key=severity)
    why = "Of all the ends of the welds, C is where the two shears add up to the most."
    with work.step("Critical point", why=why if P else "C, the point farthest from G, is worst."):
        across, up = group.from_centroid(corner)
        x = work.result("critical_x", "x_C", across, LENGTH, lead="From G")
        y = work.result("critical_y", "y_C", up, LENGTH)
        r = work.result("critical_radius", "r", sqrt(x**2 + y**2), LENGTH)
        if alpha is None:
            return CriticalPoint(corner, r, None)
        cosine = (x * cos(alpha) + y * sin(alpha) if alpha.value else x) / r
        lead = "Between the two shears"
        cosine = work.result("shear_cosine", "cosθ", -cosine if M < 0 else cosine, lead=lead)
        return CriticalPoint(corner, r, cosine)


def vector_sum(first: Expr, second: Expr, cosine: Symbol) -> Expr:
    return sqrt(first**2 + second**2 + 2 * first * second * cosine)


def magnitude(value: Symbol) -> Expr:
    return abs(value) if value < 0 else value


def safe_load(
    work: Work,
    group: Group,
    J: Symbol,
    e: Symbol,
    point: CriticalPoint,
    section: Section,
    tau: Symbol,
) -> Symbol:
    assert point.cosine is not None
    P, primary, secondary = symbol("P"), 1 / group.L, magnitude(e) * point.r / J
    why = "Both shears are in proportion to P, and at C their resultant may just reach τ t."
    with work.step("Safe load", why=why):
        per_newton = vector_sum(primary, secondary, point.cosine)
        work.state(tau * section.t, P * per_newton)
        capacity = sizing.safe_load(work, tau * section.t / per_newton)
        work.note("The working below puts this load back in.")
    return work.keep(capacity, "load")


def torque_capacity(work: Work, group: Group, J: Symbol, section: Section, tau: Symbol) -> Symbol:
    offsets = map(group.from_centroid, group.pattern.corners)
    x, y = max(offsets, key=lambda offset: math.hypot(*map(float, offset)))
    why = "Under a couple alone, the point farthest from G reaches the allowable stress first."
    with work.step("Safe couple", why=why):
        r = work.result("greatest_radius", "r_max", sqrt(x**2 + y**2), LENGTH)
        torque = tau * section.t * J / r
        return work.result("torque_capacity", "T_safe", torque, TORQUE, label="Safe torque")


def shears_at(
    work: Work, point: CriticalPoint, group: Group, J: Symbol, P: Symbol | None, M: Symbol
) -> Shears:
    with work.step("Primary shear", why="The load at G is shared evenly by every mm of weld."):
        q1 = P and work.result("primary_per_length", "q_1", P / group.L, FORCE_PER_LENGTH)
    why = "The moment loads each point in proportion to its radius, and at right angles to it."
    with work.step("Secondary shear", why=why):
        twist = magnitude(M) * point.r / J
        q2 = work.result("secondary_per_length", "q_2", twist, FORCE_PER_LENGTH)
    name, label = "resultant_per_length", "Greatest load per mm of weld"
    if q1 is None or point.cosine is None:
        report_nil(work, "primary_per_length", "q_1", FORCE_PER_LENGTH)
        return Shears(None, q2, work.keep(q2, name, label=label))
    with work.step("Resultant at C", why="The two shears add as vectors."):
        q = work.result(name, "q", vector_sum(q1, q2, point.cosine), FORCE_PER_LENGTH, label=label)
    return Shears(q1, q2, q)


def stresses(
    work: Work, material: Material, group: Group, J: Symbol, section: Section, shears: Shears
) -> Symbol:
    t = section.t
    with work.step("Stresses on the throat", why="Each is its load per mm over the throat."):
        sizing.throat_area(work, section, group.L)
        work.result("polar_moment", "J", t * J, SECOND_MOMENT)
        if shears.primary:
            work.result("primary_stress", "τ_1", shears.primary / t, STRESS, lead="Primary")
        else:
            report_nil(work, "primary_stress", "τ_1", STRESS)
        work.result("secondary_stress", "τ_2", shears.secondary / t, STRESS, lead="Secondary")
        return sizing.greatest_stress(work, material, section, shears.resultant)


def placed_load(given: EccentricJoint, label: Symbol | str) -> Load:
    return Load(
        label, given.load_distance, given.measured_from, given.load_angle, given.load_height
    )


def draw(
    work: Work,
    given: EccentricJoint,
    group: Group,
    point: CriticalPoint,
    shears: Shears,
    *,
    P: Symbol | None,
    e: Symbol | None,
    T: Symbol | None,
    M: Symbol,
) -> None:
    work.figure(
        eccentric_figure,
        pattern=group.pattern,
        G=(group.x_G.value, group.y_G.value),
        load=placed_load(given, P) if P else None,
        couple=T,
        e=e,
        M=M,
        C=place(point.corner),
        r=point.r,
        shears=shears,
    )


def question_figure(given: EccentricJoint) -> Figure:
    pattern = pattern_of(given)
    loaded = given.load or (is_placed(given) and not given.torque)
    load = placed_load(given, given.load or "P") if loaded else None
    view = bracket_view(pattern, centroid_of(pattern), load, given.torque, None)
    return Figure("Welded bracket. Dimensions in mm.", view)


PROBLEM = Problem(
    slug="eccentric-weld",
    title="Eccentrically loaded weld group",
    family=FAMILY,
    rank=2,
    summary="A bracket loaded in the plane of its welds: the size, the stress or the safe load.",
    synonyms=(
        "eccentrically loaded welded joint",
        "eccentric load in the plane of the welds",
        "welded bracket",
        "bracket welded to a column",
        "primary and secondary shear",
        "weld group in torsion",
        "long fillet weld in torsion",
        "polar moment of inertia of the weld",
        "load acts in the plane of the welds",
        "bracket plate welded on three sides",
        "plate is welded at right angles to another",
        "torque that the welded joint can sustain",
    ),
    given=EccentricJoint,
    main=(
        "pattern",
        "width",
        "depth",
        "welds",
        "load",
        "load_distance",
        "measured_from",
        "weld_size",
        "allowable_shear",
    ),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "Size of a three-sided weld for 30 kN",
            {
                "pattern": "c_shape",
                "width": "60 mm",
                "depth": "120 mm",
                "load": "30 kN",
                "load_distance": "130 mm",
                "measured_from": "right",
                "allowable_shear": "90 MPa",
            },
        ),
        Example(
            "Safe load on two horizontal welds",
            {
                "pattern": "two_horizontal",
                "width": "70 mm",
                "depth": "100 mm",
                "load_distance": "160 mm",
                "weld_size": "8 mm",
                "allowable_shear": "75 MPa",
            },
        ),
        Example(
            "Stress in unequal welds under an inclined load",
            {
                "pattern": "custom",
                "welds": [
                    {"x1": "0", "y1": "120", "x2": "90", "y2": "120"},
                    {"x1": "0", "y1": "0", "x2": "60", "y2": "0"},
                ],
                "load": "18 kN",
                "load_distance": "180 mm",
                "load_angle": "-25°",
                "load_height": "30 mm",
                "weld_size": "6 mm",
            },
        ),
    ),
)
