"""A hollow shaft against a solid one of the same material and length."""

from calculators.engine.errors import InputError
from calculators.engine.formula import Expr, Symbol, cbrt, number, pi, root, sqrt, symbol
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import Drive, design_torque, drive_phrase
from calculators.engine.problems.shafts import FAMILY
from calculators.engine.problems.shafts.loading import (
    Loads,
    ShockFactors,
    StatedMoment,
    nonzero,
    shock_factors,
    shock_sentence,
)
from calculators.engine.problems.shafts.material import (
    ShaftMaterial,
    material_sentence,
    shaft_stresses,
)
from calculators.engine.problems.shafts.section_figures import comparison_figure
from calculators.engine.problems.shafts.theories import GUEST
from calculators.engine.problems.shafts.unshown import unshown
from calculators.engine.quantities.kinds import FRACTION, LENGTH, TORQUE
from calculators.engine.work import Work

_BASES = {
    "same_outer_diameter": "The same outside diameter",
    "same_weight": "The same weight",
    "same_strength": "The same strength in torsion",
    "same_stiffness": "The same torsional stiffness",
}
_DIAMETERS = "Diameters, if any are given"
_D_S, _D_O, _D_I = symbol("d_s"), symbol("d_o"), symbol("d_i")
# What each basis makes equal: its name, then its measure for the hollow and the solid shaft.
_MEASURES = {
    "same_outer_diameter": ("diameter", _D_O, _D_S),
    "same_weight": ("area", _D_O**2 - _D_I**2, _D_S**2),
    "same_strength": ("polar modulus", (_D_O**4 - _D_I**4) / _D_O, _D_S**3),
    "same_stiffness": ("polar moment of area", _D_O**4 - _D_I**4, _D_S**4),
}
# That measure grows as s to the first power, and as (1 − k to the second).
_POWERS = {"same_weight": (2, 2), "same_strength": (3, 4), "same_stiffness": (4, 4)}


class Given(StatedMoment, Drive, ShaftMaterial, ShockFactors):
    basis = Choice(
        "The two shafts have",
        _BASES,
        cues={
            "same_outer_diameter": ("same outside diameter", "same external diameter"),
            "same_weight": (
                "same weight",
                "equal weight",
                "same mass",
                "same cross-sectional area",
                "same length and weight",
                "same material and weight",
            ),
            "same_strength": (
                "same torque",
                "same power",
                "equal strength",
                "replaced by",
                "saving",
                "equal torsional strength",
            ),
            "same_stiffness": ("same stiffness", "same angle of twist", "same torsional rigidity"),
        },
    )
    diameter_ratio = OptionalQuantity(
        "Inside to outside diameter ratio",
        "k",
        also=("C", "d_i/d_o", "ratio of inner to outer diameter", "times the outside diameter"),
        help="Or leave it empty and give two of the diameters.",
    )
    solid_diameter = OptionalQuantity(
        "Diameter of the solid shaft", "d_s", LENGTH, also=("d", "solid shaft of"), group=_DIAMETERS
    )
    outer_diameter = OptionalQuantity(
        "Outside diameter of the hollow shaft",
        "d_o",
        LENGTH,
        also=("D", "external diameter", "outer diameter"),
        group=_DIAMETERS,
    )
    inner_diameter = OptionalQuantity(
        "Inside diameter of the hollow shaft",
        "d_i",
        LENGTH,
        also=("bore", "internal diameter", "inner diameter"),
        group=_DIAMETERS,
    )


def method(work: Work, given: Given) -> None:
    work.assume("The two shafts are of the same material and length.")
    fixing = sum(map(given.states, ("diameter_ratio", "outer_diameter", "inner_diameter")))
    ds = solid_shaft(work, given) if fixing < 2 or given.states("solid_diameter") else None
    k = diameter_ratio(work, given, ds)
    s = size_ratio(work, given.basis, k)
    ds, do, di = diameters(work, given, ds, k, s)
    ratios = compare(work, given.basis, k, s)
    work.figure(comparison_figure, k, s, (ds, do, di), ratios)


def solid_shaft(work: Work, given: Given) -> Symbol | None:
    """Its diameter, as stated or from the loads."""
    if given.solid_diameter:
        return work.keep(given.solid_diameter)
    T, M = design_torque(work, given), nonzero(given.bending_moment)
    if not (T or M):
        return None
    tau = shaft_stresses(work, given).shaft.needed("shear")
    loads = Loads(T, M, None, *shock_factors(work, given))
    with work.step("Solid shaft", why="Its shear stress may just reach the allowable one."):
        torque = GUEST.equivalent(loads.bending, loads.twisting)
        if isinstance(torque, Symbol):
            Te = work.keep(torque, "equivalent_torque")
        else:
            Te = work.result("equivalent_torque", "T_e", torque, TORQUE)
        work.state(Te, pi / 16 * tau * _D_S**3)
        return work.result("solid_diameter", "d_s", cbrt(16 * Te / (pi * tau)), LENGTH)


def diameter_ratio(work: Work, given: Given, ds: Symbol | None) -> Symbol:
    why = "It follows from the two diameters that are known."
    with work.step("Ratio of the diameters", why=why):
        k = (
            work.keep(given.diameter_ratio)
            if given.diameter_ratio
            else _ratio_from(work, given, ds)
        )
    message = "The inside diameter must be less than the outside one, so that k is below 1."
    work.require(0 < k.value < 1, message, k, "inner_diameter")
    return k


def _ratio_from(work: Work, given: Given, ds: Symbol | None) -> Symbol:
    do, di, basis = given.outer_diameter, given.inner_diameter, given.basis
    if do and di:
        return work.result("diameter_ratio", "k", di / do)
    if ds and di and basis == "same_outer_diameter":
        return work.result("diameter_ratio", "k", di / ds)
    if ds and di:
        k = symbol("k")
        return work.root(
            "diameter_ratio", k, k * ds / _thinning(basis, k), di, between=(0, 1 - 1e-12)
        )
    if ds and do and basis in _POWERS:
        work.require(do > ds, f"The hollow shaft must be larger than the solid one, {ds}.", do)
        of_size, of_ratio = _POWERS[basis]
        work.state(*_MEASURES[basis][1:])
        return work.result("diameter_ratio", "k", _root(1 - (ds / do) ** of_size, of_ratio))
    message = "Give the ratio of the diameters, or the inside diameter and one other."
    raise InputError.at("diameter_ratio", message)


def _thinning(basis: str, k: Symbol) -> Expr:
    """The solid diameter over the hollow shaft's outside one."""
    of_size, of_ratio = _POWERS[basis]
    return _root(1 - k**of_ratio, of_size)


def _root(radicand: Expr, index: int) -> Expr:
    return sqrt(radicand) if index == 2 else cbrt(radicand) if index == 3 else root(radicand, index)


def size_ratio(work: Work, basis: str, k: Symbol) -> Symbol:
    measure, hollow, solid = _MEASURES[basis]
    why = f"The two shafts have the same {measure}; let s = d_o / d_s."
    with work.step("Size of the hollow shaft", why=why):
        work.state(hollow, solid)
        ratio = 1 / _thinning(basis, k) if basis in _POWERS else number(1)
        return work.result("outer_to_solid_ratio", "s", ratio)


def diameters(
    work: Work, given: Given, ds: Symbol | None, k: Symbol, s: Symbol
) -> tuple[Symbol | None, Symbol | None, Symbol | None]:
    stated_outer, stated_inner = given.outer_diameter, given.inner_diameter
    names = ("diameter_ratio", "solid_diameter", "outer_diameter", "inner_diameter")
    too_many = sum(map(given.states, names)) > 2

    def diameter(name: str, letter: str, formula: Expr, stated: Symbol | None) -> Symbol:
        if stated and not too_many:
            return work.keep(stated)
        found = work.result(name, letter, formula, LENGTH)
        if stated:
            message = f"The other data make this {found}. Leave one of them empty."
            work.require(abs(formula / stated - 1) < 0.01, message, stated)
        else:
            work.answer(found)
        return found

    with work.step("Diameters", why="They are left unrounded, so that the comparison is exact."):
        if ds is None and stated_outer:
            ds = diameter("solid_diameter", "d_s", stated_outer / s, None)
        elif ds is None and stated_inner:
            ds = diameter("solid_diameter", "d_s", stated_inner / (k * s), None)
        elif ds is None:
            return None, None, None
        elif not given.states("solid_diameter"):
            work.answer(ds)
        do = diameter("outer_diameter", "d_o", s * ds, stated_outer)
        return ds, do, diameter("inner_diameter", "d_i", k * do, stated_inner)


def compare(work: Work, basis: str, k: Symbol, s: Symbol) -> dict[str, Symbol]:
    """Hollow over solid, in weight, strength and stiffness."""
    ratios = {}
    for quality, letter in (("weight", "W"), ("strength", "T"), ("stiffness", "S")):
        measure, hollow, solid = _MEASURES[f"same_{quality}"]
        of_size, of_ratio = _POWERS[f"same_{quality}"]
        why = f"A shaft's {quality} is in proportion to its {measure}."
        with work.step(f"Ratio of {quality}, hollow to solid", why=why):
            work.state(symbol(f"{letter}_h") / symbol(f"{letter}_s"), hollow / solid)
            ratio = ratios[quality] = work.result(
                f"{quality}_ratio",
                f"r_{letter}",
                s**of_size * (1 - k**of_ratio),
                label=f"{quality.capitalize()}, hollow to solid",
            )
            if basis != f"same_{quality}":
                work.answer(ratio)
            if quality == "weight" and basis == "same_weight":
                unshown(work, "weight_saving", "ΔW", 0, FRACTION)
            elif quality == "weight":
                work.answer(work.result("weight_saving", "ΔW", 1 - ratio, FRACTION, lead="Saving"))
    work.conclude("Weight for weight, the hollow shaft is the stronger and the stiffer.")
    return ratios


def question(given: Given) -> str:
    drive = drive_phrase(given)
    solid = listed(
        stating("is {} in diameter", given.solid_diameter),
        f"transmits {drive}" if drive else "",
        stating("carries a bending moment of {}", nonzero(given.bending_moment)),
    )
    hollow = listed(
        stating("an outside diameter of {}", given.outer_diameter),
        stating("an inside diameter of {}", given.inner_diameter),
        stating("a bore {} times its outside diameter", given.diameter_ratio),
    )
    sized = solid or given.outer_diameter or given.inner_diameter
    qualities = [q for q in ("weight", "strength", "stiffness") if given.basis != f"same_{q}"]
    return sentences(
        "A solid and a hollow shaft are of the same material and length.",
        f"They have {_BASES[given.basis].lower()}.",
        f"The solid shaft {solid}." if solid else "",
        f"The hollow shaft has {hollow}.",
        material_sentence(given),
        shock_sentence(given),
        "Find the unknown diameters, and compare" if sized else "Compare",
        f"the two in {listed(*qualities)}.",
    )


PROBLEM = Problem(
    slug="hollow-vs-solid-shaft",
    title="Hollow against solid shaft",
    family=FAMILY,
    rank=4,
    summary="Ratios of weight, strength and stiffness, and the material that a bore saves.",
    synonyms=(
        "compare hollow and solid shafts",
        "solid shaft replaced by a hollow shaft",
        "percentage saving in material",
        "saving in weight",
        "compare the weight, strength and stiffness",
    ),
    given=Given,
    main=("basis", "diameter_ratio", "solid_diameter", "outer_diameter", "inner_diameter"),
    method=method,
    question=question,
    examples=(
        Example("Same outside diameter", {"basis": "same_outer_diameter", "diameter_ratio": "0.6"}),
        Example(
            "Material saved at equal strength",
            {
                "basis": "same_strength",
                "diameter_ratio": "0.7",
                "power": "120 kW",
                "speed": "180 rpm",
                "allowable_shear": "60 MPa",
            },
        ),
        Example(
            "Same weight, from two diameters",
            {"basis": "same_weight", "solid_diameter": "80 mm", "outer_diameter": "100 mm"},
        ),
    ),
)
