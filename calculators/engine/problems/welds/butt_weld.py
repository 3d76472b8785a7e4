"""Butt weld in tension: its safe load, length or throat, or the pressure on a ring seam."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol, total
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.welds import FAMILY
from calculators.engine.problems.welds.absent import report_nil
from calculators.engine.problems.welds.butt_figure import butt_figure, seam_figure
from calculators.engine.problems.welds.fatigue import (
    RepeatedLoad,
    concentration_factor,
    material_for_loading,
    reversed_sentence,
)
from calculators.engine.problems.welds.fillets import WELD
from calculators.engine.problems.welds.material import (
    GIVE_TENSION,
    actual_factor,
    lacks_factor,
    material_sentences,
)
from calculators.engine.quantities.kinds import (
    AREA,
    FORCE,
    FRACTION,
    LENGTH,
    MOMENT,
    PRESSURE,
    STRESS,
)
from calculators.engine.rounding import unrounded
from calculators.engine.work import Work

_SEAM = "Ring seam of a vessel"


class Given(RepeatedLoad):
    load = OptionalQuantity(
        "Load",
        "P",
        FORCE,
        usual=(200, 5e7),
        also=("tensile force", "pull", "axial load", "F", "W"),
        help="Leave empty whichever of load, length and thickness is to be found.",
    )
    weld_length = OptionalQuantity(
        "Length of the weld",
        "l",
        LENGTH,
        usual=(5, 20000),
        also=("width of the plates", "wide", "long", "b"),
    )
    plate_thickness = OptionalQuantity(
        "Plate thickness",
        "t",
        LENGTH,
        usual=(1, 150),
        also=("thick", "thickness of the plates", "wall thickness", "shell thickness"),
        help="Of the thinner plate.",
        hints=("shell",),
    )
    throat = OptionalQuantity(
        "Throat",
        "h",
        LENGTH,
        usual=(1, 150),
        also=("throat thickness", "effective throat", "depth of penetration"),
        help="If less than the plate. Add the two throats of a double V; omit the reinforcement.",
        group=WELD,
    )
    joint_efficiency = Quantity(
        "Joint efficiency",
        "η",
        FRACTION,
        default="100 %",
        limits=(0.05, 1),
        also=("efficiency of the welded joint", "weld efficiency", "efficiency"),
        quiet=True,
    )
    joint = Choice(
        "Joint",
        {"butt": "Plates edge to edge", "tee": "T-butt joint with sharp corners"},
        cues={"tee": ("T-butt", "tee joint", "T-joint", "sharp corners")},
        group=WELD,
    )
    bending_moment = OptionalQuantity(
        "Bending moment",
        "M",
        MOMENT,
        also=("M_b", "moment", "couple"),
        help="In the plane of the plates.",
    )
    inner_diameter = OptionalQuantity(
        "Inner diameter",
        "D",
        LENGTH,
        usual=(20, 30000),
        also=("inside diameter", "internal diameter", "diameter of the tank", "diameter of shell"),
        help="In place of the length of the weld.",
        group=_SEAM,
    )
    pressure = OptionalQuantity(
        "Internal pressure",
        "p",
        PRESSURE,
        also=("gas pressure", "steam pressure", "working pressure"),
        help="Leave it empty to find the safe pressure.",
        group=_SEAM,
    )


def method(work: Work, given: Given) -> None:
    material = material_for_loading(work, given, in_shear=False)
    P, length = load_and_length(work, given)
    M = given.bending_moment
    sigma = design_stress(work, given, material.tension) if material.tension else None
    h = known_throat(work, given)
    designed = h is None or length is None
    if h is None:
        message = "Give the thickness of the plates or the length of the weld."
        length = need(length, "plate_thickness", message)
        h = design_throat(work, P, M, length, sigma)
    elif length is None:
        length = design_length(work, P, M, h, sigma)
    work.require(bool(sigma or P or M), GIVE_TENSION, "allowable_tension")

    bending, stress = stresses(work, P, M, h, length, sigma)
    capacity = None
    if sigma:
        capacity = safe_load(work, given, sigma, bending, h, length)
        if not designed and not given.inner_diameter:
            work.answer(capacity)
    if stress and not designed:
        work.answer(stress)
    if sigma and stress:
        actual_factor(work, material, sigma, stress)
    work.conclude("Tension across the throat governs; the reinforcement is not counted.")
    t, D = given.plate_thickness, given.inner_diameter
    if D:
        work.figure(seam_figure, D=D, p=given.pressure, h=h, t=t)
    else:
        pull, tee = P or capacity or symbol("P"), given.joint == "tee"
        work.figure(butt_figure, P=pull, M=M, length=length, h=h, t=t, tee=tee)


def load_and_length(work: Work, given: Given) -> tuple[Symbol | None, Symbol | None]:
    D, p = given.inner_diameter, given.pressure
    if D is None:
        work.require(p is None, "Give the diameter to go with the pressure.", "inner_diameter")
        P, length = given.load, given.weld_length
        return P and work.keep(P), length and work.keep(length)
    why = "The seam runs round the shell, and holds the pressure on its end."
    with work.step("Ring seam", why=why):
        length = work.result("weld_length", "l", pi * D, LENGTH)
        if p is None:
            return given.load and work.keep(given.load), length
        return work.result("load", "P", pi / 4 * D**2 * p, FORCE), length


def design_stress(work: Work, given: Given, sigma_t: Symbol) -> Symbol:
    eta, static = given.joint_efficiency, given.loading == "static"
    if static and eta.value == 1:
        return work.keep(sigma_t, "design_stress")
    reasons = listed(
        "the joint's efficiency" if eta.value < 1 else "",
        "" if static else "stress concentration under a repeated load",
    )
    with work.step("Design stress", why=f"The allowable stress is reduced for {reasons}."):
        stress = sigma_t * eta if eta.value < 1 else sigma_t
        if not static:
            stress /= concentration_factor(work, given.joint, "concentration_factor", "K")
        return work.result("design_stress", "σ_d", stress, STRESS)


def known_throat(work: Work, given: Given) -> Symbol | None:
    t = given.plate_thickness
    if t is None and given.throat is None:
        return None
    why = "The throat is the depth of sound weld, without its reinforcement."
    with work.step("Throat", why=why):
        h = work.size("throat", "h", None if given.throat else t, unrounded())
    work.require(t is None or h <= t, "The throat cannot be greater than the plate.", h)
    return h


def state_strength(
    work: Work, P: Symbol | None, M: Symbol | None, h: Symbol, length: Symbol, sigma: Symbol
) -> None:
    if M is None:
        work.state(symbol("P"), h * length * sigma)
    else:
        work.state(sigma, total([P and P / (h * length), 6 * M / (h * length**2)]))


def design_length(
    work: Work, P: Symbol | None, M: Symbol | None, h: Symbol, allowed: Symbol | None
) -> Symbol:
    sigma = need(allowed, "allowable_tension", GIVE_TENSION)
    required: Expr
    if M is None:
        required = need(P, "load", "Give the load or the length of the weld.") / (h * sigma)
    elif P is None:
        required = sqrt(6 * M / (h * sigma))
    else:
        required = (P + sqrt(P**2 + 24 * h * sigma * M)) / (2 * h * sigma)
    with work.step("Length of the weld", why="The throat may just reach the design stress."):
        state_strength(work, P, M, h, symbol("l"), sigma)
        length = work.size("weld_length", "l", required, label="Length of the weld")
    work.answer(length)
    return length


def design_throat(
    work: Work, P: Symbol | None, M: Symbol | None, length: Symbol, allowed: Symbol | None
) -> Symbol:
    work.require(bool(P or M), "Give the thickness, or the load that sets it.", "plate_thickness")
    sigma = need(allowed, "allowable_tension", GIVE_TENSION)
    required = total([P and P / length, M and 6 * M / length**2]) / sigma
    with work.step("Throat", why="It may just reach the design stress."):
        state_strength(work, P, M, symbol("h"), length, sigma)
        h = work.size("throat", "h", P / (length * sigma) if P and not M else required)
    work.answer(h)
    return h


def stresses(
    work: Work, P: Symbol | None, M: Symbol | None, h: Symbol, length: Symbol, sigma: Symbol | None
) -> tuple[Symbol | None, Symbol | None]:
    """The bending stress, and the greatest stress in the weld."""
    title = "Stress in the weld" if P or M else "Area of the throat"
    with work.step(title, why="The section that carries load is the throat times the length."):
        area = work.result("throat_area", "A", h * length, AREA)
        if not (P or M):
            return None, None
        if M is None:
            report_nil(work, "bending_stress", "σ_b", STRESS)
        bending = M and work.result("bending_stress", "σ_b", 6 * M / (h * length**2), STRESS)
        return bending, work.stress(
            "weld_stress",
            "σ_w",
            total([P and P / area, bending]),
            sigma,
            label="Stress in the weld",
            advice="Use a longer weld or a deeper throat.",
        )


def safe_load(
    work: Work, given: Given, sigma: Symbol, bending: Symbol | None, h: Symbol, length: Symbol
) -> Symbol:
    strength = (sigma - bending if bending else sigma) * h * length
    with work.step("Safe load", why="It brings the throat to the design stress."):
        strength = strength if strength > 0 else greatest(strength, 0)
        capacity = work.result("safe_load", "P_safe", strength, FORCE)
    if D := given.inner_diameter:
        with work.step("Safe pressure", why="The pressure acts on the whole area of the end."):
            p = work.result("safe_pressure", "p_safe", capacity / (pi / 4 * D**2), PRESSURE)
        work.answer(None if given.pressure else p)
        work.conclude(
            "A longitudinal seam of the same strength would allow only half the pressure."
        )
    return capacity


def question(given: Given) -> str:
    thick = stating("{} thick", given.plate_thickness)
    if given.inner_diameter:
        plate = stating(", of plate {},", thick or None)
        joint = f"A vessel of {given.inner_diameter} inner diameter{plate} has butt-welded ends."
    else:
        weld = sentences(
            "a T-butt weld" if given.joint == "tee" else "a butt weld",
            stating("{} long", given.weld_length),
        )
        joint = sentences("Two plates", thick, f"are joined by {weld}.")
    loads = listed(
        stating("an internal pressure of {}", given.pressure)
        or stating("a pull of {}", given.load),
        stating("a bending moment of {} in the plane of the plates", given.bending_moment),
    )
    eta = given.joint_efficiency
    return sentences(
        joint,
        stating("The throat of the weld is {}.", given.throat),
        f"The joint carries {loads}." if loads else "",
        f"The joint efficiency is {eta}." if eta.value < 1 else "",
        material_sentences(given),
        "Allow for fatigue." if given.loading == "fatigue" else reversed_sentence(given),
        f"Find {_asked(given)}.",
    )


def _asked(given: Given) -> str:
    if not (given.weld_length or given.inner_diameter):
        return "the length of the weld"
    if not (given.plate_thickness or given.throat):
        return "the throat that the weld needs"
    stressed = given.allowable_tension or given.yield_strength or given.ultimate_strength
    if stressed and not (given.load or given.pressure):
        return "the safe internal pressure" if given.inner_diameter else "the safe load"
    if lacks_factor(given):
        return "the stress in the weld and the factor of safety"
    return "the stress in the weld" + (", and say whether it is safe" if stressed else "")


PROBLEM = Problem(
    slug="butt-weld",
    title="Butt weld",
    family=FAMILY,
    rank=6,
    summary="Safe load, length or throat of a butt joint, or the pressure that a ring seam allows.",
    synonyms=(
        "butt welded joint",
        "single V butt weld",
        "double V butt weld",
        "groove weld",
        "circumferential weld",
        "welded gas tank",
        "welded pressure vessel",
    ),
    given=Given,
    main=(
        "load",
        "weld_length",
        "plate_thickness",
        "allowable_tension",
        "joint_efficiency",
        "loading",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Length of weld for 140 kN",
            {
                "load": "140 kN",
                "plate_thickness": "12 mm",
                "allowable_tension": "90 MPa",
                "joint_efficiency": "85 %",
            },
        ),
        Example(
            "Safe pressure in a welded tank",
            {
                "inner_diameter": "1.8 m",
                "plate_thickness": "10 mm",
                "allowable_tension": "95 MPa",
                "joint_efficiency": "80 %",
            },
        ),
        Example(
            "Reversed load, for infinite life",
            {
                "load": "60 kN",
                "plate_thickness": "16 mm",
                "loading": "reversed",
                "ultimate_strength": "410 MPa",
                "reliability": "95 %",
                "factor_of_safety": "1.8",
            },
        ),
    ),
)
