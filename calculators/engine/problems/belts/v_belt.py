"""V-belts, or ropes in grooves: the number for a power, or the power of a set."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.belts import FAMILY, tensions
from calculators.engine.problems.belts.drive_figure import drive_figure, groove_figure
from calculators.engine.problems.belts.inputs import GRIP, STRENGTH, BeltDrive
from calculators.engine.problems.belts.layout import lay_out
from calculators.engine.problems.belts.tensions import Belt, Tensions
from calculators.engine.problems.belts.wording import (
    belt_clauses,
    drive_sentences,
    find_sentence,
)
from calculators.engine.quantities.kinds import ANGLE, AREA, COUNT, POWER
from calculators.engine.rounding import NOISE, up
from calculators.engine.work import Work

MOST_BELTS = 20
BELTS = "Number of belts"


class Given(BeltDrive):
    groove_angle = Quantity(
        "Groove angle",
        "2β",
        ANGLE,
        default="40°",
        usual=(25, 65),
        also=("angle of the groove", "included angle", "V angle", "2α"),
        help="The whole angle: a semi-groove angle of 20° is 40°.",
        group=GRIP,
    )
    belt_area = OptionalQuantity(
        "Cross-section of one belt",
        "A",
        AREA,
        usual=(20, 10000),
        also=("cross-sectional area", "area of each belt", "a"),
        help="Needed with an allowable stress or a density.",
        group=STRENGTH,
    )
    belt_count = OptionalQuantity(
        BELTS,
        "n",
        COUNT,
        usual=(1, 50),
        also=("number of ropes", "belts in parallel", "ropes", "grooves"),
        hints=("belts",),
        help="Leave it empty to find the number.",
        group="Power",
    )


def method(work: Work, given: Given) -> None:
    groove = given.groove_angle
    work.require(groove < 180, "The groove angle must be less than 180°.", groove)
    drive = lay_out(work, given)
    k = tensions.tension_ratio(work, given, drive, groove)
    P = tensions.design_power(work, given, drive)
    belt = one_belt(work, given)
    if P is None:
        tensions.speed_for_greatest_power(work, given, drive, belt)
    Tc = tensions.centrifugal_tension(work, given, drive, belt)

    n = stated_count(work, given, sized=bool(P and (belt.limit or given.initial_tension)))
    several = n if n and n > 1 else None
    if k and P and n:
        pull: Tensions | None = tensions.tensions_for_power(work, drive, k, P, several)
    else:
        pull = tensions.tensions_at_full_load(work, given, belt, k, Tc) if k else None
    if pull is None:
        tensions.without_tensions(work, given, k, belt)
    else:
        advice = "Use more belts." if P and n else "Lower the initial tension."
        tensions.greatest_tension(work, belt, pull, Tc, given.belt_area, advice)
        tensions.initial_tension(work, given, pull, Tc, from_power=bool(P and n))
        if drive.v is not None:
            n = power_of_the_set(work, pull, drive.v, P, n)
        tensions.torques(work, drive, pull, n if n and n > 1 else None)
    if P is not None:
        # Not asked, so it comes last.
        tensions.speed_for_greatest_power(work, given, drive, belt)
    work.figure(drive_figure, drive, pull)
    work.figure(groove_figure, groove, n)


def one_belt(work: Work, given: Given) -> Belt:
    sigma, rho = given.allowable_tension, None if given.belt_mass else given.density
    if sigma is None and rho is None:
        return tensions.belt_of(work, given, None, None)
    message = "Give the cross-section of one belt, to go with its stress or its density."
    A = need(given.belt_area, "belt_area", message)
    return tensions.belt_of(work, given, rho and rho * A.to("m²"), sigma and sigma * A)


def stated_count(work: Work, given: Given, *, sized: bool) -> Symbol | None:
    if given.belt_count is not None:
        return work.keep(given.belt_count)
    if sized:
        return None
    work.assume("The number of belts is not given, so there is one.")
    return work.keep(Symbol("n", 1, COUNT, exact=True), "belt_count", label=BELTS)


def power_of_the_set(
    work: Work, pull: Tensions, v: Symbol, P: Symbol | None, n: Symbol | None
) -> Symbol:
    why = "The difference of its tensions moves at the belt's speed."
    with work.step("Power of one belt", why=why):
        each = work.result("power_per_belt", "P_b", (pull.T1 - pull.T2) * v, POWER)
    if P and n:
        # The tensions came from this power: only their own checks can tell if the set will do.
        work.keep(P, "power_capacity")
        return n
    if n is None:
        assert P is not None
        with work.step(BELTS, why="The belts share the power equally."):
            n = work.size("belt_count", "n", P / each, up(1, ""), kind=COUNT, label=BELTS)
        if n > MOST_BELTS:
            work.warn(f"Over {MOST_BELTS} belts will not share the load. Use a larger section.")
        work.answer(each, n)
    with work.step("Power of the drive", why="Every belt carries the same power."):
        whole = work.result("power_capacity", "P_t", n * each, POWER, label="Power of the drive")
        work.check("power_capacity", whole, at_least=P, advice="Use more belts.")
    if P is None:
        work.answer(whole)
    elif whole > P * (1 + NOISE):
        work.conclude(
            f"The tensions and torques are those at full load, when the set carries {whole}. "
            f"At the duty of {P} the tight side and the shafts carry less."
        )
    return n


def question(given: Given) -> str:
    n = given.belt_count
    belts = "A V-belt drive" + (f" with {n} belt{'s' * (n > 1)}" if n else "")
    duty = stating("transmits {}", given.power) or "connects two parallel shafts"
    strength = bool(given.maximum_tension or given.allowable_tension)
    sized = bool(given.power and n is None and (strength or given.initial_tension))
    design = "the number of belts" if sized else ""
    return sentences(
        f"{belts} {duty}.",
        drive_sentences(given),
        facts(
            f"the groove angle is {given.groove_angle}",
            stating("each belt has a cross-section of {}", given.belt_area),
        ),
        facts(*belt_clauses(given)),
        find_sentence(given, strength=strength, design=design, full_load=sized),
    )


PROBLEM = Problem(
    slug="v-belt",
    title="V-belt or rope drive",
    family=FAMILY,
    rank=2,
    summary="The number of V-belts or ropes for a power, or the power of a given set.",
    synonyms=(
        "vee belt",
        "V belt drive",
        "rope drive",
        "grooved pulley",
        "sheave",
        "number of belts",
        "number of ropes",
        "groove angle",
    ),
    given=Given,
    main=(
        "power",
        "driver_diameter",
        "speed",
        "lap_angle",
        "groove_angle",
        "friction_coefficient",
        "maximum_tension",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Number of belts for a compressor",
            {
                "power": "37 kW",
                "driver_diameter": "280 mm",
                "speed": "1440 rpm",
                "driven_speed": "576 rpm",
                "centre_distance": "1.2 m",
                "groove_angle": "38°",
                "friction_coefficient": "0.22",
                "belt_area": "230 mm²",
                "allowable_tension": "2.4 MPa",
                "density": "1100 kg/m³",
            },
        ),
        Example(
            "Power of eight belts",
            {
                "belt_count": "8",
                "driver_diameter": "2.4 m",
                "speed": "120 rpm",
                "lap_angle": "170°",
                "groove_angle": "45°",
                "friction_coefficient": "0.26",
                "maximum_tension": "1.3 kN",
                "belt_mass": "0.9 kg/m",
            },
        ),
    ),
)
