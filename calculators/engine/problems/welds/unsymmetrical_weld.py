"""Angle section welded to a gusset: unequal side welds whose resultant is on the centroid."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, symbol
from calculators.engine.inputs import Flag, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.welds import FAMILY, fillets
from calculators.engine.problems.welds.absent import report_nil
from calculators.engine.problems.welds.angle_figure import angle_figure
from calculators.engine.problems.welds.fatigue import concentration_factor, loading_choice
from calculators.engine.problems.welds.material import (
    GIVE_SHEAR,
    Material,
    WeldMaterial,
    material_sentences,
    weld_material,
    with_shear,
)
from calculators.engine.quantities.kinds import AREA, FORCE, FORCE_PER_LENGTH, LENGTH
from calculators.engine.work import Work


class Given(fillets.Fillet, WeldMaterial):
    welded_leg = Quantity(
        "Welded leg",
        "b",
        LENGTH,
        usual=(15, 400),
        also=("connected leg", "long leg", "width of the angle", "angle", "ISA"),
        hints=("first of three sizes",),
        help="The leg that lies on the plate: of “200 × 150 × 10”, usually the first figure.",
    )
    outstanding_leg = OptionalQuantity(
        "Outstanding leg",
        "a",
        LENGTH,
        usual=(15, 400),
        also=("other leg", "short leg"),
        hints=("second of three sizes",),
    )
    angle_thickness = OptionalQuantity(
        "Thickness of the angle",
        "t",
        LENGTH,
        usual=(2, 40),
        also=("thick", "thickness"),
        hints=("third of three sizes",),
    )
    centroid_distance = OptionalQuantity(
        "Centroid from the heel",
        "c",
        LENGTH,
        usual=(3, 200),
        also=("C_xx", "distance of the centre of gravity", "gravity axis", "C.G. from the back"),
        help="If a section table gives it. The heel is the corner where the two legs meet.",
        group="The section",
    )
    load = OptionalQuantity(
        "Axial load",
        "P",
        FORCE,
        usual=(500, 1e7),
        also=("pull", "tensile force", "static load", "F", "W"),
        help="Leave it empty for welds as strong as the angle.",
    )
    allowable_per_length = fillets.allowable_per_length()
    loading = loading_choice("static", "fatigue")
    end_weld = Flag(
        "Weld across the end of the leg too",
        also=("end weld", "transverse weld", "welded on three sides"),
        group=fillets.WELD,
    )
    end_allowance = fillets.end_allowance("0 mm", "Neither textbook adds any for an angle.")


def method(work: Work, given: Given) -> None:
    b, t = given.welded_leg, given.angle_thickness
    material = weld_material(work, given)
    area, c = section(work, given)
    P = work.keep(given.load) if given.load else full_strength(work, area, material)
    s, q = weld_strength(work, given, material)

    with work.step("Total length of weld", why="All the weld together carries the load."):
        work.result("total_length", "l", P / q, LENGTH, label="Total length of weld")
    P_h, P_t = share_load(work, given, P, q, c)
    with work.step("Lengths of the side welds", why="Each is as long as its force demands."):
        heel, toe = side_weld(work, given, "heel", P_h, q), side_weld(work, given, "toe", P_t, q)
    if s and t:
        with work.step("Check the size", why="The toe weld must fit the edge of the leg."):
            fillets.check_size(work, s, t, "angle")

    longer = "heel" if P_h >= P_t else "toe"
    work.conclude(
        f"Shear on the throat governs. The {longer} weld, nearer the load, is the longer."
    )
    a, end_weld = given.outstanding_leg, given.end_weld
    work.figure(angle_figure, P=P, b=b, a=a, t=t, c=c, s=s, heel=heel, toe=toe, end_weld=end_weld)


def section(work: Work, given: Given) -> tuple[Symbol | None, Symbol]:
    """The area of the angle, if its sizes are known, and its centroid from the heel."""
    b, a, t = given.welded_leg, given.outstanding_leg, given.angle_thickness
    area = None
    if t:
        work.require(t < b and (a is None or t < a), "The angle must be thinner than its legs.", t)
    with work.step("Section of the angle", why="The load acts along the line of its centroid."):
        if a and t:
            area = work.result("angle_area", "A", (b + a - t) * t, AREA)
        if given.centroid_distance:
            c = work.keep(given.centroid_distance)
        else:
            message = "Give the other leg and the thickness, or the centroid from the heel."
            a, t = need(a, "outstanding_leg", message), need(t, "angle_thickness", message)
            assert area is not None
            centroid = (b * t * (b / 2) + (a - t) * t * (t / 2)) / area
            c = work.result(
                "centroid_distance",
                "c",
                centroid,
                LENGTH,
                lead="From the heel",
                label="Centroid, from the heel",
            )
    work.require(c < b, "The centroid must lie within the width of the welded leg.", c)
    return area, c


def full_strength(work: Work, area: Symbol | None, material: Material) -> Symbol:
    message = "Give the load; or the angle's sizes and tensile stress, for its full strength."
    strength = need(area, "load", message) * need(material.tension, "load", message)
    with work.step("Load", why="No load is given, so the welds are made as strong as the angle."):
        return work.result("load", "P", strength, FORCE)


def weld_strength(work: Work, given: Given, material: Material) -> tuple[Symbol | None, Symbol]:
    """The size of the weld, where it is known, and the load that each mm of it may carry."""
    stated, t = given.allowable_per_length, given.angle_thickness
    tau = None if stated else with_shear(work, given, material).shear
    with work.step("Strength of the weld", why="A side fillet fails in shear across its throat."):
        s = None
        if given.weld_size or t or not stated:
            s = fillets.known_size(work, given, t, "angle")
            work.result("throat", "h", fillets.throat_factor(given) * s, LENGTH)
        strength: Expr | None = stated
        if s and tau:
            strength = fillets.throat_factor(given) * s * tau
        strength = need(strength, "allowable_shear", GIVE_SHEAR)
        if given.loading == "fatigue":
            strength /= concentration_factor(work, "parallel", "concentration_factor", "K")
        elif stated:
            return s, work.keep(stated, "strength_per_length")
        mark, lead = "q_f" if stated else "q", "For each mm"
        return s, work.result("strength_per_length", mark, strength, FORCE_PER_LENGTH, lead=lead)


def share_load(work: Work, given: Given, P: Symbol, q: Symbol, c: Symbol) -> tuple[Symbol, Symbol]:
    """The forces in the welds at the heel and at the toe."""
    b = given.welded_leg
    why = "Their resultant must lie on the line of the load, so take moments about the heel."
    with work.step("Force in each weld", why=why):
        if given.end_weld:
            P_e = work.result("end_force", "P_e", q * b, FORCE, lead="End weld")
            work.state(symbol("P_t") * b + P_e * (b / 2), P * c)
            P_t = work.result("toe_force", "P_t", P * c / b - P_e / 2, FORCE, lead="Toe")
            P_h = work.result("heel_force", "P_h", P - P_e - P_t, FORCE, lead="Heel")
        else:
            report_nil(work, "end_force", "P_e", FORCE)
            work.state(symbol("P_t") * b, P * c)
            P_t = work.result("toe_force", "P_t", P * c / b, FORCE, lead="Toe")
            P_h = work.result("heel_force", "P_h", P - P_t, FORCE, lead="Heel")
    message = "The end weld takes too much to balance the joint. Omit it, or use a smaller weld."
    work.require(P_t >= 0 and P_h >= 0, message, P_t, P_h, "end_weld")
    return P_h, P_t


def side_weld(work: Work, given: Given, side: str, force: Symbol, q: Symbol) -> Symbol:
    label, l_0 = f"Effective length at the {side}", given.end_allowance
    length = work.result(
        f"{side}_length", f"l_{side[0]}", force / q, LENGTH, label=label, lead=side.capitalize()
    )
    required, label = length + l_0 if l_0.value else length, f"Run of weld at the {side}"
    run = work.size(f"{side}_run", f"L_{side[0]}", required, label=label, may_be_zero=True)
    work.hold_to_required(run)
    work.answer(length, run)
    return run


def question(given: Given) -> str:
    b, a, t = given.welded_leg, given.outstanding_leg, given.angle_thickness
    angle = stating("An angle {} × {} × {}", b, a, t) or sentences(
        "An angle", stating("{} thick", t)
    )
    welds = listed("fillet welds along both edges", "across its end" if given.end_weld else "")
    load = stating("It carries an axial load of {}.", given.load)
    l_0 = given.end_allowance
    return sentences(
        f"{angle} is joined to a gusset plate through its {b} leg, by {welds}.",
        stating("Its centroid is {} from the heel.", given.centroid_distance),
        load or "The welds are to be as strong as the angle.",
        stating("The size of the welds is {}.", given.weld_size),
        stating("The allowable load per unit length of weld is {}.", given.allowable_per_length),
        material_sentences(given),
        "Allow for fatigue." if given.loading == "fatigue" else "",
        "Find the lengths of weld at the heel and at the toe.",
        f"Add {l_0} to each run for starting and stopping." if l_0.value else "",
    )


PROBLEM = Problem(
    slug="unsymmetrical-weld",
    title="Welded angle under axial load",
    family=FAMILY,
    rank=5,
    summary="Unequal side welds that balance the load on an angle about its centroid.",
    synonyms=(
        "axially loaded unsymmetrical welded section",
        "unsymmetrical welded joint",
        "angle welded to a steel plate",
        "angle section",
        "gusset plate",
        "weld lengths at the top and bottom",
        "balanced weld",
        "ISA",
        "angle is welded by fillet welds",
    ),
    given=Given,
    main=(
        "welded_leg",
        "outstanding_leg",
        "angle_thickness",
        "load",
        "weld_size",
        "allowable_shear",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "150 × 115 × 10 angle, 160 kN",
            {
                "welded_leg": "150 mm",
                "outstanding_leg": "115 mm",
                "angle_thickness": "10 mm",
                "load": "160 kN",
                "allowable_shear": "70 MPa",
            },
        ),
        Example(
            "Full strength, with an end weld",
            {
                "welded_leg": "100 mm",
                "outstanding_leg": "75 mm",
                "angle_thickness": "8 mm",
                "weld_size": "6 mm",
                "end_weld": "true",
                "allowable_tension": "140 MPa",
                "allowable_shear": "100 MPa",
            },
        ),
        Example(
            "Centroid from a table, under fatigue",
            {
                "welded_leg": "125 mm",
                "centroid_distance": "42 mm",
                "weld_size": "8 mm",
                "load": "55 kN",
                "allowable_shear": "80 MPa",
                "loading": "fatigue",
            },
        ),
    ),
)
