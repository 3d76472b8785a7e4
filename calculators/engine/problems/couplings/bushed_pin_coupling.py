"""Bushed-pin coupling: pins fixed in one flange drive the other through rubber bushes."""

from dataclasses import replace

from calculators.engine.formula import Symbol, sqrt
from calculators.engine.phrases import stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables, allowable_stresses
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.bolts import BOLT_SIZES, pitch_chord
from calculators.engine.problems.couplings.bushed_pin_figure import bushed_pin_figure
from calculators.engine.problems.couplings.bushed_pins import (
    BushedPin,
    BushedPinCoupling,
    PinDuty,
    try_pin,
)
from calculators.engine.problems.couplings.hubs import design_hub, key_sentences
from calculators.engine.problems.couplings.shaft import (
    conclude_governing,
    coupled_shaft,
    coupling_question,
)
from calculators.engine.problems.keys.materials import assumed, part_sentence
from calculators.engine.quantities.kinds import PRESSURE
from calculators.engine.work import Work

_ASSUMED_PIN_TENSION = 42
_ASSUMED_PRESSURE = {"khurmi": 0.8, "bhandari": 1.0}
_LARGEST_PIN = 100
_PIN_CHECKS = ("pin_maximum_shear_stress", "pin_maximum_principal_stress")


def method(work: Work, given: BushedPinCoupling) -> None:
    shaft = coupled_shaft(work, given)
    hub = design_hub(work, given, shaft)
    allowed, p = pin_materials(work, given, shaft.materials.steel)
    n = work.keep(given.pin_count)
    work.require(n >= 3, "The coupling needs at least three pins.", n)
    duty = PinDuty(shaft, hub, n, p, allowed)

    with work.step("Pin diameter", why="The usual proportion ignores bending, so is only a start."):
        rounding = replace(BOLT_SIZES, rule="the next standard thread")
        first = work.size("pin_diameter", "d_p", 0.5 * shaft.d / sqrt(n), rounding)
    for dp in work.trials(
        first,
        until=_PIN_CHECKS,
        tabulate=("bush_diameter", "bush_length", *_PIN_CHECKS),
        limit=_LARGEST_PIN,
        advice="Use more pins, or a stronger steel for them.",
    ):
        pin = try_pin(work, given, duty, dp)
    require_room(work, duty, pin)

    with work.step("Outside of the flange", why="The pins sit midway between hub and edge."):
        D2 = work.size("flange_diameter", "D_2", 2 * pin.D1 - hub.D)
    work.require(D2 > pin.D1 + pin.db, "The flange must reach beyond the bushes.", D2, pin.D1)

    work.answer(n, pin.dp, pin.enlarged, pin.db, pin.length, pin.D1, D2)
    conclude_governing(work)
    work.figure(bushed_pin_figure, hub, pin, n=n, D2=D2)


def pin_materials(
    work: Work, given: BushedPinCoupling, steel: Allowables
) -> tuple[Allowables, Symbol]:
    """The stresses of the pins, and the pressure that the rubber may bear."""
    allowed = allowable_stresses(
        work, given, part="pin", fallback=steel, modes=("tension", "shear")
    )
    p = given.allowable_pressure
    with work.step("Pins and rubber", why="Customary limits stand in for those not stated."):
        if allowed.tension is None:
            name, what = "pin_allowable_tension", "the pins in bending"
            allowed = replace(
                allowed, tension=assumed(work, name, "σ_tp", _ASSUMED_PIN_TENSION, what)
            )
        if p is None:
            usual = _ASSUMED_PRESSURE[given.method]
            work.assume(f"The pressure on the rubber is not stated: {usual:g} MPa is assumed.")
            p = work.lookup("allowable_pressure", "p", usual, PRESSURE, text="Assumed for rubber.")
    return allowed, p


def require_room(work: Work, duty: PinDuty, pin: BushedPin) -> None:
    D1, db = pin.D1, pin.db
    message = f"The bush must be larger than the {pin.enlarged} pin inside it."
    work.require(db > pin.enlarged, message, db, pin.dp)
    message = f"Bushes of {db} would overlap on this circle. Use a larger circle or fewer pins."
    work.require(pitch_chord(D1, duty.n) > db, message, D1, duty.n)
    message = f"Bushes of {db} would cut into the hub. Use a larger circle."
    work.require(D1 - db >= duty.hub.D, message, D1, db)


def question(given: BushedPinCoupling) -> str:
    return coupling_question(
        given,
        "a bushed-pin flexible coupling",
        key_sentences(given),
        part_sentence(given, "flange", "cast iron"),
        part_sentence(given, "pin", "pins"),
        f"Use {given.pin_count} pins{stating(' on a {} circle', given.pin_circle_diameter)}, with "
        f"{given.brass_thickness} of brass and {given.rubber_thickness} of rubber round each, "
        f"and a gap of {given.flange_gap} between the flanges.",
        stating("The pressure on the rubber is limited to {}.", given.allowable_pressure),
        "Follow Bhandari's method." if given.method == "bhandari" else "",
    )


PROBLEM = Problem(
    slug="bushed-pin-coupling",
    title="Bushed-pin flexible coupling",
    family=FAMILY,
    rank=3,
    summary="Shaft, hub, key, rubber bushes and the pins that bend in them.",
    synonyms=(
        "flexible coupling",
        "bush pin coupling",
        "bushed pin type flexible coupling",
        "pin type flexible coupling",
        "flexible flange coupling",
        "rubber bush",
    ),
    given=BushedPinCoupling,
    main=(
        "power",
        "speed",
        "service_factor",
        "allowable_shear",
        "allowable_crushing",
        "flange_allowable_shear",
        "allowable_pressure",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Motor to pump, 22 kW",
            {
                "power": "22 kW",
                "speed": "720 rpm",
                "service_factor": "1.25",
                "allowable_shear": "40 MPa",
                "allowable_crushing": "80 MPa",
                "flange_allowable_shear": "15 MPa",
                "allowable_pressure": "0.8 MPa",
            },
        ),
        Example(
            "By Bhandari's method",
            {
                "method": "bhandari",
                "power": "45 kW",
                "speed": "960 rpm",
                "service_factor": "1.5",
                "yield_strength": "380 MPa",
                "factor_of_safety": "3",
                "flange_ultimate_strength": "200 MPa",
                "flange_factor_of_safety": "6",
            },
        ),
    ),
)
