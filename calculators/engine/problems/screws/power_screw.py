"""A power screw: torque, effort, efficiency, the stresses in its core, and its nut."""

from dataclasses import dataclass, replace

from calculators.engine.drawing import Figure
from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, least, number, pi, sqrt, tan, total
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.screws import FAMILY, steps
from calculators.engine.problems.screws.machine_figure import Machine, machine_figure
from calculators.engine.problems.screws.material import (
    WORKING_STRESS,
    in_compression,
    screw_allowables,
    strength_in_shear,
)
from calculators.engine.problems.screws.power_drive import (
    Collar,
    collar_of,
    handle_and_drive,
    load_from_effort,
)
from calculators.engine.problems.screws.power_inputs import PowerScrew, machine_of, question
from calculators.engine.problems.screws.power_thread import (
    DIAMETERS,
    diameters,
    half_angle,
    series_of,
)
from calculators.engine.problems.screws.steps import Incline, Screw
from calculators.engine.problems.screws.thread_figure import thread_figure
from calculators.engine.quantities.kinds import FRACTION, STRESS, TORQUE
from calculators.engine.work import Work


@dataclass(frozen=True)
class Torques:
    thread: Symbol
    collar: Symbol | None
    raising: Symbol
    lowering: Symbol


def method(work: Work, given: PowerScrew) -> None:
    with work.step("Allowable stresses", why=WORKING_STRESS):
        strong = given.states("yield_strength") or given.states("shear_strength")
        allowed = screw_allowables(work, given, given.factor_of_safety if strong else None)
    if any(map(given.states, DIAMETERS)):
        screw, W = analyse(work, given, allowed, None)
    else:
        message = "Give a diameter, or the load and an allowable stress to size the screw."
        load, sizes = need(given.load, "nominal_diameter", message), series_of(given)
        d = steps.size_for_compression(
            work, load, in_compression(allowed, message), sizes, given.pitch
        )
        work.answer(d, "pitch")
        until = (*steps.CORE_CHECKS, "handle_section_shear_stress")
        for _ in work.trials(d, until=until, tabulate=steps.CORE_CHECKS, limit=sizes.largest):
            screw, W = analyse(work, given, allowed, d)
    if given.nut_height or given.allowable_pressure:
        add_nut(work, given, W, screw, allowed)
    if allowed.tension or allowed.shear or given.allowable_pressure:
        stress, limit, mode = work.governing_stress()
        work.conclude(f"The {mode} governs: {stress} against {limit} allowed.")
    if machine_of(given) == "jack" and given.thread_form == "square" and allowed.tension:
        text = "Design a whole jack for this load, with a check for buckling"
        work.lead_to("screw-jack", text, load=W, allowable_tension=allowed.tension, lift=given.lift)


def analyse(
    work: Work, given: PowerScrew, allowed: Allowables, chosen: Symbol | None
) -> tuple[Screw, Symbol]:
    with work.step("Diameters", why="As in both textbooks, the thread is half a pitch deep."):
        screw = diameters(work, given, chosen)
    with work.step("Helix and friction angles", why="Unrolled, the thread is an inclined plane."):
        beta, starts = half_angle(work, given), given.starts if given.starts > 1 else None
        incline = steps.incline_of(work, screw, given.friction_coefficient, starts, beta)
    collar = collar_of(work, given)
    W = load_from_effort(work, given, screw, incline, collar)
    torques = find_torques(work, W, screw, incline, collar)
    work.answer(*((torques.raising, torques.lowering) if given.load else (W,)))
    F, L = handle_and_drive(work, given, torques.raising, torques.lowering, incline.lead)
    find_efficiency(work, W, incline, torques)
    check_screw(work, given, W, screw, torques, F, allowed)
    machine = replace(machine_stated(given), load=W, torque=torques.raising, force=F, length=L)
    work.figure(final_figure, work, replace(machine, diameter=screw.d, pitch=screw.p))
    work.figure(thread_figure, screw, incline, W, beta)
    return screw, W


def find_torques(
    work: Work, W: Symbol, screw: Screw, incline: Incline, collar: Collar | None
) -> Torques:
    why = "Raising pushes the load up the incline; friction resists both raising and lowering."
    with work.step("Torque", why=why):
        Tt, Tc = steps.thread_torque(work, W, screw, incline), None
        if collar:
            Tc = work.result(
                "collar_torque", "T_c", collar.mu * W * collar.R, TORQUE, lead="Collar"
            )
        else:
            work.keep(Symbol("T_c", 0, TORQUE), "collar_torque")
        label = "Torque to raise the load"
        T = work.result(
            "raising_torque", "T", total([Tt, Tc]), TORQUE, label=label, lead="To raise"
        )
        down, label = W * (screw.dm / 2) * tan(incline.phi - incline.alpha), "Torque to lower it"
        Tl = work.result(
            "lowering_torque", "T_l", total([down, Tc]), TORQUE, label=label, lead="To lower"
        )
        if Tl < 0:
            work.note("It is negative: the load runs down unless this torque holds it.")
    return Torques(Tt, Tc, T, Tl)


def find_efficiency(work: Work, W: Symbol, incline: Incline, torques: Torques) -> None:
    why = "Efficiency is the work done on the load in one turn, over the work put in."
    with work.step("Efficiency and self-locking", why=why):
        of_thread = tan(incline.alpha) / tan(incline.alpha + incline.phi)
        eta = work.result("thread_efficiency", "η_t", of_thread, FRACTION, lead="Threads")
        if torques.collar:
            overall = W * incline.lead / (2 * pi * torques.raising)
            eta = work.result("efficiency", "η", overall, FRACTION, lead="With the collar")
        else:
            eta = work.keep(eta, "efficiency")
        if not steps.self_locking(work, incline):
            held = (
                "but the collar's friction holds" if torques.lowering >= 0 else "and will not hold"
            )
            work.conclude(f"The thread overhauls, {held} the load.")
    work.answer(eta, "self_locking")


def check_screw(
    work: Work,
    given: PowerScrew,
    W: Symbol,
    screw: Screw,
    torques: Torques,
    F: Symbol | None,
    allowed: Allowables,
) -> None:
    twisting: dict[str, Expr] = {"total": torques.raising, "thread": torques.thread}
    T = twisting.get(given.body_torque) or torques.collar or number(0)
    two_sections = given.body_torque == "collar" or given.states("handle_overhang")
    label = "Maximum shear stress in the loaded length" if two_sections else ""
    with work.step("Stresses in the screw", why="The core carries the load and a torque together."):
        shear = steps.core_stresses(work, W, T, screw.dc, allowed, label)
    at_handle = bend_at_handle(work, given, screw.dc, torques.raising, F, allowed)
    work.answer(shear, at_handle)
    if strength := strength_in_shear(given):
        with work.step("Factor of safety", why="It follows the maximum shear stress theory."):
            FS = work.result(
                "actual_factor_of_safety", "FS_a", strength / shear, label="Factor of safety"
            )
            if at_handle and at_handle > shear:
                lower, label = least(FS, strength / at_handle), "Least factor of safety"
                FS = work.result("least_factor_of_safety", "FS_min", lower, label=label)
            work.check(
                "yielding", FS, at_least=1, label="Safety against yield", advice=steps.LARGER
            )
        work.answer(FS)


def bend_at_handle(
    work: Work, given: PowerScrew, dc: Symbol, T: Symbol, F: Symbol | None, allowed: Allowables
) -> Symbol | None:
    if (a := given.handle_overhang) is None:
        return twist_at_handle(work, dc, T, allowed) if given.body_torque == "collar" else None
    why = "Here there is no thrust, but the whole torque and the bending from the handle."
    with work.step("Screw between handle and nut", why=why):
        if given.hands > 1:
            text = "Two hands make a pure couple."
            sigma = work.lookup("bending_stress", "σ_b", 0, STRESS, text=text)
        elif F is None:
            raise InputError.at("handle_force", "Bending needs the handle's force or its length.")
        else:
            sigma = work.result("bending_stress", "σ_b", 32 * F * a / (pi * dc**3), STRESS)
        tau = work.result("handle_torsional_stress", "τ_h", 16 * T / (pi * dc**3), STRESS)
        combined = sqrt(sigma**2 + 4 * tau**2) / 2
        return shear_at_handle(work, combined, allowed)


def twist_at_handle(work: Work, dc: Symbol, T: Symbol, allowed: Allowables) -> Symbol:
    work.assume("The handle's distance from the nut is not given, so its bending is left out.")
    why = "Here there is no thrust, but the screw carries the whole torque."
    with work.step("Screw between handle and nut", why=why):
        return shear_at_handle(work, 16 * T / (pi * dc**3), allowed)


def shear_at_handle(work: Work, formula: Expr, allowed: Allowables) -> Symbol:
    name, label = "handle_section_shear_stress", "Maximum shear stress between handle and nut"
    return steps.checked(work, name, "τ_hmax", formula, allowed.shear, label)


def add_nut(work: Work, given: PowerScrew, W: Symbol, screw: Screw, allowed: Allowables) -> None:
    if allowed.shear and not given.nut_allowable_shear:
        work.assume("The nut is allowed the same shear stress as the screw.")
    h = steps.design_nut(
        work,
        W,
        screw,
        pressure=given.allowable_pressure,
        screw_shear=allowed.shear,
        nut_shear=given.nut_allowable_shear or allowed.shear,
        height=given.nut_height,
    )
    work.answer("bearing_pressure" if given.nut_height else h)
    if h > 4 * screw.dc:
        work.warn("The nut is longer than 4 d_c: its threads will not share the load equally.")


def machine_stated(given: PowerScrew) -> Machine:
    outer = given.collar_outer_diameter
    collar = (given.collar_mean_radius, given.collar_mean_diameter, outer)
    return Machine(
        kind=machine_of(given),
        diameter=given.nominal_diameter or given.mean_diameter or given.core_diameter,
        pitch=given.pitch,
        load=given.load,
        torque=given.torque,
        force=given.handle_force,
        length=given.handle_length,
        two_hands=given.hands > 1,
        overhang=given.handle_overhang,
        nut_height=given.nut_height,
        collar=tuple(filter(None, (*collar, given.collar_inner_diameter if outer else None))),
    )


def final_figure(work: Work, machine: Machine) -> Figure:
    """The nut is designed last, so its height is looked up when the figure is drawn."""
    return machine_figure(replace(machine, nut_height=work.symbol_of("nut_height")))


def question_figure(given: PowerScrew) -> Figure:
    return machine_figure(machine_stated(given))


PROBLEM = Problem(
    slug="power-screw",
    title="Power screw",
    family=FAMILY,
    rank=1,
    summary="Torque, effort, power, efficiency and stresses of a screw, and the height of its nut.",
    synonyms=(
        "C-clamp",
        "lead screw",
        "screw press",
        "machine vice",
        "sluice gate",
        "valve spindle",
        "square threaded screw",
        "torque to raise the load",
        "self locking",
        "overhauling",
    ),
    given=PowerScrew,
    main=(
        "load",
        "thread_form",
        "nominal_diameter",
        "pitch",
        "friction_coefficient",
        "handle_length",
    ),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "Effort on a jack's handle",
            {
                "load": "22 kN",
                "nominal_diameter": "40 mm",
                "pitch": "7 mm",
                "friction_coefficient": "0.13",
                "collar_outer_diameter": "64 mm",
                "collar_inner_diameter": "24 mm",
                "handle_length": "600 mm",
            },
        ),
        Example(
            "C-clamp",
            {
                "load": "5 kN",
                "thread_form": "trapezoidal",
                "nominal_diameter": "16 mm",
                "pitch": "4 mm",
                "friction_coefficient": "0.14",
                "collar_mean_radius": "7 mm",
                "collar_friction_coefficient": "0.2",
                "handle_force": "90 N",
                "handle_overhang": "120 mm",
                "nut_height": "30 mm",
                "body_torque": "collar",
            },
        ),
        Example(
            "Power for a lead screw",
            {
                "load": "3.5 kN",
                "thread_form": "acme",
                "nominal_diameter": "44 mm",
                "pitch": "7 mm",
                "friction_coefficient": "0.12",
                "collar_mean_diameter": "70 mm",
                "speed": "45 rpm",
            },
        ),
        Example(
            "Screw and nut of a press",
            {
                "load": "35 kN",
                "friction_coefficient": "0.14",
                "collar_outer_diameter": "36 mm",
                "hands": "2",
                "handle_force": "220 N",
                "allowable_tension": "85 MPa",
                "allowable_shear": "50 MPa",
                "allowable_pressure": "14 MPa",
            },
        ),
    ),
)
