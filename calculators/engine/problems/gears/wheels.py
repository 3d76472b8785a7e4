"""The two wheels of a spur gear pair: their teeth, the weaker of them, and their sizes."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi
from calculators.engine.problems.gears.spur_inputs import Given
from calculators.engine.problems.gears.standards import (
    FEWEST_TEETH,
    FORM_FACTOR_TABLE,
    FORM_FACTORS,
    SYSTEM_TABLE,
    SYSTEMS,
)
from calculators.engine.problems.interpolation import interpolated, read_table
from calculators.engine.quantities.kinds import COUNT, LENGTH, STRESS
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work

_NEAREST = Rounding("the nearest whole number", lambda value: math.floor(value + 0.5))
_SMALLER_PINION = "The pinion is the smaller and faster wheel, so the ratio must be 1 or more."
_NO_RATIO = "A centre distance needs the speed ratio, or the gear's speed."
# A question may round a value that it need not have given.
_AGREEMENT = 0.02
# The allowable bending stresses of the pinion and of the gear.
Stresses = tuple[Symbol, Symbol]


@dataclass(frozen=True)
class Teeth:
    """`Y` and `sigma` are those of the weaker wheel."""

    pinion: Symbol
    gear: Symbol | None
    Y: Symbol
    sigma: Symbol | None
    weaker: str


@dataclass(frozen=True)
class Pair:
    teeth: Teeth
    m: Symbol
    dp: Symbol
    dg: Symbol | None
    centres: Symbol | None
    addendum: Symbol
    dedendum: Symbol


def bending_stresses(work: Work, given: Given) -> Stresses | None:
    found: dict[str, Symbol] = {}
    why = "As in Bhandari, a third of the ultimate strength is allowed for repeated bending."
    with work.step("Allowable bending stress", why=why):
        for wheel in ("pinion", "gear"):
            name = f"{wheel}_allowable_bending"
            if stated := getattr(given, name):
                found[wheel] = work.keep(stated)
            elif ultimate := getattr(given, f"{wheel}_ultimate_strength"):
                found[wheel] = work.result(name, f"σ_{wheel[0]}", ultimate / 3, STRESS)
    if not found:
        return None
    pinion = need(found.get("pinion"), "pinion_allowable_bending", "Give the pinion's stress too.")
    if "gear" not in found:
        work.assume("Both wheels are of one material.")
    return pinion, found.get("gear", pinion)


def ratio_asked(work: Work, given: Given) -> Symbol | None:
    """The stated ratio, or that of the two speeds, as a line of the open step."""
    i = given.speed_ratio
    if i is None and (slow := given.gear_speed):
        N = need(given.speed, "speed", "Give the pinion's speed to go with the gear's.")
        work.require(slow <= N, _SMALLER_PINION, slow)
        i = work.result("", "i", N / slow)
    work.require(i is None or i >= 1, _SMALLER_PINION, "speed_ratio")
    return i


def pinion_from_centres(work: Work, given: Given, a: Symbol) -> tuple[Symbol, Symbol]:
    """The ratio, and the pinion's diameter that would give the centre distance exactly."""
    with work.step("Size of the pinion", why="The two pitch radii add up to the centre distance."):
        i = need(ratio_asked(work, given), "speed_ratio", _NO_RATIO)
        return i, work.result("", "d_0", 2 * a / (1 + i), LENGTH)


def module_from_centres(work: Work, given: Given, a: Symbol, teeth: Teeth) -> Symbol:
    """Teeth and centres together fix the module, and a stated one must agree with them."""
    zg = need(teeth.gear, "speed_ratio", _NO_RATIO)
    exact = 2 * a / (teeth.pinion + zg)
    if stated := given.module:
        message = "This is not half the sum of the pitch diameters. Leave it empty."
        work.require(math.isclose(stated.value, exact.value, rel_tol=_AGREEMENT), message, a)
        return work.keep(stated)
    with work.step("Module", why="The two pitch radii add up to the centre distance."):
        m = work.result("module", "m", exact, LENGTH)
    work.answer(m)
    return m


def teeth_as_given(work: Work, given: Given, stresses: Stresses | None) -> Teeth:
    with work.step("Numbers of teeth", why="The teeth are in the inverse ratio of the speeds."):
        zp, zg = given.pinion_teeth, given.gear_teeth
        i = ratio_asked(work, given) if given.speed or not (zp and zg) else given.speed_ratio
        if zp and zg and i and not math.isclose(i.value, (zg / zp).value, rel_tol=_AGREEMENT):
            work.warn(f"The teeth do not give the ratio of {i}. The working follows the teeth.")
        if zp:
            zp = work.keep(zp)
        elif zg and i:
            zp = work.size("pinion_teeth", "z_p", zg / i, _NEAREST, kind=COUNT)
        else:
            work.require(given.centre_distance is None, _NO_RATIO, "speed_ratio")
            fewest = SYSTEMS[given.tooth_system].least_teeth
            text = "The fewest that avoid interference."
            zp = work.lookup("pinion_teeth", "z_p", fewest, COUNT, text=text, table=SYSTEM_TABLE)
            work.assume(f"The pinion's teeth are not given, so {zp} are taken.")
        zg = _gear_teeth(work, zp, zg and work.keep(zg), i)
    return _weaker_wheel(work, given, zp, zg, stresses)


def teeth_to_fit(
    work: Work, given: Given, i: Symbol, exact: Expr, stresses: Stresses | None
) -> Teeth:
    with work.step("Numbers of teeth", why="Each pitch circle holds a whole number of teeth."):
        zp = work.size(
            "pinion_teeth", "z_p", exact, up(1, ""), kind=COUNT, label="Teeth on the pinion"
        )
        zg = _gear_teeth(work, zp, None, i)
    return _weaker_wheel(work, given, zp, zg, stresses)


def _gear_teeth(work: Work, zp: Symbol, zg: Symbol | None, i: Symbol | None) -> Symbol | None:
    message = f"The pinion would have {zp} teeth, and needs at least {FEWEST_TEETH}."
    work.require(zp >= FEWEST_TEETH, message, zp)
    if zg is None and i:
        zg = work.size("gear_teeth", "z_g", i * zp, _NEAREST, kind=COUNT, label="Teeth on the gear")
    if zg is None:
        return None
    work.require(zg >= zp, _SMALLER_PINION, zg, zp)
    if i and math.isclose(i.value, (zg / zp).value):
        work.keep(i, "speed_ratio")
    else:
        work.result("speed_ratio", "i_z" if i else "i", zg / zp, lead="Ratio of the teeth")
    return zg


def form_factor(given: Given, z: Expr) -> Expr:
    if given.form_factor:
        return given.form_factor
    if given.form_factor_method == "table":
        return interpolated(FORM_FACTORS, z)
    system = SYSTEMS[given.tooth_system]
    return pi * (system.rack_factor - system.teeth_term / z)


def _form_factor_line(work: Work, given: Given, wheel: str, z: Symbol) -> Symbol:
    name, letter = f"{wheel}_form_factor", f"Y_{wheel[0]}"
    if given.form_factor:
        return work.keep(given.form_factor, name)
    if given.form_factor_method == "table":
        work.assume("The form factor Y is read from the table, as in Bhandari.")
        return read_table(work, name, letter, FORM_FACTORS, z, FORM_FACTOR_TABLE)
    work.assume("The form factor is Y = π y, with y from Khurmi & Gupta's formula.")
    return work.result(name, letter, form_factor(given, z))


def _weaker_wheel(
    work: Work, given: Given, zp: Symbol, zg: Symbol | None, stresses: Stresses | None
) -> Teeth:
    why = "Both wheels carry the same tooth load, so the one with the lower σ Y governs."
    with work.step("Form factor and the weaker wheel", why=why):
        Y, sigma = _form_factor_line(work, given, "pinion", zp), stresses[0] if stresses else None
        Yg, weaker = zg and _form_factor_line(work, given, "gear", zg), "pinion"
        if stresses and stresses[0] is not stresses[1]:
            if Yg:
                pinion = work.result("pinion_strength_factor", "f_p", stresses[0] * Y, STRESS)
                gear = work.result("gear_strength_factor", "f_g", stresses[1] * Yg, STRESS)
                if gear < pinion:
                    Y, sigma, weaker = Yg, stresses[1], "gear"
            else:
                work.warn("The gear is not checked: it needs its teeth, or the speed ratio.")
        work.finding("weaker_wheel", weaker, f"The {weaker} is the weaker." if zg else "")
    if zg and stresses:
        work.conclude(f"The {weaker} is the weaker wheel in bending.")
    fewest = SYSTEMS[given.tooth_system].least_teeth
    if zp < fewest:
        work.warn(f"With fewer than {fewest} teeth the pinion may interfere, or be undercut.")
    return Teeth(zp, zg, Y, sigma, weaker)


def proportions(work: Work, given: Given, teeth: Teeth, m: Symbol) -> Pair:
    system, asked, dg, centres = SYSTEMS[given.tooth_system], given.centre_distance, None, None

    def in_modules(name: str, letter: str, share: float) -> Symbol:
        return work.result(name, letter, m if share == 1 else share * m, LENGTH)

    with work.step("Sizes of the wheels", why="Every size is a multiple of the module."):
        label = "Pitch diameter of the {}".format
        dp = work.result("pinion_diameter", "d_p", m * teeth.pinion, LENGTH, label=label("pinion"))
        if teeth.gear:
            dg = work.result("gear_diameter", "d_g", m * teeth.gear, LENGTH, label=label("gear"))
            moved = bool(asked and not math.isclose(asked.value, ((dp + dg) / 2).value))
            centres = work.result("centre_distance", "a_z" if moved else "a", (dp + dg) / 2, LENGTH)
        work.result("circular_pitch", "p_c", pi * m, LENGTH)
        addendum = in_modules("addendum", "h_a", system.addendum)
        dedendum = in_modules("dedendum", "h_f", system.dedendum)
    if asked and centres and moved:
        work.conclude(f"Whole teeth put the centres {centres} apart, in place of {asked}.")
    return Pair(teeth, m, dp, dg, centres, addendum, dedendum)
