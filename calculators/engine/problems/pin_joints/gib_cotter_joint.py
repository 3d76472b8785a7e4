"""Gib and cotter joint: a forked strap is held to a rod by a cotter and one or two gibs."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, greatest, sqrt, symbol
from calculators.engine.inputs import Choice, Flag, OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables, stresses_sentence
from calculators.engine.problems.pin_joints import FAMILY
from calculators.engine.problems.pin_joints.cotter_figures import Cotter
from calculators.engine.problems.pin_joints.cotters import (
    TAPER,
    CotterJoint,
    materials,
    thickness_sentence,
)
from calculators.engine.problems.pin_joints.gib_figure import Strap, Wedges, gib_figure
from calculators.engine.problems.pin_joints.rods import (
    STATED_SIZES,
    Duty,
    check_stress,
    design_rod,
    fastener_sentence,
    rounding_sentence,
    safe_load,
    size_rounding,
)
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH
from calculators.engine.work import Work

# By the number of gibs: the shares of the total width for each gib, and for the cotter.
_SHARES = {1: (0.55, 0.45), 2: (0.3, 0.4)}
_THIN_COTTER = "The cotter must be thinner than the strap is wide."


class Given(CotterJoint):
    joint = Choice(
        "Joint",
        {"square": "Two square rods", "strap_end": "Strap end of a connecting rod"},
        cues={
            "square": ("square rod", "square cross-section", "square section"),
            "strap_end": ("connecting rod", "big end", "strap end"),
        },
    )
    rod_diameter = OptionalQuantity(
        "Rod diameter",
        "d",
        LENGTH,
        also=("diameter of the round part", "diameter of the connecting rod"),
        help="Of the round rod next to the strap.",
        when={"joint": ("strap_end",)},
    )
    rod_side = OptionalQuantity(
        "Side of the square rod",
        "x",
        LENGTH,
        help="Only if the question states it. With no load, the joint is as strong as this rod.",
        group=STATED_SIZES,
        when={"joint": ("square",)},
    )
    gib_count = Quantity(
        "Number of gibs", "n", COUNT, default="1", limits=(1, 2), also=("gibs",), quiet=True
    )
    rod_slot = Flag(
        "Design the rod for its slot",
        also=("rod weakened by the slot", "tension across the slot"),
        help="The textbooks size the rod on its full section.",
        when={"joint": ("square",)},
    )


def method(work: Work, given: Given) -> None:
    rods, cotter_material = materials(work, given)
    work.assume("The sizes follow the method and proportions of Khurmi & Gupta.")
    if given.joint == "square":
        duty = Duty(square_rod_load(work, given, rods), rods, cotter_material, size_rounding(given))
        x, t = square_rod(work, duty, given.rod_slot)
        strap = forked_strap(work, duty, x, t)
    else:
        need(given.rod_diameter, "rod_diameter", "Give the diameter of the rod next to the strap.")
        P, d = design_rod(work, given, rods)
        duty = Duty(P, rods, cotter_material, size_rounding(given))
        strap, t = connecting_rod_strap(work, duty, d)
    check_strap(work, duty, strap, t)
    wedges = gib_and_cotter(work, duty, strap, t, int(given.gib_count.value))
    l1, l2 = end_lengths(work, duty, strap)

    work.answer(strap.x, strap.t1, strap.ts, strap.crown, t, "total_width", wedges.gib_width)
    work.answer(wedges.cotter.width, wedges.cotter.length, l1, l2, safe_load(work, duty.P))
    work.figure(gib_figure, duty.P, strap, wedges, l1, l2)


def square_rod_load(work: Work, given: Given, rods: Allowables) -> Symbol:
    if given.load:
        return work.keep(given.load)
    x = need(given.rod_side, "load", "Give the load, or the side of the rod.")
    with work.step("Load", why="With no load given, the joint is made as strong as the rod."):
        return work.result("load", "P", x**2 * rods.needed("tension"), FORCE)


def square_rod(work: Work, duty: Duty, for_slot: bool) -> tuple[Symbol, Symbol]:
    P, sigma_t, sigma_c = duty.P, duty.rods.needed("tension"), duty.crushing
    why = (
        "With a slot x / 4 wide it must neither tear nor crush."
        if for_slot
        else "The rod must carry the whole pull."
    )
    with work.step("Side of the rod", why=why):
        if for_slot:
            work.state(P, 0.75 * symbol("x") ** 2 * sigma_t)
            torn = work.result("rod_side_by_tension", "x_t", sqrt(P / (0.75 * sigma_t)), LENGTH)
            crushed = sigma_c and work.result(
                "rod_side_by_crushing", "x_c", sqrt(4 * P / sigma_c), LENGTH
            )
            side = greatest(torn, crushed)
        else:
            work.state(P, symbol("x") ** 2 * sigma_t)
            side = sqrt(P / sigma_t)
        x = work.size("rod_side", "x", side, duty.rounding)
    t = cotter_thickness(work, x)

    unless = (
        ""
        if for_slot
        else "The usual solution leaves this out; to mend it, design the rod for its slot."
    )
    with work.step("Check the rod", why="It is weakest at the slot."):
        work.stress("rod_stress", "σ", P / x**2, sigma_t, label="Tension in the rod", lead="Solid")
        work.stress(
            "rod_slot_stress",
            "σ_tr",
            P / (x * (x - t)),
            sigma_t,
            label="Tension in the rod at the slot",
            lead="At the slot",
            revise=x,
            binding=for_slot,
            advice=unless,
        )
        check_stress(work, "rod", "crushing", "σ_cr", P / (x * t), sigma_c, x, unless=unless)
    return x, t


def cotter_thickness(work: Work, x: Symbol) -> Symbol:
    with work.step("Thickness of gib and cotter", why="It is usually a quarter of the width."):
        t = work.size("cotter_thickness", "t", x / 4)
    work.require(t < x, _THIN_COTTER, t, x)
    return t


def forked_strap(work: Work, duty: Duty, x: Symbol, t: Symbol) -> Strap:
    P, sigma_t = duty.P, duty.rods.needed("tension")
    work.keep(x, "strap_width")
    why = "Its two arms, as wide as the rod, would tear across the slot."
    with work.step("Thickness of the strap", why=why):
        work.state(P, 2 * (x - t) * symbol("t_s") * sigma_t)
        ts = work.size("strap_thickness", "t_s", P / (2 * (x - t) * sigma_t), duty.rounding)
    return Strap(x, ts)


def connecting_rod_strap(work: Work, duty: Duty, d: Symbol) -> tuple[Strap, Symbol]:
    P, sigma_t = duty.P, duty.rods.needed("tension")
    with work.step("Width of the strap", why="It is made equal to the diameter of the rod."):
        x = work.size("strap_width", "x", d, duty.rounding)
    t = cotter_thickness(work, x)
    with work.step("Strap at its thinnest", why="Its two arms share the pull."):
        work.state(P, 2 * x * symbol("t_1") * sigma_t)
        t1 = work.size("strap_thickness", "t_1", P / (2 * x * sigma_t), duty.rounding)
        label = "Tension in the strap"
        work.stress("strap_stress", "σ_t1", P / (2 * x * t1), sigma_t, label=label, revise=t1)
    why = "It keeps the same area at the slot, and is a quarter thicker round the closed end."
    with work.step("Strap at the slot and the crown", why=why):
        work.state(2 * symbol("t_s") * (x - t), 2 * t1 * x)
        ts = work.size("strap_slot_thickness", "t_s", t1 * x / (x - t), duty.rounding)
        crown = work.size("strap_crown_thickness", "t_2", 1.25 * t1, duty.rounding)
    return Strap(x, ts, t1, crown), t


def check_strap(work: Work, duty: Duty, strap: Strap, t: Symbol) -> None:
    P, x, ts = duty.P, strap.x, strap.ts
    with work.step(
        "Check the strap at the slot", why="It may tear there, or the gib may crush it."
    ):
        work.stress(
            "strap_slot_stress",
            "σ_ts",
            P / (2 * (x - t) * ts),
            duty.rods.tension,
            label="Tension in the strap at the slot",
            lead="Tension",
            revise=ts,
        )
        check_stress(work, "strap", "crushing", "σ_cs", P / (2 * t * ts), duty.crushing, ts)


def gib_and_cotter(work: Work, duty: Duty, strap: Strap, t: Symbol, gibs: int) -> Wedges:
    P, tau, x = duty.P, duty.fastener.needed("shear"), strap.x
    with work.step("Total width of gib and cotter", why="Together they are in double shear."):
        work.state(P, 2 * symbol("B") * t * tau)
        B = work.size("total_width", "B", P / (2 * t * tau), duty.rounding)
        check_stress(work, "cotter", "shear", "τ_b", P / (2 * B * t), tau, B)

    gib_share, cotter_share = _SHARES[gibs]
    why = f"These are the usual proportions with {'one gib' if gibs == 1 else 'two gibs'}."
    with work.step("Sizes of gib and cotter", why=why):
        b1 = work.size("gib_width", "b_1", gib_share * B, duty.rounding, lead="Gib")
        b = work.size("cotter_width", "b", cotter_share * B, duty.rounding, lead="Cotter")
        slot = work.result("slot_length", "B_s", (b1 if gibs == 1 else 2 * b1) + b, LENGTH)
        work.check("slot_length", slot, at_least=B, advice="Widen the gib or the cotter.")
        head = work.result(
            "gib_head_size", "h", t, LENGTH, lead="Height and length of the gib's head"
        )
        length = work.size("cotter_length", "l", greatest(4 * x, 2 * (x + strap.ts)), duty.rounding)
        work.note(TAPER)
    return Wedges(Cotter(b, t, length), b1, gibs, head, slot)


def end_lengths(work: Work, duty: Duty, strap: Strap) -> tuple[Symbol, Symbol]:
    P, tau, x, ts, t1 = duty.P, duty.rods.needed("shear"), strap.x, strap.ts, strap.t1
    with work.step("Rod beyond the slot", why="The cotter would shear it out, on two planes."):
        work.state(P, 2 * symbol("l_1") * x * tau)
        needed = greatest(P / (2 * x * tau), t1 and 2 * t1)
        l1 = work.size("rod_end_length", "l_1", needed, duty.rounding)
        check_stress(work, "rod_end", "shear", "τ_1", P / (2 * l1 * x), tau, l1)
    with work.step("Strap beyond the slot", why="The gib would shear two planes in each arm."):
        work.state(P, 4 * symbol("l_2") * ts * tau)
        needed = greatest(P / (4 * ts * tau), t1 and 2.5 * t1)
        l2 = work.size("strap_end_length", "l_2", needed, duty.rounding)
        check_stress(work, "strap", "shear", "τ_2", P / (4 * l2 * ts), tau, l2)
    return l1, l2


def question(given: Given) -> str:
    if given.joint == "square":
        parts = sentences("two square rods", stating("of {} side", given.rod_side))
    else:
        parts = f"the big end of a connecting rod of {given.rod_diameter} diameter"
    duty = stating("to carry an axial load of {}", given.load) or "to be as strong as the rod"
    return sentences(
        f"Design a gib and cotter joint for {parts}, {duty}.",
        stresses_sentence(given),
        fastener_sentence(given, "cotter"),
        thickness_sentence(given),
        f"Use {given.gib_count} gibs." if given.gib_count > 1 else "",
        "Allow for the slot in sizing the rod." if given.rod_slot else "",
        rounding_sentence(given),
    )


PROBLEM = Problem(
    slug="gib-cotter-joint",
    title="Gib and cotter joint",
    family=FAMILY,
    rank=4,
    summary="Strap, gib and cotter for square rods, or for the big end of a connecting rod.",
    synonyms=(
        "gib and cotter",
        "gib",
        "strap joint",
        "strap end of a connecting rod",
        "square rods",
    ),
    given=Given,
    main=(
        "joint",
        "load",
        "rod_diameter",
        "allowable_tension",
        "allowable_shear",
        "allowable_crushing",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Square rods, 50 kN",
            {
                "load": "50 kN",
                "allowable_tension": "30 MPa",
                "allowable_shear": "22 MPa",
                "allowable_crushing": "65 MPa",
            },
        ),
        Example(
            "Big end of a connecting rod",
            {
                "joint": "strap_end",
                "load": "65 kN",
                "rod_diameter": "70 mm",
                "allowable_tension": "30 MPa",
                "allowable_shear": "24 MPa",
            },
        ),
        Example(
            "Two gibs, rod sized at its slot",
            {
                "load": "40 kN",
                "allowable_tension": "45 MPa",
                "allowable_shear": "32 MPa",
                "allowable_crushing": "90 MPa",
                "gib_count": "2",
                "rod_slot": "true",
            },
        ),
    ),
)
