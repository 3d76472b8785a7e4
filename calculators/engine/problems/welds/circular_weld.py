"""Shaft or tube fillet welded all round to a plate: torsion, bending, or both."""

from calculators.engine.formula import Symbol, pi
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import Drive, design_torque, drive_phrase, power_at_speed
from calculators.engine.problems.welds import FAMILY, out_of_plane
from calculators.engine.problems.welds import group_sizing as sizing
from calculators.engine.problems.welds.cantilever_figure import Actions, ring_figure
from calculators.engine.problems.welds.group_sizing import Section
from calculators.engine.problems.welds.out_of_plane import OTHER_LOADS, Cantilever, nonzero, sum_of
from calculators.engine.quantities.kinds import AREA, LENGTH, TORQUE
from calculators.engine.work import Work


class Given(Cantilever, Drive):
    shaft_diameter = Quantity(
        "Shaft diameter",
        "D",
        LENGTH,
        usual=(5, 3000),
        also=("d", "diameter of the shaft", "solid shaft", "outside diameter", "rod diameter"),
        help="Of a tube, the outside diameter.",
        hints=("round bar",),
    )
    # W, because P is the power.
    load = sizing.group_load("W")
    torque_arm = OptionalQuantity(
        "Arm of the load from the axis",
        "a",
        LENGTH,
        allow="zero",
        also=("lever arm", "length of the lever", "crank radius", "offset from the axis"),
        help="For a load on a lever, which twists the shaft as well as bending it.",
        group=OTHER_LOADS,
    )


def method(work: Work, given: Given) -> None:
    material = sizing.group_material(work, given)
    D, T, W = given.shaft_diameter, design_torque(work, given), given.load
    W = W and work.keep(W)
    L, Z = ring(work, D)
    other_loads = bool(T or given.bending_moment or given.axial_load)

    section = capacity = None
    if not (W or other_loads):
        section, tau = sizing.rated_section(work, given, material)
        if nonzero(given.load_distance) or nonzero(given.torque_arm):
            W = safe_load(work, given, section, tau, L, Z)
    if W or other_loads:
        M = out_of_plane.bending_moment(work, given, W)
        M_t = twisting_moment(work, given, T, W)
        bending, torsion = M and M / Z, M_t and 2 * M_t / (pi * D**2)
        loads = out_of_plane.loads_per_length(work, given, L, W, bending=bending, torsion=torsion)
        sole_load = None if other_loads else W
        q = out_of_plane.resultant(work, given, loads)
        section = out_of_plane.finish(
            work, given, material, section, L=L, Z=Z, loads=loads, q=q, sole_load=sole_load
        )
    if section and material.shear:
        capacity = safe_torque(work, given, section, material.shear)
        out_of_plane.safe_bending_moment(work, given, section, material.shear, Z)
    if not (W or other_loads):
        work.answer("torque_capacity", "power_capacity", "safe_bending_moment")
        work.conclude("Shear on the throat governs. The torque and the moment each act alone.")
        T = capacity
    actions = Actions(W, W and given.load_distance, given.bending_moment, given.axial_load)
    s, a = section.s if section else None, W and nonzero(given.torque_arm)
    work.figure(ring_figure, D=D, s=s, actions=actions, T=T, a=a)
    if W or other_loads:
        out_of_plane.draw_loads(work, given, loads, q)


def ring(work: Work, D: Symbol) -> tuple[Symbol, Symbol]:
    why = "The weld is treated as a thin ring round the shaft, with a throat of 1 mm."
    with work.step("The ring of weld", why=why):
        L = work.result("weld_length", "L", pi * D, LENGTH, label="Length of weld")
        return L, work.result("unit_section_modulus", "Z_u", pi * D**2 / 4, AREA)


def twisting_moment(work: Work, given: Given, T: Symbol | None, W: Symbol | None) -> Symbol | None:
    a = nonzero(given.torque_arm) if W else None
    if not (W and a):
        return T and work.keep(T, "twisting_moment")
    with work.step("Twisting moment", why="A load that is off the axis twists the shaft."):
        return work.result("twisting_moment", "M_t", T + W * a if T else W * a, TORQUE)


def safe_load(
    work: Work, given: Given, section: Section, tau: Symbol, L: Symbol, Z: Symbol
) -> Symbol:
    e, a, D = nonzero(given.load_distance), nonzero(given.torque_arm), given.shaft_diameter
    shear = sum_of(1 / L if given.direct_shear else None, a and 2 * a / (pi * D**2))
    return out_of_plane.safe_load(
        work, given, section, tau, mark="W", normal=e and e / Z, shear=shear
    )


def safe_torque(work: Work, given: Given, section: Section, tau: Symbol) -> Symbol:
    torque = tau * section.t * pi * given.shaft_diameter**2 / 2
    with work.step("Safe torque", why="Acting alone, it shears the whole ring evenly."):
        capacity = work.result("torque_capacity", "T_safe", torque, TORQUE, label="Safe torque")
        power_at_speed(work, given, capacity)
    return capacity


def question(given: Given) -> str:
    drive = drive_phrase(given)
    other_loads = (
        drive,
        stating("a bending moment of {}", given.bending_moment),
        stating("an axial pull of {}", given.axial_load),
    )
    arms = listed(
        stating("{} from the plate", given.load_distance),
        stating("{} to one side of the axis", given.torque_arm),
    )
    load, unloaded = stating("a transverse load of {}", given.load), ""
    if not (load or any(other_loads)):
        load = "a transverse load W" if arms else ""
        power = stating("the power that it gives at {}", given.speed)
        capacities = listed("the safe torque", power, "the safe bending moment")
        unloaded = "the safe load" if load else capacities
    carried = listed(f"{load} acting {arms}" if load and arms else load, *other_loads)
    twisted_only = carried == drive
    stresses = "the shear stress" if twisted_only else "the maximum normal and shear stresses"
    return sentences(
        f"A shaft of {given.shaft_diameter} diameter is fillet welded all round to a flat plate.",
        f"It carries {carried}." if carried else "",
        sizing.closing_sentences(given, unloaded, stresses),
        out_of_plane.method_sentences(given),
    )


PROBLEM = Problem(
    slug="circular-weld",
    title="Circular fillet weld",
    family=FAMILY,
    rank=4,
    summary="A shaft or tube welded all round to a plate, in torsion, bending or both.",
    synonyms=(
        "circular fillet weld",
        "shaft welded to a flat plate",
        "shaft welded to a support",
        "rod welded to a rigid plate",
        "circumferential fillet weld",
        "annular fillet weld",
        "tube welded to a plate",
        "welded joint subjected to torsional moment",
        "round bar is welded to a plate",
        "shaft is welded all round",
    ),
    given=Given,
    main=("shaft_diameter", "torque", "load", "load_distance", "weld_size", "allowable_shear"),
    method=method,
    question=question,
    examples=(
        Example(
            "Stresses under an overhung load",
            {
                "shaft_diameter": "60 mm",
                "load": "8 kN",
                "load_distance": "220 mm",
                "weld_size": "10 mm",
            },
        ),
        Example(
            "Safe torque of an 8 mm weld",
            {"shaft_diameter": "45 mm", "weld_size": "8 mm", "allowable_shear": "75 MPa"},
        ),
        Example(
            "Size for a load on a lever",
            {
                "shaft_diameter": "70 mm",
                "load": "9 kN",
                "load_distance": "160 mm",
                "torque_arm": "250 mm",
                "allowable_shear": "90 MPa",
            },
        ),
    ),
)
