"""A bolted bracket that tends to tilt about one edge."""

from calculators.engine.drawing import Figure
from calculators.engine.errors import InputError
from calculators.engine.formula import Symbol, cos, sin, symbol, total
from calculators.engine.inputs import Choice, Flag, Inputs, OptionalQuantity, Quantity, Rows
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables, stresses_sentence
from calculators.engine.problems.bolts import FAMILY
from calculators.engine.problems.bolts.bracket_figure import Bracket, bracket_figure
from calculators.engine.problems.bolts.inputs import BoltInputs, size_request
from calculators.engine.problems.bolts.sizing import (
    area_basis,
    bolt_allowables,
    bolt_duty,
    design_bolt,
    name_governing_mode,
    no_force,
)
from calculators.engine.quantities.kinds import (
    ANGLE,
    COUNT,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
)
from calculators.engine.rounding import NOISE
from calculators.engine.work import Work

INCLINED = "Inclined load"


class BoltRow(Inputs):
    distance = Quantity(
        "Distance from the tilting edge",
        "L_#",
        LENGTH,
        allow="zero",
        also=("l", "from the edge"),
        hints=(
            "from the lower edge",
            "from the bottom edge",
            "above the lower edge",
            "bolts at a distance",
            "row of bolts from the edge",
            "L_1",
            "L_2",
            "l_1",
            "l_2",
            "l_3",
            "bolts in rows",
        ),
    )
    bolts = Quantity("Bolts in the row", "n_#", COUNT, default="2", limits=(1, 50))


class Given(BoltInputs):
    load = Quantity("Load", "W", FORCE, usual=(100, 5e6), also=("P", "F", "force", "weight"))
    load_direction = Choice(
        "The load acts",
        {
            "perpendicular": "Across the bolts, as on a wall bracket",
            "parallel": "Along the bolts, pulling the bracket off its seat",
            "inclined": "At an angle",
        },
        cues={
            "perpendicular": ("wall bracket", "perpendicular to the axis", "fixed to a column"),
            "parallel": (
                "parallel to the axis",
                "ceiling",
                "hanger",
                "roof",
                "floor",
                "parallel to the bolts",
            ),
            "inclined": (
                "inclined",
                "at an angle",
                "to the vertical",
                "to the horizontal",
                "load is inclined",
                "at an angle to the vertical",
                "above the horizontal",
                "with the horizontal",
                "with the vertical",
            ),
        },
    )
    eccentricity = Quantity(
        "Distance of the load",
        "e",
        LENGTH,
        allow="zero",
        usual=(10, 10000),
        also=("L", "eccentricity", "from the wall", "overhang", "arm"),
        hints=(
            "out from the wall",
            "load at a distance",
            "load acts from the edge",
            "from the column",
            "from the face",
            "from the same edge",
            "from that edge",
            "parallel to the bolts at",
        ),
        help="From the wall; for a load along the bolts, from the tilting edge.",
    )
    bolt_rows = Rows(
        "Rows of bolts", BoltRow, "row", help="A wall bracket tilts about its lower edge."
    )
    neglect_direct_load = Flag(
        "Neglect the direct load",
        also=("dowel pins take the shear", "neglect direct shear", "neglecting shear", "ledge"),
        help="Where dowels or a ledge take it, or the question says so.",
    )
    load_angle = Quantity(
        "Angle between load and wall",
        "θ",
        ANGLE,
        allow="zero",
        limits=(0, 180),
        also=("inclined at", "to the vertical"),
        help="0° points along the wall to the tilting edge; 90° pulls straight out.",
        when={"load_direction": ("inclined",)},
        group=INCLINED,
    )
    load_height = OptionalQuantity(
        "Height of the load's point",
        "h",
        LENGTH,
        allow="signed",
        also=("above the lower edge", "above the tilting edge"),
        help="Along the wall from the tilting edge. If empty, level with the bolts' centroid.",
        when={"load_direction": ("inclined",)},
        group=INCLINED,
    )
    arm_width = OptionalQuantity(
        "Depth of the arm at the wall",
        "b",
        LENGTH,
        usual=(10, 2000),
        also=("width of the arm", "depth of the arm", "section of the arm"),
        help="To find the thickness of a rectangular arm.",
        when={"load_direction": ("perpendicular",)},
    )


def bracket_of(given: Given) -> Bracket:
    rows = [(row.distance, row.bolts) for row in given.bolt_rows]
    if not any(L.value for L, _ in rows):
        raise InputError.at("bolt_rows", "Give at least one row of bolts away from the edge.")
    direction, W, e = given.load_direction, given.load, given.eccentricity
    if direction == "inclined":
        return Bracket(direction, W, e, rows, given.load_angle, given.load_height)
    return Bracket(direction, W, e, rows)


def method(work: Work, given: Given) -> None:
    bracket = bracket_of(given)
    n, axial, transverse = resolve_load(work, bracket)
    direct, Fs = direct_loads(work, given, n, axial, transverse)
    M = tilting_moment(work, bracket, n, axial, transverse)
    tilting = tilting_tension(work, bracket, M, "F_t2" if direct else "F_t")
    with work.step("Tension in the worst bolt", why="The farthest row is stretched the most."):
        label = "Tension in the worst bolt"
        if direct:
            Ft = work.result("bolt_tension", "F_t", direct + tilting, FORCE, label=label)
        else:
            Ft = work.keep(tilting, "bolt_tension", label=label)
    work.require(Ft > 0 or Fs is not None, "This load puts no force on the bolts.", "eccentricity")
    allowed = bolt_allowables(work, given, sheared=Fs is not None)
    duty = bolt_duty(work, given, allowed, Ft if Ft > 0 else None, Fs)
    work.answer(Ft, Fs)
    design_bolt(work, given, duty, area_basis(given))
    name_governing_mode(work)
    if bracket.direction == "perpendicular" and (b := given.arm_width):
        size_arm(work, M, b, allowed)
    work.figure(bracket_figure, bracket, tilting if tilting > 0 else None)


def resolve_load(work: Work, bracket: Bracket) -> tuple[Symbol, Symbol | None, Symbol | None]:
    """The number of bolts, and the load's parts along them and along the wall."""
    W, theta = bracket.W, bracket.angle
    with work.step("Direct load on each bolt", why="All the bolts share the load equally."):
        count = total(bolts for _, bolts in bracket.rows)
        n = work.result("bolt_count", "n", count, COUNT, label="Number of bolts")
        if theta is None:
            along = bracket.direction == "parallel"
            work.keep(W, "axial_load" if along else "transverse_load")
            no_force(work, "transverse_load" if along else "axial_load")
            return (n, W, None) if along else (n, None, W)
        axial = work.result("axial_load", "W_a", W * sin(theta), FORCE, lead="Along the bolts")
        across = work.result("transverse_load", "W_s", W * cos(theta), FORCE, lead="Along the wall")
    return n, axial, across


def direct_loads(
    work: Work, given: Given, n: Symbol, axial: Symbol | None, transverse: Symbol | None
) -> tuple[Symbol | None, Symbol | None]:
    """Each bolt's equal share, in tension and in shear, written under the step that is open."""
    neglected, direct, Fs = given.neglect_direct_load, None, None
    # Dowels take no pull, so an inclined load keeps its direct tension.
    if axial and (transverse or not neglected):
        direct = work.result("direct_tension", "F_t1", axial / n, FORCE, lead="Tension")
    else:
        no_force(work, "direct_tension")
    if transverse and not neglected and abs(transverse) > NOISE * given.load.value:
        share = (transverse if transverse > 0 else abs(transverse)) / n
        Fs = work.result(
            "bolt_shear", "F_s", share, FORCE, label="Shear on each bolt", lead="Shear"
        )
    if neglected:
        work.note(f"The direct {'shear' if transverse else 'tension'} is neglected, as stated.")
    elif not transverse:
        work.assume(
            "As in both textbooks, the whole direct share is added: this is on the safe side."
        )
    return direct, Fs


def tilting_moment(
    work: Work, bracket: Bracket, n: Symbol, axial: Symbol | None, transverse: Symbol | None
) -> Symbol:
    with work.step("Tilting moment", why="The load tries to turn the bracket about the edge A."):
        moment = (transverse or bracket.W) * bracket.e
        if axial and bracket.height:
            mean = total(bolts * L for L, bolts in bracket.rows) / n
            centroid = work.result(
                "centroid_distance",
                "L_G",
                mean,
                LENGTH,
                lead="Bolts' centroid",
                label="Bolts' centroid, from the tilting edge",
            )
            moment += axial * (bracket.height - centroid)
        elif bracket.angle:
            work.assume("The load's point is level with the centroid of the bolts.")
        if axial and transverse:
            work.assume(
                "As in Khurmi & Gupta, the pull's moment is taken about the bolts' centroid. "
                "Taking every moment about A would give a somewhat greater tension."
            )
        M = work.result("tilting_moment", "M", moment, MOMENT)
    message = (
        "This load tilts the bracket about its other edge. Measure the rows and the height from "
        "that edge, and give 180° less this angle."
    )
    work.require(M >= -NOISE * bracket.W.value, message, "load_angle")
    return M


def tilting_tension(work: Work, bracket: Bracket, M: Symbol, letter: str) -> Symbol:
    why = "The bracket is rigid, so each bolt's load is in proportion to its distance from A."
    with work.step("Tension from tilting", why=why):
        squares = total(bolts * L**2 for L, bolts in bracket.rows)
        work.state(M, symbol("w") * squares)
        label = "Load per unit distance"
        w = work.result("load_per_distance", "w", M / squares, FORCE_PER_LENGTH, label=label)
        farthest = max((L for L, _ in bracket.rows), key=float)
        return work.result("tilting_tension", letter, w * farthest, FORCE, lead="Farthest row")


def size_arm(work: Work, M: Symbol, b: Symbol, allowed: Allowables) -> None:
    sigma_t = allowed.needed("tension")
    work.assume("The arm has the same allowable tensile stress as the bolts.")
    with work.step("Thickness of the arm", why="The arm is a cantilever, most bent at the wall."):
        work.state(M, sigma_t * symbol("t") * b**2 / 6)
        t = work.size("arm_thickness", "t", 6 * M / (sigma_t * b**2))
        work.hold_to_required(t)
    work.answer(t)


def question(given: Given) -> str:
    b = bracket_of(given)
    rows = listed(*(f"{bolts} at {L}" for L, bolts in b.rows))
    if b.direction == "parallel":
        load = f"A bracket carries {b.W}, parallel to its bolts and {b.e} from its tilting edge."
    elif b.angle:
        height = stating(" and {} above its lower edge", b.height)
        load = (
            f"A wall bracket carries {b.W} at {b.angle} to the wall, {b.e} from the wall{height}."
        )
    else:
        load = f"A wall bracket carries a vertical load of {b.W} at {b.e} from the wall."
    edge = "that edge" if b.direction == "parallel" else "its lower edge"
    return sentences(
        load,
        f"It is held by bolts in rows: {rows} from {edge}.",
        stresses_sentence(given),
        "Neglect the direct load on the bolts."
        if given.neglect_direct_load and not b.angle
        else "",
        "Dowels take the direct shear." if given.neglect_direct_load and b.angle else "",
        size_request(given),
        stating("Find the thickness of the arm, which is {} deep at the wall.", given.arm_width),
    )


def question_figure(given: Given) -> Figure:
    return bracket_figure(bracket_of(given))


PROBLEM = Problem(
    slug="bolted-bracket",
    title="Bolted bracket",
    family=FAMILY,
    rank=1,
    summary="The bolts of a wall or ceiling bracket that tends to tilt about an edge.",
    synonyms=(
        "wall bracket",
        "crane runway bracket",
        "eccentric load parallel to the axis of the bolts",
        "eccentric load perpendicular to the axis of the bolts",
        "bracket bolted to a column",
        "tilting edge",
    ),
    given=Given,
    main=("load", "load_direction", "eccentricity", "bolt_rows", "allowable_tension"),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "Wall bracket with four bolts",
            {
                "load": "18 kN",
                "eccentricity": "450 mm",
                "bolt_rows": [{"distance": "60 mm"}, {"distance": "380 mm"}],
                "allowable_tension": "75 MPa",
            },
        ),
        Example(
            "Load along the bolts",
            {
                "load": "24 kN",
                "load_direction": "parallel",
                "eccentricity": "420 mm",
                "bolt_rows": [{"distance": "50 mm"}, {"distance": "280 mm"}],
                "allowable_tension": "70 MPa",
            },
        ),
        Example(
            "Inclined pull on six bolts",
            {
                "load": "30 kN",
                "load_direction": "inclined",
                "load_angle": "50°",
                "eccentricity": "220 mm",
                "load_height": "170 mm",
                "bolt_rows": [
                    {"distance": "40 mm"},
                    {"distance": "140 mm"},
                    {"distance": "240 mm"},
                ],
                "yield_strength": "360 MPa",
                "factor_of_safety": "4",
            },
        ),
    ),
)
