"""Lap joint with transverse and parallel fillet welds: the length, size, safe load or stress."""

from dataclasses import replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, symbol, total
from calculators.engine.phrases import listed
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.welds import FAMILY, fillets
from calculators.engine.problems.welds.absent import report_nil
from calculators.engine.problems.welds.fatigue import material_for_loading
from calculators.engine.problems.welds.lap_figure import Runs, lap_figure
from calculators.engine.problems.welds.lap_inputs import LapJoint, question, unknown_of
from calculators.engine.problems.welds.lap_welds import (
    Welds,
    joint_strength,
    under_fatigue,
    welds_of,
)
from calculators.engine.problems.welds.material import (
    GIVE_SHEAR,
    GIVE_TENSION,
    Material,
    actual_factor,
    with_tension,
)
from calculators.engine.quantities.kinds import FORCE, LENGTH, STRESS
from calculators.engine.work import Work


def method(work: Work, given: LapJoint) -> None:
    count = given.transverse_welds.value + given.parallel_welds.value
    work.require(count > 0, "Give the number of transverse or parallel welds.", "parallel_welds")
    unknown = unknown_of(given)
    material = material_for_loading(work, given)
    P = work.keep(given.load) if given.load else None
    if P is None and unknown:
        material = with_tension(work, given, material)
        P = plate_strength(work, given, material)
    s = None if unknown == "size" else stated_size(work, given)
    joint = welds_of(work, given, material)
    limited = joint[0].allowable is not None
    work.require(limited or (P is not None and not unknown), GIVE_SHEAR, "allowable_shear")

    if limited and given.loading == "fatigue":
        static_design(work, given, joint, P, s)
    if limited and given.loading != "static":
        joint = under_fatigue(work, joint)

    run = None
    if P and unknown == "size":
        s = design_size(work, joint, P)
    elif P and unknown:
        joint, run = design_length(work, given, joint, P, s)

    throat = throat_and_stress(work, given, joint, P, s)
    capacity = None
    if limited:
        capacity = safe_load(work, joint, P, s)
        if P:
            actual_factor(work, material, capacity, P)
    check_plate(work, given, material, s, run)
    if not unknown:
        work.answer("safe_load", "weld_stress")
    runs = {w.kind: Runs(w.count, w.length) for w in joint if w.length and w.length.value}
    if run:
        runs[unknown] = Runs(joint[-1].count, run)
    work.figure(
        lap_figure,
        P=P or capacity or symbol("P"),
        b=given.plate_width,
        t=given.plate_thickness,
        s=s,
        throat=throat,
        transverse=runs.get("transverse"),
        parallel=runs.get("parallel"),
    )


def plate_strength(work: Work, given: LapJoint, material: Material) -> Symbol:
    message = "Give the load; or the plate's width and thickness, for a joint as strong as it."
    b, t = need(given.plate_width, "load", message), need(given.plate_thickness, "load", message)
    sigma_t = need(material.tension, "allowable_tension", GIVE_TENSION)
    why = "No load is given, so the joint is made as strong as the plate."
    with work.step("Load on the joint", why=why):
        return work.result("load", "P", b * t * sigma_t, FORCE)


def stated_size(work: Work, given: LapJoint) -> Symbol | None:
    """A load per mm of weld needs no size."""
    if given.allowable_per_length and not (given.weld_size or given.plate_thickness):
        return None
    with work.step("Size of the weld", why="The size of a fillet is the length of its leg."):
        return fillets.known_size(work, given, given.plate_thickness, "plate")


def static_design(
    work: Work, given: LapJoint, joint: list[Welds], P: Symbol | None, s: Symbol | None
) -> None:
    """Papers ask for the static answer beside the one for fatigue."""
    unknown, last = unknown_of(given), joint[-1]
    with work.step("Under static load", why="A steady load raises no stress concentration."):
        if P is None or not unknown:
            strength, label = joint_strength(joint, s), "Safe static load"
            work.answer(work.result("static_safe_load", "P_s", strength, FORCE, label=label))
            return
        work.state(P, joint_strength(joint, s or symbol("s")))
        if unknown == "size":
            size, label = P / joint_strength(joint, None), "Weld size for static load"
            work.answer(work.result("static_weld_size", "s_s", size, LENGTH, label=label))
            return
        carried = None
        if len(joint) > 1:
            strength = joint_strength(joint[:1], s)
            carried = work.result("static_transverse_capacity", "P_ts", strength, FORCE)
        name, mark = f"static_{last.kind}", f"{last.letter}s"
        label = f"Length of each {last.kind} weld for static load"
        needed = length_needed(last, P, carried, s)
        length = work.result(f"{name}_length", f"l_{mark}", needed, LENGTH, label=label)
        if length.value == 0:
            work.note("Under a static load the transverse weld is enough.")
            work.answer(length)
            return
        run, label = length + given.end_allowance, label.replace("Length", "Run")
        work.answer(work.result(f"{name}_run", f"L_{mark}", run, LENGTH, label=label))


def length_needed(welds: Welds, P: Symbol, carried: Symbol | None, s: Symbol | None) -> Expr:
    length = (P - carried if carried else P) / welds.strength(s, None)
    return length if length > 0 else greatest(length, 0)


def design_size(work: Work, joint: list[Welds], P: Symbol) -> Symbol:
    with work.step("Size of the weld", why="The throats of all the welds share the load."):
        work.state(P, joint_strength(joint, symbol("s")))
        s = fillets.design_size(work, P / joint_strength(joint, None))
    work.answer(s)
    return s


def design_length(
    work: Work, given: LapJoint, joint: list[Welds], P: Symbol, s: Symbol | None
) -> tuple[list[Welds], Symbol | None]:
    """The joint with its last welds at their adopted length, and their run if any is needed."""
    *known, welds = joint
    kind, letter, l_0 = welds.kind, welds.letter, given.end_allowance
    each = f"each {kind} weld" + " for fatigue" * (given.loading == "fatigue")
    why = "They carry what the transverse weld leaves." if known else "They carry the whole load."
    with work.step(f"Length of the {kind} welds", why=why):
        work.state(P, joint_strength(joint, s))
        carried = capacity_of(work, known[0], s) if known else None
        needed, label = length_needed(welds, P, carried, s), f"Effective length of {each}"
        length = work.result(f"{kind}_length", f"l_{letter}", needed, LENGTH, label=label)
    work.answer(length)
    if known and length.value == 0:
        work.conclude("The transverse weld is enough: no parallel weld is needed.")
        return [*known, replace(welds, length=length)], None

    with work.step("Run of weld", why="The start and the stop of a run are weak, so it is longer."):
        label = f"Run of {each}"
        run = work.size(f"{kind}_run", f"L_{letter}", length + l_0, label=label)
        work.require(run > l_0, f"The run must be longer than the end allowance of {l_0}.", run)
        name, lead = f"adopted_{kind}_length", "Effective length as adopted"
        adopted = work.result(name, f"l_{letter}a", run - l_0, LENGTH, lead=lead)
    work.answer(run)
    return [*known, replace(welds, length=adopted)], run


def capacity_of(work: Work, welds: Welds, s: Symbol | None) -> Symbol:
    name, lead = f"{welds.kind}_capacity", f"{welds.kind.capitalize()} weld"
    strength = welds.strength(s, welds.length)
    return work.result(
        name, f"P_{welds.letter}", strength, FORCE, lead=lead + "s" * (welds.count > 1)
    )


def throat_and_stress(
    work: Work, given: LapJoint, joint: list[Welds], P: Symbol | None, s: Symbol | None
) -> Symbol | None:
    if s is None:
        return None
    title = "Stress on the throats" if P else "Throat"
    with work.step(title, why="A fillet fails across its throat, its narrowest section."):
        throat = work.result("throat", "h", fillets.throat_factor(given) * s, LENGTH)
        if P:
            area = total(welds.times(welds.throat_factor, s, welds.length) for welds in joint)
            work.result("weld_stress", "σ_w", P / area, STRESS, label="Mean stress in the welds")
    return throat


def safe_load(work: Work, joint: list[Welds], P: Symbol | None, s: Symbol | None) -> Symbol:
    with work.step("Strength of the joint", why="Each weld carries its allowable load."):
        parts = [capacity_of(work, welds, s) for welds in joint]
        for kind in {"transverse", "parallel"} - {welds.kind for welds in joint}:
            report_nil(work, f"{kind}_capacity", f"P_{kind[0]}", FORCE)
        capacity = work.result("safe_load", "P_safe", total(parts), FORCE)
        advice = "Use longer or larger welds."
        work.check("safe_load", capacity, at_least=P, label="Strength of the welds", advice=advice)
    kinds = listed(*(welds.kind for welds, part in zip(joint, parts, strict=True) if part > 0))
    work.conclude(f"The governing mode is failure across the throat of each {kinds} weld.")
    return capacity


def check_plate(
    work: Work, given: LapJoint, material: Material, s: Symbol | None, run: Symbol | None
) -> None:
    b, t, sigma_t = given.plate_width, given.plate_thickness, material.tension
    with work.step("Check against the plate", why="The welds must fit it, and it must hold too."):
        if s and t:
            fillets.check_size(work, s, t, "plate")
        across = given.transverse_length if given.transverse_welds.value else None
        across = across or (run if unknown_of(given) == "transverse" else None)
        if b and across:
            label, advice = "Transverse weld against the width", "Add parallel welds."
            work.check("transverse_run", across, at_most=b, label=label, advice=advice)
        if given.load and b and t and sigma_t:
            plate = work.result("plate_capacity", "P_plate", b * t * sigma_t, FORCE)
            label, advice = "Strength of the plate", "Use a wider or thicker plate."
            work.check("plate_capacity", plate, at_least=given.load, label=label, advice=advice)


PROBLEM = Problem(
    slug="fillet-weld",
    title="Fillet-welded lap joint",
    family=FAMILY,
    rank=1,
    summary="Length, size or safe load of transverse and parallel fillets, static or in fatigue.",
    synonyms=(
        "parallel fillet weld",
        "transverse fillet weld",
        "single transverse and double parallel fillet",
        "double transverse fillet",
        "double parallel fillet",
        "welded lap joint",
        "length of weld",
        "length of the weld run",
        "side fillet",
        "plate is welded to another plate",
        "fillet welded joint",
    ),
    given=LapJoint,
    main=(
        "transverse_welds",
        "parallel_welds",
        "plate_width",
        "plate_thickness",
        "load",
        "allowable_tension",
        "allowable_shear",
        "loading",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "One transverse and two parallel welds, static and fatigue",
            {
                "transverse_welds": "1",
                "parallel_welds": "2",
                "plate_width": "90 mm",
                "plate_thickness": "10 mm",
                "allowable_tension": "80 MPa",
                "allowable_shear": "60 MPa",
                "loading": "fatigue",
            },
        ),
        Example(
            "Two parallel welds for 70 kN",
            {
                "parallel_welds": "2",
                "plate_width": "110 mm",
                "plate_thickness": "8 mm",
                "load": "70 kN",
                "allowable_shear": "58 MPa",
            },
        ),
        Example(
            "Safe load of a double transverse fillet",
            {
                "transverse_welds": "2",
                "transverse_length": "140 mm",
                "weld_size": "8 mm",
                "allowable_tension": "90 MPa",
            },
        ),
    ),
)
