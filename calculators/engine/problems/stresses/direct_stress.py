"""Direct tension, compression, shear or crushing: a load spread evenly over an area."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, symbol
from calculators.engine.phrases import in_sentence, listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.stresses import FAMILY
from calculators.engine.problems.stresses.direct_figure import direct_figure
from calculators.engine.problems.stresses.direct_inputs import Given
from calculators.engine.problems.stresses.sections import DIMENSIONS, Section
from calculators.engine.problems.stresses.strength import (
    Material,
    actual_factor,
    design_factor,
    material,
    material_sentence,
)
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH, STRESS
from calculators.engine.rounding import down, up
from calculators.engine.work import Work

# For each kind of load: whose allowable stress holds, and the word for its stress.
KINDS = {
    "tension": ("tension", "tensile"),
    "compression": ("crushing", "compressive"),
    "shear": ("shear", "shear"),
    "crushing": ("crushing", "crushing"),
}
ONLY_KIND = {"pin_in_plate": "crushing", "punched_hole": "shear"}


@dataclass(frozen=True)
class Sharing:
    """The parts, and the shear planes of each, that share the load."""

    parts: Symbol
    planes: Symbol | None

    def times(self, one: Expr) -> Expr:
        for count in (self.planes, self.parts):
            if count is not None and count.value != 1:
                one = count * one
        return one


def method(work: Work, given: Given) -> None:
    kind, shape = kind_and_shape(given)
    fits = ONLY_KIND.get(shape, kind) == kind
    work.require(fits, f"Choose {ONLY_KIND.get(shape)} for this section.", "stress_type")
    section, unknown = read_section(work, given, shape)
    mode, adjective = KINDS[kind]
    metal = material(work, given, designing=bool(unknown) or given.load is None, mode=mode)
    sheared = kind == "shear" and shape != "punched_hole"
    sharing = Sharing(given.part_count, given.shear_planes if sheared else None)

    if unknown:
        P = need(given.load, "load", "Give the load, or every dimension of the section.")
        work.answer(design_section(work, section, unknown, P, sharing, metal.needed()))
        if shape == "punched_hole":
            work.conclude(
                "The size found, before rounding, is the greatest that this force can punch. "
                "At any larger size, the plate resists it."
            )
    A, P = carry_load(work, given, section, sharing, metal)

    label = f"{adjective.capitalize()} stress"
    # A punching force is meant to make the plate fail.
    limit = None if shape == "punched_hole" and given.load is None else metal.allowable
    with work.step(label, why="The load is spread evenly over the resisting area."):
        letter, advice = "τ_s" if kind == "shear" else "σ", "Use a larger section."
        if limit is None:
            stress = work.result("stress", letter, P / A, STRESS, label=label)
        else:
            stress = work.stress("stress", letter, P / A, limit, label=label, advice=advice)
        work.answer(stress if given.load else None, actual_factor(work, metal.strength, stress))
    if metal.allowable is None:
        strength_needed(work, given, stress, mode)
    if shape == "punched_hole":
        punch_stress(work, P, sharing, section.sizes["diameter"])
    L = change_in_length(work, given, stress, kind) if kind in ("tension", "compression") else None

    parts, planes = (round(n.value) if n else 1 for n in (sharing.parts, sharing.planes))
    work.figure(direct_figure, kind=kind, section=section, P=P, parts=parts, planes=planes, L=L)


def kind_and_shape(given: Given) -> tuple[str, str]:
    shape = given.section
    if shape in ONLY_KIND and not given.states("stress_type"):
        return ONLY_KIND[shape], shape
    kind = given.stress_type
    return kind, shape or ("pin_in_plate" if kind == "crushing" else "round")


def read_section(work: Work, given: Given, shape: str) -> tuple[Section, str]:
    """The section, and the name of its dimension that is to be found, if any."""
    section, empty = Section(shape, {}), []
    for name in DIMENSIONS[shape]:
        if stated := getattr(given, name):
            section.sizes[name] = work.keep(stated)
        else:
            section.sizes[name] = symbol(Given.declared()[name].symbol)
            empty.append(name)
    work.require(len(empty) < 2, "Only one dimension can be found: give the other.", *empty)
    if shape == "rectangle" and given.hole_count > 0:
        hole = need(given.hole_diameter, "hole_diameter", "Give the diameter of the holes.")
        section.holes = given.hole_count, work.keep(hole)
    if shape == "rectangle" and not section.holes:
        message = "Give the number of holes across the width."
        work.require(given.hole_diameter is None, message, "hole_count")
    require_material_left(work, section)
    return section, "".join(empty)


def require_material_left(work: Work, section: Section) -> None:
    if section.shape == "hollow":
        D, d = section.sizes.values()
        work.require(not d >= D, "The inner diameter must be less than the outer.", d, D)
    if section.holes:
        message = "The holes take up the whole width."
        work.require(not section.net_width <= 0, message, section.sizes["width"], section.holes[1])


def design_section(
    work: Work, section: Section, name: str, P: Symbol, sharing: Sharing, allowable: Symbol
) -> Symbol:
    declared = Given.declared()[name]
    with work.step(declared.label, why="At the least size, the stress just reaches the allowable."):
        work.state(P, sharing.times(section.area()) * allowable)
        A = work.result("required_area", "A_req", P / sharing.times(allowable), AREA)
        required = section.size_for(name, A)
        if name == "inner_diameter":
            message = "Even a solid bar of this diameter is too small for the load."
            work.require(math.isfinite(required.value), message, "outer_diameter")
        kind, unit = (AREA, "mm²") if name == "area" else (LENGTH, "mm")
        rounding = down() if name == "inner_diameter" else up(unit=unit)
        section.sizes[name] = work.size(name, declared.symbol, required, rounding, kind=kind)
    require_material_left(work, section)
    return section.sizes[name]


def carry_load(
    work: Work, given: Given, section: Section, sharing: Sharing, metal: Material
) -> tuple[Symbol, Symbol]:
    """The resisting area, and the load: as given, or else the safe one."""
    with work.step("Resisting area", why="It is all the area that would have to fail together."):
        A = work.result("resisting_area", "A_r", sharing.times(section.area()), AREA)
    if given.load is not None and metal.allowable is None:
        return A, work.keep(given.load)
    title = "Punching force" if section.shape == "punched_hole" else "Safe load"
    with work.step(title, why="The whole resisting area is at the limiting stress."):
        safe = work.result("safe_load", "P_max" if given.load else "P", metal.needed() * A, FORCE)
    if given.load is not None:
        return A, work.keep(given.load)
    P = work.keep(safe, "load", label=title)
    work.answer(P)
    return A, P


def strength_needed(work: Work, given: Given, stress: Symbol, mode: str) -> None:
    factor = design_factor(work, given)
    needed = stress * factor if factor else stress
    if mode != "tension":
        needed = needed / getattr(given, f"{mode}_ratio")
    with work.step("Strength needed", why="This is the least tensile strength that will do."):
        label = "Tensile strength needed"
        work.answer(work.result("required_strength", "σ_req", needed, STRESS, label=label))


def punch_stress(work: Work, P: Symbol, sharing: Sharing, d: Symbol) -> None:
    with work.step("Stress in the punch", why="The same force compresses the punch."):
        stress, label = P / sharing.times(pi / 4 * d**2), "Compressive stress in the punch"
        work.answer(work.result("punch_stress", "σ_p", stress, STRESS, label=label))


def change_in_length(work: Work, given: Given, stress: Symbol, kind: str) -> Symbol | None:
    """Returns the length, if it is given."""
    E, L = given.elastic_modulus, given.length
    if E is None:
        if L is not None:
            work.warn("The change in length needs the modulus of elasticity as well.")
        return L
    label = "Elongation" if kind == "tension" else "Shortening"
    with work.step("Strain", why="By Hooke's law, strain is stress over the modulus."):
        strain = work.result("strain", "ε", stress / E)
        change = L and work.result("change_in_length", "δ", strain * L, LENGTH, label=label)
    work.answer(strain, change)
    return L


PARTS = {
    "round": "round bar",
    "hollow": "tube",
    "square": "square bar",
    "rectangle": "flat bar",
    "pin_in_plate": "pin in a plate",
    "punched_hole": "hole",
    "given_area": "bar",
}


def question(given: Given) -> str:
    kind, shape = kind_and_shape(given)
    labels = {name: in_sentence(Given.declared()[name].label) for name in DIMENSIONS[shape]}
    sizes = listed(*(stating(f"{text} {{}}", getattr(given, n)) for n, text in labels.items()))
    part = sentences(f"A {PARTS[shape]}", f"of {sizes}" if sizes else "")
    load = stating("a load of {}", given.load) or "a load"
    planes = "double " if kind == "shear" and given.shear_planes.value == 2 else ""
    duty = f"carries {load} in {planes}{kind}"
    unknown = [f"the {text}" for name, text in labels.items() if getattr(given, name) is None]
    known = given.yield_strength or given.ultimate_strength
    allowed = known or getattr(given, f"allowable_{KINDS[kind][0]}")
    asked = listed(
        *unknown,
        "" if given.load else "the punching force" if shape == "punched_hole" else "the safe load",
        "the stress in the punch" if shape == "punched_hole" else "",
        "the stress" if given.load and not unknown else "",
        "the factor of safety" if known and given.load and not unknown else "",
        "" if allowed else "the strength that the material needs",
        "the strain" if given.elastic_modulus else "",
        "the change in length" if given.elastic_modulus and given.length else "",
    )
    if shape == "pin_in_plate":
        pin, plate = stating("of {} diameter", given.diameter), stating("{} thick", given.thickness)
        part = sentences("A pin", pin, "that bears on a plate", plate)
    if shape == "punched_hole":
        part = sentences("A hole", stating("of {} diameter", given.diameter))
        duty = sentences(
            "is punched in a plate",
            stating("{} thick", given.thickness),
            stating("by {}", given.load),
        )
    count = given.part_count
    metal = material_sentence(
        given, stating("the modulus of elasticity is {}", given.elastic_modulus)
    )
    if shape == "punched_hole":
        metal = metal.replace("allowable shear stress", "shear strength of the plate")
    return sentences(
        f"{part} {duty}.",
        f"The load is shared equally by {count} of them." if count > 1 else "",
        stating("It has {} holes of {} across its width.", given.hole_count, given.hole_diameter),
        stating("It is {} long.", given.length),
        metal,
        f"Find {asked}.",
    )


PROBLEM = Problem(
    slug="direct-stress",
    title="Direct tension, compression, shear or crushing",
    family=FAMILY,
    rank=4,
    summary="The size, safe load or stress of a rod, tube, flat, pin or punched hole.",
    synonyms=(
        "simple stress",
        "tie rod",
        "stress, strain and elongation",
        "pin in double shear",
        "punching force",
        "short column",
        "bearing stress",
    ),
    given=Given,
    main=(
        *("stress_type", "section", "load", "diameter", "outer_diameter", "inner_diameter"),
        *("width", "thickness", "area", "yield_strength", "factor_of_safety"),
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Tie rod for 45 kN, and its stretch",
            {
                "load": "45 kN",
                "yield_strength": "320 MPa",
                "factor_of_safety": "4",
                "length": "1.2 m",
                "elastic_modulus": "205 GPa",
            },
        ),
        Example(
            "Pin in double shear",
            {
                "stress_type": "shear",
                "shear_planes": "2",
                "load": "70 kN",
                "allowable_shear": "60 MPa",
            },
        ),
        Example(
            "Force to punch a 22 mm hole",
            {
                "stress_type": "shear",
                "section": "punched_hole",
                "diameter": "22 mm",
                "thickness": "6 mm",
                "allowable_shear": "340 MPa",
            },
        ),
    ),
)
