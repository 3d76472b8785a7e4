"""Band brake: simple, differential or additive."""

from calculators.engine.formula import exp, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.band_figure import band_figure
from calculators.engine.problems.brakes.band_inputs import BAND, BandLever, band_question
from calculators.engine.problems.brakes.bands import Band, work_band
from calculators.engine.problems.brakes.drum import drum_radius
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities.kinds import ANGLE, PRESSURE
from calculators.engine.work import Work


class Given(BandLever):
    lap_angle = Quantity(
        "Angle of lap",
        "θ",
        ANGLE,
        usual=(60, 1500),
        also=("angle of contact", "angle of wrap", "arc of contact", "band embraces"),
        hints=("contact", "lapping"),
        help="Three quarters of the circumference is 270°.",
        implied={"180°": ("half way round", "half the circumference")},
    )
    allowable_pressure = OptionalQuantity(
        "Allowable lining pressure",
        "p_a",
        PRESSURE,
        usual=(0.03, 10),
        also=("p_max", "maximum intensity of pressure", "bearing pressure"),
        group=BAND,
    )


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    D, mu, theta = given.drum_diameter, given.friction_coefficient, given.lap_angle
    why = "Friction builds up the tension all along the lap (θ in radians)."
    with work.step("Ratio of tensions", why=why):
        r = drum_radius(work, D)
        ratio = exp(mu * theta.to("rad"))
        work.state(symbol("T_1") / symbol("T_2"), ratio)
        k = work.result("tension_ratio", "k", ratio, lead="Call this ratio k")
    work.figure(band_figure, given, lap=theta)
    work_band(work, given, Band(D, r, k, theta, given.allowable_pressure), T)


def question(given: Given) -> str:
    band = f"band brake has a lap of {given.lap_angle} on a drum of {given.drum_diameter} diameter."
    return band_question(given, band, given.allowable_pressure)


PROBLEM = Problem(
    slug="band-brake",
    title="Band brake",
    family=FAMILY,
    rank=2,
    summary="Tensions, lever force or torque both ways round, self-locking and the band's section.",
    synonyms=(
        "simple band brake",
        "differential band brake",
        "additive band brake",
        "two-way band brake",
        "back-stop",
    ),
    given=Given,
    main=(
        "torque",
        "drum_diameter",
        "lap_angle",
        "friction_coefficient",
        "left_arm",
        "right_arm",
        "lever_length",
    ),
    method=method,
    question=question,
    question_figure=lambda given: band_figure(given, lap=given.lap_angle),
    examples=(
        Example(
            "Simple brake: lever force and band",
            {
                "torque": "800 N·m",
                "drum_diameter": "450 mm",
                "lap_angle": "240°",
                "friction_coefficient": "0.28",
                "right_arm": "110 mm",
                "lever_length": "650 mm",
                "allowable_tension": "60 MPa",
            },
        ),
        Example(
            "Differential brake: torque from 250 N",
            {
                "lever_force": "250 N",
                "drum_diameter": "400 mm",
                "lap_angle": "225°",
                "friction_coefficient": "0.25",
                "left_arm": "40 mm",
                "right_arm": "140 mm",
                "lever_length": "600 mm",
            },
        ),
        Example(
            "Two-way brake for 18 kW",
            {
                "power": "18 kW",
                "speed": "240 rpm",
                "drum_diameter": "560 mm",
                "lap_angle": "270°",
                "friction_coefficient": "0.3",
                "left_arm": "70 mm",
                "right_arm": "70 mm",
                "arrangement": "additive",
                "lever_length": "750 mm",
            },
        ),
    ),
)
