"""Stress concentration at a hole, notch or fillet, and notch sensitivity."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, pi, sqrt, symbol
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import design_torque, drive_phrase, power_at_speed
from calculators.engine.problems.stresses import FAMILY
from calculators.engine.problems.stresses.agreement import require_agreement
from calculators.engine.problems.stresses.notch_figure import Notch, notch_figure
from calculators.engine.problems.stresses.notch_inputs import Given
from calculators.engine.problems.stresses.strength import (
    Material,
    actual_factor,
    material,
    material_sentence,
)
from calculators.engine.quantities.kinds import FORCE, MOMENT, STRESS, TORQUE
from calculators.engine.work import Work

# The result that is the greatest load of each kind: its name, symbol and kind.
CAPACITIES = {
    "axial": ("safe_load", "F", FORCE),
    "bending": ("safe_bending_moment", "M", MOMENT),
    "torsion": ("torque_capacity", "T", TORQUE),
}
GEOMETRY = {
    "plate_with_hole": ("width", "hole_diameter", "thickness"),
    "elliptical_hole": ("width", "hole_width", "hole_length", "thickness"),
    "flat_bar": ("width", "thickness"),
    "round_bar": ("diameter",),
}


def method(work: Work, given: Given) -> None:
    shape, loading = given.shape, loading_of(given)
    require_one_load(work, given, loading)
    sizes = {name: work.keep(size) for name in GEOMETRY[shape] if (size := getattr(given, name))}
    notch = Notch(shape, loading, theoretical_factor(work, given, sizes), sizes)
    Kf = fatigue_factor(work, given, notch.Kt)
    work.figure(notch_figure, notch)

    mode, free = "shear" if loading == "torsion" else "tension", GEOMETRY[shape][-1]
    if given.nominal_stress is not None:
        metal = material(work, given, designing=False, mode=mode)
        peak_stress(work, notch, given.nominal_stress, Kf, metal)
        return
    notch.load = applied_load(work, given, loading)
    metal = material(work, given, designing=not (notch.load and free in sizes), mode=mode)
    if notch.load is None and metal.allowable is None:
        message = "Give the load, or an allowable stress to find it."
        work.require(bool(work.answer_names), message, "load")
        return
    for name in ("width", "hole_diameter"):
        work.require(name in sizes or name not in GEOMETRY[shape], "This value is needed.", name)
    if notch.load is None:
        need(sizes.get(free), free, f"Give the {free} or the load: only one can be found.")
        notch.load = safe_load(work, given, notch, metal.needed())
    elif free not in sizes:
        work.answer(design_size(work, notch, notch.load, metal.needed()))
    peak_stress(work, notch, nominal_stress(notch, notch.load), Kf, metal)


def loading_of(given: Given) -> str:
    if given.loading is not None:
        return given.loading
    return (
        "torsion" if given.torque or given.power else "bending" if given.bending_moment else "axial"
    )


def require_one_load(work: Work, given: Given, loading: str) -> None:
    loads = {"axial": ("load",), "bending": ("bending_moment",), "torsion": ("torque", "power")}
    others = [
        n for kind, names in loads.items() if kind != loading for n in names if given.states(n)
    ]
    message = f"The loading is {loading}: each kind of load has its own K_t, so work one at a time."
    work.require(not others, message, *others)
    shapes = {"bending": ("flat_bar", "round_bar"), "torsion": ("round_bar",)}.get(
        loading, GEOMETRY
    )
    bars = "a round bar" if loading == "torsion" else "a flat or a round bar"
    work.require(given.shape in shapes, f"For {loading}, choose {bars}.", "shape")


def theoretical_factor(work: Work, given: Given, sizes: dict[str, Symbol]) -> Symbol:
    name, w = "stress_concentration_factor", sizes.get("width")
    hole = sizes.get("hole_diameter") or sizes.get("hole_width")
    if w and hole:
        work.require(hole < w, "The hole must be narrower than the plate.", hole, w)
    if given.stress_concentration_factor is not None:
        return work.keep(given.stress_concentration_factor)
    work.require(given.shape.endswith("hole"), "Give K_t, from the question or a chart.", name)
    title = "Stress concentration factor"
    if given.shape == "elliptical_hole":
        a = need(hole, "hole_width", "Give both axes of the hole, or K_t.")
        b = need(sizes.get("hole_length"), "hole_length", "Give both axes of the hole, or K_t.")
        with work.step(title, why="Inglis's result for a wide plate, on the gross section."):
            Kt = work.result(name, "K_t", 1 + 2 * a / b)
    elif w is None:
        with work.step(title, why="With no width given, the plate is taken as very wide."):
            Kt = work.lookup(name, "K_t", 3, text="For a small round hole in a wide plate.")
    else:
        d = need(hole, "hole_diameter", "Give the diameter of the hole.")
        with work.step(title, why="This curve fits Peterson's chart, on the net section."):
            x = work.result("hole_ratio", "x", d / w)
            Kt = work.result(name, "K_t", 3 - 3.14 * x + 3.667 * x**2 - 1.527 * x**3)
    work.answer(Kt)
    return Kt


def fatigue_factor(work: Work, given: Given, Kt: Symbol) -> Symbol | None:
    q, Kf = given.notch_sensitivity, given.fatigue_concentration_factor
    name = "fatigue_concentration_factor"
    with work.step("Notch sensitivity", why="In fatigue, a material feels only part of the peak."):
        if Kf is not None and q is None:
            work.require(Kt > 1, "With K_t = 1 there is no notch to be sensitive to.", name)
            work.require(Kf <= Kt, f"K_f cannot exceed K_t, which is {Kt}.", name)
            Kf = work.keep(Kf)
            work.answer(work.result("notch_sensitivity", "q", (Kf - 1) / (Kt - 1)))
        elif q is not None:
            require_agreement(work, Kf, 1 + q * (Kt - 1))
            Kf = work.result(name, "K_f", 1 + work.keep(q) * (Kt - 1))
            work.answer(Kf)
    return Kf


def applied_load(work: Work, given: Given, loading: str) -> Symbol | None:
    if loading == "torsion":
        return design_torque(work, given)
    return given.load if loading == "axial" else given.bending_moment


def net_width(notch: Notch) -> Expr:
    w = notch.sizes["width"]
    return w - notch.sizes["hole_diameter"] if notch.shape == "plate_with_hole" else w


def section(notch: Notch) -> tuple[int, Expr]:
    """The nominal stress is this number times the load, over this measure of the section."""
    if notch.shape == "round_bar":
        factor, power = {"axial": (4, 2), "bending": (32, 3), "torsion": (16, 3)}[notch.loading]
        return factor, pi * notch.sizes.get("diameter", symbol("d")) ** power
    t = notch.sizes.get("thickness", symbol("t"))
    return (1, net_width(notch) * t) if notch.loading == "axial" else (6, t * net_width(notch) ** 2)


def nominal_stress(notch: Notch, load: Symbol) -> Expr:
    factor, measure = section(notch)
    return (load if factor == 1 else factor * load) / measure


def design_size(work: Work, notch: Notch, load: Symbol, allowable: Symbol) -> Symbol:
    Kt, axial = notch.Kt, notch.loading == "axial"
    if notch.shape == "round_bar":
        name, letter = "diameter", "d"
        required = (sqrt if axial else cbrt)(section(notch)[0] * Kt * load / (pi * allowable))
    else:
        name, letter, w = "thickness", "t", net_width(notch)
        required = Kt * load / (w * allowable) if axial else 6 * Kt * load / (w**2 * allowable)
    with work.step(name.capitalize(), why="The peak stress may just reach the allowable."):
        work.state(allowable, Kt * nominal_stress(notch, load))
        notch.sizes[name] = work.size(name, letter, required)
    work.conclude(
        "If the part has another notch or fillet, work that too: the larger size governs."
    )
    return notch.sizes[name]


def safe_load(work: Work, given: Given, notch: Notch, allowable: Symbol) -> Symbol:
    name, letter, kind = CAPACITIES[notch.loading]
    factor, measure = section(notch)
    with work.step("Greatest load", why="The peak stress may just reach the allowable."):
        work.state(allowable, notch.Kt * nominal_stress(notch, symbol(letter)))
        divisor = notch.Kt if factor == 1 else factor * notch.Kt
        load = work.result(name, letter, measure * allowable / divisor, kind)
        work.answer(load, power_at_speed(work, given, load) if kind is TORQUE else None)
    return load


def peak_stress(work: Work, notch: Notch, plain: Expr, Kf: Symbol | None, metal: Material) -> None:
    letter = "τ" if notch.loading == "torsion" else "σ"
    with work.step("Peak stress", why="The notch multiplies the stress of the plain section."):
        if isinstance(plain, Symbol):
            nominal = work.keep(plain)
        else:
            nominal = work.result("nominal_stress", f"{letter}_nom", plain, STRESS, lead="Nominal")
            work.answer(nominal)
        peak = work.stress(
            "maximum_stress",
            f"{letter}_max",
            notch.Kt * nominal,
            metal.allowable,
            lead="Peak",
            advice="Use a larger section or a gentler notch.",
        )
        felt = Kf and work.result(
            "fatigue_stress", f"{letter}_f", Kf * nominal, STRESS, lead="Fatigue"
        )
        work.answer(peak, felt, actual_factor(work, metal.strength, peak))
    notch.nominal, notch.peak = nominal, peak
    work.conclude(
        "K_t is usually ignored for a ductile part under a static load: it yields locally."
    )


def part_phrase(given: Given) -> str:
    wide, thick = stating("{} wide", given.width), stating("{} thick", given.thickness)
    if given.shape == "round_bar":
        return sentences("A grooved round bar", stating("of least diameter {}", given.diameter))
    if given.shape == "flat_bar":
        wide = wide and f"{wide} at the notch"
        return sentences("A notched flat bar", listed(wide, thick))
    hole = sentences("a central hole", stating("of {} diameter", given.hole_diameter))
    if given.shape == "elliptical_hole":
        axes = stating("({} across the load and {} along it)", given.hole_width, given.hole_length)
        hole = sentences("an elliptical hole", axes)
    return sentences("A plate", listed(wide, thick), f"with {hole}")


def question(given: Given) -> str:
    loading, free = loading_of(given), GEOMETRY[given.shape][-1]
    load = listed(
        stating("a nominal stress of {}", given.nominal_stress),
        stating("an axial load of {}", given.load),
        stating("a bending moment of {}", given.bending_moment),
        drive_phrase(given),
    )
    Kt, q, Kf = (
        given.stress_concentration_factor,
        given.notch_sensitivity,
        given.fatigue_concentration_factor,
    )
    factors = listed(*(f"{one.symbol} = {one}" for one in (Kt, q, Kf) if one))
    metal = material_sentence(given)
    noun = {"axial": "axial load", "bending": "bending moment", "torsion": "torque"}[loading]
    sized = given.nominal_stress or getattr(given, free)
    asked = listed(
        "" if Kt else "the stress concentration factor",
        "the fatigue stress concentration factor" if q else "",
        "the notch sensitivity" if Kf and not q else "",
        ("the maximum stress" if sized else f"the {free}") if load else "",
        f"the greatest {noun} that it can carry" if metal and not load else "",
    )
    return sentences(
        f"{part_phrase(given)} carries {load or ('an ' if loading == 'axial' else 'a ') + noun}.",
        metal,
        f"At the notch, {factors}." if factors else "",
        f"Find {asked}.",
    )


PROBLEM = Problem(
    slug="stress-concentration",
    title="Stress concentration",
    family=FAMILY,
    rank=5,
    summary="The peak stress at a hole, notch or fillet, and the size or load that it allows.",
    synonyms=(
        "stress raiser",
        "plate with a hole",
        "stepped shaft",
        "shoulder fillet",
        "notch sensitivity",
        "taking stress concentration into account",
    ),
    given=Given,
    main=(
        *("shape", "load", "bending_moment", "width", "hole_diameter", "hole_width"),
        *("hole_length", "thickness", "diameter", "stress_concentration_factor"),
        "allowable_tension",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Peak stress in a plate with a hole",
            {"width": "80 mm", "hole_diameter": "24 mm", "thickness": "12 mm", "load": "28 kN"},
        ),
        Example(
            "Diameter of a grooved shaft in bending",
            {
                "shape": "round_bar",
                "bending_moment": "320 N*m",
                "stress_concentration_factor": "1.8",
                "ultimate_strength": "260 MPa",
                "factor_of_safety": "2.5",
            },
        ),
        Example(
            "Elliptical hole, with notch sensitivity",
            {
                "shape": "elliptical_hole",
                "hole_width": "18 mm",
                "hole_length": "12 mm",
                "nominal_stress": "35 MPa",
                "notch_sensitivity": "0.8",
            },
        ),
    ),
)
