"""Principal stresses, the stresses on an oblique plane, and Mohr's circle."""

from calculators.engine.formula import Symbol, atan, cos, degrees, greatest, sin, sqrt
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.stresses import FAMILY
from calculators.engine.problems.stresses.agreement import require_agreement
from calculators.engine.problems.stresses.mohr_figure import (
    Circle,
    Oblique,
    PlaneStress,
    element_figure,
    mohr_figure,
)
from calculators.engine.problems.stresses.plane_stress import PointStresses, stresses_phrase
from calculators.engine.quantities.kinds import ANGLE, STRESS
from calculators.engine.work import Work


class Given(PointStresses):
    plane_angle = OptionalQuantity(
        "Angle of the oblique plane",
        "θ",
        ANGLE,
        allow="signed",
        limits=(-360, 360),
        also=("inclined plane", "oblique section", "plane inclined at"),
        help="Anticlockwise from the plane on which σ_x acts. For a plane at α to the axis of "
        "σ_x, enter 90° − α if α is clockwise, and α − 90° if it is anticlockwise.",
    )
    shear_sign = Choice(
        "Positive shear on the oblique plane",
        {"clockwise": "Clockwise (Khurmi, Bansal)", "anticlockwise": "Anticlockwise"},
        cues={"anticlockwise": ("anticlockwise shear positive",)},
    )
    maximum_principal_stress = OptionalQuantity(
        "Major principal stress",
        "σ_1",
        STRESS,
        allow="signed",
        also=("maximum principal stress", "greater principal stress", "is limited to"),
        help="Give it and leave the shear stress empty, to find the shear that brings it about.",
    )


def method(work: Work, given: Given) -> None:
    sx, sy = given.stress_x, given.stress_y
    with work.step("Centre of Mohr's circle", why="It lies at the mean of the normal stresses."):
        c = work.result("centre_stress", "σ_c", (sx + sy) / 2, STRESS)
        h = work.result("half_difference", "h", (sx - sy) / 2, STRESS, lead="Half the difference")
    tau = shear_stress(work, given, c, h)
    work.require(any(s.value for s in (sx, sy, tau)), "Give at least one stress.", "stress_x")

    with work.step("Principal stresses", why="They lie one radius to each side of the centre."):
        label = "Maximum shear stress in the plane"
        radius = sqrt(h**2 + tau**2)
        R = work.result("maximum_shear_stress", "R", radius, STRESS, label=label, lead="Radius")
        s1 = work.result("maximum_principal_stress", "σ_1", c + R, STRESS, lead="Major")
        s2 = work.result("minimum_principal_stress", "σ_2", c - R, STRESS, lead="Minor")
    work.answer(s1, s2, R)
    circle = Circle(c, R, s1, s2, principal_planes(work, h, tau))
    greatest_shear(work, circle)
    theta = given.plane_angle
    plane = oblique_plane(work, given, theta, c, h, tau) if theta else None

    work.assume("Tension is positive, and angles are measured anticlockwise.")
    work.figure(element_figure, PlaneStress(sx, sy, tau), circle, plane)
    work.figure(mohr_figure, PlaneStress(sx, sy, tau), circle, plane)
    text = "Find the factor of safety by the theories of failure"
    work.lead_to("failure-theories", text, stress_x=sx, stress_y=sy, shear_stress=tau)


def shear_stress(work: Work, given: Given, c: Symbol, h: Symbol) -> Symbol:
    s1 = given.maximum_principal_stress
    if s1 is None or given.shear_stress.value:
        require_agreement(work, s1, c + sqrt(h**2 + given.shear_stress**2))
        return work.keep(given.shear_stress)
    message = "The major principal stress cannot be less than either normal stress."
    work.require(s1 >= greatest(given.stress_x, given.stress_y), message, s1)
    # Rounding can leave this a hair below zero when σ_1 equals a normal stress.
    square = (s1 - c) ** 2 - h**2
    with work.step("Shear stress", why="The circle must reach the given principal stress."):
        tau = work.result(
            "shear_stress", "τ_xy", sqrt(square if square >= 0 else abs(square)), STRESS
        )
        work.note("The shear may act in either sense: it is taken as positive.")
    work.answer(tau)
    return tau


def principal_planes(work: Work, h: Symbol, tau: Symbol) -> Symbol:
    name, label = "principal_angle", "Plane of the major principal stress"
    sense = -1 if tau < 0 else 1
    why = "They carry no shear. Each angle is measured from the plane of σ_x."
    with work.step("Principal planes", why=why):
        if h.value == 0:
            text = "The normal stresses are equal." if tau.value else "Every plane is principal."
            value = 45 * sense if tau.value else 0
            theta = work.lookup(name, "θ_p", value, ANGLE, text=text, label=label)
        else:
            angle = atan(tau / h) / 2
            if h < 0:
                work.note("As σ_y exceeds σ_x, tan 2θ = τ_xy/h gives the minor plane: turn by 90°.")
                angle = angle + degrees(90) if sense > 0 else angle - degrees(90)
            theta = work.result(name, "θ_p", angle, ANGLE, label=label, lead="Major")
        label = "Plane of the minor principal stress"
        minor = theta + degrees(90)
        work.result("minimum_principal_angle", "θ_q", minor, ANGLE, label=label, lead="Minor")
        label = "Plane of maximum shear"
        work.result(
            "maximum_shear_angle", "θ_s", theta + degrees(45), ANGLE, label=label, lead=label
        )
    work.answer(theta, "minimum_principal_angle", "maximum_shear_angle")
    if h.value == tau.value == 0:
        work.conclude("The stress is the same in all directions, so every plane is principal.")
    return theta


def greatest_shear(work: Work, circle: Circle) -> None:
    R, s1, s2 = circle.radius, circle.major, circle.minor
    why = "The third principal stress is zero, so planes tilted out of the x-y plane count too."
    with work.step("Greatest shear on any plane", why=why):
        formula = greatest(R, abs(s1) / 2, abs(s2) / 2)
        tau = work.result("absolute_maximum_shear_stress", "τ_abs", formula, STRESS)
    if s1 * s2 > 0:
        work.conclude(
            f"Both principal stresses have one sign, so the greatest shear of all, {tau}, "
            "acts out of the plane."
        )


def oblique_plane(
    work: Work, given: Given, theta: Symbol, c: Symbol, h: Symbol, tau: Symbol
) -> Oblique:
    clockwise = given.shear_sign == "clockwise"
    why = f"The wedge that it cuts off is in equilibrium; {given.shear_sign} shear is positive."
    with work.step("Stresses on the oblique plane", why=why):
        formula = c + h * cos(2 * theta) + tau * sin(2 * theta)
        label = "Normal stress on the plane"
        normal = work.result("plane_normal_stress", "σ_n", formula, STRESS, label=label)
        first, second = h * sin(2 * theta), tau * cos(2 * theta)
        formula = first - second if clockwise else second - first
        label = "Shear stress on the plane"
        shear = work.result("plane_shear_stress", "τ_n", formula, STRESS, label=label)
        formula, label = sqrt(normal**2 + shear**2), "Resultant stress on the plane"
        resultant = work.result("plane_resultant_stress", "σ_r", formula, STRESS, label=label)
        if normal.value:
            work.result("obliquity", "φ", atan(abs(shear / normal)), ANGLE, lead="Obliquity")
        else:
            text = "The plane carries no normal stress."
            work.lookup("obliquity", "φ", 90 if shear.value else 0, ANGLE, text=text)
    work.answer(normal, shear, resultant, "obliquity")
    return Oblique(theta, normal, shear, shear.value if clockwise else -shear.value)


def question(given: Given) -> str:
    stresses = stresses_phrase(given.stress_x, given.stress_y, given.shear_stress)
    limit = given.maximum_principal_stress
    asked = listed(
        "the shear stress on these planes" if limit and not given.shear_stress.value else "",
        "the principal stresses",
        "their planes",
        "the maximum shear stress",
    )
    return sentences(
        f"At a point in a machine part, {stresses or 'there is no normal stress'}, with tension "
        "positive.",
        stating("The major principal stress is {}.", limit),
        f"Find {asked}.",
        stating(
            "Find also the normal, shear and resultant stresses on a plane at {} anticlockwise "
            "from the plane of σ_x.",
            given.plane_angle,
        ),
        "Draw Mohr's circle.",
    )


PROBLEM = Problem(
    slug="principal-stresses",
    title="Principal stresses and Mohr's circle",
    family=FAMILY,
    rank=3,
    summary="Principal stresses and planes, the greatest shear, and the stresses on any plane.",
    synonyms=(
        "Mohr's circle",
        "principal planes",
        "oblique plane",
        "inclined plane",
        "mutually perpendicular planes",
        "strained material",
        "plane stress",
        "compound stresses",
    ),
    given=Given,
    main=("stress_x", "stress_y", "shear_stress", "plane_angle"),
    method=method,
    question=question,
    examples=(
        Example(
            "Two normal stresses with shear",
            {"stress_x": "90 MPa", "stress_y": "-30 MPa", "shear_stress": "45 MPa"},
        ),
        Example(
            "Stresses on a plane at 35°",
            {
                "stress_x": "140 MPa",
                "stress_y": "50 MPa",
                "shear_stress": "-25 MPa",
                "plane_angle": "35 deg",
            },
        ),
        Example(
            "Shear that brings σ₁ to 110 MPa",
            {"stress_x": "80 MPa", "stress_y": "-50 MPa", "maximum_principal_stress": "110 MPa"},
        ),
    ),
)
