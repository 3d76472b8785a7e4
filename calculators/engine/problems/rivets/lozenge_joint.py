"""The lozenge (diamond) joint of a tie-bar, which only one hole weakens at its outer row."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, sqrt, symbol
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity, Rows
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.bar_figure import lozenge_figure
from calculators.engine.problems.rivets.diameter import (
    Riveted,
    rivets_phrase,
    series_input,
    standard_hole,
    stated_diameters,
    states_diameter,
)
from calculators.engine.problems.rivets.failure_figure import resistance_chart
from calculators.engine.problems.rivets.lozenge_rows import butt_rows, lap_rows
from calculators.engine.problems.rivets.lozenge_steps import (
    FIVES,
    Bar,
    check_width,
    design_straps,
    most_in_row,
    space_rivets,
    tear_sections,
)
from calculators.engine.problems.rivets.materials import (
    STRESS_INPUTS,
    materials_sentence,
    remark_on_missing,
    rivet_stresses,
)
from calculators.engine.problems.rivets.strength import (
    JOINTS,
    double_shear_input,
    double_shear_sentence,
    efficiency,
    joint_input,
    joint_strength,
    resistance,
    rivet_shear_value,
    rivet_value,
    thickness_input,
    width_input,
)
from calculators.engine.quantities.kinds import COUNT, FORCE
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work

MOST_RIVETS = 100


class Row(Inputs):
    rivets = Quantity("Rivets in the row", "n_#", COUNT, limits=(1, 20))


class Given(Riveted):
    plate_width = width_input("Empty: it is found from the load.")
    plate_thickness = thickness_input()
    load = OptionalQuantity(
        "Pull on the bar",
        "P",
        FORCE,
        usual=(2e3, 5e6),
        also=("tensile load", "axial load", "tensile force", "W"),
        help="Empty: the joint is made as strong as the bar with one hole.",
    )
    joint = joint_input("double_strap")
    rivet_rows = Rows(
        "Rows of rivets",
        Row,
        "row",
        help="Only if the question fixes them: the outermost first, on one side of a butt.",
        group="The joint",
    )
    double_shear_factor = double_shear_input("1.75")
    rivet_series = series_input("structural")


def method(work: Work, given: Given) -> None:
    stresses, t = rivet_stresses(work, given), given.plate_thickness
    remark_on_missing(work, stresses, "crushing")
    sigma_c = stresses.crushing
    bar, P = size_bar(work, given, stresses.needed("tension"))
    k = given.double_shear_factor if given.joint == "double_strap" else None
    with work.step("Strength of one rivet", why="It is worth the weaker of shear and crushing."):
        in_shear = rivet_shear_value(work, bar.d, k, stresses.needed("shear"))
        value = rivet_value(work, in_shear, bar.d, t, sigma_c) or in_shear
    N = count_rivets(work, given, P, value)
    with work.step("Margin", why="This much plate beyond a hole's centre will not split or shear."):
        margin = work.size("margin", "m", 1.5 * bar.d, FIVES)
    rows = arrange(work, given, bar, N, margin)

    tearing, sections = tear_sections(work, bar, rows, value, given.load)
    resistances = {"tearing": tearing}
    with work.step("Failure of all the rivets", why="They may all shear, or all crush."):
        resistances["shearing"] = resistance(work, "shearing", N * in_shear, "Shearing")
        if sigma_c:
            resistances["crushing"] = resistance(
                work, "crushing", N * bar.d * t * sigma_c, "Crushing"
            )
    with work.step("Strength and efficiency", why="The weakest mode is set against the solid bar."):
        strength = joint_strength(work, resistances, "Strength of the joint")
        advice = "Strengthen the joint in its weakest mode."
        work.check("joint_strength", strength.value, at_least=given.load, advice=advice)
        eta = efficiency(work, strength, bar.b * t * bar.sigma_t)
    back_pitch, p = space_rivets(work, bar, rows, margin)
    strap = design_straps(work, bar, rows[-1], P)

    work.answer(None if given.plate_width else bar.b, "rivet_diameter", bar.d, N, "row_pattern")
    work.answer(p, back_pitch, margin, strap, strength.value, eta)
    work.figure(
        lozenge_figure, bar, rows, P=P, p=p, back_pitch=back_pitch, margin=margin, strap=strap
    )
    work.figure(resistance_chart, strength, sections)


def size_bar(work: Work, given: Given, sigma_t: Symbol) -> tuple[Bar, Symbol]:
    """The hole, the width, and the load that the joint is designed for."""
    t = given.plate_thickness
    if states_diameter(given):
        d, _ = stated_diameters(work, given)
    else:
        with work.step("Rivet diameter", why="Unwin's formula gives it from the plate, in mm."):
            d = standard_hole(work, 6 * sqrt(t), given.rivet_series)

    with work.step("Bar at its outer row", why="Only one hole weakens the bar where it is pulled."):
        work.state(symbol("P"), (symbol("b") - d) * t * sigma_t)
        if given.plate_width:
            b = work.size("plate_width", "b", None)
        else:
            load = need(given.load, "plate_width", "Give the width of the bar, or the load.")
            b = work.size("plate_width", "b", load / (t * sigma_t) + d, FIVES)
        work.require(b > d, f"The bar must be wider than its {d} holes.", b, d)
        if given.load:
            P = work.keep(given.load, "design_load")
        else:
            P = work.result("design_load", "P", (b - d) * t * sigma_t, FORCE)
    return Bar(given.joint, b, t, d, sigma_t), P


def stated_rows(given: Given) -> list[int]:
    return [int(row.rivets.value) for row in given.rivet_rows]


def count_rivets(work: Work, given: Given, P: Symbol, value: Symbol) -> Symbol:
    held = sum(stated_rows(given))
    rounding = Rounding("as the given rows hold", lambda _: held) if held else up(unit="")
    side = "" if given.joint == "lap" else " on each side of the butt"
    with work.step("Number of rivets", why=f"The rivets{side} share the load equally."):
        N = work.size("rivet_count", "N", P / value, rounding, kind=COUNT, label=f"Rivets{side}")
    work.require(not held or N.value == held, f"The given rows hold {held} rivets.", N)
    message = f"This takes over {MOST_RIVETS} rivets. Check the load, the sizes and their units."
    work.require(N <= MOST_RIVETS, message, N, "rivet_rows" if held else P, "plate_width")
    return N


def arrange(work: Work, given: Given, bar: Bar, N: Symbol, margin: Symbol) -> list[int]:
    lap = bar.joint == "lap"
    most = most_in_row(bar, margin) if work.is_fixed(bar.b) else MOST_RIVETS
    rows = stated_rows(given) or (lap_rows if lap else butt_rows)(int(N.value), most)
    why = "The rows grow from " + ("both ends of the lap." if lap else "the outside to the butt.")
    if given.rivet_rows:
        why = "The rows are those that the question gives."
    with work.step("Arrangement of the rivets", why=why):
        pattern = "-".join(map(str, rows))
        text = f"From the outermost row, the rivets stand {pattern}."
        work.finding("row_pattern", pattern, text, label="Rivets in each row")
        check_width(work, bar, margin, max(rows))
        message = f"A row of {max(rows)} holes leaves no plate across the bar."
        work.require(bar.net_width(max(rows)) > 0, message, bar.b)
    return rows


def question(given: Given) -> str:
    bar = stating("{} wide and ", given.plate_width) + f"{given.plate_thickness} thick"
    rows = listed(*map(str, stated_rows(given)))
    return sentences(
        f"Two lengths of a flat tie-bar, {bar}, are joined by a {JOINTS[given.joint]}.",
        stating("The bar carries a pull of {}.", given.load),
        f"Use {rivets_phrase(given)}." if states_diameter(given) else "",
        f"From the outside, the rows hold {rows} rivets." if rows else "",
        materials_sentence(given),
        double_shear_sentence(given.joint, given.double_shear_factor),
        "Design a lozenge joint" + ("" if given.plate_width else " and the width of the bar") + ",",
        "and find its efficiency.",
    )


PROBLEM = Problem(
    slug="lozenge-joint",
    title="Lozenge (diamond) joint",
    family=FAMILY,
    rank=6,
    summary="The economical joint of a tie-bar: rivets, their rows, cover plates and efficiency.",
    synonyms=(
        *("lozenge joint", "diamond joint", "diamond riveting", "economical joint", "tie-bar"),
        *("tie rod", "joint of uniform strength", "bridge tie", "two lengths of flat", "splice"),
    ),
    given=Given,
    main=("plate_width", "plate_thickness", "load", "joint", *STRESS_INPUTS),
    method=method,
    question=question,
    examples=(
        Example(
            "240 × 14 mm tie-bar, two cover plates",
            {
                "plate_width": "240 mm",
                "plate_thickness": "14 mm",
                "allowable_tension": "90 MPa",
                "allowable_shear": "68 MPa",
                "allowable_crushing": "160 MPa",
            },
        ),
        Example(
            "Width and joint for 350 kN",
            {
                "load": "350 kN",
                "plate_thickness": "16 mm",
                "allowable_tension": "100 MPa",
                "allowable_shear": "75 MPa",
                "allowable_crushing": "150 MPa",
            },
        ),
        Example(
            "Diamond lap joint",
            {
                "joint": "lap",
                "plate_width": "220 mm",
                "plate_thickness": "12 mm",
                "allowable_tension": "100 MPa",
                "allowable_shear": "75 MPa",
                "allowable_crushing": "160 MPa",
            },
        ),
    ),
)
