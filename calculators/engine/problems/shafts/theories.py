"""The theories of failure as shafts use them: each turns the loads into one equivalent load."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, number, pi, sqrt
from calculators.engine.inputs import Choice
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.shafts.loading import Loads, ShaftLoading, column_factor
from calculators.engine.problems.shafts.twist import TwistLimit
from calculators.engine.problems.shafts.unshown import unshown
from calculators.engine.quantities.kinds import MOMENT, STRESS, TORQUE
from calculators.engine.work import Work


class LoadedShaft(ShaftLoading, TwistLimit):
    theory = Choice(
        "Theory of failure",
        {
            "both": "Guest and Rankine, as far as the stresses are known",
            "tresca": "Maximum shear stress (Guest, Tresca)",
            "rankine": "Maximum normal stress (Rankine)",
            "von_mises": "Distortion energy (von Mises)",
        },
        cues={
            "tresca": ("maximum shear stress theory", "Guest", "Tresca", "Coulomb"),
            "rankine": ("maximum normal stress theory", "principal stress theory", "Rankine"),
            "von_mises": ("distortion energy", "von Mises", "shear strain energy", "Hencky"),
        },
        quiet=True,
    )


def _equivalent_torque(M: Expr | None, T: Expr | None) -> Expr:
    return sqrt(M**2 + T**2) if M and T else M or T or number(0)


def _equivalent_moment(M: Expr | None, T: Expr | None) -> Expr:
    return (M + sqrt(M**2 + T**2)) / 2 if M and T else T / 2 if T else M or number(0)


def _distortion_moment(M: Expr | None, T: Expr | None) -> Expr:
    return sqrt(M**2 + 0.75 * T**2) if M and T else sqrt(0.75) * T if T else M or number(0)


@dataclass(frozen=True)
class Theory:
    """Its stress is `coefficient` × the equivalent load / (π d³ (1 − k⁴))."""

    # Ends the names of its results, as in `diameter_by_shear`, and subscripts their symbols.
    mode: str
    subscript: str
    title: str
    equivalent: Callable[[Expr | None, Expr | None], Expr]
    coefficient: int
    stress_name: str
    stress_letter: str

    def stress(self, equivalent: Expr, d: Expr, k: Expr | None) -> Expr:
        return self.coefficient * equivalent / hollowed(pi * d**3, k)


GUEST = Theory(
    "shear",
    "s",
    "maximum shear stress theory (Guest)",
    _equivalent_torque,
    16,
    "maximum_shear_stress",
    "τ_max",
)
RANKINE = Theory(
    "tension",
    "t",
    "maximum normal stress theory (Rankine)",
    _equivalent_moment,
    32,
    "maximum_principal_stress",
    "σ_max",
)
VON_MISES = Theory(
    "distortion",
    "v",
    "distortion energy theory (von Mises)",
    _distortion_moment,
    32,
    "von_mises_stress",
    "σ_v",
)
_NAMED = {"tresca": GUEST, "rankine": RANKINE, "von_mises": VON_MISES}

Limits = dict[Theory, Symbol]
Equivalents = dict[Theory, Symbol]


def hollowed(solid: Expr, k: Expr | None) -> Expr:
    return solid if k is None else solid * (1 - k**4)


def named_theory(given: LoadedShaft) -> Theory | None:
    return _NAMED.get(given.theory)


def stress_limits(given: LoadedShaft, stresses: Allowables) -> Limits:
    """The theories in use, each with its allowable stress."""
    if theory := named_theory(given):
        return {theory: stresses.needed("shear" if theory is GUEST else "tension")}
    known = {GUEST: stresses.shear, RANKINE: stresses.tension}
    return {theory: stress for theory, stress in known.items() if stress}


def plain_theory(loads: Loads) -> Theory | None:
    """The one that is just the torsion or the bending equation, if there is one load only."""
    return None if loads.combined else GUEST if loads.T else RANKINE


def criterion(theory: Theory, loads: Loads) -> str:
    """What to call the theory under these loads."""
    if theory is not plain_theory(loads):
        return theory.title
    return "shear stress in torsion" if theory is GUEST else "bending stress"


def axial_bending(
    work: Work, given: LoadedShaft, loads: Loads, d: Symbol, k: Symbol | None
) -> Expr | None:
    """The factored bending moment, with the axial load's share at these sizes."""
    if loads.F is None:
        return loads.bending
    why = "Its direct stress adds to the bending stress, as a further moment would."
    with work.step("Effect of the axial load", why=why):
        moment = loads.bending_with_axial(d, k, column_factor(work, given, d, k))
        return work.result("effective_moment", "M'", moment, MOMENT)


def equivalent_loads(
    work: Work, given: LoadedShaft, M: Expr | None, T: Expr | None, shown: set[Theory]
) -> Equivalents:
    """The equivalent of a factored moment and torque by each theory; lines for those `shown`."""

    def load(theory: Theory, name: str, letter: str, formula: Expr, lead: str) -> Symbol:
        kind = TORQUE if theory is GUEST else MOMENT
        if isinstance(formula, Symbol):
            return work.keep(formula, name)
        if theory not in shown:
            return unshown(work, name, letter, formula, kind)
        return work.result(name, letter, formula, kind, lead=lead)

    why = "One torque or moment, acting alone, would stress the shaft as much as the real loads."
    with work.step("Equivalent loads", why=why):
        Te = load(GUEST, "equivalent_torque", "T_e", GUEST.equivalent(M, T), "Equivalent torque")
        moment = (M + Te) / 2 if M and T else RANKINE.equivalent(M, T)
        Me = load(RANKINE, "equivalent_moment", "M_e", moment, "Equivalent bending moment")
        found = {GUEST: Te, RANKINE: Me}
        if named_theory(given) is VON_MISES:
            moment = VON_MISES.equivalent(M, T)
            found[VON_MISES] = load(VON_MISES, "distortion_moment", "M_v", moment, "Von Mises")
    return found


def theories_shown(loads: Loads, in_use: set[Theory]) -> set[Theory]:
    plain = plain_theory(loads)
    return in_use | ({plain} if plain else {GUEST, RANKINE})


def section_stresses(
    work: Work,
    equivalents: Equivalents,
    limits: Limits,
    shown: set[Theory],
    d: Symbol,
    k: Symbol | None,
) -> dict[Theory, Symbol]:
    """Each theory's stress, checked where it has a limit, as lines of the open step."""
    found = {}
    for theory, equivalent in equivalents.items():
        name, letter = theory.stress_name, theory.stress_letter
        formula, limit = theory.stress(equivalent, d, k), limits.get(theory)
        if limit and (theory in shown or formula > limit):
            advice = "The shaft needs a larger section or a stronger steel."
            found[theory] = work.stress(name, letter, formula, limit, advice=advice)
        elif theory in shown:
            found[theory] = work.result(name, letter, formula, STRESS)
        else:
            found[theory] = unshown(work, name, letter, formula, STRESS)
    return found


def theory_sentence(given: LoadedShaft) -> str:
    theory = named_theory(given)
    return f"Use the {theory.title}." if theory else ""
