"""The five theories of failure, side by side, for a stress state or a loaded round bar."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure
from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, least, sqrt
from calculators.engine.phrases import in_sentence, listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import design_torque, drive_phrase
from calculators.engine.problems.stresses import FAMILY
from calculators.engine.problems.stresses.envelope_figure import envelope_figure
from calculators.engine.problems.stresses.failure_inputs import Given
from calculators.engine.problems.stresses.loaded_bar import (
    Loads,
    bar_figure,
    bar_stresses,
    design_diameter,
    torque_capacities,
)
from calculators.engine.problems.stresses.mohr_figure import PlaneStress, element_view
from calculators.engine.problems.stresses.plane_stress import stresses_phrase
from calculators.engine.problems.stresses.strength import (
    Material,
    actual_factor,
    material,
    material_sentence,
)
from calculators.engine.problems.stresses.theories import (
    THEORIES,
    Theory,
    in_plane_stress,
    in_triaxial_stress,
    shear_at_limit,
)
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

SUITS = (
    "Rankine's theory suits brittle materials. For ductile ones, Tresca's is the safer and "
    "von Mises' is closest to tests."
)


@dataclass(frozen=True)
class Principal:
    """The two in the x-y plane, and the third unless it is zero."""

    s1: Symbol
    s2: Symbol
    s3: Symbol | None

    def equivalent(self, theory: Theory, mu: Symbol) -> Expr:
        if self.s3 is None:
            return in_plane_stress(theory.key, self.s1, self.s2, mu)
        return in_triaxial_stress(theory.key, self.s1, self.s2, self.s3, mu)


def method(work: Work, given: Given) -> None:
    stresses = (given.stress_x, given.stress_y, given.shear_stress, given.stress_z)
    stressed = [stress for stress in stresses if stress.value]
    F, V, M = (_acting(load) for load in (given.axial_load, given.shear_load, given.bending_moment))
    peak = V is not None and given.transverse_shear == "peak"
    loads = Loads(F, V, M, design_torque(work, given), peak)
    if stressed:
        work.require(not loads.act, "Give the stresses or the loads, not both.", *stressed)
        stress_state(work, given)
    else:
        message = "Give the stresses at the point, or the loads on a round bar."
        work.require(loads.act or given.diameter is not None, message, "stress_x")
        round_bar(work, given, loads)
    work.conclude(SUITS)


def _acting(load: Symbol) -> Symbol | None:
    return load if load.value else None


def has_margin(given: Given) -> bool:
    return given.states("factor_of_safety") or given.states("allowable_tension")


def governing_theories(given: Given) -> list[Theory]:
    return [theory for theory in THEORIES if given.theory in ("all", theory.key)]


def stress_state(work: Work, given: Given) -> None:
    metal = material(work, given, designing=False)
    sx, sy, tau = given.stress_x, given.stress_y, given.shear_stress
    principal = principal_stresses(work, sx, sy, tau, _acting(given.stress_z))
    equivalent = compare_theories(work, given, principal, metal, asked=True)
    view = element_view(PlaneStress(sx, sy, tau), "Given stresses")
    if principal.s3:
        view.label((0, 0), f"σ_3 = {principal.s3}\nnormal to\nthe page", "centre")
    work.figure(Figure, "The stress element. Each arrow shows the true sense of its stress.", view)
    point = (principal.s1.value, principal.s2.value, given.stress_z.value)
    draw_envelopes(work, given, point, metal.allowable, equivalent)


def round_bar(work: Work, given: Given, loads: Loads) -> None:
    mu, governing = given.poisson_ratio, governing_theories(given)
    rating = given.diameter is not None and loads.T is None
    metal = material(work, given, designing=given.diameter is None or rating)
    if given.diameter is None:
        d = design_diameter(work, loads, metal.needed(), mu, governing)
    else:
        d = work.keep(given.diameter)
    sx, tau = bar_stresses(work, loads, d)
    rating = rating and (metal.allowable is not None or not loads.act)
    # With a factor of safety already set, the torque is all that is left to ask.
    torque_only = rating and (not loads.act or has_margin(given))
    equivalent, torque, shear = None, loads.T, tau.value
    if loads.act:
        principal = principal_stresses(work, sx, None, tau, None)
        asked = given.diameter is not None and not torque_only
        equivalent = compare_theories(work, given, principal, metal, asked=asked)
    if rating:
        torques = torque_capacities(work, d, sx, tau, metal.needed(), mu)
        theory = min(governing, key=lambda one: torques[one].value)
        work.conclude(f"By {theory.author}, the bar can take a torque of {torques[theory]}.")
        if torque_only and torques[theory] > 0:
            torque = torques[theory]
            shear = shear_at_limit(theory.key, abs(sx), metal.needed(), mu).value
    work.figure(bar_figure, loads, d, torque)
    centre, radius = sx.value / 2, math.hypot(sx.value / 2, shear)
    draw_envelopes(work, given, (centre + radius, centre - radius, 0), metal.allowable, equivalent)


def principal_stresses(
    work: Work, sx: Symbol, sy: Symbol | None, tau: Symbol, s3: Symbol | None
) -> Principal:
    centre, half = ((sx + sy) / 2, (sx - sy) / 2) if sy and sy.value else (sx / 2, sx / 2)
    radius = sqrt(half**2 + tau**2)
    with work.step("Principal stresses", why="Every theory is stated in terms of them."):
        s1 = work.result("maximum_principal_stress", "σ_1", centre + radius, STRESS)
        s2 = work.result("minimum_principal_stress", "σ_2", centre - radius, STRESS)
        if s3 is None:
            work.note("The third principal stress is zero.")
        straddles = s2 <= (s3 or 0) <= s1
        spread = s1 - s2 if straddles else greatest(s1, s3 or 0) - least(s2, s3 or 0)
        work.result("maximum_shear_stress", "τ_max", spread / 2, STRESS, lead="Greatest shear")
    return Principal(s1, s2, s3)


def compare_theories(
    work: Work, given: Given, principal: Principal, metal: Material, *, asked: bool
) -> Symbol:
    """Returns the governing equivalent stress. `asked`: these figures are part of the answer."""
    found = {}
    why = "Each theory gives the simple tension that is as severe as this state."
    with work.step("Equivalent stress by each theory", why=why):
        for theory in THEORIES:
            found[theory] = work.result(
                f"{theory.key}_stress",
                f"σ_{theory.subscript}",
                principal.equivalent(theory, given.poisson_ratio),
                STRESS,
                label=f"Equivalent stress by {theory.author}",
                lead=f"{theory.measure.capitalize()} ({theory.author})",
            )
    factors = factors_of_safety(work, found, metal.strength) if metal.strength else []
    # In a tie, Tresca's is the one that governs as soon as any shear is added.
    worst = max(
        governing_theories(given), key=lambda t: (round(found[t].value, 9), t.key == "tresca")
    )
    with work.step("Governing theory", why=f"The {in_sentence(worst.title)} governs."):
        advice = "Use a stronger material, or lower the stresses."
        stress = work.stress(
            "equivalent_stress", "σ_eq", found[worst], metal.allowable, advice=advice
        )
        factor = actual_factor(work, metal.strength, stress)
    work.answer(*(factors or found.values()) if asked else (), *((stress, factor) if asked else ()))
    work.conclude(f"The {in_sentence(worst.title)} governs.")
    return stress


def factors_of_safety(work: Work, stresses: dict[Theory, Symbol], strength: Expr) -> list[Symbol]:
    factors = []
    with work.step("Factor of safety by each theory", why="It is the strength over that stress."):
        for theory, stress in stresses.items():
            if stress.value == 0:
                work.note(f"{theory.author}: equal stresses all round cause no yielding.")
                work.conclude(f"By {theory.author} the part does not yield at any such load.")
                continue
            name, label = f"{theory.key}_factor_of_safety", f"Factor of safety by {theory.author}"
            letter = f"n_{theory.subscript}"
            factors.append(
                work.result(name, letter, strength / stress, label=label, lead=theory.author)
            )
    return factors


def draw_envelopes(
    work: Work,
    given: Given,
    point: tuple[float, float, float],
    allowable: Symbol | None,
    equivalent: Symbol | None,
) -> None:
    limit = need(allowable or equivalent, "yield_strength", "Give the strength.")
    if limit.value == 0:
        return
    meaning = "the limiting stress" if allowable else "the governing equivalent stress"
    (s1, s2, s3), mu = point, given.poisson_ratio.value
    work.figure(envelope_figure, s1=s1, s2=s2, s3=s3, mu=mu, limit=limit, meaning=meaning)


def question(given: Given) -> str:
    chosen = governing_theories(given)
    by = (
        "each of the five theories of failure"
        if chosen[1:]
        else f"the {in_sentence(chosen[0].title)}"
    )
    known = given.yield_strength or given.ultimate_strength
    asked = "the factor of safety" if known else "the equivalent stress"
    stresses = stresses_phrase(given.stress_x, given.stress_y, given.shear_stress, given.stress_z)
    if stresses:
        opening = f"At the critical point of a machine part, {stresses}, with tension positive."
    else:
        drive = drive_phrase(given)
        loads = listed(
            stating("an axial load of {}", _acting(given.axial_load)),
            stating("a transverse shear force of {}", _acting(given.shear_load)),
            stating("a bending moment of {}", _acting(given.bending_moment)),
            drive,
        )
        bar = sentences("A solid round bar", stating("of {} diameter", given.diameter))
        opening = f"{bar} carries {loads or 'a torque alone'}."
        if given.diameter is None:
            asked = "its diameter"
        elif not drive and (known or given.allowable_tension):
            torque = f"the greatest torque that it can {'also ' if loads else ''}carry"
            asked = listed(asked if loads and not has_margin(given) else "", torque)
    poisson = f"Poisson's ratio is {given.poisson_ratio}"
    return sentences(opening, material_sentence(given, poisson), f"Find {asked} by {by}.")


PROBLEM = Problem(
    slug="failure-theories",
    title="Theories of failure",
    family=FAMILY,
    rank=1,
    summary="The diameter, factor of safety or greatest torque by five theories, side by side.",
    synonyms=(
        "theories of elastic failure",
        "maximum principal stress theory",
        "maximum shear stress theory",
        "maximum principal strain theory",
        "strain energy theory",
        "distortion energy theory",
        "von Mises stress",
        "bolt under pull and shear",
    ),
    given=Given,
    main=(
        *("axial_load", "shear_load", "bending_moment", "torque", "diameter"),
        *("yield_strength", "factor_of_safety"),
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Bolt under pull and shear",
            {
                "axial_load": "18 kN",
                "shear_load": "11 kN",
                "yield_strength": "330 MPa",
                "factor_of_safety": "3",
            },
        ),
        Example(
            "Factor of safety of a stress state",
            {
                "stress_x": "110 MPa",
                "stress_y": "-40 MPa",
                "shear_stress": "50 MPa",
                "yield_strength": "360 MPa",
            },
        ),
        Example(
            "Greatest torque on a bent shaft",
            {
                "diameter": "55 mm",
                "bending_moment": "1.4 kN*m",
                "yield_strength": "300 MPa",
                "factor_of_safety": "2",
            },
        ),
    ),
)
