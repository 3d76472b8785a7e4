"""Socket and spigot joint: one rod ends inside the other, and a cotter passes through both."""

from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol
from calculators.engine.inputs import Choice, Flag
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import stresses_sentence
from calculators.engine.problems.pin_joints import FAMILY
from calculators.engine.problems.pin_joints.cotter_figures import (
    Cotter,
    SocketAndSpigot,
    socket_figure,
)
from calculators.engine.problems.pin_joints.cotters import (
    TAPER,
    CotterJoint,
    materials,
    slotted_end,
    thickness_sentence,
    tube_area,
    tube_diameter_by_tension,
)
from calculators.engine.problems.pin_joints.rods import (
    Duty,
    check_stress,
    design_rod,
    fastener_sentence,
    rods_and_load,
    rounding_sentence,
    safe_load,
    size_rounding,
)
from calculators.engine.quantities.kinds import LENGTH, MOMENT
from calculators.engine.work import Work


class Given(CotterJoint):
    method = Choice(
        "Method",
        {
            "strength": "Each size from its own failure equation (Khurmi & Gupta)",
            "proportions": "Usual proportions, then check each failure (Bhandari)",
        },
        cues={"proportions": ("empirical relations", "standard proportions", "usual proportions")},
    )
    cotter_bending = Flag(
        "Design the cotter for bending",
        also=("bending of the cotter", "cotter in bending"),
        help="Bhandari always does.",
    )


def method(work: Work, given: Given) -> None:
    rods, cotter_material = materials(work, given, bends=True)
    P, d = design_rod(work, given, rods)
    duty = Duty(P, rods, cotter_material, size_rounding(given))
    # The rod's diameter, if the other sizes are to be proportions of it.
    unit = d if given.method == "proportions" else None
    if unit:
        work.assume("The sizes follow the usual proportions and are then checked, as in Bhandari.")
    else:
        work.assume("Each size comes from its own failure equation, as in Khurmi & Gupta.")

    known = None
    if unit or given.cotter_thickness:
        with work.step("Cotter thickness", why="It fixes the width of the slots."):
            known = work.size("cotter_thickness", "t", unit and 0.31 * unit)
    d2, t = slotted_end(work, duty, "spigot", known)
    d1 = socket(work, duty, d2, t)
    d4, c = socket_collar(work, duty, unit, d1, d2, t)
    a = spigot_end(work, duty, unit, d2)
    d3, t1 = spigot_collar(work, duty, unit, d2)
    b = cotter_width(work, duty, given.cotter_bending, d2, d4, t)
    with work.step("Cotter length", why="It must stand out on both sides of the socket's collar."):
        length = work.size("cotter_length", "l", greatest(4 * d, d4 + d), duty.rounding)
        work.note(TAPER)

    work.answer(d, d2, d1, d4, c, a, d3, t1, t, b, length, safe_load(work, P))
    work.figure(
        socket_figure, P, SocketAndSpigot(d, d1, d2, d3, d4, a, c, t1), Cotter(b, t, length)
    )


def socket(work: Work, duty: Duty, d2: Symbol, t: Symbol) -> Symbol:
    with work.step("Outside of the socket", why="It would tear across the slot."):
        torn = tube_diameter_by_tension(work, duty, "socket", d2, t)
        d1 = work.size("socket_diameter", "d_1", torn, duty.rounding)
        work.require(d1 > d2, "The socket must be larger than its spigot.", d1, d2)
        tension = duty.P / tube_area(d1, d2, t)
        check_stress(work, "socket", "tension", "σ_t1", tension, duty.rods.tension, d1)
    return d1


def socket_collar(
    work: Work, duty: Duty, unit: Symbol | None, d1: Symbol, d2: Symbol, t: Symbol
) -> tuple[Symbol, Symbol]:
    P = duty.P
    with work.step("Diameter of the socket's collar", why="The cotter would crush it."):
        if unit:
            needed = 2.4 * unit
        else:
            sigma_c = duty.crushing or duty.rods.needed("crushing")
            work.state(P, (symbol("d_4") - d2) * t * sigma_c)
            needed = d2 + P / (t * sigma_c)
        needed = greatest(needed, d1 if d1 > needed else None)
        d4 = work.size("socket_collar_diameter", "d_4", needed, duty.rounding)
        work.require(d4 > d2, "The socket's collar must be larger than the spigot.", d4, d2)
        check_stress(work, "socket", "crushing", "σ_c4", P / ((d4 - d2) * t), duty.crushing, d4)

    why = "The cotter would shear out the metal between the slot and the mouth, on two planes."
    with work.step("Thickness of the socket's collar", why=why):
        needed = 0.75 * unit if unit else in_shear(work, duty, 2 * (d4 - d2), "c")
        c = work.size("socket_collar_thickness", "c", needed, duty.rounding)
        check_stress(work, "socket", "shear", "τ_4", P / (2 * (d4 - d2) * c), duty.rods.shear, c)
    return d4, c


def in_shear(work: Work, duty: Duty, breadth: Expr, letter: str) -> Expr:
    """The length that a sheared surface of this breadth needs."""
    tau = duty.rods.needed("shear")
    work.state(duty.P, breadth * symbol(letter) * tau)
    return duty.P / (breadth * tau)


def spigot_end(work: Work, duty: Duty, unit: Symbol | None, d2: Symbol) -> Symbol:
    with work.step("Spigot beyond the slot", why="The cotter would shear it out, on two planes."):
        needed = 0.75 * unit if unit else in_shear(work, duty, 2 * d2, "a")
        a = work.size("spigot_end_length", "a", needed, duty.rounding)
        check_stress(work, "spigot", "shear", "τ_2", duty.P / (2 * d2 * a), duty.rods.shear, a)
    return a


def spigot_collar(work: Work, duty: Duty, unit: Symbol | None, d2: Symbol) -> tuple[Symbol, Symbol]:
    P = duty.P
    why = "Under a compressive load it presses on the socket's mouth."
    with work.step("Diameter of the spigot's collar", why=why):
        if unit:
            needed = 1.5 * unit
        else:
            sigma_c = duty.rods.needed("crushing")
            work.state(P, pi / 4 * (symbol("d_3") ** 2 - d2**2) * sigma_c)
            needed = sqrt(d2**2 + 4 * P / (pi * sigma_c))
        d3 = collar_diameter(work, duty, needed, d2)
        crushing = 4 * P / (pi * (d3**2 - d2**2))
        check_stress(work, "collar", "crushing", "σ_c3", crushing, duty.rods.crushing, d3)

    why = "A compressive load would shear it off, round the spigot."
    with work.step("Thickness of the spigot's collar", why=why):
        needed = 0.45 * unit if unit else in_shear(work, duty, pi * d2, "t_1")
        t1 = work.size("spigot_collar_thickness", "t_1", needed, duty.rounding)
        check_stress(work, "collar", "shear", "τ_3", P / (pi * d2 * t1), duty.rods.shear, t1)
    return d3, t1


def collar_diameter(work: Work, duty: Duty, needed: Expr, d2: Symbol) -> Symbol:
    """A proportion of the rod may be no larger than a thick spigot, and so no collar at all."""
    rounding = duty.rounding
    if rounding.apply(needed.value) <= d2:
        rounding = rounding.at_least(rounding.after(d2.value), "and larger than the spigot")
    d3 = work.size("spigot_collar_diameter", "d_3", needed, rounding)
    work.require(d3 > d2, "The spigot's collar must be larger than the spigot.", d3, d2)
    return d3


def cotter_width(work: Work, duty: Duty, bends: bool, d2: Symbol, d4: Symbol, t: Symbol) -> Symbol:
    P, tau, sigma_t = duty.P, duty.fastener.needed("shear"), duty.fastener.tension
    why = "It is in double shear, and bends as a short beam across the socket's collar."
    with work.step("Cotter width", why=why):
        work.state(P, 2 * symbol("b") * t * tau, lead="Double shear")
        sheared, bent = work.result("cotter_width_by_shear", "b_s", P / (2 * t * tau), LENGTH), None
        moment = P / 2 * (d2 / 4 + (d4 - d2) / 6)
        M = work.result("cotter_bending_moment", "M", moment, MOMENT, lead="Bending")
        if bends:
            width = sqrt(6 * M / (t * duty.fastener.needed("tension")))
            bent = work.result("cotter_width_by_bending", "b_b", width, LENGTH)
        b = work.size("cotter_width", "b", greatest(sheared, bent), duty.rounding)
        check_stress(work, "cotter", "shear", "τ_b", P / (2 * b * t), tau, b)
        unless = (
            ""
            if bends
            else "The usual solution leaves this out; to mend it, design the cotter for bending."
        )
        check_stress(
            work, "cotter", "bending", "σ_b", 6 * M / (t * b**2), sigma_t, b, unless=unless
        )
    return b


def question(given: Given) -> str:
    return sentences(
        f"Design a socket and spigot cotter joint to connect {rods_and_load(given)}.",
        "The load may be a pull or a push.",
        stresses_sentence(given),
        fastener_sentence(given, "cotter"),
        thickness_sentence(given),
        "Start from the usual proportions." if given.method == "proportions" else "",
        "Allow for bending of the cotter." if given.cotter_bending else "",
        rounding_sentence(given),
    )


PROBLEM = Problem(
    slug="cotter-joint",
    title="Socket and spigot cotter joint",
    family=FAMILY,
    rank=2,
    summary="Spigot, socket, collars and cotter for a pull or push, with every failure checked.",
    synonyms=(
        "cotter joint",
        "spigot and socket joint",
        "socket and spigot",
        "spigot",
        "cottered joint",
        "design a cotter joint",
        "rods connected by a cotter joint",
    ),
    given=Given,
    main=("load", "allowable_tension", "allowable_shear", "allowable_crushing", "method"),
    method=method,
    question=question,
    examples=(
        Example(
            "45 kN, each size from strength",
            {
                "load": "45 kN",
                "allowable_tension": "60 MPa",
                "allowable_shear": "42 MPa",
                "allowable_crushing": "105 MPa",
            },
        ),
        Example(
            "By proportions, with the cotter in bending",
            {
                "load": "70 kN",
                "yield_strength": "380 MPa",
                "factor_of_safety": "5",
                "crushing_ratio": "2",
                "cotter_factor_of_safety": "4",
                "method": "proportions",
                "cotter_bending": "true",
            },
        ),
    ),
)
