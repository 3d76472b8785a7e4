"""Straight-sided splines: the hub's length, the torque, or the pressure on the flanks."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, pi, symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import Drive, design_torque, drive_phrase, power_at_speed
from calculators.engine.problems.keys import FAMILY
from calculators.engine.problems.keys.materials import overload_sentence
from calculators.engine.problems.keys.spline_sizes import SPLINE_TABLE, SPLINES
from calculators.engine.problems.keys.splines_figure import splines_figure
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, PRESSURE, TORQUE
from calculators.engine.rounding import up
from calculators.engine.work import Work


class Given(Drive):
    spline_count = OptionalQuantity(
        "Number of splines",
        "n",
        COUNT,
        limits=(2, 100),
        also=("splines", "number of teeth", "z"),
        hints=("first of three sizes",),
        help="The first number of 8 × 52 × 60. Leave it and D empty for a standard spline.",
    )
    minor_diameter = Quantity(
        "Minor diameter",
        "d",
        LENGTH,
        usual=(5, 600),
        also=("root diameter", "inner diameter", "core diameter", "shaft diameter"),
        hints=("second of three sizes",),
    )
    major_diameter = OptionalQuantity(
        "Major diameter",
        "D",
        LENGTH,
        usual=(5, 700),
        also=("outer diameter", "outside diameter"),
        hints=("third of three sizes",),
    )
    series = Choice(
        "Series of a standard spline",
        {"medium": "Medium", "light": "Light"},
        cues={"light": ("light series", "light duty"), "medium": ("medium series",)},
    )
    allowable_pressure = Quantity(
        "Allowable pressure on the splines",
        "p",
        PRESSURE,
        default="6.5 MPa",
        usual=(1, 150),
        also=("p_m", "normal pressure", "bearing pressure", "permissible pressure"),
        help="6.5 MPa is usual for a hub that slides.",
    )
    hub_length = OptionalQuantity(
        "Hub length",
        "l",
        LENGTH,
        usual=(5, 1500),
        also=("L", "length of the hub", "length of engagement", "length of the splines"),
        help="Leave it empty to find it.",
    )
    friction_coefficient = OptionalQuantity(
        "Coefficient of friction",
        "μ",
        limits=(0.001, 1),
        also=("f", "friction"),
        help="For the force that shifts the gear under load.",
    )


@dataclass(frozen=True)
class Spline:
    n: Symbol
    d: Symbol
    D: Symbol


def method(work: Work, given: Given) -> None:
    T, p = design_torque(work, given), given.allowable_pressure
    need(T or given.hub_length, "hub_length", "Give the hub length, or the torque (or power).")
    spline = spline_section(work, given)
    n, d, D = spline.n, spline.d, spline.D
    with work.step("Flanks", why="The pressure acts on one side of each spline, at mid-height."):
        h = work.result("spline_height", "h", (D - d) / 2, LENGTH, lead="Height")
        R = work.result("mean_radius", "R_m", (D + d) / 4, LENGTH, lead="Mean radius")

    with work.step("Hub length", why="The flanks need enough area to keep the pressure down."):
        if T:
            work.state(T, p * n * h * symbol("l") * R)
        length = work.size("hub_length", "l", T and T / (p * n * h * R), up(5))

    with work.step("Torque capacity", why="It is pressure × flank area × mean radius."):
        capacity = work.result("torque_capacity", "T_max", p * n * h * length * R, TORQUE)
        power = power_at_speed(work, given, capacity)

    torque = T or work.keep(capacity, "design_torque")
    F, pressure = check_splines(work, spline, torque, R, h, length, p)
    if T is None:
        work.answer(capacity, power)
    else:
        work.answer(pressure if given.hub_length else length)
    if mu := given.friction_coefficient:
        with work.step("Force to shift the hub", why="It must overcome friction on the flanks."):
            work.answer(work.result("shift_force", "F_s", mu * F, FORCE))
    work.conclude("The pressure on the flanks governs.")
    work.figure(splines_figure, n=n, d=d, D=D, length=length)


def spline_section(work: Work, given: Given) -> Spline:
    n, d, D = given.spline_count, given.minor_diameter, given.major_diameter
    if n is None and D is None:
        return standard_spline(work, d, given.series)
    message = "Give both the count and the major diameter, or neither for a standard spline."
    n, D = need(n, "spline_count", message), need(D, "major_diameter", message)
    work.require(D > d, "The major diameter must be larger than the minor.", D)
    return Spline(work.keep(n), work.keep(d), work.keep(D))


def standard_spline(work: Work, least: Symbol, series: str) -> Spline:
    fitting = (row for row in SPLINES if least <= row.minor and row.major(series))
    message = "The standard splines end at 112 mm. Give the count and the major diameter."
    row = need(next(fitting, None), "minor_diameter", message)
    text, letter = f"From the {series} series.", "d" if row.minor == least.value else "d_1"
    major = row.major(series) or row.medium
    with work.step("Standard spline", why=f"Take the first with a root of at least {least}."):
        n = work.lookup("spline_count", "n", row.splines, COUNT, text=text, table=SPLINE_TABLE)
        d = work.lookup("minor_diameter", letter, row.minor, LENGTH, text="Minor diameter.")
        D = work.lookup("major_diameter", "D", major, LENGTH, text="Major diameter.")
    work.require(D > d, "The major diameter must be larger than the minor.", D, d)
    work.answer(n, d, D)
    return Spline(n, d, D)


def check_splines(
    work: Work, spline: Spline, T: Symbol, R: Symbol, h: Symbol, length: Symbol, p: Symbol
) -> tuple[Symbol, Symbol]:
    """The tangential force and the pressure on the flanks."""
    n, d = spline.n, spline.d
    with work.step("Pressure on the flanks", why="All the splines share the tangential force."):
        F = work.result("tangential_force", "F", T / R, FORCE)
        pressure = work.stress(
            "bearing_pressure",
            "p_b",
            F / (n * h * length),
            p,
            kind=PRESSURE,
            advice="Use a longer hub or deeper splines.",
        )
    with work.step("Shear stresses", why="The roots of the splines take up half the root circle."):
        work.stress("spline_shear_stress", "τ_s", 2 * F / (pi * d * length), None, lead="Splines")
        work.stress("shaft_shear_stress", "τ_sh", 16 * T / (pi * d**3), None, lead="Shaft")
    return F, pressure


def question(given: Given) -> str:
    n, d, D, length = (
        given.spline_count,
        given.minor_diameter,
        given.major_diameter,
        given.hub_length,
    )
    drive, mu = drive_phrase(given), given.friction_coefficient
    shaft = stating(
        "A shaft has {} straight splines, of minor diameter {} and major diameter {}.", n, d, D
    )
    if not drive:
        asked = listed("the torque capacity", stating("the power at {}", given.speed))
    else:
        asked = "the pressure on the splines" if length else "the length of the hub"
    return sentences(
        shaft or f"Choose a standard spline of the {given.series} series for a {d} shaft.",
        f"It transmits {drive}." if drive else "",
        overload_sentence(given),
        stating("The hub is {} long.", length),
        f"The pressure on the splines is limited to {given.allowable_pressure}.",
        stating("The coefficient of friction is {}.", mu),
        f"Find {asked}{', and the force to shift the hub under load' if mu else ''}.",
    )


PROBLEM = Problem(
    slug="splines",
    title="Splines",
    family=FAMILY,
    rank=2,
    summary="Hub length, torque and shifting force of a straight-sided splined connection.",
    synonyms=("splined shaft", "splined connection", "spline", "sliding gear", "shift the gear"),
    given=Given,
    main=(
        "spline_count",
        "minor_diameter",
        "major_diameter",
        "power",
        "speed",
        "allowable_pressure",
        "hub_length",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Hub for a sliding gear",
            {
                "spline_count": "8",
                "minor_diameter": "46 mm",
                "major_diameter": "54 mm",
                "power": "16 kW",
                "speed": "450 rpm",
                "friction_coefficient": "0.08",
            },
        ),
        Example(
            "Power of a standard spline",
            {"minor_diameter": "28 mm", "hub_length": "50 mm", "speed": "1200 rpm"},
        ),
    ),
)
