"""Weld group that holds a bar out from a wall: direct shear and bending."""

from calculators.engine.drawing import Figure
from calculators.engine.formula import Symbol, symbol
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.welds import FAMILY, out_of_plane
from calculators.engine.problems.welds import group_sizing as sizing
from calculators.engine.problems.welds.cantilever_figure import (
    Actions,
    bar_view,
    bending_figure,
    pattern_view,
)
from calculators.engine.problems.welds.line_properties import (
    Group,
    bends_squarely,
    length_and_centroid,
    unit_second_moment,
)
from calculators.engine.problems.welds.out_of_plane import Cantilever, nonzero
from calculators.engine.problems.welds.patterns import (
    Pattern,
    WeldPattern,
    pattern_choice,
    pattern_of,
    pattern_phrase,
    place,
)
from calculators.engine.quantities.kinds import AREA, LENGTH
from calculators.engine.work import Work


class Given(WeldPattern, Cantilever):
    pattern = pattern_choice(without="l_shape")
    load = sizing.group_load("P")


def method(work: Work, given: Given) -> None:
    material = sizing.group_material(work, given)
    group = length_and_centroid(work, sound_pattern(work, given))
    L, Z = group.L, section_modulus(work, group)
    P = given.load and work.keep(given.load)
    other_loads = bool(given.bending_moment or given.axial_load)

    section = bending = moment = None
    if not (P or other_loads):
        section, tau = sizing.rated_section(work, given, material)
        if given.load_distance:
            e = nonzero(given.load_distance)
            shear = 1 / L if given.direct_shear else None
            P = out_of_plane.safe_load(
                work, given, section, tau, mark="P", normal=e and e / Z, shear=shear
            )
    if P or other_loads:
        M = out_of_plane.bending_moment(work, given, P)
        loads = out_of_plane.loads_per_length(work, given, L, P, bending=M and M / Z)
        bending, sole_load = loads.bending, None if other_loads else P
        q = out_of_plane.resultant(work, given, loads)
        section = out_of_plane.finish(
            work, given, material, section, L=L, Z=Z, loads=loads, q=q, sole_load=sole_load
        )
    if section and material.shear:
        moment = out_of_plane.safe_bending_moment(work, given, section, material.shear, Z)
        work.answer(None if P or other_loads else moment)
    couple = given.bending_moment if P or other_loads else moment
    actions = Actions(P, P and given.load_distance, couple, given.axial_load)
    s = section.s if section else None
    work.figure(
        bending_figure, pattern=group.pattern, y_G=group.y_G, actions=actions, s=s, bending=bending
    )
    if P or other_loads:
        out_of_plane.draw_loads(work, given, loads, q)


def sound_pattern(work: Work, given: Given) -> Pattern:
    pattern = pattern_of(given)
    heights = {place(corner)[1] for corner in pattern.corners}
    work.require(len(heights) > 1, "Welds on one horizontal line cannot resist bending.", "welds")
    message = "These welds need a vertical or a horizontal axis of symmetry to bend squarely."
    work.require(bends_squarely(pattern), message, "welds")
    if pattern.name == "one_vertical":
        work.warn("A single fillet is weak in bending, and opens at its root. Weld both sides.")
    return pattern


def section_modulus(work: Work, group: Group) -> Symbol:
    heights = (group.from_centroid(corner)[1] for corner in group.pattern.corners)
    farthest = max(heights, key=lambda y: (float(f"{abs(y.value):.9g}"), y.value))
    why = "The welds bend about the horizontal axis through G; these are for a throat of 1 mm."
    with work.step("Section modulus of the welds", why=why):
        I_u = unit_second_moment(work, group)
        reach = abs(farthest) if farthest < 0 else farthest
        y = work.result("farthest_distance", "y_max", reach, LENGTH, lead="Farthest weld")
        return work.result("unit_section_modulus", "Z_u", I_u / y, AREA)


def question(given: Given) -> str:
    other_loads = (
        stating("a bending moment of {}", given.bending_moment),
        stating("an axial pull of {}", given.axial_load),
    )
    load, unloaded = stating("a vertical load of {}", given.load), ""
    if not (load or any(other_loads)):
        load = "a vertical load P" if given.load_distance else ""
        unloaded = "the safe load" if load else "the safe bending moment"
    load = load and sentences(load, stating("at {} from the wall", given.load_distance))
    carried = listed(load, *other_loads)
    return sentences(
        f"A bar stands out from a wall, to which it is joined by {pattern_phrase(given)}.",
        f"It carries {carried}." if carried else "",
        sizing.closing_sentences(given, unloaded, "the maximum normal and shear stresses"),
        out_of_plane.method_sentences(given),
    )


def question_figure(given: Given) -> Figure:
    pattern, M, F = pattern_of(given), given.bending_moment, given.axial_load
    load = given.load or (symbol("P") if given.load_distance and not (M or F) else None)
    side = bar_view(pattern, Actions(load, given.load_distance, M, F), given.weld_size)
    return Figure("Welded bar. Dimensions in mm.", side, pattern_view(pattern, None, None))


PROBLEM = Problem(
    slug="weld-in-bending",
    title="Weld group in bending",
    family=FAMILY,
    rank=3,
    summary="A bar or bracket welded to a wall and loaded away from it: shear with bending.",
    synonyms=(
        "welded joint subjected to bending moment",
        "welded cantilever",
        "rectangular bar welded to a support",
        "beam of rectangular cross-section welded",
        "T-joint with fillet welds",
        "load perpendicular to the plane of the welds",
        "out-of-plane eccentric load",
        "bar projects from a wall",
        "cantilever welded to a support",
    ),
    given=Given,
    main=(
        "pattern",
        "width",
        "depth",
        "welds",
        "load",
        "load_distance",
        "weld_size",
        "allowable_shear",
    ),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "Rectangular bar welded all round",
            {
                "pattern": "rectangle",
                "width": "80 mm",
                "depth": "120 mm",
                "load": "20 kN",
                "load_distance": "400 mm",
                "allowable_shear": "70 MPa",
            },
        ),
        Example(
            "Stresses in two vertical welds",
            {
                "pattern": "two_vertical",
                "width": "16 mm",
                "depth": "90 mm",
                "load": "6 kN",
                "load_distance": "150 mm",
                "weld_size": "6 mm",
            },
        ),
        Example(
            "Safe load, by the vector sum",
            {
                "pattern": "u_shape",
                "width": "60 mm",
                "depth": "100 mm",
                "load_distance": "140 mm",
                "weld_size": "8 mm",
                "allowable_shear": "95 MPa",
                "combination": "resultant",
            },
        ),
    ),
)
