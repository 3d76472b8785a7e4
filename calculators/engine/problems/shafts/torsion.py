"""A solid shaft in pure torsion: the first step of a key or a coupling."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, greatest, pi, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.problems.drive import Drive
from calculators.engine.problems.shafts.material import ShaftMaterial
from calculators.engine.problems.shafts.sizes import ShaftSizes, adopt_shaft_diameter
from calculators.engine.problems.shafts.twist import (
    TwistLimit,
    check_twist,
    diameter_by_twist,
    twisting,
)
from calculators.engine.problems.shafts.unshown import sole_candidate
from calculators.engine.quantities.kinds import LENGTH, TORQUE
from calculators.engine.work import Work


class ShaftInTorsion(Drive, ShaftMaterial, TwistLimit, ShaftSizes):
    shaft_diameter = OptionalQuantity(
        "Shaft diameter",
        "d",
        LENGTH,
        usual=(4, 1000),
        also=("diameter of the shaft", "diameter shaft", "shaft of diameter"),
        help="Only if the question states it.",
        group="Sizes that the question states",
    )


def shaft_in_torsion(
    work: Work, given: ShaftInTorsion, T: Symbol | None, tau: Symbol | None, *, binding: bool = True
) -> Symbol:
    """The step that gives `shaft_diameter` and `shaft_shear_stress`.

    `binding=False` is for a borrowed or assumed `tau`: a stated diameter that exceeds it only
    earns a warning.
    """
    stated = given.shaft_diameter
    if T is None:
        message = "Give the shaft diameter, or the torque (or power and speed) to find it from."
        return work.keep(need(stated, "shaft_diameter", message))
    twist = twisting(work, given)
    with work.step("Shaft in torsion", why="The shaft must carry the torque in shear."):
        by_shear: Expr | None = None
        if tau and twist and twist.limit:
            by_shear = diameter_in_torsion(work, T, tau)
        elif tau:
            by_shear = sole_candidate(work, "diameter_by_shear", "d_s", _torsion(work, T, tau))
        by_twist = diameter_by_twist(work, twist, T)
        if by_shear or by_twist:
            d = adopt_shaft_diameter(work, given, greatest(by_shear, by_twist))
        else:
            message = "Give the allowable shear stress of the shaft, or its diameter."
            d = work.keep(need(stated, "allowable_shear", message))
        work.stress(
            "shaft_shear_stress",
            "τ_sh",
            16 * T / (pi * d**3),
            tau,
            label="Shear stress in the shaft",
            binding=binding or stated is None,
            advice="Use a larger shaft." if binding else "That limit was not stated for the shaft.",
        )
        check_twist(work, twist, T, d)
    return d


def diameter_in_torsion(
    work: Work, T: Symbol, tau: Symbol, name: str = "diameter_by_shear"
) -> Symbol:
    """The torsion equation solved for a solid shaft, as lines of the open step."""
    return work.result(name, "d_s", _torsion(work, T, tau), LENGTH)


def _torsion(work: Work, T: Symbol, tau: Symbol) -> Expr:
    work.state(T, pi / 16 * tau * symbol("d") ** 3)
    return cbrt(16 * T / (pi * tau))


def shaft_torque_capacity(work: Work, d: Symbol, tau: Symbol, letter: str = "T_sh") -> Symbol:
    """The full torsional strength of a solid shaft, as a line of the open step."""
    return work.result("shaft_torque_capacity", letter, pi / 16 * tau * d**3, TORQUE)
