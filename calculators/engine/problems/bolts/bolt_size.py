"""Bolts in direct tension, in shear, or in both."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, sqrt, symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables, allowable_stresses, stresses_sentence
from calculators.engine.problems.bolts import FAMILY
from calculators.engine.problems.bolts.bolt_figure import bolt_figure, uniform_strength_figure
from calculators.engine.problems.bolts.inputs import (
    COUNT_WORDS,
    SPANNER_TENSION,
    BoltInputs,
    size_in_words,
    size_request,
    tightening_input,
)
from calculators.engine.problems.bolts.sizing import (
    Bolt,
    area_basis,
    bolt_duty,
    bolt_section,
    design_bolt,
    fixed_size,
    name_governing_mode,
    stated_allowables,
)
from calculators.engine.problems.bolts.threads import thread_of
from calculators.engine.quantities.kinds import AREA, COUNT, FORCE, LENGTH, STRESS
from calculators.engine.work import Work

SHEAR, NUT = "Bolts in shear", "Nut and tightening"


class Given(BoltInputs):
    tensile_load = OptionalQuantity(
        "Tensile load",
        "P",
        FORCE,
        usual=(50, 1e7),
        also=("axial load", "pull", "lifting a load", "weight", "direct tension", "W"),
        help="On the whole joint. With no load, the safe load of a given bolt is found.",
    )
    shear_load = OptionalQuantity(
        "Shear load",
        "Q",
        FORCE,
        usual=(50, 1e7),
        also=("transverse load", "shear force", "shearing load", "P_s"),
        hints=("sideways",),
        help="On the whole joint.",
    )
    bolt_count = Quantity("Number of bolts", "n", COUNT, default="1", also=COUNT_WORDS, quiet=True)
    shear_planes = Quantity(
        "Planes of shear",
        "i",
        COUNT,
        default="1",
        limits=(1, 2),
        help="2 for double shear.",
        group=SHEAR,
        quiet=True,
        implied={"2": ("double shear",)},
    )
    shear_section = Choice(
        "Shear alone acts across",
        {"shank": "The shank", "thread": "The thread"},
        cues={"thread": ("threads in the shear plane", "threaded portion", "shear at the core")},
        group=SHEAR,
        quiet=True,
    )
    plate_thickness = OptionalQuantity(
        "Plate thickness",
        "t",
        LENGTH,
        usual=(1, 200),
        also=("thick", "thickness of the plates"),
        help="For crushing of the shank.",
        group=SHEAR,
    )
    nut_height = OptionalQuantity(
        "Height of the nut",
        "h",
        LENGTH,
        usual=(2, 200),
        also=("thickness of the nut", "length of engagement", "length of the nut"),
        help="For the stresses in the threads.",
        group=NUT,
    )
    tightening = tightening_input(NUT, "Its stress is reported, and is not added to the load's.")


def method(work: Work, given: Given) -> None:
    P, Q = given.tensile_load, given.shear_load
    if P or Q:
        bolt = loaded_bolt(work, given, stated_allowables(work, given, modes_of(given)))
    else:
        bolt = unloaded_bolt(work, given, allowable_stresses(work, given, modes=modes_of(given)))
    planes = int(given.shear_planes.value) if Q else 1
    t, h = given.plate_thickness if Q else None, given.nut_height if P and bolt else None
    work.figure(
        bolt_figure,
        bolt,
        tension=P or work.symbol_of("safe_load"),
        shear=Q,
        planes=planes,
        t=t,
        h=h,
    )
    if bolt and given.tightening != "none":
        tighten(work, given, bolt)
    if bolt and not (P or Q):
        drill_for_uniform_strength(work, bolt)


def modes_of(given: Given) -> list[str]:
    """The allowable stresses that this question can use."""
    tension_alone = given.states("tensile_load") and not given.states("shear_load")
    threads, plate = given.states("nut_height"), given.states("plate_thickness")
    modes = ["tension"]
    if threads or not tension_alone or given.states("allowable_shear"):
        modes.append("shear")
    return [*modes, "crushing"] if threads or plate else modes


def per_bolt(load: Symbol, *counts: Symbol) -> Expr:
    shared = [count for count in counts if count.value > 1]
    if not shared:
        return load
    return load / (shared[0] if len(shared) == 1 else shared[0] * shared[1])


def times_counts(one: Expr, *counts: Symbol) -> Expr:
    for count in counts:
        one = count * one if count > 1 else one
    return one


def loaded_bolt(work: Work, given: Given, allowed: Allowables) -> Bolt | None:
    P, Q, n = given.tensile_load, given.shear_load, given.bolt_count
    Ft = Fs = None
    with work.step("Load on each bolt", why="The load is central, so it is shared equally."):
        if P:
            Ft = work.result("bolt_tension", "F_t", per_bolt(P, n), FORCE)
        if Q:
            Fs = work.result("bolt_shear", "F_s", per_bolt(Q, n, given.shear_planes), FORCE)
    duty = bolt_duty(work, given, allowed, Ft, Fs)
    t, sigma_c, by_crushing = given.plate_thickness if Q else None, allowed.crushing, None
    if Q and t and sigma_c:
        with work.step("Crushing of the shank", why="The plate bears on the projected area."):
            work.state(Q, n * symbol("d") * t * sigma_c)
            by_crushing = work.result("diameter_by_crushing", "d_cr", Q / (n * t * sigma_c), LENGTH)
        if not (allowed.shear or allowed.tension):
            work.warn(
                "Only crushing is checked. Give the allowable shear stress: it often governs."
            )
    basis = "shank" if not P and given.shear_section == "shank" else area_basis(given)
    bolt = design_bolt(work, given, duty, basis, by_crushing)
    if bolt is None:
        work.answer(Ft, Fs)
        return None
    if Q and t:
        with work.step("Check for crushing", why="The shank presses on the side of its hole."):
            advice = "Use larger bolts or a thicker plate."
            work.stress("crushing_stress", "σ_cr", Q / (n * bolt.d * t), sigma_c, advice=advice)
        work.answer("crushing_stress")
    if Ft and (h := given.nut_height):
        check_threads(work, bolt, Ft, h, allowed)
    name_governing_mode(work)
    return bolt


def check_threads(work: Work, bolt: Bolt, Ft: Symbol, h: Symbol, allowed: Allowables) -> None:
    d, dc, tau = bolt.d, bolt.dc, allowed.shear
    if (p := bolt.pitch) is None:
        work.warn("The threads are not checked: the pitch of this size is not known.")
        return
    advice = "Use a taller nut; a standard one is about 0.8 d."
    why = "The threads in the nut share the load, and each is one pitch wide at its root."
    with work.step("Stresses in the threads", why=why):
        z = work.result("engaged_threads", "z", h / p)
        in_bolt, in_nut = Ft / (pi * dc * h), Ft / (pi * d * h)
        crushing = Ft / (pi / 4 * (d**2 - dc**2) * z)
        work.answer(
            work.stress(
                "bolt_thread_shear_stress", "τ_b", in_bolt, tau, lead="Bolt", advice=advice
            ),
            work.stress("nut_thread_shear_stress", "τ_n", in_nut, tau, lead="Nut", advice=advice),
            work.stress(
                "thread_crushing_stress", "σ_ct", crushing, allowed.crushing, advice=advice
            ),
        )


def unloaded_bolt(work: Work, given: Given, allowed: Allowables) -> Bolt:
    basis = area_basis(given, "stress_area" if allowed.tension else "core")
    with work.step("Section of the bolt", why="A bolt is weakest where it is threaded."):
        d = need(fixed_size(work, given), "tensile_load", "Give a load, or the size of the bolt.")
        bolt = bolt_section(work, given, d, basis)
    with work.step("Safe load", why="It is the load that just reaches the allowable stress."):
        n, t = given.bolt_count, given.plate_thickness if allowed.crushing else None
        if allowed.tension:
            pull = times_counts(bolt.area, n) * allowed.tension
            work.answer(work.result("safe_load", "P", pull, FORCE, label="Safe tensile load"))
        if allowed.shear:
            area = pi / 4 * d**2 if given.shear_section == "shank" else bolt.area
            shear = times_counts(area, given.shear_planes, n) * allowed.shear
            work.answer(work.result("safe_shear_load", "Q", shear, FORCE, lead="In shear alone"))
        if t and allowed.crushing:
            crushing = times_counts(d, n) * t * allowed.crushing
            work.answer(work.result("safe_crushing_load", "Q_c", crushing, FORCE, lead="Crushing"))
    return bolt


def tighten(work: Work, given: Given, bolt: Bolt) -> None:
    why = "Tests show that a hand spanner gives a tension in proportion to the size, in mm."
    with work.step("Stress from tightening", why=why):
        tension = SPANNER_TENSION[given.tightening] * bolt.d
        Pi = work.result("initial_tension", "P_i", tension, FORCE)
        on_shank = given.shear_load and not given.tensile_load and given.shear_section == "shank"
        area = thread_area(work, given, bolt) if on_shank else bolt.area
        work.answer(Pi, work.result("tightening_stress", "σ_i", Pi / area, STRESS))
    if given.tensile_load or given.shear_load or work.symbol_of("safe_load"):
        work.assume("Tightening is not added to the load: a low allowable stress allows for it.")
    if given.tensile_load:
        work.lead_to(
            "preloaded-bolt",
            "Add the tightening to the load",
            external_load=given.tensile_load,
            bolt_count=given.bolt_count,
            bolt_diameter=bolt.d,
            tightening=given.tightening,
        )


def thread_area(work: Work, given: Given, bolt: Bolt) -> Symbol:
    thread, basis = thread_of(bolt.d.value), area_basis(given)
    if thread and basis == "stress_area":
        text = f"The tensile stress area of {thread.name}."
        return work.lookup("thread_area", "A_c", thread.stress_area, AREA, text=text)
    core = given.core_ratio * bolt.d if basis == "ratio" else bolt.dc
    return work.result("thread_area", "A_c", pi / 4 * core**2, AREA)


def drill_for_uniform_strength(work: Work, bolt: Bolt) -> None:
    d, dc = bolt.d, bolt.dc
    work.require(dc < d, "The core must be smaller than the bolt.", dc, "core_ratio")
    why = "A shank drilled down to the core's area stretches evenly, and so takes shocks better."
    with work.step("Hole for uniform strength", why=why):
        work.state(pi / 4 * (d**2 - symbol("d_h") ** 2), pi / 4 * dc**2)
        label = "Hole for uniform strength"
        hole = work.result("uniform_strength_hole", "d_h", sqrt(d**2 - dc**2), LENGTH, label=label)
    if not work.answer_names:
        work.answer(hole)
        work.figure(uniform_strength_figure, bolt, hole)


def question(given: Given) -> str:
    P, Q, n = given.tensile_load, given.shear_load, given.bolt_count
    tightened = {"ordinary": "an ordinary", "fluid_tight": "a fluid-tight"}.get(given.tightening)
    details = sentences(
        f"There are {given.shear_planes} planes of shear." if given.shear_planes > 1 else "",
        stating("The plate is {} thick.", given.plate_thickness),
        stresses_sentence(given),
    )
    tightening = stating("Find the stress set up by tightening for {} joint.", tightened)
    if P or Q:
        loads = listed(stating("a tensile load of {}", P), stating("a shear load of {}", Q))
        crushing_alone = given.allowable_crushing and given.plate_thickness
        ask = size_request(given, single=n.value == 1)
        if crushing_alone and not given.bolt_diameter:
            ask = f"Find the size of the {'bolts' if n > 1 else 'bolt'}."
        return sentences(
            f"{n} bolts share {loads}." if n > 1 else f"A bolt carries {loads}.",
            details,
            ask,
            stating("Find the stresses in the threads if the nut is {} high.", given.nut_height),
            tightening,
        )
    bolts = f"{n} bolts" if n > 1 else "a bolt"
    strong = stresses_sentence(given)
    return sentences(
        f"A joint has {bolts} of size {size_in_words(given.bolt_diameter)}.",
        details,
        "Find the safe load." if strong else "",
        tightening,
        "" if strong or tightened else "What hole in the shank gives a bolt uniform strength?",
    )


PROBLEM = Problem(
    slug="bolt-size",
    title="Bolt in tension or shear",
    family=FAMILY,
    rank=2,
    summary="The size, stress or safe load of bolts under a central load, and of their threads.",
    synonyms=(
        "eye bolt",
        "boiler stay",
        "safe tensile load of a bolt",
        "bolt of uniform strength",
        "initial tightening",
        "stresses in screw threads",
        "bolts in shear",
        "screwed fastening",
    ),
    given=Given,
    main=(
        "tensile_load",
        "shear_load",
        "bolt_count",
        "allowable_tension",
        "allowable_shear",
        "bolt_diameter",
    ),
    method=method,
    question=question,
    examples=(
        Example("Eye bolt for 45 kN", {"tensile_load": "45 kN", "allowable_tension": "90 MPa"}),
        Example(
            "Four bolts in tension and shear",
            {
                "tensile_load": "36 kN",
                "shear_load": "24 kN",
                "bolt_count": "4",
                "allowable_tension": "80 MPa",
                "allowable_shear": "50 MPa",
            },
        ),
        Example("Safe load of M20", {"bolt_diameter": "20 mm", "allowable_tension": "55 MPa"}),
        Example("M42 of uniform strength", {"bolt_diameter": "42 mm"}),
    ),
)
