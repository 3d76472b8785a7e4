"""Single or multi-plate clutch: the lining, the axial force, the plates or the power."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, least, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.clutches import FAMILY
from calculators.engine.problems.clutches.engagement import clutch_torque
from calculators.engine.problems.clutches.friction import (
    Lining,
    axial_force,
    capacity,
    engage,
    force_needed,
    friction,
    lining_of,
    pressures,
)
from calculators.engine.problems.clutches.inputs import (
    FrictionClutch,
    clutch_question,
    has_torque,
    sizes_lining,
)
from calculators.engine.problems.clutches.lining import Faces
from calculators.engine.problems.clutches.lining_figures import plate_figure, pressure_figure
from calculators.engine.quantities.kinds import COUNT
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work

PAIRS, DISCS = "Pairs of friction surfaces", "Discs of a multi-plate clutch"
EVEN = Rounding("rounded up to an even number", up(2).apply)
MOST_PAIRS = 20


class Given(FrictionClutch):
    surface_pairs = OptionalQuantity(
        PAIRS,
        "n",
        COUNT,
        usual=(1, 40),
        also=("pairs of contact surfaces", "active surfaces", "both sides effective", "z"),
        implied={
            "2": (
                "both sides effective",
                "effective on both sides",
                "both sides of the plate",
                "surfaces on each side",
                "surfaces on both sides",
                "lining on both sides",
            )
        },
        hints=(
            "faces",
            "friction surfaces",
            "pairs of contacting surfaces",
            "pairs of mating surfaces",
        ),
        help="2 for one plate with both sides effective. Leave it empty to find the plates.",
    )
    driving_discs = OptionalQuantity(
        "Discs on the driving shaft",
        "n_1",
        COUNT,
        usual=(1, 20),
        also=("driving plates", "steel plates", "steel discs"),
        hints=("steel", "on the driving shaft"),
        group=DISCS,
    )
    driven_discs = OptionalQuantity(
        "Discs on the driven shaft",
        "n_2",
        COUNT,
        usual=(1, 20),
        also=("driven plates", "bronze plates", "bronze discs"),
        hints=("on the driven shaft",),
        group=DISCS,
    )


def method(work: Work, given: Given) -> None:
    T, slipping = clutch_torque(work, given)
    if T is not None and sizes_plates(given):
        lining = lining_of(work, given, Faces(), T)
        n = pairs_needed(work, given, lining, T)
        W: Symbol | None = force_needed(work, given, Faces(n), lining, T)
    else:
        n = stated_pairs(work, given)
        lining = lining_of(work, given, Faces(n), T)
        W = axial_force(work, given, Faces(n), lining, T)
    work.figure(plate_figure, lining, n, W)
    if W and lining.ring:
        work.figure(pressure_figure, lining, pressures(work, given, lining.ring, W))
    engage(work, given, slipping, W and capacity(work, given, Faces(n), lining.R, W, T))
    if W is not None:
        work.lead_to("helical-spring", "Design the springs for this axial force", load=W)


def sizes_plates(given: Given) -> bool:
    stated = any(map(given.states, ("surface_pairs", "driving_discs", "driven_discs")))
    limited = given.states("axial_force") or given.states("allowable_pressure")
    return has_torque(given) and limited and not stated and not sizes_lining(given)


def stated_pairs(work: Work, given: Given) -> Symbol:
    n, n1, n2 = given.surface_pairs, given.driving_discs, given.driven_discs
    if n1 is None and n2 is None:
        if n is not None:
            return work.keep(n)
        if given.friction_coefficient is not None:
            work.assume("There is one plate with both sides effective, so n = 2.")
        return work.keep(Symbol("n", 2, COUNT, exact=True), "surface_pairs", label=PAIRS)
    message = "Give the number of discs on each shaft, or else the pairs of surfaces."
    n1, n2 = need(n1, "driving_discs", message), need(n2, "driven_discs", message)
    work.require(abs(n1 - n2) <= 1, "The discs alternate, so they differ by one at most.", n2)
    if n is not None:
        message = "This must be one less than the number of discs. Leave it empty."
        work.require(n.value == n1.value + n2.value - 1, message, n)
    with work.step(PAIRS, why="Each disc rubs on the next one."):
        return work.result("surface_pairs", "n", n1 + n2 - 1, COUNT, label=PAIRS)


def pairs_needed(work: Work, given: Given, lining: Lining, T: Symbol) -> Symbol:
    mu, W, R = friction(given), least(given.axial_force, lining.Wp), lining.R
    why = "The same axial force presses every pair, so each carries the same torque."
    with work.step("Number of plates", why=why):
        work.state(T, symbol("n") * mu * W * R)
        n = work.size("surface_pairs", "n", T / (mu * W * R), EVEN, kind=COUNT, label=PAIRS)
        discs = work.result("total_discs", "z", n + 1, COUNT, label="Discs in all")
        half = discs / 2 if n.value % 2 else n / 2 + 1
        n1 = work.result("driving_discs", "n_1", half, COUNT, lead="On the driving shaft")
        n2 = work.result("driven_discs", "n_2", discs - n1, COUNT, lead="On the driven shaft")
    if n > MOST_PAIRS:
        work.warn(f"Over {MOST_PAIRS} pairs will not share the force. Use larger plates.")
    work.answer(n, discs, n1, n2)
    return n


def question(given: Given) -> str:
    n = given.surface_pairs
    clutch = stating(
        "A multi-plate clutch with {} driving and {} driven discs",
        given.driving_discs,
        given.driven_discs,
    )
    if not clutch and n is not None:
        clutch = f"A plate clutch with {n} pair{'s' * (n > 1)} of friction surfaces"
    if sizes_plates(given):
        return clutch_question(given, "A multi-plate clutch", "the number of discs")
    return clutch_question(given, clutch or "A single plate clutch with both sides effective")


PROBLEM = Problem(
    slug="plate-clutch",
    title="Plate clutch",
    family=FAMILY,
    rank=1,
    summary="Lining, axial force, pressures, plates or power of a single or multi-plate clutch.",
    synonyms=(
        "single plate clutch",
        "multi-plate clutch",
        "multiple disc clutch",
        "disc clutch",
        "disk clutch",
        "friction clutch",
        "both sides effective",
        "friction lining",
    ),
    given=Given,
    main=(
        "power",
        "speed",
        "friction_coefficient",
        "allowable_pressure",
        "surface_pairs",
        "outer_diameter",
        "inner_diameter",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Lining of a single plate",
            {
                "power": "30 kW",
                "speed": "2400 rpm",
                "friction_coefficient": "0.3",
                "allowable_pressure": "0.12 MPa",
                "surface_pairs": "2",
                "outer_to_inner_ratio": "1.4",
            },
        ),
        Example(
            "Number of plates in oil",
            {
                "power": "16 kW",
                "speed": "1200 rpm",
                "friction_coefficient": "0.09",
                "allowable_pressure": "0.35 MPa",
                "outer_diameter": "160 mm",
                "inner_diameter": "100 mm",
            },
        ),
        Example(
            "Power of a new clutch",
            {
                "speed": "1500 rpm",
                "friction_coefficient": "0.28",
                "axial_force": "3.6 kN",
                "surface_pairs": "2",
                "outer_diameter": "280 mm",
                "inner_diameter": "170 mm",
                "theory": "uniform_pressure",
            },
        ),
    ),
)
