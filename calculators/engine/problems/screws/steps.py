"""The steps that every power screw shares: its thread, its torque, its core and its nut."""

from dataclasses import dataclass

from calculators.engine.errors import AdoptionError, InputError
from calculators.engine.formula import Expr, Symbol, atan, cos, pi, sqrt, symbol, tan
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.screws.tables import Series
from calculators.engine.quantities.kinds import ANGLE, COUNT, LENGTH, PRESSURE, STRESS, TORQUE
from calculators.engine.rounding import NOISE, series, up
from calculators.engine.work import Work

CORE_CHECKS = ("maximum_principal_stress", "maximum_shear_stress")
LARGER = "Use a larger screw."
TALLER = "Use a taller nut."
WHOLE_THREADS = up(1, "").at_least(3, "and at least 3")


@dataclass(frozen=True)
class Screw:
    d: Symbol
    dm: Symbol
    dc: Symbol
    p: Symbol


@dataclass(frozen=True)
class Incline:
    """One turn of the thread, unrolled."""

    lead: Symbol
    alpha: Symbol
    phi: Symbol


def size_for_compression(
    work: Work, W: Symbol, sigma: Symbol, sizes: Series, pitch: Symbol | None
) -> Symbol:
    why = "The core is sized for the direct load first; torsion is checked afterwards."
    with work.step("Size of the screw", why=why):
        work.state(W, pi / 4 * symbol("d_c") ** 2 * sigma)
        core = work.result("required_core_diameter", "d_creq", sqrt(4 * W / (pi * sigma)), LENGTH)
        cores = {d: d - float(pitch or usual) for d, usual in sizes.pitches.items()}
        first = next((d for d in cores if cores[d] >= core.value * (1 - NOISE)), None)
        beyond = f"The screw would be larger than {sizes.largest} mm, where the table ends."
        rule = f"the first size whose core is at least {core}"
        rounding = series(sizes.pitches, rule, beyond=beyond, table=sizes.table)
        try:
            return work.size("nominal_diameter", "d", first, rounding, lead="From the table")
        except AdoptionError:
            raise
        except InputError:
            raise InputError.at("", f"{beyond} Check the load and the stress.") from None


def standard_pitch(work: Work, d: Symbol, sizes: Series) -> Symbol:
    size = sizes.at_or_above(d.value)
    text = f"The pitch of the standard {size:g} mm screw."
    return work.lookup("pitch", "p", sizes.pitches[size], LENGTH, text=text, table=sizes.table)


def from_outside(work: Work, d: Symbol, p: Symbol) -> Screw:
    work.require(p < d, "The pitch must be smaller than the diameter.", p, d)
    dc = work.result("core_diameter", "d_c", d - p, LENGTH)
    return Screw(d, work.result("mean_diameter", "d_m", d - p / 2, LENGTH), dc, p)


def incline_of(
    work: Work, screw: Screw, mu: Symbol, starts: Symbol | None = None, beta: Symbol | None = None
) -> Incline:
    """Written under the step that is open. `beta` is half the angle between the flanks."""
    travel, words = (starts * screw.p, "Lead") if starts else (screw.p, "Lead, for a single start")
    lead = work.result("lead", "l", travel, LENGTH, lead=words)
    alpha = work.result("helix_angle", "α", atan(lead / (pi * screw.dm)), ANGLE)
    if beta:
        virtual = work.result("virtual_friction", "μ_v", mu / cos(beta), lead="Sloping flanks")
    else:
        virtual = work.keep(mu, "virtual_friction")
    phi = work.result("friction_angle", "φ", atan(virtual), ANGLE)
    message = "With this friction and this lead, no torque can raise the load."
    work.require(alpha + phi < 90, message, mu, screw.p)
    return Incline(lead, alpha, phi)


def thread_torque(work: Work, W: Symbol, screw: Screw, incline: Incline) -> Symbol:
    torque = W * (screw.dm / 2) * tan(incline.alpha + incline.phi)
    return work.result("thread_torque", "T_t", torque, TORQUE, lead="Threads")


def friction_radius(work: Work, outer: Symbol, inner: Symbol | None, theory: str) -> Symbol:
    if theory == "uniform_wear":
        work.assume("The collar wears uniformly, as one that has run in does.")
        radius = (outer + inner) / 4 if inner else outer / 4
    else:
        work.assume("The pressure on the collar is uniform, as on a new one.")
        radius = (outer**3 - inner**3) / (3 * (outer**2 - inner**2)) if inner else outer / 3
    return work.result("collar_mean_radius", "R", radius, LENGTH, lead="Friction radius")


def self_locking(work: Work, incline: Incline) -> bool:
    alpha, phi = incline.alpha, incline.phi
    locks = phi >= alpha
    if locks:
        text = f"As φ = {phi} is not less than α = {alpha}, the thread is self-locking."
    else:
        text = f"As φ = {phi} is less than α = {alpha}, the thread overhauls."
    work.finding("self_locking", locks, text, label="Self-locking")
    return locks


def checked(
    work: Work, name: str, letter: str, formula: Expr, limit: Symbol | None, label: str = ""
) -> Symbol:
    """A stress in the screw's core, held to its limit where there is one."""
    if limit is None:
        return work.result(name, letter, formula, STRESS, label=label)
    return work.stress(name, letter, formula, limit, label=label, advice=LARGER)


def core_stresses(
    work: Work, W: Symbol, T: Expr, dc: Symbol, allowed: Allowables, label: str = ""
) -> Symbol:
    """Written under the step that is open. Returns the greatest shear stress, so labelled."""
    sigma = work.result("direct_stress", "σ", 4 * W / (pi * dc**2), STRESS, lead="Direct")
    tau = work.result("torsional_stress", "τ_s", 16 * T / (pi * dc**3), STRESS, lead="Torsion")
    combined = sqrt(sigma**2 + 4 * tau**2) / 2
    shear = checked(work, "maximum_shear_stress", "τ_max", combined, allowed.shear, label)
    checked(work, "maximum_principal_stress", "σ_max", sigma / 2 + shear, allowed.tension)
    return shear


def design_nut(
    work: Work,
    W: Symbol,
    screw: Screw,
    *,
    pressure: Symbol | None,
    screw_shear: Symbol | None,
    nut_shear: Symbol | None,
    height: Symbol | None = None,
) -> Symbol:
    """The nut's height from the allowable `pressure`, or the pressure in a nut of given height."""
    d, dm, dc, p = screw.d, screw.dm, screw.dc, screw.p
    why = "The threads in the nut share the load, each bearing on a ring half a pitch wide."
    with work.step("Threads in the nut", why=why):
        if height:
            h, revise = work.keep(height), None
            z = work.result("engaged_threads", "z", h / p, label="Threads in the nut")
        else:
            assert pressure is not None
            work.state(W, symbol("z") * pi * dm * (p / 2) * pressure)
            count, label = W / (pi * dm * (p / 2) * pressure), "Threads in the nut"
            z = revise = work.size(
                "engaged_threads", "z", count, WHOLE_THREADS, kind=COUNT, label=label
            )
            h = work.result("nut_height", "h", z * p, LENGTH, label="Height of the nut")
        bearing = W / (z * pi * dm * (p / 2))
        work.stress("bearing_pressure", "p_b", bearing, pressure, kind=PRESSURE, advice=TALLER)
    with work.step("Shear of the threads", why="Each thread is half a pitch thick at its root."):
        for part, root, limit in (("screw", dc, screw_shear), ("nut", d, nut_shear)):
            work.stress(
                f"{part}_thread_shear_stress",
                f"τ_{part}",
                W / (pi * root * z * (p / 2)),
                limit,
                label=f"Shear stress in the {part}'s threads",
                revise=revise,
                advice=TALLER,
            )
    return h
