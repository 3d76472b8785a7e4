"""The inputs that plate and cone clutches share, and their wording."""

from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.clutches.engagement import (
    Engagement,
    factor_sentence,
    has_inertia,
    inertia_sentences,
)
from calculators.engine.problems.drive import drive_phrase
from calculators.engine.quantities.kinds import FORCE, LENGTH, PRESSURE

LINING, FORCES = "The lining: give up to two of these", "Pressure and force"
SIZES = ("outer_diameter", "inner_diameter", "mean_diameter", "face_width")
RATIOS = ("outer_to_inner_ratio", "width_ratio")
TWICE = "A diameter: double a radius."


def pressure_basis(default: str) -> Choice:
    return Choice(
        "The allowable pressure is",
        {"maximum": "The greatest, at the inner edge", "average": "The average over the face"},
        default=default,
        cues={
            "maximum": ("maximum intensity of pressure", "maximum pressure", "at any point"),
            "average": ("average pressure", "mean pressure", "pressure at the mean radius"),
        },
        when={"theory": ("uniform_wear",)},
        group=FORCES,
    )


class FrictionClutch(Engagement):
    friction_coefficient = OptionalQuantity(
        "Coefficient of friction", "μ", limits=(0.01, 2), usual=(0.03, 0.7), also=("f",)
    )
    theory = Choice(
        "Theory",
        {"uniform_wear": "Uniform wear", "uniform_pressure": "Uniform pressure"},
        cues={
            "uniform_wear": ("uniform wear", "uniform rate of wear", "worn", "old clutch"),
            "uniform_pressure": (
                "uniform pressure",
                "new clutch",
                "uniformly distributed",
                "pressure is uniform",
            ),
        },
        help="Uniform wear suits a clutch that has run in, and is the safer.",
        group=FORCES,
    )
    outer_diameter = OptionalQuantity(
        "Outer diameter",
        "D",
        LENGTH,
        usual=(20, 3000),
        also=("external diameter", "outside diameter", "larger diameter", "d_1", "D_o"),
        help=TWICE,
        group=LINING,
    )
    inner_diameter = OptionalQuantity(
        "Inner diameter",
        "d",
        LENGTH,
        usual=(10, 3000),
        also=("internal diameter", "inside diameter", "smaller diameter", "d_2", "D_i"),
        help=TWICE,
        group=LINING,
    )
    mean_diameter = OptionalQuantity(
        "Mean diameter", "D_m", LENGTH, usual=(15, 3000), also=("average diameter",), group=LINING
    )
    face_width = OptionalQuantity(
        "Face width",
        "b",
        LENGTH,
        usual=(2, 600),
        also=("width of the face", "width of the lining", "w"),
        help="Measured along the rubbing face.",
        group=LINING,
    )
    outer_to_inner_ratio = OptionalQuantity(
        "Outer over inner diameter",
        "c",
        usual=(1.02, 5),
        also=("ratio of diameters", "ratio of radii", "times the inner", "D/d", "r_1/r_2"),
        hints=(
            "outer diameter times the inner",
            "inner radius times the outer",
            "outer radius times the inner",
            "diameter ratio",
        ),
        group=LINING,
    )
    width_ratio = OptionalQuantity(
        "Mean radius over face width",
        "λ",
        usual=(0.6, 15),
        also=("ratio of mean radius to face width", "R/b", "times the face width"),
        help="A mean diameter of six face widths is 3.",
        group=LINING,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable pressure",
        "p",
        PRESSURE,
        usual=(0.02, 5),
        also=("intensity of pressure", "normal pressure", "bearing pressure", "p_a", "p_n"),
        group=FORCES,
    )
    pressure_basis = pressure_basis("maximum")
    axial_force = OptionalQuantity(
        "Axial force",
        "W",
        FORCE,
        also=("axial thrust", "axial load", "spring force", "total spring load", "operating force"),
        help="Of all the springs together. Leave it empty to find it.",
        group=FORCES,
    )


def lining_facts(given: FrictionClutch) -> list[str]:
    return [name for name in (*SIZES, *RATIOS) if given.states(name)]


def has_torque(given: FrictionClutch) -> bool:
    return any(map(given.states, ("torque", "power", "engagement_time")))


def sizes_lining(given: FrictionClutch) -> bool:
    return len(lining_facts(given)) < 2 and has_torque(given) and given.states("allowable_pressure")


def clutch_question(given: FrictionClutch, clutch: str, *more_asked: str) -> str:
    duty = stating("transmits {}", drive_phrase(given) or None) or stating(
        "runs at {}", given.speed
    )
    lining = listed(
        stating("an outer diameter of {}", given.outer_diameter),
        stating("an inner diameter of {}", given.inner_diameter),
        stating("a mean diameter of {}", given.mean_diameter),
        stating("a face width of {}", given.face_width),
        stating("an outer diameter {} times the inner", given.outer_to_inner_ratio),
        stating("a mean radius {} times the face width", given.width_ratio),
    )
    worn = given.theory == "uniform_wear"
    pressure = f"{given.pressure_basis} pressure" if worn else "pressure"
    loading = facts(
        stating("the coefficient of friction is {}", given.friction_coefficient),
        stating("the axial force is {}", given.axial_force),
        stating("the {} is limited to {}", pressure, given.allowable_pressure),
    )
    return sentences(
        f"{clutch} {duty or 'connects two shafts'}.",
        f"The lining has {lining}." if lining else "",
        loading,
        inertia_sentences(given),
        factor_sentence(given),
        f"Assuming uniform {'wear' if worn else 'pressure'}, find {_asked(given, more_asked)}.",
    )


def _asked(given: FrictionClutch, more: tuple[str, ...]) -> str:
    W, torque = given.axial_force, has_torque(given)
    if not (torque or W or given.allowable_pressure):
        return "the friction radius"
    sized = sizes_lining(given)
    capacity = given.friction_coefficient and not torque
    return (
        listed(
            "the size of the lining" if sized else "",
            "" if W else "the axial force",
            *more,
            "the pressure on the lining" if len(lining_facts(given)) >= 2 and (W or torque) else "",
            "the torque capacity" if capacity else "",
            "the power" if capacity and given.speed else "",
            "the factor of safety against slip" if W and torque and not any(more) else "",
            "the time of engagement" if has_inertia(given) and not given.engagement_time else "",
            "the energy lost in slipping" if has_inertia(given) else "",
        )
        or "the friction radius"
    )
