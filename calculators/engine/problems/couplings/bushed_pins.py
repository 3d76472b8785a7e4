"""The pins and rubber bushes of a flexible coupling."""

from dataclasses import dataclass

from calculators.engine.formula import Symbol, cbrt, degrees, greatest, pi, sin, sqrt, symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.problems.allowables import (
    Allowables,
    part_factor,
    part_strength,
    part_stress,
)
from calculators.engine.problems.couplings.bolts import CIRCLE_WORDS
from calculators.engine.problems.couplings.hubs import FlangedCoupling, Hub
from calculators.engine.problems.couplings.shaft import Duty, stated_size
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, MOMENT, PRESSURE, STRESS
from calculators.engine.rounding import unrounded, up
from calculators.engine.work import Work

_BUSHES = "Pins and bushes"
# Millimetres: the shoulder of a pin, and the room left round a bush.
_ENLARGEMENT, _CLEARANCE = 4, 6


class BushedPinCoupling(FlangedCoupling):
    allowable_pressure = OptionalQuantity(
        "Bearing pressure on the rubber",
        "p",
        PRESSURE,
        usual=(0.1, 5),
        also=("p_b", "bearing pressure in the rubber bush", "pressure on the bushes"),
        help="Left empty: 0.8 MPa, or 1 MPa by Bhandari's method.",
        group=_BUSHES,
    )
    pin_count = Quantity(
        "Number of pins",
        "n",
        COUNT,
        default="6",
        limits=(3, 60),
        also=("pins", "number of bolts", "number of bushes"),
        group=_BUSHES,
    )
    method = Choice(
        "Method",
        {
            "khurmi": "Khurmi & Gupta (the bush follows from the pin)",
            "bhandari": "Bhandari (the bush follows from the pressure)",
        },
        cues={"bhandari": ("Bhandari", "length of the bush equal to its diameter")},
    )
    flange_gap = Quantity(
        "Gap between the flanges",
        "c",
        LENGTH,
        default="5 mm",
        allow="zero",
        also=("clearance between the flanges", "gap"),
        group=_BUSHES,
    )
    brass_thickness = Quantity(
        "Thickness of the brass lining",
        "t_b",
        LENGTH,
        default="2 mm",
        allow="zero",
        also=("brass bush", "brass sleeve"),
        group=_BUSHES,
    )
    rubber_thickness = Quantity(
        "Thickness of the rubber",
        "t_r",
        LENGTH,
        default="6 mm",
        also=("rubber bush",),
        group=_BUSHES,
    )
    pin_allowable_shear = part_stress("pin", "shear", "τ_p")
    pin_allowable_tension = part_stress("pin", "tension", "σ_tp")
    pin_yield_strength = part_strength("pin")
    pin_factor_of_safety = part_factor("pin")
    pin_diameter = stated_size("Pin diameter at the neck", "d_p", "diameter of the pins", "d_1")
    pin_circle_diameter = stated_size("Pin circle diameter", "D_1", *CIRCLE_WORDS[:3])
    bush_diameter = stated_size("Bush diameter", "d_b", "outside diameter of the bush", "d_2")
    bush_length = stated_size("Bush length", "l_b", "length of the bush")


@dataclass(frozen=True)
class PinDuty:
    shaft: Duty
    hub: Hub
    n: Symbol
    p: Symbol
    allowed: Allowables


@dataclass(frozen=True)
class BushedPin:
    dp: Symbol  # the neck
    enlarged: Symbol
    db: Symbol  # outside of the bush
    D1: Symbol
    length: Symbol  # of the bush
    gap: Symbol
    W: Symbol


def try_pin(work: Work, given: BushedPinCoupling, duty: PinDuty, dp: Symbol) -> BushedPin:
    """Everything that follows from one diameter of pin, down to its checks."""
    bhandari = given.method == "bhandari"
    with work.step(
        "Bush and pin circle", why="The pin is enlarged, and lined with brass and rubber."
    ):
        enlarged = work.result("enlarged_pin_diameter", "d_e", dp + _ENLARGEMENT, LENGTH)
        lined = enlarged + 2 * given.brass_thickness + 2 * given.rubber_thickness
        if bhandari:
            db, D1 = _bush_from_pressure(
                work, duty, work.result("", "d_l", lined, LENGTH, lead="Lined")
            )
        else:
            db = work.size("bush_diameter", "d_b", lined)
            D1 = work.size("pin_circle_diameter", "D_1", duty.hub.D + db + 2 * _CLEARANCE)
        _room_for_bushes(work, duty, db, D1)
    F, length = _bush_length(work, duty, db, D1, bhandari)

    with work.step("Pin in bending and shear", why="Each pin is a cantilever, loaded at mid-bush."):
        borne = duty.p * db * length
        load = F if bhandari or borne < F else borne
        W = work.result("pin_design_load", "W", load, FORCE, lead="Load")
        _check_pin(work, duty.allowed, dp, W, length, given.flange_gap)
    return BushedPin(dp, enlarged, db, D1, length, given.flange_gap, W)


def _bush_from_pressure(work: Work, duty: PinDuty, lined: Symbol) -> tuple[Symbol, Symbol]:
    T, n, p = duty.shaft.T, duty.n, duty.p
    D1 = work.size("pin_circle_diameter", "D_1", 4 * duty.shaft.d, unrounded(), revision=up())
    work.state(T, n * p * symbol("d_b") ** 2 * (D1 / 2), lead="With a bush as long as it is wide")
    rounding = up().at_least(lined.value, "and no less than d_l")
    return work.size("bush_diameter", "d_b", sqrt(2 * T / (p * n * D1)), rounding), D1


def _room_for_bushes(work: Work, duty: PinDuty, db: Symbol, D1: Symbol) -> None:
    from_hub = duty.hub.D + db + 2 * _CLEARANCE
    from_next = (db + _CLEARANCE) / sin(degrees(180) / duty.n)
    if D1 >= greatest(from_hub, from_next):
        return
    lead = f"For {_CLEARANCE} mm round each bush"
    needed = work.result("", "D_min", greatest(from_hub, from_next), LENGTH, lead=lead)
    work.check(
        "bush_clearance",
        D1,
        at_least=needed,
        label="Pin circle diameter",
        revise=D1,
        binding=not work.is_fixed(D1),
        advice=f"The bushes have less than {_CLEARANCE} mm of metal round them.",
    )


def _bush_length(
    work: Work, duty: PinDuty, db: Symbol, D1: Symbol, bhandari: bool
) -> tuple[Symbol, Symbol]:
    T, n, p, tf = duty.shaft.T, duty.n, duty.p, duty.hub.tf
    rounding = up().at_least(tf.value, "and no less than t_f")
    if bhandari and db > tf:
        rounding = up().at_least(db.value, "and no less than d_b")
    with work.step("Bush length", why="The rubber can bear only a low pressure."):
        work.state(T, n * p * db * symbol("l_b") * (D1 / 2))
        F = work.result("pin_force", "F_p", 2 * T / (n * D1), FORCE, label="Force on each pin")
        length = work.size("bush_length", "l_b", F / (p * db), rounding)
        work.stress(
            "bearing_pressure",
            "p_b",
            F / (db * length),
            p,
            kind=PRESSURE,
            label="Pressure on the rubber",
            advice="Use longer bushes, or more of them.",
        )
    return F, length


def _check_pin(
    work: Work, allowed: Allowables, dp: Symbol, W: Symbol, length: Symbol, gap: Symbol
) -> None:
    advice = "Use larger pins, or more of them."
    M = work.result("pin_bending_moment", "M", W * (length / 2 + gap), MOMENT, lead="Moment")
    needed = cbrt(32 * M / (pi * allowed.needed("tension")))
    work.result("pin_diameter_by_bending", "d_pb", needed, LENGTH, lead="Bending alone needs")
    sigma = work.result("pin_bending_stress", "σ_b", 32 * M / (pi * dp**3), STRESS, lead="Bending")
    tau = work.result("pin_shear_stress", "τ_pin", 4 * W / (pi * dp**2), STRESS, lead="Shear")
    greatest_shear = work.stress(
        "pin_maximum_shear_stress",
        "τ_max",
        sqrt(sigma**2 + 4 * tau**2) / 2,
        allowed.shear,
        label="Greatest shear stress in the pins",
        advice=advice,
    )
    work.stress(
        "pin_maximum_principal_stress",
        "σ_max",
        sigma / 2 + greatest_shear,
        allowed.tension,
        label="Greatest principal stress in the pins",
        advice=advice,
    )
