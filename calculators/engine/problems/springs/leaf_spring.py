"""A semi-elliptic laminated spring, worked as two cantilevers from the clamp."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, number, pi
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY
from calculators.engine.problems.springs.inputs import agree
from calculators.engine.problems.springs.leaf_figure import Stack, leaf_figure
from calculators.engine.problems.springs.leaf_inputs import Given, question
from calculators.engine.problems.springs.leaf_section import (
    Cantilever,
    section,
    section_and_number,
)
from calculators.engine.problems.springs.materials import allowable_bending
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, STIFFNESS, STRESS
from calculators.engine.work import Work

MOST_LEAVES_LISTED = 30


def method(work: Work, given: Given) -> None:
    check_leaves(work, given)
    sigma, E, nf = allowable_bending(work, given), given.elastic_modulus, given.full_length_leaves
    P = given.load and work.keep(given.load)
    why = "Each half is a cantilever from the clamp, with half the load at its eye."
    with work.step("Half of the spring", why=why):
        Le, L = effective_length(work, given)
        W = P and end_load(work, P)
        half = given.total_leaves and cantilever(work, given, L, work.keep(given.total_leaves))
    if half:
        b, t = section(work, given, half, W, sigma)
    else:
        b, t, n = section_and_number(work, given, L, W, sigma)
        with work.step("Graduated leaves", why="They are those that are not of full length."):
            half = cantilever(work, given, L, n)

    safe = sigma and safe_load(work, half, b, t, sigma)
    if P is None or W is None:
        P, W = find_load(work, given, half, (b, t), safe)
    check_stresses(work, half, W, (b, t), sigma)
    with work.step("Deflection", why="All the leaves deflect together at the eye."):
        factor, rigidity = half.flexure(E, b, t)
        text = "δ_a" if given.states("deflection") else "δ"
        delta = work.result("deflection", text, factor * W * L**3 / rigidity, LENGTH)
        work.result("stiffness", "k", P / delta, STIFFNESS, lead="Stiffness")
        work.result("energy", "U", P * delta / 2, ENERGY, unit="N·mm", lead="Energy stored")
    work.answer(delta)
    if (stated := given.deflection) and delta > stated and not agree(delta.value, stated.value):
        advice = "Use thicker or more leaves."
        work.warn(f"The spring deflects by {delta}, more than the {stated} stated. {advice}")
    nip = nipping(work, half, W, E, (b, t)) if half.nipped else None
    leaf_lengths(work, given, half, Le, t)
    with work.step("Radius of the leaves", why="They are cambered so as to be flat at full load."):
        radius = ((given.span / 2) ** 2 + delta**2) / (2 * delta)
        work.answer(work.result("camber_radius", "R", radius, LENGTH, label="Radius of the leaves"))
    stack = Stack(given.span, given.band_width, given.clamp, half.n, nf, b, t)
    work.figure(leaf_figure, stack, P=P, W=W, camber=delta, nip=nip)


def check_leaves(work: Work, given: Given) -> None:
    n, nf = given.total_leaves, given.full_length_leaves
    work.require(given.band_width < given.span, "This must be less than the span.", "band_width")
    message = "With full-length leaves, give the total number of leaves or their thickness."
    work.require(bool(n or given.leaf_thickness or not nf.value), message, "total_leaves")
    work.require(not n or nf <= n, "This cannot be more than all the leaves.", "full_length_leaves")
    message = "Nipping needs both full-length and graduated leaves."
    work.require(not given.nipped or (nf > 0 and (not n or nf < n)), message, "full_length_leaves")


def effective_length(work: Work, given: Given) -> tuple[Symbol, Symbol]:
    span, band = given.span, given.band_width
    if not band.value:
        Le = work.keep(span, "effective_length")
    else:
        held = number(2) / 3 * band if given.clamp == "u_bolts" else band
        Le = work.result("effective_length", "L_e", span - held, LENGTH, lead="Effective length")
    return Le, work.result("half_length", "L", Le / 2, LENGTH)


def end_load(work: Work, P: Symbol) -> Symbol:
    return work.result("end_load", "W", P / 2, FORCE, label="Load at each eye")


def cantilever(work: Work, given: Given, L: Symbol, n: Symbol) -> Cantilever:
    nf = given.full_length_leaves
    if nf.value:
        ng = work.result("graduated_leaves", "n_g", n - nf, lead="Graduated leaves")
    else:
        work.assume("No full-length leaves are stated, so all the leaves are taken as graduated.")
        ng = work.keep(n, "graduated_leaves")
    return Cantilever(L, n, ng, nf, given.nipped)


def safe_load(work: Work, half: Cantilever, b: Symbol, t: Symbol, sigma: Symbol) -> Symbol:
    with work.step("Safe load", why="It is twice the end load that gives the allowable stress."):
        load = 2 * (sigma * half.leaves * b * t**2 / (half.factor * half.L))
        return work.result("safe_load", "P_safe", load, FORCE)


def find_load(
    work: Work, given: Given, half: Cantilever, leaf: tuple[Symbol, Symbol], safe: Symbol | None
) -> tuple[Symbol, Symbol]:
    if safe:
        with work.step("Load at each eye", why="The spring is worked at its safe load."):
            P = work.keep(safe, "load")
            work.answer(safe)
            return P, end_load(work, P)
    delta = need(given.deflection, "load", "Give the load, the allowable stress or the deflection.")
    with work.step("Load", why="It is twice the end load that gives the stated deflection."):
        factor, rigidity = half.flexure(given.elastic_modulus, *leaf)
        P = work.result("load", "P", 2 * (delta * rigidity / (factor * half.L**3)), FORCE)
        work.answer(P)
        return P, end_load(work, P)


def check_stresses(
    work: Work, half: Cantilever, W: Symbol, leaf: tuple[Symbol, Symbol], sigma: Symbol | None
) -> None:
    b, t = leaf
    equal = half.equally_stressed
    label = "Bending stress in the leaves" if equal else "Stress in the full-length leaves"
    with work.step("Bending stress", why="It is greatest beside the clamp."):
        stress = work.stress(
            "bending_stress",
            "σ_b" if equal else "σ_f",
            half.stress(W, b, t),
            sigma,
            label=label,
            lead="" if equal else "Full-length",
            advice="Use thicker, wider or more leaves.",
        )
        work.answer(stress)
        if equal:
            work.keep(stress, "graduated_stress")
        elif half.ng.value:
            lesser = 12 * W * half.L / (half.weighted * b * t**2)
            label = "Stress in the graduated leaves"
            work.answer(
                work.result(
                    "graduated_stress", "σ_g", lesser, STRESS, label=label, lead="Graduated"
                )
            )
            work.conclude("Bending of the full-length leaves governs.")


def nipping(
    work: Work, half: Cantilever, W: Symbol, E: Symbol, leaf: tuple[Symbol, Symbol]
) -> Symbol:
    b, t = leaf
    why = "A gap left under the full-length leaves, and closed by the clamp, evens out the stress."
    with work.step("Nip", why=why):
        nip = work.result("nip", "C", 2 * W * half.L**3 / (half.n * E * b * t**3), LENGTH)
        load = 2 * half.nf * half.ng * W / (half.n * half.weighted)
        clip = work.result("clip_load", "W_b", load, FORCE, label="Load that closes the nip")
    work.answer(nip, clip)
    return nip


def leaf_lengths(work: Work, given: Given, half: Cantilever, Le: Symbol, t: Symbol) -> None:
    span, graduated = given.span, int(half.ng.value)
    why = "The graduated leaves lengthen in equal steps, each with the clamped part added."
    with work.step("Lengths of the leaves", why=why):
        steps = half.ng + 1 if half.nf.value else half.n
        s = work.result("leaf_length_step", "s", Le / steps, LENGTH, lead="Step")
        if graduated:
            first = s + (span - Le) if given.band_width.value else s
            l1 = work.result("shortest_leaf_length", "l_1", first, LENGTH, lead="Shortest leaf")
            listed = range(min(graduated, MOST_LEAVES_LISTED))
            work.tabulate(("Leaf", "Length, mm"), ((str(i + 1), l1 + i * s) for i in listed))
        if graduated > MOST_LEAVES_LISTED:
            work.note("The other leaves go on in the same steps.")
        if given.eye_diameter:
            length = span + 2 * pi * (given.eye_diameter + t)
            lead = "Master leaf, with its eyes"
            work.answer(work.result("master_leaf_length", "l_m", length, LENGTH, lead=lead))


PROBLEM = Problem(
    slug="leaf-spring",
    title="Leaf spring",
    family=FAMILY,
    rank=3,
    summary="Section, stress, deflection, nip and leaf lengths of a semi-elliptic spring.",
    synonyms=(
        "laminated spring",
        "semi-elliptic spring",
        "semi-elliptical leaf spring",
        "carriage spring",
        "multi-leaf spring",
        "truck spring",
        "locomotive spring",
        "graduated leaves",
    ),
    given=Given,
    main=(
        "load",
        "span",
        "band_width",
        "total_leaves",
        "full_length_leaves",
        "depth_ratio",
        "allowable_bending",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Truck spring of ten leaves",
            {
                "load": "7 kN",
                "span": "1.2 m",
                "band_width": "90 mm",
                "total_leaves": "10",
                "full_length_leaves": "2",
                "depth_ratio": "2",
                "allowable_bending": "320 MPa",
            },
        ),
        Example(
            "Nipped leaves with U-bolts",
            {
                "load": "24 kN",
                "span": "1.1 m",
                "band_width": "90 mm",
                "clamp": "u_bolts",
                "total_leaves": "12",
                "full_length_leaves": "2",
                "nipped": "true",
                "leaf_width": "70 mm",
                "allowable_bending": "480 MPa",
                "eye_diameter": "25 mm",
            },
        ),
        Example(
            "Number of plates for a deflection",
            {
                "load": "6 kN",
                "span": "900 mm",
                "deflection": "32 mm",
                "width_ratio": "10",
                "allowable_bending": "250 MPa",
                "elastic_modulus": "200 GPa",
            },
        ),
    ),
)
