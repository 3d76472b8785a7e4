"""Finding whichever of diameter, count, thickness and width a direct-load question leaves out."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol
from calculators.engine.inputs import Flag, OptionalQuantity
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets.diameter import (
    TEXTBOOK,
    LooselyRiveted,
    stated_diameters,
    states_diameter,
    working_diameter,
)
from calculators.engine.problems.rivets.strength import (
    double_shear_input,
    joint_input,
    optional_thickness_input,
    rivet_shear_value,
    rivet_value,
    shear_area,
    width_input,
)
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH
from calculators.engine.rounding import up
from calculators.engine.work import Work

ASKED = "Leave it empty if it is asked for."
RIVET_VALUE = "Strength of one rivet"
WEAKER = "It is worth the weaker of shear and crushing."


class DirectLoad(LooselyRiveted):
    load = OptionalQuantity(
        "Load",
        "P",
        FORCE,
        usual=(100, 1e7),
        also=("tensile force", "pull", "axial load", "shear load", "F", "W"),
        help=ASKED,
    )
    rivet_count = OptionalQuantity(
        "Number of rivets",
        "N",
        COUNT,
        limits=(1, 1000),
        also=("n", "rivets", "by means of"),
        help=f"In a butt joint, on one side. {ASKED}",
    )
    plate_thickness = optional_thickness_input(ASKED)
    plate_width = width_input(ASKED)
    rivets_in_row = OptionalQuantity(
        "Rivets in one row across the plate",
        "n",
        COUNT,
        also=("rivets per row", "holes in the section", "m"),
        hints=("rivets in each row",),
        help="The holes in the section that takes the full load. Empty: all of them.",
        group="The joint",
    )
    joint = joint_input("lap")
    double_shear_factor = double_shear_input("2")
    check_crushing = Flag(
        "Consider crushing",
        default=True,
        also=("bearing failure", "crushing failure"),
        help="Turn off if the question considers only shearing and tearing.",
        group=TEXTBOOK,
        quiet=True,
    )


@dataclass(frozen=True)
class Joint:
    """A thickness or a width that the data do not reach is None."""

    kind: str
    N: Symbol
    in_row: Symbol
    d: Symbol  # the hole
    shank: Symbol  # the diameter in shear and crushing
    k: Symbol | None
    t: Symbol | None
    b: Symbol | None

    @property
    def net_width(self) -> Expr | None:
        return self.b and self.b - self.in_row * self.d


def complete_joint(work: Work, given: DirectLoad, stresses: Allowables) -> Joint:
    P, t, b = given.load, given.plate_thickness, given.plate_width
    k = given.double_shear_factor if given.joint == "double_strap" else None
    if states_diameter(given):
        d, rivet = stated_diameters(work, given)
    else:
        d, rivet = design_diameter(work, given, stresses, k)
    shank = working_diameter(given, d, rivet)
    with work.step(RIVET_VALUE, why=WEAKER if t else "Its section resists the shear."):
        in_shear = stresses.shear and rivet_shear_value(work, shank, k, stresses.shear)
        value = rivet_value(work, in_shear, shank, t, stresses.crushing) if t else in_shear
    N = number_of_rivets(work, given, value)
    in_row = given.rivets_in_row or N
    work.require(in_row <= N, f"A row cannot hold more than the joint's {N} rivets.", in_row)
    if b:
        require_plate(work, b, in_row, d)

    if t is None:
        t = P and design_thickness(work, P, stresses, b and b - in_row * d, N * shank)
        with work.step("Rivet value", why=WEAKER):
            rivet_value(work, in_shear, shank, t, stresses.crushing)
    if b is None and P and t and stresses.tension:
        with work.step("Width of the plate", why="It must not tear through the row of holes."):
            work.state(P, (symbol("b") - in_row * d) * t * stresses.tension)
            b = work.size("plate_width", "b", P / (t * stresses.tension) + in_row * d, up(5))
        require_plate(work, b, in_row, d)
    if b and N > 1 and not given.rivets_in_row:
        work.assume("All the rivets stand in one row across the plate.")
    if b and b < (2 * in_row + 1) * d:
        work.warn("The row leaves little room for the heads and margins: put fewer rivets in it.")
    return Joint(given.joint, N, in_row, d, shank, k, t, b)


def require_plate(work: Work, b: Symbol, in_row: Symbol, d: Symbol) -> None:
    message = f"A row of {in_row} holes of {d} leaves no plate. Widen it, or put fewer in a row."
    work.require(b > in_row * d, message, b, in_row, d)


def design_diameter(
    work: Work, given: DirectLoad, stresses: Allowables, k: Symbol | None
) -> tuple[Symbol, Symbol]:
    """The hole and the rivet, which are alike unless the user adopts a hole."""
    P = need(given.load, "load", "Give the load, or the diameter of the rivets.")
    N = need(given.rivet_count, "rivet_count", "Give the number of rivets, or their diameter.")
    t, tau, sigma_c = given.plate_thickness, stresses.shear, stresses.crushing
    if not (t and sigma_c):
        tau = stresses.needed("shear")
    sheared = crushed = None
    with work.step("Rivet diameter", why="The rivets share the load equally."):
        if tau:
            work.state(P, shear_area(symbol("d"), N, k) * tau, lead="Shear")
            resisting = pi * N * k * tau if k else pi * N * tau
            sheared = work.result("diameter_by_shear", "d_s", sqrt(4 * P / resisting), LENGTH)
        if t and sigma_c:
            work.state(P, N * symbol("d") * t * sigma_c, lead="Crushing")
            crushed = work.result("diameter_by_crushing", "d_c", P / (N * t * sigma_c), LENGTH)
        if "hole_diameter" not in work.unused_adoptions():
            rivet = work.size("rivet_diameter", "d", greatest(sheared, crushed))
            return work.keep(rivet, "hole_diameter"), rivet
        rivet = work.size("rivet_diameter", "d_r", greatest(sheared, crushed))
        d = work.size("hole_diameter", "d", rivet, label="Rivet hole diameter")
    work.require(d >= rivet, "The hole cannot be smaller than its rivet.", d, rivet)
    return d, rivet


def number_of_rivets(work: Work, given: DirectLoad, value: Symbol | None) -> Symbol:
    if given.rivet_count:
        return work.keep(given.rivet_count)
    with work.step("Number of rivets", why="Each rivet carries an equal share of the load."):
        if given.load is None:
            text = "With no load and no number given, one rivet is worked."
            return work.lookup("rivet_count", "N", 1, COUNT, text=text)
        value = need(value, "allowable_shear", "Give the allowable stress in shear.")
        needed = given.load / value
        return work.size("rivet_count", "N", needed, up(unit=""), kind=COUNT, label="Rivets needed")


def design_thickness(
    work: Work, P: Symbol, stresses: Allowables, net_width: Expr | None, bearing_width: Expr
) -> Symbol | None:
    sigma_t, sigma_c, t = stresses.tension, stresses.crushing, symbol("t")
    torn = crushed = None
    with work.step("Thickness of the plate", why="It must carry the load past the holes."):
        if net_width and sigma_t:
            work.state(P, net_width * t * sigma_t, lead="Tearing")
            torn = work.result("thickness_by_tearing", "t_t", P / (net_width * sigma_t), LENGTH)
        if sigma_c:
            work.state(P, bearing_width * t * sigma_c, lead="Crushing")
            needed = P / (bearing_width * sigma_c)
            crushed = work.result("thickness_by_crushing", "t_c", needed, LENGTH)
        if torn or crushed:
            return work.size("plate_thickness", "t", greatest(torn, crushed))
    return None
