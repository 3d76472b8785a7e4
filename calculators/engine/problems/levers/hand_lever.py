"""A hand or foot lever keyed to a shaft: the shaft, boss, key and arm."""

from calculators.engine.formula import Symbol, cbrt, greatest, pi, sqrt, symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import (
    Allowables,
    AllowableStresses,
    allowable_stresses,
    stresses_sentence,
)
from calculators.engine.problems.keys.materials import STATED
from calculators.engine.problems.keys.sections import KeySection, key_section, section_sentence
from calculators.engine.problems.keys.strength import SunkKey, key_force, lengths_needed
from calculators.engine.problems.levers import FAMILY
from calculators.engine.problems.levers.arms import Arm, ArmSection, arm_sentence, size_arm
from calculators.engine.problems.levers.hand_lever_figure import Mounting, hand_lever_figure
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT, TORQUE
from calculators.engine.rounding import up
from calculators.engine.work import Work

_LARGEST_KEYED_SHAFT = 500


class Given(ArmSection, AllowableStresses, KeySection):
    effort = Quantity(
        "Effort",
        "P",
        FORCE,
        usual=(20, 10000),
        also=("force at the handle", "load on the foot plate", "pull", "load", "force", "F", "W"),
        help="A hand gives about 400 N, and a foot 800 N.",
    )
    lever_length = Quantity(
        "Length of the lever",
        "L",
        LENGTH,
        usual=(80, 3000),
        also=("effective length", "from the centre of the shaft", "long"),
        help="From the axis of the shaft to the effort.",
    )
    overhang = OptionalQuantity(
        "Overhang",
        "a",
        LENGTH,
        allow="zero",
        also=("from the nearest bearing", "overhang from the bearing", "overhung"),
        help="From the lever to the middle of the nearest bearing. If empty, two boss lengths.",
    )
    section_offset = OptionalQuantity(
        "Shaft axis to the section designed",
        "x",
        LENGTH,
        allow="zero",
        also=("section at a distance", "section near the boss"),
        help="If empty, the outer radius of the boss.",
        group="Arm",
        hints=("arm at a distance from the centre of the shaft",),
    )
    shaft_diameter = OptionalQuantity(
        "Shaft diameter", "d", LENGTH, usual=(6, 200), also=("diameter of the shaft",), group=STATED
    )
    key_table = Choice(
        KeySection.declared()["key_table"].label,
        {"is_2048": "IS 2048", "khurmi": "Khurmi & Gupta"},
        group="Key",
    )


def method(work: Work, given: Given) -> None:
    P, L = given.effort, given.lever_length
    allowed = allowable_stresses(work, given)
    tau = allowed.needed("shear")
    work.assume("Shaft, key and lever are of one steel, in Khurmi & Gupta's proportions.")
    T, d = design_shaft(work, given, tau)
    with work.step("Boss", why="The usual proportions of the shaft are ample."):
        D = work.size("boss_outer_diameter", "D", 1.6 * d)
        work.require(d < D, "The boss must be larger than the shaft.", D, d)
        boss_length = work.size("boss_length", "l_b", 1.25 * d)
    key = SunkKey(d, *key_section(work, given, "standard", d, allowed))
    key_length = design_key(work, key, T, allowed, boss_length)
    overhang, journal = design_journal(work, given, d, boss_length, tau)
    work.answer(d, journal, D, boss_length, key.w, key.t, key_length)
    arm = None
    if allowed.tension:
        arm = design_arm(work, given, D, allowed.tension)
    else:
        work.warn("The arm is not sized: it needs the allowable tensile stress.")
    work.figure(hand_lever_figure, P, L, Mounting(key, D, boss_length, overhang, journal), arm)


def design_shaft(work: Work, given: Given, tau: Symbol) -> tuple[Symbol, Symbol]:
    with work.step("Shaft in torsion", why="At the boss the effort only twists the shaft."):
        T = work.result("torque", "T", given.effort * given.lever_length, TORQUE)
        work.state(T, pi / 16 * tau * symbol("d") ** 3)
        d = work.size("shaft_diameter", "d", cbrt(16 * T / (pi * tau)))
        stress, label = 16 * T / (pi * d**3), "Shear stress in the shaft"
        advice = "Use a larger shaft."
        work.stress("shaft_shear_stress", "τ_sh", stress, tau, label=label, advice=advice)
    message = "The shaft is beyond the table of keys. Check the effort, the length and the stress."
    work.require(d <= _LARGEST_KEYED_SHAFT, message, *filter(None, (given.shaft_diameter, d)))
    return T, d


def design_key(work: Work, key: SunkKey, T: Symbol, allowed: Allowables, boss: Symbol) -> Symbol:
    with work.step("Key length", why="The key carries the torque, and must fit inside the boss."):
        F, tau = key_force(work, key, T), allowed.needed("shear")
        if allowed.crushing:
            needed = greatest(*lengths_needed(work, key, F, allowed))
        else:
            work.state(T, key.shear_torque(symbol("l"), tau), lead="Shear")
            needed = key.in_shear(F, tau)
        length = work.size("key_length", "l", needed)
        work.hold_to_required(length)
        work.check(
            "key_fits_boss",
            length,
            at_most=boss,
            label="Key within the boss",
            revise=boss,
            advice="Make the boss as long as the key.",
        )
    return length


def design_journal(
    work: Work, given: Given, d: Symbol, boss_length: Symbol, tau: Symbol
) -> tuple[Symbol, Symbol]:
    P, L, a = given.effort, given.lever_length, given.overhang
    with work.step("Shaft at the bearing", why="Here the overhung effort bends the shaft too."):
        if a is None:
            work.assume("The bearing's middle is two boss lengths from the lever.")
            a = work.result("overhang", "a", 2 * boss_length, LENGTH)
        Te = work.result("equivalent_torque", "T_e", P * sqrt(L**2 + a**2), TORQUE)
        rounding = up().at_least(d.value, "and no smaller than at the boss")
        label = "Shaft diameter at the bearing"
        needed = cbrt(16 * Te / (pi * tau))
        journal = work.size("journal_diameter", "d_j", needed, rounding, label=label)
        work.hold_to_required(journal)
    return a, journal


def design_arm(work: Work, given: Given, D: Symbol, sigma_t: Symbol) -> Arm:
    P, L, x = given.effort, given.lever_length, given.section_offset
    with work.step("Moment on the arm", why="The arm is bent most where it leaves the boss."):
        if x is None:
            work.require(D / 2 < L, "The lever is too short to reach beyond its own boss.", L)
            x = work.result("section_offset", "x", D / 2, LENGTH)
        work.require(x < L, "The section must lie between the shaft and the effort.", x, L)
        M = work.result("arm_bending_moment", "M", P * (L - x), MOMENT)
    arm = size_arm(work, given, M, sigma_t, "t_a")
    work.answer(arm.thickness, arm.width)
    work.conclude("The arm tapers to half this width at the handle.")
    return arm


def question(given: Given) -> str:
    sized = bool(given.allowable_tension or given.yield_strength)
    return sentences(
        f"A lever keyed to a shaft carries an effort of {given.effort}",
        f"at {given.lever_length} from the axis of the shaft.",
        stating("The shaft is {} in diameter at the boss.", given.shaft_diameter),
        stating("The lever overhangs the nearest bearing by {}.", given.overhang),
        stresses_sentence(given),
        section_sentence(given, None),
        arm_sentence(given) if sized else "",
        "Design the shaft, the boss" + (", the key and the arm." if sized else " and the key."),
    )


PROBLEM = Problem(
    slug="hand-lever",
    title="Hand or foot lever",
    family=FAMILY,
    rank=2,
    summary="Shaft, boss, key and arm of a lever that turns a shaft.",
    synonyms=("hand lever", "foot lever", "pedal", "foot plate", "brake lever keyed to a shaft"),
    given=Given,
    main=("effort", "lever_length", "allowable_tension", "allowable_shear", "overhang"),
    method=method,
    question=question,
    examples=(
        Example(
            "Hand lever, 400 N",
            {
                "effort": "400 N",
                "lever_length": "900 mm",
                "allowable_tension": "70 MPa",
                "allowable_shear": "50 MPa",
            },
        ),
        Example(
            "Foot lever with an elliptical arm",
            {
                "effort": "750 N",
                "lever_length": "600 mm",
                "overhang": "120 mm",
                "allowable_tension": "65 MPa",
                "allowable_shear": "45 MPa",
                "allowable_crushing": "100 MPa",
                "arm_section": "ellipse",
                "width_ratio": "2",
            },
        ),
    ),
)
