"""A thin cylinder or sphere under a steady or a fluctuating pressure."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, greatest, least, pi, sqrt, symbol
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.stresses.agreement import require_agreement
from calculators.engine.problems.stresses.criteria import (
    CRITERIA,
    Limits,
    Swing,
    chosen_criterion,
    require_strength,
    usual_criterion,
)
from calculators.engine.problems.stresses.endurance import (
    corrections,
    factors_sentence,
    require_order,
    specimen_limit,
)
from calculators.engine.problems.stresses.fatigue_figure import lines_figure
from calculators.engine.problems.stresses.strength import (
    Material,
    actual_factor,
    material,
    material_sentence,
    working_stress,
)
from calculators.engine.problems.vessels import FAMILY
from calculators.engine.problems.vessels.thin_figure import shell_figure
from calculators.engine.problems.vessels.thin_inputs import Given
from calculators.engine.problems.vessels.thin_shell import (
    Seam,
    Shell,
    change_in_size,
    wall_stresses,
)
from calculators.engine.quantities import Kind
from calculators.engine.quantities.kinds import LENGTH, PRESSURE, STRESS
from calculators.engine.rounding import down
from calculators.engine.work import Work

# MPa for each metre of head.
WATER = 0.00981
WEAKER_WAY = "The stress across each seam may just reach the allowable."


def method(work: Work, given: Given) -> None:
    p, (d, L), seams = pressure(work, given), bore(work, given), seams_of(given)
    values = {"wall_thickness": given.wall_thickness, "pressure": p, "inner_diameter": d}
    empty = [name for name, value in values.items() if value is None]
    message = "Give two of the pressure, the diameter and the thickness."
    work.require(len(empty) < 2, message, *reversed(empty))
    r = pressure_ratio(work, given, p)
    limits = None
    if r is None or given.allowable_tension is not None:
        metal = material(work, given, designing=bool(empty))
    else:
        metal, limits = fatigue_material(work, given, r, bool(empty))

    if given.wall_thickness is None:
        assert p is not None
        assert d is not None
        wall = design_wall(work, seams, p, d, metal.needed(), given.corrosion_allowance)
    else:
        wall = work.keep(given.wall_thickness)
    t = sound_wall(work, wall, given.corrosion_allowance)
    if p is None:
        assert d is not None
        p = safe_pressure(work, seams, d, t, metal.needed())
    d = d or largest_bore(work, seams, p, t, metal.needed())

    shell = Shell(p, d, t, seams)
    stresses = wall_stresses(work, shell, metal.allowable)
    work.answer(*stresses, None if empty else "maximum_shear_stress")
    along = None if shell.is_sphere else stresses[1]
    work.figure(shell_figure, p=p, d=d, t=wall, L=L, hoop=stresses[0], along=along)
    greatest_stress(work, given, max(stresses), metal, r, limits)
    if given.elastic_modulus is not None:
        change_in_size(work, shell, stresses, given.elastic_modulus, given.poisson_ratio, L)
    check_thinness(work, given, shell, wall, metal)


def pressure(work: Work, given: Given) -> Symbol | None:
    H = given.water_head
    if H is None:
        return given.pressure and work.keep(given.pressure)
    if p := given.pressure:
        require_agreement(work, p, WATER * H.to("m"))
        return work.keep(p)
    with work.step("Pressure", why="Each metre of water adds 0.00981 MPa."):
        return work.result("pressure", "p", WATER * H.to("m"), PRESSURE)


def bore(work: Work, given: Given) -> tuple[Symbol | None, Symbol | None]:
    """The inner diameter and the length, where they are known."""
    V, L = given.capacity, given.length if given.shape == "cylinder" else None
    if given.inner_diameter:
        d = work.keep(given.inner_diameter)
        return d, length_for_bore(work, given, d)
    if V is None:
        return None, L
    with work.step("Size for the capacity", why="The inside must hold the given volume."):
        if given.shape == "sphere":
            work.state(V, pi / 6 * symbol("d") ** 3)
            d = work.result("inner_diameter", "d", cbrt(6 * V / pi), LENGTH)
        else:
            work.assume("The ends are taken as flat.")
            work.state(V, pi / 4 * symbol("d") ** 2 * symbol("L"))
            diameter = sqrt(4 * V / (pi * L)) if L else cbrt(4 * V / (pi * given.length_ratio))
            d = work.result("inner_diameter", "d", diameter, LENGTH)
            L = work.keep(L) if L else work.result("length", "L", given.length_ratio * d, LENGTH)
    work.answer(d, L)
    return d, L


def length_for_bore(work: Work, given: Given, d: Symbol) -> Symbol | None:
    V = given.capacity
    if given.shape == "sphere":
        require_agreement(work, V, pi / 6 * d**3)
        return None
    if L := given.length:
        require_agreement(work, V, pi / 4 * d**2 * L)
        return L
    with work.step("Length", why="It follows from the diameter, with the ends taken as flat."):
        if V:
            L = work.result("length", "L", 4 * V / (pi * d**2), LENGTH)
            work.answer(L)
        elif given.states("length_ratio"):
            L = work.result("length", "L", given.length_ratio * d, LENGTH)
    return L


def seams_of(given: Given) -> tuple[Seam, ...]:
    if given.shape == "sphere":
        return (Seam("hoop", "σ_h", 4, given.joint_efficiency),)
    return (
        Seam("hoop", "σ_h", 2, given.joint_efficiency),
        Seam("longitudinal", "σ_l", 4, given.circumferential_joint_efficiency),
    )


def pressure_ratio(work: Work, given: Given, p: Symbol | None) -> Symbol | None:
    low = given.minimum_pressure
    if low is None:
        return None
    high = need(p, "pressure", "A fluctuating pressure needs its greatest value too.")
    work.require(low <= high, "The minimum cannot exceed the greatest pressure.", low)
    with work.step("Pressure cycle", why="The stress rises and falls in step with the pressure."):
        return work.result("pressure_ratio", "r", low / high)


def fatigue_material(
    work: Work, given: Given, r: Symbol, designing: bool
) -> tuple[Material, Limits]:
    Sy, Su = given.yield_strength, given.ultimate_strength
    factors = corrections(work, given, Su)
    with work.step("Endurance limit of the wall", why="Each factor lowers the specimen's limit."):
        formula = factors.applied_to(specimen_limit(work, given, Su))
        Se = work.result("corrected_endurance_limit", "σ_e", formula, STRESS)
    require_order(work, Se, Sy, Su)
    limits, criterion = Limits(Se, Sy, Su), chosen_criterion(work, given.criterion, Sy is not None)
    why = f"It is the peak of the cycle that lies on the {CRITERIA[criterion][0]} line."
    with work.step("Limiting stress", why=why):
        shares = Swing(
            work.result("mean_share", "k_m", (1 + r) / 2, lead="Mean over peak"),
            work.result("amplitude_share", "k_a", (1 - r) / 2, lead="Amplitude over peak"),
        )
        require_strength(work, criterion, limits, shares)
        limit = work.result("limiting_stress", "σ_lim", 1 / limits.usage(criterion, shares), STRESS)
    return Material(limit, working_stress(work, given, limit, designing)), limits


def by_each_seam(
    work: Work, name: str, letter: str, formulas: dict[Seam, Expr], kind: Kind = LENGTH
) -> list[Expr]:
    """A line for each seam of a cylinder; a sphere's one formula needs none of its own."""
    found: list[Expr] = []
    for seam, formula in formulas.items():
        stress = symbol("p") * symbol("d") / seam.holding(symbol("t"))
        work.state(symbol(seam.letter), stress, lead=seam.name.capitalize())
        if len(formulas) == 1:
            return [formula]
        found.append(
            work.result(f"{name}_by_{seam.name}_stress", f"{letter}_{seam.name[0]}", formula, kind)
        )
    return found


def design_wall(
    work: Work, seams: tuple[Seam, ...], p: Symbol, d: Symbol, allowable: Symbol, c: Symbol
) -> Symbol:
    with work.step("Wall thickness", why=WEAKER_WAY):
        formulas = {seam: p * d / seam.holding(allowable) for seam in seams}
        needed = greatest(*by_each_seam(work, "wall_thickness", "t", formulas))
        wall = work.size("wall_thickness", "t", needed + c if c.value else needed)
    work.answer(wall)
    return wall


def sound_wall(work: Work, wall: Symbol, c: Symbol) -> Symbol:
    if c.value == 0:
        return wall
    work.require(wall > c, "The wall must be thicker than the corrosion allowance.", wall, c)
    with work.step("Wall left after corrosion", why="Only this much can be counted on."):
        return work.result("net_thickness", "t_n", wall - c, LENGTH)


def safe_pressure(
    work: Work, seams: tuple[Seam, ...], d: Symbol, t: Symbol, allowable: Symbol
) -> Symbol:
    with work.step("Safe pressure", why=WEAKER_WAY):
        formulas = {seam: seam.holding(t) * allowable / d for seam in seams}
        lesser = least(*by_each_seam(work, "pressure", "p", formulas, PRESSURE))
        p = work.result("safe_pressure", "p", lesser, PRESSURE)
    work.answer(p)
    return work.keep(p, "pressure")


def largest_bore(
    work: Work, seams: tuple[Seam, ...], p: Symbol, t: Symbol, allowable: Symbol
) -> Symbol:
    with work.step("Largest diameter", why=WEAKER_WAY):
        formulas = {seam: seam.holding(t) * allowable / p for seam in seams}
        lesser = least(*by_each_seam(work, "inner_diameter", "d", formulas))
        d = work.size("inner_diameter", "d", lesser, down())
    work.answer(d)
    return d


def greatest_stress(
    work: Work,
    given: Given,
    peak: Symbol,
    metal: Material,
    r: Symbol | None,
    limits: Limits | None,
) -> None:
    words = peak.label.lower()
    with work.step("Governing stress", why=f"The {words} is the greatest in the wall."):
        if r is not None:
            cycle = Swing(
                work.result("mean_stress", "σ_m", (1 + r) / 2 * peak, STRESS),
                work.result("stress_amplitude", "σ_a", (1 - r) / 2 * peak, STRESS),
            )
            if limits is not None:
                work.figure(lines_figure, [(limits, cycle)], given.criterion == "modified_goodman")
        if r is None or limits is not None:
            work.answer(actual_factor(work, metal.strength, peak))
    work.conclude(f"The {words} governs.")


def check_thinness(work: Work, given: Given, shell: Shell, wall: Symbol, metal: Material) -> None:
    with work.step("Is the wall thin?", why="Only then is the stress nearly even across it."):
        ratio = work.result("thinness_ratio", "λ", shell.d / wall, label="Diameter over thickness")
        advice = "The thin-wall formulas understate the stress here: use thick-wall theory."
        # Being thin does not make a wall of unknown strength safe.
        binding = metal.allowable is not None or ratio < 10
        thin = work.check("thinness_ratio", ratio, at_least=10, advice=advice, binding=binding)
        if thin and ratio < 20:
            work.note("Books draw the line at 10, 15 or 20, so some would call this wall thick.")
    if ratio < 20 and not shell.is_sphere:
        work.lead_to(
            "thick-cylinder",
            "Work it as a thick cylinder",
            inner_diameter=shell.d,
            pressure=shell.p if given.pressure or given.water_head else None,
            wall_thickness=given.wall_thickness and shell.t,
            allowable_tension=metal.allowable,
        )


def asked_phrase(given: Given) -> str:
    open_length = given.shape == "cylinder" and not given.length
    unknown = listed(
        "" if given.wall_thickness else "the wall thickness",
        "" if given.pressure or given.water_head else "the safe pressure",
        "" if given.inner_diameter or given.capacity else "the largest diameter",
    )
    return listed(
        "its size" if given.capacity and not given.inner_diameter else "",
        "its length" if given.capacity and given.inner_diameter and open_length else "",
        unknown or "the stresses in the wall",
        "the factor of safety"
        if not unknown and (given.yield_strength or given.ultimate_strength)
        else "",
        "the changes in its dimensions" if given.elastic_modulus else "",
    )


def criterion_sentence(given: Given) -> str:
    if given.minimum_pressure is None or given.allowable_tension:
        return ""
    criterion = given.criterion or usual_criterion(given.yield_strength is not None)
    return f"Use the {CRITERIA[criterion][0]} criterion."


def question(given: Given) -> str:
    cylinder = given.shape == "cylinder"
    sizes = listed(
        stating("inner diameter {}", given.inner_diameter),
        stating("capacity {}", given.capacity),
        stating("length {}", given.length if cylinder else None),
        stating("wall thickness {}", given.wall_thickness),
    )
    load = (
        stating("a pressure that varies from {} to {}", given.minimum_pressure, given.pressure)
        or stating("an internal pressure of {}", given.pressure)
        or stating("water under a head of {}", given.water_head)
        or "an internal pressure"
    )
    eta, eta_c = given.joint_efficiency, given.circumferential_joint_efficiency
    joints = listed(
        f"{eta} for the {'longitudinal joint' if cylinder else 'joints'}" if eta < 1 else "",
        f"{eta_c} for the circumferential joint" if cylinder and eta_c < 1 else "",
    )
    elastic = given.elastic_modulus and f"E = {given.elastic_modulus}, μ = {given.poisson_ratio}"
    return sentences(
        f"A thin {'cylindrical' if cylinder else 'spherical'} vessel of {sizes} holds {load}.",
        material_sentence(given, stating("the endurance limit is {}", given.endurance_limit)),
        f"The efficiency is {joints}." if joints else "",
        factors_sentence(given) if given.minimum_pressure else "",
        f"Allow {given.corrosion_allowance} for corrosion."
        if given.corrosion_allowance > 0
        else "",
        stating("For the plate, {}.", elastic),
        f"Find {asked_phrase(given)}.",
        criterion_sentence(given),
    )


PROBLEM = Problem(
    slug="thin-pressure-vessel",
    title="Thin cylinder or sphere",
    family=FAMILY,
    rank=1,
    summary="Thickness, safe pressure, stresses and swelling of a boiler shell, pipe or receiver.",
    synonyms=(
        "thin cylinder",
        "thin cylindrical shell",
        "spherical shell",
        "boiler shell thickness",
        "air receiver",
        "water main",
        "hoop stress",
        "circumferential and longitudinal stress",
        "thickness of the shell",
        "thickness of a boiler plate",
        "pressure vessel",
    ),
    given=Given,
    main=(
        *("shape", "pressure", "inner_diameter", "wall_thickness"),
        *("allowable_tension", "joint_efficiency"),
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Plate for a boiler shell",
            {
                "pressure": "1.6 MPa",
                "inner_diameter": "1400 mm",
                "allowable_tension": "85 MPa",
                "joint_efficiency": "75 %",
                "corrosion_allowance": "1 mm",
            },
        ),
        Example(
            "Stresses and swelling of a receiver",
            {
                "pressure": "2.4 MPa",
                "inner_diameter": "750 mm",
                "wall_thickness": "12 mm",
                "length": "2.2 m",
                "elastic_modulus": "205 GPa",
            },
        ),
        Example(
            "Sphere under a fluctuating pressure",
            {
                "shape": "sphere",
                "pressure": "6 MPa",
                "minimum_pressure": "1.5 MPa",
                "inner_diameter": "900 mm",
                "ultimate_strength": "480 MPa",
                "yield_strength": "290 MPa",
                "surface_finish": "hot_rolled",
                "factor_of_safety": "2.5",
            },
        ),
    ),
)
