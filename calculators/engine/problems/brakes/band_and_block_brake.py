"""Band and block brake: a band lined with wooden blocks."""

from calculators.engine.formula import symbol, tan
from calculators.engine.inputs import Quantity
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.band_figure import Blocks, band_figure
from calculators.engine.problems.brakes.band_inputs import BandLever, band_question
from calculators.engine.problems.brakes.bands import Band, work_band
from calculators.engine.problems.brakes.shoes import half_angle
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities.kinds import ANGLE, COUNT, LENGTH
from calculators.engine.work import Work


class Given(BandLever):
    block_count = Quantity(
        "Number of blocks", "n", COUNT, limits=(1, 120), also=("blocks", "wooden blocks")
    )
    block_angle = Quantity(
        "Angle of one block",
        "2θ",
        ANGLE,
        usual=(3, 60),
        also=("each block subtends", "each subtending an angle", "angle subtended at the centre"),
    )
    block_thickness = Quantity(
        "Thickness of the blocks",
        "t_b",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("blocks are thick", "radial thickness of each block"),
        help="Leave it at 0 if the diameter given is the effective one.",
        group="Blocks",
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    D, mu, n = given.drum_diameter, given.friction_coefficient, given.block_count
    with work.step("Effective radius", why="The band pulls at the outside of the blocks."):
        if given.block_thickness > 0:
            D = work.result("effective_diameter", "D_e", D + 2 * given.block_thickness, LENGTH)
        else:
            D = work.keep(D, "effective_diameter")
        r = work.result("effective_radius", "r", D / 2, LENGTH)

    with work.step("Ratio of tensions", why="Each block raises the tension in the same ratio."):
        theta = half_angle(work, given.block_angle, n)
        grip = mu * tan(theta)
        work.require(grip < 1, "The blocks are too long: μ tan θ must be below 1.", "block_angle")
        ratio = ((1 + grip) / (1 - grip)) ** n
        work.state(symbol("T_1") / symbol("T_2"), ratio)
        k = work.result("tension_ratio", "k", ratio, lead="Call this ratio k")
    work.figure(band_figure, given, lap=blocks(given))
    work_band(work, given, Band(D, r, k, blocks(given)), T)


def blocks(given: Given) -> Blocks:
    return Blocks(given.block_count, given.block_angle, given.block_thickness)


def question(given: Given) -> str:
    thick = f" {given.block_thickness} thick" if given.block_thickness > 0 else ""
    return band_question(
        given,
        f"band and block brake has {given.block_count} blocks{thick}, each subtending "
        f"{given.block_angle}, on a drum of {given.drum_diameter} diameter.",
    )


PROBLEM = Problem(
    slug="band-and-block-brake",
    title="Band and block brake",
    family=FAMILY,
    rank=4,
    summary="Least lever force or greatest torque of a band lined with blocks; the time to stop.",
    synonyms=("band and block", "band lined with blocks", "wooden blocks", "block and band brake"),
    given=Given,
    main=(
        "block_count",
        "block_angle",
        "drum_diameter",
        "friction_coefficient",
        "left_arm",
        "right_arm",
        "lever_length",
        "lever_force",
    ),
    method=method,
    question=question,
    question_figure=lambda given: band_figure(given, lap=blocks(given)),
    examples=(
        Example(
            "Greatest torque, and time to stop a flywheel",
            {
                "block_count": "14",
                "block_angle": "16°",
                "drum_diameter": "800 mm",
                "friction_coefficient": "0.26",
                "left_arm": "35 mm",
                "right_arm": "150 mm",
                "lever_length": "750 mm",
                "lever_force": "220 N",
                "speed": "300 rpm",
                "rotor_mass": "1500 kg",
                "gyration_radius": "450 mm",
            },
        ),
        Example(
            "Least force to absorb 120 kW",
            {
                "block_count": "12",
                "block_angle": "18°",
                "block_thickness": "60 mm",
                "drum_diameter": "780 mm",
                "friction_coefficient": "0.3",
                "left_arm": "160 mm",
                "right_arm": "35 mm",
                "lever_length": "700 mm",
                "power": "120 kW",
                "speed": "280 rpm",
            },
        ),
    ),
)
