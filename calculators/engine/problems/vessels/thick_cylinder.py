"""A thick cylinder: its wall or safe pressure, and Lamé's stresses across the wall."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.stresses.strength import (
    Material,
    TensileMaterial,
    actual_factor,
    material,
    material_sentence,
    poisson_ratio,
)
from calculators.engine.problems.vessels import FAMILY, equations
from calculators.engine.problems.vessels.equations import EQUATIONS
from calculators.engine.problems.vessels.thick_figure import Wall, thick_figure
from calculators.engine.problems.vessels.thin_inputs import BORE_NAMES, PRESSURE_NAMES, WALL_NAMES
from calculators.engine.quantities.kinds import FORCE, LENGTH, PRESSURE, STRESS
from calculators.engine.work import Work


class Given(TensileMaterial):
    inner_diameter = Quantity(
        "Inner diameter", "d", LENGTH, also=BORE_NAMES, hints=("piston diameter", "ram diameter")
    )
    wall_thickness = OptionalQuantity(
        "Wall thickness", "t", LENGTH, also=WALL_NAMES, help="Leave it empty to find it."
    )
    outer_diameter = OptionalQuantity(
        "Outer diameter",
        "d_o",
        LENGTH,
        also=("D_o", "external diameter", "outside diameter"),
        help="In place of the thickness.",
    )
    pressure = OptionalQuantity(
        "Internal pressure",
        "p",
        PRESSURE,
        allow="zero",
        also=PRESSURE_NAMES,
        help="Leave it empty to find it. Enter 0 for an outside pressure alone.",
    )
    external_pressure = Quantity(
        "External pressure",
        "p_o",
        PRESSURE,
        default="0",
        allow="zero",
        also=("outside pressure", "outer pressure"),
        quiet=True,
    )
    equation = Choice(
        "Design equation",
        {
            "lame": "Lamé (brittle)",
            "clavarino": "Clavarino (ductile, closed ends)",
            "birnie": "Birnie (ductile, open ends)",
            "tresca": "Maximum shear stress (ductile)",
            "barlow": "Barlow (oil and gas pipe)",
        },
        cues={
            "lame": ("Lame", "Lamé", "cast iron", "brittle", "maximum principal stress"),
            "clavarino": ("Clavarino", "closed ends", "closed at both ends"),
            "birnie": ("Birnie", "open ends", "open-ended", "gun barrel"),
            "tresca": ("Tresca", "Guest", "maximum shear stress theory"),
            "barlow": ("Barlow",),
        },
    )
    allowable_shear = OptionalQuantity(
        "Allowable shear stress",
        "τ",
        STRESS,
        also=("f_s", "permissible shear stress"),
        help="In place of the tensile one.",
        when={"equation": ("tresca",)},
    )
    poisson_ratio = poisson_ratio()
    radius = OptionalQuantity(
        "Radius at which the stresses are wanted",
        "r",
        LENGTH,
        also=("at a radius of",),
        help="If empty, the middle of the wall.",
    )


def method(work: Work, given: Given) -> None:
    p, po, d = given.pressure, given.external_pressure, given.inner_diameter
    wall_known = bool(given.wall_thickness or given.outer_diameter)
    if po.value:
        work.require(
            wall_known, "With an outside pressure, give the wall to be checked.", "wall_thickness"
        )
        work.require(
            given.equation != "barlow", "Barlow's equation allows no outside pressure.", po
        )
    work.require(p is None or p > 0 or po > 0, "There is no pressure on the cylinder.", "pressure")
    metal = wall_material(work, given, designing=p is None or not wall_known)
    with work.step("Inner radius", why="The stresses are greatest at the bore."):
        ri = work.result("inner_radius", "r_i", d / 2, LENGTH)
    if wall_known:
        wall = stated_wall(work, given, ri)
    else:
        p = need(p, "pressure", "Give the pressure or the wall thickness.")
        wall = design_wall(work, given, ri, p, metal.needed())
    p = work.keep(p) if p else safe_pressure(work, given, wall, metal.needed())

    A, B = lame_constants(work, wall, p, po)
    hoop, radial, along = wall_stresses(work, wall, A, B)
    stresses_at_radius(work, given, wall, A, B)
    if given.equation == "barlow":
        formula = p * wall.ro / wall.t
    else:
        formula = equations.equivalent(given.equation, hoop, radial, along, ratio_of(given))
    check_bore(work, given.equation, formula, metal)
    if po.value and given.equation != "tresca" and p > abs(formula):
        work.warn(
            f"The radial compression at the bore, {p}, is greater than the equivalent stress. "
            "Check it against the compressive strength."
        )
    if d / wall.t > 20:
        work.conclude("The diameter is over 20 times the wall, so the thin formula would do.")
    work.figure(thick_figure, wall, p=p, po=po, A=A, B=B)


def ratio_of(given: Given) -> Symbol:
    """Poisson's ratio, which only the two strain equations read."""
    return given.poisson_ratio if given.equation in ("clavarino", "birnie") else symbol("μ")


def wall_material(work: Work, given: Given, *, designing: bool) -> Material:
    if given.equation != "tresca" or given.allowable_shear is None:
        return material(work, given, designing=designing)
    with work.step("Allowable stress", why="In simple tension the shear is half the stress."):
        label = "Allowable tensile stress"
        sigma = work.result(
            "allowable_tension", "σ_t", 2 * given.allowable_shear, STRESS, label=label
        )
    return Material(given.yield_strength or given.ultimate_strength, sigma)


def stated_wall(work: Work, given: Given, ri: Symbol) -> Wall:
    d, t, D = given.inner_diameter, given.wall_thickness, given.outer_diameter
    if D is None:
        return outside(work, d, ri, work.keep(need(t, "wall_thickness", "Give the thickness.")))
    work.require(D > d, "The outer diameter must exceed the inner.", D)
    agrees = t is None or abs(d + 2 * t - D) <= 1e-6 * D
    work.require(
        agrees, "The two diameters give another thickness: leave one out.", "wall_thickness"
    )
    with work.step("The wall", why="It lies between the two diameters."):
        D = work.keep(D)
        t = work.result("wall_thickness", "t", (D - d) / 2, LENGTH)
        return Wall(d, D, t, ri, work.result("outer_radius", "r_o", D / 2, LENGTH))


def outside(work: Work, d: Symbol, ri: Symbol, t: Symbol) -> Wall:
    with work.step("Outside of the cylinder", why="The wall adds to both sides of the bore."):
        D = work.result("outer_diameter", "d_o", d + 2 * t, LENGTH)
        return Wall(d, D, t, ri, work.result("outer_radius", "r_o", D / 2, LENGTH))


def design_wall(work: Work, given: Given, ri: Symbol, p: Symbol, sigma: Symbol) -> Wall:
    equation, mu = given.equation, ratio_of(given)
    title, basis = EQUATIONS[equation]
    message = "No thickness holds this pressure: use a stronger material or a compound cylinder."
    work.require(equations.margin(equation, sigma, p, mu) > 0, message, "pressure")
    with work.step("Wall thickness", why=f"{title} limits {basis}."):
        t = work.size("wall_thickness", "t", equations.thickness(equation, ri, sigma, p, mu))
    wall = outside(work, given.inner_diameter, ri, t)
    work.answer(t, wall.D)
    return wall


def safe_pressure(work: Work, given: Given, wall: Wall, sigma: Symbol) -> Symbol:
    equation, ri, ro = given.equation, wall.ri, wall.ro
    title, basis = EQUATIONS[equation]
    with work.step("Safe pressure", why=f"{title} limits {basis}."):
        if equation == "barlow":
            formula = sigma * wall.t / ro
        else:
            lead = "Hoop stress at the bore, per unit pressure"
            K = work.result("hoop_ratio", "K", (ro**2 + ri**2) / (ro**2 - ri**2), lead=lead)
            formula = equations.pressure(
                equation, K, sigma, given.external_pressure, ratio_of(given)
            )
        p = work.result("safe_pressure", "p", formula, PRESSURE)
    work.answer(p)
    return work.keep(p, "pressure")


def lame_constants(work: Work, wall: Wall, p: Symbol, po: Symbol) -> tuple[Symbol, Symbol]:
    ri, ro = wall.ri, wall.ro
    work.require(ro > ri, "The outer radius must exceed the inner.", ro, ri, wall.D)
    push, drop = (p * ri**2 - po * ro**2, p - po) if po.value else (p * ri**2, p)
    why = "At each face the radial stress equals the pressure there, as a compression."
    with work.step("Lamé's constants", why=why):
        term = symbol("B") / symbol("r") ** 2
        work.state(symbol("σ_h"), symbol("A") + term, lead="Hoop")
        work.state(symbol("σ_r"), symbol("A") - term, lead="Radial")
        A = work.result("lame_constant_a", "A", push / (ro**2 - ri**2), STRESS, label="Lamé's A")
        formula = drop * ri**2 * ro**2 / (ro**2 - ri**2)
        return A, work.result("lame_constant_b", "B", formula, FORCE, label="Lamé's B")


def wall_stresses(work: Work, wall: Wall, A: Symbol, B: Symbol) -> tuple[Symbol, Symbol, Symbol]:
    """The hoop, radial and longitudinal stresses at the bore."""
    ri, ro = wall.ri, wall.ro
    with work.step("Stresses at the faces", why="Put each radius into Lamé's equations."):
        hoop = work.result("inner_hoop_stress", "σ_hi", A + B / ri**2, STRESS, lead="Hoop, inside")
        outer = work.result(
            "outer_hoop_stress", "σ_ho", A + B / ro**2, STRESS, lead="Hoop, outside"
        )
        radial = work.result(
            "inner_radial_stress", "σ_ri", A - B / ri**2, STRESS, lead="Radial, inside"
        )
        along = work.result("longitudinal_stress", "σ_l", A, STRESS, lead="Along, if closed")
        shear = (abs(B) if B < 0 else B) / ri**2
        work.result("maximum_shear_stress", "τ_max", shear, STRESS, lead="Shear, inside")
    work.answer(hoop, outer)
    return hoop, radial, along


def stresses_at_radius(work: Work, given: Given, wall: Wall, A: Symbol, B: Symbol) -> None:
    r, ri, ro = given.radius, wall.ri, wall.ro
    with work.step("Stresses within the wall", why="The same equations hold at any radius."):
        if r is None:
            r = work.result("radius", "r", (ri + ro) / 2, LENGTH, lead="Mid-wall")
        else:
            within = ri * (1 - 1e-9) <= r <= ro * (1 + 1e-9)
            work.require(within, f"The radius must lie in the wall, from {ri} to {ro}.", r)
            work.answer("hoop_stress_at_radius", "radial_stress_at_radius")
        work.result(
            "hoop_stress_at_radius", "σ_h", A + B / r**2, STRESS, label=f"Hoop stress at {r}"
        )
        work.result(
            "radial_stress_at_radius", "σ_r", A - B / r**2, STRESS, label=f"Radial stress at {r}"
        )


def check_bore(work: Work, equation: str, formula: Expr, metal: Material) -> None:
    title, basis = EQUATIONS[equation]
    with work.step("Equivalent stress", why=f"{title} goes by {basis}."):
        magnitude = abs(formula) if formula < 0 else formula
        advice = "Use a thicker wall or a stronger material."
        stress = work.stress("equivalent_stress", "σ_eq", magnitude, metal.allowable, advice=advice)
        work.answer(actual_factor(work, metal.strength, stress))
    if metal.allowable:
        work.conclude(f"The bore governs, by {title}.")


def question(given: Given) -> str:
    p, po = given.pressure, given.external_pressure
    wall = listed(
        f"inner diameter {given.inner_diameter}",
        stating("outer diameter {}", given.outer_diameter),
        stating("wall thickness {}", given.wall_thickness),
    )
    load = listed(
        "an internal pressure" if p is None else f"an internal pressure of {p}",
        f"an external pressure of {po}" if po.value else "",
    )
    unknown = "" if p else "the safe internal pressure"
    if not (given.wall_thickness or given.outer_diameter):
        unknown = "the wall thickness"
    elif not unknown and (given.yield_strength or given.ultimate_strength):
        unknown = "the factor of safety"
    title, strains = EQUATIONS[given.equation][0], given.equation in ("clavarino", "birnie")
    asked = listed(
        unknown and f"{unknown} by {title}",
        "the hoop stress at each face",
        stating("the stresses at a radius of {}", given.radius),
    )
    return sentences(
        f"A thick cylinder of {wall} carries {load}.",
        material_sentence(given, f"Poisson's ratio is {given.poisson_ratio}" if strains else ""),
        f"Use {title}." if not unknown and given.equation != "lame" else "",
        f"Find {asked}.",
        "Sketch the stresses across the wall.",
    )


PROBLEM = Problem(
    slug="thick-cylinder",
    title="Thick cylinder",
    family=FAMILY,
    rank=2,
    summary="Wall or safe pressure by Lamé, Clavarino, Birnie or Barlow, and the stresses within.",
    synonyms=(
        "thick cylindrical shell",
        "hydraulic cylinder",
        "hydraulic press cylinder",
        "Lame's equation",
        "gun barrel",
        "radial and hoop stress distribution",
        "tangential stress",
        "hoop stress at the inner and outer surfaces",
        "pressure inside and outside",
    ),
    given=Given,
    main=(
        *("inner_diameter", "pressure", "wall_thickness", "outer_diameter"),
        *("allowable_tension", "equation"),
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Cast iron hydraulic cylinder",
            {"inner_diameter": "220 mm", "pressure": "11 MPa", "allowable_tension": "28 MPa"},
        ),
        Example(
            "Stresses under two pressures",
            {
                "inner_diameter": "120 mm",
                "outer_diameter": "220 mm",
                "pressure": "55 MPa",
                "external_pressure": "8 MPa",
                "radius": "80 mm",
            },
        ),
        Example(
            "Safe pressure of a closed steel cylinder",
            {
                "inner_diameter": "140 mm",
                "wall_thickness": "25 mm",
                "yield_strength": "340 MPa",
                "factor_of_safety": "2.5",
                "equation": "clavarino",
            },
        ),
    ),
)
