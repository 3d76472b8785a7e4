"""Open or crossed flat belt: length, lap, tensions, and the width or the power."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, least, symbol, total
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.belts import FAMILY, tensions
from calculators.engine.problems.belts.drive_figure import drive_figure
from calculators.engine.problems.belts.inputs import STRENGTH, BeltDrive
from calculators.engine.problems.belts.layout import Layout, lay_out
from calculators.engine.problems.belts.tensions import NO_SPEED, TOO_FAST, Belt, Tensions
from calculators.engine.problems.belts.wording import (
    belt_clauses,
    drive_sentences,
    find_sentence,
)
from calculators.engine.quantities.kinds import FORCE_PER_LENGTH, LENGTH, POWER
from calculators.engine.rounding import series, up
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

WIDTHS = (
    *(25, 32, 40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160),
    *(180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 600),
)
WIDTH_TABLE = DataTable(
    slug="flat-belt-widths",
    title="Standard widths of flat belts",
    source="Preferred numbers, as the textbooks quote them from IS 2122",
    grid=grid(("Width, mm",), ((width,) for width in WIDTHS)),
    note="A wider belt is rounded up to a multiple of 50 mm.",
    unconfirmed="All rows",
)
TABLES = (WIDTH_TABLE,)
STANDARD_WIDTH = series(WIDTHS, "the next standard width", beyond=up(50), table=WIDTH_TABLE)


class Given(BeltDrive):
    arrangement = Choice(
        "Arrangement",
        {"open": "Open belt", "crossed": "Crossed belt"},
        cues={
            "open": ("open belt", "same direction"),
            "crossed": ("crossed belt", "cross belt", "opposite directions"),
        },
    )
    belt_width = OptionalQuantity(
        "Width of the belt",
        "b",
        LENGTH,
        usual=(10, 2000),
        also=("wide", "belt width", "w"),
        help="Leave it empty to find the width.",
        group=STRENGTH,
    )
    belt_thickness = OptionalQuantity(
        "Thickness of the belt",
        "t",
        LENGTH,
        usual=(0.5, 40),
        also=("thick",),
        group=STRENGTH,
    )
    allowable_load = OptionalQuantity(
        "Allowable tension per mm of width",
        "f",
        FORCE_PER_LENGTH,
        usual=(1, 200),
        also=("per mm width", "per cm width", "safe working tension", "permissible pull per width"),
        group=STRENGTH,
    )


def method(work: Work, given: Given) -> None:
    drive = lay_out(work, given, crossed=given.arrangement == "crossed")
    k = tensions.tension_ratio(work, given, drive)
    P = tensions.design_power(work, given, drive)
    pull = tensions.tensions_for_power(work, drive, k, P) if P and k else None
    b, f = given.belt_width and work.keep(given.belt_width), strength_per_width(given)
    if b is None and f and pull:
        b = width_for_power(work, given, drive, pull, f)

    belt = tensions.belt_of(work, given, mass_of_section(given, b), f * b if f and b else None)
    if P is None:
        tensions.speed_for_greatest_power(work, given, drive, belt)
    Tc = tensions.centrifugal_tension(work, given, drive, belt)
    if k and pull is None:
        pull = tensions.tensions_at_full_load(work, given, belt, k, Tc)
    work.figure(drive_figure, drive, pull)
    if pull is None:
        message = "Give the width of the belt to find its power, or the power to find its width."
        work.require(not (k and f), message, "belt_width")
        tensions.without_tensions(work, given, k, belt)
    else:
        strength_and_grip(work, given, belt, pull, Tc, b)
        power_and_torques(work, drive, pull, P)
    if P is not None:
        # Not asked, so it comes last.
        tensions.speed_for_greatest_power(work, given, drive, belt)


def strength_and_grip(
    work: Work, given: Given, belt: Belt, pull: Tensions, Tc: Symbol | None, b: Symbol | None
) -> None:
    f = strength_per_width(given)
    t = given.belt_thickness if b or f else None
    advice = "Use a wider or a thicker belt."
    T = tensions.greatest_tension(work, belt, pull, Tc, b * t if b and t else None, advice)
    if b is None and f:
        with work.step("Width of the belt", why="It must carry the greatest tension."):
            work.hold_to_required(b := adopt_width(work, T / f))
            if t is not None:
                tensions.belt_stress(work, T, b * t)
    work.answer("belt_stress" if given.power and given.belt_width else None)
    tensions.initial_tension(work, given, pull, Tc, from_power=given.power is not None)


def strength_per_width(given: Given) -> Expr | None:
    f, sigma = given.allowable_load, given.allowable_tension
    if sigma is None:
        return f
    message = "Give the thickness of the belt, to go with its allowable stress."
    return least(f, sigma * need(given.belt_thickness, "belt_thickness", message))


def mass_of_section(given: Given, b: Symbol | None) -> Expr | None:
    if given.belt_mass or given.density is None:
        return None
    message = "A density needs the belt's width and thickness. Or give its mass per metre."
    t = need(given.belt_thickness, "belt_thickness", message)
    return given.density * need(b, "belt_width", message).to("m") * t.to("m")


def width_for_power(work: Work, given: Given, drive: Layout, pull: Tensions, f: Expr) -> Symbol:
    v, m, b = need(drive.v, "speed", NO_SPEED), given.belt_mass, symbol("b")
    rho = None if m else given.density
    why = "Its strength must equal the greatest tension, which is on the tight side."
    with work.step("Width of the belt", why=why):
        if rho is None:
            greatest = total([pull.T1, m and m * v**2])
            work.state(f * b, greatest)
            return adopt_width(work, greatest / f)
        t = need(given.belt_thickness, "belt_thickness", "Give the thickness, with the density.")
        fc = work.result(
            "centrifugal_load",
            "f_c",
            rho * t.to("m") * v**2,
            FORCE_PER_LENGTH,
            unit="N/m",
            lead="Centrifugal tension per unit width",
        )
        work.require(fc < f, TOO_FAST, v, "speed" if given.speed else rho)
        work.state(f * b, pull.T1 + fc * b)
        return adopt_width(work, pull.T1 / (f - fc))


def adopt_width(work: Work, needed: Expr) -> Symbol:
    b = work.size("belt_width", "b", needed, STANDARD_WIDTH, label="Width of the belt")
    if b > WIDTHS[-1]:
        work.warn(f"Standard belts end at {WIDTHS[-1]} mm wide. Try a thicker or a faster belt.")
    work.answer(b)
    return b


def power_and_torques(work: Work, drive: Layout, pull: Tensions, P: Symbol | None) -> None:
    label = "Power transmitted"
    if P is not None:
        work.keep(P, "power_capacity", label=label)
    elif drive.v is not None:
        with work.step(label, why="The difference of the tensions moves at the belt's speed."):
            power = (pull.T1 - pull.T2) * drive.v
            work.answer(work.result("power_capacity", "P_t", power, POWER, label=label))
    tensions.torques(work, drive, pull)


def question(given: Given) -> str:
    b, t = given.belt_width, given.belt_thickness
    kind = "A crossed" if given.arrangement == "crossed" else "An open"
    duty = stating("transmits {}", given.power) or "connects two parallel shafts"
    section = listed(stating("{} wide", b), stating("{} thick", t))
    per_width = bool(given.allowable_load or given.allowable_tension)
    design = "the width of the belt" if per_width and not b else ""
    design = "the stress in the belt" if b and t else design
    return sentences(
        f"{kind} flat belt {duty}.",
        drive_sentences(given),
        f"The belt is {section}." if section else "",
        facts(
            *belt_clauses(given),
            stating("the allowable tension per unit width is {}", given.allowable_load),
        ),
        find_sentence(given, strength=per_width or bool(given.maximum_tension), design=design),
    )


PROBLEM = Problem(
    slug="flat-belt",
    title="Flat belt drive",
    family=FAMILY,
    rank=1,
    summary="Length, lap and tensions of an open or crossed belt, and its width or its power.",
    synonyms=(
        "open belt drive",
        "crossed belt drive",
        "cross belt",
        "leather belt",
        "width of the belt",
        "length of the belt",
        "centrifugal tension",
        "initial tension",
        "power transmitted by a belt",
    ),
    given=Given,
    main=(
        "power",
        "driver_diameter",
        "speed",
        "driven_diameter",
        "centre_distance",
        "friction_coefficient",
        "arrangement",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Width of a leather belt",
            {
                "power": "15 kW",
                "driver_diameter": "400 mm",
                "speed": "720 rpm",
                "driven_diameter": "900 mm",
                "centre_distance": "1.9 m",
                "friction_coefficient": "0.32",
                "belt_thickness": "8 mm",
                "allowable_tension": "2.2 MPa",
                "density": "980 kg/m³",
            },
        ),
        Example(
            "Power of a crossed belt",
            {
                "arrangement": "crossed",
                "driver_diameter": "560 mm",
                "speed": "300 rpm",
                "driven_diameter": "315 mm",
                "centre_distance": "2.2 m",
                "friction_coefficient": "0.28",
                "maximum_tension": "1.4 kN",
            },
        ),
        Example(
            "Speed for the greatest power",
            {
                "lap_angle": "160°",
                "friction_coefficient": "0.27",
                "belt_width": "125 mm",
                "belt_thickness": "8 mm",
                "allowable_tension": "1.8 MPa",
                "density": "1050 kg/m³",
            },
        ),
    ),
)
