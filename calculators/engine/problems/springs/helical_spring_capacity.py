"""A helical spring of known sizes: its load, stress, deflection, stiffness or coils."""

from calculators.engine.formula import Expr, Symbol, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.coil import (
    TORSION,
    Coil,
    check_shear,
    coil_diameters,
    coils_for_stiffness,
    known_size,
    load_at_stress,
    shear_stress,
    stated_rate,
    stiffness,
    stress_factor,
)
from calculators.engine.problems.springs.helical_figures import free_and_loaded_figure
from calculators.engine.problems.springs.inputs import (
    DEFLECTION_NAMES,
    LOAD_NAMES,
    RATE,
    USUAL_LOADS,
    CoilSize,
    WireInShear,
    agree,
    coils_input,
    stiffness_input,
    wire_input,
)
from calculators.engine.problems.springs.materials import allowable_shear
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, STIFFNESS
from calculators.engine.work import Work


class Given(CoilSize, WireInShear):
    wire_diameter = Quantity("Wire diameter", "d", LENGTH, usual=(0.1, 120), also=wire_input().also)
    load = OptionalQuantity(
        "Load",
        "W",
        FORCE,
        usual=USUAL_LOADS,
        also=(*LOAD_NAMES, "axial pull"),
        help="Leave it empty to find the load that the spring can carry.",
    )
    deflection = OptionalQuantity("Deflection", "δ", LENGTH, also=DEFLECTION_NAMES, group=RATE)
    active_coils = coils_input()
    stiffness = stiffness_input()


def method(work: Work, given: Given) -> None:
    rate, d = given.active_coils or given.stiffness, given.wire_diameter
    tau = allowable_shear(work, given)
    message = "Give the load, the allowable stress, or the number of coils."
    work.require(bool(given.load or tau or rate), message, "load")

    with work.step("Index and stress factor", why="The tighter the coil, the higher its stress."):
        coil = coil_diameters(work, known_size(work, given, d), work.keep(d))
        K = stress_factor(work, given.stress_correction, coil.C)
    safe = tau and safe_load(work, coil, K, tau)
    refuse_contradiction(work, given, coil)
    k, n = known_stiffness(work, given, coil)
    W = working_load(work, given, k, safe)
    if W:
        under_load(work, given, coil, W, K, tau)
    if k is None and W and given.deflection:
        with work.step("Stiffness", why="It is the load for each unit of deflection."):
            k = work.result("stiffness", "k", W / given.deflection, STIFFNESS)
        work.answer(k)
    if k and n is None:
        with work.step("Number of coils", why="The more coils, the softer the spring."):
            coils = coils_for_stiffness(given.shear_modulus, coil.d, coil.D, k)
            n = work.result("active_coils", "n", coils)
        work.answer(n)
    delta = deflection_and_energy(work, given, W, k) if W and k else None
    work.figure(free_and_loaded_figure, coil, n, W, delta)


def refuse_contradiction(work: Work, given: Given, coil: Coil) -> None:
    W, delta, n, k = given.load, given.deflection, given.active_coils, given.stiffness
    rate: Expr | None = k
    if n:
        stated_rate(given, given.shear_modulus, coil.d, coil.D)
        rate = stiffness(given.shear_modulus, coil.d, coil.D, n)
    if rate and W and delta:
        message = "The load and the spring give another deflection: leave one of them empty."
        work.require(agree(rate.value, (W / delta).value), message, "deflection")


def safe_load(work: Work, coil: Coil, K: Symbol, tau: Symbol) -> Symbol:
    with work.step("Safe load", why="It brings the wire to the allowable stress."):
        work.state(tau, shear_stress(K, symbol("W_safe"), coil.D, coil.d))
        load = work.result("safe_load", "W_safe", load_at_stress(tau, K, coil.D, coil.d), FORCE)
    work.answer(load)
    return load


def known_stiffness(work: Work, given: Given, coil: Coil) -> tuple[Symbol | None, Symbol | None]:
    if given.active_coils is None:
        return given.stiffness and work.keep(given.stiffness), None
    with work.step("Stiffness", why="Every active coil twists alike under the load."):
        n = work.keep(given.active_coils)
        rate = stiffness(given.shear_modulus, coil.d, coil.D, n)
        k = work.result("stiffness", "k", rate, STIFFNESS)
    work.answer(k)
    return k, n


def working_load(work: Work, given: Given, k: Symbol | None, safe: Symbol | None) -> Symbol | None:
    if given.load:
        return work.keep(given.load)
    if not (k and given.deflection):
        return safe and work.keep(safe, "load")
    with work.step("Load", why="The load is proportional to the deflection."):
        W = work.result("load", "W", k * given.deflection, FORCE)
    work.answer(W)
    return W


def under_load(
    work: Work, given: Given, coil: Coil, W: Symbol, K: Symbol, tau: Symbol | None
) -> None:
    with work.step("Shear stress", why=TORSION):
        stress = check_shear(work, coil, K, W, tau, "Keep to the safe load, or use thicker wire.")
    with work.step("Deflection of one coil", why="The twist of the wire lets each coil close."):
        each = 8 * W * coil.D**3 / (given.shear_modulus * coil.d**4)
        label = "Deflection per active coil"
        per_coil = work.result("deflection_per_coil", "δ_1", each, LENGTH, label=label)
    work.answer(stress if is_loaded(given) else None, per_coil)


def is_loaded(given: Given) -> bool:
    """Whether the question fixes the load, as against asking for the safe one."""
    return bool(given.load or (given.deflection and (given.active_coils or given.stiffness)))


def deflection_and_energy(work: Work, given: Given, W: Symbol, k: Symbol) -> Symbol:
    why = "The load rises evenly from zero, so the work done is half load times deflection."
    with work.step("Deflection and energy stored", why=why):
        if given.deflection:
            delta = work.keep(given.deflection)
        else:
            delta = work.result("deflection", "δ", W / k, LENGTH)
            work.answer(delta)
        energy = W * delta / 2
        work.answer(work.result("energy", "U", energy, ENERGY, unit="N·mm", label="Energy stored"))
    return delta


def question(given: Given) -> str:
    limited = bool(given.allowable_shear or given.ultimate_strength)
    loaded, rate = is_loaded(given), given.active_coils or given.stiffness
    has_load = loaded or limited
    has_rate = bool(rate or (has_load and given.deflection))
    wanted = listed(
        "the load that it can safely carry" * limited,
        "the load" * (loaded and not given.load),
        "the shear stress" * loaded,
        "the deflection per active coil" * has_load,
        "the stiffness" * (has_rate and not given.stiffness),
        "the number of active coils" * (has_rate and not given.active_coils),
        "the deflection" * (has_load and has_rate and not given.deflection),
        "the energy stored" * (has_load and has_rate),
    )
    has = listed(
        wording.coil_phrase(given),
        stating("{} active coils", given.active_coils),
        stating("a stiffness of {}", given.stiffness),
    )
    return sentences(
        f"A close-coiled helical spring of {given.wire_diameter} wire has {has}.",
        stating("It carries an axial load of {}.", given.load),
        stating("It deflects by {}.", given.deflection),
        wording.shear_sentences(given),
        f"Find {wanted}.",
    )


PROBLEM = Problem(
    slug="helical-spring-capacity",
    title="Helical spring: load, stress and deflection",
    family=FAMILY,
    rank=2,
    summary="The safe load, stress, deflection, stiffness or coils of a spring of known sizes.",
    synonyms=(
        "helical spring is made from a wire",
        "close coiled helical spring",
        "deflection per active turn",
        "axial load which the spring can carry",
        "stiffness of the spring",
        "strain energy stored",
        "spring is made of wire of diameter",
        "spring is compressed by",
        "shear stress induced in the spring",
    ),
    given=Given,
    main=(
        "wire_diameter",
        "mean_diameter",
        "outer_diameter",
        "allowable_shear",
        "load",
        "active_coils",
        "shear_modulus",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Safe load and deflection per turn",
            {
                "wire_diameter": "8 mm",
                "outer_diameter": "72 mm",
                "allowable_shear": "380 MPa",
                "shear_modulus": "84 GPa",
            },
        ),
        Example(
            "Stress and deflection under 300 N",
            {
                "wire_diameter": "10 mm",
                "mean_diameter": "100 mm",
                "active_coils": "12",
                "load": "300 N",
                "stress_correction": "none",
            },
        ),
        Example(
            "Coils for a given deflection",
            {"wire_diameter": "5 mm", "spring_index": "8", "load": "400 N", "deflection": "36 mm"},
        ),
    ),
)
