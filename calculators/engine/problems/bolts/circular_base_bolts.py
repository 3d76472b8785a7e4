"""The bolts of a round base under a tilting moment: a pillar crane, or a flanged bearing."""

from calculators.engine.drawing import Figure
from calculators.engine.formula import Symbol, cos, degrees, symbol
from calculators.engine.inputs import Choice, Flag, Quantity
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import stresses_sentence
from calculators.engine.problems.bolts import FAMILY
from calculators.engine.problems.bolts.base_figure import Base, base_figure
from calculators.engine.problems.bolts.inputs import (
    CIRCLE_WORDS,
    COUNT_WORDS,
    BoltInputs,
    size_request,
)
from calculators.engine.problems.bolts.sizing import (
    area_basis,
    bolt_allowables,
    bolt_duty,
    design_bolt,
    name_governing_mode,
)
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, MOMENT
from calculators.engine.work import Work


class Given(BoltInputs):
    load = Quantity("Load", "W", FORCE, usual=(100, 5e6), also=("P", "weight", "capacity"))
    load_direction = Choice(
        "The load acts",
        {
            "parallel": "Along the bolts, as on a pillar crane",
            "perpendicular": "Across the bolts, as on a flanged bearing",
        },
        cues={
            "parallel": ("pillar crane", "foundation", "parallel to the axis"),
            "perpendicular": ("flanged bearing", "from the frame", "perpendicular to the axis"),
        },
    )
    eccentricity = Quantity(
        "Distance of the load",
        "e",
        LENGTH,
        usual=(10, 30000),
        also=("L", "at a distance of", "at a radius of", "from the centre", "from the frame"),
        help="Crane: from the centre of the base. Bearing: from the face of the frame.",
    )
    bolt_count = Quantity("Number of bolts", "n", COUNT, limits=(3, 200), also=COUNT_WORDS)
    bolt_circle_diameter = Quantity(
        "Bolt circle diameter", "D_p", LENGTH, usual=(30, 10000), also=(*CIRCLE_WORDS, "2r")
    )
    base_diameter = Quantity(
        "Diameter of the base",
        "D",
        LENGTH,
        usual=(40, 12000),
        also=("2R", "diameter of the flange", "pillar base", "outside diameter"),
    )
    bolt_position = Choice(
        "Farthest from the tilting edge",
        {"in_line": "One bolt (the worst case)", "straddling": "Two bolts, equally far"},
        cues={"straddling": ("two bolts equally", "symmetrically placed", "between two bolts")},
        help="A crane that slews meets the worst case.",
    )
    neglect_direct_load = Flag(
        "Neglect the direct shear",
        default=True,
        also=("spigot", "dowel pins take the shear", "neglecting shear"),
        help="A spigot usually takes it.",
        when={"load_direction": ("perpendicular",)},
    )


def base_of(given: Given) -> Base:
    return Base(
        crane=given.load_direction == "parallel",
        in_line=given.bolt_position == "in_line",
        W=given.load,
        e=given.eccentricity,
        n=given.bolt_count,
        circle=given.bolt_circle_diameter,
        outside=given.base_diameter,
    )


def method(work: Work, given: Given) -> None:
    base = base_of(given)
    with work.step("Tilting moment", why="The base tends to tilt about a tangent to its rim."):
        R = work.result("base_radius", "R", base.outside / 2, LENGTH)
        r = work.result("bolt_circle_radius", "r", base.circle / 2, LENGTH)
        work.require(r < R, "The bolt circle must be smaller than the base.", r, R, base.circle)
        if base.crane:
            message = "A load within the base does not tilt it, so the bolts carry nothing."
            work.require(base.e > R, message, R, base.e)
            arm = work.result("moment_arm", "L", base.e - R, LENGTH)
        else:
            arm = work.keep(base.e, "moment_arm")
        M = work.result("tilting_moment", "M", base.W * arm, MOMENT)
    farthest, Ft = worst_tension(work, base, M, R, r)
    Fs = None
    if not base.crane and not given.neglect_direct_load:
        with work.step("Direct shear", why="With no spigot, the bolts share the load in shear."):
            Fs = work.result(
                "bolt_shear", "F_s", base.W / base.n, FORCE, label="Shear on each bolt"
            )
    allowed = bolt_allowables(work, given, sheared=Fs is not None)
    work.answer(Ft, Fs)
    design_bolt(work, given, bolt_duty(work, given, allowed, Ft, Fs), area_basis(given))
    name_governing_mode(work)
    work.figure(base_figure, base, farthest)


def worst_tension(work: Work, base: Base, M: Symbol, R: Symbol, r: Symbol) -> tuple[Symbol, Symbol]:
    n = base.n
    why = "A bolt carries w for each mm of its distance from the tangent: the farthest is worst."
    with work.step("Tension in the worst bolt", why=why):
        distance = R + r if base.in_line else R + r * cos(degrees(180) / n)
        farthest = work.result("farthest_distance", "L_max", distance, LENGTH)
        work.state(M, symbol("w") * n * (2 * R**2 + r**2) / 2, lead="Summed over the bolts")
        tension = 2 * M * farthest / (n * (2 * R**2 + r**2))
        Ft = work.result("bolt_tension", "F_t", tension, FORCE, label="Tension in the worst bolt")
    return farthest, Ft


def question(given: Given) -> str:
    base = base_of(given)
    ring = f"{base.n} bolts, equally spaced on a {base.circle} circle"
    if base.crane:
        setting = (
            f"A pillar crane's base, {base.outside} in diameter, is held down by {ring}. "
            f"It lifts {base.W} at {base.e} from the centre of the base."
        )
    else:
        shear = "A spigot takes" if given.neglect_direct_load else "The bolts also take"
        setting = (
            f"A bearing's flange, {base.outside} in diameter, is fixed to a frame by {ring}. "
            f"It carries {base.W} at {base.e} from the frame. {shear} the direct shear."
        )
    straddling = "" if base.in_line else "Two bolts lie equally far from the tilting edge."
    return sentences(setting, straddling, stresses_sentence(given), size_request(given))


def question_figure(given: Given) -> Figure:
    return base_figure(base_of(given))


PROBLEM = Problem(
    slug="circular-base-bolts",
    title="Bolts of a circular base",
    family=FAMILY,
    rank=5,
    summary="The foundation bolts of a pillar crane, or the bolts of a flanged bearing.",
    synonyms=(
        "pillar crane",
        "foundation bolts",
        "flanged bearing",
        "circular base",
        "round flange bracket",
    ),
    given=Given,
    main=(
        "load",
        "load_direction",
        "eccentricity",
        "bolt_count",
        "bolt_circle_diameter",
        "base_diameter",
        "allowable_tension",
    ),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "Pillar crane, 50 kN",
            {
                "load": "50 kN",
                "eccentricity": "2.4 m",
                "bolt_count": "6",
                "bolt_circle_diameter": "1 m",
                "base_diameter": "1.2 m",
                "allowable_tension": "80 MPa",
            },
        ),
        Example(
            "Flanged bearing, four bolts",
            {
                "load": "60 kN",
                "load_direction": "perpendicular",
                "eccentricity": "180 mm",
                "bolt_count": "4",
                "bolt_circle_diameter": "320 mm",
                "base_diameter": "400 mm",
                "bolt_position": "straddling",
                "allowable_tension": "65 MPa",
            },
        ),
    ),
)
