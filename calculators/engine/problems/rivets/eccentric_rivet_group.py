"""A bracket on a group of rivets or bolts, loaded off their centre in the plane of the joint."""

import math
from itertools import combinations

from calculators.engine.formula import Symbol
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.diameter import rivets_phrase
from calculators.engine.problems.rivets.group_fastener import (
    check_stresses,
    choose_fastener,
    has_diameter,
    safe_load,
)
from calculators.engine.problems.rivets.group_figure import force_figure, layout_figure
from calculators.engine.problems.rivets.group_forces import (
    Group,
    forces_at,
    named,
    survey,
    worst_rivet,
)
from calculators.engine.problems.rivets.group_inputs import RivetGroup, noun
from calculators.engine.problems.rivets.materials import materials_sentence, rivet_stresses
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work


def method(work: Work, given: RivetGroup) -> None:
    P, stated = given.load, has_diameter(given)
    work.require(bool(P or stated), f"Give the load, or the size of the {noun(given)}s.", "load")
    stresses = rivet_stresses(work, given)
    group = survey(work, given)
    worst = worst_rivet(work, group, P)
    verb = "carry" if len(worst.equals) > 1 else "carries"
    work.conclude(f"{named(group.noun, worst.equals).capitalize()} {verb} the greatest force.")

    R, safe = worst.R, None
    if fastener := choose_fastener(work, given, stresses, R):
        remark_on_crushing(work, given, stresses)
        if R:
            check_stresses(work, given, fastener, stresses, R)
        safe = safe_load(work, given, fastener, stresses, worst.ratio)
        if safe and not R:
            R = forces_at(work, group, worst, safe)
            check_stresses(work, given, fastener, stresses, R)
        judge_spacing(work, group, fastener.d)

    work.answer(R or worst.ratio)
    if not stated:
        work.answer("hole_diameter", "rivet_diameter", "bolt_diameter")
    elif P:
        work.answer("shear_stress", "crushing_stress")
    else:
        work.answer(safe)
    work.figure(layout_figure, given, fastener.d if fastener else None)
    work.figure(force_figure, group, worst, R)


def remark_on_crushing(work: Work, given: RivetGroup, stresses: Allowables) -> None:
    if not (given.plate_thickness and stresses.crushing):
        missing = "allowable crushing stress" if given.plate_thickness else "plate thickness"
        work.assume(f"No {missing} is given, so crushing is left out.")


def judge_spacing(work: Work, group: Group, d: Symbol) -> None:
    points = [(rivet.x.value, rivet.y.value) for rivet in group.rivets]
    closest = Symbol("s_min", min(math.dist(*pair) for pair in combinations(points, 2)), LENGTH)
    if closest < d:
        advice = f"The holes run into each other: spread the {group.noun}s, or use more."
        with work.step("Room for the holes", why="The closest centres must clear a diameter."):
            work.check("spacing", closest, at_least=d, label="Room for the holes", advice=advice)
    elif closest < 2 * d:
        work.warn(f"Some {group.noun}s are closer than twice their diameter: spread them out.")


def question(given: RivetGroup) -> str:
    name, stresses = noun(given), materials_sentence(given)
    size = rivets_phrase(given) if name == "rivet" else stating("bolts of {}", given.bolt_diameter)
    through = {"bolt": "the thread", "bolt_shank": "the plain shank"}.get(given.fastener)
    if not given.load:
        asked = "the safe load" if stresses else f"the share of the load on the worst {name}"
    else:
        then = "the stresses in it" if size else f"the size of the {name}s" if stresses else ""
        asked = listed(f"the force on the most heavily loaded {name}", then)
    return sentences(
        f"A bracket{stating(', {} thick,', given.plate_thickness)} is held by {_pattern(given)}.",
        _load_sentence(given),
        f"The joint has {size}." if size else "",
        stating("The bolts shear through {}.", through),
        f"The {name}s are in double shear." if given.shear_planes > 1 else "",
        stresses,
        f"Find {asked}.",
    )


def _pattern(given: RivetGroup) -> str:
    name = noun(given)
    if given.pattern == "circle":
        circle = f"a circle of {given.pitch_circle_diameter} diameter"
        return f"{given.rivet_count} {name}s equally spaced on {circle}, as shown"
    if given.pattern == "custom":
        points = listed(*(f"({rivet.x}, {rivet.y})" for rivet in given.rivets))
        return f"{len(given.rivets)} {name}s at {points}, measured to the right and up"
    if given.columns.value == 1:
        return f"{given.rows} {name}s in {given.columns} vertical line, {given.row_spacing} apart"
    if given.rows.value == 1:
        line = f"{given.rows} horizontal line"
        return f"{given.columns} {name}s in {line}, {given.column_spacing} apart"
    columns = f"{given.columns} columns {given.column_spacing} apart"
    count = int(given.columns.value * given.rows.value)
    return f"{count} {name}s in {columns} and {given.rows} rows {given.row_spacing} apart"


def _load_sentence(given: RivetGroup) -> str:
    L, alpha, h = given.load_distance, given.load_angle, given.load_height
    origin = "the centroid of the group"
    if given.measured_from != "centroid":
        origin = f"the {given.measured_from}most {noun(given)}"
    load = stating("of {}", given.load) or "P"
    where = f"{L} to the right of {origin}"
    if not alpha.value:
        return f"A downward load {load} acts {where}."
    slope = f"at {alpha} from straight down towards the right"
    return f"A load {load} acts {where} and {h} above the centroid, {slope}."


PROBLEM = Problem(
    slug="eccentric-rivet-group",
    title="Eccentrically loaded rivets or bolts",
    family=FAMILY,
    rank=3,
    summary="A bracket loaded in its plane: the worst rivet, its size or stress, or the safe load.",
    synonyms=(
        *("eccentrically loaded riveted joint", "eccentric load", "bracket riveted to a column"),
        *("rivet group", "bolt group", "primary and secondary shear", "most heavily loaded rivet"),
        *("eccentrically loaded bolted joint in shear", "load in the plane of the bolts"),
        "rivets in a vertical line",
        "bracket supported by rivets",
        "plate fastened by identical bolts",
        "eccentric force on rivets",
    ),
    given=RivetGroup,
    main=(
        *("pattern", "columns", "rows", "column_spacing", "row_spacing", "rivet_count"),
        *("pitch_circle_diameter", "rivets", "load", "load_distance", "allowable_shear"),
    ),
    method=method,
    question=question,
    question_figure=layout_figure,
    examples=(
        Example(
            "Six rivets, 40 kN at 250 mm",
            {
                "columns": "2",
                "rows": "3",
                "column_spacing": "100 mm",
                "row_spacing": "80 mm",
                "load": "40 kN",
                "load_distance": "250 mm",
                "allowable_shear": "70 MPa",
            },
        ),
        Example(
            "Safe load of six bolts on a circle",
            {
                "pattern": "circle",
                "rivet_count": "6",
                "pitch_circle_diameter": "160 mm",
                "load_distance": "220 mm",
                "fastener": "bolt",
                "bolt_diameter": "16 mm",
                "allowable_shear": "80 MPa",
            },
        ),
        Example(
            "Five rivets, inclined load",
            {
                "pattern": "custom",
                "rivets": [
                    {"x": "0 mm", "y": "160 mm"},
                    {"x": "120 mm", "y": "160 mm"},
                    {"x": "0 mm", "y": "80 mm"},
                    {"x": "0 mm", "y": "0 mm"},
                    {"x": "120 mm", "y": "0 mm"},
                ],
                "load": "30 kN",
                "load_distance": "180 mm",
                "measured_from": "right",
                "load_angle": "30 deg",
                "load_height": "60 mm",
                "plate_thickness": "12 mm",
                "allowable_shear": "65 MPa",
                "allowable_crushing": "120 MPa",
            },
        ),
    ),
)
