"""Cone clutch: the cone for a power, and the forces to hold, engage and free it."""

from calculators.engine.formula import Symbol, cos, sin, tan
from calculators.engine.inputs import Quantity
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.clutches import FAMILY
from calculators.engine.problems.clutches.engagement import clutch_torque
from calculators.engine.problems.clutches.friction import (
    axial_force,
    capacity,
    engage,
    lining_of,
    pressures,
)
from calculators.engine.problems.clutches.inputs import (
    FORCES,
    FrictionClutch,
    clutch_question,
    pressure_basis,
    sizes_lining,
)
from calculators.engine.problems.clutches.lining import Faces
from calculators.engine.problems.clutches.lining_figures import cone_figure
from calculators.engine.problems.factors import scaled
from calculators.engine.quantities.kinds import ANGLE, FORCE
from calculators.engine.work import Work

USUAL_ANGLES = (8, 30)


class Given(FrictionClutch):
    semi_cone_angle = Quantity(
        "Semi-cone angle",
        "α",
        ANGLE,
        also=("face angle", "semi-angle", "half cone angle", "pitch cone angle"),
        help="Between the face and the axis: half of an included cone angle.",
    )
    pressure_basis = pressure_basis("average")
    engaging_friction_share = Quantity(
        "Share of friction that resists engaging",
        "f",
        default="1",
        allow="zero",
        limits=(0, 1),
        also=("fraction of friction during engagement",),
        help="Some books count only 0.25 of it.",
        group=FORCES,
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    alpha, (low, high) = given.semi_cone_angle, USUAL_ANGLES
    work.require(alpha < 90, "The semi-cone angle must be less than 90°.", alpha)
    if not low <= alpha.value <= high:
        work.warn(f"Semi-cone angles usually lie between {low}° and {high}°.")
    T, slipping = clutch_torque(work, given)
    faces = Faces(alpha=alpha)
    lining = lining_of(work, given, faces, T)
    ring = lining.ring
    if ring and sizes_lining(given) and not given.face_width and ring.b > ring.Dm / 2:
        work.warn("The face is wider than the mean radius. A larger cone would bed in better.")

    W, Wn, most = axial_force(work, given, faces, lining, T), None, None
    if W is not None:
        with work.step("Normal force", why="The cone is a wedge, and multiplies the axial force."):
            Wn = work.result("normal_force", "W_n", W / sin(alpha), FORCE)
        if ring is not None:
            pressures(work, given, ring, W)
        most = capacity(work, given, faces, lining.R, W, T)
    if (mu := given.friction_coefficient) is not None:
        engaging_and_freeing(work, given, mu, Wn)
    work.figure(cone_figure, lining, alpha, W, Wn)
    engage(work, given, slipping, most)


def engaging_and_freeing(work: Work, given: Given, mu: Symbol, Wn: Symbol | None) -> None:
    alpha = given.semi_cone_angle
    if Wn is not None:
        f = given.engaging_friction_share
        work.assume(
            "The force to engage includes friction along the face, as in Khurmi & Gupta. "
            "Bhandari's force to engage is the axial force alone."
        )
        with work.step("Force to engage", why="Friction along the face resists the cone going in."):
            force = Wn * (sin(alpha) + scaled(f, mu) * cos(alpha))
            work.answer(work.result("engaging_force", "W_e", force, FORCE, label="Force to engage"))
    with work.step("Release", why="The cone sticks in its cup unless tan α is more than μ."):
        slope = work.result("cone_slope", "s", tan(alpha))
        locks = slope <= mu
        verdict = f"is not above μ = {mu}: the cone sticks"
        verdict = verdict if locks else f"is above μ = {mu}: the cone frees itself"
        work.finding("self_locking", locks, f"This {verdict}.", label="Self-locking")
        if locks:
            work.warn("The cone is self-locking, and must be pulled out. A larger angle frees it.")
        if locks and Wn is not None:
            force, label = Wn * (mu * cos(alpha) - sin(alpha)), "Force to disengage"
            work.answer(work.result("disengaging_force", "W_d", force, FORCE, label=label))


def question(given: Given) -> str:
    clutch = f"A cone clutch with a semi-cone angle of {given.semi_cone_angle}"
    return clutch_question(
        given, clutch, "the force to engage" if given.friction_coefficient else ""
    )


PROBLEM = Problem(
    slug="cone-clutch",
    title="Cone clutch",
    family=FAMILY,
    rank=2,
    summary="Diameters and face width for a power, and the axial force to hold and to engage it.",
    synonyms=("conical clutch", "conical friction clutch", "cup and cone", "leather faced cone"),
    given=Given,
    main=(
        "power",
        "speed",
        "semi_cone_angle",
        "friction_coefficient",
        "allowable_pressure",
        "mean_diameter",
        "width_ratio",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Cone for a power",
            {
                "power": "11 kW",
                "speed": "960 rpm",
                "semi_cone_angle": "13°",
                "friction_coefficient": "0.22",
                "allowable_pressure": "0.1 MPa",
                "width_ratio": "2.5",
            },
        ),
        Example(
            "Given outer diameter",
            {
                "torque": "400 N·m",
                "semi_cone_angle": "12°",
                "friction_coefficient": "0.25",
                "allowable_pressure": "0.3 MPa",
                "pressure_basis": "maximum",
                "outer_diameter": "260 mm",
            },
        ),
        Example(
            "Starting a flywheel",
            {
                "speed": "900 rpm",
                "semi_cone_angle": "20°",
                "friction_coefficient": "0.3",
                "mean_diameter": "120 mm",
                "axial_force": "250 N",
                "driven_mass": "16 kg",
                "driven_gyration_radius": "140 mm",
            },
        ),
    ),
)
