"""A shaft of known size: its stresses and twist, and the torque and power that it can carry."""

from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, least, pi, sqrt
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import Drive, design_torque, drive_phrase
from calculators.engine.problems.shafts import FAMILY
from calculators.engine.problems.shafts.loading import (
    Loads,
    StatedMoment,
    axial_sentence,
    nonzero,
    shock_factors,
    shock_sentence,
)
from calculators.engine.problems.shafts.material import material_sentence, shaft_stresses
from calculators.engine.problems.shafts.section_figures import capacity_figure
from calculators.engine.problems.shafts.theories import (
    GUEST,
    RANKINE,
    Limits,
    LoadedShaft,
    Theory,
    axial_bending,
    equivalent_loads,
    named_theory,
    section_stresses,
    stress_limits,
    theories_shown,
    theory_sentence,
)
from calculators.engine.problems.shafts.twist import Twisting, check_twist, twist_sentence, twisting
from calculators.engine.problems.shafts.unshown import unshown
from calculators.engine.quantities.kinds import (
    LENGTH,
    POWER,
    SECOND_MOMENT,
    SECTION_MODULUS,
    SPEED,
    STRESS,
    TORQUE,
)
from calculators.engine.work import Work


class Given(StatedMoment, Drive, LoadedShaft):
    shaft_diameter = Quantity(
        "Shaft diameter (outside)",
        "d",
        LENGTH,
        usual=(4, 1500),
        also=("D", "d_o", "outer diameter", "external diameter", "diameter of the shaft"),
    )
    inner_diameter = OptionalQuantity(
        "Inside diameter",
        "d_i",
        LENGTH,
        allow="zero",
        also=("bore", "inner diameter", "internal diameter"),
        help="Empty for a solid shaft.",
        group="Hollow shaft",
    )
    wall_thickness = OptionalQuantity(
        "Wall thickness",
        "t",
        LENGTH,
        also=("thickness of metal", "thick"),
        hints=("wall",),
        help="In place of the inside diameter.",
        group="Hollow shaft",
    )


@dataclass(frozen=True)
class Section:
    d: Symbol
    bore: Symbol | None
    k: Symbol | None
    J: Symbol
    Zp: Symbol


def method(work: Work, given: Given) -> None:
    speed_asked = given.states("power") and not (given.states("speed") or given.states("torque"))
    T = None if speed_asked else design_torque(work, given)
    stresses = shaft_stresses(work, given, factor_needed=False).shaft
    limits = stress_limits(given, stresses) if stresses.shear or stresses.tension else {}
    M, F = nonzero(given.bending_moment), nonzero(given.axial_load)
    loads, twist = Loads(T, M, F, *shock_factors(work, given)), twisting(work, given)

    section = section_properties(work, given)
    bending = axial_bending(work, given, loads, section.d, section.k)
    capacity = torque_capacity(work, section, limits, twist, bending, loads.Kt)
    if capacity:
        power_or_speed(work, given, capacity)
    elif speed_asked:
        need(given.speed, "speed", "Give the speed, or an allowable stress to find it from.")
    loads = replace(loads, T=T or nonzero(capacity))
    message = "Give a load to find the stresses, or an allowable stress to find the torque."
    work.require(bool(loads.T or M or F), message, "torque")

    torsional = simple_stresses(work, section, loads)
    at_capacity = T is None and nonzero(capacity) is not None
    found = greatest_stresses(work, given, section, loads, bending, limits, at_capacity)
    with work.step("Angle of twist", why="The torsion equation gives it in radians."):
        asked = twist and (replace(twist, limit=None) if at_capacity else twist)
        angle = loads.T and check_twist(work, asked, loads.T, section.d, section.bore)
    work.answer(angle, factor_of_safety(work, given, found))
    work.figure(capacity_figure, section.d, section.bore, loads.T, M, torsional, angle)


def section_properties(work: Work, given: Given) -> Section:
    d, bore, k = work.keep(given.shaft_diameter), nonzero(given.inner_diameter), None
    with work.step("Properties of the section", why="They measure its stiffness and strength."):
        if bore:
            work.require(bore < d, "The bore must be less than the outside diameter.", bore)
            bore = work.keep(bore)
        elif t := given.wall_thickness:
            work.require(2 * t < d, "The wall must be thinner than the radius.", t)
            bore = work.result("inner_diameter", "d_i", d - 2 * t, LENGTH)
        if bore:
            work.require(bore < d, "The bore must be less than the outside diameter.", bore, d)
            k = work.result("diameter_ratio", "k", bore / d)
        polar = pi / 32 * (d**4 - bore**4 if bore else d**4)
        J = work.result("polar_moment", "J", polar, SECOND_MOMENT, label="Polar moment of area")
        Zp = work.result("polar_modulus", "Z_p", 2 * J / d, SECTION_MODULUS)
    return Section(d, bore, k, J, Zp)


def torque_capacity(
    work: Work,
    section: Section,
    limits: Limits,
    twist: Twisting | None,
    M: Expr | None,
    Kt: Symbol | None,
) -> Symbol | None:
    torques = {}
    with work.step("Torque that the shaft can carry", why="Each limit allows a greatest torque."):
        for theory, limit in limits.items():
            torques[f"the {theory.title}"] = torque_by_strength(
                work, theory, limit, section.Zp, M, Kt
            )
        if twist and twist.limit:
            torque = twist.G * section.J * twist.limit.to("rad") / twist.length_for(section.d)
            lead = "Twist, with θ in radians"
            torques["the limit of twist"] = work.result(
                "torque_by_twist", "T_θ", torque, TORQUE, lead=lead
            )
        if not torques:
            return None
        capacity = work.result("torque_capacity", "T_max", least(*torques.values()), TORQUE)
    work.conclude(f"The torque is set by {min(torques, key=lambda by: torques[by].value)}.")
    work.answer(capacity)
    return capacity


def torque_by_strength(
    work: Work, theory: Theory, limit: Symbol, Zp: Symbol, M: Expr | None, Kt: Symbol | None
) -> Symbol:
    name, letter, lead = f"torque_by_{theory.mode}", f"T_{theory.subscript}", theory.mode.title()
    strength = limit * Zp
    if M and (M if theory is GUEST else 2 * M) >= strength:
        text = "Bending alone uses up the allowable stress."
        return work.lookup(name, letter, 0, TORQUE, text=text, lead=lead)
    if theory is GUEST:
        torque = sqrt(strength**2 - M**2) if M else strength
    elif theory is RANKINE:
        torque = sqrt((strength - M) ** 2 - M**2) if M else strength
    else:
        torque = sqrt(((strength / 2) ** 2 - M**2) / 0.75) if M else strength / sqrt(3)
    return work.result(name, letter, torque / Kt if Kt else torque, TORQUE, lead=lead)


def power_or_speed(work: Work, given: Given, capacity: Symbol) -> None:
    N, Ks, torque = given.speed, given.service_factor, capacity.to("N·m")
    sixty = 60 if Ks.value == 1 else 60 * Ks
    if N:
        with work.step("Power that it can transmit", why="Power is torque times angular speed."):
            work.answer(work.result("power_capacity", "P_max", 2 * pi * N * torque / sixty, POWER))
    elif P := given.power:
        message = "Bending alone overloads this shaft, so no speed makes it safe."
        work.require(capacity > 0, message, "bending_moment")
        with work.step("Least speed", why="Any slower, and this power needs too great a torque."):
            work.answer(work.result("minimum_speed", "N_min", sixty * P / (2 * pi * torque), SPEED))


def simple_stresses(work: Work, section: Section, loads: Loads) -> Symbol | None:
    """The stress from each load alone. Returns the one from torsion."""
    d, bore, Zp, T, M, F = section.d, section.bore, section.Zp, loads.T, loads.M, loads.F
    area = pi * (d**2 - bore**2 if bore else d**2)
    alone = not (loads.combined or loads.Km or loads.Kt)

    def stress(name: str, letter: str, formula: Expr | None) -> Symbol | None:
        if formula is None or alone:
            # It is then zero, or the greatest stress, which has a step of its own.
            return nonzero(unshown(work, name, letter, formula or 0, STRESS))
        return work.result(name, letter, formula, STRESS, lead=name.partition("_")[0].title())

    with work.step("Stress from each load", why="These take no shock or column factor."):
        torsional = stress("torsional_stress", "τ_max" if alone else "τ_xy", T and T / Zp)
        stress("bending_stress", "σ_b", M and 2 * M / Zp)
        stress("axial_stress", "σ_a", F and 4 * F / area)
    return torsional


def greatest_stresses(
    work: Work,
    given: Given,
    section: Section,
    loads: Loads,
    bending: Expr | None,
    limits: Limits,
    at_capacity: bool,
) -> dict[Theory, Symbol]:
    named = named_theory(given)
    shown = theories_shown(loads, {*limits, *([named] if named else [])})
    if given.states("yield_strength") and not named:
        shown.add(GUEST)
    equivalents = equivalent_loads(work, given, bending, loads.twisting, shown)
    why = (
        "They act at the surface, under the greatest torque."
        if at_capacity
        else "They act at the surface."
    )
    with work.step("Greatest stresses", why=why):
        checked = {} if at_capacity else limits
        found = section_stresses(work, equivalents, checked, shown, section.d, section.k)
    work.answer(*(stress for theory, stress in found.items() if theory in shown))
    return found


def factor_of_safety(work: Work, given: Given, stresses: dict[Theory, Symbol]) -> Symbol | None:
    theory = named_theory(given) or GUEST
    strength: Expr | None = given.yield_strength
    if theory is GUEST:
        strength = given.shear_ratio * strength if strength else given.shear_strength
    if strength is None:
        return None
    with work.step("Factor of safety", why=f"Strength over stress, by the {theory.title}."):
        factor = work.result(
            "actual_factor_of_safety", "FS_a", strength / stresses[theory], label="Factor of safety"
        )
    if factor < 1:
        work.warn("The factor of safety is below 1: the shaft fails under these loads.")
    return factor


def question(given: Given) -> str:
    d = given.shaft_diameter
    shaft = (
        stating(
            "hollow shaft of {} outside and {} inside diameter", d, nonzero(given.inner_diameter)
        )
        or stating(
            "hollow shaft of {} outside diameter, with a wall {} thick,", d, given.wall_thickness
        )
        or f"solid shaft of {d} diameter"
    )
    drive = drive_phrase(given)
    duty = listed(
        f"transmits {drive}" if drive else stating("runs at {}", given.speed),
        stating("carries a bending moment of {}", nonzero(given.bending_moment)),
    )
    return sentences(
        f"A {shaft} {duty or 'is loaded in torsion'}.",
        axial_sentence(given),
        material_sentence(given),
        shock_sentence(given),
        twist_sentence(given),
        theory_sentence(given),
        f"Find {_asked(given)}.",
    )


def _asked(given: Given) -> str:
    def states(*names: str) -> bool:
        return any(map(given.states, names))

    limited = states("allowable_shear", "allowable_tension", "factor_of_safety", "twist_limit")
    limited |= given.stress_basis == "asme" or (
        states("yield_strength") and states("ultimate_strength")
    )
    return listed(
        "the greatest torque that it can carry" if limited else "",
        "the power that it can transmit" if limited and states("speed") else "",
        "the least speed" if limited and states("power") and not states("speed") else "",
        "the greatest stress",
        "the angle of twist" if states("twist_length", "twist_length_in_diameters") else "",
        "the actual factor of safety" if states("yield_strength") else "",
    )


PROBLEM = Problem(
    slug="shaft-capacity",
    title="Shaft of known size",
    family=FAMILY,
    rank=3,
    summary="Stresses and twist in a given shaft, or the torque, power or speed that it allows.",
    synonyms=(
        "power transmitted by a shaft",
        "torque capacity",
        "safe torque",
        "maximum shear stress induced in the shaft",
        "angle of twist",
        "minimum speed",
        "factor of safety of a shaft",
        "torsion equation",
        "shear stress developed in a shaft",
        "solid circular shaft of diameter",
        "power that can be transmitted",
        "torque that a shaft can transmit",
        "what torque can a hollow shaft carry",
        "shear stress induced in a hollow shaft",
    ),
    given=Given,
    main=(
        "shaft_diameter",
        "inner_diameter",
        "power",
        "speed",
        "torque",
        "bending_moment",
        "allowable_shear",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Power that a hollow shaft can transmit",
            {
                "shaft_diameter": "90 mm",
                "inner_diameter": "55 mm",
                "speed": "240 rpm",
                "allowable_shear": "55 MPa",
                "twist_limit": "1.5°",
                "twist_length": "2 m",
                "shear_modulus": "80 GPa",
            },
        ),
        Example(
            "Stresses and factor of safety",
            {
                "shaft_diameter": "50 mm",
                "torque": "900 N·m",
                "bending_moment": "650 N·m",
                "yield_strength": "320 MPa",
            },
        ),
        Example(
            "Least speed for a power",
            {"shaft_diameter": "45 mm", "power": "30 kW", "allowable_shear": "48 MPa"},
        ),
    ),
)
