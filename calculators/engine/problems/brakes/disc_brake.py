"""Caliper disc brake, with annular or circular pads."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, number, pi, sqrt, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.circular_pads import (
    LARGEST_RATIO,
    interpolated,
    radius_factor,
)
from calculators.engine.problems.brakes.disc_figure import Button, Sector, disc_figure
from calculators.engine.problems.brakes.disc_inputs import Given, question
from calculators.engine.problems.brakes.drum import check_force
from calculators.engine.problems.drive import design_torque, power_at_speed
from calculators.engine.quantities.kinds import ANGLE, AREA, FORCE, LENGTH, PRESSURE, TORQUE
from calculators.engine.rounding import NOISE, up
from calculators.engine.work import Work

NO_START = "Give the torque, the force on a pad, or the allowable pressure on a pad of given size."


@dataclass(frozen=True)
class Pad:
    R_f: Symbol
    F: Symbol
    A: Symbol | None
    shape: Sector | Button | None = None
    # The greatest pressure over the average, where they differ.
    peak: Symbol | None = None


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    need(T or given.pad_force or given.allowable_pressure, "torque", NO_START)
    if given.friction_radius is not None:
        pad = pad_of_any_shape(work, given, T, work.keep(given.friction_radius))
    elif given.pad_shape == "annular":
        pad = annular_pad(work, given, T)
    else:
        pad = circular_pad(work, given, T)

    with work.step("Braking torque", why="The friction of every pad acts at the friction radius."):
        torque = given.pad_count * given.friction_coefficient * pad.F * pad.R_f
        T_B = work.result("braking_torque", "T_B", torque, TORQUE)
        if T is None and given.speed is not None:
            power_at_speed(work, given, T_B)
    work.answer(None if T else T_B, pad.F if T or not given.pad_force else None)
    if pad.A is not None:
        check_pressure(work, given, pad, pad.A)
    work.figure(disc_figure, pad.shape, R_f=pad.R_f, F=pad.F, n=given.pad_count)


def known_force(work: Work, given: Given, T: Symbol | None, R_f: Symbol) -> Symbol | None:
    """The force on a pad, if the torque or the question gives it."""
    if T is None:
        return given.pad_force and work.keep(given.pad_force)
    n, mu, letter = given.pad_count, given.friction_coefficient, "F_req" if given.pad_force else "F"
    with work.step("Force on each pad", why="The pads share the torque equally."):
        work.state(T, n * mu * symbol(letter) * R_f)
        F = work.result("pad_force", letter, T / (n * mu * R_f), FORCE, label="Force on each pad")
        check_force(work, "pad_force", given.pad_force, F)
    return F


def force_from_pressure(
    work: Work, given: Given, A: Symbol | None, field: str, peak: Symbol | None = None
) -> Symbol:
    force = need(given.allowable_pressure, "torque", NO_START) * need(A, field, NO_START)
    with work.step("Force on each pad", why="The pad is pressed up to its allowable pressure."):
        formula = force / peak if peak else force
        return work.result("pad_force", "F", formula, FORCE, label="Force on each pad")


def pad_of_any_shape(work: Work, given: Given, T: Symbol | None, R_f: Symbol) -> Pad:
    A = given.pad_area and work.keep(given.pad_area)
    F = known_force(work, given, T, R_f) or force_from_pressure(work, given, A, "pad_area")
    if A is None and (p := given.allowable_pressure):
        with work.step("Area of a pad", why="It must keep the pressure within the limit."):
            A = work.result("pad_area", "A", F / p, AREA)
        work.answer(A)
    return Pad(R_f, F, A)


def annular_pad(work: Work, given: Given, T: Symbol | None) -> Pad:
    message = "Give both radii of the pad, or its friction radius."
    R_o = need(given.outer_radius, "outer_radius", message)
    R_i = need(given.inner_radius, "inner_radius", message)
    work.require(R_i < R_o, "The inner radius must be less than the outer.", R_i)
    R_f, peak = annular_friction_radius(work, given, R_o, R_i)
    F, p = known_force(work, given, T, R_f), given.allowable_pressure
    ring, theta, A = R_o**2 - R_i**2, given.pad_angle, None

    with work.step("Size of the pad", why="It is a sector of a ring (θ in radians)."):
        if theta is not None:
            theta = work.keep(theta)
        elif F and p:
            needed = (2 * peak * F if peak else 2 * F) / (p * ring)
            theta = work.size("pad_angle", "θ", needed, up(1, "degree"), kind=ANGLE, unit="rad")
            work.answer(theta)
        if theta is not None:
            fits = math.ceil(given.pad_count.value / 2) * theta <= 360 * (1 + NOISE)
            message = f"Pads of {theta} do not fit round the disc. Use larger radii."
            work.require(fits, message, theta, R_o)
            A = work.result("pad_area", "A", theta.to("rad") * ring / 2, AREA)
    F = F or force_from_pressure(work, given, A, "pad_angle", peak)
    return Pad(R_f, F, A, Sector(R_o, R_i, theta), peak)


def annular_friction_radius(
    work: Work, given: Given, R_o: Symbol, R_i: Symbol
) -> tuple[Symbol, Symbol | None]:
    if given.theory == "uniform_pressure":
        with work.step(
            "Friction radius", why="The pressure is taken as uniform, as Bhandari does."
        ):
            radius = number(2) / 3 * ((R_o**3 - R_i**3) / (R_o**2 - R_i**2))
            return work.result("friction_radius", "R_f", radius, LENGTH), None
    why = "Under uniform wear, pressure times radius is the same all over the pad."
    with work.step("Friction radius", why=why):
        R_f = work.result("friction_radius", "R_f", (R_o + R_i) / 2, LENGTH)
        lead = "Greatest pressure over the average"
        return R_f, work.result("pressure_ratio", "c", (R_o + R_i) / (2 * R_i), lead=lead)


def circular_pad(work: Work, given: Given, T: Symbol | None) -> Pad:
    e, delta = given.pad_distance, None
    with work.step(
        "Size of the pad", why="Its area carries the force, and its place sets the arm."
    ):
        if e is None:
            delta = radius_factor(work, given.radius_ratio)
        R = work.keep(given.pad_radius) if given.pad_radius else pad_radius(work, given, T, delta)
        A = work.result("pad_area", "A", pi * R**2, AREA)

    with work.step("Friction radius", why="Friction acts a little inside the pad's centre."):
        e = work.keep(e) if e else work.result("pad_distance", "e", R / given.radius_ratio, LENGTH)
        if delta is None:
            ratio = work.result("radius_ratio", "λ", R / e)
            message = "The table ends where the pad's radius is half its distance from the axis."
            work.require(ratio <= LARGEST_RATIO * (1 + NOISE), message, R, e)
            delta = radius_factor(work, ratio)
        R_f = work.result("friction_radius", "R_f", delta * e, LENGTH)
    work.answer(None if given.pad_distance else e)
    F = known_force(work, given, T, R_f) or force_from_pressure(work, given, A, "pad_radius")
    return Pad(R_f, F, A, Button(R, e))


def pad_radius(work: Work, given: Given, T: Symbol | None, delta: Symbol | None) -> Symbol:
    message = "Give the radius of the pad, or the allowable pressure from which to find it."
    p = need(given.allowable_pressure, "pad_radius", message)
    n, mu, e, R = (
        given.pad_count,
        given.friction_coefficient,
        given.pad_distance,
        symbol("R", LENGTH),
    )
    needed: Expr
    if T is None:
        needed = sqrt(need(given.pad_force, "pad_radius", NO_START) / (pi * p))
    elif e is None:
        assert delta is not None
        work.state(T, n * mu * p * pi * R**2 * delta * (R / given.radius_ratio))
        needed = cbrt(T * given.radius_ratio / (n * mu * pi * p * delta))
    else:
        work.state(T, n * mu * p * pi * R**2 * symbol("δ") * e)
        work.note("δ depends on R/e, so it is interpolated in the table at each trial.")
        needed = work.root(
            "pad_radius_by_torque",
            R,
            lambda: n * mu * p * pi * R**2 * interpolated(R / e) * e,
            T,
            between=(0, LARGEST_RATIO * e),
            otherwise="No pad at this distance gives the torque. Move it out, or add pads.",
        )
    R = work.size("pad_radius", "R", needed)
    work.answer(R)
    return R


def check_pressure(work: Work, given: Given, pad: Pad, A: Symbol) -> None:
    p, advice = given.allowable_pressure, "Use larger pads, or more of them."
    with work.step("Pressure on the pad", why="The force on a pad is spread over its area."):
        if pad.peak is None:
            name, letter, formula = "average_pressure", "p_av", pad.F / A
        else:
            average = work.result("average_pressure", "p_av", pad.F / A, PRESSURE)
            work.note("The pressure is greatest at the inner radius.")
            name, letter, formula = "maximum_pressure", "p_max", pad.peak * average
        work.answer(work.stress(name, letter, formula, p, kind=PRESSURE, advice=advice))


PROBLEM = Problem(
    slug="disc-brake",
    title="Disc brake",
    family=FAMILY,
    rank=8,
    summary="Size of annular or circular pads for a torque, or the force and torque of given pads.",
    synonyms=(
        "disk brake",
        "caliper brake",
        "calliper",
        "brake pad",
        "annular pad",
        "circular pad",
    ),
    given=Given,
    main=(
        "torque",
        "friction_coefficient",
        "allowable_pressure",
        "pad_shape",
        "outer_radius",
        "inner_radius",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Angle of annular pads",
            {
                "torque": "1100 N·m",
                "friction_coefficient": "0.36",
                "allowable_pressure": "1.8 MPa",
                "outer_radius": "160 mm",
                "inner_radius": "110 mm",
            },
        ),
        Example(
            "Radius of circular pads",
            {
                "torque": "700 N·m",
                "friction_coefficient": "0.32",
                "allowable_pressure": "1.6 MPa",
                "pad_shape": "circular",
                "pad_count": "4",
            },
        ),
        Example(
            "Torque of worn pads",
            {
                "pad_force": "6 kN",
                "friction_coefficient": "0.38",
                "outer_radius": "130 mm",
                "inner_radius": "85 mm",
                "pad_angle": "60°",
                "theory": "uniform_wear",
            },
        ),
    ),
)
