"""Studs of a cylinder cover: their number, their size and their pitch."""

from calculators.engine.formula import Symbol, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import allowable_stresses, stresses_sentence
from calculators.engine.problems.bolts import FAMILY
from calculators.engine.problems.bolts.cover_figure import Layout, cover_figure
from calculators.engine.problems.bolts.inputs import (
    BORE_WORDS,
    CIRCLE_WORDS,
    COUNT_WORDS,
    PRESSURE_WORDS,
    BoltInputs,
    size_in_words,
    size_request,
)
from calculators.engine.problems.bolts.sizing import (
    LARGER,
    Bolt,
    area_basis,
    bolt_allowables,
    bolt_duty,
    bolt_section,
    design_bolt,
    fixed_size,
    name_governing_mode,
    no_force,
    required_diameter,
    standard_sizes,
)
from calculators.engine.quantities.kinds import AREA, COUNT, FORCE, LENGTH, PRESSURE
from calculators.engine.rounding import up
from calculators.engine.work import Work

USUAL_STUD, SMALLEST_SOUND_STUD, LARGEST_STUD, FEWEST_STUDS = 24, 16, 100, 4
EVEN = up(2, "").at_least(FEWEST_STUDS, "and at least 4")
FLANGE = "Flange"


class Given(BoltInputs):
    cylinder_diameter = Quantity(
        "Cylinder diameter", "D", LENGTH, usual=(30, 4000), also=BORE_WORDS
    )
    pressure = Quantity("Pressure", "p_i", PRESSURE, usual=(0.05, 50), also=(*PRESSURE_WORDS, "p"))
    bolt_count = OptionalQuantity(
        "Number of studs",
        "n",
        COUNT,
        limits=(2, 1000),
        also=COUNT_WORDS,
        help="Leave it empty to find the number.",
    )
    service_factor = Quantity(
        "Overload factor",
        "K_s",
        default="1",
        usual=(1, 4),
        also=("overload", "service factor", "more than the steam load"),
        help="20 % above the steam load is 1.2.",
        quiet=True,
    )
    wall_thickness = Quantity(
        "Wall thickness",
        "t",
        LENGTH,
        default="10 mm",
        usual=(2, 200),
        also=("thickness of the cylinder", "cylinder wall"),
        group=FLANGE,
    )
    bolt_circle_diameter = OptionalQuantity(
        "Pitch circle of the studs", "D_p", LENGTH, also=CIRCLE_WORDS, group=FLANGE
    )


def method(work: Work, given: Given) -> None:
    D, p, Ks = given.cylinder_diameter, given.pressure, given.service_factor
    with work.step("Load on the cover", why="The pressure acts on the whole bore."):
        load = pi / 4 * D**2 * p if Ks.value == 1 else Ks * (pi / 4) * D**2 * p
        P = work.result("cover_load", "P", load, FORCE, label="Load on the cover")
    n, bolt, layout = (find_size if given.bolt_count else find_count)(work, given, P)
    work.figure(cover_figure, D, p, n, bolt, layout)
    if bolt is None or layout is None:
        work.answer(P, "bolt_tension")
        return
    message = "So many studs would run into each other. Use fewer, larger ones."
    work.require(layout.spacing > layout.hole, message, n, bolt.d, layout.circle)
    if bolt.d < SMALLEST_SOUND_STUD:
        work.warn("Studs smaller than M16 are easily overstrained in tightening.")
    work.answer(layout.circle, layout.spacing)
    work.lead_to(
        "preloaded-bolt",
        "Allow for the gasket and for tightening",
        external_load=P,
        bolt_count=n,
        bolt_diameter=bolt.d,
    )


def find_size(work: Work, given: Given, P: Symbol) -> tuple[Symbol, Bolt | None, Layout | None]:
    allowed = bolt_allowables(work, given, sheared=False)
    with work.step("Load on each stud", why="The studs share the load equally."):
        n = work.size("bolt_count", "n", None, kind=COUNT, label="Number of studs")
        Ft = work.result("bolt_tension", "F_t", P / n, FORCE, label="Load on each stud")
    bolt = design_bolt(work, given, bolt_duty(work, given, allowed, Ft, None), area_basis(given))
    name_governing_mode(work)
    return n, bolt, lay_out(work, given, bolt.d, n) if bolt else None


def find_count(work: Work, given: Given, P: Symbol) -> tuple[Symbol, Bolt, Layout]:
    sigma_t = allowable_stresses(work, given, modes=("tension",)).needed("tension")
    d = starting_size(work, given)
    circle, largest = given.bolt_circle_diameter, float(LARGEST_STUD)
    if circle:
        largest = min(largest, circle.value - given.cylinder_diameter.value - 1.001)
    listed_results = ("bolt_count", "bolt_spacing", "minimum_spacing")
    until = ("room_for_spanner", "tensile_stress")
    for _ in work.trials(d, until=until, tabulate=listed_results, limit=largest):
        with work.step("Number of studs", why="Together they must resist the load on the cover."):
            bolt = bolt_section(work, given, d, area_basis(given))
            work.state(P, symbol("n") * bolt.area * sigma_t)
            capacity = work.result("bolt_capacity", "F_1", bolt.area * sigma_t, FORCE)
            n = work.size(
                "bolt_count", "n", P / capacity, EVEN, kind=COUNT, label="Number of studs"
            )
        with work.step("Stress in the studs", why="The studs adopted share the load equally."):
            Ft = work.result("bolt_tension", "F_t", P / n, FORCE, label="Load on each stud")
            needed = work.result("required_area", "A_req", Ft / sigma_t, AREA, lead="Area needed")
            required_diameter(work, given, needed, area_basis(given))
            stress = work.stress("tensile_stress", "σ", Ft / bolt.area, sigma_t, advice=LARGER)
        layout = lay_out(work, given, d, n)
    work.keep(stress, "maximum_principal_stress")
    no_force(work, "bolt_shear")
    work.answer(n, d)
    work.conclude(f"The studs are in tension: {stress} against {sigma_t} allowed.")
    return n, bolt, layout


def starting_size(work: Work, given: Given) -> Symbol:
    with work.step("Size of the studs", why="One of size and number must be fixed first."):
        if given.bolt_diameter and (d := fixed_size(work, given)):
            return d
        work.assume("Neither the size nor the number of studs is given, so M24 is tried first.")
        rounding = standard_sizes(given, "a usual size for a cover")
        return work.size("bolt_diameter", "d", USUAL_STUD, rounding, label="Stud size", lead="Try")


def lay_out(work: Work, given: Given, d: Symbol, n: Symbol) -> Layout:
    D = given.cylinder_diameter
    why = "The nuts must clear the wall, by the proportions of Khurmi & Gupta."
    with work.step("Pitch circle and cover", why=why):
        d1 = work.result("hole_diameter", "d_1", d + 1, LENGTH)
        if given.bolt_circle_diameter:
            Dp = work.keep(given.bolt_circle_diameter)
        else:
            circle, label = D + 2 * given.wall_thickness + 3 * d1, "Pitch circle of the studs"
            Dp = work.result("bolt_circle_diameter", "D_p", circle, LENGTH, label=label)
        work.require(Dp > D + d1, "On this circle the holes would break into the bore.", Dp, d)
        Do = work.result("cover_diameter", "D_o", Dp + 3 * d1, LENGTH)
    why = "Studs too far apart let the joint leak; too close, they leave no room for a spanner."
    with work.step("Pitch of the studs", why=why):
        label = "Pitch of the studs"
        s = work.result("bolt_spacing", "p_c", pi * Dp / n, LENGTH, label=label)
        least = work.result("minimum_spacing", "p_min", 20 * sqrt(d1), LENGTH)
        most = work.result("maximum_spacing", "p_max", 30 * sqrt(d1), LENGTH)
        # A sound pitch alone does not make studs of unknown strength safe.
        binding = bool(work.checks()) or s > most
        advice = "Use more studs."
        work.check("maximum_spacing", s, at_most=most, revise=n, binding=binding, advice=advice)
        # Only where larger studs could be fewer does a close pitch call for another trial.
        name = "minimum_spacing" if work.is_fixed(n) or n <= FEWEST_STUDS else "room_for_spanner"
        advice = "Use fewer, larger studs." if n > FEWEST_STUDS else "Check that a spanner fits."
        work.check(name, s, at_least=least, binding=False, advice=advice)
    return Layout(d1, Dp, Do, s)


def question(given: Given) -> str:
    n, d = given.bolt_count, given.bolt_diameter
    if n:
        ask = size_request(given, "studs")
    elif d:
        ask = f"Find how many studs of size {size_in_words(d)} are needed."
    else:
        ask = "Find the number and size of the studs."
    return sentences(
        f"The cover of a cylinder of {given.cylinder_diameter} bore is held by "
        f"{stating('{} ', n)}studs{stating(' on a {} circle', given.bolt_circle_diameter)}, "
        f"against a pressure of {given.pressure}.",
        "" if given.bolt_circle_diameter else f"The wall is {given.wall_thickness} thick.",
        stresses_sentence(given),
        ask,
        "Check that their pitch keeps the joint tight." if d or stresses_sentence(given) else "",
    )


PROBLEM = Problem(
    slug="cylinder-cover-bolts",
    title="Studs of a cylinder cover",
    family=FAMILY,
    rank=3,
    summary="The number and size of the studs, and whether their pitch keeps the joint tight.",
    synonyms=(
        "cylinder cover",
        "cylinder head studs",
        "steam engine cylinder",
        "inspection cover",
        "number and size of studs",
        "circumferential pitch of studs",
    ),
    given=Given,
    main=("cylinder_diameter", "pressure", "allowable_tension", "bolt_count", "bolt_diameter"),
    method=method,
    question=question,
    examples=(
        Example(
            "Number and size, 320 mm bore",
            {"cylinder_diameter": "320 mm", "pressure": "1.4 MPa", "allowable_tension": "35 MPa"},
        ),
        Example(
            "Size of ten studs",
            {
                "cylinder_diameter": "250 mm",
                "pressure": "1.2 MPa",
                "bolt_count": "10",
                "allowable_tension": "30 MPa",
            },
        ),
    ),
)
