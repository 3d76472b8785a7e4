"""A helical spring wound up by a moment about its axis, which bends the wire."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, number, pi, symbol
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, inputs, wording
from calculators.engine.problems.springs.coil import (
    LEAST_INDEX,
    Coil,
    adopt_wire,
    coil_diameters,
    design_size,
    is_index,
    known_size,
    require_room,
    wire_by_trial,
    wires_across,
)
from calculators.engine.problems.springs.materials import allowable_bending
from calculators.engine.problems.springs.torsion_figure import torsion_figure
from calculators.engine.quantities.kinds import (
    ANGLE,
    ANGULAR_STIFFNESS,
    ENERGY,
    LENGTH,
    MOMENT,
    NUMBER,
)
from calculators.engine.rounding import up
from calculators.engine.work import Work

BENDING = "The moment bends the wire, most severely at its inner fibre."
BEAM = "The wire is a beam of length π D n under a uniform moment."


class Given(inputs.CoilSize, inputs.InBending):
    moment = OptionalQuantity(
        "Moment",
        "M",
        MOMENT,
        usual=(1, 1e7),
        also=("torque", "T", "M_b", "bending moment", "twisting moment", "axial couple"),
        help="The force times its arm.",
    )
    wire_diameter = inputs.wire_input()
    active_coils = inputs.coils_input()
    angle = OptionalQuantity(
        "Angle of wind-up",
        "θ",
        ANGLE,
        also=("angular deflection", "angle of twist", "rotation", "wound through"),
        group=inputs.RATE,
    )
    angular_stiffness = OptionalQuantity(
        "Angular stiffness",
        "k",
        ANGULAR_STIFFNESS,
        also=("stiffness", "spring rate", "torsional stiffness"),
        group=inputs.RATE,
    )
    stress_correction = Choice(
        "Stress factor",
        {"wahl": "Wahl's, for curvature", "none": "None"},
        cues={
            "wahl": ("Wahl's factor", "stress concentration factor"),
            "none": (*inputs.NO_CORRECTION_CUES, "neglect the effect of curvature"),
        },
    )
    wire_series = inputs.wire_series_input()


def method(work: Work, given: Given) -> None:
    rate = inputs.one_of(given, "active_coils", "angular_stiffness")
    message = "The moment and the spring already fix the angle: leave one of them empty."
    work.require(not (rate and given.moment and given.angle), message, "angle")
    sigma, M, K = allowable_bending(work, given), stated_moment(work, given), None
    if given.wire_diameter:
        size, d = known_size(work, given, given.wire_diameter), work.keep(given.wire_diameter)
    else:
        size = design_size(work, given)
        d, K = design_wire(work, given, size, M, sigma)
        work.answer(d, "mean_diameter")
    with work.step("Coil diameters", why="They follow from the wire."):
        coil = coil_diameters(work, size, d)

    with work.step("Bending stress", why=BENDING):
        K = K or stress_factor(work, given, coil.C)
        safe = sigma and safe_moment(work, sigma, K, d)
        M = M or find_moment(work, given, coil, safe)
        stress = bending_stress(K, M, d)
        advice = "Use a thicker wire."
        work.answer(work.stress("bending_stress", "σ_b", stress, sigma, advice=advice))
    n = active_coils(work, given, coil, M)
    work.figure(torsion_figure, coil, M, wind_up(work, given, coil, M, n) if n else None)


def bending_stress(K: Expr, M: Expr, d: Expr) -> Expr:
    return K * (32 * M / (pi * d**3))


def curvature_factor(C: Expr) -> Expr:
    return (4 * C**2 - C - 1) / (4 * C * (C - 1))


def stress_factor(work: Work, given: Given, C: Symbol) -> Symbol:
    if given.stress_correction == "none":
        return work.lookup("stress_factor", "K", 1, text="Curvature is neglected.")
    return work.result("stress_factor", "K", curvature_factor(C), lead="Wahl's factor")


def stated_moment(work: Work, given: Given) -> Symbol | None:
    if given.moment or not (given.angle and given.angular_stiffness):
        return given.moment and work.keep(given.moment)
    with work.step("Moment", why="It is proportional to the angle, in radians."):
        M = work.result("moment", "M", given.angular_stiffness * given.angle.to("rad"), MOMENT)
    work.answer(M)
    return M


def design_wire(
    work: Work, given: Given, size: Symbol, moment: Symbol | None, allowable: Symbol | None
) -> tuple[Symbol, Symbol | None]:
    """The wire, and the stress factor if the index fixes that beforehand."""
    M = need(moment, "moment", "Give the moment to find the wire, or else give the wire.")
    message = "Give the allowable stress to find the wire, or else give the wire."
    sigma, K = need(allowable, "allowable_bending", message), None

    def nominal(C: Expr) -> Expr:
        return 32 * M * wires_across(size, C) ** 3 / (pi * size**3)

    with work.step("Wire diameter", why=BENDING):
        work.state(sigma, bending_stress(symbol("K"), M, symbol("d")))
        if is_index(size):
            K = stress_factor(work, given, size)
            required = cbrt(32 * K * M / (pi * sigma))
        elif given.stress_correction == "none":
            require_room(work, size, nominal(number(LEAST_INDEX)), sigma)
            required = cbrt(32 * M / (pi * sigma))
        else:
            required = wire_by_trial(work, size, lambda C: curvature_factor(C) * nominal(C), sigma)
        return adopt_wire(work, given.wire_series, required), K


def safe_moment(work: Work, sigma: Symbol, K: Symbol, d: Symbol) -> Symbol:
    moment = sigma * pi * d**3 / (32 * K)
    return work.result("safe_bending_moment", "M_safe", moment, MOMENT, lead="Safe moment")


def find_moment(work: Work, given: Given, coil: Coil, safe: Symbol | None) -> Symbol:
    theta, n = given.angle, given.active_coils
    if theta and n:
        moment = given.elastic_modulus * coil.d**4 * theta.to("rad") / (64 * coil.D * n)
        M = work.result("moment", "M", moment, MOMENT, lead="From the angle, in radians")
    else:
        message = "Give the moment, the allowable stress, or the angle and the coils."
        M = work.keep(need(safe, "moment", message), "moment", label="Safe moment")
    work.answer(M)
    return M


def active_coils(work: Work, given: Given, coil: Coil, M: Symbol) -> Symbol | None:
    if given.active_coils:
        return work.keep(given.active_coils)
    k, E = given.angular_stiffness, given.elastic_modulus
    with work.step("Number of coils", why=BEAM):
        if k is None and given.angle:
            rate = M / given.angle.to("rad")
            k = work.result("required_stiffness", "k", rate, ANGULAR_STIFFNESS)
        if k is None:
            return None
        work.state(k, E * coil.d**4 / (64 * coil.D * symbol("n")))
        required = E * coil.d**4 / (64 * coil.D * k)
        n = work.size("active_coils", "n", required, up(unit=""), kind=NUMBER)
    work.answer(n)
    return n


def wind_up(work: Work, given: Given, coil: Coil, M: Symbol, n: Symbol) -> Symbol:
    # With rounded coils, the stiffness and the angle differ from those asked for.
    actual = "" if given.active_coils else "_a"
    with work.step("Stiffness and angle", why=BEAM):
        rate = given.elastic_modulus * coil.d**4 / (64 * coil.D * n)
        k = work.result("angular_stiffness", f"k{actual}", rate, ANGULAR_STIFFNESS)
        theta = work.result(
            "angle", f"θ{actual}", M / k, ANGLE, unit="rad", label="Angle of wind-up"
        )
        energy = M * theta.to("rad") / 2
        work.result("energy", "U", energy, ENERGY, unit="N·mm", lead="Energy stored")
    with work.step(
        "Diameter when wound up", why="The same wire makes more turns, so it closes in."
    ):
        closed = coil.D * n / (n + theta.to("rad") / (2 * pi))
        D = work.result("loaded_mean_diameter", "D'", closed, LENGTH)
        if coil.d < D:
            work.result("largest_arbor", "D_a", D - coil.d, LENGTH, lead="An arbor must be under")
        else:
            work.warn("The coil would close on itself before it reached this angle.")
    work.answer(k, theta)
    return theta


def question(given: Given) -> str:
    d, n, theta, k = given.wire_diameter, given.active_coils, given.angle, given.angular_stiffness
    has = listed(
        stating("a wire diameter of {}", d),
        wording.coil_phrase(given),
        stating("{} active coils", n),
        stating("a stiffness of {}", k),
    )
    wanted = listed(
        "the wire diameter" * (not d),
        ("the moment" if theta and (n or k) else "the safe moment") * (not given.moment),
        "the bending stress",
        "the number of coils" * bool(not n and (theta or k)),
        "the angle of wind-up" * bool(not theta and (n or k)),
    )
    plain = given.stress_correction == "none"
    return sentences(
        f"A helical torsion spring has {has}.",
        stating("It carries a moment of {}.", given.moment),
        stating("It is wound up through {}.", theta),
        wording.bending_sentence(given, modulus=bool(n or theta or k)),
        "Neglect stress concentration." if plain else "Use Wahl's factor.",
        f"Find {wanted}.",
    )


PROBLEM = Problem(
    slug="torsion-spring",
    title="Helical torsion spring",
    family=FAMILY,
    rank=11,
    summary="The stress and angle of a spring wound up by a moment, or its wire and coils.",
    synonyms=(
        "torsion spring",
        "helical torsion spring",
        "angular deflection of a spring",
        "hinge spring",
        "window shade spring",
        "axial twist",
    ),
    given=Given,
    main=(
        "moment",
        "wire_diameter",
        "mean_diameter",
        "active_coils",
        "allowable_bending",
        "elastic_modulus",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Stress and angle under 5 N·m",
            {
                "moment": "5 N·m",
                "wire_diameter": "5 mm",
                "mean_diameter": "45 mm",
                "active_coils": "7",
                "elastic_modulus": "200 GPa",
            },
        ),
        Example(
            "Wire and coils for a quarter turn",
            {
                "moment": "2 N·m",
                "angle": "90°",
                "spring_index": "8",
                "allowable_bending": "700 MPa",
                "wire_series": "metric",
            },
        ),
    ),
)
