"""The loads on a spur gear's tooth, and its strength in bending, under impact and in wear."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, degrees, least, number, pi, sin, sqrt, tan
from calculators.engine.problems.factors import scaled
from calculators.engine.problems.gears.spur_inputs import Given, has_dynamic_data, has_wear_data
from calculators.engine.problems.gears.standards import CUTS, SYSTEMS
from calculators.engine.problems.gears.wheels import Pair
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import ANGLE, FORCE, STRESS
from calculators.engine.work import Work

# Buckingham's margin of static strength over dynamic load, for a steady drive.
_STEADY_MARGIN = 1.25


@dataclass(frozen=True)
class Running:
    v: Symbol | None
    Cv: Symbol


@dataclass(frozen=True)
class Loads:
    tangential: Symbol
    radial: Symbol
    effective: Symbol


def lewis(sigma: Expr, b: Expr, m: Expr, Y: Expr) -> Expr:
    return sigma * b * m * Y


def pressure_angle(given: Given) -> Symbol:
    return Symbol("φ", SYSTEMS[given.tooth_system].pressure_angle, ANGLE, exact=True)


def stated_velocity_factor(given: Given) -> Expr | None:
    stated = given.velocity_factor
    return 1 / stated if stated and stated > 1 else stated


def running(work: Work, given: Given, dp: Symbol) -> Running | None:
    N, factor = given.speed, stated_velocity_factor(given)
    with work.step("Velocity factor", why="The faster the teeth meet, the harder they strike."):
        v = N and work.result("pitch_line_velocity", "v", pi * dp * N / 60000, kinds.VELOCITY)
        if factor is None and v:
            cut = CUTS[given.cut]
            factor = cut.factor(v)
            if cut.top_speed and v > cut.top_speed:
                work.warn(f"This velocity factor is meant for up to {cut.top_speed:g} m/s.")
            if given.cut == "precision":
                work.warn(
                    "Khurmi & Gupta's precision factor rates these gears below accurately cut "
                    "ones. Bhandari's factor for ground teeth is the sounder."
                )
        if isinstance(factor, Symbol):
            return Running(v, work.keep(factor))
        return Running(v, work.result("velocity_factor", "C_v", factor)) if factor else None


def loads_from_torque(work: Work, given: Given, T: Expr, dp: Symbol, run: Running | None) -> Loads:
    run = need(run, "speed", "Give the pinion's speed, for the velocity factor.")
    with work.step("Loads on a tooth", why="The torque acts at the pitch circle."):
        return _loads(work, given, work.result("tangential_force", "F_t", 2 * T / dp, FORCE), run)


def rate(work: Work, given: Given, strengths: list[Symbol], run: Running) -> Loads:
    why = "The least strength, after the allowances for speed and safety, limits the tooth load."
    with work.step("Load and power that can be carried", why=why):
        Cs, FS, force = given.service_factor, given.factor_of_safety, least(*strengths) * run.Cv
        if Cs.value != 1 or FS.value != 1:
            force = force / (Cs if FS.value == 1 else scaled(Cs, FS))
        Ft = work.result("tangential_force", "F_t", force, FORCE)
        work.answer(work.result("power_capacity", "P", Ft * run.v, kinds.POWER) if run.v else Ft)
        if len(strengths) > 1:
            work.conclude(f"The {min(strengths).label.lower()} limits the power.")
        return _loads(work, given, Ft, run)


def _loads(work: Work, given: Given, Ft: Symbol, run: Running) -> Loads:
    Fr = work.result("radial_force", "F_r", Ft * tan(pressure_angle(given)), FORCE)
    effective = scaled(given.service_factor, Ft) / run.Cv
    return Loads(Ft, Fr, work.result("effective_load", "F_eff", effective, FORCE))


def beam_strength(work: Work, pair: Pair, b: Symbol) -> Symbol | None:
    sigma, Y = pair.teeth.sigma, pair.teeth.Y
    with work.step("Beam strength", why="Lewis takes the tooth as a cantilever loaded at its tip."):
        return sigma and work.result("beam_strength", "F_b", lewis(sigma, b, pair.m, Y), FORCE)


def check_bending(
    work: Work, given: Given, pair: Pair, b: Symbol, load: Symbol, strength: Symbol | None
) -> None:
    with work.step("Teeth in bending", why="The root of the tooth bears the effective load."):
        stress, label = (
            load / (b * pair.m * pair.teeth.Y),
            f"Bending stress in the {pair.teeth.weaker}",
        )
        work.result("bending_stress", "σ_b", stress, STRESS, label=label)
        if strength:
            name, label = "bending_factor_of_safety", "Factor of safety in bending"
            found = work.result(name, "FS_b", strength / load, label=label)
            advice = "Use a larger module, a wider face or a stronger material."
            work.check("bending", found, at_least=given.factor_of_safety, advice=advice)


def _compliance(given: Given) -> Expr:
    return 1 / given.pinion_elastic_modulus + 1 / given.gear_elastic_modulus


def dynamic_load(
    work: Work, given: Given, b: Symbol, Ft: Symbol | None, v: Symbol | None
) -> Symbol | None:
    if not has_dynamic_data(given):
        return None
    why = "By Buckingham's equation, errors in the teeth add a blow to the steady load."
    with work.step("Dynamic load", why=why):
        if given.deformation_factor:
            C = work.keep(given.deformation_factor)
        elif e := given.tooth_error:
            factor = SYSTEMS[given.tooth_system].deformation_constant * e / _compliance(given)
            C = work.result("deformation_factor", "C", factor, kinds.FORCE_PER_LENGTH)
        if not (Ft and v):
            work.warn("The dynamic load is not found: it needs the speed and the tooth load.")
            return None
        blow = 21 * v * (b * C + Ft) / (21 * v + sqrt(b * C + Ft))
        return work.result("dynamic_load", "F_d", scaled(given.service_factor, Ft) + blow, FORCE)


def check_endurance(work: Work, given: Given, pair: Pair, b: Symbol, Fd: Symbol | None) -> None:
    if (limit := given.flexural_endurance_limit) is None:
        return
    why = "The tooth's endurance strength must exceed the dynamic load by a quarter."
    with work.step("Static strength", why=why):
        Fs = work.result("static_strength", "F_s", lewis(limit, b, pair.m, pair.teeth.Y), FORCE)
        advice = "Cut the teeth with a smaller error, or use a larger module."
        work.check("endurance", Fs, at_least=Fd and _STEADY_MARGIN * Fd, advice=advice)


def _steel_constant(given: Given) -> Expr:
    """Bhandari's 0.16 is for 20° teeth, and goes as the sine of the pressure angle."""
    phi = pressure_angle(given)
    return number(0.16) if phi.value == 20 else 0.16 * sin(phi) / sin(degrees(20))


def _ratio_factor(work: Work, zp: Symbol, zg: Symbol) -> Symbol:
    return work.result("ratio_factor", "Q", 2 * zg / (zp + zg))


def wear_strength(work: Work, given: Given, pair: Pair, b: Symbol) -> Symbol | None:
    """None unless the gear and the surface of the teeth are both known."""
    if pair.teeth.gear is None or not has_wear_data(given):
        return None
    with work.step("Resistance to wear", why="By Buckingham, too great a load pits the flanks."):
        Q = _ratio_factor(work, pair.teeth.pinion, pair.teeth.gear)
        if given.load_stress_factor:
            K = work.keep(given.load_stress_factor)
        elif limit := given.surface_endurance_limit:
            factor = limit**2 * sin(pressure_angle(given)) / 1.4 * _compliance(given)
            K = work.result("load_stress_factor", "K", factor, STRESS)
        elif hardness := given.hardness:
            factor = _steel_constant(given) * (hardness / 100) ** 2
            K = work.result("load_stress_factor", "K", factor, STRESS, lead="Steel on steel")
        return work.result("wear_strength", "F_w", b * Q * pair.dp * K, FORCE)


def check_wear(
    work: Work, given: Given, pair: Pair, b: Symbol, load: Symbol | None, strength: Symbol | None
) -> None:
    """With no strength to check, it finds the hardness that would do."""
    FS, zg = given.factor_of_safety, pair.teeth.gear
    if zg is None:
        return
    with work.step("Teeth in wear", why="The flanks must bear the greatest load on them."):
        Q = work.symbol_of("ratio_factor") or _ratio_factor(work, pair.teeth.pinion, zg)
        if load is None:
            return
        needed = 100 * sqrt(scaled(FS, load) / (_steel_constant(given) * (b * Q * pair.dp)))
        lead, label = "Hardness that steel wheels need", "Hardness needed in steel (BHN)"
        hardness = work.result("required_hardness", "BHN_min", needed, lead=lead, label=label)
        if strength:
            name, label = "wear_factor_of_safety", "Factor of safety in wear"
            found = work.result(name, "FS_w", strength / load, label=label)
            error = ", or cut them with a smaller error" if has_dynamic_data(given) else ""
            advice = f"Harden the teeth (steel needs {hardness} BHN){error}."
            work.check("wear", found, at_least=FS, advice=advice)
        else:
            work.conclude(f"Wear is not checked: steel teeth would need {hardness} BHN.")
